"""The saved results that changed cells make stale."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from triboreport.common.errors import InputError, input_error
from triboreport.formula.evaluate import evaluate
from triboreport.formula.parse import parse
from triboreport.workbook.sheet import Fault, Sheet, position

Spot = tuple[str, int, int]
"""A sheet's name, a row and a column."""

_MAX_COMPARISONS = 5_000_000
_MAX_FILLED = 10_000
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

    def reads(self, spot: Spot, own_sheet: str) -> bool:
        if self.references is None:
            return True
        for reference in self.references:
            rows, columns = _area(reference["area"])
            is_there = _sheet_of(reference, own_sheet).lower() == spot[0].lower()
            if is_there and spot[1] in rows and spot[2] in columns:
                return True
        return False

    def spots(self, own_sheet: str) -> Iterator[Spot]:
        return ((own_sheet, row, column) for row, column in product(*_area(self.fills)))


def refreshed(
    formulas: Mapping[Spot, Formula], changed: list[Spot], sheets: Mapping[str, Sheet]
) -> dict[Spot, float | None]:
    """The new result of each formula that rests on a changed cell; None beyond plain arithmetic.

    A cell left with no result is refused if it is an input, so nothing is stale in silence.
    """
    results: dict[Spot, float | None] = {}
    waiting, fresh = list(changed), dict(formulas)
    for spot in waiting:
        for at in [at for at, formula in fresh.items() if formula.reads(spot, at[0])]:
            for filled in fresh.pop(at).spots(at[0]):
                results[filled] = None
                waiting.append(filled)
                sheets[at[0]].put(*filled[1:], Fault("unsaved", ""))
                if len(waiting) * len(formulas) > _MAX_COMPARISONS or len(waiting) > _MAX_FILLED:
                    raise input_error("workbook.too_many_formulas")
    progress = True
    while progress:
        progress = False
        for at in [at for at, result in results.items() if result is None and at in formulas]:
            if (result := _arithmetic(formulas[at], at[0], sheets)) is not None:
                results[at], progress = result, True
                sheets[at[0]].put(*at[1:], result)
    return results


def _arithmetic(formula: Formula, own_sheet: str, sheets: Mapping[str, Sheet]) -> float | None:
    """Only the four operations, in which Excel and our formulas agree."""

    def number(reference: re.Match[str]) -> str:
        sheet, area = sheets.get(_sheet_of(reference, own_sheet)), reference["area"]
        cell = sheet.cell(*position(area.replace("$", ""))) if sheet and ":" not in area else ""
        return f"({float(cell)!r})" if isinstance(cell, float) else "?"

    text = _REFERENCE.sub(number, formula.text).replace("PI()", repr(math.pi))
    if ":" not in formula.fills and re.fullmatch(r"[-+*/(). 0-9eE]{1,1000}", text):
        with suppress(InputError, KeyError):
            result = float(evaluate(parse(text.lower()), {}).item())
            return result if math.isfinite(result) else None
    return None
