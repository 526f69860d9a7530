"""Cells to inputs, each knowing its cell. Blank forms are in `form`, changed cells in `editing`."""

from triboreport.workbook.names import resolve_name
from triboreport.workbook.reader import open_workbook, read_inputs
from triboreport.workbook.values import read_value

__all__ = ["open_workbook", "read_inputs", "read_value", "resolve_name"]
