"""Symbols, numbers and formulas as boxes: rows, fractions, roots, scripts and brackets.

The report's sections make boxes with `Typesetter`, and each writer prints them in its own way.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Literal

from triboreport.common.wording import number_parts, say, texts_of, unit_text
from triboreport.formula import tree
from triboreport.formula.brackets import needs_brackets
from triboreport.formula.functions import FUNCTIONS


@dataclass(frozen=True)
class Atom:
    text: str
    kind: Literal["variable", "upright", "number", "operator"] = "upright"
    """A variable is italic. A line may break at an operator."""


@dataclass(frozen=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True)
class Fraction:
    above: "Box"
    below: "Box"


@dataclass(frozen=True)
class Root:
    body: "Box"
    index: str = ""


@dataclass(frozen=True)
class Scripts:
    base: "Box"
    below: "Box | None" = None
    above: "Box | None" = None


@dataclass(frozen=True)
class Fence:
    body: "Box"
    opening: str = "("
    closing: str = ")"


@dataclass(frozen=True)
class Tagged:
    """A part that links to an anchor, or that prints the record's item at `ref`."""

    body: "Box"
    link: str = ""
    ref: str = ""


Box = Atom | Row | Fraction | Root | Scripts | Fence | Tagged

EQUALS = Atom("=", "operator")
_STROKE = Atom("/")
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_AGGREGATE_SIGNS = {
    "sum": "Σ",
    "product": "Π",
    "largest": "max",
    "smallest": "min",
    "row_of_largest": "arg\N{NO-BREAK SPACE}max",
    "row_of_smallest": "arg\N{NO-BREAK SPACE}min",
}
_ROW_INDICES = {"this": "i", "previous": "i-1", "next": "i+1"}
_SYMBOL_PART = re.compile(r"([_^])(?:\{([^{}]*)\}|(.))|Δ|[^\W\d_]+|\d+|.")
_UPRIGHT_LETTERS = "ΦΓΣΠΔΛ"


def row(*items: Box) -> Box:
    """Return the boxes side by side."""
    return items[0] if len(items) == 1 else Row(items)


def operator(sign: str) -> Atom:
    """Return the printed sign for one of the formula language, such as ≤ for `<=`."""
    return Atom(_SIGNS.get(sign, sign), "operator")


def symbol(markup: str) -> Box:
    """Return the box of a symbol such as `σ_{-1}` or `[σ]_{TF}`. A lone letter is a variable."""
    items: list[Box] = []
    for match in _SYMBOL_PART.finditer(markup):
        if not (match[1] and items):
            text = match[0]
            is_variable = len(text) == 1 and text.isalpha() and text not in _UPRIGHT_LETTERS
            items.append(Atom(text.replace("-", "−"), "variable" if is_variable else "upright"))
            continue
        script = symbol(match[2] or match[3] or " ")
        last = items.pop()
        if not isinstance(last, Scripts):
            last = Scripts(last)
        items.append(
            replace(last, below=script) if match[1] == "_" else replace(last, above=script)
        )
    return row(*items)


def number(text: str, language: str) -> Box:
    """Return the box of a number such as `1.5e-3`, in the language's manner."""
    digits, power = number_parts(text, language)
    if not power:
        return Atom(digits, "number")
    ten = Scripts(Atom("10", "number"), above=Atom(power, "number"))
    return row(Atom(digits, "number"), Atom("·"), ten)


def is_tall(box: Box) -> bool:
    """Return whether brackets round it must stretch."""
    match box:
        case Row(items):
            return any(map(is_tall, items))
        case Root(body) | Fence(body) | Tagged(body) | Scripts(body):
            return is_tall(body)
    return isinstance(box, Fraction)


def plain(box: Box | None) -> str:
    """Return a box as text on one line, for a terminal or a spreadsheet cell."""
    match box:
        case None:
            return ""
        case Atom(text, kind):
            return f" {text} " if kind == "operator" and text != "·" else text
        case Row(items):
            return "".join(map(plain, items))
        case Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case Root(body, index):
            return f"{'∛' if index else '√'}({plain(body)})"
        case Scripts(base, below, above):
            lower = f"_{_subscript(below)}" if below else ""
            upper = f"^{_grouped(above)}" if above else ""
            return plain(base) + lower + upper
        case Fence(body, opening, closing):
            return opening + plain(body) + closing
        case Tagged(body):
            return plain(body)


def _grouped(box: Box) -> str:
    text = plain(box)
    return f"({text})" if re.search(r"[ ·/]", text) else text


def _subscript(box: Box) -> str:
    # The index of a neighbouring row is bracketed, or `M_i−1` would read as a difference.
    text = plain(box)
    return f"({text})" if re.search(r"i[−+]1$", text) else text


def _joined(boxes: Iterable[Box], joint: Box) -> Box:
    items: list[Box] = []
    for box in boxes:
        items += [joint, box]
    return row(*items[1:])


def _with_script(box: Box, change: Callable[[Scripts], Scripts]) -> Box:
    """Change the scripts of a symbol, which keeps its link."""
    if isinstance(box, Tagged):
        return replace(box, body=_with_script(box.body, change))
    return change(box if isinstance(box, Scripts) else Scripts(box))


def _in_row(box: Box, which: str) -> Box:
    """Return the box with the index of this, the previous or the next row after its subscript."""
    index = symbol(_ROW_INDICES[which])

    def indexed(scripts: Scripts) -> Scripts:
        below = row(scripts.below, Atom(","), index) if scripts.below else index
        return replace(scripts, below=below)

    inner = _untagged(box)
    if isinstance(inner, Row) and isinstance(inner.items[-1], Scripts):  # as in ΔM_y
        whole = Row((*inner.items[:-1], indexed(inner.items[-1])))
        return replace(box, body=whole) if isinstance(box, Tagged) else whole
    return _with_script(box, indexed)


def _untagged(box: Box) -> Box:
    return box.body if isinstance(box, Tagged) else box


def _is_ratio(box: Box) -> bool:
    inner = _untagged(box)
    return isinstance(inner, Row) and _STROKE in inner.items


@dataclass(frozen=True)
class Typesetter:
    """Makes the boxes of formulas and conditions, in one language."""

    language: str
    name: Callable[[str], Box]
    """Gives the box for a quantity's name."""
    word: Callable[[str], str] = str
    """Gives the label of a named choice."""
    lookup: Callable[[str], Box] = Atom
    """Gives the symbol of a look-up table."""
    shallow: bool = False
    """Keeps formulas low: a division in a fraction or in a function's arguments is a stroke."""

    def box(self, node: tree.Tree, flat: bool = False) -> Box:
        """Return a tree's box. With `flat`, a division is a stroke instead of a fraction."""
        match node:
            case tree.Number(text, unit):
                digits = number(text, self.language)
                space = "" if unit == "deg" else "\N{NO-BREAK SPACE}"
                spelt = space + unit_text(unit, self.language)
                return row(digits, Atom(spelt)) if unit else digits
            case tree.Pi():
                return Atom("π")
            case tree.Name(name):
                return self.name(name)
            case tree.ThisRow(name):
                return _in_row(self.name(name), "this")
            case tree.Word(word):
                return Atom(self.word(word))
            case tree.Negate(operand):
                return row(Atom("−"), self._operand(operand, node, flat))
            case tree.Chain():
                return self._on_one_line(node, flat) if node.is_sum or flat else self._product(node)
            case tree.Power():
                return self._power(node, flat)
            case tree.Call():
                return self._call(node, flat)
            case tree.If():
                return self._branches(node, flat)
            case tree.Aggregate(
                "first" | "last", value, tree.Comparison(tree.Name(), "==", place)
            ) if not isinstance(place, tree.Word | tree.Number):  # the value at a place: θ(x)
                box = self.box(value, flat)
                box = box if isinstance(value, tree.Name) else Fence(box, "[", "]")
                return row(box, Fence(self.box(place, flat=True)))
            case tree.Aggregate(function):
                parts = self._joined(tree.children(node), "maths.where", flat)
                return row(self._function_name(function), Fence(parts))
            case tree.Neighbour():
                return self._neighbour(node, flat)
            case tree.InRow(named, column):
                return row(self.box(column, flat), self._arguments([named], flat))
            case tree.Lookup(table, arguments):
                return row(self.lookup(table), self._arguments(arguments, flat))
        return self._condition(node, flat)

    def _words(self, key: str) -> Atom:
        return Atom(say(key, self.language))

    def _joined(self, nodes: Iterable[tree.Tree], key: str, flat: bool) -> Box:
        return _joined([self.box(node, flat) for node in nodes], self._words(key))

    def _arguments(self, nodes: Iterable[tree.Tree], flat: bool) -> Box:
        return Fence(self._joined(nodes, "units.argument_separator", flat or self.shallow))

    def _operand(self, operand: tree.Tree, parent: tree.Tree, flat: bool, sign: str = "") -> Box:
        box = self.box(operand, flat)
        if isinstance(box, Fraction):  # its bar does the work of brackets
            return box
        is_compound_divisor = sign == "/" and (tree.is_scaled(operand) or _is_ratio(box))
        return Fence(box) if is_compound_divisor or needs_brackets(operand, parent, sign) else box

    def _on_one_line(self, chain: tree.Chain, flat: bool) -> Box:
        items = [self._operand(chain.first, chain, flat)]
        for sign, operand in chain.rest:
            if sign == "*" and _STROKE in items:  # a/b·c would be read as a/(b·c)
                items = [Fence(row(*items))]
            joint = _STROKE if sign == "/" else operator(sign)
            items += [joint, self._operand(operand, chain, flat, sign)]
        return row(*items)

    def _product(self, chain: tree.Chain) -> Box:
        # Each division makes a fraction of all that stands before it.
        signs = [sign for sign, _ in chain.rest]
        is_flat = self.shallow and "/" in signs
        if signs[0] == "/":
            factors = [self.box(chain.first, is_flat)]
        else:
            factors = [self._operand(chain.first, chain, is_flat)]
        for index, (sign, operand) in enumerate(chain.rest):
            is_flat = self.shallow and "/" in signs[index:]
            if sign == "/":
                factors = [Fraction(_joined(factors, operator("*")), self.box(operand, is_flat))]
            else:
                factors.append(self._operand(operand, chain, is_flat, sign))
        return _joined(factors, operator("*"))

    def _power(self, power: tree.Power, flat: bool) -> Box:
        base, exponent = self.box(power.base, flat), self.box(power.exponent, flat=True)
        inner = _untagged(base)
        if isinstance(inner, Scripts) and not inner.above:
            return _with_script(base, lambda scripts: replace(scripts, above=exponent))
        # Beyond the brackets of the tree: sin(x)² could be read in two ways, and so could a symbol
        # that has a superscript or is itself a ratio.
        is_function = not isinstance(power.base, tree.Leaf) and not isinstance(inner, Fence)
        is_unclear = is_function or _is_ratio(base) or isinstance(inner, Scripts)
        if is_unclear or needs_brackets(power.base, power):
            base = Fence(base)
        return Scripts(base, above=exponent)

    def _call(self, call: tree.Call, flat: bool) -> Box:
        first, *others = call.arguments
        if call.function in ("sqrt", "cbrt"):
            return Root(self.box(first, flat), "3" if call.function == "cbrt" else "")
        if fences := FUNCTIONS[call.function].fences:
            return Fence(self.box(first, flat), fences[0], fences[1])
        if call.function == "hypot":
            two = tree.Number("2")
            squares = [self._power(tree.Power(each, two), flat) for each in (first, *others)]
            return Root(_joined(squares, operator("+")))
        return row(self._function_name(call.function), self._arguments(call.arguments, flat))

    def _function_name(self, function: str) -> Box:
        if function in texts_of("maths"):
            return symbol(say(f"maths.{function}", self.language))
        sign = FUNCTIONS[function].sign if function in FUNCTIONS else _AGGREGATE_SIGNS.get(function)
        return symbol(sign or function)

    def _branches(self, node: tree.Node, flat: bool) -> Box:
        """Return a box such as {a, if x > 0; b, if x < 0; otherwise c}."""
        branches = []
        while isinstance(node, tree.If):
            branches.append(self._joined([node.then, node.condition], "maths.if", flat))
            node = node.otherwise
        branches.append(row(self._words("maths.otherwise"), self.box(node, flat)))
        return Fence(_joined(branches, Atom("; ")), "{", "}")

    def _neighbour(self, node: tree.Neighbour, flat: bool) -> Box:
        # What stands in for the row that does not exist is told unless it is 0.
        box = self.box(node.operand, flat)
        box = _in_row(box if isinstance(node.operand, tree.Name) else Fence(box), node.function)
        if node.edge == tree.Number("0"):
            return box
        edge_words = self._words(f"maths.without_{node.function}")
        return Fence(row(box, edge_words, self.box(node.edge, flat)), "{", "}")

    def _condition(self, node: tree.Condition, flat: bool) -> Box:
        match node:
            case tree.Comparison(left, sign, right):
                return row(self.box(left, flat), operator(sign), self.box(right, flat))
            case tree.And(terms) | tree.Or(terms):
                joint = self._words("maths.and" if isinstance(node, tree.And) else "maths.or")
                return _joined([self._operand(term, node, flat) for term in terms], joint)
            case tree.IsGiven():
                return row(self._tested(node), self._words("maths.is_given"))
            case tree.Not(tree.IsGiven() as test):
                return row(self._tested(test), self._words("maths.is_not_given"))
        return row(self._words("maths.not"), Fence(self.box(node.term, flat)))

    def _tested(self, test: tree.IsGiven) -> Box:
        return self.box(tree.ThisRow(test.name) if test.this else tree.Name(test.name))
