"""Adds each method's coupled limit to the comparison tables.

A method's formula for a size holds all else fixed. Its coupled limit is found as `solve` would find
it, with all that depends on the size computed anew.
"""

import math
from itertools import chain

from triboreport.engine.calculation import Calculation
from triboreport.record.digits import shown
from triboreport.record.types import Case, Compared, Coupled
from triboreport.rulebook.methods import checks_of, supplied_by_rows
from triboreport.rulebook.schema import Quantity
from triboreport.studies.evaluator import case_evaluator
from triboreport.studies.intervals import Interval, find_intervals, intersection
from triboreport.studies.recording import print_conversion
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
    """Return the limit of each method whose checks depend on the input, from one search."""
    book, inputs = calculation.book, calculation.inputs
    if name in supplied_by_rows(book, inputs.methods):  # there is no one value to vary
        return {}
    evaluator = case_evaluator(book, inputs, index, [name])
    methods_of_checks = checks_of(book, inputs.methods)
    checks_by_method = {}
    for method in inputs.methods:
        own = [check for check, owner in methods_of_checks.items() if owner == method]
        of_method = evaluator.for_checks(own)
        if name in of_method.input_names():
            checks_by_method[method] = of_method.checks
    if not checks_by_method:
        return {}
    (by_check,) = find_intervals(evaluator.for_checks(chain(*checks_by_method.values())), name, 1)
    limits = {}
    for method, checks in checks_by_method.items():
        intervals = intersection(by_check[check] for check in checks if check in by_check)
        limit = _extreme_value(book.quantities[name], inputs.units, intervals, is_least)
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


def _extreme_value(
    quantity: Quantity, units: str, intervals: list[Interval], is_least: bool
) -> Coupled | None:
    """Return the least or the greatest value that works; None if no check sets one."""
    if not intervals:
        return {"value": None}
    low, high = hard_bounds(quantity)
    if is_least:
        endpoint = intervals[0].low
        value, safe_side = max(endpoint.value, low), "up"
    else:
        endpoint = intervals[-1].high
        value, safe_side = min(endpoint.value, high), "down"
    if endpoint.refused or not math.isfinite(value):
        return None
    text = shown(float(print_conversion(quantity, units).from_base(value)), safe_side)
    return {"value": float(quantity.parsed_unit.from_base(value)), "shown": text}
