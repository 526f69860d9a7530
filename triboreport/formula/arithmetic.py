"""Computes the plain arithmetic of a formula: numbers, signs, powers and functions."""

import operator
from collections.abc import Callable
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
PLAIN_ARITHMETIC = (tree.Chain, tree.Power, tree.Call, tree.Negate, tree.Pi)

noticing_overflow = np.errstate(all="ignore", over="raise")
"""Decorates whatever calls `calculate`: dividing by zero is allowed, and overflow is caught."""


def calculate(node: tree.Node, value_of: Callable[[Any], Any]) -> Any:
    """Return the value of a node of `PLAIN_ARITHMETIC`; `value_of` gives those below it."""
    if isinstance(node, tree.Chain):
        result = value_of(node.first)
        for sign, operand in node.rest:
            result = _applied(OPERATORS[sign], result, value_of(operand))
        return result
    if isinstance(node, tree.Power):
        return _applied(_power, value_of(node.base), value_of(node.exponent))
    if isinstance(node, tree.Call):
        return _applied(FUNCTIONS[node.function].apply, *map(value_of, node.arguments))
    if isinstance(node, tree.Negate):
        return np.float64(0) - value_of(node.operand)  # -0.0 has a negative inverse
    return np.float64(np.pi)


def _applied(function: Callable[..., Any], *arguments: Any) -> Any:
    """Return a function's value. Where it overflows it has none, lest that pass for unbounded."""
    try:
        return function(*arguments)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = function(*arguments)
    is_overflow = np.isinf(result)
    for argument in arguments:
        is_overflow = is_overflow & np.isfinite(argument)
    if function in (operator.truediv, _power):  # 1 / 0 and 0^-1 are unbounded
        is_overflow = is_overflow & (arguments[0] != 0) & (arguments[1] != 0)
    return np.where(is_overflow, np.nan, result)


def _power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    if exponent.size == 1 and abs(exponent) > 0:
        return result
    # 1^x and x^0 are 1 even where x has no value, which would hide that it has none.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)
