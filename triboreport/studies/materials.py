"""Every row of the table of materials tried against all checks, and ranked."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from triboreport.engine.calculation import run
from triboreport.inputs.model import Given, Inputs, Material, missing_inputs
from triboreport.record.studies import RankedMaterial
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.plan import make_plan
from triboreport.studies.numbers import judged
from triboreport.studies.trial import with_given


@dataclass(frozen=True)
class Ranker:
    book: Rulebook
    inputs: Inputs
    unknown: str | None = None
    """The input that is solved for."""

    def taken(self, material: Material) -> dict[str, Given]:
        """Its properties, which take the place of the workbook's own but for the unknown."""
        taken = {}
        for name, given in material.given.items():
            own = self.inputs.given.get(name)
            if name != self.unknown:
                taken[name] = replace(
                    given, scatter=given.scatter or (own.scatter if own else None)
                )
        return taken

    def ranked(self) -> list[tuple[Material, RankedMaterial]]:
        """The best first. Empty if the methods use none of the table's properties."""
        if not self._properties:
            return []
        rows = [(material, self._row(material)) for material in self.inputs.materials]
        return sorted(rows, key=lambda each: _rank(each[1]))

    @cached_property
    def _properties(self) -> list[str]:
        """Those of the table that the methods use."""
        inputs = self.inputs
        offered = {name for each in inputs.materials for name in self.taken(each)}
        plan = make_plan(self.book, inputs.methods, {*inputs.given, *offered})
        return [name for name in plan.order if name in offered]

    def _row(self, material: Material) -> RankedMaterial:
        own, taken = self.inputs.given, self.taken(material)
        inputs = with_given(self.inputs, taken)
        blank = [name for name in self._properties if name not in taken]
        row: RankedMaterial = {
            "name": material.name,
            "cell": material.cell,
            "source": material.source,
            "lacks": blank,
            "borrowed": [],
        }
        if blank == self._properties:
            return row
        row["lacks"] = [name for name in blank if name not in own or own[name].absent().any()]
        if missing_inputs(self.book, inputs):
            return row
        calculation = run(self.book, inputs)
        plans = [group.plan for group in calculation.groups]
        wanting = {name for p in plans for names in p.skipped_checks.values() for name in names}
        row["lacks"] = [name for name in row["lacks"] if name in wanting]
        row["borrowed"] = [name for name in blank if name in own]
        if checks := list(dict.fromkeys(name for plan in plans for name in plan.checks)):
            worst = [np.nanmax(calculation.utilisation(name)).item() for name in checks]
            row["judged"] = judged(checks, calculation.verdict == "pass", worst)
        return row


def _rank(row: RankedMaterial) -> tuple[bool, bool, bool, float]:
    """A row that escapes a check for want of a property does not outrank one that passes it."""
    if "judged" not in row:
        return True, True, bool(row["lacks"]), math.inf
    utilisation = row["judged"]["utilisation"]
    measure = math.inf if utilisation is None else utilisation
    return False, not row["judged"]["holds"], bool(row["lacks"]), measure
