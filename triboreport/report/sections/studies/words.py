"""Words and cells that several studies print."""

from collections.abc import Iterable

from triboreport.record.studies import CheckSummary, Printed
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Number, Paragraph, Status
from triboreport.report.inlines import DASH, joined, with_unit


def in_case(context: ReportContext, name: str) -> list[Inline]:
    """A sentence that names the case which a study is of, where there are several."""
    is_one = len(context.cases) == 1 and "batch" not in context.record
    return [] if is_one else [" ", context.say("studies.of_case", name=name)]


def named(context: ReportContext, names: Iterable[str]) -> list[Inline]:
    return joined(
        [*context.quantities.label_in_sentence(name), " ", context.quantities.symbol(name)]
        for name in names
    )


def amount(context: ReportContext, name: str, number: Printed, ref: str) -> list[Inline]:
    return with_unit([Number(number["shown"], f"{ref}/shown")], context.quantities.unit(name))


def held(context: ReportContext, names: list[str]) -> list[Inline]:
    return [" ", *context.phrase("studies.held", names=named(context, names))] if names else []


def utilisation(judged: CheckSummary, ref: str) -> Inline:
    shown = judged.get("utilisation_shown")
    return Number(shown, f"{ref}/utilisation_shown") if shown else DASH


def dash_note(context: ReportContext, rows: Iterable[CheckSummary]) -> list[Paragraph]:
    has_dash = any(each["utilisation"] is None for each in rows)
    return [Paragraph([context.say("studies.dash_means")], "source")] if has_dash else []


def outcome(context: ReportContext, judged: CheckSummary, ref: str) -> Status:
    if judged["holds"]:
        return Status(context.say("check_pass"), "pass", f"{ref}/holds")
    return Status(context.say("check_fail"), "fail", f"{ref}/holds")
