"""Typeset mathematics as boxes. Brackets are settled here, once, for every writer."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from triboreport.common.wording import number_parts, say, unit_text
from triboreport.formula import tree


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
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FUNCTION_SYMBOLS = {
    "Phi": "Φ",
    "Phi_inv": "Φ^{-1}",
    "ln_Phi": "ln\N{NO-BREAK SPACE}Φ",
    "Gamma": "Γ",
    "sum": "Σ",
    "product": "Π",
    "largest": "max",
    "smallest": "min",
}
_SYMBOL_PART = re.compile(r"([_^])(?:\{([^{}]*)\}|(.))|[^\W\d_]+|\d+|.")
_UPRIGHT_LETTERS = "ΦΓΣΠΔΛ"


def row(*items: Box) -> Box:
    return items[0] if len(items) == 1 else Row(items)


def operator(sign: str) -> Atom:
    return Atom(_SIGNS.get(sign, sign), "operator")


def symbol(markup: str) -> Box:
    """A symbol as rule files write it: `σ_{-1}`, `[σ]_{TF}`. A lone letter is a variable."""
    items: list[Box] = []
    for match in _SYMBOL_PART.finditer(markup):
        if not (match[1] and items):
            text = match[0]
            is_variable = len(text) == 1 and text.isalpha() and text not in _UPRIGHT_LETTERS
            items.append(Atom(text.replace("-", "−"), "variable" if is_variable else "upright"))
            continue
        script = symbol(match[2] or match[3] or " ")
        last = items.pop()
        held = last if isinstance(last, Scripts) else Scripts(last)
        below, above = (script, held.above) if match[1] == "_" else (held.below, script)
        items.append(Scripts(held.base, below, above))
    return row(*items)


def number(text: str, language: str) -> Box:
    digits, power = number_parts(text, language)
    if not power:
        return Atom(digits, "number")
    ten = Scripts(Atom("10", "number"), above=Atom(power, "number"))
    return row(Atom(digits, "number"), Atom("·"), ten)


def is_tall(box: Box) -> bool:
    """Whether brackets round it must stretch."""
    match box:
        case Row(items):
            return any(map(is_tall, items))
        case Root(body) | Fence(body) | Tagged(body) | Scripts(body):
            return is_tall(body)
    return isinstance(box, Fraction)


def plain(box: Box | None) -> str:
    """A box on one line, for a terminal or a spreadsheet cell."""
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
            lower = f"_{plain(below)}" if below else ""
            return plain(base) + lower + (f"^{_grouped(above)}" if above else "")
        case Fence(body, opening, closing):
            return opening + plain(body) + closing
        case Tagged(body):
            return plain(body)


def _grouped(box: Box) -> str:
    text = plain(box)
    return f"({text})" if re.search(r"[ ·/]", text) else text


@dataclass(frozen=True)
class Typesetter:
    language: str
    name: Callable[[str], Box]
    """The box for a quantity's name."""
    word: Callable[[str], str] = str
    """The label of a named choice."""

    def box(self, node: tree.Node | tree.Comparison | tree.Condition, flat: bool = False) -> Box:
        """With `flat`, as in an exponent, a division is a stroke instead of a fraction."""
        match node:
            case tree.Number(text, unit):
                digits = number(text, self.language)
                spelt = "\N{NO-BREAK SPACE}" + unit_text(unit, self.language)
                return row(digits, Atom(spelt)) if unit else digits
            case tree.Pi():
                return Atom("π")
            case tree.Name(name):
                return self.name(name)
            case tree.Word(word):
                return Atom(self.word(word))
            case tree.Negate(operand):
                needs = tree.is_sum(operand) or tree.starts_negative(operand)
                return row(Atom("−"), self.fenced(operand, needs, flat))
            case tree.Chain():
                return self.inline(node, flat) if node.is_sum or flat else self.product(node)
            case tree.Power():
                return self.power(node, flat)
            case tree.Call():
                return self.call(node, flat)
            case tree.Comparison(left, sign, right):
                return row(self.box(left, flat), operator(sign), self.box(right, flat))
            case tree.Condition(any_of):
                groups = [[self.box(each, flat) for each in group] for group in any_of]
                return self.joined(
                    [self.joined(group, "maths.and") for group in groups], "maths.or"
                )

    def fenced(self, node: tree.Node, needed: bool, flat: bool = False) -> Box:
        return Fence(self.box(node, flat)) if needed else self.box(node, flat)

    def joined(self, boxes: list[Box], key: str) -> Box:
        joint = Atom(say(key, self.language))
        return row(*[part for box in boxes for part in (joint, box)][1:])

    def inline(self, chain: tree.Chain, flat: bool) -> Box:
        items = [self.fenced(chain.first, tree.is_sum(chain.first) and not chain.is_sum, flat)]
        for sign, operand in chain.rest:
            is_compound = isinstance(operand, tree.Chain) or tree.is_scaled(operand)
            needs = tree.is_sum(operand) or (is_compound and sign == "/")
            joint = Atom("/") if sign == "/" else operator(sign)
            items += [joint, self.fenced(operand, needs or tree.starts_negative(operand), flat)]
        return row(*items)

    def product(self, chain: tree.Chain) -> Box:
        # Each factor, and whether it needs brackets once it has a neighbour.
        factors = [(self.box(chain.first), tree.is_sum(chain.first))]

        def multiplied() -> Box:
            boxes = [Fence(box) if needs and len(factors) > 1 else box for box, needs in factors]
            return row(*[part for box in boxes for part in (operator("*"), box)][1:])

        for sign, operand in chain.rest:
            if sign == "/":
                factors = [(Fraction(multiplied(), self.box(operand)), False)]
            else:
                needs = tree.is_sum(operand) or tree.starts_negative(operand)
                factors.append((self.box(operand), needs))
        return multiplied()

    def power(self, power: tree.Power, flat: bool) -> Box:
        base, exponent = self.box(power.base, flat), self.box(power.exponent, flat=True)
        inner = base.body if isinstance(base, Tagged) else base
        if isinstance(inner, Row) and Atom("/") in inner.items:  # a symbol that is itself a ratio
            return Scripts(Fence(base), above=exponent)
        if isinstance(power.base, tree.Name) and isinstance(inner, Scripts) and not inner.above:
            both = Scripts(inner.base, inner.below, exponent)
            return Tagged(both, base.link) if isinstance(base, Tagged) else both
        is_simple = isinstance(power.base, tree.Number | tree.Pi | tree.Name)
        has_power = isinstance(inner, Scripts) or tree.is_scaled(power.base)
        return Scripts(base if is_simple and not has_power else Fence(base), above=exponent)

    def call(self, call: tree.Call, flat: bool) -> Box:
        arguments = [self.box(each, flat) for each in call.arguments]
        match call.function:
            case "sqrt" | "cbrt":
                return Root(arguments[0], "3" if call.function == "cbrt" else "")
            case "abs":
                return Fence(arguments[0], "|", "|")
            case "mean" | "count" | "beta_cdf" | "normal_moment":
                name = symbol(say(f"maths.{call.function}", self.language))
            case function:
                name = symbol(_FUNCTION_SYMBOLS.get(function, function))
        return row(name, Fence(self.joined(arguments, "units.argument_separator")))
