"""Finds which methods, steps, checks and rule files differ between two records."""

from collections.abc import Iterator, Mapping
from typing import Any

from triboreport.audit.amounts import change
from triboreport.common.wording import Message
from triboreport.record.types import RecordData

_FORMULA_KEYS = ("formula", "require", "optimum", "root", "linear", "repeat", "distinct", "gather")


def rule_changes(old: RecordData, new: RecordData) -> Iterator[tuple[str, Message]]:
    """Yield the name of each rule that differs, and how."""
    yield from _added_and_removed(set(old["methods"]), set(new["methods"]))
    same_format = old["format"] == new["format"]
    yield from _edits(old["steps"], new["steps"], same_format)
    # An own step may stand where there was an input or a default, and so have no counterpart.
    yield from _added_and_removed(_own_steps(old, new), _own_steps(new, old))
    methods = old["methods"].keys() & new["methods"].keys()
    yield from _added_and_removed(_checks(old, methods), _checks(new, methods))
    yield from _edits(old["checks"], new["checks"], same_format)
    yield from _edits(old.get("lookups", {}), new.get("lookups", {}), same_format)
    yield from _edits(old.get("catalogues", {}), new.get("catalogues", {}), same_format)
    before, after = _rule_files(old), _rule_files(new)
    for (name, is_shipped), sha256 in after.items():
        if before.get((name, is_shipped), sha256) != sha256:
            yield name, Message("audit.edited")
    # Which shipped files are carried follows from the methods and inputs.
    own_before = {name for name, is_shipped in before if not is_shipped}
    own_after = {name for name, is_shipped in after if not is_shipped}
    yield from _added_and_removed(own_before, own_after)


def _rule_files(record: RecordData) -> dict[tuple[str, bool], str]:
    files = record["files"]["rules"]
    return {(file["name"], file.get("shipped", False)): file["sha256"] for file in files}


def _checks(record: RecordData, methods: set[str]) -> set[str]:
    return {name for name, check in record["checks"].items() if check["method"] in methods}


def _own_steps(record: RecordData, other: RecordData) -> set[str]:
    steps = record["steps"].items()
    return {name for name, step in steps if "replaced_by" in step and name not in other["steps"]}


def _added_and_removed(old: set[str], new: set[str]) -> Iterator[tuple[str, Message]]:
    for name in sorted(old ^ new):
        yield name, Message("audit.added" if name in new else "audit.removed")


def _edits(
    old: Mapping[str, Any], new: Mapping[str, Any], same_format: bool
) -> Iterator[tuple[str, Message]]:
    # Only of the rules that both used: that other inputs take other steps is no change of rule.
    for name, rule in new.items():
        was = old.get(name, rule)
        if _formula_text(was) != _formula_text(rule):
            yield name, change(_formula_text(was), _formula_text(rule))
            continue
        # A key that only a later format has is no change of rule either.
        keys = was.keys() | rule.keys() if same_format else was.keys() & rule.keys()
        changed = sorted(key for key in keys - {*_FORMULA_KEYS} if was.get(key) != rule.get(key))
        if changed:
            yield f"{name} › {', '.join(changed)}", Message("audit.edited")


def _formula_text(rule: Mapping[str, Any]) -> str:
    for key in _FORMULA_KEYS:
        if isinstance(rule.get(key), str):
            return str(rule[key])
        if key in rule:
            parts = []
            for part, text in rule[key].items():
                if part != "unit":  # it only says how the sides are printed
                    parts.append(f"{part}: {', '.join(text) if isinstance(text, list) else text}")
            return "; ".join(parts)
    return ""
