"""Says where each cell stands in the workbook, and what it shows."""

import re
from collections import Counter

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from triboreport.common.user_text import isolated
from triboreport.common.wording import printable, say, texts_of, translate
from triboreport.formula import tree
from triboreport.record.types import RecordData
from triboreport.report.writers.xlsx.book import WorkbookCells
from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.cells import BLANK, HUGE, NO_VALUE, Cell, CellValue, NamedCells
from triboreport.report.writers.xlsx.formulas import FormulaWriter, literal, shifted

TABLE_HEAD_ROWS = 6
LOOKUP_HEAD_ROWS = 4
WORKING_HEAD_ROWS, WORKING_VALUE_COLUMN = 2, 2
_GRID_ROWS = 4500  # of a range that serves only to count with
_MAX_SHEET_NAME_LENGTH = 31
_MAX_LABEL_LENGTH = 180
_MAX_FORMULA_LENGTH = 6000  # Excel takes 8192 characters, and the working sheet adds its own
_ABSENT_WORDS: dict[CellValue, str] = {
    NO_VALUE: "absent_none",
    HUGE: "absent_unbounded",
    -HUGE: "absent_unbounded_below",
}


def _column_order(entry: NamedCells) -> tuple[bool, bool, int, str]:
    """Return a sort key: the user's columns in their order, then defaults, then results."""
    typed = [value["cell"] for value in entry.recorded if "cell" in value]
    letters = typed[0].rpartition("!")[2].rstrip("0123456789") if typed else ""
    return not entry.has_inputs, not typed, len(letters), letters


class Layout:
    def __init__(self, record: RecordData) -> None:
        self.record = record
        self.language = record["presentation"]["language"]
        self.in_us_units = record["options"].get("units") == "us"
        self.book = WorkbookCells(record)
        self.store, self.cases = self.book.store, self.book.cases
        self.has_fixed_values = any(cell.kind == "fixed" for cell in self.store.cells)
        self._labels = self._choice_labels()
        self._sheet_names = {"history"}  # Excel keeps this one for itself
        self.main_sheet = self._sheet_name(self.word("calculation"))
        self.notes_sheet = self._sheet_name(self.word("sources_and_notes"))
        self.working_sheet = self._sheet_name(self.word("working"))
        self.lookup_sheet = self._sheet_name(self.word("lookups"))
        self.grid = f"'{self.working_sheet}'!{xl_range_abs(0, 0, _GRID_ROWS - 1, 0)}"
        self.choice_lists = {}
        for key, quantity in record["quantities"].items():
            if quantity.get("choices"):
                self.choice_lists[key] = self.store.defined_name(f"{key}_choices")
        self.places: dict[NamedCells, tuple[str, int, int]] = {}
        """The sheet, first row and column of each entry that is a column."""
        self.columns: dict[str, list[tuple[CaseCells, NamedCells]]] = {}
        """Of each table, with the case or row that each belongs to."""
        self.name_columns: dict[str, dict[int, list[str]]] = {}
        """Of each table: the names of the rows, left of each run of columns that has other rows."""
        self.table_sheets: dict[str, str] = {}
        self.rows: dict[str, list[CaseCells]] = {}
        """Of each table: the rows at which methods run, in all cases."""
        self.row_sheets: dict[str, str] = {}
        self.lookup_rows: dict[str, int] = {}
        """The row of the look-up sheet at which each table starts."""
        self._place_tables()
        self._place_lookups()

    def word(self, key: str, **parameters: object) -> str:
        """Return a text of the spreadsheet's own, or else of the report's."""
        area = "spreadsheet" if key in texts_of("spreadsheet") else "report"
        return say(f"{area}.{key}", self.language, **parameters)

    def label(self, word: str) -> str:
        """Return the text that stands in cells for a choice, a check's result or a row's name."""
        if word.startswith(" "):
            return self.word(word.strip())
        return self._labels.get(word) or isolated(printable(word)[:_MAX_LABEL_LENGTH])

    def address(self, cell: Cell, seen_from: str = "") -> str:
        """Return a cell's defined name or its address, as a formula on that sheet writes it."""
        if cell.entry is None:
            return self._on_working_sheet([cell])
        if cell.entry not in self.places:
            return cell.entry.name
        sheet, row, column = self.places[cell.entry]
        address = str(xl_rowcol_to_cell(row + cell.row, column))
        return address if sheet == seen_from else f"'{sheet}'!{address}"

    def formula(self, cell: Cell, on_own_sheet: bool = False) -> str:
        """Return the formula that gives a visible cell in every ordinary case."""
        assert cell.entry
        if cell.kind == "fixed":
            return literal(self.shown(cell))
        sheet = self.places[cell.entry][0] if on_own_sheet and cell.entry in self.places else ""
        writer = FormulaWriter(
            lambda name: self._reference(name, sheet), self._factor, self.label, self.grid
        )
        node = cell.shown_formula or cell.formula
        assert isinstance(node, tree.Node)
        text = shifted(
            writer.result(node, cell.entry.factor), -cell.entry.offset / cell.entry.factor
        )
        # An error makes the working sheet supply the value.
        return text if len(text) < _MAX_FORMULA_LENGTH else "NA()"

    def shown(self, cell: Cell) -> float | str:
        """Return what a visible cell reads while no input is changed."""
        assert cell.entry
        if cell.value in _ABSENT_WORDS:
            return self.word(_ABSENT_WORDS[cell.value])
        if cell.value == BLANK:
            return "" if cell.kind == "typed" else BLANK
        if isinstance(cell.value, str):
            return self.label(cell.value)
        recorded = cell.entry.recorded
        if recorded and not self.in_us_units:
            return recorded[cell.row]["value"] or 0.0
        return float(f"{(cell.value - cell.entry.offset) / cell.entry.factor:.15g}")

    def bounds(self, cell: Cell) -> dict[str, float]:
        """Return the bounds of an input, in the unit of its cell."""
        if not (cell.entry and cell.entry.key and cell.is_input):
            return {}
        quantity = self.record["quantities"][cell.entry.key]
        ratio = quantity["factor"] / cell.entry.factor
        shift = (quantity.get("offset", 0) - cell.entry.offset) / cell.entry.factor
        return {kind: bound * ratio + shift for kind, bound in quantity.get("bounds", {}).items()}

    def _reference(self, name: str, seen_from: str) -> str:
        cells = self.store.named(name)
        if ":" not in name:
            entry, address = cells[0].entry, self.address(cells[0], seen_from)
            return shifted(address, entry.offset / entry.factor) if entry else address
        return cells[0].entry.name if cells[0].entry else self._on_working_sheet(cells)

    def _factor(self, name: str) -> float:
        entry = self.store.named(name)[0].entry
        return entry.factor if entry else 1

    def _on_working_sheet(self, cells: list[Cell]) -> str:
        first, last = WORKING_HEAD_ROWS + cells[0].index, WORKING_HEAD_ROWS + cells[-1].index
        column = WORKING_VALUE_COLUMN
        return f"'{self.working_sheet}'!{xl_range_abs(first, column, last, column)}"

    def _place_tables(self) -> None:
        for case in self.cases:
            for each in case.with_rows():
                for entry in each.own_entries:
                    if entry.table:
                        self.columns.setdefault(entry.table, []).append((each, entry))
                if each.data.get("methods"):
                    self.rows.setdefault(each.place.table, []).append(each)
        for table, columns in self.columns.items():
            label = translate(self.record["tables"][table]["label"], self.language)
            self.table_sheets[table] = self._sheet_name(label)
            runs: dict[tuple[str, ...], list[NamedCells]] = {}
            for case, entry in columns:
                runs.setdefault(tuple(case.row_names(table)), []).append(entry)
            if self.cases[0].is_derived(table):  # whose rows have only numbers
                runs = {max(runs, key=len): [entry for _, entry in columns]}
            self.name_columns[table], number = {}, 0
            for names, entries in runs.items():
                self.name_columns[table][number] = list(names)
                for column, entry in enumerate(sorted(entries, key=_column_order), number + 1):
                    self.places[entry] = self.table_sheets[table], TABLE_HEAD_ROWS, column
                number += len(entries) + 1
        for table in self.rows:
            label = translate(self.record["tables"][table]["label"], self.language)
            self.row_sheets[table] = self._sheet_name(self.word("at_rows_sheet", table=label))

    def _place_lookups(self) -> None:
        """Place each table: the first argument's keys run down, and the second's across."""
        row = 0
        for name, lookup in self.book.lookups.items():
            self.lookup_rows[name] = row
            row += LOOKUP_HEAD_ROWS
            if lookup.row_keys:
                self.places[lookup.row_keys] = self.lookup_sheet, row, 0
            for column, entry in enumerate(lookup.column_keys, 1):
                self.places[entry] = self.lookup_sheet, row - 1, column
            # The value of a band stands beside or below its upper edge.
            down, across = lookup.band_offsets
            for column, entry in enumerate(lookup.columns, 1):
                self.places[entry] = self.lookup_sheet, row + down, column + across
            row += len(lookup.table["by"][0]["keys"]) + 1

    def _choice_labels(self) -> dict[str, str]:
        """Return labels that differ even to Excel, which ignores the case of letters."""
        labels = {}
        for quantity in self.record["quantities"].values():
            if "row_of" in quantity:
                continue
            for word, label in quantity.get("choices", {}).items():
                text = printable(translate(label, self.language))
                labels[word] = text.replace("$", "")[:_MAX_LABEL_LENGTH]
        uses = Counter(label.lower() for label in labels.values())
        uses.update([self.word("absent_none").lower(), NO_VALUE, BLANK])
        for word, text in labels.items():
            if uses[text.lower()] > 1:
                labels[word] = f"{text} ({word})"
        for quantity in self.record["quantities"].values():  # rows, by their names as printed
            for word, label in quantity.get("choices", {}).items():
                labels.setdefault(word, printable(translate(label, self.language)))
        return labels

    def _sheet_name(self, label: str) -> str:
        """Return a name that Excel accepts and that is not yet taken."""
        wanted = re.sub(r"[][:*?/\\'\s]+", " ", printable(label)).strip()
        name, number = wanted[:_MAX_SHEET_NAME_LENGTH].strip(), 1
        while not name or name.lower() in self._sheet_names:
            number += 1
            name = f"{number} {wanted}"[:_MAX_SHEET_NAME_LENGTH].strip()
        self._sheet_names.add(name.lower())
        return name
