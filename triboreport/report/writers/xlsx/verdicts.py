"""The formula of a verdict, from the words in the cells of the results."""

from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.formulas import quoted
from triboreport.report.writers.xlsx.layout import Layout

SHORT_WORDING = {
    "refused": "refused",
    "invalid": "invalid",
    "fail": "check_fail",
    "stale": "stale",
    "pass": "check_pass",
    "unchecked": "check_unchecked",
}
"""The wording of each result. A verdict is the first of them that any check or refusal has."""
LONG_WORDING = {result: f"verdict_{result}" for result in SHORT_WORDING}


def verdict(layout: Layout, results: str, cases: list[CaseCells], wording: dict[str, str]) -> str:
    """Return the formula for the verdict of these cases, whose checks are the range `results`."""
    refused, *found, last = SHORT_WORDING
    formula = quoted(layout.word(wording[last]))
    for result in reversed(found):
        count = f"COUNTIF({results},{quoted(layout.word(SHORT_WORDING[result]))})"
        formula = f"IF({count}>0,{quoted(layout.word(wording[result]))},{formula})"
    flags = ",".join(layout.address(case.guard) for case in cases)
    return f"IF(MAX({flags})>0,{quoted(layout.word(wording[refused]))},{formula})"


def saved(layout: Layout, cases: list[CaseCells]) -> str:
    """Return the report's verdict of one case, or of all."""
    return cases[0].data["verdict"] if len(cases) == 1 else layout.record["verdict"]
