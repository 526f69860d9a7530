"""Evaluates checks again at trial values of some inputs. All studies call the engine through it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from triboreport.common.errors import InputError
from triboreport.common.wording import Message
from triboreport.engine.groups import run_checks, run_plan
from triboreport.engine.row_runs import UnlikeCasesError
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import Array, select_cases
from triboreport.formula.scope import TableRows
from triboreport.inputs.model import Inputs
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of
from triboreport.rulebook.graph import derivations_of
from triboreport.rulebook.plan import Plan, make_plan
from triboreport.studies.varied_inputs import with_cells_apart

_MAX_NUMBERS = 30_000_000
"""In one run of the engine, over all its arrays: 240 MB."""
_ROWS_OF_DERIVED_TABLE = 200
"""A guess, since the rows are known only once they are computed."""


class TrialResults(NamedTuple):
    """Arrays with a row for each check and a column for each trial."""

    holds: Array
    utilisation: Array
    """NaN where the check is not assessed."""
    refused: Array
    """Where the rules refuse the trial's inputs. Every check fails there."""

    def is_assessed(self) -> Array:
        """Return for each check whether any trial assesses it, or might but for a refusal."""
        is_blank = np.isnan(self.utilisation)
        return np.asarray((~is_blank & ~self.refused).any(axis=-1) | ~is_blank.any(axis=-1))


@dataclass(frozen=True)
class CheckEvaluator:
    """Some checks, with the inputs of one case or of several cases that are computed alike."""

    plan: Plan
    given: Values
    rows: TableRows
    checks: list[str]
    tries_far: bool = True
    """Its trials may lie far from the given values, as those of a search do."""

    @property
    def book(self) -> Rulebook:
        return self.plan.graph.book

    @cached_property
    def numbers_per_trial(self) -> int:
        """About how many numbers the engine computes for one trial: a measure of its cost."""
        rows = dict.fromkeys(self.book.derived_tables, _ROWS_OF_DERIVED_TABLE)
        for name, values in self.given.items():
            if name in self.book.table_of:
                rows[self.book.table_of[name]] = len(values)

        def numbers(plan: Plan) -> int:
            count = sum(rows.get(self.book.table_of.get(name, ""), 1) for name in plan.order)
            for row_plan in plan.row_plans:
                count += rows.get(row_plan.for_each.table, 1) * numbers(row_plan.plan)
            return count

        return max(numbers(self.plan.only(self.checks)), 1)

    def evaluate(self, varied: Values) -> TrialResults:
        """Return the checks' results, with one trial for each element of the varied inputs."""
        count = max(each.shape[-1] for each in varied.values())
        shape = len(self.checks), count
        results = TrialResults(np.zeros(shape, bool), np.full(shape, np.inf), np.ones(shape, bool))
        given = {**self.given, **varied}
        block = max(1, _MAX_NUMBERS // self.numbers_per_trial)
        for start in range(0, count, block):
            self._evaluate_block(given, np.arange(start, min(start + block, count)), results)
        return results

    def _evaluate_block(self, given: Values, trials: Array, results: TrialResults) -> None:
        """Fill in the results of these trials. Those that are left out stay marked as refused."""
        try:
            if self._refusals_first:
                refused = run_plan(self._refusals_first, _select(given, trials), self.rows).refused
                trials = trials[~np.broadcast_to(refused, trials.shape)]
            if not len(trials):
                return
            by_check = run_checks(self.plan, _select(given, trials), self.rows, self.checks)
        except UnlikeCasesError as error:
            for alike in (trials[error.runs], trials[~error.runs]):
                self._evaluate_block(given, alike, results)
            return
        except InputError:  # some trial exceeds a limit, as on the rows of a derived table
            if len(trials) > 1:
                for half in np.array_split(trials, 2):
                    self._evaluate_block(given, half, results)
            return
        for row, result in enumerate(by_check.values()):
            results.holds[row, trials] = result.holds
            results.utilisation[row, trials] = result.utilisation
            results.refused[row, trials] = result.refused

    @cached_property
    def _refusals_first(self) -> Plan | None:
        """Return a plan of the refusals alone, where it is worth running before the checks.

        A value that will be refused anyway can give a derived table thousands of rows.
        """
        plan = self.plan.only(self.checks)
        has_derived_table = set(self.book.derived_tables.values()) & set(plan.order)
        if not (self.tries_far and plan.refusals and has_derived_table):
            return None
        return self.plan.only([], [each.quantity for each in plan.refusals if each.quantity])

    def for_checks(self, checks: Iterable[str]) -> "CheckEvaluator":
        """Return an evaluator of those of these checks that can be assessed."""
        return replace(self, checks=[name for name in checks if name in self.checks])

    def for_cases(self, cases: Array | slice) -> "CheckEvaluator":
        """Return an evaluator of these of its cases; an index may repeat."""
        return replace(self, given=_select(self.given, cases))

    def input_names(self) -> list[str]:
        """Return the given and the varied quantities that the checks depend on."""
        return self.plan.inputs_of(self.checks)

    def fixed_dependants(self, varied: Collection[str]) -> list[str]:
        """Return the inputs that would be computed from the varied ones, were they not given."""
        is_dependant = dict.fromkeys(map(column_of, varied), True)

        def depends_on_varied(name: str) -> bool:
            if name not in is_dependant:
                is_dependant[name] = False  # a root or a repetition reads itself
                for derivation in derivations_of(self.book, name):
                    is_dependant[name] |= any(map(depends_on_varied, derivation.reads))
            return is_dependant[name]

        others = [name for name in self.input_names() if column_of(name) not in is_dependant]
        return list(filter(depends_on_varied, others))

    def why_no_effect(self, name: str) -> Message:
        """Return why an input that is not among `input_names` cannot be studied."""
        fixed = self.fixed_dependants([name])
        key = "studies.no_effect_as_given" if fixed else "studies.no_effect"
        return Message(key, name=name, held=fixed)


def _select(given: Values, cases: Array | slice) -> Values:
    return {name: select_cases(values, cases) for name, values in given.items()}


def case_evaluator(
    book: Rulebook, inputs: Inputs, case: int, varied: Collection[str] = ()
) -> CheckEvaluator:
    """Return an evaluator of all checks of one case. The varied inputs need not be given."""
    for cases, evaluator in group_evaluators(book, inputs, varied):
        if case in cases:
            return evaluator.for_cases(np.flatnonzero(cases == case))
    raise IndexError(case)


def group_evaluators(
    book: Rulebook, inputs: Inputs, varied: Collection[str]
) -> Iterator[tuple[Array, CheckEvaluator]]:
    """Yield the indexes of each group of cases that are computed alike, with its evaluator."""
    inputs = with_cells_apart(inputs, varied)
    for cases, names in inputs.groups():
        plan = make_plan(book, inputs.methods, {*names, *varied})
        given, rows = inputs.values_of(cases, names), inputs.rows_of(cases)
        indexes = np.arange(inputs.count) if cases is None else cases
        yield indexes, CheckEvaluator(plan, given, rows, plan.checks)
