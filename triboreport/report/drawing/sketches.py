"""A rule file's sketch, drawn with a draughtsman's lines.

Coordinates are millimetres from the lower left corner, and angles are degrees anticlockwise.
"""

import cmath
import math
from typing import TYPE_CHECKING, Any

from triboreport.record.drawings import Shape, Sketch
from triboreport.report.document import Drawing
from triboreport.report.drawing import lettering

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

Point = complex

# Widths of lines in points, lengths in millimetres.
_THICK, _MEDIUM, _THIN = 1.1, 0.8, 0.4
_HEAD_LENGTH, _HEAD_WIDTH = 2.6, 0.9
_CENTRE_LINE = (0, (22, 4, 2, 4))
_SYMBOL_SCALE, _HALF_A_LETTER = 1.25, 1.0
_ARC_POINTS = 48
_FILLS: dict[str, dict[str, Any]] = {
    "none": {"facecolor": "none"},
    "white": {"facecolor": "white"},
    "grey": {"facecolor": "0.85"},
    "hatch": {"facecolor": "white", "hatch": "/////"},
}


def sketch(sketch: Sketch) -> Drawing:
    width, height = sketch["size"]

    def draw(figure: "Figure") -> None:
        axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
        axes.set_axis_off()
        for shape in sketch["shapes"]:
            if "symbol" in shape:
                x, y = shape["at"]
                label = lettering.drawable(f"${shape['symbol']}$")
                baseline = height - y + _HALF_A_LETTER
                lettering.write(figure, x, baseline, [label], "center", scale=_SYMBOL_SCALE)
            else:
                _draw_shape(axes, shape)
        # Matplotlib would put all lines over all patches, whatever their order.
        for artist in axes.get_children():
            artist.set_zorder(1)

    return Drawing(width, height, draw)


def _draw_shape(axes: "Axes", shape: Shape) -> None:
    from matplotlib.patches import Circle, Polygon, Rectangle

    at = shape["at"]
    points = [Point(x, y) for x, y in zip(at[::2], at[1::2], strict=False)]
    outline = {"edgecolor": "black", "linewidth": _THICK, **_FILLS[shape["fill"]]}
    match shape["kind"]:
        case "box":
            axes.add_patch(Rectangle((at[0], at[1]), at[2] - at[0], at[3] - at[1], **outline))
        case "circle":
            axes.add_patch(Circle((at[0], at[1]), at[2], **outline))
        case "polygon":
            axes.add_patch(Polygon(_pairs(points), joinstyle="round", **outline))
        case "line":
            _line(axes, points, _THIN)
        case "axis":
            _line(axes, points, _THIN, linestyle=_CENTRE_LINE)
        case "arrow":
            _arrow(axes, points)
        case "arc":
            _arrow(axes, _arc(points[0], *at[2:]))
        case "dimension":
            _dimension(axes, *points)


def _pairs(points: list[Point]) -> list[tuple[float, float]]:
    return [(point.real, point.imag) for point in points]


def _line(axes: "Axes", points: list[Point], width: float, **style: Any) -> None:
    axes.plot(*zip(*_pairs(points), strict=True), linewidth=width, solid_capstyle="butt", **style)


def _arc(centre: Point, radius: float, first: float, last: float) -> list[Point]:
    angles = (first + (last - first) * step / _ARC_POINTS for step in range(_ARC_POINTS + 1))
    return [centre + cmath.rect(radius, math.radians(angle)) for angle in angles]


def _direction(start: Point, end: Point) -> Point:
    return cmath.rect(1, cmath.phase(end - start))


def _head(axes: "Axes", tip: Point, direction: Point, scale: float = 1) -> None:
    base = tip - direction * _HEAD_LENGTH * scale
    side = direction * 0.5j * _HEAD_WIDTH * scale
    corners = _pairs([tip, base + side, base - side])
    axes.fill(*zip(*corners, strict=True), color="black", linewidth=0)


def _arrow(axes: "Axes", points: list[Point], scale: float = 1.25) -> None:
    """The line stops under the head, or it would blunt the tip."""
    tip = points[-1]
    stem = [point for point in points if abs(tip - point) > _HEAD_LENGTH * scale] or points[:1]
    direction = _direction(stem[-1], tip)
    _line(axes, [*stem, tip - direction * _HEAD_LENGTH], _MEDIUM)
    _head(axes, tip, direction, scale)


def _dimension(axes: "Axes", start: Point, end: Point) -> None:
    """Where its two heads have no room, they point inwards from outside."""
    along = _direction(start, end)
    is_tight = abs(end - start) < 3 * _HEAD_LENGTH
    overrun = along * 1.8 * _HEAD_LENGTH if is_tight else 0
    _line(axes, [start - overrun, end + overrun], _THIN)
    _head(axes, start, along if is_tight else -along)
    _head(axes, end, -along if is_tight else along)
