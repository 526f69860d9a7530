"""Carries out a plan on cases that give the same quantities, with the methods at its rows.

`calculation` calls `run_plan`, and the studies call `run_checks`. At the rows of a table the
same code runs again: each row of each case is then one case.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from triboreport.common.errors import input_error
from triboreport.engine.compute import CheckResult, compute, evaluate_check
from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import Array, select_cases, spread
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Tree, names_in
from triboreport.rulebook.plan import InForce, Plan
from triboreport.rulebook.schema import ForEach
from triboreport.rulebook.steps import RuleMessage

RowNames = Mapping[str, Sequence[str]]

_MAX_EVALUATED_TOGETHER = 10_000
"""With more rows and cases than this, few of them are recorded, and each is evaluated alone."""


@dataclass(frozen=True)
class RowRun:
    """Methods run at those rows of a table that supply the same inputs."""

    table: str
    rows: list[int]
    sources: dict[str, str]
    """The supplied inputs, each with the column or value that supplied it."""
    group: "Group"
    """Its cases are the first row in each outer case, then the second row, and so on."""
    outer_count: int
    outer_case: int | None = None
    """The one outer case that it stands for; None for all."""

    @cached_property
    def varying(self) -> set[str]:
        """The quantities that depend on what the rows supply."""
        plan, varying = self.group.plan, set(self.sources)
        for name in plan.order + plan.order:  # twice, since a loop's body follows its step
            if name not in varying and not varying.isdisjoint(plan.graph.reads(name)):
                varying.add(name)
        return varying

    def by_row(self, values: Array) -> Array:
        """Return an array over the group's cases as rows by outer cases."""
        count = len(self.rows) * self.outer_count
        table = spread(values, (count,)).reshape(len(self.rows), self.outer_count)
        return table if self.outer_case is None else table[:, [self.outer_case]]

    def out_of_bounds(self, values: Values) -> dict[str, Array]:
        """Return where each supplied number lies outside the bounds of the input that it gives."""
        masks = {}
        for name in self.sources:
            quantity = self.group.plan.graph.book.quantities[name]
            if quantity.bounds:
                masks[name] = np.isfinite(values[name]) & ~quantity.within_bounds(values[name])
        return masks

    def at_row(self, row: int) -> "Group":
        """Return one row of the outer case, as a group of one case."""
        case = self.rows.index(row) * self.outer_count + (self.outer_case or 0)
        one = self.group.of_case(case)
        is_padded = bool(self.group.values.real_rows)  # its arrays then have more rows than one's
        if is_padded or len(self.rows) * self.outer_count > _MAX_EVALUATED_TOGETHER:
            return one
        return replace(one, part_of=(self.group, slice(case, case + 1)))


@dataclass(frozen=True)
class Group:
    """Cases that give the same quantities, and so are computed alike."""

    cases: Array | None
    """Their indexes, rising; None for all."""
    plan: Plan
    given: Values
    values: Scope
    own_checks: dict[str, CheckResult]
    """The checks of the methods that run once. One of columns has a result for each row."""
    row_runs: list[RowRun] = field(default_factory=list)
    part_of: "tuple[Group, slice] | None" = None
    """The group that it is one case of, which evaluates a condition once for all its cases."""
    _applies: dict[int, Array] = field(default_factory=dict, init=False)
    _evaluated: dict[int, tuple[Tree, Array]] = field(default_factory=dict, init=False)

    @cached_property
    def checks(self) -> dict[str, CheckResult]:
        """The assessed checks in each case: for a check at rows, all rows and the worst."""
        parts = {name: [result] for name, result in self.own_checks.items()}
        for run in self.row_runs:
            for name, result in run.group.checks.items():
                by_row = CheckResult(run.by_row(result.holds), run.by_row(result.utilisation))
                parts.setdefault(name, []).append(by_row)
        checks = {}
        for name, results in parts.items():
            worst = reduce(_worse, map(_over_rows, results))
            if not (np.isnan(worst.utilisation[0]) and np.isnan(worst.utilisation).all()):
                checks[name] = worst
        return checks

    @cached_property
    def refused(self) -> Array:
        """For each case, whether a rule refuses its inputs or a needed value is missing."""
        masks = [np.array([bool(self.plan.missing)]), *self.values.missing.values()]
        masks += [self.where_applies(refusal) for refusal in self.plan.refusals]
        for run in self.row_runs:
            masks += map(
                run.by_row, [run.group.refused, *run.out_of_bounds(run.group.given).values()]
            )
        return np.asarray(reduce(np.logical_or, map(_in_any_row, masks)))

    def value_of(self, node: Tree) -> Array:
        """Return a formula's values, or where a condition holds."""
        if self.part_of:
            whole, case = self.part_of
            return select_cases(whole.value_of(node), case)
        if id(node) not in self._evaluated:  # the node is kept, lest another take its id
            self._evaluated[id(node)] = node, evaluate(node, self.values)
        return self._evaluated[id(node)][1]

    def where_applies(self, rule_message: InForce[RuleMessage]) -> Array:
        """Return in which cases, or rows of cases, a note or refusal applies."""
        if self.part_of:
            whole, case = self.part_of
            return select_cases(whole.where_applies(rule_message), case)
        if id(rule_message) not in self._applies:
            self._applies[id(rule_message)] = self._where_applies(rule_message)
        return self._applies[id(rule_message)]

    def _where_applies(self, rule_message: InForce[RuleMessage]) -> Array:
        scope, rule = self.values, rule_message.rule
        applies = evaluate(rule.when, scope) if rule.when else np.ones(1, bool)
        for name in rule.printed_names:
            applies = applies & ~scope.is_blank(name)
        if rule_message.quantity:
            is_unused = scope.is_blank(rule_message.quantity)
            if rule_message.quantity in self.plan.graph.given:
                is_unused = is_unused | scope.is_given(rule_message.quantity)
            if is_unused.ndim == 2 and scope.table_of[rule_message.quantity] != rule_message.table:
                is_unused = ~_in_any_row(~is_unused)
            applies = applies & ~is_unused
        if rule_message.table:
            applies = applies & scope.rows_of(rule_message.table)
        return applies

    def of_case(self, case: int) -> "Group":
        """Return one of its cases, by its place in the group, as arrays of one."""
        one = slice(case, case + 1)
        values = self.values.of_case(case)
        given = {name: select_cases(each, one) for name, each in self.given.items()}
        checks = {}
        for name, result in self.own_checks.items():
            sides = names_in(self.plan.graph.book.checks[name].require)
            rows = slice(max(len(values[side]) for side in sides))
            holds, utilisation = result.holds, result.utilisation
            checks[name] = CheckResult(
                select_cases(holds, one)[rows], select_cases(utilisation, one)[rows]
            )
        runs = [replace(run, outer_case=min(case, run.outer_count - 1)) for run in self.row_runs]
        return Group(None, self.plan, given, values, checks, runs)


def _in_any_row(mask: Array) -> Array:
    return np.asarray(np.atleast_2d(mask).any(axis=0))


def _over_rows(result: CheckResult) -> CheckResult:
    if result.holds.ndim == 1:
        return result
    return CheckResult(~_in_any_row(~result.holds), np.fmax.reduce(result.utilisation, axis=0))


def _worse(one: CheckResult, other: CheckResult) -> CheckResult:
    return CheckResult(one.holds & other.holds, np.fmax(one.utilisation, other.utilisation))


def run_plan(
    plan: Plan, given: Values, cases: Array | None = None, row_names: RowNames | None = None
) -> Group:
    """Return all that a plan computes and checks. Refusals are only marked, in `refused`."""
    graph, rows = plan.graph, _RowRunner(plan, given, row_names)
    values = compute(graph, given, plan.order, row_names, rows.gather)
    checks = {}
    for name in plan.own_checks:
        checks[name] = evaluate_check(graph, graph.book.checks[name], values)
    return Group(cases, plan, given, values, checks, rows.runs(values))


def run_checks(plan: Plan, given: Values, names: Iterable[str]) -> dict[str, CheckResult]:
    """Return these checks, computing only what they need. A refused case fails them all."""
    wanted = list(names)
    group = run_plan(plan.only(wanted), given)
    not_assessed = CheckResult(np.ones(1, bool), np.full(1, np.nan))
    results = {}
    for name in wanted:
        result = group.checks.get(name, not_assessed)
        if group.refused.any():
            utilisation = np.where(group.refused, np.inf, result.utilisation)
            result = CheckResult(result.holds & ~group.refused, utilisation, group.refused)
        results[name] = result
    return results


def gathered_column(
    runs: Sequence[RowRun], result: str, shape: tuple[int, int], is_text: bool = False
) -> tuple[Array, Array]:
    """Return a result of the runs at one table's rows as a column, and where it has a value."""
    column = np.full(shape, "", object) if is_text else np.full(shape, np.nan)
    has_value = np.zeros(shape, bool)
    for run in runs:
        found = run.group.values
        if result in found:
            column[run.rows] = run.by_row(found[result])
            has_value[run.rows] = run.by_row(~found.is_blank(result))
    return column.astype(str) if is_text else column, has_value


class _RowRunner:
    """Runs the methods at the rows once, when a column gathers from them or at the end."""

    def __init__(self, plan: Plan, given: Values, row_names: RowNames | None) -> None:
        self.plan, self.given, self.row_names = plan, given, row_names
        self.count = max((values.shape[-1] for values in given.values()), default=1)
        self._runs: list[RowRun] | None = None

    def gather(self, scope: Scope, table: str, result: str) -> tuple[Array, Array]:
        is_text = self.plan.graph.book.quantities[result].is_text
        runs = [run for run in self.runs(scope) if run.table == table]
        return gathered_column(runs, result, (scope.row_count(table), self.count), is_text)

    def runs(self, scope: Scope) -> list[RowRun]:
        if self._runs is None:
            self._runs = []
            for table in dict.fromkeys(each.for_each.table for each in self.plan.row_plans):
                alike: dict[tuple[tuple[str, ...], tuple[tuple[str, str], ...]], list[int]] = {}
                for row in range(scope.row_count(table)):
                    methods, sources = self.at_row(scope, table, row)
                    if methods:
                        alike.setdefault((methods, tuple(sources.items())), []).append(row)
                for (methods, pairs), rows in alike.items():
                    self._runs.append(self.run(scope, table, rows, methods, dict(pairs)))
        return self._runs

    def at_row(self, scope: Scope, table: str, row: int) -> tuple[tuple[str, ...], dict[str, str]]:
        """The methods that run at a row, and the inputs that it supplies."""
        methods: list[str] = []
        sources: dict[str, str] = {}
        for row_plan in self.plan.row_plans:
            if row_plan.for_each.table != table or not is_of_kind(row_plan.for_each, scope, row):
                continue
            methods += row_plan.for_each.methods
            for name, source in row_plan.sources.items():
                is_blank = scope.is_blank(source)
                if (is_blank[row] if is_blank.ndim == 2 else is_blank).all():
                    continue
                if sources.setdefault(name, source) != source:
                    raise input_error(
                        "inputs.supplied_twice", name, one=sources[name], other=source
                    )
        return self.plan.graph.book.choose(methods) if methods else (), sources

    def run(
        self,
        scope: Scope,
        table: str,
        rows: list[int],
        methods: Sequence[str],
        sources: dict[str, str],
    ) -> RowRun:
        plan = self.plan.of_row(methods, sources)
        given = {}
        for name, values in self.given.items():
            given[name] = np.tile(values, len(rows)) if values.shape[-1] > 1 else values
        for name, source in sources.items():
            values = scope[source][rows] if scope[source].ndim == 2 else scope[source]
            if values.ndim == 2 or len(values) > 1:
                values = spread(values, (len(rows), self.count)).ravel()
            given[name] = values
        group = run_plan(plan, given, None, self.row_names)
        return RowRun(table, rows, sources, group, self.count)


def is_of_kind(for_each: ForEach, scope: Scope, row: int) -> bool:
    """Return whether a row is one of those that a `for_each` is for."""
    kinds = for_each.kinds
    return all(scope[column][row, 0] in words for column, words in kinds.items())
