"""The methods side by side, and the cases side by side."""

from collections.abc import Iterator, Sequence

from triboreport.record.types import ComparisonRow, Coupled
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Column,
    Inline,
    Inlines,
    Number,
    Paragraph,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, with_unit
from triboreport.report.sections import input_data

_CASES_ACROSS = 4


def section(context: ReportContext) -> Iterator[Block]:
    has_methods = len(context.record["methods"]) > 1 or any(
        _is_worth_a_table(case, name) for case in context.cases for name in case.data["comparisons"]
    )
    if has_methods or len(context.cases) > 1:
        yield context.numbering.heading(context.say("comparison"))
    if has_methods:
        yield from _methods(context)
    if len(context.cases) > 1:
        for start in range(0, len(context.cases), _CASES_ACROSS):
            yield _cases(context, context.cases[start : start + _CASES_ACROSS])
        if context.cases.worst.data["governing"]:
            yield Paragraph([context.say("case_governs", name=context.cases.worst.name)])


def _is_worth_a_table(case: PrintedCase, name: str) -> bool:
    compared = case.data["comparisons"].get(name)
    return compared is not None and len(compared["rows"]) + len(compared.get("others", ())) > 1


def _methods(context: ReportContext) -> Iterator[Block]:
    cases = context.cases if len(context.cases) <= _CASES_ACROSS else [context.cases.worst]
    if len(cases) < len(context.cases):
        yield Paragraph([context.say("compared_for", name=context.cases.worst.name)], "lead")
    if len(context.record["methods"]) > 1 and (governing := context.cases.worst.data["governing"]):
        yield _verdicts(context, cases)
        title = context.method_title(context.record["checks"][governing]["method"])
        yield Paragraph([context.say("method_governs", title=title)])
    for name, comparison in context.record["comparisons"].items():
        if having := [case for case in cases if _is_worth_a_table(case, name)]:
            yield _answers(context, name, having)
            rows = (row for case in having for row in case.data["comparisons"][name]["rows"])
            if comparison["coupled"] and any("coupled" in row for row in rows):
                symbol = context.quantities.symbol(comparison["coupled"])
                yield Paragraph(context.phrase("coupled_note", symbol=[symbol]), "source")
            compared = context.cases.worst.data["comparisons"].get(name)
            if compared and "coupled_governing" in compared:
                title = context.method_title(compared["coupled_governing"])
                yield Paragraph([context.say("coupled_governs", title=title)])


def _case_heading(context: ReportContext, case: PrintedCase) -> list[TableRow]:
    return [TableRow([[context.cases.heading(case)]])] if len(context.cases) > 1 else []


def _verdicts(context: ReportContext, cases: Sequence[PrintedCase]) -> Table:
    rows = []
    for case in cases:
        rows += _case_heading(context, case)
        for method in context.record["methods"]:
            checks = [
                n for n, check in context.record["checks"].items() if check["method"] == method
            ]
            if check := max(checks, key=case.severity, default=None):
                cells: list[Inlines] = [
                    [context.method_title(method)],
                    context.checks.label(check),
                    context.checks.utilisation(case, check),
                    [context.checks.outcome(case, check)],
                ]
                rows.append(TableRow(cells, strong=check == case.data["governing"]))
    columns = [
        context.column("method", 35),
        context.column("governing_check", 38),
        context.column("utilisation", 13, numeric=True),
        context.column("result", 15),
    ]
    return context.numbering.table(context.say("verdicts"), columns, rows)


def _answers(context: ReportContext, name: str, cases: Sequence[PrintedCase]) -> Table:
    comparison = context.record["comparisons"][name]
    rows = []
    for case in cases:
        rows += _case_heading(context, case)
        compared = case.data["comparisons"][name]
        for at, row in enumerate(compared["rows"]):
            governs = row["quantity"] == compared["governing"]
            ref = f"{case.ref}/comparisons/{name}/rows/{at}"
            has_twin = sum(each["method"] == row["method"] for each in compared["rows"]) > 1
            cells: list[Inlines] = [
                context.quantities.label(row["quantity"])
                if has_twin
                else [context.method_title(row["method"])],
                [context.quantities.symbol(row["quantity"])],
                context.quantities.amount(case.entry(row["quantity"])),
                *_ratios(row, ref, len(comparison["columns"]), bool(compared["baseline"])),
                coupled(context, row.get("coupled"), f"{ref}/coupled", comparison["coupled"]),
                [context.say("governs_mark")] if governs else [],
            ]
            rows.append(TableRow(cells, strong=governs))
        for method, limit in compared.get("others", {}).items():
            ref = f"{case.ref}/comparisons/{name}/others/{method}"
            blanks: list[Inlines] = [[]] * (3 + len(comparison["columns"]))
            found = coupled(context, limit, ref, comparison["coupled"])
            rows.append(TableRow([[context.method_title(method)], *blanks, found, []]))
    columns = [
        context.column("method", 34),
        context.column("symbol", 10),
        context.column("value", 16, numeric=True),
        context.column("against_traditional", 15, numeric=True),
        *(Column(context.text(label), "right", 13) for label in comparison["columns"]),
        context.column("coupled", 15, numeric=True),
        context.column("remark", 14),
    ]
    return context.numbering.table(context.text(comparison["title"]), columns, rows)


def _ratios(row: ComparisonRow, ref: str, count: int, has_baseline: bool) -> list[Inlines]:
    if "ratio" not in row:
        return [[DASH] if has_baseline else []] * (count + 1)
    columns = enumerate(row["columns"])
    further = [[Number(text, f"{ref}/columns/{at}") if text else DASH] for at, text in columns]
    return [[Number(row["ratio"], f"{ref}/ratio")], *further]


def hardest_limit(case: PrintedCase, title: str) -> tuple[Coupled, str] | None:
    """The coupled limit that governs a comparison, with its JSON pointer."""
    if not (compared := case.data["comparisons"].get(title)):
        return None
    ref = f"{case.ref}/comparisons/{title}"
    limits = {m: (each, f"{ref}/others/{m}") for m, each in compared.get("others", {}).items()}
    for at, row in enumerate(compared["rows"]):
        if "coupled" in row:
            limits[row["method"]] = row["coupled"], f"{ref}/rows/{at}/coupled"
    return limits.get(compared.get("coupled_governing", ""))


def coupled(
    context: ReportContext, limit: Coupled | None, ref: str, name: str | None
) -> list[Inline]:
    if not (name and limit):
        return []
    if shown := limit.get("shown"):
        return with_unit([Number(shown, f"{ref}/shown")], context.quantities.unit(name))
    return [context.say("absent_none")]


def _cases(context: ReportContext, cases: Sequence[PrintedCase]) -> Table:
    def row_of(name: str) -> TableRow:
        values = (
            context.quantities.number(c.entry(name)) if name in c.data["values"] else [DASH]
            for c in cases
        )
        return TableRow(
            [context.quantities.label(name), context.quantities.symbol_and_unit(name), *values]
        )

    def varies(name: str) -> bool:
        found = {
            c.entry(name).value["value"] if name in c.data["values"] else () for c in context.cases
        }
        return len(found) > 1

    present = [
        n for n in context.record["quantities"] if any(n in c.data["values"] for c in context.cases)
    ]
    inputs = [name for name in present if input_data.is_input(context, name) and varies(name)]
    wanted = {name for method in context.record["methods"].values() for name in method["results"]}
    results = [name for name in present if name in wanted and name not in inputs and varies(name)]
    rows = []
    for key, names in (("inputs_that_differ", inputs), ("results_that_differ", results)):
        if names:
            rows += [TableRow([[context.say(key)]]), *map(row_of, names)]
    if context.record["checks"]:
        rows.append(TableRow([[context.say("utilisation")]]))
    for check in context.record["checks"]:
        outcomes = (
            [*context.checks.utilisation(c, check), "\n", context.checks.outcome(c, check)]
            for c in cases
        )
        rows.append(TableRow([context.checks.label(check), [], *outcomes]))
    verdicts = ([context.checks.verdict(case)] for case in cases)
    rows.append(TableRow([[context.say("verdict")], [], *verdicts], strong=True))
    columns = [
        context.column("quantity", 34),
        context.column("symbol", 14),
        *(Column([context.cases.heading(case)], "right", 16) for case in cases),
    ]
    key = "cases_side_by_side" if cases[0] is context.cases[0] else "cases_continued"
    return context.numbering.table(context.say(key), columns, rows)
