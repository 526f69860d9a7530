"""Boxes of mathematics as HTML that can be searched, and can break after an operator.

The time of a PDF grows with the number of elements, and most of all with inline blocks, so both are
kept few.
"""

import re
from dataclasses import replace
from html import escape

from markupsafe import Markup

from triboreport.common.wording import printable
from triboreport.report import maths
from triboreport.report.maths import Atom, Box, Fence, Fraction, Root, Row, Scripts, Tagged

_RAISED_FIGURES = re.compile("[¹²³]*[⁻⁰⁴-⁹][⁻⁰¹²³⁴-⁹]*")
_LEVEL_FIGURES = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "−0123456789")
_TALL_FENCES = {"(": "brackets", "|": "bars", "⌊": "bars floor", "⌈": "bars ceiling"}


def text_html(text: str) -> Markup:
    """Return plain text as HTML. The font lacks most raised figures, so powers are typeset."""
    safe = escape(printable(text)).replace("\n", "<br>")
    return Markup(_RAISED_FIGURES.sub(_power, safe))


def _power(figures: re.Match[str]) -> str:
    return f"<sup>{figures[0].translate(_LEVEL_FIGURES)}</sup>"


def maths_html(box: Box) -> Markup:
    """Return the HTML of a box."""
    return Markup(_html(box))


def maths_element(box: Box) -> Markup:
    """Return a box as one element of the class `maths`, which is the link if the box has one."""
    if isinstance(box, Tagged) and box.link and not (box.ref or _holds_link(box.body)):
        return Markup(_element("a", box.body, f' href="#{escape(box.link)}"', "maths"))
    return Markup(_element("span", box, css_class="maths"))


def _html(box: Box) -> str:
    match box:
        case Atom(text, "variable"):
            return f"<i>{escape(text)}</i>"
        case Atom(text, "operator"):
            return f"\N{NO-BREAK SPACE}{escape(text)} "
        case Atom(text):
            return str(text_html(text))
        case Row(items):
            return "".join(map(_html, items))
        case Tagged(Scripts() as body, link, "") if _holds_link(body):
            # HTML allows no link in a link, as in a symbol to the power of another.
            return _html(replace(body, base=Tagged(body.base, link)))
        case Tagged(body, link, ref):
            if ref:
                return _element("span", body, f' data-ref="{escape(ref)}"')
            return _element("a", body, f' href="#{escape(link)}"') if link else _html(body)
        case Scripts(base, below, above) if below and above:
            return f'<span class="whole">{_html(base)}{_scripts(box)}</span>'
        case Scripts(base):
            return _html(base) + _scripts(box)
        case Fraction(above, below) if maths.is_tall(below) or _may_wrap(below):
            lower = f'<span class="below"><span>{_html(below)}</span></span>'
            return _block(box, "fraction deep", _html(above) + lower)
        case Fraction(above, below):
            lower = f'<span class="below">{_html(below)}</span>'
            return _block(box, "fraction", _html(above) + lower)
        case Root(body, index):
            height = " high" if maths.is_tall(body) else ""
            degree = f'<sup class="index{height}">{escape(index)}</sup>' if index else ""
            return degree + _block(box, "root", f"<span>{_html(body)}</span>")
        case Fence(body, opening, closing):
            if maths.is_tall(body) and opening in _TALL_FENCES:
                return _block(box, _TALL_FENCES[opening], _html(body))
            return escape(opening) + _html(body) + escape(closing)


def _block(box: Box, css_class: str, inner: str) -> str:
    # A short one is kept on one line, so that the layout need not search it for breaks.
    if not _may_wrap(box):
        css_class += " whole"
    return f'<span class="{css_class}">{inner}</span>'


def _holds_link(box: Box) -> bool:
    return "<a " in _html(box)


def _may_wrap(box: Box) -> bool:
    """Return whether it could take two lines, on a phone or in the cell of a table."""
    return len(maths.plain(box)) > 30


def _element(tag: str, content: Box, attributes: str = "", css_class: str = "") -> str:
    # An element round a variable is made italic itself, which spares an `i` inside it.
    match content:
        case Atom(text, "variable"):
            inner, css_class = escape(text), f"{css_class} v"
        case Scripts(Atom(text, "variable"), below, above) if not (below and above):
            inner, css_class = escape(text) + _scripts(content), f"{css_class} v"
        case _:
            inner = _html(content)
    if css_class:
        attributes = f' class="{css_class.strip()}"{attributes}'
    return f"<{tag}{attributes}>{inner}</{tag}>"


def _scripts(box: Scripts) -> str:
    if box.above and box.below:
        both = _element("sup", box.above) + _element("sub", box.below)
        return f'<span class="scripts">{both}</span>'
    if box.below:
        return _element("sub", box.below)
    if box.above and maths.is_tall(box.base):
        return f'<sup class="high">{_html(box.above)}</sup>'
    return _element("sup", box.above) if box.above else ""
