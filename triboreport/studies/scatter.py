"""The probability that each check fails when inputs scatter about their given values."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Scatter
from triboreport.record.digits import digits_for, rounded, typed_digits
from triboreport.record.studies import FailureProbability, ScatteredInput
from triboreport.studies.laws import FACTORS
from triboreport.studies.numbers import hard_bounds
from triboreport.studies.sampling import Estimate, probability
from triboreport.studies.trial import Trial, case_trial

DRAWS = 100_000
"""From each input's own law, to count those outside its hard bounds."""
_SEED = 1
_JUST_INSIDE = 1e-12


@dataclass(frozen=True)
class ScatteredCase:
    calculation: Calculation
    index: int

    @cached_property
    def trial(self) -> Trial:
        return case_trial(self.calculation.book, self.calculation.inputs, self.index)

    @cached_property
    def laws(self) -> dict[str, Scatter]:
        given = self.calculation.inputs.given
        return {name: law for name in self.trial.inputs() if (law := given[name].scatter)}

    def inputs(self) -> dict[str, ScatteredInput]:
        normal = np.random.RandomState(_SEED).standard_normal(DRAWS)
        quantities = self.calculation.book.quantities
        return {
            name: {
                "law": law.law,
                "variation": {
                    "value": law.variation,
                    "shown": rounded(law.variation, typed_digits(law.variation)),
                },
                "cell": law.cell,
                "outside": int((~quantities[name].within_bounds(self._draw(name, normal))).sum()),
            }
            for name, law in self.laws.items()
        }

    def failure_probability(self, check: str, holds: bool) -> FailureProbability:
        trial = self.trial.only([check])
        names = [
            name
            for name in trial.inputs()
            if name in self.laws and self.laws[name].variation and trial.given[name].any()
        ]

        def fails(points: Array) -> Array:
            varied = {name: self._within(name, points[:, at]) for at, name in enumerate(names)}
            return np.asarray(~trial.evaluate_check(varied).holds[0])

        if not names:
            certain = float(not holds)
            return _recorded(Estimate(certain, certain, certain, 0))
        return _recorded(probability(fails, len(names), _SEED))

    def _draw(self, name: str, normal: Array) -> Array:
        law = self.laws[name]
        with np.errstate(over="ignore"):
            return np.asarray(self.trial.given[name] * FACTORS[law.law](normal, law.variation))

    def _within(self, name: str, normal: Array) -> Array:
        """A draw beyond a hard bound is put on it: a negative size must not pass as a large one."""
        bounds = hard_bounds(self.calculation.book.quantities[name])
        mean = self.trial.given[name]
        low, high = (b if np.isinf(b) else b + (mean - b) * _JUST_INSIDE for b in bounds)
        return np.asarray(np.clip(self._draw(name, normal), low, high))


def _recorded(estimate: Estimate) -> FailureProbability:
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
