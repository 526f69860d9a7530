"""Substitutions with just the digits that make them recompute on a calculator."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from triboreport.formula.evaluate import base_value, evaluate
from triboreport.formula.rows import write_out, written_size
from triboreport.formula.tree import (
    Chain,
    Node,
    Number,
    map_children,
    names_in,
    signed_number,
    unparse,
    walk,
)
from triboreport.record.digits import (
    MAX_DIGITS,
    USUAL_DIGITS,
    digits_for,
    last_place,
    rounded,
    typed_digits,
)
from triboreport.record.types import Line

MAX_NUMBERS = 10_000
"""A quantity whose lines, over all its rows, would hold more is printed without them."""
_MAX_NUMBERS_TUNED = 80
"""In a longer line all operands gain digits together, which is much quicker to find."""


@dataclass(frozen=True)
class Operand:
    """A quantity's value in base units, or its value in each row."""

    values: list[float]
    is_column: bool = False
    is_given: bool = False
    side: str | None = None
    fewest_digits: int = USUAL_DIGITS

    def digits(self, row: int) -> int:
        own = (typed_digits if self.is_given else digits_for)(self.values[row])
        return max(own, self.fewest_digits)

    def text(self, row: int = 0, extra: int = 0) -> str:
        return rounded(self.values[row], min(self.digits(row) + extra, MAX_DIGITS), self.side)


class Substitution:
    def __init__(self, formula: Node, operands: Mapping[str, Operand], row: int | None) -> None:
        self.formula = _in_base_units(formula)
        self.operands = {name: operands[name] for name in names_in(formula)}
        self.rows = {name: len(o.values) for name, o in self.operands.items() if o.is_column}
        self.row = row

    @cached_property
    def size(self) -> int:
        return written_size(self.formula, self.rows)

    def tree(self, extra: Mapping[str, int]) -> Node:
        """The formula with numbers for names, some with extra digits."""

        def leaf(name: str, row: int | None) -> Node:
            return signed_number(self.operands[name].text(row or 0, extra.get(name, 0)))

        return write_out(self.formula, leaf, self.rows, self.row)

    def miss(self, extra: Mapping[str, int], target: float) -> float:
        miss: float = abs(evaluate(self.tree(extra), {}).item() - target)
        return math.inf if math.isnan(miss) else miss

    def line(self, result: Operand) -> Line:
        """Gives digits to the operand whose rounding does most harm until the line recomputes."""
        printed, exact = result.text(), result.values[0]
        # Just short of one unit, lest another calculator's last bit tip it over.
        allowed = 0.999999 * last_place(exact, result.digits(0))
        extra = dict.fromkeys(self.operands, 0)
        in_full = dict.fromkeys(self.operands, MAX_DIGITS)
        harm: dict[str, float] = {}
        while self.miss(extra, float(printed)) > allowed:
            short = [name for name in extra if extra[name] + USUAL_DIGITS < MAX_DIGITS]
            if not short:
                break
            if self.size <= _MAX_NUMBERS_TUNED:
                for name in short:
                    if name not in harm:
                        harm[name] = self.miss(in_full | {name: extra[name]}, exact)
                # Roundings may do harm only together, as under min; the shortest then goes first.
                short = [max(short, key=lambda name: (harm[name], -extra[name]))]
                del harm[short[0]]
            for name in short:
                extra[name] += 1
        return {"arithmetic": unparse(self.tree(extra)), "result": printed}

    def divides_by_zero(self) -> bool:
        """A formula may have a value in the limit, as exp(−1/0), where a calculator has none."""
        in_full = self.tree(dict.fromkeys(self.operands, MAX_DIGITS))
        chains = (node for node in walk(in_full) if isinstance(node, Chain))
        divisors = (each for chain in chains for sign, each in chain.rest if sign == "/")
        return any(not evaluate(each, {}).item() for each in divisors)

    def attempt(self) -> str:
        return unparse(self.tree({}))


def _in_base_units(node: Node) -> Node:
    if isinstance(node, Number) and node.unit:
        return Number(rounded(base_value(node), 12))
    return map_children(node, _in_base_units)
