"""What `verify` knows of the release that made a report.

The files in `released/` keep what each earlier release wrote. Its rule files' hashes are in
`rulebook.releases`.
"""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from triboreport.audit.naming import STATES, state_words
from triboreport.common.errors import input_error
from triboreport.common.resources import VERSION
from triboreport.record.types import FORMAT
from triboreport.rulebook.load import shipped_files
from triboreport.rulebook.releases import earlier_releases

PROGRAM = "triboreport"


@dataclass(frozen=True)
class KnownRelease:
    version: str
    record_format: int
    rule_files: dict[str, str]
    """The SHA-256 hash of each shipped rule file, by its name."""
    verdict_words: dict[str, list[str]]
    """All that its pages print for `pass`, `fail` and `unchecked`."""
    record_keys: dict[str, dict[str, str | None]] | None = None
    """For each type of object in its records: the keys, and the type of object under each.

    `*Value` is a mapping of names to `Value`s. None for this release, which has every key.
    """

    @property
    def is_current(self) -> bool:
        return self.version == VERSION

    def restricted(self, data: Any, type_name: str | None = "Record") -> Any:
        """Return today's record without the keys that this release did not have."""
        if self.record_keys is None or type_name is None:
            return data
        if isinstance(data, list):
            return [self.restricted(item, type_name) for item in data]
        if not isinstance(data, dict):
            return data
        if type_name.startswith("*"):
            return {name: self.restricted(item, type_name[1:]) for name, item in data.items()}
        keys = self.record_keys[type_name]
        return {key: self.restricted(data[key], keys[key]) for key in data if key in keys}


def known_versions() -> list[str]:
    """Return the versions whose reports can be verified, the oldest first."""
    return [*(release.version for release in earlier_releases()), VERSION]


def find_release(program: str, version: str, file_name: str) -> KnownRelease:
    """Return the release of exactly this name. Raises `InputError` for a newer or unknown one."""
    if program == PROGRAM and version == VERSION:
        return _current_release()
    for release in earlier_releases():
        if program == PROGRAM and release.version == version:
            path = Path(__file__).parent / "released" / f"{version}.json"
            words = {"verdict_words": _current_release().verdict_words}
            written = json.loads(path.read_bytes()) if path.exists() else words
            return KnownRelease(version, release.record_format, release.rule_files, **written)
    named = f"{program} {version}"[:100]
    raise input_error("audit.unknown_version", file_name, made=named, known=known_versions())


def _current_release() -> KnownRelease:
    words: dict[str, list[str]] = {}
    for state in STATES.values():
        words[state] = []
        for kind in ("verdict", "case", "check"):
            words[state] += state_words(kind, state).values()
    hashes = {file.name: file.sha256 for file in shipped_files()}
    return KnownRelease(VERSION, FORMAT, hashes, words)
