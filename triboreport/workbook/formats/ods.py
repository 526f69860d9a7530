"""OpenDocument's .ods."""

import datetime

from triboreport.common.errors import input_error
from triboreport.workbook.formats.archive import Archive, XmlReader
from triboreport.workbook.sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_TEXT_LENGTH,
    Budget,
    Cell,
    Fault,
    Percent,
    Sheet,
    too_many_cells,
)

CONTENT = "content.xml"
_MANIFEST = "META-INF/manifest.xml"
_CELLS = ("table-cell", "covered-table-cell")
_NOT_THE_VALUE = ("annotation", "frame", "custom-shape")


def is_spreadsheet(archive: Archive) -> bool:
    return "mimetype" in archive and b".spreadsheet" in next(archive.pieces("mimetype"), b"")


def read(archive: Archive) -> list[Sheet]:
    if _MANIFEST in archive and archive.elements(_MANIFEST, "encryption-data"):
        raise input_error("workbook.password")
    reader = _Tables()
    reader.read(archive, CONTENT)
    return reader.sheets


class _Tables(XmlReader):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self._budget = Budget()
        self._style = ""
        self._hidden_styles: set[str] = set()
        self._row = self._column = 0
        self._row_count = 1
        self._row_is_hidden = False
        self._cell: dict[str, str] = {}
        self._shown = ""
        self._in_paragraph = self._has_paragraph = False
        self._aside = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._aside += tag in _NOT_THE_VALUE
        if self._aside:
            return
        hidden = attributes.get("table:visibility", "visible") != "visible"
        if tag in _CELLS:
            self._cell, self._shown, self._has_paragraph = attributes, "", False
        elif tag == "p":
            self._in_paragraph = self._has_paragraph = True
            self.text("\n" if self._shown else "")
        elif tag in ("s", "tab", "line-break"):
            self.text(" ")
        elif tag == "table-row":
            self._column, self._row_is_hidden = 0, hidden
            self._row_count = int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table-column":
            end = self._column + int(attributes.get("table:number-columns-repeated", 1))
            if hidden:
                self.sheets[-1].hidden_columns.update(range(self._column, min(end, MAX_COLUMNS)))
            self._column = max(end, self._column)
        elif tag == "table":
            hidden = attributes.get("table:style-name") in self._hidden_styles
            self._budget.spend(MAX_COLUMNS)
            self.sheets.append(Sheet(attributes.get("table:name", ""), self._budget, hidden=hidden))
            self._row = self._column = 0
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def text(self, text: str) -> None:
        if self._in_paragraph and not self._aside:
            self._shown += text
            if len(self._shown) > MAX_TEXT_LENGTH:
                raise input_error("workbook.text_too_long", limit=float(MAX_TEXT_LENGTH))

    def end(self, tag: str) -> None:
        if self._aside:
            self._aside -= tag in _NOT_THE_VALUE
        elif tag == "p":
            self._in_paragraph = False
        elif tag in _CELLS:
            count = int(self._cell.get("table:number-columns-repeated", 1))
            if tag == "table-cell" and (cell := self._value()) != "":
                self._put(cell, count)
            self._column += count
        elif tag == "table-row":
            self._end_row()

    def _put(self, cell: Cell, count: int) -> None:
        sheet, row, column = self.sheets[-1], self._row, self._column
        self._budget.spend(len(self._shown) // 32)
        sheet.loses_formulas |= "table:formula" in self._cell
        sheet.put(row, column + count - 1, cell)
        sheet.rows[row][column : column + count] = [cell] * count
        height = int(self._cell.get("table:number-rows-spanned", 1))
        width = int(self._cell.get("table:number-columns-spanned", 1))
        if height > 1 or width > 1:
            sheet.merged.append((row, column, row + height - 1, column + width - 1))

    def _end_row(self) -> None:
        sheet, rows = self.sheets[-1], range(self._row, self._row + self._row_count)
        if cells := sheet.rows.get(self._row):
            if rows.stop > MAX_ROWS:
                raise too_many_cells()
            self._budget.spend((len(cells) + 10) * len(rows[1:]))
            sheet.rows.update((row, cells.copy()) for row in rows[1:])
            sheet.hidden_rows.update(rows if self._row_is_hidden else ())
        self._row += len(rows)

    def _value(self) -> Cell:
        cell = self._cell
        kind, formula = cell.get("office:value-type"), cell.get("table:formula")
        if cell.get("calcext:value-type") == "error" or (formula and self._shown.startswith("#")):
            return Fault("error", self._shown)
        if kind in ("float", "currency", "percentage"):
            return (Percent if kind == "percentage" else float)(cell["office:value"])
        if kind == "date":
            return datetime.datetime.fromisoformat(cell["office:date-value"])
        if kind == "time":
            return Fault("error", self._shown or cell["office:time-value"])
        if kind == "boolean":
            return cell["office:boolean-value"] == "true"
        if formula and not kind and not self._has_paragraph:
            return Fault("unsaved", formula.removeprefix("of:"))
        return cell.get("office:string-value") or self._shown
