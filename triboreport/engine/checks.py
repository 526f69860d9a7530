"""Evaluates a check on the values of its cases."""

from dataclasses import dataclass, field

import numpy as np

from triboreport.formula import tree
from triboreport.formula.checks import SIDE_NAMES, check_formulas
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, anywhere
from triboreport.formula.scope import Scope
from triboreport.rulebook.graph import Graph
from triboreport.rulebook.schema import Check

_NOWHERE = np.zeros(1, bool)


@dataclass(frozen=True)
class CheckResult:
    holds: Array
    utilisation: Array
    """Infinite where it fails by no finite measure; NaN where it is not assessed."""
    refused: Array = field(default_factory=lambda: _NOWHERE)
    """Where it counts as failing only because the rules refuse the inputs."""


def evaluate_check(graph: Graph, check: Check, scope: Scope) -> CheckResult:
    """Return a check's result in each case, and for a check of columns in each row."""
    found = Scope()
    for name, formula in check_formulas(check.comparison, graph.utilisation_formula(check)):
        found[name] = evaluate(formula, scope if name in SIDE_NAMES else found)
    holds, utilisation = found["holds"], found["utilisation"]
    is_left_out = ~evaluate(check.needed_when, scope) if check.needed_when else _NOWHERE
    for name in tree.names_in(check.require):
        is_left_out = is_left_out | scope.is_blank(name) | _of_no_rows(graph, name, scope, set())
    if anywhere(is_left_out):
        holds, utilisation = holds | is_left_out, np.where(is_left_out, np.nan, utilisation)
    holds, utilisation, _ = np.broadcast_arrays(holds, utilisation, found["ratio"])
    return CheckResult(holds, utilisation)


def _of_no_rows(graph: Graph, name: str, scope: Scope, seen: set[str]) -> Array:
    """Return where a value is unbounded, or 0, only as the largest or smallest of no rows."""
    derivation, values = graph.used_derivation(name), scope[name]
    if name in seen or not (derivation and derivation.step.expression) or values.dtype.kind == "U":
        return _NOWHERE
    is_extreme = (np.isinf(values) | (values == 0)) & ~scope.is_given(name)
    if not anywhere(is_extreme):
        return _NOWHERE
    return np.asarray(
        is_extreme & _rests_on_none(graph, derivation.step.expression, scope, {name, *seen})
    )


def _rests_on_none(graph: Graph, node: tree.Tree, scope: Scope, seen: set[str]) -> Array:
    if isinstance(node, tree.Name):
        is_unbounded = (
            _NOWHERE if scope[node.name].dtype.kind == "U" else np.isinf(scope[node.name])
        )
        if not anywhere(is_unbounded):
            return _NOWHERE
        return np.asarray(is_unbounded & _of_no_rows(graph, node.name, scope, seen))
    if isinstance(node, tree.Aggregate) and node.function in ("largest", "smallest"):
        return np.asarray(evaluate(tree.Aggregate("count", node.operand, node.where), scope) == 0)
    if isinstance(node, tree.If):
        then, otherwise = (
            _rests_on_none(graph, n, scope, seen) for n in (node.then, node.otherwise)
        )
        return np.where(evaluate(node.condition, scope), then, otherwise)
    found = _NOWHERE
    if not isinstance(node, tree.Aggregate | tree.Neighbour | tree.InRow):
        for child in tree.children(node):
            found = found | _rests_on_none(graph, child, scope, seen)
    return found
