"""Adds a sheet of texts to an .xlsx, and leaves its other sheets as they are."""

import copy
import posixpath
from itertools import count

from lxml import etree

from triboreport.workbook.editing import in_place
from triboreport.workbook.editing.in_place import Element
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.formats.package import Package

_TYPES = "[Content_Types].xml"
_WORKSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
_WIDTHS = ("24", "60")


def with_sheet(content: bytes, title: str, rows: list[tuple[str, str]]) -> tuple[bytes, str]:
    """Return the file with a last sheet that has these rows in two columns, and its name."""
    package = Package(Archive(content))
    archive = package.archive
    parts = in_place.unzipped(archive)
    folder, main_name = posixpath.split(package.main)
    paths = [package.main, posixpath.join(folder, "_rels", f"{main_name}.rels"), _TYPES]
    paths = list(map(archive.stored_path, paths))
    workbook, relations, types = (in_place.parsed(parts[path]) for path in paths)
    sheets = workbook.find("{*}sheets")
    name = _unused(title, [sheet.get("name") for sheet in sheets])
    key = _unused("added", [each.get("Id") for each in relations]).replace(" ", "")
    path = posixpath.join(folder, f"{key}.xml")

    sheet = copy.deepcopy(sheets[0])
    sheet.attrib.pop("state", None)
    sheet.set("name", name)
    sheet.set("sheetId", str(max(int(each.get("sheetId")) for each in sheets) + 1))
    sheet.set(next(each for each in sheet.attrib if each.endswith("}id")), key)
    sheets.append(sheet)
    kind = next(each.get("Type") for each in relations if each.get("Type").endswith("/worksheet"))
    in_place.child(relations, "Relationship").attrib.update(
        {"Id": key, "Type": kind, "Target": f"{key}.xml"}
    )
    in_place.child(types, "Override").attrib.update(
        {"PartName": f"/{path}", "ContentType": _WORKSHEET}
    )
    roots = (workbook, relations, types, _worksheet(etree.QName(workbook).namespace, rows))
    for each, root in zip([*paths, path], roots, strict=True):
        parts[each] = in_place.serialised(root)
    return in_place.zipped(parts), name


def _unused(name: str, taken: list[str]) -> str:
    known = {each.lower().replace(" ", "") for each in taken}
    names = (f"{name} {number}" if number > 1 else name for number in count(1))
    return next(each for each in names if each.lower().replace(" ", "") not in known)


def _worksheet(namespace: str, rows: list[tuple[str, str]]) -> Element:
    root = etree.Element(etree.QName(namespace, "worksheet"), nsmap={None: namespace})
    columns = in_place.child(root, "cols")
    for number, width in enumerate(_WIDTHS, 1):
        in_place.child(columns, "col").attrib.update(
            {"min": str(number), "max": str(number), "width": width, "customWidth": "1"}
        )
    data = in_place.child(root, "sheetData")
    for number, texts in enumerate(rows, 1):
        row = in_place.child(data, "row")
        row.set("r", str(number))
        for letter, text in zip("AB", texts, strict=True):
            cell = in_place.child(row, "c")
            cell.set("r", f"{letter}{number}")
            in_place.store(cell, text, keep_formula=False)
    return root
