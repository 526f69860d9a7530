"""One run of the chosen methods over every case."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from triboreport.common.errors import InputError
from triboreport.engine.compute import CheckResult, compute, evaluate_check
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import Array, select_cases
from triboreport.inputs.model import Inputs, missing_inputs
from triboreport.record.types import Verdict
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.plan import Plan, make_plan


@dataclass(frozen=True)
class Group:
    """Cases that give the same quantities, and so are computed alike."""

    cases: Array | None
    """Their indexes, rising; None for all."""
    plan: Plan
    values: dict[str, Array]
    checks: dict[str, CheckResult]

    @property
    def given(self) -> dict[str, Array]:
        return {name: v for name, v in self.values.items() if name in self.plan.graph.given}


def run_plan(plan: Plan, given: Values, cases: Array | None = None) -> Group:
    graph = plan.graph
    values = compute(graph, given, plan.order)
    checks = {name: evaluate_check(graph, graph.book.checks[name], values) for name in plan.checks}
    return Group(cases, plan, values, checks)


@dataclass(frozen=True)
class Calculation:
    book: Rulebook
    inputs: Inputs
    groups: list[Group]
    hardest: int | None = None
    """The worst case unless one fails, where solving has brought all to the same utilisation."""

    def case(self, index: int) -> Group:
        """One case, as arrays of one."""
        for group in self.groups:
            at = index if group.cases is None else int(np.searchsorted(group.cases, index))
            if group.cases is None or index in group.cases[at : at + 1]:
                one = slice(at, at + 1)
                values = {name: select_cases(each, one) for name, each in group.values.items()}
                checks = {
                    name: CheckResult(
                        select_cases(each.holds, one), select_cases(each.utilisation, one)
                    )
                    for name, each in group.checks.items()
                }
                return Group(np.array([index]), group.plan, values, checks)
        raise IndexError(index)

    def gather(self, parts: Sequence[Array | None], filler: object = np.nan) -> Array:
        """An array over all cases from one part for each group; None where a group has none."""
        kind = next((part.dtype.kind for part in parts if part is not None), "f")
        whole = np.empty(self.inputs.count, object if kind == "U" else type(filler))
        for group, part in zip(self.groups, parts, strict=True):
            cases = slice(None) if group.cases is None else group.cases
            whole[cases] = filler if part is None else part
        return whole

    def utilisation(self, check: str) -> Array:
        """Over all cases; NaN where the check is not assessed."""
        judgements = [group.checks.get(check) for group in self.groups]
        return self.gather([each.utilisation if each else None for each in judgements])

    def fails(self, check: str) -> Array:
        judgements = [group.checks.get(check) for group in self.groups]
        return self.gather([~each.holds if each else None for each in judgements], False)

    @cached_property
    def check_names(self) -> list[str]:
        return [
            name for method in self.inputs.methods for name in self.book.rules_of(method).checks
        ]

    @cached_property
    def failing(self) -> Array:
        """For each case, whether any check fails."""
        failing = np.zeros(self.inputs.count, bool)
        for name in self.check_names:
            failing |= self.fails(name)
        return failing

    @cached_property
    def worst_case(self) -> int:
        if self.hardest is not None and not self.failing.any():
            return self.hardest
        highest = np.full(self.inputs.count, -np.inf)
        for name in self.check_names:
            highest = np.fmax(highest, self.utilisation(name))
        return int(highest.argmax())

    @property
    def verdict(self) -> Verdict:
        checks = [each for group in self.groups for each in group.checks.values()]
        if not checks:
            return "unchecked"
        return "pass" if all(each.holds.all() for each in checks) else "fail"


def run(book: Rulebook, inputs: Inputs) -> Calculation:
    groups = []
    for cases, names in inputs.groups():
        plan = make_plan(book, inputs.methods, names)
        if plan.missing:
            raise InputError(missing_inputs(book, inputs), inputs.language)
        given = {name: select_cases(inputs.given[name].values, cases) for name in names}
        groups.append(run_plan(plan, given, cases))
    return Calculation(book, inputs, groups)
