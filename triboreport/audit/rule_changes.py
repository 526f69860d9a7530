"""Which methods, steps, checks and rule files differ between two records."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from triboreport.common.wording import Message
from triboreport.record.types import RecordData, Step


def rule_changes(old: RecordData, new: RecordData) -> Iterator[tuple[str, Message]]:
    yield from _added_and_removed(set(old["methods"]), set(new["methods"]))
    yield from _edits(old["steps"], new["steps"], _step_text)
    # An own step may stand where there was an input or a default, and so have no counterpart.
    yield from _added_and_removed(
        *(_own_steps(one, other) for one, other in ((old, new), (new, old)))
    )
    methods = old["methods"].keys() & new["methods"].keys()
    yield from _added_and_removed(
        *({n for n, check in r["checks"].items() if check["method"] in methods} for r in (old, new))
    )
    yield from _edits(old["checks"], new["checks"], lambda check: check["require"])
    before, after = (each["files"]["rules"] for each in (old, new))
    known = {(file["name"], file.get("shipped")): file["sha256"] for file in before}
    for file in after:
        if known.get((file["name"], file.get("shipped")), file["sha256"]) != file["sha256"]:
            yield file["name"], Message("audit.edited")
    # Which shipped files are carried follows from the methods and inputs.
    own = ({file["name"] for file in files if not file.get("shipped")} for files in (before, after))
    yield from _added_and_removed(*own)


def _own_steps(record: RecordData, other: RecordData) -> set[str]:
    steps = record["steps"].items()
    return {name for name, step in steps if "replaced_by" in step and name not in other["steps"]}


def _added_and_removed(old: set[str], new: set[str]) -> Iterator[tuple[str, Message]]:
    for name in sorted(old ^ new):
        yield name, Message("audit.added" if name in new else "audit.removed")


def _edits(
    old: Mapping[str, Any], new: Mapping[str, Any], formula: Callable[[Any], str]
) -> Iterator[tuple[str, Message]]:
    """Of the rules that both used: that other inputs take other steps is no change of rule."""
    for name, rule in new.items():
        was = old.get(name, rule)
        if formula(was) != formula(rule):
            yield name, Message("audit.change", old=formula(was), new=formula(rule))
        elif keys := [key for key in was | rule if was.get(key) != rule.get(key)]:
            yield f"{name} › {', '.join(keys)}", Message("audit.edited")


def _step_text(step: Step) -> str:
    return step["formula"] if "formula" in step else "; ".join(map(str, step["optimum"].values()))
