"""A drawing as the operators of a PDF content stream."""

from functools import cache

from triboreport.report.drawing import glyphs
from triboreport.report.drawing.canvas import Drawing, Path, Text
from triboreport.report.drawing.styles import POINT

_OPERATORS = {"moveTo": "m", "lineTo": "l", "curveTo": "c", "closePath": "h"}
_GLYPH_UNITS = 1000
"""In an em, so that the coordinates of outlines are whole numbers."""


def to_operators(drawing: Drawing) -> bytes:
    """Return operators that draw in millimetres with y downwards. Text is drawn as outlines."""
    operators = ["0 J 1 j"]
    for item in drawing.items:
        operators += _path(item) if isinstance(item, Path) else _text(item)
    return "\n".join(operators).encode()


def _colour(grey: float) -> str:
    return f"{grey:g} {grey:g} {grey:g}"


def _path(path: Path) -> list[str]:
    operators = []
    painting = "f"
    if path.fill is not None:
        operators.append(f"{_colour(path.fill)} rg")
    if path.stroke:
        dashes = " ".join(f"{dash * POINT:.2f}" for dash in path.stroke.dashes)
        width = path.stroke.width * POINT
        operators.append(f"{_colour(path.stroke.grey)} RG {width:.3f} w [{dashes}] 0 d")
        painting = "S" if path.fill is None else "B"
    for line in path.lines:
        for index, (x, y) in enumerate(line):
            operators.append(f"{x:.2f} {y:.2f} {'l' if index else 'm'}")
        if path.closed:
            operators.append("h")
    return [*operators, painting]


def _text(text: Text) -> list[str]:
    unit = f"{text.size * POINT / _GLYPH_UNITS:.6f}"
    matrix = f"0 -{unit} -{unit} 0" if text.upwards else f"{unit} 0 0 -{unit}"
    operators = [f"q 0 0 0 rg {matrix} {text.start[0]:.2f} {text.start[1]:.2f} cm"]
    operators += [_character(character, text.italic) for character in text.text]
    return [*operators, "Q"]


@cache
def _character(character: str, italic: bool) -> str:
    """Fill the character's outline, and move the origin past it."""
    glyph = glyphs.glyph(character, italic)
    assert glyph, "labels hold no character without a glyph"
    words = []
    for operation, points in glyphs.outline(glyph):
        for x, y in points:
            words.append(f"{round(x * _GLYPH_UNITS)} {round(y * _GLYPH_UNITS)}")
        words.append(_OPERATORS[operation])
    if words:
        words.append("f")
    return " ".join([*words, f"1 0 0 1 {round(glyph.advance * _GLYPH_UNITS)} 0 cm"])
