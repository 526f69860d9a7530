"""The keys that declare figures and sketches in a rule file. `schema` includes them."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.rulebook.fields import (
    Condition,
    FieldError,
    Formula,
    Identifier,
    Model,
    Several,
    SketchName,
    Slug,
    TableName,
    Text,
    UnitText,
)

PARAMETER = "t"
"""The name that runs along a curve."""

Stroke = Literal["solid", "dashed", "dotted", "dash-dotted"]
Settings = dict[Identifier, Formula]


class Axis(Model):
    """The x or y axis of a panel."""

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


class Series(Model):
    """One column against another, with a point for each row of their table."""

    x: Several[Formula] = Field(min_length=1, max_length=2)
    """Two formulas give the start and the end of what a row covers."""
    y: Several[Formula] = Field(min_length=1, max_length=2)
    """Two formulas give the values at that start and end, or left and right of a jump."""
    where: Condition | None = None
    """Only these rows are drawn."""
    draw: Literal["points", "lines", "steps"] = "points"
    """A step keeps a row's value up to the next row."""
    label: Text | None = None
    stroke: Stroke | None = None
    """By default each series gets a line of its own."""
    fill: bool = False
    """Shades the region between it and zero."""
    peak: bool = False
    """Writes the value of the largest magnitude beside its point."""


class Panel(Model):
    """One pair of axes."""

    x: Axis
    y: Axis
    title: Text | None = None
    set: Settings = {}
    """Settings for all its curves and marks, and for the design's point."""
    curves: list[Curve] = Field([], max_length=12)
    series: list[Series] = Field([], max_length=12)
    marks: list[Mark] = Field([], max_length=12)
    design: bool = True
    """Marks each case at the formulas of the two axes."""

    @model_validator(mode="after")
    def _shows_something(self) -> Self:
        if not (self.curves or self.series):
            raise FieldError(input_error("figures.empty_panel"))
        return self


class Figure(Model):
    """A plot of one or more panels."""

    caption: Text
    layout: Literal["row", "quadrants", "stacked"] = "row"
    """`quadrants` sets four panels anticlockwise from the upper right, on shared axes.
    `stacked` sets up to six one under another, on one x axis."""
    panels: list[Panel] = Field(min_length=1, max_length=6)
    sketch: SketchName | None = None
    """A sketch to scale that stands over stacked panels, on their x axis."""
    views: list[Slug] = []
    """Which views of that sketch are drawn; by default all."""

    @model_validator(mode="after")
    def _fits_layout(self) -> Self:
        if self.layout == "quadrants" and len(self.panels) != 4:
            raise FieldError(input_error("rules.four_panels"))
        if self.layout != "stacked" and (self.sketch or len(self.panels) > 4):
            raise FieldError(input_error("figures.needs_stacked"))
        x_axes = {(panel.x.unit, panel.x.scale, panel.x.range) for panel in self.panels}
        if self.layout == "stacked" and len(x_axes) > 1:
            raise FieldError(input_error("figures.one_x_axis"))
        return self


ShapeKind = Literal[
    "box", "circle", "polygon", "line", "axis", "arrow", "dimension", "arc", "symbol", "label"
]
_COORDINATE_COUNTS = {
    "box": 4,
    "circle": 3,
    "arrow": 4,
    "dimension": 4,
    "arc": 5,
    "symbol": 2,
    "label": 2,
}
_Coordinate = Annotated[float | Formula, Field(union_mode="left_to_right")]


class Shape(Model):
    """Part of a sketch."""

    kind: ShapeKind
    at: list[_Coordinate] = Field([], max_length=200)
    """Millimetres on the page: points as x, y; a circle is x, y, radius; an arc adds its first and
    last angle. In a view they are measured from `points`, and may be formulas."""
    points: list[tuple[Formula, Formula]] = Field([], max_length=100)
    """In a view: places on the part, as lengths x and y. Either one for the whole shape, or one
    for each of its points."""
    for_each: TableName | None = None
    """In a view: a table, for each row of which the shape is drawn."""
    where: Condition | None = None
    """In a view: the shape is drawn only where this holds."""
    mirror: bool = False
    """In a view: it is drawn again, mirrored in the x axis."""
    fill: Literal["none", "white", "grey", "black", "hatch"] = "none"
    quantity: Identifier | None = None
    """Whose symbol a `symbol` writes."""
    text: Several[Text] = Field([], max_length=4)
    """The lines of a `label`. In a view they may hold `{row}`, the row's name, and a quantity as
    `{name}`, `{name.number}`, `{name.unit}` or `{name.symbol}`."""
    place: Literal["here", "upright", "above", "below"] = "here"
    """A label stands at its point, level or upright; or above or below its view, on a leader."""

    @property
    def coordinate_count(self) -> int:
        """Return how many numbers `at` must hold."""
        given = len(self.at) or 2 * len(self.points)
        return _COORDINATE_COUNTS.get(self.kind, max(4, given + given % 2))

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        count = self.coordinate_count
        given = len(self.at) or 2 * len(self.points)
        if given != count or (self.kind == "symbol") != bool(self.quantity):
            raise FieldError(input_error("rules.shape_form", kind=self.kind, count=count))
        is_round = self.kind in ("circle", "arc")
        if len(self.points) > 1 and (is_round or 2 * len(self.points) != count):
            raise FieldError(input_error("figures.point_count"))
        if (self.kind == "label") != bool(self.text):
            raise FieldError(input_error("figures.label_text"))
        return self


class View(Model):
    """One view of a part, to scale. The views of a sketch stand one under another."""

    title: Text | None = None
    """Written above it; may hold quantities as a label does."""
    shapes: list[Shape] = Field(max_length=300)

    @model_validator(mode="after")
    def _shapes_have_points(self) -> Self:
        if not all(shape.points for shape in self.shapes):
            raise FieldError(input_error("figures.needs_points"))
        return self


class Sketch(Model):
    """Either a fixed picture, with `size` and `shapes`, or `views` drawn from the inputs."""

    caption: Text
    size: tuple[float, float] | None = None
    """Width and height in millimetres."""
    shapes: list[Shape] = Field([], max_length=300)
    views: dict[Slug, View] = Field({}, max_length=6)

    @model_validator(mode="after")
    def _fixed_or_to_scale(self) -> Self:
        if bool(self.size) == bool(self.views) or (self.views and self.shapes):
            raise FieldError(input_error("figures.size_or_views"))
        for shape in self.shapes:
            has_formulas = not all(isinstance(each, float) for each in shape.at)
            has_fields = any(map(text_fields, shape.text))
            has_leader = shape.place in ("above", "below")
            needs_view = shape.points or shape.for_each or shape.where or shape.mirror
            if needs_view or has_formulas or has_fields or has_leader:
                raise FieldError(input_error("figures.only_in_views"))
        return self


TEXT_FIELD = re.compile(r"\$[^$]*\$|\{(\w+)(?:\.(number|unit|symbol))?\}")
"""A field of a label, with its name and its part; or a symbol, in which braces are no field."""


def text_fields(text: Mapping[str, str]) -> list[str]:
    """Return the names in the fields of a label's text, in all its languages."""
    names = []
    for words in text.values():
        names += [match[1] for match in TEXT_FIELD.finditer(words) if match[1]]
    return list(dict.fromkeys(names))
