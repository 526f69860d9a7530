"""The rows of the table of materials, the best first."""

from collections.abc import Iterator

from triboreport.record.studies import RankedMaterial
from triboreport.report.document import Block, Inline, Inlines, Paragraph, Span, TableRow
from triboreport.report.pen import Pen, joined
from triboreport.report.sections.studies import words


def findings(pen: Pen) -> Iterator[Inlines]:
    ranking = pen.record["studies"]["materials"]
    best = ranking["rows"][0]
    sentences: list[Inlines] = []
    if judged := best.get("judged"):
        key = "studies.best_material" if judged["holds"] else "studies.no_material"
        sentences.append([pen.say(key, name=best["name"])])
    key = "studies.own_material" if ranking["used"] is None else "studies.used_material"
    yield joined([*sentences, [pen.say(key, name=ranking["used"])]], " ")


def part(pen: Pen) -> Iterator[Block]:
    yield Paragraph([pen.say("studies.materials_lead")], "lead")
    ranked, rows = pen.record["studies"]["materials"]["rows"], []
    for at, row in enumerate(ranked):
        ref = f"/studies/materials/rows/{at}/judged"
        cells: list[Inlines] = [
            [str(at + 1)] if "judged" in row else [],
            [row["name"], *_remarks(pen, row)],
            [Span([row["cell"]], "code")] if row["cell"] else [],
        ]
        if judged := row.get("judged"):
            cells.append(pen.check_label(judged["governing"]))
            cells += [[words.utilisation(judged, ref)], [words.outcome(pen, judged, ref)]]
        else:
            cells += [[], [], [pen.say("check_unchecked")]]
        rows.append(TableRow(cells, strong=not at and "judged" in row))
    columns = [
        pen.column("studies.rank", 8),
        pen.column("studies.material", 32),
        pen.column("studies.cell", 17),
        pen.column("studies.governing", 29),
        pen.column("utilisation", 13, numeric=True),
        pen.column("result", 15),
    ]
    yield pen.table(pen.say("studies.materials_table"), columns, rows)
    yield from words.dash_note(pen, (row["judged"] for row in ranked if "judged" in row))
    yield from map(Paragraph, findings(pen))


def _remarks(pen: Pen, row: RankedMaterial) -> list[Inline]:
    remarks: list[Inlines] = (
        [[pen.say("users_source", text=row["source"])]] if row["source"] else []
    )
    for key, names in (("studies.lacks", row["lacks"]), ("studies.borrowed", row["borrowed"])):
        if names:
            remarks.append(pen.phrase(key, names=joined([pen.symbol(name)] for name in names)))
    return [Span(["\n", *joined(remarks, "\n")], "quiet")] if remarks else []
