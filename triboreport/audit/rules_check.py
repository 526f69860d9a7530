"""Checks whose rules a report carries, and which results today's rules would change."""

from triboreport.audit.amounts import ABSENT
from triboreport.audit.diff import compare
from triboreport.audit.naming import shortened, state_words
from triboreport.audit.recompute import embedded_rules, recompute
from triboreport.audit.verification import Verification
from triboreport.audit.versions import is_current, known_releases
from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.record.types import RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import build, load_rules, shipped_files
from triboreport.rulebook.releases import Release


def check_rule_files(result: Verification) -> None:
    """Add to `result` which rules are shipped ones, and which are the author's own."""
    report, shipping = result.report, _shipping_release(result)
    for file in [] if shipping else _not_shipped(result.release, report.rules(shipped=True)):
        result.fault("rules_not_shipped", file.name, version=result.release.version)
    own = []
    for file in report.rules(shipped=False):
        own.append(file.name)
        if result.release.rule_files.get(file.name) == file.sha256:
            result.fault("rules_not_own", file.name)
    if shipping and shipping.version != result.release.version:
        result.remark("earlier_rules", version=shipping.version)
    if own:
        result.note("rules_own", names=own)
        result.remark("own_rules", names=own)
    elif shipping:
        result.note("rules_shipped", version=shipping.version)
    steps = result.record["steps"].values()
    replaced = dict.fromkeys(step["quantity"] for step in steps if "replaced_by" in step)
    if replaced:
        result.remark("replaced_steps", names=list(replaced))


def rules_to_use(result: Verification) -> Rulebook:
    """Return the rules that the report was made by. Raises `InputError`."""
    shipping = _shipping_release(result)
    if not (shipping and is_current(shipping)):
        return embedded_rules(result.report)
    # All shipped files, so that a report gains nothing by leaving one out.
    own = result.report.rules(shipped=False)
    return build(shipped_files(), own, partial=True) if own else load_rules()


def compare_with_shipped_rules(result: Verification, book: Rulebook) -> None:
    """Add to `result` which results of the report's own `book` today's rules would change."""
    report, shipped = result.report, shipped_files()
    own = report.rules(shipped=False)
    has_todays_files = all(file in shipped for file in report.rules(shipped=True))
    if has_todays_files and not own:
        return
    needs_own = bool(own) and _needs_own_rules(book, result.record)
    rules = Message("audit.today_with_own" if needs_own else "audit.today_shipped")
    try:
        todays_book = build(shipped, own, partial=True) if needs_own else load_rules()
        today = recompute(report, todays_book).to_dict()
    except InputError as error:
        result.note("today_unknown", error.problems[0].place, reason=error.problems[0].message)
        if not has_todays_files:
            result.remark("today_unknown")
        return
    differences = compare(result.record, today)
    changes = differences.within("flipped", "cases")
    changes += filter(_is_of_both, differences.within("inputs", "results"))
    result.note("today_other" if changes else "today_same", rules=rules)
    result.notes += shortened(changes)
    if changes and not has_todays_files:
        verdict = state_words("verdict", today["verdict"])
        result.remark("today_other", rules=rules, count=len(changes), verdict=verdict)


def _is_of_both(change: Problem) -> bool:
    """Other rules take other steps, so a value or a row that one side lacks is no change."""
    is_of_rows = change.message.key in ("audit.added", "audit.removed", "audit.row_count")
    return not (is_of_rows or ABSENT in change.message.parameters.values())


def _not_shipped(release: Release, files: list[File]) -> list[File]:
    return [file for file in files if release.rule_files.get(file.name) != file.sha256]


def _shipping_release(result: Verification) -> Release | None:
    """Return the release that shipped the rules; an earlier one for a report made afresh."""
    releases = known_releases()
    for release in releases[releases.index(result.release) :]:
        if not _not_shipped(release, result.report.rules(shipped=True)):
            return release
    return None


def _needs_own_rules(book: Rulebook, record: RecordData) -> bool:
    """Return whether the author's rules define a method or a given quantity of the record."""
    entries = [("methods", name) for name in record["methods"]]
    for case in record["cases"]:
        given = [name for name, value in case["values"].items() if "step" not in value]
        entries += [("quantities", name) for name in given]
    return any(entry in book.defined_in and not book.defined_in[entry].shipped for entry in entries)
