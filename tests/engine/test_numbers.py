"""What a checker with a calculator relies on."""

import json
import re

import pytest
from calculator import last_unit, printed_lines, recomputes
from hypothesis import example, given, settings
from hypothesis import strategies as st
from small_rules import book_of, case_of, record_of

from triboreport.formula.units import parse_unit
from triboreport.inputs.model import Origin
from triboreport.record.digits import last_place

POSITIVE = st.floats(1e-12, 1e12)
SIDES = book_of(
    {
        "x": "",
        "y": "",
        "plain": "",
        "size": {"round": "up"},
        "limit": {"round": "down"},
        "share": {"shown_in": "%"},
    },
    {"plain": "x", "size": "x", "limit": "y", "share": "x"},
    {"at_most": "size <= limit", "at_least": "x >= y"},
)
TOUCHY = book_of(
    dict.fromkeys(["x", "y", "p", "q", "gap", "steep", "tail", "both"], ""),
    {
        "p": "x / 3",
        "q": "y / 3",
        "gap": "p - q",
        "steep": "(p / q)^18",
        "tail": "Phi(-p / (p + q) * 9)",
        "both": "max(p, q) - min(p, q) / 1.01",
    },
)


def printed(name, x, y=1):
    return case_of(SIDES, x=x, y=y)["values"][name]["shown"]


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (91.6942, "91.69"),
        (29.9996, "30.00"),
        (9.99996, "10.00"),
        (2.5, "2.5"),
        (0.0001, "0.0001"),
        (0.000123456, "0.0001235"),
        (3.75e-11, "3.75e-11"),
        (1.6e9, "1.6e9"),
        (763407.01, "763400"),
        (0.9999997, "0.9999997"),
        (1 - 1e-12, "0.999999999999"),
        (1 + 4e-15, "1"),
        (0.1 + 0.2, "0.3"),
        (-0.0, "0"),
    ],
)
def test_digits(value, text):
    assert printed("plain", value) == text


@pytest.mark.parametrize(
    ("value", "place"),
    [(1000, 1), (999.9999999999, 0.1), (1000.0000001, 1), (0.001, 1e-6), (-47.1, 0.01)],
)
def test_the_last_of_four_digits_beside_a_power_of_ten(value, place):
    assert last_place(value, 4) == pytest.approx(place, rel=1e-9)


def test_a_share_near_the_whole_is_not_printed_as_100_percent():
    assert printed("share", 0.9999997) == "99.99997"


@given(POSITIVE)
def test_sizes_round_up_and_limits_down(x):
    size, limit = printed("size", x), printed("limit", 1, x)
    assert x * (1 - 1e-12) <= float(size) <= x + last_unit(size)
    assert x * (1 + 1e-12) >= float(limit) >= x - last_unit(limit)


def test_a_given_limit_is_not_rounded_up_either():
    assert case_of(SIDES, x=1, y=1, limit=500 / 3)["values"]["limit"]["shown"] == "166.666"


def test_a_solved_value_is_rounded_to_its_own_safe_side():
    (case,) = record_of(SIDES, None, Origin("solved", round="up"), x=100 / 3, y=50)["cases"]
    assert case["values"]["x"]["shown"] == case["values"]["x"]["shown_base"] == "33.3334"
    assert case["values"]["plain"]["line"]["arithmetic"] == "33.3334"


def test_noise_does_not_tip_a_safe_rounding():
    assert printed("size", 0.1 + 0.2) == printed("limit", 1, 0.7 - 0.4) == "0.3"


def test_a_narrow_failure_shows_its_digits():
    outcome = case_of(SIDES, x=1.49996, y=1.5)["checks"]["at_least"]
    assert (outcome["holds"], outcome["sides"]) == (False, ["1.49996", "1.5"])
    assert float(outcome["utilisation_shown"]) > 1


def test_noise_holds():
    outcome = case_of(SIDES, x=0.1 + 0.2, y=0.3)["checks"]["at_most"]
    assert (outcome["holds"], outcome["sides"]) == (True, ["0.3", "0.3"])
    assert outcome["utilisation_shown"] == "1"


@settings(max_examples=300)
@given(POSITIVE, st.integers(1, 16), st.floats(-9, 9), st.sampled_from([1, -1]))
@example(y=1.0, closeness=12, gap=1.0, sign=1)  # on the very edge of noise
def test_a_check_never_reads_false(y, closeness, gap, sign):
    checks = case_of(SIDES, x=sign * y * (1 + gap / 10**closeness), y=sign * y)["checks"]
    for name, outcome in checks.items():
        left, right = map(float, outcome["sides"])
        assert outcome["holds"] == (left <= right if name == "at_most" else left >= right)
        if "utilisation_shown" in outcome:
            assert outcome["holds"] == (float(outcome["utilisation_shown"]) <= 1)


@settings(max_examples=150)
@given(st.floats(1e-6, 1e6), st.integers(0, 9), st.floats(0.1, 9))
def test_subtractions_and_high_powers_get_the_digits_that_they_need(x, closeness, gap):
    lines = dict(printed_lines(record_of(TOUCHY, x=x, y=x * (1 + gap / 10**closeness))))
    assert len(lines) == 6
    assert [line for line in lines.values() if not recomputes(line)] == []


def test_no_more_digits_are_printed_than_are_needed():
    assert case_of(TOUCHY, x=10, y=1)["values"]["gap"]["line"]["arithmetic"] == "3.333 - 0.3333"


def test_numbers_go_in_as_base_units():
    book = book_of({"f": "kN", "m": "N*m"}, {"m": "f * 0.25 [m]"})
    moment = case_of(book, f=2000)["values"]["m"]
    assert moment["line"] == {"arithmetic": "2000 * 250", "result": "500000"}
    assert (moment["value"], moment["shown"]) == (500, "500")


@pytest.mark.parametrize("typed", ["rpm", "1/min"])
def test_a_given_speed_comes_back_as_typed(typed):
    book = book_of({"x": "rpm", "y": "rpm"}, {"y": "x"})
    assert case_of(book, x=750 * parse_unit(typed).factor)["values"]["x"]["value"] == 750
    assert parse_unit(typed).factor == pytest.approx(1 / 60, rel=5e-16, abs=0)


def test_a_speed_shown_in_radians_gains_two_pi():
    book = book_of({"x": "rpm", "y": {"unit": "rpm", "shown_in": "rad/s"}}, {"y": "x"})
    assert case_of(book, x=25)["values"]["y"]["shown"] == "157.1"


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_no_value_prints_a_word_for_no_number(x):
    book = book_of({"x": "", "y": "um", "z": ""}, {"y": "x * 1 [mm]", "z": "ln(x) / x"})
    assert not re.search(r"nan|inf", json.dumps(case_of(book, x=x)), re.IGNORECASE)


def test_the_calculator_notices_a_line_that_is_two_units_off():
    assert recomputes({"arithmetic": "250 / 1.5", "result": "166.6"})
    assert not recomputes({"arithmetic": "250 / 1.5", "result": "166.5"})
    assert not recomputes({"arithmetic": "250 / 1.5", "result": "170"})
