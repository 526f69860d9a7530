"""What stands inside one pair of axes: curves, marks and the user's cases, each with its pen."""

import math
from collections.abc import Iterator
from itertools import cycle
from typing import TYPE_CHECKING, Literal

from triboreport.common.wording import say, translate, unit_text
from triboreport.record import drawings as data
from triboreport.report.drawing import lettering
from triboreport.report.drawing.legends import CASE_PENS, CURVE_PENS, SHADE, STROKES, Entry, Pen

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MARK_WEIGHT = 0.55
_MARK_SHAPES = "x+12"
_SAME_PLACE = 0.01
"""As a share of the axes."""
_RING, _MAX_RINGS = 4, 2
_SPACE = "\N{NO-BREAK SPACE}"


class Cases:
    """The user's cases in one figure; each keeps its marker and its line in every panel."""

    def __init__(self, figure: data.Figure, language: str) -> None:
        panels = figure["panels"]
        self.marked = [design["case"] for panel in panels for design in panel["designs"]]
        self.traced = [c["case"] for panel in panels for c in panel["curves"] if "case" in c]
        self.names = list(dict.fromkeys([*self.traced, *self.marked]))
        self.sole_name = say("figures.design", language) if figure["case"] is None else None

    def marker(self, name: str) -> Pen:
        return CASE_PENS[self.names.index(name) % len(CASE_PENS)]

    def line(self, name: str) -> Pen:
        return CURVE_PENS[self.names.index(name) % len(CURVE_PENS)]

    def entries(self) -> list[Entry]:
        return [
            Entry(
                self.sole_name or lettering.literal(name),
                (self.marker(name) if name in self.marked else {})
                | (self.line(name) if name in self.traced else {}),
            )
            for name in self.names
        ]


class Contents:
    def __init__(self, panel: data.Panel, cases: Cases, language: str) -> None:
        self.panel, self.cases, self.language = panel, cases, language
        self.curves = list(zip(panel["curves"], self._curve_pens(), strict=True))
        self.marks = list(zip(panel["marks"], self._mark_pens(), strict=True))

    def _curve_pens(self) -> Iterator[Pen]:
        curves = self.panel["curves"]
        taken = [_stroked(curve["stroke"]) for curve in curves if "stroke" in curve]
        taken += [self.cases.line(curve["case"]) for curve in curves if "case" in curve]
        free = cycle([pen for pen in CURVE_PENS if pen not in taken] or CURVE_PENS)
        for curve in curves:
            if "case" in curve:
                yield self.cases.line(curve["case"])
            else:
                yield _stroked(curve["stroke"]) if "stroke" in curve else next(free)

    def _mark_pens(self) -> Iterator[Pen]:
        shapes = cycle(_MARK_SHAPES)
        for mark in self.panel["marks"]:
            if "x" in mark and "y" in mark:
                yield {"linestyle": "none", "marker": next(shapes), "markersize": 7}
            else:
                yield {"linestyle": STROKES[mark["stroke"]], "linewidth": _MARK_WEIGHT}

    def extent(self, along: Literal["x", "y"]) -> list[float]:
        """What an axis must take in. Curves may run off a range that the rules state."""
        panel = self.panel
        values = [design[along] for design in panel["designs"]]
        values += [mark[along] for mark in panel["marks"] if along in mark]
        if "range" not in panel[along]:
            points = (p for c in panel["curves"] for p in zip(c["x"], c["y"], strict=True))
            values += [x if along == "x" else y for x, y in points if not (x is None or y is None)]
        return values

    def entries(self) -> list[Entry]:
        entries = [
            Entry(text, pen, curve["fill"])
            for curve, pen in self.curves
            if "case" not in curve and (text := self._curve_label(curve))
        ]
        return entries + [
            Entry(translate(mark["label"], self.language), pen)
            for mark, pen in self.marks
            if "label" in mark
        ]

    def _curve_label(self, curve: data.Curve) -> str:
        settings = "; ".join(self._setting(each) for each in curve["settings"])
        words = translate(curve["label"], self.language) if "label" in curve else ""
        return ": ".join(filter(None, [words, settings]))

    def _setting(self, setting: data.Setting) -> str:
        if "choice" in setting:
            return translate(setting["choice"], self.language)
        value = lettering.number(setting["shown"], self.language)
        parts = [f"${setting['symbol']}$", "=", value, unit_text(setting["unit"], self.language)]
        return _SPACE.join(filter(None, parts))

    def draw(self, axes: "Axes") -> None:
        import numpy as np

        for curve, pen in self.curves:
            x, y = np.array(curve["x"], float), np.array(curve["y"], float)
            axes.plot(x, y, **pen)
            if curve["fill"]:
                axes.fill_between(x, y, min(axes.get_ylim()), color=SHADE, linewidth=0, zorder=0)
        for mark, pen in self.marks:
            if "y" not in mark:
                axes.axvline(mark["x"], **pen)
            elif "x" not in mark:
                axes.axhline(mark["y"], **pen)
            else:
                axes.plot(mark["x"], mark["y"], clip_on=False, zorder=3, **pen)
        self._draw_designs(axes)

    def _draw_designs(self, axes: "Axes") -> None:
        """A marker that later ones would hide is drawn larger, so that it shows round them."""
        designs = self.panel["designs"]
        to_shares = axes.transData - axes.transAxes
        places = [to_shares.transform((design["x"], design["y"])) for design in designs]
        for at, design in enumerate(designs):
            covers = sum(math.dist(places[at], later) < _SAME_PLACE for later in places[at + 1 :])
            pen = self.cases.marker(design["case"])
            larger = {"markersize": pen["markersize"] + _RING * min(covers, _MAX_RINGS)}
            axes.plot(design["x"], design["y"], clip_on=False, zorder=4, **pen | larger)


def _stroked(stroke: str) -> Pen:
    return CURVE_PENS[0] | {"linestyle": STROKES[stroke]}
