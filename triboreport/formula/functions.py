"""The functions that a formula may call, for the parser, the dimension check and evaluation."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from triboreport.formula.numerics import Array, normal_moment, scipy_special


@dataclass(frozen=True)
class Function:
    apply: Callable[..., Array]
    arguments: int | None = 1
    """How many it takes; None for one or more."""
    power: float | None = None
    """The result has the arguments' dimension to this power; None takes only pure numbers."""
    of_radians: bool = False
    gives_radians: bool = False


def _whole(round_to: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """Rounds to a whole number without being tipped by noise: 0.3 / 0.1 is 3, not 2.99…."""

    def apply(values: Array) -> Array:
        nearest = np.rint(values)
        is_whole = abs(values - nearest) <= 1e-12 * abs(nearest)
        return np.asarray(np.where(is_whole, nearest, round_to(values)) + 0.0)

    return apply


def _hypot(*values: Array) -> Array:
    # np.hypot(inf, nan) is inf, which would hide that a value does not exist.
    return np.asarray(np.sqrt(reduce(np.add, map(np.square, values))))


FUNCTIONS = {
    "sqrt": Function(np.sqrt, power=1 / 2),
    "cbrt": Function(np.cbrt, power=1 / 3),
    "abs": Function(np.abs, power=1),
    "sign": Function(np.sign, power=0),
    "min": Function(lambda *values: reduce(np.minimum, values), None, power=1),
    "max": Function(lambda *values: reduce(np.maximum, values), None, power=1),
    "hypot": Function(_hypot, None, power=1),
    "floor": Function(_whole(np.floor)),
    "ceil": Function(_whole(np.ceil)),
    "exp": Function(np.exp),
    "ln": Function(np.log),
    "lg": Function(np.log10),
    "sin": Function(np.sin, of_radians=True),
    "cos": Function(np.cos, of_radians=True),
    "tan": Function(np.tan, of_radians=True),
    "asin": Function(np.arcsin, gives_radians=True),
    "acos": Function(np.arccos, gives_radians=True),
    "atan": Function(np.arctan, gives_radians=True),
    "atan2": Function(lambda y, x: np.arctan2(y + 0.0, x + 0.0), 2, power=0, gives_radians=True),
    "sinh": Function(np.sinh),
    "cosh": Function(np.cosh),
    "tanh": Function(np.tanh),
    "Phi": Function(scipy_special("ndtr")),
    "Phi_inv": Function(scipy_special("ndtri")),
    "ln_Phi": Function(scipy_special("log_ndtr")),
    "Gamma": Function(scipy_special("gamma")),
    "beta_cdf": Function(scipy_special("betainc"), 3),
    "normal_moment": Function(normal_moment, 3),
}
