"""Works out the lines with numbers that a large record left out, from its rules and inputs."""

import math
from collections.abc import Iterable

from triboreport.api.calculate import calculation_of
from triboreport.audit.opening import Report
from triboreport.audit.recompute import embedded_rules, recompute
from triboreport.audit.record_comparison import TOLERANCE
from triboreport.engine.cases import CaseRecorder
from triboreport.engine.recording import recorded_cases
from triboreport.engine.views import CaseView
from triboreport.record.reading import entries
from triboreport.record.rows import walk
from triboreport.record.types import Case, Value


def add_left_out_lines(report: Report, case_indexes: Iterable[int]) -> None:
    """Fill these cases of the report's record with their lines. Raises `InputError`."""
    calculation = calculation_of(recompute(report, embedded_rules(report)))
    recorder = CaseRecorder(number_of=lambda _: 0, is_large=False)
    recorded = recorded_cases(calculation)
    for index in case_indexes:
        view = CaseView(calculation.inputs, recorded[index], calculation.case(recorded[index]))
        worked = dict(walk(recorder.record(view, with_lines=True)))
        for path, place in walk(report.record["cases"][index]):
            if path in worked:
                _add_lines(place, worked[path])


def _add_lines(place: Case, worked: Case) -> None:
    # A line is added only to the value that it gives.
    for name in (*place["values"], *place["columns"]):
        for value, again in zip(entries(place, name), entries(worked, name), strict=False):
            if _is_same(value, again):
                value.update(again | value)


def _is_same(one: Value, other: Value) -> bool:
    first, second = one["value"], other["value"]
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=TOLERANCE)
    return first == second
