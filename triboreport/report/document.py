"""The document model: what a report says and in what order, with nothing of how it looks.

A `str` is always plain text, where a line end starts a new line. A `ref` is the JSON pointer of the
item in the record that is printed there, by which `verify` compares the pages with it.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from triboreport.common.wording import number_text
from triboreport.report import maths
from triboreport.report.drawing.canvas import Drawing as Drawing


@dataclass(frozen=True)
class Number:
    text: str
    """As the record has it: `1.33e10`. The writer sets it in the language's manner."""
    ref: str


@dataclass(frozen=True)
class Status:
    """The words for a verdict, or for whether a check holds."""

    text: str
    state: Literal["pass", "fail", "unchecked"]
    ref: str


@dataclass(frozen=True)
class Span:
    content: "Inlines"
    look: Literal["plain", "strong", "quiet", "code"] = "plain"
    link: str = ""
    """The anchor that it leads to."""
    anchor: str = ""


@dataclass(frozen=True)
class Maths:
    box: maths.Box


Inline = str | Number | Status | Span | Maths
Inlines = Sequence[Inline]


@dataclass(frozen=True)
class Heading:
    level: int
    number: str
    """Empty at level 3."""
    text: str
    anchor: str
    starts_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    content: Inlines
    role: Literal["body", "lead", "source", "note", "warning", "verdict"] = "body"
    """A `lead` stays on the page of what follows it."""


@dataclass(frozen=True)
class Items:
    items: Sequence[Inlines]
    labels: Sequence[str] = ()
    """One for each item, such as `[1]`; dashes if there are none."""
    anchors: Sequence[str] = ()


@dataclass(frozen=True)
class Equation:
    box: maths.Box
    number: str = ""


@dataclass(frozen=True)
class Where:
    """The symbols that are new in an equation."""

    word: str
    symbols: Sequence[tuple[maths.Box, Inlines]]


@dataclass(frozen=True)
class WorkedStep:
    """A formula with its numbers put in, for one case or row."""

    label: str
    box: maths.Box
    remark: Inlines = ()


@dataclass(frozen=True)
class CompactStep:
    """A step on one line: what it is, formula = numbers = result, and its number and source."""

    description: Inlines
    lines: Sequence[WorkedStep]
    """Usually one. Where cases or rows differ: the formula, and then a line for each."""
    number: str = ""
    source: Inlines = ()
    anchor: str = ""
    is_long: bool = False
    """Whether it has so many lines that a page may end within it."""


@dataclass(frozen=True)
class Column:
    heading: Inlines
    align: Literal["left", "right", "center"] = "left"
    share: float = 1
    """Its part of the table's width, against the other columns."""


@dataclass(frozen=True)
class TableRow:
    cells: Sequence[Inlines]
    """A single cell is a heading across the table."""
    anchor: str = ""
    strong: bool = False


@dataclass(frozen=True)
class Table:
    caption: Inlines
    """With its number."""
    columns: Sequence[Column]
    rows: Sequence[TableRow]
    dense: bool = False
    """Whether it has so many columns of numbers that it is set in smaller type."""
    width: float = 1
    """Its part of the page's width."""


@dataclass(frozen=True)
class Picture:
    caption: Inlines
    """With its number."""
    drawing: Drawing


@dataclass(frozen=True)
class Contents:
    title: str
    headings: Sequence[Heading]


@dataclass(frozen=True)
class BlockGroup:
    """Blocks that belong together, such as one step. A short one is kept on one page."""

    blocks: Sequence["Block"]
    anchor: str = ""


@dataclass(frozen=True)
class Fold:
    """Blocks that a reader on a screen opens with a click."""

    title: Inlines
    blocks: Sequence["Block"]


Block = (
    Heading
    | Paragraph
    | Items
    | Equation
    | Where
    | WorkedStep
    | CompactStep
    | Table
    | Picture
    | Contents
    | BlockGroup
    | Fold
)


@dataclass(frozen=True)
class Document:
    language: str
    style: str
    kind: str
    """What sort of document it is: "Calculation report"."""
    title: dict[str, str]
    """The fields of the title block that the user filled in."""
    fingerprint: str
    blocks: Sequence[Block]
    is_compact: bool = False
    """Whether it is set in smaller type, with less space."""


def flatten(blocks: Sequence[Block]) -> Iterator[Block]:
    """Yield the blocks, with each group replaced by its own."""
    for block in blocks:
        if isinstance(block, BlockGroup | Fold):
            yield from flatten(block.blocks)
        else:
            yield block


def plain_text(content: Inlines, language: str) -> str:
    """Return running text as one string, for a terminal or for comparing."""

    def spell(inline: Inline) -> str:
        match inline:
            case str():
                return inline
            case Number(text):
                return number_text(text, language)
            case Status(text):
                return text
            case Span(inner):
                return plain_text(inner, language)
            case Maths(box):
                return maths.plain(box)

    return "".join(map(spell, content))
