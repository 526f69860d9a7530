"""Panels one under another on one x axis, with the views of a sketch on top.

Lengths on the page are in millimetres.
"""

from dataclasses import replace

from triboreport.record import drawings as data
from triboreport.report.drawing.axes import FULL_WIDTH, HEADROOM, OVERHANG, Frame, Scale, make_scale
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Rectangle
from triboreport.report.drawing.labels import LINE_HEIGHT
from triboreport.report.drawing.legends import Legend, LegendEntry
from triboreport.report.drawing.panels import CaseStyles, PanelContents, shared_scale
from triboreport.report.drawing.styles import LINES
from triboreport.report.drawing.views import add_views, fit_views, x_extent

_TOTAL_HEIGHT, _MIN_HEIGHT, _MAX_HEIGHT = 84.0, 18.0, 42.0
"""Of the frames together, and of one."""
_TICK_SPACING = 4.5
_PADDING, _PEAK_PADDING = 1.5, 1.2 * LINE_HEIGHT
"""Between a frame and the curve in it; and likewise where a value is written."""


def draw_stack(
    panels: list[PanelContents], cases: CaseStyles, views: list[data.View], language: str
) -> Drawing:
    """Return the drawing of these views and panels, from the top down."""
    height = min(max(_TOTAL_HEIGHT / len(panels), _MIN_HEIGHT), _MAX_HEIGHT)
    y_scales = [_y_scale(contents, height) for contents in panels]
    left = max(scale.margin_beside for scale in y_scales)
    y_scales = [replace(scale, min_margin_beside=left) for scale in y_scales]  # titles in line
    width = FULL_WIDTH - left - OVERHANG
    drawing = Drawing(FULL_WIDTH)
    if views:
        xs = [*x_extent(views), *panels[0].panel["x"].get("range", ())]
        for contents in panels:
            xs += contents.extent("x")
        placement = fit_views(views, min(xs), max(xs), left)
        add_views(drawing, views, placement, language)
        left, width = placement.left, placement.width
        x_axis = panels[-1].panel["x"].copy()
        x_axis["range"] = [placement.low, placement.high]
        x = make_scale(x_axis, [], width, language)
    else:
        x = shared_scale("x", panels[::-1], width)
    for contents, y in zip(panels, y_scales, strict=True):
        title = contents.title(FULL_WIDTH - left - 1)
        drawing.label((left, drawing.height + LINE_HEIGHT), title)
        top = drawing.height + max(HEADROOM + 1, LINE_HEIGHT * len(title) + 1.3)
        frame = Frame(Rectangle(left, top, width, height), x, y)
        is_last = contents is panels[-1]
        contents.draw(drawing, frame, ("left", "bottom") if is_last else ("left",))
        if y.low < 0 < y.high:
            drawing.line(frame.horizontal(0), LINES["frame"])
        drawing.height = frame.box.bottom + x.margin_below * is_last
        _add_legend(drawing, contents.legend_entries())
    _add_legend(drawing, cases.legend_entries())
    return drawing


def _y_scale(contents: PanelContents, height: float) -> Scale:
    # A low frame has no room to run on to the next tick, so it ends near the values.
    axis = contents.panel["y"].copy()
    values = contents.extent("y")
    if axis["scale"] == "linear" and "range" not in axis:
        if any(curve["fill"] for curve in contents.panel["curves"]):
            values.append(0)
        low, high = min(values), max(values)
        below, above = _PADDING * bool(low), _PADDING * bool(high)  # none at zero
        for curve in contents.panel["curves"]:
            if "peak" in curve and curve["peak"]["y"] < 0:
                below = _PEAK_PADDING
            elif "peak" in curve:
                above = _PEAK_PADDING
        per_mm = (high - low) / (height - above - below)
        axis["range"] = [low - below * per_mm, high + above * per_mm]
    return make_scale(axis, values, height, contents.language, int(height / _TICK_SPACING))


def _add_legend(drawing: Drawing, entries: list[LegendEntry]) -> None:
    legend = Legend(entries, drawing.width - 2)
    legend.draw(drawing, drawing.width / 2, drawing.height + 0.5)
    drawing.height += legend.height
