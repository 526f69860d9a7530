"""A drawing as a list of paths and texts. Plots and sketches add to it; svg, png and pdf write it.

Lengths are millimetres, and points are measured from the upper left corner.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from triboreport.report.drawing import geometry, labels
from triboreport.report.drawing.geometry import Point
from triboreport.report.drawing.styles import LINES, POINT, TEXT_SIZE, Marker, Stroke

Align = Literal["left", "center", "right"]

_SHARE_BEFORE_ANCHOR = {"left": 0.0, "center": 0.5, "right": 1.0}
_POLYGON_MARKERS = {
    # The number of corners, the angle of the first, and the radius as a share of the size.
    "circle": (20, 0, 0.5),
    "square": (4, 45, 0.65),
    "diamond": (4, 0, 0.68),
    "pentagon": (5, -90, 0.58),
    "up": (3, -90, 0.66),
    "down": (3, 90, 0.66),
    "right": (3, 0, 0.66),
    "left": (3, 180, 0.66),
}
_SPOKE_MARKERS = {
    "cross": (4, 45, 0.7),
    "plus": (4, 0, 0.5),
    "fork-down": (3, 90, 0.5),
    "fork-up": (3, -90, 0.5),
}


@dataclass(frozen=True)
class InputRow:
    """The row of an input table that a part of a sketch stands for."""

    table: str
    index: int


@dataclass(frozen=True)
class Path:
    """Lines of one style. With a fill, which is a grey, each of them is closed."""

    lines: Sequence[Sequence[Point]]
    stroke: Stroke | None = None
    fill: float | None = None
    closed: bool = False
    row: InputRow | None = None


@dataclass(frozen=True)
class Text:
    """Characters of one face and size, in points. `start` is on their baseline."""

    text: str
    start: Point
    size: float
    italic: bool = False
    upwards: bool = False
    row: InputRow | None = None


@dataclass
class Drawing:
    """Later items cover earlier ones. Each takes the `row` that is set when it is added."""

    width: float
    height: float = 0
    items: list[Path | Text] = field(default_factory=list)
    row: InputRow | None = None

    def line(self, points: Sequence[Point], stroke: Stroke) -> None:
        self.lines([points], stroke)

    def lines(self, lines: Sequence[Sequence[Point]], stroke: Stroke) -> None:
        if lines:
            self.items.append(Path(lines, stroke, row=self.row))

    def polygon(
        self, corners: Sequence[Point], stroke: Stroke | None = None, fill: float | None = None
    ) -> None:
        self.items.append(Path([corners], stroke, fill, closed=True, row=self.row))

    def marker(self, centre: Point, marker: Marker) -> None:
        count, angle, share = (_POLYGON_MARKERS | _SPOKE_MARKERS)[marker.shape]
        radius = share * marker.size * POINT
        corners = geometry.arc(centre, radius, angle, angle + 360, count)[:-1]
        if marker.shape in _SPOKE_MARKERS:
            self.lines([(centre, corner) for corner in corners], LINES["marker"])
        else:
            self.polygon(corners, LINES["marker"], marker.fill)

    def label(
        self,
        anchor: Point,
        lines: Sequence[str],
        align: Align = "left",
        upwards: bool = False,
        scale: float = 1,
    ) -> None:
        """Add lines of text with `$symbols$`. The anchor is on the first baseline."""
        x, y = anchor
        for number, line in enumerate(lines):
            line_start = -labels.width(line) * _SHARE_BEFORE_ANCHOR[align]
            for run in labels.runs(line):
                along = (line_start + run.x) * scale
                across = (number * labels.LINE_HEIGHT - run.rise) * scale
                start = (x + across, y - along) if upwards else (x + along, y + across)
                size = TEXT_SIZE * run.scale * scale
                self.items.append(Text(run.text, start, size, run.italic, upwards, self.row))

    def vertical_extent(self) -> tuple[float, float]:
        """Return the least and the greatest y that the items reach."""
        levels = []
        for item in self.items:
            if isinstance(item, Path):
                for line in item.lines:
                    levels += [y for _, y in line]
                continue
            y, em = item.start[1], item.size * POINT
            if item.upwards:
                levels += [y, y - em * labels.advance(item.text, item.italic)]
            else:
                levels += [y + 0.25 * em, y - 0.8 * em]
        return min(levels, default=0), max(levels, default=0)

    def add_below(self, other: "Drawing", margin: float) -> None:
        """Add the items of another drawing under this one's, with a margin above and below."""
        top, bottom = other.vertical_extent()
        shift = self.height + margin - top
        for item in other.items:
            if isinstance(item, Path):
                lines = [geometry.lowered(line, shift) for line in item.lines]
                self.items.append(replace(item, lines=lines))
            else:
                self.items.append(replace(item, start=(item.start[0], item.start[1] + shift)))
        self.height = bottom + shift + margin
