"""The figures of the studies: a sweep's curves or its allowed region, and a bar chart."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from triboreport.common.wording import Message, say
from triboreport.record.drawings import Axis
from triboreport.record.studies import Region, Sweep
from triboreport.report.document import Drawing
from triboreport.report.drawing import lettering
from triboreport.report.drawing.axes import Box, Scale, frame, scale
from triboreport.report.drawing.legends import CASE_PENS, SHADE, Entry, Legend, Pen
from triboreport.report.drawing.plots import plot

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_WIDTH = 130.0
"""Like every length here, in millimetres."""
_AXES_WIDTH = 110.0
_HEADROOM = 2.5
_OVERHANG = 4.0
_REGION_HEIGHT = 72.0
_BAR_PITCH = 5.0
_EDGE: Pen = {"color": "black", "linewidth": 1.2}
_LEVELS = {0.5: (0.0, (1.0, 1.5)), 0.75: (0.0, (5.0, 2.0))}


def sweep(found: Sweep, language: str) -> Drawing:
    if "region" in found:
        return _plane(found, language)
    panels = [found["panel"]]
    return plot(
        {"method": "", "caption": {}, "layout": "row", "case": None, "panels": panels}, language
    )


def _box(y: Scale, height: float) -> Box:
    return Box(y.margin_beside, _HEADROOM, _WIDTH - y.margin_beside - _OVERHANG, height)


def _plane(found: Sweep, language: str) -> Drawing:
    panel, region = found["panel"], found["region"]
    x, y = (
        scale(panel["x"], [], _AXES_WIDTH, language),
        scale(panel["y"], [], _REGION_HEIGHT, language),
    )
    lowest, highest = min(map(min, region["utilisation"])), max(map(max, region["utilisation"]))
    pens = {
        level: {"color": "black", "linewidth": 0.6, "linestyle": dashes}
        for level, dashes in _LEVELS.items()
    }
    pens = {level: pen for level, pen in (pens | {1: _EDGE}).items() if lowest < level < highest}
    entries = [Entry(say("studies.allowed", language), _EDGE, shaded=True)]
    entries += [
        Entry(say("studies.level", language, level=level), pen)
        for level, pen in pens.items()
        if level in _LEVELS
    ]
    entries += [Entry(say("figures.design", language), CASE_PENS[0]) for _ in panel["designs"]]
    legend = Legend(entries, _WIDTH - 2)
    below = _HEADROOM + _REGION_HEIGHT + x.margin_below

    def draw(figure: "Figure") -> None:
        axes = frame(figure, _box(y, _REGION_HEIGHT), x, y)
        _draw_region(axes, region, pens)
        for design in panel["designs"]:
            axes.plot(design["x"], design["y"], clip_on=False, zorder=4, **CASE_PENS[0])
        legend.draw(figure, _WIDTH / 2, below)

    return Drawing(_WIDTH, below + legend.height, draw)


def _draw_region(axes: "Axes", region: Region, pens: dict[float, Pen]) -> None:
    grid = region["x"], region["y"], region["utilisation"]
    axes.contourf(*grid, levels=[-1, 1], colors=[SHADE], zorder=0)
    for level, pen in pens.items():
        style = {"linewidths": pen["linewidth"], "linestyles": [pen.get("linestyle", "solid")]}
        axes.contour(*grid, levels=[level], colors=pen["color"], **style)


def bars(values: Sequence[tuple[str, float]], language: str) -> Drawing:
    """A bar for each symbol, from the top down; dark where the input raises the utilisation."""
    lengths = [value for _, value in values]
    axis: Axis = {"label": Message("studies.elasticity").texts(), "unit": "", "scale": "linear"}
    x = scale(axis, [0, *(1.02 * each for each in lengths)], _AXES_WIDTH, language)
    ticks = {float(at): lettering.drawable(f"${each}$") for at, (each, _) in enumerate(values)}
    y = Scale(len(values) - 0.3, -0.7, ticks, [])
    height = _BAR_PITCH * (len(values) + 0.4)

    def draw(figure: "Figure") -> None:
        axes = frame(figure, _box(y, height), x, y)
        shades = ["0.35" if length > 0 else SHADE for length in lengths]
        axes.barh(list(ticks), lengths, 0.62, color=shades, edgecolor="black", lw=0.5, zorder=2)
        axes.axvline(0, linewidth=0.6)

    return Drawing(_WIDTH, _HEADROOM + height + x.margin_below, draw)
