"""A small whole shaft as plain sheets, any of which a test may replace."""

import csv
import io

import openpyxl
from workbooks import HEADER, saved, values

from triboreport.common.files import File

INPUTS = [
    HEADER,
    ["Methods", "whole-shaft, shaft", None],
    ["material", "C45", None],
    ["torque_ratio", 0, "-"],
    ["roughness", 6.3, "µm"],
    ["safety_factor", 1.5, None],
    ["rotation_speed", 960, "rpm"],
]
SEGMENTS = [
    ["Step", "segment_length [mm]", "segment_diameter [mm]"],
    ["a", 50, 35],
    ["b", 200, 40],
    ["c", 50, 35],
]
SUPPORTS = [
    ["Support", "support_position [mm]", "support_kind", "support_role"],
    ["A", 20, "ball", "locating"],
    ["B", 280, "ball", "floating"],
]
LOADS = [
    ["Load", "load_position [mm]", "load_kind", "load_force_y [N]"],
    ["P", 150, "force", -4000],
]
SECTIONS = [
    ["Section", "section_position [mm]", "section_notch", "section_radius [mm]"],
    ["Shoulder", 50, "shoulder", 1.5],
    ["Middle", 150, "smooth"],
]


def shaft(dress=None, **replaced):
    # `dress` holds by a sheet's name the function that formats it.
    sheets = {"Inputs": INPUTS, "Segments": SEGMENTS, "Supports": SUPPORTS}
    sheets |= {"Loads": LOADS, "Sections": SECTIONS}
    sheets |= {name.title(): rows for name, rows in replaced.items()}
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if name in (dress or {}):
            dress[name](sheet)
    return saved(workbook)


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return File("book.csv", text.getvalue().encode())


def column(file, name):
    """Return the values of one quantity, in base units, with the workbook's own methods."""
    return values(file, methods=())[name]
