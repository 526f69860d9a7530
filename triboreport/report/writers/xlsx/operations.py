"""Excel's formulas for the operators, and for operations on ranges.

Excel has neither infinity nor "no value". The full forms take `HUGE` for the one and answer with
an error for the other. Their placeholders are those of `formula/functions.py`.
"""

from typing import NamedTuple

from triboreport.report.writers.xlsx.cells import BLANK, HUGE, NO_VALUE


def _finite(formula: str) -> str:
    """Return a formula of finite operands, which has no value where it overflows."""
    return f"IF(ABS({formula})<{{H}},{formula},NA())"


def _sum_in_full(sign: str) -> str:
    other = f"{sign}{{1}}".lstrip("+")
    return (
        f"IF(ABS({{0}})>={{H}},IF({{0}}=-({other}),NA(),{{0}}),"
        f"IF(ABS({{1}})>={{H}},{other},{{0}}{sign}{{1}}))"
    )


_SIGNED = "SIGN({0})*SIGN({1})*{H}"
_POWER_LIMIT = "IF((ABS({0})>1)=({1}>0),{H},0)"
_SIGNED_PRODUCT = '(-1)^COUNTIF({0},"<0")*{H}'

OPERATORS_IN_FULL = {
    "+": _sum_in_full("+"),
    "-": _sum_in_full("-"),
    "*": (
        f"IF(MAX(ABS({{0}}),ABS({{1}}))<{{H}},{_finite('{0}*{1}')},"
        f"IF(OR({{0}}=0,{{1}}=0),NA(),{_SIGNED}))"
    ),
    "/": (
        "IF(ABS({1})>={H},IF(ABS({0})>={H},NA(),0),IF({1}=0,IF({0}=0,NA(),SIGN({0})*{H}),"
        f"IF(ABS({{0}})>={{H}},{_SIGNED},{_finite('{0}/{1}')})))"
    ),
    "power": (
        f"IF(OR({{1}}=0,{{0}}=1),1,IF(ABS({{1}})>={{H}},IF({{0}}=-1,1,{_POWER_LIMIT}),"
        "IF(AND({0}<0,{0}>-{H},{1}<>INT({1})),NA(),IF(AND({0}<0,{1}-2*INT({1}/2)=1),-1,1)*"
        f"IF(OR({{0}}=0,ABS({{0}})>={{H}}),{_POWER_LIMIT},"
        f"IF({{1}}*LOG10(ABS({{0}}))<-300,0,{_finite('ABS({0})^{1}')})))))"
    ),
    "negate": "-{0}",
}


class RangeOperation(NamedTuple):
    """An operation on the range {0}, and perhaps a value {1}."""

    usual: str
    in_full: str = ""
    keeps_unit: bool = True


def _over_numbers(usual: str, in_full: str) -> RangeOperation:
    """Return an operation that skips blank cells, and has no value if another cell has none."""
    return RangeOperation(usual, f'IF(COUNTIF({{0}},"{NO_VALUE}")>0,NA(),{in_full})')


def _total(usual: str) -> RangeOperation:
    below = "MIN({0})<=-{H}"
    in_full = f"IF(MAX({{0}})>={{H}},IF({below},NA(),{{H}}),IF({below},-{{H}},{usual}))"
    return _over_numbers(usual, in_full)


RANGE_OPERATIONS = {
    "sum": _total("SUM({0})"),
    "mean": _total("AVERAGE({0})"),
    "product": _over_numbers(
        "PRODUCT({0})",
        "IF(COUNT({0})=0,1,IF(MAX(MAX({0}),-MIN({0}))<{H},"
        f"{_finite('PRODUCT({0})')},IF(COUNTIF({{0}},0)>0,NA(),{_SIGNED_PRODUCT})))",
    ),
    "largest": _over_numbers("MAX({0})", "IF(COUNT({0})=0,-{H},MAX({0}))"),
    "smallest": _over_numbers("MIN({0})", "IF(COUNT({0})=0,{H},MIN({0}))"),
    "item": RangeOperation("INDEX({0},{1})", "IF({1}<1,NA(),INDEX({0},{1}))"),
    "nth_smallest": RangeOperation("SMALL({0},{1})"),
    "position": RangeOperation("MATCH({1},{0},0)", keeps_unit=False),
    "count_below": RangeOperation(
        "SUMPRODUCT(--({0}<{1}))",
        "IF(ISNUMBER({1}),SUMPRODUCT(--({0}<{1})),NA())",
        keeps_unit=False,
    ),
    "is_blank": RangeOperation(
        f'IF(OR({{0}}="",{{0}}="{BLANK}"),1,0)', f'IF({{0}}="{BLANK}",1,0)', keeps_unit=False
    ),
}


def fill(template: str, operands: list[str], grid: str) -> str:
    """Return a template with its operands put in."""
    return template.format(*operands, all=",".join(operands), H=f"{HUGE:G}", grid=grid)
