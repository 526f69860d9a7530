"""The record's keys for the studies: `studies` writes them; reports and audits read them."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from triboreport.record.drawings import Panel

Series = Literal["R20", "R40"]
SolveOutcome = Literal["limit", "rounded", "no_round_value", "everywhere", "nowhere"]


class SolveOptions(TypedDict):
    """As typed."""

    name: str
    series: NotRequired[Series]
    step: NotRequired[str]


class StudyOptions(TypedDict, total=False):
    """The studies that were asked for outside the workbook."""

    solve: SolveOptions
    sweeps: list[str]
    """As typed: `NAME=FROM:TO:POINTS`."""
    case: str
    """As typed: the case that sweeps and sensitivity are of, in place of the worst."""


class Printed(TypedDict):
    """A number, and the same as the report prints it."""

    value: float
    shown: str


class FailureProbability(TypedDict):
    """By sampling, with its bounds at 95 %."""

    value: float
    low: float
    high: float
    shown: str
    low_shown: str
    high_shown: str
    samples: int
    """0 where no scattered input bears on the check."""


class Limit(Printed):
    check: str
    """The check that fails beyond it."""
    refused: NotRequired[bool]
    """Beyond it the rules refuse the input, so that no check can be made."""


class Interval(TypedDict, total=False):
    """A range of an input in which checks hold. A missing end is the input's own bound."""

    low: Limit
    high: Limit


class SolvedCase(TypedDict):
    outcome: SolveOutcome
    windows: list[Interval]
    """Where all checks hold."""
    checks: dict[str, list[Interval]]
    """Where each one does."""
    limit: NotRequired[Limit]
    """The end of an interval that was taken."""
    given: NotRequired[Printed]
    """The value in the workbook."""
    held: list[str]
    """Quantities that would follow the input, but are given."""


class Solution(TypedDict):
    quantity: str
    series: NotRequired[Series]
    step: NotRequired[Printed]
    cases: list[SolvedCase]
    """One for each of the record's cases."""
    unsolved: int
    """Of all cases, those for which no value, or no round one, works."""


class CheckSummary(TypedDict):
    """All checks together."""

    holds: bool
    governing: str
    utilisation: float | None
    utilisation_shown: NotRequired[str]


class SweepPoint(CheckSummary):
    utilisations: dict[str, float | None]
    refused: NotRequired[bool]
    """The rules refuse these values, so that no check can be made."""


class SweepAxis(TypedDict):
    quantity: str
    values: list[Printed]


class Region(TypedDict):
    """The highest utilisation on a fine grid, in print units, by `y` and then by `x`."""

    x: list[float]
    y: list[float]
    utilisation: list[list[float]]


class Sweep(TypedDict):
    case: str
    axes: list[SweepAxis]
    points: list[list[SweepPoint]]
    """By the value of the first input, and then of the second if there is one."""
    count: int
    holding: int
    """Of the `count` points, those at which all checks hold."""
    held: list[str]
    panel: Panel
    region: NotRequired[Region]


class Influence(Printed):
    """By how many per cent the utilisation rises when the input rises by one."""

    quantity: str


class Sensitivity(TypedDict):
    case: str
    check: str
    inputs: list[Influence]
    """The strongest first."""
    positions: NotRequired[list[Influence]]
    """Inputs with an arbitrary zero: the rise in per cent for one of their `shown_in`."""
    abrupt: NotRequired[list[str]]
    """Inputs whose least change is refused by the rules, or makes the utilisation jump."""


class ScatteredInput(TypedDict):
    law: str
    variation: Printed
    cell: str | None
    outside: int
    """How many of `draws` fell outside its hard bounds."""


class RefusedSamples(TypedDict):
    trials: int
    cases: list[int]
    """For each of the record's cases, how many of `trials` samples the rules refuse."""


class Scatter(TypedDict):
    draws: int
    refused: NotRequired[RefusedSamples]
    """Absent where the rules refuse none."""
    cases: list[dict[str, ScatteredInput]]
    """One for each of the record's cases."""


class RankedMaterial(TypedDict):
    name: str
    cell: str | None
    source: str
    judged: NotRequired[CheckSummary]
    """In the worst case. Absent where the row cannot be assessed."""
    lacks: list[str]
    """Properties without which all checks, or some, are not assessed."""
    borrowed: list[str]
    """Properties that are the workbook's own, not the row's."""


class Ranking(TypedDict):
    rows: list[RankedMaterial]
    """The best first."""
    used: str | None
    """The row that the calculation uses; null for the workbook's own values."""


class Studies(TypedDict, total=False):
    """The results of each study that was made."""

    solve: Solution
    materials: Ranking
    sweep: Sweep
    sensitivity: Sensitivity
    scatter: Scatter
