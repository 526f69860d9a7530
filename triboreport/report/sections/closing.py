"""The conclusion, the references, and what ties the report to its files."""

from collections.abc import Iterator

from triboreport.formula.tree import names_in
from triboreport.record.reading import resting_on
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
from triboreport.report.pen import Pen, joined
from triboreport.report.sections import findings
from triboreport.wording import Text, placeholders


def section(pen: Pen) -> Iterator[Block]:
    yield from _conclusion(pen)
    if pen.is_full:
        yield from _references(pen)
        yield from _traceability(pen)
    else:
        yield Paragraph([pen.say("summary_only"), " ", *_made_by(pen)], "source")


def _conclusion(pen: Pen) -> Iterator[Block]:
    yield pen.heading(pen.say("conclusion"))
    state = pen.record["verdict"]
    titles = "; ".join(pen.say("quoted", text=pen.method_title(m)) for m in pen.record["methods"])
    sentences: list[Inline] = [pen.say(f"conclusion_{state}", methods=titles)]
    if state == "pass" and (check := pen.worst.data["governing"]):
        highest = pen.utilisation(pen.worst, check)
        sentences += [
            " ",
            *pen.phrase("closest", check=pen.check_label(check), utilisation=highest),
        ]
    if any(findings.warnings(pen)) or any(findings.not_assessed(pen)):
        sentences += [" ", pen.say("mind_the_warnings")]
    yield Paragraph(sentences, "lead" if state == "fail" else "body")
    failures = [failure for check in pen.record["checks"] for failure in _failures(pen, check)]
    if failures:
        yield Items(failures)


def _failures(pen: Pen, check: str) -> Iterator[list[Inline]]:
    def reading(case: PrintedCase) -> str | None:
        fails = case.data["checks"][check]["holds"] is False
        wanted = pen.is_full or case is findings.worst_for(pen, check)
        return plain_text(_failure(pen, case, check), pen.language) if fails and wanted else None

    for names, case in pen.alike(reading):
        yield pen.for_cases(names, _failure(pen, case, check))


def _failure(pen: Pen, case: PrintedCase, check: str) -> list[Inline]:
    label = pen.check_label(check)
    if case.data["checks"][check]["utilisation"] is None:
        said = [
            *pen.phrase("failed", label=label),
            " ",
            *findings.absence_reasons(pen, case, check),
        ]
    else:
        said = pen.phrase("failed_by", label=label, utilisation=pen.utilisation(case, check))
    usable = list(_usable_remedies(pen, case, check))
    remedies = [pen.text(remedy, case) for remedy in [*filter(placeholders, usable)] or usable]
    if remedies:
        said += [" ", *pen.phrase("remedies", remedies=joined(remedies, pen.say("or")))]
    return said


def _usable_remedies(pen: Pen, case: PrintedCase, check: str) -> Iterator[Text]:
    """A remedy is false if its numbers pass by a given value on which the check rests."""
    numbered = {name for name, value in case.data["values"].items() if "shown" in value}
    sides = names_in(findings.comparison_of(pen, check))
    given = findings.overridden(case, resting_on(case.data, sides))
    for remedy in pen.record["checks"][check]["remedies"]:
        names = placeholders(remedy)
        if numbered.issuperset(names) and given <= resting_on(case.data, names):
            yield remedy


def _references(pen: Pen) -> Iterator[Block]:
    sources, errata = pen.record["sources"], pen.record["errata"]
    if sources:
        yield pen.heading(pen.say("references"))
        labels = [f"[{number}]" for number, _ in enumerate(sources, 1)]
        citations = [[pen.pick(citation)] for citation in sources.values()]
        yield Items(citations, labels, [f"source-{name}" for name in sources])
    if errata:
        yield Paragraph([Span([pen.say("errata")], "strong")], "lead")
        labels = [f"{number})" for number, _ in enumerate(errata, 1)]
        texts = [
            [pen.reference(each["ref"]), " ", *pen.text(each["text"])] for each in errata.values()
        ]
        yield Items(texts, labels, [f"erratum-{name}" for name in errata])


def _made_by(pen: Pen) -> list[Inline]:
    program, code = pen.record["program"], Span([pen.record["fingerprint"]], "code")
    return pen.phrase("made_by", program=[f"{program['name']} {program['version']}"], code=[code])


def _traceability(pen: Pen) -> Iterator[Block]:
    yield pen.heading(pen.say("traceability"))
    yield Paragraph([*_made_by(pen), " ", pen.say("how_to_verify")], "lead")
    files = pen.record["files"]
    listed = [("workbook", files["workbook"])] if files["workbook"] else []
    listed += [
        ("shipped_rules" if each["shipped"] else "own_rules", each) for each in files["rules"]
    ]
    rows = [
        TableRow([[file["name"]], [pen.say(kind)], [Span([file["sha256"]], "code")]])
        for kind, file in listed
    ]
    columns = [pen.column("file", 21), pen.column("file_kind", 17), pen.column("hash", 62)]
    yield pen.table(pen.say("files"), columns, rows)
