"""Pens that differ in black and white, and the legend that stands under the axes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from triboreport.report.drawing import lettering
from triboreport.report.drawing.lettering import LINE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Pen = dict[str, Any]
"""Properties of a Matplotlib line."""

SHADE = "0.85"
STROKES: dict[str, Any] = {
    "solid": "-",
    "dashed": (0, (5, 2)),
    "dotted": (0, (1, 1.5)),
    "dash-dotted": (0, (6, 1.5, 1, 1.5)),
    "none": "none",
}
_DASHES = [
    STROKES["solid"],
    STROKES["dashed"],
    STROKES["dotted"],
    STROKES["dash-dotted"],
    (0, (2.5, 1.5)),
    (0, (7, 1.5, 1, 1.5, 1, 1.5)),
]
_INKS = [("black", 1.0), ("0.55", 1.7), ("black", 1.7), ("0.55", 0.8)]
CURVE_PENS: list[Pen] = [
    {"linestyle": dashes, "color": shade, "linewidth": weight}
    for shade, weight in _INKS
    for dashes in _DASHES
]
CASE_PENS: list[Pen] = [
    {
        "linestyle": "none",
        "marker": shape,
        "markersize": 6,
        "markerfacecolor": face,
        "markeredgecolor": "black",
    }
    for faces in (("black", "white"), ("white", "black"), ("0.65", "0.65"))
    for shape, face in zip("os^DvPX<", faces * 4, strict=True)
]
_SAMPLE = 9.0
_INDENT = _SAMPLE + 2
_COLUMN_GAP = 4.0


@dataclass(frozen=True)
class Entry:
    text: str
    pen: Pen | None = None
    """Without one it is a heading."""
    shaded: bool = False


class Legend:
    """Entries in as many columns as fit the width, which is in millimetres."""

    def __init__(self, entries: Sequence[Entry], width: float) -> None:
        widest = max((lettering.width(entry.text) for entry in entries), default=0)
        self.pitch = min(_INDENT + widest + 0.1, width) + _COLUMN_GAP
        if len(entries) > 6 and width > 100:  # long names wrap, rather than fill a page
            self.pitch = min(self.pitch, (width + _COLUMN_GAP) / 2)
        columns = max(1, int((width + _COLUMN_GAP) / self.pitch))
        rows = max(1, math.ceil(len(entries) / columns))
        room = self.pitch - _COLUMN_GAP - _INDENT
        wrapped = [(entry, lettering.wrap(entry.text, room, 3)) for entry in entries]
        self.columns = [wrapped[at : at + rows] for at in range(0, len(entries), rows)]
        self.width = len(self.columns) * self.pitch - _COLUMN_GAP
        lines = max((sum(len(lines) for _, lines in each) for each in self.columns), default=0)
        self.height = lines * LINE + 1 if lines else 0

    def draw(self, figure: "Figure", middle: float, top: float) -> None:
        for at, column in enumerate(self.columns):
            left, baseline = middle - self.width / 2 + at * self.pitch, top + LINE * 0.8
            for entry, lines in column:
                if entry.shaded:
                    band = {"color": SHADE, "linewidth": 7, "solid_capstyle": "butt"}
                    _sample(figure, left, baseline, band)
                if entry.pen:
                    _sample(figure, left, baseline, entry.pen)
                lettering.write(figure, left + (_INDENT if entry.pen else 0), baseline, lines)
                baseline += LINE * len(lines)


def _sample(figure: "Figure", left: float, baseline: float, pen: Pen) -> None:
    from matplotlib.lines import Line2D

    points = [lettering.position(figure, left + _SAMPLE * at / 2, baseline - 1) for at in range(3)]
    across, up = zip(*points, strict=True)
    figure.add_artist(Line2D(across, up, markevery=[1], **pen))
