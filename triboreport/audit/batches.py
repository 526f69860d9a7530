"""Compares two batches that are too large for their records to hold."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from triboreport.api.calculate import Record, calculation_of
from triboreport.audit.amounts import amount, change, number_change
from triboreport.audit.diff import Differences
from triboreport.audit.naming import state_words
from triboreport.audit.record_comparison import TOLERANCE
from triboreport.common.wording import Message
from triboreport.engine.calculation import Calculation
from triboreport.engine.frame import VERDICTS, quantity_columns, verdict_codes
from triboreport.formula.numerics import Array

_MAX_NAMED = 10


def compare_batches(old: Record, new: Record, result: Differences) -> None:
    """Add to `result` a line for each check and quantity that differs, with a count of cases."""
    before, after = calculation_of(old), calculation_of(new)
    cases = _shared_cases(before, after, result)
    for check in after.check_names:
        if check in before.check_names:
            codes = verdict_codes(before, check), verdict_codes(after, check)
            cases.compare("flipped", check, *codes, _verdict_change)
    old_columns, new_columns = quantity_columns(before), quantity_columns(after)
    for name in {**new_columns, **old_columns}:
        is_input = name in before.inputs.given or name in after.inputs.given
        section = "inputs" if is_input else "results"
        if name in old_columns and name in new_columns:
            describe = partial(_cell_change, after.book.quantities[name].unit)
            cases.compare(section, name, old_columns[name], new_columns[name], describe)
        else:
            result.add(
                section, name, Message("audit.added" if name in new_columns else "audit.removed")
            )
    old_tables, new_tables = _given_columns(before), _given_columns(after)
    for name in {**new_tables, **old_tables}:
        was, now = old_tables.get(name), new_tables.get(name)
        if was is None or now is None or was.shape != now.shape or _differ(was, now).any():
            result.add("inputs", name, Message("audit.edited"))


@dataclass(frozen=True)
class _SharedCases:
    names: list[str]
    old_indexes: Array
    new_indexes: Array
    result: Differences

    def compare(
        self,
        section: str,
        place: str,
        old: Array,
        new: Array,
        describe: Callable[[Any, Any], Message],
    ) -> None:
        old, new = old[self.old_indexes], new[self.new_indexes]
        differing = np.flatnonzero(_differ(old, new))
        if len(differing):
            first = int(differing[0])
            facts = {"count": len(differing), "total": len(self.names), "name": self.names[first]}
            message = Message("audit.whole_batch", change=describe(old[first], new[first]), **facts)
            self.result.add(section, place, message)


def _shared_cases(before: Calculation, after: Calculation, result: Differences) -> _SharedCases:
    """Return the cases that both have. The others go into `result`."""
    old = {before.inputs.case_name(index): index for index in range(before.inputs.count)}
    new = {after.inputs.case_name(index): index for index in range(after.inputs.count)}
    for key, names, others in (("added", new, old), ("removed", old, new)):
        unmatched = [name for name in names if name not in others]
        if unmatched:
            rest = f" … ({len(unmatched)})" if len(unmatched) > _MAX_NAMED else ""
            result.add("cases", "; ".join(unmatched[:_MAX_NAMED]) + rest, Message(f"audit.{key}"))
    shared = [name for name in new if name in old]
    old_indexes = np.array([old[name] for name in shared], int)
    new_indexes = np.array([new[name] for name in shared], int)
    return _SharedCases(shared, old_indexes, new_indexes, result)


def _given_columns(calculation: Calculation) -> dict[str, Array]:
    """Return the columns of the input tables, which are the same in every case."""
    given, quantities = calculation.inputs.given, calculation.book.quantities
    return {name: given[name].values for name in given if quantities[name].table}


def _differ(old: Array, new: Array) -> Array:
    if old.dtype.kind == new.dtype.kind == "f":
        return ~np.isclose(old, new, TOLERANCE, 0, equal_nan=True)
    return np.asarray(old.astype(str) != new.astype(str))


def _verdict_change(old: int, new: int) -> Message:
    return change(state_words("check", VERDICTS[old]), state_words("check", VERDICTS[new]))


def _cell_change(unit: str, old: Any, new: Any) -> Message:
    if isinstance(old, float) and isinstance(new, float) and np.isfinite([old, new]).all():
        return number_change(float(old), float(new), unit)
    return change(_described(old, unit), _described(new, unit))


def _described(cell: Any, unit: str) -> object:
    if isinstance(cell, str):
        return cell
    if np.isfinite(cell):
        return amount(cell, unit)
    if np.isnan(cell):
        return Message("report.absent_none")
    return Message("report.absent_unbounded" if cell > 0 else "report.absent_unbounded_below")
