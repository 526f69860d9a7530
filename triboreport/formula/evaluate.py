"""A tree's value on arrays in base units.

A quantity is an array over cases, or of one element that serves them all; a table's column has
the shape (rows, cases). NaN means that no value exists, and infinity that the value has no bound.
"""

import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.numerics import Array
from triboreport.formula.tree import (
    Call,
    Chain,
    Comparison,
    Condition,
    Name,
    Negate,
    Node,
    Number,
    Pi,
    Power,
    Word,
)
from triboreport.formula.units import parse_unit

Values = Mapping[str, Array]

BOUND_SIGNS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
"""The kinds of hard bound, and the comparison that each stands for."""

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


def evaluate(node: Node | Condition, values: Values) -> Array:
    with np.errstate(all="ignore"):
        return np.atleast_1d(_value(node, values))


def base_value(number: Number) -> float:
    return float(number.text) * (parse_unit(number.unit).factor if number.unit else 1)


def _value(node: Node | Comparison | Condition, values: Values) -> Any:
    match node:
        case Name(name):
            return values[name]
        case Number():
            return np.float64(base_value(node))
        case Pi():
            return np.float64(np.pi)
        case Word(word):
            return np.str_(word)
        case Negate(operand):
            return 0.0 - _value(operand, values)  # never -0.0, whose inverse is negative
        case Chain(first, rest):
            result = _value(first, values)
            for sign, operand in rest:
                result = OPERATORS[sign](result, _value(operand, values))
            return result
        case Power(base, exponent):
            return _power(_value(base, values), _value(exponent, values))
        case Call(function, arguments):
            return FUNCTIONS[function].apply(*(_value(each, values) for each in arguments))
        case Comparison(left, sign, right):
            return OPERATORS[sign](_value(left, values), _value(right, values))
        case Condition(any_of):
            groups = ([_value(each, values) for each in group] for group in any_of)
            return reduce(operator.or_, (reduce(operator.and_, group) for group in groups))


def _power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    if np.size(exponent) == 1 and abs(exponent) > 0:  # nearly always
        return result
    # 1^x and x^0 are 1 even where x has no value, which would hide that it has none.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)
