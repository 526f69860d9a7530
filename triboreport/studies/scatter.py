"""Estimates the probability that each check fails when inputs scatter."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Scatter
from triboreport.record import studies as recorded
from triboreport.record.digits import digits_for, rounded, typed_digits
from triboreport.record.types import RecordData
from triboreport.studies.distributions import FACTORS
from triboreport.studies.evaluator import CheckEvaluator, case_evaluator
from triboreport.studies.sampling import Estimate, counted_together, probability
from triboreport.studies.varied_inputs import hard_bounds

_DRAWS = 100_000
"""From each input's own law, to count those outside its hard bounds."""
_TRIALS = 1000
"""Of all inputs together, to count those that the rules refuse."""
_MAX_NUMBERS = 4 * 10**9
"""Computed for one check, so that long tables get fewer samples, and wider bounds."""
_SEED = 1
_JUST_INSIDE = 1e-12


def add_failure_probabilities(
    record: RecordData, calculation: Calculation, cases: list[int]
) -> recorded.Scatter:
    """Add a probability to each assessed check of the record's cases, whose indexes are `cases`.

    Returns the record's `studies.scatter`, which lists the inputs that scatter.
    """
    inputs, refused = [], []
    for index, case in zip(cases, record["cases"], strict=True):
        scattered = _ScatteredCase(calculation, index)
        inputs.append(scattered.inputs())
        refused.append(scattered.count_refused())
        for check, outcome in case["checks"].items():
            if outcome["holds"] is not None:
                estimate = scattered.failure_probability(check, outcome["holds"])
                outcome["failure_probability"] = _record_estimate(estimate)
    scatter: recorded.Scatter = {"draws": _DRAWS, "cases": inputs}
    if any(refused):
        scatter["refused"] = {"trials": _TRIALS, "cases": refused}
    return scatter


@dataclass(frozen=True)
class _ScatteredCase:
    calculation: Calculation
    index: int

    @cached_property
    def evaluator(self) -> CheckEvaluator:
        return case_evaluator(self.calculation.book, self.calculation.inputs, self.index)

    @cached_property
    def laws(self) -> dict[str, Scatter]:
        laws = {}
        for name in self.evaluator.input_names():
            law = self.calculation.inputs.given[name].scatter
            if law:
                laws[name] = law
        return laws

    def inputs(self) -> dict[str, recorded.ScatteredInput]:
        normal = np.random.RandomState(_SEED).standard_normal(_DRAWS)
        inputs: dict[str, recorded.ScatteredInput] = {}
        for name, law in self.laws.items():
            is_inside = self.evaluator.book.quantities[name].within_bounds(self._draw(name, normal))
            variation = rounded(law.variation, typed_digits(law.variation))
            inputs[name] = {
                "law": law.law,
                "variation": {"value": law.variation, "shown": variation},
                "cell": law.cell,
                "outside": int((~is_inside).sum()),
            }
        return inputs

    def count_refused(self) -> int:
        if not self.laws:
            return 0
        random = np.random.RandomState(_SEED)
        varied = {}
        for name in self.laws:
            varied[name] = self._draw_within_bounds(name, random.standard_normal(_TRIALS))
        return int(self.evaluator.evaluate(varied).refused.any(axis=0).sum())

    def failure_probability(self, check: str, holds_at_means: bool) -> Estimate:
        evaluator = self.evaluator.for_checks([check])
        names = []
        for name in evaluator.input_names():
            if name in self.laws and self.laws[name].variation and evaluator.given[name].any():
                names.append(name)
        if not names:
            certain = float(not holds_at_means)
            return Estimate(certain, certain, certain, 0)
        if any(each.plan.row_plans for each in self.evaluator.plan.row_plans):
            return self._counted_together[check]

        def fails(points: Array) -> Array:
            return np.asarray(self._fail(evaluator, names, points)[0])

        return probability(fails, len(names), _SEED, _MAX_NUMBERS // evaluator.numbers_per_trial)

    @cached_property
    def _counted_together(self) -> dict[str, Estimate]:
        """Return each check's share of failures among the same samples.

        With rows within rows, a search for each check's rare failures would take hours.
        """
        fail = partial(self._fail, self.evaluator, list(self.laws))
        estimates = counted_together(fail, len(self.laws), _SEED)
        return dict(zip(self.evaluator.checks, estimates, strict=True))

    def _fail(self, evaluator: CheckEvaluator, names: list[str], points: Array) -> Array:
        """Return for each check whether it fails at each of these standard normal points."""
        varied = {}
        for name, normal in zip(names, points.T, strict=True):
            varied[name] = self._draw_within_bounds(name, normal)
        return np.asarray(~evaluator.evaluate(varied).holds)

    def _draw(self, name: str, normal: Array) -> Array:
        law = self.laws[name]
        with np.errstate(over="ignore"):
            return np.asarray(self.evaluator.given[name] * FACTORS[law.law](normal, law.variation))

    def _draw_within_bounds(self, name: str, normal: Array) -> Array:
        """Return draws, with those beyond a hard bound put on it.

        A negative size must not pass as a large one.
        """
        mean = self.evaluator.given[name]

        def just_inside(bound: float) -> float | Array:
            return bound if np.isinf(bound) else bound + (mean - bound) * _JUST_INSIDE

        low, high = map(just_inside, hard_bounds(self.evaluator.book.quantities[name]))
        return np.asarray(np.clip(self._draw(name, normal), low, high))


def _record_estimate(estimate: Estimate) -> recorded.FailureProbability:
    """To digits that the last bit of a library function cannot change."""

    def digits(number: float, least: int, side: str | None = None) -> str:
        return rounded(number, digits_for(number, least), side)

    value, low, high, samples = estimate
    return {
        "value": float(digits(value, 5)),
        "low": float(digits(low, 5, "down")),
        "high": float(digits(high, 5, "up")),
        "shown": digits(value, 3),
        "low_shown": digits(low, 3, "down"),
        "high_shown": digits(high, 3, "up"),
        "samples": samples,
    }
