"""Renews the saved results of the formulas that read changed cells. Called by `in_place.py`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from triboreport.common.errors import input_error
from triboreport.workbook.editing.arithmetic import work_out
from triboreport.workbook.sheet import Fault, Sheet, position

Position = tuple[str, int, int]
"""A sheet's name, a row and a column."""

_MAX_COMPARISONS = 5_000_000
_MAX_FILLED = 10_000
_UNKNOWN = "?"
_CORNER = r"\$?[A-Z]{1,3}\$?[1-9][0-9]{0,6}"
_REFERENCE = re.compile(
    rf"(?<![\w.])(?:(?P<sheet>'(?:[^']|'')+'|[\w.]+)!)?(?P<area>{_CORNER}(?::{_CORNER})?)(?![\w(])"
)
_HARMLESS = re.compile(r'"[^"]*"|(?<![\w.])(?!INDIRECT|OFFSET)[A-Z_][\w.]*\(|TRUE|FALSE|[0-9.]+E')


def _area(text: str) -> tuple[range, range]:
    corners = [position(corner) for corner in text.replace("$", "").split(":")]
    rows, columns = (range(min(each), max(each) + 1) for each in zip(*corners, strict=True))
    return rows, columns


def _sheet_of(reference: re.Match[str], own: str) -> str:
    return re.sub("^'|'$", "", reference["sheet"] or "").replace("''", "'") or own


@dataclass
class Formula:
    text: str
    fills: str
    """Its own cell, or the cells of an array."""

    @cached_property
    def references(self) -> list[re.Match[str]] | None:
        """None if it reads cells in a way that is not followed here, such as by a name."""
        rest = _HARMLESS.sub("", _REFERENCE.sub("", self.text))
        is_plain = self.text and not re.search(r"[^\W\d]|[:\[]", rest)
        return list(_REFERENCE.finditer(self.text)) if is_plain else None

    def reads(self, cell: Position, own_sheet: str) -> bool:
        if self.references is None:
            return True
        for reference in self.references:
            rows, columns = _area(reference["area"])
            is_there = _sheet_of(reference, own_sheet).lower() == cell[0].lower()
            if is_there and cell[1] in rows and cell[2] in columns:
                return True
        return False

    def filled_cells(self, own_sheet: str) -> Iterator[Position]:
        return ((own_sheet, row, column) for row, column in product(*_area(self.fills)))


def refreshed(
    formulas: Mapping[Position, Formula], changed: list[Position], sheets: Mapping[str, Sheet]
) -> dict[Position, float | None]:
    """Return the new result of each formula that rests on a changed cell; None if it is unknown.

    A cell left with no result is refused if it is an input, so nothing is stale in silence.
    """
    results: dict[Position, float | None] = dict.fromkeys(_stale_cells(formulas, changed))
    for name, row, column in results:
        sheets[name].put(row, column, Fault("unsaved", ""))
    unknown = [at for at in results if at in formulas]
    while unknown:
        for at in unknown:
            name, row, column = at
            result = results[at] = _result(formulas[at], name, sheets)
            if result is not None:
                sheets[name].put(row, column, result)
        still_unknown = [at for at in unknown if results[at] is None]
        if still_unknown == unknown:
            break
        unknown = still_unknown
    return results


def _stale_cells(formulas: Mapping[Position, Formula], changed: list[Position]) -> list[Position]:
    affected, fresh = list(changed), dict(formulas)
    for cell in affected:
        readers = [at for at, formula in fresh.items() if formula.reads(cell, at[0])]
        for at in readers:
            for filled in fresh.pop(at).filled_cells(at[0]):
                affected.append(filled)
                if len(affected) * len(formulas) > _MAX_COMPARISONS or len(affected) > _MAX_FILLED:
                    raise input_error("workbook.too_many_formulas")
    return affected[len(changed) :]


def _result(formula: Formula, own_sheet: str, sheets: Mapping[str, Sheet]) -> float | None:
    def numbers(reference: re.Match[str]) -> str:
        sheet = sheets.get(_sheet_of(reference, own_sheet))
        rows, columns = _area(reference["area"])
        if sheet is None or len(rows) * len(columns) > _MAX_FILLED:
            return _UNKNOWN
        cells = [sheet.cell(row, column) for row, column in product(rows, columns)]
        if ":" not in reference["area"]:
            return f"({float(cells[0])!r})" if isinstance(cells[0], float) else _UNKNOWN
        # A function of a range passes over texts and empty cells.
        if not all(isinstance(cell, str | float) for cell in cells):
            return _UNKNOWN
        return repr([float(cell) for cell in cells if isinstance(cell, float)])

    if ":" in formula.fills or formula.references is None:
        return None
    return work_out(_REFERENCE.sub(numbers, formula.text))
