"""Prints the ranking of materials, the best first."""

from collections.abc import Iterator

from triboreport.record.studies import RankedMaterial
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inline, Inlines, Paragraph, Span, TableRow
from triboreport.report.inlines import joined
from triboreport.report.sections.studies import shared


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Yield which material ranks first, and which one the calculation uses."""
    ranking = context.record["studies"]["materials"]
    best = ranking["rows"][0]
    sentences: list[Inlines] = []
    if "judged" in best:
        key = "studies.best_material" if best["judged"]["holds"] else "studies.no_material"
        sentences.append([context.say(key, name=best["name"])])
    key = "studies.own_material" if ranking["used"] is None else "studies.used_material"
    sentences.append([context.say(key, name=ranking["used"])])
    if ranking["used"] not in (None, best["name"]):
        sentences.append([context.say("studies.first_before_solving")])
    yield joined(sentences, " ")


def blocks(context: ReportContext) -> Iterator[Block]:
    """Yield the section: a table with a row for each material."""
    yield Paragraph([context.say("studies.materials_lead")], "lead")
    ranked, rows = context.record["studies"]["materials"]["rows"], []
    for index, row in enumerate(ranked):
        ref = f"/studies/materials/rows/{index}/judged"
        cells: list[Inlines] = [
            [str(index + 1)] if "judged" in row else [],
            [row["name"], *_remarks(context, row)],
            [Span([row["cell"]], "code")] if row["cell"] else [],
        ]
        judged = row.get("judged")
        if judged:
            cells.append(context.checks.label(judged["governing"]))
            cells += [[shared.utilisation(judged, ref)], [shared.outcome(context, judged, ref)]]
        else:
            cells += [[], [], [context.say("check_unchecked")]]
        rows.append(TableRow(cells, strong=index == 0 and "judged" in row))
    columns = [
        context.column("studies.rank", 8),
        context.column("studies.material", 32),
        context.column("studies.cell", 17),
        context.column("studies.governing", 29),
        context.column("utilisation", 13, numeric=True),
        context.column("result", 15),
    ]
    yield context.numbering.table(context.say("studies.materials_table"), columns, rows)
    yield from shared.dash_note(context, (row["judged"] for row in ranked if "judged" in row))
    yield from map(Paragraph, summary_sentences(context))


def _remarks(context: ReportContext, row: RankedMaterial) -> list[Inline]:
    remarks: list[Inlines] = []
    if row["source"]:
        remarks.append([context.say("users_source", text=row["source"])])
    for key, names in (("studies.lacks", row["lacks"]), ("studies.borrowed", row["borrowed"])):
        if names:
            symbols = joined([context.quantities.symbol(name)] for name in names)
            remarks.append(context.phrase(key, names=symbols))
    return [Span(["\n", *joined(remarks, "\n")], "quiet")] if remarks else []
