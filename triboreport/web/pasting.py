"""Finds the headings among rows that were copied in a spreadsheet, and the column of each."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass
from itertools import zip_longest

from triboreport.common.errors import InputError
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.web.nodes import Json
from triboreport.web.requests import PasteRequest
from triboreport.workbook.editing import catalogue_names
from triboreport.workbook.editing import draft as model
from triboreport.workbook.measures import other_measure
from triboreport.workbook.names import Names
from triboreport.workbook.numerals import is_numeric
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.values import ValueReader
from triboreport.workbook.words import WORDS, fold

Rows = list[list[str]]

_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\)|,\s*([^,]+))", re.DOTALL)
_PREPOSITION = re.compile(" (?:of|at|on|in|into|along|for) ")
_MIN_STEM = 5
"""So many letters tell a word, whatever its ending in Russian or Ukrainian."""


@dataclass
class _Match:
    key: str = ""
    """`name`, `cells/COLUMN` or `remarks/KEY`; empty where the user must say."""
    unit: str = ""


class PastedRows:
    """Reads pasted rows for one table."""

    def __init__(self, book: Rulebook, asked: PasteRequest, language: str) -> None:
        self._book, self._table, self._language = book, asked.table, language
        columns = [*asked.columns, *asked.further_columns]
        self._names = Names(book)
        self._columns = [name for name in columns if declared_name(name) in book.quantities]
        self._usual = [name for name in self._columns if name in asked.columns]
        self._namings = {catalogue_names.kind_named_by(book, name): name for name in columns}

    def read(self, rows: Rows) -> Json:
        """Return the `rows` of values, and for each of their columns what its heading says."""
        rows = [list(row) for row in zip(*zip_longest(*rows, fillvalue=""), strict=True)]
        turned = [list(column) for column in zip(*rows, strict=True)]
        if self._runs_sideways(turned):
            rows = turned
        if len(rows) < 2 or not self._is_header(rows):
            return {"rows": rows, "headings": None}
        headings, *rows = rows
        matches = list(map(self._match, headings))
        if len(rows) > 1 and self._is_row_of_units(rows[0], matches):
            for match, unit in zip(matches, rows.pop(0), strict=True):
                match.unit = match.unit or unit.strip("[]()")
        self._settle(matches, rows)
        columns = []
        for heading, match in zip(headings, matches, strict=True):
            refused = self._contradicted(heading)
            key = "" if match.key in refused else match.key
            columns.append({"text": heading, "key": key, "unit": match.unit, "refused": refused})
        return {"rows": rows, "headings": columns}

    def _contradicted(self, heading: str) -> dict[str, str]:
        """Return, by key, why a column cannot take these values, as when Ra is given for Rz."""
        split, reasons = _WITH_UNIT.fullmatch(heading), {}
        for name in self._columns:
            error = other_measure(split[1] if split else heading, self._book.quantities[name])
            if error:
                reasons[f"cells/{name}"] = error.problems[0].message.text(self._language)
        return reasons

    def _runs_sideways(self, turned: Rows) -> bool:
        """Return whether the headings stand at the left, each before its values."""
        if len(turned) < 2 or not any(map(is_numeric, turned[1])):
            return False
        headings = [text for text, value in zip(*turned[:2], strict=True) if is_numeric(value)]
        return all(
            self._match(text).key.startswith("cells/") and not self._is_choice(text)
            for text in headings
        )

    def _is_choice(self, text: str, taken: Collection[str] = ()) -> bool:
        free = [name for name in self._usual if f"cells/{name}" not in taken]
        return any(fold(text) in self._reader(name).choices for name in free)

    def _is_header(self, rows: Rows) -> bool:
        first, *others = rows
        if any(is_numeric(text) or self._is_choice(text) for text in first):
            return False
        for position, text in enumerate(first):
            heads_numbers = text.strip("-–—") and any(is_numeric(row[position]) for row in others)
            if heads_numbers or self._match(text).key.startswith("cells/"):
                return True
        return False

    def _is_row_of_units(self, row: list[str], matches: list[_Match]) -> bool:
        texts = []
        for text, match in zip(row, matches, strict=True):
            if not is_no_unit(text) and match.key.startswith("cells/"):
                texts.append(self._fits(match.key.removeprefix("cells/"), text.strip("[]()")))
        return (
            bool(texts)
            and all(texts)
            and not any(is_numeric(text) and "1/" not in text for text in row)
        )

    def _match(self, heading: str) -> _Match:
        text, unit = self._names.split(heading)
        named = self._names.candidates(heading, symbols=False)
        found = [name for name in self._columns if declared_name(name) in named]
        if not found:
            split = _WITH_UNIT.fullmatch(heading)
            text, unit = (split[1], "".join(split.groups("")[1:])) if split else (heading, "")
            found = [name for name in self._usual if self._is_part_of_label(text, name)]
            found = [name for name in found if self._is_always_needed(name)] or found
        meaning = WORDS.column(heading)
        if meaning in model.ROW_REMARKS or (meaning == model.CASE and self._table[0] != "@"):
            return _Match(f"remarks/{meaning}")
        kind = self._names.kind_of(heading)
        if kind and kind == catalogue_names.kind_listed_in(self._book, self._table):
            return _Match("name")
        if kind and kind in self._namings:
            return _Match(f"cells/{self._namings[kind]}")
        if len(found) == 1 and (not unit or self._fits(found[0], unit)):
            return _Match(f"cells/{found[0]}", unit or "")
        names_rows = meaning in ("name", "label") or (meaning, self._table) == ("case", model.CASES)
        return _Match("name" if names_rows else "", unit or "")

    def _is_always_needed(self, name: str) -> bool:
        """Return whether every row has it. A bare “Diameter” then means that, and not the bore."""
        quantity = self._book.quantities[name]
        is_spared = quantity.optional or quantity.default or quantity.needed_when
        return bool(quantity.table) and not is_spared and name not in self._book.steps

    def _is_part_of_label(self, text: str, name: str) -> bool:
        """Return whether a text has only words of a label, its noun among them: “Mass”, but not
        “Part”.
        """
        stems = set(_stems(text))
        for language, label in self._book.quantities[name].label.items():
            phrase = _stems(_PREPOSITION.split(label)[0])
            noun = phrase[-1:] if language == "en" else phrase[:1]
            if stems.issuperset(noun) and stems.issubset(_stems(label)):
                return True
        return False

    def _fits(self, name: str, unit: str) -> bool:
        if catalogue_names.holds_text(self._book, name):
            return is_no_unit(unit)
        with suppress(InputError):
            self._reader(name).conversion(unit)
            return True
        return False

    def _reader(self, name: str) -> ValueReader:
        return ValueReader(self._book.quantities[name], name, self._language)

    def _settle(self, matches: list[_Match], rows: Rows) -> None:
        """Leave to the user what two headings claim. A first column of texts names the rows."""
        keys = [match.key for match in matches]
        for match in matches:
            if keys.count(match.key) > 1:
                match.key = ""
        first, texts = matches[0], [row[0] for row in rows if row[0]]
        has_values = any(map(is_numeric, texts)) or all(self._is_choice(t, keys) for t in texts)
        if not (first.key or first.unit or has_values or "name" in keys) and len(matches) > 1:
            first.key = "name"


def _stems(text: str) -> list[str]:
    return [fold(word)[:_MIN_STEM] for word in re.findall(r"\w+", text)]
