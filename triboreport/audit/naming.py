"""How the messages of verify and diff name a place, a text or a verdict."""

from collections.abc import Iterable, Sequence

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text, texts_of
from triboreport.record.rows import Path, RowKey, along, row_names
from triboreport.record.types import Case, RecordData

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
    if parts[:1] != ["cases"] or len(parts) < 3:
        return " › ".join(parts)
    case, within = record["cases"][int(parts[1])], parts[2:]
    rows: Path = ()
    while within[0] == "rows" and len(within) > 4:
        rows, within = (*rows, RowKey(within[1], int(within[2]))), within[3:]
    if within[0] == "columns" and len(within) > 2 and within[1] in record["quantities"]:
        rows += (RowKey(record["quantities"][within[1]].get("table", ""), int(within.pop(2))),)
    if len(within) > 1:
        within[1] = at_rows(within[1], row_labels(record, case, rows))
    name = " › ".join(within[1:] if within[0] in ("values", "columns") and within[1:] else within)
    return f"{name} ({case['name']})" if len(record["cases"]) > 1 else name


def row_labels(record: RecordData, case: Case, path: Path) -> list[str]:
    """Return the name of each row on a path, or else its number from 1."""
    labels = []
    for place, (table, row) in zip(along(case, path[:-1]), path, strict=False):
        names = row_names(record, place, table) if table in record["tables"] else []
        labels.append(names[row] if row < len(names) and names[row] else str(row + 1))
    return labels


def at_rows(name: str, labels: Sequence[str]) -> str:
    """Return a name with its rows, the outermost first: `stress[Full load / Keyway]`."""
    return f"{name}[{' / '.join(labels)}]" if labels else name


def state_words(kind: str, state: str | bool | None) -> Text:
    """Return the report's words for the state of a `check`, a `case` or the whole `verdict`."""
    return texts_of("report")[f"{kind}_{STATES.get(state, state)}"]
