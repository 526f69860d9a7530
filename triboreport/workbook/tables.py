"""Reads tables that have a column for each quantity: those of cases, and those of the rules.

`reader.py` calls it for each such block; `materials.py` opens its table with `open_table`.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from triboreport.inputs.model import Given, Origin
from triboreport.workbook.builder import Cases, InputsBuilder
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.layout import Block, is_numeric
from triboreport.workbook.misreadings import refuse_multiplier_in_remark
from triboreport.workbook.multipliers import has_multiplier, split_multiplier
from triboreport.workbook.series import Series, read_series
from triboreport.workbook.sheet import is_empty, quoted
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.words import WORDS

MAX_TABLE_ROWS = 1000
INPUT_ROW_COLUMNS = ("unit", "law", "variation", "from", "to", "points")
"""The columns that mean something only in the table with a row for each input."""
_COLUMNS_CHECKED_FOR_TYPOS = 100


@dataclass(frozen=True)
class Column:
    """A column that a quantity heads."""

    name: str
    index: int
    unit: str
    unit_cell: str


@dataclass
class Table:
    """A block whose headings are resolved, and whose rows of remarks are set aside."""

    block: Block
    columns: list[Column]
    rows: list[int]

    def origin(self, column: int) -> Callable[[int], Origin]:
        """Return a function that gives the place of a column's cell in each row."""
        sheet, rows = self.block.sheet, self.rows
        source, note = self.block.column("source"), self.block.column("note")

        def origin(index: int) -> Origin:
            row = rows[index % len(rows)]
            return Origin(
                cell=sheet.address(row, column),
                source=sheet.remark(row, source),
                note=sheet.remark(row, note),
                hidden=sheet.is_hidden(row, column),
            )

        return origin

    def read(self, column: Column, builder: InputsBuilder, names: Sequence[str] = ()) -> Given:
        """Return a column's values, one for each row."""
        sheet, index = self.block.sheet, column.index
        hides = sheet.is_hidden(-1, index) or not sheet.hidden_rows.isdisjoint(self.rows)
        cells, origin = sheet.column(self.rows, index), self.origin(index)
        series = Series(column.name, cells, origin, column.unit, column.unit_cell, hides)
        series.row_names = [name or str(number) for number, name in enumerate(names, 1)]
        return read_series(series, builder)

    def is_too_long(self, builder: InputsBuilder) -> bool:
        """Return whether the table has too many rows, which is logged."""
        if len(self.rows) > MAX_TABLE_ROWS:
            builder.log.refuse("table_too_long", self.block.place, limit=MAX_TABLE_ROWS)
            builder.log.refused.update(column.name for column in self.columns)
        return len(self.rows) > MAX_TABLE_ROWS


def open_table(block: Block, builder: InputsBuilder) -> Table:
    """Return a block's columns with their units, and its rows of values."""
    sheet, rows = block.sheet, block.rows
    columns = list(_columns(block, builder))
    if rows and _is_row_of_units(block, rows[0], columns):
        unit_row, rows = rows[0], rows[1:]
        for position, column in enumerate(columns):
            if not column.unit:
                unit, cell = (
                    sheet.text(unit_row, column.index),
                    sheet.address(unit_row, column.index),
                )
                columns[position] = replace(column, unit=unit, unit_cell=cell)
    indexes = [column.index for column in columns] + block.columns("material")
    # Nearly every row of a long table has a number in its last column.
    probe = sheet.column(rows, columns[-1].index) if columns else [""] * len(rows)
    doubtful = (row for row, cell in zip(rows, probe, strict=True) if not is_numeric(cell))
    remarks = {row for row in doubtful if _is_remark(block, row, indexes, builder)}
    used_rows = [row for row in block.rows if row not in remarks]
    check_cells(sheet, [block.header, *used_rows], [*indexes, *block.columns("case")], builder.log)
    return Table(block, columns, used_rows[len(block.rows) - len(rows) :])


def _columns(block: Block, builder: InputsBuilder) -> Iterator[Column]:
    sheet, names = block.sheet, builder.names
    width = max((len(sheet.rows[row]) for row in block.rows), default=0)
    tables = block.tables if block.kind == "rule_table" else None
    for index in sorted({*block.headings, *range(width)}):
        heading, place = sheet.text(block.header, index), sheet.address(block.header, index)
        if WORDS.column(heading) and index not in block.named:
            if WORDS.column(heading) in INPUT_ROW_COLUMNS and not all(
                map(is_empty, block.sample(index))
            ):
                builder.log.warn("heading_out_of_place", place, text=quoted(heading))
            continue
        text, unit = names.split(heading)
        has_numbers = any(map(is_numeric, block.sample(index)))
        is_row_names = block.kind == "rule_table" and index < block.named[0] and unit is None
        may_be_typo = text and index < _COLUMNS_CHECKED_FOR_TYPOS
        is_meant = (
            index in block.named
            or unit is not None
            or (may_be_typo and names.probable_quantities(text))
        )
        is_meant = is_meant or has_multiplier(text)
        if builder.log.is_full:
            return
        if is_meant and not (is_row_names and not has_numbers):
            name = builder.resolve(text, place, tables)
            if name:
                yield Column(name, index, unit or "", place)
        elif has_numbers and not is_row_names:
            builder.log.warn(
                "heading_ignored" if heading else "no_heading", place, text=quoted(heading)
            )


def _is_row_of_units(block: Block, row: int, columns: list[Column]) -> bool:
    """Return whether a row holds units, which may repeat those in the headings."""
    if row - block.header != (2 if block.number_row == block.header + 1 else 1):
        return False
    texts = [block.sheet.text(row, column.index) for column in columns]
    for column, text in zip(columns, texts, strict=True):
        is_unit = not is_numeric(text) or "1/" in text or split_multiplier(text)[0]
        if not is_unit or not (column.unit in ("", text) or is_no_unit(text)):
            return False
    # “10³ N” under every heading may as well be a row of values.
    has_plain_unit = any(text and (not is_numeric(text) or "1/" in text) for text in texts)
    return sum(map(bool, texts)) > 1 and has_plain_unit


def _is_remark(block: Block, row: int, indexes: list[int], builder: InputsBuilder) -> bool:
    """Return whether a row is a heading, a footnote or unused. Warn of a case with no values."""
    sheet, filled = block.sheet, block.sheet.filled(row)
    if not filled:
        return True
    first = min(filled)
    is_lone_text = (
        len(filled) == 1 and isinstance(filled[first], str) and not is_numeric(filled[first])
    )
    is_set_apart = row - 1 not in sheet.rows or (row, first) in sheet.spans
    # Under a single column, a lone text is a bad value unless nothing follows it.
    is_last = len(indexes) > 1 or first not in indexes or row == block.rows[-1]
    if is_lone_text and is_set_apart and is_last and first <= min(block.headings):
        refuse_multiplier_in_remark(block, row, builder.log)
        return True
    if not filled.keys().isdisjoint(indexes):
        return False
    refuse_multiplier_in_remark(block, row, builder.log)
    if not filled.keys().isdisjoint(block.columns("case")):
        builder.log.warn("row_without_values", sheet.address(row, first))
    return True


def refuse_total(block: Block, row: int, name_column: int | None, builder: InputsBuilder) -> None:
    """Log a row that is named “Total” or “Mean”."""
    text = block.sheet.text(row, name_column)
    if WORDS.meaning("totals", text):
        place = block.sheet.address(row, name_column or 0)
        builder.log.refuse("total_row", place, text=quoted(text))


def read_cases(block: Block, builder: InputsBuilder) -> None:
    """Add a table with a row for each case to the builder."""
    table, sheet = open_table(block, builder), block.sheet
    name_column = next(iter(block.columns("case") or block.columns("name")), None)
    if not table.rows:
        builder.log.warn("no_rows", block.place)
        return
    refuse_total(block, table.rows[-1], name_column, builder)

    def case_name(index: int) -> str:
        return sheet.text(table.rows[index], name_column) or str(index + 1)

    if not builder.add_cases(
        Cases(len(table.rows), case_name if name_column is not None else None, block.place)
    ):
        builder.log.refused.update(column.name for column in table.columns)
        return
    for column in table.columns:
        builder.add(column.name, table.read(column, builder))
    for index in block.columns("material"):
        builder.named_materials.append((sheet.column(table.rows, index), table.origin(index)))


def read_rule_tables(block: Block, builder: InputsBuilder) -> None:
    """One header row may serve several tables of the rules, each with its own number of rows."""
    whole, sheet, book = open_table(block, builder), block.sheet, builder.names.book
    by_table: dict[str, list[Column]] = {}
    for column in whole.columns:
        if table_name := book.quantities[column.name].table:
            by_table.setdefault(table_name, []).append(column)
        else:
            builder.log.refuse("not_a_column", column.unit_cell, name=column.name)
            builder.log.refused.add(column.name)
    first = min(column.index for column in whole.columns) if whole.columns else 0
    before = [index for index in block.headings if index < first]
    name_column = before[-1] if before else first - 1 if first else None
    for table_name, columns in by_table.items():
        rows = [row for row in whole.rows if any(sheet.text(row, each.index) for each in columns)]
        table = Table(block, columns, rows)
        if not rows or table.is_too_long(builder):
            continue
        if table_name in builder.row_names:
            builder.log.refuse("table_twice", block.place, table=book.tables[table_name])
            continue
        builder.row_names[table_name] = [sheet.text(row, name_column) for row in rows]
        for row in rows:
            refuse_total(block, row, name_column, builder)
        for column in columns:
            _add_column(table, column, builder.row_names[table_name], builder)


def _add_column(table: Table, column: Column, names: list[str], builder: InputsBuilder) -> None:
    sheet, log = table.block.sheet, builder.log
    gaps = [row for row in table.rows if is_empty(sheet.cell(row, column.index))]
    given = table.read(column, builder, names)
    if len(gaps) == len(table.rows):
        builder.empty_cells[column.name] = sheet.address(gaps[0], column.index)
        return
    for row in gaps:
        log.refuse("gap_in_table", sheet.address(row, column.index), name=column.name)
    if column.name in builder.given:
        log.refuse("heading_twice", column.unit_cell, text=column.name)
    if given.absent().any():
        log.refused.add(column.name)
    else:
        builder.given[column.name] = replace(given, values=given.values[:, None])
