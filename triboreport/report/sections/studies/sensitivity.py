"""Which inputs matter most to the governing check."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Number, Paragraph, TableRow
from triboreport.report.drawing import studies as drawings
from triboreport.report.sections.studies import words


def blocks(context: ReportContext) -> Iterator[Block]:
    found = context.record["studies"]["sensitivity"]
    lead = context.phrase("studies.sensitivity_lead", check=context.checks.label(found["check"]))
    yield Paragraph([*lead, *words.in_case(context, found["case"])], "lead")
    rows = [
        TableRow(
            [
                context.quantities.label(each["quantity"]),
                [context.quantities.symbol(each["quantity"])],
                [Number(each["shown"], f"/studies/sensitivity/inputs/{at}/shown")],
            ]
        )
        for at, each in enumerate(found["inputs"])
    ]
    columns = [
        context.column("quantity", 64),
        context.column("symbol", 14),
        context.column("studies.elasticity", 22, numeric=True),
    ]
    yield context.numbering.table(context.say("studies.sensitivity_table"), columns, rows)
    quantities = context.record["quantities"]
    bars = [(quantities[each["quantity"]]["symbol"], each["value"]) for each in found["inputs"]]
    yield context.numbering.picture(
        context.say("studies.sensitivity_figure"), drawings.bars(bars, context.language)
    )
