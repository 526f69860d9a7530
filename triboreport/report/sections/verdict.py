"""The sentences that open the summary and end the terminal's output: the verdict and why."""

from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Number, Status


def sentences(context: ReportContext) -> list[Inline]:
    """Returns the verdict, the count of a batch's failures, and the governing check."""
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
    named = context.phrase("quoted", text=context.checks.label(check))
    if len(context.cases) > 1:
        named = context.phrase("in_case", text=named, name=[case.name])
    if case.data["checks"][check]["utilisation"] is None:
        reasons = context.checks.absence_reasons(case, check)
        return [" ", *context.phrase("governs", check=named), " ", *reasons]
    utilisation = context.checks.utilisation(case, check)
    return [" ", *context.phrase("governs_with", check=named, utilisation=utilisation)]
