"""The sentences that open the summary and end the terminal's output: the verdict and why."""

from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Number, Status
from triboreport.report.entries import PrintedCase


def sentences(context: ReportContext) -> list[Inline]:
    """Return the verdict, the count of a batch's failures, and the governing check."""
    state = context.record["verdict"]
    content: list[Inline] = [Status(context.say(f"verdict_{state}"), state, "/verdict")]
    batch = context.record.get("batch")
    if batch:
        count = [Number(str(batch["count"]), "/batch/count")]
        failed = [Number(str(batch["failed"]), "/batch/failed")]
        worst = [context.cases.worst.name]
        content += [" ", *context.phrase("batch", count=count, failed=failed, name=worst)]
    return [*content, *_governing(context)]


def _governing(context: ReportContext) -> list[Inline]:
    case = context.cases.worst
    check = case.data["governing"]
    if check is None:
        return []
    named = check_and_place(context, case, check)
    if case.data["checks"][check]["utilisation"] is None:
        reasons = context.checks.absence_reasons(case, check)
        return [" ", *context.phrase("governs", check=named), " ", *reasons]
    utilisation = context.checks.utilisation(case, check)
    return [" ", *context.phrase("governs_with", check=named, utilisation=utilisation)]


def check_and_place(context: ReportContext, case: PrintedCase, check: str) -> list[Inline]:
    """Return the check's label in quotes, with its worst row and its case where there are any."""
    named = context.phrase("quoted", text=context.checks.label(check))
    place = case.place_of(check)
    if row := context.cases.where(place):
        named = context.phrase("at_row", text=named, name=[row])
    if level := context.cases.level_name(place):
        named = context.phrase("at_level", text=named, name=[level])
    if len(context.cases) > 1:
        named = context.phrase("in_case", text=named, name=[case.name])
    return named
