"""Finds what kind of thing a tree gives, and refuses a senseless one. Called when rules load."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from triboreport.common.errors import input_error
from triboreport.common.wording import Message, Text, unit_texts
from triboreport.formula import tree
from triboreport.formula.aggregates import AGGREGATES
from triboreport.formula.evaluate import base_value, evaluate
from triboreport.formula.functions import FUNCTIONS
from triboreport.formula.units import PURE, Dimension, base_unit, parse_unit, same_dimension
from triboreport.formula.unparse import unparse

MAX_AGGREGATE_DEPTH = 2
"""Enough for `sum((x - mean(x))^2)`. Each level multiplies the printed line."""


@dataclass(frozen=True)
class Kind:
    dimension: Dimension | None = PURE
    """None for a bare 0, which fits any dimension."""
    table: str | None = None
    """The table for whose every row it has a value."""
    choices: tuple[str, ...] = ()
    angle: str = ""
    """`turns` or `radians`, where that is certain. A product may hold the 2π between them."""
    row_of: str | None = None
    """It is the name of a row of this table."""
    temperatures: int | None = None
    """How many temperatures it adds up, where that is certain: 0 for a difference."""
    this_table: str | None = None
    """Within an aggregate: the table whose row `this` is."""


@dataclass(frozen=True)
class Signature:
    """What a look-up table takes and gives."""

    arguments: Sequence[Kind]
    result: Kind


def kind_in(unit: str) -> Kind:
    """Return the kind of a single number in this unit."""
    parsed = parse_unit(unit)
    temperatures = 1 if parsed.offset else None
    if parsed.is_difference:
        temperatures = 0
    return Kind(parsed.dimension, angle=parsed.angle, temperatures=temperatures)


def dimension_name(dimension: Dimension) -> Text | Message:
    """Return a dimension as a message names it: by its base unit."""
    unit = base_unit(dimension)
    return unit_texts(unit) if unit else Message("formula.pure_number")


def check_scales(kinds: Sequence[Kind]) -> None:
    """Refuse turns beside radians, and a temperature beside a difference; pint takes both."""
    if len({kind.angle for kind in kinds} - {""}) > 1:
        raise input_error("formula.turns_and_radians")
    temperatures = {kind.temperatures for kind in kinds} - {None}
    if len(temperatures) > 1 or temperatures - {0, 1}:
        raise input_error("formula.temperature_and_difference")


@dataclass(frozen=True)
class KindChecker:
    """Raises `InputError` where a tree adds unlike things or is otherwise senseless."""

    kind_of_name: Callable[[str], Kind]
    signature_of: Callable[[str], Signature]
    depth: int = 0
    """How many aggregates it stands in."""

    def number(self, node: tree.Node) -> Kind:
        """Return the kind of a formula that must give a number."""
        kind = self.kind(node)
        if kind.choices or kind.row_of:
            raise input_error("formula.choice_in_arithmetic", text=unparse(node))
        return kind

    def kind(self, node: tree.Node) -> Kind:
        """Return the kind of a formula, which may give a choice."""
        match node:
            case tree.Number(text, unit):
                if math.isinf(base_value(node)):
                    raise input_error("formula.too_large")
                return kind_in(unit) if unit or float(text) else Kind(None)
            case tree.Pi():
                return Kind()
            case tree.Word(word):
                return Kind(choices=(word,))
            case tree.Name(name):
                return self.kind_of_name(name)
            case tree.ThisRow(name):
                return self.this_row(name, node)
            case tree.Negate(operand):
                kind = self.number(operand)
                return replace(kind, temperatures=kind.temperatures and -kind.temperatures)
            case tree.Chain():
                return self.sum(node) if node.is_sum else self.product(node)
            case tree.Power():
                return self.power(node)
            case tree.Call():
                return self.call(node)
            case tree.If(condition, then, otherwise):
                either = self.either(then, otherwise, node)
                return _in_rows(either, [either, self.condition(condition)], node)
            case tree.Aggregate():
                return self.aggregate(node)
            case tree.Neighbour(_, operand, edge):
                if not any(self.kind_of_name(name).table for name in tree.bare_names(operand)):
                    raise input_error("formula.no_column", text=unparse(node))
                return self.either(operand, edge, node)
            case tree.Lookup():
                return self.lookup(node)
            case tree.InRow():
                row, column = self.kind(node.row), self.kind(node.column)
                if not row.row_of or row.row_of != column.table:
                    raise input_error("formula.not_in_row", text=unparse(node))
                return replace(column, table=row.table, this_table=row.this_table)

    def condition(self, node: tree.Condition) -> Kind:
        """Return the rows that a condition is tested in; for a comparison, its sides' kind."""
        match node:
            case tree.IsGiven(name, this):
                kind = self.this_row(name, node) if this else self.kind_of_name(name)
                return _in_rows(Kind(None), [kind], node)
            case tree.Not(term):
                return self.condition(term)
            case tree.And(terms) | tree.Or(terms):
                return _in_rows(Kind(None), [self.condition(term) for term in terms], node)
        left, right = self.kind(node.left), self.kind(node.right)
        if node.operator in ("==", "!=") and left.row_of and left.row_of == right.row_of:
            return _in_rows(Kind(None), [left, right], node)
        if node.operator in ("==", "!=") and left.choices and right.choices:
            if not set(left.choices) & set(right.choices):
                raise input_error(
                    "formula.unknown_choice", word=right.choices[0], known=left.choices
                )
            return _in_rows(Kind(None), [left, right], node)
        return _alike([self.number(node.left), self.number(node.right)], node)

    def this_row(self, name: str, node: tree.Tree) -> Kind:
        kind = self.kind_of_name(name)
        if not (self.depth and kind.table):
            raise input_error("formula.misplaced_this", text=unparse(node))
        return replace(kind, table=None, this_table=kind.table)

    def either(self, one: tree.Node, other: tree.Node, node: tree.Node) -> Kind:
        kinds = [self.kind(one), self.kind(other)]
        if kinds[0].choices and kinds[1].choices:
            choices = tuple(dict.fromkeys(kinds[0].choices + kinds[1].choices))
            return _in_rows(Kind(choices=choices), kinds, node)
        if kinds[0].row_of and kinds[0].row_of == kinds[1].row_of:
            return _in_rows(Kind(row_of=kinds[0].row_of), kinds, node)
        if any(kind.choices or kind.row_of for kind in kinds):
            raise input_error("formula.choice_in_arithmetic", text=unparse(node))
        return _alike(kinds, node)

    def sum(self, node: tree.Chain) -> Kind:
        kinds, temperatures = [], []
        for sign, operand in (("+", node.first), *node.rest):
            kind = self.number(operand)
            kinds.append(replace(kind, temperatures=None))
            if kind.temperatures is not None:
                temperatures.append(kind.temperatures if sign == "+" else -kind.temperatures)
        is_certain = len(temperatures) == len(kinds)
        return replace(_alike(kinds, node), temperatures=sum(temperatures) if is_certain else None)

    def product(self, node: tree.Chain) -> Kind:
        kinds, dimension = [], PURE
        for sign, operand in (("*", node.first), *node.rest):
            kind = self.number(operand)
            if isinstance(operand, tree.Number) and kind.temperatures:
                raise input_error("formula.temperature_and_difference")
            kinds.append(kind)
            factor = kind.dimension or PURE
            dimension = dimension * factor if sign == "*" else dimension / factor
        return _in_rows(Kind(dimension), kinds, node)

    def power(self, node: tree.Power) -> Kind:
        base, exponent = self.number(node.base), self.number(node.exponent)
        _require_pure(exponent, "formula.dimensional_exponent", node)
        if not _is_constant(node.exponent):
            _require_pure(base, "formula.variable_exponent", node)
            return _in_rows(Kind(), [base, exponent], node)
        power = evaluate(node.exponent, {}).item()
        overflows = _is_constant(node) and math.isinf(evaluate(node, {}).item())
        if overflows or not math.isfinite(power):
            raise input_error("formula.too_large")
        if abs(power) > 100:
            _require_pure(base, "formula.variable_exponent", node)
        return _in_rows(Kind((base.dimension or PURE) ** float(power)), [base], node)

    def call(self, node: tree.Call) -> Kind:
        function = FUNCTIONS[node.function]
        arguments = _alike([self.number(each) for each in node.arguments], node)
        if arguments.angle == "turns" and function.of_radians:
            raise input_error("formula.turns_and_radians")
        kind = _raised(arguments, function.power, node)
        return replace(kind, angle="radians") if function.gives_radians else kind

    def aggregate(self, node: tree.Aggregate) -> Kind:
        if self.depth == MAX_AGGREGATE_DEPTH:
            raise input_error("formula.too_deep", limit=MAX_AGGREGATE_DEPTH)
        function, inner = AGGREGATES[node.function], replace(self, depth=self.depth + 1)
        kind = inner.kind(node.operand) if function.takes_choices else inner.number(node.operand)
        if node.where:
            kind = _in_rows(kind, [kind, inner.condition(node.where)], node)
        if kind.table is None:
            raise input_error("formula.no_column", text=unparse(node))
        result = _raised(kind, function.power, node)
        if function.gives_row:
            result = Kind(row_of=kind.table)
        elif node.function == "sum":
            result = replace(result, temperatures=None)
        if self.depth:
            return replace(result, table=None, this_table=kind.this_table)
        return replace(result, table=kind.this_table, this_table=None)

    def lookup(self, node: tree.Lookup) -> Kind:
        signature = self.signature_of(node.table)
        wanted, got = len(signature.arguments), len(node.arguments)
        if wanted != got:
            raise input_error("formula.argument_count", name=node.table, wanted=wanted, got=got)
        kinds = []
        for argument, parameter in zip(node.arguments, signature.arguments, strict=True):
            kind = self.kind(argument) if parameter.choices else self.number(argument)
            if parameter.choices and not set(kind.choices) & set(parameter.choices):
                text = unparse(argument)
                raise input_error("formula.unknown_choice", word=text, known=parameter.choices)
            _alike([kind, replace(parameter, table=None)], node)
            kinds.append(kind)
        return _in_rows(signature.result, kinds, node)


def _is_constant(node: tree.Node) -> bool:
    variables = (tree.Name, tree.ThisRow, tree.IsGiven, tree.Lookup)
    return not any(isinstance(each, variables) for each in tree.walk(node))


def _in_rows(result: Kind, parts: Sequence[Kind], node: tree.Tree) -> Kind:
    """Return the result with a value for each row that its parts have."""
    tables = sorted({part.table for part in parts if part.table})
    this_tables = sorted({part.this_table for part in parts if part.this_table})
    for found in (tables, this_tables):
        if len(found) > 1:
            raise input_error("formula.two_tables", text=unparse(node), tables=found)
    return replace(
        result, table=min(tables, default=None), this_table=min(this_tables, default=None)
    )


def _alike(kinds: Sequence[Kind], node: tree.Tree) -> Kind:
    """Return the kind that terms, sides or arguments share."""
    known = [kind.dimension for kind in kinds if kind.dimension is not None]
    for other in known[1:]:
        if not same_dimension(known[0], other):
            one, another = dimension_name(known[0]), dimension_name(other)
            raise input_error("formula.mismatch", text=unparse(node), one=one, other=another)
    if len(known) < len(kinds) and any(kind.temperatures for kind in kinds):
        raise input_error("formula.bare_zero")
    check_scales(kinds)
    shared = Kind(known[0] if known else None, angle=max(kind.angle for kind in kinds))
    if len({kind.temperatures for kind in kinds}) == 1:
        shared = replace(shared, temperatures=kinds[0].temperatures)
    return _in_rows(shared, kinds, node)


def _raised(kind: Kind, power: float | None, node: tree.Node) -> Kind:
    """Return the kind of a function's result, which has its argument's dimension to this power."""
    if power == 1:
        return kind
    if power is None:
        _require_pure(kind, "formula.dimensional_argument", node)
    dimension = PURE
    if power:
        dimension = None if kind.dimension is None else kind.dimension**power
    return _in_rows(Kind(dimension), [kind], node)


def _require_pure(kind: Kind, key: str, node: tree.Node) -> None:
    if not same_dimension(kind.dimension or PURE, PURE):
        raise input_error(key, text=unparse(node), dimension=dimension_name(kind.dimension))
