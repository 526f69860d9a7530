"""Runs the chosen methods over every case."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from triboreport.common.errors import InputError, Problem
from triboreport.common.wording import Message
from triboreport.engine.checks import CheckResult
from triboreport.engine.chunks import run_in_chunks, suits_chunks
from triboreport.engine.groups import Group, run_plan
from triboreport.engine.refusals import refusal_problems
from triboreport.engine.row_runs import UnlikeCasesError
from triboreport.formula.numerics import Array
from triboreport.inputs.missing import missing_inputs, values_for_all_rows
from triboreport.inputs.model import Inputs
from triboreport.record.types import Verdict
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.methods import checks_of, chosen_for_each
from triboreport.rulebook.plan import make_plan


@dataclass(frozen=True)
class Calculation:
    book: Rulebook
    inputs: Inputs
    groups: list[Group]
    hardest: int | None = None
    """The worst case unless one fails, where solving has brought all to the same utilisation."""

    def case(self, index: int) -> Group:
        """Return one case, as arrays of one."""
        for group in self.groups:
            at = index if group.cases is None else int(np.searchsorted(group.cases, index))
            if group.cases is None or index in group.cases[at : at + 1]:
                return group.of_case(at)
        raise IndexError(index)

    def gather(self, parts: Sequence[Array | None], filler: object = np.nan) -> Array:
        """Return an array over all cases, from a part for each group or None."""
        kind = next((part.dtype.kind for part in parts if part is not None), "f")
        whole = np.empty(self.inputs.count, object if kind == "U" else type(filler))
        for group, part in zip(self.groups, parts, strict=True):
            cases = slice(None) if group.cases is None else group.cases
            whole[cases] = filler if part is None else part
        return whole

    def utilisation(self, check: str) -> Array:
        """Return a check's utilisation in every case; NaN where it is not assessed."""
        return self.gather(self._parts(check, lambda result: result.utilisation))

    def fails(self, check: str) -> Array:
        """Return for every case whether a check fails."""
        return self.gather(self._parts(check, lambda result: ~result.holds), False)

    def _parts(self, check: str, read: Callable[[CheckResult], Array]) -> list[Array | None]:
        parts: list[Array | None] = []
        for group in self.groups:
            parts.append(read(group.checks[check]) if check in group.checks else None)
        return parts

    @cached_property
    def check_names(self) -> list[str]:
        return list(checks_of(self.book, self.inputs.methods))

    @cached_property
    def failing(self) -> Array:
        """Return for each case whether any check fails."""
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
        holds = []
        for group in self.groups:
            holds += [bool(result.holds.all()) for result in group.checks.values()]
        return verdict_of(holds)


def verdict_of(holds: Sequence[bool]) -> Verdict:
    """Return the verdict of the assessed checks."""
    if not holds:
        return "unchecked"
    return "pass" if all(holds) else "fail"


def run(book: Rulebook, inputs: Inputs) -> Calculation:
    """Return the calculation. Raises `InputError` for inputs that are missing or refused."""
    groups, problems = [], []
    waiting = list(inputs.groups())
    while waiting:
        cases, names = waiting.pop(0)
        plan = make_plan(book, inputs.methods, names)
        if plan.missing or values_for_all_rows(plan):
            raise InputError(missing_inputs(book, inputs), inputs.language)
        given, rows = inputs.values_of(cases, names), inputs.rows_of(cases)
        count = inputs.count if cases is None else len(cases)
        try:
            in_chunks = suits_chunks(plan, count)
            group = run_in_chunks(plan, given, count) if in_chunks else run_plan(plan, given, rows)
        except UnlikeCasesError as error:
            indexes = np.arange(count) if cases is None else cases
            waiting += [(indexes[error.runs], names), (indexes[~error.runs], names)]
            continue
        groups.append(replace(group, cases=cases))
        problems += refusal_problems(inputs, groups[-1])
    problems = problems or _without_needed_row(book, inputs, groups)
    if problems:
        raise InputError(problems, inputs.language)
    return Calculation(book, inputs, groups)


def _without_needed_row(book: Rulebook, inputs: Inputs, groups: list[Group]) -> list[Problem]:
    """Return a problem for each chosen method that must find a row, and found none."""
    have_run: set[str] = set()
    for group in groups:
        for each in group.walk():
            have_run.update(each.plan.methods)
    problems = []
    for for_each in chosen_for_each(book, inputs.methods):
        for method in for_each.methods if for_each.needs_row else ():
            if method not in have_run:
                cells = []
                for column, kinds in for_each.kinds.items():
                    cells += [f"{column} = {kind}" for kind in kinds]
                facts = {"table": book.tables[for_each.table], "cells": cells}
                message = Message("inputs.needs_row", title=book.methods[method].title, **facts)
                problems.append(Problem(message, inputs.file.name if inputs.file else ""))
    return problems
