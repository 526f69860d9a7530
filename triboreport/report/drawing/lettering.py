"""Labels measured and broken into lines beforehand, so that a figure's margins are known."""

import re
from typing import TYPE_CHECKING, Literal

from triboreport.common.wording import number_parts
from triboreport.report.drawing.canvas import MILLIMETRES_PER_INCH
from triboreport.report.drawing.typesetting import MATHS, SIZE, has_glyph, runs

if TYPE_CHECKING:
    from matplotlib.figure import Figure

LINE = 4.0
"""From one line of text to the next, in millimetres."""
_BEFORE_ANCHOR = {"left": 0.0, "center": 0.5, "right": 1.0}


def literal(text: str) -> str:
    """A user's text as a label that is never read as mathematics."""
    return text.replace("$", r"\$")


def drawable(label: str) -> str:
    """The label with a question mark for each character that has no glyph."""
    return "".join(each if has_glyph(each) else "?" for each in label)


def width(label: str) -> float:
    """In millimetres."""
    return max((run.end for run in runs(label)), default=0)


def wrap(label: str, room: float, most_lines: int = 4) -> list[str]:
    """The label in lines no wider than the room; what is left over gives way to an ellipsis."""
    lines = [""]
    for word in re.findall(rf"(?:{MATHS}|[^ ])+", drawable(re.sub(r"[\t-\r]", " ", label))):
        pieces = [word] if width(word) <= room else re.findall(rf"{MATHS}|\\\$|.", word)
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
    return f"{factor}$10^{{{power}}}$"


def write(
    figure: "Figure",
    x: float,
    y: float,
    lines: list[str],
    align: Literal["left", "center", "right"] = "left",
    upwards: bool = False,
    scale: float = 1,
) -> None:
    """Lines of text; x and y are millimetres from the upper left corner to the first baseline."""
    for at, line in enumerate(lines):
        start = -width(line) * _BEFORE_ANCHOR[align]
        for run in runs(line):
            along, below = (start + run.x) * scale, (at * LINE - run.rise) * scale
            figure.text(
                *position(figure, *((x + below, y - along) if upwards else (x + along, y + below))),
                run.text,
                size=SIZE * run.scale * scale,
                style="italic" if run.italic else "normal",
                rotation=90 * upwards,
                rotation_mode="anchor",
                parse_math=False,
            )


def position(figure: "Figure", x: float, y: float) -> tuple[float, float]:
    """Millimetres from the upper left corner, as shares of the figure from its lower left."""
    across, down = figure.get_size_inches() * MILLIMETRES_PER_INCH
    return x / across, 1 - y / down
