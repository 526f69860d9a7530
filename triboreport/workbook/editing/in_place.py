"""Changes cells inside an .xlsx, and leaves every other part as it is."""

import io
import re
import zipfile
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from lxml import etree

from triboreport.workbook.editing.formulas import Formula, Position, refreshed, with_names_replaced
from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.formats.package import Package
from triboreport.workbook.sheet import Cell, Sheet, column_letters, position, text_of

Element = Any


def edit(
    content: bytes, sheets: list[Sheet], changed: list[Position], labels: Collection[Position]
) -> bytes:
    """Return the changed file. `sheets` hold the new values already; `changed` says where."""
    package = Package(Archive(content))
    paths = {name: path for name, path, _ in package.sheets}
    parts = unzipped(package.archive)
    grids = _grids(package, {name for name, _, _ in changed})
    formulas = _formulas(package, grids)
    by_name = {sheet.name: sheet for sheet in sheets}
    for name, row, column in changed:
        element, cell = grids[name].cell(row, column), by_name[name].cell(row, column)
        store(element, cell, keep_formula=False)
        if not package.shows_as_stored(int(element.get("s", 0)), cell):
            element.attrib.pop("s", None)  # or it would show as a date, scaled, or struck through
        formulas.pop((name, row, column), None)
    for (name, row, column), result in refreshed(formulas, changed, sheets, labels).items():
        store(grids[name].cell(row, column), "" if result is None else result, keep_formula=True)
    parts |= {paths[name]: serialised(grid.root) for name, grid in grids.items()}
    return zipped(_without_calculation_chain(parts))


def formulas_in(content: bytes) -> dict[Position, Formula]:
    """Return each formula of an .xlsx by its cell."""
    package = Package(Archive(content))
    return _formulas(package, _grids(package, set()))


def _grids(package: Package, wanted: set[str]) -> dict[str, "_Grid"]:
    """Return the wanted sheets, and all that have formulas."""
    grids = {}
    for name, path, _ in package.sheets:
        xml = b"".join(package.archive.pieces(path))
        if name in wanted or re.search(rb"<(?:\w+:)?f[ >]", xml):
            grids[name] = _Grid(xml)
    return grids


def _formulas(package: Package, grids: dict[str, "_Grid"]) -> dict[Position, Formula]:
    workbook = parsed(b"".join(package.archive.pieces(package.main)))
    order = [sheet.get("name") for sheet in workbook.iterfind("{*}sheets/{*}sheet")]
    names: dict[str | None, dict[str, str]] = {None: {}}
    for defined in workbook.iterfind("{*}definedNames/{*}definedName"):
        own = names.setdefault(defined.get("localSheetId"), {})
        own[defined.get("name", "").lower()] = defined.text or ""
    formulas = {}
    for name, grid in grids.items():
        own = names.get(str(order.index(name)), {}) if name in order else {}
        for (row, column), formula in grid.formulas(names[None] | own).items():
            formulas[name, row, column] = formula
    return formulas


class _Grid:
    """A sheet's XML, with its rows and cells by position."""

    def __init__(self, xml: bytes) -> None:
        self.root = parsed(xml)
        self._data = self.root.find("{*}sheetData")
        self._rows: dict[int, Element] = {}
        row = -1
        for element in self._data.iterchildren("{*}row"):
            row = int(element.get("r", row + 2)) - 1
            element.set("r", str(row + 1))
            self._rows[row] = element

    def _cells(self, row: int) -> dict[int, Element]:
        cells, column = {}, -1
        for element in self._rows[row].iterchildren("{*}c"):
            column = position(element.get("r"))[1] if element.get("r") else column + 1
            element.set("r", f"{column_letters(column)}{row + 1}")
            cells[column] = element
        return cells

    def cell(self, row: int, column: int) -> Element:
        if row not in self._rows:
            self._rows[row] = _inserted(self._data, "row", str(row + 1), self._rows, row)
        cells = self._cells(row)
        if column in cells:
            return cells[column]
        self._rows[row].attrib.pop("spans", None)
        return _inserted(self._rows[row], "c", f"{column_letters(column)}{row + 1}", cells, column)

    def formulas(self, names: Mapping[str, str]) -> dict[tuple[int, int], Formula]:
        """Spell out each shared formula, since the cell that holds its text may be changed."""
        from openpyxl.formula.translate import Translator

        found, shared = {}, {}
        for row in (row for row in self._rows if self._rows[row].find("{*}c/{*}f") is not None):
            for column, cell in self._cells(row).items():
                formula = cell.find("{*}f")
                if formula is None:
                    continue
                if formula.get("t") == "shared":
                    if formula.text:
                        shared[formula.get("si")] = Translator(f"={formula.text}", cell.get("r"))
                    formula.text = shared[formula.get("si")].translate_formula(cell.get("r"))[1:]
                    formula.attrib.clear()
                text, fills = formula.text or "", formula.get("ref") or cell.get("r")
                found[row, column] = Formula(text, with_names_replaced(text, names), fills)
        return found


def parsed(xml: bytes) -> Element:
    """Return the root of a part."""
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False))


def serialised(root: Element) -> bytes:
    """Return the bytes of a part."""
    return bytes(etree.tostring(root, encoding="UTF-8", standalone=True))


def child(parent: Element, tag: str) -> Element:
    """Add an element in its parent's namespace, and return it."""
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, tag))


def _inserted(
    parent: Element, tag: str, reference: str, siblings: Iterable[int], at: int
) -> Element:
    element = child(parent, tag)
    element.set("r", reference)
    parent.insert(sum(each < at for each in siblings), element)
    return element


def store(element: Element, cell: Cell, keep_formula: bool) -> None:
    """Put a value into the element of a cell."""
    element[:] = element.findall("{*}f") if keep_formula else []
    element.attrib.pop("t", None)
    if isinstance(cell, float):
        child(element, "v").text = repr(float(cell))
    elif cell:
        element.set("t", "inlineStr")
        child(child(element, "is"), "t").text = text_of(cell)


def _without_calculation_chain(parts: dict[str, bytes]) -> dict[str, bytes]:
    # Excel calls a file damaged if the chain lists a formula that is gone, and can rebuild it.
    mention = re.compile(rb"<(?:Override|Relationship) [^>]*calcChain[^>]*/>")
    kept = {}
    for name, part in parts.items():
        if not name.endswith("calcChain.xml"):
            kept[name] = mention.sub(b"", part) if name.endswith((".rels", "].xml")) else part
    return kept


def unzipped(archive: Archive) -> dict[str, bytes]:
    """Return the content of each part by its path."""
    return {name: b"".join(archive.pieces(name)) for name in archive}


def zipped(parts: dict[str, bytes]) -> bytes:
    """Return the file that holds these parts."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return output.getvalue()
