"""Finds the tables of the rules that run from left to right, and turns them upright."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile

from triboreport.workbook.names import Names
from triboreport.workbook.numerals import is_numeric
from triboreport.workbook.sheet import Cell, Sheet, is_empty
from triboreport.workbook.words import WORDS

_MAX_ROWS_OVER_FIRST_QUANTITY = 3


@dataclass(eq=False)
class TurnedSheet(Sheet):
    """Part of a sheet with rows and columns swapped. Addresses are still those of the file."""

    def position(self, row: int, column: int) -> tuple[int, int]:
        return column, row


def cut_out_turned(sheet: Sheet, names: Names) -> tuple[Sheet, list[Sheet]]:
    """Return the sheet without its tables that run from left to right, and each of these."""
    turned: list[Sheet] = []
    for row in list(sheet.rows):
        column = _heading_before_values(sheet, row, names) if row in sheet.rows else None
        if column is None:
            continue
        rows = _rows_around(sheet, row, column, names)
        if _is_turned_table(sheet, rows, column, names):
            columns = range(column, _last_column(sheet, rows, row, column) + 1)
            turned.append(_turn(sheet.part(rows, columns)))
            sheet = sheet.without(rows, columns)
    return sheet, turned


def _tables_of(cell: Cell, names: Names) -> set[str]:
    """Return the tables that a text surely heads a column of."""
    candidates = names.candidates(cell, symbols=False)
    if not candidates or not names.is_column(candidates) or names.is_cell_without_doubt(cell):
        return set()
    return {names.book.quantities[name].table or "" for name in candidates}


def _heading_before_values(sheet: Sheet, row: int, names: Names) -> int | None:
    """Return the column of a heading that has numbers to its right, perhaps after its unit."""
    cells = sheet.rows[row]
    for column, cell in enumerate(cells):
        has_values = any(map(is_numeric, cells[column + 1 : column + 3]))
        if has_values and isinstance(cell, str) and _tables_of(cell, names):
            return column
    return None


def _rows_around(sheet: Sheet, row: int, column: int, names: Names) -> range:
    """Return the rows that adjoin this one and have a heading in this column, and their names."""

    def belongs(each: int) -> bool:
        beside = sheet.rows.get(each, [])[column + 1 : column + 3]
        if any(names.split(cell)[1] is not None or _tables_of(cell, names) for cell in beside):
            return False  # the header of an upright table
        return not all(map(is_empty, beside)) or bool(_tables_of(sheet.cell(each, column), names))

    first = last = row
    while belongs(first - 1) and row - first < _MAX_ROWS_OVER_FIRST_QUANTITY:
        first -= 1
    while belongs(last + 1) and sheet.text(last + 1, column):
        last += 1
    return range(first, last + 1)


def _is_turned_table(sheet: Sheet, rows: range, column: int, names: Names) -> bool:
    """Return False for a list of inputs, and for a table whose rows are named like quantities."""
    if any(_has_heading_of_values(sheet, row, column) for row in rows):
        return False
    headings = [sheet.cell(row, column) for row in rows]
    known = [cell for cell in headings if _tables_of(cell, names)]
    others = [cell for cell in headings[1:] if cell not in known]
    if any(names.candidates(cell, symbols=False) for cell in others):
        return False
    if any(cell in names.book.quantities or names.split(cell)[1] for cell in known):
        return len(set(known)) > 1 or (len(others) < 2 and len(rows) > 1)
    above = sheet.rows.get(rows.start - 1, [])
    is_under_header = any(_tables_of(cell, names) for cell in above)
    tables = [_tables_of(cell, names) for cell in set(known)]
    return len(tables) > 1 and bool(set.intersection(*tables)) and not is_under_header


def _has_heading_of_values(sheet: Sheet, row: int, column: int) -> bool:
    """Return whether “Value” stands among the cells that adjoin this one."""
    start = column
    while start and sheet.text(row, start - 1):
        start -= 1
    adjoining = takewhile(lambda cell: not is_empty(cell), sheet.rows[row][start:])
    return "value" in map(WORDS.column, adjoining)


def _last_column(sheet: Sheet, rows: range, row_of_numbers: int, column: int) -> int:
    """Return where the table ends: at an empty column, unless its numbers go on beyond that."""
    used = sorted({each for row in rows for each in sheet.filled(row) if each > column})
    for each in used:
        if each > column + 1 and not is_numeric(sheet.cell(row_of_numbers, each)):
            break
        column = each
    return column


def _turn(part: Sheet) -> TurnedSheet:
    turned = TurnedSheet(
        part.name,
        part.budget,
        hidden=part.hidden,
        hidden_rows=part.hidden_columns,
        hidden_columns=part.hidden_rows,
        notices={(column, row): each for (row, column), each in part.notices.items()},
        separator="" if part.separator == "," else part.separator,
    )
    for row, column, cell in _filled_cells(part):
        turned.put(column, row, cell)
    for top, left, bottom, right in part.merged:
        turned.merged.append((left, top, right, bottom))
    for (row, column), (top, left, bottom, right) in part.sums.items():
        turned.sums[column, row] = left, top, right, bottom
    turned.finish()
    return turned


def _filled_cells(sheet: Sheet) -> Iterator[tuple[int, int, Cell]]:
    """Yield each cell with its row and column; a merged one in each column that it covers."""
    for row in sheet.rows:
        for column, cell in sheet.filled(row).items():
            for covered in range(column, sheet.spans.get((row, column), column) + 1):
                yield row, covered, cell
