"""Names the columns of a table that are not read, and refuses those that would change a result."""

from collections.abc import Collection

from triboreport.workbook.builder import InputsBuilder
from triboreport.workbook.layout import REMARK_COLUMNS
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.tables import INPUT_ROW_COLUMNS, Table, is_blank
from triboreport.workbook.words import WORDS, fold, has_phrase


def unread_columns(table: Table, used: Collection[int | None]) -> list[int]:
    """Return the columns that hold something, but no quantity, no remark and none of `used`."""
    block, sheet = table.block, table.block.sheet
    read = {*used, *table.refused, *(column.index for column in table.columns)}
    width = max(map(len, map(sheet.rows.__getitem__, table.rows)), default=0)
    unread = []
    for index in sorted(set(range(width)) - read):
        is_remark = WORDS.column(block.headings.get(index)) in REMARK_COLUMNS
        if is_remark or all(map(is_blank, sheet.column(table.rows, index))):
            continue
        if not (index < min(block.named, default=0) and block.counts_rows(index)):
            unread.append(index)
    return unread


def warn_of_unread_columns(
    table: Table, used: Collection[int | None], builder: InputsBuilder
) -> None:
    """Warn of each of the `unread_columns`."""
    block, log = table.block, builder.log
    for index in unread_columns(table, used):
        heading = block.sheet.text(block.header, index)
        place = block.sheet.address(block.header, index)
        choice = _quantity_of_choices(table, index, builder)
        if WORDS.column(heading) in INPUT_ROW_COLUMNS:
            log.warn("heading_out_of_place", place, text=quoted(heading))
        elif choice and heading:
            log.warn("choices_ignored", place, text=quoted(heading), name=choice)
        else:
            log.warn("heading_ignored" if heading else "no_heading", place, text=quoted(heading))


def _quantity_of_choices(table: Table, index: int, builder: InputsBuilder) -> str | None:
    """Return a quantity that the table lacks, and whose choices are all that a column holds."""
    block, read = table.block, {column.name for column in table.columns}
    texts = {fold(text_of(cell)) for cell in block.sample(index)} - {""}
    for name, quantity in builder.names.book.quantities.items():
        is_lacking = quantity.table in block.tables and name not in read
        if is_lacking and texts and texts <= builder.value_reader(name).choices.keys():
            return name
    return None


def refuse_marks_of_choices(
    table: Table, table_name: str, name_column: int | None, builder: InputsBuilder
) -> bool:
    """Log a mark or a note that gives a choice outside its own column. Return if there is one.

    It applies to the vocabulary's `marked_choices`, whose default would be silently wrong.
    """
    block, sheet, book = table.block, table.block.sheet, builder.names.book
    for name, words in WORDS.sections["marked_choices"].items():
        if name not in book.quantities or book.quantities[name].table != table_name:
            continue
        own = next((each.index for each in table.columns if each.name == name), None)
        rows = [row for row in table.rows if is_blank(sheet.cell(row, own))]
        marks = []
        if rows == table.rows:
            rows = [*rows, *table.captions]
            for index in unread_columns(table, [name_column]):
                cells = [cell for cell in sheet.column(table.rows, index) if not is_blank(cell)]
                is_headed = has_phrase(sheet.text(block.header, index), words["headings"])
                if is_headed or all(map(is_yes_or_no, cells)):
                    marks.append((block.header, index))
        for row in rows:
            for index in sheet.filled(row):
                if has_phrase(sheet.remark(row, index), words["marks"]):
                    marks.append((row, index))
        for row, index in marks[:1]:
            known = list(book.quantities[name].choices)
            text = quoted(sheet.cell(row, index)) or "…"
            builder.log.refuse(
                "choice_elsewhere", sheet.address(row, index), text=text, name=name, known=known
            )
            return True
    return False


def is_yes_or_no(cell: Cell) -> bool:
    """Return whether a cell only says yes or no, as TRUE, 0 or a tick does."""
    return text_of(cell).lower() in WORDS.sections["yes_or_no"]
