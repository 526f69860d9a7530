"""The live results of the checks, and the verdict that follows from them."""

from triboreport.formula.numerics import NOISE
from triboreport.record.types import Verdict
from triboreport.report.writers.xlsx.formulas import quoted
from triboreport.report.writers.xlsx.layout import Layout

SHORT_WORDING: dict[str, str] = {
    "invalid": "invalid",
    "fail": "check_fail",
    "stale": "stale",
    "pass": "check_pass",
    "unchecked": "check_unchecked",
}
"""The wording of each finding. A verdict is the first of them that any check has."""
LONG_WORDING: dict[str, str] = {
    "invalid": "verdict_invalid",
    "fail": "verdict_fail",
    "stale": "verdict_stale",
    "pass": "verdict_pass",
    "unchecked": "verdict_unchecked",
}


def of_outcome(holds: bool | None) -> Verdict:
    return "unchecked" if holds is None else "pass" if holds else "fail"


def result(layout: Layout, utilisation: str) -> str:
    holds, fails, above, below = (
        quoted(layout.word(key))
        for key in ("check_pass", "check_fail", "absent_unbounded", "absent_unbounded_below")
    )
    # What is left is a doubt about the utilisation, which is one about the result too.
    otherwise = f"IF({utilisation}={above},{fails},IF({utilisation}={below},{holds},{utilisation}))"
    return f"IF(ISNUMBER({utilisation}),IF({utilisation}<=1+{NOISE:G},{holds},{fails}),{otherwise})"


def verdict(layout: Layout, results: str, wording: dict[str, str]) -> str:
    *found, last = SHORT_WORDING
    formula = quoted(layout.word(wording[last]))
    for state in reversed(found):
        count = f"COUNTIF({results},{quoted(layout.word(SHORT_WORDING[state]))})"
        formula = f"IF({count}>0,{quoted(layout.word(wording[state]))},{formula})"
    return formula
