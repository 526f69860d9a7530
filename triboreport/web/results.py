"""The answer to an edit: the verdict, the checks and the drawings.

It is read from the calculation's arrays. The record, with its printed lines, takes several times as
long, and `details.py` makes it only for what is asked about.
"""

import math
from dataclasses import dataclass

import numpy as np

from triboreport.api.calculate import Record, calculation_of
from triboreport.common.user_text import isolated, shortened
from triboreport.common.wording import say, unit_text
from triboreport.engine.operands import CaseOperands
from triboreport.engine.outcomes import outcome_of
from triboreport.engine.recording import recorded_cases
from triboreport.engine.unit_systems import UnitSystem
from triboreport.engine.views import CaseView
from triboreport.formula.tree import names_in
from triboreport.record.digits import shown
from triboreport.report.document import Number
from triboreport.web import nodes
from triboreport.web.drawings import result_drawings, row_names_of
from triboreport.web.nodes import Json, Node
from triboreport.web.requests import DraftRequest

_MAX_NAMED = 250


def results(record: Record, asked: DraftRequest, language: str) -> Json:
    """Return the verdict of all cases, and the checks and drawings of this one or of the worst."""
    calculation = calculation_of(record)
    inputs, recorded = calculation.inputs, recorded_cases(calculation)
    case = min(calculation.worst_case if asked.case is None else asked.case, inputs.count - 1)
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
        "case_names": [isolated(inputs.case_name(at)) for at in range(inputs.count)[:_MAX_NAMED]],
        "failed_cases": int(calculation.failing.sum()),
        "checks": checks,
        "pictures": list(result_drawings(view, ref, asked, language)),
    }


@dataclass(frozen=True)
class _Place:
    """Where a check is made: in a case or at a row that methods run at, or in a column's row."""

    view: CaseView
    row: int | None
    utilisation: float


def _worst_place(view: CaseView, check: str) -> _Place:
    places = []
    for each in view.walk():
        result = each.group.own_checks.get(check)
        if result and not np.isnan(result.utilisation).all():
            row = int(np.nanargmax(result.utilisation)) if result.utilisation.ndim == 2 else None
            places.append(_Place(each, row, float(np.nanmax(result.utilisation))))
    return max(places, key=lambda place: place.utilisation)


def _check(view: CaseView, name: str, case_ref: str, language: str) -> Json:
    book, place = view.book, _worst_place(view, name)
    check = book.checks[name]
    outcome = outcome_of(CaseOperands(place.view), name, place.row)
    row_names = row_names_of(place.view)
    if place.row is not None:
        table = next(filter(None, map(book.table_of.get, check.mentions)))
        row_names.append(place.view.group.values.row_names(table)[place.row])
    quantity = book.quantities[names_in(check.comparison)[0]]
    unit = unit_text(UnitSystem(view.inputs.units).print_unit(quantity)[0], language)
    ref = f"{case_ref}/checks/{name}" if case_ref else ""

    def number(text: str | None, unit: str = "") -> list[Node]:
        if text is None:
            return ["—"]
        return nodes.inlines([Number(text, ref), f"\N{NO-BREAK SPACE}{unit}".rstrip()], language)

    value, limit = outcome["sides"]
    others = _other_sides(place, name)
    if others:
        value, limit, unit = *others[:2], unit_text(others[2], language)
    return {
        "name": name,
        "label": nodes.worded(check.label, language),
        "row": " › ".join(_translated(view, each, language) for each in row_names),
        "value": number(value, unit),
        "operator": "≤" if check.comparison.operator == "<=" else "≥",
        "limit": number(limit, unit),
        "utilisation": number(outcome.get("utilisation_shown")),
        "share": place.utilisation if math.isfinite(place.utilisation) else None,
        "holds": outcome["holds"],
        "ref": ref,
    }


def _other_sides(place: _Place, check: str) -> tuple[str, str, str] | None:
    """Return the printed value, limit and unit of a check's `printed_as`, where they apply."""
    view = place.view
    names = names_in(view.book.checks[check].printed_as)
    values, own_sides = view.group.values, names_in(view.book.checks[check].comparison)
    if not names or own_sides[-1] in view.inputs.given or not all(each in values for each in names):
        return None
    if any(values[name].size > 1 for name in names):
        return None
    quantities = [view.book.quantities[name] for name in names]
    unit, conversion = UnitSystem(view.inputs.units).print_unit(quantities[0])
    numbers = [float(conversion.from_base(values[name].item())) for name in names]
    if not all(map(math.isfinite, numbers)):
        return None
    return shown(numbers[0], quantities[0].round), f"{numbers[1]:.6g}", unit


def _translated(view: CaseView, text: str, language: str) -> str:
    for texts in view.inputs.translations:
        if text in texts.values():
            text = texts.get(language, text)
            break
    return isolated(shortened(text))
