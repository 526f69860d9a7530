"""The rules that a calculation used, as the plain data of the record."""

from typing import Any, cast

from triboreport.formula.tree import unparse
from triboreport.formula.units import base_unit, parse_unit
from triboreport.record import drawings, types
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.graph import Derivation
from triboreport.rulebook.schema import Citation, Note


def _stated(**fields: Any) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if value}


def citations(source: list[Citation] | None) -> list[types.Citation]:
    return [cast(types.Citation, each.model_dump(exclude_defaults=True)) for each in source or ()]


def quantity(book: Rulebook, name: str) -> types.Quantity:
    rule = book.quantities[name]
    described = {
        "symbol": rule.symbol,
        "label": rule.label,
        "unit": rule.unit,
        "shown_in": rule.print_unit,
        "base_unit": base_unit(parse_unit(rule.unit).dimension),
        "factor": rule.factor,
    }
    extra = _stated(table=rule.table, choices=rule.choices, bounds=rule.bounds)
    return cast(types.Quantity, described | extra)


def step(book: Rulebook, derivation: Derivation) -> types.Step:
    rule, best = derivation.step, derivation.step.optimum
    specials = [
        {
            "when": unparse(special.when),
            "formula": unparse(special.formula),
            "text": special.text,
            "source": citations(special.source or rule.source),
        }
        for special in rule.special
    ]
    replaced = not derivation.is_default and any(
        each.replaces for each in book.steps[derivation.name]
    )
    extra = _stated(
        formula=rule.formula and unparse(rule.formula),
        optimum=best
        and {"minimise": unparse(best.minimise), "subject_to": unparse(best.subject_to)},
        exists_if=rule.exists_if and unparse(rule.exists_if),
        text=rule.text,
        if_none=rule.if_none,
        if_unbounded=rule.if_unbounded,
        holding=rule.holding,
        replaced_by=replaced and book.defined_in["steps", derivation.name].file.name,
    )
    described = {"quantity": derivation.name, "source": citations(rule.source), "special": specials}
    return cast(types.Step, described | extra)


def check(book: Rulebook, method: str, name: str) -> types.Check:
    rule = book.checks[name]
    described: types.Check = {
        "method": method,
        "label": rule.label,
        "require": unparse(rule.require),
        "source": citations(rule.source),
        "remedies": rule.remedies,
    }
    if rule.utilisation:
        described["utilisation"] = unparse(rule.utilisation)
    return described


def note(method: str, rule: Note) -> types.Note:
    source = citations(rule.source)
    return {"method": method, "text": rule.text, "warning": rule.warning, "source": source}


def method(book: Rulebook, name: str, quantities: list[str]) -> types.Method:
    rule = book.methods[name]
    return {
        "title": rule.title,
        "purpose": rule.purpose,
        "assumptions": rule.assumptions,
        "sketch": rule.sketch,
        "quantities": quantities,
        "results": [*rule.results, *rule.optional],
        "sizes": rule.sizes,
        "errata": rule.errata,
    }


def comparison(book: Rulebook, name: str) -> types.Comparison:
    rule = book.comparisons[name]
    return {
        "title": rule.title,
        "columns": [c.label for c in rule.columns],
        "coupled": rule.coupled,
    }


def sketch(book: Rulebook, name: str) -> drawings.Sketch:
    rule = book.sketches[name]
    shapes: list[drawings.Shape] = []
    for shape in rule.shapes:
        shapes.append({"kind": shape.kind, "at": shape.at, "fill": shape.fill})
        if shape.quantity:
            shapes[-1]["symbol"] = book.quantities[shape.quantity].symbol
    return {"caption": rule.caption, "size": list(rule.size), "shapes": shapes}
