"""Headings, tables, figures and formulas with their numbers, in the main text or in the annex."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from triboreport.report.column_widths import widened
from triboreport.report.document import (
    Column,
    Drawing,
    Heading,
    Inline,
    Inlines,
    Picture,
    Table,
    TableRow,
)
from triboreport.report.translator import Translator


class Numbering:
    def __init__(self, words: Translator, is_compact: bool, letter: str = "") -> None:
        # The `letter` of an annex stands before each of its numbers.
        self.headings: list[Heading] = []
        """Those that have a number."""
        self._words = words
        self._points = 8.5 if is_compact else 9.5
        self._counts: Counter[str] = Counter()
        self._prefix = f"{letter}." if letter else ""

    def heading(self, text: str, level: int = 1) -> Heading:
        """Return the next heading. One of level 3 has no number, and is not in the contents."""
        if level == 3:
            return Heading(level, "", text, "")
        levels = [heading.level for heading in self.headings]
        number = str(levels.count(1) + (level == 1))
        if level == 2:
            in_section = levels[::-1].index(1) if 1 in levels else len(levels)
            number = f"{self._prefix or number + '.'}{in_section + 1}"
        self.headings.append(Heading(level, number, text, f"section-{number}"))
        return self.headings[-1]

    def withdraw(self, heading: Heading) -> None:
        """Take back the last heading, under which nothing came to stand."""
        if heading.number:
            self.headings.remove(heading)

    def equation(self) -> str:
        """Return the next formula's number, in brackets."""
        return f"({self._next('equation')})"

    def table(
        self,
        caption: Inlines,
        columns: Sequence[Column],
        rows: Sequence[TableRow],
        dense: bool = False,
    ) -> Table:
        """Return the next table, without the columns that are empty in every row."""
        whole_rows = [row.cells for row in rows if len(row.cells) > 1]
        kept = []
        for index in range(len(columns)):
            if any(cells[index] for cells in whole_rows):
                kept.append(index)
        trimmed = []
        for row in rows:
            if len(row.cells) > 1:
                row = replace(row, cells=[row.cells[index] for index in kept])
            trimmed.append(row)
        columns = [columns[index] for index in kept]
        if not dense:  # whose columns have been measured
            columns = widened(columns, trimmed, self._words.language, self._points)
        return Table(self._caption("table", caption), columns, trimmed, dense)

    def picture(self, caption: Inlines, drawing: Drawing) -> Picture:
        """Return the next figure."""
        return Picture(self._caption("figure", caption), drawing)

    def _next(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{self._prefix}{self._counts[kind]}"

    def _caption(self, kind: str, caption: Inlines) -> list[Inline]:
        lead = self._words.say(kind, number=self._next(kind))
        return [lead, caption] if isinstance(caption, str) else [lead, *caption]
