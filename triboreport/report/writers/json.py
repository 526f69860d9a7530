"""Writes the record, or a part of it, as JSON."""

import io
import json
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any


def render(data: Mapping[str, Any]) -> bytes:
    """Return the data as indented UTF-8; a large record without the indents."""
    if data.get("is_large"):
        return joined(large_record(data))
    return (json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1) + "\n").encode()


def large_record(data: Mapping[str, Any]) -> Iterator[bytes]:
    """Yield the file of a large record in pieces."""
    return map(str.encode, chain(compact_pieces(data), "\n"))


def compact_pieces(data: Mapping[str, Any]) -> Iterator[str]:
    """Yield the data as JSON without spaces, with each item of its lists a piece of its own."""
    yield "{"
    for number, (key, value) in enumerate(data.items()):
        yield f"{',' if number else ''}{_compact(key)}:"
        if isinstance(value, list):
            yield "["
            for index, item in enumerate(value):
                yield f"{',' if index else ''}{_compact(item)}"
            yield "]"
        else:
            yield _compact(value)
    yield "}"


def joined(pieces: Iterable[bytes]) -> bytes:
    """Return the pieces as one, without holding them all twice."""
    whole = io.BytesIO()
    whole.writelines(pieces)
    return whole.getvalue()


def _compact(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
