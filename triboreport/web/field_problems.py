"""Sorts a draft's problems into what is still needed and what is wrong, each with its fields."""

from collections.abc import Iterator, Sequence

from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import input_column
from triboreport.web import needs
from triboreport.web.drafts import DraftWorkbook, formula_not_followed
from triboreport.web.nodes import Json
from triboreport.web.plain_words import FieldLinks, Labels
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft

_MISSING_IN_ROW = ("inputs.empty_in_row", "inputs.no_column_for_row")
_MISSING = (
    "inputs.empty",
    "inputs.no_row",
    "inputs.no_choice",
    "inputs.no_column",
    *_MISSING_IN_ROW,
)
_UNSAVED = "workbook.cell_unsaved"
_MATERIAL_PATH = model.value_path(model.MATERIAL, 0)


def blank_rows(book: Rulebook, draft: Draft) -> list[str]:
    """Return the paths of the rows that have no value yet, and of the parts that have no rows.

    A workbook leaves such rows out, so its results would be numbered unlike the page's rows.
    """
    parts, paths, owners = needs.parts_of(book, draft.methods), [], set()
    for name, key in parts.keys.items():
        rows = draft.tables.get(name, model.Table()).rows
        owners |= {row.cells.get(key, "").casefold() for row in rows}
    for name, table in draft.tables.items():
        for index, row in enumerate(table.rows):
            is_part = name == parts.table and (row.name or str(index + 1)).casefold() in owners
            if row.is_blank and name != model.TRANSLATIONS and not is_part:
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
    needed: list[str] = []
    doubtful: list[str] = []
    errors = []
    for problem in problems:
        fields = _fields_at(problem.place, paths)
        message = _innermost(problem.message)
        if message.key == "inputs.no_method":
            needed.append("methods")
        elif message.key == "workbook.name_a_material":
            needed.append(_MATERIAL_PATH)
        elif message.key in _MISSING:
            name = str(message.parameters["name"])
            is_sure = message.key in _MISSING_IN_ROW or not _may_follow(book, draft, name)
            (needed if is_sure else doubtful).extend(_missing(book, draft, name, fields))
        else:
            if message.key == _UNSAVED and fields and fields[0] in workbook.formulas:
                problem = formula_not_followed(problem.place, workbook.formulas[fields[0]])
            text = labels.message(problem.message)
            place = problem.place if workbook.is_users or fields else ""
            errors.append(
                {"place": place, "text": text, "content": links.split(text), "fields": fields}
            )
    if needed or doubtful or blank_rows(book, draft):
        needed += needs.empty_fields(book, draft, "expected")
    needed = needed or doubtful
    if draft.is_new:
        needed += needs.empty_fields(book, draft, "asked")
    for row in blank_rows(book, draft):
        if not any(path.startswith(f"{row}/") for path in needed):
            needed.append(row)
    return {"needed": list(dict.fromkeys(_with_material(book, draft, needed))), "errors": errors}


def _may_follow(book: Rulebook, draft: Draft, name: str) -> bool:
    """Return whether the reader may miss an input only for want of others that it follows from."""
    quantity = book.quantities[name]
    if quantity.table:
        columns = needs.tables_for(book, draft.methods).get(quantity.table, [])
        is_foreign = bool(columns) and name not in {each.name for each in columns}
        return is_foreign or bool(
            name in book.steps or quantity.needed_when or quantity.optional or quantity.default
        )
    entries = needs.contents_for(book, draft.methods).entries
    return name in book.steps and not any(each.name == name and each.required for each in entries)


def _with_material(book: Rulebook, draft: Draft, needed: list[str]) -> list[str]:
    """Ask for a material in place of its properties, until one of them is typed."""
    properties = needs.properties_of(book, model.MATERIAL)
    is_begun = model.MATERIALS in draft.tables
    for name in (model.MATERIAL, *properties):
        is_begun |= name in draft.inputs and any(draft.inputs[name].values)
    paths = {model.value_path(name, 0) for name in properties}
    if is_begun or len(paths.intersection(needed)) < 2:
        return needed
    instead = []
    for name, table in draft.tables.items():
        column = input_column(name, model.MATERIAL)
        empty = [at for at, row in enumerate(table.rows) if not row.cells.get(column)]
        if len(empty) < len(table.rows):
            instead += [model.cell_path(name, at, column) for at in empty]
    return [path for path in needed if path not in paths] + (instead or [_MATERIAL_PATH])


def _innermost(message: Message) -> Message:
    """Return the cause, where a message only adds the case or the quantity to another."""
    for key in ("text", "cause"):
        inner = message.parameters.get(key)
        if isinstance(inner, Message):
            return _innermost(inner)
    return message


def _fields_at(place: str, paths: dict[str, str]) -> list[str]:
    # A place may list cells, and ranges, for which their first cell stands.
    if place in paths:
        return [paths[place]]
    cells = [each.partition(":")[0] for each in place.split(", ")]
    return [paths[cell] for cell in cells if cell in paths]


def _missing(book: Rulebook, draft: Draft, name: str, fields: list[str]) -> Iterator[str]:
    table = book.table_of.get(name)
    if not table:
        # Where the form has a column for it, the rows that need it are asked.
        cells = needs.empty_fields(book, draft, "expected")
        cells = [path for path in cells if path.endswith(f".{name}")]
        columns = [each.name for each in needs.field_hints(book, draft.methods)]
        tables = [book.table_of[each] for each in columns if each.endswith(f".{name}")]
        if cells or any(each not in draft.tables for each in tables):
            yield from cells
            return
        own = [path for path in fields if name in path.split("/")]
        yield from own or [model.value_path(name, 0)]
        return
    rows = draft.tables.get(table, model.Table()).rows
    if not rows:
        yield f"tables/{table}"
    paths = [model.row_path(table, index) for index in range(len(rows))]
    named = []
    for path in paths:
        if any(each.startswith(f"{path}/") for each in fields):
            named.append(path)
    for path, row in zip(paths, rows, strict=True):
        if not row.cells.get(name) and (path in named or not named):
            yield f"{path}/cells/{name}"
