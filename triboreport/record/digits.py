"""Rounds numbers for print."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import cache

USUAL_DIGITS = 4
MAX_DIGITS = 17
_ROUNDINGS = {"up": ROUND_CEILING, "down": ROUND_FLOOR, None: ROUND_HALF_UP}
# Beyond these digits a computed value is floating-point noise, which must not tip a rounding.
_TRUSTED_DIGITS = 13
_TYPED_DIGITS = 10


def rounded(value: float, digits: int, side: str | None = None) -> str:
    """Return the value to so many significant digits; trailing zeros stay unless it is exact."""
    if value == 0:
        return "0"
    exact = Decimal(f"{value:.{_TRUSTED_DIGITS}g}" if digits < _TRUSTED_DIGITS else repr(value))
    number = _context(digits, side).plus(exact)
    if number == exact:
        number = number.normalize()
    return f"{number:f}" if -4 <= number.adjusted() < 7 else f"{number:e}".replace("e+", "e")


@cache
def _context(digits: int, side: str | None) -> Context:
    return Context(digits, _ROUNDINGS[side])


def digits_for(value: float, least: int = USUAL_DIGITS) -> int:
    """Return enough digits that a value near 1 shows how near: 0.9999997 is not 1.000."""
    gap = abs(value - 1)
    # Just below 1 stands a probability, whose last digits count; just above it stands only noise.
    if not (1e-12 if value > 1 else 1e-15) < gap < 10.0 ** (1 - least):
        return least
    return max(least, 1 - math.floor(math.log10(gap)) + (value > 1))


def typed_digits(value: float) -> int:
    """Return the digits of a given value, unless a change of unit has made them endless."""
    digits = len(Decimal(f"{value:.{_TRUSTED_DIGITS}g}").normalize().as_tuple().digits)
    return digits_for(value, max(USUAL_DIGITS, digits) if digits <= _TYPED_DIGITS else 6)


def shown(value: float, side: str | None = None, least: int = USUAL_DIGITS) -> str:
    """Return a value as it is usually printed."""
    return rounded(value, digits_for(value, least), side)


def last_place(value: float, digits: int) -> float:
    """Return one unit of the last of so many significant digits."""
    if not value:
        return 0.0
    return 10.0 ** (int(f"{value:.15e}".partition("e")[2]) - digits + 1)
