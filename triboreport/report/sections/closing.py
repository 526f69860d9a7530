"""The last sections: the references, and the files of the calculation."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Items,
    Paragraph,
    Span,
    TableRow,
)


def section(context: ReportContext) -> Iterator[Block]:
    """Yield the sections after the conclusion, or a summary's last words."""
    if context.is_summary:
        yield Paragraph([context.say("summary_only"), " ", *_made_by(context)], "source")
    else:
        yield from _references(context)
        yield from _traceability(context)


def _references(context: ReportContext) -> Iterator[Block]:
    sources, errata = context.record["sources"], context.record["errata"]
    if sources:
        yield context.numbering.heading(context.say("references"))
        labels = [f"[{number}]" for number in range(1, len(sources) + 1)]
        citations = [[context.translate(citation)] for citation in sources.values()]
        yield Items(citations, labels, [f"source-{name}" for name in sources])
    if errata:
        yield Paragraph([Span([context.say("errata")], "strong")], "lead")
        labels = [f"{number})" for number in range(1, len(errata) + 1)]
        texts = []
        for erratum in errata.values():
            reference = context.sources.reference(erratum["ref"])
            texts.append([reference, " ", *context.text(erratum["text"])])
        yield Items(texts, labels, [f"erratum-{name}" for name in errata])


def _made_by(context: ReportContext) -> list[Inline]:
    program, code = context.record["program"], Span([context.record["fingerprint"]], "code")
    name = f"{program['name']} {program['version']}"
    return context.phrase("made_by", program=[name], code=[code])


def _traceability(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("traceability"))
    files = context.record["files"]
    yield Paragraph([*_made_by(context), " ", context.say("how_to_verify")], "lead")
    listed = [("workbook", files["workbook"])] if files["workbook"] else []
    listed += [("own_rules", file) for file in files["rules"] if not file["shipped"]]
    rows = []
    for kind, file in listed:
        digest = Span([file["sha256"]], "code")
        rows.append(TableRow([[file["name"]], [context.say(kind)], [digest]]))
    columns = [
        context.column("file", 23),
        context.column("file_kind", 17),
        context.column("hash", 60),
    ]
    if rows:
        yield context.numbering.table(context.say("files"), columns, rows, dense=True)
