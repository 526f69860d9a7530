"""Reads a workbook into a draft, with the cell of each text."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from triboreport.common.errors import InputError, Problem
from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES
from triboreport.inputs.model import TITLE_FIELDS
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import input_column
from triboreport.workbook.editing import catalogue_names
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.cells import locate, number_and_unit, position_of
from triboreport.workbook.editing.draft import Draft, InputRow, Table, TableRow
from triboreport.workbook.editing.file_formulas import read_formulas
from triboreport.workbook.editing.formulas import Formula, Position
from triboreport.workbook.formats import read_sheets
from triboreport.workbook.layout import Block, find_blocks
from triboreport.workbook.numerals import machine_spelling, split_number
from triboreport.workbook.reader import read_leniently
from triboreport.workbook.series import Series
from triboreport.workbook.sheet import Cell, Sheet, text_of
from triboreport.workbook.spellings import is_no_unit
from triboreport.workbook.words import WORDS

MAX_CASE_ROWS = 5000


@dataclass
class OpenedWorkbook:
    """A workbook's draft, and what ties it to the file."""

    draft: Draft
    sheets: list[Sheet]
    problems: list[Problem]
    """What the reader refuses or warns of, apart from missing inputs."""
    formulas: dict[Position, Formula]
    cells: dict[str, str] = field(default_factory=dict)
    """By path: the address of each text that has a cell."""
    shared: set[str] = field(default_factory=set)
    """The paths whose cells serve others too, and so cannot be changed for one of them."""
    prefixes: dict[str, str] = field(default_factory=dict)
    """By path: the label before a text in its cell, as in `Project: Mill`."""
    own_units: dict[str, str] = field(default_factory=dict)
    """By path: the unit of each value whose cell must hold that too."""
    unread_sheets: list[str] = field(default_factory=list)
    is_partial: bool = False
    """A table has more than `MAX_CASE_ROWS` rows, so all its rows are left out."""

    def cell(self, path: str) -> Cell:
        """Return what the cell of a text holds now."""
        sheet, row, column = locate(self.cells[path], self.sheets)
        return sheet.cell(row, column)

    def field_formulas(self) -> dict[str, str]:
        """Return by path the formula of each value that has one; `=…` if its text is unknown."""
        texts = {}
        for path, address in self.cells.items() if self.formulas else ():
            formula = self.formulas.get(position_of(address))
            if formula and {"values", "cells", "variation", "from", "to"} & {*path.split("/")}:
                texts[path] = f"={formula.text or '…'}"
        return texts


def read_draft(file: File, book: Rulebook) -> OpenedWorkbook:
    """Return a workbook's draft, invalid inputs included. Raises `InputError` for a bad file."""
    return _DraftReader(file, book).read()


class _DraftReader:
    def __init__(self, file: File, book: Rulebook) -> None:
        self.book = book
        self.builder, self.title_block = read_leniently(file, book, (), None)
        self.draft = Draft(name=file.name, methods=_named(book, self.builder.names.methods))
        log = self.builder.log
        problems = [each for each in log.problems if each.message.key != "inputs.no_method"]
        sheets = read_sheets(file)
        formulas = read_formulas(file, sheets)
        self.opened = OpenedWorkbook(self.draft, sheets, problems + log.warnings, formulas)
        self.blocks = self.builder.blocks
        # The builder's blocks have lost the title block's rows and the translations.
        self.untouched = [
            each for sheet in sheets for each in find_blocks(sheet, self.builder.names)
        ]

    def read(self) -> OpenedWorkbook:
        self._title_block()
        cases = self.builder.cases
        if cases and cases.headings and WORDS.column(cases.headings[0]) != "value":
            self.draft.cases = list(cases.headings)
        for series in self.builder.series:
            self._series(series)
        for naming in (*self.builder.named_materials, *self.builder.named_in_rows):
            name = input_column(naming.table, naming.kind) if naming.table else naming.kind
            self._series(Series(name, naming.cells, naming.origin))
        if self.builder.translations:
            rows = [TableRow(cells=texts) for texts in self.builder.translations]
            units = dict.fromkeys(LANGUAGES, "")
            self.draft.tables[model.TRANSLATIONS] = Table(units=units, rows=rows)
        read = {address.rpartition("!")[0] for address in self.opened.cells.values()}
        read.update(block.sheet.name for block in self.untouched if block.kind == "translations")
        for sheet in self.opened.sheets:
            if sheet.rows and sheet.name not in read:
                self.opened.unread_sheets.append(sheet.name)
        self._find_shared_cells()
        return self.opened

    def _title_block(self) -> None:
        self.draft.title = self.title_block.title
        for key in model.SETTINGS:
            self.draft.settings[key] = self.title_block.setting(key) or ""
        for key, (text, address) in self.title_block.entries.items():
            self.opened.cells[_path_of_key(key)] = address
            self.opened.prefixes[_path_of_key(key)] = self._text_at(address).removesuffix(text)
        for block in self.untouched:
            for row in block.rows if block.kind == "loose" else ():
                self._empty_field(block.sheet, row)

    def _empty_field(self, sheet: Sheet, row: int) -> None:
        # A label that stands alone in its row has the next cell for its value.
        filled = sheet.filled(row)
        if len(filled) != 1:
            return
        ((column, cell),) = filled.items()
        key = WORDS.key(cell)
        if key in (*TITLE_FIELDS, "methods", *model.SETTINGS):
            beside = sheet.spans.get((row, column), column) + 1
            if key not in self.title_block.entries:
                self.opened.cells.setdefault(_path_of_key(key), sheet.address(row, beside))

    def _series(self, series: Series) -> None:
        name, *in_file = position_of(series.origin(0).cell or "")
        for block in self.blocks:
            row, column = block.sheet.position(*in_file)
            if block.sheet.name == name and column in block.headings and row in block.rows:
                if block.kind == "parameters":
                    self._input(series, block, row)
                elif len(series.cells) > MAX_CASE_ROWS:
                    self.opened.is_partial = True
                else:
                    self._column(series, block)
                return

    def _input(self, series: Series, block: Block, row: int) -> None:
        known = self.draft.inputs.get(series.name)
        if known and any(known.values):
            return
        path = f"inputs/{series.name}"
        texts, own_unit = self._texts(series)
        for case in range(len(texts)):
            origin, value_path = series.origin(case), model.value_path(series.name, case)
            if origin.inherited and series.first_case == 0:
                texts[case] = ""
            if series.own_cells:
                self._place(value_path, series.own_cells[case], own_unit)
            elif not origin.inherited:
                self._place(value_path, origin.cell or "", own_unit)
        texts += [""] * (len(self.draft.cases) - len(texts))
        remarks = self._remarks(path, block, row, model.INPUT_REMARKS)
        unit = self._unit(f"{path}/unit", series, own_unit)
        self.draft.inputs[series.name] = InputRow(values=texts, unit=unit, remarks=remarks)

    def _column(self, series: Series, block: Block) -> None:
        name = model.CASES if block.kind == "cases" else self.book.table_of.get(series.name, "")
        if block.kind == "materials":
            name = catalogue_names.table_of_kind(block.catalogue)
        table = self.draft.tables.setdefault(name, Table())
        if series.name in table.units or len(table.rows) not in (0, len(series.cells)):
            return
        texts, own_unit = self._texts(series)
        table.units[series.name] = self._unit(
            f"tables/{name}/units/{series.name}", series, own_unit
        )
        for index, text in enumerate(texts):
            address = series.origin(index).cell or ""
            if index == len(table.rows):
                table.rows.append(self._table_row(name, index, block, address))
            table.rows[index].cells[series.name] = text
            self._place(f"{model.row_path(name, index)}/cells/{series.name}", address, own_unit)

    def _table_row(self, table: str, index: int, block: Block, address: str) -> TableRow:
        sheet = block.sheet
        row, _ = sheet.position(*position_of(address)[1:])
        path = model.row_path(table, index)
        result = TableRow(remarks=self._remarks(path, block, row, model.ROW_REMARKS))
        cases = self.builder.cases_of_rows.get(table)
        if cases:
            result.remarks[model.CASE] = cases.texts[index]
            self._place(f"{path}/remarks/{model.CASE}", cases.cells[index])
        if table in self.builder.row_names:
            result.name = self.builder.row_names[table][index]
            if result.name:
                self._place(f"{path}/name", self.builder.row_cells[table][index])
            return result
        columns = block.columns("case") or block.columns("name")
        for column in (list(block.naming) if block.kind == "materials" else columns)[:1]:
            result.name = sheet.text(row, column)
            self._place(f"{path}/name", sheet.address(row, column))
        return result

    def _texts(self, series: Series) -> tuple[list[str], str]:
        """Return the cells' texts, and the unit that was taken off them if all had the same."""
        texts, is_text = [], catalogue_names.holds_text(self.book, series.name)
        for index, cell in enumerate(series.cells):
            sheet, row, column = locate(series.origin(index).cell or "", self.opened.sheets)
            text = text_of(cell) if is_text else self._plain_text(cell)
            texts.append("" if sheet.is_refused(row, column) else text)
        if is_text:
            return texts, ""
        units = {number_and_unit(text)[1] for text in texts if text}
        if len(units) != 1 or "" in units or not is_no_unit(series.unit):
            return texts, ""
        return [number_and_unit(text)[0] for text in texts], units.pop()

    def _plain_text(self, cell: Cell) -> str:
        """Return a cell's text in a spelling that means the same outside its workbook."""
        if type(cell) is float:
            return machine_spelling(cell)
        if isinstance(cell, str):
            with suppress(InputError):
                number, unit = split_number(cell, self.builder.decimal_sign)
                return f"{number} {unit}".strip()
        return text_of(cell)

    def _unit(self, path: str, series: Series, own_unit: str) -> str:
        if not own_unit and series.unit_cell and self._text_at(series.unit_cell) == series.unit:
            self._place(path, series.unit_cell)
        return own_unit or series.unit

    def _remarks(self, path: str, block: Block, row: int, keys: tuple[str, ...]) -> dict[str, str]:
        remarks = {}
        for key in keys:
            column = block.column(key)
            if column is None:
                continue
            text, own_unit = block.sheet.remark(row, column), ""
            if key not in model.ROW_REMARKS:
                text = self._plain_text(block.sheet.cell(row, column))
            if key == "variation" and "%" in block.sheet.text(block.header, column):
                own_unit = "%"
                text += " %" if text and "%" not in text else ""
            remarks[key] = text
            if not own_unit:
                self._place(f"{path}/remarks/{key}", block.sheet.address(row, column))
        return remarks

    def _place(self, path: str, address: str, own_unit: str = "") -> None:
        self.opened.cells[path] = address
        if own_unit:
            self.opened.own_units[path] = own_unit

    def _text_at(self, address: str) -> str:
        sheet, row, column = locate(address, self.opened.sheets)
        return sheet.text(row, column)

    def _find_shared_cells(self) -> None:
        paths: dict[str, list[str]] = defaultdict(list)
        for path, address in self.opened.cells.items():
            paths[address].append(path)
        merged: set[str] = set()
        for sheet in self.opened.sheets:
            for top, left, bottom, _ in sheet.merged:
                if top < bottom:
                    rows = [row for row in sheet.rows if top <= row <= bottom]
                    merged.update(sheet.address(row, left) for row in rows)
        for address, sharing in paths.items():
            if len(sharing) > 1 or address in merged:
                self.opened.shared.update(sharing)


def _named(book: Rulebook, methods: Sequence[str]) -> list[str]:
    """Return the methods without those that come along with others."""
    included = {name for method in methods for name in book.methods[method].includes}
    return [name for name in methods if name not in included]


def _path_of_key(key: str) -> str:
    if key == "methods":
        return key
    return f"settings/{key}" if key in model.SETTINGS else f"title/{key}"
