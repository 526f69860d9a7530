"""The laws of scatter, by which `scatter` draws its samples.

Each turns a standard normal variable into a factor with the mean 1 and a given variation.
"""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from triboreport.formula.numerics import Array, bisect, scipy_special


def _normal(normal: Array, variation: float) -> Array:
    return 1 + variation * normal


def _lognormal(normal: Array, variation: float) -> Array:
    variance = math.log1p(variation**2)
    return np.asarray(np.exp(math.sqrt(variance) * normal - variance / 2))


def _uniform(normal: Array, variation: float) -> Array:
    return np.asarray(1 + math.sqrt(3) * variation * (2 * scipy_special("ndtr")(normal) - 1))


def _weibull(normal: Array, variation: float) -> Array:
    power = _weibull_power(variation)
    return np.asarray((-scipy_special("log_ndtr")(-normal)) ** power / math.gamma(1 + power))


@lru_cache(maxsize=256)
def _weibull_power(variation: float) -> float:
    """Return one over the shape of the two-parameter law that has this variation."""

    def is_wider(power: Array) -> Array:
        spread = scipy_special("gammaln")(1 + 2 * power) - 2 * scipy_special("gammaln")(1 + power)
        return np.asarray(spread > math.log1p(variation**2))

    return float(bisect(is_wider, np.array(1e-12), np.array(100.0), 60))


FACTORS: dict[str, Callable[[Array, float], Array]] = {
    "normal": _normal,
    "lognormal": _lognormal,
    "weibull": _weibull,
    "uniform": _uniform,
}
