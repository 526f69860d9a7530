"""The last sections: the conclusion, the references, and the files of the calculation."""

from collections.abc import Iterator

from triboreport.common.wording import Text, placeholders
from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Items,
    Paragraph,
    Span,
    TableRow,
    plain_text,
)
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix
from triboreport.report.sections import reservations, verdict


def section(context: ReportContext) -> Iterator[Block]:
    """Yields the conclusion and the sections after it, or a summary's last words."""
    yield from _conclusion(context)
    if context.is_summary:
        yield Paragraph([context.say("summary_only"), " ", *_made_by(context)], "source")
    else:
        yield from _references(context)
        yield from _traceability(context)


def _conclusion(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("conclusion"))
    state, worst = context.record["verdict"], context.cases.worst
    titles = [context.say("quoted", text=context.method_title(name)) for name in context.methods]
    sentences: list[Inline] = [context.say(f"conclusion_{state}", methods="; ".join(titles))]
    check = worst.data["governing"]
    if state == "pass" and check:
        named = verdict.check_and_place(context, worst, check)
        highest = context.checks.utilisation(worst, check)
        sentences += [" ", *context.phrase("closest", check=named, utilisation=highest)]
    has_gaps = reservations.failure_modes(context) or any(reservations.not_assessed(context))
    if has_gaps or any(reservations.warnings(context)):
        sentences += [" ", context.say("mind_the_warnings")]
    yield Paragraph(sentences, "lead" if state == "fail" else "body")
    failures: list[Inlines] = []
    for check in context.record["checks"]:
        failures += _failures(context, check)
    if failures:
        yield Items(failures)


def _failures(context: ReportContext, check: str) -> Iterator[list[Inline]]:
    """Yields a sentence for each failing case or row; in a summary, for the worst one."""
    places = [context.cases.worst_for(check).place_of(check)]
    if not context.is_summary:
        places = []
        for case in context.cases:
            places += [row for row in case.all_rows if check in row.data["checks"]] or [case]

    def wording(place: PrintedCase) -> str | None:
        if place.data["checks"][check]["holds"] is not False:
            return None
        return plain_text(_failure(context, place, check), context.language)

    for names, place in context.cases.grouped(wording, places):
        yield with_prefix(names, _failure(context, place, check))


def _failure(context: ReportContext, place: PrintedCase, check: str) -> list[Inline]:
    label = context.checks.label(check)
    if place.data["checks"][check]["utilisation"] is None:
        reasons = context.checks.absence_reasons(place, check)
        sentences = [*context.phrase("failed", label=label), " ", *reasons]
    else:
        utilisation = context.checks.utilisation(place, check)
        sentences = context.phrase("failed_by", label=label, utilisation=utilisation)
    usable = list(_usable_remedies(context, place, check))
    with_numbers = [remedy for remedy in usable if placeholders(remedy)]
    remedies = [context.quantities.text_with_values(text, place) for text in with_numbers or usable]
    if remedies:
        alternatives = joined(remedies, context.say("or"))
        sentences += [" ", *context.phrase("remedies", remedies=alternatives)]
    return sentences


def _usable_remedies(context: ReportContext, place: PrintedCase, check: str) -> Iterator[Text]:
    """Yields the remedies whose numbers exist and allow for each result that was typed over."""
    sides = names_in(context.checks.comparison(check))
    given = reservations.overridden(place, dependencies(place.data, sides))
    for remedy in context.record["checks"][check]["remedies"]:
        names = [name for name in placeholders(remedy) if name != "row"]
        entries = map(place.find, names)
        has_numbers = all(entry and "shown" in entry.value for entry in entries)
        if has_numbers and given <= dependencies(place.data, names):
            yield remedy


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
    used = [file for file in files["rules"] if file.get("used", True)]
    lead = [*_made_by(context), " ", context.say("how_to_verify")]
    if len(used) < len(files["rules"]):
        lead += [" ", context.say("more_files", count=len(files["rules"]) - len(used))]
    yield Paragraph(lead, "lead")
    listed = [("workbook", files["workbook"])] if files["workbook"] else []
    for file in used:
        listed.append(("shipped_rules" if file["shipped"] else "own_rules", file))
    rows = []
    for kind, file in listed:
        digest = Span([file["sha256"]], "code")
        rows.append(TableRow([[file["name"]], [context.say(kind)], [digest]]))
    columns = [
        context.column("file", 23),
        context.column("file_kind", 17),
        context.column("hash", 60),
    ]
    yield context.numbering.table(context.say("files"), columns, rows, dense=True)
