"""Breaks a long formula into lines that fit the page, for `blocks.py`.

Word breaks nothing inside a fraction or a root, and LibreOffice breaks no equation at all.
"""

import re

from triboreport.report.maths import Atom, Box, Fence, Fraction, Root, Row, Scripts, Tagged, row

# In ems, on the wide side.
_LETTER, _NARROW, _OPERATOR, _BRACKETS, _RADICAL, _SCRIPT = 0.53, 0.3, 1.3, 1.0, 1.2, 0.75
_TIMES = Atom("·", "operator")


def lines(box: Box, room: float) -> list[Box]:
    """Returns lines of at most `room` ems. Each after the first starts with an operator."""
    terms = []
    for term in _split(_pieces(box, room - 3 * _OPERATOR), but=_TIMES):
        if width(row(*term)) <= room:
            terms.append(term)
        else:
            terms += _split(term)
    filled = [terms[0]]
    for term in terms[1:]:
        if width(row(*filled[-1], *term)) > room and len(filled[-1]) > 1:
            # As text, since LibreOffice finds fault with an operator that lacks its left side.
            filled.append([Atom(f"{_sign(term[0])} "), *term[1:]])
        else:
            filled[-1] += term
    return [row(*line) for line in filled if line]


def _split(pieces: list[Box], but: Atom | None = None) -> list[list[Box]]:
    """Returns the pieces in groups, with a new group at each operator except `but`."""
    terms: list[list[Box]] = [[]]
    for piece in pieces:
        if terms[-1] and isinstance(piece, Atom) and piece.kind == "operator" and piece != but:
            terms.append([])
        terms[-1].append(piece)
    return terms


def _sign(operator: Box) -> str:
    assert isinstance(operator, Atom)
    return "×" if operator == _TIMES else operator.text


def _pieces(box: Box, room: float) -> list[Box]:
    """The box as a row, with whatever is wider than a line opened up."""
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
    """Returns an estimate of the width in ems."""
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
