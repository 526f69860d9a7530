"""One shape of a sketch, drawn with a draughtsman's lines. Lengths are in millimetres."""

from triboreport.common.wording import translate
from triboreport.record.drawings import Shape
from triboreport.report.drawing import geometry, labels
from triboreport.report.drawing.arrows import draw_arrow, draw_dimension
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Point, Rectangle
from triboreport.report.drawing.labels import HALF_LETTER, LINE_HEIGHT
from triboreport.report.drawing.styles import FILLS, LINES

LABEL_SCALE = 0.92
"""The size of a sketch's words, against those of a plot."""
_SYMBOL_SCALE = 1.25
_HATCH_SPACING = 1.2
_MAX_LABEL_WIDTH = 80.0


def offsets(shape: Shape) -> list[Point]:
    """Return the points among a shape's `at`, with y upwards."""
    at = shape["at"]
    if shape["kind"] in ("circle", "arc"):
        at = at[:2]
    return list(zip(at[::2], at[1::2], strict=True))


def label_lines(shape: Shape, language: str, room: float = _MAX_LABEL_WIDTH) -> list[str]:
    """Return the lines of a label in this language."""
    lines = []
    for text in shape["text"]:
        label = translate(text, language)
        if "row" in shape:
            label = label.replace("{row}", labels.literal(shape["row"]["name"]))
        lines += labels.wrap(label, room / LABEL_SCALE, max_lines=3)
    return lines


def label_box(shape: Shape, centre: Point, language: str) -> Rectangle:
    """Return the rectangle that a label takes when it stands at its point."""
    lines = label_lines(shape, language)
    width = LABEL_SCALE * max(map(labels.width, lines))
    height = LABEL_SCALE * LINE_HEIGHT * len(lines)
    if shape["place"] == "upright":
        width, height = height, width
    return Rectangle(centre[0] - width / 2, centre[1] - height / 2, width, height)


def draw_shape(drawing: Drawing, shape: Shape, points: list[Point], language: str) -> None:
    """Draw a shape whose points have these places in the drawing."""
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
            draw_dimension(drawing, points[0], points[1], in_chain="row" in shape)
        case "symbol":
            x, y = points[0]
            label = f"${shape['symbol']}$"
            drawing.label((x, y + HALF_LETTER), [label], "center", scale=_SYMBOL_SCALE)
        case "label":
            _draw_label(drawing, label_lines(shape, language), points[0], shape["place"])


def _draw_outline(drawing: Drawing, corners: list[Point], fill: str) -> None:
    if fill == "hatch":
        drawing.polygon(corners, LINES["outline"], FILLS["white"])
        drawing.lines(geometry.hatching(corners, _HATCH_SPACING), LINES["thin"])
    else:
        drawing.polygon(corners, LINES["outline"], FILLS.get(fill))


def _draw_label(drawing: Drawing, lines: list[str], centre: Point, place: str) -> None:
    x, y = centre
    to_baseline = LABEL_SCALE * (HALF_LETTER - LINE_HEIGHT * (len(lines) - 1) / 2)
    if place == "upright":
        drawing.label((x + to_baseline, y), lines, "center", upwards=True, scale=LABEL_SCALE)
    else:
        drawing.label((x, y + to_baseline), lines, "center", scale=LABEL_SCALE)
