"""The limiting value of one input at which all checks hold, for each case."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from triboreport.common.errors import InputError, Problem
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.record import studies as data
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.schema import Quantity
from triboreport.studies.numbers import hard_bounds, printed
from triboreport.studies.rounding import Multiples, Preferred, Rounding
from triboreport.studies.trial import Trial, case_trial, group_trials
from triboreport.studies.windows import End, Window, common, find_windows

_SIDES: dict[int, Literal["up", "down"]] = {1: "up", -1: "down"}
_NOISE = 1e-13


@dataclass(frozen=True)
class Unknown:
    name: str
    rounding: Rounding | None = None


class _Answers(NamedTuple):
    """For all cases."""

    values: Array
    inwards: Array
    """0 where there is no limit."""
    unsolved: int


class _Choice(NamedTuple):
    outcome: Literal["limit", "rounded", "no_round_value", "everywhere", "nowhere"]
    value: float | None = None
    """None where there is no limit, so that the given value stays."""
    limit: End | None = None
    inwards: int = 0
    """1 where the checks hold above the limit, -1 where they hold below it."""


def _trial_value(quantity: Quantity) -> float:
    """Something to compute with where an input has neither a value nor a limit."""
    low, high = hard_bounds(quantity)
    if quantity.usual:
        low, high = (each * quantity.factor for each in quantity.usual)
    if math.isfinite(high - low):
        middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
        return max(low, min(high, float(f"{middle:.2g}")))
    return min(max(quantity.factor, 2 * low), high - abs(high) / 2 - 1e-9)


def _direction(book: Rulebook, name: str) -> int:
    """1 if the rules ask for the least value of an input, -1 for the greatest, 0 if they do not."""
    asking = (each for each in book.comparisons.values() if each.coupled == name)
    return next((1 if each.governs == "largest" else -1 for each in asking), 0)


@dataclass(frozen=True)
class Solver:
    book: Rulebook
    inputs: Inputs
    unknown: Unknown

    @cached_property
    def quantity(self) -> Quantity:
        return self.book.quantities[self.unknown.name]

    @property
    def unsolved(self) -> int:
        """How many cases have no value that works, or no round one."""
        return self._answers.unsolved

    @property
    def hardest(self) -> int | None:
        """The case with the highest least value, or else with the lowest greatest one."""
        values, inwards, _ = self._answers
        if not inwards.any():
            return None
        return int(
            np.where(inwards == inwards[inwards != 0].max(), inwards * values, -np.inf).argmax()
        )

    def start(self) -> Given:
        """The input before the search: as given, or else at a trial value."""
        values = np.where(np.isnan(self._own), _trial_value(self.quantity), self._own)
        return Given(values, lambda _: Origin("solved"))

    def solved(self) -> Given:
        """The input, at its limit in each case that has one."""
        values, inwards, _ = self._answers
        own = self.inputs.given.get(self.unknown.name)

        def origin(case: int) -> Origin:
            if own and not inwards[case] and not math.isnan(self._own[case]):
                return own.origin(case)
            return Origin("solved", round=_SIDES.get(inwards[case]))

        return Given(values, origin, own.scatter if own else None)

    def findings(self, cases: Iterable[int]) -> data.Solution:
        solution: data.Solution = {
            "quantity": self.unknown.name,
            "cases": [self._case(case) for case in cases],
            "unsolved": self.unsolved,
        }
        match self.unknown.rounding:
            case Preferred(series):
                solution["series"] = series
            case Multiples(step):
                solution["step"] = printed(self.quantity, step)
        return solution

    @cached_property
    def _own(self) -> Array:
        given = self.inputs.given.get(self.unknown.name)
        return np.broadcast_to(given.values if given else np.nan, self.inputs.count)

    @cached_property
    def _answers(self) -> _Answers:
        name, count = self.unknown.name, self.inputs.count
        groups = list(group_trials(self.book, self.inputs, [name]))
        if not any(name in trial.inputs() for _, trial in groups):
            raise InputError([Problem(groups[0][1].no_effect(name), "--for")])
        values = self.start().values
        inwards, unsolved = np.zeros(count, np.int8), 0
        for cases, trial in groups:
            for case, windows in zip(cases, self._windows(trial, len(cases)), strict=True):
                choice = self._choose(common(windows.values()), self._own[case])
                unsolved += choice.outcome in ("nowhere", "no_round_value")
                if choice.value is not None:
                    values[case], inwards[case] = choice.value, choice.inwards
        return _Answers(values, inwards, unsolved)

    def _windows(self, trial: Trial, count: int) -> Iterator[dict[str, list[Window]]]:
        return find_windows(trial, self.unknown.name, count) if trial.checks else iter([{}] * count)

    def _choose(self, windows: list[Window], own: float) -> _Choice:
        ends = [
            (end, inwards, window)
            for window in windows
            for end, inwards in ((window.low, 1), (window.high, -1))
            if end.check
        ]
        if not ends:
            return _Choice("everywhere" if windows else "nowhere")
        asked = _direction(self.book, self.unknown.name)
        near = 0 if math.isnan(own) else own

        def preference(option: tuple[End, int, Window]) -> tuple[float, ...]:
            (value, _), inwards, _ = option
            if inwards == asked:
                return 0, asked * value
            return 1, float(f"{abs(value - near):.9g}"), -value

        ends.sort(key=preference)
        first, side, _ = ends[0]
        if not (rounding := self.unknown.rounding):
            return _Choice("limit", first.value, first, side)
        for end, inwards, (low, high) in ends:
            value = rounding.beyond(end.value, inwards)
            slack = _NOISE * abs(value)
            fits = low.value - slack <= value <= high.value + slack
            if fits and self.quantity.within_bounds(np.array(value)):
                return _Choice("rounded", value, end, inwards)
        return _Choice("no_round_value", first.value, first, side)

    def _case(self, case: int) -> data.SolvedCase:
        name, own = self.unknown.name, self._own[case].item()
        trial = case_trial(self.book, self.inputs, case, [name])
        each_check = next(self._windows(trial, 1))
        windows = common(each_check.values())
        choice = self._choose(windows, own)
        found: data.SolvedCase = {
            "outcome": choice.outcome,
            "windows": list(map(self._window, windows)),
            "checks": {check: list(map(self._window, each)) for check, each in each_check.items()},
            "held": trial.held([name]),
        }
        if choice.limit:
            found["limit"] = self._limit(choice.limit, choice.inwards)
        if not math.isnan(own):
            found["given"] = printed(self.quantity, own)
        return found

    def _window(self, window: Window) -> data.Window:
        ends: data.Window = {}
        if window.low.check:
            ends["low"] = self._limit(window.low, 1)
        if window.high.check:
            ends["high"] = self._limit(window.high, -1)
        return ends

    def _limit(self, end: End, inwards: int) -> data.Limit:
        return {**printed(self.quantity, end.value, _SIDES[inwards]), "check": end.check}
