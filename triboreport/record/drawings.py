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


class Curve(TypedDict):
    x: list[float | None]
    y: list[float | None]
    settings: list[Setting]
    fill: bool
    label: NotRequired[Text]
    case: NotRequired[str]
    stroke: NotRequired[str]
    points: NotRequired[bool]
    """Markers stand at the points, which are not joined."""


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


class Figure(TypedDict):
    method: str
    caption: Text
    layout: Literal["row", "quadrants"]
    case: str | None
    """The case that the curves are drawn for, where there are several."""
    panels: list[Panel]


class Shape(TypedDict):
    kind: str
    at: list[float]
    fill: str
    symbol: NotRequired[str]


class Sketch(TypedDict):
    caption: Text
    size: list[float]
    shapes: list[Shape]
