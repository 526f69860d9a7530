"""Adds each method's coupled limit to the comparison tables. `runner` calls this.

A method's formula for a size holds all else fixed. Its coupled limit is found as `solve` would find
it, with all that depends on the size computed anew.
"""

import math
from itertools import chain

from triboreport.engine.calculation import Calculation
from triboreport.record.digits import shown
from triboreport.record.types import Case, Compared, Coupled
from triboreport.rulebook.schema import Quantity
from triboreport.studies.evaluator import case_evaluator
from triboreport.studies.intervals import Interval, find_intervals, intersection
from triboreport.studies.varied_inputs import hard_bounds


def add_coupled_limits(calculation: Calculation, index: int, case: Case) -> None:
    """Add the limits to the comparisons of `case`, which is the record of the case `index`."""
    for name, compared in case["comparisons"].items():
        comparison = calculation.book.comparisons[name]
        if comparison.coupled:
            is_least = comparison.governs == "largest"
            limits = _limits_by_method(calculation, index, comparison.coupled, is_least)
            if limits:
                _add_limits(compared, limits, is_least)


def _limits_by_method(
    calculation: Calculation, index: int, name: str, is_least: bool
) -> dict[str, Coupled]:
    """Of each method whose checks depend on the input; one search serves them all."""
    book, inputs = calculation.book, calculation.inputs
    evaluator = case_evaluator(book, inputs, index, [name])
    checks_by_method = {}
    for method in inputs.methods:
        of_method = evaluator.for_checks(book.rules_of(method).checks)
        if name in of_method.input_names():
            checks_by_method[method] = of_method.checks
    if not checks_by_method:
        return {}
    (by_check,) = find_intervals(evaluator.for_checks(chain(*checks_by_method.values())), name, 1)
    limits = {}
    for method, checks in checks_by_method.items():
        intervals = intersection(by_check[check] for check in checks)
        limit = _extreme_value(book.quantities[name], intervals, is_least)
        if limit:
            limits[method] = limit
    return limits


def _add_limits(compared: Compared, limits: dict[str, Coupled], is_least: bool) -> None:
    without_row = dict(limits)
    for row in compared["rows"]:
        if row["method"] in limits:
            row["coupled"] = limits[row["method"]]
            without_row.pop(row["method"], None)
    if without_row:
        compared["others"] = without_row

    def severity(method: str) -> float:
        value = limits[method]["value"]
        if value is None:
            return math.inf
        return value if is_least else -value

    compared["coupled_governing"] = max(limits, key=severity)


def _extreme_value(quantity: Quantity, intervals: list[Interval], is_least: bool) -> Coupled | None:
    """The least or the greatest value that works; None if there is no end to those that do."""
    if not intervals:
        return {"value": None}
    low, high = hard_bounds(quantity)
    if is_least:
        value, safe_side = max(intervals[0].low.value, low), "up"
    else:
        value, safe_side = min(intervals[-1].high.value, high), "down"
    if not math.isfinite(value):
        return None
    text = shown(value / quantity.print_factor, safe_side)
    return {"value": value / quantity.factor, "shown": text}
