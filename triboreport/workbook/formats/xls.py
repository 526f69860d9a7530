"""Excel's old .xls, by xlrd."""

import io
import struct
from typing import Any

from triboreport.common.errors import input_error
from triboreport.workbook.formats.styles import number_reader
from triboreport.workbook.sheet import Budget, Cell, Fault, Sheet

# A protected .xlsx is wrapped in the old container, under this name.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_FORMULA_RECORD = 6


def read(content: bytes) -> list[Sheet]:
    import xlrd

    if _ENCRYPTED in content:
        raise input_error("workbook.password")
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
    except xlrd.XLRDError as error:
        is_protected = "encrypted" in str(error)
        raise input_error(
            "workbook.password" if is_protected else "workbook.not_a_workbook"
        ) from error
    formats = (book.format_map[style.format_key] for style in book.xf_list)
    numbers = [number_reader(each.format_key, each.format_str, book.datemode) for each in formats]

    def converted(kind: int, value: Any, style: int) -> Cell:
        if kind == xlrd.XL_CELL_ERROR:
            return Fault("error", xlrd.error_text_from_code.get(value, "#N/A"))
        if kind == xlrd.XL_CELL_BOOLEAN:
            return bool(value)
        return value if isinstance(value, str) else numbers[style](value)

    sheets, budget, has_formulas = [], Budget(), _has_formulas(book.mem, book.base)
    for index in range(book.nsheets):
        old = book.sheet_by_index(index)
        sheet = Sheet(old.name, budget, hidden=bool(old.visibility), loses_formulas=has_formulas)
        for row in range(old.nrows):
            for column, value in enumerate(old.row_values(row)):
                if value != "":
                    kind, style = old.cell_type(row, column), old.cell_xf_index(row, column)
                    sheet.put(row, column, converted(kind, value, style))
        sheet.hidden_rows = {row for row, each in old.rowinfo_map.items() if each.hidden}
        sheet.hidden_columns = {column for column, each in old.colinfo_map.items() if each.hidden}
        sheet.merged = [
            (top, left, below - 1, beyond - 1) for top, below, left, beyond in old.merged_cells
        ]
        sheets.append(sheet)
        book.unload_sheet(index)
    return sheets


def _has_formulas(stream: bytes, at: int) -> bool:
    """xlrd gives only their results, so the records are looked through here."""
    while at + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, at)
        if kind == _FORMULA_RECORD:
            return True
        at += 4 + length
    return False
