"""Arithmetic with numbered gaps, which `evaluate` fills with arrays and printed lines with numbers.

The rows of a table mostly share a few patterns, so each is put together and spelt only once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from triboreport.formula import tree
from triboreport.formula.arithmetic import Calculator, calculator
from triboreport.formula.tree import Call, Chain, Name, Negate, Node, Number
from triboreport.formula.unparse import unparse

PLAIN_ARITHMETIC = (Chain, tree.Power, Call, Negate, tree.Pi)


@dataclass(frozen=True, eq=False)
class Pattern:
    formula: Node
    """Its only names are "0", "1" and so on: the gaps."""
    gaps: int

    @cached_property
    def compute(self) -> Calculator:
        """Gives its value with these numbers in its gaps."""
        return calculator(self.formula)

    @cached_property
    def divisors(self) -> list[Calculator]:
        """Give the value of each divisor that can be zero though the whole has a value."""
        return list(map(calculator, _hidden_divisors(self.formula, False)))

    @cached_property
    def _plain_template(self) -> str:
        return _template(self, ((False, False),) * self.gaps)

    def __getstate__(self) -> dict[str, Any]:
        # The stored rules hold patterns, and the functions above cannot be pickled.
        return {"formula": self.formula, "gaps": self.gaps}

    def text(self, numbers: Sequence[str]) -> str:
        """Return the arithmetic with these numbers in its gaps, in brackets where needed."""
        joined = "".join(numbers)
        if "-" not in joined and "e" not in joined:
            return self._plain_template.format(*numbers)
        forms = tuple([(number[0] == "-", "e" in number) for number in numbers])
        return _template(self, forms).format(*[number.removeprefix("-") for number in numbers])


def _hidden_divisors(node: tree.Tree, is_hidden: bool) -> Iterator[Node]:
    """Those in a function, a power or another divisor, which can turn infinity into a number."""
    if not isinstance(node, Chain):
        for child in tree.children(node):
            yield from _hidden_divisors(child, is_hidden or not isinstance(node, Negate))
        return
    for sign, operand in (("*", node.first), *node.rest):
        if sign == "/" and is_hidden and tree.names_in(operand):
            yield operand
        yield from _hidden_divisors(operand, is_hidden or sign == "/")


def gap(index: int) -> Name:
    """Return the node of a gap."""
    return Name(str(index))


ONE_NUMBER = Pattern(gap(0), 1)


def split(formula: Node) -> tuple[Pattern, list[Node]]:
    """Return a formula's plain arithmetic, and what stands in each gap of it."""
    parts: list[Node] = []

    def with_gaps(node: Node) -> Node:
        if isinstance(node, PLAIN_ARITHMETIC) or (isinstance(node, Number) and not node.unit):
            return tree.map_children(node, with_gaps)
        parts.append(node)
        return gap(len(parts) - 1)

    plain = with_gaps(formula)
    return ONE_NUMBER if isinstance(plain, Name) else Pattern(plain, len(parts)), parts


@lru_cache(maxsize=2048)
def filled(pattern: Pattern, parts: tuple[Pattern, ...]) -> Pattern:
    """Return a pattern with another in each of its gaps, and their gaps numbered on."""
    replacements: list[Node] = []
    count = 0
    for part in parts:
        replacements.append(
            with_gaps_as(part.formula, [gap(count + at) for at in range(part.gaps)])
        )
        count += part.gaps
    return Pattern(with_gaps_as(pattern.formula, replacements), count)


def with_gaps_as(node: Node, replacements: Sequence[Node]) -> Node:
    """Return a pattern's formula with these nodes in its gaps."""
    if isinstance(node, Name):
        return replacements[int(node.name)]
    return tree.map_children(node, lambda child: with_gaps_as(child, replacements))


@lru_cache(maxsize=256)
def of_rows(function: str, count: int) -> Pattern:
    """Return an aggregate of so many rows as plain arithmetic, with a gap for each row."""
    if function == "count":
        return Pattern(Number(str(count)), 0)
    if count == 1:
        return ONE_NUMBER
    first, *rest = map(gap, range(count))
    if function.endswith(("largest", "smallest")):
        return Pattern(
            Call("max" if function.endswith("largest") else "min", (first, *rest)), count
        )
    sign = "*" if function == "product" else "+"
    total = Chain(first, tuple((sign, each) for each in rest))
    return Pattern(
        Chain(total, (("/", Number(str(count))),)) if function == "mean" else total, count
    )


@lru_cache(maxsize=4096)
def _template(pattern: Pattern, forms: tuple[tuple[bool, bool], ...]) -> str:
    """A format string. Brackets depend on which numbers are negative or have a power of ten."""
    numbers: list[Node] = []
    for index, (is_negative, has_power) in enumerate(forms):
        number = Number(f"{{{index}}}e" if has_power else f"{{{index}}}")
        numbers.append(Negate(number) if is_negative else number)
    return unparse(with_gaps_as(pattern.formula, numbers)).replace("}e", "}")
