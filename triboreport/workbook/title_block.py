"""Reads the title block and the settings: rows of a key and its value, wherever they stand."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from triboreport.common.wording import LANGUAGES
from triboreport.inputs.model import TITLE_FIELDS
from triboreport.workbook.cell_checks import check_cells
from triboreport.workbook.layout import Block
from triboreport.workbook.names import Names
from triboreport.workbook.numerals import is_numeric
from triboreport.workbook.problem_log import ProblemLog
from triboreport.workbook.sheet import Cell, Fault, is_empty, quoted, text_of
from triboreport.workbook.words import WORDS, fold

_MAX_FIELD_LENGTH = 4000
_ROWS_SEARCHED = 2000
_SETTINGS = {"language": "languages", "style": "styles", "units": "unit_systems"}
"""The section of the vocabulary that lists each setting's values."""
_IN_LANGUAGE = re.compile(r"([^(\[]{1,40})[(\[](\w{2,12})[)\]][: ]*")
_HINT = re.compile(r"[\W_]+|\(.*\)|\[.*\]", re.DOTALL)


@dataclass(frozen=True)
class _Field:
    """A key, and the cells after it that may hold its value, by column."""

    key: str
    row: int
    column: int
    cells: dict[int, Cell]


@dataclass
class TitleBlock:
    """The fields and settings found so far."""

    log: ProblemLog
    names: Names
    entries: dict[str, tuple[str, str]] = field(default_factory=dict)
    """The text and the cell of each key that is filled in."""

    @property
    def title(self) -> dict[str, str]:
        """Return the fields that are filled in; `title.ru` is the title for a report in Russian."""
        texts = {}
        for name in TITLE_FIELDS:
            for key in (name, *(f"{name}.{language}" for language in LANGUAGES)):
                if key in self.entries:
                    texts[key] = self.entries[key][0]
        return texts

    @cached_property
    def language(self) -> str | None:
        """Return the language that the workbook names, if it names one."""
        return self.setting("language")

    def extract_rows(self, block: Block) -> None:
        """Read a block's rows of keys and values, and remove them from the block."""
        sheet = block.sheet
        fields: list[_Field] = []
        taken: set[int] = set()
        filler = _filler_column(block) if block.kind == "loose" else None
        for row in block.rows[:_ROWS_SEARCHED]:
            in_table = block.kind not in ("loose", "parameters")
            if in_table and row - 1 in sheet.rows and row - 1 not in taken:
                continue
            if block.kind == "parameters":
                in_row = list(_fields_among_inputs(block, row, self.names))
            else:
                in_row = _loose_fields(block, row, filler)
            for found in in_row:
                fields.append(found)
                taken.add(row)
        skipped = self._columns_of_hints(fields)
        for found in fields:
            columns = [column for column in found.cells if column not in skipped]
            if not columns:
                continue
            self._add(found.key, found.cells[columns[0]], sheet.address(found.row, columns[0]))
            check_cells(sheet, [found.row], [found.column, columns[0]], self.log)
            for column in columns[1:2]:
                if not is_numeric(text_of(found.cells[column])):  # a date may follow a name
                    text = quoted(found.cells[column])
                    self.log.warn("beside_field", sheet.address(found.row, column), text=text)
        if taken:
            block.rows = [row for row in block.rows if row not in taken]

    def _add(self, key: str, cell: Cell, place: str) -> None:
        if is_empty(cell):
            return
        text = text_of(cell)
        first, first_place = self.entries.get(key, (text, place))
        report = self.log.refuse if key in ("methods", *_SETTINGS) else self.log.warn
        if isinstance(cell, Fault):
            self.log.refuse(f"cell_{cell.kind}", place, text=quoted(cell))
        elif len(text) > _MAX_FIELD_LENGTH:
            self.log.refuse("text_too_long", place, limit=_MAX_FIELD_LENGTH)
        elif key == "units" and not self._is_value_of(key, text):
            # Many workbooks have a line such as “Units: N, mm” that is meant for people.
            self.log.warn("unknown_units", place, text=quoted(text))
        elif fold(first) != fold(text):
            report("key_twice", place, text=quoted(text), first=quoted(first), cell=first_place)
        else:
            self.entries[key] = first, first_place

    def setting(self, key: str) -> str | None:
        """Return the value of a setting, such as `language`, or None if it is not set."""
        if key not in self.entries:
            return None
        text, place = self.entries[key]
        meaning = WORDS.meaning(_SETTINGS[key], text)
        if not meaning:
            known = list(WORDS.sections[_SETTINGS[key]])
            self.log.refuse("unknown_choice", place, text=quoted(text), known=known)
        return meaning

    def methods(self) -> tuple[str, ...]:
        """Return the methods that the workbook lists, by their names or titles."""
        text, place = self.entries.get("methods", ("", ""))
        return self.names.book.choose(self._method_names(text), place)

    def _method_names(self, text: str) -> list[str]:
        known = {}
        for name, method in self.names.book.methods.items():
            for spelling in (*method.title.values(), name):
                known[fold(spelling)] = name
        parts = [text] if fold(text) in known else re.split(r"[,;+\n]", text)
        listed = []
        for part in parts:
            words = [part] if fold(part) in known else part.split()
            listed += [known.get(fold(word), quoted(word)) for word in words]
        return listed

    def _columns_of_hints(self, fields: list[_Field]) -> set[int]:
        """Return the columns that stand between the labels and the values.

        A setting shows which they are, as only one of its cells can be its value. So does a
        column that repeats one text before different values.
        """
        hints: set[int] = set()
        first_texts: dict[int, list[str]] = {}
        for found in fields:
            columns = list(found.cells)
            for position, column in enumerate(columns):
                if self._is_value_of(found.key, text_of(found.cells[column])):
                    hints.update(columns[:position])
                    break
            if len(columns) > 1:
                first_texts.setdefault(columns[0], []).append(text_of(found.cells[columns[0]]))
        for column, texts in first_texts.items():
            if len(texts) > 2 and len(set(texts)) == 1:
                hints.add(column)
        return hints

    def _is_value_of(self, key: str, text: str) -> bool:
        """Return whether a text is surely the value of this key."""
        if key == "methods":
            return set(self._method_names(text[:_MAX_FIELD_LENGTH])) <= set(self.names.book.methods)
        if key == "date":
            return bool(re.search(r"\d\d", text))
        return key in _SETTINGS and bool(WORDS.meaning(_SETTINGS[key], text))


def _key_of(cell: Cell) -> str | None:
    """Return the field or setting that a cell names; “Title (ru)” is `title.ru`."""
    match = _IN_LANGUAGE.fullmatch(cell) if isinstance(cell, str) else None
    if match:
        key, language = WORDS.key(match[1]), WORDS.meaning("languages", match[2])
        if language and key in TITLE_FIELDS:
            return f"{key}.{language}"
    return WORDS.key(cell)


def _fields_among_inputs(block: Block, row: int, names: Names) -> Iterator[_Field]:
    """Yield the key of a row in the table of inputs, once for each case that has a value."""
    sheet = block.sheet
    left = range(min([*block.named, *block.value_columns]))
    for column in (*block.named, *left):
        key = _key_of(sheet.cell(row, column))
        if not key:
            continue
        filled = [each for each in block.value_columns if sheet.text(row, each)]
        if column in left and any(names.candidates(sheet.cell(row, each)) for each in block.named):
            return  # a word such as “Project” beside an input says where it belongs
        beside = [] if column + 1 in block.named else [column + 1]
        for each in filled or beside:
            yield _Field(key, row, column, {each: sheet.cell(row, each)})
        return


def _filler_column(block: Block) -> int | None:
    """Return a column that has one and the same word after every label, such as “checked”."""
    following: list[tuple[int, str]] = []
    has_values_beyond = False
    for row in block.rows[:_ROWS_SEARCHED]:
        cells = list(block.sheet.filled(row).items())
        if len(cells) > 1 and _key_of(cells[0][1]):
            following.append((cells[1][0], text_of(cells[1][1])))
            has_values_beyond |= len(cells) > 2
    # Three may be one person who prepared, checked and approved.
    is_filler = len(following) > 3 and len(set(following)) == 1 and has_values_beyond
    return following[0][0] if is_filler else None


def _loose_fields(block: Block, row: int, filler: int | None) -> list[_Field]:
    """Return the keys of a row outside the table of inputs; it may hold several."""
    sheet = block.sheet
    cells = {column: cell for column, cell in sheet.filled(row).items() if column != filler}
    fields: list[_Field] = []
    for column, cell in cells.items():
        key, text = _key_of(cell), text_of(cell)
        last = fields[-1] if fields else None
        label, _, own_value = text.partition(":")
        if last and not last.cells:
            is_hint = column in sheet.hidden_columns or _HINT.fullmatch(text)
            is_translation = key == last.key and len(cells) > 2
            if is_translation or (is_hint and column != max(cells)):
                continue
            if len(cells) > 2 and (key or WORDS.column(cell)):
                return fields[:-1]  # the header of some other table, such as a list of revisions
            last.cells[column] = cell
        elif key:
            fields.append(_Field(key, row, column, {}))
        elif isinstance(cell, str) and _key_of(label):
            fields.append(_Field(_key_of(label) or "", row, column, {column: own_value}))
        elif last:
            last.cells[column] = cell
        elif block.kind != "loose":
            break
    for position, found in enumerate(fields):
        texts = " ".join(map(text_of, found.cells.values()))
        if found.key == "date" and len(cells) > 2 and texts and not re.search(r"\d", texts):
            return fields[:position]
    return fields
