"""Drives as mappings: the illustrative reducer, and seeded random ones."""

import numpy as np

import triboreport
from triboreport.api.calculate import calculation_of

SHARED = {"material": "C45", "service_time": "20000 h", "rotation_speed": "1200 rpm"}
UNITS = {
    **dict.fromkeys(["segment_length", "segment_diameter", "support_position"], "mm"),
    **dict.fromkeys(["load_position", "load_diameter", "meshes.normal_module"], "mm"),
    **dict.fromkeys(["load_angle", "mesh_direction", "meshes.helix_angle"], "deg"),
    **{"support_rating": "kN", "load_power": "kW", "load_torque": "N*m", "load_mass": "kg"},
    **dict.fromkeys(["load_slope_y", "load_slope_z"], "rad"),
    **{"duty_speed": "rpm", "load_force_x": "N", "load_force_y": "N", "load_force_z": "N"},
    **{"load_moment_y": "N*m", "load_moment_z": "N*m", "supports.static_load_rating": "kN"},
}


def random_drive(seed, count=3):
    """Return tables, as lists of rows, of a tree of shafts. Each end takes power off."""
    random = np.random.default_rng(seed)
    tables = {"segments": [], "supports": [], "loads": [], "meshes": []}
    drivers = {}
    for shaft in range(count):
        name = f"S{shaft}"
        for length in (60, 200, 80):
            diameter = int(random.integers(35, 50))
            tables["segments"].append(
                {"segment_shaft": name, "segment_length": length, "segment_diameter": diameter}
            )
        for role, position in (("locating", 20), ("floating", 280)):
            row = {"support_shaft": name, "support_position": position, "support_kind": "ball"}
            row |= {"support_role": role, "support_rating": 60, "supports.static_load_rating": 40}
            tables["supports"].append(row | {"name": f"{name} {role}"})
        if shaft:
            drivers[shaft] = int(random.integers(shaft))
    tables["loads"].append(load("Motor", 0, 330, "coupling"))
    for shaft, driver in drivers.items():
        gears = [
            load(f"{end} {shaft}", on, float(random.uniform(70, 250)), "gear")
            for end, on in (("Driver", driver), ("Driven", shaft))
        ]
        tables["loads"] += gears
        pinion, wheel = gears if random.random() < 0.7 else gears[::-1]
        tables["meshes"].append(
            {
                "name": f"Mesh {shaft}",
                "mesh_pinion": pinion["name"],
                "mesh_wheel": wheel["name"],
                "mesh_direction": float(random.uniform(-180, 180)),
                "pinion_hand": str(random.choice(["left", "right"])),
                "mesh_efficiency": float(random.uniform(0.95, 1)),
                "meshes.pinion_teeth": int(random.integers(24, 30)),
                "meshes.wheel_teeth": int(random.integers(40, 70)),
                "meshes.normal_module": 3,
                "meshes.helix_angle": float(random.uniform(5, 20)),
            }
        )
        if shaft not in drivers.values():
            power = -float(random.uniform(1, 5))
            tables["loads"].append(load(f"End {shaft}", shaft, 330, "coupling", load_power=power))
    return tables


def load(name, shaft, position, kind, **more):
    row = {"name": name, "load_shaft": f"S{shaft}", "load_position": position, "load_kind": kind}
    return row | more


def as_mapping(tables, **singles):
    mapping = SHARED | singles
    for table, rows in tables.items():
        for column in dict.fromkeys(key for row in rows for key in row):
            cells = [row.get(column) for row in rows]
            if column == "name":
                mapping[table] = cells
            elif column in UNITS:
                mapping[column] = np.array(cells, float), UNITS[column]
            else:
                mapping[column] = cells
    return mapping


def calculated(tables, methods=("drive", "rolling-bearing"), **singles):
    return triboreport.calculate(as_mapping(tables, **singles), methods)


def columns_of(record):
    """Return the first case's outermost values in base units, each as a flat array."""
    (group,) = calculation_of(record).groups
    return {name: values[..., 0] for name, values in group.values.items()}
