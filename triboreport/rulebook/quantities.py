"""The keys of a quantity in a rule file."""

from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.formula.arithmetic import OPERATORS
from triboreport.formula.dimensions import Kind, kind_in
from triboreport.formula.evaluate import BOUND_SIGNS
from triboreport.formula.numerics import Array
from triboreport.formula.units import Conversion, Unit, conversion, parse_unit
from triboreport.rulebook.fields import (
    Choices,
    Condition,
    FieldError,
    Formula,
    GroupName,
    Identifier,
    Model,
    Scalar,
    Several,
    TableName,
    Text,
    UnitText,
)
from triboreport.rulebook.steps import Step

_OF_NUMBERS = ("unit", "shown_in", *BOUND_SIGNS, "usual", "round")


class Quantity(Model):
    """An entry of the glossary. Bounds and ranges are in its `unit`."""

    symbol: Annotated[Scalar, Field(min_length=1, max_length=80)]
    """As printed: `σ_{-1}`, `[σ]_{TF}`, `E^{*}`."""
    label: Text
    unit: UnitText = ""
    """In pint's spelling; none for a pure number."""
    shown_in: UnitText | None = None
    """The unit to print in, if another, such as `%`."""
    help: Text | None = None
    """A line of help on the form."""
    group: GroupName | None = None
    """The heading that it stands under on the form."""
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None
    usual: tuple[float, float] | None = None
    """Outside this range a given value is accepted with a warning."""
    default: Formula | None = None
    """Used, and marked as a default, when it is neither given nor computed."""
    input: bool = False
    """People usually type it, although a step can compute it."""
    from_rows: bool = False
    """Only the rows of another method give it, so no form asks for it."""
    rare: bool = False
    """Few calculations need it, so a blank form only names it, unless it is required."""
    arbitrary_zero: bool = False
    """It is a position or a direction, so its influence is given per unit and not in per cent."""
    round: Literal["up", "down"] | None = None
    """The safe side in print: up for a required size, down for an allowable value."""
    choices: Choices = {}
    """Makes it a named choice instead of a number: labels by name, or a list of designations."""
    table: TableName | None = None
    """Makes it a column of this table, with a value in each row."""
    row_of: TableName | None = None
    """Makes it the name of a row of this table: typed, or as `row_of_largest` gives it."""
    names_rows: bool = False
    """Makes it the column that holds the name of each row of its table."""
    optional: bool = False
    """It may be left empty. Formulas test that with `given`."""
    needed_when: Condition | None = None
    """Elsewhere it is neither asked for, nor computed, nor printed."""
    complement: Identifier | None = None
    """Of a probability: the quantity that is 1 less it, by which a value near 1 is printed."""
    aliases: list[str] = []
    """Other names under which a workbook may give it."""
    unit_words: list[str] = []
    """Words accepted as the unit of this pure number, such as HB."""
    wrong_unit: Text | None = None
    """Said when it is given in a unit of another dimension."""
    if_cases_differ: Text | None = None
    """A warning, for where cases give it different values."""
    step: Several[Step] = []
    """How it is computed, or a list of alternatives. It is read as an entry of `steps`."""

    @model_validator(mode="before")
    @classmethod
    def _names_own_rows(cls, keys: Any) -> Any:
        if isinstance(keys, dict) and str(keys.get("names_rows")).lower() == "true":
            if "table" not in keys:
                raise FieldError(input_error("rules.needs_column", name="names_rows"))
            return {**keys, "row_of": keys["table"]}
        return keys

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        for key in _OF_NUMBERS:
            if self.is_text and key in self.model_fields_set:
                raise FieldError(input_error("rules.not_for_choice", name=key))
        if self.usual and self.usual[0] > self.usual[1]:
            raise FieldError(input_error("rules.range_order"))
        for lower, upper in product(("above", "at_least"), ("below", "at_most")):
            low, high = getattr(self, lower), getattr(self, upper)
            may_be_equal = (lower, upper) == ("at_least", "at_most")
            if None not in (low, high) and (low > high or (low == high and not may_be_equal)):
                sides = {"low": f"{lower}: {low:g}", "high": f"{upper}: {high:g}"}
                raise FieldError(input_error("rules.empty_bounds", **sides))
        return self

    @cached_property
    def is_text(self) -> bool:
        """Return whether its value is a choice or a row's name, and so no number."""
        return bool(self.choices or self.row_of)

    @cached_property
    def default_step(self) -> Step | None:
        """Return the default as a step, which has no source."""
        return Step.model_construct(formula=self.default, source=[]) if self.default else None

    @cached_property
    def parsed_unit(self) -> Unit:
        """Convert between `unit` and base units, also for a temperature."""
        return parse_unit(self.unit)

    @cached_property
    def factor(self) -> float:
        """Return one `unit` in base units."""
        return self.parsed_unit.factor

    @cached_property
    def print_unit(self) -> str:
        return self.unit if self.shown_in is None else self.shown_in

    @cached_property
    def print_conversion(self) -> Conversion:
        """Convert between `print_unit` and base units."""
        found = conversion(parse_unit(self.print_unit), self.parsed_unit)
        assert found, "checked when the rules load"
        return found

    @cached_property
    def kind(self) -> Kind:
        choices = tuple(self.choices)
        return replace(kind_in(self.unit), table=self.table, choices=choices, row_of=self.row_of)

    @cached_property
    def bounds(self) -> dict[str, float]:
        stated = {side: getattr(self, side) for side in BOUND_SIGNS}
        return {side: bound for side, bound in stated.items() if bound is not None}

    def within_bounds(self, base_values: Array) -> Array:
        """Return where values are finite and within the hard bounds."""
        inside = np.isfinite(base_values)
        for side, bound in self.bounds.items():
            inside &= OPERATORS[BOUND_SIGNS[side]](base_values, self.parsed_unit.to_base(bound))
        return np.asarray(inside)
