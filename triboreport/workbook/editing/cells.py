"""The cells that hold values: finding them, showing them, and typing into them."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from triboreport.common.errors import InputError, input_error
from triboreport.common.files import File
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.numerals import plain_spelling, split_number, with_clear_point
from triboreport.workbook.reader import read_leniently
from triboreport.workbook.series import Series
from triboreport.workbook.sheet import (
    MAX_TEXT_LENGTH,
    Cell,
    NumberWithUnit,
    Percent,
    Sheet,
    position,
    text_of,
    visible,
)
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.values import in_base_units


@dataclass(frozen=True)
class EditableCell:
    name: str
    """The quantity."""
    cell: str
    """Its own, also where that is empty."""
    text: str
    unit: str
    """The one in which a bare number typed here will be read."""
    row: str = ""
    """The name or number of a table's row; empty for a value of the case."""
    inherits: "EditableCell | None" = None
    """What the cell falls back on when it is empty."""


def editable_cells(
    file: File, book: Rulebook, methods: Sequence[str], case: int = 0
) -> tuple[list[EditableCell], int]:
    """Return the cells of one case and of all tables, and the number of cases."""
    builder, _ = read_leniently(file, book, methods, None)
    found: list[EditableCell] = []
    for series in builder.series:
        found += _cells_of(series, case)
    return found, builder.cases.count if builder.cases else 1


def locate(address: str, sheets: list[Sheet]) -> tuple[Sheet, int, int]:
    """Return the sheet, row and column of an address such as `Inputs!B2`."""
    name, _, reference = address.rpartition("!")
    with suppress(ValueError, StopIteration):
        return next(sheet for sheet in sheets if sheet.name == name), *position(reference)
    raise input_error("workbook.no_such_cell", address[:100])


def position_of(address: str) -> tuple[str, int, int]:
    """Return the sheet's name, the row and the column of an address that a reader has made."""
    name, _, reference = address.rpartition("!")
    return name, *position(reference)


def typed_over(old: Cell, text: str) -> Cell:
    """Return what a cell holds once a text is typed into it. A bare number keeps the old unit."""
    text = visible(text).strip()[:MAX_TEXT_LENGTH]
    try:
        typed, unit = split_number(text)
    except InputError as error:
        # The file's habits must not settle what someone else has typed.
        if error.problems[0].message.key == "workbook.ambiguous_number":
            raise
        return text
    number = float(typed)
    if not math.isfinite(number):
        return text
    if isinstance(old, Percent) and unit in ("", "%"):
        return Percent(in_base_units(number, 0.01))
    if isinstance(old, NumberWithUnit) and unit in ("", old.unit):
        return NumberWithUnit(number, old.unit)
    if isinstance(old, str) and not unit:
        unit = number_and_unit(old)[1]
    return f"{with_clear_point(typed)} {unit}" if unit else number


def number_and_unit(cell: Cell) -> tuple[str, str]:
    """Return both as typed; the whole text and no unit if it is no number with a unit."""
    text = text_of(cell)
    with suppress(InputError):
        _, unit = split_number(text, lambda: "," if "," in text else ".")
        if unit:
            ends = range(1, len(text))
            end = next((at for at in ends if plain_spelling(text[at:]) == unit), len(text))
            return text[:end].strip(), text[end:].strip()
    return text, ""


def _cells_of(series: Series, case: int) -> Iterator[EditableCell]:
    for index, row in enumerate(series.row_names):
        yield replace(_editable(series, index), row=row)
    if not series.row_names:
        index = case % len(series.cells)
        editable = _editable(series, index)
        if series.own_cells and editable.cell != series.own_cells[series.first_case]:
            first = _editable(series, series.first_case)
            if first.unit != editable.unit:
                first = replace(
                    first, text=f"{first.text} {first.unit}".strip(), unit=editable.unit
                )
            editable = replace(editable, inherits=first)
        yield editable


def _editable(series: Series, index: int) -> EditableCell:
    origin = series.origin(index)
    text, unit = number_and_unit("" if origin.inherited else series.cells[index])
    cell = series.own_cells[index] if series.own_cells else origin.cell or ""
    return EditableCell(
        series.name, cell, text, unit or ("" if is_no_unit(series.unit) else series.unit)
    )
