"""Writes the record, or a part of it, as JSON. `api/write.py` and the audit commands call it."""

import json
from collections.abc import Mapping


def render(data: Mapping[str, object]) -> bytes:
    """Returns the data as indented UTF-8."""
    return (json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1) + "\n").encode()
