"""Reads the tables that the rules declare, such as a load spectrum or the loads on a shaft.

`reader.py` calls it for each block of the kind `rule_table`. An empty cell is passed on as empty:
only the rules know whether its row needs it.
"""

from dataclasses import replace

from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.layout import Block
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import Column, Table, is_blank, open_table, refuse_total
from triboreport.workbook.words import WORDS, fold


def read_rule_tables(block: Block, builder: InputsBuilder) -> None:
    """Add a block's columns to the builder. One header row may serve several tables."""
    block = replace(block, named=_without_row_names(block, builder))
    whole, book = open_table(block, builder), builder.names.book
    by_table: dict[str, list[Column]] = {}
    for column in whole.columns:
        table_name = book.quantities[column.name].table
        if table_name:
            by_table.setdefault(table_name, []).append(column)
        else:
            builder.log.refuse("not_a_column", column.unit_cell, name=column.name)
            builder.log.refused.add(column.name)
    name_columns = set()
    for table_name, columns in by_table.items():
        name_column = _name_column(whole, columns[0])
        name_columns.add(name_column)
        rows = [row for row in whole.rows if _has_values(block, row, columns)]
        _add_table(table_name, Table(block, columns, rows), name_column, builder)
        _warn_of_unread_choices(whole, table_name, name_column, builder)
    _warn_of_rows_with_only_a_name(whole, name_columns, builder)


def _without_row_names(block: Block, builder: InputsBuilder) -> list[int]:
    """Return the named columns, less a first that names the rows under a word like “Load”."""
    first, names = block.named[0], builder.names
    heading = block.headings[first]
    quantities = [names.book.quantities[name] for name in names.candidates(heading)]
    is_column = any(quantity.table for quantity in quantities)
    is_meant = heading in names.book.quantities or names.split(heading)[1] is not None
    if is_column or is_meant or not block.names_rows(first):
        return block.named
    return block.named[1:]


def _name_column(whole: Table, first: Column) -> int | None:
    """Return the column that names the rows of the table that starts with the column `first`."""
    headings = whole.block.headings
    read = [column.index for column in whole.columns]
    beside = first.index - 1
    is_between_tables = beside > read[0] and beside not in read and beside in headings
    if is_between_tables and WORDS.column(headings[beside]) not in ("source", "note"):
        return beside
    before = [index for index in headings if index < read[0]]
    if before:
        return before[-1]
    return read[0] - 1 if read[0] else None


def _has_values(block: Block, row: int, columns: list[Column]) -> bool:
    return not all(is_blank(block.sheet.cell(row, column.index)) for column in columns)


def _add_table(name: str, table: Table, name_column: int | None, builder: InputsBuilder) -> None:
    block, sheet, log = table.block, table.block.sheet, builder.log
    if not table.rows or table.is_too_long(builder):
        return
    if name in builder.row_names:
        log.refuse("table_twice", block.place, table=builder.names.book.tables[name])
        return
    first_column = table.columns[0].index if name_column is None else name_column
    builder.row_names[name] = [sheet.text(row, name_column) for row in table.rows]
    builder.row_cells[name] = [sheet.address(row, first_column) for row in table.rows]
    if name_column is not None:
        check_cells(sheet, table.rows, [name_column], log)
    for row in table.rows:
        refuse_total(block, row, name_column, builder)
    for column in table.columns:
        given = table.read(column, builder, builder.row_names[name])
        if column.name in builder.given:
            log.refuse("heading_twice", column.unit_cell, text=column.name)
        if column.name in log.refused:
            continue
        # An empty column that only some rows need is kept, so that they can name their cells.
        if given.absent().all() and not builder.names.book.quantities[column.name].needed_when:
            builder.empty_cells[column.name] = sheet.address(table.rows[0], column.index)
        else:
            builder.given[column.name] = replace(given, values=given.values[:, None])


def _warn_of_unread_choices(
    whole: Table, table_name: str, name_column: int | None, builder: InputsBuilder
) -> None:
    """Warn of a column under an unknown heading that holds only choices of one of the table's."""
    block = whole.block
    read = {column.name: column.index for column in whole.columns}
    for index, heading in block.headings.items():
        texts = {fold(block.sheet.text(row, index)) for row in whole.rows} - {""}
        if index == name_column or index in read.values() or WORDS.column(heading) or not texts:
            continue
        for name, quantity in builder.names.book.quantities.items():
            if quantity.table != table_name or name in read:
                continue
            if texts <= builder.value_reader(name).choices.keys():
                place = block.sheet.address(block.header, index)
                builder.log.warn("choices_ignored", place, text=quoted(heading), name=name)


def _warn_of_rows_with_only_a_name(
    whole: Table, name_columns: set[int | None], builder: InputsBuilder
) -> None:
    """Warn of a named row with no values that follows one with values."""
    block, sheet = whole.block, whole.block.sheet
    filled = {row for row in whole.rows if _has_values(block, row, whole.columns)}
    for row in block.rows:
        is_next_title = row == block.rows[-1] and row + 1 in sheet.rows
        if row in filled or row - 1 not in filled or is_next_title:
            continue
        for column in name_columns:
            if column is not None and sheet.text(row, column):
                text = quoted(sheet.cell(row, column))
                builder.log.warn("row_with_only_a_name", sheet.address(row, column), text=text)
