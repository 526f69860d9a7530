"""Makes the printed line of a value, with just the digits that let it recompute by hand."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from triboreport.formula.evaluate import Evaluator
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Chain, Name, Node, map_children, signed_number, walk
from triboreport.formula.unparse import unparse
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
    """Plain arithmetic whose names stand for operands. Its caller silences NumPy's warnings."""

    def __init__(self, formula: Node, operands: Mapping[str, Operand]) -> None:
        self.formula, self.operands = formula, operands
        self._scope: Any = Scope()  # of NumPy's scalars, which are quicker than arrays of one
        self._evaluator = Evaluator(self._scope)

    def text(self, extra: Mapping[str, int]) -> str:
        """Return the formula with numbers for names, some with extra digits."""

        def with_numbers(node: Node) -> Node:
            if isinstance(node, Name):
                operand = self.operands[node.name]
                return signed_number(operand.text(extra.get(operand.name, 0)))
            return map_children(node, with_numbers)

        return unparse(with_numbers(self.formula))

    def exact(self, node: Node | None = None) -> float:
        """Return the value of the formula, or of a part of it, with nothing rounded."""
        self._scope.update({key: np.float64(each.value) for key, each in self.operands.items()})
        return float(self._evaluator.value(node or self.formula))

    def _miss(self, extra: Mapping[str, int], target: float) -> float:
        for key, operand in self.operands.items():
            self._scope[key] = np.float64(operand.text(extra[operand.name]))
        miss = abs(float(self._evaluator.value(self.formula)) - target)
        return math.inf if math.isnan(miss) else miss

    def line(self, result: Operand, allowed: float | None = None) -> Line:
        """Return the line, giving digits to the operand whose rounding does most harm.

        It recomputes to one unit of the result's last digit, or to within `allowed`.
        """
        printed = result.text()
        if allowed is None:
            # Just short of one unit, lest another calculator's last bit tip it over.
            allowed = 0.999999 * last_place(result.value, result.digits)
        extra = {operand.name: 0 for operand in self.operands.values()}
        in_full = dict.fromkeys(extra, MAX_DIGITS)
        harm: dict[str, float] = {}
        while self._miss(extra, float(printed)) > allowed:
            short = [name for name in extra if extra[name] + USUAL_DIGITS < MAX_DIGITS]
            if not short:
                break
            if len(self.operands) <= _MAX_NUMBERS_TUNED:
                for name in short:
                    if name not in harm:
                        harm[name] = self._miss(in_full | {name: extra[name]}, result.value)
                # Roundings may do harm only together, as under min; the shortest then goes first.
                short = [max(short, key=lambda name: (harm[name], -extra[name]))]
                del harm[short[0]]
            for name in short:
                extra[name] += 1
        return {"arithmetic": self.text(extra), "result": printed}

    def divides_by_zero(self) -> bool:
        """Return whether a calculator would stop, where the formula has a limit, as exp(−1/0)."""
        try:
            with np.errstate(divide="raise"):
                self.exact()
        except FloatingPointError:
            for node in walk(self.formula):
                for sign, divisor in node.rest if isinstance(node, Chain) else ():
                    if sign == "/" and not self.exact(divisor):
                        return True
        return False
