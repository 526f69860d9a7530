"""Numbers stand in a line as an engineer would key them, and a formula as a textbook has it."""

import pytest
from calculator import printed_lines, recomputes
from printed import Page
from small_rules import book_of, inputs_of, record_of

from triboreport.engine.calculation import run
from triboreport.report.compose import compose
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.markup import Pages
from triboreport.studies.sensitivity import sensitivity

DEGREE = 0.017453292519943295
LOADS = {"table": "loads"}


def text_of(book, **values):
    record = record_of(book, **values)
    assert all(recomputes(line) for _, line in printed_lines(record))
    record["presentation"] = {"language": "en", "style": "iso", "length": "compact"}
    return Page(Pages(compose(record), Appearance()).body.encode()).text


@pytest.mark.parametrize(
    ("formula", "unit", "line"),
    [
        ("f * tan(a)", "N", "= 1000 · tan(20°) = 364.0 N"),
        ("f * sin(-b)", "N", "= 1000 · sin(−(−30°)) = 500 N"),
        ("f * cos(a + abs(b))", "N", "= 1000 · cos(20° + |−30°|) = 642.8 N"),
        ("f * cos(b / 2)", "N", "= 965.9 N"),
        ("tan(a) - a", "", "= tan(20°) − 0.349066 = 0.01490"),
        ("atan(2 * tan(a))", "deg", "= 0.6292 rad = 36.05°"),
        ("a - b", "deg", "= 20 − (−30) = 50°"),
        ("n * t", "", "(960/60) · (10 000 · 3600) = 5.76·108"),
        ("0.75 * n", "rpm", "= 0.75 · 960 = 720 "),
        ("hypot(m, 2 * m)", "N*m", "= 491.9 N·m"),
        ("f * 2 [mm] + m", "N*m", "= 1000 · 2 + 220 000 = 222 000 N·mm = 222 N·m"),
    ],
)
def test_a_line_is_in_the_users_units_where_no_factor_is_hidden(formula, unit, line):
    quantities = {"f": "N", "a": "deg", "b": "deg", "n": "rpm", "t": "h", "m": "N*m", "y": unit}
    values = {"f": 1000, "a": 20 * DEGREE, "b": -30 * DEGREE, "n": 16, "t": 3.6e7, "m": 220_000}
    assert line in text_of(book_of(quantities, {"y": formula}), **values)


def test_a_term_that_an_empty_cell_makes_zero_is_left_out():
    column = LOADS | {"unit": "N"}
    book = book_of(
        {"f": column, "extra": column | {"default": "0"}, "y": column, "total": "N"},
        {"y": "2 * f - 3 * extra", "total": "sum(y)"},
        tables={"loads": "Loads"},
    )
    text = text_of(book, f=[5, 0, 7], extra=[None, None, 1])
    assert "y = 2 · f = 2 · 5 = 10 N" in text
    assert "y = 2 · f − 3 · extra = 2 · 7 − 3 · 1 = 11 N" in text
    assert "total = Σ(y) = 10 + 11 = 21 N" in text


def test_a_value_at_a_place_is_printed_without_its_tolerance():
    book = book_of(
        {"x": LOADS | {"unit": "mm"}, "f": LOADS | {"unit": "N"}, "c": "mm", "e": "mm", "y": "N"},
        {
            "e": {"formula": "1e-9 * c", "print": "never"},
            "y": "2 * first(f where abs(x - c) <= e) + sum(f where x > c + e)",
        },
        tables={"loads": "Loads"},
    )
    text = text_of(book, x=[10, 20, 30], f=[1, 2, 3], c=20)
    assert "y = 2 · f(c) + Σ(f where x > c) = 2 · 2 + 3 = 7 N" in text


@pytest.mark.parametrize("origin", [0, 1000])
def test_the_influence_of_a_position_is_per_millimetre_wherever_the_origin_is(origin):
    position = {"unit": "mm", "arbitrary_zero": True}
    book = book_of(
        {"wall": position, "tip": position, "f": "N", "m": "N*m", "limit": "N*m"},
        {"m": "f * (tip - wall)"},
        {"bending": "m <= limit"},
    )
    inputs = inputs_of(book, wall=origin, tip=origin + 50, f=100, limit=1e4)
    found = sensitivity(run(book, inputs), 0)
    # One millimetre is 2 % of the arm.
    assert {each["quantity"]: each["value"] for each in found["positions"]} == {
        "tip": 2,
        "wall": -2,
    }
    assert {each["quantity"] for each in found["inputs"]} == {"f", "limit"}
