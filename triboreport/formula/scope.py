"""The values that formulas are evaluated on. The engine fills a scope, step by step."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from triboreport.formula.lookups import LookupTable
from triboreport.formula.numerics import Array, repeat_cases, select_cases

Values = Mapping[str, Array]
_MASKS = ("real_rows", "filled", "blank", "missing", "search_counts")


@dataclass(frozen=True)
class TableRows:
    """Which rows of the typed tables a calculation has, and what they are called."""

    names: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Of all typed rows; an empty text where one has no name."""
    kept: Mapping[str, Sequence[int]] = field(default_factory=dict)
    """For each table that is cut down, the indexes of the typed rows that remain."""

    def typed_index(self, table: str, row: int) -> int:
        """Return where a row stands in the table as it was typed."""
        return self.kept[table][row] if table in self.kept else row

    def cut(self, kept: Mapping[str, Sequence[int]]) -> "TableRows":
        """Return the rows that remain if, of the present ones, only these are kept."""
        typed = dict(self.kept)
        for table, rows in kept.items():
            typed[table] = [self.typed_index(table, row) for row in rows]
        return TableRows(self.names, typed)


@dataclass(eq=False)
class Scope(dict[str, Array]):
    """Arrays in base units by name, and what formulas must know of their tables.

    A single value is an array over cases, or of one element that serves them all. A column has
    the shape (rows, cases). NaN means that no value exists, and infinity that it has no bound.
    """

    table_of: Mapping[str, str] = field(default_factory=dict)
    lookups: Mapping[str, LookupTable] = field(default_factory=dict)
    rows: TableRows = field(default_factory=TableRows)
    row_counts: dict[str, int] = field(default_factory=dict)
    """Of the tables that are given."""
    real_rows: dict[str, Array] = field(default_factory=dict)
    """By table, where some cases have fewer rows and are padded: which rows each case has."""
    filled: dict[str, Array] = field(default_factory=dict)
    """By quantity: where it was given."""
    blank: dict[str, Array] = field(default_factory=dict)
    """By quantity: where it is left empty, or is not needed."""
    missing: dict[str, Array] = field(default_factory=dict)
    """By quantity: where it is needed, but can be neither read nor computed."""
    search_counts: dict[str, Array] = field(default_factory=dict)
    """By quantity: how many roots a search found, or how many passes a repetition took."""

    def with_values(self, values: Values) -> "Scope":
        """Return a copy in which these values are added or replaced."""
        changed = replace(self)
        changed.update(self)
        changed.update(values)
        for key in _MASKS:
            setattr(changed, key, dict(getattr(self, key)))
        return changed

    def _mapped(self, change: Callable[[str, Array], Array]) -> "Scope":
        changed = self.with_values({})
        for arrays in (changed, *(getattr(changed, key) for key in _MASKS)):
            for name, values in arrays.items():
                arrays[name] = change(name, values)
        return changed

    def repeated(self, times: int) -> "Scope":
        """Return a copy in which all its cases stand so many times, one set after the other."""
        return self._mapped(lambda _, values: repeat_cases(values, times))

    def row_names(self, table: str) -> list[str]:
        """Return the name of each row of a table, or its number where it has none."""
        typed = self.rows.names.get(table) or [""] * self.row_count(table)
        names = []
        for row in self.rows.kept.get(table, range(len(typed))):
            names.append((typed[row] if row < len(typed) else "") or str(row + 1))
        return names

    def row_count(self, table: str) -> int:
        """Return how many rows the columns of a table have here."""
        if table in self.row_counts:
            return self.row_counts[table]
        for name, values in self.items():
            if values.ndim == 2 and self.table_of.get(name) == table:
                return len(values)
        return 0

    def with_rows(self, name: str, values: Array) -> Array:
        """Return a quantity's values; for a column that is the same in every row, with its rows."""
        table = self.table_of.get(name)
        if table and values.ndim == 1:
            return values[None].repeat(self.row_count(table) or 1, axis=0)
        return values

    def rows_of(self, table: str) -> Array:
        """Return which rows of a table each case has."""
        if table in self.real_rows:
            return self.real_rows[table]
        return np.ones((self.row_count(table), 1), bool)

    def of_case(self, case: int) -> "Scope":
        """Return one case as arrays of one, without the rows that only pad it."""
        one = slice(case, case + 1)
        counts = {}
        for table, is_real in self.real_rows.items():
            counts[table] = int(select_cases(is_real, one).sum())

        def sliced(name: str, values: Array) -> Array:
            if values.shape[-1] > 1:
                values = values[..., one]
            if counts and values.ndim == 2:
                values = values[: counts.get(self.table_of.get(name, ""))]
            return values

        scope = self._mapped(sliced)
        scope.real_rows = {}
        return scope

    def is_blank(self, name: str) -> Array:
        """Return where a quantity is left empty, is not needed, or only pads its table."""
        blank = self.blank.get(name, _NOWHERE)
        is_real = self.real_rows.get(self.table_of.get(name, ""))
        return blank if is_real is None else blank | ~is_real

    def is_given(self, name: str) -> Array:
        """Return where a quantity was given."""
        return self.filled.get(name, _NOWHERE)


_NOWHERE = np.zeros(1, bool)


def as_scope(values: Values) -> Scope:
    """Return the values as a scope; a plain mapping knows no tables."""
    if isinstance(values, Scope):
        return values
    scope = Scope()
    scope.update(values)
    return scope
