"""Writes the cells of a form in the looks of templates/form.yaml. Text is never a formula."""

import math
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import yaml

from triboreport.common.resources import TEMPLATES
from triboreport.common.wording import symbol_parts
from triboreport.forms.contents import Typed
from triboreport.forms.validation import Rule

_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(\w|\*))")
_A4 = 9
_LEAST_WITH_POWER = 1e6
_LEADING = 1.2
_MAX_SQUEEZE = 1.2
# In points.
_PADDING = 4
_PAGE_WIDTH, _PAGE_HEIGHT = 770, 505
_POINTS_PER_CHARACTER = 5.6


def _runs(text: str) -> Iterator[tuple[str, int]]:
    """The pieces of a text with `$σ_{-1}$` in it: 0 on the line, 1 raised, 2 lowered."""
    for part, is_symbol in symbol_parts(text):
        at = 0
        for script in _SCRIPT.finditer(part) if is_symbol else ():
            yield part[at : script.start()], 0
            yield (script[2] or script[3] or "").replace("-", "−"), 1 + (script[1] == "_")
            at = script.end()
        yield part[at:], 0


class Pen:
    def __init__(self, workbook: Any, sheet_name: str) -> None:
        self.appearance = yaml.safe_load((TEMPLATES / "form.yaml").read_bytes())
        self.sheet = workbook.add_worksheet(sheet_name)
        self.row = 0
        self.widths: list[float] = []
        self._workbook = workbook
        self._height = 0.0
        self._heights: list[float] = []
        self._kept: set[int] = set()

    def _format(self, look: str, **changes: object) -> Any:
        cells = self.appearance["cells"]
        return self._workbook.add_format(cells["all"] | cells[look] | changes)

    def write(
        self, column: int, value: Typed, look: str, last: int = 0, marked: bool = False
    ) -> None:
        """Into this row, merged up to the `last` column. A `marked` text has symbols in `$`."""
        if isinstance(value, int | float):
            power = {"num_format": "0.0#########E+00"} if abs(value) >= _LEAST_WITH_POWER else {}
            self.sheet.write_number(self.row, column, value, self._format(look, **power))
        else:
            runs = _runs(value or "") if marked else [(value or "", 0)]
            fonts = [(text, {"font_script": script}) for text, script in runs if text]
            self.write_runs(column, fonts, look, last)

    def write_runs(
        self,
        column: int,
        runs: Sequence[tuple[str, Mapping[str, object]]],
        look: str,
        last: int = 0,
    ) -> None:
        """Pieces of text, each with its changes to the look."""
        cell, style = (self.row, column), self._format(look)
        if last > column:
            self.sheet.merge_range(*cell, self.row, last, None, style)
        text = "".join(piece for piece, _ in runs)
        if len(runs) > 1:
            fonts = ((self._format(look, **changes), piece) for piece, changes in runs)
            self.sheet.write_rich_string(*cell, *(each for run in fonts for each in run), style)
        elif text:
            self.sheet.write_string(*cell, text, style)
        else:
            self.sheet.write_blank(*cell, None, style)
        # Excel does not fit a row to a merged cell, so every height is worked out here.
        font = self.appearance["cells"]["all"] | self.appearance["cells"][look]
        size, width = font["font_size"], sum(self.widths[column : max(column, last) + 1])
        room = (width - font.get("indent", 0)) * (9.5 if font.get("bold") else 11) / size
        self._height = max(self._height, _lines(text, int(room)) * size * _LEADING)

    def validate(self, column: int, rule: Rule) -> None:
        if rule:
            self.sheet.data_validation(self.row, column, self.row, column, rule)

    def next_row(self, height: float | None = None) -> None:
        self._heights.append(height or math.ceil(self._height + _PADDING))
        self.sheet.set_row(self.row, self._heights[-1])
        self.row += 1
        self._height = 0.0

    def keep_with_next(self, offset: int = 0) -> None:
        self._kept.add(self.row + offset)

    def set_up_print(self, last_column: int, table_rows: range) -> None:
        """A4 across, with no heading left at the foot of a page.

        The first of the `table_rows` is repeated if every page has some of them.
        """
        points_wide = sum(self.widths[: last_column + 1]) * _POINTS_PER_CHARACTER
        scale = min(1, _PAGE_WIDTH / points_wide)
        breaks = [0]
        is_one_page = sum(self._heights) * scale <= _PAGE_HEIGHT * _MAX_SQUEEZE
        for row in range(0 if is_one_page else self.row):
            repeated = self._heights[table_rows.start] if len(breaks) > 1 else 0
            if (repeated + sum(self._heights[breaks[-1] : row + 1])) * scale > _PAGE_HEIGHT:
                free = (at for at in range(row, breaks[-1], -1) if at - 1 not in self._kept)
                breaks.append(next(free, row))
        if breaks[-1] in table_rows[1:]:
            self.sheet.repeat_rows(table_rows.start)
        self.sheet.set_paper(_A4)
        self.sheet.set_landscape()
        self.sheet.set_margins(0.5, 0.5, 0.5, 0.6)
        self.sheet.print_area(0, 0, self.row - 1, last_column)
        self.sheet.fit_to_pages(1, 1 if is_one_page else 0)
        self.sheet.set_h_pagebreaks(breaks[1:])
        self.sheet.set_footer('&L&"Arial"&8&F&R&"Arial"&8&P / &N')


def _lines(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.split("\n"))
