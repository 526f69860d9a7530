"""US customary units, masses in kilograms, and temperatures."""

import pytest
from calculator import printed_lines, recomputes
from small_rules import book_of, case_of
from worked_example import ROOT

from triboreport import InputError, calculate
from triboreport.engine.unit_systems import UnitSystem

POUND_FORCE = 0.45359237 * 9.80665


@pytest.mark.parametrize("example", ["all-methods", "gear-shaft"])
@pytest.mark.slow
def test_every_line_recomputes_in_us_units_and_no_value_changes(example):
    path = ROOT / "inputs" / f"{example}.xlsx"
    metric, us = calculate(path).to_dict(), calculate(path, units="us").to_dict()
    lines = list(printed_lines(us))
    assert dict(lines).keys() == dict(printed_lines(metric)).keys()
    assert [each for each in lines if not recomputes(each[1])] == []
    for name, value in metric["cases"][0]["values"].items():
        assert us["cases"][0]["values"][name]["value"] == value["value"]
    units = {us["quantities"][name]["shown_in"] for name in us["quantities"]}
    assert {"in", "ksi", "lbf", "lbf*in"} <= units
    assert not units & {"mm", "MPa", "N", "N*m", "kN", "kg"}


def test_a_stress_in_us_units():
    given = {"bending_moment": "1000 lbf*in", "shaft_diameter": "1 in", "safety_factor": 2}
    record = calculate(given | {"endurance_limit": "250 MPa"}, "fatigue", units="us").to_dict()
    values = record["cases"][0]["values"]
    assert values["bending_stress"]["line"] == {"arithmetic": "1000 / 0.09817", "result": "10190"}
    assert values["bending_stress"]["shown"] == "10.19"
    assert values["endurance_limit"]["shown"] == f"{250 * 25.4**2 / POUND_FORCE / 1000:.4f}"


def test_an_unknown_system_of_units_is_refused():
    with pytest.raises(InputError, match="si, us"):
        calculate({}, "fatigue", units="imperial")


def test_a_mass_goes_in_as_kilograms_with_a_factor_only_where_one_is_needed():
    book = book_of(
        {"m": "kg", "double": "kg", "weight": "N", "back": "kg"},
        {"double": "2 * m", "weight": "m * 10 [m/s^2]", "back": "weight / 5 [m/s^2]"},
    )
    values = case_of(book, m=0.012)["values"]
    assert values["double"]["line"] == {"arithmetic": "2 * 12", "result": "24"}
    assert values["weight"]["line"] == {"arithmetic": "12 / 1000 * 10000", "result": "120"}
    assert values["back"]["line"] == {"arithmetic": "120 / 5000 * 1000", "result": "24"}


def test_a_temperature_is_told_from_a_difference():
    book = book_of(
        {"cold": "degC", "rise": "delta_degC", "hot": {"unit": "degC", "shown_in": "degF"}},
        {"hot": "cold + rise"},
        {"cool": "hot <= 80 [degC]"},
    )
    case = case_of(book, cold=293.15, rise=80)
    assert (case["values"]["hot"]["value"], case["values"]["hot"]["shown"]) == (100, "212")
    assert (case["checks"]["cool"]["holds"], case["checks"]["cool"]["sides"]) == (
        False,
        ["212", "176"],
    )


@pytest.mark.parametrize(
    ("name", "unit", "per_metric_unit"),
    [
        ("film_viscosity", "cP", 1),
        ("housing_conductance", "Btu/(h*delta_degF)", 1.8956),
        ("heat_transfer_coefficient", "Btu/(h*ft^2*delta_degF)", 0.17611),
    ],
)
def test_viscosity_and_heat_are_in_their_customary_units(book, name, unit, per_metric_unit):
    quantity = book.quantities[name]
    found, conversion = UnitSystem("us").print_unit(quantity)
    assert found == unit
    one = quantity.parsed_unit.to_base(1)
    assert conversion.from_base(one) == pytest.approx(per_metric_unit, rel=1e-4)
