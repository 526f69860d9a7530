"""Where each value and verdict comes from: the links that `explain` prints and the HTML shows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.rows import names_read
from triboreport.formula.tree import Condition, Node, names_in
from triboreport.record.reading import applied, measure
from triboreport.record.types import Citation, RecordData
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Maths, Span, Status
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.inlines import joined, with_unit
from triboreport.report.sections import input_data


@dataclass(frozen=True)
class Link:
    name: str
    heading: Inlines
    lines: Sequence[Inlines] = ()
    """Its formula, numbers and source, or the place where it was given."""
    uses: Sequence[str] = ()
    """The JSON pointers of the links that it rests on."""


class Chains:
    def __init__(self, record: RecordData, language: str) -> None:
        # As in a summary, no symbol is a link to a place on the pages.
        presentation = record["presentation"] | {"language": language, "length": "summary"}
        self.context = ReportContext({**record, "presentation": presentation})

    def of_report(self) -> dict[str, Link]:
        """Every link of the printed cases, by the JSON pointer of its item."""
        context, state = self.context, self.context.record["verdict"]
        links = {ref: link for case in context.cases for ref, link in self.of_case(case).items()}
        verdict = Status(context.say(f"verdict_{state}"), state, "/verdict")
        below = [f"{case.ref}/verdict" for case in context.cases]
        uses = links[below[0]].uses if len(below) == 1 else below
        return links | {"/verdict": Link("", [verdict], uses=uses)}

    def of_case(self, case: PrintedCase) -> dict[str, Link]:
        context = self.context
        links = {
            f"{case.ref}/checks/{name}": self._check(case, name) for name in case.data["checks"]
        }
        heading: Inlines = [
            context.say("audit.case", name=case.name),
            ": ",
            context.checks.verdict(case),
        ]
        links[f"{case.ref}/verdict"] = Link("", heading, uses=list(links))
        for name in [*case.data["values"], *case.data["columns"]]:
            for row, entry in enumerate(case.entries(name)):
                links[entry.ref] = self._value(case, entry, row)
                if "computed" in entry.value:
                    links[_beside(entry).ref] = self._value(case, _beside(entry), row)
        for name in case.data["columns"]:
            heading = [
                *context.quantities.label(name),
                " ",
                context.quantities.symbol(name),
                ", ",
                context.say("audit.all_rows"),
            ]
            rows = [entry.ref for entry in case.entries(name)]
            links[f"{case.ref}/columns/{name}"] = Link(name, heading, uses=rows)
        for name, lacks in case.data["skipped"].items():
            links[f"{case.ref}/skipped/{name}"] = Link(
                name, context.quantities.label(name), [self._lacks(lacks)]
            )
        return links

    def _check(self, case: PrintedCase, name: str) -> Link:
        context, check, outcome = (
            self.context,
            self.context.record["checks"][name],
            case.data["checks"][name],
        )
        heading: Inlines = [*context.checks.label(name), ": ", context.checks.outcome(case, name)]
        condition = parse_condition(check["require"])
        lines: list[Inlines] = [[Maths(context.typesetter.box(condition))]]
        if outcome["holds"] is None:
            return Link(name, heading, [*lines, self._lacks(outcome.get("lacks", []))])
        formula = measure(context.record, case.data, name)
        stated = parse(formula) if formula else None
        unit = context.checks.unit(name)
        value, limit = (
            with_unit(side, unit * bool(text))
            for side, text in zip(context.checks.sides(case, name), outcome["sides"], strict=True)
        )
        lead: Inlines = [Maths(context.typesetter.box(stated)), " = "] if stated else []
        numbers: list[Inlines] = [
            [context.say("value"), ": ", *value],
            [context.say("limit"), ": ", *limit],
            [context.say("utilisation"), ": ", *lead, *context.checks.utilisation(case, name)],
        ]
        lines += [joined(numbers, "; "), *self._source(check["source"])]
        return Link(name, heading, lines, _refs(case, names_in(condition, stated)))

    def _value(self, case: PrintedCase, entry: Entry, row: int) -> Link:
        context, name, value = self.context, entry.name, entry.value
        table = context.record["quantities"][name].get("table")
        which = [" (", input_data.row_name(context, table, row), ")"] if table else []
        heading = [
            *context.quantities.label(name),
            *which,
            " ",
            context.quantities.symbol(name),
            " = ",
            *context.quantities.amount(entry),
        ]
        if "step" not in value:
            return Link(name, heading, list(self._given(entry)))
        step, rule = context.record["steps"][value["step"]], applied(context.record, value)
        formula = parse(text) if (text := rule.get("formula")) else None
        names = value.get("uses", [])
        lines = list(self._formula(entry, formula)) if names or "line" in value else []
        if value["origin"] == "default" or not names:
            lines.append(
                [context.say(f"audit.from_{'default' if not step['source'] else 'constant'}")]
            )
        if "absent" in value:
            lines.append(context.quantities.absence_reason(case, entry))
            if "exists_if" in step:
                condition = parse_condition(step["exists_if"])
                lines.append(context.phrase("audit.exists_if", condition=[self._flat(condition)]))
                names = [*names, *(each for each in names_in(condition) if each != name)]
        if "replaced_by" in step:
            lines.append([context.say("replaced_here", file=step["replaced_by"])])
        # A row reads only the same row of a column, unless its formula runs over all rows.
        whole = {each for each, all_rows in names_read(formula) if all_rows} if formula else names
        rows = {each: row for each in names if table and each not in whole}
        return Link(
            name, heading, [*lines, *self._source(rule["source"])], _refs(case, names, rows)
        )

    def _given(self, entry: Entry) -> Iterator[Inlines]:
        context, value = self.context, entry.value
        place: Inlines = (
            context.phrase("audit.from_cell", cell=[Span([value.get("cell", "")], "strong")])
            if value["origin"] == "cell"
            else [context.say(f"audit.from_{value['origin']}")]
        )
        if typed := f"{value.get('typed', '')} {value.get('typed_unit', '')}".strip():
            place = [*place, ", ", context.say("audit.typed", typed=typed)]
        yield place
        if "material" in value:
            yield [context.say("of_material", name=value["material"])]
        if "source" in value:
            yield [context.say("users_source", text=value["source"])]
        if "computed" in value:
            yield context.phrase(
                "audit.rules_would_give", amount=context.quantities.amount(_beside(entry))
            )

    def _formula(self, entry: Entry, formula: Node | None) -> Iterator[Inlines]:
        context, value, box = self.context, entry.value, self.context.typesetter.box
        step, symbol = (
            context.record["steps"][value["step"]],
            context.quantities.symbol_box(entry.name),
        )
        if formula is None:
            total, limit = step["optimum"]["minimise"], step["optimum"]["subject_to"]
            yield [Maths(box(parse(total))), " → min"]
            yield [context.say("subject_to"), " ", self._flat(parse_condition(limit))]
            return
        stated: list[Inline] = [Maths(maths.row(symbol, maths.EQUALS, box(formula)))]
        if "special" in value:
            condition = parse_condition(step["special"][value["special"]]["when"])
            stated += [context.say("when"), self._flat(condition)]
        yield stated
        if "attempt" in value:
            yield [Maths(maths.row(symbol, maths.EQUALS, box(parse(value["attempt"]))))]
        elif (line := value.get("line")) and line["arithmetic"] != line["result"]:
            numbers, result = (
                box(parse(line["arithmetic"])),
                maths.number(line["result"], context.language),
            )
            worked = Maths(maths.row(symbol, maths.EQUALS, numbers, maths.EQUALS, result))
            yield with_unit([worked], context.quantities.unit(entry.name, base=True))

    def _flat(self, condition: Condition) -> Maths:
        return Maths(self.context.typesetter.box(condition, flat=True))

    def _source(self, citations: Sequence[Citation]) -> list[Inlines]:
        cited = self.context.phrase("source", source=self.context.sources.cite(citations))
        return [[Span(cited, "quiet")]] if citations else []

    def _lacks(self, names: list[str]) -> Inlines:
        return self.context.phrase(
            "audit.lacks", names=joined(map(self.context.quantities.label_in_sentence, names))
        )


def _beside(entry: Entry) -> Entry:
    return Entry(entry.name, entry.value["computed"], f"{entry.ref}/computed")


def _refs(case: PrintedCase, names: list[str], rows: dict[str, int] | None = None) -> list[str]:
    def ref(name: str) -> str:
        if name not in case.data["columns"]:
            return f"{case.ref}/values/{name}"
        return f"{case.ref}/columns/{name}" + (f"/{rows[name]}" if rows and name in rows else "")

    return list(dict.fromkeys(map(ref, names)))
