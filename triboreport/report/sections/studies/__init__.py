"""Prints the results of the studies."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Inlines
from triboreport.report.sections.studies import (
    materials,
    scatter,
    sensitivity,
    shared,
    solve,
    sweep,
)

# Each module has `summary_sentences` and `blocks`, and its key is that of the record's `studies`.
_MODULES = {
    "solve": solve,
    "materials": materials,
    "sweep": sweep,
    "scatter": scatter,
    "sensitivity": sensitivity,
}


def summary_sentences(context: ReportContext) -> Iterator[Inlines]:
    """Yield the results that belong on the first page and in the terminal."""
    studies = context.record.get("studies", {})
    for name, module in _MODULES.items():
        if name in studies:
            yield from module.summary_sentences(context)
    case = shared.requested_case(context)
    if case and "sensitivity" not in studies:
        yield [context.say("studies.no_sensitivity", name=case)]


def section(context: ReportContext) -> Iterator[Block]:
    """Yield a heading and the blocks of each study that was made."""
    for name, module in _MODULES.items():
        if name in context.record.get("studies", {}):
            yield context.numbering.heading(context.say(f"studies.{name}"))
            yield from module.blocks(context)
