"""Reads tables that have a column for each quantity: their headings, units and rows.

`reader.py` calls `read_cases` for a table of cases; `rule_tables.py` and `materials.py` open
theirs with `open_table`.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from triboreport.inputs.model import Given, Origin
from triboreport.workbook.builder import Cases, InputsBuilder, NamedMaterials
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.layout import Block, is_numeric
from triboreport.workbook.misreadings import refuse_multiplier_in_remark
from triboreport.workbook.multipliers import has_multiplier, split_multiplier
from triboreport.workbook.series import Series, read_series
from triboreport.workbook.sheet import Cell, is_empty, quoted, text_of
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
        """Return a column's values, one for each row. Rows that are not cases have `names`."""
        sheet, index = self.block.sheet, column.index
        hides = sheet.is_hidden(-1, index) or not sheet.hidden_rows.isdisjoint(self.rows)
        cells, origin = sheet.column(self.rows, index), self.origin(index)
        if names:
            cells = list(map(_without_dash, cells))
        series = Series(column.name, cells, origin, column.unit, column.unit_cell, hides)
        series.row_names = [name or str(number) for number, name in enumerate(names, 1)]
        return read_series(series, builder)

    def is_too_long(self, builder: InputsBuilder) -> bool:
        """Return whether the table has too many rows, which is logged."""
        if len(self.rows) > MAX_TABLE_ROWS:
            builder.log.refuse("table_too_long", self.block.place, limit=MAX_TABLE_ROWS)
            builder.log.refused.update(column.name for column in self.columns)
        return len(self.rows) > MAX_TABLE_ROWS


def is_blank(cell: Cell) -> bool:
    """Return whether a cell is empty or holds a dash, as tables do for “does not apply”."""
    return isinstance(cell, str) and not text_of(cell).strip("-–—−")


def _without_dash(cell: Cell) -> Cell:
    return "" if is_blank(cell) else cell


def open_table(block: Block, builder: InputsBuilder) -> Table:
    """Return a block's columns with their units, and its rows of values."""
    sheet, rows = block.sheet, block.rows
    columns = list(_columns(block, builder))
    if rows and _is_row_of_units(block, rows[0], columns, builder):
        unit_row, rows = rows[0], rows[1:]
        for position, column in enumerate(columns):
            if not column.unit:
                unit = sheet.text(unit_row, column.index)
                address = sheet.address(unit_row, column.index)
                columns[position] = replace(column, unit=unit, unit_cell=address)
    indexes = [column.index for column in columns] + block.columns("material")
    # Nearly every row of a long table has a number in its last column.
    probe = sheet.column(rows, columns[-1].index) if columns else [""] * len(rows)
    remarks = set()
    for row, cell in zip(rows, probe, strict=True):
        if not is_numeric(cell) and _is_remark(block, row, indexes, builder):
            remarks.add(row)
    used_rows = [row for row in block.rows if row not in remarks]
    check_cells(sheet, [block.header, *used_rows], [*indexes, *block.columns("case")], builder.log)
    return Table(block, columns, used_rows[len(block.rows) - len(rows) :])


def _columns(block: Block, builder: InputsBuilder) -> Iterator[Column]:
    """Yield the columns that quantities head, and log those that seem meant but are not read."""
    sheet, names, log = block.sheet, builder.names, builder.log
    width = max(map(len, map(sheet.rows.__getitem__, block.rows)), default=0)
    tables = block.tables if block.kind == "rule_table" else None
    for index in sorted({*block.headings, *range(width)}):
        if log.is_full:
            return
        heading, place = sheet.text(block.header, index), sheet.address(block.header, index)
        meaning, cells = WORDS.column(heading), block.sample(index)
        if meaning and index not in block.named:
            if meaning in INPUT_ROW_COLUMNS and not all(map(is_empty, cells)):
                log.warn("heading_out_of_place", place, text=quoted(heading))
            continue
        text, unit = names.split(heading)
        is_meant = index in block.named or unit is not None or has_multiplier(text)
        if not is_meant and _may_name_rows(block, index) and block.names_rows(index):
            continue
        may_be_typo = text and index < _COLUMNS_CHECKED_FOR_TYPOS
        is_before_table = tables is not None and index < block.named[0]
        if is_meant or (may_be_typo and names.probable_quantities(text)):
            name = builder.resolve(text, place, tables)
            if name:
                yield Column(name, index, unit or "", place)
        elif any(map(is_numeric, cells)) and not is_before_table:
            log.warn("heading_ignored" if heading else "no_heading", place, text=quoted(heading))


def _may_name_rows(block: Block, index: int) -> bool:
    """Return whether a column stands left of a table of the rules, or between two of them."""
    if block.kind != "rule_table":
        return False
    return index < block.named[0] or (len(block.tables) > 1 and index + 1 in block.named)


def _is_row_of_units(block: Block, row: int, columns: list[Column], builder: InputsBuilder) -> bool:
    """Return whether a row holds units, which may repeat those in the headings."""
    if row - block.header != (2 if block.number_row == block.header + 1 else 1):
        return False
    texts = [block.sheet.text(row, column.index) for column in columns]
    for column, text in zip(columns, texts, strict=True):
        is_unit = not is_numeric(text) or "1/" in text or split_multiplier(text)[0]
        if builder.names.book.quantities[column.name].choices:
            is_unit = is_no_unit(text)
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

    cases = Cases(len(table.rows), None if name_column is None else case_name, block.place)
    if not builder.add_cases(cases):
        builder.log.refused.update(column.name for column in table.columns)
        return
    for column in table.columns:
        builder.add(column.name, table.read(column, builder))
    for index in block.columns("material"):
        cells = sheet.column(table.rows, index)
        builder.named_materials.append(NamedMaterials(cells, table.origin(index)))
