"""Makes the printed line of a value, with just the digits that let it recompute by hand."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from triboreport.formula.evaluate import Evaluator
from triboreport.formula.patterns import Pattern
from triboreport.formula.tree import Chain, Node, names_in, remembered, walk
from triboreport.record.digits import (
    MAX_DIGITS,
    USUAL_DIGITS,
    digits_for,
    last_place,
    rounded,
    typed_digits,
)
from triboreport.record.types import Line

MAX_NUMBERS = 10_000
"""A quantity whose lines, over all its rows, would hold more is printed without them."""
_MAX_NUMBERS_TUNED = 80
"""In a longer line all operands gain digits together, which is much quicker to find."""


class Operand(NamedTuple):
    """One number of a line, in the unit in which it is put in."""

    value: float
    is_given: bool = False
    side: str | None = None
    """The safe side to which it is rounded."""
    fewest_digits: int = USUAL_DIGITS
    name: str = ""
    """Operands of one name, as the rows of a column, gain digits together."""

    @property
    def digits(self) -> int:
        own = typed_digits(self.value) if self.is_given else digits_for(self.value)
        return max(own, self.fewest_digits)

    def text(self, extra: int = 0) -> str:
        """Return the number as printed, with so many more digits than usual."""
        return _text(self, extra)


@lru_cache(maxsize=2**14)
def _text(operand: Operand, extra: int) -> str:
    return rounded(operand.value, min(operand.digits + extra, MAX_DIGITS), operand.side)


class Substitution:
    """A pattern with an operand for each gap. Its caller silences NumPy's warnings."""

    def __init__(self, pattern: Pattern, operands: Sequence[Operand]) -> None:
        self.pattern, self.operands = pattern, operands

    def text(self) -> str:
        """Return the arithmetic with the usual digits."""
        return self.pattern.text([operand.text() for operand in self.operands])

    def exact(self, node: Node | None = None) -> float:
        """Return the value of the arithmetic, or of a part of it, with nothing rounded."""
        return _value(node or self.pattern.formula, [each.value for each in self.operands])

    def _numbers(self, extra: Mapping[str, int]) -> list[str]:
        return [_text(operand, extra.get(operand.name, 0)) for operand in self.operands]

    def _rounding_error(self, numbers: list[str], target: float) -> float:
        error = abs(_value(self.pattern.formula, numbers) - target)
        return math.inf if math.isnan(error) else error

    def line(self, result: Operand, allowed: float | None = None) -> Line | None:
        """Return the line, giving digits to the operand whose rounding does most harm.

        It recomputes to one unit of the result's last digit, or to within `allowed`. There is
        none where a calculator would stop at a division by zero, as in exp(−1/0).
        """
        printed, numbers = result.text(), self._numbers({})
        if self._divides_by_zero():
            return None
        if allowed is None:
            # Just short of one unit, lest another calculator's last bit tip it over.
            allowed = 0.999999 * last_place(result.value, result.digits)
        extra = {operand.name: 0 for operand in self.operands}
        harm: dict[str, float] = {}
        while self._rounding_error(numbers, float(printed)) > allowed:
            short = [name for name in extra if extra[name] + USUAL_DIGITS < MAX_DIGITS]
            if not short:
                break
            if len(self.operands) <= _MAX_NUMBERS_TUNED and len(short) > 1:
                for name in short:
                    if name not in harm:
                        alone = dict.fromkeys(extra, MAX_DIGITS) | {name: extra[name]}
                        harm[name] = self._rounding_error(self._numbers(alone), result.value)
                # Roundings may do harm only together, as under min; the shortest then goes first.
                short = [max(short, key=lambda name: (harm[name], -extra[name]))]
                del harm[short[0]]
            for name in short:
                extra[name] += 1
            numbers = self._numbers(extra)
        return {"arithmetic": self.pattern.text(numbers), "result": printed}

    def _divides_by_zero(self) -> bool:
        return any(not self.exact(each) for each in remembered(self.pattern.formula, _divisors))


def _divisors(formula: Node) -> list[Node]:
    """Those that can be zero although no number of the rules is."""
    divisors = []
    for node in walk(formula):
        for sign, operand in node.rest if isinstance(node, Chain) else ():
            if sign == "/" and names_in(operand):
                divisors.append(operand)
    return divisors


def _value(formula: Node, numbers: Sequence[float | str]) -> float:
    # NumPy's scalars are quicker than arrays of one, and like them do not raise errors.
    scope: Any = {str(index): np.float64(number) for index, number in enumerate(numbers)}
    return float(Evaluator(scope).value(formula))
