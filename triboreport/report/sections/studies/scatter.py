"""The inputs that scatter, and the probability that each check fails."""

from collections.abc import Iterator

from triboreport.record.studies import FailureProbability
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
from triboreport.report.pen import DASH, Pen, joined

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


def findings(pen: Pen) -> Iterator[Inlines]:
    """Each check that the scatter bears on, in the case where it is likeliest to fail."""
    told = []
    for check in pen.record["checks"]:
        sampled = [
            (f["value"], case) for case in pen.cases if (f := _found(case, check)) and f["samples"]
        ]
        if sampled:
            value, case = max(sampled, key=lambda each: each[0])
            named = pen.phrase("quoted", text=pen.check_label(check))
            if len(pen.cases) > 1 or "batch" in pen.record:
                named = pen.phrase("in_case", text=named, name=[case.name])
            key = "studies.probability_of" if value else "studies.probability_below"
            told.append(pen.phrase(key, check=named, **_numbers(case, check)))
    if told:
        yield pen.phrase("studies.probabilities", each=joined(told, "; "))


def part(pen: Pen) -> Iterator[Block]:
    inputs = _inputs(pen)
    if inputs is None:
        yield Paragraph([pen.say("studies.scatter_unused")])
        return
    yield Paragraph([pen.say("studies.scatter_lead")], "lead")
    yield inputs
    draws = [Number(str(pen.record["studies"]["scatter"]["draws"]), f"{_REF}/draws")]
    yield Paragraph(pen.phrase("studies.outside_means", draws=draws), "source")
    yield _probabilities(pen)
    yield Paragraph([pen.say("studies.scatter_method")], "source")


def _heading(pen: Pen, case: PrintedCase) -> list[TableRow]:
    return (
        [TableRow([[pen.case_heading(case)]])]
        if len(pen.cases) > 1 or "batch" in pen.record
        else []
    )


def _inputs(pen: Pen) -> Table | None:
    cases = pen.record["studies"]["scatter"]["cases"]
    rows = []
    for case in pen.cases:
        at = case.index
        rows += _heading(pen, case) if cases[at] else []
        for name, each in cases[at].items():
            ref = f"{_REF}/cases/{at}/{name}"
            cells: list[Inlines] = [
                [*pen.label(name), " ", pen.symbol(name)],
                pen.amount(case.entry(name)) if name in case.data["values"] else [DASH],
                [pen.say(f"studies.law_{each['law']}")],
                [Number(each["variation"]["shown"], f"{ref}/variation/shown")],
                [Number(str(each["outside"]), f"{ref}/outside")],
                [Span([each["cell"]], "code")] if each["cell"] else [],
            ]
            rows.append(TableRow(cells))
    columns = [
        pen.column("quantity", 32),
        pen.column("studies.mean", 15, numeric=True),
        pen.column("studies.law", 19),
        pen.column("studies.variation", 13, numeric=True),
        pen.column("studies.outside", 13, numeric=True),
        pen.column("studies.cell", 15),
    ]
    return pen.table(pen.say("studies.scatter_inputs"), columns, rows) if rows else None


def _probabilities(pen: Pen) -> Table:
    rows = []
    for case in pen.cases:
        rows += _heading(pen, case)
        for check in pen.record["checks"]:
            if found := _found(case, check):
                numbers = _numbers(case, check)
                bounds = [*numbers["low"], " … ", *numbers["high"]]
                rest: list[Inlines] = [bounds, numbers["samples"]]
                if not found["samples"]:
                    rest = [[pen.say("studies.untouched")], [DASH]]
                rows.append(TableRow([pen.check_label(check), numbers["value"], *rest]))
    columns = [
        pen.column("check", 40),
        pen.column("studies.probability", 17, numeric=True),
        pen.column("studies.bounds", 29, numeric=True),
        pen.column("studies.samples", 14, numeric=True),
    ]
    return pen.table(pen.say("studies.scatter_table"), columns, rows)
