"""Labels in a band above or below a view, spread out so that none covers another.

They are level where there is room, else upright, and then smaller. Lengths are in millimetres.
"""

import math
from dataclasses import dataclass

from triboreport.report.drawing import labels
from triboreport.report.drawing.canvas import Drawing, InputRow
from triboreport.report.drawing.geometry import Point
from triboreport.report.drawing.labels import EM, HALF_LETTER, LINE_HEIGHT
from triboreport.report.drawing.shapes import LABEL_SCALE
from triboreport.report.drawing.styles import LINES

_EDGE = 0.5
"""Kept free at each side of the drawing."""
_LEVEL_GAP = 2.0
_MAX_LEVEL_SHIFT = 22.0
_UPRIGHT_PITCH = 1.05 * EM
_MAX_UPRIGHT_LENGTH = 30.0
_MIN_SCALE = 0.62
_MIN_LEADER = 2.2
"""A label that is nearer to its point needs none."""
_MIN_FAN_HEIGHT, _MAX_FAN_HEIGHT = 0.6, 7.0
"""The strip in which leaders slant from their points towards their labels."""


@dataclass(frozen=True)
class Callout:
    """A label, and the point that its leader starts from."""

    point: Point
    lines: list[str]
    row: InputRow | None = None


def spread(wanted: list[float], widths: list[float], low: float, high: float) -> list[float]:
    """Return centres near the wanted ones, which ascend, at which these widths do not overlap.

    Items that would overlap are pooled into a block, which stands at the mean of their wishes.
    The widths must fit between `low` and `high`.
    """
    offsets = []
    total = 0.0
    for width in widths:
        offsets.append(total + width / 2)
        total += width
    # For each block: the sum of the starts that its items wish for the whole row, and their count.
    blocks: list[tuple[float, int]] = []
    for centre, offset in zip(wanted, offsets, strict=True):
        wish, count = centre - offset, 1
        while blocks and blocks[-1][0] / blocks[-1][1] > wish / count:
            earlier_wish, earlier_count = blocks.pop()
            wish, count = wish + earlier_wish, count + earlier_count
        blocks.append((wish, count))
    starts = []
    for wish, count in blocks:
        starts += [max(low, min(wish / count, high - total))] * count
    return [start + offset for start, offset in zip(starts, offsets, strict=True)]


def draw_callouts(drawing: Drawing, callouts: list[Callout], edge: float, direction: int) -> None:
    """Draw the labels beyond the view's edge: above it if `direction` is −1, below it if 1."""
    if not callouts:
        return
    callouts = sorted(callouts, key=lambda callout: callout.point[0])
    room = drawing.width - 2 * _EDGE
    widths = [LABEL_SCALE * max(map(labels.width, each.lines)) + _LEVEL_GAP for each in callouts]
    centres = _centres(drawing, callouts, widths)
    if sum(widths) <= room and _largest_shift(callouts, centres) <= _MAX_LEVEL_SHIFT:
        level = _draw_leaders(drawing, callouts, centres, edge, direction)
        _draw_level(drawing, callouts, centres, level, direction)
        return
    # Beyond what the smallest letters allow, only every second or third is named.
    stride = math.ceil(len(callouts) / int(room / (_UPRIGHT_PITCH * _MIN_SCALE)))
    callouts = callouts[::stride]
    scale = min(LABEL_SCALE, room / len(callouts) / _UPRIGHT_PITCH)
    centres = _centres(drawing, callouts, [_UPRIGHT_PITCH * scale] * len(callouts))
    level = _draw_leaders(drawing, callouts, centres, edge, direction)
    for callout, centre in zip(callouts, centres, strict=True):
        drawing.row = callout.row
        line = labels.wrap(" ".join(callout.lines), _MAX_UPRIGHT_LENGTH / scale, max_lines=1)
        anchor = (centre + HALF_LETTER * scale, level + 0.6 * direction)
        drawing.label(anchor, line, "left" if direction < 0 else "right", upwards=True, scale=scale)


def _centres(drawing: Drawing, callouts: list[Callout], widths: list[float]) -> list[float]:
    wanted = [callout.point[0] for callout in callouts]
    return spread(wanted, widths, _EDGE, drawing.width - _EDGE)


def _largest_shift(callouts: list[Callout], centres: list[float]) -> float:
    return max(abs(each.point[0] - centre) for each, centre in zip(callouts, centres, strict=True))


def _draw_leaders(
    drawing: Drawing, callouts: list[Callout], centres: list[float], edge: float, direction: int
) -> float:
    """Return the y at which the leaders end."""
    fan_height = min(_MIN_FAN_HEIGHT + _largest_shift(callouts, centres) / 4, _MAX_FAN_HEIGHT)
    level = edge + direction * fan_height
    for callout, centre in zip(callouts, centres, strict=True):
        drawing.row = callout.row
        if math.dist(callout.point, (centre, level)) > _MIN_LEADER:
            bend = (callout.point[0], edge)
            drawing.line([callout.point, bend, (centre, level)], LINES["leader"])
    return level


def _draw_level(
    drawing: Drawing, callouts: list[Callout], centres: list[float], level: float, direction: int
) -> None:
    line_height = LABEL_SCALE * LINE_HEIGHT
    for callout, centre in zip(callouts, centres, strict=True):
        drawing.row = callout.row
        top = level if direction > 0 else level - line_height * len(callout.lines) - 0.2
        baseline = top + 0.75 * line_height
        drawing.label((centre, baseline), callout.lines, "center", scale=LABEL_SCALE)
