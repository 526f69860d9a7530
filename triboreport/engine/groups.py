"""Carries out a plan on cases that give the same quantities, with the methods at its rows."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np

from triboreport.engine.checks import CheckResult, evaluate_check
from triboreport.engine.compute import compute
from triboreport.engine.row_runs import RowRun, RowRunner
from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import Array, in_any_row, select_cases
from triboreport.formula.scope import Scope, TableRows
from triboreport.formula.tree import names_in
from triboreport.rulebook.plan import InForce, Plan
from triboreport.rulebook.steps import RuleMessage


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

    def walk(self) -> Iterator["Group"]:
        """Yield this group, and those at its rows at any depth."""
        yield self
        for run in self.row_runs:
            yield from run.group.walk()

    @cached_property
    def checks(self) -> dict[str, CheckResult]:
        """Return the assessed checks in each case: for a check at rows, all rows and the worst."""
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
        """Return for each case whether a rule refuses its inputs or a needed value is missing."""
        masks = [np.array([bool(self.plan.missing)]), *self.values.missing.values()]
        masks += [self.where_applies(refusal) for refusal in self.plan.refusals]
        for run in self.row_runs:
            inner = [run.group.refused, *run.out_of_bounds(run.group.given).values()]
            inner += run.clashes.values()
            masks += [run.by_row(in_any_row(mask)) for mask in inner]
        return np.asarray(reduce(np.logical_or, map(in_any_row, masks)))

    def where_applies(self, rule_message: InForce[RuleMessage]) -> Array:
        """Return in which cases, or rows of cases, a note or refusal applies."""
        scope, rule = self.values, rule_message.rule
        applies = evaluate(rule.when, scope) if rule.when else np.ones(1, bool)
        for name in rule.printed_names:
            applies = applies & ~scope.is_blank(name)
        if rule_message.quantity:
            is_unused = scope.is_blank(rule_message.quantity)
            if rule_message.quantity in self.plan.graph.given:
                is_unused = is_unused | scope.is_given(rule_message.quantity)
            if is_unused.ndim == 2 and scope.table_of[rule_message.quantity] != rule_message.table:
                is_unused = ~in_any_row(~is_unused)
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


def _over_rows(result: CheckResult) -> CheckResult:
    if result.holds.ndim == 1:
        return result
    return CheckResult(~in_any_row(~result.holds), np.fmax.reduce(result.utilisation, axis=0))


def _worse(one: CheckResult, other: CheckResult) -> CheckResult:
    return CheckResult(one.holds & other.holds, np.fmax(one.utilisation, other.utilisation))


def run_plan(plan: Plan, given: Values, rows: TableRows | None = None) -> Group:
    """Return all that a plan computes and checks. Refusals are only marked, in `refused`."""
    graph, runner = plan.graph, RowRunner(plan, given, run_plan)
    values = compute(graph, given, plan.order, rows, runner.gather)
    checks = {}
    for name in plan.own_checks:
        checks[name] = evaluate_check(graph, graph.book.checks[name], values)
    return Group(None, plan, given, values, checks, runner.runs(values))


def run_checks(
    plan: Plan, given: Values, rows: TableRows, names: Iterable[str]
) -> dict[str, CheckResult]:
    """Return these checks, computing only what they need. A refused case fails them all."""
    wanted = list(names)
    group = run_plan(plan.only(wanted), given, rows)
    not_assessed = CheckResult(np.ones(1, bool), np.full(1, np.nan))
    results = {}
    for name in wanted:
        result = group.checks.get(name, not_assessed)
        if group.refused.any():
            utilisation = np.where(group.refused, np.inf, result.utilisation)
            result = CheckResult(result.holds & ~group.refused, utilisation, group.refused)
        results[name] = result
    return results
