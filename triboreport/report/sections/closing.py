"""The conclusion, the references, and what ties the report to its files."""

from collections.abc import Iterator

from triboreport.common.wording import Text, placeholders
from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Items,
    Paragraph,
    Span,
    TableRow,
    plain_text,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix
from triboreport.report.sections import reservations


def section(context: ReportContext) -> Iterator[Block]:
    yield from _conclusion(context)
    if not context.is_summary:
        yield from _references(context)
        yield from _traceability(context)
    else:
        yield Paragraph([context.say("summary_only"), " ", *_made_by(context)], "source")


def _conclusion(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("conclusion"))
    state = context.record["verdict"]
    titles = "; ".join(
        context.say("quoted", text=context.method_title(m)) for m in context.record["methods"]
    )
    sentences: list[Inline] = [context.say(f"conclusion_{state}", methods=titles)]
    if state == "pass" and (check := context.cases.worst.data["governing"]):
        highest = context.checks.utilisation(context.cases.worst, check)
        sentences += [
            " ",
            *context.phrase("closest", check=context.checks.label(check), utilisation=highest),
        ]
    if any(reservations.warnings(context)) or any(reservations.not_assessed(context)):
        sentences += [" ", context.say("mind_the_warnings")]
    yield Paragraph(sentences, "lead" if state == "fail" else "body")
    failures = [
        failure for check in context.record["checks"] for failure in _failures(context, check)
    ]
    if failures:
        yield Items(failures)


def _failures(context: ReportContext, check: str) -> Iterator[list[Inline]]:
    def reading(case: PrintedCase) -> str | None:
        fails = case.data["checks"][check]["holds"] is False
        wanted = not context.is_summary or case is context.cases.worst_for(check)
        return (
            plain_text(_failure(context, case, check), context.language)
            if fails and wanted
            else None
        )

    for names, case in context.cases.grouped(reading):
        yield with_prefix(names, _failure(context, case, check))


def _failure(context: ReportContext, case: PrintedCase, check: str) -> list[Inline]:
    label = context.checks.label(check)
    if case.data["checks"][check]["utilisation"] is None:
        said = [
            *context.phrase("failed", label=label),
            " ",
            *context.checks.absence_reasons(case, check),
        ]
    else:
        said = context.phrase(
            "failed_by", label=label, utilisation=context.checks.utilisation(case, check)
        )
    usable = list(_usable_remedies(context, case, check))
    remedies = [
        context.quantities.text_with_values(remedy, case)
        for remedy in [*filter(placeholders, usable)] or usable
    ]
    if remedies:
        said += [" ", *context.phrase("remedies", remedies=joined(remedies, context.say("or")))]
    return said


def _usable_remedies(context: ReportContext, case: PrintedCase, check: str) -> Iterator[Text]:
    """A remedy is false if its numbers pass by a given value on which the check rests."""
    numbered = {name for name, value in case.data["values"].items() if "shown" in value}
    sides = names_in(context.checks.comparison(check))
    given = reservations.overridden(case, dependencies(case.data, sides))
    for remedy in context.record["checks"][check]["remedies"]:
        names = placeholders(remedy)
        if numbered.issuperset(names) and given <= dependencies(case.data, names):
            yield remedy


def _references(context: ReportContext) -> Iterator[Block]:
    sources, errata = context.record["sources"], context.record["errata"]
    if sources:
        yield context.numbering.heading(context.say("references"))
        labels = [f"[{number}]" for number, _ in enumerate(sources, 1)]
        citations = [[context.translate(citation)] for citation in sources.values()]
        yield Items(citations, labels, [f"source-{name}" for name in sources])
    if errata:
        yield Paragraph([Span([context.say("errata")], "strong")], "lead")
        labels = [f"{number})" for number, _ in enumerate(errata, 1)]
        texts = [
            [context.sources.reference(each["ref"]), " ", *context.text(each["text"])]
            for each in errata.values()
        ]
        yield Items(texts, labels, [f"erratum-{name}" for name in errata])


def _made_by(context: ReportContext) -> list[Inline]:
    program, code = context.record["program"], Span([context.record["fingerprint"]], "code")
    return context.phrase(
        "made_by", program=[f"{program['name']} {program['version']}"], code=[code]
    )


def _traceability(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("traceability"))
    yield Paragraph([*_made_by(context), " ", context.say("how_to_verify")], "lead")
    files = context.record["files"]
    listed = [("workbook", files["workbook"])] if files["workbook"] else []
    listed += [
        ("shipped_rules" if each["shipped"] else "own_rules", each) for each in files["rules"]
    ]
    rows = [
        TableRow([[file["name"]], [context.say(kind)], [Span([file["sha256"]], "code")]])
        for kind, file in listed
    ]
    columns = [
        context.column("file", 21),
        context.column("file_kind", 17),
        context.column("hash", 62),
    ]
    yield context.numbering.table(context.say("files"), columns, rows)
