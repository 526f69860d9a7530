"""Whole shafts: `calculate` with its record, and the web page's answer to an edit."""

import json
from functools import partial
from itertools import count

from measuring import GEAR_SHAFT, SHAFT_BEARING, Ratio, in_turn, seconds, write_workbook

import triboreport
from triboreport.rulebook.load import load_rules
from triboreport.web.app import create_app

SEGMENTS, LOADS, SEGMENT_LENGTH = 50, 20, 20


def record_of(workbook):
    return triboreport.calculate(workbook).to_dict()


def long_shaft(path, methods):
    """Write a shaft with 50 segments, 20 gears and 50 sections, and return the path."""
    length = SEGMENTS * SEGMENT_LENGTH
    rows = [["Methods", " ".join(methods)], ["Name", "Value", "Unit"], ["material", "C45"]]
    rows += [["roughness", 6.3, "um"], ["rotation_speed", 960, "rpm"], ["safety_factor", 1.5]]
    rows += [["service_time", 10_000, "h"], ["target_reliability", 0.99]]
    rows += [["strength_variation", 0.125], ["stress_variation", 0.2]]

    rows += [[], ["Segment", "segment_length [mm]", "segment_diameter [mm]"]]
    for index in range(SEGMENTS):
        rows.append([f"Segment {index + 1}", SEGMENT_LENGTH, 60 + 6 * (index % 2)])

    columns = ["support_position [mm]", "support_kind", "support_role", "support_rating [kN]"]
    rows += [[], ["Support", *columns], ["A", 110, "ball", "locating", 60]]
    rows.append(["B", length - 110, "roller", "floating", 90])

    columns = ["load_position [mm]", "load_kind", "load_torque [N*m]", "load_diameter [mm]"]
    rows += [[], ["Load", *columns, "load_angle [deg]", "load_mass [kg]"]]
    positions = [10 + 50 * index + 5 * (index % 2) for index in range(LOADS)]
    for index, position in enumerate(positions):
        torque = 200 * (-1) ** index
        rows.append([f"Gear {index + 1}", position, "gear", torque, 180, 37 * index % 360, 2])

    rows += [[], ["Section", "section_position [mm]", "section_notch", "section_radius [mm]"]]
    for index, position in enumerate(positions):
        rows.append([f"Keyway {index + 1}", position, "keyway"])
    for index in range(10, 40):
        rows.append([f"Shoulder {index}", index * SEGMENT_LENGTH, "shoulder", 2])
    return write_workbook(path, rows)


def calculations(folder):
    methods = record_of(GEAR_SHAFT)["methods"]
    workbooks = SHAFT_BEARING, GEAR_SHAFT, long_shaft(folder / "long-shaft.xlsx", methods)
    timers = [partial(seconds, record_of, workbook) for workbook in workbooks]
    plain, gear, long = in_turn(31, *timers)
    yield Ratio(
        "`calculate` on gear-shaft, record included, against shaft-bearing", gear, plain, "s", 3
    )
    yield Ratio("50 segments, 20 loads and 50 sections, against gear-shaft", long, gear, "s", 15)


def edits(_folder):
    client = create_app(load_rules()).test_client()
    gear = client.get(f"/api/draft/examples/{GEAR_SHAFT.name}").json["draft"]
    plain = client.get(f"/api/draft/examples/{SHAFT_BEARING.name}").json["draft"]
    diameters = count(3601)  # each edit is new, so that no cache can answer it

    def answer(draft):
        diameter = str(next(diameters) / 100)
        if draft is gear:
            draft["tables"]["segments"]["rows"][4]["cells"]["segment_diameter"] = diameter
        else:
            draft["inputs"]["shaft_diameter"]["values"][0] = diameter
        found = client.post("/api/draft/check", data={"order": json.dumps({"draft": draft})}).json
        assert found["verdict"] and found["pictures"]

    times = in_turn(15, partial(seconds, answer, gear), partial(seconds, answer, plain))
    yield Ratio("The page's answer to an edit of gear-shaft, against shaft-bearing", *times, "s", 2)
