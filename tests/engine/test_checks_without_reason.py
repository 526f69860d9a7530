"""No check holds by overflow, by a sign or for want of rows."""

import pytest
from small_rules import book_of, case_of, record_of


@pytest.mark.parametrize(
    "formula", ["1 / x^2", "1 / (x * x)", "1 / hypot(x, x)", "exp(-exp(x))", "1 / (x / 1e-200)"]
)
def test_overflow_is_never_a_result(formula):
    book = book_of({"x": "", "y": ""}, {"y": formula}, {"small": "y <= 1"})
    small, huge = record_of(book, x=[2, 1e155])["cases"]
    assert (small["verdict"], huge["verdict"]) == ("pass", "fail")
    assert (huge["values"]["y"]["absent"], huge["values"]["y"]["reason"]) == ("none", "overflow")


def test_dividing_by_zero_is_still_unbounded_beside_an_overflow():
    book = book_of({"x": "", "y": ""}, {"y": "1e200 / x"})
    cases = record_of(book, x=[0, 1e-200])["cases"]
    assert [case["values"]["y"]["absent"] for case in cases] == ["unbounded", "none"]


def test_a_sum_of_rows_that_overflows_has_no_value():
    book = book_of({"x": {"table": "t"}, "y": ""}, {"y": "1 / sum(x)"}, tables={"t": "T"})
    assert case_of(book, x=[1e308, 1e308])["values"]["y"]["absent"] == "none"


def test_a_negative_utilisation_fails_and_says_why():
    book = book_of({"stress": "MPa", "limit": "MPa"}, {}, {"strength": "stress <= limit"})
    record = record_of(book, stress=-500, limit=200)
    outcome = record["cases"][0]["checks"]["strength"]
    assert (outcome["holds"], outcome["utilisation"]) == (False, None)
    assert "utilisation is negative" in record["warnings"][0]["text"]["en"]


@pytest.mark.parametrize(
    ("utilisation", "holds"), [("abs(stress) / limit", True), ("stress / limit", False)]
)
def test_a_side_may_be_negative_if_the_rule_measures_it(utilisation, holds):
    check = {"require": "stress <= limit", "utilisation": utilisation}
    book = book_of({"stress": "MPa", "limit": "MPa"}, {}, {"strength": check})
    assert case_of(book, stress=-50, limit=200)["checks"]["strength"]["holds"] is holds


@pytest.mark.parametrize(
    "formula",
    ["largest(x where x > 5)", "2 * worst", "max(0, worst)", "1 / smallest(x where x > 5)"],
)
def test_a_check_over_no_rows_is_not_assessed(formula):
    book = book_of(
        {"x": {"table": "t"}, "worst": "", "y": ""},
        {"worst": "largest(x where x > 5)", "y": formula},
        {"small": "y <= 100"},
        tables={"t": "T"},
    )
    assert case_of(book, x=[1, 2])["verdict"] == "unchecked"
    assert case_of(book, x=[1, 6])["verdict"] == "pass"


def test_a_check_that_does_not_apply_is_left_out():
    check = {"require": "x <= 1", "needed_when": "speed > 0"}
    book = book_of({"x": "", "speed": ""}, {}, {"small": check})
    still, turning = record_of(book, x=2, speed=[0, 1])["cases"]
    assert (still["checks"]["small"].get("not_needed"), turning["verdict"]) == (True, "fail")
