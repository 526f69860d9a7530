"""A workbook with some cells changed, and all else kept."""

import math
from collections.abc import Mapping
from contextlib import suppress
from pathlib import PurePath

from triboreport.common.errors import InputError, input_error
from triboreport.common.files import File
from triboreport.workbook.editing import in_place, rewriting
from triboreport.workbook.editing.cells import EditableCell, editable_cells, number_and_unit
from triboreport.workbook.formats import is_xlsx, read_sheets
from triboreport.workbook.numerals import split_number, unambiguous
from triboreport.workbook.problem_log import placed
from triboreport.workbook.sheet import MAX_TEXT_LENGTH, Cell, Percent, Sheet, position, visible
from triboreport.workbook.values import in_base_units

__all__ = ["EditableCell", "editable_cells", "with_values"]


def with_values(file: File, changes: Mapping[str, str]) -> File:
    """`changes` gives the text to type into each cell, such as `{"Inputs!B2": "420"}`.

    A bare number keeps the unit that its cell has of its own. An .xls or .ods becomes an .xlsx.
    """
    if not changes:
        return file
    sheets = read_sheets(file)
    changed: list[tuple[Sheet, int, int]] = []
    for address, text in changes.items():
        sheet, row, column = _locate(address, sheets)
        with placed(address):
            sheet.put(row, column, _typed_over(sheet.cell(row, column), text))
        changed.append((sheet, row, column))
    if is_xlsx(file):
        return File(file.name, in_place.edit(file.content, sheets, changed))
    if sheets[0].separator:
        return File(file.name, rewriting.as_text(sheets[0]))
    if any(sheet.loses_formulas for sheet in sheets):
        raise input_error("workbook.formulas_would_be_lost", file.name)
    return File(f"{PurePath(file.name).stem}.xlsx", rewriting.as_xlsx(sheets))


def _locate(address: str, sheets: list[Sheet]) -> tuple[Sheet, int, int]:
    name, _, reference = address.rpartition("!")
    with suppress(ValueError, StopIteration):
        return next(sheet for sheet in sheets if sheet.name == name), *position(reference)
    raise input_error("workbook.no_such_cell", address[:100])


def _typed_over(old: Cell, text: str) -> Cell:
    text = visible(text).strip()[:MAX_TEXT_LENGTH]
    try:
        typed, unit = split_number(text)
    except InputError as error:
        # The file's habits must not settle what someone else has typed.
        if error.problems[0].message.key == "workbook.ambiguous_number":
            raise
        return text
    if not math.isfinite(number := float(typed)):
        return text
    if isinstance(old, Percent) and unit in ("", "%"):
        return Percent(in_base_units(number, 0.01))
    if isinstance(old, str) and not unit:
        unit = number_and_unit(old)[1]
    return f"{unambiguous(typed)} {unit}" if unit else number
