"""Random shafts against beam finite elements, and against their own mirror images."""

import math
import random

import numpy as np
import pytest
from beam_elements import GRAVITY, Beam, applied
from calculator import printed_lines, recomputes
from small_rules import inputs_of, record_of

from triboreport.engine.calculation import run
from triboreport.rulebook.load import build

SPEED = 25.0
RESULTANTS = (
    *("support_radial_force", "support_slope", "load_deflection", "load_slope"),
    *("section_moment", "section_torque", "section_axial_stress"),
)
KINDS = ("gear", "gear", "pulley", "force", "coupling", "worm")
WHEELS = ("gear", "pulley", "worm", "worm-wheel")


def random_load(draw, kind, places):
    return {
        "kind": kind,
        "x": draw.choice(places),
        "torque": draw.uniform(-3e5, 3e5),
        "diameter": draw.uniform(80, 300),
        "angle": draw.uniform(-3, 3),
        "helix": draw.uniform(-0.5, 0.5),
        "cone": draw.choice([0, draw.uniform(-1.3, 1.3)]),
        "lead": draw.choice([-1, 1]) * draw.uniform(0.1, 0.5),
        "friction": draw.uniform(0.02, 0.1),
        "pressure": draw.uniform(0.3, 0.45),
        "pull": draw.uniform(1.2, 3),
        "typed": [draw.choice([0, draw.uniform(-2e3, 2e3)]) for _ in "xyz"],
        "couple": [draw.choice([0, draw.uniform(-1e5, 1e5)]) for _ in "yz"],
        "mass": draw.choice([0, draw.uniform(0.001, 0.1)]),
    }


def random_shaft(seed):
    # On two to five supports by turns; every other four shafts have elastic and shifted ones.
    draw = random.Random(seed)
    segments = []
    for _ in range(draw.randint(2, 7)):
        diameter = draw.randint(20, 70)
        bore = draw.choice([0, diameter * draw.uniform(0.2, 0.8)])
        segments.append((10 * draw.randint(4, 30), diameter, bore))
    places = range(0, sum(segment[0] for segment in segments) + 1, 10)
    sense = draw.choice([1, -1])
    kinds = ["gear", *draw.choices(KINDS, k=draw.randint(1, 4))]
    loads = [random_load(draw, kind, places) for kind in kinds]
    for load in loads:
        if load["kind"] == "worm" and load["torque"] * sense > 0:
            load["kind"] = "worm-wheel"
    loads[0]["torque"] = -sum(load["torque"] for load in loads[1:])
    supports = draw.sample(places, 2 + seed % 4)
    moving = supports if seed % 8 >= 4 else []
    return {
        "segments": segments,
        "supports": supports,
        "springs": {x: draw.choice([None, 10 ** draw.uniform(3, 6)]) for x in moving},
        "shifts": {x: [draw.choice([0, draw.uniform(-0.2, 0.2)]) for _ in "yz"] for x in moving},
        "loads": loads,
        "sections": [*draw.sample(places, 3), loads[0]["x"], supports[1]],
        "sense": sense,
        "gravity": draw.choice([*GRAVITY, "horizontal", "none"]),
    }


def given_for(shaft):
    # The second load is given by its power, and the first takes the balance.
    loads, supports = shaft["loads"], shaft["supports"]

    def column(key, *kinds):
        return [load[key] if not kinds or load["kind"] in kinds else None for load in loads]

    power = loads[1]["torque"] * shaft["sense"] * math.tau * SPEED
    shifts = [shaft["shifts"].get(x, [0, 0]) for x in supports]
    lengths, diameters, bores = zip(*shaft["segments"], strict=True)
    return {
        "segment_length": lengths,
        "segment_diameter": diameters,
        "segment_bore": bores,
        "support_position": supports,
        "support_kind": ["ball"] * len(supports),
        "support_role": ["locating" if x == supports[1] else "floating" for x in supports],
        "support_stiffness": [shaft["springs"].get(x) for x in supports],
        **{f"support_shift_{a}": [each[at] for each in shifts] for at, a in enumerate("yz")},
        "load_position": column("x"),
        "load_kind": column("kind"),
        "load_torque": [None, None, *column("torque")[2:]],
        "load_power": [None, power] + [None] * (len(loads) - 2),
        "load_diameter": column("diameter", *WHEELS),
        "load_angle": column("angle", *WHEELS),
        "load_helix_angle": column("helix", "gear"),
        "load_cone_angle": column("cone", "gear"),
        "load_lead_angle": column("lead", "worm", "worm-wheel"),
        "load_friction": column("friction", "worm", "worm-wheel"),
        "load_pressure_angle": column("pressure", "gear", "worm", "worm-wheel"),
        "load_pull_factor": column("pull", "pulley"),
        **{f"load_force_{a}": [load["typed"][at] for load in loads] for at, a in enumerate("xyz")},
        **{f"load_moment_{a}": [load["couple"][at] for load in loads] for at, a in enumerate("yz")},
        "load_mass": column("mass"),
        "section_position": shaft["sections"],
        "section_notch": ["smooth"] * len(shaft["sections"]),
        "gravity": shaft["gravity"],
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


def axial_loads(shaft, beam):
    """Return each axial force with its place; the last is the reaction of the locating support."""
    thrusts = [(load["x"], applied(load, shaft)[0][0]) for load in shaft["loads"]]
    thrusts += [(x + 5, weight) for x, (*_, weight) in zip(beam.nodes, beam.rings, strict=False)]
    return [*thrusts, (shaft["supports"][1], -sum(force for _, force in thrusts))]


def left_of(pairs, x):
    return abs(sum(value for place, value in pairs if place < x))


def greatest_stress(beam, thrusts, torques):
    """Return, by the distortion energy, over both ends of every element."""
    stresses = []
    for element, (area, modulus, _) in enumerate(beam.rings):
        ends = beam.nodes[element] + 0.5, beam.nodes[element + 1] - 0.5
        for x, moment in zip(ends, beam.end_moments(element), strict=True):
            normal = moment / modulus + left_of(thrusts, x) / area
            stresses.append(math.hypot(normal, math.sqrt(3) * left_of(torques, x) / 2 / modulus))
    return max(stresses)


@pytest.mark.parametrize(
    "seed", [pytest.param(n, marks=[] if n < 24 else pytest.mark.slow) for n in range(200)]
)
def test_a_shaft_agrees_with_finite_elements(book, seed):
    shaft = random_shaft(seed)
    found, beam = results_of(book, shaft), Beam(shaft)
    supports, places = shaft["supports"], [load["x"] for load in shaft["loads"]]
    for plane, name in enumerate(("support_force_y", "support_force_z")):
        assert found[name] == close([beam.reactions[beam.row(x), plane] for x in supports], 1e3)
    thrusts = axial_loads(shaft, beam)
    assert found["support_force_x"][:2] == close([0, thrusts[-1][1]], 1)
    assert found["support_slope"] == close([beam.slope(x) for x in supports], 1e-6)
    assert found["load_slope"] == close([beam.slope(x) for x in places], 1e-6)
    assert found["load_deflection"] == close([beam.deflection(x) for x in places], 1e-4)
    assert found["section_moment"] == close([beam.moment(x) for x in shaft["sections"]], 1e4)
    assert found["critical_speed"] == pytest.approx([beam.first_frequency], rel=0.01)

    def larger_side(pairs, x):
        return max(left_of(pairs, x + side) for side in (-0.5, 0.5))

    torques = [(load["x"], load["torque"]) for load in shaft["loads"]]
    assert found["section_torque"] == close([larger_side(torques, x) for x in shaft["sections"]], 1)
    areas = np.pi * (found["section_diameter"] ** 2 - found["section_bore"] ** 2) / 4
    forces = found["section_axial_stress"] * areas
    assert forces == close([larger_side(thrusts, x) for x in shaft["sections"]], 1)
    safety = 400 / greatest_stress(beam, thrusts, torques)
    assert found["least_safety_against_yield"] == pytest.approx([safety], rel=1e-4)


def mirrored(shaft):
    """Mirror it across the axis, which turns a right-hand gear into a left-hand one."""
    length = sum(segment[0] for segment in shaft["segments"])
    loads = []
    for load in shaft["loads"]:
        (x, y, z), couple = load["typed"], [-each for each in load["couple"]]
        load = load | {key: -load[key] for key in ("helix", "cone", "lead")}
        loads.append(load | {"x": length - load["x"], "typed": [-x, y, z], "couple": couple})
    places = {key: [length - x for x in shaft[key]] for key in ("supports", "sections")}
    for key in ("springs", "shifts"):
        places[key] = {length - x: value for x, value in shaft[key].items()}
    return shaft | places | {"segments": shaft["segments"][::-1], "loads": loads}


def turned(shaft, angle=1.1):
    def turn(y, z):
        vector = complex(y, z) * complex(math.cos(angle), math.sin(angle))
        return [vector.real, vector.imag]

    loads = []
    for load in shaft["loads"]:
        typed, couple = [load["typed"][0], *turn(*load["typed"][1:])], turn(*load["couple"])
        loads.append(load | {"angle": load["angle"] + angle, "typed": typed, "couple": couple})
    return shaft | {"loads": loads, "shifts": {x: turn(*s) for x, s in shaft["shifts"].items()}}


@pytest.mark.parametrize("change", [mirrored, turned])
@pytest.mark.parametrize("seed", range(100, 108))
def test_mirroring_a_shaft_or_turning_its_loads_changes_no_resultant(book, seed, change):
    shaft = random_shaft(seed) | {"gravity": "none"}
    before, after = results_of(book, shaft), results_of(book, change(shaft))
    for name in RESULTANTS:
        assert after[name] == close(before[name], 0), name
    assert after["critical_speed"] == pytest.approx(before["critical_speed"], rel=1e-3)


@pytest.mark.parametrize("seed", range(200, 205))
@pytest.mark.slow
def test_every_printed_line_recomputes(book, seed):
    record = record_of(book, ["whole-shaft", "yielding"], **given_for(random_shaft(seed)))
    lines = list(printed_lines(record))
    assert len(lines) > 300
    assert [each for each in lines if not recomputes(each[1])] == []


@pytest.mark.slow
def test_a_report_carries_no_file_of_a_method_that_was_not_chosen_and_loads_without_it(book):
    given = given_for(random_shaft(1))
    record = record_of(book, ["whole-shaft", "yielding"], **given)
    carried = {file["name"]: file["used"] for file in record["files"]["rules"]}
    assert (carried["yielding.yaml"], "wear.yaml" in carried) == (True, False)
    alone = build([each.file for each in book.files if each.file.name in carried], partial=True)
    assert record_of(alone, ["whole-shaft", "yielding"], **given) == record


UNIFORM = [(2000, 40, 0)]


@pytest.mark.parametrize(
    ("segments", "supports", "springs"),
    [
        pytest.param([(900, 300, 0), (90, 3, 0)], [0, 900], {}, id="a short slender overhang"),
        pytest.param(UNIFORM, [0, 1000, 2000], {}, id="two equal spans"),
        pytest.param(UNIFORM, [0, 500, 1000, 1500, 2000], {}, id="four equal spans"),
        pytest.param(UNIFORM, [0, 1000, 2000], {1000: 500}, id="a soft middle support"),
        pytest.param(UNIFORM, [900, 1100], {900: 1e3, 1100: 1e3}, id="rocking on soft supports"),
        pytest.param(UNIFORM, [450, 1550], {450: 100, 1550: 100}, id="bouncing on soft supports"),
    ],
)
def test_the_critical_speed_is_that_of_the_first_mode(book, segments, supports, springs):
    shaft = random_shaft(0) | {"segments": segments, "supports": supports, "springs": springs}
    shaft["loads"] = [load | {"x": supports[0], "mass": 0} for load in shaft["loads"]]
    shaft["sections"] = [20]
    expected = Beam(shaft).first_frequency
    assert results_of(book, shaft)["critical_speed"] == pytest.approx([expected], rel=0.03)


@pytest.mark.parametrize("couple", [0, 3e4, -9e4])
def test_under_its_own_weight_the_worst_place_lies_between_stations(book, couple):
    shaft = random_shaft(0) | {"segments": [(3900, 50, 0)], "supports": [0, 3900], "sections": [0]}
    load = {"kind": "force", "x": 3900, "torque": 0, "typed": [0, 0, 0], "mass": 0}
    shaft["loads"] = [shaft["loads"][0] | load | {"couple": [each, 0]} for each in (couple, 0)]
    found = results_of(book, shaft | {"gravity": "horizontal"})
    x = np.linspace(0, 3900, 39_001)
    weight = 7.85e-9 * 9806.65 * math.pi * 25**2
    moments = np.hypot(weight * x * (3900 - x) / 2, couple * x / 3900)
    assert found["weakest_position"] == pytest.approx([x[moments.argmax()]], abs=0.1)
    assert found["greatest_equivalent_stress"] == pytest.approx(
        [32 * moments.max() / math.pi / 50**3]
    )
