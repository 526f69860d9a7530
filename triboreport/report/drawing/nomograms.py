"""Four panels as the quadrants of a nomogram, with the path of the design through them.

Neighbours share the axis between them, and every scale grows away from the centre. Lengths are in
millimetres.
"""

from dataclasses import replace
from itertools import pairwise

from triboreport.common.wording import say
from triboreport.report.drawing import labels
from triboreport.report.drawing.arrows import draw_arrow
from triboreport.report.drawing.axes import FULL_WIDTH, OVERHANG, USUAL_MARGINS, Frame, Scale
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Point, Rectangle, between
from triboreport.report.drawing.legends import Legend, LegendEntry
from triboreport.report.drawing.panels import CaseStyles, PanelContents, shared_scale
from triboreport.report.drawing.styles import LINES, Marker, Style

_QUADRANT_HEIGHT = 48.0
_NUMERALS = ("I", "II", "III", "IV")
_LABELLED_SIDES = (("top",), ("top", "left"), ("bottom", "left"), ("bottom",))
_PATH_STYLE = Style(LINES["arrow"], Marker("right", size=3))


def draw_nomogram(
    panels: list[PanelContents], cases: CaseStyles, case: str | None, language: str
) -> Drawing:
    """Return the drawing of four panels, anticlockwise from the upper right."""
    frames = _frames(panels)
    bottom = max(frame.box.bottom + frame.x.margin_below for frame in frames)
    drawing = Drawing(FULL_WIDTH, bottom)
    legends = []
    path = []
    quadrants = zip(panels, frames, _NUMERALS, _LABELLED_SIDES, strict=True)
    for contents, frame, numeral, sides in quadrants:
        contents.draw(drawing, frame, sides)
        _draw_numeral(drawing, frame, numeral)
        entries = contents.legend_entries()
        legends.append([replace(entry, text=f"{numeral}: {entry.text}") for entry in entries])
        for design in contents.panel["designs"]:
            if case in (None, design["case"]):
                path.append(frame.place(design["x"], design["y"]))
    legends.append(cases.legend_entries())
    if len(path) == len(frames):
        _draw_path(drawing, frames, path)
        words = say("figures.path" if case is None else "figures.path_of", language, case=case)
        legends[-1].append(LegendEntry(labels.literal(words), _PATH_STYLE))
    for entries in legends:
        legend = Legend(entries, FULL_WIDTH - 2)
        legend.draw(drawing, 1 + legend.width / 2, drawing.height)
        drawing.height += legend.height
    return drawing


def _frames(panels: list[PanelContents]) -> list[Frame]:
    first, second, third, fourth = panels
    length = (FULL_WIDTH - USUAL_MARGINS) / 2
    up = _without_centre_tick(shared_scale("y", [first, second], _QUADRANT_HEIGHT))
    down = _reversed(_without_centre_tick(shared_scale("y", [third, fourth], _QUADRANT_HEIGHT)))
    leftwards = _reversed(_without_centre_tick(shared_scale("x", [second, third], length)))
    start = _without_centre_tick(shared_scale("x", [first], length))
    end = _without_centre_tick(shared_scale("x", [fourth], length))
    left = max(up.margin_beside, down.margin_beside)
    top = max(start.margin_below, leftwards.margin_below)
    width, height = (FULL_WIDTH - left - OVERHANG) / 2, _QUADRANT_HEIGHT
    return [
        Frame(Rectangle(left + width, top, width, height), start, up),
        Frame(Rectangle(left, top, width, height), leftwards, up),
        Frame(Rectangle(left, top + height, width, height), leftwards, down),
        Frame(Rectangle(left + width, top + height, width, height), end, down),
    ]


def _without_centre_tick(scale: Scale) -> Scale:
    """Return a scale with no label at the centre, where it would be read as the other's."""
    ticks = {tick: text for tick, text in scale.ticks.items() if tick != scale.low}
    return replace(scale, ticks=ticks)


def _reversed(scale: Scale) -> Scale:
    return replace(scale, low=scale.high, high=scale.low)


def _draw_numeral(drawing: Drawing, frame: Frame, numeral: str) -> None:
    """Draw it in the corner that is farthest from the centre."""
    box = frame.box
    x = box.right - 4 if frame.x.low < frame.x.high else box.left + 4
    y = box.top + 5 if frame.y.low < frame.y.high else box.bottom - 2
    drawing.label((x, y), [numeral], "center")


def _draw_path(drawing: Drawing, frames: list[Frame], path: list[Point]) -> None:
    """Draw arrows from the first scale through each quadrant's design point to the last."""
    stops = [(path[0][0], frames[0].box.top), *path, (path[-1][0], frames[-1].box.bottom)]
    for tail, head in pairwise(stops):
        draw_arrow(drawing, [tail, between(tail, head, 0.98)], head_scale=0.9)
