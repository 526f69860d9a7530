"""Finds the limiting value of one input at which all checks hold, for each case."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from triboreport.common.errors import InputError, Problem
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.record import studies as recorded
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.schema import Quantity
from triboreport.studies.evaluator import CheckEvaluator, case_evaluator, group_evaluators
from triboreport.studies.intervals import (
    Endpoint,
    Interval,
    IntervalsByCheck,
    find_intervals,
    intersection,
)
from triboreport.studies.recording import print_conversion, printed
from triboreport.studies.rounding import Multiples, PreferredNumbers, Rounding, step_quantity
from triboreport.studies.varied_inputs import given_input, hard_bounds

_SAFE_SIDES: dict[int, Literal["up", "down"]] = {1: "up", -1: "down"}
_NOISE = 1e-13


@dataclass(frozen=True)
class Unknown:
    """The input to solve for, and how to round the answer."""

    name: str
    rounding: Rounding | None = None


class _Limit(NamedTuple):
    endpoint: Endpoint
    direction: int
    """1 where the checks hold above it, -1 where they hold below it."""
    interval: Interval


class _Answer(NamedTuple):
    """For one case."""

    outcome: recorded.SolveOutcome
    value: float | None = None
    """None where there is no limit, so that the given value stays."""
    limit: _Limit | None = None


class _Answers(NamedTuple):
    """For all cases."""

    values: Array
    directions: Array
    """0 where there is no limit."""
    unsolved: int
    of_lone_case: IntervalsByCheck | None
    """Kept where there is one case, so that its record needs no second search."""


@dataclass(frozen=True)
class Solver:
    """Solves every case on first use, and keeps the answers."""

    book: Rulebook
    inputs: Inputs
    unknown: Unknown

    @cached_property
    def quantity(self) -> Quantity:
        return self.book.quantities[self.unknown.name]

    @property
    def unsolved(self) -> int:
        """Return how many cases have no value that works, or no round one."""
        return self._answers.unsolved

    @property
    def hardest_case(self) -> int | None:
        """Return the case with the highest least value, or else with the lowest greatest one."""
        values, directions, *_ = self._answers
        if not directions.any():
            return None
        direction = directions[directions != 0].max()
        return int(np.where(directions == direction, direction * values, -np.inf).argmax())

    def starting_input(self) -> Given:
        """Return the input before the search: as given, or else at an arbitrary value."""
        given = self._given_values
        values = np.where(np.isnan(given), _arbitrary_value(self.quantity), given)
        return Given(values, lambda _: Origin("solved"))

    def solved_input(self) -> Given:
        """Return the input, at its limit in each case that has one."""
        values, directions, *_ = self._answers
        given = self._given

        def origin(case: int) -> Origin:
            if given and not directions[case] and not math.isnan(self._given_values[case]):
                return given.origin(case)
            return Origin("solved", round=_SAFE_SIDES.get(directions[case]))

        return Given(values, origin, given.scatter if given else None)

    def to_record(self, cases: Iterable[int]) -> recorded.Solution:
        """Return the record's `studies.solve`, with the details of these cases."""
        solution: recorded.Solution = {
            "quantity": self.unknown.name,
            "cases": [self._record_case(case) for case in cases],
            "unsolved": self.unsolved,
        }
        match self.unknown.rounding:
            case PreferredNumbers(series):
                solution["series"] = series
            case Multiples(step):
                solution["step"] = printed(step_quantity(self.quantity), self.inputs.units, step)
        return solution

    @cached_property
    def _given(self) -> Given | None:
        return given_input(self.inputs, self.unknown.name)

    @cached_property
    def _given_values(self) -> Array:
        """Return the input's value in each case; NaN where the case gives none."""
        return np.broadcast_to(self._given.values if self._given else np.nan, self.inputs.count)

    @cached_property
    def _answers(self) -> _Answers:
        name = self.unknown.name
        groups = list(group_evaluators(self.book, self.inputs, [name]))
        if not any(name in evaluator.input_names() for _, evaluator in groups):
            raise InputError([Problem(groups[0][1].why_no_effect(name), "--for")])
        values = self.starting_input().values
        directions = np.zeros(self.inputs.count, np.int8)
        unsolved, of_lone_case = 0, None
        for cases, evaluator in groups:
            for case, by_check in zip(cases, self._search(evaluator, len(cases)), strict=True):
                answer = self._answer(intersection(by_check.values()), self._given_values[case])
                of_lone_case = by_check if self.inputs.count == 1 else None
                unsolved += answer.outcome in ("nowhere", "no_round_value")
                if answer.limit:
                    values[case], directions[case] = answer.value, answer.limit.direction
        return _Answers(values, directions, unsolved, of_lone_case)

    def _search(self, evaluator: CheckEvaluator, count: int) -> Iterator[IntervalsByCheck]:
        if not evaluator.checks:
            return iter([{}] * count)
        return find_intervals(evaluator, self.unknown.name, count)

    def _answer(self, intervals: list[Interval], given: float) -> _Answer:
        limits = self._limits_by_preference(intervals, given)
        if not limits:
            return _Answer("everywhere" if intervals else "nowhere")
        best, rounding = limits[0], self.unknown.rounding
        if not rounding:
            return _Answer("limit", best.endpoint.value, best)
        zero = print_conversion(self.quantity, self.inputs.units).offset  # as of °C
        for limit in limits:
            value = zero + rounding.next_from(limit.endpoint.value - zero, limit.direction)
            slack = _NOISE * abs(value)
            fits = limit.interval.low.value - slack <= value <= limit.interval.high.value + slack
            if fits and self.quantity.within_bounds(np.array(value)):
                return _Answer("rounded", value, limit)
        return _Answer("no_round_value", best.endpoint.value, best)

    def _limits_by_preference(self, intervals: list[Interval], given: float) -> list[_Limit]:
        """First those that the rules ask for, then those nearest to the given value or to zero.

        Where the rules begin to refuse values is a limit only for want of any other, and only if
        the given value does not do.
        """
        limits = []
        for interval in intervals:
            for endpoint, direction in ((interval.low, 1), (interval.high, -1)):
                if endpoint.check:
                    limits.append(_Limit(endpoint, direction, interval))
        set_by_checks = [limit for limit in limits if not limit.endpoint.refused]
        if set_by_checks or any(each.low.value <= given <= each.high.value for each in intervals):
            limits = set_by_checks
        wanted = _wanted_direction(self.book, self.unknown.name)
        near = 0 if math.isnan(given) else given

        def preference(limit: _Limit) -> tuple[float, ...]:
            value = limit.endpoint.value
            if limit.direction == wanted:
                return 0, wanted * value
            return 1, float(f"{abs(value - near):.9g}"), -value

        return sorted(limits, key=preference)

    def _record_case(self, case: int) -> recorded.SolvedCase:
        name, given = self.unknown.name, self._given_values[case].item()
        evaluator = case_evaluator(self.book, self.inputs, case, [name])
        by_check = self._answers.of_lone_case
        if by_check is None:
            (by_check,) = self._search(evaluator, 1)
        shared = intersection(by_check.values())
        answer = self._answer(shared, given)
        result: recorded.SolvedCase = {
            "outcome": answer.outcome,
            "windows": self._record_intervals(shared),
            "checks": {check: self._record_intervals(each) for check, each in by_check.items()},
            "held": evaluator.fixed_dependants([name]),
        }
        if answer.limit:
            result["limit"] = self._record_limit(answer.limit.endpoint, answer.limit.direction)
        if not math.isnan(given):
            result["given"] = printed(self.quantity, self.inputs.units, given)
        return result

    def _record_intervals(self, intervals: list[Interval]) -> list[recorded.Interval]:
        results = []
        for interval in intervals:
            result: recorded.Interval = {}
            if interval.low.check:
                result["low"] = self._record_limit(interval.low, 1)
            if interval.high.check:
                result["high"] = self._record_limit(interval.high, -1)
            results.append(result)
        return results

    def _record_limit(self, endpoint: Endpoint, direction: int) -> recorded.Limit:
        number = printed(self.quantity, self.inputs.units, endpoint.value, _SAFE_SIDES[direction])
        limit: recorded.Limit = {
            "value": number["value"],
            "shown": number["shown"],
            "check": endpoint.check,
        }
        if endpoint.refused:
            limit["refused"] = True
        return limit


def _arbitrary_value(quantity: Quantity) -> float:
    """Something to compute with where an input has neither a value nor a limit."""
    low, high = hard_bounds(quantity)
    if quantity.usual:
        low, high = map(quantity.parsed_unit.to_base, quantity.usual)
    if math.isfinite(high - low):
        middle = math.sqrt(low * high) if low > 0 else (low + high) / 2
        return max(low, min(high, float(f"{middle:.2g}")))
    return min(max(quantity.factor, 2 * low), high - abs(high) / 2 - 1e-9)


def _wanted_direction(book: Rulebook, name: str) -> int:
    """1 if the rules ask for the least value of an input, -1 for the greatest, 0 if they do not."""
    for comparison in book.comparisons.values():
        if comparison.coupled == name:
            return 1 if comparison.governs == "largest" else -1
    return 0
