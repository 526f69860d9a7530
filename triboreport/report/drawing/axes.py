"""Scales with round ends and few ticks, and the frame that two of them make."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import TYPE_CHECKING

from triboreport.common.wording import translate, unit_text
from triboreport.record.drawings import Axis
from triboreport.report.drawing import lettering
from triboreport.report.drawing.lettering import LINE

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_TICK_SPACING = 8.0
"""The least distance between ticks, in millimetres."""
_TICK_GAP = 1.2
"""Between the frame and a tick's label."""


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    ticks: dict[float, str]
    title: list[str]
    """In lines."""
    log: bool = False

    @property
    def margin_below(self) -> float:
        """The millimetres that it takes as a horizontal axis."""
        return _TICK_GAP + LINE * (1 + len(self.title)) + 1

    @property
    def margin_beside(self) -> float:
        """The millimetres that it takes as a vertical axis."""
        widest = max(map(lettering.width, self.ticks.values()), default=0)
        return _TICK_GAP + widest + LINE * len(self.title) + 1.5


def scale(axis: Axis, values: Iterable[float], length: float, language: str) -> Scale:
    """A scale of so many millimetres that takes in the axis's own range and these values."""
    is_log = axis["scale"] == "log"
    lowest = 0 if is_log else -math.inf
    extent = [each for each in (*axis.get("range", ()), *values) if lowest < each < math.inf]
    low, high = min(extent, default=1), max(extent, default=1)
    most = max(2, int(length / _TICK_SPACING))
    while True:
        ticks = (_log_ticks if is_log else _linear_ticks)(low, high, most)
        labels = _tick_labels(ticks, language)
        if most == 2 or max(map(lettering.width, labels.values())) + 2 < length / (len(ticks) - 1):
            break
        most -= 1
    unit = unit_text(axis["unit"], language)
    title = translate(axis["label"], language) + (f", {unit}" if unit else "")
    # An end that the rules chose is kept; one that the values set is taken on to a tick.
    stated = axis.get("range", ())
    low, high = low if low in stated else ticks[0], high if high in stated else ticks[-1]
    if low == high:
        low, high = ticks[0], ticks[-1]
    inside = {tick: text for tick, text in labels.items() if low <= tick <= high}
    return Scale(low, high, inside, lettering.wrap(title, length), is_log)


def _linear_ticks(low: float, high: float, most: int) -> list[float]:
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    first, last = Decimal(f"{low:.12g}"), Decimal(f"{high:.12g}")
    least = (last - first) / most
    step = next(s for n in (1, 2, 5, 10) if (s := Decimal(n).scaleb(least.adjusted())) >= least)
    return [float(n * step) for n in range(math.floor(first / step), math.ceil(last / step) + 1)]


def _log_ticks(low: float, high: float, most: int) -> list[float]:
    first = math.floor(math.log10(low) + 1e-9)
    last = max(math.ceil(math.log10(high) - 1e-9), first + 1)
    if 3 * (last - first) <= most:
        return [float(f"{n}e{p}") for p in range(first, last) for n in (1, 2, 5)] + [
            float(f"1e{last}")
        ]
    step = math.ceil((last - first) / most)
    return [float(f"1e{power}") for power in range(last, first - step, -step)][::-1]


def _tick_labels(ticks: list[float], language: str) -> dict[float, str]:
    """If one of them needs a power of ten, all have it."""
    form = "e" if any(abs(each) >= 1e5 or 0 < abs(each) < 1e-3 for each in ticks) else "f"
    texts = (format(Decimal(repr(each)).normalize(), form) if each else "0" for each in ticks)
    return {each: lettering.number(text, language) for each, text in zip(ticks, texts, strict=True)}


@dataclass(frozen=True)
class Box:
    """In millimetres from the figure's upper left corner."""

    left: float
    top: float
    width: float
    height: float


def frame(
    figure: "Figure", box: Box, x: Scale, y: Scale, sides: tuple[str, ...] = ("left", "bottom")
) -> "Axes":
    """Axes with a grid, labelled on the `sides` named: left, and top or bottom."""
    left, bottom = lettering.position(figure, box.left, box.top + box.height)
    right, top = lettering.position(figure, box.left + box.width, box.top)
    axes = figure.add_axes((left, bottom, right - left, top - bottom))
    if x.log:
        axes.set_xscale("log")
    if y.log:
        axes.set_yscale("log")
    axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high))
    # Matplotlib's own ticks take most of a figure's time, so the grid and labels are plain artists.
    axes.xaxis.set_visible(False)
    axes.yaxis.set_visible(False)
    _grid(axes, x, y)
    middle = box.left + box.width / 2
    if "bottom" in sides:
        baseline = box.top + box.height + _TICK_GAP + LINE * 0.7
        lettering.write(figure, middle, baseline + LINE + 0.5, x.title, "center")
    else:
        baseline = box.top - _TICK_GAP
        lettering.write(figure, middle, baseline - LINE * len(x.title) - 0.5, x.title, "center")
    for tick, text in x.ticks.items():
        across = box.left + box.width * _share(x, tick)
        lettering.write(figure, across, baseline, [text], "center")
    if "left" in sides:
        start = box.left - y.margin_beside + LINE * 0.9
        lettering.write(figure, start, box.top + box.height / 2, y.title, "center", upwards=True)
        for tick, text in y.ticks.items():
            down = box.top + box.height * (1 - _share(y, tick)) + LINE * 0.25
            lettering.write(figure, box.left - _TICK_GAP, down, [text], "right")
    return axes


def _share(along: Scale, value: float) -> float:
    low, high, at = (math.log(v) if along.log else v for v in (along.low, along.high, value))
    return (at - low) / (high - low)


def _grid(axes: "Axes", x: Scale, y: Scale) -> None:
    import matplotlib

    lines = [((_share(x, tick), 0.0), (_share(x, tick), 1.0)) for tick in x.ticks]
    lines += [((0.0, _share(y, tick)), (1.0, _share(y, tick))) for tick in y.ticks]
    points = [point for line in lines for point in (*line, (math.nan, math.nan))]
    axes.plot(
        *zip(*points, strict=True),
        transform=axes.transAxes,
        color=matplotlib.rcParams["grid.color"],
        linewidth=matplotlib.rcParams["grid.linewidth"],
        zorder=1,
    )
