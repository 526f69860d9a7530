"""Reads the formulas of a workbook of any format, in Excel's spelling, with names written out."""

import re

from triboreport.common.files import File
from triboreport.workbook.editing import in_place
from triboreport.workbook.editing.formulas import Formula, Position, with_names_replaced
from triboreport.workbook.formats import is_xlsx, ods
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.sheet import Sheet, column_letters

_CORNER = r"\$?[A-Z]+\$?[0-9]+"
_SHEET = r"'(?:[^']|'')+'|[^.'\[\]:]*"
_ODS_AREA = re.compile(rf"\$?({_SHEET})\.({_CORNER})(?::\$?(?:\1)?\.({_CORNER}))?")


def read_formulas(file: File, sheets: list[Sheet]) -> dict[Position, Formula]:
    """Return each formula by its cell. Those of an .xls or .xlsb have no text."""
    if is_xlsx(file):
        return in_place.formulas_in(file.content)
    has_texts = any(any(sheet.formulas.values()) for sheet in sheets)
    names = _ods_names(Archive(file.content)) if has_texts else {}
    formulas = {}
    for sheet in sheets:
        for (row, column), stored in sheet.formulas.items():
            text = _in_excel_spelling(stored)
            own_cell = f"{column_letters(column)}{row + 1}"
            expression = with_names_replaced(text, names)
            formulas[sheet.name, row, column] = Formula(text, expression, own_cell)
    return formulas


def _in_excel_spelling(formula: str) -> str:
    """Return `ROUND(B4*2,0)` for OpenDocument's `of:=ROUND([.B4]*2;0)`."""
    text = re.sub(r"^\w*:?=", "", formula).replace(";", ",")
    return re.sub(r"\[([^][]*)\]", lambda found: _area(found[1]) or found[0], text)


def _area(address: str) -> str:
    """Return `Loads!B2:B4` for `$Loads.B2:.B4`; the empty text for any other kind of address."""
    found = _ODS_AREA.fullmatch(address)
    if not found:
        return ""
    sheet, first, last = found.groups()
    return (f"{sheet}!" if sheet else "") + first + (f":{last}" if last else "")


def _ods_names(archive: Archive) -> dict[str, str]:
    names: dict[str, str] = {}
    for tag, attributes in archive.elements(ods.CONTENT, "named-range", "named-expression"):
        name = attributes.get("name", "").lower()
        if name in names:  # sheets give it different meanings
            names[name] = ""
        elif tag == "named-range":
            names[name] = _area(attributes.get("cell-range-address", ""))
        else:
            names[name] = _in_excel_spelling(attributes.get("expression", ""))
    return names
