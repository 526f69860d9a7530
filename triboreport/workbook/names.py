"""Finds the quantity that a typed name, label or symbol stands for.

`layout.py` uses it to recognise header rows, and the readers of the tables to resolve names.
"""

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cached_property

from triboreport.common.errors import input_error
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.plan import reachable
from triboreport.workbook.problem_log import placed
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.words import MAX_NAME_LENGTH, TO_LATIN, fold

_BRACKETED_UNIT = re.compile(r"(.+?)\s*\[([^][]*)\]\s*", re.DOTALL)
_OTHER_UNITS = (re.compile(r"(.+?)\s*\((.*)\)\s*"), re.compile(r"(.+),\s*([^,]+)"))
_GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
}
_SPELT_OUT = str.maketrans(_GREEK | {key.upper(): name.title() for key, name in _GREEK.items()})


def _symbol_key(text: str) -> str:
    """Return one key for `σ_{-1}`, `σ₋₁` and `sigma_-1`. Letter case matters in a symbol."""
    plain = unicodedata.normalize("NFKC", text[:MAX_NAME_LENGTH])
    plain = re.sub("[−–—‑]", "-", plain).translate(TO_LATIN).translate(_SPELT_OUT)
    return re.sub(r"[\s_^{}$\\,]", "", plain)


class Names:
    """An index of the rulebook's quantities by name, alias, label and symbol."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.methods: tuple[str, ...] = ()
        """The chosen methods, which settle a label or symbol that several quantities share."""

    @cached_property
    def _spellings(self) -> dict[str, tuple[str, list[str]]]:
        """By folded text: how it is properly written, and the quantities that it names."""
        found: dict[str, tuple[str, list[str]]] = {}
        for name, quantity in self.book.quantities.items():
            for text in (*quantity.aliases, *quantity.label.values()):
                _, named = found.setdefault(fold(text), (text, []))
                if name not in named:
                    named.append(name)
        for name in self.book.quantities:
            found[fold(name)] = (name, [name])
        return found

    @cached_property
    def _symbols(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, quantity in self.book.quantities.items():
            found.setdefault(_symbol_key(quantity.symbol), []).append(name)
        return found

    def _by_word(self, text: str) -> list[str]:
        if text in self.book.quantities:
            return [text]
        return self._spellings.get(fold(text), ("", []))[1]

    def _by_symbol(self, text: str) -> list[str]:
        key = _symbol_key(text)
        if key in self._symbols or len(key) < 3:
            return self._symbols.get(key, [])
        in_any_case = []
        for symbol, names in self._symbols.items():
            if symbol.lower() == key.lower():
                in_any_case += names
        return in_any_case

    def split(self, cell: Cell) -> tuple[str, str | None]:
        """Return the name and the unit of `name [unit]`, `name (unit)` or `name, unit`.

        A label may be followed by its own symbol in the same manner.
        """
        text = text_of(cell)[-MAX_NAME_LENGTH:] if isinstance(cell, str) else ""
        if self._by_word(text) or self._by_symbol(text):
            return text, None
        match = _BRACKETED_UNIT.fullmatch(text)
        if match:
            # A form puts a line of explanation above a column's name.
            last_line = match[1].rpartition("\n")[2].lower()
            is_name = last_line in self.book.quantities and not self._by_word(match[1])
            return last_line if is_name else match[1], match[2]
        for pattern in _OTHER_UNITS:
            match = pattern.fullmatch(text)
            if match and (self._by_word(match[1]) or self._by_symbol(match[1])):
                is_symbol = set(self._by_word(match[1])) & set(self._by_symbol(match[2]))
                return match[1], None if is_symbol else match[2]
        return text, None

    def candidates(self, cell: Cell, symbols: bool = True) -> list[str]:
        """Return all that a cell could name. Without `symbols`, a symbol needs a unit."""
        text, unit = self.split(cell)
        return self._by_word(text) or (self._by_symbol(text) if symbols or unit is not None else [])

    def resolve(self, text: str, in_table: bool = False) -> str:
        """Return the one quantity that a text names, or raise an error with a suggestion."""
        by_word = self._by_word(text)
        if len(by_word) == 1:
            return by_word[0]
        found = by_word or self._by_symbol(text)
        used = set(reachable(self.book, self.methods or self.book.methods)) if found else set()
        chosen = [name for name in found if name in used]
        fitting = [name for name in chosen if bool(self.book.quantities[name].table) == in_table]
        if len(fitting or chosen) == 1:
            return (fitting or chosen)[0]
        if found:
            key = "workbook.ambiguous_name" if chosen or by_word else "workbook.foreign_symbol"
            raise input_error(key, text=quoted(text), names=fitting or chosen or found)
        close = self.similar_names(text, 0.6)
        suggestion = Message("rules.nearest", names=close) if close else ""
        raise input_error("workbook.unknown_name", text=quoted(text), nearest=suggestion)

    def similar_names(self, text: str, likeness: float = 0.8) -> list[str]:
        """Return the names and labels that a text could be a typo of, the nearest first."""
        keys = get_close_matches(fold(text)[:100], self._spellings, 3, likeness)
        return [self._spellings[key][0] for key in keys]

    def probable_quantities(self, text: str) -> list[str]:
        """Return the quantities that a refused name may stand for."""
        return self.candidates(text) or self.candidates(next(iter(self.similar_names(text)), ""))


def resolve_name(text: str, book: Rulebook, methods: Iterable[str], place: str = "") -> str:
    """Return the quantity that a typed name, label or symbol stands for among these methods."""
    names = Names(book)
    names.methods = tuple(methods)
    with placed(place):
        return names.resolve(text.strip())
