"""Makes a report's calculation again from what the report carries, for verify and diff."""

from triboreport.api.calculate import Record, Source, run_job
from triboreport.audit.opening import Report
from triboreport.engine.unit_systems import FORMAT_1_UNITS
from triboreport.record.types import RecordData
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import build


def embedded_rules(report: Report) -> Rulebook:
    """Return the rulebook of the files in the report. Raises `InputError`."""
    return build(report.rules(shipped=True), report.rules(shipped=False))


def recompute(report: Report, book: Rulebook, source: Source | None = None) -> Record:
    """Return the calculation from the embedded workbook or another source. Raises `InputError`."""
    record = report.record
    options = record["options"].copy()
    if record["format"] == 1:
        options["units"] = FORMAT_1_UNITS
    return run_job(source or report.workbook or _given_values(record), book, options)


def has_every_case(record: RecordData) -> bool:
    """Return false for a large batch, of which the record keeps only the worst case."""
    return "batch" not in record or record["batch"]["count"] == len(record["cases"])


def _given_values(record: RecordData) -> dict[str, object]:
    """Return what a program gave to `calculate`."""
    cases = record["cases"]
    series = dict(cases[0]["columns"])
    for name in cases[0]["values"]:
        if all(name in case["values"] for case in cases):
            series[name] = [case["values"][name] for case in cases]
    given: dict[str, object] = {}
    for name, values in series.items():
        if any(value["origin"] == "argument" for value in values):
            numbers = [each["value"] if each["origin"] == "argument" else None for each in values]
            given[name] = (numbers, values[0]["unit"])
    return given
