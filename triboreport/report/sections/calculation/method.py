"""One method at the places where it ran.

It is worked from start to finish for the place that governs. Then come the other places that
govern a check, the formulas that only other rows take, and a table of all rows.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby

from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.record.rules import ChapterItem
from triboreport.report.cases import Location
from triboreport.report.document import Block, Fold, Inline, Inlines, Paragraph, Span
from triboreport.report.entries import PrintedCase, worst_of
from triboreport.report.inlines import joined
from triboreport.report.sections import pictures, reservations
from triboreport.report.sections.calculation import check_steps, row_tables
from triboreport.report.sections.calculation.annex import Annex
from triboreport.report.sections.calculation.columns import worked_columns
from triboreport.report.sections.calculation.outline import Part, outline
from triboreport.report.sections.calculation.shares import Share
from triboreport.report.sections.calculation.steps import StepWriter
from triboreport.report.sections.calculation.uses import uses_of

_MAX_UNFOLDING_ROWS = 12


class MethodWriter:
    def __init__(self, steps: StepWriter, annex: Annex, share: Share, within: Location) -> None:
        # `within` is the part of the machine whose chapter this stands in.
        self.context = context = steps.context
        self.steps, self.annex, self.within = steps, annex, within
        self.method, self.names, self.checks = share.method, list(share.reads), share.checks
        self.share = share
        self.places = places = share.places
        self.parts = outline(context, share)
        self.lead = context.cases.worst
        """The place that the formulas are worked for."""
        if places[0].parent:
            self.lead = worst_of(places, [] if places[0].rows else self.checks)
        self.worked = [self.lead] if self.lead.parent else places
        """Every case gets its own line; of rows, only the lead does."""
        self.is_at_rows = context.cases.location(self.lead) != within
        """Whether its places are different rows, and not cases or levels of one."""
        self._tabled: set[str] = set()
        """The columns that stand in a table, or will where the chapter says."""
        for part in self.parts:
            for item in part.items if isinstance(part, Part) else ():
                self._tabled.update(item.get("columns", ()))

    @property
    def title(self) -> str:
        """Return the method's title, with the label of its table if it runs at several."""
        context = self.context
        title = context.method_title(self.method)
        tables = {place.table for place in context.places_of(self.method)}
        if self.is_at_rows and len(tables) > 1:
            title += f" — {context.translate(context.record['tables'][self.lead.table]['label'])}"
        return title

    def blocks(self, part: Part) -> Iterator[Block]:
        """Yield all that stands under a part's heading."""
        context = self.context
        if part is next(each for each in self.parts if isinstance(each, Part)):
            yield from self._opening()
        content = list(self._content(part))
        if part.text and content:
            yield Paragraph(context.quantities.text_with_values(part.text, self.lead), "lead")
        yield from content
        if part.is_rest and len(context.cases.by_location(self.places)) > 1:
            yield from self._other_rows()
        elif part.is_rest and self.lead.parent:
            yield from self._new_formulas()
        for number in part.notes:
            yield from self._note(number)

    def _opening(self) -> Iterator[Block]:
        name = self.context.cases.place_name(self.lead, self.within)
        sentence: list[Inline] = []
        if self.lead.parent and name:
            key = "worked_for_row" if len(self.places) > 1 else "worked_for_only_row"
            sentence = [*self.context.phrase(key, row=[Span([name], "strong")]), " "]
        yield from self._introduction(self.steps, self.worked, self.names, sentence)

    def _introduction(
        self,
        steps: StepWriter,
        places: Sequence[PrintedCase],
        names: Sequence[str],
        sentence: Inlines = (),
    ) -> Iterator[Block]:
        """Yield what the steps of these quantities start from."""
        supplied = steps.supplied(places[0], names)
        if supplied:
            sentence = [*sentence, *self.context.phrase("row_supplies", values=supplied)]
        if sentence:
            yield Paragraph(sentence, "lead")
        uses = [
            use for name in names for use in uses_of(self.context, places, name) if use.row is None
        ]
        yield from steps.taken_over(uses)

    def _content(self, part: Part) -> Iterator[Block]:
        idle = {name for name in part.names if self._is_hidden(name)}
        numerical = [name for name in part.names if name not in idle and self._is_numerical(name)]
        items = [item for item in part.items if item.get("quantity") not in {*idle, *numerical}]
        pending: list[str] = []
        """The quantities whose columns have no table yet."""
        for kind, alike in groupby(items, self._kind):
            run = list(alike)
            if kind == "quantity":
                pending += (names := [item["quantity"] for item in run])
                yield from self._work(self.steps, self.worked, names)
            else:
                if kind != "columns":
                    yield from self._tables(pending)
                for item in run:
                    yield from self._item(item)
        yield from self._tables(pending)
        yield from self.annex.add(self._annex_title(part), self._annexed(numerical))
        yield from self._other_governing_places(part)
        yield from check_steps.row_table(self.context, part.checks, self.places, self.within)

    @staticmethod
    def _kind(item: ChapterItem) -> str:
        return next((kind for kind in ("quantity", "columns") if kind in item), "other")

    def _item(self, item: ChapterItem) -> Iterator[Block]:
        context = self.context
        caption = context.text(item["caption"]) if "caption" in item else []
        if "columns" in item:
            telling = list(filter(self._is_telling, item["columns"]))
            # One column that is left of several no longer says what the table is for.
            if len(telling) > 1 or len(item["columns"]) <= 2:
                yield from self._table(telling, caption)
        elif "views" in item:
            yield from pictures.views(context, self.method, self.lead, item["views"], caption)
        elif "figure" in item:
            if not (context.is_compact and self.is_at_rows):
                yield from pictures.figure(context, self.method, item["figure"], self.lead)
        elif self._governing_place(item["check"]) in self.worked:
            yield from self._check(self.steps, item["check"], self.worked)

    # Steps

    def _is_numerical(self, name: str) -> bool:
        return any(use.is_numerical for use in uses_of(self.context, self.places, name))

    def _is_hidden(self, name: str) -> bool:
        """Return whether a quantity has nothing to show where it is worked."""
        uses = uses_of(self.context, self.worked, name)
        return all(use.is_hidden or use.entry.is_blank for use in uses)

    def _table_of(self, name: str) -> str | None:
        return self.context.record["quantities"][name].get("table")

    def _work(
        self, steps: StepWriter, places: Sequence[PrintedCase], names: Sequence[str]
    ) -> Iterator[Block]:
        """Yield the steps of these quantities; of columns, for the worst of the places."""
        lead = self.lead if self.lead in places else places[0]
        others = [place for place in places if place is not lead]
        names = [name for name in names if name not in self.context.printing.hidden_names]
        for table, run in groupby(names, self._table_of):
            if table:
                yield from worked_columns(steps, lead, list(run), others)
                continue
            for name in run:
                yield from steps.single(
                    uses_of(self.context, places, name), self.within, len(places) > 1
                )

    def _annex_title(self, part: Part) -> str:
        where = self.context.cases.location_name(self.within)
        return ": ".join(filter(None, [where, part.heading or self.title]))

    def _annexed(self, names: list[str]) -> Iterator[Block]:
        yield from self._work(self.steps, self.worked, names)
        yield from self._tables(names)

    def _check(
        self, steps: StepWriter, check: str, places: Sequence[PrintedCase]
    ) -> Iterator[Block]:
        places = [place for place in places if place.severity(check) >= 0]
        if places:
            named = len(self.worked) > 1
            content = check_steps.content(self.context, check, places, self.within, named)
            yield steps.layout.block(content)

    def _governing_place(self, check: str) -> PrintedCase | None:
        place = worst_of([self.lead, *self.places], [check])
        if self.lead.severity(check) >= place.severity(check):
            place = self.lead
        return place if place.severity(check) >= 0 else None

    def _other_governing_places(self, part: Part) -> Iterator[Block]:
        """Yield each check that another place governs, worked for that place."""
        context = self.context
        by_place: dict[PrintedCase, list[str]] = {}
        for check in part.checks:
            place = self._governing_place(check)
            if place and place not in self.worked:
                by_place.setdefault(place, []).append(check)
        for place, checks in by_place.items():
            labels = [context.translate(context.record["checks"][c]["label"]) for c in checks]
            name = context.cases.place_name(place, self.within)
            title = context.say("governed_elsewhere", checks="; ".join(labels), row=name)
            yield context.numbering.heading(title.replace("$", ""), 3)
            needed = dependencies(place.data, names_in(*map(context.checks.comparison, checks)))
            names = self.names if self.is_at_rows else part.names
            names = [name for name in names if name in needed and not self._is_numerical(name)]
            yield from self._introduction(self.steps, [place], names)
            yield from self._work(self.steps, [place], names)
            for check in checks:
                yield from self._check(self.steps, check, [place])

    # Tables

    def _tables(self, names: Sequence[str]) -> Iterator[Block]:
        """Yield a table of those quantities that are computed columns and stand in none yet."""
        by_table: dict[str, list[str]] = {}
        for name in names:
            table = self._table_of(name)
            if not table or name in self._tabled or not self._needs_table(name):
                continue
            terms = list(row_tables.terms_across_rows(self.context, self.lead, name))
            if terms:
                self._tabled.add(name)
                yield from terms
                yield from self.steps.layout.legend([name])
            else:
                by_table.setdefault(table, []).append(name)
        for columns in by_table.values():
            yield from self._table(columns)

    def _needs_table(self, name: str) -> bool:
        """Return whether a column has values other than 0 that no line gives."""
        uses = [use for use in uses_of(self.context, self.worked, name) if not use.entry.is_blank]
        if all(use.entry.value["value"] == 0 for use in uses):
            printing = self.context.printing
            is_wanted = name in printing.shown and name not in printing.annex_names
            return is_wanted and name not in self.steps.layout.defined
        if any(use.step and not use.is_hidden for use in uses):
            return not all(map(self.steps.has_line, uses))
        is_supplied = any(use.entry.value["origin"] == "row" for use in uses)
        return is_supplied and name not in self.steps.layout.defined

    def _is_telling(self, name: str) -> bool:
        """Return whether a column has values, unless they are all a bare 0, such as no bore."""
        uses = [use for use in uses_of(self.context, self.worked, name) if not use.entry.is_blank]
        return any(use.entry.value["value"] != 0 or use.has_formula for use in uses)

    def _table(self, names: list[str], caption: Inlines = ()) -> Iterator[Block]:
        self._tabled.update(names)
        if names:
            yield from row_tables.of_columns(self.context, self.worked, names, caption)
            yield from self.steps.layout.legend(names)

    # The other rows

    def _new_formulas(self) -> Iterator[Block]:
        """Yield, for the worst place that takes it, each formula that has not been stated."""
        context, steps = self.context, self.steps
        for place in self._worst_first():
            uses = [use for name in self.names for use in uses_of(self.context, [place], name)]
            new = [use for use in uses if use.row is None and steps.is_new_formula(use)]
            if not new:
                continue
            name = context.cases.place_name(place, self.within)
            yield context.numbering.heading(context.say("differs_at", row=name), 3)
            names = [use.entry.name for use in new]
            read = {n for use in new for n in use.computed.value["uses"]}
            yield from self._introduction(
                steps, [place], [n for n in self.names if n in {*read, *names}]
            )
            yield from self._work(steps, [place], names)

    def _worst_first(self) -> list[PrintedCase]:
        def order(place: PrintedCase) -> tuple[bool, float]:
            return place.variant is self.lead.variant, place.severity(
                place.worst_check(self.checks)
            )

        return sorted(self.places, key=order, reverse=True)

    def _other_rows(self) -> Iterator[Block]:
        context = self.context
        yield from self._new_formulas()
        singles = [name for name in self.names if not self._table_of(name)]
        columns = row_tables.columns_of_method(context, self.share, singles)
        columns = self.steps.not_tabled(self.lead.table, columns)
        yield from row_tables.of_method(context, self.share, columns, self.within)
        yield from self.steps.layout.legend(columns)
        others = [row for row in self._worst_first() if row.variant is self.lead.variant]
        others.remove(self.lead)
        for row in others[:_MAX_UNFOLDING_ROWS] if context.unfolds else ():
            steps = self.steps.afresh()
            blocks = [
                *self._introduction(steps, [row], singles),
                *self._work(steps, [row], singles),
            ]
            for check in self.checks:
                blocks += self._check(steps, check, [row])
            name = context.cases.place_name(row, self.within)
            yield Fold([context.say("worked_for_other", row=name)], blocks)

    def _note(self, number: int) -> Iterator[Block]:
        context, note = self.context, self.context.record["notes"][number]
        places = [row for place in self.places for row in place.rows.get(note.get("table", ""), [])]
        places = places or self.places
        at_lead = [place for place in places if place.variant is self.lead.variant]
        if self.lead.variant.is_level and any(number in place.data["notes"] for place in at_lead):
            places = at_lead
        texts = list(reservations.notes(context, number, places, self.within))
        kind = "warning" if note["warning"] else "note"
        for text in [joined(texts, " ")] if "table" in note and texts else texts:
            content = [Span([context.say(kind), " "], "strong"), *text]
            if note["source"]:
                cited = context.phrase("source", source=context.sources.cite(note["source"]))
                content.append(Span([" ", *cited], "quiet"))
            yield Paragraph(content, "warning" if note["warning"] else "note")
