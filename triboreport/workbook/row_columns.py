"""Finds what a heading means in a table of the rules where it is no declared column of it.

It may be a key, a material or part, or an input of the methods that run at the table's rows.
"""

from dataclasses import replace

from triboreport.inputs.catalogues import catalogue_materials
from triboreport.rulebook.methods import chosen_for_each
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.layout import Block
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import Column, Table
from triboreport.workbook.words import name_key


def known_columns(block: Block, builder: InputsBuilder) -> list[Column]:
    """Return the block's key columns, and those that name a material or part for its rows."""
    names, columns = builder.names, []
    for index, heading in block.headings.items():
        table, place = _table_at(block, index, builder), block.sheet.address(block.header, index)
        for key in names.keys_headed(heading):
            if key in names.chosen_keys and names.book.table_of[key] == table:
                columns.append(Column(key, index, "", place, is_text=True))
        kind = block.naming.get(index)
        if kind and table and _may_give_rows(kind, table, builder):
            columns.append(Column(f"{table}.{kind}", index, "", place, is_text=True, kind=kind))
    return columns


def _table_at(block: Block, index: int, builder: InputsBuilder) -> str | None:
    """Return the table that a column stands in: the block's, or that of its nearest neighbour."""
    if len(block.tables) == 1:
        return min(block.tables)
    for other in sorted(block.named, key=lambda each: (abs(each - index), each < index)):
        candidates = builder.names.candidates(block.headings[other])
        tables = block.tables & set(map(builder.names.book.table_of.get, candidates))
        if len(tables) == 1:
            return min(tables)
    return None


def _may_give_rows(kind: str, table: str, builder: InputsBuilder) -> bool:
    """Return whether the chosen methods read any property of this kind at a table's rows."""
    names = builder.names
    properties: set[str] = set()
    for part in catalogue_materials(names.book, kind=kind):
        properties.update(part.given)
    for block in builder.blocks:
        for index in block.named if (block.kind, block.catalogue) == ("materials", kind) else ():
            properties.update(names.candidates(block.headings[index]))
    return not properties.isdisjoint(
        [*names.inputs_of_rows(table, True), *names.typed_columns(table)]
    )


def columns_by_table(whole: Table, builder: InputsBuilder) -> dict[str, list[Column]]:
    """Return the columns of each table of a block, with each input as the column that gives it."""
    by_table: dict[str, list[Column]] = {}
    for column in whole.columns:
        table = None if column.kind else builder.names.book.quantities[column.name].table
        if not table:
            table = _table_at(whole.block, column.index, builder) or _first_table(whole, builder)
            name = column.name if column.kind else _column_of_input(whole, column, table, builder)
            if not name:
                continue
            column = replace(column, name=name)
        by_table.setdefault(table, []).append(column)
    return by_table


def _first_table(whole: Table, builder: InputsBuilder) -> str:
    tables = [builder.names.book.table_of.get(column.name) for column in whole.columns]
    return next(filter(None, tables), "")


def _column_of_input(
    whole: Table, column: Column, table: str, builder: InputsBuilder
) -> str | None:
    """Return the column that gives a single input in a table; else log why there is none."""
    names = builder.names
    text, _ = names.split(whole.block.headings[column.index])
    is_single = "[" not in column.name and bool(table)
    name = names.column_spelt(text, table) or (is_single and names.column_for(column.name, table))
    if name:
        return name
    for_each = [each for each in chosen_for_each(names.book, names.methods) if each.table == table]
    if any(column.name in (*each.supply, *each.forbid) for each in for_each):
        builder.log.refuse("found_at_rows", column.unit_cell, name=column.name)
    else:
        builder.log.refuse("not_a_column", column.unit_cell, name=column.name)
    builder.log.refused.add(column.name)
    return None


def refuse_idle_keys(
    whole: Table, table: str, name_column: int | None, own: range, builder: InputsBuilder
) -> None:
    """Log a key column that names several rows, if no chosen method splits the table by it."""
    block, names = whole.block, builder.names
    for index, heading in block.headings.items():
        keys = [key for key in names.keys_headed(heading) if names.book.table_of[key] == table]
        if not keys or keys[0] in names.chosen_keys or index == name_column or index not in own:
            continue
        named = {name_key(block.sheet.text(row, index)) for row in whole.rows} - {""}
        if len(named) > 1:
            place, methods = (
                block.sheet.address(block.header, index),
                names.methods_with_key(keys[0]),
            )
            builder.log.refuse("key_without_method", place, text=quoted(heading), names=methods)
