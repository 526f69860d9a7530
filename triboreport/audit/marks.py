"""The numbers and verdicts that a page prints, held against the record."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text, template, texts_of
from triboreport.record.types import RecordData

_STATES: dict[object, str] = {True: "pass", False: "fail", None: "unchecked"}
_MAX_QUOTE_LENGTH = 160
_NUMBER = re.compile(r"(?<![\w.])([\d.]+)(?:[eE]([-+]?\d+))?")
_DIGITS_IN_SIGNS = {"cbrt": " 3 ", "Phi_inv": " -1 "}


@dataclass(frozen=True)
class Printed:
    """An item of the record as a page shows it."""

    ref: str
    state: str | None
    text: str
    place: Message


@dataclass
class PageCheck:
    faults: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    count: int = 0
    """Of the printed items that were compared."""

    def hold(self, items: Iterable[Printed], record: RecordData) -> None:
        told: set[tuple[str, str]] = set()
        for item in items:
            self.count += 1
            if (item.ref, item.text) not in told and (message := _misprint(item, record)):
                told.add((item.ref, item.text))
                self.faults.append(at(item.place, message))

    def match(self, fingerprint: str, record: RecordData) -> None:
        if fingerprint != record["fingerprint"]:
            message = Message("audit.other_pages", pages=fingerprint, record=record["fingerprint"])
            self.faults.append(Problem(message))


def at(place: Message, message: Message) -> Problem:
    return Problem(Message("audit.at", place=place, text=message))


def quoted(text: str) -> Message:
    words = " ".join(text.split())
    if len(words) > _MAX_QUOTE_LENGTH:
        words = words[:_MAX_QUOTE_LENGTH] + "…"
    return Message("audit.quoted", text=words) if words else Message("audit.nothing")


def item_name(record: RecordData, path: Iterable[object]) -> str:
    """A place in the record for people: `/cases/0/values/x/shown` is `x › shown (Case A)`."""
    parts = [str(part) for part in path if part != ""]
    names = {str(at): case["name"] for at, case in enumerate(record["cases"])}
    if parts[:1] != ["cases"] or len(parts) < 3 or parts[1] not in names:
        return " › ".join(parts)
    within = parts[3:] if parts[2] in ("values", "columns") else parts[2:]
    return " › ".join(within) + (f" ({names[parts[1]]})" if len(names) > 1 else "")


def state_words(kind: str, state: str | bool | None) -> Text:
    """Today's words for the state of a `check`, a `case` or the whole `verdict`."""
    return texts_of("report")[f"{kind}_{_STATES.get(state, state)}"]


def _misprint(item: Printed, record: RecordData) -> Message | None:
    path = item.ref.split("/")[1:]
    facts = {"item": item_name(record, path), "printed": quoted(item.text)}
    recorded: Any = record
    try:
        for part in path:
            recorded = recorded[int(part) if isinstance(recorded, list) else part]
    except (LookupError, ValueError, TypeError):
        return Message("audit.misprinted", recorded=quoted(""), **facts)
    if path[-1:] not in (["holds"], ["verdict"]):
        sign = template("units.decimal_sign", record["presentation"]["language"])
        is_true = _digits(item.text, sign) == _digits(_as_typeset(str(recorded)), ".")
        return (
            None
            if is_true
            else Message("audit.misprinted", recorded=quoted(str(recorded)), **facts)
        )
    state = _STATES.get(recorded, recorded)
    if item.state == state and _meanings(item.text) in ({state}, set()):
        return None
    words = state_words(
        "check" if path[-1] == "holds" else "case" if path[1:] else "verdict", state
    )
    return Message(
        "audit.verdict_misprinted", recorded=Message("audit.quoted", text=words), **facts
    )


def _meanings(text: str) -> set[str]:
    """The states that these words stand for today; none for the words of another version."""
    return {
        state
        for kind in ("verdict", "case", "check")
        for state in _STATES.values()
        for words in state_words(kind, state).values()
        if "".join(words.split()) == "".join(text.split())
    }


def _as_typeset(text: str) -> str:
    """With the digits that typesetting adds: `1e5` is 1·10⁵, and `cbrt` a root with a 3."""
    text = _NUMBER.sub(lambda found: found[1] + (f" 10 {int(found[2])}" if found[2] else ""), text)
    return re.sub(r"[A-Za-z]\w*", lambda found: _DIGITS_IN_SIGNS.get(found[0], ""), text)


def _digits(text: str, decimal_sign: str) -> str:
    """The figures, decimal signs and minus signs, which no change of looks or language moves."""
    found = re.findall(f"[0-9{decimal_sign}−-]", text)
    return "".join(found).replace("−", "-").replace(decimal_sign, ".")
