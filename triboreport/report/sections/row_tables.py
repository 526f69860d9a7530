"""Tables of every row's intermediate values, which follow formulas that are worked for one row.

`calculation.py` calls these.
"""

import math
from collections.abc import Iterator, Sequence

from triboreport.report.context import ReportContext
from triboreport.report.document import Column, Inlines, Table, TableRow, plain_text
from triboreport.report.entries import PrintedCase

_MAX_COLUMNS = 9


def worked_row(case: PrintedCase, table: str, columns: Sequence[str]) -> int:
    """Returns the row to work a table's formulas for: the governing one, else the fullest."""
    rows = case.rows.get(table, [])
    checked = [row for row in rows if row.data["governing"]]
    if checked:
        return max(checked, key=lambda row: row.severity(row.data["governing"])).index
    filled: dict[int, int] = {}
    for name in columns:
        for row, entry in enumerate(case.entries(name)):
            filled[row] = filled.get(row, 0) + (entry.value["value"] not in (0, None))
    return max(filled, key=filled.__getitem__, default=0)


def of_columns(
    context: ReportContext, places: Sequence[PrintedCase], table: str, names: Sequence[str]
) -> Iterator[Table]:
    """Yields the values of a table's computed columns, once for each case in which they differ."""

    def values(place: PrintedCase) -> str:
        found = []
        for name in names:
            found.append([entry.value["value"] for entry in place.entries(name)])
        return repr(found)

    rows = []
    for title, place in context.cases.grouped(values, places):
        if title:
            rows.append(TableRow([[title]]))
        for row in range(max(len(place.entries(name)) for name in names)):
            cells: list[Inlines] = [[context.cases.row_name(table, row)]]
            cells += [_number(context, place, name, row) for name in names]
            rows.append(TableRow(cells))
    label = context.text(context.record["tables"][table]["label"])
    headings = [context.quantities.symbol_and_unit(name) for name in names]
    if len(rows) > 1:
        yield from split(context, context.phrase("values_by_row", title=label), headings, rows)


def of_method(
    context: ReportContext, method: str, places: Sequence[PrintedCase], names: Sequence[str]
) -> Iterator[Table]:
    """Yields those of a method's values that differ between its rows, and its utilisations."""
    if len(places) < 2:
        return
    differing = [name for name in names if _differs(context, places, name)]
    checks = context.checks.of_method(method)
    rows = []
    for case in context.cases:
        own_rows = [row for row in case.all_rows if row in places]
        if len(context.cases) > 1 and own_rows:
            rows.append(TableRow([[context.cases.heading(case)]]))
        for row in own_rows:
            cells: list[Inlines] = [[context.cases.row_name(row.table, row.index)]]
            cells += [_number(context, row, name) for name in differing]
            check = row.worst_check(checks)
            cells.append(context.checks.marked_utilisation(row, check) if check else [])
            rows.append(TableRow(cells, strong=row is places[0]))
    headings = [context.quantities.symbol_and_unit(name) for name in differing]
    headings.append([context.say("utilisation")])
    caption = context.phrase("values_by_row", title=[context.method_title(method)])
    yield from split(context, caption, headings, rows)


def _number(
    context: ReportContext, place: PrintedCase, name: str, row: int | None = None
) -> Inlines:
    entry = place.find(name, row)
    if entry is None:
        return []
    return context.quantities.by_complement(place, name, row) or context.quantities.number(entry)


def _differs(context: ReportContext, places: Sequence[PrintedCase], name: str) -> bool:
    return len({plain_text(_number(context, row, name), context.language) for row in places}) > 1


def split(
    context: ReportContext,
    caption: Inlines,
    headings: Sequence[Inlines],
    rows: Sequence[TableRow],
    max_columns: int = _MAX_COLUMNS,
) -> Iterator[Table]:
    """Yields one table, or several of equal width if it is too wide. A row begins with its name."""
    count = math.ceil(len(headings) / max_columns)
    width = math.ceil(len(headings) / count)
    for start in range(0, len(headings), width):
        columns = [context.column("row_heading", 1.7)]
        columns += [Column(heading, "right") for heading in headings[start : start + width]]
        part = []
        for row in rows:
            cells = [row.cells[0], *row.cells[1:][start : start + width]]
            part.append(TableRow(cells, strong=row.strong))
        title = context.phrase("continued", caption=caption) if start else caption
        yield context.numbering.table(title, columns, part, dense=True)
