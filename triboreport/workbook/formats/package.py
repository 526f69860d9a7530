"""Finds the parts of an .xlsx, and reads what its sheets share: settings, texts and styles.

Called by `xlsx`, `xlsb` and the editor of workbooks.
"""

import posixpath
import re
from dataclasses import replace
from functools import cache, cached_property

from triboreport.common.errors import input_error
from triboreport.workbook.formats.archive import Archive, XmlReader
from triboreport.workbook.formats.cell_styles import CellStyle
from triboreport.workbook.formats.fonts import Font, Runs, Script, is_symbol_font, split_runs
from triboreport.workbook.formats.number_formats import NumberFormat, built_in_code
from triboreport.workbook.sheet import MAX_TEXT_LENGTH, Budget, Cell

YES = ("1", "true")
_FONT_TAGS = ("strike", "vertAlign", "name", "rFont", "color")
_SCRIPTS: dict[str, Script] = {"superscript": "raised", "subscript": "lowered"}
_MAX_STYLE_ELEMENTS = 2_000_000


def unescaped(text: str) -> str:
    """Return a text with Excel's codes such as `_x000D_` as the characters they stand for."""
    if "_x" not in text:
        return text
    return re.sub(r"_x(00[0-9A-Fa-f]{2}|F0[0-9A-F]{2})_", lambda code: chr(int(code[1], 16)), text)


def whole_number(text: str | None, default: int = 0) -> int:
    """Return an attribute as a number; the default if it is absent, empty or no number."""
    digits = (text or "").strip()
    return int(digits) if digits.isdecimal() and len(digits) < 12 else default


def related_parts(archive: Archive, path: str) -> dict[str, dict[str, str]]:
    """Return the paths of the parts that one refers to, by kind and id."""
    folder, name = posixpath.split(path)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    related: dict[str, dict[str, str]] = {}
    if listing not in archive:
        return related
    for _, link in archive.elements(listing, "Relationship"):
        target = posixpath.join(folder, link.get("Target", "").replace("\\", "/"))
        target = posixpath.normpath(target).lstrip("/")
        kind = link.get("Type", "").rpartition("/")[2]
        if target in archive or kind == "worksheet":
            related.setdefault(kind, {})[link.get("Id", "")] = archive.stored_path(target)
    return related


def main_part(archive: Archive) -> str:
    """Return the path of the part that lists the sheets; the empty text if there is none."""
    for path in related_parts(archive, "").get("officeDocument", {}).values():
        return path
    return ""


class Package:
    """Where the parts of an .xlsx lie, and what all its sheets share."""

    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self.main = main_part(archive)
        if not self.main.lower().endswith(".xml"):
            raise input_error("workbook.not_a_workbook")
        self._parts = related_parts(archive, self.main)
        paths = self._parts.get("worksheet", {})
        self.sheets: list[tuple[str, str, bool]] = []
        """The name and the path of each, and whether it is hidden."""
        settings: dict[str, dict[str, str]] = {}
        tags = ("sheet", "workbookPr", "calcPr", "fileVersion")
        for tag, attributes in archive.elements(self.main, *tags):
            if tag != "sheet":
                settings.setdefault(tag, attributes)
            elif attributes.get("id") in paths:
                is_hidden = attributes.get("state", "visible") != "visible"
                name = unescaped(attributes.get("name", ""))
                self.sheets.append((name, paths[attributes["id"]], is_hidden))
        if not self.sheets:
            raise input_error("workbook.not_a_workbook")

        self.from_1904 = settings.get("workbookPr", {}).get("date1904") in YES
        calculation = settings.get("calcPr", {})
        self.is_manual = calculation.get("calcMode") == "manual"
        # A program that calculates leaves its version, and asks nobody to calculate again.
        self.never_calculated = (
            calculation.get("fullCalcOnLoad") in YES
            or calculation.get("calcId") == "0"
            or not {"calcPr", "fileVersion"} & set(settings)
        )

    def shared_texts(self, budget: Budget) -> list[str | Runs]:
        """Return the texts that cells refer to by number."""
        reader = _SharedTextReader(budget)
        for path in self._parts.get("sharedStrings", {}).values():
            reader.read(self.archive, path)
        return reader.texts

    @cached_property
    def _styles(self) -> "_StyleReader":
        reader = _StyleReader(self.from_1904)
        for path in self._parts.get("styles", {}).values():
            reader.read(self.archive, path)
        return reader

    def style(self, index: int) -> CellStyle:
        """Return the style that cells refer to by this number; the plain one if there is none."""
        styles = self._styles.cell_styles
        return styles[index] if index < len(styles) else CellStyle()

    @property
    def altering_conditional_styles(self) -> set[int]:
        """Return the numbers of the conditional styles that change what a cell shows."""
        return self._styles.altering_conditional_styles

    def shows_as_stored(self, style: int, cell: Cell) -> bool:
        """Return whether a cell that is stored in this style would be read back the same."""
        if not isinstance(cell, float):
            return not self.style(style).alters_text
        shown = self.style(style).number(float(cell))
        return type(shown) is type(cell) and shown == cell


def _changed_font(font: Font, tag: str, attributes: dict[str, str]) -> Font:
    """Return the font after one of the elements that describe it."""
    value = attributes.get("val", "true")
    if tag == "strike":
        return replace(font, is_struck=value in YES)
    if tag == "vertAlign":
        return replace(font, script=_SCRIPTS.get(value, ""))
    if tag == "color":
        is_white = (
            attributes.get("rgb", "").upper().endswith("FFFFFF")
            or attributes.get("theme") == "0"
            or attributes.get("indexed") in ("1", "9")
        )
        return replace(font, is_white=is_white and "tint" not in attributes)
    return replace(font, is_symbol=is_symbol_font(value))


def alters_cells(tag: str, attributes: dict[str, str]) -> bool:
    """Return whether this element of a conditional format strikes, hides or rescales a value."""
    if tag == "numFmt":
        return NumberFormat(attributes.get("formatCode", "")).alters_numbers
    if tag == "strike":
        return attributes.get("val", "true") in YES
    return attributes.get("showValue", "true") not in YES


class _StyleReader(XmlReader):
    _SECTIONS = ("numFmts", "fonts", "fills", "cellXfs", "dxfs")

    def __init__(self, from_1904: bool) -> None:
        super().__init__()
        self.cell_styles: list[CellStyle] = []
        self.altering_conditional_styles: set[int] = set()
        self._number_format = cache(lambda code: NumberFormat(code, from_1904))
        self._budget = Budget(_MAX_STYLE_ELEMENTS)
        self._section = ""
        self._codes: dict[int, str] = {}
        self._fonts: list[Font] = []
        self._fills: list[bool] = []
        self._conditional_style = -1

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._budget.spend(1)
        if tag in self._SECTIONS:
            self._section = tag
        match self._section, tag:
            case "numFmts", "numFmt":
                format_id = whole_number(attributes.get("numFmtId"))
                self._codes[format_id] = attributes.get("formatCode", "")
            case "fonts", "font":
                self._fonts.append(Font())
            case "fonts", _ if tag in _FONT_TAGS and self._fonts:
                self._fonts[-1] = _changed_font(self._fonts[-1], tag, attributes)
            case "fills", "fill":
                self._fills.append(True)
            case "fills", "patternFill" if self._fills:
                self._fills[-1] = attributes.get("patternType", "none") != "none"
            case "cellXfs", "xf":
                self.cell_styles.append(self._cell_style(attributes))
            case "dxfs", "dxf":
                self._conditional_style += 1
            case "dxfs", _ if alters_cells(tag, attributes):
                self.altering_conditional_styles.add(self._conditional_style)

    def end(self, tag: str) -> None:
        if tag == self._section:
            self._section = ""

    def _cell_style(self, attributes: dict[str, str]) -> CellStyle:
        format_id = whole_number(attributes.get("numFmtId"))
        font_id = whole_number(attributes.get("fontId"))
        fill_id = whole_number(attributes.get("fillId"))
        return CellStyle(
            self._fonts[font_id] if font_id < len(self._fonts) else Font(),
            self._number_format(self._codes.get(format_id) or built_in_code(format_id)),
            has_fill=fill_id < len(self._fills) and self._fills[fill_id],
        )


class TextReader(XmlReader):
    """Collects the value, the formula and the runs of text of one cell, less any phonetic guide."""

    def __init__(self) -> None:
        super().__init__()
        self.contents: dict[str, str] = {}
        """By tag: `t` the text, `v` the value, `f` the formula."""
        self._run_starts: list[tuple[int, Font | None]] = []
        self._open_tag = ""
        self._in_guide = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._in_guide |= tag == "rPh"
        if tag in ("t", "v", "f") and not self._in_guide:
            self._open_tag = tag
            self.contents.setdefault(tag, "")
        elif tag == "r":
            start = len(self.contents.get("t", ""))
            if self._run_starts and self._run_starts[-1][0] == start:
                self._run_starts.pop()  # an empty run
            self._run_starts.append((start, None))
        elif self._run_starts and (tag == "rPr" or tag in _FONT_TAGS):
            start, font = self._run_starts[-1]
            font = Font() if tag == "rPr" else _changed_font(font or Font(), tag, attributes)
            self._run_starts[-1] = start, font

    def text(self, text: str) -> None:
        if self._open_tag:
            self.contents[self._open_tag] += text
            if len(self.contents[self._open_tag]) > MAX_TEXT_LENGTH:
                raise input_error("workbook.text_too_long", limit=float(MAX_TEXT_LENGTH))

    def end(self, tag: str) -> None:
        self._open_tag = ""
        self._in_guide &= tag != "rPh"

    def take_text(self) -> str | Runs:
        """Return the text that was collected, in runs if it has any, and forgets it."""
        text, starts = self.contents.pop("t", ""), self._run_starts
        if not starts:
            return unescaped(text)
        self._run_starts = []
        return [(unescaped(piece), font) for piece, font in split_runs(text, starts)]


class _SharedTextReader(TextReader):
    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self._budget = budget
        self.texts: list[str | Runs] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self._budget.spend(2 + len(self.contents.get("t", "")) // 32 + len(self._run_starts))
            self.texts.append(self.take_text())
