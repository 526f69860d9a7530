"""The section that sets the methods side by side, in the cases and at the rows, and the cases."""

from collections.abc import Iterator, Sequence

from triboreport.common.wording import placeholders
from triboreport.record.types import ComparisonRow, Coupled
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    BlockGroup,
    Column,
    Inline,
    Inlines,
    Items,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase, worst_of
from triboreport.report.inlines import DASH, NO_BREAK, joined, with_prefix, with_unit
from triboreport.report.sections import case_comparison

_MAX_COMPARED_CASES = 4


def section(context: ReportContext) -> Iterator[Block]:
    """Yield the heading and the tables; nothing if there is nothing to compare."""
    heading = context.numbering.heading(context.say("comparison"))
    blocks = [*_in_cases(context), *_at_rows(context)]
    if len(context.cases) > 1:
        blocks += case_comparison.blocks(context)
    if blocks:
        yield from (heading, *blocks)
    else:
        context.numbering.withdraw(heading)


def _is_worth_a_table(case: PrintedCase, name: str) -> bool:
    compared = case.data["comparisons"].get(name)
    return compared is not None and len(compared["rows"]) + len(compared.get("others", ())) > 1


def _checking_methods(context: ReportContext, place: PrintedCase) -> list[str]:
    """Return the methods that assessed a check at this very place."""
    made = set(place.own_checks)
    methods = [method for method in context.methods if context.ran_at(method, place)]
    return [method for method in methods if made & set(context.checks.of_method(method))]


def _in_cases(context: ReportContext) -> Iterator[Block]:
    """Yield the comparison of the methods that ran in the cases themselves."""
    worst, cases = context.cases.worst, list(context.cases)
    titles = [name for name in context.record["comparisons"] if _is_worth_a_table(worst, name)]
    methods = _checking_methods(context, worst)
    has_verdicts = len(methods) > 1 and not any(row.data.get("methods") for row in worst.all_rows)
    if len(cases) > _MAX_COMPARED_CASES and (titles or has_verdicts):
        cases = [worst]
        yield Paragraph([context.say("compared_for", name=worst.name)], "lead")
    if has_verdicts:
        verdicts = _verdicts(context, cases, [context.say("verdicts")])
        yield BlockGroup([verdicts, *_reasons(context, worst)])
    for name, comparison in context.record["comparisons"].items():
        places = [case for case in cases if _is_worth_a_table(case, name)]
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


def _at_rows(context: ReportContext) -> Iterator[Block]:
    """Yield a page for the worst row of each table at which methods answer one question."""
    by_table: dict[str, list[PrintedCase]] = {}
    for row in context.cases.rows():
        if any(_is_worth_a_table(row, name) for name in row.data["comparisons"]):
            by_table.setdefault(row.table, []).append(row)
    for rows in by_table.values():
        row = worst_of(rows)
        name = [context.cases.place_name(row)]
        blocks: list[Block] = []
        if _checking_methods(context, row):
            blocks.append(_verdicts(context, [row], context.phrase("verdicts_at", name=name)))
        blocks += _answers_by_method(context, row, context.phrase("answers_at", name=name))
        yield BlockGroup([*blocks, *_reasons(context, row)])


def _place_heading(context: ReportContext, place: PrintedCase) -> list[TableRow]:
    is_named = len(context.cases) > 1 and not place.parent
    return [TableRow([[context.cases.heading(place)]])] if is_named else []


def _verdicts(context: ReportContext, places: Sequence[PrintedCase], caption: Inlines) -> Table:
    """Return what each method allows for and finds; for several places, by its worst check."""
    rows = []
    for place in places:
        rows += _place_heading(context, place)
        for method in _checking_methods(context, place):
            checks = [
                check for check in context.checks.of_method(method) if check in place.own_checks
            ]
            allows_for = context.record["methods"][method].get("allows_for")
            about: list[Inlines] = [
                [context.method_title(method)],
                context.text(allows_for) if allows_for else [],
            ]
            for check in [max(checks, key=place.severity)] if len(places) > 1 else checks:
                cells: list[Inlines] = [
                    *about,
                    context.checks.label(check),
                    *context.checks.sides_with_unit(place, check),
                    context.checks.marked_utilisation(place, check),
                ]
                rows.append(TableRow(cells, strong=check == place.data["governing"]))
                about = [[], []]
    columns = [
        context.column("method", 38),
        context.column("allows_for", 38),
        context.column("check", 42),
        context.column("value", 21, numeric=True),
        context.column("limit", 19, numeric=True),
        context.column("utilisation", 16, numeric=True),
    ]
    return context.numbering.table(caption, columns, rows, dense=True)


def _reasons(context: ReportContext, place: PrintedCase) -> Iterator[Block]:
    """Yield which method governs, and why the methods differ, as their rule files say."""
    methods, reasons = _checking_methods(context, place), []
    check = place.worst_check(c for method in methods for c in context.checks.of_method(method))
    for method in methods:
        text = context.record["methods"][method].get("differs_because", {})
        if text and all(map(place.find, placeholders(text))):
            sentence = context.quantities.text_with_values(text, place)
            reasons.append(with_prefix(context.method_title(method), sentence))
    if len(reasons) < 2:  # there is nothing to set it against
        reasons = []
    if check:
        title = context.method_title(context.record["checks"][check]["method"])
        sentences = [context.say("method_governs", title=title)]
        sentences += [" ", context.say("why_they_differ")] if reasons else []
        yield Paragraph(sentences, "lead" if reasons else "body")
    if reasons:
        yield Items(reasons)


def _answers_by_method(
    context: ReportContext, row: PrintedCase, caption: Inlines
) -> Iterator[Table]:
    """Yield one table of each method's answer to each question; the one that governs is bold."""
    titles = [name for name in context.record["comparisons"] if _is_worth_a_table(row, name)]
    lines = []
    for method in context.methods:
        cells: list[Inlines] = []
        for title in titles:
            compared = row.data["comparisons"][title]
            answers: list[Inlines] = []
            for name in (each["quantity"] for each in compared["rows"] if each["method"] == method):
                answer: list[Inline] = [context.quantities.symbol(name), f"{NO_BREAK}={NO_BREAK}"]
                answer += context.quantities.amount(row.entry(name))
                answers.append(
                    [Span(answer, "strong")] if name == compared["governing"] else answer
                )
            cells.append(joined(answers, "\n"))
        if any(cells):
            lines.append(TableRow([[context.method_title(method)], *cells]))
    headings = [context.text(context.record["comparisons"][title]["title"]) for title in titles]
    columns = [context.column("method", 50), *(Column(each, "right", 30) for each in headings)]
    yield context.numbering.table(caption, columns, lines, dense=True)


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
    """Return the coupled limit that governs a comparison, with its JSON pointer."""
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
    """Return a coupled limit of the named input with its unit, or the word for none."""
    if not (name and limit):
        return []
    if "shown" in limit:
        return with_unit([Number(limit["shown"], f"{ref}/shown")], context.quantities.unit(name))
    return [context.say("absent_none")]
