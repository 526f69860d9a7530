"""Line styles and markers that differ in black and white, as templates/figures.yaml sets them."""

from dataclasses import dataclass, replace
from itertools import cycle
from typing import Any

import yaml

from triboreport.common.resources import TEMPLATES

POINT = 25.4 / 72
"""A printer's point in millimetres."""


@dataclass(frozen=True)
class Stroke:
    """How a line is drawn. Its width and dashes are in points; a grey of 0 is black."""

    width: float
    grey: float = 0
    dashes: tuple[float, ...] = ()


@dataclass(frozen=True)
class Marker:
    """The sign of a point. Its size is in points, and its fill is a grey."""

    shape: str
    fill: float = 0
    size: float = 6


@dataclass(frozen=True)
class Style:
    """How a curve or a point is drawn, both in its panel and in the legend."""

    stroke: Stroke | None = None
    marker: Marker | None = None


def _stroke(settings: dict[str, Any]) -> Stroke:
    return Stroke(settings["width"], settings.get("grey", 0), tuple(settings.get("dashes", ())))


_SETTINGS = yaml.safe_load((TEMPLATES / "figures.yaml").read_bytes())

TEXT_SIZE: float = _SETTINGS["text_size"]
FILLS: dict[str, float] = _SETTINGS["fills"]
LINES = {name: _stroke(settings) for name, settings in _SETTINGS["lines"].items()}


def dashed(stroke: Stroke, dashes: str) -> Stroke:
    """Return the stroke with the named dashes, such as `dotted`."""
    return replace(stroke, dashes=tuple(_SETTINGS["dashes"][dashes]))


def _curve_strokes() -> list[Stroke]:
    strokes = []
    for weight in _SETTINGS["curve_weights"]:
        for dashes in _SETTINGS["dashes"]:
            strokes.append(dashed(_stroke(weight), dashes))
    return strokes


def _case_markers() -> list[Marker]:
    shapes = ("circle", "square", "up", "diamond", "down", "pentagon", "right", "left")
    markers = []
    for fills in ((0, 1), (1, 0), (0.65,)):
        for shape, fill in zip(shapes, cycle(fills)):
            markers.append(Marker(shape, fill))
    return markers


CURVE_STROKES = _curve_strokes()
CASE_MARKERS = _case_markers()
MARK_MARKERS = [Marker(shape, size=7) for shape in ("cross", "plus", "fork-down", "fork-up")]
POINT_MARKERS = [replace(marker, size=4.5) for marker in CASE_MARKERS]
"""For the rows of a table."""
