"""What an Excel number format makes of a number: a percentage, a date, or just the number."""

import datetime
import re
from collections.abc import Callable
from contextlib import suppress

from triboreport.workbook.sheet import Cell, Fault, Percent

Reader = Callable[[str | bytes | float], Cell]

_BUILT_IN_PERCENTS = {9, 10}
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]', re.IGNORECASE)


def number_reader(format_id: int, code: str | None, from_1904: bool) -> Reader:
    """Makes the cell for a number in this format. Built-in formats have no `code`."""
    shown = _LITERALS.sub("", (code or "")[:255]).lower()
    if "%" in shown or (not code and format_id in _BUILT_IN_PERCENTS):
        return Percent
    if not (re.search("[dmyhs]", shown) or (not code and format_id in _BUILT_IN_DATES)):
        return float
    day_zero = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30)

    def date(days: str | bytes | float) -> Cell:
        with suppress(OverflowError):
            return day_zero + datetime.timedelta(float(days))
        return Fault("error", "#####")

    return date
