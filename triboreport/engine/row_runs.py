"""Runs methods at the rows of a table: each row of each case is then one case."""

import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.wording import Message
from triboreport.engine.compute import with_cells
from triboreport.formula.aggregates import AGGREGATES
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, is_empty, repeat_cases, spread
from triboreport.formula.scope import Scope, TableRows, Values
from triboreport.rulebook.graph import Derivation
from triboreport.rulebook.plan import Plan, RowPlan
from triboreport.rulebook.schema import ForEach

if TYPE_CHECKING:
    from triboreport.engine.groups import Group


class UnlikeCasesError(InputError):
    """A row runs in only some of the cases, which must then be computed apart from the others."""

    def __init__(self, table: str, runs: Array) -> None:
        super().__init__([Problem(Message("inputs.unlike_cases"), table)])
        self.runs = runs


@dataclass(frozen=True)
class RowRun:
    """Methods run at those rows of a table that supply the same inputs."""

    table: str
    rows: list[int]
    sources: dict[str, str]
    """The supplied inputs, each with the column or value that supplied it."""
    kept: dict[str, list[int]]
    """Of each table that is split, the rows that belong to these."""
    clashes: dict[str, Array]
    """For each supplied column, where the group has a cell that is typed as well."""
    group: "Group"
    """Its cases are the first row in each outer case, then the second row, and so on."""
    outer_count: int
    outer_case: int | None = None
    """The one outer case that it stands for; None for all."""

    @cached_property
    def varying(self) -> set[str]:
        """Return the quantities that depend on what the rows supply."""
        plan, varying, count = self.group.plan, set(self.sources), -1
        while count < len(varying):  # a loop's body follows its step, so one pass may not do
            count = len(varying)
            for name in plan.order:
                if not varying.isdisjoint(plan.graph.reads(name)):
                    varying.add(name)
        return varying

    def by_row(self, values: Array) -> Array:
        """Return an array over the group's cases as rows by outer cases."""
        return self.columns_by_row(values)[:, 0]

    def columns_by_row(self, values: Array) -> Array:
        """Return a column of the group for each row: rows by the column's rows by outer cases."""
        column, count = np.atleast_2d(values), len(self.rows) * self.outer_count
        shape = len(column), len(self.rows), self.outer_count
        columns = spread(column, (len(column), count)).reshape(shape).swapaxes(0, 1)
        return columns if self.outer_case is None else columns[..., [self.outer_case]]

    def out_of_bounds(self, values: Values) -> dict[str, Array]:
        """Return where each supplied number lies outside the bounds of the input that it gives."""
        masks = {}
        for name in self.sources.keys() & values.keys():
            quantity = self.group.plan.graph.book.quantities[name]
            if quantity.bounds:
                masks[name] = np.isfinite(values[name]) & ~quantity.within_bounds(values[name])
        return dict(sorted(masks.items()))

    def at_row(self, row: int) -> "Group":
        """Return one row of the outer case, as a group of one case."""
        return self.group.of_case(self.rows.index(row) * self.outer_count + (self.outer_case or 0))


@dataclass
class _Row:
    """What a row runs. Rows that are equal in this run together."""

    row_plans: list[int] = field(default_factory=list)
    """By their places among those that are ready."""
    sources: dict[str, str] = field(default_factory=dict)
    kept: dict[str, list[int]] = field(default_factory=dict)


@dataclass
class RowRunner:
    """Runs a plan's methods at its rows, when a column gathers from them and at the end."""

    plan: Plan
    given: Values
    run_plan: Callable[[Plan, Values, TableRows], "Group"]
    _latest: dict[str, tuple[list[Array], list[RowRun]]] = field(default_factory=dict)
    """By table, the arrays that last supplied its rows, and what ran on them."""

    @cached_property
    def count(self) -> int:
        return max((values.shape[-1] for values in self.given.values()), default=1)

    def runs(self, scope: Scope) -> list[RowRun]:
        """Return the runs at all tables."""
        runs = []
        for table in dict.fromkeys(each.for_each.table for each in self.plan.row_plans):
            runs += self._runs_at(scope, table)
        return runs

    def gather(self, scope: Scope, derivation: Derivation) -> tuple[Array, Array]:
        """Return the column that a step gathers, and where it has a value."""
        graph, step = self.plan.graph, derivation.step
        runs = []
        for table in dict.fromkeys(feed.for_each.table for feed in graph.feeds_of(derivation)):
            for run in self._runs_at(scope, table):
                if step.of is None or step.of in run.group.plan.chosen:
                    runs.append(run)
        assert step.gather
        shape = scope.row_count(scope.table_of[derivation.name]), self.count
        is_text = graph.book.quantities[derivation.name].is_text
        return gathered_column(runs, step.gather, shape, is_text, step.across or "first")

    def _runs_at(self, scope: Scope, table: str) -> list[RowRun]:
        """Return the runs of each `for_each` of a table whose supplies are known by now."""
        ready, arrays = [], []
        for row_plan in self.plan.row_plans:
            if row_plan.for_each.table == table and scope.keys() >= set(row_plan.supplies):
                ready.append(row_plan)
                arrays += [scope[name] for name in row_plan.supplies]
        earlier, runs = self._latest.get(table, ([], []))
        if runs and len(earlier) == len(arrays) and all(map(operator.is_, earlier, arrays)):
            return runs
        alike: dict[str, tuple[_Row, list[int]]] = {}
        for index in range(scope.row_count(table)):
            row = _at_row(ready, scope, index)
            if row.row_plans:
                alike.setdefault(repr(row), (row, []))[1].append(index)
        runs = []
        for row, indexes in alike.values():
            row_plans = [ready[at] for at in row.row_plans]
            try:
                runs.append(self._run(scope, row_plans, row, indexes))
            except UnlikeCasesError:  # these rows may differ only from each other
                runs += [self._run(scope, row_plans, row, [index]) for index in indexes]
        self._latest[table] = arrays, runs
        return runs

    def _run(self, scope: Scope, row_plans: list[RowPlan], row: _Row, indexes: list[int]) -> RowRun:
        empty = [table for table, rows in row.kept.items() if not rows]
        plan = self.plan.of_row(row_plans, row.sources, empty)
        given, clashes, count = {}, {}, len(indexes)
        for name in sorted(plan.graph.given_names):
            source, table = row.sources.get(name), scope.table_of.get(name)
            values = scope[source] if source else self.given[name]
            if table:
                rows = row.kept.get(table, slice(None))
                typed = with_cells(self.given, scope).get(name) if source else None
                if source and typed is not None:
                    is_typed = ~is_empty(typed)
                    clashes[name] = repeat_cases((is_typed & ~scope.is_blank(source))[rows], count)
                    values = np.where(is_typed, typed, values)
                given[name] = repeat_cases(values[rows], count)
            elif values.ndim == 2:
                given[name] = spread(values[indexes], (count, self.count)).ravel()
            else:
                given[name] = repeat_cases(values, count)
        group, table = (
            self.run_plan(plan, given, scope.rows.cut(row.kept)),
            row_plans[0].for_each.table,
        )
        return RowRun(table, indexes, row.sources, row.kept, clashes, group, self.count)


def _at_row(row_plans: Sequence[RowPlan], scope: Scope, index: int) -> _Row:
    row = _Row()
    typed: dict[str, str] = {}
    for at, row_plan in enumerate(row_plans):
        for_each = row_plan.for_each
        if not is_of_kind(for_each, scope, index):
            continue
        row.row_plans.append(at)
        typed |= _filled(row_plan.columns, scope, for_each.table, index)
        for name, source in _filled(row_plan.sources, scope, for_each.table, index).items():
            if row.sources.setdefault(name, source) != source:
                raise input_error(
                    "inputs.supplied_twice", name, one=row.sources[name], other=source
                )
        for key in filter(scope.__contains__, for_each.split):
            is_own = scope[key][:, 0] == scope.row_names(for_each.table)[index]
            row.kept[scope.table_of[key]] = np.flatnonzero(is_own).tolist()
    row.sources |= typed
    return row


def _filled(sources: Mapping[str, str], scope: Scope, table: str, index: int) -> dict[str, str]:
    """Return those sources that have a value for a row."""
    filled = {}
    for name, source in sources.items():
        is_blank = scope.is_blank(source)
        if scope.table_of.get(source) == table and is_blank.ndim == 2:
            is_blank = is_blank[index]
        if name in scope.table_of or not is_blank.all():
            filled[name] = source
    return filled


def is_of_kind(for_each: ForEach, scope: Scope, row: int) -> bool:
    """Return whether a row is one of those that a `for_each` is for."""
    if not all(scope[column][row, 0] in words for column, words in for_each.kinds.items()):
        return False
    holds = evaluate(for_each.when, scope) if for_each.when else np.ones(1, bool)
    holds = holds[row] if holds.ndim == 2 else holds
    if holds.any() != holds.all():
        raise UnlikeCasesError(for_each.table, holds)
    return bool(holds.all())


def gathered_column(
    runs: Sequence[RowRun],
    result: str,
    shape: tuple[int, int],
    is_text: bool = False,
    across: str = "first",
) -> tuple[Array, Array]:
    """Return a quantity of these runs as one column, and where it has a value.

    Where several rows each have the column, `across` names the function that makes one of them.
    """
    blank = np.full(shape, "", object) if is_text else np.full(shape, np.nan)
    layers, masks = [blank], [np.zeros(shape, bool)]
    for run in runs:
        found = run.group.values
        if result not in found:
            continue
        values, has_value = map(run.columns_by_row, (found[result], ~found.is_blank(result)))
        if result not in found.table_of:
            layers[0][run.rows], masks[0][run.rows] = values[:, 0], has_value[:, 0]
            continue
        rows = run.kept.get(found.table_of[result], slice(None))
        for column, mask in zip(values, has_value, strict=True):
            layers.append(np.full_like(blank, "" if is_text else np.nan))
            masks.append(np.zeros(shape, bool))
            layers[-1][rows], masks[-1][rows] = column, mask
    stacked, counted = np.array(layers, str if is_text else float), np.array(masks)
    with np.errstate(all="ignore"):
        gathered = AGGREGATES[across].apply(stacked, counted)
    has_any = np.asarray(counted.any(axis=0))
    return np.where(has_any, gathered, "" if is_text else np.nan), has_any
