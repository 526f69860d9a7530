"""Finds which values reach a result, by following each step back through the branch it took."""

import numpy as np

from triboreport.engine.groups import Group
from triboreport.engine.row_runs import RowRun
from triboreport.formula import tree
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, anywhere, in_any_row
from triboreport.rulebook.cells import column_of
from triboreport.rulebook.methods import carried_by, results_of

_EVERYWHERE = np.ones(1, bool)


def reaching(group: Group) -> dict[str, Array]:
    """Return for each given quantity in which cases, or rows of cases, it reaches a result.

    A result is what a method lists, checks or warns of. A refusal is none, and nor is the
    computed value that stands beside a given one.
    """
    plan, tracer = group.plan, _Tracer(group)
    book = plan.graph.book
    for method in plan.methods:
        tracer.need_all(results_of(book, method))
    tracer.need_all(sorted(plan.graph.terms.gathered))
    for check in plan.own_checks:
        tracer.need_all(carried_by(book, check))
    for note in plan.notes:
        if note.rule.warning:
            tracer.need_all(note.rule.mentions + tree.tested_names(note.rule.when))
    for row_plan in plan.row_plans:
        tracer.need_all([*row_plan.for_each.choosing, *row_plan.for_each.split])
    for run in group.row_runs:
        for name, reaches in reaching(run.group).items():
            outside = _outside(group, run, name, reaches)
            tracer.need(run.sources.get(name, name), outside)
            if name in book.table_of:  # its typed cells go on beside the supplied ones
                tracer.need(name, outside)
    scope, found = group.values, {}
    for name in set(map(column_of, plan.graph.given_names)) & tracer.needed.keys():
        found[name] = tracer.needed[name] & scope.is_given(name)
    return found


def _outside(group: Group, run: RowRun, name: str, reaches: Array) -> Array:
    """Return a mask of the rows' input as one of the outer quantity that gave it."""
    source, scope = run.sources.get(name, name), group.values
    table = scope.table_of.get(source)
    if not table:
        return in_any_row(run.by_row(reaches))
    mask = np.zeros((scope.row_count(table), run.outer_count), bool)
    if name in scope.table_of:
        mask[run.kept.get(table, slice(None))] = run.columns_by_row(reaches).any(axis=0)
    else:
        mask[run.rows] = run.by_row(reaches)
    return mask


class _Tracer:
    def __init__(self, group: Group) -> None:
        self.scope, self.graph = group.values, group.plan.graph
        self.needed: dict[str, Array] = {}

    def need_all(self, names: list[str], where: Array = _EVERYWHERE) -> None:
        for name in names:
            self.need(name, where)

    def need(self, name: str, where: Array) -> None:
        """Note that a quantity is read in these cases or rows, and so is what it rests on."""
        waiting = [(name, where)]
        while waiting:
            name, where = waiting.pop()
            if name not in self.scope:
                continue
            table = self.scope.table_of.get(name)
            if table:
                where = where & self.scope.rows_of(table)
            earlier = self.needed.get(name, ~_EVERYWHERE)
            new = (where if table else in_any_row(where)) & ~earlier
            if anywhere(new):
                self.needed[name] = earlier | new
                waiting += self.reads(name, new)

    def reads(self, name: str, where: Array) -> list[tuple[str, Array]]:
        condition, derivation = self.graph.needed_when(name), self.graph.used_derivation(name)
        found = self.read_by(condition, where) if condition else []
        where = where & ~self.scope.is_blank(name)
        if name in self.graph.given:
            where = where & ~self.scope.is_given(name)
        if not (derivation and anywhere(where)):
            return found
        step = derivation.step
        trees = [step.expression, step.exists_if] if step.expression else step.trees
        for each in filter(None, trees):
            found += self.read_by(each, where)
        for source in tree.names_in(*step.distinct.of) if step.distinct else ():
            found.append((source, in_any_row(where)))
        table = self.graph.book.derived_tables.get(self.scope.table_of.get(name, ""))
        return [*found, (table, in_any_row(where))] if table else found

    def read_by(self, node: tree.Tree, where: Array) -> list[tuple[str, Array]]:
        """Return each name that a tree reads where it is evaluated, with where it does."""
        if isinstance(node, tree.Name | tree.IsGiven):
            return [(node.name, where)]
        if isinstance(node, tree.Aggregate | tree.Neighbour | tree.InRow):
            names = tree.names_in(node) + tree.tested_names(node)
            return [(name, in_any_row(where)) for name in names]
        parts = [(child, where) for child in tree.children(node)]
        if isinstance(node, tree.If):
            holds = evaluate(node.condition, self.scope)
            parts[1:] = [(node.then, where & holds), (node.otherwise, where & ~holds)]
        if isinstance(node, tree.Chain) and not node.is_sum:
            parts = [(child, where & self.is_not_cancelled(node, child)) for child, _ in parts]
        found = []
        for child, mask in parts:
            found += self.read_by(child, mask) if anywhere(mask) else []
        return found

    def is_not_cancelled(self, product: tree.Chain, part: tree.Tree) -> Array:
        """Return where no other factor is a quantity of 0, which would leave this one no effect."""
        is_zero = {}
        for sign, factor in (("*", product.first), *product.rest):
            if sign == "*" and isinstance(factor, tree.Name):
                is_zero[factor] = self.scope[factor.name] == 0
        counts = _EVERYWHERE
        for factor, mask in is_zero.items():
            counts = counts & ~mask if factor != part else counts
        return counts | is_zero[part] if isinstance(part, tree.Name) and part in is_zero else counts
