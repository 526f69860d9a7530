"""Sorts a draft's problems into what is still needed and what is wrong, each with its fields.

`draft_routes.py` calls it for the answer to an edit.
"""

from collections.abc import Iterator, Sequence

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook
from triboreport.web.drafts import DraftWorkbook
from triboreport.web.nodes import Json
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft

_MISSING = (
    *("inputs.empty", "inputs.no_row", "inputs.no_choice", "inputs.no_column"),
    *("inputs.empty_in_row", "inputs.no_column_for_row"),
)
_UNSAVED = "workbook.cell_unsaved"


def blank_rows(draft: Draft) -> list[str]:
    """Return the paths of the rows that have no value yet.

    A workbook leaves such rows out, so its results would be numbered unlike the page's rows.
    """
    paths = []
    for name, table in draft.tables.items():
        for index, row in enumerate(table.rows):
            if row.is_blank and name != model.TRANSLATIONS:
                paths.append(model.row_path(name, index))
    return paths


def sorted_problems(
    book: Rulebook,
    problems: Sequence[Problem],
    draft: Draft,
    workbook: DraftWorkbook | None,
    language: str,
) -> Json:
    """Return `needed`, the paths of fields, rows and tables to fill in, and `errors`."""
    cells = workbook.cells if workbook else {}
    paths = {cell: path for path, cell in cells.items()}
    paths |= {path: path for path in draft.texts()}  # a draft's own problems are placed by path
    needed, errors = [], []
    for problem in problems:
        fields = _fields_at(problem.place, paths)
        message = _innermost(problem.message)
        if message.key == "inputs.no_method":
            needed.append("methods")
        elif message.key == "workbook.name_a_material":
            needed.append(model.value_path(model.MATERIAL, 0))
        elif message.key in _MISSING:
            needed += _missing(book, draft, str(message.parameters["name"]), fields)
        else:
            text = problem.message.text(language)
            if message.key == _UNSAVED and workbook and fields and fields[0] in workbook.formulas:
                formula = workbook.formulas[fields[0]]
                text = Message("web.formula_not_followed", formula=formula).text(language)
            errors.append({"place": problem.place, "text": text, "fields": fields})
    for row in blank_rows(draft):
        if not any(path.startswith(f"{row}/") for path in needed):
            needed.append(row)
    return {"needed": list(dict.fromkeys(needed)), "errors": errors}


def _innermost(message: Message) -> Message:
    """The cause, where a message only adds the case or the quantity to another."""
    for key in ("text", "cause"):
        inner = message.parameters.get(key)
        if isinstance(inner, Message):
            return _innermost(inner)
    return message


def _fields_at(place: str, paths: dict[str, str]) -> list[str]:
    """A place may list cells, and ranges, for which their first cell stands."""
    if place in paths:
        return [paths[place]]
    cells = [each.partition(":")[0] for each in place.split(", ")]
    return [paths[cell] for cell in cells if cell in paths]


def _missing(book: Rulebook, draft: Draft, name: str, fields: list[str]) -> Iterator[str]:
    table = book.table_of.get(name)
    if not table:
        own = [path for path in fields if name in path.split("/")]
        yield from own or [model.value_path(name, 0)]
        return
    rows = draft.tables.get(table, model.Table()).rows
    if not rows:
        yield f"tables/{table}"
    # Of a table that is not begun, the reader misses even the columns that follow from others.
    may_follow = name in book.steps or book.quantities[name].needed_when
    if may_follow and all(row.is_blank for row in rows):
        return
    paths = [model.row_path(table, index) for index in range(len(rows))]
    named = []
    for path in paths:
        if any(each.startswith(f"{path}/") for each in fields):
            named.append(path)
    for path, row in zip(paths, rows, strict=True):
        if not row.cells.get(name) and (path in named or not named):
            yield f"{path}/cells/{name}"
