"""The calculation: each method where it ran, with the methods at its rows among its parts.

A case and its levels are worked in one chapter, and so is each part, such as a shaft of a drive.
"""

from collections.abc import Iterator, Sequence

from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Paragraph
from triboreport.report.entries import PrintedCase
from triboreport.report.sections import pictures
from triboreport.report.sections.calculation.annex import Annex
from triboreport.report.sections.calculation.method import MethodWriter
from triboreport.report.sections.calculation.outline import Part, RowsPart
from triboreport.report.sections.calculation.shares import shares
from triboreport.report.sections.calculation.steps import StepWriter


def section(context: ReportContext, annex: Annex) -> Iterator[Block]:
    """Yield the calculation, and put its numerical work into the annex."""
    yield context.numbering.heading(context.say("calculation"))
    lead = [context.say("calculation_lead", units=context.say(f"units_{context.units}"))]
    if context.is_compact:
        lead += [" ", context.say("compact_lead")]
    if any("zero_below" in step for step in context.record["steps"].values()):
        lead += [" ", context.say("noise_is_zero")]
    yield Paragraph(lead, "lead")
    yield from _Chapters(context, annex).of(list(context.cases))


class _Chapters:
    def __init__(self, context: ReportContext, annex: Annex) -> None:
        self.context, self.annex = context, annex
        self.steps = StepWriter(context)
        self.open: Location = ()
        """The part whose chapter was begun last."""

    def of(self, places: Sequence[PrintedCase], titled: str = "") -> Iterator[Block]:
        """Yield the methods that ran at one location, and those at its rows.

        The method that the chapter is `titled` after needs no heading of its own.
        """
        writers = self._writers(places, self.context.cases.location(places[0]))
        tables = list(dict.fromkeys(table for place in places for table in place.rows))
        late: list[tuple[MethodWriter, Part]] = []
        for writer in writers:
            follows_rows = False
            for part in writer.parts:
                if isinstance(part, RowsPart):
                    if part.table in tables:
                        tables.remove(part.table)
                        yield from self._rows(places, part.table, part.each_row)
                    follows_rows = True
                elif part.is_late:
                    late.append((writer, part))
                else:
                    stands_alone = len(writers) == 1 or writer.method == titled or follows_rows
                    yield from self._part(writer, part, stands_alone)
        for table in tables:
            yield from self._rows(places, table, each_row=False)
        for writer, part in late:
            yield from self._part(writer, part, stands_alone=True)

    def _writers(self, places: Sequence[PrintedCase], within: Location) -> list[MethodWriter]:
        return [
            MethodWriter(self.steps, self.annex, share, within)
            for share in shares(self.context, places)
        ]

    def _part(self, writer: MethodWriter, part: Part, stands_alone: bool) -> Iterator[Block]:
        """Yield a part of a method's chapter under its heading, unless it has nothing to show.

        Beside other methods, the parts of one stand under its title.
        """
        numbering = self.context.numbering
        level = 2 if self.open == writer.within else 1
        is_first = part is writer.parts[0]
        headings = []
        if part.heading and not stands_alone:
            headings += [numbering.heading(writer.title, level)] if is_first else []
            headings.append(numbering.heading(part.heading, 3))
        elif part.heading or not (stands_alone and writer.within):  # which has its title already
            headings.append(numbering.heading(part.heading or writer.title, level))
        self.steps.section = numbering.headings[-1].number
        blocks = list(writer.blocks(part))
        is_title_needed = is_first and bool(part.heading) and not stands_alone
        while not blocks and len(headings) > is_title_needed:
            numbering.withdraw(headings.pop())
        yield from [*headings, *blocks]

    def _rows(self, places: Sequence[PrintedCase], table: str, each_row: bool) -> Iterator[Block]:
        cases = self.context.cases
        rows = [row for place in places for row in place.rows.get(table, [])]
        rows = [row for row in rows if row.data.get("methods")]
        if not rows:
            return
        if rows[0].is_level:
            yield from self.of(rows)
        elif each_row or any(row.is_part for row in rows):
            for location, alike in cases.by_location(rows).items():
                ran = [m for m in self.context.methods if self.context.ran_at(m, alike[0])]
                method = next((m for m in ran if m in self.context.main_methods), ran[0])
                title = f"{self.context.method_title(method)}: {cases.location_name(location)}"
                yield self.context.numbering.heading(title)
                yield from pictures.sketch_of_part(self.context, method, alike[0])
                self.open = location
                self.steps.begin_chapter()
                yield from self.of(alike, method)
        else:
            for writer in self._writers(rows, cases.location(places[0])):
                for part in writer.parts:
                    if isinstance(part, Part):
                        yield from self._part(writer, part, stands_alone=False)
