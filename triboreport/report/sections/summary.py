"""The first page: the verdict, what governs, the main results, and what to be wary of.

`compose.py` and the web page use the summary; the terminal prints its tables of cases and checks.
"""

from collections.abc import Iterator, Sequence

from triboreport.record.types import Batch
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inlines,
    Items,
    Maths,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, joined
from triboreport.report.sections import (
    main_results,
    reservations,
    row_overview,
    studies,
    task,
    verdict,
)

_MAX_SUMMARY_ITEMS = 8


def section(context: ReportContext) -> Iterator[Block]:
    """Yields the heading and all that the summary holds."""
    yield context.numbering.heading(context.say("summary"))
    yield Paragraph(verdict.sentences(context), "verdict")
    warnings = list(reservations.warnings(context))
    unassessed = reservations.failure_modes(context)
    if warnings and context.cases.rows():  # which may fill the first page
        count = Span([context.say("warnings_follow", count=len(warnings))], "strong")
        unassessed = joined(filter(None, [unassessed, [count]]), " ")
    if unassessed:
        yield Paragraph(unassessed, "note")
    for sentence in studies.summary_sentences(context):
        yield Paragraph(sentence)
    yield from task.sketches(context, to_scale=True)
    yield from row_overview.blocks(context)
    headline = main_results.headline(context)
    if headline.rows:
        yield headline
    if "batch" in context.record:
        yield _batch(context, context.record["batch"])
    if len(context.cases) > 1:
        yield cases(context)
    if context.record["checks"]:
        yield checks(context)
    sizes = main_results.sizes(context)
    if sizes.rows:
        yield sizes
    yield from _listed(context, "warnings", warnings)
    if not (context.is_summary and context.cases.rows()):  # for which two pages have no room
        yield from _listed(context, "inputs_missing", list(reservations.not_assessed(context)))


def _listed(context: ReportContext, key: str, items: list[Inlines]) -> Iterator[Block]:
    more = len(items) - _MAX_SUMMARY_ITEMS
    if context.is_summary and more > 0:
        items[_MAX_SUMMARY_ITEMS:] = [[context.say("more_in_full", count=more)]]
    if items:
        yield Paragraph([Span([context.say(key)], "strong")], "lead")
        yield Items(items)


def checks(context: ReportContext) -> Table:
    """Returns the table of checks, each in the case and at the row where it is worst."""
    printed = context.cases
    rows = []
    for check in context.record["checks"]:
        case = printed.worst_for(check)
        place = case.place_of(check)
        label = Span(context.checks.label(check), link=context.link(f"check-{check}"))
        cells: list[Inlines] = [
            [label],
            [printed.tag(case)] if len(printed) > 1 else [],
            [printed.row_name(place.table, place.index)] if place.parent else [],
            [Maths(context.typesetter.box(context.checks.comparison(check), flat=True))],
            *context.checks.sides_with_unit(case, check),
            context.checks.utilisation(case, check),
            [context.checks.outcome(case, check)],
        ]
        governs = case is printed.worst and check == case.data["governing"]
        rows.append(TableRow(cells, strong=governs))
    columns = [
        context.column("check", 42),
        context.column("case", 10 if printed.are_numbered else 15),
        context.column("worst_row", 18),
        context.column("condition", 14),
        context.column("value", 15, numeric=True),
        context.column("limit", 14, numeric=True),
        context.column("utilisation", 12, numeric=True),
        context.column("result", 17),
    ]
    return context.numbering.table(context.say(printed.caption_key("checks")), columns, rows)


def cases(context: ReportContext, listed: Sequence[PrintedCase] = ()) -> Table:
    """Returns a line for each of the listed cases, or else the printed ones, with what governs."""
    printed = context.cases
    rows = []
    for case in listed or printed:
        check = case.data["governing"]
        place = case.place_of(check) if check else case
        cells: list[Inlines] = [
            [printed.tag(case)] if printed.are_numbered else [],
            [case.name],
            context.checks.label(check) if check else [],
            [printed.row_name(place.table, place.index)] if place.parent else [],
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
    """Yields the section that lists a batch's cases, or says where to find too many to list."""
    if "batch" not in context.record:
        return
    yield context.numbering.heading(context.say("every_case"))
    recorded = context.record["cases"]
    if len(recorded) < context.record["batch"]["count"]:
        yield Paragraph([context.say("too_many_cases")])
        return
    listed = [PrintedCase(case, f"/cases/{index}") for index, case in enumerate(recorded)]
    yield cases(context, listed)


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
