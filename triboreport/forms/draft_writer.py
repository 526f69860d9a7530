"""Writes a draft as a workbook, in the looks of a form.

The title block and the inputs have the first sheet, and each table has a sheet of its own.
"""

import io
import re
from typing import Any

from triboreport.common.errors import InputError, Problem
from triboreport.common.files import UNDATED
from triboreport.common.wording import LANGUAGES, Message, say, translate
from triboreport.forms.captions import unit_labels
from triboreport.forms.contents import Typed
from triboreport.forms.sheet_writer import DEFAULT_FONT, SheetWriter
from triboreport.inputs.model import TITLE_FIELDS
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import cell_name, declared_name, split_cell_name
from triboreport.workbook.editing import catalogue_names
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.cells import typed_over
from triboreport.workbook.editing.draft import Draft, InputRow, Table
from triboreport.workbook.sheet import column_letters, text_of, visible
from triboreport.workbook.words import WORDS

_WIDTHS = {"label": 42, "name": 28, "value": 15, "unit": 11, "source": 30, "note": 30, "column": 21}
_NUMERIC_REMARKS = ("variation", "from", "to", "points")
_TABLE_TITLES = {
    model.CASES: "form.cases",
    model.MATERIALS: "form.materials",
    model.TRANSLATIONS: "form.translations",
}
_MAX_SHEET_NAME = 28


def write_draft(book: Rulebook, draft: Draft) -> tuple[bytes, dict[str, str]]:
    """Return the .xlsx, and by path the address of each text.

    Raises `InputError`, with paths for places, for what a workbook would not hold as it is meant.
    """
    import xlsxwriter

    output = io.BytesIO()
    options = {"in_memory": True, "default_format_properties": DEFAULT_FONT}
    with xlsxwriter.Workbook(output, options) as workbook:
        workbook.set_properties({"created": UNDATED})
        writer = _DraftWriter(book, draft, workbook)
        writer.write()
    if writer.problems:
        raise InputError(writer.problems)
    return output.getvalue(), writer.cells


def table_title(book: Rulebook, name: str, language: str) -> str:
    """Return the heading of one of a draft's tables."""
    if name in _TABLE_TITLES:
        return say(_TABLE_TITLES[name], language)
    kind = catalogue_names.kind_listed_in(book, name)
    if kind:
        return translate(book.catalogue_kinds[kind].title, language)
    return translate(book.tables.get(name, {"en": name}), language)


class _DraftWriter:
    def __init__(self, book: Rulebook, draft: Draft, workbook: Any) -> None:
        self.book, self.draft, self.workbook = book, draft, workbook
        language = draft.settings.get("language")
        self.language = language if language in LANGUAGES else LANGUAGES[0]
        self.cells: dict[str, str] = {}
        self.problems: list[Problem] = []
        self.remarks = list(model.ROW_REMARKS)
        for key in model.INPUT_REMARKS[len(self.remarks) :]:
            if any(row.remarks.get(key) for row in draft.inputs.values()):
                self.remarks.append(key)
        columns = ["label", "name", *["value"] * len(draft.cases), "unit", *self.remarks]
        self._start_sheet(self._say("sheet"), columns)

    def write(self) -> None:
        self._title_block()
        self._inputs()
        for name, table in self.draft.tables.items():
            if not all(row.is_blank for row in table.rows):
                self._table(name, table)

    def _say(self, key: str) -> str:
        return say(f"form.{key}", self.language)

    def _start_sheet(self, title: str, columns: list[str]) -> None:
        name = re.split(r"[][:*?/\\,'!]", title)[0][:_MAX_SHEET_NAME].strip()
        if not name or name.lower() in map(str.lower, self.workbook.sheetnames):
            name = f"{name} {len(self.workbook.sheetnames) + 1}".strip()
        self.page = SheetWriter(self.workbook, name)
        self.page.widths = [_WIDTHS.get(column, _WIDTHS["value"]) for column in columns]
        for column, width in enumerate(self.page.widths):
            self.page.sheet.set_column(column, column, width)
        self.page.sheet.hide_gridlines(2)
        self.page.sheet.set_landscape()
        self.page.sheet.fit_to_pages(1, 0)

    def _put(self, column: int, path: str, value: Typed, style: str, last: int = 0) -> None:
        self.page.write(column, visible(value) if isinstance(value, str) else value, style, last)
        self.cells[path] = f"{self.page.sheet.name}!{column_letters(column)}{self.page.row + 1}"

    def _put_value(self, column: int, path: str, text: str, is_text: bool = False) -> None:
        value: Typed = text
        try:
            cell = text if is_text else typed_over("", text)
            value = cell if isinstance(cell, float) else text_of(cell)
        except InputError as error:
            self.problems.append(Problem(error.problems[0].message, path))
        self._put(column, path, value, "optional")

    def _is_text(self, name: str) -> bool:
        return name in LANGUAGES or catalogue_names.holds_text(self.book, name)

    def _label(self, name: str) -> str:
        kind = catalogue_names.kind_named_by(self.book, name)
        if kind:
            return translate(catalogue_names.label_of_kind(self.book, kind), self.language)
        label = translate(self.book.quantities[name].label, self.language)
        return re.sub(r"[${}]", "", label)

    def _unit(self, name: str, unit: str) -> str:
        if self._is_text(name):
            return ""
        return unit_labels(self.book.quantities[name], self.language).get(unit, unit)

    def _title_block(self) -> None:
        fields = []
        for key in TITLE_FIELDS:
            fields.append((self._say(key), f"title/{key}"))
            for language in LANGUAGES:
                if self.draft.title.get(f"{key}.{language}"):
                    fields.append((f"{self._say(key)} ({language})", f"title/{key}.{language}"))
        fields.append((self._say("methods"), "methods"))
        for key in model.SETTINGS:
            fields.append((self._say(key), f"settings/{key}"))
        texts, last = self.draft.texts(), len(self.page.widths) - 1
        self.page.write(0, self._say("heading"), "heading", last)
        self.page.next_row()
        for label, path in fields:
            self.page.write(0, label, "label")
            self._put(1, path, texts.get(path, ""), "field", last)
            self.page.next_row()
        self.page.next_row()

    def _inputs(self) -> None:
        cases = self.draft.cases
        self.page.write(0, self._say("label"), "header")
        self.page.write(1, self._say("name"), "header")
        for index, case in enumerate(cases):
            is_reserved = WORDS.column(case) not in (None, "case", "material")
            if is_reserved or (len(cases) > 1 and not case) or case in cases[:index]:
                self.problems.append(Problem(Message("web.bad_case_name"), f"cases/{index}"))
            self._put(2 + index, f"cases/{index}", case or self._say("value"), "header")
        for column, key in enumerate(["unit", *self.remarks], 2 + len(cases)):
            self.page.write(column, self._say(key), "header")
        self.page.next_row()
        for name, row in self.draft.inputs.items():
            if any(row.values) or any(row.remarks.values()):
                self._input(name, row)
        # Without such a row, a table of parts that nothing names yet would be read as cases.
        for kind in catalogue_names.kinds(self.book)[1:]:
            is_written = model.value_path(kind, 0) in self.cells
            if catalogue_names.table_of_kind(kind) in self.draft.tables and not is_written:
                self._input(kind, InputRow())

    def _input(self, name: str, row: InputRow) -> None:
        count = len(self.draft.cases)
        self.page.write(0, self._label(name), "label")
        self.page.write(1, self._written_name(name), "name")
        for case, text in enumerate([*row.values, *[""] * count][:count]):
            self._put_value(2 + case, model.value_path(name, case), text, self._is_text(name))
        self._put(2 + count, f"inputs/{name}/unit", self._unit(name, row.unit), "unit")
        for column, key in enumerate(self.remarks, 3 + count):
            path, text = f"inputs/{name}/remarks/{key}", row.remarks.get(key, "")
            if key in _NUMERIC_REMARKS:
                self._put_value(column, path, text)
            else:
                self._put(column, path, text, "source")
        self.page.next_row()

    def _written_name(self, name: str) -> str:
        # A table's cell is named by its row's number, which blank rows do not count towards.
        cell = split_cell_name(name)
        if not cell:
            return name
        column, row = cell
        table = self.draft.tables.get(self.book.table_of[column], Table())
        return cell_name(column, row - sum(each.is_blank for each in table.rows[:row]))

    def _table(self, name: str, table: Table) -> None:
        has_names = name != model.TRANSLATIONS
        remarks: tuple[str, ...] = model.ROW_REMARKS if has_names else ()
        if any(row.remarks.get(model.CASE) for row in table.rows):
            remarks = (model.CASE, *remarks)
        columns = []
        for column in table.units:
            if any(row.cells.get(column) for row in table.rows):
                columns.append(column)
        first, first_remark = int(has_names), int(has_names) + len(columns)
        widths = ["name"] * first + ["column" if has_names else "label"] * len(columns)
        self._start_sheet(table_title(self.book, name, self.language), [*widths, *remarks])
        if has_names:
            kind = catalogue_names.kind_listed_in(self.book, name)
            heading = self._say("case" if name == model.CASES else "row")
            self.page.write(0, self._label(kind) if kind else heading, "header")
        for index, column in enumerate(columns, first):
            heading = self._heading(column, table.units[column])
            self._put(index, f"tables/{name}/units/{column}", heading, "header")
        for index, key in enumerate(remarks, first_remark):
            self.page.write(index, self._say(key), "header")
        self.page.next_row()
        for number, row in enumerate(table.rows):
            if row.is_blank:
                continue
            path = model.row_path(name, number)
            if has_names:
                self._put(0, f"{path}/name", row.name, "field")
            for index, column in enumerate(columns, first):
                text = row.cells.get(column, "")
                self._put_value(index, f"{path}/cells/{column}", text, self._is_text(column))
            for index, key in enumerate(remarks, first_remark):
                self._put(index, f"{path}/remarks/{key}", row.remarks.get(key, ""), "source")
            self.page.next_row()

    def _heading(self, column: str, unit: str) -> str:
        if column in LANGUAGES:
            return say("form.language_name", column)
        if catalogue_names.kind_named_by(self.book, column):
            return self._label(column)
        written = self._written_name(column) if split_cell_name(column) else declared_name(column)
        name = f"{written} [{self._unit(column, unit) or '-'}]"
        return f"{self._label(column)}\n{name}"
