"""Roots and repetitions, against closed forms and plain loops."""

import math

import pytest
from calculator import printed_lines, recomputes
from hypothesis import given
from hypothesis import strategies as st
from small_rules import book_of, case_of, column_of, record_of

POSITIVE = st.integers(1, 9999).map(lambda n: n / 100)


def root_book(equation, low, high):
    return book_of(
        {"k": "", "x": ""}, {"x": {"root": {"equation": equation, "between": [low, high]}}}
    )


THROUGH_STEPS = book_of(
    {"area": {"unit": "mm^2", "table": "t"}, "k": "mm"}
    | {"x": {"unit": "mm", "table": "t"}, "ring": {"unit": "mm^2", "table": "t"}},
    {
        "ring": "x * (x + k)",
        "x": {"root": {"equation": "ring == area", "between": ["0", "1 [m]"]}},
    },
    tables={"t": "T"},
)


@given(st.lists(POSITIVE, min_size=1, max_size=3), st.lists(POSITIVE, min_size=2, max_size=2))
@pytest.mark.slow
def test_a_root_in_each_row_and_case_through_another_step(areas, ks):
    record = record_of(THROUGH_STEPS, area=areas, k=ks)
    for case, k in zip(record["cases"], ks, strict=True):
        expected = [2 * area / (k + math.sqrt(k * k + 4 * area)) for area in areas]
        assert column_of(case, "x") == pytest.approx(expected, rel=1e-11)
        for cell, area in zip(case["columns"]["x"], areas, strict=True):
            assert [float(side["result"]) for side in cell["sides"]] == pytest.approx(
                [area] * 2, 1e-3
            )
    assert all(recomputes(line) for _, line in printed_lines(record))


@pytest.mark.parametrize(
    ("equation", "between", "k", "expected"),
    [
        ("x^2 == k", (0, 10), 2, math.sqrt(2)),
        ("x^2 - k == 0", (0, 10), 2, math.sqrt(2)),
        ("x^2 == k", (0, 10), 100, 10),
        ("x^2 == k", (0, 10), 0, 0),
        ("ln(x) == k", (1e-12, 1e12), -20, math.exp(-20)),
        ("1 / (x - 1) == k", (0, 10), 2, 1.5),
        ("x^2 == k", (0, 10), 101, "no_root"),
        ("1 / (x - 1.01) == k", (0, 10), 0, "no_root"),
        ("floor(x) == k", (0, 10), 2.5, "no_root"),
        ("x^2 == k", (-10, 10), 2, "several_roots"),
        ("sin(x) == k", (0, 100), 0.5, "several_roots"),
        ("0 * x == k", (0, 1), 0, "several_roots"),
    ],
)
def test_one_root_is_found_and_none_or_several_are_said(equation, between, k, expected):
    found = case_of(root_book(equation, *between), k=k)["values"]["x"]
    if isinstance(expected, str):
        assert (found["value"], found["reason"]) == (None, expected)
    else:
        assert found["value"] == pytest.approx(expected, rel=1e-12, abs=0)
        assert [recomputes(side) for side in found["sides"]] == [True, True]


SHARES = book_of(
    {"k": "", "a": {"table": "t"}, "x": {"table": "t"}, "z": {"table": "t"}},
    {
        "x": {"repeat": {"start": "1", "formula": "z / largest(z)", "within": 1e-4, "passes": 200}},
        "z": "a * x + k * sum(x)",
    },
    tables={"t": "T"},
)


@given(st.lists(POSITIVE, min_size=1, max_size=4), st.lists(POSITIVE, min_size=2, max_size=2))
def test_a_column_is_repeated_until_each_case_settles(factors, ks):
    record = record_of(SHARES, a=factors, k=ks)
    for case, k in zip(record["cases"], ks, strict=True):
        xs, passes, change = [1] * len(factors), 0, 1
        while change > 1e-4 and passes < 200:
            zs = [a * x + k * sum(xs) for a, x in zip(factors, xs, strict=True)]
            change = max(abs(z / max(zs) - x) for z, x in zip(zs, xs, strict=True))
            xs, passes = [z / max(zs) for z in zs], passes + 1
        cell = case["columns"]["x"][0]
        if change > 1e-4:
            assert cell["reason"] == "unsettled"
        else:
            assert (column_of(case, "x"), cell["passes"]) == (pytest.approx(xs), passes)
            assert "last_pass" in cell
    assert all(recomputes(line) for _, line in printed_lines(record))


def test_a_repetition_that_does_not_settle_fails_its_check():
    step = {"repeat": {"start": "1", "formula": "k - x", "passes": 5}}
    case = case_of(book_of({"k": "", "x": ""}, {"x": step}, {"small": "x <= 100"}), k=5)
    assert (case["values"]["x"]["reason"], case["verdict"]) == ("unsettled", "fail")


def test_rows_that_stand_alone_each_settle_to_their_own_size():
    step = {"repeat": {"start": "1", "formula": "(x + a / x) / 2"}}
    book = book_of({"a": {"table": "t"}, "x": {"table": "t"}}, {"x": step}, tables={"t": "T"})
    assert column_of(case_of(book, a=[1e-12, 1e8]), "x") == pytest.approx([1e-6, 1e4], 1e-12, 0)


def test_a_where_follows_the_value_of_each_pass():
    step = {"repeat": {"start": "0", "formula": "1 + count(a where a <= x)"}}
    book = book_of({"a": {"table": "one"}, "x": ""}, {"x": step}, tables={"one": "One"})
    # The passes give 1, 2, 3, 4 and 4 again.
    assert case_of(book, a=[1, 2, 3, 9])["values"]["x"]["value"] == 4
