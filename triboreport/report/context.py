"""`ReportContext`: the record and the helpers that print its parts. Every section is given one."""

from typing import Any

from triboreport.record.types import RecordData
from triboreport.report import maths
from triboreport.report.cases import PrintedCases
from triboreport.report.checks import CheckTexts
from triboreport.report.citations import Citations
from triboreport.report.document import Column
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import DASH as DASH
from triboreport.report.inlines import joined as joined
from triboreport.report.inlines import with_prefix, with_unit
from triboreport.report.numbering import Numbering
from triboreport.report.quantities import QuantityTexts
from triboreport.report.translator import Translator


class ReportContext(Translator):
    def __init__(self, record: RecordData, only_case: int | None = None) -> None:
        """With `only_case`, an index in the record's cases, that case is printed alone."""
        super().__init__(record["presentation"]["language"])
        self.record = record
        self.is_summary = record["presentation"]["length"] == "summary"
        self.is_compact = record["presentation"]["length"] == "compact"
        self.title = _title_fields(record["title"], self.language)
        self.units = record["options"].get("units", "si")
        self.methods = sorted(
            record["methods"], key=lambda name: bool(record["methods"][name].get("at"))
        )
        """Those that run at rows come after the methods that supply the rows."""
        self.cases = PrintedCases(record, self, only_case)
        self.quantities = QuantityTexts(record, self, self._linked_quantities())
        self.checks = CheckTexts(record, self, self.quantities)
        self.sources = Citations(record, self, with_links=not self.is_summary)
        self.numbering = Numbering(self)
        self.typesetter = maths.Typesetter(
            self.language, self.quantities.symbol_box, self.quantities.choice
        )

    def link(self, anchor: str) -> str:
        """Returns the anchor, or nothing in a summary, which lacks the places to lead to."""
        return "" if self.is_summary else anchor

    def method_title(self, method: str) -> str:
        """Returns what a method is called."""
        return self.translate(self.record["methods"][method]["title"])

    def places_of(self, method: str) -> list[PrintedCase]:
        """Returns the cases that a method ran in; or its rows, from the worst to the best."""
        if not self.record["methods"][method].get("at"):
            return list(self.cases)
        checks = self.checks.of_method(method)
        rows = [row for row in self.cases.rows() if method in row.data.get("methods", [])]
        return sorted(rows, key=lambda row: row.severity(row.worst_check(checks)), reverse=True)

    def column(self, key: str, share: float, numeric: bool = False) -> Column:
        """Returns a table's column, headed by the text of this key."""
        return Column([self.say(key)], "right" if numeric else "left", share)

    def _linked_quantities(self) -> set[str]:
        names: set[str] = set()
        if not self.is_summary:
            for case in self.cases.with_rows():
                names.update(case.data["values"], case.data["columns"])
        return names

    def __getattr__(self, name: str) -> Any:
        """The former names, until all callers use the parts."""
        if name in ("with_unit", "for_cases"):
            return with_unit if name == "with_unit" else with_prefix
        if name not in _MOVED:
            raise AttributeError(name)
        found: Any = self
        for part in _MOVED[name].split("."):
            found = getattr(found, part)
        return found


def _title_fields(fields: dict[str, str], language: str) -> dict[str, str]:
    """Each field in the report's language where the workbook has it, as in `title.ru`."""
    chosen = {}
    for key, text in fields.items():
        name, _, suffix = key.partition(".")
        if suffix == language or (not suffix and name not in chosen):
            chosen[name] = text
    for key, text in fields.items():
        chosen.setdefault(key.partition(".")[0], text)
    return chosen


_MOVED = {
    "pick": "translate",
    "label": "quantities.label",
    "label_within": "quantities.label_in_sentence",
    "symbol_box": "quantities.symbol_box",
    "symbol": "quantities.symbol",
    "choice": "quantities.choice",
    "unit": "quantities.unit",
    "titled": "quantities.symbol_and_unit",
    "figure": "quantities.number",
    "amount": "quantities.amount",
    "reason": "quantities.absence_reason",
    "check_label": "checks.label",
    "outcome": "checks.outcome",
    "verdict": "checks.verdict",
    "utilisation": "checks.utilisation",
    "worst": "cases.worst",
    "numbers_cases": "cases.are_numbered",
    "alike": "cases.grouped",
    "case_names": "cases.names",
    "case_tag": "cases.tag",
    "case_title": "cases.title",
    "case_heading": "cases.heading",
    "cite": "sources.cite",
    "reference": "sources.reference",
    "heading": "numbering.heading",
    "headings": "numbering.headings",
    "table": "numbering.table",
    "picture": "numbering.picture",
}
