"""One case of the record: each value with its origin or its printed line, and each check."""

import math
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any, cast

import numpy as np

from triboreport.engine.calculation import Calculation, Group
from triboreport.engine.compute import evaluate_step
from triboreport.engine.lines import MAX_NUMBERS, Operand, Substitution
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import NOISE, Array
from triboreport.formula.rows import names_read
from triboreport.formula.tree import Condition, Name, Node, children, names_in
from triboreport.formula.units import PURE, same_dimension
from triboreport.record.digits import MAX_DIGITS, USUAL_DIGITS, digits_for, rounded, shown
from triboreport.record.types import Case, Outcome, Value
from triboreport.rulebook.graph import Derivation
from triboreport.rulebook.schema import Quantity

_AGREEMENT = 1e-9


def utilisation_fields(utilisation: float) -> dict[str, Any]:
    """`utilisation`, and `utilisation_shown` if there is one. Noise never prints as above 1."""
    if not math.isfinite(utilisation):
        return {"utilisation": None}
    printed = 1.0 if 1 - NOISE <= utilisation <= 1 + NOISE else utilisation
    return {"utilisation": utilisation, "utilisation_shown": shown(printed, least=3)}


def _in_row(values: Array, row: int | None) -> Any:
    """One case's number or choice."""
    return values.ravel()[row or 0].item()


def _agree(one: Any, other: Any) -> bool:
    return one == other if isinstance(one, str) else math.isclose(one, other, rel_tol=_AGREEMENT)


def _in_print_unit(quantity: Quantity, operand: Operand) -> Operand:
    (base,) = operand.values
    # As 0.9999997 is not 1.000, so it is not 100.0 %.
    fewest = digits_for(base) if same_dimension(quantity.kind.dimension, PURE) else USUAL_DIGITS
    return Operand([base / quantity.print_factor], False, operand.is_given, operand.side, fewest)


@dataclass
class CaseRecorder:
    calculation: Calculation
    index: int
    _operands: dict[str, Operand] = field(default_factory=dict)

    @cached_property
    def run(self) -> Group:
        return self.calculation.case(self.index)

    def record(self) -> Case:
        book, plan = self.calculation.book, self.run.plan
        values: dict[str, Value] = {}
        columns: dict[str, list[Value]] = {}
        for name in plan.order:
            if book.quantities[name].table:
                columns[name] = [self.value(name, row) for row in range(len(self.run.values[name]))]
            else:
                values[name] = self.value(name, None)
        checks = {name: self.outcome(name) for name in self.calculation.check_names}
        judged = self.run.checks
        all_hold = all(each.holds.item() for each in judged.values())
        return {
            "name": self.calculation.inputs.case_name(self.index),
            "verdict": "unchecked" if not judged else "pass" if all_hold else "fail",
            "governing": max(judged, key=lambda n: judged[n].utilisation.item(), default=None),
            "values": values,
            "columns": columns,
            "checks": checks,
            "skipped": plan.skipped_results,
            "notes": [],
            "comparisons": {},
        }

    def operand(self, name: str) -> Operand:
        if name not in self._operands:
            quantity = self.calculation.book.quantities[name]
            listed = self.run.values[name].ravel().tolist()
            is_given = name in self.run.plan.graph.given
            # A solved value has a safe side of its own.
            given = self.calculation.inputs.given[name] if is_given and not quantity.table else None
            side = (given and given.origin(self.index).round) or quantity.round
            self._operands[name] = Operand(listed, bool(quantity.table), is_given, side)
        return self._operands[name]

    def value(self, name: str, row: int | None) -> Value:
        plan = self.run.plan
        derivation = plan.graph.derivation(name)
        if derivation and name not in plan.graph.given:
            return self.computed(derivation, self.run.values[name], row)
        origin = self.calculation.inputs.given[name].origin(self.index if row is None else row)
        details = {key: detail for key, detail in asdict(origin).items() if detail}
        given = _in_row(self.run.values[name], row)
        value = self.number(name, given, True) | {"origin": details.pop("kind")}
        if derivation and name in plan.also_computed:
            results = evaluate_step(plan.graph, derivation, self.run.values)
            if not _agree(_in_row(results, row), given):
                details["computed"] = self.computed(derivation, results, row)
        return cast(Value, value | details)

    def number(self, name: str, base: float | str, is_given: bool) -> dict[str, Any]:
        quantity = self.calculation.book.quantities[name]
        if isinstance(base, str):
            return {"value": base, "unit": ""}
        value = base / quantity.factor
        operand = Operand(
            [base], False, is_given, self.operand(name).side if is_given else quantity.round
        )
        printed = _in_print_unit(quantity, operand)
        if not (math.isfinite(value) and math.isfinite(printed.values[0])):
            absent = "none" if math.isnan(base) else "unbounded" if base > 0 else "unbounded_below"
            return {"value": None, "unit": quantity.unit, "absent": absent}
        if is_given and quantity.factor != 1:  # there and back must give what was typed
            value = float(f"{value:.15g}")
        texts = {"shown": printed.text(), "shown_base": operand.text()}
        return {"value": value + 0.0, "unit": quantity.unit, **texts}

    def computed(self, derivation: Derivation, results: Array, row: int | None) -> Value:
        quantity, result = self.calculation.book.quantities[derivation.name], _in_row(results, row)
        value = self.number(derivation.name, result, False)
        value |= {
            "origin": "default" if derivation.is_default else "computed",
            "step": derivation.id,
        }
        formula, special = self.formula(derivation, row)
        if special is not None:
            value["special"] = special
        # The conditions that chose the formula are part of how the value came about.
        tried = derivation.step.special[: None if special is None else special + 1]
        reads = names_in(formula) if formula else derivation.reads
        value["uses"] = list(dict.fromkeys([*reads, *names_in(*(each.when for each in tried))]))
        if "absent" in value:
            value["cause"] = self.cause(derivation, row, value["absent"] == "none")
        if formula and not (
            derivation.is_default or quantity.choices or self.first_gap(derivation, row)
        ):
            substitution = Substitution(formula, {name: self.operand(name) for name in reads}, row)
            if substitution.size * results.size > MAX_NUMBERS:
                return cast(Value, value)
            if "absent" in value:
                value["attempt"] = substitution.attempt()
            elif not substitution.divides_by_zero():
                value["line"] = substitution.line(Operand([result], side=quantity.round))
        return cast(Value, value)

    def formula(self, derivation: Derivation, row: int | None) -> tuple[Node | None, int | None]:
        for number, special in enumerate(derivation.step.special):
            if self.applies(special.when, row):
                return special.formula, number
        return derivation.step.formula, None

    def applies(self, condition: Condition, row: int | None) -> bool:
        answers = evaluate(condition, self.run.values).ravel()
        return bool(answers[row if row and len(answers) > 1 else 0])

    def first_gap(
        self, derivation: Derivation, row: int | None, none: bool = False
    ) -> tuple[str, int | None] | None:
        """The first name and row read that has no number; with `none`, that has no value at all."""
        formula, _ = self.formula(derivation, row)
        for name, whole in (
            names_read(formula) if formula else ((n, True) for n in derivation.reads)
        ):
            values = self.run.values[name]
            if values.dtype.kind != "U":
                gaps = np.flatnonzero(np.isnan(values) if none else ~np.isfinite(values))
                if len(gaps) and (whole or values.ndim == 1 or row in gaps):
                    return name, None if values.ndim == 1 else int(gaps[0]) if whole else row
        return None

    def cause(self, derivation: Derivation, row: int | None, none: bool) -> str:
        """The quantity at which an absence began."""
        while gap := self.first_gap(derivation, row, none):
            name, row = gap
            if not (earlier := self.run.plan.graph.derivation(name)):
                return name
            derivation = earlier
        return derivation.name

    def outcome(self, name: str) -> Outcome:
        if name not in self.run.checks:
            return {"holds": None, "utilisation": None, "lacks": self.run.plan.skipped_checks[name]}
        judgement = self.run.checks[name]
        holds = bool(judgement.holds.item())
        fields = utilisation_fields(judgement.utilisation.item())
        check = self.calculation.book.checks[name]
        if check.utilisation and not self.run.plan.graph.measure(check):
            fields["by_ratio"] = True
        return cast(Outcome, {"holds": holds, **fields, "sides": self.sides(name, holds)})

    def sides(self, name: str, holds: bool) -> list[str | None]:
        """Both sides, in the print unit of the first quantity, so that the check reads true."""
        comparison = self.calculation.book.checks[name].comparison
        quantity = self.calculation.book.quantities[names_in(comparison)[0]]
        operands = [
            self.operand(side.name)
            if isinstance(side, Name)
            else Operand(evaluate(side, {}).tolist(), is_given=True)
            for side in children(comparison)
        ]
        left, right = (_in_print_unit(quantity, operand) for operand in operands)
        one, other = left.values[0], right.values[0]
        if not (math.isfinite(one) and math.isfinite(other)):
            return [
                each.text() if math.isfinite(each.values[0]) else None for each in (left, right)
            ]
        reads_true = one <= other if comparison.operator == "<=" else one >= other
        if holds and (math.isclose(one, other, rel_tol=NOISE) or not reads_true):  # only noise
            return [right.text(), right.text()]
        for extra in range(MAX_DIGITS):
            texts = left.text(0, extra), right.text(0, extra)
            if (float(texts[0]) - float(texts[1])) * math.copysign(1, one - other) > 0:
                return list(texts)
        return [rounded(one, MAX_DIGITS), rounded(other, MAX_DIGITS)]
