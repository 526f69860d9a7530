"""The ranges of one input in which checks hold, found for many cases at once.

Each check is traced on its own over a grid of the input's whole range, so that a window between
two checks is found however narrow it is. Where a check's utilisation turns between grid points,
the turn is looked into as well.
"""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from typing import NamedTuple

import numpy as np

from triboreport.engine.compute import CheckResult
from triboreport.formula.numerics import Array
from triboreport.rulebook.schema import Quantity
from triboreport.studies.numbers import hard_bounds
from triboreport.studies.trial import Trial

_DECADES = 18
"""The search runs from 10^-18 to 10^18 of the input's unit."""
_POINTS_PER_DECADE = 16
_SECTIONS = np.linspace(0, 1, 17)
_NARROWINGS = 13
"""Each keeps one section of 16, or two, which ends at the last digits of a float."""
_CASES_AT_ONCE = 64
_FLAT = 1e-9
_NEIGHBOURS = np.array([[-1], [1]])


class End(NamedTuple):
    value: float
    """Infinite where the window runs on to the input's own bound."""
    check: str = ""


class Window(NamedTuple):
    low: End
    high: End


_EVERYWHERE = Window(End(-math.inf), End(math.inf))


def common(each_check: Iterable[list[Window]]) -> list[Window]:
    """Where all the checks hold."""

    def both(these: list[Window], those: list[Window]) -> list[Window]:
        overlaps = (Window(max(a.low, b.low), min(a.high, b.high)) for a in these for b in those)
        return [each for each in overlaps if each.low.value <= each.high.value]

    return reduce(both, each_check, [_EVERYWHERE])


def search_grid(quantity: Quantity) -> Array:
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


def find_windows(trial: Trial, name: str, count: int) -> Iterator[dict[str, list[Window]]]:
    """For each of the trial's cases, the rising windows of each check."""
    grid = search_grid(trial.graph.book.quantities[name])
    for start in range(0, count, _CASES_AT_ONCE):
        stop = min(start + _CASES_AT_ONCE, count)
        yield from _Search(trial.of_cases(slice(start, stop)), name, stop - start).windows(grid)


@dataclass(frozen=True)
class _Search:
    """Its arrays are indexed by check, case and point."""

    trial: Trial
    name: str
    count: int

    def windows(self, grid: Array) -> list[dict[str, list[Window]]]:
        checks, cases = self.trial.checks, np.arange(self.count)
        points = np.tile(grid, (self.count, 1))
        if self.name in self.trial.given:  # the answer must agree with the design as it stands
            own = np.broadcast_to(self.trial.given[self.name], self.count)
            points[cases, np.searchsorted(grid, own).clip(max=len(grid) - 1)] = own
        traced = self.evaluate_check(cases, points)
        points = np.tile(points, (len(checks), 1, 1))
        self.move_to_turns(points, traced)
        check, case, at = np.nonzero(traced.holds[..., :-1] != traced.holds[..., 1:])
        opens = traced.holds[check, case, at + 1]
        inside, outside = (check, case, at + opens), (check, case, at + ~opens)
        limits = self.limits(check, case, points[inside], points[outside])
        found = [
            {name: [_EVERYWHERE] * holds for name, holds in zip(checks, row, strict=True)}
            for row in traced.holds[..., 0].T.tolist()
        ]
        changes = (each.tolist() for each in (check, case, limits, opens))
        for which, index, limit, is_start in zip(*changes, strict=True):
            windows, end = found[index][checks[which]], End(limit, checks[which])
            if is_start:
                windows.append(Window(end, _EVERYWHERE.high))
            else:
                windows[-1] = Window(windows[-1].low, end)
        return found

    def evaluate_check(self, cases: Array, points: Array) -> CheckResult:
        """Every check, at a row of points for each of these cases."""
        trial = self.trial.of_cases(np.repeat(cases, points.shape[1]))
        judged = trial.evaluate_check({self.name: points.ravel()})
        shape = (-1, *points.shape)
        return CheckResult(judged.holds.reshape(shape), judged.utilisation.reshape(shape))

    def between(
        self, check: Array, case: Array, start: Array, stop: Array
    ) -> tuple[Array, CheckResult]:
        """For each bracket, points across it and its own check's judgement there."""
        points = start[:, None] + (stop - start)[:, None] * _SECTIONS
        points[:, -1] = stop
        judged, rows = self.evaluate_check(case, points), np.arange(len(check))
        return points, CheckResult(judged.holds[check, rows], judged.utilisation[check, rows])

    def move_to_turns(self, points: Array, traced: CheckResult) -> None:
        """Moves a point to the foot of each failing dip and the top of each holding hump."""
        utilisation = traced.utilisation
        before, here, after = utilisation[..., :-2], utilisation[..., 1:-1], utilisation[..., 2:]
        holds = traced.holds[..., 1:-1]
        dips = (here < before) & (here <= after) & ~holds
        humps = (here > before) & (here >= after) & holds
        check, case, at = np.nonzero(dips | humps)
        sides = utilisation[check, case, at + 1 + _NEIGHBOURS]
        is_real = (np.abs(sides - here[check, case, at]) > _FLAT).any(axis=0)
        check, case, at = check[is_real], case[is_real], at[is_real] + 1
        if not len(at):
            return
        sign, rows = np.where(traced.holds[check, case, at], -1, 1)[:, None], np.arange(len(at))
        start, stop = points[check, case, at - 1], points[check, case, at + 1]
        for _ in range(_NARROWINGS):
            tried, judged = self.between(check, case, start, stop)
            best = (sign * judged.utilisation).argmin(axis=1)
            start, stop = tried[rows, (best + _NEIGHBOURS).clip(0, len(_SECTIONS) - 1)]
        points[check, case, at] = tried[rows, best]
        traced.holds[check, case, at] = judged.holds[rows, best]

    def limits(self, check: Array, case: Array, inside: Array, outside: Array) -> Array:
        """The last value at which each check holds, on the way from inside to outside."""
        rows = np.arange(len(check))
        for _ in range(_NARROWINGS if len(check) else 0):
            tried, judged = self.between(check, case, inside, outside)
            # A limit must not lean on the noise that a check forgives.
            fails = ~judged.holds | (judged.utilisation > np.fmax(1, judged.utilisation[:, :1]))
            fails[:, 0], fails[:, -1] = False, True
            first = fails.argmax(axis=1)
            inside, outside = tried[rows, first - 1], tried[rows, first]
        return inside
