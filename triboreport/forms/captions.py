"""Words what a form says beside an input.

Symbols stand between two `$`.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

import numpy as np

from triboreport.common.errors import InputError
from triboreport.common.wording import number_text, say, translate, unit_text
from triboreport.forms.contents import MATERIAL_GROUP, Entry
from triboreport.formula import tree
from triboreport.formula.evaluate import evaluate
from triboreport.formula.units import conversion, parse_unit
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.words import WORDS


@cache
def unit_shown(unit: str, language: str) -> str:
    """Return a unit as it is printed, unless a change of language or a CSV would spoil that."""
    text = re.sub(r"^(\w+)⁻¹$", r"1/\1", unit_text(unit, language))
    if re.search("[а-я]", text, re.IGNORECASE):
        text = text.replace("²", "^2").replace("³", "^3")  # which cp1251 lacks
    text = re.sub(r"√(\w+)", r"·\1^0.5", text).lstrip("·")
    for word, safe in WORDS.sections["safe_in_any_language"].items():
        text = text.replace(word, safe)
    return text or "-"


def offered_units(quantity: Quantity, language: str) -> list[str]:
    """Return the usual units that fit a quantity, its own first."""
    return list(dict.fromkeys(unit_labels(quantity, language).values()))


def unit_labels(quantity: Quantity, language: str) -> dict[str, str]:
    """Return those units in a language, each by its English spelling."""
    labels = {word: word for word in quantity.unit_words[:1]}
    for unit in _fitting_units(quantity.unit):
        labels.setdefault(unit_shown(unit, "en"), unit_shown(unit, language))
    return labels


@cache
def _fitting_units(own_unit: str) -> list[str]:
    units = [own_unit]
    for unit in WORDS.sections["offered"] if own_unit else ():
        with suppress(InputError):  # °C, where the quantity is in plain K
            if conversion(parse_unit(unit), parse_unit(own_unit)):
                units.append(unit)
    return units


@dataclass(frozen=True)
class Captions:
    """The texts of a form in one language."""

    book: Rulebook
    language: str

    def say(self, key: str, **parameters: object) -> str:
        """Return a text of templates/wording/form.yaml."""
        return say(f"form.{key}", self.language, **parameters)

    def of(self, entry: Entry) -> dict[str, str]:
        """Return the texts of an input's row, by the column of the form."""
        quantity = self.book.quantities[entry.name]
        return {
            "label": translate(quantity.label, self.language),
            "symbol": self._symbol(entry.name),
            "name": entry.name,
            "unit": next(iter(quantity.unit_words), "") or unit_shown(quantity.unit, self.language),
            "source": entry.source,
            "needed": self.need(entry),
            "range": self._range(quantity),
            "help": translate(quantity.help, self.language) if quantity.help else "",
        }

    def _symbol(self, name: str) -> str:
        return f"${self.book.quantities[name].symbol}$"

    def need(self, entry: Entry) -> str:
        """Return whether an input is required, and else what stands in for it."""
        if entry.instead_of:
            others = [self._symbol(name) for name in entry.together]
            key = "instead_with" if others else "instead"
            return self.say(key, symbol=self._symbol(entry.instead_of), others=others)
        if entry.required:
            return self._requirement(entry)
        if entry.kinds:
            labels = []
            for column, kinds in entry.kinds.items():
                labels += [self.book.quantities[column].choices[kind] for kind in kinds]
            return self.say("needed_for", choices=labels)
        quantity = self.book.quantities[declared_name(entry.name)]
        default = self._default(quantity)
        steps = self.book.steps.get(declared_name(entry.name), ())
        if quantity.group == MATERIAL_GROUP and any(step.rough for step in steps):
            return self.say("estimated")
        if not quantity.needed_when or steps:
            return self.say("by_default" if default else "optional", default=default)
        choices = self._choices_that_need(quantity.needed_when)
        need = self.say("needed_for" if choices else "where_needed", choices=choices)
        return self.say("with_default", need=need, default=default) if default else need

    def _requirement(self, entry: Entry) -> str:
        need = self.say("required")
        if entry.unless:
            need = self.say("or_give", need=need, others=list(map(self._symbol, entry.unless)))
        if self.book.quantities[entry.name].group == MATERIAL_GROUP:
            need = self.say("or_material", need=need)
        return need

    def _choices_that_need(self, condition: tree.Condition) -> list[str]:
        """Return the labels of the choices under which a condition holds, if it rests on nothing
        else.
        """
        names = set(tree.names_in(condition))
        if len(names) != 1 or tree.tested_names(condition):
            return []
        (name,) = names
        labels = []
        for choice, label in self.book.quantities[name].choices.items():
            if evaluate(condition, {name: np.array([choice])}).all():
                labels.append(translate(label, self.language))
        return labels

    def _default(self, quantity: Quantity) -> str:
        """Nothing unless it is as simple as a number, a choice or another input."""
        match quantity.default:
            case tree.Number(text, unit):
                return (
                    f"{number_text(text, self.language)} {unit_text(unit, self.language)}".strip()
                )
            case tree.Word(word):
                return translate(quantity.choices[word], self.language)
            case tree.Name(name):
                return self._symbol(name)
        return ""

    def _range(self, quantity: Quantity) -> str:
        if not quantity.usual:
            return ""
        # A power of ten is shorter than a row of zeros.
        low, high = (number_text(f"{end:g}", self.language) for end in quantity.usual)
        return f"{low} … {high} {unit_text(quantity.unit, self.language)}".strip()
