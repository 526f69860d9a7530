"""The scales of axes, with round ends and few ticks, and the frame that two of them make.

Lengths are in millimetres.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from triboreport.common.wording import translate, unit_text
from triboreport.record.drawings import Axis
from triboreport.report.drawing import labels
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Point, Rectangle
from triboreport.report.drawing.labels import HALF_LETTER, LINE_HEIGHT
from triboreport.report.drawing.styles import LINES

FULL_WIDTH = 165.0
"""Of the widest figure that fits the page in every style."""
USUAL_MARGINS = 17.0
"""What the labels left and right of a frame take, before they are known."""
OVERHANG = 4.0
"""Right of a frame, for the half of the last tick's label that stands out."""
HEADROOM = 2.5
"""Above a frame, likewise."""

_MIN_TICK_SPACING = 8.0
_FAR = 1e6
"""In lengths of an axis. A line from farther away could not be clipped accurately."""
_TICK_GAP = 1.2
"""Between the frame and a tick's label."""


@dataclass(frozen=True)
class Scale:
    """The values at the two ends of an axis, the labels of its ticks, and its title in lines."""

    low: float
    high: float
    ticks: dict[float, str]
    title: list[str]
    log: bool = False
    min_margin_beside: float = 0

    @property
    def margin_below(self) -> float:
        """Return the room that its labels take as a horizontal axis."""
        return _TICK_GAP + LINE_HEIGHT * (1 + len(self.title)) + 1

    @property
    def margin_beside(self) -> float:
        """Return the room that its labels take as a vertical axis."""
        widest = max(map(labels.width, self.ticks.values()), default=0)
        return max(_TICK_GAP + widest + LINE_HEIGHT * len(self.title) + 1.5, self.min_margin_beside)

    def share(self, value: float) -> float:
        """Return where a value lies: 0 at the low end, and 1 at the high end."""
        if self.log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        share = (value - self.low) / (self.high - self.low)
        return min(max(share, -_FAR), _FAR)


def axis_title(axis: Axis, language: str) -> str:
    """Return the axis's label followed by its unit."""
    label, unit = translate(axis["label"], language), unit_text(axis["unit"], language)
    return f"{label}, {unit}" if unit else label


def make_scale(
    axis: Axis,
    values: Iterable[float],
    length: float,
    language: str,
    intervals: int | None = None,
) -> Scale:
    """Return a scale of this length that takes in the axis's own range and these values.

    Unless the most `intervals` between ticks are stated, there are as many as their labels allow.
    """
    is_log = axis["scale"] == "log"
    stated = axis.get("range", ())
    lowest = 0 if is_log else -math.inf
    extent = [each for each in (*stated, *values) if lowest < each < math.inf]
    low, high = min(extent, default=1), max(extent, default=1)
    choose_ticks = _log_ticks if is_log else _linear_ticks
    for count in range(intervals or max(2, int(length / _MIN_TICK_SPACING)), 1, -1):
        ticks = choose_ticks(low, high, count)
        texts = _tick_labels(ticks, language)
        needed = max(map(labels.width, texts.values())) + 2
        if intervals or needed < length / (len(ticks) - 1):
            break
    # An end that the rules chose is kept; one that the values set is taken on to a tick.
    if low not in stated:
        low = ticks[0]
    if high not in stated:
        high = ticks[-1]
    if low == high:
        low, high = ticks[0], ticks[-1]
    inside = {tick: text for tick, text in texts.items() if low <= tick <= high}
    return Scale(low, high, inside, labels.wrap(axis_title(axis, language), length), is_log)


def _linear_ticks(low: float, high: float, intervals: int) -> list[float]:
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    first, last = Decimal(f"{low:.12g}"), Decimal(f"{high:.12g}")
    least_step = (last - first) / intervals
    for digit in (1, 2, 5, 10):
        step = Decimal(digit).scaleb(least_step.adjusted())
        if step >= least_step:
            break
    return [float(n * step) for n in range(math.floor(first / step), math.ceil(last / step) + 1)]


def _log_ticks(low: float, high: float, intervals: int) -> list[float]:
    if high < 3 * low:  # a whole decade would be mostly empty
        evenly_spaced = _linear_ticks(low, high, intervals)
        if evenly_spaced[0] > 0:
            return evenly_spaced
    first = math.floor(math.log10(low) + 1e-9)
    last = max(math.ceil(math.log10(high) - 1e-9), first + 1)
    if 3 * (last - first) > intervals:
        step = math.ceil((last - first) / intervals)
        return [float(f"1e{power}") for power in range(last, first - step, -step)][::-1]
    ticks = []
    for power in range(first, last):
        ticks += [float(f"{digit}e{power}") for digit in (1, 2, 5)]
    return [*ticks, float(f"1e{last}")]


def _tick_labels(ticks: list[float], language: str) -> dict[float, str]:
    # If one of them needs a power of ten, all have it.
    needs_power = any(abs(tick) >= 1e5 or 0 < abs(tick) < 1e-3 for tick in ticks)
    form = "e" if needs_power else "f"
    texts = {}
    for tick in ticks:
        digits = format(Decimal(repr(tick)).normalize(), form) if tick else "0"
        texts[tick] = labels.number(digits, language)
    return texts


@dataclass(frozen=True)
class Frame:
    """A pair of axes at its place in a drawing."""

    box: Rectangle
    x: Scale
    y: Scale

    def place(self, x: float, y: float) -> Point:
        """Return where a pair of values lies in the drawing."""
        box = self.box
        return box.left + box.width * self.x.share(x), box.bottom - box.height * self.y.share(y)

    def vertical(self, x: float) -> tuple[Point, Point]:
        """Return the ends of the line across the frame at this x."""
        return self.place(x, self.y.low), self.place(x, self.y.high)

    def horizontal(self, y: float) -> tuple[Point, Point]:
        """Return the ends of the line across the frame at this y."""
        return self.place(self.x.low, y), self.place(self.x.high, y)

    def draw(self, drawing: Drawing, sides: tuple[str, ...] = ("left", "bottom")) -> None:
        """Draw the grid and the border, with labels on these sides: left, top or bottom."""
        box = self.box
        grid = [*map(self.vertical, self.x.ticks), *map(self.horizontal, self.y.ticks)]
        drawing.lines(grid, LINES["grid"])
        drawing.polygon(box.corners, LINES["frame"])
        if "bottom" in sides:
            baseline = box.bottom + _TICK_GAP + LINE_HEIGHT * 0.7
            self._label_x(drawing, baseline, baseline + LINE_HEIGHT + 0.5)
        if "top" in sides:
            baseline = box.top - _TICK_GAP
            self._label_x(drawing, baseline, baseline - LINE_HEIGHT * len(self.x.title) - 0.5)
        if "left" in sides:
            title_baseline = box.left - self.y.margin_beside + LINE_HEIGHT * 0.9
            middle = box.top + box.height / 2
            drawing.label((title_baseline, middle), self.y.title, "center", upwards=True)
            for tick, text in self.y.ticks.items():
                _, level = self.place(self.x.low, tick)
                drawing.label((box.left - _TICK_GAP, level + HALF_LETTER), [text], "right")

    def _label_x(self, drawing: Drawing, tick_baseline: float, title_baseline: float) -> None:
        middle = self.box.left + self.box.width / 2
        drawing.label((middle, title_baseline), self.x.title, "center")
        for tick, text in self.x.ticks.items():
            across, _ = self.place(tick, self.y.low)
            drawing.label((across, tick_baseline), [text], "center")
