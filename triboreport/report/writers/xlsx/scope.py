"""Translates a formula of the rules into one over cells, for one row of one case."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from triboreport.formula import tree
from triboreport.formula.aggregates import NEIGHBOURS
from triboreport.formula.tree import Aggregate, Comparison, Condition, Name, Node, Tree, Word
from triboreport.formula.unparse import unparse
from triboreport.report.writers.xlsx.cases import SINGLE, CaseCells, Place
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    NO_VALUE,
    ONE,
    TRUE,
    Cell,
    NoFormula,
    all_of,
    call,
    constant,
    is_blank,
    range_of,
)
from triboreport.report.writers.xlsx.lookups import LookupCells
from triboreport.report.writers.xlsx.operations import RANGE_OPERATIONS

_AS_IN_EXCEL = (
    *(tree.Number, tree.Pi, Word, tree.Negate, tree.Chain, tree.Power, tree.Call, tree.If),
    *(Comparison, tree.And, tree.Or, tree.Not),
)


@dataclass
class Scope:
    case: CaseCells
    lookups: Mapping[str, LookupCells]
    replaced: Mapping[str, list[Cell]] = field(default_factory=dict)
    """Cells that stand for quantities here, such as those of one pass of a loop."""
    outer: "Scope | None" = None
    _aggregates: dict[tuple[Aggregate, int | None], Node] = field(default_factory=dict)

    def with_cells(self, replaced: Mapping[str, list[Cell]]) -> "Scope":
        """Return a scope in which these cells stand for their quantities."""
        return Scope(self.case, self.lookups, replaced, self)

    def cells(self, name: str) -> list[Cell]:
        """Return the quantity's cell, or its cell in each row."""
        if name in self.replaced:
            return self.replaced[name]
        return self.outer.cells(name) if self.outer else self.case.cells(name)

    def cell(self, name: str, row: int) -> Cell:
        """Return the quantity's cell in this row, or its only one."""
        return self.cells(name)[row if self.case.table_of(name) else 0]

    def row_exists(self, place: Place) -> Condition | None:
        """Return the condition that a derived table has this row; None for any other table."""
        if not self.case.is_derived(place.table):
            return None
        return Comparison(self.case.row_count(place.table).name, ">", constant(place.row))

    def needed(self, name: str, place: Place) -> Condition | None:
        """Return the condition on which a quantity has a value at this place, if there is one."""
        condition = self.case.needed_when(name)
        stated = self.translate(condition, place) if condition else None
        return all_of(self.row_exists(place), stated)

    def are_filled(self, names: list[str], place: Place) -> list[Condition]:
        """Return the conditions that these quantities are not blank, for those that can be."""
        names = [name for name in names if not self.case.is_always_filled(name)]
        return [tree.Not(is_blank(self.cell(name, place.row))) for name in names]

    def translate(self, node: Tree, place: Place = SINGLE) -> Any:
        """Return a formula for a formula and a condition for a condition."""
        this_row = place.row if place.this_row is None else place.this_row
        match node:
            case Name(name):
                return self.cell(name, place.row).name
            case tree.ThisRow(name):
                return self.cell(name, this_row).name
            case tree.IsGiven(name, this):
                if self.outer:  # a loop's own cells are never given
                    return self.outer.translate(node, place)
                return self._is_given(self.cell(name, this_row if this else place.row))
            case tree.Neighbour():
                return self._neighbour(node, place)
            case tree.InRow(row, Name(column)):
                return self._in_row(self.translate(row, place), column)
            case Aggregate():
                return self._aggregate(node, this_row if node.this_names else None)
            case tree.Lookup(table, arguments):
                return self.lookups[table].value(
                    [self.translate(each, place) for each in arguments]
                )
        if not isinstance(node, _AS_IN_EXCEL):
            raise NoFormula
        return tree.map_children(node, lambda child: self.translate(child, place))

    def _is_given(self, cell: Cell) -> Condition:
        if cell.entry is None:
            return FALSE
        typed = tree.IsGiven(cell.name.name)
        if cell.kind == "typed":
            return typed
        if "gather" in (self.case.step_of(cell.entry.key) or ()):
            return tree.Not(is_blank(cell))
        if cell.entry.is_supplied:
            return TRUE
        # A formula that asked whether it was typed over would be a circular reference.
        guard = self.case.guard
        if tree.Not(typed) not in guard.valid_if:
            guard.valid_if.append(tree.Not(typed))
        return FALSE

    def _neighbour(self, node: tree.Neighbour, place: Place) -> Any:
        beside = replace(place, row=place.row + NEIGHBOURS[node.function])
        if not 0 <= beside.row < len(self.case.row_names(place.table)):
            return self.translate(node.edge, place)
        operand, exists = self.translate(node.operand, beside), self.row_exists(beside)
        if exists and beside.row > place.row:
            return tree.If(exists, operand, self.translate(node.edge, place))
        return operand

    def _in_row(self, named: Node, column: str) -> Node:
        store, names = self.case.store, self.case.row_names(self.case.table_of(column))
        if not names or len({name.lower() for name in names}) < len(names):  # as Excel compares
            raise NoFormula
        matches = store.helper_range(column, [Comparison(named, "==", Word(n)) for n in names])
        position = store.helper(column, call("position", matches, ONE))
        return call("item", range_of(self.cells(column)), position)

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
        self.table = scope.case.table_among(node.own_names)
        self.names = scope.case.row_names(self.table)
        self.places = [Place(self.table, row, this_row) for row in range(len(self.names))]
        self.label = unparse(node)
        self.counted = []
        for place in self.places:
            where = node.where and scope.translate(node.where, place)
            self.counted.append(all_of(scope.row_exists(place), where))

    def result(self) -> Node:
        function = self.node.function
        if not self.places:  # the table was not given
            nothing = self.store.helper_range(self.label, [Word(BLANK)], [FALSE])
            if function in ("sum", "count", "product", "largest", "smallest"):
                return call(function.replace("count", "sum"), nothing)
            return Word(NO_VALUE)
        if function == "count":
            return call("sum", self.where_counted([ONE] * len(self.places)))
        if function in ("first", "last"):
            counted = self.where_counted([constant(place.row + 1) for place in self.places])
            position = call("smallest" if function == "first" else "largest", counted)
            values = self.column() or self.store.helper_range(self.label, self.operands())
            return call("item", values, position)
        reduction = function.removeprefix("row_of_")
        if reduction not in RANGE_OPERATIONS:
            raise NoFormula
        terms = self.whole_column() or self.where_counted(self.operands())
        if reduction == function:
            return call(function, terms)
        names = self.store.helper_range(self.table, [Word(name) for name in self.names])
        return call("item", names, call("position", terms, call(reduction, terms)))

    def column(self) -> Name | None:
        """Return the operand's own cells, if it is a bare column."""
        operand = self.node.operand
        if isinstance(operand, Name) and self.scope.case.table_of(operand.name):
            return range_of(self.scope.cells(operand.name))
        return None

    def whole_column(self) -> Name | None:
        """Return the operand's own cells, if they can serve as the terms."""
        column = self.column()
        if self.node.where or not column:
            return None
        if not self.scope.case.is_always_filled(tree.names_in(self.node.operand)[0]):
            return None  # a blank cell must not be left out unnoticed
        entry = self.store.named(column.name)[0].entry
        return None if self.node.function == "product" and entry and entry.factor != 1 else column

    def operands(self) -> list[Node]:
        return [self.scope.translate(self.node.operand, place) for place in self.places]

    def where_counted(self, terms: list[Node]) -> Name:
        return self.store.helper_range(self.label, terms, self.counted)
