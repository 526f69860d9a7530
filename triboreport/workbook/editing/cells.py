"""The cells of a workbook that hold values, as an editor shows them."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.numerals import split_number, with_carets
from triboreport.workbook.reader import gather
from triboreport.workbook.series import Series
from triboreport.workbook.sheet import Cell, text_of
from triboreport.workbook.spellings import is_no_unit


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
    """The cells of one case and of all tables, whatever stands in them, and the number of cases."""
    gathering, _ = gather(file, book, methods, None)
    found = [slot for series in gathering.series for slot in _slots_of(series, case)]
    return found, gathering.cases.count if gathering.cases else 1


def number_and_unit(cell: Cell) -> tuple[str, str]:
    """Both as typed; the whole text and no unit if it is no number with a unit."""
    text = text_of(cell)
    with suppress(InputError):
        if unit := split_number(text, lambda: "," if "," in text else ".")[1]:
            ends = range(1, len(text))
            end = next((at for at in ends if with_carets(text[at:]) == unit), len(text))
            return text[:end].strip(), text[end:].strip()
    return text, ""


def _slots_of(series: Series, case: int) -> Iterator[EditableCell]:
    for index, row in enumerate(series.row_names):
        yield replace(_slot(series, index), row=row)
    if not series.row_names:
        index = case % len(series.cells)
        slot = _slot(series, index)
        if series.own_cells and slot.cell != series.own_cells[series.first_case]:
            first = _slot(series, series.first_case)
            if first.unit != slot.unit:
                first = replace(first, text=f"{first.text} {first.unit}".strip(), unit=slot.unit)
            slot = replace(slot, inherits=first)
        yield slot


def _slot(series: Series, index: int) -> EditableCell:
    origin = series.origin(index)
    text, unit = number_and_unit("" if origin.inherited else series.cells[index])
    cell = series.own_cells[index] if series.own_cells else origin.cell or ""
    return EditableCell(
        series.name, cell, text, unit or ("" if is_no_unit(series.unit) else series.unit)
    )
