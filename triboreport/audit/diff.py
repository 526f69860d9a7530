"""Lists what changed from one record to another."""

from dataclasses import dataclass, field

from triboreport.audit.amounts import ABSENT, change
from triboreport.audit.case_changes import CaseComparison
from triboreport.audit.naming import state_words
from triboreport.audit.rule_changes import rule_changes
from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.record.types import Case, RecordData

SECTIONS = ("flipped", "cases", "inputs", "rules", "results", "title")
"""In the order of the output; each is a key of templates/wording/audit.yaml."""


@dataclass
class Differences:
    language: str
    """That of the newer calculation."""
    sections: dict[str, list[Problem]] = field(default_factory=lambda: {s: [] for s in SECTIONS})
    notes: list[Problem] = field(default_factory=list)

    def add(self, section: str, place: str, change: Message) -> None:
        self.sections[section].append(Problem(change, place))

    def within(self, *sections: str) -> list[Problem]:
        """Return the changes of these sections in one list."""
        changes = []
        for section in sections:
            changes += self.sections[section]
        return changes


def compare(old: RecordData, new: RecordData, *, with_cases: bool = True) -> Differences:
    """Return the changes in verdicts, cases, inputs, rules, results and the title block."""
    result = Differences(new["presentation"]["language"])
    if old["verdict"] != new["verdict"]:
        words = [state_words("verdict", each["verdict"]) for each in (old, new)]
        result.add("flipped", "", change(*words))
    if with_cases:
        _compare_cases(old, new, result)
    if "batch" in old and "batch" in new:
        for key in ("count", "failed"):
            if old["batch"][key] != new["batch"][key]:
                result.add(
                    "results", f"batch › {key}", change(old["batch"][key], new["batch"][key])
                )
    for place, message in rule_changes(old, new):
        result.add("rules", place, message)
    for key in {**new["title"], **old["title"]}:
        was, now = old["title"].get(key, ABSENT), new["title"].get(key, ABSENT)
        if was != now:
            result.add("title", key, change(was, now))
    return result


def _matched_cases(
    old: RecordData, new: RecordData, result: Differences
) -> dict[str, tuple[Case, Case]]:
    """Return the cases that both records have, by their new names. Others go into `result`."""
    before = {case["name"]: case for case in old["cases"]}
    after = {case["name"]: case for case in new["cases"]}
    if before.keys().isdisjoint(after):
        # Then they were renamed, and go by their order. A lone case's name is a mere heading.
        renamed = dict(zip(before, after, strict=False))
        if len(before) + len(after) > 2:
            for was, now in renamed.items():
                result.add("cases", "", change(was, now))
        before = {renamed.get(name, name): case for name, case in before.items()}
    matched = {}
    for name in {**after, **before}:
        if name in before and name in after:
            matched[name] = before[name], after[name]
        else:
            result.add("cases", name, Message("audit.added" if name in after else "audit.removed"))
    return matched


def _compare_cases(old: RecordData, new: RecordData, result: Differences) -> None:
    # A change that several cases share is listed once.
    comparison = CaseComparison(old, new)
    shared: dict[tuple[str, str, str], tuple[Message, list[str]]] = {}
    for name, (before, after) in _matched_cases(old, new, result).items():
        for section, place, message in comparison.changes(before, after):
            _, names = shared.setdefault((section, place, message.text("en")), (message, []))
            names.append(name)
    for (section, place, _), (message, names) in shared.items():
        if place and len(names) == len(new["cases"]):
            result.add(section, place, message)
        elif place or len(new["cases"]) > 1:  # a lone case's verdict is the report's
            result.add(section, f"{place} ({'; '.join(names)})".lstrip(), message)
