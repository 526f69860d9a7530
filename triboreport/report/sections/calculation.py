"""The section that works through each method. A step that methods share is printed once."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from triboreport.record.reading import entries
from triboreport.record.types import Value
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inline, Inlines, Paragraph, Span
from triboreport.report.drawing.plots import plot
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined
from triboreport.report.sections import check_steps, input_data, reservations, row_tables
from triboreport.report.sections.step_layout import StepLayout
from triboreport.report.sections.steps import MethodSteps, zero_limits


def section(context: ReportContext) -> Iterator[Block]:
    """Yields the heading, and a subsection for each method."""
    yield context.numbering.heading(context.say("calculation"))
    lead = [context.say("calculation_lead", units=context.say(f"units_{context.units}"))]
    if context.is_compact:
        lead += [" ", context.say("compact_lead")]
    yield Paragraph(lead, "lead")
    writer = _MethodWriter(context)
    for method in context.methods:
        yield from writer.blocks(method)


class _MethodWriter:
    """Remembers what the earlier methods have printed."""

    def __init__(self, context: ReportContext) -> None:
        self.context = context
        self.layout = StepLayout(context)
        self.results: set[str] = set()
        for method in context.record["methods"].values():
            self.results.update(method["results"])
        self.sections: dict[tuple[str, frozenset[object]], str] = {}
        """The section that printed a quantity with these values; empty for an input."""
        self.anchored = set(input_data.input_names(context))

    def blocks(self, method: str) -> Iterator[Block]:
        context = self.context
        heading = context.numbering.heading(context.method_title(method), level=2)
        yield heading
        places = context.places_of(method)
        if not places:
            yield Paragraph([context.say("no_row_for_method")])
            return
        new, taken_over = self._split(method, places, heading.number)
        if places[0].parent:
            yield self._row_lead(places, new)
        if taken_over:
            yield Paragraph(self._taken_over(taken_over), "lead")
        yield from self._steps(places, new)
        for check in context.checks.of_method(method):
            yield self.layout.block(check_steps.content(context, check))
        if places[0].parent:
            yield from row_tables.of_method(context, method, places, new)
        else:
            yield from check_steps.row_table(context, method)
        step_ids = []
        for name in new:
            step_ids += [value["step"] for value in _values(places, name) if "step" in value]
        limits = zero_limits(context, dict.fromkeys(step_ids))
        if limits:
            yield Paragraph(limits, "source")
        yield from _notes(context, method)
        if not (context.is_compact and places[0].parent):
            yield from _figures(context, method)

    def _split(
        self, method: str, places: Sequence[PrintedCase], section_number: str
    ) -> tuple[list[str], dict[str, list[str]]]:
        """The quantities that are new here, and the others by the section that printed them."""
        new: list[str] = []
        taken_over: dict[str, list[str]] = {}
        for name in self.context.record["methods"][method]["quantities"]:
            values = _values(places, name)
            key = name, frozenset(value["value"] for value in values)
            if key not in self.sections:
                self.sections[key] = section_number if any(map(_is_derived, values)) else ""
                new.append(name)
            elif self.sections[key]:
                taken_over.setdefault(self.sections[key], []).append(name)
        return new, taken_over

    def _taken_over(self, names_by_section: dict[str, list[str]]) -> Inlines:
        context = self.context
        parts = []
        for number, names in names_by_section.items():
            symbols = joined([context.quantities.symbol(name)] for name in names)
            parts.append(context.phrase("from_section", symbols=symbols, number=[number]))
        return context.phrase("taken_over", parts=joined(parts, "; "))

    def _row_lead(self, places: Sequence[PrintedCase], names: list[str]) -> Paragraph:
        """Names the row that the formulas are worked for, and what the rows supply."""
        context, quantities = self.context, self.context.quantities
        key = "worked_for_row" if len(places) > 1 else "worked_for_only_row"
        content = context.phrase(key, row=[Span([context.cases.place_name(places[0])], "strong")])
        supplied = []
        for name in names:
            for place in places:
                value = place.data["values"].get(name)
                if value and value["origin"] == "row":
                    label = Span(quantities.label_in_sentence(name), anchor=self._anchor(name))
                    item: list[Inline] = [label, " ", quantities.symbol(name)]
                    item += [" = ", quantities.symbol(value["uses"][0])]
                    if place is places[0]:
                        item += [" = ", *quantities.amount(place.entry(name))]
                    supplied.append(item)
                    self.layout.explained.add(name)
                    break
        if supplied:
            content += [" ", *context.phrase("row_supplies", values=joined(supplied, "; "))]
        return Paragraph(content, "lead")

    def _steps(self, places: Sequence[PrintedCase], names: list[str]) -> Iterator[Block]:
        """Yields the steps, with the values of each table's columns after the last of them."""
        context = self.context
        columns: dict[str, list[str]] = {}
        for name in names:
            table = context.record["quantities"][name].get("table")
            origins = {value["origin"] for value in _values(places, name)}
            if table and "computed" in origins:
                columns.setdefault(table, []).append(name)
        governing = places[0] if places[0].parent else context.cases.worst
        worked_rows = {}
        for table, table_columns in columns.items():
            worked_rows[table] = row_tables.worked_row(governing, table, table_columns)
        steps = MethodSteps(context, places, worked_rows)
        for name in names:
            for step in steps.of(name, name in self.results):
                yield self.layout.block(replace(step, anchor=self._anchor(name)))
            for table, table_columns in columns.items():
                if name == table_columns[-1]:
                    yield from row_tables.of_columns(context, places, table, table_columns)

    def _anchor(self, name: str) -> str:
        """Returns the anchor for the symbol's links on the first call, and nothing later."""
        if name in self.anchored:
            return ""
        self.anchored.add(name)
        return f"q-{name}"


def _values(places: Sequence[PrintedCase], name: str) -> list[Value]:
    values = []
    for place in places:
        values += entries(place.data, name)
    return values


def _is_derived(value: Value) -> bool:
    return value["origin"] in ("computed", "row") or "computed" in value


def _notes(context: ReportContext, method: str) -> Iterator[Block]:
    for number, note in enumerate(context.record["notes"]):
        if note["method"] != method:
            continue
        kind = "warning" if note["warning"] else "note"
        texts = list(reservations.notes(context, number))
        if "table" in note and texts:
            texts = [joined(texts, " ")]
        for text in texts:
            content = [Span([context.say(kind), " "], "strong"), *text]
            if note["source"]:
                cited = context.phrase("source", source=context.sources.cite(note["source"]))
                content.append(Span([" ", *cited], "quiet"))
            yield Paragraph(content, "warning" if note["warning"] else "note")


def _figures(context: ReportContext, method: str) -> Iterator[Block]:
    for figure in context.record["figures"].values():
        if figure["method"] == method:
            caption = context.text(figure["caption"])
            curves = []
            for panel in figure["panels"]:
                curves += panel["curves"]
            if figure["case"] and not (curves and all("case" in curve for curve in curves)):
                caption.append(context.say("drawn_for", name=figure["case"]))
            yield context.numbering.picture(caption, plot(figure, context.language))
