"""Writes a cell's formula as an engineer would, over the visible cells in their own units.

Where such a formula would err, the working sheet overrules it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from triboreport.formula import tree
from triboreport.formula.brackets import needs_brackets
from triboreport.formula.evaluate import base_value
from triboreport.formula.functions import FUNCTIONS
from triboreport.report.writers.xlsx.cells import FALSE, TRUE, ZERO
from triboreport.report.writers.xlsx.operations import RANGE_OPERATIONS, fill

SIGNS = {"==": "=", "!=": "<>"}
_LEAST_NUMBER = 1e-307  # that Excel reads
_MAX_SCALE_POWER = 9
_MAX_QUOTED_LENGTH = 250


def quoted(text: str) -> str:
    """Return a text as it stands in a formula."""
    return '"' + text[:_MAX_QUOTED_LENGTH].replace('"', '""') + '"'


def literal(value: float | str) -> str:
    """Return a number or a text as it stands in a formula."""
    if isinstance(value, str):
        return quoted(value)
    if abs(value) < _LEAST_NUMBER:
        return "0"
    return repr(float(value)).upper().removesuffix(".0")


def scaled(formula: str, factor: float, divide: bool = False) -> str:
    """Return the product or quotient with a unit's factor, which is 60 rather than 0.01666…"""
    if factor == 1:
        return formula
    if factor < 1 and math.isclose(1 / factor, round(1 / factor), rel_tol=1e-13):
        factor, divide = round(1 / factor), not divide
    return f"{formula}{'/' if divide else '*'}{literal(factor)}"


def shifted(formula: str, offset: float) -> str:
    """Return the formula with an offset added, as between °C and K."""
    return f"({formula}{offset:+.15G})" if offset else formula


@dataclass(frozen=True)
class FormulaWriter:
    reference: Callable[[str], str]
    """Gives the defined name or the address of a cell or a range."""
    factor: Callable[[str], float]
    """Gives the unit of a cell or a range in base units."""
    label: Callable[[str], str]
    """Gives the text that stands in cells for a choice's word."""
    grid: str
    converts: bool = True
    """Whether values are taken to base units."""

    def result(self, node: tree.Node, factor: float) -> str:
        """Return the formula of a cell whose unit is `factor` base units."""
        if isinstance(node, tree.If):
            then, otherwise = self.result(node.then, factor), self.result(node.otherwise, factor)
            return f"IF({self.condition(node.condition)},{then},{otherwise})"
        if node == ZERO or math.isclose(self.scale(node), factor):
            return replace(self, converts=False).text(node)
        text = self.text(node)
        return scaled(f"({text})" if tree.is_sum(node) and factor != 1 else text, factor, True)

    def condition(self, node: tree.Condition) -> str:
        match node:
            case tree.And(terms) | tree.Or(terms):
                return f"{type(node).__name__.upper()}({','.join(map(self.condition, terms))})"
            case tree.Not(term):
                return f"NOT({self.condition(term)})"
            case tree.IsGiven(name):
                return f'{self.reference(name)}<>""'
        if node in (TRUE, FALSE):
            return str(node == TRUE).upper()
        scale = self.scale(node.left)
        is_alike = math.isclose(scale, scale if node.right == ZERO else self.scale(node.right))
        writer = replace(self, converts=not is_alike)
        sign = SIGNS.get(node.operator, node.operator)
        return writer.text(node.left) + sign + writer.text(node.right)

    def scale(self, node: tree.Node) -> float:
        """Return the formula's unit if no factor is put in; NaN if its parts' units differ."""
        match node:
            case tree.Name(name):
                return self.factor(name)
            case tree.Chain(first, rest) if node.is_sum:
                return self.common_scale([first, *(operand for _, operand in rest)], 1)
            case tree.Chain(first, rest):
                scale = self.scale(first)
                for sign, operand in rest:
                    scale *= self.scale(operand) ** (1 if sign == "*" else -1)
                return scale
            case tree.Power(base, tree.Number() as power) if base_value(power) < _MAX_SCALE_POWER:
                return self.common_scale([base], base_value(power))
            case tree.Power(base, exponent):
                return self.common_scale([base, exponent], None)
            case tree.Negate(operand):
                return self.scale(operand)
            case tree.If(_, then, otherwise):
                return self.common_scale([then, otherwise], 1)
            case tree.Call(function, (column, *_)) if function in RANGE_OPERATIONS:
                return self.scale(column) if RANGE_OPERATIONS[function].keeps_unit else 1
            case tree.Call(function, arguments):
                return self.common_scale(list(arguments), FUNCTIONS[function].power)
        return 1

    def common_scale(self, operands: list[tree.Node], power: float | None) -> float:
        """Return the operands' common unit to a power. Without one, it must be the base unit."""
        scales = [self.scale(operand) for operand in operands]
        common = 1 if power is None else scales[0]
        is_common = all(math.isclose(scale, common) for scale in scales) and 1e-30 < common < 1e30
        return math.pow(common, power or 0) if is_common else math.nan

    def text(self, node: tree.Node) -> str:
        match node:
            case tree.Number():
                return literal(base_value(node))
            case tree.Pi():
                return "PI()"
            case tree.Word(word):
                return quoted(self.label(word))
            case tree.Name(name):
                return self.converted(self.reference(name), self.factor(name))
            case tree.Negate(tree.Power() as power):
                return f"-({self.text(power)})"  # Excel reads -x^2 as (-x)^2
            case tree.Negate(operand):
                return "-" + self.operand(operand, node)
            case tree.Power(base, exponent):
                return f"{self.operand(base, node)}^{self.operand(exponent, node)}"
            case tree.Chain(first, rest):
                text = self.operand(first, node)
                for sign, operand in rest:
                    text += sign + self.operand(operand, node, sign)
                return text
            case tree.If(condition, then, otherwise):
                return f"IF({self.condition(condition)},{self.text(then)},{self.text(otherwise)})"
        assert isinstance(node, tree.Call)  # the other forms have been unrolled
        return self.call(node)

    def call(self, call: tree.Call) -> str:
        if call.function in RANGE_OPERATIONS:
            column, *others = call.arguments
            operation = RANGE_OPERATIONS[call.function]
            # A position has no unit, but a value that is sought in the range has the range's.
            unit = 1 if operation.keeps_unit else self.scale(column)
            in_base_units = replace(self, converts=True)
            operands = [replace(self, converts=False).text(column)]
            operands += [in_base_units.result(each, unit) for each in others]
            return self.converted(fill(operation.usual, operands, self.grid), self.scale(call))
        template = FUNCTIONS[call.function].excel
        text = fill(template, list(map(self.text, call.arguments)), self.grid)
        return f"({text})" if template.startswith("({") else text

    def converted(self, text: str, factor: float) -> str:
        return f"({scaled(text, factor)})" if self.converts and factor != 1 else text

    def operand(self, node: tree.Node, parent: tree.Node, sign: str = "") -> str:
        text = self.text(node)
        return f"({text})" if needs_brackets(node, parent, sign) else text
