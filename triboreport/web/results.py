"""The answer to an edit: the verdict, the checks and the drawings. `draft_routes.py` calls it.

It is read from the calculation's arrays. The record, with its printed lines, takes several times as
long, and `details.py` makes it only for what is asked about.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from triboreport.api.calculate import Record, calculation_of, make_options, run_job
from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.common.wording import say, unit_text
from triboreport.engine.figure_inputs import CaseValues
from triboreport.engine.figures import figure_data
from triboreport.engine.operands import CaseOperands
from triboreport.engine.outcomes import outcome_of
from triboreport.engine.recording import recorded_cases
from triboreport.engine.sketches import sketch_data
from triboreport.engine.unit_systems import UnitSystem
from triboreport.engine.views import CaseView
from triboreport.formula.tree import names_in
from triboreport.report.document import Number
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.sketches import sketch
from triboreport.report.drawing.svg import to_svg
from triboreport.rulebook.book import Rulebook
from triboreport.web import nodes
from triboreport.web.nodes import Json, Node


def results(record: Record, case: int | None, language: str) -> Json:
    """Return the verdict of all cases, and the checks and drawings of this one or of the worst."""
    calculation = calculation_of(record)
    inputs, recorded = calculation.inputs, recorded_cases(calculation)
    case = min(calculation.worst_case if case is None else case, inputs.count - 1)
    view = CaseView(inputs, case, calculation.case(case))
    ref = f"/cases/{recorded.index(case)}" if case in recorded else ""
    checks = []
    for name in calculation.check_names:
        if name in view.group.checks:
            checks.append(_check(view, name, ref, language))
    return {
        "verdict": calculation.verdict,
        "verdict_text": say(f"report.verdict_{calculation.verdict}", language),
        "case": case,
        "case_name": _translated(view, view.name, language),
        "case_ref": ref,
        "case_count": inputs.count,
        "failed_cases": int(calculation.failing.sum()),
        "checks": checks,
        "pictures": list(_pictures(view, language)),
    }


def early_drawings(book: Rulebook, file: File, methods: list[str], language: str) -> list[Json]:
    """Return the drawings that can be made already, while other methods still lack inputs."""
    drawing = [method for method in methods if _draws_tables(book, method)]
    if not drawing or drawing == methods:
        return []
    try:
        calculation = calculation_of(run_job(file, book, make_options(drawing)))
    except InputError:
        return []
    return list(_pictures(CaseView(calculation.inputs, 0, calculation.case(0)), language))


def _draws_tables(book: Rulebook, method: str) -> bool:
    name = book.methods[method].sketch
    return bool(name and book.sketches[name].views)


@dataclass(frozen=True)
class _Place:
    """Where a check is made: in a case or at a row that methods run at, or in a column's row."""

    view: CaseView
    row: int | None
    utilisation: float


def _worst_place(view: CaseView, check: str) -> _Place:
    places = []
    for each in (view, *view.rows):
        result = each.group.own_checks.get(check)
        if result and not np.isnan(result.utilisation).all():
            row = int(np.nanargmax(result.utilisation)) if result.utilisation.ndim == 2 else None
            places.append(_Place(each, row, float(np.nanmax(result.utilisation))))
    return max(places, key=lambda place: place.utilisation)


def _check(view: CaseView, name: str, case_ref: str, language: str) -> Json:
    book, place = view.book, _worst_place(view, name)
    check = book.checks[name]
    outcome = outcome_of(CaseOperands(place.view), name, place.row)
    row_name = place.view.name if place.view.outer else ""
    if place.row is not None:
        table = next(filter(None, map(book.table_of.get, check.mentions)))
        row_name = place.view.group.values.row_names(table)[place.row]
    quantity = book.quantities[names_in(check.comparison)[0]]
    unit = unit_text(UnitSystem(view.inputs.units).print_unit(quantity)[0], language)
    ref = f"{case_ref}/checks/{name}" if case_ref else ""

    def number(text: str | None, unit: str = "") -> list[Node]:
        if text is None:
            return ["—"]
        return nodes.inlines([Number(text, ref), f"\N{NO-BREAK SPACE}{unit}".rstrip()], language)

    value, limit = outcome["sides"]
    return {
        "name": name,
        "label": nodes.worded(check.label, language),
        "row": _translated(view, row_name, language),
        "value": number(value, unit),
        "operator": "≤" if check.comparison.operator == "<=" else "≥",
        "limit": number(limit, unit),
        "utilisation": number(outcome.get("utilisation_shown")),
        "share": place.utilisation if math.isfinite(place.utilisation) else None,
        "holds": outcome["holds"],
        "ref": ref,
    }


def _translated(view: CaseView, text: str, language: str) -> str:
    for texts in view.inputs.translations:
        if text in texts.values():
            return texts.get(language, text)
    return text


def _pictures(view: CaseView, language: str) -> Iterator[Json]:
    """The sketches drawn from the tables, and the figures of the methods that run once."""
    book, case = view.book, CaseValues.of(view.group, view.inputs.units)
    methods = view.group.plan.methods
    for name in dict.fromkeys(book.methods[method].sketch for method in methods):
        if name and book.sketches[name].views:
            data = sketch_data(book, name, case)
            if data:
                svg = to_svg(sketch(data, language))
                yield {"caption": nodes.worded(data["caption"], language), "svg": svg, "rows": True}
    for method in methods:
        for figure in book.rules_of(method).figures.values():
            drawn = figure_data(method, figure, [(view.name, case)], 0)
            if drawn:
                caption = nodes.worded(drawn["caption"], language)
                yield {"caption": caption, "svg": to_svg(plot(drawn, language)), "rows": False}
