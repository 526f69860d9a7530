"""A tree as the Excel formula that an engineer would write, over cells in the record's units."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from triboreport.formula import tree
from triboreport.formula.evaluate import base_value
from triboreport.formula.functions import FUNCTIONS
from triboreport.report.writers.xlsx.definitions import Definition
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.operations import OPERATIONS, fill

SIGNS = {"==": "=", "!=": "<>"}
_LEAST_NUMBER = 1e-307  # that Excel reads
_ZERO = tree.Number("0")


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def literal(value: float | str) -> str:
    if isinstance(value, str):
        return quoted(value)
    if abs(value) < _LEAST_NUMBER:
        return "0"
    return repr(float(value)).upper().removesuffix(".0")


def scaled(formula: str, factor: float, divide: bool = False) -> str:
    """The product or quotient with a unit's factor, which is 60 rather than 0.01666…"""
    if factor < 1 and math.isclose(1 / factor, round(1 / factor), rel_tol=1e-13):
        factor, divide = round(1 / factor), not divide
    return formula if factor == 1 else f"{formula}{'/' if divide else '*'}{literal(factor)}"


def logical(condition: tree.Condition, spell: Callable[[tree.Comparison], str]) -> str:
    def joined(function: str, parts: list[str]) -> str:
        return parts[0] if len(parts) == 1 else f"{function}({','.join(parts)})"

    return joined("OR", [joined("AND", list(map(spell, group))) for group in condition.any_of])


@dataclass(frozen=True)
class FormulaWriter:
    entries: Mapping[str, Entry]
    cell: Callable[[Entry], str]
    """An entry's name, or for a column its cell in the formula's own row."""
    choices: Mapping[str, str]
    grid: str
    converts: bool = True
    """Whether values are taken to base units."""

    def definition(self, definition: Definition, factor: float) -> str:
        if definition.usual:
            return self.result(definition.usual, factor)
        text = self.result(definition.formula, factor)
        for when, formula in reversed(definition.special):
            text = f"IF({logical(when, self.comparison)},{self.result(formula, factor)},{text})"
        return text

    def result(self, node: tree.Node, factor: float) -> str:
        if node == _ZERO or math.isclose(self.scale(node), factor):
            return replace(self, converts=False).text(node)
        return scaled(self.bracketed(node, tree.is_sum(node) and factor != 1), factor, divide=True)

    def comparison(self, comparison: tree.Comparison) -> str:
        left, right = tree.children(comparison)
        scale = self.scale(left)
        is_alike = math.isclose(scale, scale if right == _ZERO else self.scale(right))
        writer = replace(self, converts=not is_alike)
        sign = SIGNS.get(comparison.operator, comparison.operator)
        return writer.text(left) + sign + writer.text(right)

    def scale(self, node: tree.Node) -> float:
        """What the formula lacks of base units if no factor is put in; NaN if no one number."""
        scales = [self.scale(child) for child in tree.children(node)]
        power: float | None = 1
        match node:
            case tree.Name(name):
                return self.entries[name].factor
            case tree.Chain(_, rest) if not node.is_sum:
                pairs = zip(rest, scales[1:], strict=True)
                return scales[0] * math.prod(s if sign == "*" else 1 / s for (sign, _), s in pairs)
            case tree.Power(_, tree.Number() as exponent) if base_value(exponent) < 9:
                scales, power = scales[:1], base_value(exponent)
            case tree.Power():
                power = None
            case tree.Call(function):
                power = FUNCTIONS[function].power
        common = scales[0] if scales and power is not None else 1
        is_common = all(math.isclose(scale, common) for scale in scales) and 1e-30 < common < 1e30
        return math.pow(common, power or 0) if is_common else math.nan

    def text(self, node: tree.Node) -> str:
        match node:
            case tree.Number():
                return literal(base_value(node))
            case tree.Pi():
                return "PI()"
            case tree.Word(word):
                return quoted(self.choices[word])
            case tree.Name(name):
                return self.converted(self.cell(self.entries[name]), self.entries[name].factor)
            case tree.Negate(operand):
                # Excel reads -x^2 as (-x)^2.
                return "-" + self.operand(operand)
            case tree.Power(base, exponent):
                return f"{self.operand(base)}^{self.operand(exponent)}"
            case tree.Chain(first, rest):
                parts = [self.bracketed(first, tree.is_sum(first) and not node.is_sum)]
                for sign, operand in rest:
                    is_product = isinstance(operand, tree.Chain) and not node.is_sum
                    needed = is_product or tree.is_sum(operand) or tree.starts_negative(operand)
                    parts += [sign, self.bracketed(operand, needed)]
                return "".join(parts)
            case tree.Call():
                return self.call(node)

    def call(self, call: tree.Call) -> str:
        template = OPERATIONS[call.function].usual
        if FUNCTIONS[call.function].over_rows:
            column = self.entries[tree.names_in(call)[0]]
            return self.converted(template.format(column.name), self.scale(call))
        text = fill(template, list(map(self.text, call.arguments)), self.grid)
        is_one_call = template[0] != "("
        return text if is_one_call else f"({text})"

    def converted(self, text: str, factor: float) -> str:
        return f"({scaled(text, factor)})" if self.converts and factor != 1 else text

    def operand(self, node: tree.Node) -> str:
        return self.bracketed(node, isinstance(node, tree.Chain | tree.Negate | tree.Power))

    def bracketed(self, node: tree.Node, needed: bool) -> str:
        return f"({self.text(node)})" if needed else self.text(node)
