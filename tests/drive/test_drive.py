"""A drive against its shafts entered alone, the balance of power, and its refusals."""

import math
from copy import deepcopy

import numpy as np
import pytest
from drives import calculated, columns_of, load, random_drive

import triboreport
from triboreport.common.errors import InputError

SEEDS = [(1, 2), (2, 3), (3, 4), (4, 5)]
REACTIONS = ("support_force_x", "support_force_y", "support_force_z")


def by_hand(tables):
    """Return each shaft's signed speed in rpm, and each gear's force and couple on its shaft."""
    loads = {row["name"]: row for row in tables["loads"]}
    speeds, powers, acting = {"S0": 1200.0}, {}, {}
    for mesh in tables["meshes"]:
        number = mesh["name"].split()[1]
        teeth = {mesh["mesh_pinion"]: mesh["meshes.pinion_teeth"]}
        teeth[mesh["mesh_wheel"]] = mesh["meshes.wheel_teeth"]
        driver = loads[f"Driver {number}"]["load_shaft"]
        speeds[f"S{number}"] = (
            -speeds[driver] * teeth[f"Driver {number}"] / teeth[f"Driven {number}"]
        )
    for mesh in reversed(tables["meshes"]):
        number = mesh["name"].split()[1]
        taken = [
            powers.get(name, 1e6 * row.get("load_power", 0))
            for name, row in loads.items()
            if row["load_shaft"] == f"S{number}"
        ]
        powers[f"Driven {number}"] = -sum(taken)
        powers[f"Driver {number}"] = sum(taken) / mesh["mesh_efficiency"]
        helix = math.radians(mesh["meshes.helix_angle"]) * (
            1 if mesh["pinion_hand"] == "right" else -1
        )
        for gear, turn, hand in (("pinion", 0, 1), ("wheel", 180, -1)):
            name = mesh[f"mesh_{gear}"]
            radius = 3 * mesh[f"meshes.{gear}_teeth"] / math.cos(helix) / 2
            torque = powers[name] / (speeds[loads[name]["load_shaft"]] * math.pi / 30)
            angle, force = math.radians(mesh["mesh_direction"] + turn), torque / radius
            radial = np.array([0, math.cos(angle), math.sin(angle)])
            total = force * np.cross([1, 0, 0], radial) - [force * math.tan(hand * helix), 0, 0]
            total -= abs(force) * math.tan(math.radians(20)) / math.cos(helix) * radial
            acting[name] = total, np.cross(radius * radial, total) / 1000
    return speeds, acting


@pytest.mark.parametrize(("seed", "count"), SEEDS)
@pytest.mark.slow
def test_each_shaft_equals_the_same_shaft_alone_with_its_forces_typed(seed, count):
    tables = random_drive(seed, count)
    whole = columns_of(calculated(tables, gravity="horizontal"))
    speeds, acting = by_hand(tables)
    assert 60 * whole["shaft_speed"] == pytest.approx([abs(speed) for speed in speeds.values()])
    for number, (shaft, speed) in enumerate(speeds.items()):
        alone = {}
        for table in ("segments", "supports", "loads"):
            key = f"{table[:-1]}_shaft"
            alone[table] = [row for row in deepcopy(tables[table]) if row.pop(key) == shaft]
        for row in alone["loads"]:
            if row["name"] in acting:
                force, couple = acting[row["name"]]
                row |= dict(
                    zip(["load_force_x", "load_force_y", "load_force_z"], force, strict=True)
                )
                row |= dict(
                    zip(["load_torque", "load_moment_y", "load_moment_z"], couple, strict=True)
                )
                row["load_kind"] = "force"
        singles = {"rotation_speed": f"{abs(speed)!r} rpm", "gravity": "horizontal"}
        singles["rotation_sense"] = "positive" if speed > 0 else "negative"
        own = columns_of(calculated(alone, ["whole-shaft", "rolling-bearing"], **singles))
        for name in (*REACTIONS, "support_life"):
            rows = slice(2 * number, 2 * number + 2)
            assert whole[name][rows] == pytest.approx(own[name], rel=1e-8, abs=1e-6), name


@pytest.mark.parametrize(("seed", "count"), SEEDS)
def test_the_motor_gives_what_the_ends_take_and_the_meshes_lose(seed, count):
    tables = random_drive(seed, count)
    found, (speeds, _) = columns_of(calculated(tables)), by_hand(tables)
    powers = {}
    for row, torque in zip(tables["loads"], found["load_torque"], strict=True):
        powers[row["name"]] = torque * speeds[row["load_shaft"]] * math.pi / 30 / 1e6
    lost = 0
    for mesh in tables["meshes"]:
        lost -= powers[mesh["name"].replace("Mesh", "Driver")] * (1 - mesh["mesh_efficiency"])
    taken = -sum(row.get("load_power", 0) for row in tables["loads"])
    assert powers["Motor"] == pytest.approx(taken + lost)
    assert found["shaft_power"][0] / 1e6 == pytest.approx(taken + lost)


@pytest.mark.parametrize(("seed", "count"), SEEDS[:2])
@pytest.mark.slow
def test_any_load_may_take_the_balance_or_none(seed, count):
    tables = random_drive(seed, count)
    torques = columns_of(calculated(tables))["load_torque"]
    tables["loads"][0]["load_torque"] = torques[0] / 1000
    assert columns_of(calculated(tables))["load_torque"] == pytest.approx(torques)
    del tables["loads"][-1]["load_power"]
    assert columns_of(calculated(tables))["load_torque"] == pytest.approx(torques)


@pytest.mark.parametrize(("seed", "count"), SEEDS[:3])
def test_turning_the_whole_drive_about_x_changes_no_resultant(seed, count):
    tables = random_drive(seed, count)
    before = columns_of(calculated(tables, gravity="none"))
    for mesh in tables["meshes"]:
        mesh["mesh_direction"] += 77
    after = columns_of(calculated(tables, gravity="none"))
    for name in ("support_force_x", "support_life", "mesh_shaft_slope", "machine_reliability"):
        assert after[name] == pytest.approx(before[name], rel=1e-8), name
    radial = [
        np.hypot(each["support_force_y"], each["support_force_z"]) for each in (after, before)
    ]
    assert radial[0] == pytest.approx(radial[1], rel=1e-8)
    assert after["support_force_y"] != pytest.approx(before["support_force_y"], rel=1e-3)


def row(tables, name):
    return next(each for rows in tables.values() for each in rows if each.get("name") == name)


def close_a_loop(tables):
    tables["loads"] += [load("One", 0, 100, "gear"), load("Other", 1, 100, "gear")]
    tables["meshes"].append(
        tables["meshes"][0] | {"name": "Second", "mesh_pinion": "One", "mesh_wheel": "Other"}
    )


def leave_a_shaft_apart(tables):
    for table in ("segments", "supports"):
        key = f"{table[:-1]}_shaft"
        own = [each for each in tables[table] if each[key] == "S0"]
        tables[table] += [each | {key: "S2"} for each in own]
    tables["loads"].append(load("Weight", 2, 100, "force", load_force_y=100))


MISTAKES = {
    "no row “Drivn 1”.*Did you mean Driven 1": lambda t: t["meshes"][0].update(
        mesh_wheel="Drivn 1"
    ),
    "no row “S7”": lambda t: row(t, "End 1").update(load_shaft="S7"),
    "“Motor” is no gear": lambda t: t["meshes"][0].update(mesh_pinion="Motor"),
    "Both gears of “Mesh 1” sit on": lambda t: row(t, "Driven 1").update(load_shaft="S0"),
    "stands in another mesh too": lambda t: t["meshes"].append(t["meshes"][0] | {"name": "Again"}),
    "closes a loop": close_a_loop,
    "No chain of meshes leads .* to “S2”": leave_a_shaft_apart,
    "power would flow towards the first shaft": lambda t: row(t, "End 1").update(load_power=2),
    "only one load of the drive": lambda t: row(t, "End 1").pop("load_power"),
    "torque of “Driver 1” follows from its mesh": lambda t: row(t, "Driver 1").update(
        load_torque=5
    ),
    "load_diameter. of “Driver 1” is computed": lambda t: row(t, "Driver 1").update(
        load_diameter=80
    ),
    "The torques do not balance": lambda t: row(t, "Motor").update(load_power=50),
    "pinion_hand. is needed in the row “Mesh 1”": lambda t: t["meshes"][0].pop("pinion_hand"),
    "“S1” has no row in the table “Supports”": lambda t: t.update(supports=t["supports"][:2]),
}


@pytest.mark.parametrize("words", MISTAKES)
def test_a_mistake_is_refused_with_its_cause(words):
    tables = random_drive(1, 2)
    MISTAKES[words](tables)
    with pytest.raises(InputError, match=words):
        calculated(tables)


def test_more_than_twenty_shafts_are_refused():
    with pytest.raises(InputError, match="has 21 rows, and at most 20"):
        calculated(random_drive(1, 21))


TEETH = {
    "face_width": "40 mm",
    "application_factor": 1.25,
    "accuracy_grade": 6,
    "oil_grade": 220,
    "flank_roughness": "4 µm",
    "root_roughness": "16 µm",
    "pinion_steel": "case-hardened",
    "wheel_steel": "case-hardened",
}


def meshes_of(record):
    return [case["rows"]["meshes"] for case in record.to_dict()["cases"]]


@pytest.mark.slow
def test_unloaded_teeth_hold_also_beside_a_loaded_case():
    powers = {"load_power[End 1]": (np.array([-3, 0, -2]), "kW"), "gravity": "none"}
    record = calculated(random_drive(1, 2), ["drive", "gear-pair"], **TEETH, **powers)
    ran = ["gear-pair" in mesh["methods"] for (mesh,) in meshes_of(record)]
    assert (ran, record.verdict) == ([True, False, True], "pass")


def test_an_idler_bends_both_ways():
    tables = random_drive(5, 3)
    tables["loads"] = [each for each in tables["loads"] if each["name"] != "End 1"]
    place = {"load_shaft": "S1", "load_position": row(tables, "Driven 1")["load_position"]}
    row(tables, "Driver 2").update(place)
    (meshes,) = meshes_of(calculated(tables, ["drive", "gear-pair"], **TEETH))
    factors = {}
    for typed, mesh in zip(tables["meshes"], meshes, strict=True):
        for gear in ("pinion", "wheel"):
            factors[typed[f"mesh_{gear}"]] = mesh["values"][f"{gear}_reversal_factor"]["value"]
    assert factors == {"Driver 1": 1, "Driven 1": 0.7, "Driver 2": 0.7, "Driven 2": 1}


def test_teeth_are_not_assessed_without_their_method():
    (case,) = calculated(random_drive(1, 2)).to_dict()["cases"]
    assert case["rows"]["meshes"][0]["not_assessed"] == ["pitting", "tooth-breakage"]


def test_typed_cells_of_columns_that_the_drive_gathers_stand_beside_the_computed_ones():
    tables = random_drive(1)
    computed = columns_of(calculated(tables))
    tables["loads"][1] |= {"load_slope_y": 1e-4, "load_slope_z": 2e-4}
    typed = columns_of(calculated(tables))
    for name, value in (("load_slope_y", 1e-4), ("load_slope_z", 2e-4)):
        assert typed[name][1] == value
        assert typed[name][2] == computed[name][2]


def test_a_lone_shaft_without_segments_is_not_asked_for_a_column_of_drives():
    supports = {"support_position": ([0, 100], "mm"), "support_kind": ["ball", "ball"]}
    with pytest.raises(InputError, match="segment_length") as refusal:
        triboreport.calculate(supports | {"material": "C45"}, ["whole-shaft"])
    assert "_shaft" not in str(refusal.value)
