"""The calculation, method by method. A step that methods share is printed once."""

from collections.abc import Iterator

from triboreport.formula.parse import parse
from triboreport.formula.tree import Name, children, names_in
from triboreport.record.reading import measure
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Group, Inline, Maths, Paragraph, Span, WorkedStep
from triboreport.report.drawing.plots import plot
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined
from triboreport.report.sections import reservations
from triboreport.report.sections.steps import StepWriter, printed, source_line

_BROKEN = {"<=": ">", ">=": "<"}


def section(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("calculation"))
    yield Paragraph([context.say("calculation_lead")], "lead")
    writer = StepWriter(context)
    methods = context.record["methods"]
    results = {name for method in methods.values() for name in method["results"]}
    printed_in: dict[str, str] = {}  # the section of each step; empty for a plain input
    for method_id, method in methods.items():
        heading = context.numbering.heading(context.method_title(method_id), level=2)
        yield heading
        yield from _taken_over(context, method_id, printed_in)
        for name in method["quantities"]:
            if name not in printed_in:
                blocks = list(writer.blocks(name, name in results))
                printed_in[name] = heading.number if blocks else ""
                yield from blocks
        for name, check in context.record["checks"].items():
            if check["method"] == method_id:
                yield Group(list(_check(writer, name)), f"check-{name}")
        yield from _notes(context, method_id)
        yield from _figures(context, method_id)


def _taken_over(context: ReportContext, method: str, printed_in: dict[str, str]) -> Iterator[Block]:
    sections: dict[str, list[list[Inline]]] = {}
    for name in context.record["methods"][method]["quantities"]:
        if number := printed_in.get(name):
            sections.setdefault(number, []).append([context.quantities.symbol(name)])
    if sections:
        parts = (
            context.phrase("from_section", symbols=joined(symbols), number=[number])
            for number, symbols in sections.items()
        )
        yield Paragraph(context.phrase("taken_over", parts=joined(parts, "; ")), "lead")


def _check(writer: StepWriter, name: str) -> Iterator[Block]:
    context, check = writer.context, writer.context.record["checks"][name]
    comparison = context.checks.comparison(name)
    yield Paragraph(
        [Span(context.phrase("check_lead", label=context.checks.label(name)), "strong")], "lead"
    )
    yield from writer.equation(context.typesetter.box(comparison), names_in(comparison))
    for names, case in context.cases.grouped(lambda case: _reading(case, name)):
        yield _outcome(context, names, case, name)
    yield source_line(context, check["source"], " ", *_measure(context, name))


def _measure(context: ReportContext, check: str) -> list[Inline]:
    """The sentence that says what the utilisation is."""
    comparison, box = context.checks.comparison(check), context.typesetter.box
    demand, capacity = children(comparison)[:: 1 if comparison.operator == "<=" else -1]
    ratio = [Maths(maths.row(box(demand), maths.Atom("/"), box(capacity)))]
    formulas = {measure(context.record, case.data, check) for case in context.cases}
    stated = [Maths(box(parse(formula), flat=True)) for formula in formulas if formula]
    if len(formulas) > 1:
        return context.phrase("utilisation_is_either", formula=stated, ratio=ratio)
    return context.phrase("utilisation_is", ratio=stated or ratio)


def _reading(case: PrintedCase, check: str) -> str:
    outcome = case.data["checks"][check]
    return repr([outcome.get(key) for key in ("holds", "sides", "utilisation_shown")])


def _outcome(context: ReportContext, label: str, case: PrintedCase, check: str) -> WorkedStep:
    outcome, comparison = case.data["checks"][check], context.checks.comparison(check)
    finding = context.checks.outcome(case, check)
    texts = outcome.get("sides", [])
    if not (texts and all(texts)):
        sides = zip(children(comparison), texts, strict=False)
        absent = [side.name for side, text in sides if not text and isinstance(side, Name)]
        box = context.quantities.symbol_box(absent[0]) if absent else maths.Row(())
        why = context.quantities.number(case.entry(absent[0])) if absent else []
        said = [
            *(["— ", *why, ". "] if why else []),
            *context.phrase("outcome_bare", outcome=[finding]),
        ]
        return WorkedStep(label, box, [*said, " ", *context.checks.absence_reasons(case, check)])
    unit = context.checks.unit(check)
    left, right = (
        printed(context, text or "", f"{case.ref}/checks/{check}/sides/{at}", unit)
        for at, text in enumerate(texts)
    )
    sign = comparison.operator if outcome["holds"] else _BROKEN[comparison.operator]
    remark = context.phrase(
        "outcome", outcome=[finding], utilisation=context.checks.utilisation(case, check)
    )
    return WorkedStep(label, maths.row(left, maths.operator(sign), right), ["— ", *remark])


def _notes(context: ReportContext, method: str) -> Iterator[Block]:
    for number, note in enumerate(context.record["notes"]):
        if note["method"] == method:
            kind = "warning" if note["warning"] else "note"
            cited = [" ", *context.phrase("source", source=context.sources.cite(note["source"]))]
            for text in reservations.notes(context, number):
                content = [Span([context.say(kind), " "], "strong"), *text]
                content += [Span(cited, "quiet")] if note["source"] else []
                yield Paragraph(content, "warning" if note["warning"] else "note")


def _figures(context: ReportContext, method: str) -> Iterator[Block]:
    for figure in context.record["figures"].values():
        if figure["method"] == method:
            caption = context.text(figure["caption"])
            curves = [curve for panel in figure["panels"] for curve in panel["curves"]]
            if figure["case"] and not all("case" in curve for curve in curves):
                caption += [context.say("drawn_for", name=figure["case"])]
            yield context.numbering.picture(caption, plot(figure, context.language))
