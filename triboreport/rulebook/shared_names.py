"""Keeps apart what a user's file and a shipped file define under one name.

A later release may ship any name that a user has already taken. One side keeps the name, and
the other gets a prefix throughout its own files, so that neither computes anything else.
"""

from collections.abc import Iterable

from triboreport.rulebook.book import Entry
from triboreport.rulebook.reading import Parsed

SECTIONS = (
    *("quantities", "checks", "sources", "errata", "tables", "groups"),
    *("comparisons", "sketches", "lookups", "catalogues", "catalogue_kinds", "failure_modes"),
)
"""Those whose entries all files share, but for `steps`, which go by their quantity's name."""
_WITH_UNDERSCORES = ("quantities", "checks", "lookups")


def defined_entries(files: Iterable[Parsed]) -> set[Entry]:
    """Return what these files define, before they are validated."""
    entries: set[Entry] = set()
    for file in files:
        data = file.data if isinstance(file.data, dict) else {}
        for section in SECTIONS:
            if isinstance(data.get(section), dict):
                entries.update((section, name) for name in data[section])
        if isinstance(data.get("method"), dict):
            entries.add(("methods", str(data["method"].get("id"))))
    return entries


def new_names(shipped: set[Entry], own: set[Entry], prefix: str) -> dict[Entry, str]:
    """Return a free name, starting with the prefix, for each entry that both sides define."""
    taken = shipped | own
    names = {}
    for section, name in sorted(shipped & own):
        joint = "_" if section in _WITH_UNDERSCORES else "-"
        new_name = name
        while (section, new_name) in taken:
            new_name = prefix + joint + new_name
        taken.add((section, new_name))
        names[section, name] = new_name
    return names
