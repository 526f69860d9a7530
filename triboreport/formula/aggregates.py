"""The functions over the rows of a table. Rows are the first axis of their arrays."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from triboreport.formula.numerics import Array, blank_like, everywhere


@dataclass(frozen=True)
class AggregateFunction:
    apply: Callable[[Array, Array], Array]
    """Takes the values and, in the same shape, which of them count."""
    power: float | None = 1
    """The result has the operand's dimension to this power; None takes only pure numbers."""
    takes_choices: bool = False
    gives_row: bool = False
    """It gives the index of a row, which evaluation turns into the row's name."""

    def over(self, values: Array, counted: Array) -> Array:
        """Return its value over the rows that count; none where that overflows."""
        try:
            return self.apply(values, counted)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                result = self.apply(values, counted)
        is_overflow = np.isinf(result) & np.isfinite(values).all(axis=0, where=counted)
        return np.where(is_overflow, np.nan, result)


def _count(_: Array, counted: Array) -> Array:
    return np.asarray(counted.sum(axis=0), float)


def _sum(values: Array, counted: Array) -> Array:
    return np.asarray(np.add.reduce(values, axis=0, where=counted))


def _largest(values: Array, counted: Array) -> Array:
    return np.asarray(np.maximum.reduce(values, axis=0, where=counted, initial=-np.inf))


def _first(values: Array, counted: Array) -> Array:
    at = (counted.argmax(axis=0), *np.indices(values.shape[1:], sparse=True))
    found: Array = values[at]
    is_found = counted[at]
    return found if everywhere(is_found) else np.where(is_found, found, blank_like(values))


def _row_of_largest(values: Array, counted: Array) -> Array:
    """Return the first of equals; -1 where no row counts. A row with no value goes before all."""
    is_largest = counted & ((values == _largest(values, counted)) | np.isnan(values))
    return np.where(is_largest.any(axis=0), is_largest.argmax(axis=0), -1)


AGGREGATES = {
    "sum": AggregateFunction(_sum),
    "product": AggregateFunction(lambda rows, counted: rows.prod(axis=0, where=counted), None),
    "mean": AggregateFunction(lambda rows, counted: _sum(rows, counted) / _count(rows, counted)),
    "largest": AggregateFunction(_largest),
    "smallest": AggregateFunction(lambda rows, counted: 0.0 - _largest(-rows, counted)),
    "count": AggregateFunction(_count, 0, takes_choices=True),
    "first": AggregateFunction(_first, takes_choices=True),
    "last": AggregateFunction(
        lambda rows, counted: _first(rows[::-1], counted[::-1]), takes_choices=True
    ),
    "row_of_largest": AggregateFunction(_row_of_largest, gives_row=True),
    "row_of_smallest": AggregateFunction(
        lambda rows, counted: _row_of_largest(-rows, counted), gives_row=True
    ),
}
NEIGHBOURS = {"previous": -1, "next": 1}
"""How far away the row is that each reads."""
