"""Writes a form's cells row by row, in the styles of templates/form.yaml.

A text is never written as a formula.
"""

import io
import math
import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import yaml

from triboreport.common.resources import TEMPLATES
from triboreport.common.wording import symbol_parts
from triboreport.forms.contents import Typed
from triboreport.forms.validation import Validation

Run = tuple[str, Mapping[str, object]]
"""A piece of text, with its changes to the cell's style."""

DEFAULT_FONT = {"font_name": "Arial", "font_size": 10}
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(\w|\*))")
_FONT_SCRIPTS = {"^": 1, "_": 2}
_A4 = 9
_MIN_WITH_POWER = 1e6
_LINE_SPACING = 1.2
_MAX_SQUEEZE = 1.2
# In points.
_PADDING = 4
_PAGE_WIDTH, _PAGE_HEIGHT = 770, 505
_POINTS_PER_CHARACTER = 5.6
_MAX_ROW_HEIGHT = 400


def _symbol_runs(text: str) -> Iterator[Run]:
    """Yield the runs of a text with symbols such as `$σ_{-1}$` in it."""
    for part, is_symbol in symbol_parts(text):
        start = 0
        if is_symbol:
            for script in _SCRIPT.finditer(part):
                yield part[start : script.start()], {}
                index = (script[2] or script[3] or "").replace("-", "−")
                yield index, {"font_script": _FONT_SCRIPTS[script[1]]}
                start = script.end()
        yield part[start:], {}


@cache
def _template() -> Any:
    return yaml.safe_load((TEMPLATES / "form.yaml").read_bytes())


class SheetWriter:
    """One sheet of an XlsxWriter workbook, and the row that is being written."""

    def __init__(self, workbook: Any, sheet_name: str) -> None:
        self.template = _template()
        self.sheet = workbook.add_worksheet(sheet_name)
        self.row = 0
        self.widths: list[float] = []
        self._workbook = workbook
        self._formats: dict[object, Any] = {}
        self._row_height = 0.0
        self._heights: list[float] = []
        self._rows_kept_with_next: set[int] = set()

    def _properties(self, style: str) -> dict[str, Any]:
        styles = self.template["cells"]
        return {**styles["all"], **styles[style]}

    def _format(self, style: str, **changes: object) -> Any:
        key = (style, *changes.items())
        if key not in self._formats:
            self._formats[key] = self._workbook.add_format(self._properties(style) | changes)
        return self._formats[key]

    def write(
        self, column: int, value: Typed, style: str, last: int = 0, has_symbols: bool = False
    ) -> None:
        """Write a cell, merged up to the `last` column. Symbols stand between two `$`."""
        if isinstance(value, int | float):
            power = {"num_format": "0.0#########E+00"} if abs(value) >= _MIN_WITH_POWER else {}
            self.sheet.write_number(self.row, column, value, self._format(style, **power))
        elif has_symbols:
            self.write_runs(column, list(_symbol_runs(value or "")), style, last)
        else:
            self.write_runs(column, [(value or "", {})], style, last)

    def write_runs(self, column: int, runs: Sequence[Run], style: str, last: int = 0) -> None:
        """Write a cell whose pieces of text differ in their fonts."""
        cell_format = self._format(style)
        if last > column:
            self.sheet.merge_range(self.row, column, self.row, last, None, cell_format)
        runs = [run for run in runs if run[0]]
        text = "".join(piece for piece, _ in runs)
        if len(runs) > 1:
            parts = []
            for piece, changes in runs:
                parts += [self._format(style, **changes), piece]
            self.sheet.write_rich_string(self.row, column, *parts, cell_format)
        elif text:
            self.sheet.write_string(self.row, column, text, cell_format)
        else:
            self.sheet.write_blank(self.row, column, None, cell_format)
        width = sum(self.widths[column : max(column, last) + 1])
        self._row_height = max(self._row_height, self._text_height(text, style, width))

    def _text_height(self, text: str, style: str, width: float) -> float:
        # Excel does not fit a row to a merged cell, so every height is worked out here.
        properties = self._properties(style)
        size: float = properties["font_size"]
        size_of_width = 9.5 if properties.get("bold") else 11
        characters = int((width - properties.get("indent", 0)) * size_of_width / size)
        lines = sum(len(textwrap.wrap(line, characters)) or 1 for line in text.split("\n"))
        return lines * size * _LINE_SPACING

    def write_picture(self, png: bytes, description: str) -> None:
        """Put a picture at the left of this row, and make the row as high as it."""
        from PIL import Image

        with Image.open(io.BytesIO(png)) as image:
            height = image.height * 72 / image.info["dpi"][1]
        scale = min(1, _MAX_ROW_HEIGHT / height)
        options = {"image_data": io.BytesIO(png), "description": description, "object_position": 2}
        options |= {"x_offset": 12, "y_offset": 4, "x_scale": scale, "y_scale": scale}
        self.sheet.insert_image(self.row, 0, "sketch.png", options)
        self._row_height = max(self._row_height, height * scale + _PADDING)

    def validate(self, column: int, validation: Validation, row: int | None = None) -> None:
        """Have Excel check what is typed into a cell of this row, or of another."""
        row = self.row if row is None else row
        if validation:
            self.sheet.data_validation(row, column, row, column, validation)

    def next_row(self, height: float | None = None) -> None:
        """End the row, with this height or else the one that its cells need."""
        self._heights.append(height or math.ceil(self._row_height + _PADDING))
        self.sheet.set_row(self.row, self._heights[-1])
        self.row += 1
        self._row_height = 0.0

    def keep_with_next(self, offset: int = 0) -> None:
        """Forbid a page break after this row, or the one at an offset from it."""
        self._rows_kept_with_next.add(self.row + offset)

    def set_up_print(self, last_column: int, input_rows: range) -> None:
        """Lay the sheet out on A4 across, with no heading left at the foot of a page.

        The first of the `input_rows` is repeated if every page has some of them.
        """
        points_wide = sum(self.widths[: last_column + 1]) * _POINTS_PER_CHARACTER
        page_height = _PAGE_HEIGHT / min(1, _PAGE_WIDTH / points_wide)
        is_one_page = sum(self._heights) <= page_height * _MAX_SQUEEZE
        breaks = []
        if not is_one_page:
            breaks = self._page_breaks(page_height, self._heights[input_rows.start])
        if breaks and breaks[-1] in input_rows[1:]:
            self.sheet.repeat_rows(input_rows.start)
        self.sheet.set_paper(_A4)
        self.sheet.set_landscape()
        self.sheet.set_margins(0.5, 0.5, 0.5, 0.6)
        self.sheet.print_area(0, 0, self.row - 1, last_column)
        self.sheet.fit_to_pages(1, int(is_one_page))
        self.sheet.set_h_pagebreaks(breaks)
        self.sheet.set_footer('&L&"Arial"&8&F&R&"Arial"&8&P / &N')

    def _page_breaks(self, page_height: float, header_height: float) -> list[int]:
        """Return the first row of each page after the first."""
        breaks = []
        first_row, room = 0, page_height
        for row in range(self.row):
            if sum(self._heights[first_row : row + 1]) <= room:
                continue
            start = row
            while start > first_row and start - 1 in self._rows_kept_with_next:
                start -= 1
            first_row = start if start > first_row else row
            room = page_height - header_height
            breaks.append(first_row)
        return breaks
