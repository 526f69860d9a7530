"""Evaluates a tree on arrays in base units. The engine calls this for every step and check."""

import operator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import AGGREGATES, NEIGHBOURS
from triboreport.formula.arithmetic import OPERATORS
from triboreport.formula.numerics import NOISE, Array, anywhere, broadcast, everywhere, spread
from triboreport.formula.patterns import PLAIN_ARITHMETIC, split
from triboreport.formula.scope import Scope, Values, all_rows, as_scope
from triboreport.formula.units import parse_unit
from triboreport.formula.unparse import unparse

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
_MAX_KEPT = 50_000
"""A condition over more rows and cases than this is not kept for other formulas."""


@np.errstate(all="ignore")
def evaluate(node: tree.Tree, values: Values, this_row: int | None = None) -> Array:
    """Return a formula's values, or where a condition holds.

    With `this_row`, `this.x` is that row of x instead of each row in turn.
    """
    result: Array = Evaluator(as_scope(values), this_row).value(node)
    return result if result.ndim else np.atleast_1d(result)


@np.errstate(all="ignore")
def counted_rows(aggregate: tree.Aggregate, scope: Scope, this_rows: slice) -> Array:
    """Return which rows an aggregate counts in one case: a line for each of `this_rows`.

    There is only one line where the choice does not depend on the row that is being computed.
    """
    return Evaluator(scope, this_rows).counted(aggregate)[:, :, 0].T


def base_value(number: tree.Number) -> float:
    """Return a number of a formula in base units."""
    return float(_constant(number.text, number.unit))


@lru_cache(maxsize=4096)
def _constant(text: str, unit: str) -> np.float64:
    return np.float64(parse_unit(unit).to_base(float(text)) if unit else text)


@dataclass
class Evaluator:
    """Evaluates trees on one scope. Its caller silences NumPy's warnings."""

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
            pattern, parts = tree.remembered(node, split)
            return pattern.compute([self.value(part) for part in parts])
        match node:
            case tree.Number():
                return _constant(node.text, node.unit)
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
        """Which rows each case has, in the shape in which that column is read."""
        is_real = self.scope.real_rows.get(self.scope.table_of.get(column, ""))
        if is_real is None:
            is_real = all_rows(len(self.scope[column]))
        return self.bare(is_real)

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
        return is_real & self.chosen_rows(node.where) if node.where else is_real

    def chosen_rows(self, where: tree.Condition) -> Any:
        """Many formulas choose their rows by one condition, which is evaluated once for them."""
        evaluator = Evaluator(self.scope, self.this_rows, True)
        names = tree.remembered(where, _only_reads)
        if names is None:
            return evaluator.value(where)
        key, arrays = (unparse(where), repr(self.this_rows)), list(map(self.scope.get, names))
        earlier_arrays, holds = self.scope.conditions.get(key, (None, None))
        if earlier_arrays is None or not all(map(operator.is_, earlier_arrays, arrays)):
            holds = evaluator.value(where)
            if holds.size <= _MAX_KEPT:
                self.scope.conditions[key] = arrays, holds
        return holds

    def reduced(self, node: tree.Aggregate) -> Array:
        function = AGGREGATES[node.function]
        result = function.apply(*broadcast(self.value(node.operand), self.counted(node)))
        if function.gives_row:
            names = self.scope.row_names(self.scope.table_of[self.first_column(node.own_names)])
            return np.array([*names, ""])[result]
        return result

    def neighbour(self, node: tree.Neighbour) -> Array:
        is_real = self.real_rows(self.first_column(tree.remembered(node.operand, tree.bare_names)))
        values, is_real = broadcast(self.value(node.operand), is_real)
        offset = NEIGHBOURS[node.function]
        rows = _shifted_rows(len(values), offset)
        has_neighbour = is_real.take(rows, axis=0)
        has_neighbour[0 if offset < 0 else -1] = False
        return np.where(has_neighbour, values.take(rows, axis=0), self.value(node.edge))


@lru_cache(maxsize=64)
def _shifted_rows(count: int, offset: int) -> Array:
    return (np.arange(count) + offset) % count


def _only_reads(condition: tree.Condition) -> list[str] | None:
    """The names whose values alone decide a condition; None if more than values count."""
    more = (tree.IsGiven, tree.Aggregate, tree.Neighbour)
    is_plain = not any(isinstance(node, more) for node in tree.walk(condition))
    return tree.names_in(condition) if is_plain else None


def _compared(left: Any, sign: str, right: Any) -> Any:
    return OPERATORS[sign](left, right)


def _compared_but_for_noise(left: Any, sign: str, right: Any) -> Any:
    """A position on a boundary must not miss it because 10.1 + 20.2 is not quite 30.3."""
    exactly = OPERATORS[sign](left, right)
    if left.dtype.kind == "U":
        return exactly
    is_tie = abs(left - right) < NOISE * abs(right)
    return exactly | is_tie if sign in ("<=", ">=", "==") else exactly & ~is_tie
