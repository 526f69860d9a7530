"""Text to tree. Formulas are data: nothing here is handed to Python to run."""

import math
import re
from collections.abc import Callable
from difflib import get_close_matches

from triboreport.common.errors import InputError, input_error
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.tree import (
    Call,
    Chain,
    Comparison,
    Condition,
    Name,
    Negate,
    Node,
    Number,
    Pi,
    Power,
    Word,
)

MAX_NESTING_DEPTH = 40
RESERVED = frozenset({"pi", "and", "or"})
_COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
_DECIMAL_COMMA = re.compile(r"(?<![\w.])[0-9]+,[0-9]+")
_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<word>"[\w-]{1,60}")
      | (?P<unit>\[[^\[\]]{1,60}\])
      | (?P<sign><=|>=|==|!=|\*\*|\S)""",
    re.VERBOSE,
)


def parse(text: str) -> Node:
    parser = _Parser(text)
    node = parser.sum()
    parser.expect("")
    return node


def parse_condition(text: str) -> Condition:
    parser = _Parser(text)
    groups = [[parser.comparison()]]
    while joint := parser.take("and", "or"):
        if joint == "or":
            groups.append([])
        groups[-1].append(parser.comparison())
    parser.expect("")
    return Condition(tuple(map(tuple, groups)))


class _Parser:
    """Recursive descent, one method for each level of precedence."""

    def __init__(self, text: str) -> None:
        if comma := _DECIMAL_COMMA.search(text):  # max(0,5, x) would pass for three arguments
            raise input_error("formula.decimal_comma", text=comma[0][:40])
        self.tokens = [(m.lastgroup, m[0], m.start()) for m in _TOKEN.finditer(text)]
        self.tokens.append(("end", "", len(text)))
        self.at = 0
        self.depth = 0

    def take(self, *texts: str) -> str | None:
        text = self.tokens[self.at][1]
        if text not in texts:
            return None
        self.at += 1
        return text

    def expect(self, text: str) -> None:
        if self.take(text) is None:
            raise self.unexpected()

    def unexpected(self) -> InputError:
        kind, text, start = self.tokens[self.at]
        if kind == "end":
            return input_error("formula.ends_early")
        return input_error("formula.unexpected", text=text[:40], position=start + 1)

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING_DEPTH:
            raise input_error("formula.too_deep", limit=MAX_NESTING_DEPTH)

    def comparison(self) -> Comparison:
        left = self.sum()
        if not (operator := self.take(*_COMPARISONS)):
            raise input_error("formula.no_comparison")
        return Comparison(left, operator, self.sum())

    def sum(self) -> Node:
        return self.chain(self.product, "+", "-")

    def product(self) -> Node:
        return self.chain(self.signed, "*", "/")

    def chain(self, operand: Callable[[], Node], *signs: str) -> Node:
        depth = self.depth
        first, rest = operand(), []
        while sign := self.take(*signs):
            if sign == "/":  # on the page each division is one more storey
                self.descend()
            rest.append((sign, operand()))
        self.depth = depth
        return Chain(first, tuple(rest)) if rest else first

    def signed(self) -> Node:
        self.descend()
        if self.take("-"):
            node: Node = Negate(self.signed())
        else:
            node = self.atom()
            if self.take("^", "**"):
                node = Power(node, self.signed())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        kind, text, _ = self.tokens[self.at]
        if self.take("("):
            node = self.sum()
            self.expect(")")
            return node
        if self.take("pi"):
            return Pi()
        if kind not in ("number", "word", "name") or text in RESERVED:
            raise self.unexpected()
        self.at += 1
        if kind == "number":
            return self.number(text)
        if kind == "word":
            return Word(text[1:-1])
        return self.call(text) if self.take("(") else Name(text)

    def number(self, text: str) -> Number:
        if len(text) > 40 or math.isinf(float(text)):
            raise input_error("formula.too_large")
        kind, unit, _ = self.tokens[self.at]
        if kind != "unit":
            return Number(text.lower())
        self.at += 1
        return Number(text.lower(), unit[1:-1].strip())

    def call(self, name: str) -> Call:
        if name not in FUNCTIONS:
            nearest = get_close_matches(name, FUNCTIONS, 3, 0.5) or list(FUNCTIONS)
            raise input_error("formula.unknown_function", name=name[:40], known=nearest)
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.expect(")")
        wanted = FUNCTIONS[name].arguments
        if wanted not in (None, len(arguments)):
            raise input_error(
                "formula.argument_count", name=name, wanted=wanted, got=len(arguments)
            )
        return Call(name, tuple(arguments))
