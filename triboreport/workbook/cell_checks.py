"""Reports the used cells that may not mean what they store."""

import re
from collections.abc import Collection, Iterable

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import Notice, Sheet

_WHOLE_NUMBER = re.compile(r"[-+−]?[0-9][0-9 ]*")
_DIGITS_BESIDE_DIGITS = re.compile(r"(?:^|,)[ \t]*(?=([-+−]?[0-9][0-9 ]{0,30},[0-9]+))", re.M)
_DECIMAL_POINT = re.compile(r"(?:^|,) *[-+−]?[0-9]+\.[0-9]+ *(?:,|\r|$)", re.M)


def check_cells(sheet: Sheet, rows: Iterable[int], columns: Iterable[int], log: ProblemLog) -> None:
    """Log the refusals and warnings of the cells in these rows and columns.

    A row that is struck through is one problem, however many of its cells are used.
    """
    if not sheet.notices:
        return
    used_rows, used_columns = set(rows), set(columns)
    reported: set[Notice | tuple[int, str]] = set()
    for row, column in sorted(sheet.notices):
        if row not in used_rows or column not in used_columns:
            continue
        for notice in sheet.notices[row, column]:
            subject = notice if notice.once else (row, notice.message.key)
            if subject in reported or log.is_full:
                continue
            reported.add(subject)
            problems = log.problems if notice.refuses else log.warnings
            problems.append(Problem(notice.message, sheet.address(row, column)))


def check_decimal_commas(
    sheet: Sheet,
    rows: Iterable[int],
    number_columns: Collection[int],
    log: ProblemLog,
    unit_column: int | None = None,
) -> None:
    """Refuse `2,9` in a file of commas where 2 is read as a number and 9 is not.

    `number_columns` are all the columns of the table that are read as numbers.
    """
    last_columns = [column for column in number_columns if column + 1 not in number_columns]
    if sheet.separator != "," or not last_columns:
        return
    unquoted_pairs: set[str] | None = None
    # Where numbers have a decimal point, a 1 under “Unit” is the unit of a pure number.
    has_points = unit_column is not None and _DECIMAL_POINT.search(sheet.source_text)
    for row in rows:
        cells = sheet.rows.get(row, [])
        for column in last_columns:
            if column + 1 >= len(cells) or log.is_full:
                continue
            whole, beside = str(cells[column]), str(cells[column + 1])
            fraction = re.match("[0-9]+(?![0-9]*[./-])", beside)
            if not fraction or not _WHOLE_NUMBER.fullmatch(whole):
                continue
            if has_points and column + 1 == unit_column and beside.strip() == "1":
                continue
            if unquoted_pairs is None:
                unquoted_pairs = set(_DIGITS_BESIDE_DIGITS.findall(sheet.source_text))
            if f"{whole},{fraction[0]}" in unquoted_pairs:
                message = Message("cells.split_number", whole=whole, fraction=fraction[0])
                log.problems.append(Problem(message, sheet.address(row, column)))
