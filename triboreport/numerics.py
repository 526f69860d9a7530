"""Plain functions on arrays. SciPy is slow to import, so each imports it only when called."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]


def special(name: str) -> Callable[..., Array]:
    """A function of scipy.special."""

    def call(*arguments: Array) -> Array:
        import scipy.special

        return np.asarray(getattr(scipy.special, name)(*arguments))

    return call


def normal_moment(mean: Array, deviation: Array, order: Array) -> Array:
    """The mean of max(X, 0)^order for a normal X, by the parabolic cylinder function."""
    z = mean / deviation
    cylinder = special("pbdv")(-order - 1, -z)[0]
    scale = deviation**order * special("gamma")(order + 1) / np.sqrt(2 * np.pi)
    return np.asarray(scale * np.exp(-(z**2) / 4) * cylinder)


def bisect(is_above: Callable[[Array], Array], low: Array, high: Array, halvings: int) -> Array:
    """Where `is_above` turns true between two positive bounds, element by element.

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
    """The x of each row that makes Σ cost(x) least while Σ use(x) stays within the budget.

    By a Lagrange multiplier: at a price on use, every row finds its own best x, and the price
    rises until the budget is kept. NaN where no x within the bounds keeps it.
    """

    def best_at(price: Array) -> Array:
        def rises(x: Array) -> Array:
            before, after = x * (1 - 1e-6), x * (1 + 1e-6)
            return np.asarray(cost(after) - cost(before) + price * (use(after) - use(before)) > 0)

        return bisect(rises, low, high, 40)

    def keeps_budget(price: Array) -> Array:
        return np.asarray(use(best_at(price)).sum(axis=0) <= budget)

    price = bisect(keeps_budget, np.array([1e-30]), np.array([1e30]), 44)
    return np.where(keeps_budget(price), best_at(price), np.nan)
