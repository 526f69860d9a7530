"""The calculation, method by method. A step that methods share is printed once."""

from collections.abc import Iterator

from triboreport.formula.parse import parse
from triboreport.formula.tree import Name, children, names_in
from triboreport.record.reading import measure
from triboreport.report import maths
from triboreport.report.document import Block, Group, Inline, Maths, Paragraph, Span, Worked
from triboreport.report.drawing.plots import plot
from triboreport.report.entries import PrintedCase
from triboreport.report.pen import Pen, joined
from triboreport.report.sections import findings
from triboreport.report.sections.steps import StepWriter, printed, source_line

_BROKEN = {"<=": ">", ">=": "<"}


def section(pen: Pen) -> Iterator[Block]:
    yield pen.heading(pen.say("calculation"))
    yield Paragraph([pen.say("calculation_lead")], "lead")
    writer = StepWriter(pen)
    methods = pen.record["methods"]
    results = {name for method in methods.values() for name in method["results"]}
    printed_in: dict[str, str] = {}  # the section of each step; empty for a plain input
    for method_id, method in methods.items():
        heading = pen.heading(pen.method_title(method_id), level=2)
        yield heading
        yield from _taken_over(pen, method_id, printed_in)
        for name in method["quantities"]:
            if name not in printed_in:
                blocks = list(writer.blocks(name, name in results))
                printed_in[name] = heading.number if blocks else ""
                yield from blocks
        for name, check in pen.record["checks"].items():
            if check["method"] == method_id:
                yield Group(list(_check(writer, name)), f"check-{name}")
        yield from _notes(pen, method_id)
        yield from _figures(pen, method_id)


def _taken_over(pen: Pen, method: str, printed_in: dict[str, str]) -> Iterator[Block]:
    sections: dict[str, list[list[Inline]]] = {}
    for name in pen.record["methods"][method]["quantities"]:
        if number := printed_in.get(name):
            sections.setdefault(number, []).append([pen.symbol(name)])
    if sections:
        parts = (
            pen.phrase("from_section", symbols=joined(symbols), number=[number])
            for number, symbols in sections.items()
        )
        yield Paragraph(pen.phrase("taken_over", parts=joined(parts, "; ")), "lead")


def _check(writer: StepWriter, name: str) -> Iterator[Block]:
    pen, check = writer.pen, writer.pen.record["checks"][name]
    comparison = findings.comparison_of(pen, name)
    yield Paragraph([Span(pen.phrase("check_lead", label=pen.check_label(name)), "strong")], "lead")
    yield from writer.equation(pen.typesetter.box(comparison), names_in(comparison))
    for names, case in pen.alike(lambda case: _reading(case, name)):
        yield _outcome(pen, names, case, name)
    yield source_line(pen, check["source"], " ", *_measure(pen, name))


def _measure(pen: Pen, check: str) -> list[Inline]:
    """The sentence that says what the utilisation is."""
    comparison, box = findings.comparison_of(pen, check), pen.typesetter.box
    demand, capacity = children(comparison)[:: 1 if comparison.operator == "<=" else -1]
    ratio = [Maths(maths.row(box(demand), maths.Atom("/"), box(capacity)))]
    formulas = {measure(pen.record, case.data, check) for case in pen.cases}
    stated = [Maths(box(parse(formula), flat=True)) for formula in formulas if formula]
    if len(formulas) > 1:
        return pen.phrase("utilisation_is_either", formula=stated, ratio=ratio)
    return pen.phrase("utilisation_is", ratio=stated or ratio)


def _reading(case: PrintedCase, check: str) -> str:
    outcome = case.data["checks"][check]
    return repr([outcome.get(key) for key in ("holds", "sides", "utilisation_shown")])


def _outcome(pen: Pen, label: str, case: PrintedCase, check: str) -> Worked:
    outcome, comparison = case.data["checks"][check], findings.comparison_of(pen, check)
    finding = pen.outcome(case, check)
    texts = outcome.get("sides", [])
    if not (texts and all(texts)):
        sides = zip(children(comparison), texts, strict=False)
        absent = [side.name for side, text in sides if not text and isinstance(side, Name)]
        box = pen.symbol_box(absent[0]) if absent else maths.Row(())
        why = pen.figure(case.entry(absent[0])) if absent else []
        said = [
            *(["— ", *why, ". "] if why else []),
            *pen.phrase("outcome_bare", outcome=[finding]),
        ]
        return Worked(label, box, [*said, " ", *findings.absence_reasons(pen, case, check)])
    unit = findings.check_unit(pen, check)
    left, right = (
        printed(pen, text or "", f"{case.ref}/checks/{check}/sides/{at}", unit)
        for at, text in enumerate(texts)
    )
    sign = comparison.operator if outcome["holds"] else _BROKEN[comparison.operator]
    remark = pen.phrase("outcome", outcome=[finding], utilisation=pen.utilisation(case, check))
    return Worked(label, maths.row(left, maths.operator(sign), right), ["— ", *remark])


def _notes(pen: Pen, method: str) -> Iterator[Block]:
    for number, note in enumerate(pen.record["notes"]):
        if note["method"] == method:
            kind = "warning" if note["warning"] else "note"
            cited = [" ", *pen.phrase("source", source=pen.cite(note["source"]))]
            for text in findings.notes(pen, number):
                content = [Span([pen.say(kind), " "], "strong"), *text]
                content += [Span(cited, "quiet")] if note["source"] else []
                yield Paragraph(content, "warning" if note["warning"] else "note")


def _figures(pen: Pen, method: str) -> Iterator[Block]:
    for figure in pen.record["figures"].values():
        if figure["method"] == method:
            caption = pen.text(figure["caption"])
            curves = [curve for panel in figure["panels"] for curve in panel["curves"]]
            if figure["case"] and not all("case" in curve for curve in curves):
                caption += [pen.say("drawn_for", name=figure["case"])]
            yield pen.picture(caption, plot(figure, pen.language))
