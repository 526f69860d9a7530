"""Records the values of one case: each one's number, and its origin or its working."""

import math
from collections.abc import Iterable

import numpy as np

from triboreport.engine.compute import evaluate_step
from triboreport.engine.lines import Operand
from triboreport.engine.operands import CaseOperands, Column
from triboreport.engine.views import in_row, in_rows
from triboreport.engine.workings import Working, WorkingRecorder
from triboreport.formula.numerics import AGREEMENT
from triboreport.inputs.model import Origin
from triboreport.record.types import Value, ValueOrigin
from triboreport.rulebook.graph import Derivation


@np.errstate(all="ignore")
def record_values(
    operands: CaseOperands, names: Iterable[str], with_lines: bool
) -> dict[str, list[Value]]:
    """Return each quantity's value in each row of its table, or its single value."""
    columns = [operands.column(name) for name in names]
    recorder = _ValueRecorder(operands)
    values = {column.name: recorder.values(column) for column in columns}
    WorkingRecorder(operands).record(recorder.workings, with_lines)
    return values


class _ValueRecorder:
    def __init__(self, operands: CaseOperands) -> None:
        self.view, self.scope, self.graph = operands.view, operands.scope, operands.graph
        self.workings: list[Working] = []
        """The computed values so far, which still lack how they came about."""

    def values(self, column: Column) -> list[Value]:
        derivation, values = self.graph.derivation(column.name), []
        blanks = in_rows(self.scope.is_blank(column.name), len(column.rows))
        for at, row in enumerate(column.rows):
            base, operand = column.bases[at], column.operands[at]
            if blanks[at]:
                value: Value = {"value": None, "unit": column.quantity.unit, "origin": "blank"}
                if derivation:
                    value["step"] = derivation.id
            elif derivation and not column.is_given[at]:
                value = self._computed(column, derivation, row, base, operand)
            else:
                value = self._given(column, row, base, operand)
            values.append(value)
        return values

    def _given(self, column: Column, row: int | None, base: float | str, operand: Operand) -> Value:
        name, source = column.name, self.view.source(column.name, row)
        if source:
            value = _number(column, base, operand, "row")
            value["uses"] = [source]
            if "absent" in value:
                value["cause"] = name
            return value
        origin = self.view.origin(name, row)
        assert origin
        value = _number(column, base, operand, origin.kind)
        _add_origin(value, origin)
        derivation = self.view.group.plan.also_computed.get(name)
        if derivation:
            other = in_row(evaluate_step(self.graph, derivation, self.scope), row)
            if not _agree(other, base):
                number = math.nan if isinstance(other, str) else other / column.line_unit.factor
                result = Operand(number, side=column.quantity.round)
                value["computed"] = self._computed(column, derivation, row, other, result)
        return value

    def _computed(
        self,
        column: Column,
        derivation: Derivation,
        row: int | None,
        base: float | str,
        result: Operand,
    ) -> Value:
        value = _number(column, base, result, "default" if derivation.is_default else "computed")
        value["step"] = derivation.id
        self.workings.append(Working(value, column, derivation, row, result))
        return value


def _number(column: Column, base: float | str, operand: Operand, origin: ValueOrigin) -> Value:
    # `base` is the value in base units, and `operand` the same as it is put into lines.
    quantity = column.quantity
    value: Value = {"value": None, "unit": quantity.unit, "origin": origin}
    if isinstance(base, str):
        value["value"] = base or None
        if not base:
            value["absent"] = "none"
        return value
    number = float(quantity.parsed_unit.from_base(base))
    printed = column.in_print_unit(base, operand)
    if math.isnan(number):
        value["absent"] = "none"
    elif math.isinf(number) or math.isinf(printed.value):
        value["absent"] = "unbounded" if number > 0 else "unbounded_below"
    else:
        if operand.is_given and quantity.factor != 1:  # there and back must give what was typed
            number = float(f"{number:.15g}")
        value["value"], value["shown"] = number + 0.0, printed.usual_text
        value["shown_base"] = operand.usual_text
    return value


def _agree(one: float | str, other: float | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return math.isclose(one, other, rel_tol=AGREEMENT)


def _add_origin(value: Value, origin: Origin) -> None:
    for key in ("cell", "typed", "typed_unit", "source", "note", "material", "catalogue"):
        if getattr(origin, key):
            value[key] = getattr(origin, key)
    for flag in ("inherited", "hidden"):
        if getattr(origin, flag):
            value[flag] = True
    if origin.round:
        value["round"] = origin.round
