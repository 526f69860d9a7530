"""Excel's .xlsx and .xlsm.

Read here because the fast libraries take an error or an unsaved formula for an empty cell, know
nothing of percentages and hidden rows, and fill memory up to a stray far cell; the others are slow.
"""

import datetime
import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from triboreport.workbook.formats.archive import Archive
from triboreport.workbook.formats.package import YES, Package, Texts, unescaped
from triboreport.workbook.sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    Budget,
    Cell,
    Fault,
    Sheet,
    column_number,
    position,
    too_many_cells,
)

# The cells that make up nearly all of a long table. Lifting them out before the XML parser sees
# them makes reading several times faster.
_PLAIN_CELL = re.compile(
    rb'<c r="([A-Z]{1,3})([0-9]{1,7})"((?: s="[0-9]{1,6}")?(?: t="(?:n|s|inlineStr)")?)>'
    rb"(?:(?:<f>[^<]*</f>(?!<v>0<))?<v>|<is><t>)([^<&]{1,255})(?:</v>|</t></is>)</c>"
)
_FORMAT_ALONE = re.compile(rb'<c r="[A-Z0-9]+" s="[0-9]+"(?: t="n")?(?: ?/>|></c>)')
_UNUSUAL = re.compile(rb'<(?:!|c(?! r=")[\s/>])')


def read(archive: Archive) -> list[Sheet]:
    package, budget = Package(archive), Budget()
    texts, numbers = package.shared_texts(budget), package.number_readers()

    @cache
    def converter(kind: str, style: str) -> Callable[[Any], Cell]:
        """Makes a cell of this type and style from its stored text."""
        if kind == "n":
            return numbers[int(style)] if int(style) < len(numbers) else float
        converters: dict[str, Callable[[Any], Cell]] = {
            "s": lambda index: texts[int(index)],
            "b": lambda stored: stored in YES,
            "e": lambda stored: Fault("error", stored),
            "d": datetime.datetime.fromisoformat,
        }
        return converters.get(kind, _stored_text)

    sheets = []
    for name, path, hidden in package.sheets:
        sheets.append(Sheet(name, budget, hidden=hidden))
        _Cells(sheets[-1], converter, package.never_calculated).read(archive, path)
    return sheets


def _stored_text(stored: str | bytes) -> str:
    return unescaped(stored if isinstance(stored, str) else stored.decode())


class _Cells(Texts):
    def __init__(
        self,
        sheet: Sheet,
        converter: Callable[[str, str], Callable[[Any], Cell]],
        never_calculated: bool,
    ) -> None:
        super().__init__()
        self._sheet = sheet
        self._converter = converter
        self._never_calculated = never_calculated
        self._row = self._column = -1
        self._attributes: dict[str, str] = {}

    def read(self, archive: Archive, name: str) -> None:
        usual = True
        for piece in _whole_rows(archive.pieces(name)):
            usual = usual and not _UNUSUAL.search(piece)
            self.feed(self._without_plain_cells(piece) if usual else piece)
        self.feed(b"", last=True)

    def _without_plain_cells(self, piece: bytes) -> bytes:
        parts = _PLAIN_CELL.split(piece)
        letters, rows, kinds, stored = (parts[start::5] for start in range(1, 5))
        columns = {each: column_number(each.decode()) for each in set(letters)}
        converters = {}
        for kind in set(kinds):
            attributes = dict(re.findall(r'(\w)="(\w+)"', kind.decode()))
            converters[kind] = self._converter(attributes.get("t", "n"), attributes.get("s", "0"))
        sheet, current = self._sheet, b""
        cells: list[Cell] = []
        for letter, row, kind, value in zip(letters, rows, kinds, stored, strict=True):
            if row == current and len(cells) == columns[letter]:
                cells.append(converters[kind](value))
            else:
                sheet.put(int(row) - 1, columns[letter], converters[kind](value))
                current, cells = row, sheet.rows[int(row) - 1]
                sheet.budget.spend(-1)
        sheet.budget.spend(len(stored))
        return _FORMAT_ALONE.sub(b"", b"".join(parts[::5]))

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        hidden = attributes.get("hidden") in YES
        if tag == "row":
            self._row = int(attributes["r"]) - 1 if "r" in attributes else self._row + 1
            self._column = -1
            if self._row >= MAX_ROWS:
                raise too_many_cells()
            if hidden or attributes.get("ht") == "0":
                self._sheet.hidden_rows.add(self._row)
        elif tag == "c":
            self._attributes, self.gathered = attributes, {}
            self._column += 1
            if "r" in attributes:
                self._row, self._column = position(attributes["r"])
            if self._column >= MAX_COLUMNS:
                raise too_many_cells()
        elif tag == "col" and hidden:
            columns = range(int(attributes["min"]) - 1, min(int(attributes["max"]), MAX_COLUMNS))
            self._sheet.budget.spend(len(columns))
            self._sheet.hidden_columns.update(columns)
        elif tag == "mergeCell":
            corners = attributes["ref"].split(":")
            self._sheet.budget.spend(10)
            self._sheet.merged.append((*position(corners[0]), *position(corners[-1])))
        else:
            super().start(tag, attributes)

    def end(self, tag: str) -> None:
        super().end(tag)
        if tag == "c" and (cell := self._cell()) != "":
            self._sheet.budget.spend(len(cell) // 32 if isinstance(cell, str) else 0)
            self._sheet.put(self._row, self._column, cell)

    def _cell(self) -> Cell:
        kind = self._attributes.get("t", "n")
        stored = self.gathered.get("t", self.gathered.get("v"))
        # Programs that cannot calculate store nothing for a formula, or a 0 to be replaced.
        is_stand_in = stored == "0" and self._never_calculated
        is_lacking = stored is None or (not stored and kind != "str")
        if "f" in self.gathered and (is_lacking or is_stand_in):
            return Fault("unsaved", f"={self.gathered['f']}")
        return self._converter(kind, self._attributes.get("s", "0"))(stored) if stored else ""


def _whole_rows(pieces: Iterator[bytes]) -> Iterator[bytes]:
    rest = b""
    for piece in pieces:
        whole, end, rest = (rest + piece).rpartition(b"</row>")
        if not end:
            whole, rest = rest, b""
        yield whole + end
    yield rest
