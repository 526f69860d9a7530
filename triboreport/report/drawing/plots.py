"""A figure of the record, laid out as panels side by side or as a four-quadrant nomogram."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING, Literal

from triboreport.common.wording import say, translate
from triboreport.record import drawings as data
from triboreport.report.document import Drawing
from triboreport.report.drawing import lettering
from triboreport.report.drawing.axes import Box, Scale, frame, scale
from triboreport.report.drawing.legends import Entry, Legend, Pen
from triboreport.report.drawing.lettering import LINE
from triboreport.report.drawing.panels import Cases, Contents

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

WIDTH = 165.0
"""Like every length here, in millimetres."""
_PANEL_SIZES = {1: (130.0, 62.0), 2: (WIDTH / 2, 52.0), 3: (WIDTH / 3, 42.0)}
"""By the panels in a row: the width with margins, and the height of the axes alone."""
_USUAL_MARGINS = 17.0
_OVERHANG = 4.0
"""Room for the half of the last tick's label that stands out."""
_HEADROOM = 2.5
_QUADRANT_HEIGHT = 56.0
_NUMERALS = ("I", "II", "III", "IV")
_PATH: Pen = {"linewidth": 0.7, "color": "black"}


def plot(figure: data.Figure, language: str) -> Drawing:
    cases = Cases(figure, language)
    panels = [Contents(panel, cases, language) for panel in figure["panels"]]
    if figure["layout"] == "quadrants":
        return _nomogram(panels, cases, figure["case"], language)
    return _side_by_side(panels, cases, language)


def _scale(along: Literal["x", "y"], sharing: Sequence[Contents], length: float) -> Scale:
    first = sharing[0]
    values = [value for each in sharing for value in each.extent(along)]
    return scale(first.panel[along], values, length, first.language)


class _Row:
    """Panels next to each other, with their titles above and their own legends below."""

    def __init__(self, panels: list[Contents], own_legends: bool, language: str) -> None:
        self.panels = panels
        self.pitch, self.axes_height = _PANEL_SIZES[len(panels)]
        self.x = [_scale("x", [each], self.pitch - _USUAL_MARGINS) for each in panels]
        self.y = [_scale("y", [each], self.axes_height) for each in panels]
        titles = [each.panel.get("title") for each in panels]
        self.titles = [
            lettering.wrap(translate(title, language), self.pitch - _USUAL_MARGINS) if title else []
            for title in titles
        ]
        self.legends = [
            Legend(each.entries() if own_legends else [], self.pitch - _OVERHANG) for each in panels
        ]
        self.axes_top = _HEADROOM + LINE * max(map(len, self.titles))
        self.legend_top = self.axes_top + self.axes_height + max(x.margin_below for x in self.x)
        self.height = self.legend_top + max(legend.height for legend in self.legends)

    def draw(self, figure: "Figure", top: float) -> None:
        for at, contents in enumerate(self.panels):
            x, y, title = self.x[at], self.y[at], self.titles[at]
            left, width = at * self.pitch, self.pitch - y.margin_beside - _OVERHANG
            box = Box(left + y.margin_beside, top + self.axes_top, width, self.axes_height)
            contents.draw(frame(figure, box, x, y))
            baseline = box.top - 2 - LINE * (len(title) - 1)
            lettering.write(figure, box.left + width / 2, baseline, title, "center")
            legend = self.legends[at]
            middle = min(box.left + width / 2, left + self.pitch - legend.width / 2 - 1)
            legend.draw(figure, middle, top + self.legend_top)


def _side_by_side(panels: list[Contents], cases: Cases, language: str) -> Drawing:
    entries = [each.entries() for each in panels]
    alike = all(each == entries[0] for each in entries)
    in_rows = [panels[:2], panels[2:]] if len(panels) == 4 else [panels]
    rows = [_Row(each, not alike, language) for each in in_rows]
    width = rows[0].pitch * len(rows[0].panels)
    legend = Legend([*(entries[0] if alike else []), *cases.entries()], width - 2)

    def draw(figure: "Figure") -> None:
        top = 0.0
        for row in rows:
            row.draw(figure, top)
            top += row.height
        legend.draw(figure, width / 2, top)

    return Drawing(width, sum(row.height for row in rows) + legend.height, draw)


def _nomogram(panels: list[Contents], cases: Cases, case: str | None, language: str) -> Drawing:
    """Neighbours share the axis between them, and every scale grows away from the centre."""
    first, second, third, fourth = panels
    length = WIDTH / 2 - _USUAL_MARGINS / 2
    up = _from_centre(_scale("y", [first, second], _QUADRANT_HEIGHT))
    down = _from_centre(_scale("y", [third, fourth], _QUADRANT_HEIGHT), backwards=True)
    leftward = _from_centre(_scale("x", [second, third], length), backwards=True)
    start, end = (_from_centre(_scale("x", [each], length)) for each in (first, fourth))
    left = max(up.margin_beside, down.margin_beside)
    top = max(start.margin_below, leftward.margin_below)
    half = (WIDTH - left - _OVERHANG) / 2
    bottom = top + 2 * _QUADRANT_HEIGHT + max(end.margin_below, leftward.margin_below)
    places = [
        (1, 0, start, up, ("top",)),
        (0, 0, leftward, up, ("top", "left")),
        (0, 1, leftward, down, ("bottom", "left")),
        (1, 1, end, down, ("bottom",)),
    ]
    families = [
        Legend([Entry(f"{numeral}: {e.text}", e.pen, e.shaded) for e in each.entries()], WIDTH - 2)
        for numeral, each in zip(_NUMERALS, panels, strict=True)
    ]
    path = [
        (design["x"], design["y"])
        for each in panels
        for design in each.panel["designs"]
        if case in (None, design["case"])
    ]
    words = say("figures.path" if case is None else "figures.path_of", language, case=case)
    traced = [Entry(lettering.literal(words), _PATH | {"marker": ">", "markersize": 3})]
    legends = [*families, Legend([*cases.entries(), *traced * (len(path) == 4)], WIDTH - 2)]

    def draw(figure: "Figure") -> None:
        quadrants = []
        for each, numeral, (column, row, x, y, sides) in zip(
            panels, _NUMERALS, places, strict=True
        ):
            box = Box(left + column * half, top + row * _QUADRANT_HEIGHT, half, _QUADRANT_HEIGHT)
            quadrants.append(frame(figure, box, x, y, sides))
            each.draw(quadrants[-1])
            corner = (
                box.left + (half - 4 if column else 4),
                box.top + (box.height - 2 if row else 5),
            )
            lettering.write(figure, *corner, [numeral], "center")
        if len(path) == 4:
            _draw_path(figure, quadrants, path)
        below = bottom
        for legend in legends:
            legend.draw(figure, 1 + legend.width / 2, below)
            below += legend.height

    return Drawing(WIDTH, bottom + sum(legend.height for legend in legends), draw)


def _from_centre(along: Scale, backwards: bool = False) -> Scale:
    """Two scales meet at the centre, so a label there would be read as the other's."""
    ticks = {at: text for at, text in along.ticks.items() if at != along.low}
    low, high = (along.high, along.low) if backwards else (along.low, along.high)
    return replace(along, low=low, high=high, ticks=ticks)


def _draw_path(figure: "Figure", quadrants: list["Axes"], path: list[tuple[float, float]]) -> None:
    """Arrows from the first scale through the design's point in each quadrant to the last."""
    from matplotlib.patches import FancyArrowPatch

    first, *_, last = quadrants
    stops = [
        (first, (path[0][0], first.get_ylim()[1])),
        *zip(quadrants, path, strict=True),
        (last, (path[-1][0], last.get_ylim()[0])),
    ]
    to_figure = figure.transFigure.inverted()
    points = [tuple(to_figure.transform(axes.transData.transform(at))) for axes, at in stops]
    for tail, head in pairwise(points):
        arrow = FancyArrowPatch(tail, head, arrowstyle="-|>", mutation_scale=8, shrinkA=0, **_PATH)
        figure.add_artist(arrow)
