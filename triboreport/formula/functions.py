"""The functions that a formula may call. An entry here is all that a new one needs."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from triboreport.formula.numerics import Array, normal_moment, scipy_special


@dataclass(frozen=True)
class Function:
    apply: Callable[..., Array]
    excel: str
    """As people write it in Excel, over the arguments {0}, {1} and {2}, or {all} of them."""
    excel_in_full: str = ""
    """A form that is also right where `excel` is not, as for an unbounded argument.

    {H} stands for infinity, and an error for no value. ROW({grid}) counts from 1 to 4500.
    """
    arguments: int | None = 1
    """How many it takes; None for one or more."""
    power: float | None = None
    """The result has the arguments' dimension to this power; None takes only pure numbers."""
    of_radians: bool = False
    gives_radians: bool = False
    sign: str = ""
    """Printed in place of its name, and written like a quantity's symbol."""
    fences: str = ""
    """Two characters that are printed round its argument, in place of its name."""


def _rounding(round_to: Callable[[Array], Array], excel: str, fences: str) -> Function:
    """Return a rounding to a whole number that noise does not tip: 0.3 / 0.1 is 3, not 2.99…."""

    def apply(values: Array) -> Array:
        nearest = np.rint(values)
        is_whole = abs(values - nearest) <= 1e-12 * abs(nearest)
        return np.asarray(np.where(is_whole, nearest, round_to(values)) + 0.0)

    in_full = "IF(ABS({0}-ROUND({0},0))<=1E-12*ABS(ROUND({0},0)),ROUND({0},0)," + excel + ")"
    return Function(apply, excel, in_full, fences=fences)


def _logarithm(apply: Callable[[Array], Array], excel: str) -> Function:
    return Function(apply, excel, "IF({0}=0,-{H},IF({0}>={H},{H}," + excel + "))")


def _of_angle(apply: Callable[[Array], Array], excel: str) -> Function:
    return Function(apply, excel, "IF(ABS({0})>={H},NA()," + excel + ")", of_radians=True)


def _hypot(*values: Array) -> Array:
    # np.hypot(inf, nan) is inf, which would hide that a value does not exist.
    return np.asarray(np.sqrt(reduce(np.add, map(np.square, values))))


# Series in both tails, where the logarithm of a rounded probability has no digits left.
_LN_PHI = (
    "IF({0}>4,-TAIL-TAIL^2/2-TAIL^3/3,IF({0}>-37,LN(NORMSDIST({0})),"
    "IF({0}<-1E+150,-{H},-({0}^2)/2-LN(-{0}*SQRT(2*PI()))-(1-2.5/{0}^2)/{0}^2)))"
).replace("TAIL", "NORMSDIST(-MIN(40,{0}))")
# The integral over ln x by the trapezoidal rule, which on so smooth a bell is exact to rounding.
_MOMENT = (
    "({1})^({2})/SQRT(2*PI())/100*SUMPRODUCT(EXP(({2}+1)*LOG_X-(EXP(LOG_X)-({0})/({1}))^2/2))"
).replace("LOG_X", "(ROW({grid})/100-40)")
# Far above zero that bell is too narrow for the grid, and the integral is over the deviate.
_NARROW_MOMENT = (
    "SUMPRODUCT(ABS({0}+{1}*DEVIATE)^{2}*EXP(-(DEVIATE^2)/2))/SQRT(2*PI())/100"
).replace("DEVIATE", "(ROW({grid})/100-22)")

FUNCTIONS = {
    "sqrt": Function(np.sqrt, "SQRT({0})", "IF({0}>={H},{H},SQRT({0}))", power=1 / 2),
    "cbrt": Function(
        np.cbrt, "POWER({0},1/3)", "IF(ABS({0})>={H},{0},SIGN({0})*ABS({0})^(1/3))", power=1 / 3
    ),
    "abs": Function(np.abs, "ABS({0})", power=1, fences="||"),
    "sign": Function(np.sign, "SIGN({0})", power=0),
    "min": Function(lambda *each: reduce(np.minimum, each), "MIN({all})", arguments=None, power=1),
    "max": Function(lambda *each: reduce(np.maximum, each), "MAX({all})", arguments=None, power=1),
    "hypot": Function(
        _hypot,
        "SQRT(SUMSQ({all}))",
        "IF(MAX(MAX({all}),-MIN({all}))>={H},{H},SQRT(SUMSQ({all})))",
        arguments=None,
        power=1,
    ),
    "floor": _rounding(np.floor, "INT({0})", "⌊⌋"),
    "ceil": _rounding(np.ceil, "(-INT(-({0})))", "⌈⌉"),
    "exp": Function(np.exp, "EXP({0})", "IF({0}>690,IF({0}<{H},NA(),{H}),IF({0}<-708,0,EXP({0})))"),
    "ln": _logarithm(np.log, "LN({0})"),
    "lg": _logarithm(np.log10, "LOG10({0})"),
    "sin": _of_angle(np.sin, "SIN({0})"),
    "cos": _of_angle(np.cos, "COS({0})"),
    "tan": _of_angle(np.tan, "TAN({0})"),
    "asin": Function(np.arcsin, "ASIN({0})", gives_radians=True),
    "acos": Function(np.arccos, "ACOS({0})", gives_radians=True),
    "atan": Function(np.arctan, "ATAN({0})", gives_radians=True),
    "atan2": Function(
        lambda y, x: np.arctan2(y + 0.0, x + 0.0),
        "ATAN2({1},{0})",
        "IF(OR(AND({0}=0,{1}=0),AND(ABS({0})<{H},{1}>={H})),0,ATAN2({1},{0}))",
        arguments=2,
        power=0,
        gives_radians=True,
    ),
    "sinh": Function(np.sinh, "SINH({0})", "IF(ABS({0})>690,IF(ABS({0})<{H},NA(),{0}),SINH({0}))"),
    "cosh": Function(np.cosh, "COSH({0})", "IF(ABS({0})>690,IF(ABS({0})<{H},NA(),{H}),COSH({0}))"),
    "tanh": Function(np.tanh, "TANH({0})", "TANH(MAX(-40,MIN(40,{0})))"),
    "Phi": Function(
        scipy_special("ndtr"), "NORMSDIST({0})", "NORMSDIST(MAX(-40,MIN(40,{0})))", sign="Φ"
    ),
    "Phi_inv": Function(
        scipy_special("ndtri"),
        "NORMSINV({0})",
        "IF({0}=0,-{H},IF({0}=1,{H},NORMSINV({0})))",
        sign="Φ^{-1}",
    ),
    "ln_Phi": Function(
        scipy_special("log_ndtr"), "LN(NORMSDIST({0}))", _LN_PHI, sign="ln\N{NO-BREAK SPACE}Φ"
    ),
    "Gamma": Function(
        scipy_special("gamma"),
        "_xlfn.GAMMA({0})",
        "IF(OR({0}=0,{0}>={H}),{H},IF({0}>167,NA(),_xlfn.GAMMA({0})))",
        sign="Γ",
    ),
    "beta_cdf": Function(
        scipy_special("betainc"),
        "BETADIST({2},{0},{1})",
        "IF(OR({2}<0,{2}>1),NA(),BETADIST({2},{0},{1}))",
        arguments=3,
    ),
    "normal_moment": Function(
        normal_moment,
        _MOMENT,
        "IF({1}=0,MAX({0},0)^{2},IF({0}/{1}>10," + _NARROW_MOMENT + "," + _MOMENT + "))",
        arguments=3,
    ),
}
