"""The steps that lead to one quantity, and the cases or rows that each is worked for.

`calculation.py` calls this for each quantity of each method.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from triboreport.formula.parse import parse
from triboreport.record.reading import applied
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Maths
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.inlines import joined
from triboreport.report.sections import input_data
from triboreport.report.sections.step_layout import StepContent
from triboreport.report.sections.substitutions import (
    Statement,
    Substitution,
    amount_box,
    statement,
    substitutions,
)

_PRINTED_KEYS = ("line", "last_pass", "sides", "entries", "attempt", "shown", "cause", "cell")


@dataclass(frozen=True)
class _Use:
    """A value in one case, or at one row."""

    place: PrintedCase
    row: int
    """Its row, if the quantity is a column."""
    entry: Entry


@dataclass(frozen=True)
class MethodSteps:
    context: ReportContext
    places: Sequence[PrintedCase]
    """The cases that the method ran in; or the rows that it ran at, the governing one first."""
    worked_rows: dict[str, int]
    """The row of each table that the formulas of its columns are worked for."""

    def of(self, name: str, is_result: bool) -> Iterator[StepContent]:
        """Yields a step for each formula that led to the quantity, after any given value of it."""
        given: list[_Use] = []
        by_formula: dict[tuple[str, int | None], list[_Use]] = {}
        for place in self.places:
            for row, entry in enumerate(place.entries(name)):
                value = entry.value
                is_given = value["origin"] not in ("computed", "default", "blank", "row")
                if "computed" in value or (is_result and is_given and name in place.data["values"]):
                    given.append(_Use(place, row, entry))
                if "computed" in value:
                    entry = Entry(name, value["computed"], f"{entry.ref}/computed")
                if entry.value["origin"] == "computed":
                    formula = entry.value["step"], entry.value.get("special")
                    by_formula.setdefault(formula, []).append(_Use(place, row, entry))
        if given:
            yield self._given(name, given)
        for (step_id, special), uses in by_formula.items():
            step = self._computed(name, uses)
            branches = [formula for formula in by_formula if formula[0] == step_id]
            if special is None and len(branches) > 1:
                otherwise = maths.Atom(self.context.say("otherwise"))
                step = replace(step, statement=replace(step.statement, condition=otherwise))
            yield step

    def _given(self, name: str, uses: list[_Use]) -> StepContent:
        context = self.context
        lines = []
        for label, use in self._chosen(name, uses):
            parts = [context.quantities.symbol_box(name), amount_box(context, use.entry)]
            origin = ["(", *input_data.origin(context, use.entry), ")"]
            lines.append((label, Substitution(parts, origin)))
        sentence = context.phrase("given", label=context.quantities.label(name))
        return StepContent(sentence, sentence, Statement([], []), lines, [])

    def _computed(self, name: str, uses: list[_Use]) -> StepContent:
        context, value = self.context, uses[0].entry.value
        rule = applied(context.record, value)
        stated = statement(context, name, value)
        lines = []
        is_worked = not {"distinct", "gather"} & rule.keys()
        for label, use in self._chosen(name, uses) if is_worked else []:
            for line in substitutions(context, use.place, use.entry):
                if use.entry.ref.endswith("/computed"):
                    line = replace(line, remark=[*line.remark, " ", context.say("only_compared")])
                lines.append((label, line))
                label = ""
        if _only_repeats(stated, lines):
            lines = []
        label_text = context.quantities.label(name)
        sentence = [*(context.text(rule["text"]) if "text" in rule else label_text), ":"]
        remarks = self._remarks(value["step"])
        return StepContent(label_text, sentence, stated, lines, rule["source"], remarks)

    def _remarks(self, step_id: str) -> list[Inlines]:
        context, step = self.context, self.context.record["steps"][step_id]
        remarks: list[Inlines] = []
        if "holding" in step:
            remarks.append(context.phrase("holding", text=context.text(step["holding"])))
        if "replaced_by" in step:
            remarks.append([context.say("replaced_here", file=step["replaced_by"])])
        return remarks

    def _chosen(self, name: str, uses: list[_Use]) -> list[tuple[str, _Use]]:
        """Returns the labelled uses that get a line: one row, or each distinct case."""
        table = self.context.record["quantities"][name].get("table")
        if table:
            return [self._one_row(table, uses)]
        if uses[0].place.parent:
            use = uses[0]
            is_governing = use.place is self.places[0]
            return [("" if is_governing else self.context.cases.place_name(use.place), use)]
        alike: dict[str, list[_Use]] = {}
        for use in uses:
            printed = [use.entry.value.get(key) for key in _PRINTED_KEYS]
            alike.setdefault(repr([printed, use.entry.ref.endswith("/computed")]), []).append(use)
        chosen = []
        for group in alike.values():
            chosen.append((self.context.cases.names([use.place for use in group]), group[0]))
        return chosen

    def _one_row(self, table: str, uses: list[_Use]) -> tuple[str, _Use]:
        cases = self.context.cases

        def preference(use: _Use) -> tuple[bool, bool, bool]:
            is_telling = use.entry.value["value"] not in (0, None)
            return is_telling, use.place is cases.worst, use.row == self.worked_rows[table]

        use = max(uses, key=preference)
        labels = [cases.place_name(use.place), cases.row_name(table, use.row)]
        return ", ".join(filter(None, labels)), use


def _only_repeats(stated: Statement, lines: list[tuple[str, Substitution]]) -> bool:
    """Whether the numbers would only repeat a formula that is a bare number."""
    if len(lines) != 1 or not stated.defines or len(stated.names) > 1:
        return False
    label, line = lines[0]
    return not label and not line.remark and len(line.parts) == 2


def zero_limits(context: ReportContext, step_ids: Iterable[str]) -> list[Inline]:
    """Returns the sentence on which of the steps take a tiny result as 0; nothing if none does."""
    symbols_by_limit: dict[str, list[Inlines]] = {}
    for step_id in step_ids:
        step = context.record["steps"][step_id]
        if "zero_below" in step:
            symbol = context.quantities.symbol(step["quantity"])
            symbols_by_limit.setdefault(step["zero_below"], []).append([symbol])
    items = []
    for limit, symbols in symbols_by_limit.items():
        formula = Maths(context.typesetter.box(parse(limit), flat=True))
        items.append(context.phrase("zero_limit", symbols=joined(symbols), limit=[formula]))
    return context.phrase("zero_below", limits=joined(items, "; ")) if items else []
