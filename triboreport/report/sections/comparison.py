"""The section that sets the methods side by side, in the cases and at the rows, and the cases."""

from collections.abc import Iterator, Sequence

from triboreport.formula.tree import Name
from triboreport.record.types import ComparisonRow, Coupled
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Column,
    Inline,
    Inlines,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, with_unit
from triboreport.report.sections import case_comparison, wide_tables

_MAX_COMPARED_CASES = 4


def section(context: ReportContext) -> Iterator[Block]:
    """Yields the heading and the tables; nothing if there is nothing to compare."""
    has_methods = len(context.record["methods"]) > 1
    for case in context.cases:
        has_methods |= any(_is_worth_a_table(case, name) for name in case.data["comparisons"])
    if has_methods or len(context.cases) > 1:
        yield context.numbering.heading(context.say("comparison"))
    if has_methods:
        yield from _methods(context)
    if len(context.cases) > 1:
        yield from case_comparison.blocks(context)


def _is_worth_a_table(case: PrintedCase, name: str) -> bool:
    compared = case.data["comparisons"].get(name)
    return compared is not None and len(compared["rows"]) + len(compared.get("others", ())) > 1


def _methods(context: ReportContext) -> Iterator[Block]:
    worst = context.cases.worst
    cases = list(context.cases)
    if len(cases) > _MAX_COMPARED_CASES:
        cases = [worst]
        yield Paragraph([context.say("compared_for", name=worst.name)], "lead")
    governing = worst.data["governing"]
    if len(context.record["methods"]) > 1 and governing:
        yield _verdicts(context, cases)
        title = context.method_title(context.record["checks"][governing]["method"])
        yield Paragraph([context.say("method_governs", title=title)])
    for table, rows in worst.rows.items():
        yield from _at_rows(context, table, rows)
    for name, comparison in context.record["comparisons"].items():
        places = [case for case in cases if _is_worth_a_table(case, name)]
        for rows in worst.rows.values():
            rows = [row for row in rows if _is_worth_a_table(row, name)]
            rows.sort(key=lambda row: row.severity(row.data["governing"]))
            places += rows[-1:]
        if not places:
            continue
        yield _answers(context, name, places)
        listed = []
        for place in places:
            listed += place.data["comparisons"][name]["rows"]
        if comparison["coupled"] and any("coupled" in row for row in listed):
            symbol = context.quantities.symbol(comparison["coupled"])
            yield Paragraph(context.phrase("coupled_note", symbol=[symbol]), "source")
        compared = worst.data["comparisons"].get(name)
        if compared and "coupled_governing" in compared:
            title = context.method_title(compared["coupled_governing"])
            yield Paragraph([context.say("coupled_governs", title=title)])


def _place_heading(context: ReportContext, place: PrintedCase) -> list[TableRow]:
    if place.parent:
        return [TableRow([[context.cases.place_name(place)]])]
    return [TableRow([[context.cases.heading(place)]])] if len(context.cases) > 1 else []


def _verdicts(context: ReportContext, cases: Sequence[PrintedCase]) -> Table:
    rows = []
    for case in cases:
        rows += _place_heading(context, case)
        for method in context.methods:
            check = case.worst_check(context.checks.of_method(method))
            if check is None:
                continue
            allows_for = context.record["methods"][method].get("allows_for")
            place = case.place_of(check)
            cells: list[Inlines] = [
                [context.method_title(method)],
                context.text(allows_for) if allows_for else [],
                context.checks.label(check),
                [context.cases.row_name(place.table, place.index)] if place.parent else [],
                context.checks.utilisation(case, check),
                [context.checks.outcome(case, check)],
            ]
            rows.append(TableRow(cells, strong=check == case.data["governing"]))
    columns = [
        context.column("method", 38),
        context.column("allows_for", 32),
        context.column("governing_check", 38),
        context.column("worst_row", 20),
        context.column("utilisation", 15, numeric=True),
        context.column("result", 21),
    ]
    return context.numbering.table(context.say("verdicts"), columns, rows)


def _at_rows(context: ReportContext, table: str, rows: list[PrintedCase]) -> Iterator[Table]:
    """What each method's checks find at each row of a table, where several methods ran there."""
    rows = [row for row in rows if len(row.data.get("methods", [])) > 1]
    checks, headings = [], []
    for check in context.record["checks"]:
        value = context.checks.comparison(check).left
        if any("sides" in row.data["checks"].get(check, ()) for row in rows):
            checks.append(check)
            heading = context.checks.label(check)
            if isinstance(value, Name):
                heading += [" ", *context.quantities.symbol_and_unit(value.name)]
            headings.append(heading)
    lines = []
    for row in rows:
        cells: list[Inlines] = [[context.cases.row_name(table, row.index)]]
        for check in checks:
            value_cell = context.checks.sides(row, check)[0] if check in row.data["checks"] else []
            governs = check == row.data["governing"]
            cells.append([Span(value_cell, "strong")] if governs else value_cell)
        lines.append(TableRow(cells))
    if checks:
        label = context.text(context.record["tables"][table]["label"])
        caption = context.phrase("compared_at_rows", title=label)
        if len(context.cases) > 1:
            caption = context.phrase("in_case", text=caption, name=[context.cases.worst.name])
        yield from wide_tables.split(context, caption, headings, lines)


def _answers(context: ReportContext, name: str, places: Sequence[PrintedCase]) -> Table:
    comparison = context.record["comparisons"][name]
    rows = []
    for place in places:
        rows += _place_heading(context, place)
        compared = place.data["comparisons"][name]
        methods = [row["method"] for row in compared["rows"]]
        for index, row in enumerate(compared["rows"]):
            governs = row["quantity"] == compared["governing"]
            ref = f"{place.ref}/comparisons/{name}/rows/{index}"
            title: Inlines = [context.method_title(row["method"])]
            if methods.count(row["method"]) > 1:
                title = context.quantities.label(row["quantity"])
            cells: list[Inlines] = [
                title,
                [context.quantities.symbol(row["quantity"])],
                context.quantities.amount(place.entry(row["quantity"])),
                *_ratios(row, ref, len(comparison["columns"]), bool(compared["baseline"])),
                coupled_limit(context, row.get("coupled"), f"{ref}/coupled", comparison["coupled"]),
                [context.say("governs_mark")] if governs else [],
            ]
            rows.append(TableRow(cells, strong=governs))
        for method, limit in compared.get("others", {}).items():
            ref = f"{place.ref}/comparisons/{name}/others/{method}"
            blanks: list[Inlines] = [[]] * (3 + len(comparison["columns"]))
            found = coupled_limit(context, limit, ref, comparison["coupled"])
            rows.append(TableRow([[context.method_title(method)], *blanks, found, []]))
    columns = [
        context.column("method", 40),
        context.column("symbol", 10),
        context.column("value", 16, numeric=True),
        context.column("against_traditional", 15, numeric=True),
        *[Column(context.text(label), "right", 13) for label in comparison["columns"]],
        context.column("coupled", 15, numeric=True),
        context.column("remark", 16),
    ]
    return context.numbering.table(context.text(comparison["title"]), columns, rows)


def _ratios(row: ComparisonRow, ref: str, count: int, has_baseline: bool) -> list[Inlines]:
    if "ratio" not in row:
        return [[DASH] if has_baseline else []] * (count + 1)
    cells: list[Inlines] = [[Number(row["ratio"], f"{ref}/ratio")]]
    for index, text in enumerate(row["columns"]):
        cells.append([Number(text, f"{ref}/columns/{index}") if text else DASH])
    return cells


def hardest_limit(case: PrintedCase, title: str) -> tuple[Coupled, str] | None:
    """Returns the coupled limit that governs a comparison, with its JSON pointer."""
    compared = case.data["comparisons"].get(title)
    if not compared:
        return None
    ref = f"{case.ref}/comparisons/{title}"
    limits = {}
    for method, limit in compared.get("others", {}).items():
        limits[method] = limit, f"{ref}/others/{method}"
    for index, row in enumerate(compared["rows"]):
        if "coupled" in row:
            limits[row["method"]] = row["coupled"], f"{ref}/rows/{index}/coupled"
    return limits.get(compared.get("coupled_governing", ""))


def coupled_limit(
    context: ReportContext, limit: Coupled | None, ref: str, name: str | None
) -> list[Inline]:
    """Returns a coupled limit of the named input with its unit, or the word for none."""
    if not (name and limit):
        return []
    if "shown" in limit:
        return with_unit([Number(limit["shown"], f"{ref}/shown")], context.quantities.unit(name))
    return [context.say("absent_none")]
