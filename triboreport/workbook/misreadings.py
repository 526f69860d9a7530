"""Looks through a table for what would be misread, before its values are read.

It finds a row of column numbers, numbers that a CSV's comma has split, and multipliers that nothing
would apply.
"""

import re
from itertools import pairwise

from triboreport.workbook.cell_checks import check_decimal_commas
from triboreport.workbook.layout import Block
from triboreport.workbook.multipliers import has_multiplier, split_multiplier
from triboreport.workbook.numerals import is_numeric, plain_spelling
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import Cell, quoted, text_of
from triboreport.workbook.words import WORDS

_COLUMN_LETTER = re.compile("[AАBБ]")
"""Some tables number only the columns of figures, and letter those that name the rows."""
_SCALE = re.compile(r"[×·*xх] ?[0-9][0-9.,]*|[eE][-+]?[0-9]{1,2}|[‰kк]|10\^-?[0-9]+ ?[×·*xх]")
_COLUMN_NUMBER = re.compile(r"\(?([0-9]{1,3})[).]?")


def drop_column_numbers(block: Block, log: ProblemLog) -> None:
    """Remove the row 1, 2, 3… under a header, and its repeats further down, with a warning."""
    sheet = block.sheet
    for position, row in enumerate(block.rows[:2]):
        if _numbers_the_columns(block, row, block.rows[position + 1 : position + 2]):
            log.warn("column_numbers", sheet.address(row, min(sheet.filled(row))))
            block.rows = [each for each in block.rows if sheet.rows[each] != sheet.rows[row]]
            block.number_row = row
            vars(block).pop("value_columns", None)  # it was found with this row among the values
            return
        # Only a row of units may stand between the header and the numbers.
        if any(isinstance(cell, float) or text_of(cell).isdigit() for cell in sheet.rows[row]):
            return


def _numbers_the_columns(block: Block, row: int, following: list[int]) -> bool:
    numbers = {}
    for column, cell in block.sheet.filled(row).items():
        match = _COLUMN_NUMBER.fullmatch(text_of(cell))
        if match:
            numbers[column] = int(match[1])
        elif numbers or not _COLUMN_LETTER.fullmatch(text_of(cell)):
            return False
    has_letters = len(numbers) < len(block.sheet.filled(row))
    if len(numbers) < (4 if has_letters else 2) or not numbers.keys() >= set(block.named):
        return False
    first, start = next(iter(numbers.items()))
    # A table to the right of another may go on with that one's numbers.
    if not (start == 1 or (len(numbers) > 2 and 1 < start <= first + 1)):
        return False
    steps = sorted(after - before for before, after in pairwise(numbers.values()))
    # In a wide table, one column may have been deleted since it was numbered.
    is_one_missing = len(steps) > 2 and steps[-1] == 2
    if set(steps[:-1] if is_one_missing else steps) != {1}:
        return False
    # Where the first column counts the rows and the next is the second, this one is the first.
    next_numbers = [block.sheet.text(each, first) for each in following]
    return first in block.named or next_numbers != [str(start + 1)]


def refuse_split_numbers(block: Block, log: ProblemLog) -> bool:
    """Log each row of a comma CSV in which 1,5 may have become two fields. Return if any did."""
    sheet, before = block.sheet, len(log.problems)
    if sheet.separator != ",":
        return False
    width = len(sheet.rows[block.header])
    longer = [row for row in block.rows if len(sheet.rows[row]) > width]
    for row in longer:
        fields = ",".join(map(str, sheet.rows[row]))
        is_padded = len(longer) == len(block.rows) > 1 and not any(sheet.rows[row][width:])
        if not is_padded and re.search(r"(?:^|,)-?\d+,\d", fields) and not log.is_full:
            log.refuse("too_many_fields", sheet.address(row, width))
    if len(log.problems) == before:
        numeric = set(block.number_columns)
        # A column of the user's own with a number in every row was not made by a split.
        for column, heading in block.headings.items():
            is_full = len(block.rows) > 1 and all(map(is_numeric, block.sample(column)))
            is_named = WORDS.column(heading) in ("number", "case", "material", "multiplier")
            if column - 1 in numeric and (is_named or (is_full and not WORDS.column(heading))):
                numeric.add(column)
        check_decimal_commas(sheet, block.rows, numeric, log, block.column("unit"))
    return len(log.problems) > before


def refuse_stray_multipliers(block: Block, log: ProblemLog) -> None:
    """Log each multiplier above the table, in a heading or in a column that is not read."""
    places = [*_multipliers_in_headings(block), *_multipliers_in_unread_columns(block)]
    for row, column in dict.fromkeys(places):
        if not log.is_full:
            text = quoted(block.sheet.cell(row, column))
            log.refuse("stray_multiplier", block.sheet.address(row, column), text=text)


def refuse_multiplier_in_remark(block: Block, row: int, log: ProblemLog) -> None:
    """Log a section heading or a footnote such as “Loads, ×10³”."""
    cells = block.sheet.filled(row)
    for column, cell in cells.items():
        if len(cells) == 1 and has_multiplier(text_of(cell)):
            log.refuse("stray_multiplier", block.sheet.address(row, column), text=quoted(cell))


def _multipliers_in_headings(block: Block) -> list[tuple[int, int]]:
    sheet, places = block.sheet, []
    if block.kind == "parameters":
        for column in block.value_columns:
            heading = sheet.text(block.header, column)
            word, _, rest = re.sub(r"[,(\[\])]", " ", heading).partition(" ")
            follows_value = WORDS.column(word) == "value" and split_multiplier(rest)[0]
            if follows_value or has_multiplier(heading):
                places.append((block.header, column))
    else:
        for column in block.named:
            # A heading may have a line of explanation above the name.
            explanation = sheet.text(block.header, column).rpartition("\n")[0]
            if has_multiplier(explanation):
                places.append((block.header, column))
        for row in block.rows[:2]:
            for column, cell in sheet.filled(row).items():
                if WORDS.column(cell) == "multiplier":
                    places.append((row, column))
    above = block.header - 1
    cells = sheet.filled(above) if above in sheet.rows else {}
    if not any(is_numeric(cell) or WORDS.key(cell) for cell in cells.values()):
        places += [(above, column) for column in cells if has_multiplier(text_of(cells[column]))]
    return places


def _multipliers_in_unread_columns(block: Block) -> list[tuple[int, int]]:
    sheet, places = block.sheet, []
    read = {*block.named, *block.number_columns, *block.columns("case")}
    if block.kind == "parameters":
        read |= {*block.columns("unit"), *block.columns("multiplier")}
    of_values = {*block.number_columns, *block.columns("unit")}
    width = max(map(len, map(sheet.rows.__getitem__, block.rows)), default=0)
    for column in sorted(set(range(width)) - read):
        meaning = WORDS.column(block.headings.get(column))
        is_before_value = block.kind == "parameters" and column + 1 in block.value_columns
        is_beside = not meaning and (column - 1 in of_values or is_before_value)
        cells = sheet.column(block.rows, column)
        found = {cell for cell in set(cells) if _is_multiplier(cell, meaning, is_beside)}
        if found:
            first = next(index for index, cell in enumerate(cells) if cell in found)
            places.append((block.rows[first], column))
    return places


def _is_multiplier(cell: Cell, meaning: str | None, is_beside_value: bool) -> bool:
    """Return whether a cell is a multiplier. A bare 10³ is one only right beside a value."""
    if meaning == "multiplier":
        return text_of(cell) not in ("", "1", "-", "–", "—")
    if not isinstance(cell, str):
        return False
    exponent, rest = split_multiplier(cell)
    if is_beside_value:
        return bool(exponent or _SCALE.fullmatch(plain_spelling(cell)))
    return bool(exponent) and (has_multiplier(cell) or not (rest or is_numeric(cell)))
