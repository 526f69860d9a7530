"""Makes a report's pages again, and says what follows where they differ.

An author's own templates are never run: pages that differ from the shipped ones stay unconfirmed.
"""

from collections.abc import Callable, Iterable, Mapping

from triboreport.api.write import render_record
from triboreport.audit.verification import Verification
from triboreport.audit.versions import is_current
from triboreport.common.errors import MachineError, Problem
from triboreport.common.wording import Message
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.attachments import LOGO, TEMPLATES_FOLDER

Libraries = Mapping[str, str]


def remake_pages(result: Verification) -> bytes | None:
    """Return the file that this program writes of the confirmed calculation.

    None if a fault is already known, or if the machine cannot; that is added to `result`.
    """
    report = result.report
    if result.faults or not result.calculation:
        return None
    record = report.whole_record()
    if not result.is_same_record:
        record = result.calculation.copy()
        record["program"] = report.record["program"]
        record["fingerprint"] = report.record["fingerprint"]
    try:
        return render_record(record, report.kind, Appearance(logo=report.appearance.get(LOGO)))
    except MachineError as error:
        result.obstacle = Message("audit.cannot_remake", reason=error.problems[0].message)
        return None


def confirm_pages(result: Verification) -> None:
    """Add to `result` that the pages are those which were made again."""
    result.note("pages_remade")
    result.confirm("pages")
    if LOGO in result.report.appearance:
        result.remark("logo")


def judge_other_pages(
    result: Verification, then: Libraries, now: Libraries, changes: Callable[[], Iterable[Problem]]
) -> None:
    """Add to `result` what it means that the pages differ from those made again.

    The visible `changes` are faults only where this program should have made the very same pages.
    """
    appearance, version = result.report.appearance, result.release.version
    templates = [name.removeprefix(TEMPLATES_FOLDER) for name in appearance if name != LOGO]
    others = []
    for name in sorted({*then, *now}) if then else ():
        if then.get(name) != now.get(name):
            versions = {"then": then.get(name, "—"), "now": now.get(name, "—")}
            others.append(Message("audit.library", name=name, **versions))
    if templates:
        result.leave_unconfirmed("own_templates", names=templates)
    elif not is_current(result.release):
        result.leave_unconfirmed("earlier_pages", version=version)
        if others:
            result.note("other_libraries", libraries=others)
    elif others:
        result.leave_unconfirmed("libraries", libraries=others)
    elif not result.add_faults(changes()):
        result.leave_unconfirmed("rebuilt")
