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

_PARTS = {
    "solve": solve.part,
    "materials": materials.part,
    "sweep": sweep.part,
    "scatter": scatter.part,
    "sensitivity": sensitivity.part,
}
_FINDINGS = {
    "solve": solve.findings,
    "materials": materials.findings,
    "sweep": sweep.findings,
    "scatter": scatter.findings,
}


def findings(context: ReportContext) -> Iterator[Inlines]:
    """A sentence for each finding that belongs in the summary and in the terminal."""
    for name, sentences in _FINDINGS.items():
        if name in context.record.get("studies", {}):
            yield from sentences(context)


def section(context: ReportContext) -> Iterator[Block]:
    for name, part in _PARTS.items():
        if name in context.record.get("studies", {}):
            yield context.heading(context.say(f"studies.{name}"))
            yield from part(context)
