"""Checks the names and dimensions in a rule file's figures and sketches."""

from dataclasses import replace

from triboreport.common.errors import input_error
from triboreport.common.wording import Text
from triboreport.formula.dimensions import Kind, kind_in
from triboreport.formula.rows import names_read
from triboreport.formula.tree import Comparison, Node
from triboreport.formula.units import PURE
from triboreport.rulebook.drawings import (
    PARAMETER,
    Curve,
    Figure,
    Panel,
    Series,
    Settings,
    Shape,
    Sketch,
    text_fields,
)
from triboreport.rulebook.file_checker import FileChecker
from triboreport.rulebook.reading import KeyPath


def check_drawings(checker: FileChecker) -> None:
    """Give the checker each mistake in the figures and sketches of its file, with its place."""
    for name, figure in checker.file.rules.figures.items():
        with checker.at("figures", name, "sketch"):
            _check_sketch_of_figure(checker, figure)
        for number, panel in enumerate(figure.panels):
            _check_panel(checker, ("figures", name, "panels", number), panel)
    for name, sketch in checker.file.rules.sketches.items():
        _check_sketch(checker, ("sketches", name), sketch)


def _check_sketch_of_figure(checker: FileChecker, figure: Figure) -> None:
    if not figure.sketch:
        return
    checker.known("sketches", figure.sketch)
    views = checker.book.sketches[figure.sketch].views
    x_axis = figure.panels[0].x
    if not views or x_axis.scale == "log":
        raise input_error("figures.sketch_not_to_scale")
    checker.agrees(kind_in(x_axis.unit), kind_in("mm"))
    for name in figure.views:
        if name not in views:
            raise input_error("figures.unknown_view", name=name, known=list(views))


def _check_panel(checker: FileChecker, path: KeyPath, panel: Panel) -> None:
    with checker.at(*path):
        _check_point(checker, panel, panel.x.formula, panel.y.formula)
        _check_settings(checker, panel.set)
        if panel.design and panel.curves and not (panel.x.formula and panel.y.formula):
            raise input_error("rules.axis_formula")
    for number, mark in enumerate(panel.marks):
        with checker.at(*path, "marks", number):
            _check_point(checker, panel, mark.x, mark.y)
    for number, curve in enumerate(panel.curves):
        with checker.at(*path, "curves", number):
            _check_curve(checker, panel, curve)
    for number, series in enumerate(panel.series):
        with checker.at(*path, "series", number):
            _check_series(checker, panel, series)


def _check_point(
    checker: FileChecker, panel: Panel, x: Node | None, y: Node | None, **local: Kind
) -> None:
    for formula, axis in ((x, panel.x), (y, panel.y)):
        if formula:
            checker.fits(formula, kind_in(axis.unit), **local)


def _check_settings(checker: FileChecker, settings: Settings, **local: Kind) -> None:
    for name, formula in settings.items():
        wanted = checker.lookup(name)
        checker.fits(formula, wanted, **local)
        read = [each for each, whole in names_read(formula) if not (whole or each in local)]
        if wanted.table and not any(checker.lookup(each).table for each in read):
            raise input_error("rules.value_for_column", name=name)


def _check_curve(checker: FileChecker, panel: Panel, curve: Curve) -> None:
    if not ((curve.x or panel.x.formula) and (curve.y or panel.y.formula)):
        raise input_error("rules.axis_formula")
    ends = checker.kinds().condition(Comparison(curve.over[0], "<", curve.over[1]))
    checker.agrees(ends, Kind(None))
    parameter = {PARAMETER: Kind(ends.dimension or PURE, angle=ends.angle)}
    _check_point(checker, panel, curve.x, curve.y, **parameter)
    _check_settings(checker, curve.set, **parameter)
    for settings in curve.each:
        _check_settings(checker, settings)


def _check_series(checker: FileChecker, panel: Panel, series: Series) -> None:
    table = checker.kinds().number(series.x[0]).table
    if not table:
        raise input_error("figures.series_needs_column")
    for formulas, axis in ((series.x, panel.x), (series.y, panel.y)):
        for formula in formulas:
            checker.fits(formula, replace(kind_in(axis.unit), table=table))
    checker.condition(series.where, table)


def _check_sketch(checker: FileChecker, path: KeyPath, sketch: Sketch) -> None:
    with checker.at(*path):
        checker.known("quantities", *(shape.quantity for shape in sketch.shapes))
    for name, view in sketch.views.items():
        if view.title:
            with checker.at(*path, "views", name, "title"):
                _check_text(checker, view.title, None)
        for number, shape in enumerate(view.shapes):
            with checker.at(*path, "views", name, "shapes", number):
                _check_shape(checker, shape)


def _check_shape(checker: FileChecker, shape: Shape) -> None:
    checker.known("quantities", shape.quantity)
    checker.known("tables", shape.for_each)
    checker.condition(shape.where, shape.for_each)
    length = replace(kind_in("mm"), table=shape.for_each)
    for x, y in shape.points:
        checker.fits(x, length)
        checker.fits(y, length)
    for coordinate in shape.at:
        if not isinstance(coordinate, float):
            checker.fits(coordinate, Kind(table=shape.for_each))
    for text in shape.text:
        _check_text(checker, text, shape.for_each)


def _check_text(checker: FileChecker, text: Text, table: str | None) -> None:
    for name in text_fields(text):
        if not (table and name == "row"):
            checker.agrees(Kind(None, checker.lookup(name).table), Kind(None, table))
