"""Finds how strongly each input moves the utilisation of the governing check.

Every record has this study, so all inputs are tried in one run of the engine.
"""

import math
from typing import NamedTuple

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.formula.numerics import Array
from triboreport.formula.tree import names_in
from triboreport.record.digits import rounded
from triboreport.record.studies import Influence, Sensitivity
from triboreport.rulebook.cells import cell_name, column_of
from triboreport.rulebook.schema import Quantity
from triboreport.studies.evaluator import CheckEvaluator
from triboreport.studies.recording import print_conversion
from triboreport.studies.varied_inputs import hard_bounds

_STEP = 1e-6
_NEGLIGIBLE = 1e-6
_MAX_CELLS = 500
_STEEP = 100
"""An elasticity above this is a jump, unless the step to the other side confirms it."""


class _Variable(NamedTuple):
    """An input or one cell of it, with the factors that take it a step down and a step up."""

    name: str
    rows: int | slice
    """Those of a column that it changes."""
    down: float
    up: float
    span: float = 0
    """For an input with an arbitrary zero: the length that the factors apply to, in its place."""


def sensitivity(calculation: Calculation, case: int) -> Sensitivity | None:
    """Return the elasticities of a case; None where its utilisation is zero or infinite."""
    group, utilisations = calculation.case(case), {}
    for name, result in group.checks.items():
        if not np.isnan(result.utilisation).all():
            utilisations[name] = result.utilisation.item()
    check = max(utilisations, key=utilisations.__getitem__, default=None)
    if check is None or not 0 < utilisations[check] < math.inf:
        return None
    evaluator = CheckEvaluator(group.plan, group.given, group.values.rows, [check], tries_far=False)
    variables = _variables(evaluator)
    if not variables:
        return None

    influences: list[Influence] = []
    positions: list[Influence] = []
    abrupt = []
    stepped = _utilisations_after_steps(evaluator, variables)
    for variable, (lowered, raised) in zip(variables, stepped.tolist(), strict=True):
        elasticity = _elasticity(variable, lowered, utilisations[check], raised)
        if elasticity is None:
            abrupt.append(variable.name)
        elif abs(elasticity) > _NEGLIGIBLE:
            if variable.span:
                quantity = evaluator.book.quantities[variable.name]
                unit = print_conversion(quantity, calculation.inputs.units).factor
                elasticity *= 100 * unit / variable.span
            value = float(f"{elasticity:.5g}")
            (positions if variable.span else influences).append(
                {"quantity": variable.name, "value": value, "shown": rounded(value, 3)}
            )
    if not influences:
        return None
    influences.sort(key=lambda each: -abs(each["value"]))
    case_name = calculation.inputs.case_name(case)
    found: Sensitivity = {"case": case_name, "check": check, "inputs": influences}
    if positions:
        found["positions"] = sorted(positions, key=lambda each: -abs(each["value"]))
    if abrupt:
        found["abrupt"] = abrupt
    return found


def _variables(evaluator: CheckEvaluator) -> list[_Variable]:
    by_cell = _cells_count_singly(evaluator)
    variables = []
    for name in evaluator.input_names():
        quantity = evaluator.book.quantities[name]
        if quantity.is_text:
            continue
        values = evaluator.given[name]
        if quantity.arbitrary_zero:
            variables += _positions(evaluator, name) if by_cell or not quantity.table else []
            continue
        if not (quantity.table and by_cell):
            (factors,) = _step_factors(quantity, values.reshape(1, -1))
            variables.append(_Variable(name, slice(None), *factors))
            continue
        by_row = _step_factors(quantity, values)
        for row in np.flatnonzero(abs(values) > 0).tolist():
            if cell_name(name, row) not in evaluator.given:
                variables.append(_Variable(cell_name(name, row), row, *by_row[row]))
    return [each for each in variables if each.down != each.up]


def _positions(evaluator: CheckEvaluator, name: str) -> list[_Variable]:
    """Return an input with an arbitrary zero, or each of its cells, with steps of one size."""
    values = evaluator.given[name]
    span = float(np.nanmax(abs(values), initial=0)) or 1
    if not evaluator.book.quantities[name].table:
        return [_Variable(name, slice(None), 1 - _STEP, 1 + _STEP, span)]
    variables = []
    for row in np.flatnonzero(~np.isnan(values)).tolist():
        if cell_name(name, row) not in evaluator.given:
            variables.append(_Variable(cell_name(name, row), row, 1 - _STEP, 1 + _STEP, span))
    return variables


def _cells_count_singly(evaluator: CheckEvaluator) -> bool:
    """Return whether rows are separate parts, as of a shaft, and not terms of one sum."""
    book, plan = evaluator.book, evaluator.plan
    (check,) = evaluator.checks
    has_row_checks = plan.row_plans or book.table_of.keys() & names_in(book.checks[check].require)
    has_derived_table = set(book.derived_tables.values()) & set(plan.order)
    cells = sum(evaluator.given[name].size for name in evaluator.input_names())
    return bool(has_row_checks or has_derived_table) and cells <= _MAX_CELLS


@np.errstate(all="ignore")
def _step_factors(quantity: Quantity, values: Array) -> list[list[float]]:
    """Return a step down and up for each row: small beside the distance to a bound."""
    gaps = abs(np.reshape(hard_bounds(quantity), (2, 1, 1)) / values - 1)
    steps = np.minimum(_STEP, 1e-3 * gaps.min(axis=(0, 2), where=gaps > 0, initial=1))
    factors = np.array([1 - steps, 1 + steps])
    is_allowed = quantity.within_bounds(values * factors[..., None]) | np.isnan(values)
    by_row: list[list[float]] = np.where(is_allowed.all(axis=2), factors, 1.0).T.tolist()
    return by_row


def _utilisations_after_steps(evaluator: CheckEvaluator, variables: list[_Variable]) -> Array:
    """Return a row for each variable: the utilisation after its step down, and after that up."""
    varied: dict[str, Array] = {}
    for index, variable in enumerate(variables):
        name = variable.name if variable.name in evaluator.given else column_of(variable.name)
        if name not in varied:
            varied[name] = evaluator.given[name] * np.ones(2 * len(variables))
        trials = slice(2 * index, 2 * index + 2)
        values = np.atleast_2d(varied[name])[variable.rows, trials]
        if variable.span:
            values += variable.span * (variable.down - 1), variable.span * (variable.up - 1)
        else:
            values *= variable.down, variable.up
    return evaluator.evaluate(varied).utilisation.reshape(-1, 2)


def _elasticity(variable: _Variable, lowered: float, given: float, raised: float) -> float | None:
    """Return the elasticity from both steps, or from the smooth one; None if neither is.

    A step is not smooth where the rules refuse it, or where it crosses the edge of a table's band.
    """
    slopes = []
    for factor, utilisation in ((variable.down, lowered), (variable.up, raised)):
        if factor != 1 and math.isfinite(utilisation):
            slopes.append((utilisation - given) / given / (factor - 1))
    if len(slopes) == 2 and (math.isclose(*slopes, rel_tol=0.5) or max(map(abs, slopes)) < _STEEP):
        # Cells often lie on a kink, as a section at a bearing does. The step up is what is asked.
        if isinstance(variable.rows, int) and not math.isclose(*slopes, rel_tol=0.01):
            return slopes[1]
        return (raised - lowered) / given / (variable.up - variable.down)
    gentlest = min(slopes, key=abs, default=math.inf)
    return gentlest if abs(gentlest) < _STEEP else None
