"""For a comparison: each method's own limit of an input, with every coupling included."""

import math

from triboreport.engine.calculation import Calculation
from triboreport.engine.cases import print_factor
from triboreport.record.digits import shown
from triboreport.record.types import Case, Coupled
from triboreport.rulebook.schema import Quantity
from triboreport.studies.numbers import hard_bounds
from triboreport.studies.trial import case_trial
from triboreport.studies.windows import Window, common, find_windows


def add_coupled(calculation: Calculation, index: int, case: Case) -> None:
    book = calculation.book
    for title, compared in case["comparisons"].items():
        comparison = book.comparisons[title]
        if not (name := comparison.coupled):
            continue
        trial = case_trial(book, calculation.inputs, index, [name])
        trials = {
            row["method"]: of_method
            for row in compared["rows"]
            if name in (of_method := trial.only(book.rules_of(row["method"]).checks)).inputs()
        }
        if not trials:
            continue
        checks = [check for each in trials.values() for check in each.checks]
        found = next(find_windows(trial.only(checks), name, 1))
        for row in compared["rows"]:
            if row["method"] in trials:
                windows = common(found[check] for check in trials[row["method"]].checks)
                is_least = comparison.governs == "largest"
                if coupled := _extreme(book.quantities[name], windows, is_least):
                    row["coupled"] = coupled


def _extreme(quantity: Quantity, windows: list[Window], is_least: bool) -> Coupled | None:
    """The least or the greatest value that works; None if there is no end to those that do."""
    if not windows:
        return {"value": None}
    low, high = hard_bounds(quantity)
    value = max(windows[0].low.value, low) if is_least else min(windows[-1].high.value, high)
    if not math.isfinite(value):
        return None
    text = shown(value / print_factor(quantity), "up" if is_least else "down")
    return {"value": value / quantity.factor, "shown": text}
