"""The figures of the studies: a sweep's curves or its allowed region, and a bar chart.

Lengths are in millimetres.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from triboreport.common.wording import Message, say
from triboreport.record.drawings import Axis, Figure
from triboreport.record.studies import Region, Sweep
from triboreport.report.drawing import geometry, labels
from triboreport.report.drawing.axes import HEADROOM, OVERHANG, Frame, Scale, make_scale
from triboreport.report.drawing.canvas import Drawing, Path
from triboreport.report.drawing.geometry import Point, Rectangle
from triboreport.report.drawing.legends import Legend, LegendEntry
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.styles import CASE_MARKERS, FILLS, LINES, Style, dashed

_WIDTH = 130.0
_USUAL_FRAME_WIDTH = 110.0
_REGION_HEIGHT = 64.0
_BAR_PITCH = 5.0
_BAR_NAME_WIDTH = 75.0
_HALF_BAR = 0.31
"""As a share of the pitch."""
_LEVEL_DASHES = {0.5: "dotted", 0.75: "dashed"}
"""The utilisations that get a line inside the allowed region."""


def sweep(study: Sweep, language: str) -> Drawing:
    """Return the curves of a sweep of one input, or the allowed region of two."""
    if "region" in study:
        return _allowed_region(study, language)
    panels = [study["panel"]]
    figure: Figure = {"method": "", "caption": {}, "layout": "row", "case": None, "panels": panels}
    return plot(figure, language)


def _frame(x: Scale, y: Scale, height: float) -> Frame:
    width = _WIDTH - y.margin_beside - OVERHANG
    return Frame(Rectangle(y.margin_beside, HEADROOM, width, height), x, y)


def _allowed_region(study: Sweep, language: str) -> Drawing:
    panel = study["panel"]
    x = make_scale(panel["x"], [], _USUAL_FRAME_WIDTH, language)
    y = make_scale(panel["y"], [], _REGION_HEIGHT, language)
    frame = _frame(x, y, _REGION_HEIGHT)
    contours = _Contours(study["region"], frame)
    drawing = Drawing(_WIDTH, frame.box.bottom + x.margin_below)
    allowed = contours.outlines_below(1)
    if allowed:
        drawing.items.append(Path(allowed, fill=FILLS["grey"], closed=True))
    frame.draw(drawing)
    drawing.lines(contours.lines_at(1), LINES["outline"])
    entries = [LegendEntry(say("studies.allowed", language), Style(LINES["outline"]), shaded=True)]
    for level, dashes in _LEVEL_DASHES.items():
        lines, stroke = contours.lines_at(level), dashed(LINES["frame"], dashes)
        if lines:
            drawing.lines(lines, stroke)
            entries.append(LegendEntry(say("studies.level", language, level=level), Style(stroke)))
    for design in panel["designs"]:
        drawing.marker(frame.place(design["x"], design["y"]), CASE_MARKERS[0])
        entries.append(LegendEntry(say("figures.design", language), Style(marker=CASE_MARKERS[0])))
    legend = Legend(entries, _WIDTH - 2)
    legend.draw(drawing, _WIDTH / 2, drawing.height)
    drawing.height += legend.height
    return drawing


class _Contours:
    """Lines of equal utilisation over a region, as places in the drawing."""

    def __init__(self, region: Region, frame: Frame) -> None:
        from contourpy import contour_generator

        xs = [frame.place(x, frame.y.low)[0] for x in region["x"]]
        ys = [frame.place(frame.x.low, y)[1] for y in region["y"]]
        self.generator = contour_generator(
            xs, ys, region["utilisation"], line_type="Separate", fill_type="OuterOffset"
        )

    def lines_at(self, level: float) -> list[list[Point]]:
        return [_points(line) for line in self.generator.lines(level)]

    def outlines_below(self, level: float) -> list[list[Point]]:
        """Return the outlines of the region below the level.

        A hole runs the other way round than the outline that it lies in.
        """
        outlines = []
        for points, starts in zip(*self.generator.filled(-math.inf, level), strict=True):
            outlines += [_points(points[start:end]) for start, end in pairwise(starts)]
        return outlines


def _points(array: Any) -> list[Point]:
    return geometry.thin_out([(x, y) for x, y in array.tolist()])


def bars(values: Sequence[tuple[str, float]], language: str) -> Drawing:
    """Return a bar for each name, from the top down. A positive bar is dark."""
    axis: Axis = {"label": Message("studies.elasticity").texts(), "unit": "", "scale": "linear"}
    ends = [1.02 * value for _, value in values]
    names = [labels.wrap(labels.literal(name), _BAR_NAME_WIDTH, 1)[0] for name, _ in values]
    y = Scale(len(values) - 0.3, -0.7, {float(at): name for at, name in enumerate(names)}, [])
    x = make_scale(axis, [0, *ends], _WIDTH - y.margin_beside - OVERHANG, language)
    frame = _frame(x, y, _BAR_PITCH * (len(values) + 0.4))
    drawing = Drawing(_WIDTH, frame.box.bottom + x.margin_below)
    frame.draw(drawing)
    for index, (_, value) in enumerate(values):
        corners = [frame.place(0, index - _HALF_BAR), frame.place(value, index + _HALF_BAR)]
        fill = FILLS["dark" if value > 0 else "grey"]
        drawing.polygon(geometry.bounds(corners).corners, LINES["mark"], fill)
    drawing.line(frame.vertical(0), LINES["frame"])
    return drawing
