"""Each operation in Excel's terms, both as people write it and in full.

Excel has neither infinity nor "no value". The full forms take `HUGE` for the one and answer with
an error for the other, and so give what the engine gives. `formulas.py` uses the usual forms,
and `working_sheet.py` the full ones.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from triboreport.report.writers.xlsx.cells import BLANK, HUGE, NO_VALUE, CellValue


@dataclass(frozen=True)
class Operation:
    """Templates over the operands {0}, {1} and {2}, or {all} of them; {H} is `HUGE`."""

    usual: str
    full: str = ""
    """The usual form, if that is right at the edges too."""


def _endless_sum(sign: str) -> str:
    other = f"{sign}{{1}}".lstrip("+")
    return (
        f"IF(ABS({{0}})>={{H}},IF({{0}}=-({other}),NA(),{{0}}),"
        f"IF(ABS({{1}})>={{H}},{other},{{0}}{sign}{{1}}))"
    )


def _finite_only(usual: str) -> Operation:
    return Operation(usual, f"IF(ABS({{0}})>={{H}},NA(),{usual})")


def _logarithm(usual: str) -> Operation:
    return Operation(usual, f"IF({{0}}=0,-{{H}},IF({{0}}>={{H}},{{H}},{usual}))")


def _whole_number(usual: str) -> Operation:
    """Returns a rounding that, as in the engine, noise does not tip: 0.3 / 0.1 is 3."""
    nearest = "ROUND({0},0)"
    return Operation(usual, f"IF(ABS({{0}}-{nearest})<=1E-12*ABS({nearest}),{nearest},{usual})")


_SIGNED = "SIGN({0})*SIGN({1})*{H}"
_POWER_LIMIT = "IF((ABS({0})>1)=({1}>0),{H},0)"
_SIGNED_PRODUCT = '(-1)^COUNTIF({0},"<0")*{H}'
_TAIL = "NORMSDIST(-MIN(40,{0}))"
# The integral over ln x by the trapezoidal rule, which on so smooth a bell is exact to rounding.
_LOG_X = "(ROW({grid})/100-40)"
_MOMENT = (
    f"({{1}})^({{2}})/SQRT(2*PI())/100*SUMPRODUCT(EXP(({{2}}+1)*{_LOG_X}"
    f"-(EXP({_LOG_X})-({{0}})/({{1}}))^2/2))"
)
# Far above zero that bell is too narrow for the grid, and the integral is over the deviate.
_DEVIATE = "(ROW({grid})/100-22)"
_NARROW_MOMENT = (
    f"SUMPRODUCT(ABS({{0}}+{{1}}*{_DEVIATE})^{{2}}*EXP(-({_DEVIATE}^2)/2))/SQRT(2*PI())/100"
)
GRID_ROWS = 4500
"""The height of {grid}, a range that serves only to count with."""

OPERATIONS = {
    "+": Operation("{0}+{1}", _endless_sum("+")),
    "-": Operation("{0}-{1}", _endless_sum("-")),
    "*": Operation(
        "{0}*{1}",
        f"IF(MAX(ABS({{0}}),ABS({{1}}))<{{H}},IFERROR({{0}}*{{1}},{_SIGNED}),"
        f"IF(OR({{0}}=0,{{1}}=0),NA(),{_SIGNED}))",
    ),
    "/": Operation(
        "{0}/{1}",
        "IF(ABS({1})>={H},IF(ABS({0})>={H},NA(),0),IF({1}=0,IF({0}=0,NA(),SIGN({0})*{H}),"
        f"IF(ABS({{0}})>={{H}},{_SIGNED},IFERROR({{0}}/{{1}},{_SIGNED}))))",
    ),
    "power": Operation(
        "{0}^{1}",
        f"IF(OR({{1}}=0,{{0}}=1),1,IF(ABS({{1}})>={{H}},IF({{0}}=-1,1,{_POWER_LIMIT}),"
        "IF(AND({0}<0,{0}>-{H},{1}<>INT({1})),NA(),IF(AND({0}<0,{1}-2*INT({1}/2)=1),-1,1)*"
        f"IF(OR({{0}}=0,ABS({{0}})>={{H}}),{_POWER_LIMIT},"
        f"IFERROR(ABS({{0}})^{{1}},{_POWER_LIMIT})))))",
    ),
    "negate": Operation("-{0}"),
    "sqrt": Operation("SQRT({0})", "IF({0}>={H},{H},SQRT({0}))"),
    "cbrt": Operation("POWER({0},1/3)", "IF(ABS({0})>={H},{0},SIGN({0})*ABS({0})^(1/3))"),
    "abs": Operation("ABS({0})"),
    "min": Operation("MIN({all})"),
    "max": Operation("MAX({all})"),
    "sign": Operation("SIGN({0})"),
    "hypot": Operation(
        "SQRT(SUMSQ({all}))", "IF(MAX(MAX({all}),-MIN({all}))>1E+150,{H},SQRT(SUMSQ({all})))"
    ),
    "floor": _whole_number("INT({0})"),
    "ceil": _whole_number("(-INT(-({0})))"),
    "exp": Operation("EXP({0})", "IF({0}>690,{H},IF({0}<-708,0,EXP({0})))"),
    "ln": _logarithm("LN({0})"),
    "lg": _logarithm("LOG10({0})"),
    "sin": _finite_only("SIN({0})"),
    "cos": _finite_only("COS({0})"),
    "tan": _finite_only("TAN({0})"),
    "asin": Operation("ASIN({0})"),
    "acos": Operation("ACOS({0})"),
    "atan": Operation("ATAN({0})"),
    "atan2": Operation(
        "ATAN2({1},{0})", "IF(OR(AND({0}=0,{1}=0),AND(ABS({0})<{H},{1}>={H})),0,ATAN2({1},{0}))"
    ),
    "sinh": Operation("SINH({0})", "IF(ABS({0})>690,SIGN({0})*{H},SINH({0}))"),
    "cosh": Operation("COSH({0})", "IF(ABS({0})>690,{H},COSH({0}))"),
    "tanh": Operation("TANH({0})", "TANH(MAX(-40,MIN(40,{0})))"),
    "Phi": Operation("NORMSDIST({0})", "NORMSDIST(MAX(-40,MIN(40,{0})))"),
    "Phi_inv": Operation("NORMSINV({0})", "IF({0}=0,-{H},IF({0}=1,{H},NORMSINV({0})))"),
    # Series in both tails, where the logarithm of a rounded probability has no digits left.
    "ln_Phi": Operation(
        "LN(NORMSDIST({0}))",
        f"IF({{0}}>4,-{_TAIL}-{_TAIL}^2/2-{_TAIL}^3/3,IF({{0}}>-37,LN(NORMSDIST({{0}})),"
        "IF({0}<-1E+150,-{H},-({0}^2)/2-LN(-{0}*SQRT(2*PI()))-(1-2.5/{0}^2)/{0}^2)))",
    ),
    "Gamma": Operation("_xlfn.GAMMA({0})", "IF(OR({0}=0,{0}>167),{H},_xlfn.GAMMA({0}))"),
    "beta_cdf": Operation(
        "BETADIST({2},{0},{1})", "IF(OR({2}<0,{2}>1),NA(),BETADIST({2},{0},{1}))"
    ),
    "normal_moment": Operation(
        _MOMENT, f"IF({{1}}=0,MAX({{0}},0)^{{2}},IF({{0}}/{{1}}>10,{_NARROW_MOMENT},{_MOMENT}))"
    ),
}


@dataclass(frozen=True)
class RangeOperation:
    """An operation on the range {0}, and perhaps a value {1}, that the language lacks."""

    usual: str
    full: str
    apply: Callable[..., CellValue]
    """Computes the value that is saved with the cell, from what the operands hold."""
    keeps_unit: bool = True


def _numbers(values: list[CellValue]) -> list[float]:
    numbers = []
    for value in values:
        if not isinstance(value, str):
            numbers.append(value * math.inf if abs(value) >= HUGE else value)
    return numbers


def _over_numbers(usual: str, full: str, apply: Callable[[Any], Any]) -> RangeOperation:
    """Returns an operation that skips blank cells, and has no value if another cell has none."""

    def result(values: list[CellValue]) -> CellValue:
        return NO_VALUE if NO_VALUE in values else float(apply(np.array(_numbers(values))))

    return RangeOperation(usual, f'IF(COUNTIF({{0}},"{NO_VALUE}")>0,NA(),{full})', result)


def _total(usual: str, apply: Callable[[Any], Any]) -> RangeOperation:
    below = "MIN({0})<=-{H}"
    full = f"IF(MAX({{0}})>={{H}},IF({below},NA(),{{H}}),IF({below},-{{H}},{usual}))"
    return _over_numbers(usual, full, apply)


def _item(values: list[CellValue] | list[float], position: CellValue) -> CellValue:
    if isinstance(position, str) or not 1 <= position <= len(values):
        return NO_VALUE
    return values[int(position) - 1]


def _count_below(values: list[CellValue], limit: CellValue) -> CellValue:
    if isinstance(limit, str):
        return NO_VALUE
    return float(sum(value < limit for value in _numbers(values)))


RANGE_OPERATIONS = {
    "sum": _total("SUM({0})", np.sum),
    "mean": _total("AVERAGE({0})", lambda numbers: numbers.sum() / np.float64(len(numbers))),
    "product": _over_numbers(
        "PRODUCT({0})",
        "IF(COUNT({0})=0,1,IF(MAX(MAX({0}),-MIN({0}))<{H},"
        f"IFERROR(PRODUCT({{0}}),{_SIGNED_PRODUCT}),IF(COUNTIF({{0}},0)>0,NA(),{_SIGNED_PRODUCT})))",
        np.prod,
    ),
    "largest": _over_numbers(
        "MAX({0})", "IF(COUNT({0})=0,-{H},MAX({0}))", lambda numbers: numbers.max(initial=-np.inf)
    ),
    "smallest": _over_numbers(
        "MIN({0})", "IF(COUNT({0})=0,{H},MIN({0}))", lambda numbers: numbers.min(initial=np.inf)
    ),
    "item": RangeOperation("INDEX({0},{1})", "IF({1}<1,NA(),INDEX({0},{1}))", _item),
    "nth_smallest": RangeOperation(
        "SMALL({0},{1})", "SMALL({0},{1})", lambda values, n: _item(sorted(_numbers(values)), n)
    ),
    "position": RangeOperation(
        "MATCH({1},{0},0)",
        "MATCH({1},{0},0)",
        lambda values, wanted: values.index(wanted) + 1.0 if wanted in values else NO_VALUE,
        keeps_unit=False,
    ),
    "count_below": RangeOperation(
        "SUMPRODUCT(--({0}<{1}))",
        "IF(ISNUMBER({1}),SUMPRODUCT(--({0}<{1})),NA())",
        _count_below,
        keeps_unit=False,
    ),
    "is_blank": RangeOperation(
        f'IF(OR({{0}}="",{{0}}="{BLANK}"),1,0)',
        f'IF({{0}}="{BLANK}",1,0)',
        lambda value: float(value == BLANK),
        keeps_unit=False,
    ),
}


def fill(template: str, operands: list[str], grid: str) -> str:
    """Returns a template with its operands put in."""
    return template.format(*operands, all=",".join(operands), H=f"{HUGE:G}", grid=grid)
