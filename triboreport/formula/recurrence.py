"""Evaluates a column that reads its own previous or next row. The engine's steps call this."""

from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.evaluate import Evaluator
from triboreport.formula.numerics import Array
from triboreport.formula.scope import Scope


def own_neighbours(formula: tree.Tree, name: str) -> set[str]:
    """Return by which of `previous` and `next` a formula reads the column `name`."""
    functions = set()
    for node in tree.walk(formula):
        if isinstance(node, tree.Neighbour) and name in tree.names_in(node.operand):
            functions.add(node.function)
    return functions


def evaluate_recurrence(name: str, formula: tree.Node, scope: Scope, given: Array | None) -> Array:
    """Return the column, row by row. A filled cell of `given` takes the formula's place."""
    table = scope.table_of[name]
    count = scope.row_count(table)
    rows = _RowEvaluator(scope, name, formula, count)
    is_upward = own_neighbours(formula, name) == {"next"}
    with np.errstate(all="ignore"):
        for row in reversed(range(count)) if is_upward else range(count):
            rows.row = row
            result = rows.value(formula)
            if given is not None:
                result = np.where(np.isnan(given[row]), result, given[row])
            rows.results[row] = np.atleast_1d(result)
    return np.stack(np.broadcast_arrays(*rows.results))


class _RowEvaluator(Evaluator):
    """Evaluates at one row. What does not read the column itself is computed once, whole."""

    def __init__(self, scope: Scope, name: str, formula: tree.Node, count: int) -> None:
        super().__init__(scope)
        self.row = 0
        self.results: list[Array] = [np.array([np.nan])] * count
        self.is_real = scope.real_rows.get(scope.table_of[name])
        self.whole: dict[int, Any] = {}
        waiting: list[tree.Tree] = [formula]
        with np.errstate(all="ignore"):
            while waiting:
                node = waiting.pop()
                if name in tree.names_in(node):
                    waiting += tree.children(node)
                else:
                    self.whole[id(node)] = Evaluator(scope).value(node)

    def value(self, node: tree.Tree) -> Any:
        whole = self.whole.get(id(node))
        if whole is not None:
            return whole[self.row] if whole.ndim == 2 else whole
        if isinstance(node, tree.Name):
            return self.results[self.row]
        return super().value(node)

    def neighbour(self, node: tree.Neighbour) -> Any:
        own_row = self.row
        other_row = own_row + NEIGHBOURS[node.function]
        if not 0 <= other_row < len(self.results):
            return self.value(node.edge)
        self.row = other_row
        result = self.value(node.operand)
        self.row = own_row
        if self.is_real is not None:
            return np.where(self.is_real[other_row], result, self.value(node.edge))
        return result
