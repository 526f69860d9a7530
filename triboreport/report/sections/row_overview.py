"""The summary's table of rows, such as a shaft's sections and bearings, against the methods."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Column, Inlines, Paragraph, Span, TableRow
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import NO_BREAK, joined

_MAX_TITLED_METHODS = 5
_GOVERNS = "►"


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yields the table and its key; nothing unless some check is made at rows."""
    methods = [method for method in context.methods if _has_rows(context, method)]
    if not methods:
        return
    rows = []
    for table in context.cases.worst.rows:
        lines = list(_table_rows(context, table, methods))
        if lines:
            rows += [TableRow([context.text(context.record["tables"][table]["label"])]), *lines]
    key = context.phrase("overview_key", mark=[_GOVERNS])
    headings = [context.method_title(method) for method in methods]
    if len(methods) > _MAX_TITLED_METHODS:
        letters = [chr(ord("A") + index) for index in range(len(methods))]
        meanings: list[Inlines] = []
        for letter, title in zip(letters, headings, strict=True):
            meanings.append([Span([letter], "strong"), f"{NO_BREAK}— {title}"])
        key += [" ", *joined(meanings, "; "), "."]
        headings = letters
    width = 24 if len(methods) <= _MAX_TITLED_METHODS else 13
    columns = [
        context.column("worst_row", 34),
        *[Column([heading], "right", width) for heading in headings],
        context.column("case", 11 if context.cases.are_numbered else 20),
        context.column("verdict", 21),
    ]
    caption = context.say("overview_of_cases" if len(context.cases) > 1 else "overview")
    yield context.numbering.table(caption, columns, rows, dense=True)
    yield Paragraph(key, "source")


def _has_rows(context: ReportContext, method: str) -> bool:
    checks = context.checks.of_method(method)
    return any(_assessed(row, checks) for row in context.cases.rows())


def _assessed(row: PrintedCase, checks: list[str]) -> str | None:
    """The worst of the checks that were assessed at the row."""
    check = row.worst_check(checks)
    return check if check and row.data["checks"][check]["holds"] is not None else None


def _table_rows(context: ReportContext, table: str, methods: list[str]) -> Iterator[TableRow]:
    worst_case = context.cases.worst
    governing = worst_case.data["governing"]
    governing_row = worst_case.place_of(governing) if governing else None
    for index in range(len(worst_case.rows[table])):
        in_cases = []
        for case in context.cases:
            in_cases += case.rows.get(table, [])[index : index + 1]
        cells: list[Inlines] = []
        for method in methods:
            checks = context.checks.of_method(method)
            if governing_row in in_cases and governing in checks:
                number = context.checks.marked_utilisation(governing_row, governing)
                cells.append([Span([_GOVERNS, NO_BREAK, *number], "strong")])
                continue
            row = max(in_cases, key=lambda row: row.severity(row.worst_check(checks)))
            check = _assessed(row, checks)
            cells.append(context.checks.marked_utilisation(row, check) if check else [])
        if any(cells):
            worst = max(in_cases, key=lambda row: row.severity(row.data["governing"]))
            has_cases = len(context.cases) > 1
            cells.append([context.cases.tag(worst.parent or worst)] if has_cases else [])
            cells.append([context.checks.verdict(worst)])
            name = [context.cases.row_name(table, index)]
            yield TableRow([name, *cells], strong=governing_row in in_cases)
