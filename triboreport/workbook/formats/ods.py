"""Reads the sheets of OpenDocument's .ods."""

import datetime
import re
from functools import cache

from triboreport.common.errors import input_error
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.formats.cell_styles import (
    CONDITIONAL_FORMAT,
    MANUAL_CALCULATION,
    CellStyle,
    CellWithNotices,
    ShownCell,
    mark_conditional,
)
from triboreport.workbook.formats.fonts import Font
from triboreport.workbook.formats.ods_styles import StyleReader, Styles
from triboreport.workbook.formats.package import whole_number
from triboreport.workbook.formats.sums import summed_area
from triboreport.workbook.sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_TEXT_LENGTH,
    MIN_VISIBLE_HEIGHT,
    Area,
    Budget,
    Fault,
    Notice,
    Percent,
    Sheet,
    position,
    too_many_cells,
)

CONTENT = "content.xml"
_MANIFEST = "META-INF/manifest.xml"
_STYLES = "styles.xml"
_SETTINGS = "settings.xml"
_CELLS = ("table-cell", "covered-table-cell")
_NOT_THE_VALUE = ("annotation", "frame", "custom-shape", "tracked-changes", "dde-link")
_MANUAL = re.compile(rb'"AutoCalculate"[^>]*>\s*false')
_PLAIN = CellStyle()
_POINTS = {"pt": 1.0, "pc": 12.0, "in": 72.0, "cm": 72 / 2.54, "mm": 72 / 25.4}


def is_spreadsheet(archive: Archive) -> bool:
    """Return whether a zip file is an .ods."""
    if "mimetype" not in archive:
        return CONTENT in archive
    return b".spreadsheet" in next(archive.pieces("mimetype"), b"")


def read(archive: Archive) -> list[Sheet]:
    """Return the sheets of a workbook."""
    if _MANIFEST in archive and archive.elements(_MANIFEST, "encryption-data"):
        raise input_error("workbook.password")
    styles = Styles(Budget())
    if _STYLES in archive:
        StyleReader(styles).read(archive, _STYLES)
    is_manual = _SETTINGS in archive and any(map(_MANUAL.search, archive.pieces(_SETTINGS)))
    reader = _ContentReader(styles, is_manual)
    reader.read(archive, CONTENT)
    return reader.sheets


def _areas(ranges: str) -> list[Area]:
    """Return the areas of ranges such as `Sheet1.B2:Sheet1.C5 'Sheet 1'.E1`."""
    areas = []
    for text in re.sub(r"'[^']*'|\$", "", ranges).split():
        corners = re.findall(r"\.([A-Z]{1,3}[1-9][0-9]{0,6})(?=:|$)", text)
        if corners:
            areas.append((*position(corners[0]), *position(corners[-1])))
    return areas


class _ContentReader(StyleReader):
    """The styles that only this part uses come first, and then the tables."""

    def __init__(self, styles: Styles, is_manual: bool) -> None:
        super().__init__(styles)
        self.sheets: list[Sheet] = []
        self._budget = styles.budget
        self._is_manual = is_manual
        self._cell_style = cache(styles.cell_style)
        self._has_altering_condition = cache(styles.has_altering_condition)
        self._span_font = cache(lambda name, outer: styles.font("text", name, outer))
        self._skipped_depth = 0

        self._column_styles: list[str] = []
        self._conditional_range = ""
        self._row = self._column = 0
        self._row_attributes: dict[str, str] = {}
        self._row_notices: list[tuple[int, Notice]] = []

        self._attributes: dict[str, str] = {}
        self._style_name = ""
        self._runs: list[tuple[str, Font | None]] = []
        self._fonts: list[Font] = []
        """Of the open paragraph and the spans in it."""
        self._text_length = 0
        self._has_paragraph = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._skipped_depth += tag in _NOT_THE_VALUE
        if self._skipped_depth:
            return
        if tag == "table":
            self._start_table(attributes)
        elif not self.sheets:
            super().start(tag, attributes)
        elif tag in _CELLS:
            self._start_cell(attributes)
        elif tag == "p":
            self._fonts = [self._cell_style(self._style_name).font]
            self.text("\n" if self._text_length else "")
            self._has_paragraph = True
        elif tag == "span" and self._fonts:
            name = attributes.get("text:style-name", "")
            self._fonts.append(self._span_font(name, self._fonts[-1]))
        elif tag in ("s", "tab", "line-break"):
            self.text(" ")
        elif tag == "table-row":
            self._column, self._row_attributes, self._row_notices = 0, attributes, []
        elif tag == "table-column":
            self._add_columns(attributes)
        elif tag == "conditional-format":
            self._conditional_range = attributes.get("calcext:target-range-address", "")
        elif self.styles.alters_cells(attributes.get("calcext:apply-style-name", "")):
            mark_conditional(self.sheets[-1], _areas(self._conditional_range))

    def _start_table(self, attributes: dict[str, str]) -> None:
        properties = self.styles.properties("table", attributes.get("table:style-name", ""))
        is_hidden = properties.get("table:display") == "false"
        self._budget.spend(MAX_COLUMNS)
        self.sheets.append(Sheet(attributes.get("table:name", ""), self._budget, hidden=is_hidden))
        self._row, self._column_styles = 0, []

    def _add_columns(self, attributes: dict[str, str]) -> None:
        first = len(self._column_styles)
        count = whole_number(attributes.get("table:number-columns-repeated"), 1)
        columns = range(first, min(first + count, MAX_COLUMNS))
        self._column_styles += [attributes.get("table:default-cell-style-name", "")] * len(columns)
        if attributes.get("table:visibility", "visible") != "visible":
            self.sheets[-1].hidden_columns.update(columns)

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._attributes, self._runs = attributes, []
        self._text_length, self._has_paragraph = 0, False
        self._style_name = (
            attributes.get("table:style-name")
            or self._row_attributes.get("table:default-cell-style-name")
            or "".join(self._column_styles[self._column : self._column + 1])
        )

    def text(self, text: str) -> None:
        if not self.sheets:
            super().text(text)
        elif self._fonts and text and not self._skipped_depth:
            self._runs.append((text, self._fonts[-1]))
            self._text_length += len(text)
            if self._text_length > MAX_TEXT_LENGTH:
                raise input_error("workbook.text_too_long", limit=float(MAX_TEXT_LENGTH))

    def end(self, tag: str) -> None:
        if self._skipped_depth:
            self._skipped_depth -= tag in _NOT_THE_VALUE
        elif not self.sheets:
            super().end(tag)
        elif tag == "p":
            self._fonts = []
        elif tag == "span" and len(self._fonts) > 1:
            self._fonts.pop()
        elif tag in _CELLS:
            count = whole_number(self._attributes.get("table:number-columns-repeated"), 1)
            if tag == "table-cell":
                self._put(self._cell(self._cell_style(self._style_name)), count)
            self._column += count
        elif tag == "table-row":
            self._end_row()

    def _put(self, cell: ShownCell, count: int) -> None:
        sheet, row, column = self.sheets[-1], self._row, self._column
        notices: list[Notice] = []
        if isinstance(cell, CellWithNotices):
            cell, notices = cell
        if cell == "":
            return
        self._budget.spend(self._text_length // 32)
        sheet.put(row, column + count - 1, cell)
        sheet.rows[row][column : column + count] = [cell] * count

        has_formula = "table:formula" in self._attributes
        for each in range(column, column + count) if has_formula else ():
            sheet.formulas[row, each] = self._attributes["table:formula"]
            sheet.add_sum(row, each, summed_area(sheet.formulas[row, each], row, each))
        if has_formula and self._is_manual:
            notices.append(MANUAL_CALCULATION)
        if self._has_altering_condition(self._style_name):
            notices.append(CONDITIONAL_FORMAT)
        for notice in notices:
            self._row_notices += [(each, notice) for each in range(column, column + count)]

        height = whole_number(self._attributes.get("table:number-rows-spanned"), 1)
        width = whole_number(self._attributes.get("table:number-columns-spanned"), 1)
        if height > 1 or width > 1:
            sheet.merged.append((row, column, row + height - 1, column + width - 1))

    def _end_row(self) -> None:
        count = whole_number(self._row_attributes.get("table:number-rows-repeated"), 1)
        sheet, rows = self.sheets[-1], range(self._row, self._row + count)
        self._row += count
        cells = sheet.rows.get(rows.start)
        if not cells:
            return
        if rows.stop > MAX_ROWS:
            raise too_many_cells()
        self._budget.spend((len(cells) + 10) * len(rows[1:]))
        for row in rows:
            if row > rows.start:
                sheet.rows[row] = cells.copy()
                for column in range(len(cells)) if sheet.formulas else ():
                    if (rows.start, column) in sheet.formulas:
                        sheet.formulas[row, column] = sheet.formulas[rows.start, column]
            for column, notice in self._row_notices:
                sheet.add_notice(row, column, notice)
        if self._row_attributes.get("table:visibility", "visible") != "visible" or self._is_low():
            sheet.hidden_rows.update(rows)

    def _is_low(self) -> bool:
        """Return whether the open row is too low to be seen."""
        style = self._row_attributes.get("table:style-name", "")
        height = self.styles.properties("table-row", style).get("style:row-height", "")
        match = re.fullmatch(rf"([0-9]*\.?[0-9]+)({'|'.join(_POINTS)})", height)
        return match is not None and float(match[1]) * _POINTS[match[2]] < MIN_VISIBLE_HEIGHT

    def _cell(self, style: CellStyle) -> ShownCell:
        attributes = self._attributes
        kind, formula = attributes.get("office:value-type"), attributes.get("table:formula")
        shown = "".join(text for text, _ in self._runs)
        if attributes.get("calcext:value-type") == "error" or (formula and shown.startswith("#")):
            return Fault("error", shown)
        # A program that cannot calculate shows nothing for a formula, and stores nothing or a 0.
        result = attributes.get("office:value", "").strip("0.") if kind == "float" else kind
        if formula and not result and not self._has_paragraph:
            return Fault("unsaved", formula.removeprefix("of:"))
        try:
            return self._value(kind, shown, style)
        except (KeyError, ValueError):  # one odd cell matters only if it is used
            return Fault("error", shown)

    def _value(self, kind: str | None, shown: str, style: CellStyle) -> ShownCell:
        attributes = self._attributes
        if kind == "percentage" and style.number_format.is_general and not style.font.is_struck:
            return Percent(attributes["office:value"])
        if kind in ("float", "currency", "percentage"):
            return style.number(float(attributes["office:value"]))
        if kind == "date":
            return datetime.datetime.fromisoformat(attributes["office:date-value"])
        if kind == "time":
            return Fault("error", shown or attributes["office:time-value"])
        if kind == "boolean":
            return attributes["office:boolean-value"] == "true"
        if attributes.get("office:string-value", shown) != shown:
            return style.text(attributes["office:string-value"])
        # The paragraph has the words of the number format in it already.
        return _PLAIN.text(self._runs) if shown else ""
