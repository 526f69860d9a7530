"""The values that figures and sketches are drawn from."""

from dataclasses import dataclass, field
from typing import Any

from triboreport.engine.compute import compute, compute_further
from triboreport.engine.groups import Group
from triboreport.engine.unit_systems import UnitSystem
from triboreport.engine.views import in_rows
from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import Array
from triboreport.formula.scope import Scope
from triboreport.formula.tree import Condition, Name, Node, names_in, tested_names
from triboreport.record.digits import shown
from triboreport.record.drawings import View
from triboreport.rulebook.drawings import Settings
from triboreport.rulebook.graph import Graph, graph_for


class UnavailableError(Exception):
    """The case lacks an input of a curve, a mark or a shape, which is then left out."""


@dataclass
class CaseValues:
    """One case, perhaps with some quantities set to other values."""

    graph: Graph
    given: Values
    known: Scope
    """What is computed already. It grows as formulas ask for more."""
    units: UnitSystem
    """What the figure prints in."""
    drawn_views: dict[tuple[int, str], View] = field(default_factory=dict)
    """By the rule's id and the unit of length. A figure may repeat a view of a sketch."""

    @classmethod
    def of(cls, group: Group, units: str) -> "CaseValues":
        """Return the values of a group of one case."""
        given = group.given
        return cls(graph_for(group.plan.graph.book, given), given, group.values, UnitSystem(units))

    def value(self, formula: Node | Condition, local: Values | None = None) -> Array:
        """Return a formula's values. `local` holds further names, such as a curve's parameter."""
        if isinstance(formula, Name) and formula.name in self.known and not local:
            return self.known[formula.name]
        local = local or {}
        lacking = [name for name in names_in(formula) if not (name in local or name in self.known)]
        if not self.graph.has(*lacking):
            raise UnavailableError
        for name in tested_names(formula):
            if name not in self.known and self.graph.has(name):
                lacking.append(name)
        if lacking:
            self.known = compute_further(self.graph, self.given, lacking, self.known)
        return evaluate(formula, self.known.with_values(local) if local else self.known)

    def rows(self, formula: Node | Condition, count: int) -> list[Any]:
        """Return a formula's value in each of so many rows."""
        return in_rows(self.value(formula), count)

    def row_names(self, table: str) -> list[str]:
        """Return the name of each row of a table; none if the case lacks the table."""
        return self.known.row_names(table)

    def printed(self, name: str, value: float, side: str | None = None) -> tuple[str, str]:
        """Return the printed digits and unit of a quantity's value, rounded to a side."""
        unit, conversion = self.units.print_unit(self.graph.book.quantities[name])
        return shown(conversion.from_base(value), side), unit

    def with_overrides(self, settings: Settings, local: Values | None = None) -> "CaseValues":
        """Return the case with these quantities changed.

        A given value that follows from a changed one is computed instead, or its curve would be
        flat.
        """
        if not settings:
            return self
        book = self.graph.book
        changed = {name: self.value(formula, local) for name, formula in settings.items()}
        trial = graph_for(book, {*self.given, *changed})
        given = {}
        for name, values in self.given.items():
            derivation = trial.derivation(name)
            if not (derivation and changed.keys() & set(trial.order(derivation.reads))):
                given[name] = values
        given |= changed
        nothing_known = compute(trial, given, (), self.known.rows)
        return CaseValues(graph_for(book, given), given, nothing_known, self.units)
