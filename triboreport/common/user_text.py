"""Makes users' texts fit to print: they cannot reorder the words round them, nor fill pages."""

import re

MAX_NAME_LETTERS = 80
LEFT_TO_RIGHT_MARK = "\u200e"

_BIDI_CONTROLS = "\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069"
# The blocks that Unicode keeps for right-to-left scripts.
_RIGHT_TO_LEFT = "\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\U00010800-\U00010fff\U0001e800-\U0001efff"
_CONTROL = re.compile(f"[{_BIDI_CONTROLS}]")
_WORDS = re.compile(f"[{_RIGHT_TO_LEFT}]+(?:[ \u200c\u200d]+[{_RIGHT_TO_LEFT}]+)*")
_EITHER = re.compile(f"[{_BIDI_CONTROLS}{_RIGHT_TO_LEFT}]")


def needs_isolating(text: str) -> bool:
    """Return whether the text could change the order in which its neighbours are shown."""
    return _EITHER.search(text) is not None


def without_bidi_controls(text: str) -> str:
    """Return the text without the invisible characters that set a direction."""
    return _CONTROL.sub("", text)


def isolated(text: str) -> str:
    """Return the text without bidi controls, and its right-to-left words between two marks.

    The marks keep a number or a sign beside those words in its place. Word, Excel and terminals
    honour them, while many ignore Unicode's newer isolates.
    """
    if not needs_isolating(text):
        return text
    mark = LEFT_TO_RIGHT_MARK
    return _WORDS.sub(rf"{mark}\g<0>{mark}", without_bidi_controls(text))


def shortened(name: str) -> str:
    """Return a name on one line. A long one keeps its two ends, which often tell it from others."""
    name = " ".join(name.split())
    if len(name) <= MAX_NAME_LETTERS:
        return name
    tail = MAX_NAME_LETTERS // 4
    return f"{name[: MAX_NAME_LETTERS - tail - 1]}…{name[-tail:]}"
