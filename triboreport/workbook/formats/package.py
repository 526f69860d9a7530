"""The parts of an .xlsx that its sheets share: their list, the texts and the styles."""

import posixpath
import re

from triboreport.common.errors import input_error
from triboreport.workbook.formats.archive import Archive, XmlReader
from triboreport.workbook.formats.styles import Reader, number_reader
from triboreport.workbook.sheet import (
    MAX_TEXT_LENGTH,
    Budget,
)

YES = ("1", "true")


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    return re.sub(r"_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), text)


class Package:
    """Where a workbook's parts lie, and what all its sheets share."""

    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        main = self._related("").get("officeDocument", {})
        self.main = next(iter(main.values()), "")
        if not self.main.endswith(".xml") or self.main not in archive:
            raise input_error("workbook.not_a_workbook")
        self._parts = self._related(self.main)
        found = archive.elements(self.main, "sheet", "workbookPr", "calcPr")
        paths = self._parts.get("worksheet", {})
        self.sheets = [
            (unescaped(each["name"]), paths[each["id"]], each.get("state", "visible") != "visible")
            for tag, each in found
            if tag == "sheet" and each["id"] in paths
        ]
        if not self.sheets:
            raise input_error("workbook.not_a_workbook")
        self.from_1904 = any(each.get("date1904") in YES for _, each in found)
        self.never_calculated = any(each.get("fullCalcOnLoad") in YES for _, each in found)

    def _related(self, part: str) -> dict[str, dict[str, str]]:
        """The paths of the parts that this one refers to, by kind and id."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        related: dict[str, dict[str, str]] = {}
        if listing in self.archive:
            for _, each in self.archive.elements(listing, "Relationship"):
                path = posixpath.normpath(posixpath.join(folder, each["Target"])).lstrip("/")
                related.setdefault(each["Type"].rpartition("/")[2], {})[each["Id"]] = path
        return related

    def shared_texts(self, budget: Budget) -> list[str]:
        reader = _SharedTexts(budget)
        for path in self._parts.get("sharedStrings", {}).values():
            if path in self.archive:
                reader.read(self.archive, path)
        return reader.texts

    def number_readers(self) -> list[Reader]:
        """One for each cell style."""
        codes: dict[str, str] = {}
        readers: list[Reader] = []
        for path in self._parts.get("styles", {}).values():
            section = ""
            tags = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs", "numFmt", "xf")
            for tag, each in self.archive.elements(path, *tags):
                format_id = each.get("numFmtId", "0")
                if tag not in ("numFmt", "xf"):
                    section = tag
                elif section == "numFmts":
                    codes[format_id] = each["formatCode"]
                elif section == "cellXfs":
                    code = codes.get(format_id)
                    readers.append(number_reader(int(format_id), code, self.from_1904))
        return readers


class Texts(XmlReader):
    """Gathers the text of the elements that make up one cell, less any phonetic guide."""

    def __init__(self) -> None:
        super().__init__()
        self.gathered: dict[str, str] = {}
        self._open = ""
        self._in_guide = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self._in_guide |= tag == "rPh"
        if tag in ("t", "v", "f") and not self._in_guide:
            self._open = tag
            self.gathered.setdefault(tag, "")

    def text(self, text: str) -> None:
        if self._open:
            self.gathered[self._open] += text
            if len(self.gathered[self._open]) > MAX_TEXT_LENGTH:
                raise input_error("workbook.text_too_long", limit=float(MAX_TEXT_LENGTH))

    def end(self, tag: str) -> None:
        self._open = ""
        self._in_guide &= tag != "rPh"


class _SharedTexts(Texts):
    def __init__(self, budget: Budget) -> None:
        super().__init__()
        self._budget = budget
        self.texts: list[str] = []

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "si":
            self.texts.append(unescaped(self.gathered.pop("t", "")))
            self._budget.spend(2 + len(self.texts[-1]) // 32)
