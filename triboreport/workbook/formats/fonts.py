"""Turns text in struck, raised, lowered or Symbol fonts into the plain text that it shows.

Called by `cell_styles`.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from triboreport.common.wording import Message
from triboreport.workbook.sheet import Notice, quoted

Script = Literal["", "raised", "lowered"]

_RAISED = str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻")
_LOWERED = str.maketrans("0123456789+-−–", "₀₁₂₃₄₅₆₇₈₉₊₋₋₋")
_SYMBOL_FONT = str.maketrans(
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ´×¸£³¥»ÖÆ¢²¹·",
    "αβχδεφγηιφκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ×·÷≤≥∞≈√∅′″≠·",
)
# Word stores a sign of the Symbol font in Unicode's private area.
_FROM_PRIVATE_AREA = {0xF000 + code: code for code in range(0x20, 0x100)}
_SIGNED_DIGITS = re.compile(r"[-+−–]?[0-9]+")
_NUMBER_SO_FAR = re.compile(r"[-+−–\s]*[0-9.,][-+0-9.,\s·⋅∙•×xXх*eE]*")
_TEN = re.compile(r"(?:^[-+−–\s]*|[·⋅∙•×xXх*]\s*)10\s*$")
_ORDINAL_ENDINGS = ("st", "nd", "rd", "th", "й", "я", "го")


@dataclass(frozen=True)
class Font:
    """What a font does to the meaning of a text."""

    is_struck: bool = False
    script: Script = ""
    is_symbol: bool = False
    is_white: bool = False


Runs = Sequence[tuple[str, Font | None]]
"""The pieces of a text, each with its font; None for the font of the cell."""


def is_symbol_font(name: str) -> bool:
    """Return whether a font shows Latin letters as Greek ones."""
    return re.fullmatch(r"'?(?:symbol(?: ?mt)?|standard symbols \w+)'?", name, re.I) is not None


def split_runs(text: str, starts: Sequence[tuple[int, Font | None]]) -> Runs:
    """Return the runs of a text, given the place where each font starts."""
    runs: list[tuple[str, Font | None]] = []
    start, font = 0, None
    for end, next_font in starts:
        runs.append((text[start:end], font))
        start, font = end, next_font
    return [*runs, (text[start:], font)]


def struck(text: str) -> Notice:
    """Return the refusal of a cell that is wholly struck through."""
    return Notice(Message("cells.struck", text=quoted(text)), refuses=True)


def shown_text(runs: Runs, cell_font: Font) -> tuple[str, list[Notice]]:
    """Return the text that runs show, and what must be said about it.

    A text that is wholly struck through is kept, so that its row can still be found and named.
    """
    kept: list[tuple[Script, str]] = []
    struck_text = ""
    for text, own_font in runs:
        font = own_font or cell_font
        if font.is_symbol:
            text = text.translate(_FROM_PRIVATE_AREA).translate(_SYMBOL_FONT)
        if font.is_struck:
            struck_text += text
        elif text:
            kept.append((font.script, text))

    text, notices = _with_scripts(kept)
    if not struck_text.strip():
        return text, notices
    if not text.strip():
        return struck_text, [struck(struck_text)]
    message = Message("cells.partly_struck", struck=quoted(struck_text), text=quoted(text))
    return text, [*notices, Notice(message)]


def _with_scripts(pieces: list[tuple[Script, str]]) -> tuple[str, list[Notice]]:
    if len({script for script, text in pieces if text.strip()}) < 2:
        return "".join(text for _, text in pieces), []
    joined = []
    for script, group in groupby(pieces, key=lambda piece: piece[0]):
        joined.append((script, "".join(text for _, text in group)))

    shown, doubtful_mark = "", ""
    for (script, text), (_, following) in zip(joined, [*joined[1:], ("", "")], strict=True):
        mark = text.strip()
        if not script or not mark:
            shown += text
            continue
        written = _lowered(mark) if script == "lowered" else _raised(mark, following)
        if not doubtful_mark and _is_doubtful(shown, written):
            doubtful_mark = mark
        shown += text.replace(mark, written)
    if not doubtful_mark:
        return shown, []
    message = Message("cells.raised_mark", text=quoted(shown), mark=quoted(doubtful_mark))
    return shown, [Notice(message, refuses=True)]


def _lowered(mark: str) -> str:
    return mark.translate(_LOWERED) if _SIGNED_DIGITS.fullmatch(mark) else mark


def _raised(mark: str, following: str) -> str:
    if mark in ("o", "о", "O", "О", "°", "º") or (mark == "0" and re.match("[CСF]", following)):
        return "°"
    if _SIGNED_DIGITS.fullmatch(mark):
        return mark.translate(_RAISED)
    return f"^({mark})" if re.search("[0-9]", mark) else mark


def _is_doubtful(before: str, mark: str) -> bool:
    # A mark on a number is clear only as a power of ten or a degree sign.
    if not _NUMBER_SO_FAR.fullmatch(before) or mark in ("°", *_ORDINAL_ENDINGS):
        return False
    is_power = _TEN.search(before) and re.fullmatch("[⁺⁻]?[⁰¹²³⁴-⁹]+", mark)
    # Nobody writes 10 as 10¹, and 10⁰ is how people type ten degrees.
    return not is_power or (before.strip() == "10" and mark in ("⁰", "¹"))
