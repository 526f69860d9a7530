"""Small queries on a record."""

from collections.abc import Iterable

from triboreport.record.rows import walk
from triboreport.record.types import Case, RecordData, Special, Step, Value


def printed_cases(record: RecordData) -> list[tuple[int, Case]]:
    """Return the cases that a report prints in full, with their indexes; of a batch, the worst."""
    if "batch" in record:
        worst = record["worst_case"]
        return [(worst, record["cases"][worst])]
    return list(enumerate(record["cases"]))


def all_cases(record: RecordData) -> list[Case]:
    """Return every recorded case, and every row of each."""
    cases = []
    for case in record["cases"]:
        cases += [row for _, row in walk(case)]
    return cases


def entries(case: Case, name: str) -> list[Value]:
    """Return a quantity's one value, or its value in each row; none if the case lacks it."""
    return [case["values"][name]] if name in case["values"] else case["columns"].get(name, [])


def dependencies(case: Case, names: Iterable[str]) -> set[str]:
    """Return these quantities, and all that they were computed from in a case or its rows."""
    places = [row for _, row in walk(case)]
    found: set[str] = set()
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            for place in places:
                for value in entries(place, name):
                    waiting += value.get("uses", ())
    return found


def measure(record: RecordData, case: Case, check: str) -> str | None:
    """Return the formula of a check's utilisation in a case; None for the ratio of its sides."""
    is_ratio = case["checks"][check].get("by_ratio")
    return None if is_ratio else record["checks"][check].get("utilisation")


def applied(record: RecordData, value: Value) -> Step | Special:
    """Return the formula, text and source that a computed value came from."""
    step = record["steps"][value["step"]]
    return step["special"][value["special"]] if "special" in value else step
