"""Works a method's quantities for one place, and remembers what the document has worked."""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace

from triboreport.common.wording import placeholders
from triboreport.record.reading import applied
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inline, Inlines, Paragraph, Span
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.formulas import parse
from triboreport.report.inlines import joined
from triboreport.report.sections import input_data
from triboreport.report.sections.calculation import conditions
from triboreport.report.sections.calculation.step_layout import StepContent, StepLayout
from triboreport.report.sections.calculation.textbook import picks_rows_by_name
from triboreport.report.sections.calculation.uses import Use, uses_of
from triboreport.report.sections.substitutions import (
    Statement,
    Substitution,
    amount_box,
    substitutions,
)

_NOT_GIVEN = ("computed", "default", "blank", "row")


class StepWriter:
    def __init__(self, context: ReportContext) -> None:
        self.context = context
        self.layout = StepLayout(context, defined=set(input_data.input_names(context)))
        self.section = ""
        """The number of the section that is being written."""
        self._results = {
            name for method in context.record["methods"].values() for name in method["results"]
        }
        self._worked: dict[str, str] = {}
        """The section that holds each line of this chapter."""
        self._tabled: set[tuple[str, str]] = set()

    def begin_chapter(self) -> None:
        """Work every value afresh from here on. The formulas stay known."""
        self._worked, self._tabled = {}, set()

    def not_tabled(self, table: str, names: Iterable[str]) -> list[str]:
        """Return the quantities that are yet to stand in a table of this chapter's rows."""
        new = [name for name in names if (table, name) not in self._tabled]
        self._tabled.update((table, name) for name in new)
        return new

    def afresh(self) -> "StepWriter":
        """Return a writer that knows the formulas, but neither sees nor adds to the lines."""
        writer = copy(self)
        writer.begin_chapter()
        return writer

    def is_new_formula(self, use: Use) -> bool:
        """Return whether a value is worked by a formula that the document has not stated."""
        return use.has_formula and use.formula not in self.layout.numbers

    def worked_in(self, use: Use) -> str | None:
        """Return the number of the section of this chapter that has worked the value."""
        return self._worked.get(use.numbers)

    def has_line(self, cell: Use) -> bool:
        """Return whether this very cell of a column has been worked."""
        return cell.entry.ref in self._worked

    def single(self, uses: Sequence[Use], within: Location, named: bool) -> Iterator[Block]:
        """Yield the steps of a quantity that is no column, with a line for each distinct use.

        With `named`, a line says which cases it is for.
        """
        uses = [use for use in uses if not use.is_hidden]
        if all(use.numbers in self._worked for use in uses):
            return
        given = [use for use in uses if self._is_given_result(use)]
        if given:
            yield self.layout.block(self._given(self._labelled(given, within, named)))
        by_formula: dict[str, list[Use]] = {}
        for use in uses:
            if use.step:
                self._worked.setdefault(use.numbers, self.section)
                by_formula.setdefault(use.formula, []).append(use)
        for alike in by_formula.values():
            yield self.layout.block(self._computed(self._labelled(alike, within, named)))
        for use in given:
            self._worked.setdefault(use.numbers, self.section)

    def cell(self, use: Use, label: str) -> Iterator[Block]:
        """Yield the step of one cell of a column. On paper the annex gives only its formula."""
        is_linear = "linear" in self.context.record["steps"][use.step]
        if use.is_numerical and not (self.context.unfolds or is_linear):
            yield self.layout.block(replace(self._computed([("", use)]), lines=[]))
            return
        self._worked[use.entry.ref] = self.section
        if "computed" in use.entry.value:
            yield self.layout.block(self._given([(label, use)]))
        yield self.layout.block(self._computed([(label, use)]))

    def supplied(self, place: PrintedCase, names: Sequence[str]) -> list[Inline]:
        """Return what a row hands to the formulas of these quantities, unless it was listed."""
        quantities, items = self.context.quantities, []
        read = self._read_in_print(place, names)
        for name in names:
            entry = place.find(name) if name in place.data["values"] else None
            key = f"{name} {place.ref}"
            if (
                not entry
                or entry.value["origin"] != "row"
                or key in self._worked
                or name not in read
            ):
                continue
            self._worked[key] = self.section
            label = Span(quantities.label_in_sentence(name), anchor=self.layout.define(name))
            item: list[Inline] = [label, " ", quantities.symbol(name)]
            if self._is_worked_source(place, entry):
                item += [" = ", quantities.symbol(entry.value["uses"][0])]
            items.append([*item, " = ", *quantities.amount(entry)])
        return joined(items, "; ")

    def _read_in_print(self, place: PrintedCase, names: Sequence[str]) -> set[str]:
        """Return what the steps of these quantities read. A 0 counts only within a formula."""
        context = self.context
        read: set[str] = set()
        for name in names:
            for use in uses_of(context, [place], name):
                if not use.has_formula:
                    continue
                uses = use.entry.value.get("computed", use.entry.value)["uses"]
                values = place.data["values"]
                zeros = {each for each in uses if each in values and values[each]["value"] == 0}
                read.update(set(uses) - zeros)
                if zeros - read:
                    stated = conditions.applied_statement(context, place, use.row, use.computed)
                    read.update(stated.names)
        return read | context.printing.shown

    def _is_worked_source(self, place: PrintedCase, supplied: Entry) -> bool:
        """Return whether a supplied value is printed earlier under another symbol."""
        name, quantities = supplied.value["uses"][0], self.context.record["quantities"]
        source = place.parent and place.parent.find(name, place.index)
        if not source or quantities[name]["symbol"] == quantities[supplied.name]["symbol"]:
            return False
        return Use(self.context, place, source).has_formula and name in self.layout.defined

    def taken_over(self, uses: Sequence[Use]) -> Iterator[Paragraph]:
        """Yield the sentence on where the values were worked that the new ones here read."""
        context, read = self.context, set()
        for use in uses:
            if use.has_formula and not self.worked_in(use):
                read.update(use.computed.value["uses"])
        by_section: dict[str, dict[str, None]] = {}
        for use in uses:
            section = self.worked_in(use)
            if section and section != self.section and use.entry.name in read:
                by_section.setdefault(section, {})[use.entry.name] = None
        parts = []
        for number, names in by_section.items():
            symbols = joined([context.quantities.symbol(name)] for name in names)
            parts.append(context.phrase("from_section", symbols=symbols, number=[number]))
        if parts:
            yield Paragraph(context.phrase("taken_over", parts=joined(parts, "; ")), "lead")

    def _is_given_result(self, use: Use) -> bool:
        value = use.entry.value
        is_given = value["origin"] not in _NOT_GIVEN
        return "computed" in value or (is_given and use.entry.name in self._results)

    def _labelled(self, uses: list[Use], within: Location, named: bool) -> list[tuple[str, Use]]:
        alike: dict[str, list[Use]] = {}
        for use in uses:
            alike.setdefault(use.numbers, []).append(use)
        labelled = []
        for group in alike.values():
            places = [use.place for use in group]
            labelled.append((self.context.cases.names(places, within) if named else "", group[0]))
        return labelled

    def _given(self, uses: list[tuple[str, Use]]) -> StepContent:
        context, name = self.context, uses[0][1].entry.name
        lines = []
        for label, use in uses:
            parts = [context.quantities.symbol_box(name), amount_box(context, use.entry)]
            origin = ["(", *input_data.origin(context, use.entry), ")"]
            lines.append((label, Substitution(parts, origin)))
        sentence = context.phrase("given", label=context.quantities.label(name))
        return StepContent(sentence, sentence, Statement([], []), lines, [])

    def _computed(self, uses: list[tuple[str, Use]]) -> StepContent:
        context, first = self.context, uses[0][1]
        name, value = first.entry.name, first.computed.value
        rule, is_bare = applied(context.record, value), value["step"] in context.printing.bare
        label = context.quantities.label(name)
        sentence = label
        if "text" in rule:
            sentence = context.quantities.text_with_values(rule["text"], first.place, first.row)
            if placeholders(rule["text"]):  # it says what the label cannot
                label = sentence
        stated = Statement([], [name], remark=[*sentence, "."] if "distinct" in rule else ())
        if not is_bare:
            stated = conditions.applied_statement(context, first.place, first.row, first.computed)
        lines = []
        for title, use in [] if "distinct" in rule else uses:
            for line in self._lines(use, is_bare):
                lines.append((title, line))
                title = ""
        if _only_repeats(stated, lines) and self.is_new_formula(first):
            lines = []
        choices = conditions.deciding_choices(context, first.place, value)
        if choices and first.row is None and len(uses) == 1 and not is_bare:
            label = [*label, " (", *joined(choices), ")"]
        elif label != sentence and not is_bare and _needs_its_sentence(first, stated):
            label = [*label, Span([". ", *sentence], "quiet")]
        return StepContent(
            label=label,
            sentence=[*(sentence if "text" in rule else label), ":"],
            statement=stated,
            lines=lines,
            source=[] if is_bare else rule["source"],
            remarks=self._remarks(value["step"]),
            defines=name,
            formula=first.formula,
        )

    def _lines(self, use: Use, is_bare: bool) -> list[Substitution]:
        context, entry = self.context, use.computed
        if is_bare and "absent" not in entry.value:
            symbol = context.quantities.symbol_box(entry.name)
            return [Substitution([symbol, amount_box(context, entry)])]
        lines = substitutions(
            context, use.place, entry, conditions.is_set_flat(context, entry.value)
        )
        if entry.ref.endswith("/computed"):
            compared = context.say("only_compared")
            lines = [replace(line, remark=[*line.remark, " ", compared]) for line in lines]
        return lines

    def _remarks(self, step_id: str) -> list[Inlines]:
        context, step = self.context, self.context.record["steps"][step_id]
        remarks: list[Inlines] = []
        if "holding" in step:
            remarks.append(context.phrase("holding", text=context.text(step["holding"])))
        if "replaced_by" in step:
            remarks.append([context.say("replaced_here", file=step["replaced_by"])])
        return remarks


def _only_repeats(stated: Statement, lines: list[tuple[str, Substitution]]) -> bool:
    """Return whether the numbers would only repeat a formula that is a bare number."""
    if len(lines) != 1 or not stated.defines or len(stated.names) > 1:
        return False
    label, line = lines[0]
    return not label and not line.remark and len(line.parts) == 2


def _needs_its_sentence(use: Use, stated: Statement) -> bool:
    """Return whether only a step's sentence says why its formula applies, or which rows it sums."""
    value = use.computed.value
    if use.row is None and "special" in value and not stated.condition:
        return True
    return "formula" in value and picks_rows_by_name(use.context, parse(value["formula"]))
