"""The shapes of each sketch as plain numbers."""

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain, compress

from triboreport.common.wording import LANGUAGES, Text, number_text, translate, unit_texts
from triboreport.engine.figure_inputs import CaseValues, UnavailableError
from triboreport.formula.tree import Name
from triboreport.formula.units import parse_unit
from triboreport.record import drawings as data
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.drawings import TEXT_FIELD, Shape, View, text_fields

_FAR = 1e12
"""A shape with a coordinate beyond this, or with none, is left out."""


def sketch_data(
    book: Rulebook, name: str, case: CaseValues | None = None, case_name: str | None = None
) -> data.Sketch | None:
    """Return the record of a sketch, or None if it has views and there is nothing to draw in them.

    Views are drawn for `case`. `case_name` names it among several.
    """
    sketch = book.sketches[name]
    if sketch.size:
        shapes = [_fixed_shape(book, shape) for shape in sketch.shapes]
        return {"caption": sketch.caption, "size": list(sketch.size), "shapes": shapes}
    views: list[data.View] = []
    for key, view in sketch.views.items():
        views += [{**drawn, "name": key} for drawn in views_data([view], case)] if case else []
    if not views:
        return None
    result: data.Sketch = {"caption": sketch.caption, "size": [], "shapes": [], "views": views}
    if case_name is not None:
        result["case"] = case_name
    return result


def views_data(views: Sequence[View], case: CaseValues, length_unit: str = "mm") -> list[data.View]:
    """Return the records of the views that have something to show, with points in this unit."""
    recorder = _ViewRecorder(case, parse_unit(length_unit).factor)
    results = []
    for view in views:
        key = id(view), length_unit
        if key not in case.drawn_views:
            case.drawn_views[key] = recorder.view(view)
        results.append(case.drawn_views[key])
    return [result for result in results if result["shapes"]]


def _shape_data(book: Rulebook, shape: Shape, at: list[float], text: list[Text]) -> data.Shape:
    result: data.Shape = {"kind": shape.kind, "at": at, "fill": shape.fill}
    if shape.quantity:
        result["symbol"] = book.quantities[shape.quantity].symbol
    if text:
        result["text"] = text
        result["place"] = shape.place
    return result


def _fixed_shape(book: Rulebook, shape: Shape) -> data.Shape:
    numbers = [each for each in shape.at if isinstance(each, float)]
    return _shape_data(book, shape, numbers, shape.text)


@dataclass(frozen=True)
class _Field:
    """What `{name.number}`, `{name.unit}` and `{name.symbol}` stand for in a label."""

    number: Text
    unit: Text | None = None
    symbol: str = ""


@dataclass
class _ViewRecorder:
    case: CaseValues
    length_factor: float

    def view(self, view: View) -> data.View:
        result: data.View = {"shapes": []}
        for shape in view.shapes:
            with suppress(UnavailableError):
                result["shapes"] += self.shapes(shape)
        title = view.title and self.texts(view.title, 1)[0]
        if title:
            result["title"] = title
        return result

    def shapes(self, shape: Shape) -> list[data.Shape]:
        """Return the shape in each of its rows, or once if it has no table."""
        self.case.value(shape.points[0][0])  # a derived table has no rows until it is computed
        row_names = self.case.row_names(shape.for_each) if shape.for_each else [""]
        count = len(row_names)
        is_drawn = self.case.rows(shape.where, count) if shape.where else [True] * count
        if not any(is_drawn):
            return []
        at_columns: list[list[float]] = []
        for each in shape.at or [0.0] * shape.coordinate_count:
            at_columns.append(
                [each] * count if isinstance(each, float) else self.case.rows(each, count)
            )
        points = [(self.case.rows(x, count), self.case.rows(y, count)) for x, y in shape.points]
        columns = [*at_columns, *chain.from_iterable(points)]
        lines = [self.texts(text, count) for text in shape.text]
        results = []
        for row in compress(range(count), is_drawn):
            is_complete = all(abs(column[row]) < _FAR for column in columns)
            text = [line[row] for line in lines if line[row]]
            if not is_complete or (lines and not text):
                continue
            at = [round(column[row], 3) for column in at_columns]
            result = _shape_data(self.case.graph.book, shape, at, text)
            result["points"] = [self._point(x[row], y[row]) for x, y in points]
            if shape.for_each:
                result["row"] = {"table": shape.for_each, "index": row, "name": row_names[row]}
            results += [result, _mirrored(result)] if shape.mirror else [result]
        return results

    def _point(self, x: float, y: float) -> list[float]:
        return [float(f"{x / self.length_factor:.6g}"), float(f"{y / self.length_factor:.6g}")]

    def texts(self, text: Text, count: int) -> list[Text]:
        """Return the text filled in for each row.

        It is empty where one of its fields has no value.
        """
        columns = {name: self._fields(name, count) for name in text_fields(text)}
        texts = []
        for row in range(count):
            fields = {}
            for name, column in columns.items():
                field = column[row]
                if field:
                    fields[name] = field
            texts.append(_filled(text, fields) if len(fields) == len(columns) else {})
        return texts

    def _fields(self, name: str, count: int) -> list[_Field | None]:
        if name == "row":  # filled in when it is drawn, as the report may translate the name
            return [_Field({"en": "{row}"})] * count
        try:
            values = self.case.rows(Name(name), count)
        except UnavailableError:
            return [None] * count
        return [self._field(name, value) for value in values]

    def _field(self, name: str, value: float | str) -> _Field | None:
        quantity = self.case.graph.book.quantities[name]
        symbol = f"${quantity.symbol}$"
        if isinstance(value, str):
            words = quantity.choices.get(value) or {"en": value.replace("$", r"\$")}
            return _Field(words, symbol=symbol) if value else None
        if not math.isfinite(value):
            return None
        digits, unit = self.case.printed(name, value, quantity.round)
        number = {language: number_text(digits, language) for language in LANGUAGES}
        return _Field(number, unit_texts(unit), symbol)


def _filled(text: Text, fields: dict[str, _Field]) -> Text:
    filled = {}
    for language in LANGUAGES:
        fill = partial(_field_text, fields, language)
        filled[language] = TEXT_FIELD.sub(fill, translate(text, language))
    return {"en": filled["en"]} if len(set(filled.values())) == 1 else filled


def _field_text(fields: dict[str, _Field], language: str, match: re.Match[str]) -> str:
    name, part = match.groups()
    if not name:  # a symbol
        return match[0]
    field = fields[name]
    number = translate(field.number, language)
    unit = translate(field.unit, language) if field.unit else ""
    if part:
        return {"number": number, "unit": unit, "symbol": field.symbol}[part]
    return number + unit if unit in ("", "°") else f"{number}\N{NO-BREAK SPACE}{unit}"


def _mirrored(shape: data.Shape) -> data.Shape:
    """Mirror it in the x axis. A radius stays, and an arc's angles change sign like y."""
    mirrored = shape.copy()
    mirrored["points"] = [[x, 0 - y] for x, y in shape["points"]]
    mirrored["at"] = []
    for index, coordinate in enumerate(shape["at"]):
        changes_sign = index % 2 == 1 or (shape["kind"] == "arc" and index == 4)
        mirrored["at"].append(0 - coordinate if changes_sign else coordinate)
    return mirrored
