"""What a user gave, in base units, with the place of each value. The reader builds it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.files import File
from triboreport.common.wording import Text
from triboreport.formula.numerics import Array, in_any_row, is_empty, select_cases
from triboreport.formula.scope import TableRows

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
    case_rows: Mapping[str, Array] = field(default_factory=dict)
    """For a table whose rows differ by case: which rows each has, as rows by cases."""
    table_of: Mapping[str, str] = field(default_factory=dict)
    """With `case_rows`: the table of each column."""

    def rows_of(self, cases: Array | None) -> TableRows:
        """Return the rows of the tables in these cases, which are of one group."""
        first, kept = 0 if cases is None else int(cases[0]), {}
        for table, has_row in self.case_rows.items():
            if not has_row[:, first].all():
                kept[table] = np.flatnonzero(has_row[:, first]).tolist()
        return TableRows(self.row_names, kept)

    def values_of(self, cases: Array | None, names: Iterable[str]) -> dict[str, Array]:
        """Return what these cases of one group give, with only their own rows of each table."""
        kept, values = self.rows_of(cases).kept, {}
        for name in names:
            rows = kept.get(self.table_of.get(name, ""), slice(None))
            values[name] = select_cases(self.given[name].values, cases)[rows]
        return values

    def groups(self) -> Iterator[tuple[Array | None, frozenset[str]]]:
        """Yield the cases that have the same quantities and rows, with those; None for all."""
        gaps = {}
        for name, given in self.given.items():
            if given.values.ndim == 1 and (gap := given.absent()).any():
                gaps[name] = gap
            elif (has_row := self.case_rows.get(self.table_of.get(name, ""))) is not None:
                gaps[name] = ~in_any_row(has_row)
        always = frozenset(self.given) - set(gaps)
        if not gaps:
            yield None, always
            return
        marks = [np.broadcast_to(gap, self.count) for gap in gaps.values()]
        table = np.column_stack([*marks, *(has_row.T for has_row in self.case_rows.values())])
        packed = np.packbits(table, axis=1)
        patterns = packed.view(f"V{packed.shape[1]}").ravel()
        _, firsts, members = np.unique(patterns, return_index=True, return_inverse=True)
        for group in np.argsort(firsts):
            present = (
                name for name, gap in zip(gaps, table[firsts[group]], strict=False) if not gap
            )
            yield np.flatnonzero(members == group), always.union(present)
