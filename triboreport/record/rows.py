"""Walks the rows of a recorded case, which nest to any depth."""

from collections.abc import Iterator
from typing import NamedTuple

from triboreport.record.types import Case, RecordData


class RowKey(NamedTuple):
    table: str
    row: int


Path = tuple[RowKey, ...]
"""The way from a case down to one of its rows. The case's own is empty."""


def walk(case: Case, path: Path = ()) -> Iterator[tuple[Path, Case]]:
    """Yield a case and each row within it with its path, every row before its own rows."""
    yield path, case
    for table, rows in case.get("rows", {}).items():
        for index, row in enumerate(rows):
            yield from walk(row, (*path, RowKey(table, index)))


def along(case: Case, path: Path) -> list[Case]:
    """Return a case and each row on a path, the outermost first."""
    found = [case]
    for table, index in path:
        found.append(found[-1]["rows"][table][index])
    return found


def pointer(case_index: int, path: Path) -> str:
    """Return the JSON pointer of a row in the record."""
    return f"/cases/{case_index}" + "".join(f"/rows/{table}/{index}" for table, index in path)


def worst_path(case: Case, check: str) -> Path:
    """Return the path of the row at which a check governs; empty if it is the case's own."""
    path: Path = ()
    while row := case["checks"][check].get("row"):
        path += (RowKey(row["table"], row["index"]),)
        case = case["rows"][row["table"]][row["index"]]
    return path


def row_names(record: RecordData, case: Case, table: str) -> list[str]:
    """Return the names, as typed, of those rows of a table that a case or a row has."""
    names = record["tables"][table]["rows"]
    kept = case.get("kept", {}).get(table)
    return names if kept is None else [names[index] for index in kept]
