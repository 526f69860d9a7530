"""Makes a report's calculation again from what the report carries."""

from collections.abc import Iterable

from triboreport.api.calculate import Record, Source, run_job
from triboreport.audit.opening import Report
from triboreport.record.types import RecordData, Value
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import cell_name
from triboreport.rulebook.load import build


def embedded_rules(report: Report) -> Rulebook:
    """Return the rulebook of the files in the report. Raises `InputError`."""
    return build(report.rules(shipped=True), report.rules(shipped=False), partial=True)


def recompute(report: Report, book: Rulebook, source: Source | None = None) -> Record:
    """Return the calculation from the embedded workbook or another source. Raises `InputError`."""
    record = report.record
    source = source or report.workbook or _given_values(record) | _catalogue_rows(record, book)
    return run_job(source, book, record["options"])


def has_every_case(record: RecordData) -> bool:
    """Return false for a large batch, of which the record keeps only the worst case."""
    return "batch" not in record or record["batch"]["count"] == len(record["cases"])


def _given_values(record: RecordData) -> dict[str, object]:
    """Return what a program gave to `calculate`."""
    cases = record["cases"]
    series: dict[str, list[Value | None]] = {}
    for case in cases:
        for name in case["values"]:
            series[name] = [each["values"].get(name) for each in cases]
    for name, column in cases[0]["columns"].items():
        series[name] = list(column)
        for row in range(len(column) if _has_argument(column) else 0):
            by_case = [case["columns"][name][row] for case in cases]
            if any(cell["value"] != column[row]["value"] for cell in by_case):
                series[cell_name(name, row)] = list(by_case)
    given: dict[str, object] = {}
    for table, described in record["tables"].items():
        if any(described["rows"]) and not described.get("derived"):
            given[table] = described["rows"]
    for name, values in series.items():
        if _has_argument(values):
            numbers = list(map(_argument, values))
            given[name] = (numbers, next(filter(None, values))["unit"])
    return given


def _catalogue_rows(record: RecordData, book: Rulebook) -> dict[str, list[str]]:
    """Return the rows of catalogues that a program named, by case or in the rows of a table."""
    cases = record["cases"]
    named: dict[str, list[str]] = {}
    for number, case in enumerate(cases):
        for value in case["values"].values():
            if value["origin"] == "catalogue":
                kind = book.catalogues[value["catalogue"]].kind
                named.setdefault(kind, [""] * len(cases))[number] = value["material"]
    for name, column in cases[0]["columns"].items():
        for row, cell in enumerate(column):
            if cell["origin"] == "catalogue":
                key = f"{book.table_of[name]}.{book.catalogues[cell['catalogue']].kind}"
                named.setdefault(key, [""] * len(column))[row] = cell["material"]
    return named


def _argument(value: Value | None) -> float | str | None:
    return value["value"] if value and value["origin"] == "argument" else None


def _has_argument(values: Iterable[Value | None]) -> bool:
    return any(_argument(value) is not None for value in values)
