"""The legend that stands under or beside a plot. Lengths are in millimetres."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from triboreport.report.drawing import labels
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Rectangle
from triboreport.report.drawing.labels import HALF_LETTER, LINE_HEIGHT
from triboreport.report.drawing.styles import FILLS, Style

_SAMPLE_LENGTH, _SAMPLE_HEIGHT = 9.0, 2.5
_INDENT = _SAMPLE_LENGTH + 2
_COLUMN_GAP = 4.0


@dataclass(frozen=True)
class LegendEntry:
    text: str
    style: Style
    shaded: bool = False


class Legend:
    """Entries in as many columns as fit the room."""

    def __init__(self, entries: Sequence[LegendEntry], room: float, max_columns: int = 6) -> None:
        widest = max((labels.width(entry.text) for entry in entries), default=0)
        self.pitch = min(_INDENT + widest + 0.1, room) + _COLUMN_GAP
        if len(entries) > 6 and room > 100:  # long names wrap, rather than fill a page
            self.pitch = min(self.pitch, (room + _COLUMN_GAP) / 2)
        column_count = min(max(1, int((room + _COLUMN_GAP) / self.pitch)), max_columns)
        row_count = max(1, math.ceil(len(entries) / column_count))
        text_room = self.pitch - _COLUMN_GAP - _INDENT
        wrapped = [(entry, labels.wrap(entry.text, text_room, 3)) for entry in entries]
        self.columns = []
        self.height = 0.0
        for start in range(0, len(entries), row_count):
            column = wrapped[start : start + row_count]
            self.columns.append(column)
            line_count = sum(len(lines) for _, lines in column)
            self.height = max(self.height, line_count * LINE_HEIGHT + 1)
        self.width = len(self.columns) * self.pitch - _COLUMN_GAP

    def draw(self, drawing: Drawing, middle: float, top: float) -> None:
        for index, column in enumerate(self.columns):
            left = middle - self.width / 2 + index * self.pitch
            baseline = top + LINE_HEIGHT * 0.8
            for entry, lines in column:
                _draw_sample(drawing, entry, left, baseline - HALF_LETTER)
                drawing.label((left + _INDENT, baseline), lines)
                baseline += LINE_HEIGHT * len(lines)


def _draw_sample(drawing: Drawing, entry: LegendEntry, left: float, level: float) -> None:
    if entry.shaded:
        band = Rectangle(left, level - _SAMPLE_HEIGHT / 2, _SAMPLE_LENGTH, _SAMPLE_HEIGHT)
        drawing.polygon(band.corners, fill=FILLS["grey"])
    if entry.style.stroke:
        drawing.line([(left, level), (left + _SAMPLE_LENGTH, level)], entry.style.stroke)
    if entry.style.marker:
        drawing.marker((left + _SAMPLE_LENGTH / 2, level), entry.style.marker)
