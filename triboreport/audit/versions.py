"""The releases whose reports can be verified, each known by the hashes of its rule files."""

from triboreport.common.errors import input_error
from triboreport.common.resources import VERSION
from triboreport.record.types import FORMAT
from triboreport.rulebook.load import shipped_files
from triboreport.rulebook.releases import Release, earlier_releases

PROGRAM = "triboreport"


def known_releases() -> list[Release]:
    """Return the releases, this one first and the oldest last."""
    hashes = {file.name: file.sha256 for file in shipped_files()}
    return [Release(VERSION, FORMAT, hashes, [], {}), *reversed(earlier_releases())]


def find_release(program: str, version: str, file_name: str) -> Release:
    """Return the release of exactly this name. Raises `InputError` for a newer or unknown one."""
    releases = known_releases()
    for release in releases:
        if program == PROGRAM and release.version == version:
            return release
    known = [release.version for release in reversed(releases)]
    named = f"{program} {version}"[:100]
    raise input_error("audit.unknown_version", file_name, made=named, known=known)


def is_current(release: Release) -> bool:
    """Return whether it is the release that is running."""
    return release.version == VERSION
