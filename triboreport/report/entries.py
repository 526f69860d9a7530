"""Cases, rows and values of the record, each with its JSON pointer."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from triboreport.record.rows import Path, walk, worst_path
from triboreport.record.types import Case, RecordData, Value


@dataclass(frozen=True)
class Entry:
    """A value of the record, with its JSON pointer."""

    name: str
    value: Value
    ref: str

    @property
    def is_blank(self) -> bool:
        """Return whether it is a cell that its row does not need."""
        return self.value["origin"] == "blank"


@dataclass(frozen=True, eq=False)
class PrintedCase:
    """A case, or what was found at one row of a table, which has the same shape."""

    record: RecordData
    data: Case
    ref: str
    parent: "PrintedCase | None" = None
    table: str = ""
    """For a row: the case or row that it belongs to, and its table."""
    is_level: bool = False
    """Whether it is a row at which the whole of its parent is calculated, as at a level of a duty.

    It is then printed much as a case is.
    """

    @property
    def index(self) -> int:
        """Return its place among the record's cases, or among its parent's rows of its table."""
        return int(self.ref.rpartition("/")[2])

    @property
    def name(self) -> str:
        return self.data["name"]

    @property
    def is_part(self) -> bool:
        """Return whether it is a row that owns some rows of other tables, as a shaft of a drive
        does.
        """
        return self.parent is not None and _cuts_tables(self.data, self.parent.data)

    @property
    def variant(self) -> "PrintedCase":
        """Return the case or level that it is, or else the nearest that it belongs to."""
        return self.parent.variant if self.parent and not self.is_level else self

    @cached_property
    def rows(self) -> dict[str, list["PrintedCase"]]:
        """Return the rows of each table at which something is checked or run."""
        found: dict[str, list[PrintedCase]] = {}
        for table, rows in self.data.get("rows", {}).items():
            are_levels = any("rows" in row and not _cuts_tables(row, self.data) for row in rows)
            ref = f"{self.ref}/rows/{table}"
            found[table] = [
                PrintedCase(self.record, row, f"{ref}/{index}", self, table, are_levels)
                for index, row in enumerate(rows)
            ]
        return found

    @cached_property
    def all_rows(self) -> list["PrintedCase"]:
        """Return the rows of all tables at every depth, each before its own."""
        return [self.at(path) for path, _ in walk(self.data) if path]

    def at(self, path: Path) -> "PrintedCase":
        """Return the row at the end of a path that starts here."""
        place = self
        for table, index in path:
            place = place.rows[table][index]
        return place

    def table_row(self, table: str, row: int) -> int:
        """Return where one of the rows that it has stands in the whole table."""
        kept = self.data.get("kept", {})
        if table in kept:
            return kept[table][row]
        return self.parent.table_row(table, row) if self.parent else row

    def own_row(self, table: str, row: int) -> int | None:
        """Return where a row of the whole table stands among those that it has, if it does."""
        kept = self.data.get("kept", {})
        if table in kept:
            return kept[table].index(row) if row in kept[table] else None
        return self.parent.own_row(table, row) if self.parent else row

    def gathered(
        self, name: str, source: str, row: int | None
    ) -> list[tuple["PrintedCase", Entry]]:
        """Return the values of `source` at its rows from which a value or a cell was gathered."""
        table = self.record["quantities"][name].get("table")
        found = []
        for rows_table, rows in self.rows.items():
            for place in rows:
                if table and row is not None and source in place.data["columns"]:
                    cell = place.own_row(table, self.table_row(table, row))
                    found += [] if cell is None else [(place, place.entries(source)[cell])]
                elif row is None or (rows_table, place.index) == (table, row):
                    found += [(place, entry) for entry in place.entries(source)]
        return found

    def entries(self, name: str) -> list[Entry]:
        """Return a quantity's one value, or its value in each row; none if it has no value."""
        if name in self.data["values"]:
            return [Entry(name, self.data["values"][name], f"{self.ref}/values/{name}")]
        column = enumerate(self.data["columns"].get(name, []))
        return [Entry(name, value, f"{self.ref}/columns/{name}/{row}") for row, value in column]

    def find(self, name: str, row: int | None = None) -> Entry | None:
        """Return a quantity's one value, or its value in the row; None if there is none.

        What stands at a row also finds that row's cells, and the values of all that it belongs to.
        """
        if name in self.data["values"]:
            return self.entries(name)[0]
        column = self.data["columns"].get(name, [])
        if row is not None and row < len(column):
            return Entry(name, column[row], f"{self.ref}/columns/{name}/{row}")
        if not self.parent or name not in self.record["quantities"]:
            return None
        is_own_cell = self.record["quantities"][name].get("table") == self.table
        return self.parent.find(name, self.index if is_own_cell else None)

    def entry(self, name: str) -> Entry:
        """Return what `find` does, for a quantity that is known to have a value."""
        entry = self.find(name)
        if entry is None:
            raise KeyError(name)
        return entry

    def place_of(self, check: str) -> "PrintedCase":
        """Return the row, at any depth, at which a check is closest to failing; or else itself."""
        return self.at(worst_path(self.data, check))

    @cached_property
    def own_checks(self) -> list[str]:
        """Return the checks that were assessed here, and not at a row below."""
        outcomes = self.data["checks"].items()
        return [name for name, each in outcomes if each["holds"] is not None and "row" not in each]

    def severity(self, check: str | None) -> float:
        """Return the check's utilisation: −∞ if not assessed, +∞ if it fails without one."""
        outcome = self.data["checks"].get(check or "")
        if outcome is None or outcome["holds"] is None:
            return -math.inf
        utilisation = outcome["utilisation"]
        if outcome["holds"]:
            return utilisation or 0
        return math.inf if utilisation is None or utilisation < 1 else utilisation

    def worst_check(self, checks: Iterable[str]) -> str | None:
        """Return the one closest to failing among those of the checks that apply here."""
        here = [check for check in checks if check in self.data["checks"]]
        return max(here, key=self.severity, default=None)


def worst_of(places: Iterable[PrintedCase], checks: Iterable[str] = ()) -> PrintedCase:
    """Return the place that is closest to failing by these checks, and after that by any."""
    checks = list(checks)

    def severities(place: PrintedCase) -> tuple[float, float]:
        return place.severity(place.worst_check(checks)), place.severity(place.data["governing"])

    return max(places, key=severities)


def _cuts_tables(row: Case, parent: Case) -> bool:
    return "kept" in row and row["kept"] != parent.get("kept")
