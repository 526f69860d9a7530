"""Cases and values of the record, each with the JSON pointer that a printed number carries."""

from dataclasses import dataclass

from triboreport.record.reading import entries
from triboreport.record.types import Case, Value


@dataclass(frozen=True)
class Entry:
    """A value of the record, with its JSON pointer."""

    name: str
    value: Value
    ref: str


@dataclass(frozen=True)
class PrintedCase:
    data: Case
    ref: str

    @property
    def index(self) -> int:
        """Its place among the record's cases."""
        return int(self.ref.rpartition("/")[2])

    @property
    def name(self) -> str:
        return self.data["name"]

    def entries(self, name: str) -> list[Entry]:
        """A quantity's one value, or its value in each row; none if the case does not have it."""
        if name in self.data["values"]:
            return [self.entry(name)]
        rows = enumerate(entries(self.data, name))
        return [Entry(name, value, f"{self.ref}/columns/{name}/{row}") for row, value in rows]

    def entry(self, name: str) -> Entry:
        return Entry(name, self.data["values"][name], f"{self.ref}/values/{name}")

    def severity(self, check: str | None) -> float:
        """Orders checks from not assessed to failing beyond measure."""
        if check is None or (outcome := self.data["checks"][check])["holds"] is None:
            return -float("inf")
        return float("inf") if outcome["utilisation"] is None else outcome["utilisation"]
