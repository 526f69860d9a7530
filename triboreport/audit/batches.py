"""What changed between two batches that are too large for their records to hold."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from triboreport.api.calculate import Record, calculation_of
from triboreport.audit.diff import Differences, amount, change, moved
from triboreport.audit.naming import state_words
from triboreport.audit.record_comparison import TOLERANCE
from triboreport.common.wording import Message
from triboreport.engine.frame import VERDICTS, quantity_columns, verdict_codes

_MAX_NAMED = 10


def compare_batches(old: Record, new: Record, result: Differences) -> None:
    """Column by column, each told once with its count of cases."""
    one, other = calculation_of(old), calculation_of(new)
    before, after = (
        {c.inputs.case_name(at): at for at in range(c.inputs.count)} for c in (one, other)
    )
    for key, names, known in (("added", after, before), ("removed", before, after)):
        if lone := [name for name in names if name not in known]:
            rest = f" … ({len(lone)})" if len(lone) > _MAX_NAMED else ""
            result.add("cases", "; ".join(lone[:_MAX_NAMED]) + rest, Message(f"audit.{key}"))
    shared = [name for name in after if name in before]
    rows = [np.array([places[name] for name in shared], int) for places in (before, after)]

    def tell(
        section: str, place: str, was: Any, now: Any, told: Callable[[Any, Any], Message]
    ) -> None:
        was, now = was[rows[0]], now[rows[1]]
        if was.dtype.kind == "f":
            differing = np.flatnonzero(~np.isclose(was, now, TOLERANCE, 0, equal_nan=True))
        else:
            differing = np.flatnonzero(was.astype(str) != now.astype(str))
        if len(differing):
            first = int(differing[0])
            facts = {"count": len(differing), "total": len(shared), "name": shared[first]}
            result.add(
                section,
                place,
                Message("audit.whole_batch", change=told(was[first], now[first]), **facts),
            )

    for check in (name for name in other.check_names if name in one.check_names):
        codes = verdict_codes(one, check), verdict_codes(other, check)
        tell(
            "flipped",
            check,
            *codes,
            lambda *two: change(*(state_words("check", VERDICTS[c]) for c in two)),
        )
    columns = quantity_columns(one), quantity_columns(other)
    for name in dict.fromkeys([*columns[1], *columns[0]]):
        section = "inputs" if name in one.inputs.given or name in other.inputs.given else "results"
        if name in columns[0] and name in columns[1]:
            unit = other.book.quantities[name].unit
            tell(section, name, columns[0][name], columns[1][name], partial(_cell_change, unit))
        else:
            result.add(
                section, name, Message("audit.added" if name in columns[1] else "audit.removed")
            )
    for name, given in other.inputs.given.items():  # a table is the same in every case
        was = one.inputs.given.get(name)
        if other.book.quantities[name].table and not (
            was and np.array_equal(was.values, given.values)
        ):
            result.add("inputs", name, Message("audit.edited"))


def _cell_change(unit: str, old: Any, new: Any) -> Message:
    def described(cell: Any) -> object:
        if isinstance(cell, str):
            return cell
        kind = "none" if np.isnan(cell) else "unbounded" if cell > 0 else "unbounded_below"
        return (
            amount(float(f"{cell:.6g}"), unit)
            if np.isfinite(cell)
            else Message(f"report.absent_{kind}")
        )

    if isinstance(old, float) and isinstance(new, float) and np.isfinite([old, new]).all():
        return moved(float(old), float(new), unit)
    return change(described(old), described(new))
