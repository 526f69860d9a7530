"""Reads the sheets of Excel's old .xls, using xlrd.

xlrd gives only the results of formulas, and no conditional formats, so those records are read here.
"""

import io
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from triboreport.common.errors import input_error
from triboreport.workbook.formats.cell_styles import (
    MANUAL_CALCULATION,
    CellStyle,
    ShownCell,
    mark_conditional,
    put_shown,
)
from triboreport.workbook.formats.fonts import Font, Script, is_symbol_font, split_runs
from triboreport.workbook.formats.number_formats import NumberFormat, built_in_code
from triboreport.workbook.formats.sums import summed_area_in_tokens
from triboreport.workbook.sheet import MIN_VISIBLE_HEIGHT, Area, Budget, Fault, Sheet

SCRIPTS: dict[int, Script] = {1: "raised", 2: "lowered"}
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}

# A protected .xlsx is wrapped in the old container, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_BEGIN, _END = 0x0809, 0x000A
_SHEET_ENTRY = 0x0085
_CALCULATION_MODE = 0x000D
_FORMULAS = (0x0006, 0x0206, 0x0406)
_CONDITIONAL_AREAS, _CONDITIONAL_RULE = 0x01B0, 0x01B1
_CALCULATE_ON_LOAD = 0x02
_EMPTY_TEXT_TOKEN = b"\x17\x00"
_EXCEL_5 = 50


def read(content: bytes) -> list[Sheet]:
    """Return the sheets of a workbook."""
    book = _open(content)
    fonts = [_font(book, font) for font in book.font_list]
    styles = _cell_styles(book, fonts)
    records = [_scan_sheet(book.mem, start) for start in _sheet_starts(book)]
    formulas: list[bytes] = []
    for found in records:
        formulas += found.formulas.values()

    sheets, budget = [], Budget()
    for index, found in enumerate(records[: book.nsheets]):
        sheet = _read_sheet(book.sheet_by_index(index), budget, styles, fonts)
        sheet.formulas = dict.fromkeys(found.formulas, "")
        mark_conditional(sheet, found.conditional_areas)
        sheets.append(sheet)
        book.unload_sheet(index)

    placeholder = _placeholder_result(formulas) if book.biff_version >= _EXCEL_5 else None
    for sheet, found in zip(sheets, records, strict=False):
        for (row, column), formula in found.formulas.items():
            tokens = formula[22 : 22 + int.from_bytes(formula[20:22], "little")]
            sheet.add_sum(row, column, summed_area_in_tokens(tokens, "<4H", row, column))
            if _result(formula) == placeholder:
                sheet.put(row, column, Fault("unsaved", "=…"))
            elif found.is_manual:
                sheet.add_notice(row, column, MANUAL_CALCULATION)
    return sheets


def is_low(twips: int) -> bool:
    """Return whether a row of this height is too low to be seen; 0 stands for the default."""
    return 0 < twips / 20 < MIN_VISIBLE_HEIGHT


def _open(content: bytes) -> Any:
    import xlrd

    if _ENCRYPTED in content:
        raise input_error("workbook.password")
    try:
        return xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
            ignore_workbook_corruption=True,  # many exporters misstate the container's table
        )
    except xlrd.XLRDError as error:
        key = "workbook.password" if "encrypted" in str(error) else "workbook.not_a_workbook"
        raise input_error(key) from error


def _font(book: Any, font: Any) -> Font:
    return Font(
        is_struck=bool(font.struck_out),
        script=SCRIPTS.get(font.escapement, ""),
        is_symbol=is_symbol_font(font.name),
        is_white=book.colour_map.get(font.colour_index) == (255, 255, 255),
    )


def _cell_styles(book: Any, fonts: list[Font]) -> dict[int, CellStyle]:
    @cache
    def number_format(format_id: int) -> NumberFormat:
        code = getattr(book.format_map.get(format_id), "format_str", None)
        return NumberFormat(code or built_in_code(format_id), bool(book.datemode))

    styles = {}
    for index, style in enumerate(book.xf_list):
        font = fonts[style.font_index] if style.font_index < len(fonts) else Font()
        has_fill = bool(style.background.fill_pattern)
        styles[index] = CellStyle(font, number_format(style.format_key), has_fill)
    return styles


def _read_sheet(
    stored: Any, budget: Budget, styles: dict[int, CellStyle], fonts: list[Font]
) -> Sheet:
    import xlrd

    number_reader = cache(lambda index: styles.get(index, CellStyle()).number_reader())
    text_reader = cache(lambda index: styles.get(index, CellStyle()).text_reader())

    def shown(row: int, column: int, value: Any) -> ShownCell:
        kind, style = stored.cell_type(row, column), stored.cell_xf_index(row, column)
        if kind == xlrd.XL_CELL_ERROR:
            return Fault("error", ERRORS.get(value, "#N/A"))
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(value)
        if not isinstance(value, str):
            return number_reader(style)(value)
        starts = stored.rich_text_runlist_map.get((row, column), ())
        known = [(start, fonts[font]) for start, font in starts if font < len(fonts)]
        return text_reader(style)(split_runs(value, known) if known else value)

    sheet = Sheet(stored.name, budget, hidden=bool(stored.visibility))
    for row in range(stored.nrows):
        for column, value in enumerate(stored.row_values(row)):
            if value != "":
                put_shown(sheet, row, column, shown(row, column, value))
    for row, each in stored.rowinfo_map.items():
        if each.hidden or is_low(each.height):
            sheet.hidden_rows.add(row)
    sheet.hidden_columns = {column for column, each in stored.colinfo_map.items() if each.hidden}
    for top, below, left, beyond in stored.merged_cells:
        sheet.merged.append((top, left, below - 1, beyond - 1))
    return sheet


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the type and content of the records from `at` to the end of that sheet, less its
    charts.
    """
    depth, start = 1, at
    while depth and at + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        if kind == _BEGIN and at > start:
            depth += 1
        elif kind == _END:
            depth -= 1
        elif depth == 1:
            yield kind, stream[at + 4 : at + 4 + length]
        at += 4 + length


def _sheet_starts(book: Any) -> list[int]:
    if book.biff_version < _EXCEL_5:
        return [book.base] * int(book.nsheets)
    starts = []
    for kind, content in _records(book.mem, book.base):
        is_worksheet = kind == _SHEET_ENTRY and content[5] == 0
        if is_worksheet:
            starts.append(book.base + int.from_bytes(content[:4], "little"))
    return starts


@dataclass
class _SheetRecords:
    formulas: dict[tuple[int, int], bytes] = field(default_factory=dict)
    conditional_areas: list[Area] = field(default_factory=list)
    is_manual: bool = False


def _scan_sheet(stream: bytes, start: int) -> _SheetRecords:
    found = _SheetRecords()
    areas: list[Area] = []
    for kind, content in _records(stream, start):
        if kind in _FORMULAS:
            row, column = struct.unpack_from("<HH", content)
            found.formulas[row, column] = content
        elif kind == _CALCULATION_MODE:
            found.is_manual = content[:2] == b"\0\0"
        elif kind == _CONDITIONAL_AREAS:
            areas = []
            for at in range(14, len(content) - 7, 8):
                top, bottom, left, right = struct.unpack_from("<4H", content, at)
                areas.append((top, left, bottom, right))
        elif kind == _CONDITIONAL_RULE and _rule_alters_cells(content):
            found.conditional_areas += areas
    return found


def _rule_alters_cells(rule: bytes) -> bool:
    """Return whether a conditional format strikes a cell through, or alters what it shows."""
    flags = int.from_bytes(rule[6:12], "little")
    has_format, has_font, has_own_code = flags & 1 << 25, flags & 1 << 26, flags & 1 << 32
    font_at = 12
    if has_format and has_own_code:
        size = int.from_bytes(rule[12:14], "little")
        encoding = "utf-16-le" if rule[16:17] == b"\x01" else "latin-1"
        if NumberFormat(rule[17 : 12 + size].decode(encoding, "replace")).alters_numbers:
            return True
        font_at += size
    elif has_format:
        font_at += 2
    if not has_font or len(rule) < font_at + 92:
        return False
    is_struck, is_unchanged = rule[font_at + 68] & 0x80, rule[font_at + 88] & 0x80
    return bool(is_struck and not is_unchanged)


def _result(formula: bytes) -> str:
    stored = formula[6:14]
    if stored == bytes(8):
        return "zero"
    return "empty text" if stored[:1] == b"\x03" and stored[6:] == b"\xff\xff" else "other"


def _placeholder_result(formulas: list[bytes]) -> str | None:
    """Return what a program that cannot calculate has stored for every formula, if one wrote this
    file.
    """
    results = set(map(_result, formulas))
    if results == {"zero"} and all(formula[14] & _CALCULATE_ON_LOAD for formula in formulas):
        return "zero"
    if results == {"empty text"} and not any(_EMPTY_TEXT_TOKEN in each[22:] for each in formulas):
        return "empty text"
    return None
