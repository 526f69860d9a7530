"""Writes the sheets that list a calculation downwards, with a column for each case or row."""

from xlsxwriter.utility import xl_range

from triboreport.formula.parse import parse_condition
from triboreport.report.document import Inlines
from triboreport.report.sections import reservations
from triboreport.report.writers.xlsx import value_cells, verdicts, working_sheet
from triboreport.report.writers.xlsx.captions import Captions
from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.cells import NamedCells
from triboreport.report.writers.xlsx.formulas import quoted
from triboreport.report.writers.xlsx.sheet import Sheet

_LABEL, _SYMBOL, _UNIT, _FIRST_CASE = range(4)
_TITLE, _VERDICT, _STATE, _HEAD = range(4)
_ByColumn = dict[int, NamedCells]


class _CalculationSheet:
    def __init__(self, sheet: Sheet, captions: Captions, cases: list[CaseCells]) -> None:
        self.sheet, self.captions, self.layout = sheet, captions, sheet.layout
        self.record, self.word, self.context = (
            self.layout.record,
            self.layout.word,
            captions.context,
        )
        self.cases = dict(enumerate(cases, _FIRST_CASE))
        self.formula_column = _FIRST_CASE + len(cases)
        self.kinds = ["label", "symbol", "unit", *["value"] * len(cases), "formula", "source"]
        """Of the columns, by which each has its width and style."""
        self.row = _HEAD
        sheet.set_columns(self.kinds, _FIRST_CASE)
        sheet.freeze_head(_HEAD, _HEAD, _FIRST_CASE if len(cases) > 2 else 0)

    def line(
        self, label: Inlines, formula: Inlines = "", source: Inlines = "", style: str = ""
    ) -> None:
        """Start the next row. Its cells that get no text are ruled like the others."""
        self.row += 1
        texts = {_LABEL: label, self.formula_column: formula, self.formula_column + 1: source}
        for column, kind in enumerate(self.kinds):
            if style == "heading" or (style and column == _LABEL):
                kind = style
            self.sheet.text(self.row, column, texts.get(column, ""), kind)

    def values(self, entries: _ByColumn, style: str = "") -> None:
        for column, entry in entries.items():
            value_cells.write(self.sheet, entry, self.row, column, style)

    def format_results_from(self, row: int) -> None:
        if row <= self.row:
            area = (row, _FIRST_CASE, self.row, self.formula_column - 1)
            value_cells.format_results(self.sheet, area)

    def head(self, title: str, case_names: list[str]) -> None:
        self.sheet.across(_TITLE, title, "title")
        same = self.word("partly_fixed" if self.layout.has_fixed_values else "as_reported")
        changed = self.word("changed")
        self.sheet.across(_STATE, max(same, changed, key=len), "remark")
        state = (
            f"IF({working_sheet.changed_inputs(self.layout)}=0,{quoted(same)},{quoted(changed)})"
        )
        self.sheet.formula(_STATE, 0, state, same, "remark")
        self.sheet.mark((_STATE, 0, _STATE, 0), "!=", quoted(same), "changed")
        self.sheet.across(_VERDICT, self.word("verdict_refused"), "verdict")  # the longest
        value_cells.format_results(self.sheet, (_VERDICT, 0, _VERDICT, 0))
        left = map(self.word, ("quantity", "symbol", "unit"))
        for column, text in enumerate(
            [*left, *case_names, self.word("formula"), self.word("source")]
        ):
            self.sheet.text(_HEAD, column, text, f"{self.kinds[column]}_head")

    def checks(self) -> None:
        names = [name for name in self.record["checks"] if self.has_check(name)]
        if names:
            self.line(self.word("checks"), style="heading")
        for name in names:
            self.check(name)

    def has_check(self, name: str) -> bool:
        return any(name in case.checks for case in self.cases.values())

    def check(self, name: str) -> None:
        results: _ByColumn = {}
        utilisations: _ByColumn = {}
        worst_rows: _ByColumn = {}
        for column, case in self.cases.items():
            entries = case.checks.get(name)
            if entries:
                results[column] = entries.result
            if entries and entries.utilisation:
                utilisations[column] = entries.utilisation
            if entries and entries.worst_row:
                worst_rows[column] = entries.worst_row
        check = self.record["checks"][name]
        require = self.captions.typeset(parse_condition(check["require"]))
        self.line(
            self.context.text(check["label"]), [require], self.context.sources.cite(check["source"])
        )
        self.values(results, "result")
        if utilisations:
            own = [self.cases[column] for column in utilisations if column not in worst_rows]
            formula = self.captions.utilisations(name, own) or self.word("largest_of_rows")
            self.line(self.word("utilisation"), formula, style="sublabel")
            self.values(utilisations)
        if worst_rows:
            self.line(self.word("worst_row"), style="sublabel")
            self.values(worst_rows, "row_name")

    def refusals(self) -> None:
        by_index: dict[int, _ByColumn] = {}
        for column, case in self.cases.items():
            for index, entry in case.refusals.items():
                by_index.setdefault(index, {})[column] = entry
        if by_index:
            self.line(self.word("refusals"), style="heading")
        for index, entries in by_index.items():
            refusal = self.record["refusals"][index]
            when = self.captions.typeset(parse_condition(refusal["when"]))
            self.line(
                self.captions.with_symbols(refusal["text"]), [self.word("refused_if"), " ", when]
            )
            self.values(entries)

    def quantities(self, methods: list[str]) -> None:
        waiting: dict[str, _ByColumn] = {name: {} for name in self.record["quantities"]}
        for column, case in self.cases.items():
            for entry in case.own_entries:
                if entry.key and not entry.table:
                    waiting[entry.key][column] = entry
        waiting = {name: entries for name, entries in waiting.items() if entries}
        inputs = []
        for name, entries in waiting.items():
            if all(entry.is_input or entry.is_supplied for entry in entries.values()):
                inputs.append(name)
        self.section(self.word("input_data"), inputs, waiting)
        first_result = self.row + 1 if self.cases[_FIRST_CASE].parent is None else _HEAD + 1
        for method in methods:
            names = self.record["methods"][method]["quantities"]
            self.section(self.context.method_title(method), names, waiting)
        self.section(self.word("other_quantities"), list(waiting), waiting)
        self.refusals()
        self.format_results_from(first_result)

    def section(self, title: str, names: list[str], waiting: dict[str, _ByColumn]) -> None:
        """Write those of the quantities that are still waiting."""
        names = [name for name in names if name in waiting]
        if names:
            self.line(title, style="heading")
        for name in names:
            entries = waiting.pop(name)
            listed = list(entries.values())
            self.quantity_line(name, self.captions.derivation(listed), self.captions.source(listed))
            self.values(entries)

    def quantity_line(self, name: str, formula: Inlines = "", source: Inlines = "") -> None:
        self.line(self.context.quantities.label(name), formula, source)
        self.sheet.text(self.row, _SYMBOL, [self.context.quantities.symbol(name)], "symbol")
        self.sheet.text(self.row, _UNIT, self.captions.unit(name), "unit")


class MainSheet(_CalculationSheet):
    def write(self, logo: bytes | None) -> None:
        """Write the verdict, the headline results, the checks, the inputs and every step."""
        title = self.captions.title or self.word("calculation")
        names = [case.data["name"] for case in self.cases.values()]
        if "batch" in self.record:
            title += "\n" + self.word("worst_of", count=self.record["batch"]["count"])
        elif len(names) == 1:
            names = [self.word("value")]
        if self.layout.book.shortened:
            title += "\n" + self.word("shortened", count=len(self.layout.book.shortened))
        if logo:
            self.sheet.logo(logo, _TITLE)
        self.head(title, names)
        has_cases = len(self.cases) > 1
        if has_cases:
            self.line(self.word("verdict"))
        if unassessed := reservations.failure_modes(self.context):
            self.row += 1
            self.sheet.across(self.row, unassessed, "remark")
        self.headline()
        first = self.row + 1
        self.checks()
        last = max(first, self.row)
        self.format_results_from(_HEAD + 1)
        if has_cases:
            for column, case in self.cases.items():
                results = xl_range(first, column, last, column)
                self.verdict(_HEAD + 1, column, results, [case], case.suffix)
        results = xl_range(first, _FIRST_CASE, last, self.formula_column - 1)
        self.verdict(_VERDICT, 0, results, self.layout.cases, "")
        methods = self.record["methods"]
        self.quantities([name for name, method in methods.items() if not method.get("at")])

    def verdict(
        self, row: int, column: int, results: str, cases: list[CaseCells], suffix: str
    ) -> None:
        wording = verdicts.SHORT_WORDING if suffix else verdicts.LONG_WORDING
        formula = verdicts.verdict(self.layout, results, cases, wording)
        saved = verdicts.saved(self.layout, cases)
        style = "result" if suffix else "verdict"
        self.sheet.formula(row, column, formula, self.word(wording[saved]), style)
        self.sheet.name(self.layout.store.defined_name(f"verdict{suffix}"), row, column)

    def headline(self) -> None:
        """Repeat the results that answer the user's question."""
        by_name: dict[str, _ByColumn] = {}
        for method in self.record["methods"].values():
            for name in method.get("headline", []):
                for column, case in self.cases.items():
                    if name in case.data["values"]:
                        by_name.setdefault(name, {})[column] = case.entries[name]
        if by_name:
            self.line(self.word("headline"), style="heading")
        for name, entries in by_name.items():
            self.quantity_line(name)
            for column, entry in entries.items():
                shown = self.layout.shown(entry.cells[0])
                self.sheet.formula(self.row, column, entry.name, shown, "headline")


class RowsSheet(_CalculationSheet):
    def write(self) -> None:
        """Write the checks and steps of the methods that run at the rows of one table."""
        rows = list(self.cases.values())
        label = self.context.translate(self.record["tables"][rows[0].place.table]["label"])
        self.head(self.word("at_rows", table=label), [row.title for row in rows])
        saved = self.word(verdicts.LONG_WORDING[verdicts.saved(self.layout, self.layout.cases)])
        self.sheet.formula(_VERDICT, 0, "verdict", saved, "verdict")
        self.checks()
        self.quantities(list(self.record["methods"]))
