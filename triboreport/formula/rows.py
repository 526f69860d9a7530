"""Formulas over a table, written out row by row."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeGuard

from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.tree import Call, Chain, Name, Node, Number, children, map_children

MAX_REDUCTION_DEPTH = 2
"""Enough for `sum((x - mean(x))^2)`."""


def _reduces(node: Node) -> TypeGuard[Call]:
    return isinstance(node, Call) and FUNCTIONS[node.function].over_rows


def reduction_depth(node: Node) -> int:
    return _reduces(node) + max(map(reduction_depth, children(node)), default=0)


def names_read(node: Node, whole: bool = False) -> Iterator[tuple[str, bool]]:
    """Each name, and whether all its rows are read rather than the present one."""
    if isinstance(node, Name):
        yield node.name, whole
    for child in children(node):
        yield from names_read(child, whole or _reduces(node))


def _row_count(reduction: Call, row_counts: Mapping[str, int]) -> int:
    """Of the reduction's own table: one within it may run over another."""
    names = (name for name, whole in names_read(reduction.arguments[0]) if not whole)
    return next(row_counts[name] for name in names if name in row_counts)


def written_size(node: Node, row_counts: Mapping[str, int]) -> int:
    """At most how many names and numbers `write_out` would give."""
    size = sum(written_size(child, row_counts) for child in children(node)) or 1
    return size * _row_count(node, row_counts) if _reduces(node) else size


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
    if not _reduces(node):
        return map_children(node, lambda child: write_out(child, leaf, row_counts, row))
    count = _row_count(node, row_counts)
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
