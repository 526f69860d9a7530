"""Reads the title block and the settings: rows of a key and its value, wherever they stand.

`reader.py` calls it first, as the language and the methods decide how the rest is read.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from triboreport.inputs.model import TITLE_FIELDS
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.layout import Block
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import Cell, Fault, is_empty, quoted, text_of
from triboreport.workbook.words import WORDS, fold

_MAX_FIELD_LENGTH = 4000
_ROWS_SEARCHED = 2000


@dataclass
class TitleBlock:
    """The fields and settings found so far."""

    log: ProblemLog
    entries: dict[str, tuple[str, str]] = field(default_factory=dict)
    """The text and the cell of each key that is filled in."""

    @property
    def title(self) -> dict[str, str]:
        return {key: self.entries[key][0] for key in TITLE_FIELDS if key in self.entries}

    @cached_property
    def language(self) -> str | None:
        return self.setting("language")

    def extract_rows(self, block: Block) -> None:
        """Read a block's rows of keys and values, and remove them from the block."""
        taken: set[int] = set()
        for row in block.rows[:_ROWS_SEARCHED]:
            in_table = block.kind not in ("loose", "parameters")
            if in_table and row - 1 in block.sheet.rows and row - 1 not in taken:
                continue
            pairs = _parameter_pairs if block.kind == "parameters" else _loose_pairs
            for key, column, cell in pairs(block, row):
                self.add(key, cell, block.sheet.address(row, column))
                taken.add(row)
        if taken:
            block.rows = [row for row in block.rows if row not in taken]

    def add(self, key: str, cell: Cell, place: str) -> None:
        if is_empty(cell):
            return
        text = text_of(cell)
        first, first_place = self.entries.get(key, (text, place))
        tell = self.log.warn if key in TITLE_FIELDS else self.log.refuse
        if isinstance(cell, Fault):
            self.log.refuse(f"cell_{cell.kind}", place, text=quoted(cell))
        elif len(text) > _MAX_FIELD_LENGTH:
            self.log.refuse("text_too_long", place, limit=_MAX_FIELD_LENGTH)
        elif fold(first) != fold(text):
            tell("key_twice", place, text=quoted(text), first=quoted(first), cell=first_place)
        else:
            self.entries[key] = first, first_place

    def setting(self, key: str) -> str | None:
        """Return the value of a setting, such as `language`, or None if it is not set."""
        if key not in self.entries:
            return None
        text, place = self.entries[key]
        meaning = WORDS.meaning(f"{key}s", text)
        if not meaning:
            known = list(WORDS.sections[f"{key}s"])
            self.log.refuse("unknown_choice", place, text=quoted(text), known=known)
        return meaning

    def methods(self, book: Rulebook) -> tuple[str, ...]:
        """Return the methods that the workbook lists, by their names or titles."""
        text, place = self.entries.get("methods", ("", ""))
        known = {}
        for name, method in book.methods.items():
            for spelling in (*method.title.values(), name):
                known[fold(spelling)] = name
        parts = [text] if fold(text) in known else re.split(r"[,;+\n]", text)
        listed = []
        for part in parts:
            words = [part] if fold(part) in known else part.split()
            listed += [known.get(fold(word), quoted(word)) for word in words]
        return book.choose(listed, place)


def _parameter_pairs(block: Block, row: int) -> Iterator[tuple[str, int, Cell]]:
    sheet = block.sheet
    for column in block.named:
        key = WORDS.key(sheet.cell(row, column))
        if key:
            filled = [each for each in block.value_columns if sheet.text(row, each)]
            beside = [] if column + 1 in block.named else [column + 1]
            for each in filled or beside:
                yield key, each, sheet.cell(row, each)
            return


def _is_heading(key: str, beside: Cell) -> bool:
    """The header of some other table, such as a list of revisions, is no key and value."""
    lacks_date = key == "date" and not re.search(r"\d|^$", text_of(beside))
    return bool(lacks_date or WORDS.key(beside) or WORDS.column(beside))


def _loose_pairs(block: Block, row: int) -> Iterator[tuple[str, int, Cell]]:
    cells = block.sheet.filled(row)
    value_column = None
    for (column, cell), (beside, value) in pairwise([*cells.items(), (-1, "")]):
        if column == value_column or not isinstance(cell, str):
            continue
        label, _, own_value = cell.partition(":")
        if key := WORDS.key(cell):
            if len(cells) > 2 and _is_heading(key, value):
                return
            value_column = beside
            yield key, max(beside, column), value
        elif key := WORDS.key(label):
            yield key, column, own_value
        elif value_column is None and block.kind != "loose":
            return
