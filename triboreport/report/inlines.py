"""Functions that put running text together."""

import re
from collections.abc import Callable, Iterable, Sequence

from triboreport.report import maths
from triboreport.report.document import Block, Inline, Inlines, Items, Maths, Paragraph, Span

NO_BREAK = "\N{NO-BREAK SPACE}"
DASH = "—"
DEGREE = "°"
_SYMBOL_OR_PLACEHOLDER = re.compile(r"(\$[^$]+\$|\{\w+\})")


def joined(parts: Iterable[Inlines], separator: str = ", ") -> list[Inline]:
    """Return the parts with the separator between them."""
    content: list[Inline] = []
    for part in parts:
        content += [separator, *part]
    return content[1:]


def as_cell(text: str) -> list[Inline]:
    """Return a text as a table's cell, which is empty if the text is."""
    return [text] if text else []


def listed(title: str, items: Sequence[Inlines]) -> list[Block]:
    """Return a list under a bold title; nothing if it has no items."""
    return [Paragraph([Span([title], "strong")], "lead"), Items(items)] if items else []


def lower_first(text: str) -> str:
    """Return a label for mid-sentence. An abbreviation or a symbol keeps its capitals."""
    return text[0].lower() + text[1:] if text[1:2].islower() else text


def spaced(unit: str) -> str:
    """Return a unit as it follows a number. The sign of degrees takes no space."""
    return unit if unit == DEGREE else NO_BREAK + unit


def with_unit(content: Inlines, unit: str) -> list[Inline]:
    """Return the content followed by the unit, if there is one."""
    return [*content, spaced(unit)] if unit else list(content)


def with_prefix(prefix: str, content: Inlines) -> list[Inline]:
    """Return the content after a bold prefix, such as the cases that it applies to, if any."""
    return [Span([f"{prefix}. "], "strong"), *content] if prefix else list(content)


def filled(text: str, placeholder: Callable[[str], Inlines]) -> list[Inline]:
    """Return the text with its `$symbols$` typeset and each `{name}` replaced."""
    content: list[Inline] = []
    for index, piece in enumerate(_SYMBOL_OR_PLACEHOLDER.split(text)):
        if index % 2 == 0:
            content.append(piece)
        elif piece.startswith("$"):
            content.append(Maths(maths.symbol(piece[1:-1])))
        else:
            part = placeholder(piece[1:-1])
            content += [part] if isinstance(part, str) else part
    return [inline for inline in content if inline != ""]
