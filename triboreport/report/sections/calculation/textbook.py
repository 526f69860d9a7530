"""A formula as a textbook prints it: without tolerances, and without terms that are not there.

Nothing here changes a value, so a line that recomputed still does.
"""

from triboreport.formula import tree
from triboreport.formula.parse import parse
from triboreport.formula.unparse import unparse
from triboreport.record.types import Value
from triboreport.report.context import ReportContext
from triboreport.report.entries import PrintedCase
from triboreport.report.printing import nearness
from triboreport.report.sections.substitutions import line_key

_ZERO = tree.Number("0")
_Terms = list[tuple[str, tree.Node]]


def plainly(context: ReportContext, node: tree.Tree) -> tree.Tree:
    """Return a tree in which positions are simply equal, and `this.` stands only where needed."""
    quantities, tolerances = context.record["quantities"], context.printing.tolerances
    summed: set[str | None] = set()
    for each in tree.walk(node):
        if isinstance(each, tree.Aggregate):
            summed.update(quantities[name].get("table") for name in each.own_names)

    def plain(each: tree.Tree) -> tree.Tree:
        if (found := nearness(each)) and found[2] in tolerances:
            each = tree.Comparison(found[0], "==", found[1])
        elif isinstance(each, tree.Chain) and each.is_sum:
            margins = list(map(tree.Name, tolerances))
            each = _sum([(sign, term) for sign, term in _terms(each) if term not in margins])
        if isinstance(each, tree.ThisRow) and quantities[each.name].get("table") not in summed:
            return tree.Name(each.name)
        return tree.map_children(each, plain)

    return plain(node)


def without_idle_terms(
    context: ReportContext, place: PrintedCase, row: int | None, value: Value, formula: str
) -> Value:
    """Return a value with this formula, less the terms that an empty cell makes 0.

    Its line loses the same terms, and in a sum over rows all that are 0.
    """
    value = {**value, "formula": formula}
    node = parse(formula)
    terms = _terms(node)
    kept = [not _is_idle(context, place, row, term) for _, term in terms]
    has_rows = any(isinstance(each, tree.Aggregate) for each in tree.walk(node))
    key = line_key(value)
    if not key or (all(kept) and not has_rows):
        return value
    arithmetic = parse(value[key]["arithmetic"])
    if has_rows:
        arithmetic = _without_zeros(arithmetic)
    elif len(_terms(arithmetic)) == len(terms):
        arithmetic = _sum(
            [t for t, is_kept in zip(_terms(arithmetic), kept, strict=True) if is_kept]
        )
    else:
        return value
    value["formula"] = unparse(_sum([t for t, is_kept in zip(terms, kept, strict=True) if is_kept]))
    value[key] = {**value[key], "arithmetic": unparse(arithmetic)}
    return value


def _is_idle(context: ReportContext, place: PrintedCase, row: int | None, term: tree.Node) -> bool:
    """Return whether a factor of a term is a cell left empty, or bookkeeping that came to 0."""
    for factor in _factors(term):
        entry = place.find(factor.name, row) if isinstance(factor, tree.Name) else None
        if entry and entry.value["value"] == 0:
            is_empty_cell = entry.value["origin"] == "default" and "/columns/" in entry.ref
            if is_empty_cell or entry.value.get("step") in context.printing.hidden:
                return True
    return False


def _without_zeros(node: tree.Node) -> tree.Node:
    node = tree.map_children(node, _without_zeros)
    if not tree.is_sum(node):
        return node
    return _sum([(sign, term) for sign, term in _terms(node) if _ZERO not in _factors(term)])


def _factors(term: tree.Node) -> list[tree.Node]:
    """Return the factors of a term that are no divisors."""
    if isinstance(term, tree.Negate):
        return _factors(term.operand)
    if isinstance(term, tree.Chain) and not term.is_sum:
        return [*_factors(term.first), *(factor for sign, factor in term.rest if sign == "*")]
    return [term]


def _terms(node: tree.Node) -> _Terms:
    if isinstance(node, tree.Chain) and node.is_sum:
        return [("+", node.first), *node.rest]
    return [("+", node)]


def _sum(terms: _Terms) -> tree.Node:
    if not terms:
        return _ZERO
    (sign, first), *rest = terms
    if sign == "-":
        first = tree.Negate(first)
    return tree.Chain(first, tuple(rest)) if rest else first
