"""Runs the calculation with each of some materials, and ranks them."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from triboreport.common.errors import InputError
from triboreport.engine.calculation import run
from triboreport.inputs.catalogues import without_displaced_values
from triboreport.inputs.missing import missing_inputs
from triboreport.inputs.model import Given, Inputs, Material
from triboreport.record.studies import RankedMaterial
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.plan import make_plan
from triboreport.studies.recording import check_summary
from triboreport.studies.varied_inputs import with_given


@dataclass(frozen=True)
class MaterialRanker:
    """Ranks `inputs.materials` by their highest utilisation over all checks and cases."""

    book: Rulebook
    inputs: Inputs
    unknown: str | None = None
    """The input that is solved for."""

    def properties(self, material: Material) -> dict[str, Given]:
        """Return the material's values, which replace the workbook's own but for the unknown."""
        properties = {}
        for name, given in material.given.items():
            if name == self.unknown:
                continue
            if not given.scatter and name in self.inputs.given:
                given = replace(given, scatter=self.inputs.given[name].scatter)
            properties[name] = given
        return properties

    def ranking(self) -> list[tuple[Material, RankedMaterial]]:
        """Return each material with its result, the best first; none if no property is used."""
        if not self._used_properties:
            return []
        rows = [(material, self._assess(material)) for material in self.inputs.materials]
        return sorted(rows, key=lambda each: _sort_key(each[1]))

    @cached_property
    def _used_properties(self) -> list[str]:
        """Return the materials' properties that the methods use."""
        offered: set[str] = set()
        for material in self.inputs.materials:
            offered.update(self.properties(material))
        plan = make_plan(self.book, self.inputs.methods, {*self.inputs.given, *offered})
        return [name for name in plan.order if name in offered]

    def _assess(self, material: Material) -> RankedMaterial:
        typed, properties = self.inputs.given, self.properties(material)
        inputs = without_displaced_values(self.book, with_given(self.inputs, properties))
        blank = [name for name in self._used_properties if name not in properties]
        row: RankedMaterial = {
            "name": material.name,
            "cell": material.cell,
            "source": material.source,
            "lacks": blank,
            "borrowed": [],
        }
        if blank == self._used_properties:
            return row
        row["lacks"] = [name for name in blank if name not in typed or typed[name].absent().any()]
        if missing_inputs(self.book, inputs):
            return row
        try:
            calculation = run(self.book, inputs)
        except InputError:  # the rules refuse this material, or need more of it
            return row
        assessed: dict[str, None] = {}
        needed_by_skipped: set[str] = set()
        for group in calculation.groups:
            assessed |= dict.fromkeys(group.checks)
            needed_by_skipped.update(*group.plan.skipped_checks.values())
        row["lacks"] = [name for name in row["lacks"] if name in needed_by_skipped]
        row["borrowed"] = [name for name in blank if name in typed]
        if assessed:
            worst = [np.nanmax(calculation.utilisation(name)).item() for name in assessed]
            row["judged"] = check_summary(list(assessed), calculation.verdict == "pass", worst)
        return row


def _sort_key(row: RankedMaterial) -> tuple[bool, bool, bool, float]:
    """Return a key that ranks a material which skips a check behind one that passes it."""
    if "judged" not in row:
        return True, True, bool(row["lacks"]), math.inf
    utilisation = row["judged"]["utilisation"]
    if utilisation is None:
        utilisation = math.inf
    return False, not row["judged"]["holds"], bool(row["lacks"]), utilisation
