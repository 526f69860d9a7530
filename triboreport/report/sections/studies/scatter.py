"""Prints the inputs that scatter, and the probability that each check fails."""

from collections.abc import Iterator

from triboreport.record.studies import FailureProbability
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inlines, Number, Paragraph, Span, Table, TableRow
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, joined, with_prefix
from triboreport.report.sections.studies import shared

_REF = "/studies/scatter"

_MAX_BOUNDS_LISTED = 4
"""Of checks that never failed; more are summed up in one phrase."""


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Yield each check that the scatter bears on, in the case where it is likeliest to fail."""
    phrases, failing, bounds = [], [], []
    for check in context.record["checks"]:
        sampled = []
        for case in context.cases:
            probability = _probability(case, check)
            if probability and probability["samples"]:
                sampled.append((probability["value"], case))
        if not sampled:
            continue
        value, case = max(sampled, key=lambda each: each[0])
        label = context.phrase("quoted", text=context.checks.label(check))
        if shared.has_several_cases(context):
            label = context.phrase("in_case", text=label, name=[case.name])
        key = "studies.probability_of" if value else "studies.probability_below"
        phrases.append(context.phrase(key, check=label, **_numbers(case, check)))
        probability = _probability(case, check)
        if value:
            failing.append(phrases[-1])
        elif probability:
            bounds.append((probability["high"], _numbers(case, check)["high"]))
    if len(bounds) > _MAX_BOUNDS_LISTED:
        _, high = max(bounds, key=lambda each: each[0])
        rest = context.phrase("studies.probabilities_below", high=high, count=str(len(bounds)))
        phrases = [*failing, rest]
    if phrases:
        yield context.phrase("studies.probabilities", each=joined(phrases, "; "))
    yield from _refusal_sentences(context)


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield the section: a table of the inputs, and one of the probabilities."""
    scatter = context.record["studies"]["scatter"]
    if not any(scatter["cases"][case.index] for case in context.cases):
        yield Paragraph([context.say("studies.scatter_unused")])
        return
    yield Paragraph([context.say("studies.scatter_lead")], "lead")
    yield _inputs_table(context)
    draws = [Number(str(scatter["draws"]), f"{_REF}/draws")]
    yield Paragraph(context.phrase("studies.outside_means", draws=draws), "source")
    yield _probabilities_table(context)
    yield from map(Paragraph, _refusal_sentences(context))
    yield Paragraph([context.say("studies.scatter_method")], "source")


def _refusal_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Refused samples count as failures, so the probabilities may say little of the checks."""
    refused = context.record["studies"]["scatter"].get("refused")
    if not refused:
        return
    case = max(context.cases, key=lambda case: refused["cases"][case.index])
    count = refused["cases"][case.index]
    if count:
        sentence = context.phrase(
            "studies.refused_samples",
            count=[Number(str(count), f"{_REF}/refused/cases/{case.index}")],
            trials=[Number(str(refused["trials"]), f"{_REF}/refused/trials")],
        )
        yield with_prefix(context.cases.names([case]), sentence)


def _probability(case: PrintedCase, check: str) -> FailureProbability | None:
    return case.data["checks"][check].get("failure_probability")


def _numbers(case: PrintedCase, check: str) -> dict[str, Inlines]:
    probability = case.data["checks"][check]["failure_probability"]
    ref = f"{case.ref}/checks/{check}/failure_probability"
    return {
        "value": [Number(probability["shown"], f"{ref}/shown")],
        "low": [Number(probability["low_shown"], f"{ref}/low_shown")],
        "high": [Number(probability["high_shown"], f"{ref}/high_shown")],
        "samples": [Number(str(probability["samples"]), f"{ref}/samples")],
    }


def _inputs_table(context: ReportContext) -> Table:
    rows = []
    for case in context.cases:
        inputs = context.record["studies"]["scatter"]["cases"][case.index]
        if inputs and shared.has_several_cases(context):
            rows.append(TableRow([[context.cases.heading(case)]]))
        for name, each in inputs.items():
            ref = f"{_REF}/cases/{case.index}/{name}"
            cells: list[Inlines] = [
                shared.label_and_symbol(context, name),
                shared.amount_in_case(context, case, name) or [DASH],
                [context.say(f"studies.law_{each['law']}")],
                [Number(each["variation"]["shown"], f"{ref}/variation/shown")],
                [Number(str(each["outside"]), f"{ref}/outside")],
                [Span([each["cell"]], "code")] if each["cell"] else [],
            ]
            rows.append(TableRow(cells))
    columns = [
        context.column("quantity", 32),
        context.column("studies.mean", 15, numeric=True),
        context.column("studies.law", 19),
        context.column("studies.variation", 13, numeric=True),
        context.column("studies.outside", 13, numeric=True),
        context.column("studies.cell", 15),
    ]
    return context.numbering.table(context.say("studies.scatter_inputs"), columns, rows)


def _probabilities_table(context: ReportContext) -> Table:
    rows = []
    for case in context.cases:
        if shared.has_several_cases(context):
            rows.append(TableRow([[context.cases.heading(case)]]))
        for check in context.record["checks"]:
            probability = _probability(case, check)
            if not probability:
                continue
            numbers = _numbers(case, check)
            cells = [context.checks.label(check), numbers["value"]]
            if probability["samples"]:
                cells += [[*numbers["low"], " … ", *numbers["high"]], numbers["samples"]]
            else:
                cells += [[context.say("studies.untouched")], [DASH]]
            rows.append(TableRow(cells))
    columns = [
        context.column("check", 40),
        context.column("studies.probability", 17, numeric=True),
        context.column("studies.bounds", 29, numeric=True),
        context.column("studies.samples", 14, numeric=True),
    ]
    return context.numbering.table(context.say("studies.scatter_table"), columns, rows)
