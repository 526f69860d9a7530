"""Writes a tree as text in the formula language, for the record and for error messages."""

from triboreport.formula import tree
from triboreport.formula.brackets import needs_brackets


def unparse(node: tree.Tree) -> str:
    """Return text that parses back to the same value, with brackets only where needed."""
    match node:
        case tree.Number(text, unit):
            return f"{text} [{unit}]" if unit else text
        case tree.Chain(first, rest):
            parts = [_operand(first, node)]
            for sign, operand in rest:
                parts += [sign, _operand(operand, node, sign)]
            return " ".join(parts)
        case tree.Name(name):
            return name
        case tree.Negate(operand):
            return "-" + _operand(operand, node)
        case tree.Power(base, exponent):
            return f"{_operand(base, node)}^{_operand(exponent, node)}"
        case tree.Call(function) | tree.Neighbour(function):
            return f"{function}({_arguments(node)})"
        case tree.Pi():
            return "pi"
        case tree.ThisRow(name):
            return f"this.{name}"
        case tree.InRow(row, column):
            return f"{unparse(row)}.{column.name}"
        case tree.Word(word):
            return f'"{word}"'
        case tree.If():
            return f"if({_arguments(node)})"
        case tree.Lookup(table):
            return f"lookup({table}, {_arguments(node)})"
        case tree.Aggregate(function):
            return f"{function}({' where '.join(map(unparse, tree.children(node)))})"
        case tree.Comparison(left, operator, right):
            return f"{unparse(left)} {operator} {unparse(right)}"
        case tree.And(terms):
            return " and ".join(_operand(term, node) for term in terms)
        case tree.Or(terms):
            return " or ".join(_operand(term, node) for term in terms)
        case tree.Not(term):
            return f"not {_operand(term, node)}"
        case tree.IsGiven(name, this):
            return f"given(this.{name})" if this else f"given({name})"


def _operand(operand: tree.Tree, parent: tree.Tree, sign: str = "") -> str:
    text = unparse(operand)
    return f"({text})" if needs_brackets(operand, parent, sign) else text


def _arguments(node: tree.Tree) -> str:
    return ", ".join(map(unparse, tree.children(node)))
