"""Runs the body of a root, a linear system or a repetition at trial values of its unknown."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from triboreport.common.errors import input_error
from triboreport.engine.linear_systems import MAX_UNKNOWNS, solve_linear
from triboreport.engine.searches import (
    TABLE_RAN_OUT,
    count_gaps,
    find_root,
    find_single_root,
    repeat_until_settled,
)
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, anywhere, repeat_cases, spread
from triboreport.formula.scope import Scope, Values
from triboreport.formula.tree import children
from triboreport.rulebook.graph import Derivation, Graph

_MAX_BATCH_NUMBERS = 20_000
"""Trials run side by side, as further cases, while an array holds no more numbers than this."""


@dataclass(frozen=True)
class Loop:
    graph: Graph
    derivation: Derivation
    scope: Scope
    given: Values
    add: Callable[[Sequence[str], Values, Scope], None]
    """Computes some quantities from the given ones, and puts them into a scope."""

    def solved(self) -> tuple[Array, Array]:
        """Return the unknown, and the number of roots that were found or passes that it took."""
        name, step, scope = self.derivation.name, self.derivation.step, self.scope
        if step.root:
            return self._root(*(evaluate(bound, scope) for bound in step.root.between))
        is_real = scope.real_rows.get(scope.table_of.get(name, ""), np.ones(1, bool))
        if step.repeat:
            by_row = self.graph.repeats_by_row(name)
            return repeat_until_settled(step.repeat, scope, self.with_unknown, is_real, by_row)
        is_unknown = scope.rows_of(scope.table_of[name]) & ~scope.is_blank(name)
        is_unknown = is_unknown & ~scope.is_given(name)
        if is_unknown.any(axis=1).sum() > MAX_UNKNOWNS:
            raise input_error("inputs.too_many_unknowns", name, limit=MAX_UNKNOWNS)
        return solve_linear(self.differences, scope[name], is_unknown), np.ones(1)

    def _root(self, low: Array, high: Array) -> tuple[Array, Array]:
        root = self.derivation.step.root
        if root and root.crosses_once:
            result, counts = find_single_root(self.differences, low, high)
        else:
            result, counts = find_root(self.differences, low, high, self.batch)
        if self.scope.lookups and anywhere(counts == 0):
            gaps = count_gaps(self.differences, low, high)
            if anywhere((counts == 0) & (gaps > 0)):
                held = self.scope.with_values({})
                held.lookups = {name: each.held() for name, each in held.lookups.items()}
                ran_out = count_gaps(replace(self, scope=held).differences, low, high) < gaps
                counts = np.where((counts == 0) & ran_out, TABLE_RAN_OUT, counts)
        return result, counts

    def with_unknown(self, unknown: Array) -> Scope:
        """Return the scope in which the unknown has these values, and the body follows from it."""
        name = self.derivation.name
        trial = self.scope.with_values({name: self.scope.with_rows(name, unknown)})
        self.add(self.graph.body(name), self.given, trial)
        return trial

    @cached_property
    def case_count(self) -> int:
        return int(max(each.shape[-1] for each in (*self.scope.values(), *self.given.values())))

    @cached_property
    def batch(self) -> int:
        """Return how many trials run side by side. Where methods run at rows in each, only one."""
        body = self.graph.body(self.derivation.name)
        for derivation in filter(None, map(self.graph.used_derivation, body)):
            if derivation.step.gather:
                return 1
        tables = filter(None, map(self.scope.table_of.get, [self.derivation.name, *body]))
        rows = max(map(self.scope.row_count, set(tables)), default=1)
        return max(1, _MAX_BATCH_NUMBERS // (max(rows, 1) * self.case_count))

    def differences(self, unknowns: Sequence[Array]) -> Iterator[Array]:
        """Yield the equation's left side less its right, at each of these values of the unknown."""
        for start in range(0, len(unknowns), self.batch):
            yield from self._side_by_side(unknowns[start : start + self.batch])

    def _side_by_side(self, unknowns: Sequence[Array]) -> list[Array]:
        name, equation, times = self.derivation.name, self.derivation.step.loop, len(unknowns)
        shape = (*self.scope[name].shape[:-1], self.case_count)
        unknown = np.concatenate([spread(each, shape) for each in unknowns], axis=-1)
        given = {key: repeat_cases(values, times) for key, values in self.given.items()}
        trial = replace(self, scope=self.scope.repeated(times), given=given).with_unknown(unknown)
        assert equation
        left, right = (evaluate(side, trial) for side in children(equation))
        return np.split(spread(left - right, unknown.shape), times, axis=-1)
