"""Computes quantities and checks on arrays in base units. `calculation` and figures call it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from triboreport.engine.derived_tables import distinct_rows
from triboreport.engine.searches import find_optimum, find_root, repeat_until_settled
from triboreport.formula.checks import SIDE_NAMES, check_formulas
from triboreport.formula.evaluate import Values, evaluate
from triboreport.formula.numerics import Array, anywhere, blank_like, everywhere, is_empty
from triboreport.formula.recurrence import evaluate_recurrence
from triboreport.formula.scope import Scope
from triboreport.formula.tree import names_in
from triboreport.rulebook.cells import split_cell_name
from triboreport.rulebook.graph import Derivation, Graph
from triboreport.rulebook.schema import Check

_EVERYWHERE, _NOWHERE = np.ones(1, bool), np.zeros(1, bool)

Gather = Callable[[Scope, str, str], tuple[Array, Array]]
"""Takes a table and a result of its rows; gives that column, and where it has a value."""


@dataclass(frozen=True)
class CheckResult:
    holds: Array
    utilisation: Array
    """Infinite where it fails by no finite measure; NaN where it is not assessed."""
    refused: Array = field(default_factory=lambda: _NOWHERE)
    """Where it counts as failing only because the rules refuse the inputs."""


def compute(
    graph: Graph,
    given: Values,
    names: Iterable[str],
    row_names: Mapping[str, Sequence[str]] | None = None,
    gather: Gather | None = None,
) -> Scope:
    """Return the named quantities and all that they rest on."""
    scope = Scope(graph.book.table_of, graph.book.lookup_tables, row_names or {})
    for name in graph.given_names & graph.book.table_of.keys() & given.keys():
        scope.row_counts[graph.book.table_of[name]] = len(given[name])
    computer = _Computer(graph, _with_cells(graph, given), gather)
    for name in graph.order(names):
        computer.add(name, scope)
    return scope


def compute_further(graph: Graph, given: Values, names: Iterable[str], known: Scope) -> Scope:
    """Return a copy of a scope with these quantities added, and what they rest on."""
    scope, computer = known.with_values({}), _Computer(graph, _with_cells(graph, given), None)
    for name in graph.order(names):
        if name not in scope:
            computer.add(name, scope)
    return scope


def evaluate_step(graph: Graph, derivation: Derivation, scope: Scope) -> Array:
    """Return what a step gives, without changing the scope."""
    return _Computer(graph, {}, None).step(derivation, scope.with_values({}))


def evaluate_check(graph: Graph, check: Check, scope: Scope) -> CheckResult:
    """Return a check's result in each case, and for a check of columns in each row."""
    found = Scope()
    for name, formula in check_formulas(check.comparison, graph.utilisation_formula(check)):
        found[name] = evaluate(formula, scope if name in SIDE_NAMES else found)
    holds, utilisation = found["holds"], found["utilisation"]
    for name in names_in(check.require):
        is_blank = scope.is_blank(name)
        if anywhere(is_blank):
            holds, utilisation = holds | is_blank, np.where(is_blank, np.nan, utilisation)
    holds, utilisation, _ = np.broadcast_arrays(holds, utilisation, found["ratio"])
    return CheckResult(holds, utilisation)


def _with_cells(graph: Graph, given: Values) -> Values:
    """The given values, with each cell that is given apart put into its column."""
    merged = dict(given)
    for name, values in given.items():
        cell = split_cell_name(name)
        source = cell and graph.row_source(graph.book.table_of[cell[0]])
        if cell and source:
            column = merged.get(cell[0], np.full((len(given[source]), 1), np.nan))
            is_row = np.arange(len(column))[:, None] == cell[1]
            merged[cell[0]] = np.where(is_row, values, column)
    return merged


@dataclass(frozen=True)
class _Computer:
    graph: Graph
    given: Values
    gather: Gather | None

    def add(self, name: str, scope: Scope) -> None:
        """Put a quantity into the scope: given, computed or blank, cell by cell."""
        quantity = self.graph.book.quantities[name]
        derivation, condition = self.graph.used_derivation(name), self.graph.needed_when(name)
        values = self.given[name] if name in self.graph.given else None
        if values is not None and not (quantity.table or condition):
            scope[name], scope.filled[name] = values, _EVERYWHERE
            return
        empty = _EVERYWHERE if values is None else is_empty(values)
        if values is None:
            scope.filled.pop(name, None)
        else:
            scope.filled[name] = ~empty
        if derivation and anywhere(empty):
            computed = self.step(derivation, scope)
            values = computed if values is None else np.where(empty, computed, values)
        if values is None:
            values = np.array(["" if quantity.is_text else np.nan])
        unfilled = _NOWHERE if derivation else empty
        blank = (
            scope.blank.get(name, _NOWHERE) if derivation and derivation.step.gather else _NOWHERE
        )
        if quantity.optional:
            blank, unfilled = blank | unfilled, _NOWHERE
        if condition:
            is_needed = evaluate(condition, scope)
            values = np.where(is_needed, values, blank_like(values))
            blank, unfilled = blank | ~is_needed, unfilled & is_needed
            scope.filled[name] = scope.is_given(name) & is_needed
        scope[name] = self.by_row(name, values, scope)
        if condition or quantity.optional:
            scope.blank[name] = self.by_row(name, blank, scope)
        if anywhere(unfilled):
            scope.missing[name] = self.by_row(name, unfilled, scope) & ~scope.is_blank(name)

    def by_row(self, name: str, values: Array, scope: Scope) -> Array:
        """A column that is the same in every row, with its rows."""
        table = self.graph.book.table_of.get(name)
        if table and values.ndim == 1:
            return values[None].repeat(scope.row_count(table) or 1, axis=0)
        return values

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
        result = self.by_row(name, result, scope)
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
        table = self.graph.book.table_of.get(name, "")
        if step.optimum:
            return find_optimum(name, step.optimum, scope)
        if step.distinct:
            result, scope.real_rows[table] = distinct_rows(name, step.distinct, scope)
            if everywhere(scope.real_rows[table]):
                del scope.real_rows[table]
            return result
        if step.gather:
            assert self.gather, "only a plan with rows can gather"
            result, scope.filled[name] = self.gather(scope, table, step.gather)
            scope.blank[name] = ~scope.filled[name]
            return result
        body = self.graph.body(name)

        def with_unknown(unknown: Array) -> Scope:
            trial = scope.with_values({name: self.by_row(name, unknown, scope)})
            for member in body:
                self.add(member, trial)
            return trial

        if step.root:
            result, counts = find_root(step.root, scope, with_unknown)
        else:
            assert step.repeat
            is_real, by_row = (
                scope.real_rows.get(table, _EVERYWHERE),
                self.graph.repeats_by_row(name),
            )
            result, counts = repeat_until_settled(step.repeat, scope, with_unknown, is_real, by_row)
        scope.search_counts[name] = counts
        return result
