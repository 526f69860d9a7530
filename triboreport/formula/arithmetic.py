"""Turns plain arithmetic into a function of its numbers. `patterns` does so once for each."""

import operator
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.functions import FUNCTIONS

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}

Calculator = Callable[[Sequence[Any]], Any]
"""Takes arrays or NumPy's scalars, one for each gap. Its caller silences NumPy's warnings."""


def calculator(node: tree.Node) -> Calculator:
    """Return the function that computes a pattern's formula, whose names are the gaps' numbers."""
    match node:
        case tree.Name(gap):
            return operator.itemgetter(int(gap))
        case tree.Number(text):
            return _constant(np.float64(text))
        case tree.Pi():
            return _constant(np.float64(np.pi))
        case tree.Chain(first, ((sign, second),)):
            return _call(OPERATORS[sign], [first, second])
        case tree.Chain(first, rest):
            return _chain(first, rest)
        case tree.Negate(operand):
            return _call(operator.sub, [tree.Number("0"), operand])  # -0.0 has a negative inverse
        case tree.Power(base, tree.Number(text) as exponent) if float(text):
            return _call(operator.pow, [base, exponent])
        case tree.Power(base, exponent):
            return _call(_power, [base, exponent])
        case tree.Call(function, arguments):
            return _call(FUNCTIONS[function].apply, arguments)
    raise AssertionError("a pattern holds only plain arithmetic")


def _constant(number: np.float64) -> Calculator:
    return lambda _: number


def _chain(first: tree.Node, rest: Sequence[tuple[str, tree.Node]]) -> Calculator:
    start = calculator(first)
    steps = [(OPERATORS[sign], calculator(operand)) for sign, operand in rest]

    def compute(numbers: Sequence[Any]) -> Any:
        result = start(numbers)
        for apply, operand in steps:
            result = apply(result, operand(numbers))
        return result

    return compute


def _call(function: Callable[..., Any], arguments: Sequence[tree.Node]) -> Calculator:
    match calculators := list(map(calculator, arguments)):
        case [only]:  # these two are quicker than the general call
            return lambda numbers: function(only(numbers))
        case [left, right]:
            return lambda numbers: function(left(numbers), right(numbers))
    return lambda numbers: function(*[each(numbers) for each in calculators])


def _power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    if exponent.size == 1 and abs(exponent) > 0:  # nearly always
        return result
    # 1^x and x^0 are 1 even where x has no value, which would hide that it has none.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)
