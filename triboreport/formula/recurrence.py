"""Evaluates a column that reads its own previous or next row. The engine's steps call this."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.evaluate import Evaluator
from triboreport.formula.numerics import Array, everywhere
from triboreport.formula.patterns import gap
from triboreport.formula.scope import Scope


def own_neighbours(formula: tree.Tree, name: str) -> set[str]:
    """Return by which of `previous` and `next` a formula reads the column `name`."""
    functions = set()
    for node in tree.walk(formula):
        if isinstance(node, tree.Neighbour) and name in tree.names_in(node.operand):
            functions.add(node.function)
    return functions


@np.errstate(all="ignore")
def evaluate_recurrence(name: str, formula: tree.Node, scope: Scope, given: Array | None) -> Array:
    """Return the column, row by row. A filled cell of `given` takes the formula's place."""
    recurrence = _recurrence(name, formula)
    rows = _RowEvaluator(scope, name, recurrence.parts)
    order = range(len(rows.results))
    for row in reversed(order) if recurrence.is_upward else order:
        rows.row = row
        result = rows.value(recurrence.formula)
        if given is not None:
            result = np.where(np.isnan(given[row]), result, given[row])
        rows.results[row] = result
    column = np.empty((len(order), max(result.size for result in rows.results)))
    for row, result in enumerate(rows.results):
        column[row] = result
    return column


class _Recurrence(NamedTuple):
    formula: tree.Node
    """With a name in the place of each part."""
    parts: dict[str, tree.Tree]
    """What does not read the column itself, and so is computed once for all rows."""
    is_upward: bool


@lru_cache(maxsize=256)
def _recurrence(name: str, formula: tree.Node) -> _Recurrence:
    parts: dict[str, tree.Tree] = {}

    def with_parts_named(node: tree.Tree) -> Any:
        if name in tree.names_in(node):
            return tree.map_children(node, with_parts_named)
        part = gap(len(parts))
        parts[part.name] = node
        return part

    return _Recurrence(with_parts_named(formula), parts, own_neighbours(formula, name) == {"next"})


class _RowEvaluator(Evaluator):
    """Evaluates the formula of a `_Recurrence` at one row."""

    def __init__(self, scope: Scope, name: str, parts: dict[str, tree.Tree]) -> None:
        super().__init__(scope)
        table = scope.table_of[name]
        self.row = 0
        self.results: list[Array] = [np.array([np.nan])] * scope.row_count(table)
        self.is_real = scope.rows_of(table)
        self.is_padded = not everywhere(self.is_real)
        self.parts = {key: Evaluator(scope).value(node) for key, node in parts.items()}

    def value(self, node: tree.Tree) -> Any:
        if isinstance(node, tree.Neighbour):
            return self.neighbour(node)
        if not isinstance(node, tree.Name):
            return super().value(node)
        if node.name not in self.parts:
            return self.results[self.row]
        part = self.parts[node.name]
        return part[self.row] if part.ndim == 2 else part

    def neighbour(self, node: tree.Neighbour) -> Any:
        own_row = self.row
        other_row = own_row + NEIGHBOURS[node.function]
        if not 0 <= other_row < len(self.results):
            return self.value(node.edge)
        self.row = other_row
        result = self.value(node.operand)
        self.row = own_row
        if self.is_padded:
            return np.where(self.is_real[other_row], result, self.value(node.edge))
        return result
