"""One step of the calculation: a sentence, the formula, its symbols, its numbers, its source."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import names_in
from triboreport.record.reading import applied
from triboreport.record.types import Citation, Value
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Equation,
    Group,
    Inline,
    Inlines,
    Maths,
    Paragraph,
    Where,
    WorkedStep,
    plain_text,
)
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.inlines import NO_BREAK
from triboreport.report.sections import input_data

_Use = tuple[PrintedCase, int, Entry]
"""A case, a row, and the value there."""


def printed(context: ReportContext, text: str, ref: str, unit: str) -> maths.Box:
    """A number of the record with its unit, within a formula."""
    number = maths.Tagged(maths.number(text, context.language), ref=ref)
    return maths.row(number, maths.Atom(NO_BREAK + unit)) if unit else number


def source_line(context: ReportContext, citations: Sequence[Citation], *more: Inline) -> Paragraph:
    return Paragraph(
        [*context.phrase("source", source=context.sources.cite(citations)), *more], "source"
    )


@dataclass
class StepWriter:
    """Remembers which symbols have been explained."""

    context: ReportContext
    explained: set[str] = field(default_factory=set)

    def equation(self, box: maths.Box, names: list[str]) -> Iterator[Block]:
        """A numbered formula, and the symbols among these that are new."""
        context = self.context
        yield Equation(box, context.numbering.equation())
        symbols: list[tuple[maths.Box, Inlines]] = []
        for name in dict.fromkeys(names):
            if name not in self.explained:
                unit = context.quantities.unit(name, base=True)
                meaning = [
                    *context.quantities.label_in_sentence(name),
                    *([f", {unit}"] if unit else []),
                ]
                symbols.append((context.quantities.symbol_box(name), meaning))
        self.explained.update(names)
        if symbols:
            last = len(symbols) - 1
            ended = [
                (b, [*text, "." if at == last else ";"]) for at, (b, text) in enumerate(symbols)
            ]
            yield Where(context.say("where"), ended)

    def blocks(self, name: str, is_result: bool) -> Iterator[Block]:
        """A group for each formula that the cases took to this quantity."""
        context = self.context
        ways: dict[tuple[str, int | None], list[_Use]] = {}
        given = []
        for case in context.cases:
            for row, entry in enumerate(case.entries(name)):
                if "computed" in entry.value or (is_result and "step" not in entry.value):
                    given.append((case, row, entry))
                if beside := entry.value.get("computed"):
                    entry = Entry(name, beside, f"{entry.ref}/computed")
                if entry.value["origin"] == "computed":
                    way = entry.value["step"], entry.value.get("special")
                    ways.setdefault(way, []).append((case, row, entry))
        anchor = "" if input_data.is_input(context, name) else f"q-{name}"
        opening = list(self._given(name, given)) if given else []
        for uses in ways.values():
            yield Group([*opening, *self._way(name, uses)], anchor)
            opening, anchor = [], ""
        if opening:
            yield Group(opening)

    def _given(self, name: str, uses: list[_Use]) -> Iterator[Block]:
        context = self.context
        yield Paragraph(context.phrase("given", label=context.quantities.label(name)), "lead")
        for label, _, entry in self._distinct(name, uses):
            box = maths.row(context.quantities.symbol_box(name), *self._amount(entry))
            yield WorkedStep(label, box, ["(", *input_data.origin(context, entry), ")"])

    def _way(self, name: str, uses: list[_Use]) -> Iterator[Block]:
        context, value = self.context, uses[0][2].value
        step, rule = context.record["steps"][value["step"]], applied(context.record, value)
        text = rule.get("text")
        yield Paragraph(
            [*(context.text(text) if text else context.quantities.label(name)), ":"], "lead"
        )
        yield from self._formula(name, value)
        for label, case, entry in self._distinct(name, uses):
            worked = self._worked(label, case, entry)
            if entry.ref.endswith("/computed"):
                worked = replace(worked, remark=[*worked.remark, " ", context.say("only_compared")])
            if label or worked.remark or names_in(parse(rule.get("formula", name))):
                yield worked  # else it would only repeat a formula that is a bare number
        more: list[Inline] = []
        if "holding" in step:
            more += [" ", *context.phrase("holding", text=context.text(step["holding"]))]
        if "replaced_by" in step:
            more += [" ", context.say("replaced_here", file=step["replaced_by"])]
        yield source_line(context, rule["source"], *more)

    def _formula(self, name: str, value: Value) -> Iterator[Block]:
        context = self.context
        step, box = context.record["steps"][value["step"]], context.typesetter.box
        if text := applied(context.record, value).get("formula"):
            formula = parse(text)
            parts = [context.quantities.symbol_box(name), maths.EQUALS, box(formula)]
            names = names_in(formula)
            if "special" in value:
                condition = parse_condition(step["special"][value["special"]]["when"])
                parts += [maths.Atom(context.say("when")), box(condition, flat=True)]
                names += names_in(condition)
            yield from self.equation(maths.row(*parts), [name, *names])
            return
        total, limit = parse(step["optimum"]["minimise"]), step["optimum"]["subject_to"]
        least = maths.row(box(total), maths.operator("→"), maths.Atom("min"))
        yield from self.equation(least, [name, *names_in(total)])
        yield Paragraph([context.say("subject_to")], "lead")
        yield from self.equation(box(parse_condition(limit)), names_in(parse_condition(limit)))
        yield Paragraph([context.say("found_by_search")], "lead")

    def _distinct(self, name: str, uses: list[_Use]) -> Iterator[tuple[str, PrintedCase, Entry]]:
        """One use for each distinct line, labelled with the cases and the row that it is for."""
        context, table = self.context, self.context.record["quantities"][name].get("table")
        alike: dict[tuple[int, str], list[tuple[PrintedCase, Entry]]] = {}
        for case, row, entry in uses:
            said = [entry.value.get(key) for key in ("line", "attempt", "shown", "cause", "cell")]
            said.append(entry.ref.endswith("/computed"))
            alike.setdefault((row, repr(said)), []).append((case, entry))
        for (row, _), members in alike.items():
            names = context.cases.names([case for case, _ in members])
            labels = [names, input_data.row_name(context, table, row) if table else ""]
            yield ", ".join(filter(None, labels)), *members[0]

    def _amount(self, entry: Entry) -> list[maths.Box]:
        context, value = self.context, entry.value
        if "shown" not in value:
            return [
                maths.EQUALS,
                maths.Atom(plain_text(context.quantities.number(entry), context.language)),
            ]
        return [
            maths.EQUALS,
            printed(
                context, value["shown"], f"{entry.ref}/shown", context.quantities.unit(entry.name)
            ),
        ]

    def _worked(self, label: str, case: PrintedCase, entry: Entry) -> WorkedStep:
        context, name, value = self.context, entry.name, entry.value
        parts = [context.quantities.symbol_box(name)]
        if "absent" in value:
            if "attempt" in value:
                numbers = context.typesetter.box(parse(value["attempt"]))
                parts += [maths.EQUALS, maths.Tagged(numbers, ref=f"{entry.ref}/attempt")]
            return WorkedStep(label, maths.row(*parts), self._absence(case, entry))
        if line := value.get("line"):
            if line["arithmetic"] != line["result"]:
                numbers = context.typesetter.box(parse(line["arithmetic"]))
                parts += [maths.EQUALS, maths.Tagged(numbers, ref=f"{entry.ref}/line/arithmetic")]
            base_unit = context.quantities.unit(name, base=True)
            parts += [
                maths.EQUALS,
                printed(context, line["result"], f"{entry.ref}/line/result", base_unit),
            ]
            if base_unit == context.quantities.unit(name):
                return WorkedStep(label, maths.row(*parts))
        return WorkedStep(label, maths.row(*parts, *self._amount(entry)), self._limit(case, entry))

    def _absence(self, case: PrintedCase, entry: Entry) -> list[Inline]:
        context, value = self.context, entry.value
        state = context.say("has_no_value" if value["absent"] == "none" else "has_no_bound")
        if value["cause"] != entry.name:
            return [
                state,
                " ",
                *context.phrase("rests_on", symbol=[context.quantities.symbol(value["cause"])]),
            ]
        step = context.record["steps"][value["step"]]
        text = step.get("if_none") if value["absent"] == "none" else step.get("if_unbounded")
        return [state, " ", *context.quantities.text_with_values(text, case)] if text else [state]

    def _limit(self, case: PrintedCase, entry: Entry) -> Inlines:
        """Says why a value has no line, where that is because something in it is unbounded."""
        reads = [] if "line" in entry.value else entry.value.get("uses", [])
        absent = [name for name in reads if any("absent" in e.value for e in case.entries(name))]
        if not absent:
            return []
        return self.context.phrase(
            "in_the_limit", symbol=[Maths(self.context.quantities.symbol_box(absent[0]))]
        )
