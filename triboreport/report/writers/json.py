"""The record as a file."""

import json

from triboreport.record.types import RecordData


def render(record: RecordData) -> bytes:
    return (json.dumps(record, ensure_ascii=False, allow_nan=False, indent=1) + "\n").encode()
