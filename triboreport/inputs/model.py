"""What a user gave, in base units, with the place of each value. The reader builds it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.common.wording import Text
from triboreport.formula.numerics import Array, is_empty

TITLE_FIELDS = (
    *("organisation", "project", "title", "document_number", "revision", "date"),
    *("prepared_by", "checked_by", "approved_by", "task"),
)
LAWS = ("normal", "lognormal", "weibull", "uniform")


@dataclass(frozen=True)
class Origin:
    """Where one value came from, and how it was typed there."""

    kind: Literal["cell", "set", "argument", "solved", "catalogue"] = "cell"
    cell: str | None = None
    typed: str = ""
    """The number as typed, without its unit."""
    typed_unit: str = ""
    source: str = ""
    note: str = ""
    inherited: bool = False
    """The case's own cell is empty, so `cell` is the first case's."""
    hidden: bool = False
    material: str = ""
    """The row of the table of materials that `cell` is in."""
    catalogue: str = ""
    """The catalogue of the rules that `material` is a row of."""
    round: Literal["up", "down"] | None = None
    """The safe side to which a solved value is printed."""


@dataclass(frozen=True)
class Scatter:
    law: str
    """One of `LAWS`, with the given value as its mean."""
    variation: float
    cell: str | None = None


@dataclass(frozen=True)
class Given:
    values: Array
    """One per case, or one for all; NaN, or "" for a choice, where a case does not give it.

    A table's column has the shape (rows, 1), and the same marks for an empty cell.
    """
    origin: Callable[[int], Origin]
    """By case, or by row for a column. Also names the empty cell of a case that gives nothing."""
    scatter: Scatter | None = None

    def absent(self) -> Array:
        """Return where it has no value."""
        return self._absent

    @cached_property
    def _absent(self) -> Array:
        return is_empty(self.values)


@dataclass(frozen=True)
class Material:
    name: str
    given: Mapping[str, Given]
    """Its properties, one value each."""
    cell: str | None = None
    source: str = ""


@dataclass(frozen=True)
class Sweep:
    """A range for one input, in base units."""

    name: str
    start: float
    stop: float
    points: int | None = None


@dataclass(frozen=True)
class Inputs:
    methods: tuple[str, ...]
    given: Mapping[str, Given]
    count: int = 1
    case_name: Callable[[int], str] = lambda index: str(index + 1)
    row_names: Mapping[str, list[str]] = field(default_factory=dict)
    """The names of each table's rows; empty texts where they have none."""
    empty_cells: Mapping[str, str] = field(default_factory=dict)
    """The cell for each quantity that is listed with no value at all."""
    materials: tuple[Material, ...] = ()
    sweeps: tuple[Sweep, ...] = ()
    title: Mapping[str, str] = field(default_factory=dict)
    """Those of `TITLE_FIELDS` that are filled in."""
    language: str | None = None
    style: str | None = None
    warnings: tuple[Problem, ...] = ()
    file: File | None = None
    row_cells: Mapping[str, list[str]] = field(default_factory=dict)
    """The first cell of each row of a table, to ask for a value whose column is missing."""
    units: str = "si"
    """The system of units that results are printed in."""
    translations: tuple[Text, ...] = ()
    """The user's own texts, such as names of cases, in other languages."""

    def groups(self) -> Iterator[tuple[Array | None, frozenset[str]]]:
        """Yield the cases that give the same quantities, and those. None means all cases."""
        gaps = {}
        for name, given in self.given.items():
            if given.values.ndim == 1 and (gap := given.absent()).any():
                gaps[name] = gap
        always = frozenset(self.given) - set(gaps)
        if not gaps:
            yield None, always
            return
        table = np.column_stack([np.broadcast_to(gap, self.count) for gap in gaps.values()])
        packed = np.packbits(table, axis=1)
        patterns = packed.view(f"V{packed.shape[1]}").ravel()
        _, firsts, members = np.unique(patterns, return_index=True, return_inverse=True)
        for group in np.argsort(firsts):
            present = (
                name for name, gap in zip(gaps, table[firsts[group]], strict=True) if not gap
            )
            yield np.flatnonzero(members == group), always.union(present)
