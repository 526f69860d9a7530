"""Random shafts against beam finite elements, and against their own mirror images."""

import math
import random

import numpy as np
import pytest
from beam_elements import Beam, applied
from calculator import printed_lines, recomputes
from small_rules import inputs_of, record_of

from triboreport.engine.calculation import run
from triboreport.rulebook.load import build

SPEED = 25.0
RESULTANTS = (
    *("support_radial_force", "support_slope", "load_deflection", "load_slope"),
    *("section_moment", "section_torque", "section_axial_stress", "critical_speed"),
)


def random_shaft(seed):
    draw = random.Random(seed)
    segments = [(10 * draw.randint(2, 15), draw.randint(20, 70)) for _ in range(draw.randint(1, 7))]
    segments.append((60, draw.randint(20, 70)))
    places = range(0, sum(length for length, _ in segments) + 1, 10)
    loads = []
    for kind in [
        "gear",
        *draw.choices(["gear", "pulley", "force", "coupling"], k=draw.randint(1, 4)),
    ]:
        loads.append(
            {
                "kind": kind,
                "x": draw.choice(places),
                "torque": draw.uniform(-3e5, 3e5),
                "diameter": draw.uniform(80, 300),
                "angle": draw.uniform(-3, 3),
                "helix": draw.uniform(-0.5, 0.5),
                "pressure": draw.uniform(0.3, 0.45),
                "pull": draw.uniform(1.2, 3),
                "typed": [draw.choice([0, draw.uniform(-2e3, 2e3)]) for _ in "xyz"],
                "mass": draw.choice([0, draw.uniform(0.001, 0.03)]),
            }
        )
    loads[0]["torque"] = -sum(load["torque"] for load in loads[1:])
    supports = draw.sample(places, 2)
    sections = [*draw.sample(places, 3), loads[0]["x"], supports[1]]
    sense = draw.choice([1, -1])
    return {
        "segments": segments,
        "supports": supports,
        "loads": loads,
        "sections": sections,
        "sense": sense,
    }


def given_for(shaft):
    """The gear's torque is given as a power, so that the sense of rotation matters."""
    loads = shaft["loads"]

    def column(key, *kinds):
        return [load[key] if not kinds or load["kind"] in kinds else None for load in loads]

    power = loads[0]["torque"] * shaft["sense"] * math.tau * SPEED
    return {
        "segment_length": [length for length, _ in shaft["segments"]],
        "segment_diameter": [diameter for _, diameter in shaft["segments"]],
        "support_position": shaft["supports"],
        "support_kind": ["ball", "roller"],
        "support_role": ["floating", "locating"],
        "load_position": column("x"),
        "load_kind": column("kind"),
        "load_torque": [None, *column("torque")[1:]],
        "load_power": [power] + [None] * (len(loads) - 1),
        "load_diameter": column("diameter", "gear", "pulley"),
        "load_angle": column("angle", "gear", "pulley"),
        "load_helix_angle": column("helix", "gear"),
        "load_pressure_angle": column("pressure", "gear"),
        "load_pull_factor": column("pull", "pulley"),
        **{f"load_force_{a}": [load["typed"][at] for load in loads] for at, a in enumerate("xyz")},
        "load_mass": column("mass"),
        "section_position": shaft["sections"],
        "section_notch": ["smooth"] * len(shaft["sections"]),
        "rotation_speed": SPEED,
        "rotation_sense": "positive" if shaft["sense"] > 0 else "negative",
        "shaft_elastic_modulus": 210_000,
        "yield_strength": 400,
    }


def results_of(book, shaft):
    inputs = inputs_of(book, ["whole-shaft", "yielding"], **given_for(shaft))
    return {name: values.ravel() for name, values in run(book, inputs).case(0).values.items()}


def close(values, floor):
    return pytest.approx(list(values), rel=1e-6, abs=1e-6 * max(floor, *map(abs, values)))


@pytest.mark.parametrize("seed", range(40))
def test_a_shaft_agrees_with_finite_elements(book, seed):
    shaft = random_shaft(seed)
    found, beam = results_of(book, shaft), Beam(shaft)
    supports, places = shaft["supports"], [load["x"] for load in shaft["loads"]]
    for plane, name in enumerate(("support_force_y", "support_force_z")):
        assert found[name] == close([beam.reactions[beam.row(x), plane] for x in supports], 1e3)
    thrusts = [(load["x"], applied(load)[0][0]) for load in shaft["loads"]]
    thrusts.append((supports[1], -sum(force for _, force in thrusts)))
    assert found["support_force_x"] == close([0, thrusts[-1][1]], 1)
    assert found["support_slope"] == close([beam.slope(x) for x in supports], 1e-6)
    assert found["load_slope"] == close([beam.slope(x) for x in places], 1e-6)
    assert found["load_deflection"] == close([beam.deflection(x) for x in places], 1e-4)
    assert found["section_moment"] == close([beam.moment(x) for x in shaft["sections"]], 1e4)
    assert found["critical_speed"] == pytest.approx([beam.first_frequency], rel=0.03)

    def larger_side(pairs, x):
        return max(abs(sum(v for at, v in pairs if at < x + side)) for side in (-0.5, 0.5))

    torques = [(load["x"], load["torque"]) for load in shaft["loads"]]
    assert found["section_torque"] == close([larger_side(torques, x) for x in shaft["sections"]], 1)
    forces = found["section_axial_stress"] * np.pi * found["section_diameter"] ** 2 / 4
    assert forces == close([larger_side(thrusts, x) for x in shaft["sections"]], 1)


def mirrored(shaft):
    """In a plane across the axis, which turns a right-hand gear into a left-hand one."""
    length = sum(each for each, _ in shaft["segments"])
    loads = []
    for load in shaft["loads"]:
        x, y, z = load["typed"]
        loads.append(load | {"x": length - load["x"], "helix": -load["helix"], "typed": [-x, y, z]})
    places = {key: [length - x for x in shaft[key]] for key in ("supports", "sections")}
    return shaft | places | {"segments": shaft["segments"][::-1], "loads": loads}


def turned(shaft, angle=1.1):
    loads = []
    for load in shaft["loads"]:
        across = complex(*load["typed"][1:]) * complex(math.cos(angle), math.sin(angle))
        typed = [load["typed"][0], across.real, across.imag]
        loads.append(load | {"angle": load["angle"] + angle, "typed": typed})
    return shaft | {"loads": loads}


@pytest.mark.parametrize("change", [mirrored, turned])
@pytest.mark.parametrize("seed", range(100, 110))
def test_mirroring_a_shaft_or_turning_its_loads_changes_no_resultant(book, seed, change):
    shaft = random_shaft(seed)
    before, after = results_of(book, shaft), results_of(book, change(shaft))
    for name in RESULTANTS:
        assert after[name] == close(before[name], 0), name


@pytest.mark.parametrize("seed", range(200, 205))
def test_every_printed_line_recomputes(book, seed):
    record = record_of(book, ["whole-shaft", "yielding"], **given_for(random_shaft(seed)))
    lines = list(printed_lines(record))
    assert len(lines) > 300
    assert [each for each in lines if not recomputes(each[1])] == []


def test_a_report_carries_no_file_of_a_method_that_was_not_chosen_and_loads_without_it(book):
    given = given_for(random_shaft(1))
    record = record_of(book, ["whole-shaft", "yielding"], **given)
    carried = {file["name"]: file["used"] for file in record["files"]["rules"]}
    assert (carried["yielding.yaml"], "wear.yaml" in carried) == (True, False)
    alone = build([each.file for each in book.files if each.file.name in carried], partial=True)
    assert record_of(alone, ["whole-shaft", "yielding"], **given) == record


def test_the_critical_speed_of_a_short_slender_overhang(book):
    shaft = random_shaft(0) | {"segments": [(900, 300), (90, 3)], "supports": [0, 900]}
    shaft["loads"] = [load | {"x": 20, "mass": 0} for load in shaft["loads"]]
    shaft["sections"] = [20]
    expected = Beam(shaft).first_frequency
    assert results_of(book, shaft)["critical_speed"] == pytest.approx([expected], rel=0.03)
