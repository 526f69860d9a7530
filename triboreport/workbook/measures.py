"""Tells apart the measures that are easily taken for one another, as the vocabulary lists them."""

import re
from dataclasses import dataclass
from functools import cache

from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import Text
from triboreport.formula.units import parse_unit, same_dimension
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.sheet import quoted
from triboreport.workbook.words import WORDS, has_phrase, symbol_key


@dataclass(frozen=True)
class Measure:
    """One entry of the vocabulary's section `measures`."""

    label: Text
    words: tuple[str, ...]
    """Any text that holds one of these speaks of it."""
    symbols: tuple[str, ...]
    """These name it where they stand alone, or before a number."""
    has_fits: bool
    """Its number may be followed by a tolerance class."""

    def is_named_in(self, text: str) -> bool:
        """Return whether a text is one of its symbols, or holds one of its words."""
        return symbol_key(text) in map(symbol_key, self.symbols) or has_phrase(text, self.words)


@cache
def _groups() -> list[tuple[str, list[Measure]]]:
    """Return the unit and the members of each group."""
    groups = []
    for group in WORDS.sections["measures"]:
        members = []
        for entry in group["among"]:
            label = entry["label"] if isinstance(entry["label"], dict) else {"en": entry["label"]}
            words, symbols = tuple(entry.get("words", ())), tuple(entry.get("symbols", ()))
            members.append(Measure(label, words, symbols, entry.get("fits", False)))
        groups.append((group["unit"], members))
    return groups


@cache
def _own_and_others(description: str, unit: str) -> list[tuple[Measure, list[Measure]]]:
    found = []
    for group_unit, members in _groups():
        if same_dimension(parse_unit(group_unit).dimension, parse_unit(unit).dimension):
            own = [each for each in members if has_phrase(description, each.words)]
            if len(own) == 1:
                found.append((own[0], [each for each in members if each is not own[0]]))
    return found


def measures_of(quantity: Quantity) -> list[tuple[Measure, list[Measure]]]:
    """Return each measure that a quantity's label or symbol names, with those that it is not."""
    symbol = re.sub(r"_.*", "", quantity.symbol)
    description = " ".join([*quantity.label.values(), symbol, *quantity.unit_words])
    return [] if quantity.is_text else _own_and_others(description, quantity.unit)


def names_measure_of(text: str, quantity: Quantity) -> bool:
    """Return whether a text names a measure that a quantity is of."""
    return any(own.is_named_in(text) for own, _ in measures_of(quantity))


def other_measure(text: str, quantity: Quantity) -> InputError | None:
    """Return an error if a text that describes a quantity's value names another measure."""
    if not text or symbol_key(text) == symbol_key(quantity.symbol):
        return None
    for own, others in measures_of(quantity):
        for other in others:
            # A label may name both, as in “Radius at the larger diameter”.
            if other.is_named_in(text) and not own.is_named_in(text):
                facts = {"text": quoted(text), "given": other.label, "needed": own.label}
                return input_error("workbook.other_measure", **facts)
    return None


def refuse_other_measure(text: str, quantity: Quantity) -> None:
    """Raise the error of `other_measure`, if there is one."""
    error = other_measure(text, quantity)
    if error:
        raise error
