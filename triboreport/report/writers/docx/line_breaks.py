"""Breaks a long formula into lines that fit the page.

Word breaks nothing inside a fraction or a root, and LibreOffice breaks no equation at all.
"""

import re
from itertools import pairwise

from triboreport.report.maths import (
    EQUALS,
    Atom,
    Box,
    Fence,
    Fraction,
    Root,
    Row,
    Scripts,
    Tagged,
    row,
)

# In ems, on the wide side.
_LETTER, _NARROW, _OPERATOR, _BRACKETS, _RADICAL, _SCRIPT = 0.53, 0.3, 1.05, 0.9, 1.1, 0.7
_CLAUSE, _EQUALITY, _LIST, _SUM, _PRODUCT = range(5)
"""The kinds of joint, from the weakest. A clause follows “, when”; an item, a comma or a word."""
_TIMES = Atom("·", "operator")


def lines(box: Box, room: float) -> list[Box]:
    """Return lines of at most `room` ems, broken at the weakest joints that will do."""
    filled: list[list[Box]] = []
    for term in _terms(_pieces(box, room - 3 * _OPERATOR), room, _CLAUSE):
        if filled and (len(filled[-1]) == 1 or width(row(*filled[-1], *term)) <= room):
            filled[-1] += term
        else:
            filled.append([_at_line_start(term[0]), *term[1:]])
    return [row(*line) for line in filled]


def _terms(pieces: list[Box], room: float, joint: int) -> list[list[Box]]:
    """Return groups that each fit a line, split at this kind of joint and then at tighter ones."""
    if joint > _PRODUCT or width(row(*pieces)) <= room:
        return [pieces] if pieces else []
    groups = [[pieces[0]]]
    for before, piece in pairwise(pieces):
        if _joint(before, piece) == joint:
            groups.append([])
        groups[-1].append(piece)
    terms = []
    for group in groups:
        terms += _terms(group, room, joint + 1)
    return terms


def _joint(before: Box, piece: Box) -> int | None:
    """Return the kind of joint between two pieces, if a line may break there."""
    if piece == EQUALS:
        return _EQUALITY
    if piece == _TIMES:
        return _PRODUCT
    if isinstance(piece, Atom) and piece.kind == "operator":
        return _SUM
    text = before.text if isinstance(before, Atom) else ""
    if re.fullmatch(r",\s+\w+\s", text):
        return _CLAUSE
    return _LIST if text.endswith(" ") else None


def _at_line_start(piece: Box) -> Box:
    # An operator becomes text, since LibreOffice finds fault with one that has no left side.
    if isinstance(piece, Atom) and piece.kind == "operator":
        return Atom("× " if piece == _TIMES else f"{piece.text} ")
    return piece


def _pieces(box: Box, room: float) -> list[Box]:
    """Return the box as a row, with whatever is wider than a line opened up."""
    match box:
        case Row(items):
            pieces = []
            for item in items:
                pieces += _pieces(item, room)
            return pieces
        case Tagged(body):
            return _pieces(body, room)
        case _ if width(box) <= room:
            return [box]
        case Fence(body, opening, closing):
            return [Atom(opening), *_pieces(body, room), Atom(closing)]
        case Fraction(above, below):
            return _pieces(row(Fence(above), Atom("/", "operator"), Fence(below)), room)
        case Root(body, index):
            return _pieces(Scripts(Fence(body), above=Atom(f"1/{index or 2}")), room)
        case Scripts(base, below, above):
            *before, last = _pieces(base, room)
            return [*before, Scripts(last, below, above)]
    return [box]


def width(box: Box | None) -> float:
    """Return an estimate of the width in ems."""
    match box:
        case None:
            return 0
        case Atom(text, kind):
            if box == _TIMES:
                return 0.6 * _OPERATOR
            if kind == "operator":
                return _OPERATOR
            narrow = len(re.findall(r"[\s.,;]", text))
            return narrow * _NARROW + (len(text) - narrow) * _LETTER
        case Row(items):
            return sum(map(width, items))
        case Fraction(above, below):
            return max(width(above), width(below)) + _NARROW
        case Root(body):
            return width(body) + _RADICAL
        case Scripts(base, below, above):
            return width(base) + _SCRIPT * max(width(below), width(above))
        case Fence(body):
            return width(body) + _BRACKETS
        case Tagged(body):
            return width(body)
