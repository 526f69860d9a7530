"""The tables that set the cases side by side, at the end of the comparison."""

from collections.abc import Iterator, Sequence

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Column, Inlines, Paragraph, Table, TableRow
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH
from triboreport.report.sections import input_data

_CASES_ACROSS = 4


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield a table for every few cases, and name the governing case."""
    cases = list(context.cases)
    differing = _differing(context)
    for start in range(0, len(cases), _CASES_ACROSS):
        yield _table(context, cases[start : start + _CASES_ACROSS], differing)
    if context.cases.worst.data["governing"]:
        yield Paragraph([context.say("case_governs", name=context.cases.worst.name)])


def _differing(context: ReportContext) -> dict[str, list[str]]:
    """Return the inputs and results that differ between cases, by the key of their heading."""
    results = set()
    for method in context.record["methods"].values():
        results.update(method["results"])
    found: dict[str, list[str]] = {"inputs_that_differ": [], "results_that_differ": []}
    for name in context.record["quantities"]:
        values = set()
        for case in context.cases:
            entry = case.find(name)
            values.add(entry.value["value"] if entry else ())
        if len(values) > 1 and input_data.is_input(context, name):
            found["inputs_that_differ"].append(name)
        elif len(values) > 1 and name in results:
            found["results_that_differ"].append(name)
    return found


def _table(
    context: ReportContext, cases: Sequence[PrintedCase], differing: dict[str, list[str]]
) -> Table:
    quantities, checks = context.quantities, context.checks
    rows = []
    for key, names in differing.items():
        if names:
            rows.append(TableRow([[context.say(key)]]))
        for name in names:
            cells: list[Inlines] = [quantities.label(name), quantities.symbol_and_unit(name)]
            for case in cases:
                entry = case.find(name)
                number = quantities.number(entry) if entry else [DASH]
                cells.append(quantities.by_complement(case, name) or number)
            rows.append(TableRow(cells))
    if context.record["checks"]:
        rows.append(TableRow([[context.say("utilisation")]]))
    for check in checks.made_in(cases):
        cells = [checks.label(check), []]
        for case in cases:
            cells.append([*checks.utilisation(case, check), "\n", checks.outcome(case, check)])
        rows.append(TableRow(cells))
    verdicts = [[checks.verdict(case)] for case in cases]
    rows.append(TableRow([[context.say("verdict")], [], *verdicts], strong=True))
    columns = [context.column("quantity", 34), context.column("symbol", 14)]
    columns += [Column([context.cases.heading(case)], "right", 16) for case in cases]
    key = "cases_side_by_side" if cases[0] is context.cases[0] else "cases_continued"
    return context.numbering.table(context.say(key), columns, rows)
