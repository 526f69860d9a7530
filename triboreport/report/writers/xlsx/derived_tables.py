"""Unrolls the sorting, merging and dividing that makes the rows of a derived table.

The table has spare rows; beyond those it is out of date.
"""

from triboreport.formula import tree
from triboreport.formula.numerics import GAP_SLACK
from triboreport.formula.parse import parse
from triboreport.formula.tree import Comparison, Condition, Node
from triboreport.record.rules import Distinct
from triboreport.report.writers.xlsx.cases import Place
from triboreport.report.writers.xlsx.cells import (
    ONE,
    ZERO,
    NamedCells,
    call,
    condition,
    constant,
    formula,
)
from triboreport.report.writers.xlsx.scope import Scope

_PARTS = f"if(gap > 0, max(1, ceil(length / gap * (1 - {GAP_SLACK}))), 1)"


def define(scope: Scope, entry: NamedCells, distinct: Distinct) -> None:
    """Define the table's first column, and the cell that counts its rows."""
    store, label = scope.case.store, entry.name
    candidates = _candidates(scope, label, distinct["of"])
    within: Node = ZERO
    gap = None
    if distinct.get("within"):
        within = store.helper(f"{label}: tolerance", scope.translate(parse(distinct["within"])))
    if distinct.get("largest_gap"):
        gap = store.helper(f"{label}: gap", scope.translate(parse(distinct["largest_gap"])))

    # For each candidate in rising order: the last value kept, the row at which that stands, and
    # the distance between the rows that lead up to it.
    before = store.helper(f"{label}: sorted", call("nth_smallest", candidates, ONE))
    kept: list[Node] = [before]
    rows: list[Node] = [ONE]
    spacings: list[Node] = [ZERO]
    for number in range(2, len(store.named(candidates.name)) + 1):
        value = store.helper(f"{label}: sorted", call("nth_smallest", candidates, constant(number)))
        is_new = condition("x - before > within", x=value, before=before, within=within)
        length = formula("x - last", x=value, last=kept[-1])
        parts = formula(_PARTS, length=length, gap=gap) if gap else ONE
        spacings.append(formula("length / parts", length=length, parts=parts))
        row = formula("last + added", last=rows[-1], added=tree.If(is_new, parts, ZERO))
        rows.append(store.helper(f"{label}: row", row))
        kept.append(store.helper(f"{label}: kept", tree.If(is_new, value, kept[-1])))
        before = value

    ranges = {}
    for name, formulas in (("end", kept), ("end_row", rows), ("spacing", spacings)):
        ranges[name] = store.helper_range(f"{label}: {name}", formulas)
    for cell in entry.cells:
        row = constant(cell.row + 1)
        earlier = call("count_below", ranges["end_row"], row)
        position = store.helper(f"{cell.label}: candidate", formula("n + 1", n=earlier))
        items = {name: call("item", cells, position) for name, cells in ranges.items()}
        cell.formula = formula("end - (end_row - row) * spacing", row=row, **items)
        cell.needed = scope.row_exists(Place(entry.table, cell.row))
    count = scope.case.row_count(entry.table)
    count.formula = rows[-1]
    count.valid_if = [Comparison(rows[-1], "<=", constant(len(entry.cells)))]


def _candidates(scope: Scope, label: str, sources: list[str]) -> tree.Name:
    """Return one range with the values of all sources. Sorting skips those without a value."""
    values: list[Node] = []
    needed: list[Condition | None] = []
    for source in map(parse, sources):
        table = scope.case.table_among(tree.bare_names(source))
        for place in scope.case.places(table):
            values.append(scope.translate(source, place))
            needed.append(scope.row_exists(place))
    return scope.case.store.helper_range(f"{label}: candidates", values, needed)
