"""What stands inside one pair of axes: curves, marks and the user's cases, each in its style."""

import math
from dataclasses import replace
from itertools import cycle
from typing import Literal

from triboreport.common.wording import say, translate, unit_text
from triboreport.record import drawings as data
from triboreport.report.drawing import geometry, labels
from triboreport.report.drawing.axes import Frame, Scale, make_scale
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Point, Rectangle
from triboreport.report.drawing.legends import LegendEntry
from triboreport.report.drawing.styles import (
    CASE_MARKERS,
    CURVE_STROKES,
    FILLS,
    LINES,
    MARK_MARKERS,
    POINT_MARKERS,
    Marker,
    Stroke,
    Style,
    dashed,
)

_SAME_PLACE = 0.7
"""Markers nearer than so many millimetres hide each other."""
_RING_SIZE, _MAX_RINGS = 4, 2
_PEAK_MARKER = Marker("circle", size=2.2)
_SPACE = "\N{NO-BREAK SPACE}"


class CaseStyles:
    """The user's cases in one figure. Each keeps its marker and its line in every panel."""

    def __init__(self, figure: data.Figure, language: str) -> None:
        self.with_marker: list[str] = []
        self.with_curve: list[str] = []
        for panel in figure["panels"]:
            self.with_marker += [design["case"] for design in panel["designs"]]
            self.with_curve += [curve["case"] for curve in panel["curves"] if "case" in curve]
        self.names = list(dict.fromkeys([*self.with_curve, *self.with_marker]))
        self.sole_name = say("figures.design", language) if figure["case"] is None else None

    def marker(self, name: str) -> Marker:
        return CASE_MARKERS[self.names.index(name) % len(CASE_MARKERS)]

    def stroke(self, name: str) -> Stroke:
        return CURVE_STROKES[self.names.index(name) % len(CURVE_STROKES)]

    def legend_entries(self) -> list[LegendEntry]:
        """Return an entry for each case."""
        entries = []
        for name in self.names:
            stroke = self.stroke(name) if name in self.with_curve else None
            marker = self.marker(name) if name in self.with_marker else None
            text = self.sole_name or labels.literal(name)
            entries.append(LegendEntry(text, Style(stroke, marker)))
        return entries


class PanelContents:
    """A panel of the record, with the style of each of its curves and marks."""

    def __init__(self, panel: data.Panel, cases: CaseStyles, language: str) -> None:
        self.panel, self.cases, self.language = panel, cases, language
        self.curves = list(zip(panel["curves"], self._curve_styles(), strict=True))
        self.marks = list(zip(panel["marks"], self._mark_styles(), strict=True))

    def _curve_styles(self) -> list[Style]:
        # A curve that states no style gets the first that no other curve has.
        stated = [self._stated_style(curve) for curve in self.panel["curves"]]
        unused = [stroke for stroke in CURVE_STROKES if Style(stroke) not in stated]
        strokes, markers = cycle(unused or CURVE_STROKES), cycle(POINT_MARKERS)
        styles = []
        for curve, style in zip(self.panel["curves"], stated, strict=True):
            if curve.get("points"):
                styles.append(Style(marker=next(markers)))
            else:
                styles.append(style or Style(next(strokes)))
        return styles

    def _stated_style(self, curve: data.Curve) -> Style | None:
        if "case" in curve:
            return Style(self.cases.stroke(curve["case"]))
        if "stroke" not in curve:
            return None
        if curve["stroke"] == "none":
            return Style()
        return Style(dashed(CURVE_STROKES[0], curve["stroke"]))

    def _mark_styles(self) -> list[Style]:
        markers = cycle(MARK_MARKERS)
        styles = []
        for mark in self.panel["marks"]:
            if "x" in mark and "y" in mark:
                styles.append(Style(marker=next(markers)))
            else:
                styles.append(Style(dashed(LINES["mark"], mark["stroke"])))
        return styles

    def title(self, room: float) -> list[str]:
        """Return the lines of the panel's title, if it has one."""
        if "title" not in self.panel:
            return []
        return labels.wrap(translate(self.panel["title"], self.language), room)

    def extent(self, along: Literal["x", "y"]) -> list[float]:
        """Return the values that an axis must take in. Lines may run off a stated range."""
        panel = self.panel
        values = [design[along] for design in panel["designs"]]
        values += [mark[along] for mark in panel["marks"] if along in mark]
        index = "xy".index(along)
        for curve in panel["curves"]:
            if "range" not in panel[along] or curve.get("points"):
                for piece in _unbroken_pieces(curve):
                    values += [point[index] for point in piece]
        return values

    def legend_entries(self) -> list[LegendEntry]:
        """Return an entry for each curve and mark that has a label."""
        entries = []
        for curve, style in self.curves:
            text = self._curve_label(curve)
            if text and "case" not in curve:
                entries.append(LegendEntry(text, style, curve["fill"]))
        for mark, style in self.marks:
            if "label" in mark:
                entries.append(LegendEntry(translate(mark["label"], self.language), style))
        return entries

    def _curve_label(self, curve: data.Curve) -> str:
        settings = "; ".join(map(self._setting_label, curve["settings"]))
        words = translate(curve["label"], self.language) if "label" in curve else ""
        return ": ".join(filter(None, [words, settings]))

    def _setting_label(self, setting: data.Setting) -> str:
        if "choice" in setting:
            return translate(setting["choice"], self.language)
        value = labels.number(setting["shown"], self.language)
        parts = [f"${setting['symbol']}$", "=", value, unit_text(setting["unit"], self.language)]
        return _SPACE.join(filter(None, parts))

    def draw(
        self, drawing: Drawing, frame: Frame, sides: tuple[str, ...] = ("left", "bottom")
    ) -> None:
        """Draw the frame, with labels on these sides, and all that stands in it."""
        for curve, _ in self.curves:
            if curve["fill"]:
                _draw_shading(drawing, frame, curve)
        frame.draw(drawing, sides)
        for curve, style in self.curves:
            _draw_curve(drawing, frame, curve, style)
        for mark, style in self.marks:
            if style.marker:
                drawing.marker(frame.place(mark["x"], mark["y"]), style.marker)
            elif style.stroke:
                ends = frame.vertical(mark["x"]) if "x" in mark else frame.horizontal(mark["y"])
                drawing.line(ends, style.stroke)
        self._draw_designs(drawing, frame)
        self._draw_peaks(drawing, frame)

    def _draw_peaks(self, drawing: Drawing, frame: Frame) -> None:
        # A value stands beyond its point, seen from zero, and right of any that it would cover.
        taken: list[Rectangle] = []
        for curve, _ in self.curves:
            if "peak" not in curve:
                continue
            peak = curve["peak"]
            text = labels.number(peak["shown"], self.language)
            x, y = frame.box.nearest(frame.place(peak["x"], peak["y"]))
            width, height = labels.width(text) + 1, labels.EM
            left = max(frame.box.left + 0.5, min(x - width / 2, frame.box.right - width - 0.5))
            top = y + 1 if peak["y"] < 0 else y - 1 - height
            top = max(frame.box.top + 0.3, min(top, frame.box.bottom - height - 0.3))
            box = Rectangle(left, top, width, height)
            for other in sorted(taken, key=lambda each: each.left):
                if box.overlaps(other):
                    box = replace(box, left=other.right)
            taken.append(box)
            drawing.polygon(box.corners, fill=FILLS["white"])
            drawing.label((box.left + 0.5, top + height / 2 + labels.HALF_LETTER), [text])
            drawing.marker((x, y), _PEAK_MARKER)

    def _draw_designs(self, drawing: Drawing, frame: Frame) -> None:
        # A marker that later ones would hide is drawn larger, so that it shows round them.
        designs = self.panel["designs"]
        places = [frame.place(design["x"], design["y"]) for design in designs]
        for index, (design, place) in enumerate(zip(designs, places, strict=True)):
            hiding = sum(math.dist(place, later) < _SAME_PLACE for later in places[index + 1 :])
            marker = self.cases.marker(design["case"])
            size = marker.size + _RING_SIZE * min(hiding, _MAX_RINGS)
            drawing.marker(place, replace(marker, size=size))


def shared_scale(along: Literal["x", "y"], panels: list[PanelContents], length: float) -> Scale:
    """Return the first panel's scale along x or y, wide enough for all the panels."""
    values = []
    for contents in panels:
        values += contents.extent(along)
    return make_scale(panels[0].panel[along], values, length, panels[0].language)


def _unbroken_pieces(curve: data.Curve) -> list[list[Point]]:
    """Return the curve's values, split where one is missing."""
    pieces: list[list[Point]] = [[]]
    for x, y in zip(curve["x"], curve["y"], strict=True):
        if x is None or y is None:
            pieces.append([])
        else:
            pieces[-1].append((x, y))
    return [piece for piece in pieces if piece]


def _draw_curve(drawing: Drawing, frame: Frame, curve: data.Curve, style: Style) -> None:
    for piece in _unbroken_pieces(curve):
        places = [frame.place(*point) for point in piece]
        if style.stroke:
            visible = geometry.clip(places, frame.box)
            drawing.lines([geometry.thin_out(part) for part in visible], style.stroke)
        if style.marker:
            for place in places:
                drawing.marker(place, style.marker)


def _draw_shading(drawing: Drawing, frame: Frame, curve: data.Curve) -> None:
    """Between the curve and zero, or the edge of the frame that is nearest to zero."""
    base = min(frame.y.low, frame.y.high) if frame.y.log else 0
    for piece in _unbroken_pieces(curve):
        outline = [(piece[0][0], base), *piece, (piece[-1][0], base)]
        corners = [frame.box.nearest(frame.place(*point)) for point in outline]
        drawing.polygon(geometry.thin_out(corners), fill=FILLS["grey"])
