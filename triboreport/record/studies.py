"""The record's keys for what many runs of the engine found."""

from typing_extensions import TypedDict


class FailureProbability(TypedDict):
    """By sampling, with its bounds at 95 %."""

    value: float
    low: float
    high: float


class StudyOptions(TypedDict, total=False):
    """The studies that were asked for outside the workbook."""


class Studies(TypedDict, total=False):
    """The findings of each study that was made."""
