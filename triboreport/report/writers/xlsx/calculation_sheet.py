"""The first sheet: the verdict, the checks, the inputs and every step, a column for each case."""

from xlsxwriter.utility import xl_range

from triboreport.formula.parse import parse_condition
from triboreport.report.document import Inlines
from triboreport.report.writers.xlsx import value_cells, verdicts, working_sheet
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.entries import Entry
from triboreport.report.writers.xlsx.formulas import quoted
from triboreport.report.writers.xlsx.sheet import Sheet

_LABEL, _SYMBOL, _UNIT, _FIRST_CASE = range(4)
_TITLE, _VERDICT, _STATE, _HEAD = range(4)


class CalculationSheet:
    def __init__(self, sheet: Sheet, captions: Captions) -> None:
        self.sheet, self.captions, self.layout = sheet, captions, sheet.layout
        self.record, self.scopes, self.word = (
            sheet.layout.record,
            sheet.layout.scopes,
            sheet.layout.word,
        )
        self.formula_column = _FIRST_CASE + len(self.scopes)
        cases = ["value"] * len(self.scopes)
        self.kinds = ["label", "symbol", "unit", *cases, "formula", "source"]
        """Of the columns, by which each has its width and look."""
        self.row = _HEAD

    def write(self) -> None:
        self.sheet.set_columns(self.kinds, _FIRST_CASE)
        self.head()
        self.checks()
        self.quantities()
        self.sheet.freeze_head(_HEAD, _HEAD, _FIRST_CASE if len(self.scopes) > 2 else 0)

    def line(self, texts: dict[int, Inlines], style: str = "") -> None:
        """The next row; those of its cells that get no text are ruled like the others."""
        self.row += 1
        for column, kind in enumerate(self.kinds):
            self.sheet.text(self.row, column, texts.get(column, ""), style or kind)

    def format_results_from(self, row: int) -> None:
        if row <= self.row:
            value_cells.format_results(
                self.sheet, (row, _FIRST_CASE, self.row, self.formula_column - 1)
            )

    def heading(self, text: Inlines) -> None:
        self.line({_LABEL: text}, "heading")

    def head(self) -> None:
        title = self.record["title"].get("title") or self.word("calculation")
        if batch := self.record.get("batch"):
            title += "\n" + self.word("worst_of", count=batch["count"])
        self.sheet.across(_TITLE, title, "title")
        self.sheet.across(_VERDICT, self.word("verdict_invalid"), "verdict")  # the longest
        value_cells.format_results(self.sheet, (_VERDICT, 0, _VERDICT, 0))
        same, changed = self.word("as_reported"), self.word("changed")
        self.sheet.across(_STATE, max(same, changed, key=len), "remark")
        state = (
            f"IF({working_sheet.changed_inputs(self.layout)}=0,{quoted(same)},{quoted(changed)})"
        )
        self.sheet.formula(_STATE, 0, state, same, "remark")
        self.sheet.mark((_STATE, 0, _STATE, 0), "!=", quoted(same), "changed")
        cases = [scope.case["name"] for scope in self.scopes]
        if len(cases) == 1 and "batch" not in self.record:
            cases = [self.word("value")]
        left = map(self.word, ("quantity", "symbol", "unit"))
        for column, text in enumerate([*left, *cases, self.word("formula"), self.word("source")]):
            self.sheet.text(_HEAD, column, text, f"{self.kinds[column]}_head")

    def checks(self) -> None:
        if has_cases := len(self.scopes) > 1:
            self.line({_LABEL: self.word("verdict")})
        if self.record["checks"]:
            self.heading(self.word("checks"))
        first = self.row + 1
        for name in self.record["checks"]:
            self.check(name)
        last = max(first, self.row)
        self.format_results_from(_HEAD + 1)
        for column, scope in enumerate(self.scopes if has_cases else (), _FIRST_CASE):
            results = xl_range(first, column, last, column)
            self.verdict(_HEAD + 1, column, results, scope.case["verdict"], scope.suffix)
        results = xl_range(first, _FIRST_CASE, last, self.formula_column - 1)
        verdict = self.record["verdict"] if has_cases else self.scopes[0].case["verdict"]
        self.verdict(_VERDICT, 0, results, verdict, "")

    def verdict(self, row: int, column: int, results: str, saved: str, suffix: str) -> None:
        wording = verdicts.SHORT_WORDING if suffix else verdicts.LONG_WORDING
        formula = verdicts.verdict(self.layout, results, wording)
        style = "result" if suffix else "verdict"
        self.sheet.formula(row, column, formula, self.word(wording[saved]), style)
        self.sheet.name(self.layout.names.claim(f"verdict{suffix}"), row, column)

    def check(self, name: str) -> None:
        check, captions = self.record["checks"][name], self.captions
        self.line(
            {
                _LABEL: captions.context.text(check["label"]),
                self.formula_column: [captions.typeset(parse_condition(check["require"]))],
                self.formula_column + 1: captions.context.sources.cite(check["source"]),
            }
        )
        row = self.row
        if judged := [scope.judging(name) for scope in self.scopes if name in scope.utilisations]:
            self.line({self.formula_column: captions.utilisation(judged)})
            self.sheet.text(self.row, _LABEL, self.word("utilisation"), "sublabel")
        for column, scope in enumerate(self.scopes, _FIRST_CASE):
            state = verdicts.of_outcome(scope.case["checks"][name]["holds"])
            saved = self.word(verdicts.SHORT_WORDING[state])
            self.sheet.name(self.layout.names.claim(f"{name}_result{scope.suffix}"), row, column)
            if entry := scope.utilisations.get(name):
                self.sheet.formula(
                    row, column, verdicts.result(self.layout, entry.name), saved, "result"
                )
                value_cells.write(self.sheet, entry, self.row, column)
            else:
                self.sheet.text(row, column, saved, "value")

    def quantities(self) -> None:
        left = {
            name: entries for name in self.record["quantities"] if (entries := self.entries(name))
        }
        inputs = [name for name, e in left.items() if all(x.is_input for x in e.values())]
        sections = [(self.word("input_data"), inputs)]
        for method in self.record["methods"].values():
            sections.append(
                (self.captions.context.translate(method["title"]), method["quantities"])
            )
        first_result = self.row + 1
        for title, names in [*sections, (self.word("other_quantities"), list(left))]:
            if names := [name for name in names if name in left]:
                self.heading(title)
            for name in names:
                self.quantity(name, left.pop(name))
            if inputs and names == inputs:
                first_result = self.row + 1
        self.format_results_from(first_result)

    def entries(self, name: str) -> dict[int, Entry]:
        """A quantity's single values, by column."""
        scopes = enumerate(self.scopes, _FIRST_CASE)
        return {at: scope.entries[name] for at, scope in scopes if name in scope.case["values"]}

    def quantity(self, name: str, entries: dict[int, Entry]) -> None:
        captions, listed = self.captions, list(entries.values())
        self.line(
            {
                _LABEL: captions.context.quantities.label(name),
                _SYMBOL: [captions.context.quantities.symbol(name)],
                _UNIT: captions.unit(name),
                self.formula_column: captions.derivation(listed),
                self.formula_column + 1: captions.source(listed),
            }
        )
        for column, entry in entries.items():
            value_cells.write(self.sheet, entry, self.row, column)
