"""A drawing as SVG, for the HTML report and the web page."""

from collections.abc import Sequence
from html import escape
from itertools import groupby, pairwise

from triboreport.report.drawing.canvas import Drawing, Path, Text
from triboreport.report.drawing.geometry import Point
from triboreport.report.drawing.styles import POINT, TEXT_SIZE

_UNITS_PER_MM = 50
"""Fine enough for coordinates to be whole numbers, which keeps the markup short."""
_FONTS = "Report,'Report Spare',STIXGeneral,'Times New Roman',serif"


def to_svg(drawing: Drawing) -> str:
    """Return an `svg` element that can stand in a page or in a file of its own.

    It has no ids and no style sheet. What stands for a row of a table is in a group with
    `data-table` and `data-row`, the row's index from 0.
    """
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" class="drawing" '
        f'width="{drawing.width:.2f}mm" height="{drawing.height:.2f}mm" '
        f'viewBox="0 0 {_units(drawing.width)} {_units(drawing.height)}" '
        f'font-family="{_FONTS}" font-size="{_units(TEXT_SIZE * POINT)}" stroke-linejoin="round">'
    ]
    for row, items in groupby(drawing.items, lambda item: item.row):
        if row:
            parts.append(f'<g data-table="{escape(row.table)}" data-row="{row.index}">')
        for item in items:
            parts.append(_path(item) if isinstance(item, Path) else _text(item))
        if row:
            parts.append("</g>")
    return "".join(parts) + "</svg>"


def _units(millimetres: float) -> int:
    return round(millimetres * _UNITS_PER_MM)


def _colour(grey: float | None) -> str:
    return "none" if grey is None else "#" + f"{round(255 * grey):02x}" * 3


def _path(path: Path) -> str:
    steps = "".join(_steps(line) + "z" * path.closed for line in path.lines)
    attributes = f'd="{steps}" fill="{_colour(path.fill)}"'
    if path.stroke:
        width = _units(path.stroke.width * POINT)
        attributes += f' stroke="{_colour(path.stroke.grey)}" stroke-width="{width}"'
        if path.stroke.dashes:
            dashes = " ".join(str(_units(dash * POINT)) for dash in path.stroke.dashes)
            attributes += f' stroke-dasharray="{dashes}"'
    return f"<path {attributes}/>"


def _steps(line: Sequence[Point]) -> str:
    points = [(_units(x), _units(y)) for x, y in line]
    moves = [f"{x - last_x} {y - last_y}" for (last_x, last_y), (x, y) in pairwise(points)]
    return f"M{points[0][0]} {points[0][1]}l{' '.join(moves) or '0 0'}"


def _text(text: Text) -> str:
    x, y = map(_units, text.start)
    attributes = f'x="{x}" y="{y}"'
    if text.size != TEXT_SIZE:
        attributes += f' font-size="{_units(text.size * POINT)}"'
    if text.italic:
        attributes += ' font-style="italic"'
    if text.upwards:
        attributes += f' transform="rotate(-90 {x} {y})"'
    content = escape(text.text, quote=False)
    if content.startswith(" "):  # SVG would drop it
        content = "\N{NO-BREAK SPACE}" + content[1:]
    return f"<text {attributes}>{content}</text>"
