"""`ReportContext`: the record and the helpers that print its parts."""

from triboreport.record.drawings import Figure
from triboreport.record.types import RecordData
from triboreport.report import maths
from triboreport.report.cases import PrintedCases
from triboreport.report.checks import CheckTexts
from triboreport.report.citations import Citations
from triboreport.report.document import Column
from triboreport.report.entries import PrintedCase
from triboreport.report.numbering import Numbering
from triboreport.report.printing import Printing
from triboreport.report.quantities import QuantityTexts
from triboreport.report.translator import Translator
from triboreport.report.user_texts import with_printable_texts


class ReportContext(Translator):
    def __init__(
        self, record: RecordData, only_case: int | None = None, unfolds: bool = False
    ) -> None:
        # With `only_case`, an index in the record's cases, that case is printed alone.
        super().__init__(record["presentation"]["language"])
        record = with_printable_texts(record)
        self.title = _title_fields(record)
        self.record: RecordData = {**record, "title": self.title}
        """With the user's own texts as they are printed."""
        self.is_summary = record["presentation"]["length"] == "summary"
        self.is_compact = record["presentation"]["length"] == "compact"
        self.unfolds = unfolds
        """Whether the annex and the other rows unfold in place, as they do on a screen."""
        self.printing = Printing(record)
        self.units = "us" if record["options"].get("units") == "us" else "si"
        self.methods = sorted(
            record["methods"], key=lambda name: bool(record["methods"][name].get("at"))
        )
        """Those that run at rows come after the methods that supply the rows."""
        self.cases = PrintedCases(record, self, only_case)
        self.linked = self._linked_quantities()
        """The quantities whose symbols lead to the place that gives their value."""
        self.quantities = QuantityTexts(record, self, self.linked)
        self.checks = CheckTexts(record, self, self.quantities)
        self.sources = Citations(record, self, with_links=not self.is_summary)
        self.numbering = Numbering(self, self.is_compact)
        self._places: dict[str, list[PrintedCase]] = {}
        self.typesetter = maths.Typesetter(
            self.language,
            self.quantities.symbol_box,
            self.quantities.choice,
            self._lookup_symbol,
            shallow=self.is_compact,
        )

    def link(self, anchor: str) -> str:
        """Return the anchor, or nothing in a summary, which lacks the places to lead to."""
        return "" if self.is_summary else anchor

    def method_title(self, method: str) -> str:
        """Return what a method is called."""
        return self.translate(self.record["methods"][method]["title"])

    def ran_at(self, method: str, place: PrintedCase) -> bool:
        """Return whether a method ran in this case, or at this row."""
        if place.parent:
            return method in place.data.get("methods", [])
        return not self.record["methods"][method].get("at")

    def places_of(self, method: str) -> list[PrintedCase]:
        """Return the cases that a method ran in; or its rows, from the worst to the best."""
        if method not in self._places:
            checks = self.checks.of_method(method)
            places = [place for place in self.cases.with_rows() if self.ran_at(method, place)]
            if places and places[0].parent:
                places.sort(key=lambda row: row.severity(row.worst_check(checks)), reverse=True)
            self._places[method] = places
        return self._places[method]

    @property
    def main_methods(self) -> list[str]:
        """Return the methods that ran, without those that only serve another."""
        described = self.record["methods"]
        return [
            m for m in self.methods if self.places_of(m) and not described[m].get("is_auxiliary")
        ]

    def figures_of(self, method: str) -> list[tuple[str, Figure]]:
        """Return a method's figures, each with its name in the rule file."""
        figures = self.record["figures"].values()
        return [(each.get("name", ""), each) for each in figures if each["method"] == method]

    def column(self, key: str, share: float, numeric: bool = False) -> Column:
        """Return a table's column, headed by the text of this key."""
        return Column([self.say(key)], "right" if numeric else "left", share)

    def _lookup_symbol(self, table: str) -> maths.Box:
        return maths.symbol(self.record["lookups"][table]["symbol"])

    def _linked_quantities(self) -> set[str]:
        # A quantity that is 0 or blank everywhere may have no such place.
        names: set[str] = set()
        for case in [] if self.is_summary else self.cases.with_rows():
            columns = case.data["columns"] | {n: [v] for n, v in case.data["values"].items()}
            for name in columns.keys() - names:
                if any(
                    value["origin"] != "blank" and value["value"] != 0 for value in columns[name]
                ):
                    names.add(name)
        return names - self.printing.hidden_names


def _title_fields(record: RecordData) -> dict[str, str]:
    """Return the title block's fields. In a Russian report `title.ru` wins over `title`."""
    fields, language = record["title"], record["presentation"]["language"]
    chosen = {}
    for key, text in fields.items():
        name = key.partition(".")[0]
        chosen[name] = fields.get(f"{name}.{language}") or fields.get(name, text)
    return chosen
