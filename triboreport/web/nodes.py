"""Turns the document model into the JSON from which the page makes its elements.

A node is a text, or a look with its content; it is no markup.
"""

from collections.abc import Iterable
from itertools import chain

from triboreport.common.errors import Problem
from triboreport.common.user_text import isolated
from triboreport.common.wording import Text, symbol_parts, translate
from triboreport.report import maths
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Items,
    Maths,
    Number,
    Paragraph,
    Span,
    Status,
    Table,
)

Json = dict[str, object]
Node = str | Json


def inlines(content: Inlines, language: str) -> list[Node]:
    """Return running text."""
    return [_inline(each, language) for each in content]


def worded(text: Text, language: str) -> list[Node]:
    """Return a rule file's text, with its `$symbols$` typeset."""
    content = []
    for part, is_symbol in symbol_parts(translate(text, language)):
        content.append(symbol(part) if is_symbol else isolated(part))
    return content


def symbol(markup: str) -> Node:
    """Return a symbol such as `σ_{-1}`, typeset."""
    return _look("maths", _box(maths.symbol(markup)))


def problems(found: Iterable[Problem], language: str) -> list[Json]:
    """Return the place and the text of each problem."""
    texts = [(each.place, each.message.text(language)) for each in found]
    return [{"place": isolated(place), "text": isolated(text)} for place, text in texts]


def block(it: Block, language: str) -> Json | None:
    """Return a block; None for the kinds that the page leaves to the report."""
    match it:
        case Paragraph(content, role):
            return {"kind": "paragraph", "role": role, "content": inlines(content, language)}
        case Items(items):
            return {"kind": "items", "items": [inlines(item, language) for item in items]}
        case Table((_number, *caption), columns, rows):
            cells = []
            for row in rows:
                cells.append([inlines(cell, language) for cell in row.cells])
            return {
                "kind": "table",
                "caption": inlines(caption, language),
                "columns": [
                    {"heading": inlines(each.heading, language), "align": each.align}
                    for each in columns
                ],
                "rows": cells,
            }
    return None


def _look(look: str, content: list[Node]) -> Json:
    return {"look": look, "content": content}


def _inline(it: Inline, language: str) -> Node:
    match it:
        case str():
            return it
        case Number(text, ref):
            number = _look("number", _box(maths.number(text, language))) | {"ref": ref}
            is_utilisation = ref.endswith("/utilisation_shown")
            return number | {"utilisation": text} if is_utilisation else number
        case Status(text, state, ref):
            return _look(state, [text]) | {"ref": ref}
        case Span(content, look):
            return _look(look, inlines(content, language))
        case Maths(box):
            return _look("maths", _box(box))


def _box(box: maths.Box) -> list[Node]:
    match box:
        case maths.Atom(text, "variable"):
            return [_look("variable", [text])]
        case maths.Row(items):
            return list(chain.from_iterable(map(_box, items)))
        case maths.Atom(text, "operator"):
            return [f"\N{NO-BREAK SPACE}{text} "]
        case maths.Fraction(above, below):
            parts: list[Node] = [_look("numerator", _box(above)), _look("denominator", _box(below))]
            return [_look("fraction", parts)]
        case maths.Root(body, index):
            degree = [_look("above", [index])] if index else []
            return [*degree, "√", _look("radicand", _box(body))]
        case maths.Fence(body, opening, closing):
            return [opening, *_box(body), closing]
        case maths.Tagged(body):
            return _box(body)
        case maths.Scripts(base, below, above):
            content = _box(base)
            for look, script in (("below", below), ("above", above)):
                if script:
                    content.append(_look(look, _box(script)))
            return content
    return [maths.plain(box)]
