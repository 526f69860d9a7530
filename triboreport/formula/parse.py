"""Parses the text of a formula into a tree. Nothing here is handed to Python to run."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from difflib import get_close_matches
from itertools import islice
from typing import Any, NamedTuple

from triboreport.common.errors import InputError, input_error
from triboreport.formula import tree
from triboreport.formula.aggregates import AGGREGATES, NEIGHBOURS
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.tree import Condition, Node
from triboreport.formula.units import parse_unit
from triboreport.formula.unparse import unparse

MAX_NESTING_DEPTH = 40
RESERVED = frozenset({"pi", "and", "or"})
"""The other words of the language are told by their place, so quantities may bear them."""
_COMPARISONS = ("<=", ">=", "==", "!=", "<", ">")
_CALLABLE = (*FUNCTIONS, *AGGREGATES, *NEIGHBOURS, "if", "lookup")
BUILT_IN = frozenset({*_CALLABLE, "given", "not", *RESERVED})
_USUAL_NAMES = {"log": ["ln", "lg"], "log10": ["lg"], "tg": ["tan"], "arctg": ["atan"]}
"""What other programs and handbooks call some functions."""
_MAX_NODES = 2000
_DECIMAL_COMMA = re.compile(r"(?<![\w.])[0-9]+,[0-9]+")
_TOKEN = re.compile(
    r"""(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
      | (?P<this>this\.[A-Za-z][A-Za-z0-9_]*)
      | (?P<name>[A-Za-z][A-Za-z0-9_]*)
      | (?P<column>(?<=\w)\.[A-Za-z][A-Za-z0-9_]*)
      | (?P<word>"[\w/-]{1,60}")
      | (?P<unit>\[[^\[\]]{1,60}\])
      | (?P<sign><=|>=|==|!=|\*\*|\S)""",
    re.VERBOSE,
)


class Definition(NamedTuple):
    """A function that a rule file defines: a formula or a condition of its parameters."""

    parameters: list[str]
    body: tree.Tree


FindDefinition = Callable[[str], Definition | None]


def parse(text: str, find: FindDefinition | None = None) -> Node:
    """Return the tree of a formula, with defined functions written out. Raises `InputError`."""
    parser = _Parser(text, find)
    node = parser.sum()
    parser.expect("")
    if parser.has_written_out:
        parse(unparse(node))  # a record holds this text, so the limits hold for it too
    return node


def parse_condition(text: str, find: FindDefinition | None = None) -> Condition:
    """Return the tree of a condition. Raises `InputError`."""
    parser = _Parser(text, find)
    condition = parser.condition()
    parser.expect("")
    if parser.has_written_out:
        parse_condition(unparse(condition))
    return condition


def _with_arguments(node: Any, arguments: dict[str, Node]) -> Any:
    """Return a function's body with its arguments in the place of its parameters."""
    if not (isinstance(node, tree.Name | tree.ThisRow | tree.IsGiven) and node.name in arguments):
        return tree.map_children(node, lambda child: _with_arguments(child, arguments))
    argument = arguments[node.name]
    if isinstance(node, tree.Name):
        return argument
    if not isinstance(argument, tree.Name):
        raise input_error("formula.wants_name", text=unparse(argument), name=node.name)
    return replace(node, name=argument.name)


def _negated(node: Node) -> Node:
    # `-20 [degC]` is 253.15 K, and not the negative of 293.15 K.
    if isinstance(node, tree.Number) and node.unit and parse_unit(node.unit).offset:
        return tree.Number(f"{max(parse_unit(node.unit).to_base(-float(node.text)), 0):.12g}", "K")
    return tree.Negate(node)


class _Parser:
    """Recursive descent, one method for each level of precedence."""

    def __init__(self, text: str, find: FindDefinition | None) -> None:
        if comma := _DECIMAL_COMMA.search(text):  # max(0,5, x) would pass for three arguments
            raise input_error("formula.decimal_comma", text=comma[0][:40])
        self.tokens = [(m.lastgroup, m[0], m.start()) for m in _TOKEN.finditer(text)]
        self.tokens += [("end", "", len(text))] * 2
        self.at = 0
        self.depth = 0
        self.find = find
        self.has_written_out = False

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

    def condition(self) -> Condition:
        terms = [self.conjunction()]
        while self.take("or"):
            terms.append(self.conjunction())
        return tree.Or(tuple(terms)) if len(terms) > 1 else terms[0]

    def conjunction(self) -> Condition:
        terms = [self.test()]
        while self.take("and"):
            terms.append(self.test())
        return tree.And(tuple(terms)) if len(terms) > 1 else terms[0]

    def test(self) -> Condition:
        text = self.tokens[self.at][1]
        next_kind, next_text, _ = self.tokens[self.at + 1]
        if text == "given" and next_text == "(":
            self.at += 2
            is_this = self.tokens[self.at][0] == "this"
            given = tree.IsGiven(self.name("this", "name").removeprefix("this."), is_this)
            self.expect(")")
            return given
        definition = self.find(text) if self.find and next_text == "(" else None
        if definition and isinstance(definition.body, tree.Condition):
            self.at += 2
            condition: Condition = self.written_out(text, definition)
            self.expect(")")
            return condition
        is_negation = text == "not" and (next_kind != "sign" or next_text == "(")
        if not (is_negation or (text == "(" and self.brackets_hold_condition())):
            return self.comparison()
        self.at += 1
        self.descend()
        inner = tree.Not(self.test()) if is_negation else self.condition()
        if not is_negation:
            self.expect(")")
        self.depth -= 1
        return inner

    def brackets_hold_condition(self) -> bool:
        """Tell `(a < b) and …` from `(a + b) * c < d` by what follows the closing bracket."""
        depth = 0
        for at in range(self.at, len(self.tokens) - 1):
            depth += {"(": 1, ")": -1}.get(self.tokens[at][1], 0)
            if depth == 0:
                return self.tokens[at + 1][1] in ("and", "or", ")", ",", "")
        return False

    def comparison(self) -> tree.Comparison:
        left = self.sum()
        operator = self.take(*_COMPARISONS)
        if not operator:
            raise input_error("formula.no_comparison")
        right = self.sum()
        if self.take(*_COMPARISONS):
            raise input_error("formula.chained_comparison")
        return tree.Comparison(left, operator, right)

    def sum(self) -> Node:
        return self.chain(self.product, "+", "-")

    def product(self) -> Node:
        return self.chain(self.signed, "*", "/")

    def chain(self, operand: Callable[[], Node], *signs: str) -> Node:
        depth = self.depth
        first, rest = operand(), []
        while sign := self.take(*signs):
            if sign == "/":  # on the page each division is one more level of a fraction
                self.descend()
            rest.append((sign, operand()))
        self.depth = depth
        return tree.Chain(first, tuple(rest)) if rest else first

    def signed(self) -> Node:
        self.descend()
        if self.take("-"):
            node = _negated(self.signed())
        else:
            node = self.atom()
            if self.take("^", "**"):
                node = tree.Power(node, self.signed())
        self.depth -= 1
        return node

    def name(self, *kinds: str) -> str:
        kind, text, _ = self.tokens[self.at]
        if kind not in kinds or text in RESERVED:
            raise self.unexpected()
        self.at += 1
        return text

    def atom(self) -> Node:
        if self.take("("):
            node = self.sum()
            self.expect(")")
            return node
        if self.take("pi"):
            return tree.Pi()
        kind = self.tokens[self.at][0]
        text = self.name("number", "word", "name", "this")
        if kind == "number":
            return self.number(text)
        if kind == "word":
            return tree.Word(text[1:-1])
        if kind == "this":
            return self.in_row(tree.ThisRow(text.removeprefix("this.")))
        if not self.take("("):
            return self.in_row(tree.Name(text))
        node = self.call(text)
        self.expect(")")
        return node

    def in_row(self, name: tree.Name | tree.ThisRow) -> Node:
        if self.tokens[self.at][0] != "column":
            return name
        return tree.InRow(name, tree.Name(self.name("column")[1:]))

    def number(self, text: str) -> tree.Number:
        if len(text) > 40 or math.isinf(float(text)):
            raise input_error("formula.too_large")
        kind, unit, _ = self.tokens[self.at]
        if kind != "unit":
            return tree.Number(text.lower())
        self.at += 1
        return tree.Number(text.lower(), unit[1:-1].strip())

    def call(self, name: str) -> Node:
        """Return what stands between the brackets after a function's name."""
        if name in FUNCTIONS:
            return tree.Call(name, self.arguments(name, FUNCTIONS[name].arguments))
        if name in AGGREGATES:
            (operand,) = self.arguments(name, 1)
            return tree.Aggregate(name, operand, self.condition() if self.take("where") else None)
        if name in NEIGHBOURS:
            operand, edge = self.arguments(name, 2)
            return tree.Neighbour(name, operand, edge)
        if name == "if":
            condition = self.condition()
            self.expect(",")
            then, otherwise = self.arguments(name, 3, before=1)
            return tree.If(condition, then, otherwise)
        if name == "lookup":
            table = self.name("name")
            if not self.take(","):
                raise input_error("formula.lookup_form")
            return tree.Lookup(table, self.arguments(name, None))
        definition = self.find(name) if self.find else None
        if definition and isinstance(definition.body, tree.Condition):
            raise input_error("formula.condition_for_number", name=name)
        if definition:
            node: Node = self.written_out(name, definition)
            return node
        nearest = _USUAL_NAMES.get(name.lower()) or get_close_matches(name, _CALLABLE, 3, 0.5)
        raise input_error("formula.unknown_function", name=name[:40], known=nearest or _CALLABLE)

    def written_out(self, name: str, definition: Definition) -> Any:
        count = len(definition.parameters)
        arguments = self.arguments(name, count) if count else ()
        by_name = dict(zip(definition.parameters, arguments, strict=True))
        node = _with_arguments(definition.body, by_name)
        if any(islice(tree.walk(node), _MAX_NODES, None)):
            raise input_error("formula.too_long", limit=_MAX_NODES)
        self.has_written_out = True
        return node

    def arguments(self, name: str, wanted: int | None, before: int = 0) -> tuple[Node, ...]:
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        count = before + len(arguments)
        if self.tokens[self.at][1] not in (")", "where"):
            raise self.unexpected()
        if wanted not in (None, count):
            raise input_error("formula.argument_count", name=name, wanted=wanted, got=count)
        return tuple(arguments)
