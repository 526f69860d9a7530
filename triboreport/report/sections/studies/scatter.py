"""The inputs that scatter, and the probability that each check fails."""

from collections.abc import Iterator

from triboreport.record.studies import FailureProbability
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH, joined

_REF = "/studies/scatter"


def _found(case: PrintedCase, check: str) -> FailureProbability | None:
    return case.data["checks"][check].get("failure_probability")


def _numbers(case: PrintedCase, check: str) -> dict[str, list[Inline]]:
    found, ref = _found(case, check), f"{case.ref}/checks/{check}/failure_probability"
    assert found
    return {
        "value": [Number(found["shown"], f"{ref}/shown")],
        "low": [Number(found["low_shown"], f"{ref}/low_shown")],
        "high": [Number(found["high_shown"], f"{ref}/high_shown")],
        "samples": [Number(str(found["samples"]), f"{ref}/samples")],
    }


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Each check that the scatter bears on, in the case where it is likeliest to fail."""
    told = []
    for check in context.record["checks"]:
        sampled = [
            (f["value"], case)
            for case in context.cases
            if (f := _found(case, check)) and f["samples"]
        ]
        if sampled:
            value, case = max(sampled, key=lambda each: each[0])
            named = context.phrase("quoted", text=context.checks.label(check))
            if len(context.cases) > 1 or "batch" in context.record:
                named = context.phrase("in_case", text=named, name=[case.name])
            key = "studies.probability_of" if value else "studies.probability_below"
            told.append(context.phrase(key, check=named, **_numbers(case, check)))
    if told:
        yield context.phrase("studies.probabilities", each=joined(told, "; "))


def blocks(context: ReportContext) -> Iterator[Block]:
    inputs = _inputs(context)
    if inputs is None:
        yield Paragraph([context.say("studies.scatter_unused")])
        return
    yield Paragraph([context.say("studies.scatter_lead")], "lead")
    yield inputs
    draws = [Number(str(context.record["studies"]["scatter"]["draws"]), f"{_REF}/draws")]
    yield Paragraph(context.phrase("studies.outside_means", draws=draws), "source")
    yield _probabilities(context)
    yield Paragraph([context.say("studies.scatter_method")], "source")


def _heading(context: ReportContext, case: PrintedCase) -> list[TableRow]:
    return (
        [TableRow([[context.cases.heading(case)]])]
        if len(context.cases) > 1 or "batch" in context.record
        else []
    )


def _inputs(context: ReportContext) -> Table | None:
    cases = context.record["studies"]["scatter"]["cases"]
    rows = []
    for case in context.cases:
        at = case.index
        rows += _heading(context, case) if cases[at] else []
        for name, each in cases[at].items():
            ref = f"{_REF}/cases/{at}/{name}"
            cells: list[Inlines] = [
                [*context.quantities.label(name), " ", context.quantities.symbol(name)],
                context.quantities.amount(case.entry(name))
                if name in case.data["values"]
                else [DASH],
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
    return (
        context.numbering.table(context.say("studies.scatter_inputs"), columns, rows)
        if rows
        else None
    )


def _probabilities(context: ReportContext) -> Table:
    rows = []
    for case in context.cases:
        rows += _heading(context, case)
        for check in context.record["checks"]:
            if found := _found(case, check):
                numbers = _numbers(case, check)
                bounds = [*numbers["low"], " … ", *numbers["high"]]
                rest: list[Inlines] = [bounds, numbers["samples"]]
                if not found["samples"]:
                    rest = [[context.say("studies.untouched")], [DASH]]
                rows.append(TableRow([context.checks.label(check), numbers["value"], *rest]))
    columns = [
        context.column("check", 40),
        context.column("studies.probability", 17, numeric=True),
        context.column("studies.bounds", 29, numeric=True),
        context.column("studies.samples", 14, numeric=True),
    ]
    return context.numbering.table(context.say("studies.scatter_table"), columns, rows)
