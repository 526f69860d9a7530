"""Reads the inputs of a calculation from a workbook, a Python mapping or `--set`.

`reader.py` leads: `formats/` turns a file into sheets, `layout.py` finds the tables on them, and
a reader for each kind of table adds its values to an `InputsBuilder`. Every value keeps the cell
that it came from. `editing/` changes cells for the web page.
"""

from triboreport.workbook.names import resolve_name, resolve_row
from triboreport.workbook.reader import open_workbook, read_inputs
from triboreport.workbook.values import read_value

__all__ = ["open_workbook", "read_inputs", "read_value", "resolve_name", "resolve_row"]
