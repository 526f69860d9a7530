"""The cases that a report prints in full, their rows, and what each is called."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cached_property

from triboreport.record.reading import printed_cases
from triboreport.record.types import RecordData
from triboreport.report.entries import PrintedCase
from triboreport.report.translator import Translator

_MAX_LETTERS_OF_NAMES = 30
_MAX_ROWS_ALL_NAMED = 3

Location = tuple[tuple[str, int], ...]
"""A row as the workbook has it, whatever the case and level: its table and its index there, after
those of the parts that own it. Empty for the whole."""


class PrintedCases:
    def __init__(self, record: RecordData, words: Translator, only: int | None = None) -> None:
        self._words = words
        self._is_batch = "batch" in record
        self._tables = record["tables"]
        chosen = printed_cases(record) if only is None else [(only, record["cases"][only])]
        self._cases = [PrintedCase(record, case, f"/cases/{index}") for index, case in chosen]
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
        """Return the case in which the check is closest to failing."""
        return max(self, key=lambda case: case.severity(check))

    def rows(self) -> list[PrintedCase]:
        """Return every case's rows, at every depth, at which something is checked or run."""
        rows = []
        for case in self:
            rows += case.all_rows
        return rows

    def with_rows(self) -> list[PrintedCase]:
        """Return the cases, and then their `rows`."""
        return [*self, *self.rows()]

    # Locations

    def location(self, place: PrintedCase) -> Location:
        """Return which row of the workbook a place is."""
        if not place.parent:
            return ()
        outer = self.location(place.parent)
        if place.is_level:
            return outer
        row = place.table, place.parent.table_row(place.table, place.index)
        return (*(outer or self._owners.get(row, ())), row)

    @cached_property
    def _owners(self) -> dict[tuple[str, int], Location]:
        """Return the part that owns each row, for what is checked there from outside the part."""
        owners: dict[tuple[str, int], Location] = {}
        for part in self.worst.all_rows:
            if part.is_part:
                location = _path(part)
                for table, rows in part.data["kept"].items():
                    owners |= {(table, row): location for row in rows if table != part.table}
        return owners

    def by_location(self, places: Iterable[PrintedCase]) -> dict[Location, list[PrintedCase]]:
        """Return the places that are one row of the workbook, in several cases or levels."""
        found: dict[Location, list[PrintedCase]] = {}
        for place in places:
            found.setdefault(self.location(place), []).append(place)
        return found

    # Names

    def grouped(
        self,
        key: Callable[[PrintedCase], Hashable | None],
        places: Iterable[PrintedCase] | None = None,
        within: Location = (),
    ) -> list[tuple[str, PrintedCase]]:
        """Return for each distinct key the `names` of the cases that have it, and the first one.

        A case whose key is None is left out. With `places`, those cases or rows are grouped.
        """
        groups: dict[Hashable, list[PrintedCase]] = {}
        for case in self if places is None else places:
            found = key(case)
            if found is not None:
                groups.setdefault(found, []).append(case)
        return [(self.names(cases, within), cases[0]) for cases in groups.values()]

    def names(self, places: Sequence[PrintedCase], within: Location = ()) -> str:
        """Return what some cases or rows are called; nothing if they are all the cases.

        The part that they are `within` is not named.
        """
        rows_by_variants: dict[str, list[Location]] = {}
        for location, alike in self.by_location(places).items():
            title = self._variants([place.variant for place in alike])
            rows_by_variants.setdefault(title, []).append(location)
        parts = []
        for title, rows in rows_by_variants.items():
            where = self._row_names(rows, within)
            if title and where and self.level_heading:
                parts.append(f"{where} ({title})")
            else:
                parts.append(": ".join(filter(None, [title, where])))
        return ". ".join(filter(None, parts))

    def _row_names(self, locations: list[Location], within: Location) -> str:
        """Name some rows; all those of a long table by its label."""
        tables = {location[-1][0] if location else "" for location in locations}
        if len(tables) == 1 and len(locations) > _MAX_ROWS_ALL_NAMED:
            table = self._tables[tables.pop()]
            if len(locations) == len(table["rows"]):
                return self._words.say("all_rows", table=table["label"])
        return "; ".join(filter(None, (self.location_name(each, within) for each in locations)))

    def _variants(self, variants: list[PrintedCase]) -> str:
        """Name cases and levels. All the levels of a case are that case."""
        named = dict.fromkeys(variants)
        for level in list(named):
            siblings = level.parent.rows[level.table] if level.parent else []
            if level.parent and all(each in named for each in siblings):
                named = {each: None for each in named if each not in siblings}
                named[level.parent.variant] = None
        cases = [each for each in named if not each.parent]
        if len(cases) >= len(self):
            return ""
        titles = [self.title(*cases)] if cases else []
        return "; ".join([*titles, *(self.variant_name(each) for each in named if each.parent)])

    def place_name(self, place: PrintedCase, within: Location = ()) -> str:
        """Return what one case or row is called; nothing for the only case."""
        return self.names([place], within)

    def where(self, place: PrintedCase, within: Location = ()) -> str:
        """Return the name of a row after that of its part, without its case or level."""
        return self.location_name(self.location(place), within)

    def location_name(self, location: Location, within: Location = ()) -> str:
        """Return the names of a location's rows, without those of the part that it is `within`."""
        if location[: len(within)] == within:
            location = location[len(within) :]
        return ", ".join(self.row_name(*row) for row in location)

    def level_name(self, place: PrintedCase) -> str:
        """Return the name of the level that a place is or belongs to; nothing if there is none."""
        level = place.variant
        if not level.parent:
            return ""
        name = self.row_title(level.table, level.parent.table_row(level.table, level.index))
        if name.isdecimal():
            name = self._words.say("numbered_level", number=name)
        return ", ".join(filter(None, [self.level_name(level.parent), name]))

    def variant_name(self, place: PrintedCase) -> str:
        """Return the names of a place's case, if there are several, and of its level."""
        case = place
        while case.parent:
            case = case.parent
        title = self.title(case) if len(self) > 1 else ""
        return ", ".join(filter(None, [title, self.level_name(place)]))

    @cached_property
    def level_heading(self) -> str:
        """Return the label of the table whose rows are levels; nothing if there is none."""
        tables = (row.table for row in self.worst.all_rows if row.is_level)
        return next((self._words.translate(self._tables[each]["label"]) for each in tables), "")

    @cached_property
    def level_names(self) -> set[str]:
        """Return the names that the record gives the levels."""
        return {row.name for row in self.rows() if row.is_level}

    @property
    def variant_heading(self) -> str:
        """Return the heading of a column of `variant_name`."""
        case = self._words.say("case") if len(self) > 1 else ""
        return ", ".join(filter(None, [case, self.level_heading]))

    def row_name(self, table: str, row: int) -> str:
        """Return the name that the workbook gives a row, or else its number after a word."""
        name = self.row_title(table, row)
        return self._words.say("row", number=name) if name.isdecimal() else name

    def row_title(self, table: str, row: int) -> str:
        """Return the name that the workbook gives a row, or else its bare number."""
        names = self._tables[table]["rows"]
        return (names[row] if row < len(names) else "") or str(row + 1)

    def tag(self, case: PrintedCase) -> str:
        """Return the case's name, or its number in the table of cases."""
        return str(case.index + 1) if self.are_numbered else case.name

    def title(self, *cases: PrintedCase) -> str:
        """Return their tags. Bare numbers get a word before them, so as not to read as values."""
        tags = [self.tag(case) for case in cases]
        if not tags[0].isdecimal():
            return "; ".join(tags)
        return self._words.say("numbered_cases" if len(cases) > 1 else "numbered_case", names=tags)

    def heading(self, case: PrintedCase) -> str:
        """Return the case's whole name, after its number if cases are numbered."""
        return f"{self.tag(case)}. {case.name}" if self.are_numbered else self.title(case)

    def caption_key(self, key: str) -> str:
        """Return the key of a caption for one case, for several, or for the worst of a batch."""
        if len(self) > 1:
            return f"{key}_of_cases"
        return f"{key}_worst_case" if self._is_batch else key


def _path(place: PrintedCase) -> Location:
    """Return the rows that lead to a place, but for levels."""
    if not place.parent:
        return ()
    row = place.table, place.parent.table_row(place.table, place.index)
    return _path(place.parent) if place.is_level else (*_path(place.parent), row)
