"""The expression tree, and its text in the formula language."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass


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


Node = Number | Pi | Name | Word | Negate | Chain | Power | Call


@dataclass(frozen=True)
class Comparison:
    left: Node
    operator: str
    right: Node


@dataclass(frozen=True)
class Condition:
    """Comparisons joined by `and`, and such groups joined by `or`."""

    any_of: tuple[tuple[Comparison, ...], ...]

    @property
    def comparisons(self) -> list[Comparison]:
        return [comparison for group in self.any_of for comparison in group]


def children(node: Node | Comparison | Condition) -> list[Node]:
    match node:
        case Negate(operand):
            return [operand]
        case Chain(first, rest):
            return [first, *(operand for _, operand in rest)]
        case Power(left, right) | Comparison(left, _, right):
            return [left, right]
        case Call(_, arguments):
            return list(arguments)
        case Condition():
            return [side for comparison in node.comparisons for side in children(comparison)]
    return []


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    match node:
        case Negate(operand):
            return Negate(change(operand))
        case Chain(first, rest):
            return Chain(change(first), tuple((sign, change(operand)) for sign, operand in rest))
        case Power(base, exponent):
            return Power(change(base), change(exponent))
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
    return node


def walk(node: Node | Comparison | Condition) -> Iterator[Node]:
    if not isinstance(node, Comparison | Condition):
        yield node
    for child in children(node):
        yield from walk(child)


def names_in(*trees: Node | Comparison | Condition | None) -> list[str]:
    """The quantities that the trees mention, each once, in reading order."""
    nodes = (node for tree in trees if tree for node in walk(tree))
    return list(dict.fromkeys(node.name for node in nodes if isinstance(node, Name)))


def signed_number(text: str) -> Node:
    return Negate(Number(text[1:])) if text.startswith("-") else Number(text)


def is_sum(node: Node) -> bool:
    return isinstance(node, Chain) and node.is_sum


def unparse(node: Node | Comparison | Condition) -> str:
    """Text that parses back to the same value, with brackets only where they are needed."""
    match node:
        case Number(text, unit):
            return f"{text} [{unit}]" if unit else text
        case Pi():
            return "pi"
        case Name(name):
            return name
        case Word(word):
            return f'"{word}"'
        case Negate(operand):
            return "-" + _bracketed(operand, isinstance(operand, Chain | Negate))
        case Chain(first, rest):
            parts = [_bracketed(first, is_sum(first) and not node.is_sum)]
            for sign, operand in rest:
                binds_less = is_sum(operand) or (isinstance(operand, Chain) and not node.is_sum)
                parts += [sign, _bracketed(operand, binds_less or starts_negative(operand))]
            return " ".join(parts)
        case Power(base, exponent):
            return "^".join(
                _bracketed(side, isinstance(side, Chain | Negate | Power) or is_scaled(side))
                for side in (base, exponent)
            )
        case Call(function, arguments):
            return f"{function}({', '.join(map(unparse, arguments))})"
        case Comparison(left, operator, right):
            return f"{unparse(left)} {operator} {unparse(right)}"
        case Condition(any_of):
            return " or ".join(" and ".join(map(unparse, group)) for group in any_of)


def starts_negative(node: Node) -> bool:
    return starts_negative(node.first) if isinstance(node, Chain) else isinstance(node, Negate)


def is_scaled(node: Node) -> bool:
    """Whether a number is really a product, of its digits and a unit or a power of ten."""
    return isinstance(node, Number) and (bool(node.unit) or "e" in node.text)


def _bracketed(node: Node, needed: bool) -> str:
    return f"({unparse(node)})" if needed else unparse(node)
