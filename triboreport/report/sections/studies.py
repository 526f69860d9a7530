"""What the studies found, each in a part of its own."""

from collections.abc import Iterator

from triboreport.report.document import Block, Inlines
from triboreport.report.pen import Pen
from triboreport.report.sections import (
    studies_materials,
    studies_scatter,
    studies_sensitivity,
    studies_solve,
    studies_sweep,
)

_PARTS = {
    "solve": studies_solve.part,
    "materials": studies_materials.part,
    "sweep": studies_sweep.part,
    "scatter": studies_scatter.part,
    "sensitivity": studies_sensitivity.part,
}
_FINDINGS = {
    "solve": studies_solve.findings,
    "materials": studies_materials.findings,
    "sweep": studies_sweep.findings,
    "scatter": studies_scatter.findings,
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
