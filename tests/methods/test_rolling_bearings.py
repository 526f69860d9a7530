"""Rolling bearings: the factors of each kind, pairs, the static safety and the lubrication."""

import math

import pytest
from machine_elements import Found, refusal
from pytest import approx

METHOD = "rolling-bearing"
FORCES = {"bearing_radial_force": "1000 N", "bearing_axial_force": "2000 N"}
TYPED = {"bearing_e": 0.3, "bearing_x": 0.5, "bearing_y": 1.4}
PAIR = {"bearing_axial_force": None, "external_thrust": "500 N", "opposite_induced_force": "0 N"}
OIL = {
    "contamination_factor": 0.5,
    "fatigue_load_limit": "840 N",
    "bearing_mean_diameter": "70 mm",
    "oil_grade": 68,
    "bearing_temperature": "70 degC",
}
TANGENT = math.tan(math.radians(12))


@pytest.mark.parametrize(
    ("kind", "angle", "dynamic", "static", "exponent"),
    [
        ("angular", 40, 350 + 0.57 * 2000, 500 + 0.26 * 2000, 3),
        ("angular", 27.5, 400 + 0.815 * 2000, 500 + 0.355 * 2000, 3),
        ("tapered", 12, 400 + 800 / TANGENT, 500 + 440 / TANGENT, 10 / 3),
        ("spherical", 12, 670 + 1340 / TANGENT, 1000 + 880 / TANGENT, 10 / 3),
        ("self-aligning", 12, 650 + 1300 / TANGENT, 1000 + 880 / TANGENT, 3),
    ],
)
def test_the_contact_angle_gives_the_factors_of_each_kind(kind, angle, dynamic, static, exponent):
    found = Found(METHOD, bearing_kind=kind, bearing_contact_angle=f"{angle} deg", **FORCES)
    assert found["rating_life"] == approx(1e6 * (35139 / dynamic) ** exponent)
    assert found["bearing_static_safety"] == approx(19793 / static)
    assert found["required_static_safety"] == (1 if exponent == 3 else 1.5)


@pytest.mark.parametrize("kind", ["ball", "roller", "angular", "tapered", "spherical"])
def test_without_an_axial_force_no_factor_is_needed(kind):
    found = Found(METHOD, bearing_kind=kind, bearing_axial_force=None, peak_load_factor=2)
    assert (found["equivalent_bearing_load"], found["equivalent_static_load"]) == (2224, 4448)
    assert found.warnings == []


def test_typed_factors_win_over_the_table():
    assert Found(METHOD, **FORCES, **TYPED)["equivalent_bearing_load"] == approx(500 + 2800)


def test_a_matched_set_counts_its_typed_factor_below_the_limiting_ratio():
    found = Found(METHOD, **TYPED, bearing_axial_force="400 N", bearing_y1=0.55)
    assert found["equivalent_bearing_load"] == approx(2224 + 220)


def test_the_table_of_a_ball_bearing_is_held_at_its_ends():
    assert Found(METHOD, bearing_axial_force="10 N")["bearing_e"] == approx(0.19)
    assert Found(METHOD, bearing_axial_force="15 kN")["bearing_y"] == approx(1)


def test_an_angular_bearing_under_its_own_induced_force_keeps_its_radial_load():
    found = Found(METHOD, bearing_kind="angular", bearing_contact_angle="40 deg", **PAIR)
    assert found["bearing_axial_force"] == approx(1.14 * 2224)
    assert found["equivalent_bearing_load"] == 2224


@pytest.mark.parametrize(("thrust", "load"), [("1779 N", 3964.50), ("-1779 N", 2224)])
def test_a_ball_bearing_of_a_pair_takes_only_what_presses_into_it(thrust, load):
    found = Found(METHOD, **PAIR | {"external_thrust": thrust})
    assert found["equivalent_bearing_load"] == approx(load, abs=0.005)


def test_only_a_lone_bearing_that_induces_a_force_lists_the_pair_as_not_assessed():
    tapered = {"bearing_kind": "tapered", "bearing_e": 0.4}
    assert "bearing-pairs" in Found(METHOD, **tapered).case["not_assessed"]
    assert "bearing-pairs" not in Found(METHOD, **tapered, **PAIR).case["not_assessed"]
    assert "bearing-pairs" not in Found(METHOD).case["not_assessed"]


def test_the_static_safety_is_not_assessed_without_its_rating():
    found = Found(METHOD, static_load_rating=None, **TYPED)
    assert found.case["checks"]["bearing_static"]["lacks"] == ["static_load_rating"]
    assert "bearing-static" in found.case["not_assessed"]
    assert "bearing-static" not in Found(METHOD).case["not_assessed"]


def test_the_lubrication_is_not_assessed_without_the_contamination_factor():
    assert Found(METHOD)["life_modification_factor"] == 1
    assert "bearing-lubrication" in Found(METHOD).case["not_assessed"]
    assert "bearing-lubrication" not in Found(METHOD, **OIL).case["not_assessed"]


@pytest.mark.parametrize(
    ("ratio", "constant", "exponent"),
    [(0.2, 1.3993, 0.054381), (0.7, 1.2348, 0.19087), (2, 1.2348, 0.071739)],
)
def test_the_life_modification_of_rollers(ratio, constant, exponent):
    changes = OIL | {"bearing_kind": "roller", "bearing_axial_force": None}
    factor = Found(METHOD, **changes, viscosity_ratio=ratio)["life_modification_factor"]
    lubrication = 1.5859 - constant / ratio**exponent
    assert factor == approx(0.1 * (1 - lubrication * (420 / 2224) ** 0.4) ** -9.185)


def test_too_thin_an_oil_fails():
    found = Found(METHOD, **OIL, operating_viscosity="2 mm^2/s", service_time=None)
    assert found.failed == {"bearing_lubrication"}


def test_a_bearing_of_the_required_rating_just_lasts():
    rating = Found(METHOD, **OIL)["required_load_rating"]
    assert Found(METHOD, **OIL, load_rating=f"{rating} N")["utilisation_bearing_life"] == approx(1)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"static_load_rating": None}, "A ball bearing under an axial force"),
        ({"bearing_y": 1.5}, "A ball bearing under an axial force"),
        ({"bearing_kind": "roller"}, "maker’s factors"),
        ({"bearing_kind": "angular", "bearing_contact_angle": "15 deg"}, "20° to 40°"),
        ({"bearing_kind": "angular", **TYPED}, "needs bearing_y0"),
        ({"bearing_kind": "tapered", "bearing_y": 1.5}, "Type bearing_e, or"),
        ({"bearing_kind": "tapered", **PAIR}, "needs its factors"),
        ({"bearing_kind": "spherical", "bearing_e": 0}, "cannot be 0"),
        ({"bearing_kind": "tapered", "bearing_contact_angle": "46 deg"}, "bearing_contact_angle"),
        (PAIR | {"bearing_axial_force": "1 N"}, "the axial force is calculated"),
        (PAIR | {"opposite_induced_force": None}, "needs both"),
        (PAIR | {"external_thrust": None}, "needs both"),
        (OIL | {"fatigue_load_limit": None}, "(fatigue_load_limit)"),
        (OIL | {"bearing_temperature": None}, "bearing_temperature"),
        (OIL | {"bearing_temperature": "201 degC"}, "bearing_temperature"),
        (OIL | {"oil_grade": 50}, "is not in the list"),
        (OIL | {"oil_viscosity_100": "68 mm^2/s"}, "is not below that at 40 °C"),
        (OIL | {"oil_viscosity_100": "0.9 mm^2/s"}, "oil_viscosity_100"),
    ],
)
def test_a_bearing_is_refused(changes, words):
    assert words in refusal(METHOD, **changes)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"bearing_axial_force": "10 kN"}, "above half of the static rating"),
        ({"bearing_kind": "roller", **TYPED}, "leaves out the axial force"),
        (OIL | {"oil_grade": 10, "bearing_temperature": "130 degC"}, "Below 2 mm²/s"),
        (OIL | {"oil_viscosity_40": "150 mm^2/s"}, "is not that of the grade"),
    ],
)
def test_a_bearing_is_warned_of(changes, words):
    (warning,) = Found(METHOD, **changes).warnings
    assert words in warning
