"""The workbook's values, one `Cell` each, before they have a place on a sheet.

A cell's formula is an ordinary tree whose names are other cells: `#12`, or the range `#12:19`.
Whatever Excel has no function for, such as a search for a root, is unrolled into helper cells.
"""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import groupby
from typing import Any, Literal

from triboreport.formula import tree
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Call, Comparison, Condition, Name, Node, Number, Tree, Word
from triboreport.record.types import Quantity, Value

CellValue = float | str
"""What a cell holds: a number in base units, a choice's word, `NO_VALUE` or `BLANK`.

A word that starts with a space, as no choice does, is the key of a text of the wording.
"""
NO_VALUE = "no value"
BLANK = "—"
"""An empty cell, or one that its row does not need. Functions over a range leave it out."""
HUGE = 1e300
"""Stands for infinity, which Excel lacks."""
ZERO, ONE = Number("0"), Number("1")
TRUE, FALSE = Comparison(ONE, "==", ONE), Comparison(ZERO, "==", ONE)

_ABSENT: dict[str, CellValue] = {"none": NO_VALUE, "unbounded": HUGE, "unbounded_below": -HUGE}
_TAKEN_FOR_A_CELL = re.compile(r"[a-z]{1,3}\d+$|(r|c|rc)(\d|$)|(true|false)$")
_MAX_RANGES = 200  # in one of Excel's formulas


class NoFormula(Exception):
    """There is no live formula for something, or no room for one."""


@dataclass(eq=False)
class Cell:
    index: int
    label: str
    kind: Literal["typed", "constant", "default", "computed", "fixed", "helper"] = "helper"
    """A default has a formula, unless it is a constant. A helper is only on the working sheet."""
    value: CellValue = BLANK
    """The record's. A helper has none, and is left to Excel."""
    formula: Tree | None = None
    """A condition gives 1 or 0."""
    shown_formula: Node | None = None
    """A simpler formula for the visible cell, which nearly always gives the same."""
    needed: Condition | None = None
    """Where this does not hold, the cell is blank."""
    valid_if: list[Condition] = field(default_factory=list)
    """The cell is out of date where one of these does not hold."""
    rests_on: list[Name] = field(default_factory=list)
    """The cell is out of date once one of these ranges differs from the report."""
    guards: list["Cell"] = field(default_factory=list)
    """The cell is out of date or invalid when one of these is."""
    may_be_empty: bool = False
    follows: "Cell | None" = None
    """The first case's input, where this case left its own empty."""
    entry: "NamedCells | None" = None
    row: int = 0

    @property
    def name(self) -> Name:
        return Name(f"#{self.index}")

    @property
    def is_input(self) -> bool:
        return self.kind in ("typed", "constant", "default")

    @property
    def is_result(self) -> bool:
        return self.kind in ("default", "computed", "fixed")

    def names_read(self) -> list[str]:
        """Return the cells and ranges whose values and states it takes."""
        names = tree.names_in(self.formula, self.needed, *self.valid_if)
        return names + [guard.name.name for guard in self.guards]


@dataclass(eq=False)
class NamedCells:
    """Visible cells under one defined name, an entry: a single value, or a table's column."""

    key: str
    """The quantity's name; empty for what is no quantity, such as a utilisation."""
    name: str
    cells: list[Cell]
    factor: float = 1
    """The unit of its cells in base units."""
    table: str = ""
    is_text: bool = False
    recorded: list[Value] = field(default_factory=list)
    offset: float = 0
    """The zero of its unit in base units, for a temperature."""

    def __post_init__(self) -> None:
        for row, cell in enumerate(self.cells):
            cell.entry, cell.row = self, row

    @property
    def is_input(self) -> bool:
        return all(cell.is_input for cell in self.cells)

    @cached_property
    def size(self) -> float:
        """Return its largest finite magnitude, in the unit of its cells."""
        numbers = [abs(cell.value) for cell in self.cells if not isinstance(cell.value, str)]
        return max((each for each in numbers if each < HUGE), default=0) / self.factor

    @property
    def has_inputs(self) -> bool:
        return any(cell.is_input for cell in self.cells)

    @property
    def is_supplied(self) -> bool:
        """Return whether a row of a table supplies it to the methods that run there."""
        return bool(self.recorded) and self.recorded[0]["origin"] == "row"


class CellStore:
    """All cells of a workbook, in the order of their rows on the working sheet."""

    def __init__(self) -> None:
        self.cells: list[Cell] = []
        self.room = 0
        """How many more cells may get a live formula."""
        self._helpers: dict[object, Name] = {}
        self._defined_names: set[str] = set()

    def new_cells(self, label: str, count: int = 1) -> list[Cell]:
        """Return so many new cells, which form a range."""
        first = len(self.cells)
        for row in range(count):
            self.cells.append(Cell(first + row, f"{label} {row + 1}" if count > 1 else label))
        return self.cells[first:]

    def take_room(self, count: int) -> None:
        """Count so many live formulas against the bound."""
        if count > self.room:
            raise NoFormula
        self.room -= count

    def helper(self, label: str, formula: Tree, valid_if: Condition | None = None) -> Name:
        """Return the name of a helper cell with this formula. Equal ones are made once."""
        if isinstance(formula, Name) and not valid_if:
            return formula
        key = formula, valid_if
        if key not in self._helpers:
            self.take_room(1)
            (cell,) = self.new_cells(label)
            cell.formula, cell.valid_if = formula, [valid_if] if valid_if else []
            self._helpers[key] = cell.name
        return self._helpers[key]

    def helper_range(
        self, label: str, formulas: Sequence[Tree], needed: Sequence[Condition | None] = ()
    ) -> Name:
        """Return the name of a range of helper cells, each blank where it is not needed."""
        key = "range", tuple(formulas), tuple(needed)
        if key not in self._helpers:
            self.take_room(len(formulas))
            cells = self.new_cells(label, len(formulas))
            for row, cell in enumerate(cells):
                cell.formula, cell.needed = formulas[row], needed[row] if needed else None
            self._helpers[key] = range_of(cells)
        return self._helpers[key]

    def any_of(self, label: str, conditions: Sequence[Condition]) -> Condition:
        """Return the condition that one of these holds, however many they are."""
        if len(conditions) < 2:
            return conditions[0] if conditions else FALSE
        return Comparison(call("sum", self.helper_range(label, conditions)), ">", ZERO)

    def watch(self, sources: Iterable[Cell]) -> list[Cell]:
        """Return guards that are out of date once one of the cells differs from the report."""
        ranges, guards = [], []
        ordered = sorted(sources, key=lambda cell: cell.index)
        for _, run in groupby(enumerate(ordered), key=lambda pair: pair[1].index - pair[0]):
            ranges.append(range_of([cell for _, cell in run]))
        for start in range(0, len(ranges), _MAX_RANGES):
            guards += self.new_cells("unchanged")
            guards[-1].formula, guards[-1].rests_on = ZERO, ranges[start : start + _MAX_RANGES]
        # A quantity that the case lacks cannot change, but may come to be needed.
        return guards + [cell for cell in ordered if not cell.entry]

    def named(self, name: str) -> list[Cell]:
        """Return the cell or cells that a name in a formula stands for."""
        first, _, last = name[1:].partition(":")
        return self.cells[int(first) : int(last or first) + 1]

    def read_by(self, cell: Cell) -> list[Cell]:
        """Return the cells that must be computed before this one."""
        names = cell.names_read() + tree.names_in(*cell.rests_on)
        names += tree.tested_names(*cell.valid_if)
        return [each for name in names for each in self.named(name)]

    def dependencies(self, cells: Iterable[Cell]) -> set[Cell]:
        """Return these cells and all that they rest on."""
        found: set[Cell] = set()
        waiting = list(cells)
        while waiting:
            cell = waiting.pop()
            if cell not in found:
                found.add(cell)
                waiting += self.read_by(cell)
        return found

    def has_circle(self, cells: list[Cell]) -> bool:
        """Return whether any of the cells rests on a circular reference."""
        reads = {cell: self.read_by(cell) for cell in self.dependencies(cells)}
        try:
            TopologicalSorter(reads).prepare()
        except CycleError:
            return True
        return False

    def defined_name(self, wanted: str) -> str:
        """Return a name that Excel accepts and that is not yet taken."""
        name = re.sub(r"\W", "_", wanted)
        if _TAKEN_FOR_A_CELL.match(name) or name[0].isdigit():
            name = "_" + name
        while name in self._defined_names:
            name += "_"
        self._defined_names.add(name)
        return name


def range_of(cells: Sequence[Cell]) -> Name:
    """Return the name of cells that were made together."""
    return Name(f"#{cells[0].index}:{cells[-1].index}")


def to_cell_value(value: Value, quantity: Quantity) -> CellValue:
    """Return a value of the record as a cell holds it."""
    number = value["value"]
    if value["origin"] == "blank":
        return BLANK
    if number is None:
        return _ABSENT[value["absent"]]
    if isinstance(number, str):
        return number
    return to_cell_number(number * quantity["factor"] + quantity.get("offset", 0))


def to_cell_number(number: float) -> CellValue:
    """Return a computed number as a cell holds it."""
    return NO_VALUE if math.isnan(number) else max(-HUGE, min(HUGE, float(number) + 0.0))


def constant(value: CellValue) -> Node:
    """Return the formula that gives this value."""
    return Word(value) if isinstance(value, str) else tree.signed_number(repr(float(value)))


def call(function: str, *arguments: Node) -> Call:
    """Return a call of a function of the language, or of one of `operations.py`."""
    return Call(function, arguments)


def is_blank(cell: Cell) -> Condition:
    """Return the condition that a cell is blank."""
    return Comparison(call("is_blank", cell.name), "==", ONE)


def all_of(*conditions: Condition | None) -> Condition | None:
    """Return the condition that all of these hold; None stands for one that always does."""
    stated = tuple(filter(None, conditions))
    if len(stated) > 1:
        return tree.And(stated)
    return stated[0] if stated else None


def formula(text: str, **parts: Tree) -> Node:
    """Return a formula of the rule language with these trees in place of its names."""
    made: Node = substituted(_parse(text), parts)
    return made


def condition(text: str, **parts: Tree) -> Condition:
    """Return a condition of the rule language with these trees in place of its names."""
    made: Condition = substituted(_parse_condition(text), parts)
    return made


def substituted(node: Tree, parts: dict[str, Any]) -> Any:
    """Return the tree with each name replaced by its part."""
    if isinstance(node, Name):
        return parts[node.name]
    return tree.map_children(node, lambda child: substituted(child, parts))


_parse, _parse_condition = cache(parse), cache(parse_condition)
