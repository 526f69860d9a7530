"""Rewrites the notation of drawings as plain numbers: `Ø35k6`, `12°30'`, `1 1/2"`."""

import math
import re
import unicodedata

from triboreport.common.errors import input_error
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.measures import measures_of, names_measure_of, refuse_other_measure
from triboreport.workbook.numerals import TOLERANCE_CLASS, plain_spelling
from triboreport.workbook.sheet import quoted

_MAX_LENGTH = 60
_DECIMAL = r"[0-9]+(?:[.,][0-9]+)?"
_MARK = re.compile(r"(?P<mark>[^\W\d_]{1,5}|[⌀∅]) ?=? ?(?P<rest>[0-9].*)")
_WITH_FIT = re.compile(
    rf"(?P<number>{_DECIMAL}) ?\(?{TOLERANCE_CLASS}(?:/{TOLERANCE_CLASS})?\)?(?P<unit> \D+)?"
)
_DEGREES_AND_MINUTES = re.compile(
    rf"""(?P<sign>[+-]?)(?P<degrees>[0-9]+)\ ?[°º˚]\ ?(?P<minutes>{_DECIMAL})\ ?['′’´]
         (?:\ ?(?P<seconds>{_DECIMAL})\ ?(?:["″”]|['′’]{{2}}))?""",
    re.VERBOSE,
)
_FRACTION = re.compile(
    r"(?P<sign>[+-]?)(?:(?P<whole>[0-9]+)[ -])?(?P<above>[0-9]{1,2})[/⁄](?P<below>[0-9]{1,2})"
    r"(?P<unit> ?[^\d/]+)?"
)


def without_notation(text: str, quantity: Quantity) -> tuple[str, bool]:
    """Return a text as a number with its unit, and whether it was a fraction.

    Raises `InputError` if its mark names another measure, as `R20` does for a diameter.
    """
    if len(text) > _MAX_LENGTH:
        return text, False
    spelt_out = re.sub("[¼-¾⅐-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    plain = plain_spelling(spelt_out)
    bare = _without_mark(plain, quantity)
    has_fits = any(own.has_fits for own, _ in measures_of(quantity))
    if has_fits and (match := _WITH_FIT.fullmatch(bare)):
        return match["number"] + (match["unit"] or ""), False
    if match := _DEGREES_AND_MINUTES.fullmatch(bare):
        minutes, seconds = (_number(match[part] or "0") for part in ("minutes", "seconds"))
        if minutes < 60 and seconds < 60:
            degrees = int(match["degrees"]) + minutes / 60 + seconds / 3600
            return f"{match['sign']}{degrees:.17e} °", False
    match = _FRACTION.fullmatch(bare)
    if match and 0 < int(match["above"]) < int(match["below"]):
        number = int(match["whole"] or 0) + int(match["above"]) / int(match["below"])
        return f"{match['sign']}{number:.17e} {match['unit'] or ''}", True
    return (text if bare == plain else bare), False


def refuse_fraction_unless_inches(text: str, factor: float) -> None:
    """Raise `InputError` for a fraction in another unit: `35/40` mm may be two sizes."""
    if not math.isclose(factor, 25.4):
        raise input_error("workbook.not_a_number", text=quoted(text))


def _without_mark(text: str, quantity: Quantity) -> str:
    match = _MARK.fullmatch(text)
    if not match:
        return text
    refuse_other_measure(match["mark"], quantity)
    return match["rest"] if names_measure_of(match["mark"], quantity) else text


def _number(text: str) -> float:
    return float(text.replace(",", "."))
