"""Each operation of the formula language in Excel's terms, as people write it and in full.

Excel has neither infinity nor "no value". The full forms take `HUGE` for the one and answer with
an error for the other, and so give what the engine gives at every edge.
"""

from dataclasses import dataclass

HUGE = "1E+300"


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


def _total(usual: str) -> Operation:
    below = "MIN({0})<=-{H}"
    return Operation(
        usual, f"IF(MAX({{0}})>={{H}},IF({below},NA(),{{H}}),IF({below},-{{H}},{usual}))"
    )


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
    "^": Operation(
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
    "exp": Operation("EXP({0})", "IF({0}>690,{H},IF({0}<-708,0,EXP({0})))"),
    "ln": _logarithm("LN({0})"),
    "lg": _logarithm("LOG10({0})"),
    "sin": _finite_only("SIN({0})"),
    "cos": _finite_only("COS({0})"),
    "tan": _finite_only("TAN({0})"),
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
    "sum": _total("SUM({0})"),
    "mean": _total("AVERAGE({0})"),
    "product": Operation(
        "PRODUCT({0})",
        f"IF(MAX(MAX({{0}}),-MIN({{0}}))<{{H}},IFERROR(PRODUCT({{0}}),{_SIGNED_PRODUCT}),"
        f"IF(COUNTIF({{0}},0)>0,NA(),{_SIGNED_PRODUCT}))",
    ),
    "largest": Operation("MAX({0})"),
    "smallest": Operation("MIN({0})"),
    "count": Operation("ROWS({0})"),
}


def fill(template: str, operands: list[str], grid: str) -> str:
    return template.format(*operands, all=",".join(operands), H=HUGE, grid=grid)
