"""Materials from the rules' catalogues, and which of a material's values give way to a step."""

from dataclasses import replace

import numpy as np

from triboreport.formula.numerics import blank_like
from triboreport.inputs.model import Given, Inputs, Material, Origin
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.data_tables import MATERIAL, entry_value
from triboreport.rulebook.graph import Graph


def catalogue_materials(
    book: Rulebook, only: str | None = None, kind: str = MATERIAL
) -> list[Material]:
    """Return the rows of all catalogues of a kind, or of one. A user's catalogues come first."""
    names = [name for name, each in book.catalogues.items() if each.kind == kind]
    names = [name for name in names if only in (None, name)]
    materials = []
    for name in sorted(names, key=lambda each: book.defined_in["catalogues", each].shipped):
        catalogue = book.catalogues[name]
        for row, entries in catalogue.rows.items():
            given = {}
            for column, text in zip(catalogue.columns, entries, strict=True):
                quantity = book.quantities[column]
                value = entry_value(text, quantity)
                origin = Origin(
                    "catalogue", typed=text, typed_unit=quantity.unit, material=row, catalogue=name
                )
                if value is not None:
                    given[column] = Given(np.array([value]), lambda _, origin=origin: origin)  # type: ignore[misc]
            materials.append(Material(row, given))
    return materials


def without_displaced_values(book: Rulebook, inputs: Inputs) -> Inputs:
    """Return the inputs without each value of a material that a step with `over_material` gives."""
    graph, given = Graph(book, inputs.given), dict(inputs.given)
    for name, own in inputs.given.items():
        if not any(step.over_material for step in book.steps.get(name, ())):
            continue
        derivation = graph.derivation(name)
        if derivation and derivation.step.over_material:
            of_material = [bool(own.origin(case).material) for case in range(inputs.count)]
            if all(of_material):
                del given[name]
            elif any(of_material):
                values = np.where(of_material, blank_like(own.values), own.values)
                given[name] = replace(own, values=values)
    return replace(inputs, given=given)
