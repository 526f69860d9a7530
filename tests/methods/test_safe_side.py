"""Where a published formula would flatter a design, the rules stay on the safe side."""

import math
from itertools import product

import numpy as np
import pytest
from pytest import approx
from small_rules import warnings_of

import triboreport

SMALL_SHAFT = {
    "material": "S235",
    "shaft_diameter": "10 mm",
    "outer_diameter": "10.25 mm",
    "roughness": "6.3 um",
    "bending_moment": "15 N*m",
    "torque": "0 N*m",
    "safety_factor": 1.2,
}
SHOULDER = SMALL_SHAFT | {
    "material": "C45",
    "notch": "shoulder",
    "shaft_diameter": "35 mm",
    "outer_diameter": "42 mm",
    "notch_radius": "1.5 mm",
}


class Found:
    """The one case of a calculation; `found[name]` is a value."""

    def __init__(self, methods, given):
        record = triboreport.calculate(given, methods.split()).to_dict()
        (self.case,) = record["cases"]
        self.warnings = warnings_of(record)

    def __getitem__(self, name):
        return self.case["values"][name]["value"]


def test_a_shallow_shoulder_is_no_stronger_than_a_smooth_shaft():
    notched = Found("din743", SMALL_SHAFT | {"notch": "shoulder", "notch_radius": "1 mm"})
    assert notched["din_fatigue_safety"] == approx(1.10, abs=0.005)
    assert not notched.case["checks"]["din_fatigue"]["holds"]


@pytest.mark.parametrize(("notch", "diameter"), list(product(["shoulder", "groove"], [3, 10, 40])))
def test_a_gentle_notch_never_strengthens(notch, diameter):
    sizes = {"shaft_diameter": f"{diameter} mm", "outer_diameter": f"{diameter * 1.025} mm"}
    given = SMALL_SHAFT | sizes | {"torque": "10 N*m"}
    smooth = Found("shaft din743", given | {"notch": "smooth"})
    notched = Found("shaft din743", given | {"notch": notch, "notch_radius": f"{diameter / 3} mm"})
    for name in ("safety_factor_bending", "safety_factor_torsion", "din_fatigue_safety"):
        assert notched[name] <= smooth[name] * (1 + 1e-12), name


def test_a_shaft_thinner_than_the_specimen_gets_no_credit_for_it():
    found = Found("shaft", SMALL_SHAFT | {"notch": "smooth", "shaft_diameter": "3 mm"})
    assert found["section_size_factor_bending"] == 1


def test_a_hardened_layer_gets_no_plastic_support():
    soft, hard = Found("din743", SHOULDER), Found("din743", SHOULDER | {"hardening_factor": 1.3})
    strength = 490 * (1 - 0.34 * math.log10(42 / 16))
    assert soft["din_yield_limit_bending"] == approx(1.2 * 1.1 * strength)
    assert hard["din_yield_limit_bending"] == approx(strength)
    assert hard["din_yield_limit_torsion"] == approx(strength / math.sqrt(3))
    assert ("hard layer" in soft.warnings, "hard layer" in hard.warnings) == (False, True)


@pytest.mark.parametrize(
    ("steel", "ultimate", "yields"), [("16MnCr5", 1000, 695), ("20MnCr5", 1200, 850)]
)
def test_a_case_hardening_steel_loses_more_with_size(steel, ultimate, yields):
    found = Found("shaft din743", SHOULDER | {"material": steel})
    factor = 1 - 0.41 * math.log10(42 / 16)
    assert found["ultimate_strength_at_size"] == approx(factor * ultimate)
    assert found["yield_strength_at_size"] == approx(factor * yields)
    assert found["blank_size_factor"] == approx(1 - 0.2 * math.log10(42 / 7.5))


@pytest.mark.parametrize(("blank", "warned"), [(500, False), (501, True)])
def test_a_blank_beyond_the_laws_of_size_is_warned_of(blank, warned):
    found = Found("din743", SHOULDER | {"blank_diameter": f"{blank} mm"})
    assert ("above 500 mm" in found.warnings) == warned


@pytest.mark.parametrize(("knee", "limit"), [(2e6, 251.901), (5e5, 260)])
def test_a_fitted_limit_is_not_used_above_a_stress_that_broke_a_specimen(knee, limit):
    tests = {
        "specimen_stress": (np.array([320, 320, 290, 290, 260, 260]), "MPa"),
        "specimen_cycles": (np.array([98e3, 151e3, 305e3, 420e3, 105e4, 19e5]), ""),
        "knee_cycles": knee,
    }
    found = Found("fatigue-tests fatigue", SMALL_SHAFT | tests)
    assert found["fitted_endurance_limit"] == approx(251.901 * (2e6 / knee) ** (1 / 11.8226), 1e-5)
    assert found["allowable_stress_fatigue"] == approx(limit / 1.2, 1e-5)
    assert ("A specimen broke at" in found.warnings) == (limit == 260)


def test_the_equivalent_load_of_a_bearing_is_never_below_its_radial_force():
    forces = {"bearing_radial_force": "1000 N", "bearing_axial_force": "200 N"}
    factors = {"bearing_e": 0.19, "bearing_x": 0.56, "bearing_y": 1.2}
    bearing = {"bearing_kind": "ball", "load_rating": "30 kN"}
    assert Found("rolling-bearing", forces | factors | bearing)["equivalent_bearing_load"] == 1000
