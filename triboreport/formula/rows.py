"""Writes a formula out as the plain arithmetic of one case and one row, for printed lines."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.evaluate import base_value, counted_rows, evaluate
from triboreport.formula.lookups import Position
from triboreport.formula.numerics import Array
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Call, Chain, Name, Node, Number, Power

_BLOCK = 64
_OF_NO_ROWS = {"sum": 0.0, "product": 1.0, "largest": -math.inf, "smallest": math.inf}


def names_read(node: tree.Tree, whole: bool = False) -> Iterator[tuple[str, bool]]:
    """Yield each name, and whether other rows of it are read than the present one."""
    if isinstance(node, Name | tree.ThisRow):
        yield node.name, whole and isinstance(node, Name)
    for child in tree.children(node):
        is_neighbour = isinstance(node, tree.Neighbour) and child is node.operand
        is_named = isinstance(node, tree.InRow) and child is node.column
        is_across = is_neighbour or is_named or isinstance(node, tree.Aggregate)
        yield from names_read(child, whole or is_across)


class Cell(NamedTuple):
    """A quantity's value, or its value in one row."""

    name: str
    row: int | None


class Constant(NamedTuple):
    """A number that the rules give: with a unit, or in a look-up table."""

    value: float
    unit: str


_NO_NUMBER = Constant(math.nan, "")


class LookupUse(NamedTuple):
    table: str
    positions: list[Position]


@dataclass
class Arithmetic:
    """A formula with no `if`, aggregate, neighbour or look-up left in it."""

    formula: Node
    """Its only names are "0", "1" and so on: the places of the leaves."""
    leaves: list[Cell | Constant]
    lookups: list[LookupUse]

    @property
    def cells(self) -> list[Cell]:
        return [leaf for leaf in self.leaves if isinstance(leaf, Cell)]

    @cached_property
    def rows_read(self) -> dict[str, list[int]]:
        """Return the rows of each column that stand in it, rising."""
        rows: dict[str, list[int]] = {}
        for name, row in self.cells:
            if row is not None:
                rows.setdefault(name, []).append(row)
        return {name: sorted(each) for name, each in rows.items()}


class Branch(NamedTuple):
    formula: Node
    names: list[str]
    """What it reads, and what the conditions read that were tested on the way to it."""


class TooLongError(Exception):
    """The arithmetic would hold more numbers than were allowed."""


class RowWriter:
    """Writes out the formulas of one case."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self._answers: dict[tuple[int, int | None], tuple[tree.Tree, Array]] = {}
        self._counted_blocks: dict[tuple[int, int], tuple[tree.Tree, Array]] = {}
        self._leaves: list[Cell | Constant] = []
        self._lookups: list[LookupUse] = []
        self._this_row: int | None = None
        self._max_size = 0

    def branch(self, formula: Node, row: int | None) -> Branch:
        """Return the formula with each `if` outside an aggregate replaced by the branch taken."""
        conditions: list[tree.Condition] = []

        def taken(node: Node) -> Node:
            while isinstance(node, tree.If):
                conditions.append(node.condition)
                node = node.then if self.holds(node.condition, row) else node.otherwise
            return tree.map_children(node, taken) if _has_outer_if(node) else node

        branch = taken(formula)
        return Branch(branch, tree.names_in(branch, *conditions))

    def holds(self, condition: tree.Condition, row: int | None) -> bool:
        """Return whether a condition holds in a row."""
        return bool(_in_row(self._answer(condition, None), row)[0])

    def number(self, formula: Node, row: int | None) -> float:
        """Return a formula's value in a row."""
        return float(_in_row(self._answer(formula, None), row)[0])

    def arithmetic(self, formula: Node, row: int | None, max_size: int) -> Arithmetic:
        """Return a formula written out for a row. Raises `TooLongError` past `max_size`."""
        self._leaves, self._lookups, self._this_row, self._max_size = [], [], row, max_size
        written = self._write(formula, row, None)
        self._check_size()
        return Arithmetic(written, self._leaves, self._lookups)

    def _check_size(self) -> None:
        if len(self._leaves) > self._max_size:
            raise TooLongError

    def _answer(self, node: tree.Tree, this_row: int | None) -> Array:
        """Return a node's values in all rows, which are evaluated once for all their lines."""
        key = (id(node), this_row)
        if key not in self._answers:  # the node is kept, lest another take its id
            self._answers[key] = node, evaluate(node, self.scope, this_row)
        return self._answers[key][1]

    def _counted(self, node: tree.Aggregate, this_row: int | None) -> list[int]:
        """Return the rows that an aggregate counts.

        They are found for a block of rows at a time.
        """
        block, line = divmod(this_row or 0, _BLOCK)
        key = (id(node), block)
        if key not in self._counted_blocks:
            this_rows = slice(block * _BLOCK, (block + 1) * _BLOCK)
            self._counted_blocks[key] = node, counted_rows(node, self.scope, this_rows)
        counted = self._counted_blocks[key][1]
        rows: list[int] = counted[line if len(counted) > 1 else 0].nonzero()[0].tolist()
        return rows

    def _write(self, node: Node, row: int | None, this_row: int | None) -> Node:
        # `row` is the row that bare columns read; `this_row` is set inside an aggregate.
        match node:
            case Name(name):
                return self._leaf(Cell(name, row if self.scope[name].ndim == 2 else None))
            case Number() if node.unit:
                return self._leaf(Constant(base_value(node), node.unit))
            case tree.ThisRow(name):
                return self._leaf(Cell(name, self._this_row))
            case tree.Word():
                return self._leaf(_NO_NUMBER)
            case tree.Neighbour():
                assert row is not None
                other_row = row + NEIGHBOURS[node.function]
                if 0 <= other_row < self._row_count(tree.bare_names(node.operand)):
                    return self._write(node.operand, other_row, this_row)
                return self._write(node.edge, row, this_row)
            case tree.InRow(named, Name(column)):
                name = _in_row(self._answer(named, this_row), row)[0]
                names = self.scope.row_names(self.scope.table_of[column])
                return self._leaf(Cell(column, names.index(name)) if name in names else _NO_NUMBER)
            case tree.If():
                holds = _in_row(self._answer(node.condition, this_row), row)[0]
                return self._write(node.then if holds else node.otherwise, row, this_row)
            case tree.Aggregate():
                return self._aggregate(node)
            case tree.Lookup():
                return self._lookup(node, row, this_row)
        return tree.map_children(node, lambda child: self._write(child, row, this_row))

    def _leaf(self, leaf: Cell | Constant) -> Node:
        self._leaves.append(leaf)
        return Name(str(len(self._leaves) - 1))

    def _row_count(self, names: list[str]) -> int:
        return max([len(self.scope[name]) for name in names if name in self.scope])

    def _aggregate(self, node: tree.Aggregate) -> Node:
        this_row = self._this_row if node.this_names else None
        rows = self._counted(node, this_row)
        if node.function == "count":
            return Number(str(len(rows)))
        if not rows:
            return self._leaf(Constant(_OF_NO_ROWS.get(node.function, math.nan), ""))
        if node.function in ("first", "last"):
            rows = [rows[0 if node.function == "first" else -1]]
        terms = []
        for row in rows:
            terms.append(self._write(node.operand, row, this_row))
            self._check_size()
        return _of_terms(node.function, terms)

    def _lookup(self, node: tree.Lookup, row: int | None, this_row: int | None) -> Node:
        table = self.scope.lookups[node.table]
        arguments = [_in_row(self._answer(each, this_row), row) for each in node.arguments]
        with np.errstate(all="ignore"):
            positions = table.locate(arguments)
        self._lookups.append(LookupUse(node.table, positions))

        def constant(value: Any, unit: str) -> Node:
            return self._leaf(Constant(float(value), unit))

        def interpolated(indexes: tuple[int, ...]) -> Node:
            number = len(indexes)
            if number == len(positions):
                return constant(table.values[indexes], table.unit)
            axis, position = table.axes[number], positions[number]
            low, high = position.low.item(), position.high.item()
            start = interpolated((*indexes, low))
            if low == high:
                return start
            end = interpolated((*indexes, high))
            argument = self._write(node.arguments[number], row, this_row)
            keys = [constant(axis.keys[at], axis.unit) for at in (low, high)]
            share = _share(argument, keys[0], keys[1], axis.between == "log")
            if table.is_logarithmic:
                return _joined(start, "*", Power(_joined(end, "/", start), share))
            return _joined(start, "+", _joined(_joined(end, "-", start), "*", share))

        if any(np.isnan(position.share).any() for position in positions):
            for argument in node.arguments:  # an argument with no value is the cause
                self._write(argument, row, this_row)
            return self._leaf(_NO_NUMBER)
        return interpolated(())


def _has_outer_if(node: tree.Tree) -> bool:
    """Return whether a node holds an `if` outside any aggregate or neighbour."""
    if isinstance(node, tree.Aggregate | tree.Neighbour):
        return False
    return isinstance(node, tree.If) or any(map(_has_outer_if, tree.children(node)))


def _of_terms(function: str, terms: list[Node]) -> Node:
    """Return an aggregate as the plain arithmetic of its rows' terms."""
    first, *rest = terms
    if not rest:
        return first
    if function.endswith(("largest", "smallest")):
        return Call("max" if function.endswith("largest") else "min", tuple(terms))
    sign = "*" if function == "product" else "+"
    total = Chain(first, tuple((sign, each) for each in rest))
    return _joined(total, "/", Number(str(len(terms)))) if function == "mean" else total


def _share(argument: Node, low: Node, high: Node, in_logarithms: bool) -> Node:
    """Return how far an argument is from one key to the next."""
    if in_logarithms:
        above, below = (Call("lg", (_joined(each, "/", low),)) for each in (argument, high))
        return _joined(above, "/", below)
    return _joined(_joined(argument, "-", low), "/", _joined(high, "-", low))


def _joined(left: Node, sign: str, right: Node) -> Node:
    return Chain(left, ((sign, right),))


def _in_row(values: Array, row: int | None) -> Any:
    """Return an array of one: a column's value in a row, or a single value."""
    return values[row] if values.ndim == 2 else values
