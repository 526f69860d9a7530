"""Computes quantities on arrays in base units."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from triboreport.engine.derived_tables import distinct_rows
from triboreport.engine.loops import Loop
from triboreport.engine.searches import find_optimum
from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import Array, anywhere, blank_like, everywhere, is_empty
from triboreport.formula.recurrence import evaluate_recurrence
from triboreport.formula.scope import Scope, TableRows
from triboreport.rulebook.cells import split_cell_name
from triboreport.rulebook.graph import Derivation, Graph

_EVERYWHERE, _NOWHERE = np.ones(1, bool), np.zeros(1, bool)

Gather = Callable[[Scope, Derivation], tuple[Array, Array]]
"""Gives the column that a step gathers from the rows, and where it has a value."""


def compute(
    graph: Graph,
    given: Values,
    names: Iterable[str],
    rows: TableRows | None = None,
    gather: Gather | None = None,
) -> Scope:
    """Return the named quantities and all that they rest on."""
    scope = Scope(graph.book.table_of, graph.book.lookup_tables, rows or TableRows())
    for name in graph.given_names & given.keys():
        if name in scope.table_of:
            scope.row_counts[scope.table_of[name]] = len(given[name])
    _Computer(graph, with_cells(given, scope), gather).add_all(graph.order(names), scope)
    return scope


def compute_further(graph: Graph, given: Values, names: Iterable[str], known: Scope) -> Scope:
    """Return a copy of a scope with these quantities added, and what they rest on."""
    scope = known.with_values({})
    lacking = [name for name in graph.order(names) if name not in scope]
    _Computer(graph, with_cells(given, scope), None).add_all(lacking, scope)
    return scope


def evaluate_step(graph: Graph, derivation: Derivation, scope: Scope) -> Array:
    """Return what a step gives, without changing the scope."""
    return _Computer(graph, {}, None).step(derivation, scope.with_values({}))


def with_cells(given: Values, scope: Scope) -> Values:
    """Return the given values, with each cell that is given apart put into its column."""
    merged = dict(given)
    for name, values in given.items():
        cell = split_cell_name(name)
        table = scope.table_of[cell[0]] if cell else ""
        if cell and table in scope.row_counts:
            rows = np.array(scope.rows.kept.get(table, range(scope.row_counts[table])))[:, None]
            merged[cell[0]] = np.where(rows == cell[1], values, merged.get(cell[0], np.nan))
    return merged


@dataclass(frozen=True)
class _Computer:
    graph: Graph
    given: Values
    gather: Gather | None

    def add_all(self, names: Sequence[str], scope: Scope) -> None:
        for name in names:
            self.add(name, scope)

    def add(self, name: str, scope: Scope) -> None:
        """Put a quantity into the scope: given, computed or blank, cell by cell."""
        quantity = self.graph.book.quantities[name]
        derivation, condition = self.graph.used_derivation(name), self.graph.needed_when(name)
        is_given = name in self.graph.given
        values = self.given[name] if is_given else np.array(["" if quantity.is_text else np.nan])
        if is_given and not (quantity.table or condition):
            scope[name], scope.filled[name] = values, _EVERYWHERE
            return
        empty, blank = is_empty(values), _NOWHERE
        is_needed = evaluate(condition, scope) if condition else _EVERYWHERE
        scope.filled[name] = ~empty & is_needed
        if derivation and anywhere(empty):
            if not derivation.step.distinct:  # a step may read the cells that are typed
                scope[name] = scope.with_rows(name, np.where(is_needed, values, blank_like(values)))
                scope.blank[name] = ~is_needed
            if derivation.step.gather:
                assert self.gather, "only a plan with rows can gather"
                computed, has_value = self.gather(scope, derivation)
                blank, scope.filled[name] = empty & ~has_value, (has_value | ~empty) & is_needed
            else:
                computed = self.step(derivation, scope)
            values = np.where(empty, computed, values) if is_given else computed
        unfilled = _NOWHERE if derivation else empty
        if quantity.optional or name in self.graph.passed:
            blank, unfilled = blank | unfilled, _NOWHERE
        if condition:
            values = np.where(is_needed, values, blank_like(values))
            blank, unfilled = blank | ~is_needed, unfilled & is_needed
        scope[name] = scope.with_rows(name, values)
        scope.blank.pop(name, None)
        if anywhere(blank):
            scope.blank[name] = scope.with_rows(name, blank)
        if anywhere(unfilled):
            scope.missing[name] = scope.with_rows(name, unfilled) & ~scope.is_blank(name)

    def step(self, derivation: Derivation, scope: Scope) -> Array:
        name, step = derivation.name, derivation.step
        if step.expression and name in step.neighbour_names:
            result = evaluate_recurrence(name, step.expression, scope, self.given.get(name))
        elif step.expression:
            result = evaluate(step.expression, scope)
        else:
            result = self.without_formula(derivation, scope)
            for special in reversed(step.special):
                applies = evaluate(special.when, scope)
                result = np.where(applies, evaluate(special.formula, scope), result)
        result = scope.with_rows(name, result)
        if step.zero_below:
            threshold = evaluate(step.zero_below, scope.with_values({name: result}))
            result = np.where((abs(result) < threshold) & np.isfinite(threshold), 0.0, result)
        if step.exists_if:
            exists = evaluate(step.exists_if, scope.with_values({name: result}))
            if not everywhere(exists):
                result = np.where(exists, result, np.nan)
        return result

    def without_formula(self, derivation: Derivation, scope: Scope) -> Array:
        name, step = derivation.name, derivation.step
        if step.optimum:
            return find_optimum(name, step.optimum, scope)
        if step.distinct:
            table = scope.table_of[name]
            result, scope.real_rows[table] = distinct_rows(name, step.distinct, scope)
            if everywhere(scope.real_rows[table]):
                del scope.real_rows[table]
            return result

        def add(names: Sequence[str], given: Values, trial: Scope) -> None:
            replace(self, given=given).add_all(names, trial)

        result, scope.search_counts[name] = Loop(
            self.graph, derivation, scope, self.given, add
        ).solved()
        return result
