"""The values that formulas are evaluated on. The engine fills a scope, step by step."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from triboreport.formula.lookups import LookupTable
from triboreport.formula.numerics import Array, select_cases

Values = Mapping[str, Array]


@dataclass(eq=False)
class Scope(dict[str, Array]):
    """Arrays in base units by name, and what formulas must know of their tables.

    A single value is an array over cases, or of one element that serves them all. A column has
    the shape (rows, cases). NaN means that no value exists, and infinity that it has no bound.
    """

    table_of: Mapping[str, str] = field(default_factory=dict)
    lookups: Mapping[str, LookupTable] = field(default_factory=dict)
    typed_row_names: Mapping[str, Sequence[str]] = field(default_factory=dict)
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
    conditions: dict[tuple[str, str], tuple[list[Array | None], Array]] = field(
        default_factory=dict
    )
    """By text and rows: the arrays that a `where` last read, and where it held. Copies share it."""

    def with_values(self, values: Values) -> "Scope":
        """Return a copy in which these values are added or replaced."""
        changed = Scope(self.table_of, self.lookups, self.typed_row_names, self.row_counts)
        changed.update(self)
        changed.update(values)
        changed.filled, changed.blank = dict(self.filled), dict(self.blank)
        changed.missing, changed.search_counts = dict(self.missing), dict(self.search_counts)
        changed.real_rows, changed.conditions = dict(self.real_rows), self.conditions
        return changed

    def row_names(self, table: str) -> list[str]:
        """Return the name of each row of a table, or its number where it has none."""
        typed = self.typed_row_names.get(table) or [""] * self.row_count(table)
        return [name or str(number) for number, name in enumerate(typed, 1)]

    def row_count(self, table: str) -> int:
        """Return how many rows the columns of a table have here."""
        if table in self.row_counts:
            return self.row_counts[table]
        for name, values in self.items():
            if values.ndim == 2 and self.table_of.get(name) == table:
                return len(values)
        return 0

    def rows_of(self, table: str) -> Array:
        """Return which rows of a table each case has."""
        if table in self.real_rows:
            return self.real_rows[table]
        return all_rows(self.row_count(table))

    def of_case(self, case: int) -> "Scope":
        """Return one case as arrays of one, without the rows that only pad it."""
        one = slice(case, case + 1)
        counts = {}
        for table, is_real in self.real_rows.items():
            counts[table] = int(select_cases(is_real, one).sum())

        def sliced(arrays: Values) -> dict[str, Array]:
            parts = dict(arrays)
            for name, values in arrays.items():
                if values.shape[-1] > 1:
                    parts[name] = values[..., one]
                if counts and values.ndim == 2:
                    parts[name] = parts[name][: counts.get(self.table_of.get(name, ""))]
            return parts

        scope = Scope(self.table_of, self.lookups, self.typed_row_names, self.row_counts)
        scope.update(sliced(self))
        scope.filled, scope.blank = sliced(self.filled), sliced(self.blank)
        scope.missing, scope.search_counts = sliced(self.missing), sliced(self.search_counts)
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


@lru_cache(maxsize=64)
def all_rows(count: int) -> Array:
    """Return the mask of a table with no padding. It is shared, and so cannot be changed."""
    mask = np.ones((count, 1), bool)
    mask.flags.writeable = False
    return mask


def as_scope(values: Values) -> Scope:
    """Return the values as a scope; a plain mapping knows no tables."""
    if isinstance(values, Scope):
        return values
    scope = Scope()
    scope.update(values)
    return scope
