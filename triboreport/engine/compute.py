"""Steps and checks evaluated on arrays in base units."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import NOISE, Array, least_total
from triboreport.formula.tree import Node, children
from triboreport.rulebook.graph import Derivation, Graph
from triboreport.rulebook.schema import Check, Optimum


@dataclass(frozen=True)
class CheckResult:
    holds: Array
    utilisation: Array
    """Infinite where the check fails by no finite measure, as when its limit does not exist."""


def compute(graph: Graph, given: Values, names: Iterable[str]) -> dict[str, Array]:
    """The named quantities and all that they rest on."""
    values: dict[str, Array] = {}
    for name in graph.order(names):
        derivation = None if name in graph.given else graph.derivation(name)
        values[name] = evaluate_step(graph, derivation, values) if derivation else given[name]
    return values


def evaluate_step(graph: Graph, derivation: Derivation, values: Values) -> Array:
    step = derivation.step
    if step.optimum:
        result = _optimise(derivation.name, step.optimum, values)
    else:
        assert step.formula
        result = evaluate(step.formula, values)
    for special in reversed(step.special):
        applies = evaluate(special.when, values)
        if applies.any():
            result = np.where(applies, evaluate(special.formula, values), result)
    if step.exists_if:
        exists = evaluate(step.exists_if, {**values, derivation.name: result})
        if not exists.all():
            result = np.where(exists, result, np.nan)
    table = graph.book.quantities[derivation.name].table
    if table and result.ndim == 1:  # the same in every row
        columns = (name for name in graph.given if graph.book.quantities[name].table == table)
        rows = next((len(values[name]) for name in columns if name in values), 1)
        result = np.tile(result, (rows, 1))
    return result


def _optimise(name: str, optimum: Optimum, values: Values) -> Array:
    total, budget = children(optimum.subject_to)

    def per_row(summed: Node, unknown: Array) -> Array:
        return evaluate(children(summed)[0], {**values, name: unknown})

    low, high = (np.atleast_2d(evaluate(bound, values)) for bound in optimum.between)
    with np.errstate(all="ignore"):
        return least_total(
            lambda unknown: per_row(optimum.minimise, unknown),
            lambda unknown: per_row(total, unknown),
            evaluate(budget, values),
            low,
            high,
        )


def evaluate_check(graph: Graph, check: Check, values: Values) -> CheckResult:
    demand, capacity = (evaluate(side, values) for side in children(check.comparison))
    if check.comparison.operator == ">=":
        demand, capacity = capacity, demand
    with np.errstate(all="ignore"):
        ratio = demand / capacity
        holds = ratio <= 1 + NOISE
        if (odd := ~(capacity > 0) | np.isnan(ratio)).any():  # a ratio says nothing of these
            left, right = (np.broadcast_to(side, odd.shape)[odd] for side in (demand, capacity))
            holds[odd] = (left <= right) | np.isclose(left, right, NOISE, 0)
            ratio[odd] = np.where(holds[odd], 0, np.inf)
        if measure := graph.measure(check):
            stated = evaluate(measure, values)
            is_over = stated > 1 + NOISE
            # The printed comparison decides. The stated measure may be finer, as near a
            # probability of 1, so it settles a tie; elsewhere it serves only if it agrees.
            holds = np.where(abs(ratio - 1) <= NOISE, ~is_over, holds)
            ratio = np.where(~np.isnan(stated) & (holds != is_over), stated, ratio)
    return CheckResult(holds, ratio)
