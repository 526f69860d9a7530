"""Makes a stored value the cell that its style shows."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, final

from triboreport.common.wording import Message
from triboreport.workbook.formats.fonts import Font, Runs, shown_text, struck
from triboreport.workbook.formats.number_formats import NumberFormat, invisible
from triboreport.workbook.sheet import Area, Cell, Notice, Sheet, text_of

MANUAL_CALCULATION = Notice(Message("cells.manual_calculation"), once=True)
CONDITIONAL_FORMAT = Notice(Message("cells.conditional_format"), once=True)


@final
class CellWithNotices(NamedTuple):
    cell: Cell
    notices: list[Notice]


ShownCell = Cell | CellWithNotices
"""Nearly every cell has no notices, and comes bare because that is faster."""


@dataclass(frozen=True)
class CellStyle:
    """The parts of a cell's style that can change what the cell means."""

    font: Font = field(default_factory=Font)
    number_format: NumberFormat = field(default_factory=NumberFormat)
    has_fill: bool = False

    @property
    def _hides_numbers(self) -> bool:
        # Not texts: a white heading may stand on the fill of a table's style.
        return self.font.is_white and not self.has_fill

    @property
    def alters_text(self) -> bool:
        """Return whether it may show a text in one font as something else."""
        return self.font.is_struck or self.font.is_symbol or self.number_format.alters_text

    def number(self, number: float) -> ShownCell:
        """Return the cell that a stored number shows as."""
        cell, notices = self.number_format.show(number)
        if self.font.is_struck:
            notices = [struck(text_of(cell))]
        elif self._hides_numbers:
            notices = [*notices, invisible(cell)]
        return CellWithNotices(cell, notices) if notices else cell

    def number_reader(self) -> Callable[[Any], ShownCell]:
        """Return a faster `number`, which also takes the number's text."""
        if self.font.is_struck or self._hides_numbers:
            return lambda stored: self.number(float(stored))
        if self.number_format.is_general:
            return float
        as_stored_from = self.number_format.as_stored_from

        def read(stored: Any) -> ShownCell:
            number = float(stored)
            return number if number >= as_stored_from else self.number(number)

        return read

    def text(self, stored: str | Runs) -> ShownCell:
        """Return the cell that a stored text shows as."""
        runs = [(stored, None)] if isinstance(stored, str) else stored
        text, notices = shown_text(runs, self.font)
        cell: Cell = text
        if text.strip():
            cell, of_format = self.number_format.show_text(text)
            notices += of_format
        return CellWithNotices(cell, notices) if notices else cell

    def text_reader(self) -> Callable[[str | Runs], ShownCell]:
        """Return a faster `text`."""
        if self.alters_text:
            return self.text
        return lambda stored: stored if type(stored) is str else self.text(stored)


def put_shown(sheet: Sheet, row: int, column: int, shown: ShownCell) -> None:
    """Put a cell on the sheet with its notices, unless it is empty."""
    if isinstance(shown, CellWithNotices):
        for notice in shown.notices:
            sheet.add_notice(row, column, notice)
        shown = shown.cell
    if shown != "":
        sheet.put(row, column, shown)


def mark_conditional(sheet: Sheet, areas: Iterable[Area]) -> None:
    """Warn of the filled cells in areas where a conditional format may change what is shown."""
    rows = sorted(sheet.rows)
    for top, left, bottom, right in areas:
        for row in rows[bisect_left(rows, top) : bisect_right(rows, bottom)]:
            cells = sheet.rows[row][left : right + 1]
            sheet.budget.spend(1 + len(cells))
            for column, cell in enumerate(cells, left):
                if cell != "":
                    sheet.add_notice(row, column, CONDITIONAL_FORMAT)
