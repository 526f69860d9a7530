"""Evaluates a column that reads its own previous or next row."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.arithmetic import noticing_overflow
from triboreport.formula.evaluate import Evaluator
from triboreport.formula.numerics import Array, everywhere
from triboreport.formula.scope import Scope

_OfRow = Callable[[int], Any]


def own_neighbours(formula: tree.Tree, name: str) -> set[str]:
    """Return by which of `previous` and `next` a formula reads the column `name`."""
    neighbours = [node for node in tree.walk(formula) if isinstance(node, tree.Neighbour)]
    return {node.function for node in neighbours if name in tree.names_in(node.operand)}


@noticing_overflow
def evaluate_recurrence(name: str, formula: tree.Node, scope: Scope, given: Array | None) -> Array:
    """Return the column, row by row. A filled cell of `given` takes the formula's place."""
    if given is None and _summed_column(formula) == name:
        assert isinstance(formula, tree.Chain)
        with suppress(FloatingPointError):  # row by row then finds where it overflows
            return _running_sum(formula, scope, scope.row_count(scope.table_of[name]))
    column = _Column(name, scope)
    in_row, results = column.function_of(formula), column.results
    order = range(len(results))
    for row in reversed(order) if "next" in own_neighbours(formula, name) else order:
        result = in_row(row)
        if given is not None:
            result = np.where(np.isnan(given[row]), result, given[row])
        results[row] = result
    values = np.empty((len(order), max([result.size for result in results])))
    for row, result in enumerate(results):
        values[row] = result
    return values


def _summed_column(formula: tree.Node) -> str | None:
    """Return the x of `previous(x, …)` plus or minus terms that do not read x; None for other
    formulas.
    """
    match formula:
        case tree.Chain(tree.Neighbour("previous", tree.Name(summed), edge), rest):
            others = tree.names_in(edge, *[term for _, term in rest])
            return summed if formula.is_sum and summed not in others else None
    return None


def _running_sum(formula: tree.Chain, scope: Scope, count: int) -> Array:
    """Add term by term in the formula's order, so that it rounds as row by row would."""
    assert isinstance(formula.first, tree.Neighbour)
    evaluator = Evaluator(scope)
    start = np.atleast_2d(evaluator.value(formula.first.edge))[0]
    terms = [evaluator.value(term) for _, term in formula.rest]
    cases = max([np.atleast_1d(each).shape[-1] for each in (start, *terms)])
    sums = np.empty((1 + count * len(terms), cases))
    sums[0] = start
    for at, ((sign, _), term) in enumerate(zip(formula.rest, terms, strict=True), 1):
        sums[at :: len(terms)] = term if sign == "+" else -term
    return np.add.accumulate(sums)[len(terms) :: len(terms)].copy()


class _Column:
    """Turns the parts of a recurrence into functions of the row, which read its results so far."""

    def __init__(self, name: str, scope: Scope) -> None:
        table = scope.table_of[name]
        self.name, self.scope, self.is_real = name, scope, scope.rows_of(table)
        self.results: list[Array] = [np.array([np.nan])] * scope.row_count(table)

    def function_of(self, node: tree.Tree) -> _OfRow:
        if self.name not in tree.names_in(node):  # so it is computed once for all rows
            values = Evaluator(self.scope).value(node)
            return values.__getitem__ if values.ndim == 2 else lambda _: values
        if isinstance(node, tree.Name):
            return self.results.__getitem__
        if isinstance(node, tree.Neighbour):
            return self._neighbour(node)
        return self._of_children(node)

    def _neighbour(self, node: tree.Neighbour) -> _OfRow:
        operand, edge = self.function_of(node.operand), self.function_of(node.edge)
        offset, count = NEIGHBOURS[node.function], len(self.results)
        is_padded = not everywhere(self.is_real)

        def in_row(row: int) -> Any:
            if not 0 <= row + offset < count:
                return edge(row)
            if is_padded:
                return np.where(self.is_real[row + offset], operand(row + offset), edge(row))
            return operand(row + offset)

        return in_row

    def _of_children(self, node: tree.Tree) -> _OfRow:
        """Return any other node as a function of the row, from those of the nodes below it."""
        functions: dict[str, _OfRow] = {}

        def named(child: tree.Tree) -> tree.Name:
            name = tree.Name(str(len(functions)))
            functions[name.name] = self.function_of(child)
            return name

        shell, scope = tree.map_children(node, named), Scope(lookups=self.scope.lookups)
        evaluator = Evaluator(scope)

        def in_row(row: int) -> Any:
            for name, function in functions.items():
                scope[name] = function(row)
            return evaluator.value(shell)

        return in_row
