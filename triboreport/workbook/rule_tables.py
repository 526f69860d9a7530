"""Reads the tables that the rules declare, such as a load spectrum or the loads on a shaft.

An empty cell is passed on as empty: only the rules know whether its row needs it.
"""

from dataclasses import replace

from triboreport.rulebook.cells import declared_name
from triboreport.workbook.builder import InputsBuilder, NamedMaterials
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.extra_rows import rows_that_count
from triboreport.workbook.layout import Block
from triboreport.workbook.row_cases import read_cases_of_rows
from triboreport.workbook.row_columns import columns_by_table, known_columns, refuse_idle_keys
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import Column, Table, is_blank, open_table
from triboreport.workbook.unread_columns import (
    is_yes_or_no,
    refuse_marks_of_choices,
    warn_of_unread_columns,
)
from triboreport.workbook.words import WORDS


def read_rule_tables(block: Block, builder: InputsBuilder) -> None:
    """Add a block's columns to the builder. One header row may serve several tables."""
    block = replace(block, named=_without_row_names(block, builder))
    whole = open_table(block, builder, known_columns(block, builder))
    by_table = columns_by_table(whole, builder)
    name_columns, case_columns = set(), set()
    start = 0
    for table_name, columns in by_table.items():
        is_last = table_name == list(by_table)[-1]
        own = range(start, max(block.headings) + 1 if is_last else columns[-1].index + 1)
        start = own.stop
        name_column, case_column = _name_and_case_columns(whole, table_name, columns, own, builder)
        name_columns.add(name_column)
        case_columns.add(case_column)
        refuse_idle_keys(whole, table_name, name_column, own, builder)
        rows = [row for row in whole.rows if _has_values(block, row, columns)]
        keys = [column.index for column in columns if column.name in builder.names.all_keys]
        table = replace(whole, columns=columns, rows=rows, keys=keys)
        _add_table(table_name, table, name_column, case_column, builder)
    warn_of_unread_columns(whole, name_columns | case_columns, builder)
    if not block.tables <= set(builder.names.chosen_keys.values()):
        _warn_of_rows_with_only_a_name(whole, name_columns, builder)


def _without_row_names(block: Block, builder: InputsBuilder) -> list[int]:
    """Return the named columns, less one that names the rows under a word like “Load”."""
    names, kept = builder.names, []
    for index in block.named:
        heading = block.headings[index]
        quantities = [names.book.quantities[name] for name in names.candidates(heading)]
        is_column = any(quantity.table for quantity in quantities)
        is_meant = heading in names.book.quantities or names.split(heading)[1] is not None
        if index == block.named[0]:
            may_name = WORDS.meaning("row_headings", heading) or block.names_rows(index)
        else:
            may_name = bool(WORDS.meaning("row_headings", heading)) and block.names_rows(index)
        if is_column or is_meant or not may_name:
            kept.append(index)
    return kept


def _name_and_case_columns(
    whole: Table, table_name: str, columns: list[Column], own: range, builder: InputsBuilder
) -> tuple[int | None, int | None]:
    """Return the column that names a table's rows, and the one that names their cases."""
    block = whole.block
    case = next((index for index in block.columns("case") if index in own), None)
    first = next((each for each in columns if not each.is_text), columns[0]).index
    name = _name_column(whole, first, own, builder)
    if name is not None and WORDS.column(block.headings.get(name)) != "number":
        return name, case
    if case is None or table_name in WORDS.sections["tables_of_alternatives"]:
        return name, case
    # People call the levels of a spectrum load cases too, and these must add up.
    place = block.sheet.address(block.header, case)
    builder.log.warn("case_names_rows", place, text=quoted(block.headings[case]))
    return case, None


def _name_column(whole: Table, first: int, own: range, builder: InputsBuilder) -> int | None:
    """Return the likeliest of the table's `own` columns to name its rows.

    That is one headed as names are, or else the nearest to the left of the `first` quantity.
    """
    block = whole.block
    read = {*whole.refused, *(column.index for column in whole.columns)}
    headed: list[int] = []
    others: list[int] = []
    remarks: list[int] = []
    for index in sorted(set(own) - read, key=lambda each: (each > first, abs(each - first))):
        heading = block.headings.get(index)
        meaning = WORDS.column(heading)
        cells = [cell for cell in block.sample(index) if not is_blank(cell)]
        is_switch = cells and all(map(is_yes_or_no, cells)) and not block.counts_rows(index)
        if builder.names.keys_headed(heading or ""):
            remarks.insert(0, index)
        elif meaning == "name" or WORDS.meaning("row_headings", heading):
            headed.append(index)
        elif index > first or is_switch or not (heading or cells):
            continue
        elif meaning in (None, "label", "symbol"):
            others.append(index)
        elif meaning == "number" or (meaning in ("source", "note") and own.start == 0):
            remarks.append(index)
    others.sort(key=lambda index: index not in block.headings)
    # A part's designation names its row too, where nothing else does.
    remarks += [index for index in block.naming if index in own and index < first]
    return next(iter([*headed, *others, *remarks]), None)


def _has_values(block: Block, row: int, columns: list[Column]) -> bool:
    return not all(is_blank(block.sheet.cell(row, column.index)) for column in columns)


def _add_table(
    name: str,
    table: Table,
    name_column: int | None,
    case_column: int | None,
    builder: InputsBuilder,
) -> None:
    block, sheet, log = table.block, table.block.sheet, builder.log
    if not table.rows:
        inputs = [declared_name(column.name) for column in table.columns]
        place = sheet.address(block.header, table.columns[0].index)
        builder.empty_tables.setdefault(name, (place, inputs))
        return
    if table.is_too_long(builder):
        return
    table = replace(table, rows=rows_that_count(table, name_column, builder))
    if not table.rows or refuse_marks_of_choices(table, name, name_column, builder):
        log.refused.update(column.name for column in table.columns)
        return
    if name in builder.row_names:
        log.refuse("table_twice", block.place, table=builder.names.book.tables[name])
        return
    first_column = table.columns[0].index if name_column is None else name_column
    builder.row_names[name] = [sheet.text(row, name_column) for row in table.rows]
    builder.row_cells[name] = [sheet.address(row, first_column) for row in table.rows]
    if name_column is not None:
        table.warn_of_long_names(name_column, log)
        check_cells(sheet, table.rows, [name_column], log)
    if case_column is not None:
        read_cases_of_rows(name, table, case_column, builder)
    for column in table.columns:
        if column.kind:
            cells = [
                "" if is_blank(cell) else cell for cell in sheet.column(table.rows, column.index)
            ]
            naming = NamedMaterials(cells, table.origin(column.index), column.kind, name)
            builder.named_in_rows.append(naming)
            continue
        given = table.read(column, builder, builder.row_names[name])
        if column.name in builder.given:
            log.refuse("heading_twice", column.unit_cell, text=column.name)
        if column.name in log.refused:
            continue
        # An empty column that only some rows need is kept, so that they can name their cells.
        if given.absent().all() and not builder.names.book.quantities[column.name].needed_when:
            place = sheet.address(table.rows[0], column.index)
            builder.empty_cells[column.name] = place
            builder.empty_cells.setdefault(declared_name(column.name), place)
        else:
            builder.given[column.name] = replace(given, values=given.values[:, None])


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
            if column is not None and sheet.text(row, column) and (row, column) not in sheet.copies:
                text = quoted(sheet.cell(row, column))
                builder.log.warn("row_with_only_a_name", sheet.address(row, column), text=text)
