"""Lists what a form asks for, apart from any layout."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from triboreport.common.wording import Message, Text
from triboreport.forms.asked import Entry, Typed, asked_inputs
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.data_tables import MATERIAL
from triboreport.rulebook.methods import chosen_for_each, reachable
from triboreport.rulebook.rows import columns_for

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
    """A key of templates/wording/form.yaml (`row`, `case`, `material`), or a kind of catalogue."""
    row_names: Sequence[str]
    columns: Sequence[Entry]
    sources: Sequence[str] = ()
    """One for each row, if the table has that column."""
    named: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """By kind, such as `material`: a further column, in which each row names one."""
    key: str = ""
    """A column of another table that names these rows. Its label heads their names."""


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
    named_parts: Sequence[str] = ()
    """The kinds of catalogue, other than materials, that have a row among the inputs."""
    further_tables: Sequence[Table] = ()
    """The user's own tables of such parts, and the tables that only keys name the rows of."""

    @property
    def material_table(self) -> Table | None:
        """Return the one of the `tables` that lists materials, if any does."""
        for table in self.tables:
            if table.first_heading == MATERIAL_GROUP:
                return table
        return None


def blank_contents(book: Rulebook, methods: Iterable[str], language: str) -> Contents:
    """Return the inputs, tables and sketches of an empty form for these methods."""
    chosen = book.choose(methods)
    by_table: dict[str | None, list[Entry]] = {}
    for entry in asked_inputs(book, chosen):
        by_table.setdefault(book.quantities[entry.name].table, []).append(entry)
    entries = by_table.get(None, [])

    tables, further_tables = [], []
    for name in book.tables:
        table = _blank_table(book, chosen, name, by_table.get(name, []))
        if table.columns:
            tables.append(table)
        elif table.key and table.named:
            further_tables.append(table)
    parts = _tables_of_parts(book, chosen)
    at_rows = {kind for table in (*tables, *further_tables) for kind in table.named}
    properties = []
    of_parts = {name for kind in book.catalogue_kinds.values() for name in kind.columns}
    for entry in entries:
        quantity = book.quantities[entry.name]
        is_usual = not (quantity.needed_when or quantity.rare or entry.name in of_parts)
        if quantity.group == MATERIAL_GROUP and is_usual:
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
        named_parts=[each.first_heading for each in parts if each.first_heading not in at_rows],
        further_tables=[*further_tables, *parts],
    )


def _blank_table(book: Rulebook, methods: Sequence[str], name: str, columns: list[Entry]) -> Table:
    """Return a table of the rules, with a column for each kind of part that its rows can name."""
    all_keys = {key for each in chosen_for_each(book, methods) for key in each.split}
    is_split = any(entry.name in all_keys for entry in columns)
    empty = [""] * (2 * _BLANK_ROWS if is_split else _BLANK_ROWS)
    inputs = columns_for(book, methods, name).keys()
    for_each = [each for each in chosen_for_each(book, methods) if each.table == name]
    named = {}
    for kind in book.catalogue_kinds:
        if _columns_of_kind(book, kind, inputs):
            named[kind] = empty
    table = Table(book.tables[name], "row", empty, columns, named=named)
    keys = [key for each in for_each for key in each.split]
    if keys:
        named |= {MATERIAL: empty} if offered_materials(book, map(Entry, inputs)) else {}
        return replace(table, key=keys[0], named=named)
    return table


def _tables_of_parts(book: Rulebook, methods: Sequence[str]) -> list[Table]:
    """Return an empty table for each kind of catalogue whose inputs these methods use."""
    used, empty, tables = set(reachable(book, methods)), [""] * _BLANK_MATERIALS, []
    for name, kind in book.catalogue_kinds.items():
        columns = list(map(Entry, _columns_of_kind(book, name, used)))
        if columns:
            tables.append(Table(kind.title, name, empty, columns, empty))
    return tables


def _columns_of_kind(book: Rulebook, kind: str, used: Container[str]) -> list[str]:
    """Return the used ones of a kind's columns; none unless that is most of them."""
    declared = book.catalogue_kinds[kind].columns
    columns = [name for name in declared if name in used]
    return columns if 4 * len(columns) > 3 * len(declared) else []


def offered_materials(book: Rulebook, entries: Iterable[Entry]) -> list[str]:
    """Return the rows of the catalogues that give some of these inputs."""
    names = {entry.name for entry in entries}
    rows: list[str] = []
    for catalogue in book.catalogues.values():
        if catalogue.kind == MATERIAL and names.intersection(catalogue.columns):
            rows += catalogue.rows
    return list(dict.fromkeys(rows))


def form_sketches(book: Rulebook, methods: Iterable[str]) -> list[str]:
    """Return the names of the sketches that these methods put on their form."""
    names = [book.methods[method].form_sketch for method in methods]
    return list(dict.fromkeys(filter(None, names)))


def entries_by_group(book: Rulebook, entries: Iterable[Entry]) -> dict[str | None, list[Entry]]:
    """Return entries under the headings that they stand under, in order; None for the others."""
    groups: dict[str | None, list[Entry]] = {group: [] for group in (*book.groups, None)}
    for entry in entries:
        groups[book.quantities[entry.instead_of or entry.name].group].append(entry)
    return {group: members for group, members in groups.items() if members}
