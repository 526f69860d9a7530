"""Converts one cell to a quantity's value in base units, and checks the quantity's bounds.

Every typed value passes through `ValueReader`: from cells, Python mappings and options.
"""

import datetime
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.wording import Message, unit_texts
from triboreport.formula.units import Conversion
from triboreport.rulebook.book import Rulebook, nearest
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.measures import refuse_other_measure
from triboreport.workbook.multipliers import has_multiplier, multiplied, split_multiplier
from triboreport.workbook.notation import refuse_fraction_unless_inches, without_notation
from triboreport.workbook.numerals import DecimalSign, machine_spelling, split_number
from triboreport.workbook.problem_log import default_place
from triboreport.workbook.sheet import Cell, Fault, NumberWithUnit, Percent, quoted, text_of
from triboreport.workbook.spellings import is_no_unit, unit_conversion
from triboreport.workbook.words import fold

_MAX_CHOICES_LISTED = 20


class Value(NamedTuple):
    """A value in base units, with the number and the unit as they were typed."""

    base: float | str
    typed: str
    typed_unit: str


def in_base_units(number: float, factor: float) -> float:
    """Return the product without its rounding error, so that 0.42 kN is exactly 420 N."""
    product = number * factor + 0.0
    short = product if factor == 1 else float(f"{product:.12g}")
    return short if math.isclose(short, product, rel_tol=1e-15) else product


def _number_or_text(cell: Cell) -> float | str:
    if isinstance(cell, Fault):
        raise input_error(f"workbook.cell_{cell.kind}", text=quoted(cell))
    if isinstance(cell, datetime.datetime):
        raise input_error("workbook.cell_date", text=quoted(cell))
    if isinstance(cell, bool):
        raise input_error("workbook.not_a_number", text=quoted(cell))
    return cell


def bounds_of(quantity: Quantity) -> list[Message]:
    """Return the hard bounds in words, such as “above 0 mm”."""
    unit = {language: f" {text}".rstrip() for language, text in unit_texts(quantity.unit).items()}
    return [
        Message(f"workbook.{side}", bound=float(bound), unit=unit)
        for side, bound in quantity.bounds.items()
    ]


@dataclass
class ValueReader:
    """Reads the cells of one quantity. Raises `InputError` for one that it cannot accept."""

    quantity: Quantity
    name: str = ""
    language: str | None = None
    decimal_sign: DecimalSign = str
    _conversions: dict[str, Conversion] = field(default_factory=dict)

    @contextmanager
    def labelling_errors(self, remark: Message | str = "") -> Iterator[None]:
        """Put the quantity's label and name before an error that is raised inside."""
        try:
            yield
        except InputError as error:
            cause, label = error.problems[0].message, self.quantity.label
            message = Message(
                "workbook.about", label=label, name=self.name, cause=cause, remark=remark
            )
            raise InputError([Problem(message)]) from error

    def conversion(self, unit: str) -> Conversion:
        """Return what takes a number in this unit, which a multiplier may lead, to base units."""
        if unit not in self._conversions:
            exponent, rest = split_multiplier(unit)
            refuse_other_measure(rest, self.quantity)
            if has_multiplier(rest):
                raise input_error("workbook.stray_multiplier", text=quoted(unit))
            found = unit_conversion(rest, self.quantity, self.language)
            self._conversions[unit] = Conversion(found.factor * 10.0**exponent, found.offset)
        return self._conversions[unit]

    def is_same_unit(self, one: str, other: str) -> bool:
        """Return whether two spellings, such as MPa and N/mm², mean one unit."""
        first, second = self.conversion(one), self.conversion(other)
        return math.isclose(first.factor, second.factor) and first.offset == second.offset

    def read(self, cell: Cell, unit: str = "") -> Value:
        """Return the value of a filled cell; `unit` is the one beside or above it."""
        cell = _number_or_text(cell)
        if self.quantity.is_text:
            text = text_of(cell)
            return Value(self._choice(cell) if self.quantity.choices else text, text, "")
        if not isinstance(cell, str):
            return self._read_number(cell, unit)
        plain, is_fraction = without_notation(cell, self.quantity)
        value = self._read_number(plain, unit)
        if is_fraction:
            refuse_fraction_unless_inches(cell, self.conversion(value.typed_unit).factor)
        if plain == cell:
            return value
        has_own_unit = bool(split_number(plain, self.decimal_sign)[1])
        return Value(value.base, text_of(cell), "" if has_own_unit else value.typed_unit)

    def _read_number(self, cell: float | str, unit: str) -> Value:
        if isinstance(cell, Percent):
            typed, own_unit = f"{cell * 100:.15g}", "%"
        elif isinstance(cell, NumberWithUnit):
            refuse_other_measure(cell.mark, self.quantity)
            typed, own_unit = machine_spelling(cell), cell.unit
        elif isinstance(cell, str):
            typed, own_unit = split_number(cell, self.decimal_sign)
        else:
            typed, own_unit = machine_spelling(cell), ""
        self.conversion(own_unit or unit)  # an error should quote the unit as it is typed
        exponent, bare_unit = split_multiplier(unit)
        if own_unit:
            own_exponent, own_bare_unit = split_multiplier(own_unit)
            # A multiplier with no unit, as in its own column, scales a cell that has a unit too.
            if own_exponent or not is_no_unit(bare_unit):
                self.refuse_two_units(cell, own_unit, unit)
                exponent = own_exponent
            bare_unit = own_bare_unit
        typed = multiplied(typed, exponent)
        is_plain = not (exponent or isinstance(cell, Percent))
        number = float(cell) if isinstance(cell, float) and is_plain else float(typed)
        conversion = self.conversion(bare_unit)
        value = Value(
            in_base_units(number, conversion.factor) + conversion.offset, typed, bare_unit
        )
        if is_no_unit(value.typed_unit):
            value = value._replace(typed_unit="")
        if not self.quantity.within_bounds(np.asarray(value.base)):
            raise self.out_of_bounds(value)
        return value

    def refuse_two_units(self, cell: Cell, own_unit: str, unit: str) -> None:
        """Raise if a cell has a unit of its own that differs from the one beside it."""
        if not is_no_unit(unit) and not self.is_same_unit(own_unit, unit):
            raise input_error("workbook.two_units", text=quoted(cell), unit=quoted(unit))

    def out_of_bounds(self, value: Value) -> InputError:
        """Return the error for an impossible value."""
        text, number = quoted(f"{value.typed} {value.typed_unit}"), float(value.base)
        if not math.isfinite(number):
            return input_error("workbook.not_finite")
        fits_as_percent = self.quantity.within_bounds(np.asarray(number / 100))
        is_bare = not (value.typed_unit or self.quantity.unit)
        is_share = is_bare and number > 1 and fits_as_percent
        hint = Message("workbook.meant_percent", text=text) if is_share else ""
        return input_error("workbook.bounds", text=text, bounds=bounds_of(self.quantity), hint=hint)

    def _choice(self, cell: Cell) -> str:
        choice = self.choices.get(fold(text_of(cell)))
        if choice is None:
            known = list(self.quantity.choices)
            if len(known) > _MAX_CHOICES_LISTED:
                hint, advice = nearest(text_of(cell), known), self.quantity.help or ""
                raise input_error(
                    "workbook.unknown_of_many", text=quoted(cell), hint=hint, advice=advice
                )
            raise input_error("workbook.unknown_choice", text=quoted(cell), known=known)
        return choice

    @cached_property
    def choices(self) -> dict[str, str]:
        """Return the quantity's choices, by their folded names and labels."""
        found: dict[str, str] = {}
        for choice, label in self.quantity.choices.items():
            for spelling in (choice, *label.values()):
                found.setdefault(fold(spelling), choice)
        return found


def read_value(
    text: str, name: str, book: Rulebook, language: str | None = None, place: str = ""
) -> float:
    """Return a text such as `20 mm` as a quantity's base value, within its hard bounds."""
    reader = ValueReader(book.quantities[name], name, language)
    with default_place(place), reader.labelling_errors():
        value = reader.read(text).base
        if isinstance(value, str):
            raise input_error("workbook.choice_has_no_range")
    return value
