"""The former names, until all callers use `context.checks`, `reservations` and `verdict`."""

from triboreport.report.context import ReportContext
from triboreport.report.document import Inline
from triboreport.report.entries import PrintedCase
from triboreport.report.sections.reservations import not_assessed, warnings
from triboreport.report.sections.verdict import sentences as verdict

__all__ = ["check_unit", "not_assessed", "sides", "verdict", "warnings"]


def check_unit(context: ReportContext, check: str) -> str:
    return context.checks.unit(check)


def sides(context: ReportContext, case: PrintedCase, check: str) -> list[list[Inline]]:
    return context.checks.sides(case, check)
