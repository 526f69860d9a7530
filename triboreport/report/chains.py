"""Where each value and verdict comes from: the links that `explain` prints and the HTML shows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial

from triboreport.formula.tree import Aggregate, ThisRow, names_in, walk
from triboreport.record.reading import applied, measure
from triboreport.record.types import Citation, RecordData
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Maths, Span, Status
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.formulas import parse, parse_condition
from triboreport.report.inlines import joined
from triboreport.report.sections.substitutions import equated, statement, substitutions


@dataclass(frozen=True)
class Link:
    """One value, check or verdict, with what it was directly made from."""

    name: str
    heading: Inlines
    lines: Sequence[Inlines] = ()
    """Its formula, numbers and source, or the place where it was given."""
    uses: Sequence[str] = ()
    """The JSON pointers of the links that it rests on."""


class Chains:
    """A record's links by the JSON pointers of their items. Each is typeset when asked for."""

    def __init__(self, record: RecordData, language: str, only_case: int | None = None) -> None:
        # As in a summary, no symbol is a link to a place on the pages.
        presentation = record["presentation"] | {"language": language, "length": "summary"}
        self.context = ReportContext({**record, "presentation": presentation}, only_case)
        self._record = record
        self._makers: dict[str, Callable[[], Link]] = {"/verdict": self._overall_verdict}
        for place in self.context.cases.with_rows():
            self._register(place)

    @property
    def refs(self) -> list[str]:
        return list(self._makers)

    def link(self, ref: str) -> Link:
        """Return the link of the item at this pointer."""
        return self._makers[ref]()

    def reachable_from(self, printed: Iterable[str]) -> dict[str, Link]:
        """Return the links of these printed items, and all that those rest on.

        A pointer such as `/cases/0/values/x/shown` belongs to the link `/cases/0/values/x`.
        """
        waiting = []
        for ref in printed:
            while ref and ref not in self._makers:
                ref = ref.rpartition("/")[0]
            if ref:
                waiting.append(ref)
        links = {}
        while waiting:
            ref = waiting.pop()
            if ref not in links:
                links[ref] = self.link(ref)
                waiting += links[ref].uses
        return links

    def _register(self, place: PrintedCase) -> None:
        makers, data = self._makers, place.data
        makers[f"{place.ref}/verdict"] = partial(self._verdict, place)
        for name in data["checks"]:
            makers[f"{place.ref}/checks/{name}"] = partial(self._check, place, name)
        for name in data["skipped"]:
            makers[f"{place.ref}/skipped/{name}"] = partial(self._skipped, place, name)
        for name in data["columns"]:
            makers[f"{place.ref}/columns/{name}"] = partial(self._column, place, name)
        for name in [*data["values"], *data["columns"]]:
            for index, entry in enumerate(place.entries(name)):
                row = index if name in data["columns"] else None
                makers[entry.ref] = partial(self._value, place, entry, row)
                if "computed" in entry.value:
                    computed = _computed_beside(entry)
                    makers[computed.ref] = partial(self._value, place, computed, row)

    # Verdicts and checks

    def _overall_verdict(self) -> Link:
        state, cases = self._record["verdict"], self.context.cases
        heading = [Status(self.context.say(f"verdict_{state}"), state, "/verdict")]
        if len(cases) == 1:
            return replace(self._verdict(cases[0]), heading=heading)
        return Link("", heading, uses=[f"{case.ref}/verdict" for case in cases])

    def _verdict(self, place: PrintedCase) -> Link:
        title = self.context.say("audit.case", name=place.name)
        if place.parent:
            title = self.context.cases.where(place) or self.context.cases.level_name(place)
        checks = [f"{place.ref}/checks/{name}" for name in place.data["checks"]]
        return Link("", [title, ": ", self.context.checks.verdict(place)], uses=checks)

    def _check(self, place: PrintedCase, name: str) -> Link:
        place = place.place_of(name)
        context, checks = self.context, self.context.checks
        check, outcome = self._record["checks"][name], place.data["checks"][name]
        heading = [*checks.label(name), *self._row_names(place), ": ", checks.outcome(place, name)]
        condition = parse_condition(check["require"])
        lines: list[Inlines] = [[Maths(context.typesetter.box(condition))]]
        if outcome["holds"] is None:
            return Link(name, heading, [*lines, self._lacks(outcome.get("lacks", []))])
        names, utilisation = names_in(condition), checks.utilisation(place, name)
        formula = measure(self._record, place.data, name)
        if formula:
            names += names_in(parse(formula))
            utilisation = [Maths(context.typesetter.box(parse(formula))), " = ", *utilisation]
        value, limit = checks.sides_with_unit(place, name)
        numbers = {"value": value, "limit": limit, "utilisation": utilisation}
        lines.append(joined(([context.say(key), ": ", *numbers[key]] for key in numbers), "; "))
        lines += self._source(check["source"])
        return Link(name, heading, lines, _refs_of(place, names, None))

    def _skipped(self, place: PrintedCase, name: str) -> Link:
        heading = [*self.context.quantities.label(name), *self._row_names(place)]
        return Link(name, heading, [self._lacks(place.data["skipped"][name])])

    def _lacks(self, names: list[str]) -> Inlines:
        if not names:
            return [self.context.say("audit.no_row_applies")]
        labels = joined(map(self.context.quantities.label_in_sentence, names))
        return self.context.phrase("audit.lacks", names=labels)

    # Values

    def _column(self, place: PrintedCase, name: str) -> Link:
        quantities = self.context.quantities
        heading = [*quantities.label(name), " ", quantities.symbol(name)]
        heading += [", ", self.context.say("audit.all_rows")]
        entries = place.entries(name)
        if entries and self._makes_rows(entries[0]):
            values = joined(map(quantities.amount, entries), "; ")
            lines = [values, *self._working(place, entries[0], is_constant=False)]
            return Link(name, heading, lines, _refs_of(place, entries[0].value["uses"], None))
        filled = [entry.ref for entry in entries if not entry.is_blank]
        return Link(
            name, heading, [] if filled else [[self.context.say("audit.from_blank")]], filled
        )

    def _value(self, place: PrintedCase, entry: Entry, row: int | None) -> Link:
        quantities, name, value = self.context.quantities, entry.name, entry.value
        is_shared = place.parent and "step" not in value and value["origin"] != "row"
        heading = quantities.label(name)
        heading += self._row_names(place.parent if is_shared else place, name, row)
        heading += [" ", quantities.symbol(name)]
        if entry.is_blank:
            return Link(name, heading, [[self.context.say("audit.from_blank")]])
        heading += [" = ", *quantities.amount(entry)]
        if value["origin"] == "row":
            assert place.parent
            if row is not None:
                table = self._record["quantities"][name]["table"]
                row = place.parent.own_row(table, place.table_row(table, row))
            supplied = _refs_of(place.parent, value["uses"], place.index if row is None else row)
            return Link(name, heading, [[self.context.say("audit.from_row")]], supplied)
        if "step" not in value:
            return Link(name, heading, self._origin(entry))
        if self._makes_rows(entry):
            return Link(name, heading, uses=_refs_of(place, [name], None))
        uses = self._uses(place, entry, row)
        return Link(name, heading, self._working(place, entry, is_constant=not uses), uses)

    def _makes_rows(self, entry: Entry) -> bool:
        """Return whether its step makes the whole column at once: a derived table's rows."""
        return "step" in entry.value and "distinct" in self._record["steps"][entry.value["step"]]

    def _row_names(
        self, place: PrintedCase | None, name: str = "", row: int | None = None
    ) -> list[Inline]:
        """Return in brackets the row that a place is, and that of a column's cell."""
        cases = self.context.cases
        names = [cases.level_name(place), cases.where(place)] if place else []
        if place and row is not None:
            table = self._record["quantities"][name]["table"]
            names.append(cases.row_name(table, place.table_row(table, row)))
        names = list(filter(None, names))
        return [f" ({', '.join(names)})"] if names else []

    def _origin(self, entry: Entry) -> list[Inlines]:
        context, value = self.context, entry.value
        if value["origin"] == "cell":
            place = context.phrase(
                "audit.from_cell", cell=[Span([value.get("cell", "")], "strong")]
            )
        elif value["origin"] == "catalogue":
            catalogue = self._record["catalogues"][value["catalogue"]]
            label, source = (
                context.text(catalogue["label"]),
                context.sources.cite(catalogue["source"]),
            )
            place = context.phrase("audit.from_catalogue", label=label, source=source)
        else:
            place = [context.say(f"audit.from_{value['origin']}")]
        typed = f"{value.get('typed', '')} {value.get('typed_unit', '')}".strip()
        if typed and value["origin"] != "catalogue":
            place += [", ", context.say("audit.typed", typed=typed)]
        lines: list[Inlines] = [place]
        if "material" in value:
            lines.append([context.say("of_material", name=value["material"])])
        if "source" in value and value["origin"] != "catalogue":
            lines.append([context.say("users_source", text=value["source"])])
        if "computed" in value:
            amount = context.quantities.amount(_computed_beside(entry))
            lines.append(context.phrase("audit.rules_would_give", amount=amount))
        return lines

    def _working(self, place: PrintedCase, entry: Entry, is_constant: bool) -> list[Inlines]:
        """Return a computed value's formula, its numbers, and its source."""
        context, value = self.context, entry.value
        step = self._record["steps"][value["step"]]
        lines: list[Inlines] = []
        if value.get("uses") or "line" in value or "formula" not in step:
            lines += self._formulas(entry)
            for each in substitutions(context, place, entry):
                # A lone result is in the heading already.
                if len(each.parts) > 2 or each.remark:
                    lines.append([Maths(equated(each.parts)), *_after_space(each.remark)])
        if value["origin"] == "default" or is_constant:
            lines.append(
                [context.say("audit.from_constant" if step["source"] else "audit.from_default")]
            )
        if "absent" in value and value.get("cause", entry.name) != entry.name:
            lines.append(context.quantities.absence_reason(place, entry))
        if "absent" in value and "exists_if" in step:
            condition = context.typesetter.box(parse_condition(step["exists_if"]), flat=True)
            lines.append(context.phrase("audit.exists_if", condition=[Maths(condition)]))
        if "replaced_by" in step:
            lines.append([context.say("replaced_here", file=step["replaced_by"])])
        return lines + self._source(applied(self._record, value)["source"])

    def _formulas(self, entry: Entry) -> list[Inlines]:
        """Return the step in symbols, and then the branch of it that was taken."""
        context = self.context
        stated = statement(context, entry.name, entry.value)
        line: list[Inline] = []
        if stated.parts:
            boxes = [equated(stated.parts), *filter(None, [stated.condition])]
            line.append(Maths(maths.row(*boxes)))
        lines: list[Inlines] = [line + _after_space(stated.remark) if line else stated.remark]
        if "formula" in entry.value:
            branch = context.typesetter.box(parse(entry.value["formula"]))
            taken = equated([context.quantities.symbol_box(entry.name), branch])
            lines.append(context.phrase("audit.branch_taken", formula=[Maths(taken)]))
        return lines

    def _uses(self, place: PrintedCase, entry: Entry, row: int | None) -> list[str]:
        value, quantities = entry.value, self._record["quantities"]
        step, table = self._record["steps"][value["step"]], quantities[entry.name].get("table")
        if "gather" in step:
            return [source.ref for _, source in place.gathered(entry.name, step["gather"], row)]
        names = list(value.get("uses", []))
        if "absent" in value and "exists_if" in step:
            names += names_in(parse_condition(step["exists_if"]))
        formula = value.get("formula") or applied(self._record, value).get("formula")
        in_all_rows, in_this_row = _aggregated_names(formula)
        refs = _refs_of(place, [name for name in names if name in in_this_row], row)
        for name in names:
            rows = value.get("reads", {}).get(name)
            is_same_table = name in quantities and quantities[name].get("table") == table
            is_own_row = is_same_table and "optimum" not in step
            if rows and len(rows) < len(place.data["columns"][name]):
                refs += [f"{place.ref}/columns/{name}/{each}" for each in rows]
            elif rows or not is_own_row or name in in_all_rows:
                refs += _refs_of(place, [name], None)
            else:
                refs += _refs_of(place, [name], row)
        return [ref for ref in dict.fromkeys(refs) if ref != entry.ref]

    def _source(self, citations: Sequence[Citation]) -> list[Inlines]:
        if not citations:
            return []
        cited = self.context.phrase("source", source=self.context.sources.cite(citations))
        return [[Span(cited, "quiet")]]


def _computed_beside(entry: Entry) -> Entry:
    """Return what the rules make of a value that was given."""
    return Entry(entry.name, entry.value["computed"], f"{entry.ref}/computed")


def _after_space(content: Inlines) -> list[Inline]:
    return [" ", *content] if content else []


def _refs_of(place: PrintedCase, names: Iterable[str], row: int | None) -> list[str]:
    """Return the pointers of those quantities that have a value; without a row, whole columns."""
    refs = []
    for name in dict.fromkeys(names):
        if row is None and name in place.data["columns"]:
            refs.append(f"{place.ref}/columns/{name}")
            continue
        entry = place.find(name, row)
        if entry:
            refs.append(entry.ref)
    return refs


@lru_cache(maxsize=4096)
def _aggregated_names(formula: str | None) -> tuple[set[str], set[str]]:
    """Return the names that a sum or the like reads in all rows, and those read as `this.name`."""
    in_all_rows, in_this_row = set(), set()
    for node in walk(parse(formula)) if formula else ():
        if isinstance(node, Aggregate):
            in_all_rows.update(node.own_names)
        elif isinstance(node, ThisRow):
            in_this_row.add(node.name)
    return in_all_rows, in_this_row
