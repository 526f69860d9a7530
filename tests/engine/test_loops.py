"""Linear systems, and loops within loops."""

import numpy as np
import pytest
from small_rules import book_of, case_of, column_of, record_of

COLUMN, TABLES = {"table": "t"}, {"t": "T"}


def system(equation, **unknown):
    quantities = {"a": COLUMN, "b": COLUMN, "scale": {"default": "1"}, "x": COLUMN | unknown}
    return book_of(quantities, {"x": {"linear": {"equation": equation}}}, tables=TABLES)


def test_a_system_gives_what_numpy_does_in_each_case():
    random = np.random.default_rng(1)
    a, b, scales = random.uniform(3, 5, 6), random.uniform(-1, 1, 6), [1e-6, 1, 1e12]
    book = system("a * x + previous(x, 0) - 0.5 * next(x, 0) + sum(x) / 10 == scale * b")
    matrix = np.diag(a) + np.eye(6, k=-1) - 0.5 * np.eye(6, k=1) + 0.1
    for case, scale in zip(record_of(book, a=a, b=b, scale=scales)["cases"], scales, strict=True):
        assert column_of(case, "x") == pytest.approx(np.linalg.solve(matrix, scale * b), rel=1e-9)


def test_rows_that_are_typed_or_not_needed_are_no_unknowns():
    book = system("x + sum(x where a > 0) == b", needed_when="a > 0")
    case = case_of(book, a=[1, 0, 1, 1], b=[10, 10, 16, 0], x=[None, None, None, 1])
    assert column_of(case, "x") == [pytest.approx(1), None, pytest.approx(7), 1]


@pytest.mark.parametrize("equation", ["sum(x) == b", "x^3 + x == b"])
def test_a_singular_or_bent_system_has_no_value(equation):
    cells = case_of(system(equation), a=[1, 1], b=[2, 10])["columns"]["x"]
    assert [(cell["value"], cell["reason"]) for cell in cells] == [(None, "no_solution")] * 2


def root(equation, low, high):
    return {"root": {"equation": equation, "between": [low, high]}}


@pytest.mark.parametrize("names", ["xy", "yx"])
def test_a_root_stands_inside_a_root(names):
    steps = {"x": root("x^3 == y + c", 0, 10), "y": root("y + x == 4", 0, 4)}
    book = book_of({"c": ""} | dict.fromkeys(names, ""), {name: steps[name] for name in names})
    first, second = (case["values"] for case in record_of(book, c=[6, 26])["cases"])
    assert [first["x"]["value"], first["y"]["value"]] == pytest.approx([2, 2])
    assert [second["x"]["value"], second["y"]["value"]] == pytest.approx([3, 1])


def test_a_root_stands_inside_a_repetition():
    steps = {"y": {"repeat": {"start": "1", "formula": "x"}}, "x": root("x^2 == y + 1", 0, 5)}
    values = case_of(book_of({"x": "", "y": ""}, steps))["values"]
    assert values["y"]["value"] == pytest.approx((1 + 5**0.5) / 2)


def test_a_look_up_that_ends_inside_a_root_is_named_as_the_cause():
    by = {"quantity": "x", "keys": [1, 2], "between": "linear"}
    table = {"label": "K", "symbol": "k", "source": "derived", "by": by, "values": [10, 20]}

    def reason(high, wanted):
        steps = {"k": "lookup(table, x)", "x": root("k == wanted", 1, high)}
        book = book_of({"x": "", "k": "", "wanted": ""}, steps, lookups={"table": table})
        return case_of(book, wanted=wanted)["values"]["x"].get("reason")

    assert [reason(5, 30), reason(2, 30), reason(5, 15)] == ["root_outside_table", "no_root", None]


def test_a_column_fills_its_empty_cells_from_its_typed_ones():
    book = book_of({"x": COLUMN}, {"x": "-sum(x where given(x))"}, tables=TABLES)
    case = case_of(book, x=[3, None, 4])
    assert column_of(case, "x") == [3, -7, 4]
    assert case["columns"]["x"][1]["line"]["arithmetic"] == "-(3 + 4)"
