"""Reads a file's sheets, whichever its format.

The format is told by the content, whatever the name says.
"""

import re

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.files import File
from triboreport.workbook.formats import csv_file, ods, xls, xlsb, xlsx
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.sheet import Sheet

_ZIP = b"PK\x03\x04"
# The container of Excel 5 and later, or the bare records that some exporters still write.
_XLS = re.compile(rb"\xd0\xcf\x11\xe0|\x09[\x00\x02\x04\x08][\x04-\x10]\x00")


def is_xlsx(file: File) -> bool:
    """Return whether a file that can be read is an .xlsx or an .xlsm."""
    if not file.content.startswith(_ZIP):
        return False
    archive = Archive(file.content)
    return not ods.is_spreadsheet(archive) and not xlsb.is_binary_workbook(archive)


def read_sheets(file: File) -> list[Sheet]:
    """Return a file's sheets. Raises `InputError`, with the cause, if it cannot be read."""
    try:
        sheets = _read(file)
        for sheet in sheets:
            sheet.finish()
    except InputError as error:
        problems = [Problem(each.message, each.place or file.name) for each in error.problems]
        raise InputError(problems) from error
    except MemoryError:
        raise
    except Exception as error:  # the parsers of damaged files raise many kinds
        raise input_error("workbook.damaged", file.name) from error
    return sheets


def _read(file: File) -> list[Sheet]:
    if file.name.startswith(("~$", ".~lock.")):
        raise input_error("workbook.lock_file", name=file.name.removeprefix("~$"))
    if not file.content.strip():
        raise input_error("workbook.empty_file")
    if _XLS.match(file.content):
        return xls.read(file.content)
    if not file.content.startswith(_ZIP):
        return [csv_file.read(file)]
    archive = Archive(file.content)
    if ods.is_spreadsheet(archive):
        return ods.read(archive)
    if xlsb.is_binary_workbook(archive):
        return xlsb.read(archive)
    return xlsx.read(archive)
