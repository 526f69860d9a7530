"""Turns typeset formulas into Word's editable equations (OMML), for blocks and inline text."""

from triboreport.report.maths import Atom, Box, Fence, Fraction, Root, Row, Scripts, Tagged
from triboreport.report.writers.docx.elements import Element, element, text_element

_FONT = "Cambria Math"  # the one that Word's equations need
_TEXT = ("upright", "number")


def equation(box: Box) -> Element:
    """Return an equation that stands within a line of text."""
    return element("m:oMath", *_parts(box))


def display(box: Box, align: str) -> Element:
    """Return an equation that stands on a line of its own."""
    properties = element("m:oMathParaPr", element("m:jc", val=align))
    return element("m:oMathPara", properties, equation(box))


def _parts(box: Box | None) -> list[Element]:
    match box:
        case None:
            return []
        case Atom():
            return [_run(box)]
        case Row(items):
            parts = []
            for item in items:
                parts += _parts(item)
            return parts
        case Tagged(body):
            return _parts(body)
        case Fraction(above, below):
            return [
                element("m:f", _argument("num", _centred(above)), _argument("den", _centred(below)))
            ]
        case Root(body, index):
            hidden = None if index else element("m:radPr", element("m:degHide", val=1))
            degree = _argument("deg", Atom(index) if index else None)
            return [element("m:rad", hidden, degree, _argument("e", body))]
        case Scripts(base, below, above):
            tag, arguments = "m:s", [_argument("e", base)]
            for name, script in (("sub", below), ("sup", above)):
                if script:
                    tag += name.title()
                    arguments.append(_argument(name, script))
            return [element(tag, *arguments)]
        case Fence(body, opening, closing):
            ends = element("m:begChr", val=opening), element("m:endChr", val=closing)
            return [element("m:d", element("m:dPr", *ends), _argument("e", body))]


def _centred(box: Box) -> Box:
    """LibreOffice sets a half of a fraction to the left if it starts with text."""
    return Row((Atom("\N{ZERO WIDTH SPACE}", "variable"), box)) if _starts_with_text(box) else box


def _starts_with_text(box: Box) -> bool:
    match box:
        case Row([first, *_]) | Tagged(first) | Scripts(first):
            return _starts_with_text(first)
    return isinstance(box, Atom) and box.kind in _TEXT


def _argument(name: str, box: Box | None) -> Element:
    return element(f"m:{name}", *_parts(box))


def _run(atom: Atom) -> Element:
    # As normal text, a decimal comma gets no space after it, and LibreOffice takes neither a lone
    # bracket nor a subscript such as "in" for its own markup.
    is_text = atom.kind in _TEXT
    normal = element("m:rPr", element("m:nor")) if is_text else None
    font = element("w:rPr", element("w:rFonts", ascii=_FONT, hAnsi=_FONT))
    text = "\N{DOT OPERATOR}" if atom.text == "·" and not is_text else atom.text
    return element("m:r", normal, font, text_element("m:t", text))
