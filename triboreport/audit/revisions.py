"""Two files, each a report or a workbook, made comparable and compared."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from triboreport.api.calculate import Record, make_options, run_job
from triboreport.audit.batches import compare_batches
from triboreport.audit.diff import Differences, compare
from triboreport.audit.opening import Report, damage_as_input_error, looks_like_report, open_report
from triboreport.audit.recompute import embedded_rules, has_every_case, recompute
from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.record.reading import fingerprint
from triboreport.record.types import RecordData
from triboreport.rulebook.load import load_rules


@dataclass(frozen=True)
class _Side:
    record: RecordData
    calculate: Callable[[], Record] | None
    """Gives every case, of which the record of a large batch holds only one."""


def compare_files(
    old: File, new: File, methods: Sequence[str], rules: Path | None, language: str | None
) -> Differences:
    """`methods` and `rules` are for workbooks. One that names no method takes the report's."""
    reports = [open_report(file) if looks_like_report(file) else None for file in (old, new)]
    spare = [name for report in filter(None, reports) for name in report.record["methods"]]
    one, other = (
        _of_report(report) if report else _of_workbook(file, methods, spare, rules, language)
        for file, report in zip((old, new), reports, strict=True)
    )
    with damage_as_input_error(f"{old.name}, {new.name}"):
        is_whole = has_every_case(one.record) and has_every_case(other.record)
        if is_whole or not (one.calculate and other.calculate):
            result = compare(one.record, other.record)
            result.notes += [] if is_whole else [Problem(Message("audit.batch_not_compared"))]
        else:
            result = compare(one.record, other.record, with_cases=False)
            compare_batches(one.calculate(), other.calculate(), result)
    for report in filter(None, reports):
        stated, found = report.record["fingerprint"], fingerprint(report.record)
        if stated != found:
            message = Message("audit.record_altered", stated=stated, found=found)
            result.notes.append(Problem(message, report.name))
    return result


def _of_report(report: Report) -> _Side:
    can_recompute = report.workbook or has_every_case(report.record)
    return _Side(
        report.record,
        (lambda: recompute(report, embedded_rules(report))) if can_recompute else None,
    )


def _of_workbook(
    file: File, methods: Sequence[str], spare: list[str], rules: Path | None, language: str | None
) -> _Side:
    book = load_rules(rules)
    try:
        record = run_job(file, book, make_options(methods, language=language))
    except InputError as error:
        if spare and any(each.message.key == "inputs.no_method" for each in error.problems):
            return _of_workbook(file, spare, [], rules, language)
        # With two workbooks, a cell alone does not say where to look.
        places = (
            (each, dict.fromkeys([file.name, each.place or file.name])) for each in error.problems
        )
        named = (Problem(each.message, ", ".join(place)) for each, place in places)
        raise InputError(named, error.language) from error
    return _Side(record.to_dict(), lambda: record)
