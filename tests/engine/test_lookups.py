"""Look-up tables, against plain loops."""

import math

import pytest
from calculator import printed_lines, recomputes
from hypothesis import given
from hypothesis import strategies as st
from small_rules import book_of, case_of, column_of, record_of

KEYS = st.lists(st.integers(1, 60), min_size=2, max_size=6, unique=True).map(sorted)
ARGUMENTS = st.integers(1, 130).map(lambda halves: halves / 2)


def table_book(by, values, formula="lookup(k, x)", **keys):
    table = {"label": "K", "symbol": "k", "source": "derived", "by": by, "values": values} | keys
    quantities = {
        "x": "mm",
        "z": "",
        "y": keys.get("unit", ""),
        "c": {"choices": {"a": "A", "b": "B"}},
    }
    return book_of(quantities, {"y": formula}, lookups={"k": table})


def interpolated(keys, values, x, of_x=float, of_y=float, back=float):
    for at in range(len(keys) - 1):
        if keys[at] <= x <= keys[at + 1]:
            share = (of_x(x) - of_x(keys[at])) / (of_x(keys[at + 1]) - of_x(keys[at]))
            return back(of_y(values[at]) * (1 - share) + of_y(values[at + 1]) * share)
    return None


def by_hand(between, keys, values, x, in_logarithms):
    if between == "up":
        return next((v for k, v in zip(keys, values, strict=True) if k >= x), None)
    if between == "down":
        return next((v for k, v in zip(keys[::-1], values[::-1], strict=True) if k <= x), None)
    if between == "band":
        bands = zip(keys[1:], values, strict=True)
        return next((v for k, v in bands if keys[0] <= x <= k), None)
    of_y, back = (math.log, math.exp) if in_logarithms else (float, float)
    return interpolated(keys, values, x, math.log if between == "log" else float, of_y, back)


@pytest.mark.parametrize("between", ["linear", "log", "band", "up", "down"])
@given(
    KEYS, st.lists(ARGUMENTS, min_size=3, max_size=3), st.booleans(), st.booleans(), st.randoms()
)
def test_one_argument(between, keys, arguments, holds, in_logarithms, random):
    values = [random.randint(1, 999) / 100 for _ in keys[between == "band" :]]
    by = {"quantity": "x", "keys": keys, "between": between, "outside": "hold" if holds else "none"}
    record = record_of(
        table_book(by, values, scale="log" if in_logarithms else "linear"), x=arguments
    )
    for case, x in zip(record["cases"], arguments, strict=True):
        within = min(max(x, keys[0]), keys[-1]) if holds else x
        expected, found = by_hand(between, keys, values, within, in_logarithms), case["values"]["y"]
        assert found["value"] == pytest.approx(expected)
        assert (found.get("reason") == "outside_table") == ("line" not in found) == (not expected)
    assert all(recomputes(line) for _, line in printed_lines(record))


@given(KEYS, KEYS, ARGUMENTS, ARGUMENTS, st.randoms())
def test_two_arguments(rows, columns, x, z, random):
    values = [[random.randint(-99, 99) / 10 for _ in columns] for _ in rows]
    by = [
        {"quantity": "x", "keys": rows, "between": "linear", "outside": "hold"},
        {"quantity": "z", "keys": columns, "between": "log", "outside": "hold"},
    ]
    found = case_of(table_book(by, values, "lookup(k, x, z)"), x=x, z=z)["values"]["y"]
    x, z = min(max(x, rows[0]), rows[-1]), min(max(z, columns[0]), columns[-1])
    along = [interpolated(columns, row, z, math.log) for row in values]
    assert found["value"] == pytest.approx(interpolated(rows, along, x), abs=1e-12)
    assert recomputes(found["line"]) or abs(found["value"]) < 1e-12


def test_the_line_shows_the_neighbouring_entries():
    by = [
        {"quantity": "c", "keys": ["a", "b"]},
        {"quantity": "x", "keys": [20, 30, 40], "between": "linear"},
    ]
    book = table_book(by, [[1, 2, 3], [0.92, 0.88, 0.85]], "lookup(k, c, x)")
    found = case_of(book, c="b", x=36)["values"]["y"]
    assert found["line"] == {
        "arithmetic": "0.88 + (0.85 - 0.88) * ((36 - 30) / (40 - 30))",
        "result": "0.862",
    }
    assert found["entries"][0]["points"] == [
        {"keys": ["b", "30"], "value": "0.88"},
        {"keys": ["b", "40"], "value": "0.85"},
    ]


def test_a_choice_or_an_entry_that_the_table_lacks_has_no_value():
    book = table_book({"quantity": "c", "keys": ["a"]}, [2], "lookup(k, c)")
    assert case_of(book, c="b")["values"]["y"]["reason"] == "outside_table"
    book = table_book({"quantity": "x", "keys": [1, 2, 3], "between": "linear"}, [5, 7, "-"])
    found = [case["values"]["y"]["value"] for case in record_of(book, x=[1.5, 2, 2.5])["cases"]]
    assert found == [6, 7, None]


def test_the_next_standard_size_is_not_tipped_by_noise():
    book = table_book({"quantity": "x", "keys": [0.3, 0.4], "between": "up"}, [], unit="mm")
    cases = record_of(book, x=[0.1 + 0.2, 0.31, 0.1])["cases"]
    assert [case["values"]["y"]["value"] for case in cases] == [0.3, 0.4, 0.3]


def test_a_column_looks_up_its_own_previous_row():
    table = {"label": "K", "symbol": "k", "source": "derived", "values": [1, 21]}
    table["by"] = {"quantity": "x", "keys": [0, 10], "between": "linear"}
    book = book_of(
        {"x": {"table": "one"}, "y": {"table": "one"}},
        {"y": "lookup(k, previous(y, 0)) + x"},
        lookups={"k": table},
        tables={"one": "One"},
    )
    # The table is 1 + 2 x, and ends at 10.
    assert column_of(case_of(book, x=[1, 2, 3, 4]), "y") == pytest.approx([2, 7, 18, None])
