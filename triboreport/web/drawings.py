"""The drawings beside the fields: those of the results, and those of tables that are only begun."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from triboreport.api.calculate import calculation_of, make_options, run_job
from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.user_text import isolated
from triboreport.engine.compute import compute
from triboreport.engine.figure_inputs import CaseValues, UnavailableError
from triboreport.engine.figures import figure_data
from triboreport.engine.pictures import Pictures
from triboreport.engine.sketches import sketch_data, views_data
from triboreport.engine.unit_systems import UnitSystem
from triboreport.engine.views import CaseView
from triboreport.formula.numerics import Array
from triboreport.formula.scope import TableRows
from triboreport.formula.tree import Name
from triboreport.record.drawings import Shape, Sketch
from triboreport.record.rows import pointer
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.sketches import sketch
from triboreport.report.drawing.svg import to_svg
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import graph_for
from triboreport.web import needs, nodes
from triboreport.web.hints import DrawingHint, Place, hints
from triboreport.web.nodes import Json
from triboreport.web.requests import DraftRequest
from triboreport.workbook.editing.draft import CASE, Draft, Table
from triboreport.workbook.values import ValueReader

_ADDING = "@add"
"""The table of the marks that add a row."""
_MARK_RADIUS, _CROSS = 1.7, 1.0
_DIGITS = 9


def result_drawings(view: CaseView, ref: str, asked: DraftRequest, language: str) -> Iterator[Json]:
    """Yield the sketches drawn from the tables, and the figures of the whole and of one part.

    `ref` is the case's pointer in the record; empty if it is not recorded.
    """
    book, pictures = view.book, Pictures([view], view, 0)
    for method in view.inputs.methods:
        name, figures = book.methods[method].sketch, book.rules_of(method).figures
        has_sketch = bool(_sketch_names(book, [method]))
        for shown in pictures.shown(method).values() if has_sketch or figures else ():
            at_rows = shown.outer and not book.for_each[method]
            if at_rows or _part_of(shown).casefold() not in ("", asked.part.casefold()):
                continue
            case = pictures.values(shown)
            place = {"ref": ref and ref + pointer(0, shown.path).removeprefix("/cases/0")}
            place["where"] = " › ".join(map(isolated, row_names_of(shown)))
            data = sketch_data(book, name, case) if name and has_sketch else None
            if name and data:
                yield _picture(name, data, case, asked.draft, language) | place
            for figure in figures.values():
                drawn = figure_data(method, figure, [(shown.name, case)], 0)
                if drawn:
                    svg, names = to_svg(plot(drawn, language)), _row_names(case, asked.draft)
                    caption = nodes.worded(drawn["caption"], language)
                    yield {"caption": caption, "svg": svg, "rows": False, "names": names} | place


def row_names_of(view: CaseView) -> list[str]:
    """Return the names of the rows on the way from a case down to this one."""
    return [*row_names_of(view.outer), view.name] if view.outer else []


def _part_of(view: CaseView) -> str:
    """Return the name of the part that a row is or belongs to; empty for the whole."""
    if not (view.outer and view.run):
        return ""
    return view.name if view.run.kept else _part_of(view.outer)


def early_drawings(
    book: Rulebook, asked: DraftRequest, file: File | None, language: str
) -> Iterator[Json]:
    """Yield what can be drawn of the rows that are valid, whatever else is missing or wrong."""
    draft = asked.draft
    for method in needs.chosen(book, draft.methods):
        for name in _sketch_names(book, [method]):
            with suppress(InputError):
                if any(each.split for each in book.for_each[method]):
                    yield from _drawing_of_whole(book, method, asked, file, language)
                else:
                    yield from _drawing_of_rows(book, name, asked, language)


def _drawing_of_whole(
    book: Rulebook, method: str, asked: DraftRequest, file: File | None, language: str
) -> Iterator[Json]:
    # A machine's diagram needs the results of its own method, though of no other.
    if file:
        calculation = calculation_of(run_job(file, book, make_options([method])))
        view = CaseView(calculation.inputs, 0, calculation.case(0))
        yield from islice(result_drawings(view, "", asked, language), 1)


def _drawing_of_rows(
    book: Rulebook, name: str, asked: DraftRequest, language: str
) -> Iterator[Json]:
    views, hint = book.sketches[name].views, hints().drawings.get(name)
    chosen = [view for key, view in views.items() if not hint or key in hint.early_views]
    case = _typed_values(book, asked)
    drawn = views_data(chosen, case)
    if any(shape.get("row") for view in drawn for shape in view["shapes"]):
        data: Sketch = {"caption": {"en": ""}, "size": [], "shapes": [], "views": drawn}
        yield _picture(name, data, case, asked.draft, language)


def _sketch_names(book: Rulebook, methods: list[str]) -> list[str]:
    names = dict.fromkeys(book.methods[method].sketch for method in methods)
    return [name for name in names if name and book.sketches[name].views]


def _typed_values(book: Rulebook, asked: DraftRequest) -> CaseValues:
    """Return the tables as they stand, less the rows that lack a number which every row needs."""
    draft, case, parts = asked.draft, asked.case or 0, needs.parts_of(book, asked.draft.methods)
    given: dict[str, Array] = {}
    row_names = {}
    for name, entries in needs.tables_for(book, draft.methods).items():
        table = draft.tables.get(name)
        if not table or name not in (parts.keys or book.tables):
            continue
        required = [entry.name for entry in entries if entry.required]
        columns = {}
        for column in (*required, *table.units):
            if column in book.quantities and not book.quantities[column].row_of:
                columns[column] = np.array(_column(book, draft, name, column, case))
        is_drawn = _in_first_case(table)
        if name in parts.keys:
            owners = [row.cells.get(parts.keys[name], "").casefold() for row in table.rows]
            is_drawn &= np.isin(owners, [asked.part.casefold()])
        for column in required:
            if not book.quantities[column].is_text:
                is_drawn &= ~np.isnan(columns[column])
        if is_drawn.any():
            given |= {column: values[is_drawn, None] for column, values in columns.items()}
            row_names[name] = [
                table.rows[at].name or str(at + 1) for at in np.flatnonzero(is_drawn)
            ]
    graph = graph_for(book, given)
    units = UnitSystem("us" if draft.settings.get("units") == "us" else "si")
    return CaseValues(graph, given, compute(graph, given, (), TableRows(row_names)), units)


def _in_first_case(table: Table) -> Array:
    cases = [row.remarks.get(CASE, "") for row in table.rows]
    return np.isin(cases, ["", next(filter(None, cases), "")])


def _column(book: Rulebook, draft: Draft, table: str, column: str, case: int) -> list[float | str]:
    reader = _reader(book, draft, column)
    values: list[float | str] = []
    for row in range(len(draft.tables[table].rows)):
        text, unit = draft.cell_text(table, row, column, case)
        values.append("" if reader.quantity.is_text else np.nan)
        with suppress(InputError):
            values[-1] = reader.read(text, unit).base if text else values[-1]
    return values


def _reader(book: Rulebook, draft: Draft, name: str) -> ValueReader:
    return ValueReader(book.quantities[name], name, draft.settings.get("language") or None)


def _picture(name: str, data: Sketch, case: CaseValues, draft: Draft, language: str) -> Json:
    """Return a sketch, with a mark on its axis wherever a press would add a row."""
    hint, additions = hints().drawings.get(name), []
    if hint and hint.position in case.graph.book.quantities:
        first, *others = data["views"]
        shapes = list(first["shapes"])
        for index, (position, place) in enumerate(_free_places(hint, case).items()):
            shapes += _mark(position, index)
            additions.append(_addition(hint, place, position, case.graph.book, draft))
        data = {**data, "views": [{**first, "shapes": shapes}, *others]}
    caption = nodes.worded(data["caption"], language)
    svg = to_svg(sketch(data, language))
    picture: Json = {"caption": caption, "svg": svg, "rows": True, "additions": additions}
    return picture | {"names": _row_names(case, draft), "parts": _owners(case, draft)}


def _row_names(case: CaseValues, draft: Draft) -> dict[str, list[str]]:
    return {table: list(map(isolated, case.row_names(table))) for table in draft.tables}


def _owners(case: CaseValues, draft: Draft) -> dict[str, list[str]]:
    """Return by table the part that each row is or belongs to, in a drawing of the whole."""
    parts = needs.parts_of(case.graph.book, draft.methods)
    if case.known.rows.kept.keys() >= parts.keys.keys() or not case.row_names(parts.table):
        return {}
    owners = {
        table: case.known[key].ravel().tolist()
        for table, key in parts.keys.items()
        if key in case.known
    }
    return owners | {parts.table: case.row_names(parts.table)}


def _free_places(hint: DrawingHint, case: CaseValues) -> dict[float, Place]:
    def numbers(column: str) -> list[float]:
        with suppress(UnavailableError):
            return [float(f"{each:.{_DIGITS}g}") for each in case.value(Name(column)).ravel()]
        return []

    taken = numbers(hint.position)
    free: dict[float, Place] = {}
    for place in hint.places:
        sizes = numbers(place.step_of) if place.step_of else []
        for row, position in enumerate(numbers(place.at)):
            is_step = not place.step_of or len(set(sizes[row : row + 2])) == 2
            if is_step and np.isfinite(position) and position not in taken:
                free.setdefault(position, place)
    return dict(sorted(free.items()))


def _mark(position: float, index: int) -> list[Shape]:
    parts = (
        ("circle", [0, 0, _MARK_RADIUS]),
        ("line", [-_CROSS, 0, _CROSS, 0]),
        ("line", [0, -_CROSS, 0, _CROSS]),
    )
    shapes: list[Shape] = []
    for kind, at in parts:
        shapes.append({"kind": kind, "at": at, "fill": "white", "points": [[position, 0]]})
        shapes[-1]["row"] = {"table": _ADDING, "index": index, "name": ""}
    return shapes


def _addition(
    hint: DrawingHint, place: Place, position: float, book: Rulebook, draft: Draft
) -> Json:
    """Return the row to add, with the position in the unit that its column has or will get."""
    reader = _reader(book, draft, hint.position)
    unit = draft.tables.get(hint.adds_to, Table()).units.get(hint.position, reader.quantity.unit)
    text = ""
    with suppress(InputError):
        text = f"{float(reader.conversion(unit).from_base(position)):.{_DIGITS}g}"
    return {"table": hint.adds_to, "cells": {hint.position: text, **place.cells}}
