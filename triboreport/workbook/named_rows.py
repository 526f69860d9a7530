"""Fills the empty cells of a table's rows from the materials or parts that are named for them."""

from collections.abc import Sequence

import numpy as np

from triboreport.common.wording import Text
from triboreport.formula.numerics import Array
from triboreport.inputs.model import Given, Material, Origin
from triboreport.rulebook.methods import chosen_for_each
from triboreport.workbook.builder import InputsBuilder, NamedMaterials
from triboreport.workbook.materials import differ, known_rows, log_unknown_row
from triboreport.workbook.sheet import text_of
from triboreport.workbook.words import name_key


def apply_named_rows(builder: InputsBuilder) -> None:
    """Give each row the properties of what it names, or else of what a single value names."""
    for naming in builder.named_in_rows:
        known = known_rows(naming.kind, builder)
        keys = [name_key(text_of(cell)) for cell in naming.cells]
        is_meant = bool(builder.own_rows.get(naming.kind)) or any(key in known for key in keys)
        for index, key in enumerate(keys):
            if key and key not in known:
                log_unknown_row(naming, index, is_meant, builder)
        parts = [known.get(key) for key in keys]
        for name in _properties(parts):
            column = builder.names.column_for(name, naming.table)
            if column:
                _fill(name, column, parts, builder)
                _warn_of_overridden(name, column, builder)
    for naming in builder.named_materials:
        _fill_from_single_value(naming, builder)


def _properties(parts: Sequence[Material | None]) -> list[str]:
    names: dict[str, None] = {}
    for part in filter(None, parts):
        names |= dict.fromkeys(part.given)
    return list(names)


def _fill_from_single_value(naming: NamedMaterials, builder: InputsBuilder) -> None:
    """Fill the columns that stand for properties which no single value may give."""
    known = known_rows(naming.kind, builder)
    by_case = [known.get(key) for key in {name_key(text_of(cell)) for cell in set(naming.cells)}]
    for name in _properties(by_case):
        column = builder.names.only_column_for(name)
        table = builder.names.book.table_of.get(column or "", "")
        if not column or table not in builder.row_names:
            continue
        values = {
            part.given[name].values[0] if part and name in part.given else None for part in by_case
        }
        if len(values) > 1:
            place = naming.origin(0).cell or naming.kind
            builder.log.refuse("column_by_case", place, name=name, column=column)
            continue
        takes = _rows_that_take(naming.kind, table, _properties(by_case), builder)
        _fill(name, column, [by_case[0] if each else None for each in takes], builder)


def _rows_that_take(kind: str, table: str, properties: list[str], builder: InputsBuilder) -> Array:
    """Return the rows that name no part of their own, and at which these properties are read."""
    takes = np.zeros(len(builder.row_names[table]), bool)
    for for_each in chosen_for_each(builder.names.book, builder.names.methods):
        if for_each.table != table or for_each.supply.keys().isdisjoint(properties):
            continue
        fits = np.ones_like(takes)
        for column, choices in for_each.kinds.items():
            if column in builder.given:
                fits &= np.isin(builder.given[column].values.ravel(), ["", *choices])
        takes |= fits
    for naming in builder.named_in_rows:
        if (naming.kind, naming.table) == (kind, table):
            takes &= [not text_of(cell) for cell in naming.cells]
    return takes


def _fill(name: str, column: str, parts: Sequence[Material | None], builder: InputsBuilder) -> None:
    """Put one property of each row's part into the row's cell of a column, if that is empty."""
    book, typed = builder.names.book, builder.given.get(column)
    quantity = book.quantities[column]
    gap = "" if quantity.is_text else np.nan
    values = typed.values.ravel().tolist() if typed else [gap] * len(parts)
    origins: dict[int, Origin] = {}
    for row, part in enumerate(parts):
        if not part or name not in part.given:
            continue
        own = part.given[name]
        if not typed or typed.absent()[row]:
            values[row], origins[row] = own.values[0], own.origin(0)
        elif differ(typed.values[row], own.values).any():
            _log_typed_over(column, quantity.label, typed.origin(row), own.origin(0), builder)
    if not origins:
        return
    cells = builder.row_cells.get(quantity.table or "")

    def origin(row: int) -> Origin:
        row %= len(parts)
        if row in origins:
            return origins[row]
        return typed.origin(row) if typed else Origin(cell=cells[row] if cells else None)

    builder.given[column] = Given(np.array(values)[:, None], origin)


def _log_typed_over(
    column: str, label: Text, here: Origin, there: Origin, builder: InputsBuilder
) -> None:
    """Refuse a kind that contradicts the named part's; warn of any other typed value."""
    for_each = chosen_for_each(builder.names.book, builder.names.methods)
    facts = {"label": label, "material": there.material, "cell": there.cell or there.catalogue}
    if any(column in each.kinds for each in for_each):
        builder.log.refuse("kind_contradicts", here.cell or column, **facts)
    elif not here.material:
        builder.log.warn("typed_over_material", here.cell or column, **facts)


def _warn_of_overridden(name: str, column: str, builder: InputsBuilder) -> None:
    """Warn once for each value that is typed further out, and that a named row overrides."""
    filled, book = builder.given.get(column), builder.names.book
    if not filled:
        return
    table = book.table_of[column]
    outer = [builder.names.column_for(name, each) for each in builder.names.tables_around(table)]
    for other in filter(builder.given.__contains__, [name, *outer]):
        typed = builder.given[str(other)]
        for row in np.flatnonzero(~filled.absent()).tolist():
            here = filled.origin(row)
            index = _outer_index(row, table, book.table_of.get(str(other)), builder)
            if not here.material or index is None or typed.absent().ravel()[index]:
                continue
            there = typed.origin(index)
            if (
                not there.material
                and differ(typed.values[index : index + 1], filled.values[row]).any()
            ):
                label, place = book.quantities[name].label, there.cell or name
                facts = {
                    "material": here.material,
                    "cell": builder.row_cells.get(table, [table] * (row + 1))[row],
                }
                builder.log.warn("material_over_typed", place, label=label, **facts)
                break


def _outer_index(row: int, table: str, outer: str | None, builder: InputsBuilder) -> int | None:
    """Return the row of an outer table that a row belongs to; the first, if no key says which."""
    for key, parent in builder.names.chosen_keys.items():
        if parent == outer and builder.names.book.table_of[key] == table and key in builder.given:
            keys = list(map(name_key, builder.row_names[parent]))
            named = name_key(builder.given[key].values[row, 0])
            return keys.index(named) if named in keys else None
    return 0
