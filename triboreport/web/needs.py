"""Tells from a draft alone which fields its rows need, so that all can be asked for at once."""

from collections.abc import Iterator

import numpy as np

from triboreport.forms.contents import Contents, Entry, blank_contents
from triboreport.formula.evaluate import evaluate
from triboreport.formula.tree import names_in, tested_names
from triboreport.rulebook.book import Rulebook
from triboreport.web.hints import FieldHint, hints
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft, TableRow
from triboreport.workbook.values import ValueReader
from triboreport.workbook.words import fold


def contents_for(book: Rulebook, methods: list[str]) -> Contents:
    """Return what a blank form for these methods asks for."""
    chosen = tuple(methods)
    if not chosen:
        return Contents((), "en", [])
    return book.remembered(("form", chosen), lambda: blank_contents(book, chosen, "en"))


def field_hints(book: Rulebook, methods: list[str]) -> list[FieldHint]:
    """Return the hints for these methods' fields: the page's own, and what the rules imply."""
    return book.remembered(("hints", tuple(methods)), lambda: _field_hints(book, methods))


def _field_hints(book: Rulebook, methods: list[str]) -> list[FieldHint]:
    contents = contents_for(book, methods)
    columns = [entry for table in contents.tables for entry in table.columns]
    offered = {entry.name for entry in (*contents.entries, *columns)}
    found = []
    for hint in hints().fields:
        if hint.name in offered and (not hint.methods or set(hint.methods) & set(methods)):
            found.append(hint)
    own = {hint.name for hint in found}
    for entry in columns:
        if entry.name not in own and book.quantities[entry.name].table:
            found += _implied(book, entry)
    return found


def _implied(book: Rulebook, entry: Entry) -> Iterator[FieldHint]:
    quantity = book.quantities[entry.name]
    condition = quantity.needed_when
    if entry.required:
        yield FieldHint(name=entry.name, need="expected")
    elif condition and len(names_in(condition)) == 1 and not tested_names(condition):
        (column,) = names_in(condition)
        choices = []
        for choice in book.quantities[column].choices:
            if evaluate(condition, {column: np.array([choice])}).all():
                choices.append(choice)
        may_be_empty = quantity.optional or quantity.default or entry.name in book.steps
        if choices and book.table_of.get(column) == quantity.table:
            need = "shown" if may_be_empty else "expected"
            yield FieldHint.model_validate(
                {"name": entry.name, "need": need, "kinds": {column: choices}}
            )


def empty_fields(book: Rulebook, draft: Draft, need: str) -> list[str]:
    """Return the paths of the empty fields whose hints say that they are needed in this way."""
    paths = []
    for hint in field_hints(book, draft.methods):
        if hint.need != need or any(
            _has_value(draft, name) for name in hint.unless if name not in book.table_of
        ):
            continue
        if hint.if_any and not any(_has_value(draft, name, zero=False) for name in hint.if_any):
            continue
        table = book.table_of.get(hint.name)
        if table:
            rows = draft.tables.get(table, model.Table()).rows
            for index, row in enumerate(rows):
                if _lacks(book, row, hint):
                    paths.append(model.cell_path(table, index, hint.name))
        elif not any(_has_value(draft, name) for name in (hint.name, *hint.unless)):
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


def _has_value(draft: Draft, name: str, zero: bool = True) -> bool:
    texts = list(draft.inputs[name].values) if name in draft.inputs else []
    for table in draft.tables.values():
        if name in table.units:
            texts += [row.cells.get(name, "") for row in table.rows]
    return any(text if zero else text.strip("0.,-–— ") for text in texts)
