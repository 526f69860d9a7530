"""Rounds a limit to preferred numbers, or to the multiples of a step."""

import math
from dataclasses import dataclass

from triboreport.record.studies import Series
from triboreport.rulebook.schema import Quantity

_R40 = (
    *(100, 106, 112, 118, 125, 132, 140, 150, 160, 170, 180, 190, 200, 212, 224, 236, 250, 265),
    *(280, 300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560, 600, 630, 670, 710, 750),
    *(800, 850, 900, 950),
)
_SERIES: dict[Series, tuple[int, ...]] = {"R20": _R40[::2], "R40": _R40}
_NOISE = 1e-14
"""A limit this near a round value is that value."""


@dataclass(frozen=True)
class PreferredNumbers:
    series: Series
    unit: float
    """The unit that the series counts in, in base units."""

    def next_from(self, limit: float, direction: int) -> float:
        """Return the first round value from the limit on, upwards for 1 and downwards for -1."""
        if limit <= 0:
            return -self.next_from(-limit, -direction) if limit else 0.0
        decade = math.floor(math.log10(limit / self.unit))
        values = []
        for power in (decade - 1, decade, decade + 1):
            for digits in _SERIES[self.series]:
                values.append(float(f"{digits}e{power - 2}") * self.unit)
        return next(v for v in values[::direction] if direction * (v - limit) >= -_NOISE * limit)


@dataclass(frozen=True)
class Multiples:
    step: float

    def next_from(self, limit: float, direction: int) -> float:
        """Return the first multiple from the limit on, upwards for 1 and downwards for -1."""
        steps = direction * limit / self.step
        if not math.isfinite(steps):
            return limit
        return float(f"{direction * math.ceil(steps - _NOISE * abs(steps)) * self.step:.15g}")


Rounding = PreferredNumbers | Multiples


def step_quantity(quantity: Quantity) -> Quantity:
    """Return the quantity of a step of this one: a positive difference, free of its bounds."""
    fields = {key: getattr(quantity, key) for key in Quantity.model_fields}
    fields |= dict.fromkeys(quantity.bounds) | {"above": 0.0}
    if quantity.parsed_unit.offset:  # a step of temperature is a difference
        fields |= {"unit": f"delta_{quantity.unit}", "shown_in": f"delta_{quantity.print_unit}"}
    return Quantity.model_construct(**fields)
