"""Reads the sheets of Excel's .xlsx and .xlsm.

Read here because the fast libraries take an error or an unsaved formula for an empty cell, know
nothing of styles and hidden rows, and fill memory up to a stray far cell; the others are slow.
"""

import datetime
import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.formats.cell_styles import (
    MANUAL_CALCULATION,
    CellWithNotices,
    ShownCell,
    mark_conditional,
    put_shown,
)
from triboreport.workbook.formats.fonts import Runs
from triboreport.workbook.formats.package import (
    YES,
    Package,
    TextReader,
    alters_cells,
    unescaped,
    whole_number,
)
from triboreport.workbook.formats.sums import FUNCTIONS, summed_area
from triboreport.workbook.sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    MIN_VISIBLE_HEIGHT,
    MIN_VISIBLE_WIDTH,
    Area,
    Budget,
    Cell,
    Fault,
    Sheet,
    column_number,
    position,
    too_many_cells,
)

Converter = Callable[[Any], ShownCell]
"""Makes a cell from its stored text, which may still be bytes."""

# The cells that make up nearly all of a long table. Lifting them out before the XML parser sees
# them makes reading several times faster.
_PLAIN_CELL = (
    rb'<c r="([A-Z]{1,3})([0-9]{1,7})"((?: s="[0-9]{1,6}")?(?: t="(?:n|s|inlineStr)")?)>'
    rb"(?:%s<v>|<is><t>)([^<&]{1,255})(?:</v>|</t></is>)</c>"
)
_WITHOUT_FORMULA = re.compile(_PLAIN_CELL % b"")
_MAY_BE_SUM = rb"\+?(?:(?i:%s)\(|[A-Z0-9$]+(?:\+[A-Z0-9$]+){2,}<)" % FUNCTIONS.encode()
_WITH_FORMULA = re.compile(
    _PLAIN_CELL % (rb"(?:<f>(?!%s)[^<]*</f>(?!<v>-?0(?:\.0+)?<))?" % _MAY_BE_SUM)
)
_EMPTY_CELL = re.compile(rb'<c r="[A-Z0-9]+" s="[0-9]+"(?: t="n")?(?: ?/>|></c>)')
_NEEDS_XML_PARSER = re.compile(rb'<(?:!|c(?! r=")[\s/>])')
_NOT_UTF_8 = re.compile(rb"<\?xml[^>]*encoding=.(?!utf-8)", re.IGNORECASE)
_ZERO = re.compile(r"-?0(?:\.0+)?")


def read(archive: Archive) -> list[Sheet]:
    """Return the sheets of a workbook."""
    package, budget = Package(archive), Budget()
    texts = package.shared_texts(budget)

    @cache
    def converter(kind: str, style: str) -> Converter:
        return _converter(kind, package, whole_number(style), texts)

    sheets = []
    for name, path, hidden in package.sheets:
        sheet = Sheet(name, budget, hidden=hidden)
        _SheetReader(sheet, package, converter).read(archive, path)
        sheets.append(sheet)
    return sheets


def _converter(kind: str, package: Package, style: int, texts: list[str | Runs]) -> Converter:
    """Return the converter for the cells of one type and style."""
    if kind == "n":
        return package.style(style).number_reader()
    if kind == "b":
        return lambda stored: stored in YES
    if kind == "e":
        return lambda stored: Fault("error", stored)
    if kind == "d":
        return datetime.datetime.fromisoformat
    read_text = package.style(style).text_reader()
    if kind == "s":
        return lambda index: read_text(texts[int(index)])
    return lambda stored: read_text(unescaped(stored.decode()) if type(stored) is bytes else stored)


def _unreadable(stored: object) -> Fault:
    """Return a faulty cell for a value that cannot be parsed. It is reported only if used."""
    text = stored.decode(errors="replace") if isinstance(stored, bytes) else str(stored)
    return Fault("error", text)


def _is_below(size: str | None, limit: float) -> bool:
    return bool(size and re.fullmatch(r"[0-9]+\.?[0-9]*", size)) and float(size or 0) < limit


def _area(reference: str) -> Area | None:
    """Return the area of `B2:C5`, `B2`, `B:C` or `2:5`."""
    corners = []
    texts = reference.replace("$", "").upper().split(":")
    for text, (row, column) in ((texts[0], (1, 0)), (texts[-1], (MAX_ROWS, MAX_COLUMNS - 1))):
        match = re.fullmatch(r"([A-Z]{0,3})([0-9]{0,7})", text)
        if not match or not text:
            return None
        corners += [int(match[2] or row) - 1, column_number(match[1]) if match[1] else column]
    top, left, bottom, right = corners
    return top, left, bottom, right


class _SheetReader(TextReader):
    """Reads a sheet's XML: its cells, merged ranges and conditional formats."""

    def __init__(
        self, sheet: Sheet, package: Package, converter: Callable[[str, str], Converter]
    ) -> None:
        super().__init__()
        self._sheet = sheet
        self._package = package
        self._converter = converter
        self._row = self._column = -1
        self._cell_attributes: dict[str, str] = {}
        self._conditional_range: str | None = None
        """Of the conditional format that is open, if one is."""
        self._is_altering = self._in_range = False
        self._conditional_areas: list[Area] = []

    def read(self, archive: Archive, path: str) -> None:
        is_usual = True
        for piece in _whole_rows(archive.pieces(path)):
            is_usual = is_usual and not (_NEEDS_XML_PARSER.search(piece) or _NOT_UTF_8.match(piece))
            self.feed(self._take_plain_cells(piece) if is_usual else piece)
        self.feed(b"", last=True)
        if self._conditional_areas:
            mark_conditional(self._sheet, self._conditional_areas)

    def _take_plain_cells(self, piece: bytes) -> bytes:
        """Put the plain cells on the sheet, and return the XML without them."""
        # Under manual calculation a formula needs a notice, which `end` gives it.
        parts = (_WITHOUT_FORMULA if self._package.is_manual else _WITH_FORMULA).split(piece)
        letters, rows, kinds, values = parts[1::5], parts[2::5], parts[3::5], parts[4::5]
        columns = {each: column_number(each.decode()) for each in set(letters)}
        converters = {}
        for kind in set(kinds):
            attributes = dict(re.findall(r'(\w)="(\w+)"', kind.decode()))
            converters[kind] = self._converter(attributes.get("t", "n"), attributes.get("s", ""))

        sheet, current_row = self._sheet, b""
        cells: list[Cell] = []
        for letter, row, kind, stored in zip(letters, rows, kinds, values, strict=True):
            try:
                cell = converters[kind](stored)
            except (ValueError, IndexError):
                cell = _unreadable(stored)
            if type(cell) is CellWithNotices:  # faster than isinstance
                put_shown(sheet, int(row) - 1, columns[letter], cell)
            elif row == current_row and len(cells) == columns[letter]:
                cells.append(cell)
            else:
                sheet.put(int(row) - 1, columns[letter], cell)
                current_row, cells = row, sheet.rows[int(row) - 1]
                sheet.budget.spend(-1)
        sheet.budget.spend(len(values))
        return _EMPTY_CELL.sub(b"", b"".join(parts[::5]))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "row":
            self._start_row(attributes)
        elif tag == "c":
            self._start_cell(attributes)
        elif tag == "col":
            self._read_columns(attributes)
        elif tag == "mergeCell":
            area = _area(attributes.get("ref", ""))
            self._sheet.budget.spend(10)
            if area:
                self._sheet.merged.append(area)
        elif tag == "conditionalFormatting":
            self._conditional_range, self._is_altering = attributes.get("sqref", ""), False
        elif self._conditional_range is not None:
            style = whole_number(attributes.get("dxfId"), -1)
            self._is_altering |= style in self._package.altering_conditional_styles
            self._is_altering |= alters_cells(tag, attributes)
            self._in_range = tag == "sqref"
        else:
            super().start(tag, attributes)

    def _start_row(self, attributes: dict[str, str]) -> None:
        self._row = whole_number(attributes.get("r"), self._row + 2) - 1
        self._column = -1
        if self._row >= MAX_ROWS:
            raise too_many_cells()
        if attributes.get("hidden") in YES or _is_below(attributes.get("ht"), MIN_VISIBLE_HEIGHT):
            self._sheet.hidden_rows.add(self._row)

    def _start_cell(self, attributes: dict[str, str]) -> None:
        self._cell_attributes, self.contents = attributes, {}
        self._column += 1
        if attributes.get("r"):
            self._row, self._column = position(attributes["r"].replace("$", "").upper())
        if self._column >= MAX_COLUMNS:
            raise too_many_cells()

    def _read_columns(self, attributes: dict[str, str]) -> None:
        if attributes.get("hidden") in YES or _is_below(attributes.get("width"), MIN_VISIBLE_WIDTH):
            first = whole_number(attributes.get("min"), 1)
            last = min(whole_number(attributes.get("max"), first), MAX_COLUMNS)
            columns = range(first - 1, last)
            self._sheet.budget.spend(len(columns))
            self._sheet.hidden_columns.update(columns)

    def text(self, text: str) -> None:
        if self._in_range and self._conditional_range is not None:
            self._sheet.budget.spend(len(text))
            self._conditional_range += text
        else:
            super().text(text)

    def end(self, tag: str) -> None:
        super().end(tag)
        self._in_range = False
        if tag == "c":
            self._sheet.budget.spend(
                len(self.contents.get("t") or self.contents.get("v", "")) // 32
            )
            put_shown(self._sheet, self._row, self._column, self._cell())
            if "f" in self.contents:
                self._note_formula(self.contents["f"])
        elif tag == "conditionalFormatting":
            if self._is_altering and self._conditional_range:
                areas = list(filter(None, map(_area, self._conditional_range.split())))
                self._sheet.budget.spend(10 * len(areas))
                self._conditional_areas += areas
            self._conditional_range = None

    def _note_formula(self, formula: str) -> None:
        row, column = self._row, self._column
        self._sheet.add_sum(row, column, summed_area(formula, row, column))
        if self._package.is_manual:
            self._sheet.add_notice(row, column, MANUAL_CALCULATION)

    def _cell(self) -> ShownCell:
        kind = self._cell_attributes.get("t") or "n"
        style = self._cell_attributes.get("s", "")
        if "t" in self.contents:
            return self._converter("inlineStr", style)(self.take_text())
        stored = self.contents.get("v", "")
        is_text = kind in ("str", "inlineStr")
        if "f" in self.contents and self._has_no_result(is_text):
            return Fault("unsaved", f"={self.contents['f']}")
        if not stored.strip():
            return ""
        try:
            return self._converter(kind, style)(unescaped(stored) if is_text else stored.strip())
        except (ValueError, IndexError):
            return _unreadable(stored)

    def _has_no_result(self, is_text: bool) -> bool:
        # Programs that cannot calculate store nothing for a formula, or a 0 to be replaced.
        stored = self.contents.get("v")
        if stored is None or not (stored or is_text):
            return True
        may_be_empty_text = '""' in self.contents["f"]
        is_placeholder = _ZERO.fullmatch(stored) or not (stored or may_be_empty_text)
        return self._package.never_calculated and bool(is_placeholder)


def _whole_rows(pieces: Iterator[bytes]) -> Iterator[bytes]:
    """Yield the same bytes, cut where a row ends."""
    rest = b""
    for piece in pieces:
        whole, end, rest = (rest + piece).rpartition(b"</row>")
        if not end:
            whole, rest = rest, b""
        yield whole + end
    yield rest
