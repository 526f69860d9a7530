"""The gear pair: branches that no example takes, its checks of geometry, refusals and warnings."""

import math

import pytest
from machine_elements import Found, example, refusal
from pytest import approx

from triboreport import calculate

METHOD = "gear-pair"
UNSHIFTED = {"centre_distance": None, "pinion_shift": None}


def test_the_published_example_passes_every_check():
    assert calculate(example(METHOD, "ISO/TR"), METHOD).verdict == "pass"


def test_only_the_soft_wheel_of_the_spur_pair_fails():
    found = Found(METHOD)
    assert (found.failed, found.warnings) == ({"wheel_pitting"}, [])


def test_the_shifts_and_the_centre_distance_give_each_other():
    shift = Found(METHOD)["wheel_shift"]
    assert Found(METHOD, centre_distance=None, wheel_shift=shift)["centre_distance"] == approx(123)


def test_unshifted_gears_have_their_textbook_sizes():
    found = Found(METHOD, **UNSHIFTED)
    assert found["centre_distance"] == approx(3 * (20 + 61) / 2)
    assert (found["pinion_tip_diameter"], found["wheel_root_diameter"]) == approx((66, 175.5))
    assert found["least_clearance"] == approx(0.75)
    assert found.warnings == []


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        (UNSHIFTED | {"pinion_teeth": 16}, "pinion_undercut"),
        ({"centre_distance": None, "pinion_teeth": 12, "pinion_shift": 0.8}, "pinion_pointed_tip"),
        ({"wheel_tip_diameter": "190.8 mm"}, "pinion_interference"),
        (UNSHIFTED | {"rack_dedendum": 1}, "tip_clearance"),
        ({"rack_addendum": 0.75}, "contact_ratio"),
        (UNSHIFTED | {"wheel_teeth": 400, "rack_root_radius": 0.05}, "wheel_fillet"),
    ],
)
def test_a_fault_of_the_geometry_fails_its_check(changes, check):
    assert check in Found(METHOD, **changes).failed


def test_the_customary_17_teeth_are_not_undercut():
    assert "pinion_undercut" not in Found(METHOD, **UNSHIFTED, pinion_teeth=17).failed


@pytest.mark.parametrize(("speed", "reach"), [(960, math.inf), (2400, 80), (3600, 40)])
def test_soft_teeth_run_in_less_at_speed(speed, reach):
    found = Found(METHOD, pinion_speed=f"{speed} rpm", mesh_misalignment="100 µm")
    running_in = 0.075 * 40 + 160 / (1.313 * 320 + 373) * min(100, reach)
    assert found["run_in_misalignment"] == approx(100 - running_in)


def test_few_cycles_give_the_static_strengths():
    found = Found(METHOD, pinion_cycles=500, wheel_cycles=500)
    assert found["pinion_pitting_strength"] == approx(1.6 * 1500)
    support = 0.44 * found["pinion_stress_correction_factor"] + 0.12
    assert found["pinion_root_strength"] == approx(2 * 425 * 2.5 * support)


def test_a_typed_factor_is_used_by_all_that_follows():
    plain = Found(METHOD, transverse_load_factor=1)
    typed = Found(METHOD, transverse_load_factor=1, face_load_factor=1.5)
    ratio = typed["wheel_contact_stress"] / plain["wheel_contact_stress"]
    assert ratio == approx(math.sqrt(1.5 / plain["face_load_factor"]))


def test_with_both_limits_typed_no_hardness_is_needed():
    limits = {"wheel_contact_limit": "793.16 MPa", "wheel_root_limit": "323 MPa"}
    found = Found(METHOD, wheel_hardness=None, **limits)
    assert found["wheel_pitting_safety"] == approx(0.746467, abs=5e-7)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pinion_teeth": 20.5, "centre_distance": None}, "is not whole"),
        ({"accuracy_grade": 6.5}, "is not whole"),
        ({"pinion_teeth": 61, "wheel_teeth": 20}, "more teeth than the wheel"),
        ({"pinion_teeth": 4}, "pinion_teeth"),
        ({"accuracy_grade": 12}, "accuracy_grade"),
        ({"normal_module": "0.4 mm"}, "normal_module"),
        ({"face_width": "3 mm"}, "face_width"),
        ({"helix_angle": "46 deg"}, "helix_angle"),
        ({"helix_angle": "-8 deg"}, "helix_angle"),
        ({"pressure_angle": "36 deg"}, "pressure_angle"),
        ({"root_roughness": "41 µm"}, "root_roughness"),
        ({"wheel_contact_limit": "300 MPa"}, "wheel_contact_limit"),
        ({"face_load_factor": 0.9}, "face_load_factor"),
        ({"pinion_torque": "0 N*m"}, "pinion_torque"),
        (UNSHIFTED | {"normal_module": "0.5 mm", "pinion_teeth": 9}, "outside 5 to 15 000 mm"),
        ({"wheel_hardness": 380}, "outside its steel’s range"),
        ({"wheel_hardness": None}, "(wheel_hardness)"),
        ({"wheel_yield_strength": None}, "(wheel_yield_strength)"),
        ({"pressure_angle": "25 deg"}, "does not fit a rack"),
        ({"wheel_shift": 0.2}, "needs shifts that add up to"),
        ({"centre_distance": "110 mm"}, "base circles overlap"),
        (UNSHIFTED | {"wheel_shift": -2}, "no working pressure angle"),
        ({"rack_addendum": 0.6}, "Below 1"),
        ({"rack_addendum": 1.4, "rack_dedendum": 1.45}, "holds only below 2"),
        ({"pinion_tip_diameter": "55 mm"}, "cannot exist"),
        (UNSHIFTED | {"pinion_teeth": 5, "wheel_teeth": 5}, "cannot mesh"),
        ({"pinion_generating_shift": -4}, "cannot exist"),
        ({"pinion_speed": "20000 rpm"}, "Type dynamic_factor"),
    ],
)
def test_a_pair_is_refused(changes, words):
    assert words in refusal(METHOD, **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"mesh_slope": None}, "taken as parallel"),
        (UNSHIFTED | {"pressure_angle": "14.5 deg"}, "outside 15° to 25°"),
        (UNSHIFTED | {"helix_angle": "26 deg", "pinion_torque": "150 N*m"}, "above 25°"),
        ({"pinion_shift": 0.2}, "outside the range of the formula"),
        ({"pinion_torque": "90 N*m"}, "below 100 N/mm"),
        ({"accuracy_grade": 11, "pinion_speed": "8000 rpm"}, "From 2 on"),
        ({"pinion_speed": "20000 rpm", "dynamic_factor": 1.5}, "typed dynamic factor alone"),
        ({"pinion_speed": "300 rpm"}, "wear may govern"),
        ({"oil_viscosity_40": "680 mm^2/s"}, "outside 10 to 500"),
        ({"service_time": "200000 h"}, "The life factors end"),
    ],
)
def test_a_pair_is_warned_of(changes, words):
    (warning,) = Found(METHOD, **changes).warnings
    assert words in warning


def test_a_pressure_angle_at_the_end_of_the_range_is_not_warned_of():
    rack = {"pressure_angle": "25 deg", "rack_root_radius": 0.3}
    assert Found(METHOD, **UNSHIFTED, **rack).warnings == []
