"""Changes some cells of a workbook and keeps all else."""

from collections.abc import Collection, Mapping
from pathlib import PurePath

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.files import File
from triboreport.workbook.editing import in_place, rewriting
from triboreport.workbook.editing.cells import EditableCell, editable_cells, locate, typed_over
from triboreport.workbook.editing.formulas import Position
from triboreport.workbook.formats import is_xlsx, read_sheets
from triboreport.workbook.problem_log import default_place
from triboreport.workbook.sheet import Cell, Sheet

__all__ = ["EditableCell", "editable_cells", "put_cells", "with_cells", "with_values"]


def with_values(file: File, changes: Mapping[str, str]) -> File:
    """Return the file with a text typed into each cell, such as `{"Inputs!B2": "420"}`.

    A bare number keeps the unit that its cell has of its own. An .xls or .ods becomes an .xlsx.
    """
    if not changes:
        return file
    sheets = read_sheets(file)
    cells = {}
    for address, text in changes.items():
        sheet, row, column = locate(address, sheets)
        with default_place(address):
            cells[address] = typed_over(sheet.cell(row, column), text)
    return with_cells(file, sheets, cells)


def put_cells(sheets: list[Sheet], cells: Mapping[str, Cell]) -> list[Position]:
    """Put cells into the sheets by address, and return their positions."""
    changed = []
    for address, cell in cells.items():
        sheet, row, column = locate(address, sheets)
        sheet.put(row, column, cell)
        sheet.notices.pop((row, column), None)
        changed.append((sheet.name, row, column))
    return changed


def with_cells(
    file: File, sheets: list[Sheet], cells: Mapping[str, Cell], labels: Collection[Position] = ()
) -> File:
    """Return the file with these cells by address. Its `sheets` are brought up to date too.

    `labels` are those of the cells that hold no value.
    """
    changed = put_cells(sheets, cells)
    if is_xlsx(file):
        return File(file.name, in_place.edit(file.content, sheets, changed, labels))
    if sheets[0].separator:
        return File(file.name, rewriting.as_text(sheets[0]))
    if any(sheet.formulas for sheet in sheets):
        raise input_error("workbook.formulas_would_be_lost", file.name)
    _refuse_losing_looks(sheets)
    return File(f"{PurePath(file.name).stem}.xlsx", rewriting.as_xlsx(sheets))


def _refuse_losing_looks(sheets: list[Sheet]) -> None:
    """Written anew, a cell that is struck through would be read as a plain one."""
    for sheet in sheets:
        for position, notices in sheet.notices.items():
            for notice in notices:
                if notice.refuses:
                    raise InputError([Problem(notice.message, sheet.address(*position))])
