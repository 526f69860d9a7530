"""How the messages of verify and diff name a place, a text or a verdict."""

from collections.abc import Iterable

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text, texts_of
from triboreport.record.types import RecordData

STATES: dict[object, str] = {True: "pass", False: "fail", None: "unchecked"}
"""The verdict for each value of a check's `holds`."""
_MAX_QUOTE_LENGTH = 160
_MAX_LISTED = 25


def problem(key: str, place: str = "", /, **parameters: object) -> Problem:
    """Return a problem with a text of templates/wording/audit.yaml."""
    return Problem(Message(f"audit.{key}", **parameters), place)


def on_page(number: int, key: str, /, **parameters: object) -> Problem:
    """Return a problem on a page of a PDF. Pages count from 1."""
    place = Message("audit.page", number=number)
    return problem("at", place=place, text=Message(f"audit.{key}", **parameters))


def on_line(number: int, key: str, /, **parameters: object) -> Problem:
    """Return a problem on a line of an HTML file. Lines count from 1."""
    place = Message("audit.line", number=number)
    return problem("at", place=place, text=Message(f"audit.{key}", **parameters))


def shortened(problems: Iterable[Problem]) -> list[Problem]:
    """Return the first problems, and one that counts the rest."""
    every = list(problems)
    if len(every) <= _MAX_LISTED + 1:
        return every
    return [*every[:_MAX_LISTED], problem("more", count=len(every) - _MAX_LISTED)]


def quoted(text: str) -> Message:
    """Return a text in quotation marks, cut if it is long; for an empty one, "nothing"."""
    words = " ".join(text.split())
    if len(words) > _MAX_QUOTE_LENGTH:
        words = words[:_MAX_QUOTE_LENGTH] + "…"
    return Message("audit.quoted", text=words) if words else Message("audit.nothing")


def item_name(record: RecordData, path: Iterable[object]) -> str:
    """Return a place in the record in words: `cases/0/values/x/shown` is `x › shown (Case A)`."""
    parts = [str(part) for part in path if part != ""]
    cases = {str(index): case for index, case in enumerate(record["cases"])}
    if parts[:1] != ["cases"] or len(parts) < 3 or parts[1] not in cases:
        return " › ".join(parts)
    case, within = cases[parts[1]], parts[2:]
    row = ""
    if within[0] == "rows" and len(within) > 4:
        row, within = _row_name(record, *within[1:3]), within[3:]
    if within[0] == "columns" and len(within) > 2 and within[1] in record["quantities"]:
        row = _row_name(record, record["quantities"][within[1]].get("table", ""), within.pop(2))
    if within[0] in ("values", "columns") and len(within) > 1:
        within = [within[1] + row, *within[2:]]
    elif row:
        within[1] += row
    name = " › ".join(within)
    return f"{name} ({case['name']})" if len(cases) > 1 else name


def _row_name(record: RecordData, table: str, index: str) -> str:
    """Return a row's name, or else its number from 1, in square brackets."""
    names = record["tables"][table]["rows"] if table in record["tables"] else []
    if not index.isdecimal():
        return f"[{index}]"
    has_name = int(index) < len(names) and names[int(index)]
    return f"[{names[int(index)] if has_name else int(index) + 1}]"


def state_words(kind: str, state: str | bool | None) -> Text:
    """Return the report's words for the state of a `check`, a `case` or the whole `verdict`."""
    return texts_of("report")[f"{kind}_{STATES.get(state, state)}"]
