"""The keys that declare figures and sketches in a rule file."""

from typing import Literal, Self

from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.rulebook.fields import FieldError, Formula, Identifier, Model, Text, UnitText

PARAMETER = "t"
"""The name that runs along a curve."""

Stroke = Literal["solid", "dashed", "dotted", "dash-dotted"]
Settings = dict[Identifier, Formula]


class Axis(Model):
    label: Text
    formula: Formula | None = None
    """What it plots, unless a curve or mark says otherwise."""
    unit: UnitText = ""
    scale: Literal["linear", "log"] = "linear"
    range: tuple[float, float] | None = None
    """In `unit`. It widens to take in the design."""


class Curve(Model):
    """The rules run again while `t` goes over a range."""

    over: tuple[Formula, Formula]
    spacing: Literal["linear", "log"] = "linear"
    set: Settings = {}
    """Quantities given other values, from `t` and the design's own."""
    each: list[Settings] = Field([], max_length=12)
    """A family: one curve for each of these further settings, labelled with them."""
    x: Formula | None = None
    y: Formula | None = None
    label: Text | None = None
    stroke: Literal[Stroke, "none"] | None = None
    """By default each curve gets a line of its own."""
    fill: bool = False
    """Shades the region under it."""
    per_case: bool = False
    """One curve for every case, instead of the governing case's alone."""


class Mark(Model):
    """A point where it has both `x` and `y`, and a line across the panel where it has one."""

    x: Formula | None = None
    y: Formula | None = None
    label: Text | None = None
    stroke: Stroke = "solid"


class Panel(Model):
    x: Axis
    y: Axis
    title: Text | None = None
    set: Settings = {}
    """Settings for all its curves and marks, and for the design's point."""
    curves: list[Curve] = Field(min_length=1, max_length=12)
    marks: list[Mark] = Field([], max_length=12)
    design: bool = True
    """Marks each case at the formulas of the two axes."""


class Figure(Model):
    caption: Text
    layout: Literal["row", "quadrants"] = "row"
    """`quadrants` sets four panels anticlockwise from the upper right, on shared axes."""
    panels: list[Panel] = Field(min_length=1, max_length=4)

    @model_validator(mode="after")
    def _four_quadrants(self) -> Self:
        if self.layout == "quadrants" and len(self.panels) != 4:
            raise FieldError(input_error("rules.four_panels"))
        return self


_COORDINATES = {"circle": 3, "arc": 5, "symbol": 2, "box": 4, "arrow": 4, "dimension": 4}


class Shape(Model):
    """Part of a sketch, in millimetres on the page."""

    kind: Literal["box", "circle", "polygon", "line", "axis", "arrow", "dimension", "arc", "symbol"]
    at: list[float] = Field(min_length=2, max_length=200)
    """Points as x, y; a circle is x, y, radius; an arc adds its first and last angle."""
    fill: Literal["none", "white", "grey", "hatch"] = "none"
    quantity: Identifier | None = None
    """Whose symbol is written."""

    @model_validator(mode="after")
    def _enough_coordinates(self) -> Self:
        wanted = _COORDINATES.get(self.kind, max(4, len(self.at) + len(self.at) % 2))
        if len(self.at) != wanted or (self.kind == "symbol") != bool(self.quantity):
            raise FieldError(input_error("rules.shape_form", kind=self.kind, count=wanted))
        return self


class Sketch(Model):
    caption: Text
    size: tuple[float, float]
    """Width and height in millimetres."""
    shapes: list[Shape] = Field(max_length=300)
