"""Decides where brackets go, for the formula's own text, the typeset page and Excel."""

from triboreport.formula.tree import (
    And,
    Chain,
    Negate,
    Not,
    Or,
    Power,
    Tree,
    is_scaled,
    is_sum,
    starts_negative,
)


def needs_brackets(operand: Tree, parent: Tree, sign: str = "") -> bool:
    """Return whether an operand must stand in brackets when its parent is written on one line.

    In a chain, `sign` is the sign before the operand; the first operand has none.
    """
    match parent:
        case Chain() if not sign:
            return is_sum(operand) and not parent.is_sum
        case Chain() if parent.is_sum:
            return is_sum(operand) or starts_negative(operand)
        case Chain():
            return isinstance(operand, Chain | Negate)
        case Negate():
            return isinstance(operand, Chain | Negate)
        case Power():
            return isinstance(operand, Chain | Negate | Power) or is_scaled(operand)
        case And():
            return isinstance(operand, Or)
        case Not():
            return isinstance(operand, And | Or | Not)
    return False
