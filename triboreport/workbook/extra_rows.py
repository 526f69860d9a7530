"""Finds the rows that stand in a table of the rules, but may not be meant to count in it.

Those are totals, rows under a caption that sets them aside, and rows that are there twice.
"""

import math
import re
from itertools import pairwise

from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import Table, is_blank
from triboreport.workbook.words import WORDS, name_key

_EMPTY_ROWS_THAT_PART = 2
_SUM_TOLERANCE = 1e-6
_COUNTER = re.compile(r"\b(?:[IVX]+|\w)\d*\b|\d+")
"""What tells apart names such as `b`, `N2`, `Step 3` or `II`."""


def rows_that_count(table: Table, name_column: int | None, builder: InputsBuilder) -> list[int]:
    """Return a table's rows without those that are refused. Warn of the doubtful ones."""
    rows = _rows_before_refused_caption(table, name_column, builder.log)
    totals = _Totals(table, rows, name_column, builder).find()
    rows = [row for row in rows if row not in totals]
    _warn_of_doubtful_rows(table, rows, name_column, builder.log)
    return rows


def _rows_before_refused_caption(
    table: Table, name_column: int | None, log: ProblemLog
) -> list[int]:
    sheet, rows = table.block.sheet, table.rows
    if not rows:
        return rows
    for caption in table.captions:
        above = [row for row in rows if row < caption]
        below = rows[len(above) :]
        if not below:
            break
        column, cell = next(iter(sheet.filled(caption).items()))
        place, text = sheet.address(caption, column), quoted(cell)
        gap = _empty_rows_before(table, caption) if above else 0
        labels_above = {_label(table, row, name_column) for row in above if name_column is not None}
        repeats = any(_label(table, row, name_column) in labels_above - {()} for row in below)
        words = " ".join(sheet.text(caption, each) for each in sheet.filled(caption))
        is_aside = WORDS.is_in("set_aside", words) or (above and WORDS.is_in("alternatives", words))
        if is_aside or repeats or gap >= _EMPTY_ROWS_THAT_PART:
            log.refuse("rows_under_caption", place, text=text)
            log.refused.update(each.name for each in table.columns if not above)
            return above
        if above and (gap or column != name_column):
            log.warn("caption_within_table", place, text=text)
    return rows


def _empty_rows_before(table: Table, row: int) -> int:
    filled = table.block.sheet.rows
    above = row - 1
    while above not in filled and row - above <= _EMPTY_ROWS_THAT_PART:
        above -= 1
    return row - 1 - above


def _label(table: Table, row: int, name_column: int | None) -> tuple[str, ...]:
    """Return what tells a row from the others: its name, case and keys; nothing if unnamed."""
    sheet = table.block.sheet
    if not sheet.text(row, name_column):
        return ()
    columns = [name_column, *table.block.columns("case"), *table.keys]
    return tuple(name_key(sheet.text(row, column)) for column in columns)


def _warn_of_doubtful_rows(
    table: Table, rows: list[int], name_column: int | None, log: ProblemLog
) -> None:
    block, sheet = table.block, table.block.sheet
    first = table.columns[0].index if name_column is None else name_column
    for before, row in pairwise(rows):
        if _empty_rows_before(table, row) >= _EMPTY_ROWS_THAT_PART:
            log.warn("row_apart", sheet.address(row, first), cell=sheet.address(before, first))
    seen: dict[tuple[object, ...], int] = {}
    for row in rows:
        label = _label(table, row, name_column)
        shares = [each for each in table.columns if (row, each.index) in sheet.copies]
        same = seen.setdefault((label, *(sheet.cell(row, c.index) for c in table.columns)), row)
        is_merged = shares and (row, first) in sheet.copies and not block.columns("case")
        if is_merged or (label and same != row):
            text = quoted(sheet.cell(row, first))
            log.warn("row_twice_counted", sheet.address(row, first), text=text)
        for column in (first, *block.columns("note")):
            if WORDS.is_in("set_aside", sheet.remark(row, column)):
                text = quoted(sheet.cell(row, column))
                log.warn("row_marked_unused", sheet.address(row, column), text=text)


class _Totals:
    """Knows a row of totals by its name, by its formula, or by its numbers."""

    def __init__(
        self, table: Table, rows: list[int], name_column: int | None, builder: InputsBuilder
    ) -> None:
        self._sheet, self._log = table.block.sheet, builder.log
        self._rows, self._name_column = rows, name_column
        self._keys = table.keys
        self._first = table.columns[0].index if name_column is None else name_column
        self._numbers: dict[int, dict[int, float]] = {}
        """By column and row."""
        self._text_columns: list[int] = []
        for column in table.columns:
            if not column.is_text:
                self._numbers[column.index] = table.numbers(column, builder)
            elif column.index not in table.keys:
                self._text_columns.append(column.index)

    def find(self) -> set[int]:
        """Return the rows that are refused, and warn of those that are doubtful."""
        totals: set[int] = set()
        for row in self._rows:
            place, text = self._sheet.address(row, self._first), self._text(row)
            others = [each for each in self._rows if each != row and each not in totals]
            is_total, is_doubtful = self._judge(row, others)
            if is_total:
                totals.add(row)
                self._log.refuse("total_row", place, text=text)
            elif is_doubtful:
                self._log.warn("may_be_total", place, text=text)
        return totals

    def _text(self, row: int) -> str:
        return quoted(self._sheet.cell(row, self._first))

    def _name(self, row: int) -> str:
        return self._sheet.text(row, self._name_column)

    def _judge(self, row: int, others: list[int]) -> tuple[bool, bool]:
        """Return whether a row surely is a total, and whether it may be one."""
        sheet, name = self._sheet, self._name(row)
        has_formula = any(
            sheet.sums_its_column(row, column, self._rows) for column in self._numbers
        )
        # A total has no kind, so a row that has one is less likely to be a total.
        has_kind = not all(is_blank(sheet.cell(row, column)) for column in self._text_columns)
        is_named = WORDS.is_in("totals", name)
        is_at_end = len(others) > 1 and not (others[0] < row < others[-1])
        sums, filled = self._sums(row, others) if is_at_end or is_named else (0, 0)
        is_like_others = self._is_named_like(row, others) if is_at_end or has_formula else None
        if WORDS.meaning("totals", name) or (has_formula and not is_like_others):
            return True, True
        if is_named:
            return bool(sums or (others and not has_kind)), len(others) > 1
        if is_at_end and not has_kind and WORDS.is_in("means", name):
            return is_like_others is False or sums == filled, True
        if has_kind or not sums:
            return False, has_formula
        if sums == filled > 1 and not is_like_others:
            return True, True
        # One length is often the sum of two others, and seldom of three.
        is_odd, is_long = is_like_others is False, len(others) > 2
        has_key = any(sheet.text(row, column) for column in self._keys)
        return is_odd and is_long and not has_key, is_odd or (is_long and row > others[-1])

    def _sums(self, row: int, others: list[int]) -> tuple[int, int]:
        """Return in how many columns a row holds the sum of the others, and how many it fills.

        In a row that is all means, they count as sums.
        """
        sums = means = filled = 0
        for numbers in self._numbers.values():
            if row not in numbers:
                continue
            filled += 1
            terms = [numbers[each] for each in others if each in numbers]
            if len(list(filter(None, terms))) > 1 and numbers[row]:
                sums += math.isclose(numbers[row], sum(terms), rel_tol=_SUM_TOLERANCE)
                mean = sum(terms) / len(terms)
                is_mean = math.isclose(numbers[row], mean, rel_tol=_SUM_TOLERANCE)
                means += is_mean and len(set(terms)) > 1
        return (means if means == filled > 1 else sums), filled

    def _is_named_like(self, row: int, others: list[int]) -> bool | None:
        """Return whether a name fits the pattern of the others; None if they have no pattern."""
        patterns = {_COUNTER.sub("#", self._name(each)) for each in others}
        if "" not in patterns and not self._name(row):
            return False
        if len(patterns) != 1 or "#" not in min(patterns):
            return None
        return _COUNTER.sub("#", self._name(row)) in patterns
