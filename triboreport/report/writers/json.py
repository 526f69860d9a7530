"""The record, or a part of it, as a file."""

import json
from collections.abc import Mapping


def render(data: Mapping[str, object]) -> bytes:
    return (json.dumps(data, ensure_ascii=False, allow_nan=False, indent=1) + "\n").encode()
