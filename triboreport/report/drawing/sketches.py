"""A sketch of the record as a drawing. The report, the forms and the web page call `sketch`."""

from triboreport.record.drawings import Shape, Sketch
from triboreport.report.drawing import geometry
from triboreport.report.drawing.arrows import draw_arrow, draw_dimension
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Point
from triboreport.report.drawing.labels import HALF_LETTER
from triboreport.report.drawing.styles import FILLS, LINES

_SYMBOL_SCALE = 1.25
_HATCH_SPACING = 1.2


def sketch(data: Sketch, language: str = "en") -> Drawing:
    """Returns the drawing of a sketch, with its words in this language."""
    width, height = data["size"]
    drawing = Drawing(width, height)
    for shape in data["shapes"]:
        at = shape["at"]
        points = [(x, height - y) for x, y in zip(at[::2], at[1::2], strict=False)]
        _draw_shape(drawing, shape, points)
    return drawing


def _draw_shape(drawing: Drawing, shape: Shape, points: list[Point]) -> None:
    match shape["kind"]:
        case "box":
            _draw_outline(drawing, geometry.bounds(points).corners, shape["fill"])
        case "circle":
            _draw_outline(drawing, geometry.arc(points[0], shape["at"][2], 0, 360), shape["fill"])
        case "polygon":
            _draw_outline(drawing, points, shape["fill"])
        case "line":
            drawing.line(points, LINES["thin"])
        case "axis":
            drawing.line(points, LINES["axis"])
        case "arrow":
            draw_arrow(drawing, points)
        case "arc":
            radius, first, last = shape["at"][2:]
            draw_arrow(drawing, geometry.arc(points[0], radius, -first, -last))
        case "dimension":
            draw_dimension(drawing, *points)
        case "symbol":
            x, y = points[0]
            label = f"${shape['symbol']}$"
            drawing.label((x, y + HALF_LETTER), [label], "center", scale=_SYMBOL_SCALE)


def _draw_outline(drawing: Drawing, corners: list[Point], fill: str) -> None:
    if fill == "hatch":
        drawing.polygon(corners, LINES["outline"], FILLS["white"])
        drawing.lines(geometry.hatching(corners, _HATCH_SPACING), LINES["thin"])
    else:
        drawing.polygon(corners, LINES["outline"], FILLS.get(fill))
