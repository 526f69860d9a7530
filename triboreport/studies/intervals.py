"""Finds the intervals of one input in which each check holds.

Each check is traced on its own over a grid of the input's whole range, so that an interval between
two checks is found however narrow it is. Where a check's utilisation has a minimum or a maximum
between grid points, that is looked into as well.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from triboreport.formula.numerics import Array
from triboreport.rulebook.schema import Quantity
from triboreport.studies.evaluator import CheckEvaluator, TrialResults
from triboreport.studies.varied_inputs import hard_bounds

_DECADES = 18
"""The search runs from 10^-18 to 10^18 of the input's unit."""
_POINTS_PER_DECADE = 16
_SUBDIVISIONS = np.linspace(0, 1, 17)
_REFINEMENTS = 13
"""Each keeps one part of 16, or two, which ends at the last digits of a float."""
_CASES_AT_ONCE = 64
_FLAT = 1e-9
"""A change of utilisation below this is noise, and makes no minimum or maximum."""
_NEIGHBOURS = np.array([[-1], [1]])


class Endpoint(NamedTuple):
    value: float
    """Infinite where the interval runs on to the input's hard bound."""
    check: str = ""
    """The check that fails beyond it."""
    refused: bool = False
    """Whether it fails only because the rules refuse the values beyond."""


class Interval(NamedTuple):
    low: Endpoint
    high: Endpoint


IntervalsByCheck = dict[str, list[Interval]]
"""In rising order for each check."""

_EVERYWHERE = Interval(Endpoint(-math.inf), Endpoint(math.inf))


def intersection(intervals_of_checks: Iterable[list[Interval]]) -> list[Interval]:
    """Return the intervals in which all the checks hold."""
    shared = [_EVERYWHERE]
    for intervals in intervals_of_checks:
        overlaps = []
        for one in shared:
            for other in intervals:
                overlap = Interval(max(one.low, other.low), min(one.high, other.high))
                if overlap.low.value <= overlap.high.value:
                    overlaps.append(overlap)
        shared = overlaps
    return shared


def find_intervals(evaluator: CheckEvaluator, name: str, count: int) -> Iterator[IntervalsByCheck]:
    """Yield where each assessed check holds, for each of the evaluator's `count` cases."""
    grid = _search_grid(evaluator.book.quantities[name])
    for start in range(0, count, _CASES_AT_ONCE):
        stop = min(start + _CASES_AT_ONCE, count)
        search = _Search(evaluator.for_cases(slice(start, stop)), name, stop - start)
        yield from search.intervals(grid)


def _search_grid(quantity: Quantity) -> Array:
    """Rising values within the hard bounds, which crowd towards each bound, or towards zero."""
    low, high = hard_bounds(quantity)
    powers = np.logspace(-_DECADES, _DECADES, 2 * _DECADES * _POINTS_PER_DECADE + 1)
    sizes = powers * quantity.factor
    if math.isfinite(high - low):
        share = powers / (1 + powers)
        points = np.r_[low, low + (high - low) * share, high]
    elif math.isfinite(low):
        points = np.r_[low, low + sizes]
    elif math.isfinite(high):
        points = np.r_[high - sizes, high]
    else:
        points = np.r_[-sizes, 0, sizes]
    return np.unique(points[quantity.within_bounds(points)])


@dataclass(frozen=True)
class _Search:
    """Searches several cases at once. Its arrays are indexed by check, case and point."""

    evaluator: CheckEvaluator
    name: str
    count: int

    def intervals(self, grid: Array) -> list[IntervalsByCheck]:
        checks, cases = self.evaluator.checks, np.arange(self.count)
        points = np.tile(grid, (self.count, 1))
        # The given value is tried too, since the answer must agree with the design as it stands.
        if self.name in self.evaluator.given:
            given = np.broadcast_to(self.evaluator.given[self.name], self.count)
            points[cases, np.searchsorted(grid, given).clip(max=len(grid) - 1)] = given
        on_grid = self.evaluate(cases, points)
        points = np.tile(points, (len(checks), 1, 1))
        self.move_points_to_extrema(points, on_grid)

        # Each check's first interval is open below if it holds at the first point.
        found = []
        for holds_at_first in on_grid.holds[..., 0].T.tolist():
            by_check: IntervalsByCheck = {}
            for name, holds in zip(checks, holds_at_first, strict=True):
                by_check[name] = [_EVERYWHERE] if holds else []
            found.append(by_check)

        # Each change between neighbouring points then starts an interval or ends one.
        check, case, index = np.nonzero(on_grid.holds[..., :-1] != on_grid.holds[..., 1:])
        starts = on_grid.holds[check, case, index + 1]
        inside, outside = points[check, case, index + starts], points[check, case, index + ~starts]
        limits, refused = self.refine_limits(check, case, inside, outside)
        for change, limit in enumerate(limits.tolist()):
            endpoint = Endpoint(limit, checks[check[change]], bool(refused[change]))
            intervals = found[case[change]][endpoint.check]
            if starts[change]:
                intervals.append(Interval(endpoint, _EVERYWHERE.high))
            else:
                intervals[-1] = Interval(intervals[-1].low, endpoint)
        for row, column in zip(*np.nonzero(~on_grid.is_assessed()), strict=True):
            del found[column][checks[row]]
        return found

    def evaluate(self, cases: Array, points: Array) -> TrialResults:
        """Evaluate every check, at a row of points for each of these cases."""
        # Checks often share a bracket, as where the rules begin to refuse the input.
        rows, places = np.unique(np.c_[cases, points], axis=0, return_inverse=True)
        cases, points = rows[:, 0].astype(int), rows[:, 1:]
        evaluator = self.evaluator.for_cases(np.repeat(cases, points.shape[1]))
        results = evaluator.evaluate({self.name: points.ravel()})
        by_point = [each.reshape(-1, *points.shape) for each in results]
        return TrialResults(*(each[:, places.ravel()] for each in by_point))

    def subdivide(
        self, check: Array, case: Array, start: Array, stop: Array
    ) -> tuple[Array, TrialResults]:
        """Return points across each bracket, and the results of its own check there."""
        points = start[:, None] + (stop - start)[:, None] * _SUBDIVISIONS
        points[:, -1] = stop
        results, brackets = self.evaluate(case, points), np.arange(len(check))
        return points, TrialResults(*(each[check, brackets] for each in results))

    def move_points_to_extrema(self, points: Array, on_grid: TrialResults) -> None:
        """Move a point to each minimum where a check fails, and each maximum where it holds."""
        utilisation = on_grid.utilisation
        before, here, after = utilisation[..., :-2], utilisation[..., 1:-1], utilisation[..., 2:]
        holds = on_grid.holds[..., 1:-1]
        minima = (here < before) & (here <= after) & ~holds
        maxima = (here > before) & (here >= after) & holds
        check, case, index = np.nonzero(minima | maxima)
        beside = utilisation[check, case, index + 1 + _NEIGHBOURS]
        is_real = (np.abs(beside - here[check, case, index]) > _FLAT).any(axis=0)
        check, case, index = check[is_real], case[is_real], index[is_real] + 1
        if not len(index):
            return
        sign = np.where(on_grid.holds[check, case, index], -1, 1)[:, None]
        brackets = np.arange(len(index))
        start, stop = points[check, case, index - 1], points[check, case, index + 1]
        for _ in range(_REFINEMENTS):
            tried, results = self.subdivide(check, case, start, stop)
            best = (sign * results.utilisation).argmin(axis=1)
            start, stop = tried[brackets, (best + _NEIGHBOURS).clip(0, len(_SUBDIVISIONS) - 1)]
        points[check, case, index] = tried[brackets, best]
        on_grid.holds[check, case, index] = results.holds[brackets, best]

    def refine_limits(
        self, check: Array, case: Array, inside: Array, outside: Array
    ) -> tuple[Array, Array]:
        """Return the last value at which each check holds, and whether the next one is refused."""
        if not len(check):
            return inside, np.zeros(0, bool)
        brackets = np.arange(len(check))
        for _ in range(_REFINEMENTS):
            tried, results = self.subdivide(check, case, inside, outside)
            # A limit must not rely on the noise that a check tolerates.
            is_over = results.utilisation > np.fmax(1, results.utilisation[:, :1])
            fails = ~results.holds | is_over
            fails[:, 0], fails[:, -1] = False, True
            first = fails.argmax(axis=1)
            inside, outside = tried[brackets, first - 1], tried[brackets, first]
        return inside, results.refused[brackets, first]
