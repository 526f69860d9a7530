"""Reads a table that has a row for each case."""

from triboreport.workbook.builder import Cases, InputsBuilder, NamedMaterials
from triboreport.workbook.layout import Block
from triboreport.workbook.sheet import quoted
from triboreport.workbook.tables import Table, open_table
from triboreport.workbook.unread_columns import warn_of_unread_columns
from triboreport.workbook.words import WORDS

_LAST_ROWS_CHECKED_FOR_TOTALS = 4


def read_cases(block: Block, builder: InputsBuilder) -> None:
    """Add the table's cases and their values to the builder."""
    table, sheet = open_table(block, builder), block.sheet
    name_column = next(iter(block.columns("case") or block.columns("name")), None)
    if not table.rows:
        builder.log.warn("no_rows", block.place)
        return
    _refuse_totals(table, name_column, builder)
    warn_of_unread_columns(table, [name_column, *block.naming], builder)
    if name_column is not None:
        table.warn_of_long_names(name_column, builder.log)

    def case_name(index: int) -> str:
        return sheet.text(table.rows[index], name_column) or str(index + 1)

    cases = Cases(len(table.rows), None if name_column is None else case_name, block.place)
    if not builder.add_cases(cases):
        builder.log.refused.update(column.name for column in table.columns)
        return
    for column in table.columns:
        builder.add(column.name, table.read(column, builder))
    for index, kind in block.naming.items():
        cells = sheet.column(table.rows, index)
        builder.named_materials.append(NamedMaterials(cells, table.origin(index), kind))


def _refuse_totals(table: Table, name_column: int | None, builder: InputsBuilder) -> None:
    """Log a last row that is named “Total” or “Mean”, and an unnamed one that sums up a column."""
    sheet = table.block.sheet
    for row in table.rows[-_LAST_ROWS_CHECKED_FOR_TOTALS:]:
        name = sheet.text(row, name_column)
        has_formula = any(
            sheet.sums_its_column(row, each.index, table.rows) for each in table.columns
        )
        is_named = row == table.rows[-1] and WORDS.meaning("totals", name)
        if is_named or (has_formula and (not name or WORDS.is_in("totals", name))):
            column = min(sheet.filled(row)) if name_column is None or not name else name_column
            text = quoted(sheet.cell(row, column))
            builder.log.refuse("total_row", sheet.address(row, column), text=text)
