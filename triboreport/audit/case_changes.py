"""Finds what differs between one case of two records, its rows included."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from triboreport.audit.amounts import ABSENT, amount, change, number_change
from triboreport.audit.naming import at_rows, state_words
from triboreport.audit.record_comparison import TOLERANCE
from triboreport.common.wording import Message
from triboreport.formula.units import parse_unit
from triboreport.record.rows import row_names
from triboreport.record.types import Case, Outcome, RecordData, Value

Change = tuple[str, str, Message]
"""The section of the output, the place, and what changed."""

Labels = tuple[str, ...]
"""The names of the rows that lead to a place."""
Columns = dict[str, list[Value]]

_CALCULATED = ("computed", "row", "blank")
"""The origins of values that are no inputs."""


@dataclass(frozen=True)
class CaseComparison:
    old: RecordData
    new: RecordData

    def changes(self, before: Case, after: Case) -> Iterator[Change]:
        """Yield each change. A row is named in square brackets: `load_torque[Gear]`."""
        if before["verdict"] != after["verdict"]:
            words = [state_words("case", case["verdict"]) for case in (before, after)]
            yield "flipped", "", change(*words)
        yield from self._place(before, after, ())

    def _place(self, before: Case, after: Case, rows: Labels) -> Iterator[Change]:
        """Yield the changes in a case, or in the row that these labels lead to."""
        for name in {**after["values"], **before["values"]}:
            pair = before["values"].get(name), after["values"].get(name)
            # A cell that is an input of its own is also in its column.
            if "[" not in name and (not rows or _is_computed(pair)):
                yield from self._value(name, at_rows(name, rows), *pair, bool(rows))
        yield from _check_changes(before, after, rows)
        for table in {**self.new["tables"], **self.old["tables"]}:
            yield from self._table(table, before, after, rows)

    def _table(self, table: str, before: Case, after: Case, outer: Labels) -> Iterator[Change]:
        old_columns = _columns(self.old, before, table)
        new_columns = _columns(self.new, after, table)
        old_rows = _rows(self.old, before, table, old_columns)
        new_rows = _rows(self.new, after, table, new_columns)
        if (self.old["tables"] | self.new["tables"])[table].get("derived"):
            yield from self._derived_table(table, old_columns, new_columns, outer)
            return
        if old_rows.keys().isdisjoint(new_rows):  # they were renamed, and go by their order
            old_rows = dict(
                zip([*new_rows, *list(old_rows)[len(new_rows) :]], old_rows.values(), strict=False)
            )
        for label in {**new_rows, **old_rows}:
            rows = (*outer, label)
            if label not in old_rows or label not in new_rows:
                if not outer:  # a row within rows is the case's own over again
                    key = "audit.added" if label in new_rows else "audit.removed"
                    yield "inputs", at_rows(table, rows), Message(key)
                continue
            was, now = old_rows[label], new_rows[label]
            for name in {**new_columns, **old_columns}:
                one = old_columns[name][was] if name in old_columns else None
                other = new_columns[name][now] if name in new_columns else None
                if not outer or _is_computed((one, other)):
                    yield from self._value(name, at_rows(name, rows), one, other, bool(outer))
            if table in before.get("rows", {}) and table in after.get("rows", {}):
                yield from self._place(before["rows"][table][was], after["rows"][table][now], rows)

    def _derived_table(
        self, table: str, before: Columns, after: Columns, outer: Labels
    ) -> Iterator[Change]:
        """Yield one line for each column, since the rows have no names and may shift."""
        for name in (name for name in after if name in before):
            if len(before[name]) != len(after[name]):
                counts = {"old": len(before[name]), "new": len(after[name])}
                yield "results", at_rows(table, outer), Message("audit.row_count", **counts)
                return
            found = []
            for row, (one, other) in enumerate(zip(before[name], after[name], strict=True), 1):
                message = self._value_change(name, one, other)
                if message:
                    found.append((_distance(one, other), row, message))
            if found:
                _, row, message = max(found, key=lambda each: each[0])
                facts = {"count": len(found), "total": len(after[name]), "row": row}
                summed_up = Message("audit.whole_column", change=message, **facts)
                yield "results", at_rows(name, outer), summed_up

    def _value(
        self, name: str, place: str, old: Value | None, new: Value | None, is_in_row: bool
    ) -> Iterator[Change]:
        message = self._value_change(name, old, new)
        if message:
            is_input = any(each and each["origin"] not in _CALCULATED for each in (old, new))
            yield "inputs" if is_input and not is_in_row else "results", place, message

    def _value_change(self, name: str, old: Value | None, new: Value | None) -> Message | None:
        filled = [each for each in (old, new) if each and each["origin"] != "blank"]
        if not filled:
            return None
        unit = self._unit(name, filled[-1])
        if not (old and new):
            return change(_described(old, unit), _described(new, unit))
        was, now = _number(old, unit), _number(new, unit)
        # A value that is now given, and was computed, is news even if it is the same.
        same_origin = (old["origin"] == "computed") == (new["origin"] == "computed")
        if was is None or now is None:
            is_same = old["value"] == new["value"] and old.get("absent") == new.get("absent")
            return (
                None
                if same_origin and is_same
                else change(_described(old, unit), _described(new, unit))
            )
        if same_origin and math.isclose(was, now, rel_tol=TOLERANCE):
            return None
        if old["origin"] == new["origin"] == "computed":
            return number_change(was, now, unit)
        return number_change(was, now, unit, [_origin(old), _origin(new)])

    def _unit(self, name: str, value: Value) -> str:
        """Return the unit to print in: a US customary one if the newer record prints those."""
        if self.new["options"].get("units") == "us" and name in self.new["quantities"]:
            return self.new["quantities"][name]["shown_in"]
        return value["unit"]


def _is_computed(values: tuple[Value | None, Value | None]) -> bool:
    # In a row, all else is the case's own inputs and columns over again.
    return any(each and each["origin"] == "computed" for each in values)


def _columns(record: RecordData, case: Case, table: str) -> Columns:
    columns = case["columns"].items()
    return {
        name: rows for name, rows in columns if record["quantities"][name].get("table") == table
    }


def _rows(record: RecordData, case: Case, table: str, columns: Columns) -> dict[str, int]:
    """Return each row's index by its name, or by its number unless the name is its own."""
    count = max([len(case.get("rows", {}).get(table, [])), *map(len, columns.values())])
    names = row_names(record, case, table) if count else []
    rows = {}
    for index in range(count):
        has_name = index < len(names) and names[index] and names.count(names[index]) == 1
        label = names[index] if has_name else str(index + 1)
        rows[label if label not in rows else f"{label}, {index + 1}"] = index
    return rows


def _check_changes(before: Case, after: Case, rows: Labels) -> Iterator[Change]:
    for name in {**after["checks"], **before["checks"]}:
        old, new = before["checks"].get(name), after["checks"].get(name)
        check = at_rows(name, rows)
        words = _outcome_words(old), _outcome_words(new)
        if not (old and new):
            fails = any(each and each["holds"] is False for each in (old, new))
            yield "flipped" if fails else "results", check, change(*words)
            continue
        if old["holds"] != new["holds"]:
            yield "flipped", check, change(*words)
        for (key, was), now in zip(_measures(old).items(), _measures(new).values(), strict=True):
            place = f"{check} › {key}"
            if was is not None and now is not None:
                if not math.isclose(was, now, rel_tol=TOLERANCE):
                    yield "results", place, number_change(was, now)
            elif was != now:
                yield "results", place, change(_measure_words(was), _measure_words(now))


def _outcome_words(outcome: Outcome | None) -> object:
    return state_words("check", outcome["holds"]) if outcome else ABSENT


def _measure_words(number: float | None) -> object:
    return ABSENT if number is None else amount(number, "")


def _measures(outcome: Outcome) -> dict[str, float | None]:
    probability = outcome.get("failure_probability")
    return {
        "utilisation": outcome["utilisation"],
        "failure_probability": probability["value"] if probability else None,
    }


def _number(value: Value, unit: str) -> float | None:
    """Return the value in this unit; other rules may have given its quantity another."""
    number = value["value"]
    if number is None or isinstance(number, str):
        return None
    if value["unit"] == unit:
        return number
    return float(parse_unit(unit).from_base(parse_unit(value["unit"]).to_base(number)))


def _distance(one: Value, other: Value) -> float:
    was, now = _number(one, other["unit"]), _number(other, other["unit"])
    return math.inf if was is None or now is None else abs(now - was)


def _origin(value: Value) -> Message | str:
    if value["origin"] == "cell" and "cell" in value:
        return value["cell"]
    if value["origin"] == "catalogue":
        return value["material"]
    return Message(f"report.origin_{value['origin']}")


def _described(value: Value | None, unit: str) -> object:
    if value is None:
        return ABSENT
    if value["origin"] == "blank":
        return Message("audit.blank")
    if value["value"] is None:
        return Message(f"report.absent_{value['absent']}")
    number = _number(value, unit)
    said = value["value"] if number is None else amount(number, unit)
    if value["origin"] == "computed":
        return said
    return Message("audit.with_origin", amount=said, origin=_origin(value))
