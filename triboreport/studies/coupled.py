"""For a comparison: each method's own limit of an input, with every coupling included."""

import math
from itertools import chain

from triboreport.engine.calculation import Calculation
from triboreport.record.digits import shown
from triboreport.record.types import Case, Compared, Coupled
from triboreport.rulebook.schema import Quantity
from triboreport.studies.numbers import hard_bounds
from triboreport.studies.trial import case_trial
from triboreport.studies.windows import Window, common, find_windows


def add_coupled(calculation: Calculation, index: int, case: Case) -> None:
    for title, compared in case["comparisons"].items():
        comparison = calculation.book.comparisons[title]
        if comparison.coupled:
            is_least = comparison.governs == "largest"
            if limits := _limits(calculation, index, comparison.coupled, is_least):
                _add_limits(compared, limits, is_least)


def _limits(calculation: Calculation, index: int, name: str, is_least: bool) -> dict[str, Coupled]:
    """Of each method whose checks depend on the input; one search serves them all."""
    book, inputs = calculation.book, calculation.inputs
    trial = case_trial(book, inputs, index, [name])
    trials = {method: trial.only(book.rules_of(method).checks) for method in inputs.methods}
    checks = {method: each.checks for method, each in trials.items() if name in each.inputs()}
    if not checks:
        return {}
    found = next(find_windows(trial.only(chain(*checks.values())), name, 1))
    return {
        method: limit
        for method, own in checks.items()
        if (limit := _extreme(book.quantities[name], common(found[c] for c in own), is_least))
    }


def _add_limits(compared: Compared, limits: dict[str, Coupled], is_least: bool) -> None:
    for row in compared["rows"]:
        if row["method"] in limits:
            row["coupled"] = limits[row["method"]]
    in_rows = {row["method"] for row in compared["rows"]}
    if others := {method: limit for method, limit in limits.items() if method not in in_rows}:
        compared["others"] = others

    def severity(method: str) -> float:
        value = limits[method]["value"]
        return math.inf if value is None else value if is_least else -value

    compared["coupled_governing"] = max(limits, key=severity)


def _extreme(quantity: Quantity, windows: list[Window], is_least: bool) -> Coupled | None:
    """The least or the greatest value that works; None if there is no end to those that do."""
    if not windows:
        return {"value": None}
    low, high = hard_bounds(quantity)
    value = max(windows[0].low.value, low) if is_least else min(windows[-1].high.value, high)
    if not math.isfinite(value):
        return None
    text = shown(value / quantity.print_factor, "up" if is_least else "down")
    return {"value": value / quantity.factor, "shown": text}
