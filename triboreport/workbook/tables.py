"""Reads tables that have a column for each quantity: their headings, units and rows."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from triboreport.common.errors import InputError
from triboreport.common.user_text import MAX_NAME_LETTERS
from triboreport.inputs.model import Given, Origin
from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.contradictions import refuse_contradictions
from triboreport.workbook.layout import Block
from triboreport.workbook.misreadings import refuse_multiplier_in_remark
from triboreport.workbook.multipliers import has_multiplier, split_multiplier
from triboreport.workbook.names import Names, Tables
from triboreport.workbook.numerals import is_numeric
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.series import Series, read_series
from triboreport.workbook.sheet import Cell, text_of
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
    is_text: bool = False
    kind: str = ""
    """Of a column that names a material or another part in each row of a table of the rules."""


@dataclass
class Table:
    """A block whose headings are resolved, and whose rows of remarks are set aside."""

    block: Block
    columns: list[Column]
    rows: list[int]
    captions: list[int]
    """The rows of headings and footnotes among and under the rows."""
    refused: list[int]
    """The columns whose headings have a problem."""
    keys: Sequence[int] = ()
    """The columns that say which row of another table each row belongs to."""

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

    def numbers(self, column: Column, builder: InputsBuilder) -> dict[int, float]:
        """Return by row the numbers of a column that can be read, and log nothing."""
        reader, numbers = builder.value_reader(column.name), {}
        for row in self.rows:
            cell = self.block.sheet.cell(row, column.index)
            if is_numeric(cell):
                with suppress(InputError):
                    numbers[row] = float(reader.read(cell, column.unit).base)
        return numbers

    def warn_of_long_names(self, column: int, log: ProblemLog) -> None:
        """Warn of each name in a column that the report prints shortened."""
        sheet = self.block.sheet
        for row, cell in zip(self.rows, sheet.column(self.rows, column), strict=True):
            if type(cell) is str and len(cell) > MAX_NAME_LETTERS:
                log.warn_if_long(text_of(cell), sheet.address(row, column))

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


def open_table(block: Block, builder: InputsBuilder, known: Sequence[Column] = ()) -> Table:
    """Return a block's columns with their units, and its rows of values.

    The `known` columns are among them, whatever their headings say.
    """
    sheet, rows = block.sheet, block.rows
    columns, refused = _columns(block, {column.index for column in known}, builder)
    columns = sorted([*known, *columns], key=lambda column: column.index)
    while rows and _is_all_merged_from_header(block, rows[0]):
        rows = rows[1:]
    header_rows = [block.header]
    if rows and _is_row_of_units(block, rows[0], columns, builder):
        columns = [_with_unit_below(block, rows[0], column) for column in columns]
        header_rows.append(rows[0])
        rows = rows[1:]
    indexes = [column.index for column in columns]
    indexes += block.naming if block.kind != "rule_table" else ()
    # Nearly every row of a long table has a number in its last column.
    probe = sheet.column(rows, columns[-1].index) if columns else [""] * len(rows)
    remarks = set()
    for row, cell in zip(rows, probe, strict=True):
        if not is_numeric(cell) and _is_remark(block, row, indexes, builder):
            remarks.add(row)
    captions = [row for row in sorted(remarks) if _is_caption(block, row)]
    if sheet.copies:
        remarks.update(row for row in rows if _is_rest_of_merged_row(block, row, indexes))
    rows = [row for row in rows if row not in remarks]
    check_cells(sheet, [*header_rows, *rows], [*indexes, *block.columns("case")], builder.log)
    return Table(block, columns, rows, captions, refused)


def _columns(
    block: Block, known: set[int], builder: InputsBuilder
) -> tuple[list[Column], list[int]]:
    """Return the columns that quantities head, and those that seem meant but are refused."""
    sheet, names = block.sheet, builder.names
    tables = block.tables if block.kind == "rule_table" else None
    columns, refused = [], []
    for index in block.headings:
        heading, place = sheet.text(block.header, index), sheet.address(block.header, index)
        meaning = WORDS.column(heading) or WORDS.meaning("row_headings", heading)
        is_known_word = meaning or names.kind_of(heading) or names.keys_headed(heading)
        if builder.log.is_full or index in known or (is_known_word and index not in block.named):
            continue
        text, unit = names.split(heading)
        is_meant = index in block.named or unit is not None or has_multiplier(text)
        if not is_meant and _may_name_rows(block, index) and block.names_rows(index):
            continue
        may_be_typo = text and index < _COLUMNS_CHECKED_FOR_TYPOS
        probable = names.probable_quantities(text) if may_be_typo and not is_meant else []
        if is_meant or any(_may_be_meant(name, text, tables, names) for name in probable):
            name = builder.resolve(text, place, tables)
            if name and not refuse_contradictions(name, sheet, _headings(block, index), builder):
                is_text = names.book.quantities[name].is_text
                columns.append(Column(name, index, unit or "", place, is_text))
            else:
                refused.append(index)
    return columns, refused


def _may_be_meant(name: str, text: str, tables: Tables, names: Names) -> bool:
    """Return whether a heading that is like a quantity's is rather a typo than a remark."""
    return "_" in text or names.may_stand_in(name, tables)


def _headings(block: Block, index: int) -> list[tuple[int, int]]:
    """Return the cell of a column's heading, and one above it that is no title of the table."""
    sheet, above = block.sheet, block.header - 1
    cells = sheet.filled(above) if above in sheet.rows else {}
    is_title = len(cells) == 1 and index <= min(block.headings)
    is_wide = sheet.spans.get((above, index), index) > index
    has_above = index in cells and not (is_title or is_wide or any(map(is_numeric, cells.values())))
    return [(block.header, index), *([(above, index)] if has_above else [])]


def _may_name_rows(block: Block, index: int) -> bool:
    """Return whether a column stands left of a table of the rules, or between two of them."""
    if block.kind != "rule_table":
        return False
    return index < min(block.named, default=index + 1) or (
        len(block.tables) > 1 and index + 1 in block.named
    )


def _is_all_merged_from_header(block: Block, row: int) -> bool:
    sheet = block.sheet
    return bool(sheet.copies) and all((row, each) in sheet.copies for each in sheet.filled(row))


def _unit_column(block: Block, row: int, index: int) -> int | None:
    """Return the column of a unit in this row: its own, a merged cell's first, or None."""
    sheet = block.sheet
    if (row, index) in sheet.copies:
        return None  # the heading, merged down
    for first in range(index, -1, -1):
        if sheet.spans.get((row, first), first) >= index and sheet.text(row, first):
            return first
    return index


def _with_unit_below(block: Block, row: int, column: Column) -> Column:
    index = _unit_column(block, row, column.index)
    if column.unit or index is None:
        return column
    return replace(
        column, unit=block.sheet.text(row, index), unit_cell=block.sheet.address(row, index)
    )


def _is_row_of_units(block: Block, row: int, columns: list[Column], builder: InputsBuilder) -> bool:
    """Return whether a row holds units, which may repeat those in the headings."""
    if row - block.header != (2 if block.number_row == block.header + 1 else 1):
        return False
    filled = {}
    for column in columns:
        text = block.sheet.text(row, _unit_column(block, row, column.index))
        is_unit = not is_numeric(text) or re.match(r"1 ?/ ?\D", text) or split_multiplier(text)[0]
        if column.is_text:
            is_unit = is_no_unit(text)
        if not is_unit or not (column.unit in ("", text) or is_no_unit(text)):
            return False
        if text and not column.is_text:
            filled[column.name] = text
    if len(filled) == 1:  # it may as well be a heading within the table, or a bad value
        ((name, text),) = filled.items()
        with suppress(InputError):
            builder.value_reader(name).conversion(text)
            return not (is_numeric(text) and "/" not in text)
        return False
    # “10³ N” under every heading may as well be a row of values.
    return any(not is_numeric(text) or "1/" in text for text in filled.values())


def _is_rest_of_merged_row(block: Block, row: int, indexes: list[int]) -> bool:
    """Return whether a row only shows merged cells again, with no value or name of its own."""
    sheet = block.sheet
    filled = sheet.filled(row).keys()
    copies = {column for column in filled if (row, column) in sheet.copies}
    own = filled - copies - {*block.columns("note"), *block.columns("source")}
    if not copies or not own.isdisjoint([*indexes, *block.columns("case")]):
        return False
    first = min(indexes, default=0)
    has_merged_name = any(column < first for column in copies - set(block.columns("case")))
    return has_merged_name or not any(column < first for column in own)


def _is_caption(block: Block, row: int) -> bool:
    """Return False for a row of remarks that only goes on with the note above it."""
    filled = block.sheet.filled(row)
    if not filled or all((row, column) in block.sheet.copies for column in filled):
        return False
    return min(filled) <= min(block.named, default=0) or row - 1 not in block.sheet.rows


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
