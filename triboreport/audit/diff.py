"""What changed from one calculation to another."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from triboreport.audit.naming import state_words
from triboreport.audit.record_comparison import TOLERANCE
from triboreport.audit.rule_changes import rule_changes
from triboreport.common.errors import Problem
from triboreport.common.wording import LANGUAGES, Message, number_text, unit_texts
from triboreport.record.types import Case, RecordData, Value

SECTIONS = ("flipped", "cases", "inputs", "rules", "results", "title")
"""In the order that they are told; each is a key of templates/wording/audit.yaml."""
_ABSENT = Message("audit.absent")


@dataclass
class Differences:
    language: str
    """That of the newer calculation."""
    sections: dict[str, list[Problem]] = field(default_factory=lambda: {s: [] for s in SECTIONS})
    notes: list[Problem] = field(default_factory=list)

    def add(self, section: str, place: str, change: Message) -> None:
        self.sections[section].append(Problem(change, place))

    def within(self, *sections: str) -> list[Problem]:
        return [change for section in sections for change in self.sections[section]]


def compare(old: RecordData, new: RecordData, *, with_cases: bool = True) -> Differences:
    result = Differences(new["presentation"]["language"])
    if old["verdict"] != new["verdict"]:
        words = (state_words("verdict", each["verdict"]) for each in (old, new))
        result.add("flipped", "", change(*words))
    if with_cases:
        _compare_cases(old, new, result)
    if "batch" in old and "batch" in new:
        for key in ("count", "failed"):
            if (counts := (old["batch"][key], new["batch"][key]))[0] != counts[1]:
                result.add("results", f"batch › {key}", change(*counts))
    for place, message in rule_changes(old, new):
        result.add("rules", place, message)
    for key in _keys(old["title"], new["title"]):
        if (texts := [each["title"].get(key, _ABSENT) for each in (old, new)])[0] != texts[1]:
            result.add("title", key, change(*texts))
    return result


def change(old: object, new: object) -> Message:
    return Message("audit.change", old=old, new=new)


def moved(old: float, new: float, unit: str = "", note: Sequence[object] = ()) -> Message:
    """Two numbers, with the digits that tell them apart and the change in per cent."""
    digits = next((n for n in range(6, 12) if f"{old:.{n}g}" != f"{new:.{n}g}"), 12)
    amounts = [amount(float(f"{number:.{digits}g}"), unit) for number in (old, new)]
    for at, origin in enumerate(note):
        amounts[at] = Message("audit.with_origin", amount=amounts[at], origin=origin)
    if not old or old == new or not math.isfinite(percent := 100 * (new - old) / abs(old)):
        return change(*amounts)
    size = f"{float(f'{percent:.3g}'):.12g}"
    signed = {each: "+" * (percent > 0) + number_text(size, each) for each in LANGUAGES}
    return Message("audit.change_by", old=amounts[0], new=amounts[1], percent=signed)


def amount(number: float, unit: str) -> Message | float:
    return Message("audit.amount", number=number, unit=unit_texts(unit)) if unit else number


def _keys(old: Iterable[str], new: Iterable[str]) -> list[str]:
    return list(dict.fromkeys([*new, *old]))


def _compare_cases(old: RecordData, new: RecordData, result: Differences) -> None:
    before, after = ({case["name"]: case for case in each["cases"]} for each in (old, new))
    if before.keys().isdisjoint(after):
        # Then they were renamed, and go by their order. A lone case's name is a mere heading.
        renamed = dict(zip(before, after, strict=False))
        for was, now in renamed.items() if len(before) + len(after) > 2 else ():
            result.add("cases", "", change(was, now))
        before = {renamed.get(name, name): case for name, case in before.items()}
    for name in _keys(before, after):
        if (name in before) != (name in after):
            result.add("cases", name, Message("audit.added" if name in after else "audit.removed"))
    shared = [name for name in after if name in before]
    alike: dict[tuple[str, str, str], tuple[Message, list[str]]] = {}
    for name in shared:
        for section, place, message in _case_changes(old, new, before[name], after[name]):
            alike.setdefault((section, place, message.text("en")), (message, []))[1].append(name)
    for (section, place, _), (message, names) in alike.items():
        is_general = len(names) == len(after) and place
        if place or len(after) > 1:  # a lone case's verdict is the report's
            listed = "; ".join(names)
            result.add(section, place if is_general else f"{place} ({listed})".lstrip(), message)


def _case_changes(
    old: RecordData, new: RecordData, before: Case, after: Case
) -> Iterator[tuple[str, str, Message]]:
    if before["verdict"] != after["verdict"]:
        yield "flipped", "", change(*(state_words("case", c["verdict"]) for c in (before, after)))
    values = _values(before), _values(after)
    for place in _keys(*values):
        name, (one, other) = place.partition("[")[0], (each.get(place) for each in values)
        if message := _value_change(one, other, _rescale(old, new, name)):
            is_input = any(each and each["origin"] != "computed" for each in (one, other))
            yield "inputs" if is_input else "results", place, message
    for name in _keys(before["checks"], after["checks"]):
        outcomes: list[Any] = [case["checks"].get(name) for case in (before, after)]
        words = [state_words("check", each["holds"]) if each else _ABSENT for each in outcomes]
        if all(outcomes) and words[0] != words[1]:
            yield "flipped", name, change(*words)
        elif not all(outcomes):
            yield "results", name, change(*words)
        figures = {
            "utilisation": [each and each["utilisation"] for each in outcomes],
            "failure_probability": [
                each and each.get("failure_probability", {}).get("value") for each in outcomes
            ],
        }
        for key, (was, now) in figures.items():
            if was is not None and now is not None:
                if not math.isclose(was, now, rel_tol=TOLERANCE):
                    yield "results", f"{name} › {key}", moved(was, now)
            elif all(outcomes) and was != now:
                told = (_ABSENT if each is None else float(f"{each:.6g}") for each in (was, now))
                yield "results", f"{name} › {key}", change(*told)


def _values(case: Case) -> dict[str, Value]:
    rows = {
        f"{name}[{row}]": value
        for name, column in case["columns"].items()
        for row, value in enumerate(column, 1)
    }
    return case["values"] | rows


def _rescale(old: RecordData, new: RecordData, name: str) -> float:
    """From the old unit of a quantity to its new one, which other rules may have changed."""
    factors = [
        each["quantities"][name]["factor"] for each in (old, new) if name in each["quantities"]
    ]
    return factors[0] / factors[-1]


def _value_change(old: Value | None, new: Value | None, scale: float) -> Message | None:
    if not (old and new):
        return change(_described(old), _described(new))
    was, now = old["value"], new["value"]
    # A value that is now given, and was computed, is news even if it is the same.
    same_way = (old["origin"] == "computed") == (new["origin"] == "computed")
    if isinstance(was, float | int) and isinstance(now, float | int):
        if same_way and math.isclose(was * scale, now, rel_tol=TOLERANCE):
            return None
        is_result = old["origin"] == new["origin"] == "computed"
        return moved(
            was * scale, now, new["unit"], () if is_result else [_origin(old), _origin(new)]
        )
    if same_way and was == now and old.get("absent") == new.get("absent"):
        return None
    return change(_described(old), _described(new))


def _origin(value: Value) -> Message | str:
    is_cell = value["origin"] == "cell" and "cell" in value
    return value["cell"] if is_cell else Message(f"report.origin_{value['origin']}")


def _described(value: Value | None) -> object:
    if value is None:
        return _ABSENT
    if (number := value["value"]) is None:
        return Message(f"report.absent_{value['absent']}")
    said = number if isinstance(number, str) else amount(float(f"{number:.6g}"), value["unit"])
    if value["origin"] == "computed":
        return said
    return Message("audit.with_origin", amount=said, origin=_origin(value))
