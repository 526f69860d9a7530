"""The annex, which takes the numerical work out of the main text."""

from collections.abc import Iterable, Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Fold, Heading, Paragraph, Span
from triboreport.report.numbering import Numbering


class Annex:
    def __init__(self, context: ReportContext) -> None:
        self._context = context
        self._letter = context.say("annex_letter")
        self._numbering = Numbering(context, context.is_compact, self._letter)
        self._blocks: list[Block] = []

    def add(self, title: str, blocks: Iterable[Block]) -> Iterator[Block]:
        """Take blocks that are yet to be made, and yield what stands for them in the main text."""
        context = self._context
        main, context.numbering = context.numbering, self._numbering
        try:
            made = list(blocks)
        finally:
            context.numbering = main
        if not made:
            return
        heading = self._numbering.heading(title, level=2)
        if context.unfolds:
            yield Fold(context.phrase("annex_here", number=[heading.number], title=[title]), made)
            return
        self._blocks += [heading, *made]
        number = Span([heading.number], link=heading.anchor)
        yield Paragraph(context.phrase("see_annex", number=[number]), "source")

    def section(self) -> list[Block]:
        """Return the annex, and list it in the contents; nothing if it is empty."""
        if not self._blocks:
            return []
        context = self._context
        number = context.say("annex", letter=self._letter)
        heading = Heading(1, number, context.say("numerical_work"), "annex", starts_page=True)
        context.numbering.headings += [heading, *self._numbering.headings]
        return [heading, *self._blocks]
