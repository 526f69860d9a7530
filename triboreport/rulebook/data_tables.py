"""The keys of look-up tables and catalogues in a rule file. Part of the schema."""

import math
from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from triboreport.common.errors import input_error
from triboreport.formula.lookups import LookupAxis, LookupTable
from triboreport.formula.units import parse_unit
from triboreport.rulebook.citations import Citations
from triboreport.rulebook.fields import (
    Identifier,
    KindName,
    Model,
    Scalar,
    Several,
    Text,
    UnitText,
)
from triboreport.rulebook.quantities import Quantity

MATERIAL = "material"
"""The kind of catalogue that needs no declaration."""
NO_ENTRY = "-"
"""Stands for an entry or a cell that is left empty."""


class LookupArgument(Model):
    quantity: Identifier
    """Gives the keys their unit or their choices, and the argument its label."""
    keys: list[Scalar] = Field(min_length=1, max_length=1000)
    """Numbers in order, or choices. For `band`, the edges: one more than there are bands."""
    between: Literal["linear", "log", "band", "up", "down"] | None = None
    """How a number between two keys is treated. A choice has none."""
    outside: Literal["none", "hold"] = "none"
    """Beyond the keys no value exists, or the end value is held."""


class Lookup(Model):
    """A table of a handbook. A formula reads it as `lookup(name, argument)`."""

    label: Text
    symbol: Annotated[Scalar, Field(min_length=1, max_length=80)]
    source: Citations
    unit: UnitText = ""
    by: Annotated[Several[LookupArgument], Field(min_length=1, max_length=2)]
    values: list[Several[Scalar]] = []
    """One for each key; with two arguments, a list for each key of the first. With none, the
    next key up or down is itself the value."""
    scale: Literal["linear", "log"] = "linear"
    """Whether the values are interpolated as they are, or in logarithms."""


class CatalogueKind(Model):
    """A name that gives several inputs at once by naming a row, as `material` does."""

    label: Text
    """Of one row. It heads the first column of the user's own table."""
    title: Text
    """Of the user's own table."""
    columns: list[Identifier] = Field(min_length=1)
    """The inputs that a form's table has, as far as the chosen methods can use them."""


class Catalogue(Model):
    """Materials, or other parts, that a workbook can name without listing their properties."""

    label: Text
    kind: KindName = MATERIAL
    """The name under which a workbook names its rows: `material`, or one of `catalogue_kinds`."""
    source: Citations
    caution: Text | None = None
    """Printed wherever one of its values is used."""
    columns: list[Identifier] = Field(min_length=1)
    rows: dict[Annotated[Scalar, Field(min_length=1, max_length=80)], list[Scalar]]
    """By the material's name: a number in each quantity's own unit, a choice, or `-`."""


def lookup_table(lookup: Lookup, quantities: Mapping[str, Quantity]) -> LookupTable:
    """Return a look-up table in base units. Raises `InputError` if it is ill-formed."""
    axes = tuple(_axis(argument, quantities[argument.quantity]) for argument in lookup.by)
    if not lookup.values and len(axes) == 1 and axes[0].between in ("up", "down"):
        return LookupTable(axes, axes[0].keys, unit=axes[0].unit)
    shape = [len(axis.keys) - (axis.between == "band") for axis in axes]
    rows, columns = (*shape, 1)[:2]
    if not rows or [len(row) for row in lookup.values] != [columns] * rows:
        raise input_error("rules.lookup_shape", rows=rows, columns=columns)
    numbers: list[float] = []
    for row in in_rising_order(lookup):
        numbers += map(entry_number, row)
    values = parse_unit(lookup.unit).to_base(np.reshape(numbers, shape))
    if lookup.scale == "log" and (values <= 0).any():
        raise input_error("rules.lookup_logarithm")
    return LookupTable(axes, values, lookup.scale == "log", lookup.unit)


def in_rising_order(lookup: Lookup) -> list[list[str]]:
    """Return a look-up's entries as written, in the order of its rising keys."""
    first, *second = lookup.by
    rows = lookup.values or [[key] for key in first.keys]
    if second and _falls(second[0]):
        rows = [row[::-1] for row in rows]
    return rows[::-1] if _falls(first) else rows


def _falls(argument: LookupArgument) -> bool:
    keys = argument.keys
    return bool(argument.between) and entry_number(keys[0]) > entry_number(keys[-1])


def _axis(argument: LookupArgument, quantity: Quantity) -> LookupAxis:
    if quantity.choices:
        if argument.between or argument.outside != "none":
            name = "between" if argument.between else "outside"
            raise input_error("rules.not_for_choice", name=name)
        if len(set(argument.keys) & set(quantity.choices)) != len(argument.keys):
            raise input_error("rules.wants_one_of", known=list(quantity.choices))
        return LookupAxis(np.array(argument.keys), "choice")
    if not argument.between:
        raise input_error("rules.missing_key", name="between")
    keys = quantity.parsed_unit.to_base(np.array([entry_number(key) for key in argument.keys]))
    keys = keys[::-1] if _falls(argument) else keys
    if np.isnan(keys).any() or any(low >= high for low, high in pairwise(keys)):
        raise input_error("rules.lookup_order")
    if argument.between == "log" and keys[0] <= 0:
        raise input_error("rules.lookup_logarithm")
    return LookupAxis(keys, argument.between, argument.outside == "hold", quantity.unit)


def entry_number(text: str) -> float:
    """Return the number of an entry as written; NaN for `-`. Raises `InputError`."""
    if text == NO_ENTRY:
        return math.nan
    try:
        number = float(text)
    except ValueError:
        number = math.nan
    if not math.isfinite(number):
        raise input_error("rules.entry_number", text=text[:40])
    return number


def entry_value(text: str, quantity: Quantity) -> float | str | None:
    """Return a catalogue's entry in base units, or None for `-`. Raises `InputError`."""
    if text == NO_ENTRY:
        return None
    if quantity.choices:
        if text not in quantity.choices:
            raise input_error("rules.wants_one_of", known=list(quantity.choices))
        return text
    value = quantity.parsed_unit.to_base(entry_number(text))
    if not quantity.within_bounds(np.array(value)):
        raise input_error("rules.entry_bounds", text=text, label=quantity.label)
    return value
