"""Words and cells that several studies print."""

from collections.abc import Iterable

from triboreport.record.studies import Judged, Printed
from triboreport.report.context import DASH, ReportContext, joined
from triboreport.report.document import Inline, Number, Paragraph, Status


def in_case(context: ReportContext, name: str) -> list[Inline]:
    """A sentence that names the case which a study is of, where there are several."""
    is_one = len(context.cases) == 1 and "batch" not in context.record
    return [] if is_one else [" ", context.say("studies.of_case", name=name)]


def named(context: ReportContext, names: Iterable[str]) -> list[Inline]:
    return joined([*context.label_within(name), " ", context.symbol(name)] for name in names)


def amount(context: ReportContext, name: str, number: Printed, ref: str) -> list[Inline]:
    return context.with_unit([Number(number["shown"], f"{ref}/shown")], context.unit(name))


def held(context: ReportContext, names: list[str]) -> list[Inline]:
    return [" ", *context.phrase("studies.held", names=named(context, names))] if names else []


def utilisation(judged: Judged, ref: str) -> Inline:
    shown = judged.get("utilisation_shown")
    return Number(shown, f"{ref}/utilisation_shown") if shown else DASH


def dash_note(context: ReportContext, rows: Iterable[Judged]) -> list[Paragraph]:
    has_dash = any(each["utilisation"] is None for each in rows)
    return [Paragraph([context.say("studies.dash_means")], "source")] if has_dash else []


def outcome(context: ReportContext, judged: Judged, ref: str) -> Status:
    if judged["holds"]:
        return Status(context.say("check_pass"), "pass", f"{ref}/holds")
    return Status(context.say("check_fail"), "fail", f"{ref}/holds")
