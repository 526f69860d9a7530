"""Renews the saved results of the formulas that read changed cells."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from triboreport.common.errors import input_error
from triboreport.workbook.editing.arithmetic import work_out
from triboreport.workbook.sheet import Cell, Fault, NumberWithUnit, Percent, Sheet, position

Position = tuple[str, int, int]
"""A sheet's name, a row and a column."""
UNKNOWN_RESULT = Fault("unsaved", "")

_MAX_NAME_DEPTH = 4
_MAX_EXPRESSION_LENGTH = 20_000
_MAX_COMPARISONS = 5_000_000
_MAX_FILLED = 10_000
_UNKNOWN = "?"
_CORNER = r"\$?[A-Z]{1,3}\$?[1-9][0-9]{0,6}"
_REFERENCE = re.compile(
    rf"(?<![\w.])(?:(?P<sheet>'(?:[^']|'')+'|[\w.]+)!)?(?P<area>{_CORNER}(?::{_CORNER})?)(?![\w(])"
)
_HARMLESS = re.compile(r'"[^"]*"|(?<![\w.])(?!INDIRECT|OFFSET)[A-Z_][\w.]*\(|TRUE|FALSE|[0-9.]+E')
_NAME = re.compile(r"""\"[^"]*\"|'[^']*'|(?<![\w.!$])([^\W\d][\w.]*)(?![\w.(!$])""")


def with_names_replaced(text: str, names: Mapping[str, str]) -> str:
    """Return a formula with the meaning of each defined name in its place. Keys are lower case."""

    def meaning(found: re.Match[str]) -> str:
        definition = names.get((found[1] or "").lower())
        if not definition:
            return found[0]
        # Without both `$`, a name means another cell for each formula that uses it.
        corners = ":".join(each["area"] for each in _REFERENCE.finditer(definition)).split(":")
        is_fixed = all(corner.count("$") == 2 for corner in corners if corner)
        return f"({definition})" if is_fixed else found[0]

    for _ in range(_MAX_NAME_DEPTH if names else 0):
        if len(text) < _MAX_EXPRESSION_LENGTH:
            text = _NAME.sub(meaning, text)
    return text


def _area(text: str) -> tuple[range, range]:
    corners = [position(corner) for corner in text.replace("$", "").split(":")]
    rows, columns = (range(min(each), max(each) + 1) for each in zip(*corners, strict=True))
    return rows, columns


def _sheet_of(reference: re.Match[str], own: str) -> str:
    return re.sub("^'|'$", "", reference["sheet"] or "").replace("''", "'") or own


@dataclass
class Formula:
    text: str
    """As its author typed it; empty if the format does not tell."""
    expression: str
    """The text with the defined names written out."""
    fills: str
    """Its own cell, or the cells of an array."""

    @cached_property
    def references(self) -> list[re.Match[str]] | None:
        """Return its references; None if it reads cells in a way that is not followed here, such as
        by INDIRECT.
        """
        rest = _HARMLESS.sub("", _REFERENCE.sub("", self.expression))
        is_plain = self.expression and not re.search(r"[^\W\d]|[:\[]", rest)
        return list(_REFERENCE.finditer(self.expression)) if is_plain else None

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
    formulas: Mapping[Position, Formula],
    changed: list[Position],
    all_sheets: list[Sheet],
    labels: Collection[Position] = (),
    moved: Collection[Position] = (),
) -> dict[Position, float | None]:
    """Return the new result of each formula that rests on a changed cell; None if it is unknown.

    A cell left with no result is refused if it is an input, so nothing is stale in silence. Changed
    `labels` count only where a formula names them. A range with `moved` cells has no known meaning.
    """
    sheets = {sheet.name.lower(): sheet for sheet in all_sheets}
    stale = _stale_cells(formulas, [*changed, *moved], labels)
    results: dict[Position, float | None] = dict.fromkeys(stale)
    before = {}
    for name, row, column in results:
        before[name, row, column] = sheets[name.lower()].cell(row, column)
        sheets[name.lower()].put(row, column, UNKNOWN_RESULT)
    unknown = [at for at in results if at in formulas]
    while unknown:
        for at in unknown:
            name, row, column = at
            result = results[at] = _result(formulas[at], name, sheets, moved)
            if result is not None:
                sheets[name.lower()].put(row, column, _shown_like(before[at], result))
        still_unknown = [at for at in unknown if results[at] is None]
        if still_unknown == unknown:
            break
        unknown = still_unknown
    return results


def _shown_like(old: Cell, number: float) -> float:
    if isinstance(old, NumberWithUnit):
        return NumberWithUnit(number, old.unit)
    return Percent(number) if isinstance(old, Percent) else number


def _stale_cells(
    formulas: Mapping[Position, Formula], changed: list[Position], labels: Collection[Position]
) -> list[Position]:
    affected, fresh = list(changed), dict(formulas)
    for cell in affected:
        readers = [at for at, formula in fresh.items() if formula.reads(cell, at[0])]
        for at in readers:
            if cell in labels and fresh[at].references is None:
                continue
            for filled in fresh.pop(at).filled_cells(at[0]):
                affected.append(filled)
                if len(affected) * len(formulas) > _MAX_COMPARISONS or len(affected) > _MAX_FILLED:
                    raise input_error("workbook.too_many_formulas")
    return affected[len(changed) :]


def _result(
    formula: Formula, own_sheet: str, sheets: Mapping[str, Sheet], moved: Collection[Position]
) -> float | None:
    def numbers(reference: re.Match[str]) -> str:
        sheet = sheets.get(_sheet_of(reference, own_sheet).lower())
        rows, columns = _area(reference["area"])
        if sheet is None or len(rows) * len(columns) > _MAX_FILLED:
            return _UNKNOWN
        cells = [sheet.cell(row, column) for row, column in product(rows, columns)]
        if ":" not in reference["area"]:
            return f"({float(cells[0])!r})" if isinstance(cells[0], float) else _UNKNOWN
        if any((sheet.name, *at) in moved for at in product(rows, columns)):
            return _UNKNOWN
        # A function of a range passes over texts and empty cells.
        if not all(isinstance(cell, str | float) for cell in cells):
            return _UNKNOWN
        return repr([float(cell) for cell in cells if isinstance(cell, float)])

    if ":" in formula.fills or formula.references is None:
        return None
    return work_out(_REFERENCE.sub(numbers, formula.expression))
