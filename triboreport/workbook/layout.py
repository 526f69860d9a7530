"""Finds the tables on a sheet by their header rows, and tells which kind each is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count, pairwise
from typing import Literal

from triboreport.rulebook.data_tables import MATERIAL
from triboreport.workbook.names import Names
from triboreport.workbook.numerals import is_numeric
from triboreport.workbook.sheet import MAX_COLUMNS, MAX_ROWS, Cell, Sheet, is_empty, text_of
from triboreport.workbook.turned import cut_out_turned
from triboreport.workbook.words import WORDS

Kind = Literal[
    "parameters", "cases", "materials", "rule_table", "named_rows", "translations", "loose"
]
"""A row for each input; a row for each case; a row for each material; a table that the rules
declare, such as a load spectrum; rows that only name materials; texts in several languages; rows
above any header."""

REMARK_COLUMNS = ("source", "note", "label", "symbol", "number", "remark_of_form")
"""The columns that are for people, and need no warning where they are not read."""
_NAME_HEADINGS = ("name", "label", "symbol")
_ROWS_SAMPLED = 200
_MAX_SIDE_BY_SIDE = 12
_MAX_ROWS_SIDE_BY_SIDE = 1100


@dataclass(eq=False)
class Block:
    """A header row and the rows under it."""

    sheet: Sheet
    kind: Kind
    header: int = -1
    headings: dict[int, Cell] = field(default_factory=dict)
    rows: list[int] = field(default_factory=list)
    named: list[int] = field(default_factory=list)
    """The columns that may hold the names of parameters, or else those that quantities head."""
    tables: set[str] = field(default_factory=set)
    """The tables of the rules that the headings surely belong to."""
    catalogue: str = MATERIAL
    """Of the kind `materials`: what its rows are."""
    naming: dict[int, str] = field(default_factory=dict)
    """The columns that name a material or another part, with its kind."""
    number_row: int | None = None
    """The row under the header that numbers the columns, once it is taken out of `rows`."""

    def columns(self, meaning: str) -> list[int]:
        """Return the columns whose heading has this meaning, such as `unit`."""
        return [column for column, cell in self.headings.items() if WORDS.column(cell) == meaning]

    def column(self, meaning: str) -> int | None:
        """Return the first column whose heading has this meaning."""
        return next(iter(self.columns(meaning)), None)

    @cached_property
    def value_columns(self) -> list[int]:
        """Return a table of parameters' column of values, or else one for each case."""
        first, *others = self.columns("name") or self.named
        # Some words head the names in one workbook and the values in another.
        numeric = [each for each in others if any(map(is_numeric, self.sample(each)))]
        cases = []
        for column, cell in self.headings.items():
            may_be_case = WORDS.column(cell) in (None, "case", "material")
            if may_be_case and (column > first or self.holds_values(column)):
                cases.append(column)
        return self.columns("value") or (numeric if self.columns("name") else []) or cases

    @property
    def number_columns(self) -> list[int]:
        """Return the columns whose numbers are read."""
        if self.kind != "parameters":
            return self.named
        columns = list(self.value_columns)
        for meaning in ("variation", "from", "to", "points"):
            columns += self.columns(meaning)
        return columns

    def holds_values(self, column: int) -> bool:
        """Return whether a column holds mostly numbers, and these do not count the rows."""
        cells = [cell for cell in self.sample(column) if not is_empty(cell)]
        numbers = [text_of(cell) for cell in cells if is_numeric(cell)]
        return 2 * len(numbers) > len(cells) and not _counts_rows(numbers)

    def names_rows(self, column: int) -> bool:
        """Return whether a column holds texts, or counts the rows from 1."""
        cells = [cell for cell in self.sample(column) if not is_empty(cell)]
        if not any(map(is_numeric, cells)):
            return True
        counts_from_one = text_of(cells[0]).rstrip(".)") in ("1", "1.1")
        is_mixed = not all(map(is_numeric, cells))
        return (counts_from_one or is_mixed) and not self.holds_values(column)

    def counts_rows(self, column: int) -> bool:
        """Return whether a column only numbers the rows."""
        return _counts_rows([text_of(cell) for cell in self.sample(column) if is_numeric(cell)])

    def sample(self, column: int) -> list[Cell]:
        """Return the first cells of a column, which tell what it is for."""
        return self.sheet.column(self.rows[:_ROWS_SAMPLED], column)

    @property
    def place(self) -> str:
        """Return the address of the first heading."""
        return self.sheet.address(self.header, min(self.headings))


def _counts_rows(texts: list[str]) -> bool:
    """Return whether the texts run like 1, 2, 3, or 10, 20, 30, or 1.1, 1.2, 2.1."""
    if not all(re.fullmatch(r"[0-9]{1,4}(?:[.,][0-9]{1,2})*[.)]?", text) for text in texts):
        return False
    numbers = [list(map(int, re.findall("[0-9]+", text))) for text in texts]
    if len(numbers) < 3:
        return [number[-1] for number in numbers] in ([1], [1, 2])
    for before, number in pairwise(numbers):
        is_next = number[:-1] == before[:-1] and number[-1] - before[-1] in (1, 10)
        # A row may have been deleted, or a new section may start.
        is_near = 0 < number[0] - before[0] <= 2
        if not (is_next or is_near or number[-1] == 1 or number in (before, before[:-1])):
            return False
    return numbers[0] != numbers[1]


def find_blocks(whole: Sheet, names: Names) -> Iterator[Block]:
    """Yield a sheet's blocks, from the top down; tables side by side from left to right."""
    for sheet in _parts(whole, names):
        block = Block(sheet, "loose")
        for row, cells in sheet.rows.items():
            if _is_rest_of_header(block, row, names):
                block.rows.append(row)
                continue
            is_text = block.kind == "translations" and row - 1 in sheet.rows
            found = None if is_text or _is_data(block, cells) else _header(sheet, row, names, block)
            if not found:
                block.rows.append(row)
            elif found.kind != "cases" or found.headings != block.headings:  # else a next page
                yield block
                block = found
        yield block


def _is_rest_of_header(block: Block, row: int, names: Names) -> bool:
    """Return whether a row has headings merged down into it, and no others of its own."""
    sheet = block.sheet
    if row != block.header + 1 or block.kind in ("parameters", "loose"):
        return False
    own = [cell for column, cell in sheet.filled(row).items() if (row, column) not in sheet.copies]
    is_merged = len(own) < len(sheet.filled(row))
    return is_merged and not any(names.candidates(cell, symbols=False) for cell in own)


def _is_data(block: Block, cells: list[Cell]) -> bool:
    """Return whether a row is surely no header. Quick, for the rows of a long table."""
    if block.kind == "parameters":
        return False
    for column in block.named:
        if column < len(cells) and is_numeric(cells[column]):
            return True
    return block.kind == "loose" and len(block.rows) > _ROWS_SAMPLED and any(map(is_numeric, cells))


def _header(sheet: Sheet, row: int, names: Names, above: Block) -> Block | None:
    """Return a new block if this row is a header."""
    headings = sheet.filled(row)
    languages = {WORDS.meaning("languages", cell) for cell in headings.values()}
    if len(languages) == len(headings) > 1 and None not in languages:
        return Block(sheet, "translations", row, headings)
    block = Block(sheet, "parameters", row, headings)
    table = _table_header(sheet, row, headings, names)
    for meaning in _NAME_HEADINGS:
        block.named += block.columns(meaning)
    # Cases may be named like quantities: Name, Unit, Power, Torque.
    has_inputs = block.columns("value") or (block.columns("unit") and _has_name_below(block, names))
    if table and not has_inputs and not _is_parameter_row(above, table, names):
        return table
    if not block.named or len(headings) < 2:
        return None
    if block.columns("value"):
        return block
    # A lone word such as “Name” may as well be a field of the title block, or some row's text.
    words = set(map(WORDS.column, headings.values())) - {None}
    is_doubtful = len(words) < 2 and (above.kind == "parameters" or len(headings) == 2)
    is_doubtful |= len(words) < 2 and above.kind != "loose" and row - 1 in sheet.rows
    if is_doubtful and (above.kind == "parameters" or not _has_name_below(block, names)):
        return None
    return block


def _has_name_below(block: Block, names: Names) -> bool:
    for cell in _cells_below(block, 3):
        if WORDS.column(cell) == "name":
            return False
        if names.candidates(cell):
            return True
    return False


def _cells_below(block: Block, depth: int) -> Iterator[Cell]:
    """Yield the cells of the named columns in the first rows under the header."""
    for row in range(block.header + 1, block.header + depth + 1):
        for column in block.named:
            yield block.sheet.cell(row, column)


def _table_header(sheet: Sheet, row: int, headings: dict[int, Cell], names: Names) -> Block | None:
    """Return a new block if this row is a header with a quantity to each column."""
    if any(isinstance(cell, float) for cell in headings.values()):
        return None
    found = {}
    for column, cell in headings.items():
        candidates = names.candidates(cell, symbols=False)
        if candidates:
            found[column] = candidates
    block = Block(sheet, "cases", row, headings, named=list(found))
    sure = [each for column, each in found.items() if not names.is_new_word(headings[column])]
    if not sure and not (found and block.columns("case")):
        return _header_without_quantities(block)
    if any(map(is_numeric, headings.values())):
        return None
    if any(map(names.is_column, sure)):
        for candidates in sure:
            tables = {names.book.quantities[name].table for name in candidates}
            if len(tables) == 1:
                block.tables.update(filter(None, tables))
        return replace(block, kind="rule_table")
    first = next((cell for cell in headings.values() if WORDS.column(cell) != "number"), "")
    if WORDS.column(first) == "material" and not block.columns("case"):
        return replace(block, kind="materials")
    has_unit = any(names.split(headings[column])[1] is not None for column in found)
    is_alone = len(headings) == 1 and is_numeric(sheet.cell(row + 1, block.named[0]))
    is_long = len(found) > 1 or block.columns("case") or (has_unit and len(headings) > 1)
    is_long = is_long or (len(headings) > 1 and _header_without_quantities(block) is not None)
    if not is_long and not is_alone and len(headings) == 2 and block.named[0] > min(headings):
        is_named = WORDS.meaning("row_headings", first)
        return replace(block, kind="named_rows") if is_named else None
    return block if is_long or is_alone else None


def _header_without_quantities(block: Block) -> Block | None:
    """Return a block of cases or of named rows, if all that it gives them is a material."""
    if not block.columns("material") or block.columns("value") or block.columns("unit"):
        return None
    if block.columns("case"):
        return block
    is_named = block.columns("name") or any(
        WORDS.meaning("row_headings", heading) for heading in block.headings.values()
    )
    return replace(block, kind="named_rows") if is_named else None


def _is_parameter_row(above: Block, table: Block, names: Names) -> bool:
    """Return whether a row of texts only names an input, and so belongs to the table above."""
    if above.kind != "parameters":
        return False
    if table.kind == "named_rows":
        return (
            table.header - 1 in table.sheet.rows and len(table.sheet.filled(table.header - 1)) > 1
        )
    if table.kind == "rule_table":
        # A cell of a table that is listed with no value yet, such as load_torque[Gear].
        listed = [table.headings[column] for column in table.named if column in above.named]
        return any(map(names.is_cell_without_doubt, listed))
    sheet, row = table.sheet, table.header
    has_unit = any(names.split(table.headings[column])[1] is not None for column in table.named)
    if has_unit and (
        table.kind == "materials" or names.kind_of(table.headings[min(table.headings)])
    ):
        return False
    if any(names.candidates(sheet.cell(row + 1, column)) for column in above.named):
        return True
    return not any(map(is_numeric, _cells_below(table, 2))) and not table.columns("case")


def _parts(sheet: Sheet, names: Names) -> list[Sheet]:
    """Split a sheet into parts whose tables stand upright, and only under one another."""
    if len(sheet.rows) > _MAX_ROWS_SIDE_BY_SIDE:
        return [sheet]
    upright, turned = cut_out_turned(sheet, names)
    parts = []
    for part in _apart_from_inputs(upright, names):
        parts += _side_by_side(part, names)
    return parts + turned


def _apart_from_inputs(sheet: Sheet, names: Names) -> list[Sheet]:
    """Split a sheet between a list of inputs and a table that stands beside it."""
    for row in sheet.rows:
        for cut in _edges_of_inputs(sheet, row):
            band = _band_beside(sheet, row, cut, names)
            if band:
                everything = range(MAX_COLUMNS)
                return [
                    sheet.part(range(band.start), everything),
                    sheet.part(band, range(cut)),
                    sheet.part(band, range(cut, MAX_COLUMNS)),
                    sheet.part(range(band.stop, MAX_ROWS), everything),
                ]
    return [sheet]


def _edges_of_inputs(sheet: Sheet, row: int) -> list[int]:
    """Return the first column of headings such as Name, Value, Unit, and that after the last."""
    meanings = list(map(WORDS.column, sheet.rows[row]))
    for anchor in ("value", "unit"):
        if anchor not in meanings:
            continue
        start = end = meanings.index(anchor)
        while start and meanings[start - 1] not in (None, "source", "note", "case", "material"):
            start -= 1
        while end < len(meanings) and meanings[end]:
            end += 1
        if set(meanings[start:end]) & set(_NAME_HEADINGS):
            return [start, end] if anchor == "value" and sheet.text(row, end) else [start]
    return []


def _band_beside(sheet: Sheet, header: int, cut: int, names: Names) -> range | None:
    """Return the rows in which a table of the rules stands across this cut from a list's header."""
    is_left = WORDS.column(sheet.cell(header, cut)) is not None
    side = range(cut) if is_left else range(cut, MAX_COLUMNS)
    if not any(column in side for column in sheet.filled(header)):
        return None
    beside, across = [], []
    for row in sheet.rows:
        cells = sheet.filled(row)
        table = _table_header(sheet, row, _between(cells, side.start, side.stop), names)
        if row != header and cut - 1 in cells and cut in cells:
            near = _between(cells, cut - 1, cut + 1).values()
            if table and all(names.candidates(cell, symbols=False) for cell in near):
                across.append(row)
                continue
        if table and table.kind in ("rule_table", "materials"):
            beside.append(row)
    above = max((row for row in across if row < header), default=-1)
    stop = min((row for row in across if row > header), default=MAX_ROWS)
    beside = [row for row in beside if above < row <= header]
    if not beside:
        return None
    return range(min(beside) if above >= 0 else 0, stop)


def _side_by_side(sheet: Sheet, names: Names) -> list[Sheet]:
    """Split a sheet at each empty column that has another table's header to its right."""
    filled = {row: sheet.filled(row) for row in sheet.rows}
    used: set[int] = set().union(*filled.values())
    cuts = [0]
    for start in sorted(column for column in used if column - 1 not in used)[1:_MAX_SIDE_BY_SIDE]:
        end = next(column for column in count(start) if column not in used)
        for row, cells in filled.items():
            left = _table_header(sheet, row, _between(cells, cuts[-1], start), names)
            right = _table_header(sheet, row, _between(cells, start, end), names)
            # An empty column inside one table parts nothing.
            if right and _is_another_table(left, right):
                cuts.append(start)
                break
    if len(cuts) == 1:
        return [sheet]
    ends = [*cuts[1:], max(used) + 1]
    rows = range(MAX_ROWS)
    return [sheet.part(rows, range(start, end)) for start, end in zip(cuts, ends, strict=True)]


def _is_another_table(left: Block | None, right: Block) -> bool:
    if right.kind != "rule_table":
        return right.kind == "materials"
    return not left or bool(left.tables and right.tables and left.tables.isdisjoint(right.tables))


def _between(cells: dict[int, Cell], start: int, end: int) -> dict[int, Cell]:
    return {column: cell for column, cell in cells.items() if start <= column < end}
