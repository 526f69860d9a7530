"""Keys and interference fits: tables, edges, refusals and warnings."""

import math

import pytest
from machine_elements import Found, design, refusal
from pytest import approx

from triboreport import calculate

FIT = "interference-fit"
TYPED_SIZE = {"key_width": "10 mm", "key_height": "8 mm", "keyway_depth": "5 mm"}


def interferences(least, greatest):
    return {"fit": None, "least_interference": least, "greatest_interference": greatest}


@pytest.mark.parametrize("method", ["key", FIT])
def test_the_plain_design_passes_without_a_warning(method):
    found = Found(method)
    assert (found.failed, found.warnings) == (set(), [])
    assert "hub-joint" not in found.case["not_assessed"]


def test_a_standard_key_serves_up_to_the_end_of_its_range():
    diameters = {"shaft_diameter": ([6, 8, 8.01, 44, 44.01, 500], "mm"), "key_length": "200 mm"}
    frame = calculate(design("key", **diameters), "key").to_frame()
    assert list(frame["key_width"]) == [2, 2, 3, 12, 14, 100]
    assert list(frame["keyway_depth"]) == [1.2, 1.2, 1.8, 5, 5.5, 31]


@pytest.mark.parametrize(
    ("changes", "length"),
    [({"key_ends": "one-round"}, 44), ({"key_ends": "square"}, 50), ({"hub_length": "30 mm"}, 30)],
)
def test_the_ends_and_the_hub_set_the_effective_length(changes, length):
    assert Found("key", **changes)["key_pressure_hub"] == approx(15000 / (3 * length))


def test_two_keys_carry_as_one_and_a_half():
    assert Found("key", key_count=2)["key_force"] == approx(15000 / 1.5)


def test_a_typed_size_serves_beyond_the_table():
    found = Found("key", shaft_diameter="600 mm", **TYPED_SIZE)
    assert found["key_shear_stress"] == approx(1000 / (10 * 40))


def test_a_key_of_the_required_length_just_holds():
    length = Found("key", torque="500 N*m")["required_key_length"]
    found = Found("key", torque="500 N*m", key_length=f"{length} mm")
    assert found["utilisation_key_crushing"] == approx(1)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"shaft_diameter": "5 mm"}, "6 to 500 mm"),
        ({"shaft_diameter": "501 mm"}, "6 to 500 mm"),
        ({"key_width": "10 mm"}, "typed in part"),
        (TYPED_SIZE | {"key_width": None}, "typed in part"),
        (TYPED_SIZE | {"keyway_depth": "8 mm"}, "does not reach the hub"),
        (TYPED_SIZE | {"key_width": "40 mm"}, "not less than the shaft’s diameter"),
        ({"bore_diameter": "30 mm"}, "cuts through"),
        ({"bore_diameter": "40 mm"}, "The bore, 40"),
        ({"key_length": "12 mm"}, "nothing is left to carry"),
        ({"key_count": 1.5}, "Type 1 or 2"),
        ({"key_count": 3}, "key_count"),
        ({"key_safety_factor": 0.9}, "key_safety_factor"),
        ({"hub_yield_strength": None}, "hub_yield_strength"),
    ],
)
def test_a_key_is_refused(changes, words):
    assert words in refusal("key", **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"key_length": "65 mm"}, "The rest is not counted"),
        ({"torque_ratio": -0.1}, "The torque reverses"),
        ({"hub_axial_force": "-100 N"}, "does not hold the axial force"),
        ({"bore_diameter": "10 mm"}, "wall under the keyway"),
    ],
)
def test_a_key_is_warned_of(changes, words):
    (warning,) = Found("key", **changes).warnings
    assert words in warning


def test_each_fit_has_its_limits():
    """At 50 to 65 mm, from the printed table of ISO 286."""
    tolerances = {5: 13, 6: 19, 7: 30, 8: 46}
    deviations = dict(zip("kmnprstuxz", [2, 11, 20, 32, 41, 53, 66, 87, 122, 172], strict=True))
    limits = {}
    for hole in (6, 7, 8):
        for letter, deviation in deviations.items():
            for grade, tolerance in tolerances.items():
                lower = 0 if (letter, grade) == ("k", 8) else deviation
                limits[f"H{hole}/{letter}{grade}"] = (lower - tolerances[hole], lower + tolerance)
    frame = calculate(design(FIT, fit=list(limits), shaft_diameter="65 mm"), FIT).to_frame()
    least, greatest = zip(*limits.values(), strict=True)
    assert list(frame["least_interference"]) == approx(least)
    assert list(frame["greatest_interference"]) == approx(greatest)


def test_the_pressure_is_that_of_lames_cylinders():
    """The radial displacements of the hub and the hollow shaft add up to half the interference."""
    found = Found(FIT, bore_diameter="40 mm", shaft_poisson_ratio=0.28)
    pressure, radius = found["greatest_fit_pressure"], 40
    hub = pressure * radius / 115000 * ((95**2 + 40**2) / (95**2 - 40**2) + 0.25)
    shaft = pressure * radius / 210000 * ((40**2 + 20**2) / (40**2 - 20**2) - 0.28)
    assert 2000 * (hub + shaft) == approx(62 - 5.04)


def test_a_clearance_fails_by_slip_and_cannot_yield():
    found = Found(FIT, torque="0 N*m", **interferences("-30 µm", "-5 µm"))
    assert found.failed == {"slip"}
    assert found["safety_against_hub_yield"] == found["safety_against_seat_yield"] == math.inf
    assert found.warns("may sit loose")


def test_the_seat_needs_its_roughness_whatever_its_notch():
    yielding = {"notch": "press-fit", "bending_moment": "500 N*m"}
    assert Found(FIT, "yielding", **yielding)["smoothing"] == approx(5.04)
    assert "(roughness)" in refusal(FIT, roughness=None, notch="press-fit")


def test_the_defaults_are_said_to_mean_a_steel_hub():
    assert Found(FIT).notes() == []
    assert "mean a steel hub" in Found(FIT, hub_expansion=None).notes()[0]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"hub_diameter": "80 mm"}, "is not above the shaft’s"),
        ({"bore_diameter": "80 mm"}, "The bore, 80"),
        ({"least_interference": "20 µm"}, "Both a fit and an interference"),
        (interferences("20 µm", None), "(greatest_interference)"),
        (interferences("50 µm", "20 µm"), "is above the greatest"),
        ({"fit": "H9/s6"}, "type the least and the greatest interference"),
        ({"fit": "H7/g6"}, "is not in the list"),
        ({"shaft_diameter": "501 mm", "hub_diameter": "900 mm"}, "end at 500 mm"),
        ({"fit": "H7/t6", "shaft_diameter": "24 mm"}, "no fit H7/t6 up to 24 mm"),
        ({"smoothing_factor": -0.1}, "smoothing_factor"),
        ({"joining_clearance": "-1 µm"}, "joining_clearance"),
        ({"slip_safety_factor": 0.9}, "slip_safety_factor"),
        ({"fit_friction": None}, "(fit_friction)"),
        ({"hub_length": None}, "(hub_length)"),
    ],
)
def test_a_fit_is_refused(changes, words):
    assert words in refusal(FIT, **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"fit": "H7/x6"}, "elastic pressures no longer hold"),
        ({"fit": "H7/x6"}, "200 °C if it is case-hardened"),
        ({"torque_ratio": -1}, "The torque reverses"),
        ({"torque": "6000 N*m"}, "No fit will do"),
    ],
)
def test_a_fit_is_warned_of(changes, words):
    assert Found(FIT, **changes).warns(words)
