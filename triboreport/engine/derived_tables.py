"""Makes the rows of a derived table from the values of other columns."""

import numpy as np

from triboreport.common.errors import input_error
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import GAP_SLACK, Array, spread
from triboreport.formula.scope import Scope
from triboreport.formula.tree import bare_names, names_in
from triboreport.rulebook.steps import Distinct

MAX_DERIVED_ROWS = 5000


def distinct_rows(name: str, distinct: Distinct, scope: Scope) -> tuple[Array, Array]:
    """Return the sorted, distinct values, and which rows each case has.

    Of values that are as good as equal, the smallest stands for all.
    """
    sources = []
    for formula in distinct.of:
        if all(read in scope for read in names_in(formula)):
            values = evaluate(formula, scope)
            for read in bare_names(formula):
                values = np.where(scope.is_blank(read), np.nan, values)
            sources.append(np.atleast_2d(np.where(np.isfinite(values), values, np.nan)))
    within = evaluate(distinct.within, scope) if distinct.within else np.zeros(1)
    values = np.sort(_stacked(sources), axis=0)
    is_repeated = np.diff(values, axis=0, prepend=-np.inf) <= within
    values = _compacted(np.where(is_repeated, np.nan, values))
    if distinct.largest_gap:
        values = _divided(name, values, evaluate(distinct.largest_gap, scope))
    _check_count(name, len(values))
    is_real = ~np.isnan(values)
    is_real[0] = True  # with no value at all, the table has one row that has none
    return values, is_real


def _divided(name: str, values: Array, largest_gap: Array) -> Array:
    gaps = np.diff(values, axis=0)
    with np.errstate(all="ignore"):
        parts = np.where(largest_gap > 0, np.ceil(gaps / largest_gap * (1 - GAP_SLACK)), 1)
    _check_count(name, np.nansum(parts, axis=0).max())
    parts = np.fmax(parts, 1)
    # One new row for each step into each gap, as far as any case divides that gap.
    counts = parts.max(axis=1, initial=1).astype(int) - 1
    rows = np.repeat(np.arange(len(parts)), counts)
    steps = (np.arange(len(rows)) - (counts.cumsum() - counts)[rows] + 1)[:, None]
    between = values[rows] + gaps[rows] * steps / parts[rows]
    return _compacted(_stacked([values, np.where(steps < parts[rows], between, np.nan)]))


def _check_count(name: str, count: float) -> None:
    if count > MAX_DERIVED_ROWS:
        raise input_error("inputs.too_many_rows", name, limit=MAX_DERIVED_ROWS)


def _stacked(columns: list[Array]) -> Array:
    cases = max(column.shape[-1] for column in columns)
    return np.concatenate([spread(column, (len(column), cases)) for column in columns])


def _compacted(values: Array) -> Array:
    """Sorted, without the rows in which no case has a value."""
    count = (~np.isnan(values)).sum(axis=0).max()
    return np.sort(values, axis=0)[: max(count, 1)]
