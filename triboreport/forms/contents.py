"""Lists what a form asks for, apart from any layout. Called by `blank_form` and the web page."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from triboreport.common.wording import Message, Text
from triboreport.forms.asked import Entry, Typed, asked_inputs
from triboreport.rulebook.book import Rulebook

__all__ = [
    "MATERIAL_GROUP",
    "Contents",
    "Entry",
    "Table",
    "Typed",
    "asked_inputs",
    "blank_contents",
    "entries_by_group",
]

_BLANK_ROWS = 8
_BLANK_MATERIALS = 3
MATERIAL_GROUP = "material"
"""The group of the quantities that a material gives, and the heading of its table."""


@dataclass(frozen=True)
class Table:
    """A table with a column for each of its inputs."""

    title: Text
    first_heading: str
    """A key of templates/wording/form.yaml: `row`, `case` or `material`."""
    row_names: Sequence[str]
    columns: Sequence[Entry]
    sources: Sequence[str] = ()
    """One for each row, if the table has that column."""


@dataclass(frozen=True)
class Contents:
    """All that stands on a form, blank or filled in."""

    methods: Sequence[str]
    language: str
    entries: Sequence[Entry]
    """The inputs that have a row each."""
    tables: Sequence[Table] = ()
    title: Mapping[str, str] = field(default_factory=dict)
    """By the field of the title block; `title.ru` is its translation."""
    style: str = "iso"
    cases: Sequence[str] = ()
    materials: Sequence[str] = ()
    """The one that each case names."""
    is_blank: bool = False
    offered_materials: Sequence[str] = ()
    """The rows of the catalogues that give some of the inputs."""
    sketches: Sequence[str] = ()
    """The names of the sketches that explain the inputs."""
    translations: Sequence[Text] = ()
    """The form's own texts in each language, for a second sheet."""

    @property
    def material_table(self) -> Table | None:
        """The one of the `tables` that lists materials, if any does."""
        for table in self.tables:
            if table.first_heading == MATERIAL_GROUP:
                return table
        return None


def blank_contents(book: Rulebook, methods: Iterable[str], language: str) -> Contents:
    """Returns the inputs, tables and sketches of an empty form for these methods."""
    chosen = book.choose(methods)
    by_table: dict[str | None, list[Entry]] = {}
    for entry in asked_inputs(book, chosen):
        by_table.setdefault(book.quantities[entry.name].table, []).append(entry)
    entries = by_table.get(None, [])

    tables = []
    for name, title in book.tables.items():
        if name in by_table:
            tables.append(Table(title, "row", [""] * _BLANK_ROWS, by_table[name]))
    properties = []
    for entry in entries:
        quantity = book.quantities[entry.name]
        if quantity.group == MATERIAL_GROUP and not quantity.needed_when:
            properties.append(Entry(entry.name))
    if properties:
        empty = [""] * _BLANK_MATERIALS
        tables.append(
            Table(Message("form.materials").texts(), MATERIAL_GROUP, empty, properties, empty)
        )
    return Contents(
        chosen,
        language,
        entries,
        tables,
        is_blank=True,
        offered_materials=offered_materials(book, entries),
        sketches=form_sketches(book, chosen),
    )


def offered_materials(book: Rulebook, entries: Iterable[Entry]) -> list[str]:
    """Returns the rows of the catalogues that give some of these inputs."""
    names = {entry.name for entry in entries}
    rows: list[str] = []
    for catalogue in book.catalogues.values():
        if names.intersection(catalogue.columns):
            rows += catalogue.rows
    return list(dict.fromkeys(rows))


def form_sketches(book: Rulebook, methods: Iterable[str]) -> list[str]:
    """Returns the names of the sketches that these methods put on their form."""
    names = [book.methods[method].form_sketch for method in methods]
    return list(dict.fromkeys(filter(None, names)))


def entries_by_group(book: Rulebook, entries: Iterable[Entry]) -> dict[str | None, list[Entry]]:
    """Returns entries under the headings that they stand under, in order; None for the others."""
    groups: dict[str | None, list[Entry]] = {group: [] for group in (*book.groups, None)}
    for entry in entries:
        groups[book.quantities[entry.instead_of or entry.name].group].append(entry)
    return {group: members for group, members in groups.items() if members}
