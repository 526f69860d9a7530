"""A lone rolling bearing over a duty, held against the same bearing at each level alone."""

import pytest
from machine_elements import Found, design, refusal
from pytest import approx

from triboreport import InputError, calculate

METHOD = "rolling-bearing"
DUTY = {
    "duty_share": [3, 7],
    "duty_load_factor": [None, 0.5],
    "duty_speed": ([None, 1440], "rpm"),
}
HALF = {"bearing_radial_force": "1112 N", "bearing_axial_force": "889.5 N"}
FATIGUE = {
    "bending_moment": "100 N*m",
    "shaft_diameter": "40 mm",
    "endurance_limit": "250 MPa",
    "safety_factor": 1.5,
}


def hours(**changes):
    return Found(METHOD, **changes)["rating_life_hours"]


def test_the_damage_of_the_levels_adds_up():
    life = 1 / (0.3 / hours() + 0.7 / hours(**HALF, rotation_speed="1440 rpm"))
    found = Found(METHOD, **DUTY)
    assert found["rating_life_hours"] == approx(life)
    assert found["utilisation_bearing_life"] == approx(10000 / life)
    assert found.warnings == []
    assert "bearing-fatigue" not in found.case["not_assessed"]


def test_a_duty_of_one_level_changes_nothing():
    alone, found = Found(METHOD), Found(METHOD, duty_share=[1])
    for name in ("rating_life_hours", "required_load_rating", "bearing_static_safety"):
        assert found[name] == approx(alone[name])


def test_a_typed_number_of_turns_is_required_as_it_stands():
    found = Found(METHOD, **DUTY, service_time=None, required_cycles=1e9)
    assert found["utilisation_bearing_life"] == approx(1e9 / found["rating_life"])


def test_a_level_may_type_its_own_forces():
    typed = {"duty_radial_force": ([None, 1112], "N"), "duty_axial_force": ([None, 889.5], "N")}
    assert hours(**DUTY | typed | {"duty_load_factor": None}) == approx(hours(**DUTY))


def test_a_level_that_stands_still_counts_only_for_the_static_load():
    levels = {"duty_share": [1, 1], "duty_load_factor": [1, 6], "duty_speed": ([720, 0], "rpm")}
    alone, found = Found(METHOD), Found(METHOD, **levels)
    assert found["rating_life_hours"] == approx(2 * alone["rating_life_hours"])
    assert found["equivalent_static_load"] == approx(6 * alone["equivalent_static_load"])
    assert not found.warns("above half of the load rating")


def test_the_unscaled_forces_count_for_the_static_load():
    found = Found(METHOD, duty_share=[1], duty_load_factor=[0.5])
    assert found["equivalent_static_load"] == approx(Found(METHOD)["equivalent_static_load"])


def test_the_slowest_level_sets_the_lubrication():
    oil = {"operating_viscosity": "20 mm^2/s", "bearing_mean_diameter": "70 mm"}
    assert Found(METHOD, **DUTY, **oil)["viscosity_ratio"] == approx(20 / 22.8601, 1e-5)


def test_the_forces_of_a_pair_are_scaled_together():
    pair = {"bearing_kind": "tapered", "bearing_e": 0.4, "bearing_axial_force": None}
    pair |= {"external_thrust": "1500 N", "opposite_induced_force": "500 N"}
    found = Found(METHOD, **pair, duty_share=[1], duty_load_factor=[0.5])
    assert found["rating_life_hours"] == approx(hours(**pair) * 2 ** (10 / 3))


def test_a_heavy_level_that_turns_is_warned_of():
    found = Found(METHOD, duty_share=[99, 1], duty_load_factor=[1, 6])
    assert found.warns("above half of the load rating")


def test_a_duty_in_which_nothing_turns_is_refused():
    assert "Nothing turns" in refusal(METHOD, duty_share=[1], duty_speed=([0], "rpm"))


def test_other_methods_are_said_to_ignore_the_duty():
    assert Found(METHOD, "fatigue", **DUTY, **FATIGUE).warns("The other methods ignore it")


def test_beside_other_methods_a_heavier_level_is_refused():
    given = design(METHOD, **DUTY | {"duty_load_factor": [1, 1.2]}, **FATIGUE)
    with pytest.raises(InputError, match="only the rolling bearing follows the duty"):
        calculate(given, [METHOD, "fatigue"])
