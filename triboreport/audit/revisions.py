"""Compares two files, each a report or a workbook."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from triboreport.api.calculate import Record, make_options, run_job
from triboreport.audit.batches import compare_batches
from triboreport.audit.diff import Differences, compare
from triboreport.audit.naming import problem
from triboreport.audit.opening import Report, damage_as_input_error, looks_like_report, open_report
from triboreport.audit.recompute import embedded_rules, has_every_case, recompute
from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.record.fingerprint import fingerprint
from triboreport.record.types import RecordData
from triboreport.rulebook.load import load_rules


@dataclass(frozen=True)
class _Revision:
    record: RecordData
    calculate: Callable[[], Record] | None
    """Gives every case, of which the record of a large batch holds only one."""


def compare_files(
    old: File, new: File, methods: Sequence[str], rules: Path | None, language: str | None
) -> Differences:
    """Return what changed. `methods` and `rules` are for workbooks.

    A workbook that names no method takes those of the report.
    """
    reports = {file: open_report(file) for file in (old, new) if looks_like_report(file)}
    fallback: list[str] = []
    for report in reports.values():
        fallback += report.record["methods"]
    revisions = []
    for file in (old, new):
        if file in reports:
            revisions.append(_of_report(reports[file]))
        else:
            revisions.append(_of_workbook(file, methods, fallback, rules, language))
    with damage_as_input_error(f"{old.name}, {new.name}"):
        result = _compare_revisions(*revisions)
    for report in reports.values():
        stated, found = report.record["fingerprint"], fingerprint(report.record)
        if stated != found:
            result.notes.append(problem("record_altered", report.name, stated=stated, found=found))
    return result


def _compare_revisions(old: _Revision, new: _Revision) -> Differences:
    if has_every_case(old.record) and has_every_case(new.record):
        return compare(old.record, new.record)
    if old.calculate and new.calculate:
        result = compare(old.record, new.record, with_cases=False)
        compare_batches(old.calculate(), new.calculate(), result)
    else:
        result = compare(old.record, new.record)
        result.notes.append(problem("batch_not_compared"))
    return result


def _of_report(report: Report) -> _Revision:
    if not (report.workbook or has_every_case(report.record)):
        return _Revision(report.record, None)
    return _Revision(report.record, lambda: recompute(report, embedded_rules(report)))


def _of_workbook(
    file: File,
    methods: Sequence[str],
    fallback: list[str],
    rules: Path | None,
    language: str | None,
) -> _Revision:
    book = load_rules(rules)
    try:
        record = run_job(file, book, make_options(methods, language=language))
    except InputError as error:
        if fallback and any(each.message.key == "inputs.no_method" for each in error.problems):
            return _of_workbook(file, fallback, [], rules, language)
        # With two workbooks, a cell alone does not say where to look.
        problems = []
        for each in error.problems:
            is_whole_file = each.place in ("", file.name)
            place = file.name if is_whole_file else f"{file.name}, {each.place}"
            problems.append(Problem(each.message, place))
        raise InputError(problems, error.language) from error
    return _Revision(record.to_dict(), lambda: record)
