"""Plain functions on arrays, for formulas, the engine and the studies.

SciPy is slow to import, so each imports it only when called.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
NOISE = 1e-12
"""A relative difference this small is floating-point noise, and fails no check."""
AGREEMENT = 1e-9
"""Two ways to one value agree if they differ by no more than this share."""
ROOT_INTERVALS = 128
"""The bounds of a root are scanned in so many parts, by the engine and in Excel alike."""
ROOT_LOGARITHMIC_FROM = 1000
"""Where one bound is so many times the other, the parts are in equal ratios."""
GAP_SLACK = 1e-9
"""A gap of a derived table that is longer than allowed by only this share is not divided."""
_NO_SCATTER = 1e9
"""A mean of so many deviations hides the scatter below the last digit."""


def scipy_special(name: str) -> Callable[..., Array]:
    """Return a function of scipy.special, which imports SciPy at its first call."""

    def call(*arguments: Array) -> Array:
        import scipy.special

        return np.asarray(getattr(scipy.special, name)(*arguments))

    return call


def normal_moment(mean: Array, deviation: Array, order: Array) -> Array:
    """Return the mean of max(X, 0)^order for a normal X."""
    gamma, kummer = scipy_special("gamma"), scipy_special("hyp1f1")
    # SciPy takes time and memory in step with the order, and beyond this one Γ overflows anyway.
    k = np.where(abs(order) <= 170, order, np.nan)
    z = np.clip(mean / deviation, -40, _NO_SCATTER)
    # Kummer's functions cancel each other below zero; the cylinder function overflows far above.
    even = gamma((k + 1) / 2) * kummer(-k / 2, 0.5, -(z**2) / 2)
    odd = np.sqrt(2) * z * gamma(k / 2 + 1) * kummer((1 - k) / 2, 1.5, -(z**2) / 2)
    above = 2 ** ((k - 1) / 2) * (even + odd)
    below = gamma(k + 1) * np.exp(-(z**2) / 4) * scipy_special("pbdv")(-k - 1, -np.minimum(z, 0))[0]
    scattered = deviation**k * np.where(z > 0, above, below) / np.sqrt(2 * np.pi)
    return np.where((z == _NO_SCATTER) | (deviation == 0), np.maximum(mean, 0) ** k, scattered)


def bisect(is_above: Callable[[Array], Array], low: Array, high: Array, halvings: int) -> Array:
    """Return where `is_above` turns true between two positive bounds, element by element.

    Halves the ratio of the bounds, and answers from the side where it is true.
    """
    for _ in range(halvings):
        middle = np.sqrt(low * high)
        above = is_above(middle)
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return high


def least_total(
    cost: Callable[[Array], Array],
    use: Callable[[Array], Array],
    budget: Array,
    low: Array,
    high: Array,
) -> Array:
    """Return the x of each row that makes Σ cost(x) least while Σ use(x) stays within the budget.

    By a Lagrange multiplier: at a price on use, every row finds its own best x, and the price
    rises until the budget is kept. NaN where no x within the bounds keeps it.
    """

    def best_at(price: Array) -> Array:
        def rises(x: Array) -> Array:
            around = np.stack([x * (1 - 1e-6), x * (1 + 1e-6)])  # both in one evaluation
            costs, uses, _ = np.broadcast_arrays(cost(around), use(around), around)
            return np.asarray(costs[1] - costs[0] + price * (uses[1] - uses[0]) > 0)

        return np.where(rises(low), low, bisect(rises, low, high, 40))  # a bound is met exactly

    def keeps_budget(price: Array) -> Array:
        return np.asarray(use(best_at(price)).sum(axis=0) <= budget)

    price = bisect(keeps_budget, np.array([1e-30]), np.array([1e30]), 44)
    return np.where(keeps_budget(price), best_at(price), np.nan)


def anywhere(mask: Array) -> bool:
    """Return `mask.any()`, which takes several times as long on the few numbers of one case."""
    return bool(np.count_nonzero(mask))


def everywhere(mask: Array) -> bool:
    """Return `mask.all()`, as `anywhere` does `mask.any()`."""
    return bool(np.count_nonzero(mask) == mask.size)


def spread(values: Array, shape: tuple[int, ...]) -> Array:
    """Return values repeated to a shape."""
    return values if values.shape == shape else np.broadcast_to(values, shape)


def broadcast(one: Array, other: Array) -> tuple[Array, Array]:
    """Return two arrays in their common shape."""
    shape = np.broadcast(one, other).shape
    return spread(one, shape), spread(other, shape)


def select_cases(values: Array, cases: Array | slice | None) -> Array:
    """Return some cases of an array that may hold one value for all."""
    return values if cases is None or values.shape[-1] == 1 else values[..., cases]


def in_any_row(mask: Array) -> Array:
    """Return for each case whether a mask of a column, or of a single value, is set at all."""
    return np.asarray(np.atleast_2d(mask).any(axis=0))


def repeat_cases(values: Array, times: int) -> Array:
    """Return all cases of an array so many times, unless it holds one value for all."""
    return values if 1 in (times, values.shape[-1]) else np.tile(values, times)


def blank_like(values: Array) -> Array:
    """Return what stands for no value among these: NaN, or the empty text among choices."""
    return np.array("" if values.dtype.kind == "U" else np.nan)


def is_empty(values: Array) -> Array:
    """Return where an array of numbers or choices has no value."""
    return np.asarray(values == "" if values.dtype.kind == "U" else np.isnan(values))
