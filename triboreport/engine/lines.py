"""Makes the printed line of a value, with just the digits that let it recompute by hand."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.arithmetic import calculate, noticing_overflow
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


class Operand:
    """One number, in the unit in which it is printed. It is rounded once for all its lines."""

    def __init__(
        self,
        value: float,
        is_given: bool = False,
        side: str | None = None,
        fewest_digits: int = USUAL_DIGITS,
        name: str = "",
    ) -> None:
        # `side` is the safe side to which it is rounded. Operands of one `name`, as the rows of a
        # column, gain digits together.
        self.value, self.is_given, self.side, self.name = value, is_given, side, name
        self.digits = max(typed_digits(value) if is_given else digits_for(value), fewest_digits)
        self.usual_text = self.text(0) if math.isfinite(value) else ""
        # NumPy's scalars are quicker than arrays of one, and like them do not raise errors.
        self.usual_number = np.float64(float(self.usual_text or value))

    def text(self, extra: int) -> str:
        """Return the number as printed, with so many more digits than usual."""
        return rounded(self.value, min(self.digits + extra, MAX_DIGITS), self.side)


class Substitution:
    """Plain arithmetic, whose names are the places of its operands: "0", "1" and so on."""

    def __init__(self, formula: tree.Node, operands: Sequence[Operand]) -> None:
        self.formula, self.operands = formula, operands
        self.usual_texts = [operand.usual_text for operand in operands]

    def text(self) -> str:
        """Return the arithmetic with the usual digits."""
        return self._text(self.usual_texts)

    def _text(self, numbers: Sequence[str]) -> str:
        return unparse(with_operands(self.formula, list(map(tree.signed_number, numbers))))

    def exact(self) -> float:
        """Return the value of the arithmetic with nothing rounded."""
        return _value(self.formula, self._exact_numbers())

    def overflows(self) -> bool:
        """Return whether it has no value only because a number in it is too large to hold."""
        with np.errstate(all="ignore"):
            for node in tree.walk(self.formula):
                if isinstance(node, tree.Node) and math.isinf(_bare(node, self._exact_numbers())):
                    return math.isnan(_value(node, self._exact_numbers()))
        return False

    def _exact_numbers(self) -> list[np.float64]:
        return [np.float64(operand.value) for operand in self.operands]

    def _error(self, numbers: Sequence[np.float64], target: float) -> float:
        error = abs(_value(self.formula, numbers) - target)
        return math.inf if math.isnan(error) else error

    def line(self, result: Operand, allowed: float | None = None) -> Line | None:
        """Return the line, with operands that have the digits to recompute it.

        It recomputes to one unit of the result's last digit, or to within `allowed`. There is
        none where a calculator would stop at a division by zero, as in exp(−1/0).
        """
        if self._divides_by_zero():
            return None
        if allowed is None:
            # Just short of one unit, lest another calculator's last bit tip it over.
            allowed = 0.999999 * last_place(result.value, result.digits)
        texts, numbers = self.usual_texts, [operand.usual_number for operand in self.operands]
        if self._error(numbers, float(result.usual_number)) > allowed:
            texts = self._lengthened(numbers, result, allowed)
        return {"arithmetic": self._text(texts), "result": result.usual_text}

    def _lengthened(self, numbers: list[np.float64], result: Operand, allowed: float) -> list[str]:
        """Return the operands' texts, with digits added until the line recomputes."""
        texts = self.usual_texts.copy()
        extra = {operand.name: 0 for operand in self.operands}
        harm: dict[str, float] = {}
        while names := self._to_lengthen(extra, harm, numbers, result.value):
            for name in names:
                extra[name] += 1
            for at, operand in enumerate(self.operands):
                if operand.name in names:
                    texts[at] = operand.text(extra[operand.name])
                    numbers[at] = np.float64(texts[at])
            if self._error(numbers, float(result.usual_number)) <= allowed:
                break
        return texts

    def _to_lengthen(
        self, extra: dict[str, int], harm: dict[str, float], printed: list[np.float64], exact: float
    ) -> list[str]:
        """Return the operands that gain a digit next: usually the one whose rounding does most
        harm.

        `harm` keeps, from call to call, the error that each name's rounding causes alone.
        """
        short = [name for name in extra if extra[name] + USUAL_DIGITS < MAX_DIGITS]
        if len(self.operands) > _MAX_NUMBERS_TUNED or len(short) <= 1:
            return short
        exact_numbers = self._exact_numbers()
        for name in short:
            if name not in harm:
                numbers = exact_numbers.copy()
                for at, operand in enumerate(self.operands):
                    if operand.name == name:
                        numbers[at] = printed[at]
                harm[name] = self._error(numbers, exact)
        # Roundings may do harm only together, as under min; the shortest then goes first.
        worst = max(short, key=lambda name: (harm[name], -extra[name]))
        del harm[worst]
        return [worst]

    def _divides_by_zero(self) -> bool:
        numbers = self._exact_numbers()
        return not all(_value(each, numbers) for each in _hidden_divisors(self.formula, False))


def with_operands(formula: tree.Node, operands: Sequence[tree.Node]) -> tree.Node:
    """Return plain arithmetic with these nodes in the places of its operands."""
    if isinstance(formula, tree.Name):
        return operands[int(formula.name)]
    return tree.map_children(formula, lambda child: with_operands(child, operands))


def _bare(formula: tree.Node, numbers: Sequence[np.float64]) -> float:
    def value_of(node: tree.Node) -> Any:
        if isinstance(node, tree.Name):
            return numbers[int(node.name)]
        return np.float64(node.text) if isinstance(node, tree.Number) else calculate(node, value_of)

    return float(value_of(formula))


_value = noticing_overflow(_bare)


def _hidden_divisors(node: tree.Tree, is_hidden: bool) -> Iterator[tree.Node]:
    """Yield those in a function, a power or another divisor, which can turn ∞ into a number."""
    if not isinstance(node, tree.Chain):
        for child in tree.children(node):
            yield from _hidden_divisors(child, is_hidden or not isinstance(node, tree.Negate))
        return
    for sign, operand in (("*", node.first), *node.rest):
        if sign == "/" and is_hidden:
            yield operand
        yield from _hidden_divisors(operand, is_hidden or sign == "/")
