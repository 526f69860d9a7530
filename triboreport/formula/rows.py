"""Formulas over a table, written out row by row."""

from collections.abc import Callable, Mapping

from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.tree import Call, Chain, Name, Node, Number, map_children, names_in


def write_out(
    node: Node,
    leaf: Callable[[str, int | None], Node],
    row_counts: Mapping[str, int],
    row: int | None = None,
) -> Node:
    """The tree with `sum(x)` spelt as `x1 + x2 + …` and each name replaced by `leaf(name, row)`.

    `row_counts` holds the length of each column; other names get the row None.
    """
    if isinstance(node, Name):
        return leaf(node.name, row if node.name in row_counts else None)
    if not (isinstance(node, Call) and FUNCTIONS[node.function].over_rows):
        return map_children(node, lambda child: write_out(child, leaf, row_counts, row))
    count = next(row_counts[name] for name in names_in(node) if name in row_counts)
    if node.function == "count":
        return Number(str(count))
    first, *rest = (write_out(node.arguments[0], leaf, row_counts, at) for at in range(count))
    if not rest:
        return first
    if node.function in ("largest", "smallest"):
        return Call("max" if node.function == "largest" else "min", (first, *rest))
    sign = "*" if node.function == "product" else "+"
    total = Chain(first, tuple((sign, each) for each in rest))
    return Chain(total, (("/", Number(str(count))),)) if node.function == "mean" else total
