"""The texts in drawings: measured, broken into lines, and set as runs of plain characters.

A label is a text with `$symbols$`, as in a rule file. Lengths are in millimetres.
"""

import re
from dataclasses import dataclass
from functools import lru_cache

from triboreport.common.user_text import without_bidi_controls
from triboreport.common.wording import number_parts
from triboreport.report import maths
from triboreport.report.drawing.glyphs import glyph
from triboreport.report.drawing.styles import POINT, TEXT_SIZE

EM = TEXT_SIZE * POINT
LINE_HEIGHT = 1.26 * EM
HALF_LETTER = 0.32 * EM
"""From the baseline to the middle of a capital or a digit."""

_SYMBOL = r"(?<!\\)\$[^$]+\$"
_SCRIPT_SCALE = 0.72
# In ems
_SUBSCRIPT_RISE, _SUPERSCRIPT_RISE, _ITALIC_GAP = -0.22, 0.38, 0.05


@dataclass(frozen=True)
class Run:
    """Characters of one face and size, from `x` to `end` along their label."""

    text: str
    x: float
    end: float
    rise: float
    scale: float
    italic: bool


def literal(text: str) -> str:
    """Return a user's text as a label that is never read as mathematics."""
    return text.replace("$", r"\$")


def number(text: str, language: str) -> str:
    """Return a number such as `1.5e-3` as a label, in the language's manner."""
    digits, power = number_parts(text, language)
    if not power:
        return digits
    factor = {"1": "", "−1": "−"}.get(digits, f"{digits}·")
    return f"{factor}$10^{{{power}}}$"


def width(label: str) -> float:
    """Return the width of a label on one line."""
    return _end(runs(label), 0)


def advance(characters: str, italic: bool) -> float:
    """Return the width of plain characters, in ems."""
    found = [glyph(character, italic) for character in characters]
    return sum(each.advance for each in found if each)


def wrap(label: str, room: float, max_lines: int = 4) -> list[str]:
    """Return lines no wider than the room. What is left over gives way to an ellipsis."""
    lines = [""]
    for word in re.findall(rf"(?:{_SYMBOL}|[^ ])+", re.sub(r"[\t-\r]", " ", label)):
        pieces = [word] if width(word) <= room else re.findall(rf"{_SYMBOL}|\\\$|.", word)
        space = " "
        for piece in pieces:
            if not lines[-1]:
                lines[-1] = piece
            elif width(lines[-1] + space + piece) <= room:
                lines[-1] += space + piece
            elif len(lines) < max_lines:
                lines.append(piece)
            else:
                return [*lines[:-1], lines[-1] + "…"]
            space = ""
    return lines


@lru_cache(maxsize=4096)
def runs(label: str) -> tuple[Run, ...]:
    """Return the label's runs. A character that the fonts lack becomes a question mark."""
    found: list[Run] = []
    for index, part in enumerate(re.split(f"({_SYMBOL})", label)):
        x = _end(found, 0)
        if index % 2:
            found += _symbol_runs(maths.symbol(part[1:-1]), x)
        elif part:
            found.append(_run(part.replace(r"\$", "$"), x))
    return tuple(found)


def _run(text: str, x: float, rise: float = 0, scale: float = 1, italic: bool = False) -> Run:
    drawn = ""
    for character in without_bidi_controls(text):
        drawn += character if glyph(character, italic) else "?"
    ems = advance(drawn, italic) + _ITALIC_GAP * italic
    return Run(drawn, x, x + ems * scale * EM, rise, scale, italic)


def _symbol_runs(box: maths.Box, x: float, rise: float = 0, scale: float = 1) -> list[Run]:
    found: list[Run] = []
    match box:
        case maths.Atom(text, kind):
            italic = kind == "variable" and all(glyph(each, italic=True) for each in text)
            found.append(_run(text, x, rise, scale, italic))
        case maths.Row(items):
            for item in items:
                found += _symbol_runs(item, _end(found, x), rise, scale)
        case maths.Scripts(base, below, above):
            found += _symbol_runs(base, x, rise, scale)
            start = _end(found, x)
            for script, shift in ((below, _SUBSCRIPT_RISE), (above, _SUPERSCRIPT_RISE)):
                if script:
                    script_rise = rise + shift * scale * EM
                    found += _symbol_runs(script, start, script_rise, scale * _SCRIPT_SCALE)
    return found


def _end(found: list[Run] | tuple[Run, ...], start: float) -> float:
    return max((run.end for run in found), default=start)
