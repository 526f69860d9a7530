"""Tables with a column for each quantity: of cases, of materials, and those of the rules."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from triboreport.inputs.model import Given, Origin
from triboreport.workbook.builder import Cases, InputsBuilder
from triboreport.workbook.layout import Block, is_numeric
from triboreport.workbook.series import Series, read_series
from triboreport.workbook.sheet import is_empty, quoted
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.words import WORDS

MAX_TABLE_ROWS = 1000
OF_A_ROW = ("unit", "law", "variation", "from", "to", "points")
"""The columns that tell more of an input where it has a row."""
_COLUMNS_TRIED_FOR_SLIPS = 100


@dataclass(frozen=True)
class Column:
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
        sheet, rows = self.block.sheet, self.rows
        source, note = self.block.column("source"), self.block.column("note")

        def origin(index: int) -> Origin:
            row = rows[index % len(rows)]
            return Origin(
                cell=sheet.address(row, column),
                source=sheet.text(row, source),
                note=sheet.text(row, note),
                hidden=sheet.is_hidden(row, column),
            )

        return origin

    def read(self, column: Column, gathering: InputsBuilder, names: Sequence[str] = ()) -> Given:
        sheet, index = self.block.sheet, column.index
        hides = sheet.is_hidden(-1, index) or not sheet.hidden_rows.isdisjoint(self.rows)
        cells, origin = sheet.column(self.rows, index), self.origin(index)
        series = Series(column.name, cells, origin, column.unit, column.unit_cell, hides)
        series.row_names = [name or str(number) for number, name in enumerate(names, 1)]
        return read_series(series, gathering)

    def is_too_long(self, gathering: InputsBuilder) -> bool:
        if len(self.rows) > MAX_TABLE_ROWS:
            gathering.findings.refuse("table_too_long", self.block.place, limit=MAX_TABLE_ROWS)
            gathering.findings.refused.update(column.name for column in self.columns)
        return len(self.rows) > MAX_TABLE_ROWS


def open_table(block: Block, gathering: InputsBuilder) -> Table:
    sheet, rows = block.sheet, block.rows
    columns = list(_columns(block, gathering))
    if rows and _is_row_of_units(block, rows[0], columns):
        unit_row, rows = rows[0], rows[1:]
        columns = [
            replace(
                each,
                unit=sheet.text(unit_row, each.index),
                unit_cell=sheet.address(unit_row, each.index),
            )
            if not each.unit
            else each
            for each in columns
        ]
    indexes = [column.index for column in columns] + block.columns("material")
    # Nearly every row of a long table has a number in its last column.
    probe = sheet.column(rows, columns[-1].index) if columns else [""] * len(rows)
    doubtful = (row for row, cell in zip(rows, probe, strict=True) if not is_numeric(cell))
    remarks = {row for row in doubtful if _is_remark(block, row, indexes, gathering)}
    return Table(block, columns, [row for row in rows if row not in remarks])


def _columns(block: Block, gathering: InputsBuilder) -> Iterator[Column]:
    sheet, names = block.sheet, gathering.names
    width = max((len(sheet.rows[row]) for row in block.rows), default=0)
    for index in sorted({*block.headings, *range(width)}):
        heading, place = sheet.text(block.header, index), sheet.address(block.header, index)
        if WORDS.column(heading) and index not in block.named:
            if WORDS.column(heading) in OF_A_ROW and not all(map(is_empty, block.sample(index))):
                gathering.findings.warn("heading_out_of_place", place, text=quoted(heading))
            continue
        text, unit = names.split(heading)
        has_numbers = any(map(is_numeric, block.sample(index)))
        is_row_names = block.kind == "rule_table" and index < block.named[0] and unit is None
        may_be_slip = text and index < _COLUMNS_TRIED_FOR_SLIPS
        is_meant = (
            index in block.named or unit is not None or (may_be_slip and names.meant_by(text))
        )
        if gathering.findings.is_full:
            return
        if is_meant and not (is_row_names and not has_numbers):
            if name := gathering.resolve(text, place, block.kind == "rule_table"):
                yield Column(name, index, unit or "", place)
        elif has_numbers and not is_row_names:
            gathering.findings.warn(
                "heading_ignored" if heading else "no_heading", place, text=quoted(heading)
            )


def _is_row_of_units(block: Block, row: int, columns: list[Column]) -> bool:
    """It may also repeat the units that the headings have."""
    texts = [block.sheet.text(row, column.index) for column in columns]
    fits = (
        (not is_numeric(text) or "1/" in text) and (column.unit in ("", text) or is_no_unit(text))
        for column, text in zip(columns, texts, strict=True)
    )
    return row == block.header + 1 and all(fits) and sum(map(bool, texts)) > 1


def _is_remark(block: Block, row: int, indexes: list[int], gathering: InputsBuilder) -> bool:
    """A heading, a footnote or an unused line. A case that has only a name is warned of."""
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
        return True
    if not filled.keys().isdisjoint(indexes):
        return False
    if not filled.keys().isdisjoint(block.columns("case")):
        gathering.findings.warn("row_without_values", sheet.address(row, first))
    return True


def read_cases(block: Block, gathering: InputsBuilder) -> None:
    """The long table: a row for each case."""
    table, sheet = open_table(block, gathering), block.sheet
    name_column = next(iter(block.columns("case") or block.columns("name")), None)
    if not table.rows:
        gathering.findings.warn("no_rows", block.place)
        return
    if WORDS.meaning("totals", text := sheet.text(table.rows[-1], name_column)):
        place = sheet.address(table.rows[-1], name_column or 0)
        gathering.findings.refuse("total_row", place, text=quoted(text))

    def case_name(index: int) -> str:
        return sheet.text(table.rows[index], name_column) or str(index + 1)

    if not gathering.join_cases(
        Cases(len(table.rows), case_name if name_column is not None else None, block.place)
    ):
        gathering.findings.refused.update(column.name for column in table.columns)
        return
    for column in table.columns:
        gathering.add(column.name, table.read(column, gathering))
    for index in block.columns("material"):
        gathering.named_materials.append((sheet.column(table.rows, index), table.origin(index)))


def read_rule_tables(block: Block, gathering: InputsBuilder) -> None:
    """One header row may serve several tables of the rules, each with its own number of rows."""
    whole, sheet, book = open_table(block, gathering), block.sheet, gathering.names.book
    by_table: dict[str, list[Column]] = {}
    for column in whole.columns:
        if table_name := book.quantities[column.name].table:
            by_table.setdefault(table_name, []).append(column)
        else:
            gathering.findings.refuse("not_a_column", column.unit_cell, name=column.name)
            gathering.findings.refused.add(column.name)
    first = min(column.index for column in whole.columns) if whole.columns else 0
    before = [index for index in block.headings if index < first]
    name_column = before[-1] if before else first - 1 if first else None
    for table_name, columns in by_table.items():
        rows = [row for row in whole.rows if any(sheet.text(row, each.index) for each in columns)]
        table = Table(block, columns, rows)
        if not rows or table.is_too_long(gathering):
            continue
        if table_name in gathering.row_names:
            gathering.findings.refuse("table_twice", block.place, table=book.tables[table_name])
            continue
        gathering.row_names[table_name] = [sheet.text(row, name_column) for row in rows]
        for row in rows:
            if WORDS.meaning("totals", text := sheet.text(row, name_column)):
                place = sheet.address(row, name_column or 0)
                gathering.findings.refuse("total_row", place, text=quoted(text))
        for column in columns:
            _add_column(table, column, gathering.row_names[table_name], gathering)


def _add_column(table: Table, column: Column, names: list[str], gathering: InputsBuilder) -> None:
    sheet, findings = table.block.sheet, gathering.findings
    gaps = [row for row in table.rows if is_empty(sheet.cell(row, column.index))]
    given = table.read(column, gathering, names)
    if len(gaps) == len(table.rows):
        gathering.empty_cells[column.name] = sheet.address(gaps[0], column.index)
        return
    for row in gaps:
        findings.refuse("gap_in_table", sheet.address(row, column.index), name=column.name)
    if column.name in gathering.given:
        findings.refuse("heading_twice", column.unit_cell, text=column.name)
    if given.absent().any():
        findings.refused.add(column.name)
    else:
        gathering.given[column.name] = replace(given, values=given.values[:, None])
