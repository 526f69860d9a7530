"""Finds multipliers such as `×10³` or `thousand`, which scale a number from outside its cell.

A multiplier is read only where its meaning is certain: before a unit, or in a column headed
“Multiplier”. Elsewhere it is refused, because “M·10³” over the number 0.9 means 900 to some
engineers and 0.0009 to others.
"""

import math
import re
from functools import cache

from triboreport.common.errors import input_error
from triboreport.workbook.numerals import plain_spelling, split_number
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.words import MAX_NAME_LENGTH, WORDS

_TIMES = r"(?:[×·⋅∙•*]|\b[xх])"
_POWER = r"(?:10 ?(?:\^|\*\*) ?(?:[+-]?[0-9]{1,2}|\([+-]?[0-9]{1,2}\))|1e[+-]?[0-9]{1,2})"
_WRITTEN_OUT = r"(?:1(?: ?000)+|100+|0[.,]0{0,8}1)"
_NUMBER_ENDS = r"(?![0-9]|[.,][0-9])"


@cache
def _exponents() -> dict[str, int]:
    """Return the power of ten for each word, such as `million`."""
    exponents: dict[str, int] = {}
    for exponent, words in WORDS.sections["multipliers"].items():
        exponents |= dict.fromkeys(words, int(exponent))
    return exponents


@cache
def _leading() -> re.Pattern[str]:
    # Without a sign, 100 before a unit may be the rest of a number that a comma has split.
    return re.compile(
        rf"(?:(?:{_TIMES} ?|(?={_POWER}))(?P<number>{_POWER}|{_WRITTEN_OUT}|10){_NUMBER_ENDS}"
        rf"|(?:in |в |у )?(?P<word>{'|'.join(_exponents())})\b\.?(?: of)?)"
        r"[ ,·⋅∙•×*]*",
        re.IGNORECASE,
    )


@cache
def _anywhere() -> re.Pattern[str]:
    # After a digit it is part of a number or a size: 2×10⁶ cycles, 40 x 1000.
    return re.compile(
        rf"(?<![0-9])(?<![0-9] ){_TIMES} ?(?:{_POWER}|{_WRITTEN_OUT}){_NUMBER_ENDS}"
        rf"|(?:[,(\[] ?|\b(?:in|в|у) )(?:{'|'.join(_exponents())})\b",
        re.IGNORECASE,
    )


def split_multiplier(unit: str) -> tuple[int, str]:
    """Return the power of ten that leads a unit, and the rest: `×10³ N` gives 3 and `N`."""
    plain = plain_spelling(unit[:MAX_NAME_LENGTH])
    plain = re.sub(r"^\[(.*)\]$|^\(([^()]*)\)", r"\1\2", plain)
    match = _leading().match(plain)
    if not match:
        return 0, unit
    rest = plain[match.end() :]
    if match["word"]:
        return _exponents()[match["word"].lower()], rest
    number, _ = split_number(match["number"])
    return round(math.log10(float(number))), rest


def with_multiplier(exponent: int, unit: str) -> str:
    """Return the unit that `split_multiplier` splits into these two."""
    return f"×10^{exponent} {unit}".strip() if exponent else unit


def has_multiplier(text: str) -> bool:
    """Return whether a multiplier stands anywhere in a heading, a name or a remark."""
    return bool(_anywhere().search(plain_spelling(text[:MAX_NAME_LENGTH])))


def read_multiplier(cell: Cell) -> int:
    """Return the power of ten in a cell of the column “Multiplier”; 0 for an empty cell."""
    text = text_of(cell)
    if re.fullmatch(rf"[-–—−]*|{_TIMES}? ?1", text, re.IGNORECASE):
        return 0
    if isinstance(cell, float) and cell > 0:
        text = f"{cell:.12e}".replace(".000000000000", "")
    for spelling in (text, f"×{text}"):
        exponent, rest = split_multiplier(spelling)
        if not rest:
            return exponent
    raise input_error("workbook.not_a_multiplier", text=quoted(cell))


def multiplied(number: str, exponent: int) -> str:
    """Return a number in machine spelling times a power of ten: `0.9` and 3 give `0.9e3`."""
    if not exponent:
        return number
    digits, _, power = number.partition("e")
    return f"{digits}e{int(power or 0) + exponent}"
