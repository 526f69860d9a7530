"""The keys of a rule file. The docstrings are what an editor shows from the JSON Schema."""

from dataclasses import replace
from functools import cached_property
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.common.wording import placeholders
from triboreport.formula import tree
from triboreport.formula.dimensions import Kind, kind_in
from triboreport.formula.evaluate import BOUND_SIGNS, OPERATORS
from triboreport.formula.numerics import Array
from triboreport.formula.units import base_factor, parse_unit
from triboreport.rulebook.drawings import Figure, Sketch
from triboreport.rulebook.fields import (
    Condition,
    FieldError,
    Formula,
    Identifier,
    Model,
    Scalar,
    Several,
    Slug,
    Text,
    UnitText,
)

FORMAT = 1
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
    group: Slug | None = None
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
    round: Literal["up", "down"] | None = None
    """The safe side in print: up for a required size, down for an allowable value."""
    choices: dict[Slug, Text] = {}
    """Makes it a named choice instead of a number."""
    table: Slug | None = None
    """Makes it a column of this table, with a value in each row."""
    aliases: list[str] = []
    """Other names under which a workbook may give it."""
    unit_words: list[str] = []
    """Words accepted as the unit of this pure number, such as HB."""
    wrong_unit: Text | None = None
    """Said when it is given in a unit of another dimension."""

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        if self.choices and (keys := [key for key in _OF_NUMBERS if key in self.model_fields_set]):
            raise FieldError(input_error("rules.not_for_choice", name=keys[0]))
        if self.usual and self.usual[0] > self.usual[1]:
            raise FieldError(input_error("rules.range_order"))
        return self

    @cached_property
    def factor(self) -> float:
        """One `unit` in base units."""
        return parse_unit(self.unit).factor

    @cached_property
    def print_factor(self) -> float:
        """One `print_unit` in base units."""
        factor = base_factor(parse_unit(self.print_unit), parse_unit(self.unit))
        assert factor, "checked when the rules load"
        return factor

    @property
    def print_unit(self) -> str:
        return self.unit if self.shown_in is None else self.shown_in

    @cached_property
    def kind(self) -> Kind:
        return replace(kind_in(self.unit), table=self.table, choices=tuple(self.choices))

    @property
    def bounds(self) -> dict[str, float]:
        return {side: bound for side in BOUND_SIGNS if (bound := getattr(self, side)) is not None}

    def within_bounds(self, base_values: Array) -> Array:
        inside = np.isfinite(base_values)
        for side, bound in self.bounds.items():
            inside &= OPERATORS[BOUND_SIGNS[side]](base_values, bound * self.factor)
        return np.asarray(inside)


class Citation(Model):
    """Where a formula comes from. The bare word `derived` says that no source prints it."""

    ref: Slug | None = None
    """An entry of `sources`."""
    formula: Scalar | None = None
    """Its number in that source."""
    where: Text | None = None
    """A place that has no formula number: a table, a figure."""
    derived: bool = False
    erratum: Slug | None = None
    """An entry of `errata`, where the formula departs from the print."""

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"derived": True} if value == "derived" else {"ref": value}
        return value

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not (self.ref or self.derived):
            raise FieldError(input_error("rules.no_source"))
        return self

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        described = handler(schema)
        handler.resolve_ref_schema(described)["type"] = ["object", "string"]
        return dict(described)


Citations = Annotated[Several[Citation], Field(min_length=1)]


class Special(Model):
    """A formula that takes the place of a step's own where a condition holds."""

    when: Condition
    formula: Formula
    text: Text
    source: Citations | None = None


class Optimum(Model):
    """A column found by search. The formulas use the step's own name for the unknown."""

    minimise: Formula
    """`sum(...)` over the rows."""
    subject_to: Condition
    """`sum(...) <= limit`."""
    between: tuple[Formula, Formula]
    """Positive bounds of the search."""


class Step(Model):
    """One way to compute a quantity."""

    formula: Formula | None = None
    optimum: Optimum | None = None
    source: Citations
    text: Text | None = None
    """The sentence that leads in; the quantity's label if there is none."""
    special: list[Special] = []
    exists_if: Condition | None = None
    """Elsewhere no admissible value exists. May name the step's own quantity."""
    if_none: Text | None = None
    """Why no admissible value exists."""
    if_unbounded: Text | None = None
    """Why the value has no bound."""
    holding: Text | None = None
    """What a required size holds fixed."""
    rough: bool = False
    """A fallback that is not worth showing beside a given value."""
    shortcut: bool = False
    """Serves only where `exists_if` holds of given inputs; elsewhere the first way's are needed."""
    replaces: bool = False
    """Takes the place of a shipped step, which the report then states."""

    @model_validator(mode="after")
    def _one_definition(self) -> Self:
        if (self.formula is None) == (self.optimum is None):
            raise FieldError(input_error("rules.formula_or_optimum"))
        return self

    @cached_property
    def mentions(self) -> list[str]:
        """Every name that computing it reads; its own too, for `exists_if` and `optimum`."""
        best = self.optimum
        return tree.names_in(
            self.formula,
            *((best.minimise, best.subject_to, *best.between) if best else ()),
            *(part for special in self.special for part in (special.when, special.formula)),
            self.exists_if,
        )


class Check(Model):
    label: Text
    require: Condition
    """`a <= b` or `a >= b`; each side is a quantity or a number."""
    source: Citations
    utilisation: Formula | None = None
    """At most 1 where the check holds; by default the ratio of the two sides."""
    optional: bool = False
    """Without its inputs it is listed as not assessed, instead of being refused."""
    remedies: list[Text] = []
    """What would make it hold. Those are printed whose every `{name}` has a value; those
    without a `{name}` only where there is no such."""

    @model_validator(mode="after")
    def _compares_two(self) -> Self:
        first, *others = self.require.comparisons
        sides = (first.left, first.right)
        plain = all(isinstance(side, tree.Name | tree.Number) for side in sides)
        if others or first.operator not in ("<=", ">=") or not plain or not tree.names_in(first):
            raise FieldError(input_error("rules.check_form"))
        return self

    @cached_property
    def comparison(self) -> tree.Comparison:
        return self.require.comparisons[0]

    @cached_property
    def mentions(self) -> list[str]:
        return tree.names_in(self.require, self.utilisation)


class Note(Model):
    """A sentence printed for each case where its condition holds."""

    text: Text
    when: Condition | None = None
    warning: bool = False
    """A warning also stands in the summary and in the terminal."""
    source: Citations | None = None

    @cached_property
    def mentions(self) -> list[str]:
        return [*tree.names_in(self.when), *placeholders(self.text)]


class Method(Model):
    id: Slug
    title: Text
    purpose: Text
    order: float = 1000
    """Methods are listed and reported by rising order."""
    assumptions: list[Text] = []
    sketch: Slug | None = None
    results: list[Identifier]
    """In the order of the report. One that lacks an input is listed as not assessed."""
    optional: list[Identifier] = []
    """Results that are left out in silence when they lack an input."""
    asks: list[Identifier] = []
    """Computed quantities that users of this method usually type."""
    sizes: list[Identifier] = []
    """Results that the summary lists as required sizes."""
    compare: dict[Slug, Several[Identifier]] = {}
    """Its rows in each of the `comparisons`."""
    errata: list[Slug] = []
    """Errata that bear on the method as a whole."""


class RatioColumn(Model):
    label: Text
    formula: Formula
    """In terms of `ratio`, the row's value over the baseline."""


class Comparison(Model):
    """A table that sets the methods' answers to one question side by side."""

    title: Text
    governs: Literal["largest", "smallest"]
    baseline: Annotated[Several[Identifier], Field(min_length=1)]
    """The traditional answer: the first of these that the table has."""
    columns: list[RatioColumn] = []
    coupled: Identifier | None = None
    """An input whose limiting value, with every coupling, is found for each method."""


class Source(Model):
    citation: Text


class Erratum(Model):
    ref: Slug
    text: Text


class Example(Model):
    """Worked values that `triboreport check` recomputes."""

    name: str = ""
    given: dict[Identifier, Several[Scalar]]
    """A number with its unit, a choice, or a list for a table's column."""
    expect: dict[Identifier, Several[Scalar]] = {}
    """As `given`, or `none`, or `unbounded`. Must agree to the last digit written."""
    checks: dict[Identifier, bool] = {}
    tolerance: float = Field(1e-3, ge=0)
    """The largest relative miss, however few digits are written."""


class RuleFile(Model):
    """A triboreport rule file."""

    format: int = Field(FORMAT, ge=1, le=FORMAT)
    method: Method | None = None
    quantities: dict[Identifier, Quantity] = {}
    steps: dict[Identifier, Annotated[Several[Step], Field(min_length=1)]] = {}
    """A list gives alternatives: the first whose inputs can be had is used."""
    checks: dict[Identifier, Check] = {}
    notes: list[Note] = []
    figures: dict[Slug, Figure] = Field({}, max_length=20)
    examples: list[Example] = Field([], max_length=200)
    sources: dict[Slug, Source] = {}
    errata: dict[Slug, Erratum] = {}
    tables: dict[Slug, Text] = {}
    groups: dict[Slug, Text] = {}
    comparisons: dict[Slug, Comparison] = {}
    sketches: dict[Slug, Sketch] = {}
