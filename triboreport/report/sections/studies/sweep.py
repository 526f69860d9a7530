"""Prints the checks over a range of one input, or of two."""

import math
from collections.abc import Iterator
from itertools import chain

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
from triboreport.report.sections.studies import shared

_REF = "/studies/sweep"
_MAX_COLUMNS = 11
_DIGITS_PER_COLUMN = 6


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Yield at how many points all checks hold."""
    sweep = context.record["studies"]["sweep"]
    names = [shared.in_sentence(context, [axis["quantity"]]) for axis in sweep["axes"]]
    sentence = context.phrase(
        "studies.swept",
        names=joined(names, context.say("studies.and")),
        holding=[Number(str(sweep["holding"]), f"{_REF}/holding")],
        count=[Number(str(sweep["count"]), f"{_REF}/count")],
    )
    yield [*sentence, *shared.case_sentence(context, sweep["case"])]


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield the section: a plot, and a table of the points."""
    sweep = context.record["studies"]["sweep"]
    (summary,) = summary_sentences(context)
    fixed = shared.fixed_dependants_sentence(context, sweep["held"])
    yield Paragraph([*summary, " ", context.say("studies.sweep_lead"), *fixed])
    symbols = [[context.quantities.symbol(axis["quantity"])] for axis in sweep["axes"]]
    key = "studies.region_figure" if "region" in sweep else "studies.sweep_figure"
    caption = context.phrase(key, names=joined(symbols, context.say("studies.and")))
    yield context.numbering.picture(caption, drawings.sweep(sweep, context.language))
    if "region" in sweep:
        yield from _tables_of_two_inputs(context, sweep)
    else:
        yield _table_of_one_input(context, sweep)
    points = list(chain(*sweep["points"]))
    yield from shared.dash_note(context, (each for each in points if not each.get("refused")))
    if any(each.get("refused") for each in points):
        yield Paragraph([context.say("studies.refused_means")], "source")


def _axis_value(sweep: Sweep, axis: int, index: int) -> Number:
    shown = sweep["axes"][axis]["values"][index]["shown"]
    return Number(shown, f"{_REF}/axes/{axis}/values/{index}/shown")


def _table_of_one_input(context: ReportContext, sweep: Sweep) -> Table:
    name = sweep["axes"][0]["quantity"]
    rows = []
    for index, (point,) in enumerate(sweep["points"]):
        ref = f"{_REF}/points/{index}/0"
        governing = context.checks.label(point["governing"])
        if point.get("refused"):
            governing = [context.say("studies.refused")]
        cells: list[Inlines] = [
            [_axis_value(sweep, 0, index)],
            governing,
            [shared.utilisation(point, ref)],
            [shared.outcome(context, point, ref)],
        ]
        rows.append(TableRow(cells))
    columns = [
        Column(context.quantities.symbol_and_unit(name), "left", 16),
        context.column("studies.governing", 54),
        context.column("utilisation", 14, numeric=True),
        context.column("result", 16),
    ]
    caption = context.phrase("studies.sweep_table", name=[context.quantities.symbol(name)])
    return context.numbering.table(caption, columns, rows)


def _tables_of_two_inputs(context: ReportContext, sweep: Sweep) -> Iterator[Table]:
    # A matrix that is too wide for the page is divided into tables of even width.
    down, across = (context.quantities.symbol_and_unit(axis["quantity"]) for axis in sweep["axes"])
    values = sweep["axes"][1]["values"]
    digits = max(_DIGITS_PER_COLUMN, *(len(each["shown"]) for each in values))
    table_count = math.ceil(len(values) / (_MAX_COLUMNS * _DIGITS_PER_COLUMN // digits))
    width = math.ceil(len(values) / table_count)
    for start in range(0, len(values), width):
        indexes = range(start, min(start + width, len(values)))
        rows = []
        for row, points in enumerate(sweep["points"]):
            cells: list[Inlines] = [[_axis_value(sweep, 0, row)]]
            for index in indexes:
                number = shared.utilisation(points[index], f"{_REF}/points/{row}/{index}")
                cells.append([Span([number], "strong") if points[index]["holds"] else number])
            rows.append(TableRow(cells))
        columns = [Column([_axis_value(sweep, 1, index)], "right") for index in indexes]
        caption = context.phrase("studies.matrix", down=down, across=across)
        yield context.numbering.table(caption, [Column(down, "left", 1.4), *columns], rows)
