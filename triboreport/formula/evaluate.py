"""Evaluates a tree on arrays in base units."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import AGGREGATES, NEIGHBOURS
from triboreport.formula.arithmetic import OPERATORS, PLAIN_ARITHMETIC, calculate, noticing_overflow
from triboreport.formula.numerics import (
    NOISE,
    Array,
    anywhere,
    blank_like,
    broadcast,
    everywhere,
    spread,
)
from triboreport.formula.scope import Scope, Values, as_scope
from triboreport.formula.units import parse_unit

__all__ = [
    "BOUND_SIGNS",
    "Evaluator",
    "Values",
    "base_value",
    "counted_rows",
    "evaluate",
]

BOUND_SIGNS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
"""The kinds of hard bound, and the comparison that each stands for."""

_MAX_PAIRS = 2**20
"""Rows are set against rows in blocks of about this many numbers, to bound the memory."""


@noticing_overflow
def evaluate(node: tree.Tree, values: Values, this_row: int | None = None) -> Array:
    """Return a formula's values, or where a condition holds.

    With `this_row`, `this.x` is that row of x instead of each row in turn.
    """
    result: Array = Evaluator(as_scope(values), this_row).value(node)
    return result if result.ndim else np.atleast_1d(result)


@noticing_overflow
def counted_rows(aggregate: tree.Aggregate, scope: Scope, this_rows: slice) -> Array:
    """Return which rows an aggregate counts in one case: a line for each of `this_rows`.

    There is only one line where the choice does not depend on the row that is being computed.
    """
    return Evaluator(scope, this_rows).counted(aggregate)[:, :, 0].T


def base_value(number: tree.Number) -> float:
    """Return a number of a formula in base units."""
    return parse_unit(number.unit).to_base(float(number.text))


@dataclass
class Evaluator:
    """Evaluates trees on one scope. It runs under `noticing_overflow`."""

    scope: Scope
    this_rows: int | slice | None = None
    """The rows that `this.x` reads. With a slice, bare columns gain an axis to meet them."""
    in_where: bool = False
    """It chooses rows, and so takes numbers that differ only by noise as equal."""

    def value(self, node: tree.Tree) -> Any:
        """Return the value of a node: an array, or one of NumPy's scalars."""
        if isinstance(node, tree.Name):
            values = self.scope[node.name]
            return values if self.this_rows is None else self.bare(values)
        if isinstance(node, PLAIN_ARITHMETIC):
            return calculate(node, self.value)
        match node:
            case tree.Number():
                return np.float64(base_value(node))
            case tree.Comparison():
                compare = _compared_but_for_noise if self.in_where else _compared
                return compare(self.value(node.left), node.operator, self.value(node.right))
            case tree.Word(word):
                return np.array(word)
            case tree.ThisRow(name):
                return self.scope[name][self.this_rows]
            case tree.If():
                return self.chosen(node)
            case tree.Aggregate():
                return self.aggregate(node)
            case tree.Neighbour():
                return self.neighbour(node)
            case tree.Lookup(table, arguments):
                return self.scope.lookups[table].value([self.value(each) for each in arguments])
            case tree.InRow():
                return self.in_row(node)
            case tree.And() | tree.Or():
                return self.joined(node)
            case tree.Not(term):
                return np.logical_not(self.value(term))
            case tree.IsGiven(name, this):
                filled = self.scope.is_given(name)
                return filled[self.this_rows] if this and filled.ndim == 2 else self.bare(filled)

    def bare(self, values: Array) -> Array:
        if isinstance(self.this_rows, slice) and values.ndim == 2:
            return values[:, None, :]
        return values

    def joined(self, node: tree.And | tree.Or) -> Any:
        result = self.value(node.terms[0])
        for term in node.terms[1:]:
            if isinstance(node, tree.And) and anywhere(result):
                result = result & self.value(term)
            elif isinstance(node, tree.Or) and not everywhere(result):
                result = result | self.value(term)
        return result

    def chosen(self, node: tree.If) -> Any:
        holds = self.value(node.condition)
        if everywhere(holds):
            return self.value(node.then)
        if not anywhere(holds):
            return self.value(node.otherwise)
        return np.where(holds, self.value(node.then), self.value(node.otherwise))

    def first_column(self, names: list[str]) -> str:
        for name in names:
            if name in self.scope and self.scope[name].ndim >= 2:
                return name
        raise AssertionError("checked when the rules load")

    def real_rows(self, column: str) -> Array:
        """Return which rows each case has, in the shape in which that column is read."""
        is_real = self.scope.real_rows.get(self.scope.table_of.get(column, ""))
        return self.bare(
            np.ones((len(self.scope[column]), 1), bool) if is_real is None else is_real
        )

    def in_row(self, node: tree.InRow) -> Array:
        named, column = self.value(node.row), self.scope[node.column.name]
        names = self.scope.row_names(self.scope.table_of[node.column.name])
        result = blank_like(column)
        for name, values in zip(names, column, strict=False):
            result = np.where(named == name, values, result)
        return result

    def aggregate(self, node: tree.Aggregate) -> Array:
        if not node.this_names:
            return Evaluator(self.scope).reduced(node)
        if self.this_rows is not None:
            return self.reduced(node)
        count = len(self.scope[self.first_column(node.this_names)])
        rows = len(self.scope[self.first_column(node.own_names)])
        cases = max(self.scope[name].shape[-1] for name in tree.names_in(node))
        step = max(1, _MAX_PAIRS // (rows * cases))
        if count <= step:
            block = Evaluator(self.scope, slice(count)).reduced(node)
            return block if len(block) == count else block.repeat(count, axis=0)
        blocks = []
        for start in range(0, count, step):
            block = Evaluator(self.scope, slice(start, start + step)).reduced(node)
            blocks.append(spread(block, (min(step, count - start), block.shape[-1])))
        width = max(block.shape[-1] for block in blocks)
        return np.concatenate([spread(each, (len(each), width)) for each in blocks])

    def counted(self, node: tree.Aggregate) -> Array:
        is_real = self.real_rows(self.first_column(node.own_names))
        if node.where:
            is_real = is_real & Evaluator(self.scope, self.this_rows, True).value(node.where)
        return is_real

    def reduced(self, node: tree.Aggregate) -> Array:
        function = AGGREGATES[node.function]
        result = function.over(*broadcast(self.value(node.operand), self.counted(node)))
        if function.gives_row:
            names = self.scope.row_names(self.scope.table_of[self.first_column(node.own_names)])
            return np.array([*names, ""])[result]
        return result

    def neighbour(self, node: tree.Neighbour) -> Array:
        is_real = self.real_rows(self.first_column(tree.bare_names(node.operand)))
        values, is_real = broadcast(self.value(node.operand), is_real)
        offset = NEIGHBOURS[node.function]
        rows = (np.arange(len(values)) + offset) % len(values)
        has_neighbour = is_real.take(rows, axis=0)
        has_neighbour[0 if offset < 0 else -1] = False
        return np.where(has_neighbour, values.take(rows, axis=0), self.value(node.edge))


def _compared(left: Any, sign: str, right: Any) -> Any:
    return OPERATORS[sign](left, right)


def _compared_but_for_noise(left: Any, sign: str, right: Any) -> Any:
    # A position on a boundary must not miss it because 10.1 + 20.2 is not quite 30.3.
    exactly = OPERATORS[sign](left, right)
    if left.dtype.kind == "U":
        return exactly
    is_tie = abs(left / 2 - right / 2) < NOISE / 2 * abs(right)  # halved, lest it overflow
    return exactly | is_tie if sign in ("<=", ">=", "==") else exactly & ~is_tie
