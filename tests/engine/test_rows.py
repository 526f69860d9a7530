"""Formulas across rows, derived tables, and rows with choices, checks and refusals."""

import math

import numpy as np
import pytest
from calculator import printed_lines, recomputes
from hypothesis import given
from hypothesis import strategies as st
from small_rules import book_of, case_of, column_of, record_of

from triboreport.common.errors import InputError
from triboreport.formula import evaluate

TABLES = {"one": "One", "two": "Two", "three": "Three"}
NUMBERS = st.integers(-9, 9).map(float)
COLUMNS = st.lists(NUMBERS, min_size=1, max_size=6)


def column(table, **keys):
    return {"table": table} | keys


def rows_book(formula, table="one", **steps):
    quantities = {
        "x": column("one"),
        "a": column("two"),
        "k": "",
        "y": column(table) if table else "",
    }
    return book_of(quantities, {"y": formula, **steps}, tables=TABLES)


def found_by(book, **values):
    """Return `y` in each case, once all printed lines are seen to recompute."""
    record = record_of(book, **values)
    assert [line for _, line in printed_lines(record) if not recomputes(line)] == []
    return [column_of(case, "y") for case in record["cases"]]


BY_HAND = {
    "sum": sum,
    "product": math.prod,
    "count": len,
    "mean": lambda rows: sum(rows) / len(rows) if rows else None,
    "largest": lambda rows: max(rows, default=None),
    "smallest": lambda rows: min(rows, default=None),
    "first": lambda rows: rows[0] if rows else None,
    "last": lambda rows: rows[-1] if rows else None,
}
BOOKS = {name: rows_book(f"{name}(k * a - this.x where a <= this.x + k)") for name in BY_HAND}


@pytest.mark.parametrize("function", BY_HAND)
@given(COLUMNS, COLUMNS, st.lists(NUMBERS, min_size=2, max_size=2))
def test_a_function_over_another_table_with_a_condition(function, xs, others, ks):
    for k, found in zip(ks, found_by(BOOKS[function], x=xs, a=others, k=ks), strict=True):
        expected = [BY_HAND[function]([k * a - x for a in others if a <= x + k]) for x in xs]
        assert found == pytest.approx(expected)


SAME_TABLE = rows_book("x + sum(if(x < this.x, x - mean(a where a < this.x or k == k), k))")


@given(COLUMNS, COLUMNS, NUMBERS)
def test_a_sum_over_the_same_table_with_a_function_inside(xs, others, k):
    mean = sum(others) / len(others)
    expected = [x + sum(other - mean if other < x else k for other in xs) for x in xs]
    (record,) = record_of(SAME_TABLE, x=xs, a=others, k=k)["cases"]
    assert column_of(record, "y") == pytest.approx(expected, abs=1e-12)


def test_rows_against_rows_give_the_same_in_blocks(monkeypatch):
    monkeypatch.setattr(evaluate, "_MAX_PAIRS", 7)
    xs, others = [1, 5, 2, 8, 3], [4, 1, 6]
    expected = [[sum(k * a - x for a in others if a <= x + k) for x in xs] for k in (1, 2)]
    assert found_by(BOOKS["sum"], x=xs, a=others, k=[1, 2]) == expected


FORWARD = rows_book("if(x > 0, previous(k * y + x, 3) + x, previous(previous(y, 1), 2))")
BACKWARD = rows_book("next(y, k) - previous(x, 0) + next(x, x)")


@given(COLUMNS, st.lists(NUMBERS, min_size=2, max_size=2))
def test_a_column_reads_its_own_previous_and_next_row(xs, ks):
    for k, found in zip(ks, found_by(FORWARD, x=xs, k=ks), strict=True):
        ys = []
        for row, x in enumerate(xs):
            if x > 0:
                ys.append((k * ys[-1] + xs[row - 1] if row else 3) + x)
            else:
                ys.append(ys[-2] if row > 1 else 2 - row)
        assert found == ys
    for k, found in zip(ks, found_by(BACKWARD, x=xs, k=ks), strict=True):
        ys = [k]
        for row in reversed(range(len(xs))):
            ys.insert(0, ys[0] - (xs[row - 1] if row else 0) + xs[min(row + 1, len(xs) - 1)])
        assert found == ys[:-1]


RUNNING = rows_book("previous(y, k + x) - x / 3 + next(x, k) / 7 - sum(a where a < this.x)")


@given(COLUMNS, COLUMNS, st.lists(NUMBERS, min_size=2, max_size=2))
def test_a_running_sum_adds_its_terms_in_order(xs, others, ks):
    for k, found in zip(ks, found_by(RUNNING, x=xs, a=others, k=ks), strict=True):
        total, ys = k + xs[0], []
        for x, following in zip(xs, [*xs[1:], k], strict=True):
            total = total - x / 3 + following / 7 - sum(a for a in others if a < x)
            ys.append(total)
        assert found == ys


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("previous(y, 1) * x", [2, 6, 24]),
        ("previous(y, 1) + x * previous(y, 1)", [3, 12, 60]),
        ("previous(x, 1) + previous(y, 0)", [1, 3, 6]),
        ("next(y, 1) + x", [10, 8, 5]),
    ],
)
def test_what_only_resembles_a_running_sum(formula, expected):
    assert found_by(rows_book(formula), x=[2, 3, 4]) == [expected]


def test_a_row_is_written_out_anew_in_a_table_of_another_length():
    book = rows_book("2 * next(x, k)")
    assert found_by(book, x=[1, 2], k=7) == [[4, 14]]
    assert found_by(book, x=[1, 2, 3], k=7) == [[4, 6, 14]]
    assert found_by(book, x=[1], k=7) == [[14]]
    second_row = case_of(book, x=[1, 2, 3], k=7)["columns"]["y"][1]
    assert second_row["reads"] == {"x": [2]}


def test_one_where_serves_formulas_of_different_tables():
    quantities = {"x": column("one"), "a": column("two"), "k": "", "y": column("one"), "total": ""}
    steps = {"y": "x + count(a where a > k)", "total": "sum(a where a > k) + sum(y)"}
    book = book_of(quantities, steps, tables=TABLES)
    cases = record_of(book, x=[10, 20], a=[1, 2, 3], k=[0, 2])["cases"]
    assert [column_of(case, "y") for case in cases] == [[13, 23], [11, 21]]
    assert [case["values"]["total"]["value"] for case in cases] == [42, 35]


def test_a_position_on_a_boundary_is_read_on_either_side():
    left, right = (rows_book(f"first(10 * a where a {sign} this.x)") for sign in (">=", ">"))
    assert found_by(left, x=[1, 2, 5], a=[2, 5]) == [[20, 20, 50]]
    assert found_by(right, x=[1, 2, 5], a=[2, 5]) == [[20, 50, None]]


GOVERNING = book_of(
    {"x": column("one"), "y": {"row_of": "one"}},
    {"y": "row_of_smallest(x where x > 0)"},
    tables=TABLES,
)


@given(COLUMNS)
def test_the_row_that_governs(xs):
    positive = [x for x in xs if x > 0]
    expected = str(xs.index(min(positive)) + 1) if positive else None
    assert case_of(GOVERNING, x=xs)["values"]["y"]["value"] == expected


DERIVED = book_of(
    {"x": column("one"), "a": column("two"), "k": "", "gap": "", "total": ""}
    | {"y": column("three"), "step": column("three"), "rest": column("three")},
    {
        "y": {"distinct": {"of": ["k", "x", "a + 0.01"], "within": 0.02, "largest_gap": "gap"}},
        "step": "next(y, y) - y",
        "rest": "next(rest, 0) + step",
        "total": "count(y) + largest(rest)",
    },
    tables=TABLES,
)


@given(COLUMNS, COLUMNS, st.lists(st.tuples(NUMBERS, st.integers(2, 20)), min_size=2, max_size=3))
def test_a_derived_table_has_its_own_rows_in_each_case(xs, others, pairs):
    ks, gaps = zip(*pairs, strict=True)
    record = record_of(DERIVED, x=xs, a=others, k=ks, gap=gaps)
    for case, (k, gap) in zip(record["cases"], pairs, strict=True):
        distinct = sorted({k, *xs} | {a + 0.01 for a in others if a not in (k, *xs)})
        rows = distinct[:1]
        for end in distinct[1:]:
            start, parts = rows[-1], math.ceil((end - rows[-1]) / gap - 1e-6)
            rows += [start + (end - start) * part / parts for part in range(1, parts + 1)]
        assert column_of(case, "y") == pytest.approx(rows, abs=1e-12)
        assert case["values"]["total"]["value"] == pytest.approx(len(rows) + rows[-1] - rows[0])


def test_a_running_sum_ends_with_the_rows_of_its_case():
    book = book_of(
        {"x": column("one"), "k": "", "at": column("two"), "y": column("two"), "total": ""},
        {
            "at": {"distinct": {"of": ["k", "x"], "within": 0.02}},
            "y": "previous(y, 0) + next(at, 100)",
            "total": "last(y)",
        },
        tables=TABLES,
    )
    cases = record_of(book, x=[1, 3], k=[1, 2])["cases"]
    assert [column_of(case, "y") for case in cases] == [[3, 103], [2, 5, 105]]
    assert [case["values"]["total"]["value"] for case in cases] == [103, 105]


def test_a_derived_table_is_refused_quickly_past_its_limit():
    with pytest.raises(InputError, match="more than 5000 rows"):
        case_of(DERIVED, x=[1e9], a=[0], k=0, gap=1e-9)


PARTS = book_of(
    {
        "kind": column("one", choices={"bar": "Bar", "tube": "Tube"}, default='"bar"'),
        "x": column("one"),
        "bore": column("one", needed_when='kind == "tube"'),
        "limit": column("one", optional=True),
        "factor": column("one", default="2"),
        "y": column("one"),
    },
    {
        "y": {
            "formula": "factor * x",
            "special": [{"when": 'kind == "tube"', "formula": "factor * (x - bore)", "text": "T"}],
        }
    },
    {"fits": {"require": "y <= limit", "optional": True}},
    tables=TABLES,
    notes=[{"when": "not given(limit)", "text": "{row} has {y} and no limit.", "warning": True}],
    refusals=[
        {"when": "bore >= x", "text": "{row}: a bore of {bore} is too wide.", "cells": ["bore"]}
    ],
)
ROWS = {"kind": ["", "tube", "bar"], "x": [5, 6, 7], "bore": [None, 2, None]}


def test_rows_of_kinds_with_defaults_checks_and_notes():
    record = record_of(PARTS, **ROWS, factor=[None, 3, None], limit=[20, 10, None])
    (case,) = record["cases"]
    assert column_of(case, "y") == [10, 12, 14]
    assert [cell["origin"] for cell in case["columns"]["factor"]] == [
        "default",
        "argument",
        "default",
    ]
    assert [cell["origin"] for cell in case["columns"]["bore"]] == ["blank", "argument", "blank"]
    rows = case["rows"]["one"]
    assert [row["verdict"] for row in rows] == ["pass", "fail", "unchecked"]
    assert [row["notes"] for row in rows] == [[], [], [0]]
    assert rows[2]["checks"]["fits"]["lacks"] == ["limit"]
    outcome = case["checks"]["fits"]
    assert (outcome["utilisation"], outcome["row"]) == (1.2, {"table": "one", "index": 1})
    assert record["verdict"] == "fail"
    assert [each["text"]["en"] for each in record["warnings"]] == ["3 has 14 and no limit."]


def test_a_check_with_no_limit_in_any_row_is_not_assessed():
    record = record_of(PARTS, **ROWS)
    assert record["verdict"] == "unchecked"
    assert record["cases"][0]["checks"]["fits"]["lacks"] == ["limit"]


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"bore": [None, None, None]}, "bore[2]: bore (bore) is needed in the row “2”"),
        ({"x": [5, 6, None]}, "x[3]: x (x) is needed in the row “3”"),
        ({"bore": [None, 6, None]}, "bore[2]: 2: a bore of 6 is too wide."),
    ],
)
def test_a_row_is_refused_by_its_cell(change, said):
    with pytest.raises(InputError) as raised:
        record_of(PARTS, **ROWS | change)
    (problem,) = raised.value.problems
    assert problem.text("en").startswith(said)


def test_a_value_that_its_row_does_not_need_is_listed_as_unused():
    record = record_of(PARTS, **ROWS | {"bore": [99, 2, None]})
    assert column_of(record["cases"][0], "y") == [10, 8, 14]
    assert ["is not needed here" in each["text"]["en"] for each in record["unused"]] == [True]


def test_one_cell_may_differ_between_cases():
    record = record_of(PARTS, **ROWS, **{"x[2]": [8, None, 3], "factor[1]": [1, 1, 5]})
    assert [column_of(case, "y") for case in record["cases"]] == [
        [5, 12, 14],
        [5, 8, 14],
        [25, 2, 14],
    ]


def test_a_remainder_of_noise_is_exactly_zero():
    step = {"formula": "previous(y, 0) + x", "zero_below": "1e-9 * largest(abs(y))"}
    assert np.cumsum([0.1, 0.2, -0.3])[-1] != 0
    assert found_by(rows_book(step), x=[0.1, 0.2, -0.3])[0][-1] == 0


def test_a_computed_column_may_be_the_only_one_that_is_given():
    steps = {"x": "2 * half", "half": "k", "y": "sum(x)"}
    columns = {"x": column("one"), "half": column("one"), "k": "", "y": ""}
    case = case_of(book_of(columns, steps, tables=TABLES), x=[1, None, 3], k=5)
    assert case["values"]["y"]["value"] == 14


def test_noise_does_not_move_a_position_off_a_boundary():
    assert 10.1 + 20.2 < 30.3
    left, right = (rows_book(f"first(a where a {sign} this.x)") for sign in (">=", ">"))
    assert found_by(left, x=[30.3], a=[10.1 + 20.2, 40]) == [[10.1 + 20.2]]
    assert found_by(right, x=[10.1 + 20.2], a=[30.3, 40]) == [[40]]


@pytest.mark.parametrize(("xs", "warns"), [([4, -1], True), ([4, 1], False)])
def test_a_condition_on_a_value_that_does_not_exist_is_warned_of(xs, warns):
    columns = {"x": column("one"), "root": column("one"), "y": ""}
    book = book_of(columns, {"root": "sqrt(x)", "y": "largest(x where root > 1)"}, tables=TABLES)
    assert ("compares root, which has no value" in str(record_of(book, x=xs)["warnings"])) == warns
