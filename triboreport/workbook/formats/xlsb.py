"""Reads the sheets of Excel's binary .xlsb.

Its parts lie as in an .xlsx, but each is a series of numbered records instead of XML.
"""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache

from triboreport.common.errors import input_error
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.formats.cell_styles import (
    MANUAL_CALCULATION,
    CellStyle,
    ShownCell,
    mark_conditional,
    put_shown,
)
from triboreport.workbook.formats.fonts import Font, Runs, is_symbol_font, split_runs
from triboreport.workbook.formats.number_formats import NumberFormat, built_in_code
from triboreport.workbook.formats.package import main_part, related_parts
from triboreport.workbook.formats.sums import summed_area_in_tokens
from triboreport.workbook.formats.xls import ERRORS, SCRIPTS, is_low
from triboreport.workbook.sheet import MAX_COLUMNS, MAX_TEXT_LENGTH, Area, Budget, Fault, Sheet


class _Record(IntEnum):
    ROW = 0
    BLANK = 1
    PACKED_NUMBER = 2
    ERROR = 3
    TRUTH = 4
    NUMBER = 5
    TEXT = 6
    SHARED_TEXT = 7
    SHARED_TEXT_ITEM = 19
    FONT = 43
    NUMBER_FORMAT = 44
    FILL = 45
    STYLE = 47
    COLUMNS = 60
    RICH_TEXT = 62
    SETTINGS = 153
    SHEET = 156
    CALCULATION = 157
    MERGED = 176
    CONDITIONAL_AREAS = 461
    CONDITIONAL_RULE = 463
    CONDITIONAL_STYLE = 507
    CELL_STYLES_BEGIN = 617
    CELL_STYLES_END = 618


_FORMULA_RESULTS = {8: _Record.TEXT, 9: _Record.NUMBER, 10: _Record.TRUTH, 11: _Record.ERROR}
_IN_NEXT_COLUMN = range(12, 19)
"""The records 1 to 7 again, without the number of their column."""
_STRIKE_PROPERTY, _FORMAT_PROPERTY = 0x1D, 0x26
_MAX_RECORD_BYTES = 2**24


@dataclass
class _Workbook:
    """What the sheets share."""

    budget: Budget = field(default_factory=Budget)
    from_1904: bool = False
    is_manual: bool = False
    fonts: list[Font] = field(default_factory=list)
    styles: list[CellStyle] = field(default_factory=list)
    conditional_style_alters: list[bool] = field(default_factory=list)
    texts: list[str | Runs] = field(default_factory=list)


def is_binary_workbook(archive: Archive) -> bool:
    """Return whether a zip file is an .xlsb."""
    return main_part(archive).lower().endswith(".bin")


def read(archive: Archive) -> list[Sheet]:
    """Return the sheets of a workbook."""
    main, book = main_part(archive), _Workbook()
    parts = related_parts(archive, main)
    sheets: dict[str, Sheet] = {}
    for kind, content in _records(archive, main):
        if kind == _Record.SETTINGS:
            book.from_1904 = bool(_integer(content, 0) & 1)
        elif kind == _Record.CALCULATION:
            book.is_manual = _integer(content, 4) == 0
        elif kind == _Record.SHEET:
            link, end = _text(content, 8)
            if link in parts.get("worksheet", {}):
                is_hidden = _integer(content, 0) != 0
                sheet = Sheet(_text(content, end)[0], book.budget, hidden=is_hidden)
                sheets[parts["worksheet"][link]] = sheet
    if not sheets:
        raise input_error("workbook.not_a_workbook")

    for path in parts.get("styles", {}).values():
        _read_styles(_records(archive, path), book)
    for path in parts.get("sharedStrings", {}).values():
        for kind, content in _records(archive, path):
            if kind == _Record.SHARED_TEXT_ITEM:
                book.budget.spend(2 + len(content) // 32)
                book.texts.append(_rich_text(content, book.fonts))
    for path, sheet in sheets.items():
        _read_sheet(_records(archive, path), sheet, book)
    return list(sheets.values())


def _records(archive: Archive, path: str) -> Iterator[tuple[int, bytes]]:
    """Yield the type and content of each record. Both type and length take seven bits a byte."""
    data = b""
    for piece in archive.pieces(path):
        data, at = data + piece, 0
        while True:
            kind, start = _variable_integer(data, at)
            length, start = _variable_integer(data, start)
            if length > _MAX_RECORD_BYTES:
                raise ValueError("a record is too long")
            if start + length > len(data):
                break
            at = start + length
            yield kind, data[start:at]
        data = data[at:]
    if data:
        raise ValueError("the last record is cut short")


def _variable_integer(data: bytes, at: int) -> tuple[int, int]:
    """Return the number and where it ends, which is past the data if they are cut short."""
    number = 0
    for index, byte in enumerate(data[at : at + 4]):
        number |= (byte & 0x7F) << 7 * index
        if byte < 0x80:
            return number, at + index + 1
    return 0, len(data) + 1


def _integer(content: bytes, at: int, size: int = 4) -> int:
    return int.from_bytes(content[at : at + size], "little")


def _text(content: bytes, at: int) -> tuple[str, int]:
    """Return the text and where it ends."""
    length = _integer(content, at)
    if length > MAX_TEXT_LENGTH:  # marks the lack of a text
        return "", at + 4
    end = at + 4 + 2 * length
    return content[at + 4 : end].decode("utf-16-le", "replace"), end


def _rich_text(content: bytes, fonts: list[Font]) -> str | Runs:
    text, end = _text(content, 1)
    if not content[0] & 1:
        return text
    runs = content[end + 4 : end + 4 + 4 * _integer(content, end)]
    starts = struct.iter_unpack("<HH", runs)
    return split_runs(text, [(start, fonts[font]) for start, font in starts if font < len(fonts)])


def _areas(content: bytes) -> list[Area]:
    corners = struct.iter_unpack("<4I", content)
    return [(top, left, bottom, right) for top, bottom, left, right in corners]


def _read_styles(records: Iterator[tuple[int, bytes]], book: _Workbook) -> None:
    number_format = cache(lambda code: NumberFormat(code, book.from_1904))
    codes: dict[int, str] = {}
    fills: list[bool] = []
    in_cell_styles = False
    for kind, content in records:
        book.budget.spend(10)
        if kind == _Record.NUMBER_FORMAT:
            codes[_integer(content, 0, 2)] = _text(content, 2)[0]
        elif kind == _Record.FONT:
            is_struck = bool(_integer(content, 2, 2) & 8)
            script = SCRIPTS.get(_integer(content, 6, 2), "")
            is_symbol = is_symbol_font(_text(content, 21)[0])
            is_white = content[14:19] == b"\0\0\xff\xff\xff"
            book.fonts.append(Font(is_struck, script, is_symbol, is_white))
        elif kind == _Record.FILL:
            fills.append(_integer(content, 0) != 0)
        elif kind in (_Record.CELL_STYLES_BEGIN, _Record.CELL_STYLES_END):
            in_cell_styles = kind == _Record.CELL_STYLES_BEGIN
        elif kind == _Record.STYLE and in_cell_styles:
            format_id, font_id, fill_id = struct.unpack_from("<3H", content, 2)
            font = book.fonts[font_id] if font_id < len(book.fonts) else Font()
            code = codes.get(format_id) or built_in_code(format_id)
            has_fill = fill_id < len(fills) and fills[fill_id]
            book.styles.append(CellStyle(font, number_format(code), has_fill))
        elif kind == _Record.CONDITIONAL_STYLE:
            book.conditional_style_alters.append(_alters_cells(content))


def _alters_cells(style: bytes) -> bool:
    """Return whether a conditional style strikes a cell through, or gives it an altering format."""
    at = 8
    while at + 4 < len(style):
        kind, size = struct.unpack_from("<HH", style, at)
        value = style[at + 4 : at + size]
        if kind == _STRIKE_PROPERTY and any(value):
            return True
        code = value[2:].decode("utf-16-le", "replace")
        if kind == _FORMAT_PROPERTY and NumberFormat(code).alters_numbers:
            return True
        at += max(size, 4)
    return False


def _read_sheet(records: Iterator[tuple[int, bytes]], sheet: Sheet, book: _Workbook) -> None:
    row, column = 0, -1
    areas: list[Area] = []
    conditional_areas: list[Area] = []
    for kind, content in records:
        if kind == _Record.ROW:
            row, column = _integer(content, 0), -1
            if _integer(content, 11, 1) & 0x10 or is_low(_integer(content, 8, 2)):
                sheet.budget.spend(1)
                sheet.hidden_rows.add(row)
        elif kind in _IN_NEXT_COLUMN:
            column += 1
            put_shown(sheet, row, column, _cell(kind - 11, content, book))
        elif kind < _IN_NEXT_COLUMN.start or kind == _Record.RICH_TEXT:
            column = _integer(content, 0)
            shown = _cell(_FORMULA_RESULTS.get(kind, kind), content[4:], book)
            put_shown(sheet, row, column, shown)
            if kind in _FORMULA_RESULTS:
                sheet.formulas[row, column] = ""
            if _FORMULA_RESULTS.get(kind) == _Record.NUMBER:
                tokens = content[22 : 22 + _integer(content, 18)]
                sheet.add_sum(row, column, summed_area_in_tokens(tokens, "<2I2H", row, column))
            if kind in _FORMULA_RESULTS and book.is_manual:
                sheet.add_notice(row, column, MANUAL_CALCULATION)
        elif kind == _Record.COLUMNS and _integer(content, 16, 1) & 1:
            hidden = range(_integer(content, 0), min(_integer(content, 4) + 1, MAX_COLUMNS))
            sheet.budget.spend(len(hidden))
            sheet.hidden_columns.update(hidden)
        elif kind == _Record.MERGED:
            sheet.budget.spend(10)
            sheet.merged += _areas(content[:16])
        elif kind == _Record.CONDITIONAL_AREAS:
            areas = _areas(content[12 : 12 + 16 * _integer(content, 8)])
        elif kind == _Record.CONDITIONAL_RULE:
            style = _integer(content, 8)
            if any(book.conditional_style_alters[style : style + 1]):
                sheet.budget.spend(10 * len(areas))
                conditional_areas += areas
    mark_conditional(sheet, conditional_areas)


def _cell(kind: int, content: bytes, book: _Workbook) -> ShownCell:
    """Return a cell from the number of a style, and the value after it."""
    index, value = _integer(content, 0, 3), content[4:]
    style = book.styles[index] if index < len(book.styles) else CellStyle()
    book.budget.spend(len(value) // 64)
    match kind:
        case _Record.PACKED_NUMBER:
            return style.number(_unpacked_number(value))
        case _Record.NUMBER:
            return style.number(struct.unpack_from("<d", value)[0])
        case _Record.ERROR:
            return Fault("error", ERRORS.get(value[0], "#N/A"))
        case _Record.TRUTH:
            return bool(value[0])
        case _Record.TEXT:
            return style.text(_text(value, 0)[0])
        case _Record.RICH_TEXT:
            return style.text(_rich_text(value, book.fonts))
        case _Record.SHARED_TEXT if _integer(value, 0) < len(book.texts):
            return style.text(book.texts[_integer(value, 0)])
        case _Record.SHARED_TEXT:
            return Fault("error", "#N/A")
    return ""


def _unpacked_number(value: bytes) -> float:
    """Thirty bits hold a whole number or the top of a double; two more say which, and the scale."""
    (bits,) = struct.unpack_from("<i", value)
    number = float(bits >> 2)
    if not bits & 2:
        (number,) = struct.unpack("<d", struct.pack("<ii", 0, bits & ~3))
    return number / 100 if bits & 1 else number
