"""Puts numbers into a line in the units in which an engineer would key them."""

import math
from collections.abc import Sequence

from triboreport.engine.lines import Operand, Substitution
from triboreport.formula import tree
from triboreport.record.digits import rounded

_TRIGONOMETRY = ("sin", "cos", "tan")
_DEGREE = ("*", tree.Pi()), ("/", tree.Number("180"))

Shown = tuple[Operand, float]
"""An operand in the unit that its quantity is printed in, and one of that unit in line units."""


def with_factors(
    substitution: Substitution, angles: dict[int, Operand], times: dict[int, Shown]
) -> Substitution:
    """Return the same arithmetic with some operands in their own units, and their factors.

    `angles` go in as degrees under sin, cos and tan: tan(20 * pi / 180). `times` are speeds and
    durations: 960 / 60, 10000 * 3600. Both are by the operand's place.
    """
    operands = list(substitution.operands)
    for at, (operand, _) in times.items():
        operands[at] = operand

    def keyed(node: tree.Node, is_angle: bool) -> tree.Node:
        if isinstance(node, tree.Name):
            at = int(node.name)
            if is_angle and at in angles:
                operands.append(angles[at])
                return tree.Chain(tree.Name(str(len(operands) - 1)), _DEGREE)
            return tree.Chain(node, (_factor(times[at][1]),)) if at in times else node
        if isinstance(node, tree.Call) and node.function != "abs":
            is_angle = node.function in _TRIGONOMETRY
        return tree.map_children(node, lambda child: keyed(child, is_angle))

    return Substitution(keyed(substitution.formula, False), operands)


def _factor(factor: float) -> tuple[str, tree.Node]:
    sign, number = ("*", factor) if factor > 1 else ("/", 1 / factor)
    return sign, tree.Number(rounded(number, 10))


def in_shown_units(
    base: Substitution, operands: Sequence[Operand], result: Operand
) -> Substitution | None:
    """Return the same arithmetic in the operands' printed units, if it gives the printed result."""
    shown = Substitution(base.formula, operands)
    if not (result.value and math.isclose(shown.exact(), result.value, rel_tol=1e-9)):
        return None
    # An argument that min or max passes over does not show in the result if its unit is another.
    for node in tree.walk(base.formula):
        if isinstance(node, tree.Call) and node.function in ("min", "max"):
            ratios = []
            for argument in node.arguments:
                if in_base := Substitution(argument, base.operands).exact():
                    ratios.append(Substitution(argument, operands).exact() / in_base)
            if not all(math.isclose(ratio, ratios[0], rel_tol=1e-9) for ratio in ratios):
                return None
    return shown
