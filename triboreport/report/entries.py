"""Cases, rows and values of the record, each with the JSON pointer that a printed number carries.

The sections and `explain` read the record through these classes.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from triboreport.record.types import Case, Value


@dataclass(frozen=True)
class Entry:
    """A value of the record, with its JSON pointer."""

    name: str
    value: Value
    ref: str

    @property
    def is_blank(self) -> bool:
        """Whether it is a cell that its row does not need."""
        return self.value["origin"] == "blank"


@dataclass(frozen=True, eq=False)
class PrintedCase:
    """A case, or what was found at one row of a case's table, which has the same shape."""

    data: Case
    ref: str
    parent: "PrintedCase | None" = None
    table: str = ""
    """For a row: its case, and its table."""

    @property
    def index(self) -> int:
        """Its place among the record's cases, or among its table's rows."""
        return int(self.ref.rpartition("/")[2])

    @property
    def name(self) -> str:
        return self.data["name"]

    @cached_property
    def rows(self) -> dict[str, list["PrintedCase"]]:
        """The rows of each table at which something is checked or run."""
        found: dict[str, list[PrintedCase]] = {}
        for table, rows in self.data.get("rows", {}).items():
            found[table] = [
                PrintedCase(row, f"{self.ref}/rows/{table}/{index}", self, table)
                for index, row in enumerate(rows)
            ]
        return found

    @property
    def all_rows(self) -> list["PrintedCase"]:
        """The rows of all tables in one list."""
        return list(chain.from_iterable(self.rows.values()))

    def entries(self, name: str) -> list[Entry]:
        """Returns a quantity's one value, or its value in each row; none if it has no value."""
        if name in self.data["values"]:
            return [Entry(name, self.data["values"][name], f"{self.ref}/values/{name}")]
        column = enumerate(self.data["columns"].get(name, []))
        return [Entry(name, value, f"{self.ref}/columns/{name}/{row}") for row, value in column]

    def find(self, name: str, row: int | None = None) -> Entry | None:
        """Returns a quantity's one value, or its value in the row; None if there is none.

        What stands at a row also finds that row's cells, and its case's values.
        """
        if name in self.data["values"]:
            return self.entries(name)[0]
        column = self.data["columns"].get(name, [])
        if row is not None and row < len(column):
            return Entry(name, column[row], f"{self.ref}/columns/{name}/{row}")
        return self.parent.find(name, self.index) if self.parent else None

    def entry(self, name: str) -> Entry:
        """Returns what `find` does, for a quantity that is known to have a value."""
        entry = self.find(name)
        if entry is None:
            raise KeyError(name)
        return entry

    def place_of(self, check: str) -> "PrintedCase":
        """Returns the row at which a check is closest to failing, or else the case itself."""
        row = self.data["checks"][check].get("row")
        return self.rows[row["table"]][row["index"]] if row else self

    def severity(self, check: str | None) -> float:
        """Returns the check's utilisation: −∞ if not assessed, +∞ if it fails without one."""
        outcome = self.data["checks"].get(check or "")
        if outcome is None or outcome["holds"] is None:
            return -math.inf
        return math.inf if outcome["utilisation"] is None else outcome["utilisation"]

    def worst_check(self, checks: Iterable[str]) -> str | None:
        """Returns the one closest to failing among those of the checks that apply here."""
        here = [check for check in checks if check in self.data["checks"]]
        return max(here, key=self.severity, default=None)
