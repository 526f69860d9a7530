"""The record's figures and sketches: numbers that are ready to draw."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from triboreport.common.wording import Text


class Axis(TypedDict):
    label: Text
    unit: str
    scale: Literal["linear", "log"]
    range: NotRequired[list[float]]


class Setting(TypedDict):
    """What sets one curve of a family apart."""

    symbol: str
    unit: str
    shown: NotRequired[str]
    choice: NotRequired[Text]


class Peak(TypedDict):
    """The point of a curve with the largest magnitude, and its value as it is printed."""

    x: float
    y: float
    shown: str


class Curve(TypedDict):
    """A line through these points, broken where one is null."""

    x: list[float | None]
    y: list[float | None]
    settings: list[Setting]
    fill: bool
    label: NotRequired[Text]
    case: NotRequired[str]
    stroke: NotRequired[str]
    points: NotRequired[bool]
    """Markers stand at the points, which are not joined."""
    peak: NotRequired[Peak]


class Mark(TypedDict):
    """A point, or a line where it has only one coordinate."""

    stroke: str
    x: NotRequired[float]
    y: NotRequired[float]
    label: NotRequired[Text]


class Design(TypedDict):
    """Where a case lies."""

    case: str
    x: float
    y: float


class Panel(TypedDict):
    x: Axis
    y: Axis
    title: NotRequired[Text]
    curves: list[Curve]
    marks: list[Mark]
    designs: list[Design]


class ShapeRow(TypedDict):
    """The row of a table that a shape stands for, counted from 0."""

    table: str
    index: int
    name: str


class Shape(TypedDict):
    kind: str
    at: list[float]
    """Millimetres on the page, with y upwards. In a view they are measured from `points`."""
    fill: str
    symbol: NotRequired[str]
    text: NotRequired[list[Text]]
    """The lines of a label, with their numbers filled in. `{row}` stands for the row's name."""
    place: NotRequired[str]
    points: NotRequired[list[list[float]]]
    """Places on the part: in mm, or in a figure in the unit of its x axis."""
    row: NotRequired[ShapeRow]


class View(TypedDict):
    """Shapes that are drawn to scale."""

    name: NotRequired[str]
    title: NotRequired[Text]
    shapes: list[Shape]


class Sketch(TypedDict):
    """A fixed picture of this size, or `views` with an empty `size` and no other `shapes`."""

    caption: Text
    size: list[float]
    shapes: list[Shape]
    views: NotRequired[list[View]]
    method: NotRequired[str]
    place: NotRequired[str]
    """The JSON pointer of the case or row that it shows."""
    case: NotRequired[str]
    """The case that the views are drawn for, where there are several."""


class Figure(TypedDict):
    method: str
    name: NotRequired[str]
    """Its name in the method's rule file."""
    place: NotRequired[str]
    """The JSON pointer of the case or row that it shows."""
    caption: Text
    layout: Literal["row", "quadrants", "stacked"]
    case: str | None
    """The case that the curves are drawn for, where there are several."""
    panels: list[Panel]
    views: NotRequired[list[View]]
    """What stands over stacked panels."""
