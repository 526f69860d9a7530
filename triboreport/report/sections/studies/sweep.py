"""The checks over a range of one input, or of two."""

from collections.abc import Iterator

from triboreport.record.studies import Sweep
from triboreport.report.document import (
    Block,
    Column,
    Inlines,
    Number,
    Paragraph,
    Span,
    Table,
    TableRow,
)
from triboreport.report.drawing import studies as drawings
from triboreport.report.pen import Pen, joined
from triboreport.report.sections.studies import words

_REF = "/studies/sweep"
_MOST_ACROSS = 11


def _names(pen: Pen) -> Inlines:
    axes = pen.record["studies"]["sweep"]["axes"]
    return joined((words.named(pen, [axis["quantity"]]) for axis in axes), pen.say("studies.and"))


def findings(pen: Pen) -> Iterator[Inlines]:
    sweep = pen.record["studies"]["sweep"]
    holding = [Number(str(sweep["holding"]), f"{_REF}/holding")]
    count = [Number(str(sweep["count"]), f"{_REF}/count")]
    told = pen.phrase("studies.swept", names=_names(pen), holding=holding, count=count)
    yield [*told, *words.in_case(pen, sweep["case"])]


def part(pen: Pen) -> Iterator[Block]:
    sweep = pen.record["studies"]["sweep"]
    for finding in findings(pen):
        yield Paragraph(
            [*finding, " ", pen.say("studies.sweep_lead"), *words.held(pen, sweep["held"])]
        )
    symbols = joined(([pen.symbol(a["quantity"])] for a in sweep["axes"]), pen.say("studies.and"))
    key = "studies.region_figure" if "region" in sweep else "studies.sweep_figure"
    yield pen.picture(pen.phrase(key, names=symbols), drawings.sweep(sweep, pen.language))
    yield from _matrices(pen, sweep) if "region" in sweep else [_list(pen, sweep)]
    yield from words.dash_note(pen, (point for row in sweep["points"] for point in row))


def _value(sweep: Sweep, axis: int, at: int) -> Number:
    return Number(
        sweep["axes"][axis]["values"][at]["shown"], f"{_REF}/axes/{axis}/values/{at}/shown"
    )


def _list(pen: Pen, sweep: Sweep) -> Table:
    name = sweep["axes"][0]["quantity"]
    rows = []
    for at, (point,) in enumerate(sweep["points"]):
        ref = f"{_REF}/points/{at}/0"
        cells: list[Inlines] = [
            [_value(sweep, 0, at)],
            pen.check_label(point["governing"]),
            [words.utilisation(point, ref)],
            [words.outcome(pen, point, ref)],
        ]
        rows.append(TableRow(cells))
    columns = [
        Column(pen.titled(name), "left", 16),
        pen.column("studies.governing", 54),
        pen.column("utilisation", 14, numeric=True),
        pen.column("result", 16),
    ]
    return pen.table(pen.phrase("studies.sweep_table", name=[pen.symbol(name)]), columns, rows)


def _matrices(pen: Pen, sweep: Sweep) -> Iterator[Table]:
    down, across = (axis["quantity"] for axis in sweep["axes"])
    values = sweep["axes"][1]["values"]
    longest = max(len(each["shown"]) for each in values)
    most = _MOST_ACROSS if longest <= 6 else _MOST_ACROSS * 6 // longest
    width = -(-len(values) // -(-len(values) // most))  # in tables of even width
    for start in range(0, len(values), width):
        shown = range(start, min(start + width, len(values)))
        rows = []
        for row, points in enumerate(sweep["points"]):
            cells: list[Inlines] = [[_value(sweep, 0, row)]]
            for at in shown:
                number = words.utilisation(points[at], f"{_REF}/points/{row}/{at}")
                cells.append([Span([number], "strong") if points[at]["holds"] else number])
            rows.append(TableRow(cells))
        columns = [Column([_value(sweep, 1, at)], "right") for at in shown]
        caption = pen.phrase("studies.matrix", down=pen.titled(down), across=pen.titled(across))
        yield pen.table(caption, [Column(pen.titled(down), "left", 1.4), *columns], rows)
