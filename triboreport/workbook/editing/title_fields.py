"""Adds to a user's file the title block's fields and the settings that it has no cells for."""

from dataclasses import replace

from triboreport.common.files import File
from triboreport.common.wording import LANGUAGES, say
from triboreport.inputs.model import TITLE_FIELDS
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing import rewriting
from triboreport.workbook.editing.cells import position_of
from triboreport.workbook.editing.draft import Draft
from triboreport.workbook.editing.draft_reader import OpenedWorkbook
from triboreport.workbook.editing.new_sheet import with_sheet
from triboreport.workbook.sheet import Cell, visible

_KEYS = {f"title/{key}": key for key in TITLE_FIELDS}
_KEYS |= {"methods": "methods"} | {f"settings/{key}": key for key in model.SETTINGS}


def is_title_field(path: str) -> bool:
    """Return whether a text can be added to a file that has no cell for it."""
    return path in _KEYS


def with_title_fields(
    file: File, opened: OpenedWorkbook, draft: Draft
) -> tuple[File, dict[str, str]]:
    """Return the file with the fields on a sheet of their own, or in a CSV above all else.

    It comes with the address of each text by path.
    """
    texts, language = draft.texts(), draft.settings.get("language")
    language = language if language in LANGUAGES else LANGUAGES[0]
    sheet, cells = opened.sheets[0], dict(opened.cells)
    # A sheet lists the empty fields too, so that the next change finds its cell.
    paths = [
        path for path in _KEYS if path not in cells and (texts.get(path) or not sheet.separator)
    ]
    rows = [(say(f"form.{_KEYS[path]}", language), visible(texts.get(path, ""))) for path in paths]
    if sheet.separator:
        shift, width = len(rows) + 1, max(map(len, sheet.rows.values()))
        lines: dict[int, list[Cell]] = {}
        for index, row in enumerate(rows):
            lines[index] = [*row, *[""] * (width - len(row))]
        lines |= {index + shift: line for index, line in sheet.rows.items()}
        content, name = rewriting.as_text(replace(sheet, rows=lines)), sheet.name
        for path, address in opened.cells.items():
            _, index, column = position_of(address)
            cells[path] = sheet.address(index + shift, column)
    else:
        content, name = with_sheet(file.content, say("web.title_block", language), rows)
    cells |= {path: f"{name}!B{number}" for number, path in enumerate(paths, 1)}
    return File(file.name, content), cells
