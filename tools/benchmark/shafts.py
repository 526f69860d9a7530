"""Whole shafts: the cost of many sections and many cases, and the page's answer to an edit."""

import json
from functools import partial
from itertools import count

import numpy as np
import openpyxl
from measuring import (
    GEAR_SHAFT,
    SHAFT_BEARING,
    Ratio,
    in_turn,
    measure_command,
    run_command,
    seconds,
    write_workbook,
)

import triboreport
from triboreport.rulebook.load import load_rules
from triboreport.web.app import create_app

METHODS = "whole-shaft shaft din743 probabilistic rolling-bearing"
SEGMENTS, LOADS, SEGMENT_LENGTH = 50, 20, 20


def record_of(workbook):
    return triboreport.calculate(workbook).to_dict()


def long_shaft(folder, cases=1):
    """Write a shaft with 50 segments, 20 gears and 50 sections, and return the path.

    Its cases differ in the diameter of a gear, and so in every reaction, moment and stress.
    """
    length = SEGMENTS * SEGMENT_LENGTH
    rows = [["Methods", METHODS], ["Name", "Unit", *(f"Case {n + 1}" for n in range(cases))]]
    rows += [["material", None, "C45"], ["roughness", "um", 6.3], ["rotation_speed", "rpm", 960]]
    rows += [["safety_factor", None, 1.5], ["service_time", "h", 10_000]]
    rows += [["strength_variation", None, 0.125], ["stress_variation", None, 0.2]]
    rows += [["target_reliability", None, 0.99]]
    rows += [["load_diameter[1]", "mm", *np.linspace(180, 120, cases).tolist()]]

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
    return write_workbook(folder / f"long-shaft-{cases}.xlsx", rows)


def gear_shaft(folder, cases):
    """Write the example with a roughness for each of so many cases, and return the path."""
    book = openpyxl.load_workbook(GEAR_SHAFT)
    for row in book.active:
        for cell in row:
            if cell.value == "roughness":
                book.active.cell(cell.row, cell.column + 1).value = None
    sheet = book.create_sheet("Cases")
    sheet.append(["Name", "Unit", *(f"Case {n + 1}" for n in range(cases))])
    sheet.append(["roughness", "um", *np.linspace(3, 12, cases).tolist()])
    book.save(folder / f"gear-shaft-{cases}.xlsx")
    return folder / f"gear-shaft-{cases}.xlsx"


def many_sections(folder):
    timers = [partial(seconds, record_of, each) for each in (long_shaft(folder), GEAR_SHAFT)]
    title = "`calculate` on 50 segments, 20 loads and 50 sections, against gear-shaft"
    yield Ratio(title, *in_turn(7, *timers), "s", 15)


def many_cases(folder):
    few, _ = measure_command(run_command(long_shaft(folder, 25), folder, "html,json"))
    many, peak = measure_command(run_command(long_shaft(folder, 250), folder, "html,json"))
    yield Ratio("50 sections in 250 cases to HTML and JSON, against 25 cases", many, few, "s", 12)
    yield Ratio("Its peak of memory, against 1 GB", peak, 1000, "MB", 1)


def excel_export(folder):
    workbooks = {"gear-shaft": gear_shaft(folder, 24), "50 sections": long_shaft(folder, 24)}
    for name, workbook in workbooks.items():
        taken, peak = measure_command(run_command(workbook, folder, "xlsx"))
        title = f"Peak of memory of {name} in 24 cases to Excel ({taken:.0f} s), against 1 GB"
        yield Ratio(title, peak, 1000, "MB", 1)


def edits(_folder):
    client = create_app(load_rules()).test_client()
    gear, plain, reducer = (
        client.get(f"/api/draft/examples/{name}").json["draft"]
        for name in (GEAR_SHAFT.name, SHAFT_BEARING.name, "reducer.xlsx")
    )
    diameters = count(3601)  # each edit is new, so that no cache can answer it

    def answer(draft):
        diameter = str(next(diameters) / 100)
        if draft is plain:
            draft["inputs"]["shaft_diameter"]["values"][0] = diameter
        else:
            row = draft["tables"]["segments"]["rows"][4 if draft is gear else 2]
            row["cells"]["segment_diameter"] = diameter
        order = json.dumps({"draft": draft, "part": "Input"})
        found = client.post("/api/draft/check", data={"order": order}).json
        assert found["verdict"] and found["pictures"]

    times = in_turn(15, partial(seconds, answer, gear), partial(seconds, answer, plain))
    yield Ratio("The page's answer to an edit of gear-shaft, against shaft-bearing", *times, "s")
    times = in_turn(15, partial(seconds, answer, reducer), partial(seconds, answer, gear))
    yield Ratio(
        "Its answer to an edit of the reducer with its duty, against gear-shaft", *times, "s"
    )
