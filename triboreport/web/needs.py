"""Tells from a draft alone which fields its rows need, so that all can be asked for at once."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from triboreport.forms.contents import Contents, Entry, blank_contents
from triboreport.formula.evaluate import evaluate
from triboreport.formula.tree import names_in, tested_names
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name, input_column
from triboreport.rulebook.methods import chosen_for_each, reachable
from triboreport.rulebook.rows import columns_for
from triboreport.web.hints import FieldHint, Need, hints
from triboreport.workbook.editing import catalogue_names
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft, TableRow
from triboreport.workbook.values import ValueReader
from triboreport.workbook.words import fold

Kinds = dict[str, list[str]]
"""The choices that a row has, by column. Every row is of the empty kinds."""


@dataclass(frozen=True)
class Parts:
    """A table whose rows, such as shafts, have rows of other tables to themselves."""

    table: str = ""
    keys: dict[str, str] = field(default_factory=dict)
    """By table: the column that names a row's part."""


def chosen(book: Rulebook, methods: list[str]) -> list[str]:
    """Return these methods with those that they include."""
    return list(book.choose(methods)) if methods else []


def parts_of(book: Rulebook, methods: list[str]) -> Parts:
    """Return the parts that these methods split their tables into, if they do."""
    for for_each in chosen_for_each(book, chosen(book, methods)):
        if for_each.split:
            return Parts(for_each.table, {book.table_of[key]: key for key in for_each.split})
    return Parts()


def optional_tables(book: Rulebook, methods: list[str]) -> dict[str, list[Entry]]:
    """Return the columns of each table that brings a method along once it is typed."""
    present = set(chosen(book, methods))
    tables: dict[str, list[Entry]] = {}
    for name, method in book.methods.items():
        if method.chosen_by and name not in present and present.issuperset(method.includes):
            # Its form would take seconds to make, and only this table is wanted of it.
            used = reachable(book, chosen(book, [*methods, name]))
            entries = []
            for column, table in book.table_of.items():
                quantity = book.quantities[column]
                if table == method.chosen_by and column in used and _is_typed(book, column):
                    may_be_empty = quantity.optional or quantity.default or quantity.needed_when
                    entries.append(Entry(column, not (may_be_empty or column in book.steps)))
            tables.setdefault(method.chosen_by, entries)
    return tables


def contents_for(book: Rulebook, methods: list[str]) -> Contents:
    """Return what a blank form for these methods asks for."""
    every = tuple(chosen(book, methods))
    if not every:
        return Contents((), "en", [])
    return book.remembered(("form", every), lambda: blank_contents(book, every, "en"))


def tables_for(book: Rulebook, methods: list[str]) -> dict[str, list[Entry]]:
    """Return the columns of each table of that form, by the table's name in a draft."""
    contents, tables = contents_for(book, methods), optional_tables(book, methods)
    for table in (*contents.tables, *contents.further_tables):
        name = catalogue_names.table_of_kind(table.first_heading)
        if table.first_heading == "row":
            name = next(key for key, title in book.tables.items() if title is table.title)
        typed = [
            each for each in table.columns if name not in book.tables or _is_typed(book, each.name)
        ]
        required = [entry for entry in typed if entry.required]
        namings = [Entry(input_column(name, kind)) for kind in table.named]
        others = [entry for entry in typed if not entry.required]
        tables[name] = [*required, *namings, *others]
    return tables


def _is_typed(book: Rulebook, name: str) -> bool:
    return book.quantities[name].input or name not in book.steps


def properties_of(book: Rulebook, kind: str) -> set[str]:
    """Return the inputs that naming a material, or another part, usually gives."""
    names = set(book.catalogue_kinds[kind].columns if kind in book.catalogue_kinds else ())
    for catalogue in book.catalogues.values():
        if catalogue.kind == kind:
            names.update(catalogue.columns)
    return names


def methods_of_choices(book: Rulebook) -> dict[str, dict[str, str]]:
    """Return by column and choice the method that a row brings along."""
    found = {}
    for column, methods in hints().methods_of_choices.items():
        names = {choice: book.shared_names.get(("methods", m), m) for choice, m in methods.items()}
        found[column] = names
    return found


def kinds_that_use(book: Rulebook, methods: list[str], column: str) -> list[Kinds]:
    """Return the kinds of row in which a column can have an effect."""
    table, name = book.table_of[column], declared_name(column)
    if name == column:
        return [_needing_kinds(book, column)]
    found = []
    for for_each in chosen_for_each(book, chosen(book, methods)):
        if for_each.table == table and name in reachable(book, for_each.methods):
            found.append({key: list(choices) for key, choices in for_each.kinds.items()})
    return found or [{}]


def _needing_kinds(book: Rulebook, name: str) -> Kinds:
    """Return the choices under which a column is needed, if that rests on just one other column."""
    quantity = book.quantities[name]
    condition = quantity.needed_when
    if not condition or len(names_in(condition)) != 1 or tested_names(condition):
        return {}
    (column,) = names_in(condition)
    choices = []
    for choice in book.quantities[column].choices:
        if evaluate(condition, {column: np.array([choice])}).all():
            choices.append(choice)
    return {column: choices} if choices and book.table_of.get(column) == quantity.table else {}


def field_hints(book: Rulebook, methods: list[str]) -> list[FieldHint]:
    """Return the hints for these methods' fields: the page's own, and what the rules imply."""
    return book.remembered(("hints", tuple(methods)), lambda: list(_field_hints(book, methods)))


def _field_hints(book: Rulebook, methods: list[str]) -> Iterator[FieldHint]:
    tables, methods = tables_for(book, methods), chosen(book, methods)
    columns = [entry for name in book.tables for entry in tables.get(name, ())]
    offered = {entry.name for entry in (*contents_for(book, methods).entries, *columns)}
    own = []
    for hint in hints().fields:
        if hint.name in offered and (not hint.methods or set(hint.methods) & set(methods)):
            own.append(hint)
    # A hint for certain methods takes the place of the general ones.
    own = [
        each
        for each in own
        if each.methods or not any(h.methods and h.name == each.name for h in own)
    ]
    implied = [_implied(book, each) for each in columns if each.name not in {h.name for h in own}]
    for hint in (*own, *filter(None, implied)):
        unless = [*hint.unless, *_given_otherwise(book, methods, hint.name)]
        yield hint.model_copy(update={"unless": unless})


def _implied(book: Rulebook, entry: Entry) -> FieldHint | None:
    if catalogue_names.kind_named_by(book, entry.name):
        return None
    if entry.required or entry.kinds:
        kinds = {column: list(choices) for column, choices in entry.kinds.items()}
        unless = [input_column(book.table_of[entry.name], each) for each in entry.unless]
        return FieldHint(name=entry.name, need="expected", kinds=kinds, unless=unless)
    kinds, quantity = _needing_kinds(book, entry.name), book.quantities[entry.name]
    may_be_empty = quantity.optional or quantity.default or entry.name in book.steps
    need: Need = "shown" if may_be_empty else "expected"
    return FieldHint(name=entry.name, need=need, kinds=kinds) if kinds else None


def _given_otherwise(book: Rulebook, methods: list[str], name: str) -> Iterator[str]:
    """Yield the single value that serves a column's empty cells, and the fields naming a part."""
    table, singles = book.table_of.get(name), {declared_name(name)}
    if table:
        singles |= {one for one, own in columns_for(book, methods, table).items() if own == name}
    yield from singles - {name}
    for kind in catalogue_names.kinds(book):
        if singles & properties_of(book, kind):
            yield from [kind, input_column(table, kind)] if table else [kind]


def empty_fields(book: Rulebook, draft: Draft, need: str) -> list[str]:
    """Return the paths of the empty fields whose hints say that they are needed in this way."""
    paths = []
    for hint in field_hints(book, draft.methods):
        table = book.table_of.get(hint.name)
        elsewhere = [name for name in hint.unless if not table or book.table_of.get(name) != table]
        if hint.need != need or any(_has_value(draft, name, but=table) for name in elsewhere):
            continue
        if hint.if_any and not any(_has_value(draft, name, zero=False) for name in hint.if_any):
            continue
        if table:
            rows = enumerate(draft.tables.get(table, model.Table()).rows)
            lacking = [index for index, row in rows if _lacks(book, row, hint)]
            if len(lacking) > hint.all_but_one:
                paths += [model.cell_path(table, index, hint.name) for index in lacking]
        elif not _has_value(draft, hint.name):
            paths.append(model.value_path(hint.name, 0))
    return paths


def _lacks(book: Rulebook, row: TableRow, hint: FieldHint) -> bool:
    if any(row.cells.get(name) for name in (hint.name, *hint.unless)):
        return False
    for column, choices in hint.kinds.items():
        spellings = ValueReader(book.quantities[column]).choices
        if spellings.get(fold(row.cells.get(column, ""))) not in choices:
            return False
    return True


def _has_value(draft: Draft, name: str, zero: bool = True, but: str | None = None) -> bool:
    """Return whether a quantity is typed as an input, or in a column of any table `but` one."""
    texts = list(draft.inputs[name].values) if name in draft.inputs else []
    for key, table in draft.tables.items():
        if key == but or (key.startswith("@") and key != model.CASES):
            continue
        for column in table.units:
            if name in (column, declared_name(column)):
                texts += [row.cells.get(column, "") for row in table.rows]
    return any(text if zero else text.strip("0.,-–— ") for text in texts)
