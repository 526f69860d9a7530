"""Parts of the shipped rules as Markdown."""

import re
from collections.abc import Collection, Iterable

from doc_markup import bullets, prose

from triboreport.common.wording import number_text, unit_text
from triboreport.formula import tree
from triboreport.formula.unparse import unparse
from triboreport.rulebook.load import load_rules
from triboreport.rulebook.schema import Citation, Step

BOOK = load_rules()
_SIGNS = {" * ": "·", " - ": " − ", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
# A choice in quotes and a unit in brackets are matched whole, so that no name is found in them.
_TOKEN = re.compile(r'"[^"]*"| \[[^]]*\]|\w+')


def formula(node: tree.Tree) -> str:
    """Return a formula or a condition as code, in symbols."""
    text = _TOKEN.sub(_printed_token, unparse(node))
    for sign, printed in _SIGNS.items():
        text = text.replace(sign, printed)
    return f"`{text}`"


def _printed_token(match: re.Match[str]) -> str:
    token = match[0]
    if token in BOOK.quantities:
        return BOOK.quantities[token].symbol
    if token.startswith(" ["):
        return f"[{unit_text(token[2:-1], 'en')}]"
    return {"pi": "π"}.get(token, token)


def definition(step: Step) -> str:
    """Return how a step finds its value, with a line for each special case."""
    lines = []
    for special in step.special:
        lines.append(f"if {formula(special.when)}: {formula(special.formula)}")
    lines.append(f"else {_usual_case(step)}" if lines else _usual_case(step))
    if step.zero_below:
        lines.append(f"0 if below {formula(step.zero_below)}")
    if step.exists_if:
        lines.append(f"exists only if {formula(step.exists_if)}")
    return "<br>".join(lines)


def _usual_case(step: Step) -> str:
    if step.optimum:
        return f"the least {formula(step.optimum.minimise)} with {formula(step.optimum.subject_to)}"
    if step.root:
        low, high = map(formula, step.root.between)
        return f"the root of {formula(step.root.equation)} between {low} and {high}"
    if step.repeat:
        start, again = formula(step.repeat.start), formula(step.repeat.formula)
        return f"first {start}, then {again} until it settles"
    if step.linear:
        return f"the solution, over all its rows, of {formula(step.linear.equation)}"
    if step.distinct:
        text = f"a row for each value of {', '.join(map(formula, step.distinct.of))}, in order"
        if step.distinct.largest_gap:
            text += f", and more rows where the gap is above {formula(step.distinct.largest_gap)}"
        return text
    if step.gather:
        if step.across:
            return f"the {step.across} of `{step.gather}` over the rows at which it is found"
        return f"`{step.gather}` as found at the rows"
    assert step.formula
    return formula(step.formula)


def cited(citations: Iterable[Citation]) -> str:
    """Return the places that a formula comes from, by the short names of the sources."""
    texts = []
    for citation in citations:
        place = f"({citation.formula})" if citation.formula else prose(citation.where)
        text = f"{citation.ref or ''} {place}".strip()
        if citation.derived:
            text = f"derived from {text}" if text else "derived"
        if citation.erratum:
            text += f", erratum `{citation.erratum}`"
        texts.append(text)
    return "; ".join(texts)


def quantity_cells(name: str) -> list[str]:
    """Return a quantity's name, symbol, label and unit, as the first cells of a row."""
    quantity = BOOK.quantities[name]
    unit = unit_text(quantity.unit, "en")
    return [f"`{name}`", f"`{quantity.symbol}`", prose(quantity.label), unit]


def number(value: float) -> str:
    """Return a number with its power of ten typeset."""
    return number_text(f"{value:g}", "en").removeprefix("1·")


def source_list(names: Collection[str | None]) -> str:
    """Return the full citations of these sources."""
    items = []
    for name, source in BOOK.sources.items():
        if name in names:
            items.append(f"{name}: {prose(source.citation)}")
    return bullets(items)


def errata_list(names: Collection[str | None]) -> str:
    """Return the texts of these errata."""
    items = []
    for name, erratum in BOOK.errata.items():
        if name in names:
            items.append(f"`{name}` ({erratum.ref}): {prose(erratum.text)}")
    return bullets(items)
