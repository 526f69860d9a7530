"""Two things timed in turn, and the cases that they are timed on."""

import statistics
from dataclasses import dataclass

import numpy as np

# Each input's unit and range. Some of these designs fail, and some have no admissible value.
RANGES = {
    "bending_moment": ("N*m", 200, 600),
    "shaft_diameter": ("mm", 30, 50),
    "endurance_limit": ("MPa", 200, 400),
    "normal_force": ("N", 5000, 12000),
    "bearing_length": ("mm", 30, 60),
    "friction_coefficient": ("", 0.02, 0.1),
    "frictional_limit": ("MPa", 0.8, 1.5),
    "interaction": ("", 0.8, 1.3),
    "tribofatigue_safety_factor": ("", 1.2, 1.5),
}


def cases(count):
    """Every input differs from case to case."""
    random = np.random.default_rng(1)
    return {name: random.uniform(*span, count).round(4) for name, (_, *span) in RANGES.items()}


def in_turn(rounds, *timers):
    """The median seconds of each. Taking turns shares the machine's moods among them."""
    results = [[timer() for timer in timers] for _ in range(rounds)]
    return [statistics.median(each) for each in zip(*results, strict=True)]


@dataclass(frozen=True)
class Ratio:
    title: str
    ours: float
    reference: float
    unit: str
    most: float | None = None

    @property
    def is_missed(self):
        return self.most is not None and self.ours > self.most * self.reference

    def row(self):
        sides = [f"{_digits(each)} {self.unit}".strip() for each in (self.ours, self.reference)]
        most = "" if self.most is None else f"{self.most:g}" + " (missed)" * self.is_missed
        cells = [self.title, *sides, _digits(self.ours / self.reference), most]
        return f"| {' | '.join(cells)} |"


def _digits(number):
    return f"{float(f'{number:.3g}'):,.10g}"
