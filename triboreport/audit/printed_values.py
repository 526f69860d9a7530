"""Compares the numbers, units and verdicts that pages print with the record.

This needs no knowledge of the layout, so it serves for the pages of earlier releases and of an
office's own templates. The checks of HTML and PDF pages call it.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from triboreport.audit.naming import STATES, item_name, problem, quoted, state_words
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.wording import Message, template, unit_text
from triboreport.formula.functions import FUNCTIONS
from triboreport.record.reading import printed_cases
from triboreport.record.types import RecordData

_NUMBER = re.compile(r"(?<![\w.])([\d.]+)(?:[eE]([-+]?\d+))?")
_DIGITS_IN_SIGNS = {
    name: re.sub(r"[^-\d]", " ", f" {function.sign} ")
    for name, function in FUNCTIONS.items()
    if re.search(r"\d", function.sign)
} | {"cbrt": " 3 "}
_MAX_NAMED = 10


@dataclass
class PrintedValue:
    """An item of the record as a page shows it."""

    ref: str
    """Its JSON pointer."""
    state: str | None
    """The verdict whose colour it has; None for a number."""
    place: Message
    text: str = ""
    following: str = ""
    """The text that comes next, where its unit would be."""

    @property
    def path(self) -> list[str]:
        return self.ref.split("/")[1:]


def check_printed_values(result: Verification, values: Sequence[PrintedValue]) -> None:
    """Add a fault to `result` for each value that differs from the record."""
    faults: dict[tuple[str, str], Problem] = {}
    for value in values:
        message = _misprint(value, result)
        if message:
            faults.setdefault(
                (value.ref, value.text), problem("at", place=value.place, text=message)
            )
    if not result.add_faults(faults.values()):
        result.note("values_agree", count=len(values))


def check_nothing_is_missing(
    result: Verification, values: Sequence[PrintedValue], text: str
) -> None:
    """For pages that cannot be made again: all that the record must print is in their `text`."""
    record = result.record
    if not values:
        result.leave_unconfirmed("pages")  # an office's templates need not mark their numbers
        return
    missing = _unprinted_items(record, values)
    if missing:
        result.fault("values_missing", names=missing)
    for key in ("document_number", "title"):
        # A long text may be broken across lines, or cut to fit its cell.
        start = _without_spaces(record["title"].get(key, ""))[:12]
        if start.isascii() and start not in _without_spaces(text):
            result.fault("title_missing", key, text=quoted(record["title"][key]))
    result.confirm("numbers")
    result.leave_unconfirmed("words")


def check_own_templates(result: Verification, values: Sequence[PrintedValue]) -> None:
    """Say which verdicts and values an office's templates leave out, or print without a mark."""
    missing = _unprinted_items(result.record, values)
    if missing:
        result.leave_unconfirmed("values", names=missing)


def _unprinted_items(record: RecordData, values: Sequence[PrintedValue]) -> list[str]:
    """Return the first names of the verdicts and computed values that no page prints."""
    printed = set()
    for value in values:
        printed.add(tuple(value.path[2:4] or ["", *value.path]))
    wanted: dict[tuple[str, ...], str] = {("", "verdict"): "verdict"}
    for _, case in printed_cases(record):
        for name, outcome in case["checks"].items():
            if outcome["holds"] is not None:
                wanted["checks", name] = name
        for name, each in case["values"].items():
            # A constant is printed as its own formula, which has no mark.
            is_worked = "line" in each and each["line"]["arithmetic"] != each["line"]["result"]
            is_typed = "shown" in each and each["origin"] == "cell"
            if (is_worked or is_typed) and record["presentation"]["length"] == "full":
                wanted["values", name] = name
    return [name for key, name in wanted.items() if key not in printed][:_MAX_NAMED]


def _misprint(value: PrintedValue, result: Verification) -> Message | None:
    record, path = result.record, value.path
    facts = {"item": item_name(record, path), "printed": quoted(value.text)}
    recorded: Any = record
    try:
        for part in path:
            recorded = recorded[int(part) if isinstance(recorded, list) else part]
    except (LookupError, ValueError, TypeError):
        return Message("audit.misprinted", recorded=quoted(""), **facts)
    if path[-1:] in (["holds"], ["verdict"]):
        state = STATES.get(recorded, recorded)
        if value.state == state and _may_mean(value.text, state, result):
            return None
        kind = "check" if path[-1] == "holds" else "case"
        words = state_words(kind if path[1:] else "verdict", state)
        return Message("audit.misprinted", recorded=Message("audit.quoted", text=words), **facts)
    sign = template("units.decimal_sign", result.report.language)
    if _digits(value.text, sign) != _digits(_as_typeset(str(recorded)), "."):
        return Message("audit.misprinted", recorded=quoted(str(recorded)), **facts)
    return _wrong_unit(value, record)


def _may_mean(text: str, state: str, result: Verification) -> bool:
    """An office's own wording may have new words for a verdict, but not those of another."""
    meanings = set()
    for other, texts in result.release.verdict_words.items():
        if _without_spaces(text) in map(_without_spaces, texts):
            meanings.add(other)
    return state in meanings or (result.release.is_current and not meanings)


def _wrong_unit(value: PrintedValue, record: RecordData) -> Message | None:
    found = re.search(r"/(?:values|columns)/(\w+)(?:/\d+)?/shown$", value.ref)
    if not (found and value.following.startswith("\N{NO-BREAK SPACE}")):
        return None
    unit = record["quantities"][found[1]]["shown_in"]
    # Only the letters, for a power may be typeset apart from them.
    printed = _leading_letters(value.following)
    spellings = [
        unit_text(unit, language) for language in (record["presentation"]["language"], "en")
    ]
    if not unit or printed in map(_leading_letters, spellings):
        return None
    facts = {"printed": quoted(value.following.split()[0]), "recorded": quoted(spellings[0])}
    return Message("audit.unit_misprinted", item=found[1], **facts)


def _leading_letters(text: str) -> str:
    return re.split(r"[^a-zA-Zµа-яА-Яіїєґ·/]", text.lstrip())[0]


def _without_spaces(text: str) -> str:
    return "".join(text.split())


def _as_typeset(text: str) -> str:
    """Return it with the digits that typesetting adds: `1e5` is 1·10⁵, and `cbrt` has a 3."""

    def with_power(number: re.Match[str]) -> str:
        return f"{number[1]} 10 {int(number[2])}" if number[2] else number[1]

    text = _NUMBER.sub(with_power, _with_squares(text))
    return re.sub(r"[A-Za-z]\w*", lambda name: _DIGITS_IN_SIGNS.get(name[0], ""), text)


def _with_squares(text: str) -> str:
    """Return it with a 2 after each argument of `hypot`, which is typeset as a root of squares."""
    pieces, calls = [], [False]
    for piece in re.split(r"(hypot\(|[(),])", text):
        if piece in (",", ")") and calls[-1]:
            pieces.append(" 2 ")
        pieces.append(piece)
        if piece.endswith("("):
            calls.append(piece == "hypot(")
        elif piece == ")":
            calls.pop()
    return "".join(pieces)


def _digits(text: str, decimal_sign: str) -> str:
    """Return the figures, decimal signs and minus signs, which no style or language changes."""
    found = re.findall(f"[0-9{decimal_sign}−-]", text)
    return "".join(found).replace("−", "-").replace(decimal_sign, ".")
