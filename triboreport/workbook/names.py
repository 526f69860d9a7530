"""Which quantity a typed name, label or symbol stands for."""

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
    """`σ_{-1}`, `σ₋₁` and `sigma_-1` alike. Letter case matters in a symbol."""
    plain = unicodedata.normalize("NFKC", text[:MAX_NAME_LENGTH])
    plain = re.sub("[−–—‑]", "-", plain).translate(TO_LATIN).translate(_SPELT_OUT)
    return re.sub(r"[\s_^{}$\\,]", "", plain)


class Names:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.methods: tuple[str, ...] = ()
        """They settle a label or symbol that several quantities share."""

    @cached_property
    def _spellings(self) -> dict[str, tuple[str, list[str]]]:
        """By folded text: how it is properly written, and the quantities that it names."""
        found: dict[str, tuple[str, list[str]]] = {}
        for name, quantity in self.book.quantities.items():
            for text in (*quantity.aliases, *quantity.label.values()):
                named = found.setdefault(fold(text), (text, []))[1]
                named += [] if name in named else [name]
        return found | {fold(name): (name, [name]) for name in self.book.quantities}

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
        careless = (names for each, names in self._symbols.items() if each.lower() == key.lower())
        return [name for names in careless for name in names]

    def split(self, cell: Cell) -> tuple[str, str | None]:
        """The name and the unit of `name [unit]`, `name (unit)` or `name, unit`.

        A label may be followed by its own symbol in the same manner.
        """
        text = text_of(cell)[-MAX_NAME_LENGTH:] if isinstance(cell, str) else ""
        if self._by_word(text) or self._by_symbol(text):
            return text, None
        if match := _BRACKETED_UNIT.fullmatch(text):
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
        """All that a heading could name. Without `symbols`, a symbol counts only with a unit."""
        text, unit = self.split(cell)
        return self._by_word(text) or (self._by_symbol(text) if symbols or unit is not None else [])

    def resolve(self, text: str, in_table: bool = False) -> str:
        """The one quantity that a text names; else it is refused, with a suggestion."""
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
        close = self.close_to(text, 0.6)
        suggestion = Message("rules.nearest", names=close) if close else ""
        raise input_error("workbook.unknown_name", text=quoted(text), nearest=suggestion)

    def close_to(self, text: str, likeness: float = 0.8) -> list[str]:
        """The names and labels that a text could be a slip for, the nearest first."""
        keys = get_close_matches(fold(text)[:100], self._spellings, 3, likeness)
        return [self._spellings[key][0] for key in keys]

    def meant_by(self, text: str) -> list[str]:
        """The quantities that a refused name may stand for."""
        return self.candidates(text) or self.candidates(next(iter(self.close_to(text)), ""))


def resolve_name(text: str, book: Rulebook, methods: Iterable[str], place: str = "") -> str:
    """The quantity that a typed name, label or symbol stands for among these methods."""
    names = Names(book)
    names.methods = tuple(methods)
    with placed(place):
        return names.resolve(text.strip())
