"""The visible cells of a case, with the record's values. A row at which methods run is a case."""

from collections.abc import Iterator
from dataclasses import dataclass

from triboreport.formula import tree
from triboreport.formula.parse import parse, parse_condition
from triboreport.record import reading
from triboreport.record.types import Case, RecordData, Step, Value
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    Cell,
    CellStore,
    CellValue,
    NamedCells,
    constant,
    to_cell_value,
)

_MIN_SPARE_ROWS, _SPARE_ROWS_SHARE = 4, 0.2
"""A derived table is laid out with more rows than it has, so that it can grow."""
_CONSTANT = tree.Number | tree.Pi | tree.Word | tree.Negate | tree.Chain | tree.Power


@dataclass(frozen=True)
class Place:
    """The row in which a formula is read."""

    table: str = ""
    row: int = 0
    this_row: int | None = None
    """Within an aggregate: the row that is being computed."""


SINGLE = Place()


@dataclass
class CheckEntries:
    result: NamedCells
    utilisation: NamedCells | None = None
    """None where the check cannot be assessed, since an input was not given."""
    worst_row: NamedCells | None = None


class CaseCells:
    """The cells of one case, or of the methods at one row of its tables."""

    def __init__(
        self,
        record: RecordData,
        store: CellStore,
        data: Case,
        suffix: str,
        above: "CaseCells | None" = None,
        place: Place = SINGLE,
    ) -> None:
        """Make the cells. `above` is a row's parent, or for a later case the first one."""
        self.record, self.store, self.data = record, store, data
        self.suffix, self.place = suffix, place
        self.parent = above if place.table else None
        self.first_case = None if place.table else above
        self.entries: dict[str, NamedCells] = {}
        self.own_entries: list[NamedCells] = []
        """Those that it does not share with its parent or the first case."""
        self.rows: dict[str, list[CaseCells]] = {}
        self.checks: dict[str, CheckEntries] = {}
        self.column_checks: dict[str, CheckEntries] = {}
        self.refusals: dict[int, NamedCells] = {}
        self.absent: dict[str, list[Cell]] = {}
        """Blank cells for the quantities that formulas mention, but the case lacks."""
        self.row_counts: dict[str, Cell] = {}
        self.guard: Cell = self.parent.guard if self.parent else store.new_cells("guard")[0]
        """One for a case and all its rows."""
        self.guard.formula = FALSE
        for name in [*data["values"], *data["columns"]]:
            self.entries[name] = self._shared_entry(name) or self._quantity_entry(name, data)
        for table, rows in data.get("rows", {}).items():
            self.rows[table] = []
            for row, row_data in enumerate(rows):
                row_suffix = f"_{table}_{row + 1}{suffix}"
                cells = CaseCells(record, store, row_data, row_suffix, self, Place(table, row))
                self.rows[table].append(cells)

    @property
    def title(self) -> str:
        """Return its name; for a row, with those of the rows and the case that it belongs to."""
        if self.parent and self.parent.suffix:
            return f"{self.data['name']}, {self.parent.title}"
        return self.data["name"]

    def with_rows(self) -> Iterator["CaseCells"]:
        """Yield the case, and then its rows at every depth."""
        yield self
        for rows in self.rows.values():
            for row in rows:
                yield from row.with_rows()

    def own_cells(self) -> list[Cell]:
        """Return the cells of its own entries."""
        return [cell for entry in self.own_entries for cell in entry.cells]

    def cells(self, name: str) -> list[Cell]:
        """Return a quantity's cell, or its cell in each row."""
        if name in self.entries:
            return self.entries[name].cells
        if name not in self.absent:
            count = len(self.places(self.table_of(name)))
            self.absent[name] = self.store.new_cells(name + self.suffix, count)
        return self.absent[name]

    def table_of(self, name: str) -> str:
        """Return the table of a column; nothing for a single value."""
        quantity = self.record["quantities"].get(name)
        return quantity.get("table", "") if quantity else ""

    def table_among(self, names: list[str]) -> str:
        """Return the table of the first column among the names, if any."""
        return next(filter(None, map(self.table_of, names)), "")

    def is_derived(self, table: str) -> bool:
        return table in self.record["tables"] and self.record["tables"][table].get("derived", False)

    def row_names(self, table: str) -> list[str]:
        """Return a name for each row that is laid out."""
        if self.is_derived(table):
            count = self._recorded_row_count(table)
            spare = max(_MIN_SPARE_ROWS, int(_SPARE_ROWS_SHARE * count)) if count else 0
            return [str(row + 1) for row in range(count + spare)]
        names = self.record["tables"][table]["rows"] if table in self.record["tables"] else []
        rows = self.data.get("kept", {}).get(table, range(len(names)))
        return [names[row] or str(row + 1) for row in rows]

    def places(self, table: str) -> list[Place]:
        """Return each row of a table that is laid out; without a table, the one place."""
        if not table:
            return [SINGLE]
        return [Place(table, row) for row in range(len(self.row_names(table)))]

    def row_count(self, table: str) -> Cell:
        """Return the helper cell that says how many rows a derived table has."""
        if table not in self.row_counts:
            (self.row_counts[table],) = self.store.new_cells(f"{table}{self.suffix}: rows")
            self.row_counts[table].formula = constant(self._recorded_row_count(table))
        return self.row_counts[table]

    def step_of(self, name: str) -> Step | None:
        """Return the step that computes a quantity here, or that fills its empty cells."""
        return _step_of(self.record, reading.entries(self.data, name))

    def needed_when(self, name: str) -> tree.Condition | None:
        """Return a quantity's `needed_when`, if that is in force here."""
        quantity, methods = self.record["quantities"].get(name), self.record["methods"]
        if not quantity or "needed_when" not in quantity:
            return None
        for method in self.data.get("methods", [m for m in methods if not methods[m].get("at")]):
            if name in methods[method].get("needs", []):
                return None
        condition = parse_condition(quantity["needed_when"])
        can_be_tested = set(tree.names_in(condition)) <= set(self.entries)
        has_blanks = any(cell.value == BLANK for cell in self.cells(name))
        return condition if can_be_tested or has_blanks else None

    def is_always_filled(self, name: str) -> bool:
        """Return whether a quantity is blank in no row that exists, whatever the inputs."""
        if name not in self.entries:
            return False
        quantity, step = self.record["quantities"][name], self.step_of(name)
        may_be_blank = quantity.get("optional") or "needed_when" in quantity
        return not (may_be_blank or (step and "gather" in step))

    def new_entry(self, name: str, values: list[CellValue], table: str = "") -> NamedCells:
        """Return new cells for what is no quantity, such as a check's result."""
        name = self.store.defined_name(name + self.suffix)
        cells = self.store.new_cells(name, len(self.places(table)))
        for cell in cells:
            cell.kind = "computed"
        for cell, value in zip(cells, values, strict=False):
            cell.value = value
        self.own_entries.append(NamedCells("", name, cells, table=table))
        return self.own_entries[-1]

    def _recorded_row_count(self, table: str) -> int:
        columns = self.data["columns"]
        return next((len(columns[name]) for name in columns if self.table_of(name) == table), 0)

    def _has_rows_of(self, other: Case, name: str) -> bool:
        """Return whether a quantity has the same rows here as in another case."""
        table = self.table_of(name)
        return self.data.get("kept", {}).get(table) == other.get("kept", {}).get(table)

    def _is_plain_column(self, name: str) -> bool:
        """Return whether it holds only typed values, and the same in every case."""
        if name not in self.data["columns"] or self.step_of(name):
            return False
        own = _sources(self.data["columns"][name])
        for _, case in reading.printed_cases(self.record):
            if _sources(case["columns"].get(name, [])) != own or not self._has_rows_of(case, name):
                return False
        return True

    def _shared_entry(self, name: str) -> NamedCells | None:
        """Return the input of the parent or of the first case that serves here too, if any."""
        values, parent = reading.entries(self.data, name), self.parent
        is_default = name in self.data["values"] and values[0]["origin"] == "default"
        if (
            parent
            and name not in parent.entries
            and is_default
            and _is_constant(self.step_of(name))
        ):
            parent.entries[name] = parent._quantity_entry(name, self.data)  # one for all rows
        other = parent or (self.first_case if self._is_plain_column(name) else None)
        entry = other.entries.get(name) if other else None
        is_name = self.record["quantities"][name].get("names_rows")
        if entry and (entry.is_input or is_name) and _sources(entry.recorded) == _sources(values):
            return entry
        return None

    def _quantity_entry(self, name: str, data: Case) -> NamedCells:
        values, quantity = reading.entries(data, name), self.record["quantities"][name]
        step, table = _step_of(self.record, values), self.table_of(name)
        suffix = "" if self._is_plain_column(name) else self.suffix
        defined = self.store.defined_name(name + suffix)
        cells = self.store.new_cells(defined, len(self.places(table)))
        entry = NamedCells(name, defined, cells, table=table, recorded=values)
        entry.is_text = not {"choices", "row_of", "names_rows"}.isdisjoint(quantity)
        if self.record["options"].get("units") == "us":
            entry.factor, entry.offset = quantity["shown_factor"], quantity.get("shown_offset", 0)
        else:
            entry.factor, entry.offset = quantity["factor"], quantity.get("offset", 0)
        for cell in cells:
            value = values[cell.row] if cell.row < len(values) else None
            cell.value = to_cell_value(value, quantity) if value else BLANK
            origin = value["origin"] if value else "blank"
            if origin in ("computed", "row") or (origin == "blank" and step and step["source"]):
                cell.kind = "computed"
            elif quantity.get("names_rows"):
                cell.kind, cell.formula = "computed", constant(cell.value)
            elif step and origin in ("default", "blank"):
                is_constant = _is_constant(step) and "needed_when" not in quantity
                cell.kind = "constant" if is_constant else "default"
            else:
                cell.kind = "typed"
                cell.may_be_empty = quantity.get("optional", False) and not step
                cell.follows = self._first_case_cell(entry, cell.row)
        self.own_entries.append(entry)
        return entry

    def _first_case_cell(self, entry: NamedCells, row: int) -> Cell | None:
        """Return the first case's input that this one repeats, if any."""
        if not (self.first_case and self._has_rows_of(self.first_case.data, entry.key)):
            return None
        first = self.first_case.entries.get(entry.key)
        if not first or row >= len(first.recorded) or first.cells[row].kind != "typed":
            return None
        value = entry.recorded[row]
        is_same = _sources([value]) == _sources([first.recorded[row]])
        return first.cells[row] if is_same and (entry.table or value.get("inherited")) else None


def _step_of(record: RecordData, values: list[Value]) -> Step | None:
    return next((record["steps"][value["step"]] for value in values if "step" in value), None)


def _is_constant(step: Step | None) -> bool:
    """Return whether a step is a default that is a mere number or choice."""
    if not step or step["source"] or "formula" not in step:
        return False
    return all(isinstance(node, _CONSTANT) for node in tree.walk(parse(step["formula"])))


def _sources(values: list[Value]) -> list[tuple[object, ...]]:
    return [(value["origin"], value["value"], value.get("cell")) for value in values]
