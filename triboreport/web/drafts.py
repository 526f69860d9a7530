"""Turns a file into the draft that the page edits, and a draft into a workbook.

An uploaded file is changed in place as long as each changed value has a cell in it. Any other
change needs a new workbook, and the page must first show the user what that would lose. The file's
formulas follow the draft in either event.
"""

import re
from dataclasses import dataclass, field
from pathlib import PurePath

import numpy as np

from triboreport.api.calculate import book_for, make_options
from triboreport.common.errors import InputError, Problem, input_error
from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES, Message, say
from triboreport.forms.draft_writer import write_draft
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.web.nodes import Json
from triboreport.web.requests import plain_file_name
from triboreport.workbook.editing import catalogue_names, with_cells
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.changes import FileChanges
from triboreport.workbook.editing.draft import Draft
from triboreport.workbook.editing.draft_reader import MAX_CASE_ROWS, OpenedWorkbook, read_draft
from triboreport.workbook.editing.title_fields import is_title_field, with_title_fields
from triboreport.workbook.formats import is_xlsx
from triboreport.workbook.materials import apply_materials
from triboreport.workbook.named_rows import apply_named_rows
from triboreport.workbook.reader import read_leniently
from triboreport.workbook.sheet import column_letters, text_of

_PLAIN_DECIMAL = re.compile(r"-?(?![1-9]\d{0,2}\.\d{3}$)\d+\.\d+(?:e[-+]?\d+)?")
"""With a comma, 1.125 could be taken for a thousand."""
_MAX_LISTED = 8


@dataclass
class DraftWorkbook:
    """The workbook that holds a draft, or what stands in its way."""

    file: File | None = None
    cells: dict[str, str] = field(default_factory=dict)
    """By path: the address of a text."""
    is_users: bool = False
    """It is the user's own file, whose cells they know."""
    formulas: dict[str, str] = field(default_factory=dict)
    """By path: the formulas that are still in force."""
    formula_results: dict[str, str] = field(default_factory=dict)
    """By path: what those give now; empty where that could not be worked out."""
    losses: list[Problem] = field(default_factory=list)
    """What a new workbook would lose of the user's file, if a change needs one."""
    problems: list[Problem] = field(default_factory=list)
    """The texts that no workbook would hold as they are meant, placed by path."""

    @property
    def unseen_cells(self) -> dict[str, str]:
        """Return the `cells`, if their addresses would mean nothing to the user."""
        return {} if self.is_users else self.cells

    def written(self) -> File:
        """Return the file. Raises `InputError` if there is none."""
        if self.file is None:
            raise InputError(self.losses or self.problems)
        return self.file


def opened(book: Rulebook, file: File) -> Json:
    """Return a file's draft, and by path the formulas of its cells."""
    workbook = read_draft(file, book_for(file, book, make_options()))
    return {
        "draft": workbook.draft.model_dump(),
        "formulas": workbook.field_formulas(),
        "max_cases": MAX_CASE_ROWS if workbook.is_partial else None,
    }


def opened_example(book: Rulebook, file: File, language: str) -> Json:
    """Return an example as `opened` does. The page keeps no file of it."""
    return {"draft": example_draft(book, file, language).model_dump(), "formulas": {}}


def example_draft(book: Rulebook, file: File, language: str) -> Draft:
    """Return an example's draft, with its texts and decimal sign in this language."""
    draft = read_draft(file, book).draft
    texts = {}
    for translations in draft.tables.get(model.TRANSLATIONS, model.Table()).rows:
        for text in translations.cells.values():
            texts[text] = translations.cells.get(language, text)

    def translate_all(own: dict[str, str]) -> None:
        own.update({key: texts.get(text, text) for key, text in own.items()})

    def in_language(value: str) -> str:
        if _PLAIN_DECIMAL.fullmatch(value):
            return value.replace(".", say("units.decimal_sign", language))
        return texts.get(value, value)

    translate_all(draft.title)
    draft.settings["language"] = language
    draft.cases = [texts.get(case, case) for case in draft.cases]
    for row in draft.inputs.values():
        translate_all(row.remarks)
        row.values = list(map(in_language, row.values))
    for name, table in draft.tables.items():
        for table_row in table.rows if name != model.TRANSLATIONS else ():
            table_row.name = texts.get(table_row.name, table_row.name)
            translate_all(table_row.remarks)
            table_row.cells = {key: in_language(text) for key, text in table_row.cells.items()}
    return draft


def refuse_unknown_names(book: Rulebook, draft: Draft) -> None:
    """Raise `InputError` if a stored draft names what the rules in use do not define."""
    names = list(draft.inputs)
    for table in draft.tables.values():
        names += table.units
    for name in names:
        is_text = name in LANGUAGES or catalogue_names.kind_named_by(book, name)
        if not (is_text or declared_name(name) in book.quantities):
            raise input_error("web.unknown_input", name=name)
    if draft.methods:
        book.choose(draft.methods)


def workbook_of(
    book: Rulebook, draft: Draft, original: File | None, rewrite: bool = False
) -> DraftWorkbook:
    """Return the original with the draft's changes; without one, or to `rewrite`, a new file."""
    result = DraftWorkbook()
    try:
        if original is None:
            result.file, result.cells = _new_workbook(book, draft)
        else:
            _from_original(result, book, draft, original, rewrite)
    except InputError as error:
        result.problems = list(error.problems)
    return result


def _from_original(
    result: DraftWorkbook, book: Rulebook, draft: Draft, original: File, rewrite: bool
) -> None:
    opened = read_draft(original, book)
    changes = FileChanges(book, opened, draft)
    result.formulas = changes.formulas
    keeps_format = is_xlsx(original) or bool(opened.sheets[0].separator)
    homeless = [path for path in changes.texts if path not in opened.cells]
    has_cells = all(map(is_title_field, homeless)) and opened.shared.isdisjoint(changes.texts)
    if not rewrite and changes.keeps_shape and has_cells and (keeps_format or not changes.texts):
        file, cells = original, changes.cells()
        if cells:
            file = with_cells(original, opened.sheets, cells, changes.labels())
        result.cells, result.formula_results = opened.cells, changes.formula_results()
        if homeless:
            file, result.cells = with_title_fields(file, opened, draft)
        result.file, result.is_users = file, True
        return
    if opened.is_partial:
        raise input_error("web.too_many_cases_to_rewrite", limit=MAX_CASE_ROWS)
    changes.follow_formulas()
    result.formula_results = changes.formula_results()
    if not rewrite:
        result.losses = _losses(book, original, opened, keeps_format)
        return
    # An empty field might take a default in silence.
    lost = [formula_not_followed(path, result.formulas[path]) for path in changes.lost_formulas()]
    if lost:
        raise InputError(lost)
    followed = draft.model_copy(deep=True)
    for path, text in result.formula_results.items():
        followed.put(path, text)
    result.file, result.cells = _new_workbook(book, followed)


def formula_not_followed(path: str, formula: str) -> Problem:
    """Return the problem that asks for the value of a formula."""
    return Problem(Message("web.formula_not_followed", formula=formula), path)


def _new_workbook(book: Rulebook, draft: Draft) -> tuple[File, dict[str, str]]:
    content, cells = write_draft(book, draft)
    stem = PurePath(plain_file_name(draft.name)).stem.removeprefix("~$")
    return File(f"{stem}.xlsx", content), cells


def _losses(
    book: Rulebook, original: File, workbook: OpenedWorkbook, keeps_format: bool
) -> list[Problem]:
    losses = [Message("web.loses_looks")]
    if not original.name.lower().endswith(".xlsx"):
        key = "web.loses_format" if keeps_format else "web.loses_unwritable_format"
        losses.insert(0, Message(key, name=original.name))
    formulas = [f"{name}!{column_letters(at)}{row + 1}" for name, row, at in workbook.formulas]
    if formulas:
        losses.append(Message("web.loses_formulas", places=_first(formulas)))
    if workbook.unread_sheets:
        losses.append(Message("web.loses_sheets", names=_first(workbook.unread_sheets)))
    differing = _read_differently(book, original, workbook.draft)
    if differing:
        losses.append(Message("web.loses_values", names=_first(differing)))
    for problem in workbook.problems[:_MAX_LISTED]:
        losses.append(Message("web.loses_problem", place=problem.place, text=problem.message))
    if len(workbook.problems) > _MAX_LISTED:
        losses.append(Message("web.loses_more", count=len(workbook.problems) - _MAX_LISTED))
    return [Problem(each) for each in losses]


def _read_differently(book: Rulebook, original: File, draft: Draft) -> list[str]:
    """Return the inputs that the unchanged draft would lose, as from an unusual layout."""
    try:
        rewritten = _new_workbook(book, draft)[0]
    except InputError:  # the page will show these at their fields
        return []
    before, after = _values_in(book, original), _values_in(book, rewritten)
    return [name for name in before | after if before.get(name) != after.get(name)]


def _values_in(book: Rulebook, file: File) -> dict[str, list[str]]:
    builder, _ = read_leniently(file, book, (), None)
    apply_materials(builder)
    apply_named_rows(builder)
    count = builder.cases.count if builder.cases else 1
    values = {}
    for name, given in builder.given.items():
        array = given.values
        array = np.broadcast_to(array, count) if array.ndim == 1 else array.ravel()
        if not given.absent().all():
            values[name] = [text_of(value) for value in array.tolist()]
    return values


def _first(names: list[str]) -> list[str]:
    return [*names[:_MAX_LISTED], "…"] if len(names) > _MAX_LISTED else names
