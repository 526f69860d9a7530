"""What the studies found, each in a part of its own."""

from collections.abc import Iterator

from triboreport.report.document import Block, Inlines
from triboreport.report.pen import Pen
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


def findings(pen: Pen) -> Iterator[Inlines]:
    """A sentence for each finding that belongs in the summary and in the terminal."""
    for name, sentences in _FINDINGS.items():
        if name in pen.record.get("studies", {}):
            yield from sentences(pen)


def section(pen: Pen) -> Iterator[Block]:
    for name, part in _PARTS.items():
        if name in pen.record.get("studies", {}):
            yield pen.heading(pen.say(f"studies.{name}"))
            yield from part(pen)
