"""The functions that a formula may call."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from triboreport.formula.numerics import Array, normal_moment, special


@dataclass(frozen=True)
class Function:
    apply: Callable[..., Array]
    arguments: int | None = 1
    """How many it takes; None for one or more."""
    power: float | None = None
    """The result has the arguments' dimension to this power; None takes only pure numbers."""
    over_rows: bool = False
    """It makes one value of a table's column."""
    of_radians: bool = False


FUNCTIONS = {
    "sqrt": Function(np.sqrt, power=1 / 2),
    "cbrt": Function(np.cbrt, power=1 / 3),
    "abs": Function(np.abs, power=1),
    "min": Function(lambda *values: reduce(np.minimum, values), None, power=1),
    "max": Function(lambda *values: reduce(np.maximum, values), None, power=1),
    "exp": Function(np.exp),
    "ln": Function(np.log),
    "lg": Function(np.log10),
    "sin": Function(np.sin, of_radians=True),
    "cos": Function(np.cos, of_radians=True),
    "tan": Function(np.tan, of_radians=True),
    "Phi": Function(special("ndtr")),
    "Phi_inv": Function(special("ndtri")),
    "ln_Phi": Function(special("log_ndtr")),
    "Gamma": Function(special("gamma")),
    "beta_cdf": Function(special("betainc"), 3),
    "normal_moment": Function(normal_moment, 3),
    "sum": Function(lambda rows: rows.sum(axis=0), power=1, over_rows=True),
    "product": Function(lambda rows: rows.prod(axis=0), over_rows=True),
    "mean": Function(lambda rows: rows.mean(axis=0), power=1, over_rows=True),
    "largest": Function(lambda rows: rows.max(axis=0), power=1, over_rows=True),
    "smallest": Function(lambda rows: rows.min(axis=0), power=1, over_rows=True),
    "count": Function(lambda rows: np.array([float(len(rows))]), power=0, over_rows=True),
}
