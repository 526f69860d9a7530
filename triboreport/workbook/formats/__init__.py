"""A file to its sheets. The format is told by the content, whatever the name says."""

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.files import File
from triboreport.workbook.formats import ods, text, xls, xlsx
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.sheet import Sheet

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def is_xlsx(file: File) -> bool:
    return file.content.startswith(_ZIP) and ods.CONTENT not in Archive(file.content)


def read_sheets(file: File) -> list[Sheet]:
    try:
        sheets = _read(file)
        for sheet in sheets:
            sheet.finish()
    except InputError as error:
        raise InputError(
            Problem(each.message, each.place or file.name) for each in error.problems
        ) from error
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
    if file.content.startswith(_COMPOUND_FILE):
        return xls.read(file.content)
    if not file.content.startswith(_ZIP):
        return [text.read(file)]
    archive = Archive(file.content)
    return ods.read(archive) if ods.is_spreadsheet(archive) else xlsx.read(archive)
