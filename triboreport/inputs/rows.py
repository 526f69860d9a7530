"""Completes and checks the columns that name rows."""

import unicodedata
from dataclasses import replace

import numpy as np

from triboreport.common.errors import InputError, Problem
from triboreport.common.wording import Message
from triboreport.formula.numerics import blank_like
from triboreport.inputs.model import Given, Inputs, Origin
from triboreport.rulebook.book import Rulebook, nearest
from triboreport.rulebook.methods import chosen_for_each, reachable, with_methods_of_tables

_MAX_PROBLEMS = 100


def with_named_rows(book: Rulebook, inputs: Inputs) -> Inputs:
    """Return the inputs with each name of a row spelt as that row's, and with columns of names.

    A table that splits others and is not typed gets a row for each name in their key columns.
    Raises `InputError` for a name that is that of no row, or of several.
    """
    inputs = replace(inputs, methods=with_methods_of_tables(book, inputs.methods, inputs.row_names))
    problems: list[Problem] = []
    split = set()
    for for_each in chosen_for_each(book, inputs.methods):
        table, keys = for_each.table, [key for key in for_each.split if key in inputs.given]
        if keys:
            inputs = _with_rows_of_key(book, inputs, table, keys[0])
            split.add(table)
        count = len(inputs.row_names.get(table, ()))
        if for_each.max_rows and count > for_each.max_rows:
            facts = {"table": book.tables[table], "count": count, "limit": for_each.max_rows}
            place = inputs.row_cells.get(table, [table] * count)[for_each.max_rows]
            raise InputError([Problem(Message("inputs.table_too_long", **facts), place)])
    given: dict[str, Given] = dict(inputs.given)
    used = reachable(book, inputs.methods)
    # A table that only keys name has its rows from its column of names.
    used += [name for name, table in book.table_of.items() if table in split]
    for name in dict.fromkeys(used):
        quantity = book.quantities[name]
        if quantity.names_rows and quantity.table in inputs.row_names:
            given[name] = _names_column(inputs, book.table_of[name])
        elif quantity.row_of and name in given:
            given[name] = _resolved(book, inputs, name, quantity.row_of, problems)
    if problems:
        raise InputError(problems[:_MAX_PROBLEMS], inputs.language)
    return replace(inputs, given=given, table_of=book.table_of)


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).split()).casefold()


def _names(inputs: Inputs, table: str) -> list[str]:
    typed = inputs.row_names.get(table, [])
    return [name or str(number) for number, name in enumerate(typed, 1)]


def _with_rows_of_key(book: Rulebook, inputs: Inputs, table: str, key: str) -> Inputs:
    """Return the inputs with a row in `table` for each name in its first key column."""
    names, cells = list(inputs.row_names.get(table, [])), list(inputs.row_cells.get(table, []))
    count, known = len(names), set(map(_folded, _names(inputs, table)))
    cells += [table] * (count - len(cells))
    for row, name in enumerate(inputs.given[key].values[:, 0].tolist()):
        if name and _folded(name) not in known:
            known.add(_folded(name))
            names.append(name)
            cells.append(inputs.given[key].origin(row).cell or key)
    given = dict(inputs.given)
    for name, column in inputs.given.items():
        if book.table_of.get(name) == table:
            given[name] = _padded(column, cells[count:])
    case_rows = dict(inputs.case_rows)
    if table in case_rows:
        added = ((0, len(names) - count), (0, 0))
        case_rows[table] = np.pad(case_rows[table], added, constant_values=True)
    return replace(
        inputs,
        given=given,
        row_names={**inputs.row_names, table: names},
        row_cells={**inputs.row_cells, table: cells},
        case_rows=case_rows,
    )


def _padded(column: Given, cells: list[str]) -> Given:
    count = len(column.values)
    blanks = np.full((len(cells), column.values.shape[1]), blank_like(column.values))

    def origin(row: int) -> Origin:
        return column.origin(row) if row < count else Origin(cell=cells[row - count])

    return replace(column, values=np.concatenate([column.values, blanks]), origin=origin)


def _names_column(inputs: Inputs, table: str) -> Given:
    names, cells = _names(inputs, table), inputs.row_cells.get(table)

    def origin(row: int) -> Origin:
        return Origin(cell=cells[row], typed=names[row]) if cells else Origin("argument")

    return Given(np.array(names)[:, None], origin)


def _resolved(
    book: Rulebook, inputs: Inputs, name: str, table: str, problems: list[Problem]
) -> Given:
    given, rows = inputs.given[name], _names(inputs, table)
    spelt = []
    for at, typed in enumerate(given.values.ravel().tolist()):
        found = [row for row in rows if _folded(row) == _folded(typed)]
        spelt.append(found[0] if found else "")
        if typed and len(found) != 1:
            key = "inputs.row_named_twice" if found else "inputs.no_such_row"
            hint = nearest(typed, rows)
            message = Message(key, row=typed[:80], table=book.tables[table], nearest=hint)
            problems.append(Problem(message, given.origin(at).cell or name))
    return replace(given, values=np.array(spelt).reshape(given.values.shape))
