"""Evaluates checks again at trial values of some inputs. All studies call the engine through it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from triboreport.common.wording import Message
from triboreport.engine.compute import compute, evaluate_check
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import Array, select_cases
from triboreport.inputs.model import Inputs
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import derivations_of
from triboreport.rulebook.plan import Plan, make_plan


class TrialResults(NamedTuple):
    """Arrays with a row for each check and a column for each trial."""

    holds: Array
    utilisation: Array


@dataclass(frozen=True)
class CheckEvaluator:
    """Some checks, with the inputs of one case or of several cases that are computed alike."""

    plan: Plan
    given: Values
    checks: list[str]

    @property
    def book(self) -> Rulebook:
        return self.plan.graph.book

    def evaluate(self, varied: Values) -> TrialResults:
        """Return the checks' results, with one trial for each element of the varied inputs."""
        graph = self.plan.graph
        values = compute(graph, {**self.given, **varied}, self._names_in_checks())
        count = max(each.shape[-1] for each in varied.values())
        shape = len(self.checks), count
        results = TrialResults(np.empty(shape, bool), np.empty(shape))
        for row, name in enumerate(self.checks):
            result = evaluate_check(graph, self.book.checks[name], values)
            results.holds[row], results.utilisation[row] = result.holds, result.utilisation
        return results

    def for_checks(self, checks: Iterable[str]) -> "CheckEvaluator":
        """Return an evaluator of those of these checks that can be assessed."""
        return replace(self, checks=[name for name in checks if name in self.checks])

    def for_cases(self, cases: Array | slice) -> "CheckEvaluator":
        """Return an evaluator of these of its cases; an index may repeat."""
        given = {name: select_cases(values, cases) for name, values in self.given.items()}
        return replace(self, given=given)

    def input_names(self) -> list[str]:
        """Return the given and the varied quantities that the checks depend on."""
        graph = self.plan.graph
        return [name for name in graph.order(self._names_in_checks()) if name in graph.given]

    def fixed_dependants(self, varied: Collection[str]) -> list[str]:
        """Return the inputs that would be computed from the varied ones, were they not given."""
        is_dependant = dict.fromkeys(varied, True)

        def depends_on_varied(name: str) -> bool:
            if name not in is_dependant:
                is_dependant[name] = False  # a root or a repetition reads itself
                for derivation in derivations_of(self.book, name):
                    is_dependant[name] |= any(map(depends_on_varied, derivation.reads))
            return is_dependant[name]

        return [n for n in self.input_names() if n not in varied and depends_on_varied(n)]

    def why_no_effect(self, name: str) -> Message:
        """Return why an input that is not among `input_names` cannot be studied."""
        fixed = self.fixed_dependants([name])
        key = "studies.no_effect_as_given" if fixed else "studies.no_effect"
        return Message(key, name=name, held=fixed)

    def _names_in_checks(self) -> list[str]:
        names = []
        for check in self.checks:
            names += self.book.checks[check].mentions
        return names


def case_evaluator(
    book: Rulebook, inputs: Inputs, case: int, varied: Iterable[str] = ()
) -> CheckEvaluator:
    """Return an evaluator of all checks of one case. The varied inputs need not be given."""
    given = {}
    for name, each in inputs.given.items():
        in_case = replace(each, values=select_cases(each.values, slice(case, case + 1)))
        if in_case.values.ndim == 2 or not in_case.absent().any():  # a column may have gaps
            given[name] = in_case.values
    return _evaluator(book, inputs, given, varied)


def group_evaluators(
    book: Rulebook, inputs: Inputs, varied: Collection[str]
) -> Iterator[tuple[Array, CheckEvaluator]]:
    """Yield the indexes of each group of cases that are computed alike, with its evaluator."""
    for cases, names in inputs.groups():
        given = {name: select_cases(inputs.given[name].values, cases) for name in names}
        indexes = np.arange(inputs.count) if cases is None else cases
        yield indexes, _evaluator(book, inputs, given, varied)


def _evaluator(
    book: Rulebook, inputs: Inputs, given: Values, varied: Iterable[str]
) -> CheckEvaluator:
    plan = make_plan(book, inputs.methods, {*given, *varied})
    return CheckEvaluator(plan, given, plan.checks)
