"""Tables of every row's intermediate values, which follow formulas that are worked for one row.

`calculation.py` calls these.
"""

from collections.abc import Iterator, Sequence

from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Table, TableRow, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.sections import wide_tables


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
    return max(reversed(filled), key=filled.__getitem__, default=0)


def of_columns(
    context: ReportContext, places: Sequence[PrintedCase], table: str, names: Sequence[str]
) -> Iterator[Table]:
    """Yields the values of a table's computed columns, once for each case in which they differ."""

    def values(place: PrintedCase) -> str:
        found = []
        for name in names:
            found.append([entry.value["value"] for entry in place.entries(name)])
        return repr(found)

    is_derived = context.record["tables"][table].get("derived")
    rows = []
    for title, place in context.cases.grouped(values, places):
        if title:
            rows.append(TableRow([[title]]))
        for row in range(max(len(place.entries(name)) for name in names)):
            cells: list[Inlines] = [
                [str(row + 1) if is_derived else context.cases.row_name(table, row)]
            ]
            cells += [_number(context, place, name, row) for name in names]
            rows.append(TableRow(cells))
    label = context.text(context.record["tables"][table]["label"])
    headings = [context.quantities.symbol_and_unit(name) for name in names]
    if len(rows) > 1:
        yield from wide_tables.split(
            context, context.phrase("values_by_row", title=label), headings, rows
        )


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
    yield from wide_tables.split(context, caption, headings, rows)


def _number(
    context: ReportContext, place: PrintedCase, name: str, row: int | None = None
) -> Inlines:
    entry = place.find(name, row)
    if entry is None:
        return []
    step = context.record["steps"].get(entry.value.get("step", ""))
    if step and "gather" in step and row is not None:
        table = context.record["quantities"][name]["table"]
        return _number(context, place.rows[table][row], step["gather"])
    return context.quantities.by_complement(place, name, row) or context.quantities.number(entry)


def _differs(context: ReportContext, places: Sequence[PrintedCase], name: str) -> bool:
    return len({plain_text(_number(context, row, name), context.language) for row in places}) > 1
