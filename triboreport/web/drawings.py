"""The drawings beside the fields: those of the results, and those of tables that are only begun."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from triboreport.common.errors import InputError
from triboreport.common.user_text import isolated
from triboreport.engine.compute import compute
from triboreport.engine.figure_inputs import CaseValues, UnavailableError
from triboreport.engine.figures import figure_data
from triboreport.engine.sketches import sketch_data, views_data
from triboreport.engine.unit_systems import UnitSystem
from triboreport.engine.views import CaseView
from triboreport.formula.numerics import Array
from triboreport.formula.scope import TableRows
from triboreport.formula.tree import Name
from triboreport.record.drawings import Shape, Sketch
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.sketches import sketch
from triboreport.report.drawing.svg import to_svg
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import graph_for
from triboreport.web import needs, nodes
from triboreport.web.hints import DrawingHint, Place, hints
from triboreport.web.nodes import Json
from triboreport.workbook.editing.draft import CASE, Draft, Table
from triboreport.workbook.values import ValueReader

_ADDING = "@add"
"""The table of the marks that add a row."""
_MARK_RADIUS, _CROSS = 1.7, 1.0
_DIGITS = 9


def result_drawings(view: CaseView, draft: Draft, language: str) -> Iterator[Json]:
    """Yield the sketches drawn from the tables, and the figures of the methods that run once."""
    book, case = view.book, CaseValues.of(view.group, view.inputs.units)
    methods = view.group.plan.methods
    for name in _sketch_names(book, methods):
        data = sketch_data(book, name, case)
        if data:
            yield _picture(name, data, case, draft, language)
    for method in methods:
        for figure in book.rules_of(method).figures.values():
            drawn = figure_data(method, figure, [(view.name, case)], 0)
            if drawn:
                caption = nodes.worded(drawn["caption"], language)
                yield {"caption": caption, "svg": to_svg(plot(drawn, language)), "rows": False}


def early_drawings(book: Rulebook, draft: Draft, case_index: int, language: str) -> Iterator[Json]:
    """Yield what can be drawn of the rows that are valid, whatever else is missing or wrong."""
    for name in _sketch_names(book, draft.methods):
        views, hint = book.sketches[name].views, hints().drawings.get(name)
        chosen = [view for key, view in views.items() if not hint or key in hint.early_views]
        with suppress(InputError):
            case = _typed_values(book, draft, case_index)
            drawn = views_data(chosen, case)
            if any(shape.get("row") for view in drawn for shape in view["shapes"]):
                data: Sketch = {"caption": {"en": ""}, "size": [], "shapes": [], "views": drawn}
                yield _picture(name, data, case, draft, language)


def _sketch_names(book: Rulebook, methods: list[str]) -> list[str]:
    names = dict.fromkeys(book.methods[method].sketch for method in methods)
    return [name for name in names if name and book.sketches[name].views]


def _typed_values(book: Rulebook, draft: Draft, case: int) -> CaseValues:
    """The tables as they stand, without the rows that lack a number which every row needs."""
    given: dict[str, Array] = {}
    row_names = {}
    for name, entries in needs.tables_for(book, draft.methods).items():
        table = draft.tables.get(name)
        if not table or name not in book.tables:
            continue
        required = [entry.name for entry in entries if entry.required]
        columns = {}
        for column in (*required, *table.units):
            if column in book.quantities:  # the shapes read only declared columns
                columns[column] = np.array(_column(book, draft, name, column, case))
        is_drawn = _in_first_case(table)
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
    """A sketch, with a mark on its axis wherever a press would add a row."""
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
    names = {table: list(map(isolated, case.row_names(table))) for table in draft.tables}
    return {"caption": caption, "svg": svg, "rows": True, "additions": additions, "names": names}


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
    """The row to add, with the position in the unit that its column has or will get."""
    reader = _reader(book, draft, hint.position)
    unit = draft.tables.get(hint.adds_to, Table()).units.get(hint.position, reader.quantity.unit)
    text = ""
    with suppress(InputError):
        text = f"{float(reader.conversion(unit).from_base(position)):.{_DIGITS}g}"
    return {"table": hint.adds_to, "cells": {hint.position: text, **place.cells}}
