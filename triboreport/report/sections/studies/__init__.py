"""What the studies found, each in a part of its own."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inlines
from triboreport.report.sections.studies import (
    materials,
    scatter,
    sensitivity,
    solve,
    sweep,
)

_BLOCKS = {
    "solve": solve.blocks,
    "materials": materials.blocks,
    "sweep": sweep.blocks,
    "scatter": scatter.blocks,
    "sensitivity": sensitivity.blocks,
}
_SUMMARIES = {
    "solve": solve.summary_sentences,
    "materials": materials.summary_sentences,
    "sweep": sweep.summary_sentences,
    "scatter": scatter.summary_sentences,
}


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """A sentence for each finding that belongs in the summary and in the terminal."""
    for name, sentences in _SUMMARIES.items():
        if name in context.record.get("studies", {}):
            yield from sentences(context)


findings = summary_sentences  # the earlier name, until the summary uses the new one


def section(context: ReportContext) -> Iterator[Block]:
    for name, blocks in _BLOCKS.items():
        if name in context.record.get("studies", {}):
            yield context.numbering.heading(context.say(f"studies.{name}"))
            yield from blocks(context)
