"""A form as one sheet, so that it survives being saved as CSV: title block, inputs, tables."""

import io
from dataclasses import replace
from itertools import zip_longest

from triboreport.common.files import UNDATED
from triboreport.common.report_options import STYLES
from triboreport.common.wording import LANGUAGES, say, translate
from triboreport.forms.captions import Captions
from triboreport.forms.contents import Contents, Entry, Table, Typed
from triboreport.forms.pen import Pen
from triboreport.forms.validation import listed, unit_list, value_rule
from triboreport.inputs.model import LAWS, TITLE_FIELDS
from triboreport.rulebook.book import Rulebook
from triboreport.workbook.sheet import column_letters

_FIRST_VALUE = 3
_OF_STUDIES = ("law", "variation", "from", "to", "points")
_GAP = 9
_ROWS_KEPT_TOGETHER = 12
_FONT = {"font_name": "Arial", "font_size": 10}


def write_form(book: Rulebook, contents: Contents) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(
        output, {"in_memory": True, "default_format_properties": _FONT}
    ) as workbook:
        workbook.set_properties({"created": UNDATED})
        _Page(book, contents, Pen(workbook, say("form.sheet", contents.language))).write()
    return output.getvalue()


class _Page:
    def __init__(self, book: Rulebook, contents: Contents, pen: Pen) -> None:
        self.book, self.contents, self.pen, self.language = book, contents, pen, contents.language
        self.captions = Captions(book, contents.language)
        self.say = self.captions.say
        values = ["case"] * len(contents.cases) or ["value"]
        guides = ["needed", "range", "help"] if len(values) == 1 else ["range", "help"]
        self.columns = ["label", "symbol", "name", *values, "unit", "source", *guides]
        self.last = len(self.columns) - 1
        self.columns += _OF_STUDIES if contents.is_blank else ()
        self.value_columns = range(_FIRST_VALUE, _FIRST_VALUE + len(values))
        pen.widths = [pen.appearance["widths"][column] for column in self.columns]
        pen.widths[2] = max(
            [pen.widths[2], *(len(entry.name) * 0.75 + 3 for entry in contents.entries)]
        )

    def write(self) -> None:
        sheet = self.pen.sheet
        self._title_block()
        header = self.pen.row + 1
        if self.contents.entries:
            self._inputs()
        input_rows = range(header, self.pen.row)
        for table in self.contents.tables:
            self._table(table)
        for column, width in enumerate(self.pen.widths):
            sheet.set_column(column, column, width)
        sheet.hide_gridlines(2)
        sheet.ignore_errors({"number_stored_as_text": f"B1:B{self.pen.row}"})
        self.pen.set_up_print(self.last, input_rows)

    def _title_block(self) -> None:
        pen, contents = self.pen, self.contents
        pen.write(0, self.say("heading"), "heading", self.last)
        pen.next_row(26)
        titles = [
            translate(self.book.methods[method].title, self.language) for method in contents.methods
        ]
        pen.write(0, "; ".join(titles), "lead", self.last)
        pen.next_row()
        pen.next_row(_GAP)
        fields = {key: contents.title.get(key) for key in TITLE_FIELDS}
        fields["methods"] = ", ".join(contents.methods)
        fields |= {"language": contents.language, "style": contents.style}
        lists = {"language": listed(LANGUAGES), "style": listed(STYLES)}
        for key, text in fields.items():
            pen.write(0, self.say(key), "label")
            pen.write(1, text, "date" if key == "date" else "field", self.last)
            pen.validate(1, lists.get(key, {}))
            pen.next_row()
        pen.next_row(_GAP)

    def _inputs(self) -> None:
        pen, contents = self.pen, self.contents
        pen.keep_with_next()
        pen.write(
            0,
            self.say("how_to_fill" if len(contents.cases) < 2 else "how_cases_work"),
            "lead",
            self.last,
        )
        pen.next_row()
        pen.keep_with_next()
        cases = iter(contents.cases)
        for column, meaning in enumerate(self.columns):
            look = "header" if column <= self.last else "side_header"
            pen.write(column, next(cases) if meaning == "case" else self.say(meaning), look)
        pen.next_row()
        if contents.materials:
            self._material_row()
        groups: dict[str | None, list[Entry]] = {group: [] for group in (*self.book.groups, None)}
        for entry in contents.entries:
            groups[self.book.quantities[entry.instead_of or entry.name].group].append(entry)
        for group, entries in groups.items():
            if entries:
                title = (
                    translate(self.book.groups[group], self.language)
                    if group
                    else self.say("others")
                )
                pen.keep_with_next()
                pen.write(0, title, "group", self.last)
                pen.next_row()
            for entry in entries:
                if entry.instead_of:
                    pen.keep_with_next(-1)
                self._input_row(entry)

    def _material_row(self) -> None:
        texts = {
            "label": self.say("material"),
            "name": "material",
            "help": self.say("material_help"),
        }
        self._row(texts, {"label": "label", "name": "name"})
        tables = (each for each in self.contents.tables if each.first_heading == "material")
        names = next(tables).row_names
        for column, name in zip(self.value_columns, self.contents.materials, strict=True):
            self.pen.write(column, name, "required")
            self.pen.validate(column, listed(names, strict=False))
        self.pen.next_row()

    def _row(self, texts: dict[str, str], appearance: dict[str, str]) -> None:
        for column, meaning in enumerate(self.columns):
            marked = meaning in ("label", "symbol", "needed", "help")
            look = appearance.get(meaning, "side" if column > self.last else "guide")
            self.pen.write(column, texts.get(meaning), look, marked=marked)

    def _input_row(self, entry: Entry) -> None:
        pen, quantity = self.pen, self.book.quantities[entry.name]
        texts = self.captions.of(entry)
        appearance = {each: each for each in ("symbol", "name", "unit", "source")}
        self._row(texts, appearance | {"label": "instead_label" if entry.instead_of else "label"})
        unit_column = self.columns.index("unit")
        in_own_unit = f'${column_letters(unit_column)}{pen.row + 1}="{texts["unit"]}"'
        for column, value in zip_longest(self.value_columns, entry.values):
            inherits = column > _FIRST_VALUE and value is None
            shown = replace(entry, required=False) if inherits else entry
            self._value(column, shown, value, in_own_unit)
        if not quantity.choices:
            pen.validate(unit_column, unit_list(quantity, self.language))
        if "law" in self.columns:
            pen.validate(self.columns.index("law"), listed([self.say(law) for law in LAWS]))
        pen.next_row()

    def _value(self, column: int, entry: Entry, value: Typed, in_own_unit: str = "TRUE") -> None:
        quantity = self.book.quantities[entry.name]
        if value in quantity.choices:
            value = translate(quantity.choices[str(value)], self.language)
        self.pen.write(column, value, "required" if entry.required else "optional")
        cell = f"{column_letters(column)}{self.pen.row + 1}"
        self.pen.validate(column, value_rule(quantity, cell, self.language, in_own_unit))

    def _table(self, table: Table) -> None:
        pen, title = self.pen, translate(table.title, self.language)
        if self.contents.is_blank:
            need = self.captions.of(replace(table.columns[0], together=()))["needed"]
            title = self.say("table_title", title=title, need=need)
        pen.next_row(_GAP)
        pen.keep_with_next()
        after = _FIRST_VALUE + len(table.columns)
        columns = dict(enumerate(table.columns, _FIRST_VALUE))
        pen.widths += [pen.appearance["widths"]["case"]] * (after + 1 - len(pen.widths))
        pen.write(0, title, "group", self.last if table.sources else after - 1, marked=True)
        pen.next_row()
        pen.keep_with_next()
        pen.write(0, self.say(table.first_heading), "header", _FIRST_VALUE - 1)
        for column, entry in columns.items():
            self._heading(column, entry)
        if table.sources:
            pen.write(after, self.say("source"), "header", max(after, self.last))
        pen.next_row()
        for index, name in enumerate(table.row_names):
            if index < min(len(table.row_names), _ROWS_KEPT_TOGETHER) - 1:
                pen.keep_with_next()
            pen.write(0, name, "field", _FIRST_VALUE - 1)
            for column, entry in columns.items():
                value = entry.values[index] if entry.values else None
                self._value(column, entry, value)
            if table.sources:
                pen.write(after, table.sources[index], "source", max(after, self.last))
            pen.next_row()

    def _heading(self, column: int, entry: Entry) -> None:
        """The reader goes by the last line, so a label may be reworded."""
        pen, texts = self.pen, self.captions.of(entry)
        pen.widths[column] = max(pen.widths[column], len(entry.name) * 0.8 + 1)
        name = f"{entry.name} [{texts['unit']}]", pen.appearance["cells"]["small"]
        pen.write_runs(column, [(f"{texts['label']}\n", {}), name], "header")
