"""Writes the cells of a form in the looks of templates/form.yaml. Text is never a formula."""

import math
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import yaml

from triboreport.resources import TEMPLATES
from triboreport.workbook.form.contents import Typed
from triboreport.workbook.form.validation import Rule

_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(\w|\*))")
_A4 = 9
# In points.
_LINE_HEIGHT = 12.5
_PAGE_WIDTH, _PAGE_HEIGHT = 770, 505
_POINTS_PER_CHARACTER = 5.4


def _runs(text: str) -> Iterator[tuple[str, int]]:
    """The pieces of a text with `$σ_{-1}$` in it: 0 on the line, 1 raised, 2 lowered."""
    for index, part in enumerate(text.split("$")):
        at = 0
        for script in _SCRIPT.finditer(part) if index % 2 else ():
            yield part[at : script.start()], 0
            yield (script[2] or script[3] or "").replace("-", "−"), 1 + (script[1] == "_")
            at = script.end()
        yield part[at:], 0


class Pen:
    def __init__(self, workbook: Any, sheet_name: str) -> None:
        self.looks = yaml.safe_load((TEMPLATES / "form.yaml").read_bytes())
        self.sheet = workbook.add_worksheet(sheet_name)
        self.row = 0
        self.widths: list[float] = []
        self._workbook = workbook
        self._lines = 1
        self._heights: list[float] = []
        self._kept: set[int] = set()

    def _format(self, look: str, **changes: object) -> Any:
        cells = self.looks["cells"]
        return self._workbook.add_format(cells["all"] | cells[look] | changes)

    def write(
        self, column: int, value: Typed, look: str, last: int = 0, marked: bool = False
    ) -> None:
        """Into this row, merged up to the `last` column. A `marked` text has symbols in `$`."""
        cell, style = (self.row, column), self._format(look)
        if last > column:
            self.sheet.merge_range(*cell, self.row, last, None, style)
        if isinstance(value, int | float):
            self.sheet.write_number(*cell, value, style)
            return
        runs = [run for run in (_runs(value or "") if marked else [(value or "", 0)]) if run[0]]
        text = "".join(piece for piece, _ in runs)
        if len(runs) > 1:
            fonts = ((self._format(look, font_script=script), piece) for piece, script in runs)
            self.sheet.write_rich_string(*cell, *(each for run in fonts for each in run), style)
        elif text:
            self.sheet.write_string(*cell, text, style)
        else:
            self.sheet.write_blank(*cell, None, style)
        # Excel does not fit a row to a merged cell, so every height is worked out here.
        size = (self.looks["cells"]["all"] | self.looks["cells"][look])["font_size"]
        room = sum(self.widths[column : max(column, last) + 1]) * 11 / size
        self._lines = max(self._lines, _lines(text, int(room)))

    def validate(self, column: int, rule: Rule) -> None:
        if rule:
            self.sheet.data_validation(self.row, column, self.row, column, rule)

    def next_row(self, height: float | None = None) -> None:
        self._heights.append(height or math.ceil(self._lines * _LINE_HEIGHT + 4))
        self.sheet.set_row(self.row, self._heights[-1])
        self.row += 1
        self._lines = 1

    def keep_with_next(self) -> None:
        self._kept.add(self.row)

    def set_up_print(self, last_column: int) -> None:
        """A4 across, with no heading left at the foot of a page."""
        points_wide = sum(self.widths[: last_column + 1]) * _POINTS_PER_CHARACTER
        scale = min(1, _PAGE_WIDTH / points_wide)
        breaks = [0]
        for row in range(self.row):
            if sum(self._heights[breaks[-1] : row + 1]) * scale > _PAGE_HEIGHT:
                free = (at for at in range(row, breaks[-1], -1) if at - 1 not in self._kept)
                breaks.append(next(free, row))
        self.sheet.set_paper(_A4)
        self.sheet.set_landscape()
        self.sheet.set_margins(0.5, 0.5, 0.5, 0.6)
        self.sheet.print_area(0, 0, self.row - 1, last_column)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.set_h_pagebreaks(breaks[1:])
        self.sheet.set_footer('&L&"Arial"&8&F&R&"Arial"&8&P / &N')


def _lines(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.split("\n"))
