"""A formula as a textbook prints it: without tolerances, and without terms that are not there.

Nothing here changes a value, so a line that recomputed still does.
"""

import math
from collections.abc import Callable
from typing import TypeVar, cast

from triboreport.formula import tree
from triboreport.formula.unparse import unparse
from triboreport.record.reading import applied
from triboreport.record.types import Value
from triboreport.report.context import ReportContext
from triboreport.report.entries import PrintedCase
from triboreport.report.formulas import parse
from triboreport.report.printing import nearness
from triboreport.report.sections.substitutions import line_key

_Tree = TypeVar("_Tree", bound=tree.Tree)
_ZERO = tree.Number("0")
_Terms = list[tuple[str, tree.Node]]


def plainly(context: ReportContext, node: _Tree) -> _Tree:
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
        elif isinstance(each, tree.Chain) and _is_nearly_one(each.first) and each.rest[0][0] == "*":
            (_, first), *rest = each.rest
            each = tree.Chain(first, tuple(rest)) if rest else first
        elif isinstance(each, tree.Aggregate) and _needs_no_condition(context, each):
            each = tree.Aggregate(each.function, each.operand)
        if isinstance(each, tree.ThisRow) and quantities[each.name].get("table") not in summed:
            return tree.Name(each.name)
        return tree.map_children(each, plain)

    return cast(_Tree, plain(node))


def _needs_no_condition(context: ReportContext, node: tree.Aggregate) -> bool:
    """Return whether a sum only skips blanks, or takes the rows that belong to its own."""
    skips_blanks = isinstance(node.where, tree.IsGiven) and node.operand == tree.Name(
        node.where.name
    )
    return skips_blanks or picks_rows_by_name(context, node)


def picks_rows_by_name(context: ReportContext, node: tree.Tree) -> bool:
    """Return whether a sum in a formula finds its rows by comparing the names of rows."""
    quantities = context.record["quantities"]
    for each in tree.walk(node):
        if isinstance(each, tree.Aggregate) and each.where:
            compared = [quantities[name] for name in tree.names_in(each.where)]
            if any("row_of" in q or q.get("names_rows") for q in compared):
                return True
    return False


def _is_nearly_one(node: tree.Node) -> bool:
    """Return whether it is a factor that only allows for rounding noise."""
    return isinstance(node, tree.Number) and 0 < abs(float(node.text) - 1) < 1e-8


def without_idle_terms(
    context: ReportContext, place: PrintedCase, row: int | None, value: Value, formula: str
) -> Value:
    """Return a value with this formula, less the terms that are not there.

    If it loses any, or sums over rows, its line loses all terms that are 0.
    """
    value = {**value, "formula": formula}
    node, key = parse(formula), line_key(value)
    if not key:
        return value

    def is_absent(factor: tree.Node) -> bool:
        if isinstance(factor, tree.Aggregate) and factor.function == "sum":
            terms = _factors(factor.operand)
            return any(each == _ZERO or _is_blank_column(place, each) for each in terms)
        if not isinstance(factor, tree.Name):
            return factor == _ZERO
        # A sum takes all rows of a column, and the annex states one formula for all rows.
        if factor.name in summed or value["step"] in context.printing.in_annex:
            cells = place.entries(factor.name) if factor.name in place.data["columns"] else []
            if rows := [at for at, cell in enumerate(cells) if not cell.is_blank]:
                return all(is_idle(context, place, factor.name, each) for each in rows)
        return is_idle(context, place, factor.name, row)

    aggregates = [each for each in tree.walk(node) if isinstance(each, tree.Aggregate)]
    summed = set(tree.names_in(*aggregates))
    pruned = _without(_over_all_rows(place, node, value), is_absent)
    if any(_is_sum_of_nothing(each) for each in tree.walk(pruned)):
        pruned = node
    if pruned != node or aggregates:
        arithmetic = _without(parse(value[key]["arithmetic"]), lambda factor: factor == _ZERO)
        value["formula"] = unparse(pruned)
        value[key] = {**value[key], "arithmetic": unparse(arithmetic)}
    return value


def _over_all_rows(place: PrintedCase, node: tree.Node, value: Value) -> tree.Node:
    """Return a product over rows without its conditions, if all rows together give the same."""

    def unconditional(each: tree.Node) -> tree.Node:
        if isinstance(each, tree.Aggregate) and each.function == "product":
            return tree.Aggregate(each.function, each.operand)
        return tree.map_children(each, unconditional)

    numbers: list[object] = []
    for factor in _factors(node):
        is_product = isinstance(factor, tree.Aggregate) and factor.function == "product"
        operand = factor.operand if isinstance(factor, tree.Aggregate) and is_product else factor
        if not isinstance(operand, tree.Name):
            return node
        numbers += [e.value["value"] for e in place.entries(operand.name) if not e.is_blank]
    product = math.prod(each if isinstance(each, int | float) else math.nan for each in numbers)
    is_same = isinstance(value["value"], float) and math.isclose(product, value["value"])
    return unconditional(node) if is_same else node


def is_idle(context: ReportContext, place: PrintedCase, name: str, row: int | None = None) -> bool:
    """Return whether a value is 0 because something is not there, such as a bore or gravity.

    That is so of a column that no row gives, of bookkeeping and bare constants that are 0, and of
    what these alone make 0. A cell that its row leaves empty counts too.
    """
    entry = place.find(name, row)
    if not entry or entry.value["value"] != 0:
        return False
    value, is_cell = entry.value, "/columns/" in entry.ref
    if value["origin"] != "computed":
        return value["origin"] == "default" and is_cell
    if value["step"] in context.printing.hidden:
        return True
    formula = value.get("formula") or applied(context.record, value).get("formula")
    if not formula or (name in context.printing.shown and not is_cell):
        return False
    node = parse(formula)
    if node == _ZERO:
        return value["step"] in context.printing.bare
    if isinstance(node, tree.Aggregate) and isinstance(node.operand, tree.Name):
        cells = place.entries(node.operand.name)
        return bool(cells) and all(_is_empty_cell(each.value) for each in cells)
    names = [factor.name for factor in _factors(node) if isinstance(factor, tree.Name)]
    return any(is_idle(context, place, each, row) for each in names if each != name)


def _is_blank_column(place: PrintedCase, node: tree.Node) -> bool:
    """Return whether it is a column that has no value in any row."""
    if not isinstance(node, tree.Name) or node.name not in place.data["columns"]:
        return False
    return all(cell.is_blank for cell in place.entries(node.name))


def _is_sum_of_nothing(node: tree.Tree) -> bool:
    return isinstance(node, tree.Aggregate) and node.operand == _ZERO


def _is_empty_cell(value: Value) -> bool:
    return value["origin"] == "default" and value["value"] == 0


def _without(node: tree.Node, is_absent: Callable[[tree.Node], bool]) -> tree.Node:
    """Return a node without the terms of its sums that have an absent factor."""
    if isinstance(node, tree.Condition):
        return node
    node = tree.map_children(node, lambda child: _without(child, is_absent))
    if not tree.is_sum(node):
        return node
    return _sum([(s, term) for s, term in _terms(node) if not any(map(is_absent, _factors(term)))])


def _factors(term: tree.Node) -> list[tree.Node]:
    """Return the nodes of which each, by being 0, makes a term 0."""
    match term:
        case tree.Negate(operand) | tree.Call("abs", (operand,)):
            return _factors(operand)
        case tree.Power(base, tree.Number(exponent)) if float(exponent) > 0:
            return _factors(base)
        case tree.Chain(first, rest) if not term.is_sum:
            factors = [first, *(factor for sign, factor in rest if sign == "*")]
            return [each for factor in factors for each in _factors(factor)]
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
