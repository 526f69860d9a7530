"""Sorts a draft's problems into what is still needed and what is wrong, each with its fields."""

from collections.abc import Iterator, Sequence

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.web import needs
from triboreport.web.drafts import DraftWorkbook, formula_not_followed
from triboreport.web.nodes import Json
from triboreport.web.plain_words import FieldLinks, Labels
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft

_MISSING = (
    *("inputs.empty", "inputs.no_row", "inputs.no_choice", "inputs.no_column"),
    *("inputs.empty_in_row", "inputs.no_column_for_row"),
)
_UNSAVED = "workbook.cell_unsaved"
_MATERIAL_PATH = model.value_path(model.MATERIAL, 0)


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
    workbook: DraftWorkbook,
    language: str,
) -> Json:
    """Return `needed`, the paths of fields, rows and tables to fill in, and `errors`."""
    paths = {cell: path for path, cell in workbook.cells.items()}
    paths |= {path: path for path in draft.texts()}  # a draft's own problems are placed by path
    labels, links = Labels(book, language), FieldLinks(workbook.unseen_cells)
    needed, errors = [], []
    for problem in problems:
        fields = _fields_at(problem.place, paths)
        message = _innermost(problem.message)
        if message.key == "inputs.no_method":
            needed.append("methods")
        elif message.key == "workbook.name_a_material":
            needed.append(_MATERIAL_PATH)
        elif message.key in _MISSING:
            needed += _missing(book, draft, str(message.parameters["name"]), fields)
        else:
            if message.key == _UNSAVED and fields and fields[0] in workbook.formulas:
                problem = formula_not_followed(problem.place, workbook.formulas[fields[0]])
            text = labels.message(problem.message)
            place = problem.place if workbook.is_users or fields else ""
            errors.append(
                {"place": place, "text": text, "content": links.split(text), "fields": fields}
            )
    if needed or blank_rows(draft):
        needed += needs.empty_fields(book, draft, "expected")
    if draft.is_new:
        needed += needs.empty_fields(book, draft, "asked")
    for row in blank_rows(draft):
        if not any(path.startswith(f"{row}/") for path in needed):
            needed.append(row)
    return {"needed": list(dict.fromkeys(_with_material(book, draft, needed))), "errors": errors}


def _with_material(book: Rulebook, draft: Draft, needed: list[str]) -> list[str]:
    """Ask for a material in place of its properties, until one of them is typed."""
    properties = needs.properties_of(book, model.MATERIAL)
    is_begun = model.MATERIALS in draft.tables
    for name in (model.MATERIAL, *properties):
        is_begun |= name in draft.inputs and any(draft.inputs[name].values)
    paths = {model.value_path(name, 0) for name in properties}
    if is_begun or len(paths.intersection(needed)) < 2:
        return needed
    return [_MATERIAL_PATH if path in paths else path for path in needed]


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
        # Where the form has a column for it, the rows that need it are asked.
        hinted = {each.name for each in needs.field_hints(book, draft.methods) if each.kinds}
        if any(declared_name(each) == name for each in hinted):
            cells = needs.empty_fields(book, draft, "expected")
            cells = [path for path in cells if declared_name(model.quantity_of(path)) == name]
            if cells:
                yield from cells
                return
        own = [path for path in fields if name in path.split("/")]
        yield from own or [model.value_path(name, 0)]
        return
    rows = draft.tables.get(table, model.Table()).rows
    if not rows:
        yield f"tables/{table}"
    # Of a table that is not begun, the reader misses even the columns that follow from others.
    quantity = book.quantities[name]
    may_follow = name in book.steps or quantity.needed_when or quantity.optional or quantity.default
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
