"""Recognises a formula that only sums up a range, as a row of totals holds one."""

import re
import struct

from triboreport.workbook.sheet import Area, position

FUNCTIONS = "SUM|SUBTOTAL|AVERAGE|AGGREGATE|MAX|MIN"
_REFERENCE = r"[A-Z]{1,3}[1-9][0-9]{0,6}"
_OF_RANGE = re.compile(rf"(?:{FUNCTIONS})\((?:\d+[,;])*({_REFERENCE}):({_REFERENCE})\)")
_ADDED_CELLS = re.compile(rf"({_REFERENCE})(?:\+{_REFERENCE})+\+({_REFERENCE})")
_TOTALS_ROW = re.compile(r"SUBTOTAL\(\d+,\w*\[.*\]\)")

_AREA_TOKENS = (0x25, 0x45, 0x65)
_INTEGER_TOKEN = b"\x1e"
_SUM_TOKEN = b"\x19\x10"
_CALL_TOKENS = (0x22, 0x42, 0x62)
_SUM, _AVERAGE, _MIN, _MAX, _SUBTOTAL = 4, 5, 6, 7, 344


def summed_area(formula: str, row: int, column: int) -> Area | None:
    """Return the cells that a formula in this cell sums up, in Excel's or OpenDocument's syntax."""
    text = re.sub(r"^(?:OF:)?=?\+?|[\s$]", "", formula[:500].upper())
    if _TOTALS_ROW.fullmatch(text):
        return _cell_above(row, column)
    text = re.sub(r"[][.]", "", text)
    match = _OF_RANGE.fullmatch(text) or _ADDED_CELLS.fullmatch(text)
    return (*position(match[1]), *position(match[2])) if match else None


def summed_area_in_tokens(tokens: bytes, layout: str, row: int, column: int) -> Area | None:
    """Return the same for a binary formula, whose ranges are packed in this `struct` layout."""
    if len(tokens) < 5:
        return None
    function = int.from_bytes(tokens[-2:], "little") if tokens[-4] in _CALL_TOKENS else None
    if tokens[-4:-2] == _SUM_TOKEN:
        function = _SUM
    argument = tokens[3:-4] if tokens.startswith(_INTEGER_TOKEN) else tokens[:-4]
    is_range = len(argument) == 1 + struct.calcsize(layout) and argument[0] in _AREA_TOKENS
    if not is_range:
        return _cell_above(row, column) if function == _SUBTOTAL else None
    if function not in (_SUM, _AVERAGE, _MIN, _MAX, _SUBTOTAL):
        return None
    top, bottom, left, right = struct.unpack(layout, argument[1:])
    return top, left & 0x3FFF, bottom, right & 0x3FFF  # the top bits mark a relative reference


def _cell_above(row: int, column: int) -> Area:
    """Return what stands for the named column that Excel's own row of totals refers to."""
    return row - 1, column, row - 1, column
