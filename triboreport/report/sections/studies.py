"""What the studies found."""

from collections.abc import Iterator

from triboreport.report.document import Block, Inlines
from triboreport.report.pen import Pen


def findings(pen: Pen) -> Iterator[Inlines]:
    """A sentence for each finding that belongs in the summary and in the terminal."""
    yield from ()


def section(pen: Pen) -> Iterator[Block]:
    yield from ()
