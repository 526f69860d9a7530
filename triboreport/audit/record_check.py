"""Checks a record against the workbook and the rules that it names. `verify` calls it."""

from collections import Counter
from contextlib import suppress
from string import Formatter
from typing import Any

from triboreport.audit.diff import compare
from triboreport.audit.naming import item_name, problem, quoted, shortened, state_words
from triboreport.audit.opening import parse_json
from triboreport.audit.recompute import embedded_rules, has_every_case, recompute
from triboreport.audit.record_comparison import Mismatch, RecordComparison
from triboreport.audit.verification import Verification
from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.report_options import UNIT_SYSTEMS
from triboreport.common.wording import Message, template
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
from triboreport.rulebook.load import build, load_rules, shipped_files

_NOT_CALCULATED = ("fingerprint", "format", "presentation", "contents")
_WARNINGS = ("warnings", "unused")
_LOST_WITHOUT_WORKBOOK = frozenset({"typed", "typed_unit", "lacks", "skipped"})
_LOST_WITH_OTHER_CASES = frozenset({"batch", "name", "figures", "studies"})


def check_record(result: Verification) -> Rulebook | None:
    """Add what is found to `result`. Return the report's rules, if they give a calculation."""
    _check_attachments(result)
    has_all_files = _check_hashes(result)
    _check_rule_files(result)
    if not has_all_files:
        return None
    try:
        book = _rules_to_use(result)
        recomputed = recompute(result.report, book).to_dict()
    except InputError as error:
        reasons = [problem("cannot_recompute", p.place, reason=p.message) for p in error.problems]
        result.add_faults(reasons)
        _mention_misreading(result)
        return None
    _compare_records(result, recomputed)
    _compare_with_shipped_rules(result)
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


def _posing_as_shipped(result: Verification) -> list[File]:
    hashes = result.release.rule_files
    return [f for f in result.report.rules(shipped=True) if hashes.get(f.name) != f.sha256]


def _check_rule_files(result: Verification) -> None:
    for file in _posing_as_shipped(result):
        result.fault("rules_not_shipped", file.name, version=result.release.version)
    own = []
    for file in result.report.rules(shipped=False):
        own.append(file.name)
        if result.release.rule_files.get(file.name) == file.sha256:
            result.fault("rules_not_own", file.name)
    if own:
        result.note("rules_own", names=own)
        result.remark("own_rules", names=own)
    elif not _posing_as_shipped(result):
        result.note("rules_shipped", version=result.release.version)
    steps = result.record["steps"].values()
    replaced = dict.fromkeys(step["quantity"] for step in steps if "replaced_by" in step)
    if replaced:
        result.remark("replaced_steps", names=list(replaced))


def _rules_to_use(result: Verification) -> Rulebook:
    if not result.release.is_current or _posing_as_shipped(result):
        return embedded_rules(result.report)
    # All shipped files, so that a report gains nothing by leaving one out.
    own = result.report.rules(shipped=False)
    return build(shipped_files(), own, partial=True) if own else load_rules()


def _compare_records(result: Verification, recomputed: RecordData) -> None:
    record = result.record
    claimed: dict[str, Any] = dict(record)
    found: dict[str, Any] = result.release.restricted(dict(recomputed))
    found["program"] = {**found["program"], "version": result.release.version}
    if found["options"].get("units", "si") not in UNIT_SYSTEMS:
        del found["options"]["units"]
    skipped = list(_NOT_CALCULATED)
    ignored: frozenset[str] = frozenset()
    has_workbook = bool(record["files"]["workbook"])
    if not (has_workbook and result.release.is_current):
        skipped += [*_WARNINGS, "files"]
        _compare_warnings(result, recomputed)
    if not has_workbook:
        ignored = _LOST_WITHOUT_WORKBOOK
        # Without the inputs that nothing used, more quantities are named as lacking.
        found["quantities"] = {
            name: found["quantities"].get(name, described)
            for name, described in claimed["quantities"].items()
        }
        if not has_every_case(record):
            ignored |= _LOST_WITH_OTHER_CASES
            result.leave_unconfirmed("other_cases", count=record["batch"]["count"])
    for key in skipped:
        claimed.pop(key)
        found.pop(key)
    mismatches = list(RecordComparison(ignored).mismatches(claimed, found))
    mismatches.sort(key=lambda mismatch: _rank(mismatch, found))
    if any(each.path == ("cases",) or _is_of_input(each, found) for each in mismatches):
        _mention_misreading(result)
    if not result.add_faults(_described(mismatch, record) for mismatch in mismatches):
        result.note("recomputed" if has_workbook else "recomputed_from_values")
    rules = Message("audit.by_own" if result.report.rules(shipped=False) else "audit.by_shipped")
    result.confirm("record" if has_workbook else "record_from_values", rules=rules)
    if not has_workbook:
        result.leave_unconfirmed("arguments")
    if record["options"]["set"]:
        result.remark("set", names=list(record["options"]["set"]))


def _compare_warnings(result: Verification, recomputed: RecordData) -> None:
    """Where warnings may honestly differ: today's reader of workbooks notices more."""
    record = result.record
    claimed = [*record["warnings"], *record["unused"]]
    found = [*recomputed["warnings"], *recomputed["unused"]]
    places = {warning["place"] for warning in claimed}
    differs = bool(record["files"]["workbook"]) and any(each not in found for each in claimed)
    for warning in found:
        if warning["place"] not in places and _is_from_rules(warning["text"]["en"]):
            result.fault("warning_removed", warning["place"], text=warning["text"])
        elif warning not in claimed:
            result.note("warning_today", warning["place"], text=warning["text"])
            differs = True
    if differs:
        result.leave_unconfirmed("warnings")


def _is_from_rules(warning: str) -> bool:
    """Return whether the rules alone decide on a warning, so that every release gives it."""
    for key in ("inputs.unusual", "inputs.unused"):
        phrases = [phrase for phrase, *_ in Formatter().parse(template(key, "en"))]
        if all(phrase in warning for phrase in phrases):
            return True
    return False


def _mention_misreading(result: Verification) -> None:
    """An earlier release may have read a cell wrongly, and then nobody altered the report."""
    if not result.release.is_current and result.report.workbook:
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


def _described(mismatch: Mismatch, record: RecordData) -> Problem:
    def spelt(item: Any) -> object:
        if mismatch.path[-1] == "holds":
            return Message("audit.quoted", text=state_words("check", item))
        if isinstance(item, list) and item and isinstance(item[0], dict):
            return Message("audit.items", count=len(item))
        if isinstance(item, float):
            return item
        return quoted("" if item is None else str(item))

    place = item_name(record, mismatch.path)
    return problem("disagrees", place, claimed=spelt(mismatch.claimed), found=spelt(mismatch.found))


def _compare_with_shipped_rules(result: Verification) -> None:
    """Note which results the rules that ship today would change."""
    report, shipped = result.report, shipped_files()
    own = report.rules(shipped=False)
    if not own and all(file in shipped for file in report.rules(shipped=True)):
        return
    try:
        book, which = load_rules(), "today_shipped"
        if own and not _can_calculate(book, result.record):
            book, which = build(shipped, own, partial=True), "today_with_own"
        today = recompute(report, book).to_dict()
    except InputError as error:
        result.note("today_unknown", error.problems[0].place, reason=error.problems[0].message)
        return
    changes = _changes(result.record, today)
    result.note("today_other" if changes else "today_same", rules=Message(f"audit.{which}"))
    result.notes += shortened(changes)


def _can_calculate(book: Rulebook, record: RecordData) -> bool:
    """Return whether these rules know every method and given quantity of a record."""
    for case in record["cases"]:
        for name, value in case["values"].items():
            if "step" not in value and name not in book.quantities:
                return False
    return book.methods.keys() >= record["methods"].keys()


def _changes(record: RecordData, other: RecordData) -> list[Problem]:
    return compare(record, other).within("flipped", "cases", "inputs", "results", "title")
