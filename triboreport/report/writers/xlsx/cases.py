"""Turns the cases of a record into cells, with a row at which methods run treated as a case.

`layout.py` makes the `WorkbookCells`, and the sheets show each case's entries.
"""

from collections import defaultdict

from triboreport.formula import tree
from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Aggregate, Comparison, Condition, Node
from triboreport.record import reading
from triboreport.record.types import Case, RecordData, Step, Value
from triboreport.report.writers.xlsx import checks, guards, steps
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    TRUE,
    Cell,
    CellStore,
    NamedCells,
    all_of,
    constant,
    is_blank,
    to_cell_value,
)
from triboreport.report.writers.xlsx.lookups import LookupCells
from triboreport.report.writers.xlsx.scope import SINGLE, Place, Scope

_MIN_SPARE_ROWS, _SPARE_ROWS_SHARE = 4, 0.2
"""A derived table is laid out with more rows than it has, so that it can grow."""


class WorkbookCells:
    """The cells of all printed cases."""

    def __init__(self, record: RecordData) -> None:
        self.record, self.store = record, CellStore()
        self.in_us_units = record["options"].get("units") == "us"
        self.lookups = {}
        for name in record.get("lookups", {}):
            self.lookups[name] = LookupCells(self.store, record, name)
        self.cases: list[CaseCells] = []
        printed = reading.printed_cases(record)
        for number, (_, data) in enumerate(printed, 1):
            case = CaseCells(self, data, f"_{number}" if len(printed) > 1 else "")
            case.define()
            self.cases.append(case)

    def unit(self, name: str) -> tuple[float, float]:
        """Returns the unit of a quantity's cells and its zero, both in base units."""
        quantity = self.record["quantities"][name]
        if self.in_us_units:
            return quantity["shown_factor"], quantity.get("shown_offset", 0)
        return quantity["factor"], quantity.get("offset", 0)


class CaseCells:
    """The cells of one case, or of the methods at one row of its tables."""

    def __init__(
        self,
        book: WorkbookCells,
        data: Case,
        suffix: str,
        parent: "CaseCells | None" = None,
        place: Place = SINGLE,
    ) -> None:
        self.book, self.record, self.store = book, book.record, book.store
        self.data, self.suffix, self.parent, self.place = data, suffix, parent, place
        self.scope = Scope(self)
        self.entries: dict[str, NamedCells] = {}
        self.own_entries: list[NamedCells] = []
        """Those that it does not share with its parent or an earlier case."""
        self.checks: dict[str, checks.CheckEntries] = {}
        self.column_checks: dict[str, checks.CheckEntries] = {}
        self.refusals: dict[int, NamedCells] = {}
        self._row_counts: dict[str, Cell] = {}
        self._absent: dict[str, list[Cell]] = {}
        (self.guard,) = self.store.new_cells(f"guard{suffix}")
        self.guard.formula = FALSE
        for name in [*data["values"], *data["columns"]]:
            self.entries[name] = self._shared_entry(name) or self._quantity_entry(name)
        self.rows: dict[str, list[CaseCells]] = defaultdict(list)
        for table, rows in data.get("rows", {}).items():
            for row, row_data in enumerate(rows):
                row_suffix = f"_{table}_{row + 1}{suffix}"
                self.rows[table].append(
                    CaseCells(book, row_data, row_suffix, self, Place(table, row))
                )

    @property
    def title(self) -> str:
        """Its name; for a row, with its case's where there are several."""
        if self.parent and self.parent.suffix:
            return f"{self.data['name']}, {self.parent.data['name']}"
        return self.data["name"]

    def with_rows(self) -> list["CaseCells"]:
        """Returns the case, followed by its rows."""
        family = [self]
        for rows in self.rows.values():
            family += rows
        return family

    def computed_cells(self) -> list[Cell]:
        """Returns its own visible cells that are no inputs."""
        cells = []
        for entry in self.own_entries:
            cells += [cell for cell in entry.cells if not cell.is_input]
        return cells

    # What a scope asks

    def cells(self, name: str) -> list[Cell]:
        """Returns a quantity's cells. One that the case lacks is blank while it is not needed."""
        if name in self.entries:
            return self.entries[name].cells
        if name not in self._absent:
            places = self.places(self.table_of(name))
            self._absent[name] = self.store.new_cells(name + self.suffix, len(places))
            for place, cell in zip(places, self._absent[name], strict=True):
                needed = self.needed(name, place)
                cell.assumes = [needed] if needed else []
        return self._absent[name]

    def table_of(self, name: str) -> str:
        """Returns the table of a column; nothing for a single value."""
        quantity = self.record["quantities"].get(name)
        return quantity.get("table", "") if quantity else ""

    def row_names(self, table: str) -> list[str]:
        """Returns a name for each row that is laid out."""
        described = self.record["tables"].get(table)
        if described and not described.get("derived"):
            return [name or str(row) for row, name in enumerate(described["rows"], 1)]
        for name, values in self.data["columns"].items():
            if self.table_of(name) == table:
                spare = max(_MIN_SPARE_ROWS, int(_SPARE_ROWS_SHARE * len(values)))
                return [str(row + 1) for row in range(len(values) + spare)]
        return []

    def places(self, table: str) -> list[Place]:
        """Returns each row of a table that is laid out; without a table, the one place."""
        if not table:
            return [SINGLE]
        return [Place(table, row) for row in range(len(self.row_names(table)))]

    def row_exists(self, table: str, row: int) -> Condition | None:
        """Returns the condition that a derived table has this row; None for any other table."""
        if not (table in self.record["tables"] and self.record["tables"][table].get("derived")):
            return None
        return Comparison(self.row_count(table).name, ">", constant(row))

    def row_count(self, table: str) -> Cell:
        """Returns the helper cell that says how many rows a derived table has."""
        if table not in self._row_counts:
            (self._row_counts[table],) = self.store.new_cells(f"{table}{self.suffix}: rows")
        return self._row_counts[table]

    def needed(self, name: str, place: Place, scope: Scope | None = None) -> Condition | None:
        """Returns the condition on which a quantity has a value at this place, if there is one."""
        quantity = self.record["quantities"].get(name)
        text = quantity.get("needed_when") if quantity else None
        stated = (scope or self.scope).translate(parse_condition(text), place) if text else None
        return all_of(self.row_exists(place.table, place.row), stated)

    def is_always_filled(self, name: str) -> bool:
        """Returns whether a quantity is blank in no row that exists, whatever the inputs."""
        if name not in self.entries:
            return False
        quantity, step = self.record["quantities"][name], self.step_of(name)
        may_be_blank = quantity.get("optional") or "needed_when" in quantity
        return not (may_be_blank or (step and "gather" in step))

    def is_given(self, cell: Cell) -> Condition:
        """Returns the condition for `given` of this cell."""
        if cell.entry is None:
            return FALSE
        if cell.kind == "typed":
            return tree.IsGiven(cell.name.name)
        value = cell.entry.recorded[min(cell.row, len(cell.entry.recorded) - 1)]
        step = self.step_of(cell.entry.key)
        if step and "gather" in step:
            return tree.Not(is_blank(cell))
        if value["origin"] == "row":
            return TRUE
        # A formula that asked whether it was typed over would be a circular reference.
        guard, typed_over = (self.parent or self).guard, tree.IsGiven(cell.name.name)
        if typed_over not in guard.assumes:
            guard.assumes.append(typed_over)
        return FALSE

    def look_up(self, table: str, arguments: list[Node]) -> Node:
        """Returns the formula that reads a look-up table."""
        return self.book.lookups[table].value(arguments)

    def show_terms(self, cells: list[Cell], table: str, aggregate: Aggregate) -> None:
        """Gives the terms of an aggregate a column on their table's sheet."""
        if cells[0].entry is None:
            name = self.store.defined_name(f"{table}_terms{self.suffix}")
            for cell in cells:
                cell.kind = "computed"
            entry = NamedCells("", name, cells, table=table, caption=aggregate, is_terms=True)
            self.own_entries.append(entry)

    def step_of(self, name: str) -> Step | None:
        """Returns the step that computes a quantity here, or that fills its empty cells."""
        for value in reading.entries(self.data, name):
            if "step" in value:
                return self.record["steps"][value["step"]]
        return None

    # Entries

    def new_entry(self, name: str, table: str = "", is_text: bool = False) -> NamedCells:
        """Returns new computed cells for what is no quantity, such as a check's result."""
        name = self.store.defined_name(name + self.suffix)
        cells = self.store.new_cells(name, len(self.places(table)))
        for cell in cells:
            cell.kind = "computed"
        self.own_entries.append(NamedCells("", name, cells, 1, table, is_text))
        return self.own_entries[-1]

    def _is_plain_column(self, name: str) -> bool:
        """Returns whether it holds only typed values, and the same in every case."""
        if name not in self.data["columns"] or self.step_of(name):
            return False
        own = _sources(self.data["columns"][name])
        for _, case in reading.printed_cases(self.record):
            if _sources(case["columns"].get(name, [])) != own:
                return False
        return True

    def _shared_entry(self, name: str) -> NamedCells | None:
        values = reading.entries(self.data, name)
        if self.parent and name not in self.parent.entries and self._is_plain_default(name):
            self.parent.entries[name] = self.parent._quantity_entry(
                name, values, self.step_of(name)
            )
        others = [self.parent] if self.parent else []
        if self._is_plain_column(name):
            others += self.book.cases
        for other in others:
            entry = other.entries.get(name)
            if entry and entry.is_input and _sources(entry.recorded) == _sources(values):
                return entry
        return None

    def _is_plain_default(self, name: str) -> bool:
        """Returns whether it is a mere number or choice, so that one cell can serve all rows."""
        step, value = self.step_of(name), self.data["values"].get(name)
        return bool(step and value and value["origin"] == "default" and steps.is_constant(step))

    def _quantity_entry(
        self, name: str, values: list[Value] | None = None, step: Step | None = None
    ) -> NamedCells:
        values, step = values or reading.entries(self.data, name), step or self.step_of(name)
        quantity, table = self.record["quantities"][name], self.table_of(name)
        defined = self.store.defined_name(
            name + ("" if self._is_plain_column(name) else self.suffix)
        )
        cells = self.store.new_cells(defined, len(self.places(table)))
        is_text = "choices" in quantity or "row_of" in quantity
        factor, offset = self.book.unit(name)
        entry = NamedCells(name, defined, cells, factor, table, is_text, values, offset=offset)
        for cell in cells:
            value = values[cell.row] if cell.row < len(values) else None
            cell.value = to_cell_value(value, quantity) if value else BLANK
            origin = value["origin"] if value else "blank"
            if origin in ("computed", "row"):
                cell.kind = "computed"
            elif step and origin in ("default", "blank"):
                cell.kind = "computed" if origin == "blank" and step["source"] else "default"
            else:
                cell.kind = "typed"
                cell.follows = self._first_case_cell(entry, cell.row)
        self.own_entries.append(entry)
        return entry

    def _first_case_cell(self, entry: NamedCells, row: int) -> Cell | None:
        """Returns the first case's input that this one repeats, if any."""
        first = self.book.cases[0].entries.get(entry.key) if self.book.cases else None
        if not first or row >= len(first.recorded) or first.cells[row].kind != "typed":
            return None
        value = entry.recorded[row]
        is_same = _sources([value]) == _sources([first.recorded[row]])
        return first.cells[row] if is_same and (entry.table or value.get("inherited")) else None

    def define(self) -> None:
        """Gives every cell of the case and its rows its formula."""
        loops = []
        for case in self.with_rows():
            for entry in list(case.own_entries):
                step = case.step_of(entry.key)
                if step and ("root" in step or "repeat" in step):
                    loops.append((case, entry))
                else:
                    steps.define_entry(case, entry)
        # Last, so that in a large workbook the loops become fixed values and the rest stays live.
        for case, entry in loops:
            steps.define_entry(case, entry)
        for case in reversed(self.with_rows()):  # a case's check gathers those of its rows
            checks.define_checks(case)
        guards.define_guards(self)


def _sources(values: list[Value]) -> list[tuple[object, ...]]:
    return [(value["origin"], value["value"], value.get("cell")) for value in values]
