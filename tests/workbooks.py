"""Small workbooks made in memory, and what the reader makes of them."""

import io
from functools import cache

import openpyxl
import pytest

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.rulebook.load import load_rules
from triboreport.workbook import read_inputs

HEADER = ["Name", "Value", "Unit"]
ROWS = [
    ["bending_moment", 420, "N*m"],
    ["shaft_diameter", 36, "mm"],
    ["endurance_limit", 250, "MPa"],
    ["safety_factor", 1.5, None],
]
CLEAN = {
    "bending_moment": [420000],
    "shaft_diameter": [36],
    "endurance_limit": [250],
    "safety_factor": [1.5],
}


@cache
def book():
    return load_rules(None)


def xlsx(rows, dress=None, **other_sheets):
    # `dress` is called with the first sheet, to format it.
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, its_rows in {"Inputs": rows, **other_sheets}.items():
        sheet = workbook.create_sheet(name)
        for row in its_rows:
            sheet.append(row)
    if dress:
        dress(workbook["Inputs"])
    return saved(workbook)


def saved(workbook, name="book.xlsx"):
    output = io.BytesIO()
    workbook.save(output)
    return File(name, output.getvalue())


def with_row(*row):
    """Return the clean table, with this row in the place of its namesake or else at the end."""
    rows = [list(row) if each[0] == row[0] else each for each in ROWS]
    return [HEADER, *rows, *([] if list(row) in rows else [list(row)])]


def read(source, methods=("fatigue",), settings=None, language=None):
    source = xlsx(source) if isinstance(source, list) else source
    return read_inputs(source, book(), methods, settings or {}, language)


def values(source, **options):
    inputs = read(source, **options)
    return {name: given.values.ravel().tolist() for name, given in inputs.given.items()}


def problems(source, **options):
    """Return the place and the English text of each problem, which must print in every language."""
    with pytest.raises(InputError) as raised:
        read(source, **options)
    return [(each.place, each.message.texts()["en"]) for each in raised.value.problems]


def problem(source, **options):
    (only,) = problems(source, **options)
    return only


def warnings(source, **options):
    return [(each.place, each.message.texts()["en"]) for each in read(source, **options).warnings]
