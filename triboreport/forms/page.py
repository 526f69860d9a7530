"""Lays a form out in Excel.

It is one sheet, so that it survives being saved as CSV: title block, inputs, sketches, tables.
"""

import io
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, zip_longest

from triboreport.common.files import UNDATED
from triboreport.common.report_options import STYLES
from triboreport.common.wording import LANGUAGES, Text, say, translate
from triboreport.forms.captions import Captions
from triboreport.forms.contents import Contents, Entry, Table, Typed, entries_by_group
from triboreport.forms.sheet_writer import DEFAULT_FONT, SheetWriter
from triboreport.forms.validation import (
    Validation,
    drop_down,
    unit_drop_down,
    value_validation,
    with_hint,
)
from triboreport.inputs.model import LAWS, TITLE_FIELDS
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.rulebook.data_tables import MATERIAL
from triboreport.workbook.sheet import column_letters

_NAME_COLUMN, _FIRST_VALUE_COLUMN = 2, 3
_STUDY_COLUMNS = ("law", "variation", "from", "to", "points")
# Merged from several, so that the columns of the tables below are of like width.
_HELP_COLUMNS = ("help",) * 3
_WITH_SYMBOLS = ("label", "symbol", "needed", "help")
_GAP_HEIGHT, _HEADING_HEIGHT = 9, 26
_ROWS_KEPT_TOGETHER = 12


def write_form(book: Rulebook, contents: Contents) -> bytes:
    """Return the .xlsx file of a form, blank or filled in."""
    import xlsxwriter

    output = io.BytesIO()
    options = {"in_memory": True, "default_format_properties": DEFAULT_FONT}
    with xlsxwriter.Workbook(output, options) as workbook:
        workbook.set_properties({"created": UNDATED})
        _Page(book, contents, SheetWriter(workbook, say("form.sheet", contents.language))).write()
        if contents.translations:
            writer = SheetWriter(workbook, say("form.translations", contents.language))
            _write_translations(writer, contents.translations)
    return output.getvalue()


def _write_translations(writer: SheetWriter, texts: Sequence[Text]) -> None:
    writer.widths = [writer.template["widths"]["translation"]] * len(LANGUAGES)
    for column, language in enumerate(LANGUAGES):
        writer.sheet.set_column(column, column, writer.widths[column])
        writer.write(column, say("form.language_name", language), "header")
    writer.next_row()
    for text in texts:
        for column, language in enumerate(LANGUAGES):
            writer.write(column, text.get(language), "field")
        writer.next_row()
    writer.sheet.hide_gridlines(2)
    writer.set_up_print(len(LANGUAGES) - 1, range(writer.row))


class _Page:
    def __init__(self, book: Rulebook, contents: Contents, writer: SheetWriter) -> None:
        self.book = book
        self.contents = contents
        # A table whose rows the others name stands before them.
        self.tables = sorted(
            [*contents.tables, *contents.further_tables], key=lambda each: not each.key
        )
        self.writer = writer
        self.language = contents.language
        self.captions = Captions(book, contents.language)
        self.say = self.captions.say

        values = ["case"] * len(contents.cases) or ["value"]
        self.value_columns = range(_FIRST_VALUE_COLUMN, _FIRST_VALUE_COLUMN + len(values))
        self.columns = ["label", "symbol", "name", *values, "unit", "source"]
        """What each column of the table of inputs holds."""
        if len(values) == 1:
            self.columns.append("needed")
        self.columns += ["range", *_HELP_COLUMNS]
        self.last = len(self.columns) - 1
        if contents.is_blank:
            self.columns += _STUDY_COLUMNS
        self.last_printed = self.last
        self.material_row: int | None = None
        writer.widths = self._widths()

    def _widths(self) -> list[float]:
        standard = self.writer.template["widths"]
        widths: list[float] = [standard[column] for column in self.columns]
        for entry in self.contents.entries:
            widths[_NAME_COLUMN] = max(widths[_NAME_COLUMN], len(entry.name) * 0.75 + 3)
        for table in self.tables:
            names = [declared_name(entry.name) for entry in self._usual(table.columns)]
            names += table.named
            widths += [standard["case"]] * (_FIRST_VALUE_COLUMN + len(names) - len(widths))
            for column, name in enumerate(names, _FIRST_VALUE_COLUMN):
                widths[column] = max(widths[column], standard["case"], len(name) * 0.8 + 1)
        return [*widths, standard["source"]]

    def _usual(self, entries: Sequence[Entry]) -> list[Entry]:
        """Return the entries that get cells: on a blank form, not the rare and optional ones."""
        usual = []
        rare: set[str] = set()
        for entry in entries:
            is_rare = self.book.quantities[entry.name].rare and not (entry.required or entry.kinds)
            stands_under_rare = entry.instead_of in rare
            if self.contents.is_blank and (is_rare or stands_under_rare):
                rare.add(entry.name)
            else:
                usual.append(entry)
        return usual

    def _name_rare(self, entries: Sequence[Entry], key: str, last: int | None = None) -> None:
        """Write a line that names those of these entries which get no cells, if there are any."""
        usual, names = self._usual(entries), []
        for entry in entries:
            if entry not in usual:
                label = translate(self.book.quantities[entry.name].label, self.language)
                names.append(f"{declared_name(entry.name)} ({label[:1].lower()}{label[1:]})")
        if names:
            self._line(self.say(key, names="; ".join(names)), "lead", last)

    def write(self) -> None:
        writer = self.writer
        self._title_block()
        header_row = writer.row + 1
        if self.contents.entries:
            self._inputs()
        input_rows = range(header_row, writer.row)
        for name in self.contents.sketches:
            self._sketch(name)
        for table in self.tables:
            self._table(table)
        for column, width in enumerate(writer.widths):
            writer.sheet.set_column(column, column, width)
        writer.sheet.hide_gridlines(2)
        writer.sheet.ignore_errors({"number_stored_as_text": f"B1:B{writer.row}"})
        writer.set_up_print(self.last_printed, input_rows)

    def _line(self, text: str, style: str, last: int | None = None) -> None:
        """Write a row of one text, which stays on the page of the next row."""
        self.writer.keep_with_next()
        self.writer.write(0, text, style, last or self.last, has_symbols=True)
        self.writer.next_row()

    def _title_block(self) -> None:
        writer, contents = self.writer, self.contents
        writer.write(0, self.say("heading"), "heading", self.last)
        writer.next_row(_HEADING_HEIGHT)
        included = {each for name in contents.methods for each in self.book.methods[name].includes}
        # Those that the others include are chosen with them, and users need not know them.
        methods = [name for name in contents.methods if name not in included]
        titles = [self.book.methods[method].title for method in methods]
        self._line("; ".join(translate(title, self.language) for title in titles), "lead")
        writer.next_row(_GAP_HEIGHT)
        for key in TITLE_FIELDS:
            self._field(
                self.say(key), contents.title.get(key), "date" if key == "date" else "field"
            )
            for language in LANGUAGES:
                if f"{key}.{language}" in contents.title:
                    self._field(
                        f"{self.say(key)} ({language})", contents.title[f"{key}.{language}"]
                    )
        self._field(self.say("methods"), ", ".join(methods))
        writer.validate(1, drop_down(LANGUAGES))
        self._field(self.say("language"), contents.language)
        writer.validate(1, drop_down(STYLES))
        self._field(self.say("style"), contents.style)
        writer.next_row(_GAP_HEIGHT)

    def _field(self, label: str, text: str | None, style: str = "field") -> None:
        self.writer.write(0, label, "label")
        self.writer.write(1, text, style, self.last)
        self.writer.next_row()

    def _inputs(self) -> None:
        writer, contents = self.writer, self.contents
        self._line(self.say("how_to_fill" if len(contents.cases) < 2 else "how_cases_work"), "lead")
        writer.keep_with_next()
        cases = iter(contents.cases)
        for meaning, column, last in self._spans():
            heading = next(cases) if meaning == "case" else self.say(meaning)
            writer.write(column, heading, "header" if column <= self.last else "side_header", last)
        writer.next_row()
        if contents.materials or contents.offered_materials or contents.material_table:
            self._material_row()
        for kind in contents.named_parts:
            self._part_row(kind)
        for group, entries in entries_by_group(self.book, self._usual(contents.entries)).items():
            title = self.say("others")
            if group:
                title = translate(self.book.groups[group], self.language)
            self._line(title, "group")
            for entry in entries:
                if entry.instead_of:
                    writer.keep_with_next(-1)
                self._input_row(entry)
        self._name_rare(contents.entries, "more_inputs")

    def _spans(self) -> list[tuple[str, int, int]]:
        """Return the meaning, first column and last column of each cell in a row of the inputs."""
        spans = []
        for meaning, group in groupby(range(len(self.columns)), self.columns.__getitem__):
            columns = list(group)
            if meaning == "case":
                spans += [(meaning, column, column) for column in columns]
            else:
                spans.append((meaning, columns[0], columns[-1]))
        return spans

    def _row(self, texts: dict[str, str], styles: dict[str, str]) -> None:
        for meaning, column, last in self._spans():
            style = styles.get(meaning, "side" if column > self.last else "guide")
            self.writer.write(column, texts.get(meaning), style, last, meaning in _WITH_SYMBOLS)

    def _material_row(self) -> None:
        writer, contents = self.writer, self.contents
        help_key = "material_help"
        if contents.offered_materials:
            help_key = "catalogue_help" if contents.material_table else "catalogue_only_help"
        elif contents.is_blank:
            help_key = "blank_material_help"
        texts = {"label": self.say("material"), "name": "material", "help": self.say(help_key)}
        texts["needed"] = self.say("optional") if contents.is_blank else ""
        self._row(texts, {"label": "label", "name": "name"})
        for column, name in zip_longest(self.value_columns, contents.materials):
            writer.write(column, name, "required" if name else "name_of_material")
            writer.validate(column, drop_down(contents.offered_materials, strict=False))
        self.material_row = writer.row
        writer.next_row()

    def _part_row(self, kind: str) -> None:
        declared = self.book.catalogue_kinds[kind]
        texts = {"label": translate(declared.label, self.language), "name": kind}
        texts |= {
            "needed": self.say("optional"),
            "help": self.say("part_help", table=declared.title),
        }
        self._row(texts, {"label": "label", "name": "name"})
        for column in self.value_columns:
            self.writer.write(column, None, "name_of_material")
        self.writer.next_row()

    def _offer_rows_as_materials(self, count: int) -> None:
        """List the next rows' names in the row “Material”, unless that lists a catalogue."""
        if self.material_row is None or self.contents.offered_materials:
            return
        names = f"=$A${self.writer.row + 1}:$A${self.writer.row + count}"
        for column in self.value_columns:
            validation = {"validate": "list", "source": names, "show_error": False}
            self.writer.validate(column, validation, self.material_row)

    def _input_row(self, entry: Entry) -> None:
        writer, quantity = self.writer, self.book.quantities[entry.name]
        texts = self.captions.of(entry)
        styles = {each: each for each in ("symbol", "name", "unit", "source")}
        self._row(texts, styles | {"label": "instead_label" if entry.instead_of else "label"})
        unit_column = self.columns.index("unit")
        in_own_unit = f'${column_letters(unit_column)}{writer.row + 1}="{texts["unit"]}"'
        for column, value in zip_longest(self.value_columns, entry.values):
            inherits = column > _FIRST_VALUE_COLUMN and value is None
            required = entry.required and not inherits
            writer.validate(column, self._value(column, entry.name, value, required, in_own_unit))
        if not quantity.choices:
            writer.validate(unit_column, unit_drop_down(quantity, self.language))
        if "law" in self.columns:
            writer.validate(self.columns.index("law"), drop_down([self.say(law) for law in LAWS]))
        writer.next_row()

    def _value(
        self, column: int, name: str, value: Typed, required: bool, in_own_unit: str = "TRUE"
    ) -> Validation:
        """Write a value, and returns Excel's check of its cell."""
        writer, quantity = self.writer, self.book.quantities[name]
        if value in quantity.choices:
            value = translate(quantity.choices[str(value)], self.language)
        writer.write(column, value, "required" if required else "optional")
        cell = f"{column_letters(column)}{writer.row + 1}"
        return value_validation(quantity, cell, self.language, in_own_unit)

    def _sketch(self, name: str) -> None:
        from triboreport.forms.pictures import sketch_picture

        picture = sketch_picture(self.book, name, self.language)
        if picture is None:
            return
        caption, png = picture
        self.writer.next_row(_GAP_HEIGHT)
        self._line(caption, "lead")
        self.writer.write_picture(png, caption.replace("$", ""))
        self.writer.next_row()

    def _table(self, table: Table) -> None:
        writer = self.writer
        columns = dict(enumerate(self._usual(table.columns), _FIRST_VALUE_COLUMN))
        kinds = dict(enumerate(table.named, _FIRST_VALUE_COLUMN + len(columns)))
        source_column = _FIRST_VALUE_COLUMN + len(columns) + len(kinds)
        last = max(source_column, self.last) if table.sources else source_column - 1
        self.last_printed = max(self.last_printed, last)

        writer.next_row(_GAP_HEIGHT)
        self._line(self._table_title(table), "group", last)
        self._name_rare(table.columns, "more_columns", max(last, self.last))
        writer.keep_with_next()
        writer.write(0, self._first_heading(table), "header", _FIRST_VALUE_COLUMN - 1)
        for column, entry in columns.items():
            self._heading(column, entry)
        for column, kind in kinds.items():
            writer.write(column, self._word_for(kind), "header")
        if table.sources:
            writer.write(source_column, self.say("source"), "header", last)
        writer.next_row()
        if table is self.contents.material_table:
            self._offer_rows_as_materials(len(table.row_names))
        hints = {column: self._hint(entry) for column, entry in columns.items()}
        for index, name in enumerate(table.row_names):
            if index < min(len(table.row_names), _ROWS_KEPT_TOGETHER) - 1:
                writer.keep_with_next()
            writer.write(0, name, "field", _FIRST_VALUE_COLUMN - 1)
            for column, entry in columns.items():
                value = entry.values[index] if entry.values else None
                validation = self._value(column, entry.name, value, entry.required)
                writer.validate(column, with_hint(validation, hints[column]))
            for column, kind in kinds.items():
                writer.write(column, table.named[kind][index], "name_of_material")
                offered = self.contents.offered_materials if kind == MATERIAL else ()
                writer.validate(column, drop_down(offered, strict=False))
            if table.sources:
                writer.write(source_column, table.sources[index], "source", last)
            writer.next_row()

    def _first_heading(self, table: Table) -> str:
        if table.key:
            return translate(self.book.quantities[table.key].label, self.language)
        return self._word_for(table.first_heading)

    def _word_for(self, key: str) -> str:
        """Return the label of a kind of catalogue, or else a word of the form."""
        kind = self.book.catalogue_kinds.get(key)
        return translate(kind.label, self.language) if kind else self.say(key)

    def _table_title(self, table: Table) -> str:
        title = translate(table.title, self.language)
        if not self.contents.is_blank:
            return title
        need = self.say("optional")
        if table.first_heading == "row" and not table.key:
            need = self.captions.need(replace(table.columns[0], together=(), unless=()))
        return self.say("table_title", title=title, need=need)

    def _hint(self, entry: Entry) -> str:
        """Return what a row of inputs has in its columns “Needed” and “Help”."""
        texts = self.captions.of(entry)
        return re.sub(r"[$_^{}]", "", f"{texts['needed']}\n{texts['help']}".strip())

    def _heading(self, column: int, entry: Entry) -> None:
        # The reader goes by the last line, so a label may be reworded.
        texts = self.captions.of(entry)
        name = (
            f"{declared_name(entry.name)} [{texts['unit']}]",
            self.writer.template["cells"]["small"],
        )
        self.writer.write_runs(column, [(f"{texts['label']}\n", {}), name], "header")
