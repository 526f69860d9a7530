"""How strongly each input moves the utilisation of the governing check."""

import math

import numpy as np

from triboreport.engine.calculation import Calculation
from triboreport.formula.numerics import Array
from triboreport.record.digits import rounded
from triboreport.record.studies import Influence, Sensitivity
from triboreport.rulebook.schema import Quantity
from triboreport.studies.evaluator import case_evaluator
from triboreport.studies.varied_inputs import hard_bounds

_STEP = 1e-6
_NEGLIGIBLE = 1e-6


def sensitivity(calculation: Calculation, case: int) -> Sensitivity | None:
    """Return the elasticities of a case. None where its utilisation is zero or infinite."""
    book, inputs = calculation.book, calculation.inputs
    judged = {name: each.utilisation.item() for name, each in calculation.case(case).checks.items()}
    check = max(judged, key=judged.__getitem__, default=None)
    if check is None or not 0 < judged[check] < math.inf:
        return None
    evaluator = case_evaluator(book, inputs, case).for_checks([check])
    names = [name for name in evaluator.input_names() if not book.quantities[name].choices]
    if not names:
        return None
    # Input number i is lowered in column 2i and raised in column 2i + 1; a table's column as one.
    factors = np.ones((len(names), 2 * len(names)))
    for at, name in enumerate(names):
        factors[at, 2 * at : 2 * at + 2] = _factors(book.quantities[name], evaluator.given[name])
    varied = {name: evaluator.given[name] * row for name, row in zip(names, factors, strict=True)}
    lowered, raised = evaluator.evaluate(varied).utilisation.reshape(-1, 2).T
    with np.errstate(all="ignore"):
        slopes = (raised - lowered) / judged[check] / np.ptp(factors, axis=1)
    elasticities = (float(f"{slope:.5g}") for slope in slopes.tolist())
    influences: list[Influence] = [
        {"quantity": name, "value": elasticity, "shown": rounded(elasticity, 3)}
        for name, elasticity in zip(names, elasticities, strict=True)
        if _NEGLIGIBLE < abs(elasticity) < math.inf
    ]
    influences.sort(key=lambda each: -abs(each["value"]))
    if not influences:
        return None
    return {"case": inputs.case_name(case), "check": check, "inputs": influences}


def _factors(quantity: Quantity, values: Array) -> list[float]:
    """A step down and a step up: small beside the way to a bound, and never past one."""
    with np.errstate(all="ignore"):
        gaps = np.abs(np.array(hard_bounds(quantity)) / values.reshape(-1, 1) - 1)
    step = min(_STEP, 1e-3 * gaps[gaps > 0].min(initial=1))
    return [f if quantity.within_bounds(values * f).all() else 1 for f in (1 - step, 1 + step)]
