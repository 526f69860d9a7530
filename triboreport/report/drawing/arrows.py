"""Arrows and dimension lines, as a draughtsman draws them. Lengths are in millimetres."""

import math
from collections.abc import Sequence

from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Point
from triboreport.report.drawing.styles import FILLS, LINES

_HEAD_LENGTH, _HEAD_WIDTH = 2.6, 0.9


def draw_arrow(drawing: Drawing, points: Sequence[Point], head_scale: float = 1.25) -> None:
    """Draw a line through the points with a head at the last."""
    tip, head_length = points[-1], _HEAD_LENGTH * head_scale
    stem = [point for point in points if math.dist(point, tip) > head_length] or [points[0]]
    angle = _angle(stem[-1], tip)
    # The line stops under the head, or it would blunt the tip.
    drawing.line([*stem, _moved(tip, angle, -0.8 * head_length)], LINES["arrow"])
    _draw_head(drawing, tip, angle, head_scale)


def draw_dimension(drawing: Drawing, start: Point, end: Point, in_chain: bool = False) -> None:
    """Draw a dimension line.

    Heads that have no room point inwards from outside. In a chain they give way to strokes.
    """
    angle = _angle(start, end)
    is_tight = math.dist(start, end) < 3 * _HEAD_LENGTH
    if is_tight and in_chain:
        slant = angle - math.pi / 4
        strokes = [(_moved(each, slant, -0.9), _moved(each, slant, 0.9)) for each in (start, end)]
        drawing.lines([(start, end), *strokes], LINES["thin"])
        return
    overrun = turn = 0.0
    if is_tight:
        overrun, turn = 1.8 * _HEAD_LENGTH, math.pi
    drawing.line([_moved(start, angle, -overrun), _moved(end, angle, overrun)], LINES["thin"])
    _draw_head(drawing, start, angle + turn + math.pi)
    _draw_head(drawing, end, angle + turn)


def _angle(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def _moved(point: Point, angle: float, distance: float) -> Point:
    return point[0] + distance * math.cos(angle), point[1] + distance * math.sin(angle)


def _draw_head(drawing: Drawing, tip: Point, angle: float, scale: float = 1) -> None:
    base = _moved(tip, angle, -_HEAD_LENGTH * scale)
    across, half_width = angle + math.pi / 2, _HEAD_WIDTH * scale / 2
    corners = [tip, _moved(base, across, half_width), _moved(base, across, -half_width)]
    drawing.polygon(corners, fill=FILLS["black"])
