"""Turns a file into the draft that the page edits, and a draft into a workbook. The routes call it.

An uploaded file is changed in place as long as each changed text has a cell in it. Any other change
needs a new workbook, and the page must first show the user what that would lose.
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
from triboreport.rulebook.cells import column_of
from triboreport.web.nodes import Json
from triboreport.web.requests import plain_file_name
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing import with_cells
from triboreport.workbook.editing.cells import locate, number_and_unit, typed_over
from triboreport.workbook.editing.draft import Draft
from triboreport.workbook.editing.draft_reader import MAX_CASE_ROWS, OpenedWorkbook, read_draft
from triboreport.workbook.editing.in_place import formulas_in
from triboreport.workbook.formats import is_xlsx
from triboreport.workbook.materials import apply_materials
from triboreport.workbook.problem_log import default_place
from triboreport.workbook.reader import read_leniently
from triboreport.workbook.sheet import MAX_TEXT_LENGTH, Cell, Fault, text_of, visible

_NUMERIC_PARTS = {"values", "cells", "variation", "from", "to", "points"}
_PLAIN_DECIMAL = re.compile(r"-?(?![1-9]\d{0,2}\.\d{3}$)\d+\.\d+(?:e[-+]?\d+)?")
"""With a comma, 1.125 could be taken for a thousand."""
_MAX_LISTED = 8


class RewritingError(InputError):
    """A change needs a new workbook. The problems say what of the user's file that would lose."""


@dataclass
class DraftWorkbook:
    """The workbook that holds a draft."""

    file: File
    cells: dict[str, str]
    """By path: the address of a text."""
    formulas: dict[str, str] = field(default_factory=dict)
    """By path: the formulas that are still in force."""
    formula_results: dict[str, str] = field(default_factory=dict)
    """By path: what those give now; empty where that could not be worked out."""


def opened(book: Rulebook, file: File) -> Json:
    """Return a file's draft, and by path the formulas of its cells."""
    workbook = read_draft(file, book_for(file, book, make_options()))
    return {
        "draft": workbook.draft.model_dump(),
        "formulas": _formulas(file, workbook),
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
        if column_of(name) not in book.quantities and name not in (model.MATERIAL, *LANGUAGES):
            raise input_error("web.unknown_input", name=name)
    if draft.methods:
        book.choose(draft.methods)


def workbook_of(book: Rulebook, draft: Draft, original: File | None) -> DraftWorkbook:
    """Return the original with the draft's changes, or without one a new workbook.

    Raises `RewritingError` if the original has no place for the changes.
    """
    if original is None:
        return _new_workbook(book, draft)
    workbook = read_draft(original, book)
    formulas = _formulas(original, workbook)
    for path in draft.typed_over:
        formulas.pop(path, None)
    changes = _changes(workbook.draft, draft, formulas)
    is_same_shape = workbook.draft.shape() == draft.shape()
    if is_same_shape and not changes:
        return DraftWorkbook(original, workbook.cells, formulas, _results(workbook, formulas))
    keeps_format = is_xlsx(original) or bool(workbook.sheets[0].separator)
    if not (keeps_format and is_same_shape and changes.keys() <= workbook.cells.keys()):
        if workbook.is_partial:
            raise input_error("web.too_many_cases_to_rewrite", limit=MAX_CASE_ROWS)
        raise RewritingError(_losses(book, original, workbook, keeps_format))
    cells = {}
    for path, text in changes.items():
        with default_place(path):
            cells[workbook.cells[path]] = _cell_for(workbook, path, text)
    file = with_cells(original, workbook.sheets, cells)
    return DraftWorkbook(file, workbook.cells, formulas, _results(workbook, formulas))


def _new_workbook(book: Rulebook, draft: Draft) -> DraftWorkbook:
    content, cells = write_draft(book, draft)
    stem = PurePath(plain_file_name(draft.name)).stem.removeprefix("~$")
    return DraftWorkbook(File(f"{stem}.xlsx", content), cells)


def _formulas(file: File, workbook: OpenedWorkbook) -> dict[str, str]:
    by_cell = formulas_in(file.content) if is_xlsx(file) else {}
    return {path: by_cell[cell] for path, cell in workbook.cells.items() if cell in by_cell}


def _results(workbook: OpenedWorkbook, formulas: dict[str, str]) -> dict[str, str]:
    results = {}
    for path in formulas:
        sheet, row, column = locate(workbook.cells[path], workbook.sheets)
        cell = sheet.cell(row, column)
        text = "" if isinstance(cell, Fault) else text_of(cell)
        results[path] = number_and_unit(text)[0] if path in workbook.own_units else text
    return results


def _changes(old: Draft, new: Draft, formulas: dict[str, str]) -> dict[str, str]:
    """The texts that differ, by path. A formula's result differs by itself."""
    before, after = old.texts(), new.texts()
    ignored = new.idle_units() | formulas.keys()
    changes = {}
    for path in before | after:
        is_changed = before.get(path, "") != after.get(path, "") or path in new.typed_over
        if is_changed and path not in ignored:
            changes[path] = after.get(path, "")
    return changes


def _cell_for(workbook: OpenedWorkbook, path: str, text: str) -> Cell:
    if _NUMERIC_PARTS.isdisjoint(path.split("/")[-2:]) or model.MATERIAL in path.split("/"):
        return visible(text)[:MAX_TEXT_LENGTH]
    if isinstance(typed_over("", text), float):
        text = f"{text} {workbook.own_units.get(path, '')}"
    sheet, row, column = locate(workbook.cells[path], workbook.sheets)
    has_unit = bool(number_and_unit(text)[1])
    # A bare number is in the unit beside its field, whatever unit the cell had of its own.
    return typed_over(sheet.cell(row, column) if has_unit else "", text)


def _losses(
    book: Rulebook, original: File, workbook: OpenedWorkbook, keeps_format: bool
) -> list[Problem]:
    losses = [Message("web.loses_looks")]
    if not original.name.lower().endswith(".xlsx"):
        key = "web.loses_format" if keeps_format else "web.loses_unwritable_format"
        losses.insert(0, Message(key, name=original.name))
    formulas = list(formulas_in(original.content)) if is_xlsx(original) else []
    formulas += [sheet.name for sheet in workbook.sheets if sheet.formulas]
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
    """The inputs that the unchanged draft would not carry over, as from an unusual layout."""
    try:
        rewritten = _new_workbook(book, draft).file
    except InputError:  # the page will show these at their fields
        return []
    before, after = _values_in(book, original), _values_in(book, rewritten)
    return [name for name in before | after if before.get(name) != after.get(name)]


def _values_in(book: Rulebook, file: File) -> dict[str, list[str]]:
    builder, _ = read_leniently(file, book, (), None)
    apply_materials(builder)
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
