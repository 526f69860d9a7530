"""The checks over a range of one input, or of two."""

from collections.abc import Iterator

from triboreport.record.studies import Sweep
from triboreport.report.context import ReportContext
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
from triboreport.report.inlines import joined
from triboreport.report.sections.studies import words

_REF = "/studies/sweep"
_MAX_ACROSS = 11


def _names(context: ReportContext) -> Inlines:
    axes = context.record["studies"]["sweep"]["axes"]
    return joined(
        (words.named(context, [axis["quantity"]]) for axis in axes), context.say("studies.and")
    )


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    sweep = context.record["studies"]["sweep"]
    holding = [Number(str(sweep["holding"]), f"{_REF}/holding")]
    count = [Number(str(sweep["count"]), f"{_REF}/count")]
    told = context.phrase("studies.swept", names=_names(context), holding=holding, count=count)
    yield [*told, *words.in_case(context, sweep["case"])]


def blocks(context: ReportContext) -> Iterator[Block]:
    sweep = context.record["studies"]["sweep"]
    for finding in summary_sentences(context):
        yield Paragraph(
            [*finding, " ", context.say("studies.sweep_lead"), *words.held(context, sweep["held"])]
        )
    symbols = joined(
        ([context.quantities.symbol(a["quantity"])] for a in sweep["axes"]),
        context.say("studies.and"),
    )
    key = "studies.region_figure" if "region" in sweep else "studies.sweep_figure"
    yield context.numbering.picture(
        context.phrase(key, names=symbols), drawings.sweep(sweep, context.language)
    )
    yield from _matrices(context, sweep) if "region" in sweep else [_list(context, sweep)]
    yield from words.dash_note(context, (point for row in sweep["points"] for point in row))


def _value(sweep: Sweep, axis: int, at: int) -> Number:
    return Number(
        sweep["axes"][axis]["values"][at]["shown"], f"{_REF}/axes/{axis}/values/{at}/shown"
    )


def _list(context: ReportContext, sweep: Sweep) -> Table:
    name = sweep["axes"][0]["quantity"]
    rows = []
    for at, (point,) in enumerate(sweep["points"]):
        ref = f"{_REF}/points/{at}/0"
        cells: list[Inlines] = [
            [_value(sweep, 0, at)],
            context.checks.label(point["governing"]),
            [words.utilisation(point, ref)],
            [words.outcome(context, point, ref)],
        ]
        rows.append(TableRow(cells))
    columns = [
        Column(context.quantities.symbol_and_unit(name), "left", 16),
        context.column("studies.governing", 54),
        context.column("utilisation", 14, numeric=True),
        context.column("result", 16),
    ]
    return context.numbering.table(
        context.phrase("studies.sweep_table", name=[context.quantities.symbol(name)]), columns, rows
    )


def _matrices(context: ReportContext, sweep: Sweep) -> Iterator[Table]:
    down, across = (axis["quantity"] for axis in sweep["axes"])
    values = sweep["axes"][1]["values"]
    longest = max(len(each["shown"]) for each in values)
    most = _MAX_ACROSS if longest <= 6 else _MAX_ACROSS * 6 // longest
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
        caption = context.phrase(
            "studies.matrix",
            down=context.quantities.symbol_and_unit(down),
            across=context.quantities.symbol_and_unit(across),
        )
        yield context.numbering.table(
            caption, [Column(context.quantities.symbol_and_unit(down), "left", 1.4), *columns], rows
        )
