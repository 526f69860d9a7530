"""Works out a spreadsheet's formula whose cells are replaced by numbers.

It knows only the operators and functions whose results are sure to be Excel's.
"""

import ast
import math
import operator
import statistics
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial

_MAX_LENGTH = 20_000


def _rounded(manner: str, number: float, digits: float) -> float:
    # Excel rounds the 15 digits that it shows, and a half away from zero.
    return float(Decimal(f"{number:.15g}").quantize(Decimal(1).scaleb(-int(digits)), manner))


def _power(base: float, exponent: float) -> float:
    if base == exponent == 0:
        raise ValueError
    return math.pow(base, exponent)


_OPERATORS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: _power,
    ast.UAdd: operator.pos,
    ast.USub: operator.neg,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "ROUND": partial(_rounded, ROUND_HALF_UP),
    "ROUNDUP": partial(_rounded, ROUND_UP),
    "ROUNDDOWN": partial(_rounded, ROUND_DOWN),
    "PI": lambda: math.pi,
    "ABS": abs,
    "SQRT": math.sqrt,
    "POWER": _power,
    "EXP": math.exp,
    "LN": lambda number: math.log(number),
    "LOG10": math.log10,
    "SIN": math.sin,
    "COS": math.cos,
    "TAN": math.tan,
    "ATAN": math.atan,
    "RADIANS": math.radians,
    "DEGREES": math.degrees,
}
_OF_RANGES: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "MIN": min,
    "MAX": max,
    "AVERAGE": statistics.fmean,
}


def work_out(text: str) -> float | None:
    """Return the result of a formula such as `ROUND(2^3/MAX([1,3]),1)`, or None if it is unknown.

    A range stands as the list of its numbers.
    """
    if len(text) > _MAX_LENGTH:
        return None
    try:
        result = _value(ast.parse(text.replace("^", "**").strip(), mode="eval").body)
    except (SyntaxError, ValueError, TypeError, ArithmeticError, RecursionError, MemoryError):
        return None
    return result if math.isfinite(result) else None


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.UnaryOp(ast.USub(), ast.BinOp(op=ast.Pow())):
            raise ValueError  # Excel reads -2^2 as (-2)^2
        case ast.BinOp(_, ast.Pow(), right) if _holds_power(right):
            raise ValueError  # and 2^3^2 from the left
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(operand))
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return _OPERATORS[type(sign)](_value(left), _value(right))
        case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
            return _FUNCTIONS[name](*map(_value, arguments))
        case ast.Call(ast.Name(name), arguments, []) if name in _OF_RANGES:
            numbers: list[float] = []
            for argument in arguments:
                members = argument.elts if isinstance(argument, ast.List) else [argument]
                numbers += map(_value, members)
            return _OF_RANGES[name](numbers)
    raise ValueError


def _holds_power(node: ast.expr) -> bool:
    return any(isinstance(each, ast.Pow) for each in ast.walk(node))
