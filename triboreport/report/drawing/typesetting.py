"""A label as runs of plain text at known places.

Matplotlib's parser of mathematics would take half of a figure's time. The labels that `canvas`
makes use only two faces and scripts, which are set here from the fonts' own widths.
"""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from triboreport.report.drawing.canvas import MILLIMETRES_PER_INCH

SIZE = 9
"""In points."""
MATHS = r"(?<!\\)\$[^$]+\$"
_EM = SIZE * MILLIMETRES_PER_INCH / 72
_UPRIGHT, _ITALIC, _SPARE = "STIXGeneral.ttf", "STIXGeneralItalic.ttf", "DejaVuSerif.ttf"
_TOKEN = re.compile(r"\\math(it|rm)\{([^{}]*)\}|([_^]?)\{|\}")
_SCRIPT_SCALE = 0.72
_RISES = {"_": -0.22, "^": 0.38}
_ITALIC_GAP = 0.05
"""Like the rises, in ems."""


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
        x = max((run.end for run in found), default=0)
        if at % 2:
            found += _maths(part, x)
        elif part:
            found.append(Run(part.replace(r"\$", "$"), x))
    return tuple(found)


def _maths(source: str, x: float) -> list[Run]:
    found: list[Run] = []
    rise, scale = 0.0, 1.0
    groups: list[tuple[str, float, float, float]] = []
    script_start = None  # of a script just closed, over or under which the next one stands
    for token in _TOKEN.finditer(source):
        face, text, script = token.groups()
        stacked, script_start = script_start, None
        if face:
            text = text.replace("\\", "")
            is_italic = face == "it" and all(_advance(each, _ITALIC) for each in text)
            found.append(Run(text, x, rise, scale, is_italic))
            x = found[-1].end
        elif script is not None:
            x = stacked if script and stacked is not None else x
            groups.append((script, x, rise, scale))
            if script:
                rise, scale = rise + _RISES[script] * scale * _EM, scale * _SCRIPT_SCALE
        elif groups:
            script, start, rise, scale = groups.pop()
            script_start = start if script else None
            x = max((run.end for run in found), default=x)
    return found
