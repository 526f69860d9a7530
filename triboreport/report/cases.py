"""The cases that a report prints in full, and their names. Reached as `context.cases`."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

from triboreport.record.reading import printed_cases
from triboreport.record.types import RecordData
from triboreport.report.entries import PrintedCase
from triboreport.report.translator import Translator

_MAX_LETTERS_OF_NAMES = 30


class PrintedCases:
    def __init__(self, record: RecordData, words: Translator, only: int | None = None) -> None:
        self._words = words
        self._is_batch = "batch" in record
        self._tables = record["tables"]
        chosen = printed_cases(record) if only is None else [(only, record["cases"][only])]
        self._cases = [PrintedCase(case, f"/cases/{index}") for index, case in chosen]
        self.worst = self._cases[record["worst_case"] if len(chosen) > 1 else 0]
        names = "".join(case.name for case in self._cases)
        are_long = len(names) > _MAX_LETTERS_OF_NAMES and not names.isdecimal()
        self.are_numbered = len(chosen) > 1 and are_long
        """Whether a case is referred to by its number, as the names would crowd the lines."""

    def __iter__(self) -> Iterator[PrintedCase]:
        return iter(self._cases)

    def __len__(self) -> int:
        return len(self._cases)

    def __getitem__(self, index: int) -> PrintedCase:
        return self._cases[index]

    def worst_for(self, check: str) -> PrintedCase:
        """Returns the case in which the check is closest to failing."""
        return max(self, key=lambda case: case.severity(check))

    def rows(self) -> list[PrintedCase]:
        """Returns every case's rows at which something is checked or run."""
        rows = []
        for case in self:
            rows += case.all_rows
        return rows

    def with_rows(self) -> list[PrintedCase]:
        """Returns the cases, and then their `rows`."""
        return [*self, *self.rows()]

    def grouped(
        self,
        key: Callable[[PrintedCase], Hashable | None],
        places: Iterable[PrintedCase] | None = None,
    ) -> list[tuple[str, PrintedCase]]:
        """Returns for each distinct key the `names` of the cases that have it, and the first one.

        A case whose key is None is left out. With `places`, those cases or rows are grouped.
        """
        groups: dict[Hashable, list[PrintedCase]] = {}
        for case in self if places is None else places:
            found = key(case)
            if found is not None:
                groups.setdefault(found, []).append(case)
        return [(self.names(cases), cases[0]) for cases in groups.values()]

    def names(self, cases: Sequence[PrintedCase]) -> str:
        """Returns what some cases or rows are called; nothing if they are all the cases."""
        cases_by_row: dict[str, list[PrintedCase]] = {}
        for place in cases:
            row = self.row_name(place.table, place.index) if place.parent else ""
            cases_by_row.setdefault(row, []).append(place.parent or place)
        rows_by_cases: dict[str, list[str]] = {}
        for row, parents in cases_by_row.items():
            title = "" if len(parents) >= len(self) else self.title(*parents)
            rows_by_cases.setdefault(title, []).append(row)
        parts = []
        for title, rows in rows_by_cases.items():
            parts.append(": ".join(filter(None, [title, "; ".join(filter(None, rows))])))
        return ". ".join(filter(None, parts))

    def place_name(self, place: PrintedCase) -> str:
        """Returns what one case or row is called; nothing for the only case."""
        return self.names([place])

    def row_name(self, table: str, row: int) -> str:
        """Returns the name that the workbook gives a row, or else its number after a word."""
        names = self._tables[table]["rows"]
        name = names[row] if row < len(names) else ""
        if name and not name.isdecimal():
            return name
        return self._words.say("row", number=name or row + 1)

    def tag(self, case: PrintedCase) -> str:
        """Returns the case's name, or its number in the table of cases."""
        return str(case.index + 1) if self.are_numbered else case.name

    def title(self, *cases: PrintedCase) -> str:
        """Returns their tags. Bare numbers get a word before them, so as not to read as values."""
        tags = [self.tag(case) for case in cases]
        if not tags[0].isdecimal():
            return "; ".join(tags)
        return self._words.say("numbered_cases" if len(cases) > 1 else "numbered_case", names=tags)

    def heading(self, case: PrintedCase) -> str:
        """Returns the case's whole name, after its number if cases are numbered."""
        return f"{self.tag(case)}. {case.name}" if self.are_numbered else self.title(case)

    def caption_key(self, key: str) -> str:
        """Returns the key of a caption for one case, for several, or for the worst of a batch."""
        if len(self) > 1:
            return f"{key}_of_cases"
        return f"{key}_worst_case" if self._is_batch else key
