"""Turns text and formulas into runs on one line with subscripts, for Excel cells and forms."""

from dataclasses import dataclass, replace
from itertools import chain

from triboreport.report import maths
from triboreport.report.document import Inlines, Maths, Span, plain_text

SUPERSCRIPT, SUBSCRIPT = 1, 2  # as XlsxWriter counts them


@dataclass(frozen=True)
class Run:
    text: str
    italic: bool = False
    script: int = 0


def runs(content: Inlines, language: str) -> list[Run]:
    """Return running text as runs."""
    found: list[Run] = []
    for inline in content:
        if isinstance(inline, Maths):
            found += typeset(inline.box)
        elif isinstance(inline, Span):
            found += runs(inline.content, language)
        else:
            found.append(Run(plain_text([inline], language)))
    return found


def typeset(box: maths.Box) -> list[Run]:
    """Return a formula as runs; a fraction takes a stroke."""
    match box:
        case maths.Atom(_, kind):
            return [Run(maths.plain(box), kind == "variable")]
        case maths.Row(items):
            return list(chain.from_iterable(map(typeset, items)))
        case maths.Scripts(base, below, above):
            return [*typeset(base), *_script(below, SUBSCRIPT), *_script(above, SUPERSCRIPT)]
        case maths.Root(body, index):
            return [Run(index, script=SUPERSCRIPT), Run("√("), *typeset(body), Run(")")]
        case maths.Fence(body, opening, closing):
            return [Run(opening), *typeset(body), Run(closing)]
        case maths.Tagged(body):
            return typeset(body)
    return [Run(maths.plain(box))]


def _script(box: maths.Box | None, script: int) -> list[Run]:
    inner = typeset(box) if box else []
    if any(run.script for run in inner):  # text has one level, so deeper ones are spelt out
        inner = [Run(maths.plain(box))]
    return [replace(run, script=script) for run in inner]
