"""Where each entry stands in the workbook, and the words that stand where no number can."""

import math
import re
from collections import Counter

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from triboreport.common.wording import printable, say, texts_of, translate
from triboreport.record.types import RecordData
from triboreport.report.writers.xlsx.entries import Entry, Names, entries_of, scopes_of
from triboreport.report.writers.xlsx.formulas import FormulaWriter
from triboreport.report.writers.xlsx.operations import GRID_ROWS

TABLE_HEAD_ROWS = 6
EDGES_HEAD_ROWS = 2
_MAX_SHEET_NAME_LENGTH = 31


class Layout:
    def __init__(self, record: RecordData) -> None:
        self.record = record
        self.language = record["presentation"]["language"]
        self.names = Names()
        self.scopes = scopes_of(record, self.names)
        self.scope_of = entries_of(self.scopes)
        self.choices = self._choice_labels()
        self.choice_lists = {
            key: self.names.claim(f"{key}_choices")
            for key, quantity in record["quantities"].items()
            if "choices" in quantity
        }
        self.main_sheet, self.edges_sheet = self.word("calculation"), self.word("edge_cases")
        self.about_sheet = self.word("sources_and_notes")
        self.grid = f"'{self.edges_sheet}'!{xl_range_abs(0, 0, GRID_ROWS - 1, 0)}"
        self.columns: dict[str, list[Entry]] = {}
        """Of each table, from the left."""
        self.edge_row: dict[Entry, int] = {}
        """The first of an entry's rows on the sheet of edge cases. Inputs lead."""
        self.edge_rows = EDGES_HEAD_ROWS
        for entry in sorted(self.scope_of, key=lambda entry: not entry.is_input):
            if entry.table:
                self.columns.setdefault(entry.table, []).append(entry)
            self.edge_row[entry] = self.edge_rows
            self.edge_rows += len(entry.values)
        self.table_sheets = self._sheet_names()

    def word(self, key: str, **parameters: object) -> str:
        """A text of the spreadsheet's own, or else of the report's."""
        area = "spreadsheet" if key in texts_of("spreadsheet") else "report"
        return say(f"{area}.{key}", self.language, **parameters)

    def cell(self, entry: Entry, row: int, seen_from: str = "") -> str:
        """An entry's name, or the address of one row of a column, as a table's sheet sees it."""
        if not entry.table:
            return entry.name
        cell = xl_rowcol_to_cell(TABLE_HEAD_ROWS + row, self.columns[entry.table].index(entry) + 1)
        return cell if seen_from == entry.table else f"'{self.table_sheets[entry.table]}'!{cell}"

    def formula(self, entry: Entry, row: int, seen_from: str = "") -> str:
        """What the entry is in every ordinary case."""
        assert entry.definition
        scope = self.scope_of[entry]
        writer = FormulaWriter(
            scope.entries, lambda read: self.cell(read, row, seen_from), self.choices, self.grid
        )
        return writer.definition(entry.definition, entry.factor)

    def shown(self, entry: Entry, row: int) -> float | str:
        """What the entry's cell reads while no input is changed."""
        value = entry.values[row].item()
        if isinstance(value, str):
            return self.choices[value]
        if not math.isfinite(value):
            endless = "absent_unbounded" if value > 0 else "absent_unbounded_below"
            return self.word("absent_none" if math.isnan(value) else endless)
        return (entry.recorded[row]["value"] if entry.recorded else value) or 0.0

    def _choice_labels(self) -> dict[str, str]:
        """Labels that differ even to Excel, which ignores the case of letters."""
        labels = {
            word: printable(translate(label, self.language)).replace("$", "")[:180]
            for quantity in self.record["quantities"].values()
            for word, label in quantity.get("choices", {}).items()
        }
        uses = Counter(label.lower() for label in labels.values())
        return {
            word: label if uses[label.lower()] == 1 else f"{label} ({word})"
            for word, label in labels.items()
        }

    def _sheet_names(self) -> dict[str, str]:
        taken = {name.lower() for name in (self.main_sheet, self.about_sheet, self.edges_sheet)}
        taken.add("history")  # Excel keeps this name for itself
        names = {}
        for number, table in enumerate(self.columns, 1):
            label = printable(translate(self.record["tables"][table]["label"], self.language))
            name = re.sub(r"[][:*?/\\'\s]+", " ", label).strip()[:_MAX_SHEET_NAME_LENGTH].strip()
            if not name or name.lower() in taken:
                name = f"{number} {name}"[:_MAX_SHEET_NAME_LENGTH]
            taken.add(name.lower())
            names[table] = name
        return names
