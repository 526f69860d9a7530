"""The first page: the verdict, what governs, the main results, and what to be wary of."""

from collections.abc import Iterator, Sequence

from triboreport.record.types import Batch
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Column,
    Inlines,
    Maths,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, as_cell, listed
from triboreport.report.sections import (
    input_warnings,
    main_results,
    pictures,
    reservations,
    row_overview,
    studies,
    verdict,
)

_MAX_SUMMARY_ITEMS = 8


def section(context: ReportContext) -> Iterator[Block]:
    """Yield the heading and all that the summary holds."""
    yield context.numbering.heading(context.say("summary"))
    yield Paragraph(verdict.sentences(context), "verdict")
    warnings = [*map(input_warnings.cells_last, reservations.warnings(context))]
    first = warnings
    if len(warnings) > _MAX_SUMMARY_ITEMS:
        first = [*map(input_warnings.cells_last, reservations.warnings(context, by_kind=True))]
    yield from _reservations(context, first)
    for sentence in studies.summary_sentences(context):
        yield Paragraph(sentence)
    yield from pictures.first_sketches(context)
    yield from main_results.headline_columns(context)
    yield from row_overview.blocks(context)
    headline = main_results.headline(context)
    if headline.rows:
        yield headline
    if "batch" in context.record:
        yield _batch(context, context.record["batch"])
    if len(context.cases) > 1:
        yield cases(context)
    has_parts = any(row.is_part for row in context.cases.rows())  # whose table names what governs
    if context.record["checks"] and not (context.is_summary and has_parts):
        yield checks(context)
    sizes = main_results.sizes(context)
    if sizes.rows:
        yield sizes
    if len(first) < len(warnings) and not context.is_summary:
        yield from listed(context.say("all_warnings"), warnings)
    if not (context.is_summary and context.cases.rows()):  # for which two pages have no room
        missing = _cut_short(context, list(reservations.not_assessed(context)))
        yield from listed(context.say("inputs_missing"), missing)


def _reservations(context: ReportContext, warnings: list[Inlines]) -> Iterator[Block]:
    """Yield all that could overturn the verdict, in words."""
    unassessed = reservations.failure_modes(context)
    if unassessed:
        yield Paragraph(unassessed, "note")
    kinds = {"warnings": warnings, "unused": list(reservations.unused(context))}
    for key, found in kinds.items():
        title: Inlines = [Span([context.say(key), ". "], "strong")]
        for sentence in _cut_short(context, found):
            yield Paragraph([*title, *sentence], "warning")
            title = []


def _cut_short(context: ReportContext, items: list[Inlines]) -> list[Inlines]:
    more = len(items) - _MAX_SUMMARY_ITEMS
    if context.is_summary and more > 1:
        return [*items[:_MAX_SUMMARY_ITEMS], [context.say("more_in_full", count=more)]]
    return items


def checks(context: ReportContext) -> Table:
    """Return the table of checks, each in the case and at the row where it is worst."""
    printed = context.cases
    rows = []
    for check in context.checks.made_in(printed):
        case = printed.worst_for(check)
        place = case.place_of(check)
        if case.severity(check) < 0 and case.rows:
            continue  # a whole shaft has many, and the sentences on what is left out name them
        link = context.link(f"check-{check}") if case.severity(check) >= 0 else ""
        label = Span(context.checks.label(check), link=link)
        cells: list[Inlines] = [
            [label],
            [printed.tag(case)] if len(printed) > 1 else [],
            as_cell(printed.where(place)),
            as_cell(printed.level_name(place)),
            [Maths(context.typesetter.box(context.checks.printed(case, check), flat=True))],
            *context.checks.sides_with_unit(case, check),
            context.checks.utilisation(case, check),
            [context.checks.outcome(case, check)],
        ]
        governs = case is printed.worst and check == case.data["governing"]
        rows.append(TableRow(cells, strong=governs))
    columns = [
        context.column("check", 40),
        context.column("case", 10 if printed.are_numbered else 15),
        context.column("worst_row", 24),
        Column([printed.level_heading], share=12),
        context.column("condition", 17),
        context.column("value", 15, numeric=True),
        context.column("limit", 14, numeric=True),
        context.column("utilisation", 12, numeric=True),
        context.column("result", 17),
    ]
    return context.numbering.table(context.say(printed.caption_key("checks")), columns, rows)


def cases(context: ReportContext, chosen: Sequence[PrintedCase] = ()) -> Table:
    """Return a line for each of the chosen cases, or else the printed ones, with what governs."""
    printed = context.cases
    rows = []
    for case in chosen or printed:
        check = case.data["governing"]
        place = case.place_of(check) if check else case
        cells: list[Inlines] = [
            [printed.tag(case)] if printed.are_numbered else [],
            [case.name],
            context.checks.label(check) if check else [],
            as_cell(printed.where(place)),
            context.checks.utilisation(case, check) if check else [],
            [context.checks.verdict(case)],
        ]
        rows.append(TableRow(cells, strong=bool(check) and case.ref == printed.worst.ref))
    columns = [
        context.column("number", 5, numeric=True),
        context.column("case", 34),
        context.column("governing_check", 44),
        context.column("worst_row", 20),
        context.column("utilisation", 12, numeric=True),
        context.column("verdict", 16),
    ]
    return context.numbering.table(context.say("cases"), columns, rows)


def every_case(context: ReportContext) -> Iterator[Block]:
    """Yield the section that lists a batch's cases, or says where to find too many to list."""
    if "batch" not in context.record:
        return
    yield context.numbering.heading(context.say("every_case"))
    recorded = context.record["cases"]
    if len(recorded) < context.record["batch"]["count"]:
        yield Paragraph([context.say("too_many_cases")])
        return
    every = [
        PrintedCase(context.record, case, f"/cases/{index}") for index, case in enumerate(recorded)
    ]
    yield cases(context, every)


def _batch(context: ReportContext, batch: Batch) -> Table:
    rows = []
    for check, summary in batch["checks"].items():
        ref, highest = f"/batch/checks/{check}", summary.get("utilisation_shown")
        cells: list[Inlines] = [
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
