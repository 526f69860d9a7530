"""The checks of some cases, ready to be judged again with other values of some inputs."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from triboreport.common.wording import Message
from triboreport.engine.compute import CheckResult, compute, evaluate_check
from triboreport.formula.evaluate import Values
from triboreport.formula.numerics import Array, select_cases
from triboreport.inputs.model import Given, Inputs
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import Graph, derivations_of
from triboreport.rulebook.plan import make_plan


@dataclass(frozen=True)
class Trial:
    graph: Graph
    given: Values
    checks: list[str]

    def evaluate_check(self, varied: Values) -> CheckResult:
        """A row for each check, and a column for each element of the varied inputs."""
        values = compute(self.graph, {**self.given, **varied}, self._mentions())
        judged = [
            evaluate_check(self.graph, self.graph.book.checks[name], values) for name in self.checks
        ]
        count = max(each.shape[-1] for each in varied.values())
        return CheckResult(
            np.array([np.broadcast_to(each.holds, count) for each in judged]),
            np.array([np.broadcast_to(each.utilisation, count) for each in judged]),
        )

    def only(self, checks: Iterable[str]) -> "Trial":
        return replace(self, checks=[name for name in checks if name in self.checks])

    def of_cases(self, cases: Array | slice) -> "Trial":
        return replace(self, given={name: select_cases(v, cases) for name, v in self.given.items()})

    def inputs(self) -> list[str]:
        """The given and the varied quantities that the checks rest on."""
        return [name for name in self.graph.order(self._mentions()) if name in self.graph.given]

    def held(self, varied: Collection[str]) -> list[str]:
        """The inputs that would follow the varied ones, had they not been given."""
        following = dict.fromkeys(varied, True)

        def follows(name: str) -> bool:
            if name not in following:
                ways = derivations_of(self.graph.book, name)
                following[name] = any(
                    follows(read) for derivation in ways for read in derivation.reads
                )
            return following[name]

        return [name for name in self.inputs() if name not in varied and follows(name)]

    def no_effect(self, name: str) -> Message:
        """Why an input that is not among `inputs` cannot be studied."""
        held = self.held([name])
        return Message(
            "studies.no_effect_as_given" if held else "studies.no_effect", name=name, held=held
        )

    def _mentions(self) -> list[str]:
        return [name for check in self.checks for name in self.graph.book.checks[check].mentions]


def with_given(inputs: Inputs, given: Mapping[str, Given]) -> Inputs:
    return replace(inputs, given={**inputs.given, **given})


def _trial(book: Rulebook, inputs: Inputs, given: Values, varied: Iterable[str]) -> Trial:
    plan = make_plan(book, inputs.methods, {*given, *varied})
    return Trial(plan.graph, given, plan.checks)


def case_trial(book: Rulebook, inputs: Inputs, case: int, varied: Iterable[str] = ()) -> Trial:
    given = {
        name: replace(each, values=select_cases(each.values, slice(case, case + 1)))
        for name, each in inputs.given.items()
    }
    present = {name: each.values for name, each in given.items() if not each.absent().any()}
    return _trial(book, inputs, present, varied)


def group_trials(
    book: Rulebook, inputs: Inputs, varied: Collection[str]
) -> Iterator[tuple[Array, Trial]]:
    """Every case: the indexes of those that are computed alike, and their trial."""
    for cases, names in inputs.groups():
        given = {name: select_cases(inputs.given[name].values, cases) for name in names}
        indexes = np.arange(inputs.count) if cases is None else cases
        yield indexes, _trial(book, inputs, given, varied)
