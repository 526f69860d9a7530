"""Look-up tables in base units: finds the entries next to an argument, and interpolates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from triboreport.formula.numerics import NOISE, Array
from triboreport.formula.units import parse_unit


class Position(NamedTuple):
    """Where an argument lies on one axis. `low` and `high` are equal if one entry serves."""

    low: Array
    high: Array
    share: Array
    """How far it is from `low` to `high`; NaN where the table has no value for it."""
    is_outside: Array


@dataclass(frozen=True)
class LookupAxis:
    keys: Array
    """Rising numbers, or choices. For `band`, the edges of the bands."""
    between: str
    """`linear`, `log`, `band`, `up`, `down` or `choice`."""
    holds_ends: bool = False
    unit: str = ""
    """In which the rule file gives the keys."""

    def key_text(self, index: int) -> str:
        """Return a key in the rule file's unit; for a band, its edges with `..` between."""
        if self.between == "choice":
            return str(self.keys[index])
        edges = self.keys[index : index + 1 + (self.between == "band")]
        return "..".join(f"{edge:.12g}" for edge in parse_unit(self.unit).from_base(edges))

    def locate(self, argument: Array) -> Position:
        """Return the entries that serve each element of the argument."""
        if self.between == "choice":
            matches = argument[..., None] == self.keys
            index, is_outside = matches.argmax(axis=-1), ~matches.any(axis=-1)
            return Position(index, index, np.where(is_outside, np.nan, 0), is_outside)
        keys, last = self.keys, len(self.keys) - 1
        # A change of unit must not push an argument across a key.
        slack = NOISE * np.abs(keys)
        above = np.searchsorted(keys + slack, argument)
        below = np.searchsorted(keys - slack, argument, side="right") - 1
        is_under, is_over = below < 0, above > last
        low, high = np.clip(below, 0, last), np.clip(above, 0, last)
        is_outside = is_under | is_over
        share = np.zeros(argument.shape)
        if self.between == "band":
            low = high = np.maximum(high - 1, 0)
        elif self.between == "up":
            low, is_outside = high, is_over
        elif self.between == "down":
            high, is_outside = low, is_under
        else:
            scale = np.log if self.between == "log" else np.positive
            start, end = scale(keys[low]), scale(keys[high])
            share = np.where(low == high, 0, (scale(argument) - start) / (end - start))
        has_none = np.isnan(argument) | (is_outside & (not self.holds_ends))
        return Position(low, high, np.where(has_none, np.nan, share), is_outside)


@dataclass(frozen=True)
class LookupTable:
    axes: tuple[LookupAxis, ...]
    values: Array
    """One dimension for each axis; NaN for an entry that the table leaves empty."""
    is_logarithmic: bool = False
    unit: str = ""
    """In which the rule file gives the values."""

    def locate(self, arguments: Sequence[Array]) -> list[Position]:
        """Return the position of each argument on its axis."""
        return [axis.locate(each) for axis, each in zip(self.axes, arguments, strict=True)]

    def held(self) -> "LookupTable":
        """Return the table with its end values held beyond its keys."""
        return replace(self, axes=tuple(replace(axis, holds_ends=True) for axis in self.axes))

    def neighbours(self, positions: Sequence[Position]) -> list[tuple[int, ...]]:
        """Return the indexes of the entries next to one set of arguments."""
        indexes = [sorted({each.low.item(), each.high.item()}) for each in positions]
        return list(product(*indexes))

    @np.errstate(all="ignore")
    def value(self, arguments: Sequence[Array]) -> Array:
        """Return the interpolated value, or NaN where the table has none."""
        sides = []
        for position in self.locate(np.broadcast_arrays(*arguments)):
            sides.append([(position.low, 1 - position.share), (position.high, position.share)])
        total = np.array(float(self.is_logarithmic))
        for corner in product(*sides):
            entry = self.values[tuple(index for index, _ in corner)]
            weight = np.prod([share for _, share in corner], axis=0)
            if self.is_logarithmic:
                total = total * entry**weight + 0 * weight  # 1^NaN is 1
            else:
                total = total + entry * weight
        return total
