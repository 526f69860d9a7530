"""Prints which inputs matter most to the governing check."""

from collections.abc import Iterator

from triboreport.record.studies import Influence
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inlines,
    Number,
    Paragraph,
    Table,
    TableRow,
    plain_text,
)
from triboreport.report.drawing import studies as drawings
from triboreport.report.inlines import joined, with_unit
from triboreport.report.sections.studies import shared

_MAX_PRINTED = 10
_MAX_IN_SUMMARY = 3
_MAX_ABRUPT_NAMED = 4


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Yield the strongest inputs, but only where `--case` has asked for them."""
    if not shared.requested_case(context):
        return
    result = context.record["studies"]["sensitivity"]
    strongest: list[Inlines] = []
    for index, influence in enumerate(result["inputs"][:_MAX_IN_SUMMARY]):
        name = shared.in_sentence(context, [influence["quantity"]])
        strongest.append([*name, " (", _elasticity(influence, index), ")"])
    check = context.checks.label(result["check"])
    sentence = context.phrase("studies.most_sensitive", check=check, inputs=joined(strongest))
    yield [*sentence, *shared.case_sentence(context, result["case"])]


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield the section: a table of elasticities and their bar chart."""
    result = context.record["studies"]["sensitivity"]
    lead = context.phrase("studies.sensitivity_lead", check=context.checks.label(result["check"]))
    yield Paragraph([*lead, *shared.case_sentence(context, result["case"])], "lead")
    rows, bars = [], []
    for index, influence in enumerate(result["inputs"][:_MAX_PRINTED]):
        name = influence["quantity"]
        label, symbol = _label(context, name), context.quantities.symbol(name)
        rows.append(TableRow([label, [symbol], [_elasticity(influence, index)]]))
        bars.append((plain_text(label, context.language), influence["value"]))
    columns = [
        context.column("quantity", 64),
        context.column("symbol", 14),
        context.column("studies.elasticity", 22, numeric=True),
    ]
    yield context.numbering.table(context.say("studies.sensitivity_table"), columns, rows)
    if len(result["inputs"]) > _MAX_PRINTED:
        yield Paragraph([context.say("studies.weaker_inputs")], "source")
    if "positions" in result:
        yield _positions(context, result["positions"])
    if len(result.get("abrupt", ())) > _MAX_ABRUPT_NAMED:
        yield Paragraph([context.say("studies.many_abrupt")], "source")
    elif "abrupt" in result:
        symbols = joined([context.quantities.symbol(name)] for name in result["abrupt"])
        yield Paragraph(context.phrase("studies.abrupt", names=symbols), "source")
    caption = context.say("studies.sensitivity_figure")
    yield context.numbering.picture(caption, drawings.bars(bars, context.language))


def _label(context: ReportContext, name: str) -> Inlines:
    """Return an input's label. A cell of a row that has no name is told by its value."""
    quantities = context.quantities
    column, _, number = name.removesuffix("]").partition("[")
    if number.isdecimal() and len(context.cases) == 1:
        row = int(number) - 1
        entry = context.cases.worst.find(column, row)
        table = entry and context.record["quantities"][column]["table"]
        if entry and table and context.cases.row_title(table, row) == number:
            label, value = quantities.label(column), quantities.amount(entry)
            return context.phrase("studies.numbered_cell", label=label, row=[number], value=value)
    return quantities.label(name)


def _positions(context: ReportContext, influences: list[Influence]) -> Table:
    rows = []
    for index, influence in enumerate(influences[:_MAX_PRINTED]):
        name, quantities = influence["quantity"], context.quantities
        number = Number(influence["shown"], f"/studies/sensitivity/positions/{index}/shown")
        change = with_unit([number], f"%/{quantities.unit(name)}")
        rows.append(TableRow([_label(context, name), [quantities.symbol(name)], change]))
    columns = [
        context.column("quantity", 64),
        context.column("symbol", 14),
        context.column("studies.per_unit", 22, numeric=True),
    ]
    return context.numbering.table(context.say("studies.positions_table"), columns, rows)


def _elasticity(influence: Influence, index: int) -> Number:
    return Number(influence["shown"], f"/studies/sensitivity/inputs/{index}/shown")
