"""A look-up table of the rules as cells, and the formulas that read it."""

from collections.abc import Sequence
from dataclasses import dataclass

from triboreport.formula.numerics import NOISE
from triboreport.formula.tree import Comparison, Condition, If, Node, Not, Or, Word
from triboreport.formula.units import parse_unit
from triboreport.record.types import RecordData
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    NO_VALUE,
    CellStore,
    NamedCells,
    all_of,
    call,
    condition,
    constant,
    formula,
    range_of,
)


@dataclass(frozen=True)
class _Position:
    """Where an argument lies among the keys, which count from 1."""

    low: Node
    high: Node | None = None
    share: Node | None = None
    """How far it is from `low` to `high`; None where one entry serves."""
    has_value: Condition | None = None


class LookupCells:
    def __init__(self, store: CellStore, record: RecordData, name: str) -> None:
        self.store, self.name = store, name
        self.table = record["lookups"][name]
        down, *across = self.table["by"]
        self.row_keys: NamedCells | None = None
        """The keys of the first argument, unless they are choices."""
        self.column_keys: list[NamedCells] = []
        """The same of the second argument, each an entry of its own."""
        self.columns: list[NamedCells] = []
        """The values: a column for each key of the second argument."""
        if down["between"] != "choice":
            self.row_keys = self._entry("keys", down["keys"], down["unit"])
        if across and across[0]["between"] != "choice":
            for number, key in enumerate(across[0]["keys"], 1):
                self.column_keys.append(self._entry(f"key_{number}", [key], across[0]["unit"]))
        for number, column in enumerate(zip(*self.table["values"], strict=True), 1):
            self.columns.append(self._entry(f"values_{number}", column, self.table["unit"]))
        are_bands = [int(argument["between"] == "band") for argument in self.table["by"]]
        self.band_offsets = [*are_bands, 0][:2]
        """How many more keys than values there are, down and across."""

    def _entry(
        self, part: str, numbers: Sequence[float | str | None], unit_text: str
    ) -> NamedCells:
        name, unit = self.store.defined_name(f"{self.name}_{part}"), parse_unit(unit_text)
        cells = self.store.new_cells(name, len(numbers))
        for cell, number in zip(cells, numbers, strict=True):
            cell.kind, cell.may_be_empty = "typed", number is None
            cell.value = BLANK if number is None else float(number) * unit.factor + unit.offset
        return NamedCells("", name, cells, unit.factor, offset=unit.offset)

    def value(self, arguments: list[Node]) -> Node:
        """Return the formula of the table's value for these arguments."""
        positions = [self._locate(axis, argument) for axis, argument in enumerate(arguments)]
        rows = positions[0]
        values = [self._between(range_of(column.cells), rows) for column in self.columns]
        value = values[0]
        if len(positions) > 1:
            value = self._between(self.store.helper_range(self.name, values), positions[1])
        has_value = all_of(*(position.has_value for position in positions))
        return If(has_value, value, Word(NO_VALUE)) if has_value else value

    def _between(self, values: Node, position: _Position) -> Node:
        low = call("item", values, position.low)
        if not (position.high and position.share):
            return low
        text = "low + share * (high - low)"
        if self.table["scale"] == "log":
            text = "low * (high / low)^share"
        return formula(
            text, low=low, high=call("item", values, position.high), share=position.share
        )

    def _keys(self, axis: int) -> Node | None:
        """Return the range of an argument's keys; None for choices."""
        if axis == 0:
            return range_of(self.row_keys.cells) if self.row_keys else None
        cells = [entry.cells[0].name for entry in self.column_keys]
        return self.store.helper_range(self.name, cells) if cells else None

    def _locate(self, axis: int, argument: Node) -> _Position:
        by, keys = self.table["by"][axis], self._keys(axis)

        def helper(part: str, text: str, **parts: Node) -> Node:
            return self.store.helper(f"{self.name}: {part}", formula(text, **parts))

        if keys is None:
            matches = [Comparison(argument, "==", Word(str(key))) for key in by["keys"]]
            found = call("position", self.store.helper_range(self.name, matches), constant(1))
            return _Position(self.store.helper(f"{self.name}: position", found))
        count = constant(len(by["keys"]))
        # A change of unit must not push an argument across a key.
        less = formula(f"x * (1 - {NOISE} * sign(x))", x=argument)
        more = formula(f"x * (1 + {NOISE} * sign(x)) + 1e-290", x=argument)
        above = helper("key above", "n + 1", n=call("count_below", keys, less))
        below = helper("key below", "n", n=call("count_below", keys, more))
        is_under, is_over = condition("n < 1", n=below), condition("n > last", n=above, last=count)
        outside = {"up": is_over, "down": is_under}.get(by["between"], Or((is_under, is_over)))
        has_value = None if by["outside"] == "hold" else Not(outside)
        if by["between"] == "band":
            band = helper("band", "max(min(n, last) - 1, 1)", n=above, last=count)
            return _Position(band, has_value=has_value)
        low = helper("lower entry", "max(n, 1)", n=below)
        high = helper("upper entry", "min(n, last)", n=above, last=count)
        if by["between"] in ("up", "down"):
            return _Position(high if by["between"] == "up" else low, has_value=has_value)
        ratio = "ln(x / a) / ln(b / a)" if by["between"] == "log" else "(x - a) / (b - a)"
        ends = {"a": call("item", keys, low), "b": call("item", keys, high)}
        text = f"if(low == high, 0, {ratio})"
        share = helper("share", text, x=argument, low=low, high=high, **ends)
        return _Position(low, high, share, has_value)
