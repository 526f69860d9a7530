"""The oil film: the heat balance, a range of clearances, refusals and warnings."""

import math

import pytest
from machine_elements import Found, refusal
from pytest import approx
from worked_example import ROOT

import triboreport

METHOD = "oil-film"
BALANCE = {"film_viscosity": None, "oil_grade": 46, "housing_surface": "0.08 m^2"}
RANGE = {"greatest_clearance": "0.12 mm"}


def test_with_a_viscosity_alone_the_temperature_is_not_assessed():
    found = Found(METHOD, housing_surface="0.08 m^2")
    assert "film_temperature" not in found
    assert "lacks" in found.case["checks"]["film_temperature"]
    assert "seizure" in found.case["not_assessed"]
    assert found.failed == set()


def test_the_housing_and_the_oil_together_carry_off_the_heat():
    found = Found(METHOD, **BALANCE, oil_inlet_temperature="30 degC", oil_flow="0.2 l/min")
    temperature = found["film_temperature"]
    removed = 20 * 0.08 * (temperature - 40) + 860 * 1760 * 0.2e-3 / 60 * (temperature - 30)
    assert found["power_loss"] == approx(removed)
    assert "seizure" not in found.case["not_assessed"]


@pytest.mark.parametrize(
    "typed",
    [{}, {"film_viscosity": None, "oil_grade": 46, "film_temperature": "50 degC"}],
    ids=["viscosity", "temperature"],
)
def test_the_loose_results_are_those_of_the_greatest_clearance_alone(typed):
    both = Found(METHOD, **RANGE, **typed)
    alone = Found(METHOD, diametral_clearance="0.12 mm", **typed)
    for name in ("film_viscosity", "least_film_thickness", "power_loss", "oil_flow"):
        assert both[f"{name}_loose"] == approx(alone[name])


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"allowable_film_thickness": "15 µm"}, "film_thickness"),
        ({"rotation_speed": "6000 rpm", "film_viscosity": "1 mPa*s"}, "laminar_flow"),
    ],
)
def test_a_check_must_hold_at_the_greatest_clearance_too(changes, check):
    assert check not in Found(METHOD, **changes).failed
    assert check in Found(METHOD, **changes, greatest_clearance="0.38 mm").failed


def test_at_the_lift_off_speed_the_film_is_just_thick_enough():
    speed = Found(METHOD)["lift_off_speed"]
    assert Found(METHOD, rotation_speed=f"{speed} rpm")["utilisation_film_thickness"] == approx(1)


def test_a_clearance_too_small_for_the_film_has_no_lift_off_speed():
    found = Found(METHOD, allowable_film_thickness="40 µm")
    assert found.has_no_value("lift_off_speed")
    assert found.failed == {"film_thickness"}


def test_beyond_the_end_of_the_fit_no_film_counts():
    found = Found(METHOD, rotation_speed="0.1 rpm", allowable_film_thickness="0.001 µm")
    assert found["least_film_thickness"] > found["allowable_film_thickness"]
    assert found.failed == {"film_thickness"}


def test_without_a_heat_balance_all_but_the_pressure_fails_for_that_reason():
    found = Found(METHOD, **BALANCE | {"housing_surface": "0.001 m^2"})
    assert found.failed == {"film_thickness", "film_temperature", "laminar_flow"}
    for name in ("thinnest_film", "hottest_film", "reynolds_share"):
        assert found.case["values"][name]["cause"] == "film_temperature"


def test_a_long_bearing_has_no_oil_flow():
    found = Found(METHOD, bearing_length="76.2 mm")
    assert found.has_no_value("oil_flow")
    assert found["sommerfeld_number"] == approx(1.17883 / 2, 1e-5)


def test_with_no_load_the_friction_is_petroffs():
    found = Found(METHOD, normal_force="0 N")
    speed = math.pi * 0.0381 * 30
    assert found["power_loss"] == approx(0.02758 * speed**2 / 38.1e-6 * math.pi * 0.0381**2)
    assert found.failed == set()


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bearing_length": "4.7 mm"}, "shorter than an eighth"),
        ({"rotation_speed": "0 rpm"}, "rotation_speed"),
        ({"diametral_clearance": "0 mm"}, "diametral_clearance"),
        ({"diametral_clearance": "0.4 mm"}, "over a hundredth"),
        ({"greatest_clearance": "0.4 mm"}, "over a hundredth"),
        ({"greatest_clearance": "0.05 mm"}, "is below the least"),
        (BALANCE | {"housing_surface": None}, "housing_surface"),
        (BALANCE | {"oil_grade": None}, "oil_"),
        (BALANCE | {"air_temperature": "-30 degC"}, "air_temperature"),
        (BALANCE | {"oil_flow": "1 l/min"}, "only with its inlet temperature"),
        (
            BALANCE | {"oil_inlet_temperature": "40 degC", "bearing_length": "50 mm"},
            "longer than its diameter cannot be calculated",
        ),
    ],
)
def test_a_film_is_refused(changes, words):
    assert words in refusal(METHOD, **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bearing_length": "40 mm"}, "longer than its diameter"),
        ({"bearing_length": "9 mm", "normal_force": "200 N"}, "shorter than a quarter"),
        ({"rotation_speed": "100 rpm"}, "Above 0.95"),
        ({"greatest_clearance": "0.35 mm"}, "at the greatest clearance. Above 0.95"),
        ({"film_viscosity": None, "oil_grade": 10, "film_temperature": "130 degC"}, "Below 2"),
    ],
)
def test_a_film_is_warned_of(changes, words):
    assert Found(METHOD, **changes).warns(words)


def test_a_tilt_that_uses_up_the_film_at_the_edge_is_warned_of():
    # At bearing B the slope of 0.001166 rad over half of 32 mm is 18.7 µm; at A it is far less.
    record = triboreport.calculate(ROOT / "inputs" / "plain-bearing-shaft.xlsx").to_dict()
    supports = record["cases"][0]["rows"]["supports"]
    assert supports[1]["values"]["edge_approach"]["value"] == approx(0.01866, rel=1e-3)
    texts = [[record["notes"][number]["text"]["en"] for number in row["notes"]] for row in supports]
    assert ["nearer to the bearing’s edge" in " ".join(each) for each in texts] == [False, True]
