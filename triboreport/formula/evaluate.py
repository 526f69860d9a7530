"""Evaluates a tree on arrays in base units. The engine calls this for every step and check."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import AGGREGATES, NEIGHBOURS
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.numerics import NOISE, Array
from triboreport.formula.scope import Scope, Values, as_scope
from triboreport.formula.units import parse_unit

__all__ = [
    "BOUND_SIGNS",
    "OPERATORS",
    "Evaluator",
    "Values",
    "base_value",
    "counted_rows",
    "evaluate",
]

BOUND_SIGNS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
"""The kinds of hard bound, and the comparison that each stands for."""

OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_MAX_PAIRS = 2**20
"""Rows are set against rows in blocks of about this many numbers, to bound the memory."""


def evaluate(node: tree.Tree, values: Values, this_row: int | None = None) -> Array:
    """Return a formula's values, or where a condition holds.

    With `this_row`, `this.x` is that row of x instead of each row in turn.
    """
    with np.errstate(all="ignore"):
        return np.atleast_1d(Evaluator(as_scope(values), this_row).value(node))


def counted_rows(aggregate: tree.Aggregate, scope: Scope, this_row: int | None) -> Array:
    """Return where an aggregate's `where` holds, when `this.x` is that row of x."""
    assert aggregate.where
    with np.errstate(all="ignore"):
        return np.atleast_1d(Evaluator(scope, this_row, in_where=True).value(aggregate.where))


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
        match node:
            case tree.Name() if self.this_rows is None:
                return self.scope[node.name]
            case tree.Name():
                return self.bare(self.scope[node.name])
            case tree.Chain():
                result = self.value(node.first)
                for sign, operand in node.rest:
                    result = OPERATORS[sign](result, self.value(operand))
                return result
            case tree.Number():
                return _constant(node.text, node.unit)
            case tree.Power(base, exponent):
                return _power(self.value(base), self.value(exponent))
            case tree.Call(function, arguments):
                return FUNCTIONS[function].apply(*map(self.value, arguments))
            case tree.Negate(operand):
                return 0.0 - self.value(operand)  # never -0.0, whose inverse is negative
            case tree.Comparison(left, sign, right):
                compare = _compared_but_for_noise if self.in_where else _compared
                return compare(self.value(left), sign, self.value(right))
            case tree.Pi():
                return np.float64(np.pi)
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
            if isinstance(node, tree.And) and result.any():
                result = result & self.value(term)
            elif isinstance(node, tree.Or) and not result.all():
                result = result | self.value(term)
        return result

    def chosen(self, node: tree.If) -> Any:
        holds = self.value(node.condition)
        if holds.all():
            return self.value(node.then)
        if not holds.any():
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
            is_real = np.ones((len(self.scope[column]), 1), bool)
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
        blocks = []
        for start in range(0, count, step):
            block = Evaluator(self.scope, slice(start, start + step)).reduced(node)
            blocks.append(np.broadcast_to(block, (min(step, count - start), block.shape[-1])))
        width = max(block.shape[-1] for block in blocks)
        return np.concatenate([np.broadcast_to(each, (len(each), width)) for each in blocks])

    def reduced(self, node: tree.Aggregate) -> Array:
        column = self.first_column(node.own_names)
        counted = self.real_rows(column)
        if node.where:
            counted = counted & Evaluator(self.scope, self.this_rows, True).value(node.where)
        function = AGGREGATES[node.function]
        result = function.apply(*np.broadcast_arrays(self.value(node.operand), counted))
        if function.gives_row:
            names = self.scope.row_names(self.scope.table_of[column])
            return np.array([*names, ""])[result]
        return result

    def neighbour(self, node: tree.Neighbour) -> Array:
        is_real = self.real_rows(self.first_column(tree.remembered(node.operand, tree.bare_names)))
        values, is_real = np.broadcast_arrays(self.value(node.operand), is_real)
        offset = NEIGHBOURS[node.function]
        rows = (np.arange(len(values)) + offset) % len(values)
        has_neighbour = is_real[rows]
        has_neighbour[0 if offset < 0 else -1] = False
        return np.where(has_neighbour, values[rows], self.value(node.edge))


def _compared(left: Any, sign: str, right: Any) -> Any:
    return OPERATORS[sign](left, right)


def _compared_but_for_noise(left: Any, sign: str, right: Any) -> Any:
    """A position on a boundary must not miss it because 10.1 + 20.2 is not quite 30.3."""
    exactly = OPERATORS[sign](left, right)
    if left.dtype.kind == "U":
        return exactly
    is_tie = abs(left - right) < NOISE * abs(right)
    return exactly | is_tie if sign in ("<=", ">=", "==") else exactly & ~is_tie


def _power(base: Any, exponent: Any) -> Any:
    result = base**exponent
    if exponent.size == 1 and abs(exponent) > 0:  # nearly always
        return result
    # 1^x and x^0 are 1 even where x has no value, which would hide that it has none.
    return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)
