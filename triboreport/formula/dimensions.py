"""What kind of thing a tree gives: its dimension, and the table whose rows it runs over."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from triboreport.common.errors import input_error
from triboreport.common.wording import Message, Text, unit_texts
from triboreport.formula.evaluate import base_value, evaluate
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.rows import MAX_REDUCTION_DEPTH, reduction_depth
from triboreport.formula.tree import (
    Call,
    Chain,
    Comparison,
    Name,
    Negate,
    Node,
    Number,
    Pi,
    Power,
    Word,
    children,
    names_in,
    unparse,
)
from triboreport.formula.units import PURE, Dimension, base_unit, parse_unit, same_dimension


@dataclass(frozen=True)
class Kind:
    dimension: Dimension | None = PURE
    """None for a bare 0, which fits any dimension."""
    table: str | None = None
    choices: tuple[str, ...] = ()
    angle: str = ""
    """`turns` or `radians`, where that is certain. A product may hold the 2π between them."""


def kind_in(unit: str) -> Kind:
    return Kind(parse_unit(unit).dimension, angle=parse_unit(unit).angle)


Lookup = Callable[[str], Kind]


def dimension_name(dimension: Dimension) -> Text | Message:
    unit = base_unit(dimension)
    return unit_texts(unit) if unit else Message("formula.pure_number")


def kind_of(node: Node, lookup: Lookup) -> Kind:
    """Raises `InputError` where the tree adds unlike things or is otherwise senseless."""
    match node:
        case Number() if math.isinf(base_value(node)):
            raise input_error("formula.too_large")
        case Number(text, unit):
            return kind_in(unit) if unit or float(text) else Kind(None)
        case Pi():
            return Kind()
        case Name(name) if not lookup(name).choices:
            return lookup(name)
        case Name() | Word():
            raise input_error("formula.choice_in_arithmetic", text=unparse(node))
    kinds = [kind_of(child, lookup) for child in children(node)]
    table = _common_table(kinds, node)
    dimensions = [kind.dimension or PURE for kind in kinds]
    match node:
        case Chain(_, rest) if not node.is_sum:
            dimension = dimensions[0]
            for (sign, _), other in zip(rest, dimensions[1:], strict=True):
                dimension = dimension * other if sign == "*" else dimension / other
            return Kind(dimension, table)
        case Chain() | Negate():
            return _common(kinds, node)
        case Power():
            return Kind(_power(node, *dimensions), table)
        case Call():
            return _call(node, _common(kinds, node))


def check_comparison(comparison: Comparison, lookup: Lookup) -> Kind:
    """The kind that both sides share."""
    match comparison:
        case Comparison(Name(name), "==" | "!=", Word(word)) if lookup(name).choices:
            if word not in lookup(name).choices:
                raise input_error("formula.unknown_choice", word=word, known=lookup(name).choices)
            return lookup(name)
    kinds = [kind_of(side, lookup) for side in children(comparison)]
    return _common(kinds, comparison)


def common_angle(kinds: Sequence[Kind]) -> str:
    """To pint both are pure numbers, so it would let them meet and err by 2π."""
    angles = {kind.angle for kind in kinds} - {""}
    if len(angles) > 1:
        raise input_error("formula.turns_and_radians")
    return angles.pop() if angles else ""


def _common(kinds: Sequence[Kind], node: Node | Comparison) -> Kind:
    dimension, table = _common_dimension(kinds, node), _common_table(kinds, node)
    return Kind(dimension, table, angle=common_angle(kinds))


def _common_dimension(kinds: Sequence[Kind], node: Node | Comparison) -> Dimension | None:
    known = [kind.dimension for kind in kinds if kind.dimension is not None]
    for other in known[1:]:
        if not same_dimension(known[0], other):
            one, another = dimension_name(known[0]), dimension_name(other)
            raise input_error("formula.mismatch", text=unparse(node), one=one, other=another)
    return known[0] if known else None


def _common_table(kinds: Sequence[Kind], node: Node | Comparison) -> str | None:
    tables = sorted({kind.table for kind in kinds if kind.table})
    if len(tables) > 1:
        raise input_error("formula.two_tables", text=unparse(node), tables=tables)
    return tables[0] if tables else None


def _require_pure(dimension: Dimension, key: str, node: Node) -> None:
    if not same_dimension(dimension, PURE):
        raise input_error(key, text=unparse(node), dimension=dimension_name(dimension))


def _power(node: Power, base: Dimension, exponent: Dimension) -> Dimension:
    _require_pure(exponent, "formula.dimensional_exponent", node)
    if names_in(node.exponent):
        _require_pure(base, "formula.variable_exponent", node)
        return PURE
    power = evaluate(node.exponent, {}).item()
    if not math.isfinite(power) or (not names_in(node) and math.isinf(evaluate(node, {}).item())):
        raise input_error("formula.too_large")
    if abs(power) > 100:
        _require_pure(base, "formula.variable_exponent", node)
    return base ** float(power)


def _call(node: Call, arguments: Kind) -> Kind:
    function, dimension, table = FUNCTIONS[node.function], arguments.dimension, arguments.table
    if function.over_rows:
        if table is None:
            raise input_error("formula.no_column", text=unparse(node))
        if reduction_depth(node) > MAX_REDUCTION_DEPTH:  # each level multiplies the printed line
            raise input_error("formula.too_deep", limit=MAX_REDUCTION_DEPTH)
        table = None
    if function.power is None:
        _require_pure(dimension or PURE, "formula.dimensional_argument", node)
        if arguments.angle == "turns" and function.of_radians:
            raise input_error("formula.turns_and_radians")
        return Kind(PURE, table)
    angle = arguments.angle if function.power == 1 else ""
    return Kind(None if dimension is None else dimension**function.power, table, angle=angle)
