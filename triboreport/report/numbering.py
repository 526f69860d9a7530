"""Headings, tables, figures and formulas with their numbers. Reached as `context.numbering`."""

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
    def __init__(self, words: Translator, is_compact: bool) -> None:
        self.headings: list[Heading] = []
        self._words = words
        self._points = 8.5 if is_compact else 9.5
        self._counts: Counter[str] = Counter()

    def heading(self, text: str, level: int = 1) -> Heading:
        """Returns the next heading, which is also added to `headings`."""
        if level == 1:
            self._counts["subsection"] = 0
            number = str(self._next("section"))
        else:
            number = f"{self._counts['section']}.{self._next('subsection')}"
        self.headings.append(Heading(level, number, text, f"section-{number}"))
        return self.headings[-1]

    def equation(self) -> str:
        """Returns the next formula's number, in brackets."""
        return f"({self._next('equation')})"

    def table(
        self,
        caption: Inlines,
        columns: Sequence[Column],
        rows: Sequence[TableRow],
        dense: bool = False,
    ) -> Table:
        """Returns the next table, without the columns that are empty in every row."""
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
        if not dense:  # whose callers have measured their columns
            columns = widened(columns, trimmed, self._words.language, self._points)
        return Table(self._caption("table", caption), columns, trimmed, dense)

    def picture(self, caption: Inlines, drawing: Drawing) -> Picture:
        """Returns the next figure."""
        return Picture(self._caption("figure", caption), drawing)

    def _next(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def _caption(self, kind: str, caption: Inlines) -> list[Inline]:
        lead = self._words.say(kind, number=self._next(kind))
        return [lead, caption] if isinstance(caption, str) else [lead, *caption]
