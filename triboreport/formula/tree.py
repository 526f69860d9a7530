"""The nodes of a parsed formula, and ways to walk them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar


@dataclass(frozen=True)
class Number:
    """A number as written, never negative. `unit` makes it dimensional: `1 [MPa]`."""

    text: str
    unit: str = ""


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class ThisRow:
    """`this.x` inside an aggregate: x in the row that is being computed."""

    name: str


@dataclass(frozen=True)
class Word:
    """One of a quantity's named choices: `"heavy"`."""

    word: str


@dataclass(frozen=True)
class Negate:
    operand: "Node"


@dataclass(frozen=True)
class Chain:
    """Terms joined by + and -, or factors by * and /, taken left to right.

    Flat, so that a sum over a long table is no deep tree.
    """

    first: "Node"
    rest: tuple[tuple[str, "Node"], ...]

    @property
    def is_sum(self) -> bool:
        return self.rest[0][0] in "+-"


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True)
class If:
    condition: "Condition"
    then: "Node"
    otherwise: "Node"


@dataclass(frozen=True)
class Aggregate:
    """One value from the rows of a table: `sum(x where x > 0)`."""

    function: str
    operand: "Node"
    where: "Condition | None" = None

    @cached_property
    def own_names(self) -> list[str]:
        """Return the names that stand bare in it, and not in an aggregate within it."""
        return bare_names(*children(self))

    @cached_property
    def this_names(self) -> list[str]:
        """Return the names that it reads in the row that is being computed."""
        names = []
        for node in walk(self):
            if isinstance(node, ThisRow) or (isinstance(node, IsGiven) and node.this):
                names.append(node.name)
        return names


@dataclass(frozen=True)
class Neighbour:
    """`previous(x, start)` or `next(x, end)`. `edge` serves where there is no such row."""

    function: str
    operand: "Node"
    edge: "Node"


@dataclass(frozen=True)
class Lookup:
    """A value from a look-up table of the rules."""

    table: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True)
class InRow:
    """`pinion.position`: a column's value in the row that another quantity names."""

    row: Name | ThisRow
    column: Name


@dataclass(frozen=True)
class Comparison:
    left: "Node"
    operator: str
    right: "Node"


@dataclass(frozen=True)
class And:
    terms: tuple["Condition", ...]


@dataclass(frozen=True)
class Or:
    terms: tuple["Condition", ...]


@dataclass(frozen=True)
class Not:
    term: "Condition"


@dataclass(frozen=True)
class IsGiven:
    """`given(x)`, or with `this`, `given(this.x)`."""

    name: str
    this: bool = False


Leaf = Number | Pi | Name | ThisRow | Word
Node = Leaf | Negate | Chain | Power | Call | If | Aggregate | Neighbour | Lookup | InRow
"""A formula: it gives a number or a choice."""
Condition = Comparison | And | Or | Not | IsGiven
Tree = Node | Condition
_LEAVES = (Name, Number, Pi, ThisRow, Word, IsGiven)
_Tree = TypeVar("_Tree", bound=Tree)


def children(node: Tree) -> list[Tree]:
    """Return the trees directly below a node, in reading order."""
    if isinstance(node, _LEAVES):
        return []
    match node:
        case Chain(first, rest):
            return [first, *(operand for _, operand in rest)]
        case Negate(only) | Not(only):
            return [only]
        case Power(left, right) | Comparison(left, _, right) | Neighbour(_, left, right):
            return [left, right]
        case InRow(row, column):
            return [row, column]
        case Call(_, parts) | Lookup(_, parts) | And(parts) | Or(parts):
            return list(parts)
        case If(condition, then, otherwise):
            return [condition, then, otherwise]
        case Aggregate(_, operand, where):
            return [operand, where] if where else [operand]
    return []


def map_children(node: _Tree, change: Callable[[Any], Any]) -> _Tree:
    """Return the node with `change` applied to each tree directly below it."""
    changed: Any = node
    if isinstance(node, _LEAVES):
        return node
    match node:
        case Chain(first, rest):
            changed = Chain(change(first), tuple([(sign, change(each)) for sign, each in rest]))
        case Negate(only) | Not(only):
            changed = type(node)(change(only))
        case Power(base, exponent):
            changed = Power(change(base), change(exponent))
        case Comparison(left, operator, right):
            changed = Comparison(change(left), operator, change(right))
        case Neighbour(function, operand, edge):
            changed = Neighbour(function, change(operand), change(edge))
        case Call(name, arguments) | Lookup(name, arguments):
            changed = type(node)(name, tuple(map(change, arguments)))
        case InRow(row, column):
            changed = InRow(change(row), change(column))
        case And(terms) | Or(terms):
            changed = type(node)(tuple(map(change, terms)))
        case If(condition, then, otherwise):
            changed = If(change(condition), change(then), change(otherwise))
        case Aggregate(function, operand, where):
            changed = Aggregate(function, change(operand), where and change(where))
    result: _Tree = changed
    return result


def walk(node: Tree) -> Iterator[Tree]:
    """Yield a node and all below it, in reading order."""
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += reversed(children(node))


def names_in(*trees: Tree | None) -> list[str]:
    """Return the quantities whose values the trees read, each once, in reading order."""
    return _names_of((Name, ThisRow), trees)


def _names_of(kinds: Any, trees: Iterable[Tree | None]) -> list[str]:
    names: dict[str, None] = {}
    for tree in filter(None, trees):
        for node in walk(tree):
            if isinstance(node, kinds):
                names[node.name] = None
    return list(names)


def bare_names(*trees: Tree) -> list[str]:
    """Return the names that the trees read or test row by row: those outside any aggregate."""
    names = []
    for node in trees:
        if isinstance(node, Name) or (isinstance(node, IsGiven) and not node.this):
            names.append(node.name)
        elif isinstance(node, InRow):
            names += bare_names(node.row)
        elif not isinstance(node, Aggregate):
            names += bare_names(*children(node))
    return names


def renamed(node: _Tree, quantities: Mapping[str, str], lookups: Mapping[str, str]) -> _Tree:
    """Return the tree with other names for some quantities and look-up tables."""
    changed: Any = map_children(node, lambda child: renamed(child, quantities, lookups))
    if isinstance(changed, Name | ThisRow | IsGiven):
        changed = replace(changed, name=quantities.get(changed.name, changed.name))
    elif isinstance(changed, Lookup):
        changed = replace(changed, table=lookups.get(changed.table, changed.table))
    result: _Tree = changed
    return result


def tested_names(*trees: Tree | None) -> list[str]:
    """Return the quantities that the trees test with `given`, each once."""
    return _names_of(IsGiven, trees)


def comparisons(condition: Condition) -> list[Comparison]:
    """Return the comparisons of a condition, in reading order."""
    return [node for node in walk(condition) if isinstance(node, Comparison)]


def signed_number(text: str) -> Node:
    """Return the node of a number whose text may start with a minus."""
    return Negate(Number(text[1:])) if text.startswith("-") else Number(text)


def is_sum(node: Tree) -> bool:
    """Return whether a node is terms joined by + and -."""
    return isinstance(node, Chain) and node.is_sum


def starts_negative(node: Tree) -> bool:
    """Return whether a node's text starts with a minus."""
    return starts_negative(node.first) if isinstance(node, Chain) else isinstance(node, Negate)


def is_scaled(node: Tree) -> bool:
    """Return whether a number is really a product, of its digits and a unit or a power of ten."""
    return isinstance(node, Number) and (bool(node.unit) or "e" in node.text)
