"""A duty against its levels entered one by one."""

import json

import numpy as np
import pytest
from drives import as_mapping, calculated, columns_of, random_drive

import triboreport
from triboreport.common.errors import InputError

METHODS = ["whole-shaft", "rolling-bearing"]


def shaft(factor=1, torque_sign=1):
    """Return a shaft with a pulley and a typed force and couple, all times a factor."""
    bearing = {"support_kind": "ball", "support_rating": 20, "supports.static_load_rating": 12}
    pulley = {"load_kind": "pulley", "load_diameter": 200, "load_angle": 40, "load_pull_factor": 2}
    gear = {"load_kind": "gear", "load_diameter": 120, "load_angle": 10, "load_mass": 30}
    typed = {"load_force_y": 500 * factor, "load_moment_z": 20 * factor}
    return {
        "segments": [{"segment_length": 300, "segment_diameter": 40}],
        "supports": [bearing | {"support_position": place} for place in (20, 220)],
        "loads": [
            pulley | {"load_position": 280, "load_torque": 100 * factor * torque_sign},
            gear | {"load_position": 100} | typed,
        ],
    }


def with_duty(tables, *levels):
    keys = ("duty_share", "duty_load_factor", "duty_speed", "duty_sense")
    return tables | {"duty": [dict(zip(keys, level, strict=False)) for level in levels]}


def test_lives_add_up_by_miners_rule():
    levels = [(2, 1, 1200, "forward"), (1, 1.5, 600, "reverse"), (3, 0, 1500, "forward")]
    damage = 0
    for share, factor, speed, sense in levels:
        alone = shaft(factor, -1 if sense == "reverse" else 1)
        singles = {"rotation_speed": f"{speed} rpm", "gravity": "horizontal"}
        damage += share / columns_of(calculated(alone, METHODS, **singles))["support_life"]
    found = columns_of(calculated(with_duty(shaft(), *levels), METHODS, gravity="horizontal"))
    assert found["support_life"] == pytest.approx(6 / damage)


def test_levels_that_each_pass_fail_together():
    hours = min(columns_of(calculated(shaft(), METHODS, gravity="none"))["support_life"]) / 3600
    # As cases, each of two levels would last its own 64 % of this life.
    singles = {"gravity": "none", "service_time": f"{1.28 * hours} h"}
    record = calculated(with_duty(shaft(), (1,), (1,)), METHODS, **singles).to_dict()
    outcome = record["cases"][0]["checks"]["duty_bearing_life"]
    assert (record["verdict"], outcome["utilisation"]) == ("fail", pytest.approx(1.28))


@pytest.mark.parametrize("seed", [1, 2])
def test_a_duty_of_one_level_changes_nothing(seed):
    tables = random_drive(seed, 3)
    plain, record = (
        calculated(each, gravity="horizontal") for each in (tables, with_duty(tables, (5,)))
    )
    for name in ("support_life", "bearing_survival", "machine_reliability", "machine_risk"):
        assert columns_of(record)[name] == pytest.approx(columns_of(plain)[name]), name
    frames = [
        each.to_frame().rename(columns=lambda c: c.replace("duty_bearing", "bearing"))
        for each in (plain, record)
    ]
    for name in ("bearing_life", "bearing_static", "yielding_anywhere", "critical_speed"):
        before, after = (np.nanmax(frame[f"utilisation_{name}"]) for frame in frames)
        assert after == pytest.approx(before), name


def test_a_power_becomes_a_torque_at_the_nominal_speed():
    by_power = shaft()
    del by_power["loads"][0]["load_torque"]
    by_power["loads"][0]["load_power"] = 100 * 1200 * np.pi / 30 / 1000
    lives = [
        columns_of(calculated(with_duty(each, (1, 1.2, 300)), METHODS))["support_life"]
        for each in (shaft(), by_power)
    ]
    assert lives[1] == pytest.approx(lives[0])


def test_a_level_at_rest_has_only_its_static_checks():
    record = calculated(with_duty(shaft(), (1,), (1, 8, 0)), METHODS, gravity="none")
    (case,) = record.to_dict()["cases"]
    made = {
        name
        for name, each in case["rows"]["duty"][1]["checks"].items()
        if each["holds"] is not None
    }
    assert made == {"yielding_anywhere", "bearing_static"}
    assert case["checks"]["bearing_static"]["row"] == {"table": "duty", "index": 1}
    assert case["checks"]["bearing_static"]["holds"] is False
    running = columns_of(calculated(shaft(), METHODS, gravity="none"))["support_life"]
    assert columns_of(record)["support_life"] == pytest.approx(2 * running)
    assert "bearing-fatigue" not in case["not_assessed"]


def test_the_life_of_a_journal_adds_up_in_cycles():
    singles = {"friction_coefficient": 0.002, "frictional_limit": "1 MPa", "interaction": 1}
    singles |= {"fatigue_exponent": 9, "knee_cycles": 2e6, "safety_factor": 1.2, "gravity": "none"}

    def tables(factor):
        found = shaft(22 * factor)
        found["supports"] = [
            {"support_kind": "plain", "support_position": place, "support_length": "40 mm"}
            for place in (20, 220)
        ]
        return found

    methods, damage, turns = ["whole-shaft", "life"], 0, 0
    levels = [(1, 1, 1200), (3, 0.9, 600)]
    for share, factor, speed in levels:
        (case,) = calculated(tables(factor), methods, **singles).to_dict()["cases"]
        cycles = case["rows"]["supports"][1]["values"]["cycles_tribofatigue"]["value"]
        damage, turns = damage + share * speed / cycles, turns + share * speed
    found = columns_of(calculated(with_duty(tables(1), *levels), methods, **singles))
    assert found["journal_life"][1] == pytest.approx(turns / damage)


@pytest.mark.parametrize(
    ("levels", "singles", "words"),
    [
        ([(1, 1, 0)], {}, "Nothing turns at any level"),
        ([(1,)], {"load_regime": "heavy"}, "cannot stand beside a duty"),
        ([(1,)], {"level_moment": ([5, 3], "N*m"), "level_cycles": [1, 1]}, "A load spectrum"),
        ([(1,)] * 51, {}, "has 51 rows, and at most 50"),
    ],
)
def test_what_a_duty_refuses(levels, singles, words):
    with pytest.raises(InputError, match=words):
        calculated(with_duty(shaft(), *levels), METHODS, **singles)


def warnings_of(record):
    found = record.to_dict()
    notes = [found["notes"][number] for number in found["cases"][0]["notes"]]
    return str([each["text"]["en"] for each in notes + found["warnings"]])


@pytest.mark.slow
def test_both_senses_are_warned_of_until_the_torque_ratio_says_so():
    tables = with_duty(shaft(), (1, 2), (1, 1, None, "reverse"))
    assert "runs in both senses" in warnings_of(calculated(tables, METHODS))
    assert "runs in both senses" not in warnings_of(calculated(tables, METHODS, torque_ratio=-0.5))


def test_cases_with_different_service_times_are_told_from_levels():
    times = {"service_time": (np.array([100, 200]), "h")}
    assert "Cases are alternatives" in warnings_of(calculated(shaft(), METHODS, **times))


def test_a_duty_needs_no_method_for_its_bearings():
    record = calculated(with_duty(shaft(), (1, 1), (1, 2)), ["whole-shaft"], gravity="none")
    (case,) = record.to_dict()["cases"]
    assert (case["verdict"], "bearing-fatigue" in case["not_assessed"]) == ("pass", True)


@pytest.mark.parametrize("table", ["supports", "shafts"])
@pytest.mark.slow
def test_a_service_time_by_row_is_what_the_life_must_reach(table):
    tables = with_duty(random_drive(1, 2), (1, 1), (1, 2, 600))
    tables["shafts"] = [{"name": "S0"}, {"name": "S1"}]
    tables[table][-1][f"{table}.service_time"] = "1e11 h"
    record = calculated(tables, gravity="none", service_time="100 h")
    hours = columns_of(record)["support_service_time"] / 3600
    assert hours == pytest.approx([100, 100, 1e11 if table == "shafts" else 100, 1e11])
    assert not record.to_dict()["cases"][0]["checks"]["duty_bearing_life"]["holds"]


def test_without_a_service_time_the_life_is_not_assessed():
    given = as_mapping(with_duty(shaft(), (1, 1), (1, 2)), gravity="none")
    del given["service_time"]
    (case,) = triboreport.calculate(given, METHODS).to_dict()["cases"]
    assert case["checks"]["duty_bearing_life"]["lacks"] == ["service_time"]


def test_the_free_body_at_a_level_shows_the_torques_of_that_level():
    tables = random_drive(1, 2) | {"duty": [{"duty_share": 1, "duty_load_factor": 2}]}
    tables["loads"][0]["load_torque"] = 50
    del tables["loads"][-1]["load_power"]
    labels = json.dumps(calculated(tables).to_dict()["sketches"], ensure_ascii=False)
    assert "$T_{Fq}$ = 100" in labels
    assert "$T_F$" not in labels
