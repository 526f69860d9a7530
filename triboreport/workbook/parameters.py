"""Reads the table of inputs: a row for each, and a column of values or one for each case."""

from dataclasses import replace

from triboreport.inputs.model import Origin
from triboreport.workbook.builder import Cases, InputsBuilder, NamedMaterials
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.contradictions import refuse_contradictions
from triboreport.workbook.layout import Block
from triboreport.workbook.misreadings import refuse_multiplier_in_remark
from triboreport.workbook.multipliers import (
    split_multiplier,
)
from triboreport.workbook.names import Names
from triboreport.workbook.numerals import is_numeric
from triboreport.workbook.ranges import read_scatter, read_sweep
from triboreport.workbook.row_units import refuse_other_scales, unit_of_row
from triboreport.workbook.series import Series, read_series
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.tables import INPUT_ROW_COLUMNS, MAX_TABLE_ROWS
from triboreport.workbook.unread_columns import is_yes_or_no
from triboreport.workbook.words import WORDS

_ROWS_CHECKED_FOR_TYPOS = 20


def _name_column(block: Block, names: Names) -> int:
    """Return the column that names the most quantities, of those that could hold the names."""

    def named(column: int) -> int:
        return sum(bool(names.candidates(cell)) for cell in block.sample(column))

    best = max(block.columns("name") or block.named, key=named)
    return best if named(best) else max(block.named, key=named)


def is_table_of_inputs(block: Block, names: Names) -> bool:
    """Return False for a table that only looks like ours, such as a list of people."""
    texts = list(map(text_of, block.sample(_name_column(block, names))))
    if any(map(names.candidates, texts)):
        return True
    is_material = any(map(names.kind_of, texts))
    return is_material or any(map(names.similar_names, texts[:_ROWS_CHECKED_FOR_TYPOS]))


def read_parameters(block: Block, builder: InputsBuilder) -> None:
    """Add the table's values, scatter and sweeps to the builder."""
    sheet, log = block.sheet, builder.log
    name_column = _name_column(block, builder.names)
    columns = _case_columns(block, builder)
    if len(block.rows) > MAX_TABLE_ROWS:
        log.refuse("table_too_long", block.place, limit=MAX_TABLE_ROWS)
    if not columns or len(block.rows) > MAX_TABLE_ROWS:
        log.refused.update(builder.names.book.quantities)
        return
    used_rows, used_columns = [block.header], {name_column, *block.number_columns}
    for meaning in ("unit", "multiplier", "law"):
        used_columns.update(block.columns(meaning))
    for row in block.rows:
        if log.is_full:
            return
        column = _column_with_name(block, row, name_column)
        text, place = sheet.text(row, column), sheet.address(row, column)
        own = _own_columns(block, row, columns)
        filled = [each for each in own if each is not None]
        if filled or _has_range(block, row):
            used_rows.append(row)
            used_columns.add(column)
        if kind := builder.names.kind_of(text):
            series = _series(block, row, "", columns, own)
            builder.named_materials.append(NamedMaterials(series.cells, series.origin, kind))
        elif filled and not text:
            log.refuse("no_name", place, text=quoted(sheet.cell(row, filled[0])))
        elif filled or _has_range(block, row) or len(builder.names.candidates(text)) == 1:
            _read_row(block, row, column, columns, own, builder)
        else:
            refuse_multiplier_in_remark(block, row, log)
            if WORDS.is_in("set_aside", text) and row != block.rows[-1]:
                log.warn("caption_within_table", place, text=quoted(text))
    check_cells(sheet, used_rows, used_columns, log)
    _warn_of_ignored_numbers(block, columns, builder)


def _column_with_name(block: Block, row: int, name_column: int) -> int:
    """Return the column of names, or that of labels or symbols in a row that has no name."""
    for column in (name_column, *block.named):
        if column not in block.value_columns and block.sheet.text(row, column):
            return column
    return name_column


def _has_range(block: Block, row: int) -> bool:
    """Return whether a row has a scatter or a sweep beside it."""
    for meaning in ("variation", "from", "to"):
        if is_numeric(block.sheet.cell(row, block.column(meaning))):
            return True
    return False


def _case_columns(block: Block, builder: InputsBuilder) -> list[int]:
    """Return the columns of values in the order of the cases; none if they are refused."""
    sheet, columns = block.sheet, block.value_columns
    if not columns:
        builder.log.refuse("no_value_column", block.place)
        return []
    by_name: dict[str, int] = {}
    for column in columns:
        name = sheet.text(block.header, column)
        if name in by_name or (by_name and block.columns("value")):
            place = sheet.address(block.header, column)
            builder.log.refuse("heading_twice", place, text=quoted(name))
            return []
        by_name[name] = column
        builder.log.warn_if_long(name, sheet.address(block.header, column))
    for meaning in INPUT_ROW_COLUMNS:
        for column in block.columns(meaning)[1:]:
            place = sheet.address(block.header, column)
            builder.log.refuse("heading_twice", place, text=quoted(block.headings[column]))
    headings = list(by_name)
    if not builder.add_cases(Cases(len(headings), headings.__getitem__, block.place, headings)):
        return []
    order = builder.cases.headings if builder.cases and len(columns) > 1 else headings
    return [by_name[name] for name in order]


def _own_columns(block: Block, row: int, columns: list[int]) -> list[int | None]:
    """Return the column that holds each case's value: its own, a merged cell's first, or None."""
    sheet = block.sheet
    holders: dict[int, int] = {}
    for column in columns:
        if sheet.text(row, column):
            last = sheet.spans.get((row, column), column)
            holders |= dict.fromkeys(range(column, last + 1), column)
    return [holders.get(column) for column in columns]


def _series(block: Block, row: int, name: str, columns: list[int], own: list[int | None]) -> Series:
    """Return a row's cells by case. An empty one inherits the leftmost case's."""
    sheet = block.sheet
    first_case = columns.index(min(columns))
    first = own[first_case]
    holders = list(own)
    for case, holder in enumerate(own):
        if holder is None:
            holders[case] = first
    source = sheet.remark(row, block.column("source"))
    note = sheet.remark(row, block.column("note"))

    def origin(index: int) -> Origin:
        index %= len(columns)
        holder = holders[index]
        column = columns[index] if holder is None else holder
        return Origin(
            cell=sheet.address(row, column),
            source=source,
            note=note,
            inherited=own[index] is None and holder is not None,
            hidden=sheet.is_hidden(row, column),
        )

    cells: list[Cell] = [sheet.cell(row, holder) for holder in holders]
    own_cells = []
    for column, holder in zip(columns, own, strict=True):
        own_cells.append(sheet.address(row, column if holder is None else holder))
    return Series(name, cells, origin, own_cells=own_cells, first_case=first_case)


def _read_row(
    block: Block,
    row: int,
    name_column: int,
    columns: list[int],
    own: list[int | None],
    builder: InputsBuilder,
) -> None:
    """Add one input to the builder. `own` is what `_own_columns` returns for its row."""
    sheet, log = block.sheet, builder.log
    place = sheet.address(row, name_column)
    text, _ = builder.names.split_listed(sheet.text(row, name_column))
    has_value = any(each is not None for each in own)
    if has_value or _has_range(block, row):
        name = builder.resolve(text, place)
    elif builder.names.may_be_cell(text):
        return  # the table's own value stands
    else:
        name = builder.names.candidates(text)[0]
    if not name:
        return
    table = builder.names.book.quantities[name].table
    if table:
        if has_value or _has_range(block, row):
            log.refuse("column_as_row", place, name=name, table=builder.names.book.tables[table])
        return
    if has_value and refuse_contradictions(name, sheet, _descriptions(block, row), builder):
        return
    unit, unit_cell = unit_of_row(block, row, name_column, name, builder)
    bare_unit = split_multiplier(unit)[1] or unit
    if not has_value and is_numeric(bare_unit) and not is_no_unit(unit) and "/" not in unit:
        log.refuse("value_under_unit", unit_cell, name=name, text=quoted(unit))
        log.refused.add(name)
        return
    series = replace(_series(block, row, name, columns, own), unit=unit, unit_cell=unit_cell)
    if has_value:
        refuse_other_scales(block, row, name_column, series, builder)
    given = read_series(series, builder)
    builder.add(name, replace(given, scatter=read_scatter(block, row, name, has_value, builder)))
    read_sweep(block, row, series, builder)


def _descriptions(block: Block, row: int) -> list[tuple[int, int]]:
    """Return the cells that say what a row's value is: its names, and any lone word beside it."""
    cells = []
    for column, cell in block.sheet.filled(row).items():
        is_word = isinstance(cell, str) and len(cell.split()) == 1
        may_describe = WORDS.column(block.headings.get(column)) in (None, "note")
        if column not in block.value_columns and (
            column in block.named or (is_word and may_describe)
        ):
            cells.append((row, column))
    return cells


def _warn_of_ignored_numbers(block: Block, columns: list[int], builder: InputsBuilder) -> None:
    """Warn of a column of numbers that is not read, as it may have been meant for a case."""
    sheet, seen = block.sheet, set()
    for row in block.rows:
        for column, cell in sheet.filled(row).items():
            is_read = column in columns or WORDS.column(block.headings.get(column))
            if is_read or column in seen or not (is_numeric(cell) or is_yes_or_no(cell)):
                continue
            seen.add(column)
            if not is_numeric(cell):
                heading = quoted(block.headings.get(column, ""))
                key = "heading_ignored" if heading else "no_heading"
                builder.log.warn(key, sheet.address(block.header, column), text=heading)
            elif column > min(block.named) or block.holds_values(column):
                builder.log.warn("column_ignored", sheet.address(row, column))
