"""Translates a formula of the rules into one over cells, for one row of one case.

`cases.py` gives each case a `Scope`; a loop makes one more for each pass.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Protocol

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.tree import Aggregate, Condition, Name, Node, Tree, Word
from triboreport.formula.unparse import unparse
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    NO_VALUE,
    ONE,
    Cell,
    CellStore,
    all_of,
    call,
    constant,
    range_of,
)


@dataclass(frozen=True)
class Place:
    """The row in which a formula is read."""

    table: str = ""
    row: int = 0
    this_row: int | None = None
    """Within an aggregate: the row that is being computed."""


SINGLE = Place()


class Case(Protocol):
    """What a scope needs to know of its case."""

    store: CellStore

    def cells(self, name: str) -> list[Cell]: ...
    def table_of(self, name: str) -> str: ...
    def row_names(self, table: str) -> list[str]: ...
    def row_exists(self, table: str, row: int) -> Condition | None: ...
    def is_given(self, cell: Cell) -> Condition: ...
    def is_always_filled(self, name: str) -> bool: ...
    def look_up(self, table: str, arguments: list[Node]) -> Node: ...
    def show_terms(self, cells: list[Cell], table: str, aggregate: Aggregate) -> None: ...


@dataclass
class Scope:
    case: Case
    replaced: Mapping[str, list[Cell]] = field(default_factory=dict)
    """Cells that stand for quantities here, such as those of one pass of a loop."""
    outer: "Scope | None" = None
    _aggregates: dict[tuple[Aggregate, int | None], Node] = field(default_factory=dict)

    def with_cells(self, replaced: Mapping[str, list[Cell]]) -> "Scope":
        """Returns a scope in which these cells stand for their quantities."""
        return Scope(self.case, replaced, self)

    def cells(self, name: str) -> list[Cell]:
        """Returns the quantity's cell, or its cell in each row."""
        if name in self.replaced:
            return self.replaced[name]
        return self.outer.cells(name) if self.outer else self.case.cells(name)

    def cell(self, name: str, row: int) -> Cell:
        """Returns the quantity's cell in this row, or its only one."""
        return self.cells(name)[row if self.case.table_of(name) else 0]

    def table_among(self, names: list[str]) -> str:
        """Returns the table of the first column among the names, if any."""
        return next(filter(None, map(self.case.table_of, names)), "")

    def translate(self, node: Tree, place: Place = SINGLE) -> Any:
        """Returns a formula for a formula and a condition for a condition."""
        this_row = place.row if place.this_row is None else place.this_row
        match node:
            case Name(name):
                return self.cell(name, place.row).name
            case tree.ThisRow(name):
                return self.cell(name, this_row).name
            case tree.IsGiven(name, this):
                if self.outer:  # a loop's own cells are never given
                    return self.outer.translate(node, place)
                return self.case.is_given(self.cell(name, this_row if this else place.row))
            case tree.Neighbour():
                return self._neighbour(node, place)
            case Aggregate():
                return self._aggregate(node, this_row if node.this_names else None)
            case tree.Lookup(table, arguments):
                return self.case.look_up(table, [self.translate(each, place) for each in arguments])
        return tree.map_children(node, lambda child: self.translate(child, place))

    def _neighbour(self, node: tree.Neighbour, place: Place) -> Node:
        row = place.row + NEIGHBOURS[node.function]
        if not 0 <= row < len(self.case.row_names(place.table)):
            edge: Node = self.translate(node.edge, place)
            return edge
        operand: Node = self.translate(node.operand, replace(place, row=row))
        exists = self.case.row_exists(place.table, row)
        if exists and row > place.row:
            return tree.If(exists, operand, self.translate(node.edge, place))
        return operand

    def _aggregate(self, node: Aggregate, this_row: int | None) -> Node:
        if self.outer and self.replaced.keys().isdisjoint(tree.names_in(node)):
            return self.outer._aggregate(node, this_row)
        if (node, this_row) not in self._aggregates:
            self._aggregates[node, this_row] = _Rows(self, node, this_row).result()
        return self._aggregates[node, this_row]


class _Rows:
    """One aggregate: a range of its terms, which are blank in the rows that do not count."""

    def __init__(self, scope: Scope, node: Aggregate, this_row: int | None) -> None:
        self.scope, self.node, self.store = scope, node, scope.case.store
        self.table = scope.table_among(node.own_names)
        self.names = scope.case.row_names(self.table)
        self.places = [Place(self.table, row, this_row) for row in range(len(self.names))]
        self.label = unparse(node)
        self.counted = []
        for place in self.places:
            where = node.where and scope.translate(node.where, place)
            self.counted.append(all_of(scope.case.row_exists(self.table, place.row), where))

    def result(self) -> Node:
        function = self.node.function
        if not self.places:  # the table was not given
            nothing = self.store.helper_range(self.label, [Word(BLANK)], [FALSE])
            if function in ("sum", "count", "product", "largest", "smallest"):
                return call(function.replace("count", "sum"), nothing)
            return Word(NO_VALUE)
        if function == "count":
            ones = [ONE] * len(self.places)
            return call("sum", self.store.helper_range(self.label, ones, self.counted))
        if function in ("first", "last"):
            numbers = [constant(place.row + 1) for place in self.places]
            counted = self.store.helper_range(self.label, numbers, self.counted)
            position = call("smallest" if function == "first" else "largest", counted)
            values = self.column() or self.store.helper_range(self.label, self.operands())
            return call("item", values, position)
        terms = self.whole_column() or self.terms()
        if function.startswith("row_of_"):
            position = call("position", terms, call(function.removeprefix("row_of_"), terms))
            names = self.store.helper_range(self.table, [Word(name) for name in self.names])
            return call("item", names, position)
        return call(function, terms)

    def column(self) -> Name | None:
        """Returns the operand's own cells, if it is a bare column."""
        operand = self.node.operand
        if isinstance(operand, Name) and self.scope.case.table_of(operand.name):
            return range_of(self.scope.cells(operand.name))
        return None

    def whole_column(self) -> Name | None:
        """Returns the operand's own cells, if they can serve as the terms."""
        column = self.column()
        if self.node.where or not column:
            return None
        if not self.scope.case.is_always_filled(tree.names_in(self.node.operand)[0]):
            return None  # a blank cell must not be left out unnoticed
        entry = self.store.named(column.name)[0].entry
        return None if self.node.function == "product" and entry and entry.factor != 1 else column

    def operands(self) -> list[Node]:
        return [self.scope.translate(self.node.operand, place) for place in self.places]

    def terms(self) -> Name:
        terms = self.store.helper_range(self.label, self.operands(), self.counted)
        if not (self.node.this_names or self.scope.outer):
            self.scope.case.show_terms(self.store.named(terms.name), self.table, self.node)
        return terms
