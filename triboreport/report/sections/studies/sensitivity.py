"""Which inputs matter most to the governing check."""

from collections.abc import Iterator

from triboreport.report.document import Block, Number, Paragraph, TableRow
from triboreport.report.drawing import studies as drawings
from triboreport.report.pen import Pen
from triboreport.report.sections.studies import words


def part(pen: Pen) -> Iterator[Block]:
    found = pen.record["studies"]["sensitivity"]
    lead = pen.phrase("studies.sensitivity_lead", check=pen.check_label(found["check"]))
    yield Paragraph([*lead, *words.in_case(pen, found["case"])], "lead")
    rows = [
        TableRow(
            [
                pen.label(each["quantity"]),
                [pen.symbol(each["quantity"])],
                [Number(each["shown"], f"/studies/sensitivity/inputs/{at}/shown")],
            ]
        )
        for at, each in enumerate(found["inputs"])
    ]
    columns = [
        pen.column("quantity", 64),
        pen.column("symbol", 14),
        pen.column("studies.elasticity", 22, numeric=True),
    ]
    yield pen.table(pen.say("studies.sensitivity_table"), columns, rows)
    quantities = pen.record["quantities"]
    bars = [(quantities[each["quantity"]]["symbol"], each["value"]) for each in found["inputs"]]
    yield pen.picture(pen.say("studies.sensitivity_figure"), drawings.bars(bars, pen.language))
