"""Phrases and cells that the sections of several studies print."""

from collections.abc import Iterable

from triboreport.record.studies import CheckSummary, Printed
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Number, Paragraph, Status
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, joined, with_unit


def has_several_cases(context: ReportContext) -> bool:
    """Return whether the calculation has more than one case, printed or not."""
    return len(context.cases) > 1 or "batch" in context.record


def requested_case(context: ReportContext) -> str | None:
    """Return what was typed after `--case`, if anything."""
    return context.record["options"].get("studies", {}).get("case")


def case_sentence(context: ReportContext, name: str) -> list[Inline]:
    """Return a sentence that names the case which a study is of; nothing for the only case."""
    if not has_several_cases(context):
        return []
    key = "studies.of_requested_case" if requested_case(context) else "studies.of_case"
    return [" ", context.say(key, name=name)]


def label_and_symbol(context: ReportContext, name: str) -> list[Inline]:
    """Return both, for the start of a sentence or of a cell."""
    return [*context.quantities.label(name), " ", context.quantities.symbol(name)]


def in_sentence(context: ReportContext, names: Iterable[str]) -> list[Inline]:
    """Return the label and symbol of each quantity, for the middle of a sentence."""
    quantities = context.quantities
    return joined([*quantities.label_in_sentence(n), " ", quantities.symbol(n)] for n in names)


def amount(context: ReportContext, name: str, number: Printed, ref: str) -> list[Inline]:
    """Return a study's number with the unit of the quantity `name`."""
    return with_unit([Number(number["shown"], f"{ref}/shown")], context.quantities.unit(name))


def amount_in_case(context: ReportContext, case: PrintedCase, name: str) -> list[Inline]:
    """Return the input's value in the case, with its unit; nothing if the case does not use it."""
    column, _, number = name.removesuffix("]").partition("[")
    entries = case.entries(column)
    if number:  # one cell
        entries = entries[int(number) - 1 : int(number)]
    return context.quantities.amount(entries[0]) if len(entries) == 1 else []


def fixed_dependants_sentence(context: ReportContext, names: list[str]) -> list[Inline]:
    """Return a sentence on the given quantities that do not follow a change; nothing for none."""
    if not names:
        return []
    return [" ", *context.phrase("studies.held", names=in_sentence(context, names))]


def utilisation(summary: CheckSummary, ref: str) -> Inline:
    """Return the highest utilisation, or a dash where it is infinite."""
    shown = summary.get("utilisation_shown")
    return Number(shown, f"{ref}/utilisation_shown") if shown else DASH


def dash_note(context: ReportContext, rows: Iterable[CheckSummary]) -> list[Paragraph]:
    """Return the note that explains a dash, if one of these rows has one."""
    if any(each["utilisation"] is None for each in rows):
        return [Paragraph([context.say("studies.dash_means")], "source")]
    return []


def outcome(context: ReportContext, summary: CheckSummary, ref: str) -> Status:
    """Return the word for whether all checks hold."""
    if summary["holds"]:
        return Status(context.say("check_pass"), "pass", f"{ref}/holds")
    return Status(context.say("check_fail"), "fail", f"{ref}/holds")
