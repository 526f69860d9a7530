"""The first page: the verdict, the checks, the required sizes, and what to be wary of."""

import math
from collections.abc import Iterator

from triboreport.record.types import Batch
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Items,
    Maths,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
    plain_text,
)
from triboreport.report.inlines import DASH, with_unit
from triboreport.report.sections import reservations, studies, verdict
from triboreport.report.sections.comparison import coupled, hardest_limit

_MAX_SUMMARY_ITEMS = 8


def section(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("summary"))
    yield Paragraph(verdict.sentences(context), "verdict")
    for finding in studies.findings(context):
        yield Paragraph(finding)
    if batch := context.record.get("batch"):
        yield _batch(context, batch)
    if len(context.cases) > 1:
        yield cases(context)
    if context.record["checks"]:
        yield checks(context)
    if sizes := _sizes(context):
        yield sizes
    for key, source in (
        ("warnings", reservations.warnings),
        ("left_out", reservations.not_assessed),
    ):
        if items := list(source(context)):
            if context.is_summary and (more := len(items[_MAX_SUMMARY_ITEMS:])):
                items[_MAX_SUMMARY_ITEMS:] = [[context.say("more_in_full", count=more)]]
            yield Paragraph([Span([context.say(key)], "strong")], "lead")
            yield Items(items)


def checks(context: ReportContext) -> Table:
    """Each check in the case where it is closest to failing."""
    rows = []
    for check in context.record["checks"]:
        case = context.cases.worst_for(check)
        unit = context.checks.unit(check)
        value, limit = (
            with_unit(side, unit * isinstance(side[0], Number))
            for side in context.checks.sides(case, check)
        )
        cells: list[Inlines] = [
            [Span(context.checks.label(check), link=context.link(f"check-{check}"))],
            [context.cases.tag(case)] if len(context.cases) > 1 else [],
            [Maths(context.typesetter.box(context.checks.comparison(check), flat=True))],
            value,
            limit,
            context.checks.utilisation(case, check),
            [context.checks.outcome(case, check)],
        ]
        rows.append(
            TableRow(cells, strong=case is context.cases.worst and check == case.data["governing"])
        )
    columns = [
        context.column("check", 31),
        context.column("case", 10 if context.cases.are_numbered else 15),
        context.column("condition", 14),
        context.column("value", 14, numeric=True),
        context.column("limit", 14, numeric=True),
        context.column("utilisation", 12, numeric=True),
        context.column("result", 17),
    ]
    key = "checks_worst_case" if "batch" in context.record else "checks"
    return context.numbering.table(
        context.say("checks_of_cases" if len(context.cases) > 1 else key), columns, rows
    )


def cases(context: ReportContext) -> Table:
    rows = []
    for case in context.cases:
        check = case.data["governing"]
        cells: list[Inlines] = [
            [context.cases.tag(case)] if context.cases.are_numbered else [],
            [case.name],
            context.checks.label(check) if check else [],
            context.checks.utilisation(case, check) if check else [],
            [context.checks.verdict(case)],
        ]
        rows.append(TableRow(cells, strong=bool(check) and case is context.cases.worst))
    columns = [
        context.column("number", 5, numeric=True),
        context.column("case", 34),
        context.column("governing_check", 40),
        context.column("utilisation", 12, numeric=True),
        context.column("verdict", 14),
    ]
    return context.numbering.table(context.say("cases"), columns, rows)


def _batch(context: ReportContext, batch: Batch) -> Table:
    rows = []
    for check, summary in batch["checks"].items():
        ref, highest = f"/batch/checks/{check}", summary.get("utilisation_shown")
        cells: list[list[Inline]] = [
            context.checks.label(check),
            [Number(str(summary["assessed"]), f"{ref}/assessed")],
            [Number(str(summary["failed"]), f"{ref}/failed")],
            [Number(highest, f"{ref}/utilisation_shown") if highest else DASH],
            [summary["worst_case"] or DASH],
        ]
        rows.append(TableRow(cells))
    columns = [
        context.column("check", 36),
        context.column("cases_assessed", 14, numeric=True),
        context.column("cases_failed", 14, numeric=True),
        context.column("highest_utilisation", 16, numeric=True),
        context.column("worst_case", 20),
    ]
    return context.numbering.table(context.say("batch_checks"), columns, rows)


def _sizes(context: ReportContext) -> Table | None:
    rows = []
    for name in dict.fromkeys(
        n for each in context.record["methods"].values() for n in each["sizes"]
    ):
        entries = [entry for case in context.cases for entry in case.entries(name)]
        if not entries:
            continue
        entries.sort(key=lambda entry: _magnitude(entry.value["value"]))
        most = entries[-1]
        amount = _range(
            context, context.quantities.amount(entries[0]), context.quantities.amount(most)
        )
        holding = (
            context.record["steps"][most.value["step"]].get("holding")
            if "step" in most.value
            else None
        )
        cells: list[Inlines] = [
            context.quantities.label(name),
            [context.quantities.symbol(name)],
            amount,
            context.text(holding) if holding else [],
        ]
        rows.append(TableRow(cells))
    sizes = [plain_text(row.cells[2], context.language) for row in rows]
    # Beside a lone size, a coupled limit that equals it would say nothing.
    rows += (
        row
        for row in _coupled_limits(context)
        if sizes != [plain_text(row.cells[2], context.language)]
    )
    columns = [
        context.column("quantity", 36),
        context.column("symbol", 9),
        context.column("value", 22 if len(context.cases) > 1 else 14, numeric=True),
        context.column("held_fixed", 48),
    ]
    key = "sizes_worst_case" if "batch" in context.record else "sizes"
    caption = context.say("sizes_of_cases" if len(context.cases) > 1 else key)
    return context.numbering.table(caption, columns, rows) if rows else None


def _coupled_limits(context: ReportContext) -> Iterator[TableRow]:
    """A part made to a size that holds other stresses fixed may fail; at this one it does not."""
    for title, comparison in context.record["comparisons"].items():
        limits = list(filter(None, (hardest_limit(case, title) for case in context.cases)))
        if (name := comparison["coupled"]) and limits:
            limits.sort(key=lambda found: _magnitude(found[0]["value"]))
            ends = [coupled(context, *limits[at], name) for at in (0, -1)]
            label = context.phrase("coupled_size", label=context.quantities.label(name))
            held = [context.say("nothing_held")]
            yield TableRow(
                [label, [context.quantities.symbol(name)], _range(context, *ends), held],
                strong=True,
            )


def _range(context: ReportContext, least: Inlines, most: Inlines) -> Inlines:
    """Two amounts as one, with their unit once."""
    if plain_text(least, context.language) == plain_text(most, context.language):
        return most
    return [*(least[:1] if least[1:] == most[1:] else least), " … ", *most]


def _magnitude(value: float | str | None) -> float:
    """A size that does not exist, or has no bound, lies beyond every number."""
    return math.inf if value is None else float(value)
