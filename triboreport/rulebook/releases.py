"""What each earlier release shipped, from the files in `released/`.

The workbook's reader settles symbols by it, and `verify` recognises rule files by it.
"""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Release:
    version: str
    record_format: int
    rule_files: dict[str, str]
    """The SHA-256 hash of each shipped rule file, by its name."""
    quantities: list[str]
    methods: dict[str, list[str]]
    """The quantities that each method could use."""


@cache
def earlier_releases() -> list[Release]:
    """Return the releases before this one, the oldest first."""
    releases = []
    for path in (Path(__file__).parent / "released").glob("*.json"):
        releases.append(Release(**json.loads(path.read_bytes())))
    return sorted(releases, key=lambda release: [int(n) for n in release.version.split(".")])
