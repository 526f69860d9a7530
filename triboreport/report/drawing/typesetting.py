"""A label as runs of plain text at known places.

A label is a text with `$symbols$`, as in a rule file. They are set here from the fonts' own widths,
because Matplotlib's parser of mathematics would take half of a figure's time.
"""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from triboreport.report import maths
from triboreport.report.drawing.canvas import MILLIMETRES_PER_INCH

SIZE = 9
"""In points."""
MATHS = r"(?<!\\)\$[^$]+\$"
_EM = SIZE * MILLIMETRES_PER_INCH / 72
_UPRIGHT, _ITALIC, _SPARE = "STIXGeneral.ttf", "STIXGeneralItalic.ttf", "DejaVuSerif.ttf"
_SCRIPT_SCALE = 0.72
_LOWERED, _RAISED = -0.22, 0.38
_ITALIC_GAP = 0.05
"""Like the shifts of scripts, in ems."""


@dataclass(frozen=True)
class Run:
    text: str
    x: float
    """From the label's start, in millimetres."""
    rise: float = 0
    scale: float = 1
    italic: bool = False

    @property
    def end(self) -> float:
        face = _ITALIC if self.italic else _UPRIGHT
        ems = sum(_advance(each, face) or _advance(each, _SPARE) or 0 for each in self.text)
        return self.x + (ems + _ITALIC_GAP * self.italic) * self.scale * _EM


@cache
def _advance(character: str, face: str) -> float | None:
    """In ems; None if the face lacks the character."""
    import matplotlib
    from matplotlib.font_manager import get_font
    from matplotlib.ft2font import LoadFlags

    font = get_font(Path(matplotlib.get_data_path(), "fonts", "ttf", face))
    if not font.get_char_index(ord(character)):
        return None
    return font.load_char(ord(character), LoadFlags.NO_SCALE).horiAdvance / font.units_per_EM


def has_glyph(character: str) -> bool:
    return any(_advance(character, face) is not None for face in (_UPRIGHT, _SPARE))


@lru_cache(maxsize=4096)
def runs(label: str) -> tuple[Run, ...]:
    found: list[Run] = []
    for at, part in enumerate(re.split(f"({MATHS})", label)):
        x = _end(found, 0)
        if at % 2:
            found += _maths(maths.symbol(part[1:-1]), x)
        elif part:
            found.append(Run(part.replace(r"\$", "$"), x))
    return tuple(found)


def _maths(box: maths.Box, x: float, rise: float = 0, scale: float = 1) -> list[Run]:
    found: list[Run] = []
    match box:
        case maths.Atom(text, kind):
            is_italic = kind == "variable" and all(_advance(each, _ITALIC) for each in text)
            found.append(Run(text, x, rise, scale, is_italic))
        case maths.Row(items):
            for item in items:
                found += _maths(item, _end(found, x), rise, scale)
        case maths.Scripts(base, below, above):
            found += _maths(base, x, rise, scale)
            start = _end(found, x)
            for script, shift in ((below, _LOWERED), (above, _RAISED)):
                if script:
                    found += _maths(
                        script, start, rise + shift * scale * _EM, scale * _SCRIPT_SCALE
                    )
    return found


def _end(found: list[Run], start: float) -> float:
    return max((run.end for run in found), default=start)
