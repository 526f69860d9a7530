"""Writes a formula out as the plain arithmetic of one case and one row, for printed lines."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.evaluate import evaluate
from triboreport.formula.lookups import Position
from triboreport.formula.numerics import Array
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Call, Chain, Name, Node, Number, Power

_OF_NO_ROWS = {"sum": 0.0, "product": 1.0, "largest": -math.inf, "smallest": math.inf}


def names_read(node: tree.Tree, whole: bool = False) -> Iterator[tuple[str, bool]]:
    """Yield each name, and whether other rows of it are read than the present one."""
    if isinstance(node, Name | tree.ThisRow):
        yield node.name, whole and isinstance(node, Name)
    for child in tree.children(node):
        is_neighbour = isinstance(node, tree.Neighbour) and child is node.operand
        yield from names_read(child, whole or is_neighbour or isinstance(node, tree.Aggregate))


class Cell(NamedTuple):
    """A quantity's value, or its value in one row."""

    name: str
    row: int | None


class Constant(NamedTuple):
    """A number that the rules give: with a unit, or in a look-up table."""

    value: float
    unit: str


class LookupUse(NamedTuple):
    table: str
    positions: list[Position]


@dataclass
class Arithmetic:
    """A formula with no `if`, aggregate, neighbour or look-up left in it."""

    formula: Node = tree.Pi()  # noqa: RUF009 (it is frozen)
    leaves: dict[str, Cell | Constant] = field(default_factory=dict)
    """What each name in `formula` stands for."""
    lookups: list[LookupUse] = field(default_factory=list)
    size: int = 0
    """How many numbers it prints."""

    @property
    def cells(self) -> list[Cell]:
        return [leaf for leaf in self.leaves.values() if isinstance(leaf, Cell)]


class Branch(NamedTuple):
    formula: Node
    conditions: list[tree.Condition]
    """Those that were tested on the way to it."""


class TooLongError(Exception):
    """The arithmetic would hold more numbers than were allowed."""


class RowWriter:
    """Writes out the formulas of one case, whose scope it is given."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self._answers: dict[tuple[int, int | None], tuple[tree.Tree, Array]] = {}
        self._plain: dict[int, Node] = {}
        self._result = Arithmetic()
        self._this_row: int | None = None
        self._max_size = 0

    def branch(self, formula: Node, row: int | None) -> Branch:
        """Return the formula with each `if` outside an aggregate replaced by the branch taken."""
        conditions = []

        def taken(node: Node) -> Node:
            while isinstance(node, tree.If):
                conditions.append(node.condition)
                node = node.then if self.holds(node.condition, row) else node.otherwise
            if isinstance(node, tree.Aggregate | tree.Neighbour):
                return node
            return tree.map_children(node, taken)

        if id(formula) in self._plain:
            return Branch(formula, [])
        branch = Branch(taken(formula), conditions)
        if conditions:
            return branch
        self._plain[id(formula)] = formula
        return Branch(formula, [])

    def holds(self, condition: tree.Condition, row: int | None) -> bool:
        """Return whether a condition holds in a row."""
        return bool(_in_row(self._answer(condition, None), row)[0])

    def arithmetic(self, formula: Node, row: int | None, max_size: int) -> Arithmetic:
        """Return a formula written out for a row. Raises `TooLongError` past `max_size`."""
        self._result, self._this_row, self._max_size = Arithmetic(), row, max_size
        self._result.formula = self._write(formula, row, None)
        return self._result

    def _answer(self, node: tree.Tree, this_row: int | None) -> Array:
        key = (id(node), this_row)
        if key not in self._answers:  # the node is kept, lest another take its id
            self._answers[key] = node, evaluate(node, self.scope, this_row)
        return self._answers[key][1]

    def _write(self, node: Node, row: int | None, this_row: int | None) -> Node:
        """`row` is the row that bare columns read; `this_row` is set inside an aggregate."""
        match node:
            case Name(name):
                return self._leaf(Cell(name, row if self.scope[name].ndim == 2 else None))
            case Number(text, unit) if unit:
                return self._leaf(Constant(evaluate(Number(text, unit), {}).item(), unit))
            case tree.ThisRow(name):
                return self._leaf(Cell(name, self._this_row))
            case tree.If(condition, then, otherwise):
                holds = _in_row(self._answer(condition, this_row), row)[0]
                return self._write(then if holds else otherwise, row, this_row)
            case tree.Neighbour(function, operand, edge):
                assert row is not None
                other_row = row + NEIGHBOURS[function]
                if 0 <= other_row < self._row_count(tree.bare_names(operand)):
                    return self._write(operand, other_row, this_row)
                return self._write(edge, row, this_row)
            case tree.Aggregate():
                return self._aggregate(node)
            case tree.Lookup():
                return self._lookup(node, row, this_row)
        return tree.map_children(node, lambda child: self._write(child, row, this_row))

    def _leaf(self, leaf: Cell | Constant) -> Name:
        self._result.size += 1
        if self._result.size > self._max_size:
            raise TooLongError
        key = f"{leaf[0]} {leaf[1]}"
        self._result.leaves[key] = leaf
        return Name(key)

    def _row_count(self, names: list[str]) -> int:
        return max(len(self.scope[name]) for name in names if name in self.scope)

    def _aggregate(self, node: tree.Aggregate) -> Node:
        this_row = self._this_row if node.this_names else None
        count = self._row_count(node.own_names)
        rows = list(range(count))
        if node.where:
            counted = np.broadcast_to(self._answer(node.where, this_row), (count, 1))
            rows = np.flatnonzero(counted).tolist()
        if node.function == "count":
            return Number(str(len(rows)))
        if not rows:
            return self._leaf(Constant(_OF_NO_ROWS.get(node.function, math.nan), ""))
        if node.function in ("first", "last"):
            rows = [rows[0 if node.function == "first" else -1]]
        first, *rest = [self._write(node.operand, row, this_row) for row in rows]
        if not rest:
            return first
        if node.function.endswith(("largest", "smallest")):
            return Call("max" if node.function.endswith("largest") else "min", (first, *rest))
        sign = "*" if node.function == "product" else "+"
        total = Chain(first, tuple((sign, each) for each in rest))
        return _joined(total, "/", Number(str(len(rows)))) if node.function == "mean" else total

    def _lookup(self, node: tree.Lookup, row: int | None, this_row: int | None) -> Node:
        table = self.scope.lookups[node.table]
        arguments = [_in_row(self._answer(each, this_row), row) for each in node.arguments]
        with np.errstate(all="ignore"):
            positions = table.locate(arguments)
        self._result.lookups.append(LookupUse(node.table, positions))
        if any(np.isnan(position.share).any() for position in positions):
            for argument in node.arguments:  # an argument with no value is the cause
                self._write(argument, row, this_row)
            return self._leaf(Constant(math.nan, ""))

        def interpolated(indexes: tuple[int, ...]) -> Node:
            number = len(indexes)
            if number == len(positions):
                return self._leaf(Constant(table.values[indexes].item(), table.unit))
            axis, position = table.axes[number], positions[number]
            low, high = position.low.item(), position.high.item()
            start = interpolated((*indexes, low))
            if low == high:
                return start
            end = interpolated((*indexes, high))
            argument = self._write(node.arguments[number], row, this_row)
            keys = [self._leaf(Constant(axis.keys[at].item(), axis.unit)) for at in (low, high)]
            share = _share(argument, keys[0], keys[1], axis.between == "log")
            if table.is_logarithmic:
                return _joined(start, "*", Power(_joined(end, "/", start), share))
            return _joined(start, "+", _joined(_joined(end, "-", start), "*", share))

        return interpolated(())


def _share(argument: Node, low: Node, high: Node, in_logarithms: bool) -> Node:
    """How far an argument is from one key to the next."""
    if in_logarithms:
        above, below = (Call("lg", (_joined(each, "/", low),)) for each in (argument, high))
        return _joined(above, "/", below)
    return _joined(_joined(argument, "-", low), "/", _joined(high, "-", low))


def _joined(left: Node, sign: str, right: Node) -> Node:
    return Chain(left, ((sign, right),))


def _in_row(values: Array, row: int | None) -> Any:
    """An array of one: a column's value in a row, or a single value."""
    return values[row] if values.ndim == 2 else values
