"""Labels measured and broken into lines beforehand, so that a figure's margins are known."""

import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from triboreport.report.drawing.canvas import MILLIMETRES_PER_INCH
from triboreport.wording import number_parts

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SIZE = 9
"""In points."""
LINE = 4.0
"""From one line of text to the next, in millimetres."""
_FONTS = ("STIXGeneral.ttf", "DejaVuSerif.ttf")
_MATHS = r"(?<!\\)\$(?:[^$]+)\$"
_SCRIPT_SHARE = 0.75


@cache
def _advance(character: str) -> float | None:
    """A character's width in millimetres; None if no font of the figures has it."""
    import matplotlib
    from matplotlib.font_manager import get_font
    from matplotlib.ft2font import LoadFlags

    for name in _FONTS:
        font = get_font(Path(matplotlib.get_data_path(), "fonts", "ttf", name))
        if font.get_char_index(ord(character)):
            glyph = font.load_char(ord(character), LoadFlags.NO_SCALE)
            return glyph.horiAdvance / font.units_per_EM * SIZE * MILLIMETRES_PER_INCH / 72
    return None


def drawable(label: str) -> str:
    """The label with a question mark for each character that has no glyph."""
    return "".join(each if _advance(each) is not None else "?" for each in label)


def width(label: str) -> float:
    """In millimetres; a close estimate where the label has mathematics."""

    def plain(text: str) -> float:
        return sum(_advance(each) or 0 for each in text)

    total = plain(re.sub(_MATHS, "", label).replace(r"\$", "$"))
    for maths in re.findall(_MATHS, label):
        bare = re.sub(r"\\math\w\w\{([^{}]*)\}", r"\1", maths)
        scripts = "".join(re.findall(r"[_^]\{([^{}]*)\}", bare))
        total += plain(re.sub(r"[$\\{}_^]", "", bare)) - (1 - _SCRIPT_SHARE) * plain(scripts)
    return total


def wrap(label: str, room: float, most_lines: int = 4) -> list[str]:
    """The label in lines no wider than the room; what is left over gives way to an ellipsis."""
    lines = [""]
    for word in re.findall(rf"(?:{_MATHS}|[^ ])+", drawable(re.sub(r"[\t-\r]", " ", label))):
        pieces = [word] if width(word) <= room else re.findall(rf"{_MATHS}|\\\$|.", word)
        for at, piece in enumerate(pieces):
            longer = lines[-1] + (" " if lines[-1] and not at else "") + piece
            if width(longer) <= room or not lines[-1]:
                lines[-1] = longer
            else:
                lines.append(piece)
    if len(lines) > most_lines:
        lines[most_lines - 1 :] = [lines[most_lines - 1] + "…"]
    return lines


def number(text: str, language: str) -> str:
    """A number such as `1.5e-3` as a label, in the language's manner."""
    digits, power = number_parts(text, language)
    if not power:
        return digits
    factor = {"1": "", "−1": "−"}.get(digits, f"{digits}·")
    return rf"{factor}$\mathrm{{10}}^{{\mathrm{{{power}}}}}$"


def write(figure: "Figure", x: float, y: float, lines: list[str], **style: Any) -> None:
    """Lines of text; x and y are millimetres from the upper left corner to the first baseline.

    With `rotation=90` the lines read upwards and follow each other to the right.
    """
    for at, line in enumerate(lines):
        across, down = (x + at * LINE, y) if style.get("rotation") else (x, y + at * LINE)
        figure.text(*position(figure, across, down), line, rotation_mode="anchor", **style)


def position(figure: "Figure", x: float, y: float) -> tuple[float, float]:
    """Millimetres from the upper left corner, as shares of the figure from its lower left."""
    across, down = figure.get_size_inches() * MILLIMETRES_PER_INCH
    return x / across, 1 - y / down
