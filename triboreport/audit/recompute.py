"""A report's calculation made again from what the report carries."""

from triboreport.api.calculate import Record, Source, run_job
from triboreport.audit.opening import Report
from triboreport.record.types import RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import build


def embedded_rules(report: Report) -> Rulebook:
    return build(report.rules(shipped=True), report.rules(shipped=False))


def recompute(report: Report, book: Rulebook, source: Source | None = None) -> Record:
    """From the embedded workbook unless another source is given. Raises `InputError`."""
    record = report.record
    return run_job(source or report.workbook or _own_values(record), book, record["options"])


def holds_every_case(record: RecordData) -> bool:
    return "batch" not in record or record["batch"]["count"] == len(record["cases"])


def unknowable_keys(record: RecordData) -> frozenset[str]:
    """What a record made from Python keeps too little to give again."""
    if record["files"]["workbook"]:
        return frozenset()
    keys = frozenset({"typed", "typed_unit", "warnings", "unused", "lacks", "skipped"})
    return keys if holds_every_case(record) else keys | {"batch", "name", "figures", "studies"}


def _own_values(record: RecordData) -> dict[str, object]:
    cases = record["cases"]
    given = {name: [case["values"][name] for case in cases] for name in cases[0]["values"]}
    return {
        name: ([each["value"] for each in values], values[0]["unit"])
        for name, values in (given | cases[0]["columns"]).items()
        if values[0]["origin"] == "argument"
    }
