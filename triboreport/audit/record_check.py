"""Checks a record against the workbook and the rules that it names."""

from collections import Counter
from contextlib import suppress
from typing import Any

from triboreport.audit.diff import compare
from triboreport.audit.earlier_records import kind_of
from triboreport.audit.naming import item_name, problem, quoted, shortened, state_words
from triboreport.audit.opening import parse_json
from triboreport.audit.recompute import has_every_case, recompute
from triboreport.audit.record_comparison import Mismatch, RecordComparison
from triboreport.audit.rules_check import check_rule_files, compare_with_shipped_rules, rules_to_use
from triboreport.audit.verification import Verification
from triboreport.audit.versions import is_current
from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.record.fingerprint import fingerprint
from triboreport.record.types import RecordData
from triboreport.report.writers.attachments import (
    APPEARANCE,
    MANIFEST,
    OPTIONS,
    RECORD,
    source_files,
)
from triboreport.rulebook.book import Rulebook

_NOT_CALCULATED = ("fingerprint", "presentation", "contents")
_LOST_WITHOUT_WORKBOOK = frozenset(
    {"cell", "typed", "typed_unit", "lacks", "skipped", "warnings", "unused", "files"}
)
_LOST_WITH_OTHER_CASES = frozenset({"batch", "name", "figures", "studies"})
_MAX_NAMED = 5


def check_record(result: Verification) -> Rulebook | None:
    """Add what is found to `result`. Return the report's rules, if they give a calculation."""
    _check_attachments(result)
    has_all_files = _check_hashes(result)
    check_rule_files(result)
    if not has_all_files:
        return None
    try:
        book = rules_to_use(result)
        recomputed = recompute(result.report, book).to_dict()
    except InputError as error:
        _mention_corrections(result)
        reasons = [problem("cannot_recompute", p.place, reason=p.message) for p in error.problems]
        result.add_faults(reasons)
        return None
    _compare_records(result, recomputed)
    if not result.faults:
        result.calculation = {**recomputed, "presentation": result.record["presentation"]}
    if not result.possible_cause:  # else the reader or the engine made the changes, not the rules
        compare_with_shipped_rules(result, book)
    return book


def check_workbook(result: Verification, book: Rulebook | None, workbook: File) -> None:
    """Add to `result` whether the report is of this workbook."""
    stored = result.record["files"]["workbook"]
    if stored and stored["sha256"] == workbook.sha256:
        result.note("workbook_same", workbook.name)
        result.confirm("workbook", name=workbook.name)
        return
    changes: list[Problem] = []
    try:
        if book:
            changes = _changes(result.record, recompute(result.report, book, workbook).to_dict())
    except InputError as error:
        changes = list(error.problems)
    if book and not changes and has_every_case(result.record):
        result.note("workbook_alike", workbook.name)
        result.confirm("workbook", name=workbook.name)
    else:
        result.fault("workbook_differs", workbook.name)
        result.add_faults(changes)


def _check_attachments(result: Verification) -> None:
    report = result.report
    expected = {*source_files(report.record), RECORD, OPTIONS, MANIFEST, APPEARANCE}
    for name, count in Counter(name for name, _ in report.attachments).items():
        if name not in expected:
            result.additions.append(problem("file_foreign", name))
        elif count > 1:
            result.fault("file_twice", name)
    options = parse_json(dict(report.attachments).get(OPTIONS, b""))
    if report.kind == "pdf" and options != report.record["options"]:
        result.fault("options_differ", OPTIONS)


def _check_hashes(result: Verification) -> bool:
    """Return whether all the files are there, altered or not."""
    record, files = result.record, result.report.files
    stored = source_files(record)
    for key, each in stored.items():
        if key not in files:
            result.fault("file_missing", each["name"])
        elif files[key].sha256 != each["sha256"]:
            result.fault("file_altered", each["name"])
    if not result.faults:
        result.note("hashes_agree", count=len(stored))
    found = fingerprint(record)
    if found != record["fingerprint"]:
        result.fault("record_altered", stated=record["fingerprint"], found=found)
    if record["format"] != result.release.record_format:
        result.fault("wrong_format", version=result.release.version, found=record["format"])
    return len(files) == len(stored)


def _compare_records(result: Verification, recomputed: RecordData) -> None:
    record = result.record
    mismatches = _mismatches(record, recomputed)
    result.is_same_record = not mismatches
    is_earlier = bool(mismatches) and not is_current(result.release)
    faults = _sort_out(result, mismatches) if is_earlier else mismatches
    has_workbook = bool(record["files"]["workbook"])
    if faults:
        _mention_corrections(result)
        result.add_faults(_described(mismatch, record, "disagrees") for mismatch in faults)
    else:
        result.note("recomputed" if has_workbook else "recomputed_from_values")
    places = {warning["place"] for warning in (*record["warnings"], *record["unused"])}
    for warning in (*recomputed["warnings"], *recomputed["unused"]):
        if warning["place"] not in places:
            result.note("warning_today", warning["place"], text=warning["text"])
    rules = Message("audit.by_own" if result.report.rules(shipped=False) else "audit.by_shipped")
    result.confirm("record" if has_workbook else "record_from_values", rules=rules)
    if not has_workbook:
        if not has_every_case(record):
            result.leave_unconfirmed("other_cases", count=record["batch"]["count"])
        result.leave_unconfirmed("arguments")
    if record["options"]["set"]:
        result.remark("set", names=list(record["options"]["set"]))


def _mismatches(record: RecordData, recomputed: RecordData) -> list[Mismatch]:
    """Return the items that differ, causes before their effects."""
    claimed, found = (
        {key: item for key, item in each.items() if key not in _NOT_CALCULATED}
        for each in (record, recomputed)
    )
    found["program"] = {**recomputed["program"], "version": record["program"]["version"]}
    ignored: frozenset[str] = frozenset()
    if not record["files"]["workbook"]:
        ignored = _LOST_WITHOUT_WORKBOOK
        # Without the inputs that nothing used, more quantities are named as lacking.
        found["quantities"] = {
            name: recomputed["quantities"].get(name, described)
            for name, described in record["quantities"].items()
        }
        if not has_every_case(record):
            ignored |= _LOST_WITH_OTHER_CASES
    mismatches = RecordComparison(ignored).mismatches(claimed, found)
    return sorted(mismatches, key=lambda mismatch: _rank(mismatch, found))


def _sort_out(result: Verification, mismatches: list[Mismatch]) -> list[Mismatch]:
    """Return the faults of an earlier release's record, and leave the rest unconfirmed."""
    by_kind: dict[str, list[Mismatch]] = {}
    for mismatch in mismatches:
        by_kind.setdefault(kind_of(mismatch), []).append(mismatch)
    doubtful = by_kind.get("result", [])
    if doubtful:
        names = [item_name(result.record, each.path) for each in doubtful[:_MAX_NAMED]]
        result.leave_unconfirmed("results", count=len(doubtful), names=names)
    for kind in ("printing", "warnings", "studies"):
        if kind in by_kind:
            result.leave_unconfirmed(kind)
    misprints = [each for each in by_kind.get("printing", []) if each.path[-1] == "shown"]
    listed = [*doubtful, *misprints]
    result.notes += shortened(_described(each, result.record, "today_gives") for each in listed)
    return by_kind.get("contradiction", [])


def _mention_corrections(result: Verification) -> None:
    # An earlier release may have misread a cell or erred, and then nobody altered the report.
    if not (is_current(result.release) or result.faults):
        result.possible_cause = Message("audit.maybe_misread", version=result.release.version)


def _is_of_input(mismatch: Mismatch, found: Any) -> bool:
    with suppress(LookupError, TypeError):
        for part in mismatch.path[:-1]:
            found = found[part]
        return bool(found["origin"] != "computed")
    return False


def _rank(mismatch: Mismatch, found: Any) -> int:
    """Order causes before their effects: rules, inputs, verdicts, results and the rest."""
    path = mismatch.path
    if path[0] in ("steps", "checks", "quantities"):
        return 0
    if _is_of_input(mismatch, found):
        return 1
    if path[-1] in ("holds", "verdict"):
        return 2
    return 3 if path[0] == "cases" else 4


def _described(mismatch: Mismatch, record: RecordData, key: str) -> Problem:
    def spelt(item: Any) -> object:
        if mismatch.path[-1] == "holds":
            return Message("audit.quoted", text=state_words("check", item))
        if isinstance(item, list) and item and isinstance(item[0], dict):
            return Message("audit.items", count=len(item))
        if isinstance(item, float):
            return item
        return quoted("" if item is None else str(item))

    place = item_name(record, mismatch.path)
    return problem(key, place, claimed=spelt(mismatch.claimed), found=spelt(mismatch.found))


def _changes(record: RecordData, other: RecordData) -> list[Problem]:
    return compare(record, other).within("flipped", "cases", "inputs", "results", "title")
