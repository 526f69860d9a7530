"""Plans what the chosen methods compute, check and leave out for one set of given quantities.

The engine carries a plan out; the forms and the reader ask it what is missing.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Generic, TypeVar

from triboreport.formula import tree
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of
from triboreport.rulebook.graph import Derivation, Graph
from triboreport.rulebook.methods import (
    carried_by,
    checks_of,
    needed_by,
    wanted_by,
)
from triboreport.rulebook.schema import ForEach
from triboreport.rulebook.steps import Note, Refusal, RuleMessage

_RuleMessage = TypeVar("_RuleMessage", bound=RuleMessage, covariant=True)


@dataclass(frozen=True)
class InForce(Generic[_RuleMessage]):
    """A note or a refusal whose quantities the plan computes."""

    rule: _RuleMessage
    table: str | None
    """The table in whose every row it is tested."""
    quantity: str | None
    """The quantity whose step holds it; None for a method's own."""


@dataclass(frozen=True)
class RowPlan:
    """One `for_each`, with the plan of a row that has every cell filled."""

    for_each: ForEach
    sources: dict[str, str]
    """The inputs that its methods use, each with the column or value that supplies it."""
    plan: "Plan"


@dataclass(frozen=True)
class Plan:
    graph: Graph
    methods: list[str]
    """Those that run once, and not at rows."""
    order: list[str]
    """Every quantity used, given or computed, each after what it reads."""
    own_checks: list[str]
    """The checks of `methods` that can be assessed."""
    also_computed: dict[str, Derivation]
    """Given quantities that can be computed as well."""
    missing: list[str]
    """Inputs without which the calculation is refused."""
    skipped_checks: dict[str, list[str]]
    """Optional checks that are not assessed, with the inputs that they lack."""
    skipped_results: dict[str, list[str]]
    notes: list[InForce[Note]]
    refusals: list[InForce[Refusal]]
    row_plans: list[RowPlan]
    selected: tuple[str, ...] | None = None
    """The checks that it was cut down to by `only`."""
    _cache: dict[object, "Plan"] = field(default_factory=dict, compare=False)

    @cached_property
    def checks(self) -> list[str]:
        """All checks that can be assessed, at rows too."""
        checks = list(self.own_checks)
        for row_plan in self.row_plans:
            checks += row_plan.plan.checks
        return list(dict.fromkeys(checks))

    @cached_property
    def inputs(self) -> list[str]:
        """The given quantities and cells that it uses."""
        cells: dict[str, list[str]] = {}
        for name in sorted(self.graph.given_names):
            cells.setdefault(column_of(name), []).append(name)
        inputs = []
        for name in self.order:
            inputs += cells.get(name, [])
        return inputs

    @cached_property
    def gathered(self) -> list[str]:
        """The results that its columns gather from the rows."""
        return _gathered(self.graph, self.order)

    def inputs_of(self, checks: Iterable[str]) -> list[str]:
        """Return the given quantities and cells that these checks rest on."""
        plan = self.only(checks)
        wanted = []
        for row_plan in plan.row_plans:
            inner = row_plan.plan
            for name in inner.inputs if plan.gathered else inner.inputs_of(inner.checks):
                wanted.append(row_plan.sources.get(name, column_of(name)))
        for name in plan.own_checks:
            wanted += self.graph.book.checks[name].mentions
        used = set(self.graph.order(wanted))
        return [name for name in plan.inputs if column_of(name) in used]

    def only(self, checks: Iterable[str], results: Iterable[str] = ()) -> "Plan":
        """Return a plan that computes only these checks and results, and the refusals."""
        selected, kept = tuple(checks), tuple(filter(self.graph.has, results))
        if (selected, kept) not in self._cache:
            self._cache[selected, kept] = self._cut_down(selected, list(kept))
        return self._cache[selected, kept]

    def _cut_down(self, selected: tuple[str, ...], wanted: list[str]) -> "Plan":
        graph = self.graph
        checks = [name for name in self.own_checks if name in selected]
        for name in checks:
            wanted += graph.book.checks[name].mentions
        for refusal in self.refusals:
            wanted += [*_names_of(graph, refusal.rule), *filter(None, [refusal.quantity])]
        gathered = _gathered(graph, graph.order(wanted))
        row_plans = []
        for row_plan in self.row_plans:
            plan = row_plan.plan.only(selected, gathered)
            if plan.checks or set(gathered) & set(plan.order):
                sources = {n: source for n, source in row_plan.sources.items() if n in plan.order}
                row_plans.append(RowPlan(row_plan.for_each, sources, plan))
        wanted = _wanted_by_rows(graph, row_plans) + wanted
        return replace(
            self,
            order=_rows_first(graph, row_plans, wanted),
            own_checks=checks,
            also_computed={},
            notes=[],
            row_plans=row_plans,
            selected=selected,
            _cache={},
        )

    def of_row(self, methods: Sequence[str], supplied: Collection[str]) -> "Plan":
        """Return the plan of these methods at a row that supplies these inputs."""
        key = (tuple(methods), frozenset(supplied))
        if key not in self._cache:
            forbidden = []
            for row_plan in self.row_plans:
                forbidden += row_plan.for_each.forbid
            plan = make_plan(
                self.graph.book, methods, {*self.graph.given_names, *supplied}, forbidden
            )
            if self.selected is not None:
                plan = plan.only(self.selected, self.gathered)
            self._cache[key] = plan
        return self._cache[key]


def make_plan(
    book: Rulebook, methods: Sequence[str], given: Collection[str], forbidden: Collection[str] = ()
) -> Plan:
    """Return the plan of these methods when these quantities and cells are given."""
    key = ("plan", tuple(methods), frozenset(given), frozenset(forbidden))
    return book.remembered(key, lambda: _new_plan(book, methods, given, forbidden))


def _new_plan(
    book: Rulebook, methods: Sequence[str], given: Collection[str], forbidden: Collection[str]
) -> Plan:
    graph = Graph(book, given, methods, forbidden)
    row_plans = [_row_plan(graph, for_each) for for_each in graph.for_each]
    own_methods = list(methods)
    for for_each in graph.for_each:
        own_methods = [method for method in own_methods if method not in for_each.methods]
    wanted: list[str] = []
    checks: list[str] = []
    missing: list[str] = []
    skipped_checks, skipped_results = {}, {}
    check_methods = checks_of(book, own_methods)
    for method_id in own_methods:
        method = book.methods[method_id]
        wanted += filter(graph.has, wanted_by(book, method_id))
        missing += graph.lacking(needed_by(book, method_id), method.asks)
        for name in check_methods:
            if check_methods[name] != method_id:
                continue
            if lacking := graph.lacking(book.checks[name].mentions, method.asks):
                skipped_checks[name] = lacking
            else:
                checks.append(name)
                wanted += filter(graph.has, carried_by(book, name))
        for name in method.results:
            if lacking := graph.lacking([name], method.asks):
                skipped_results[name] = lacking
    # A quantity that would follow from other missing inputs need not be asked for as well.
    missing = [name for name in missing if not _follows_from(graph, name, missing)]
    for row_plan in row_plans:
        missing += graph.lacking([*row_plan.for_each.kinds, *row_plan.sources.values()])
        missing += row_plan.plan.missing
        skipped_checks |= row_plan.plan.skipped_checks
    wanted += filter(graph.has, _wanted_by_rows(graph, row_plans))
    wanted += _complements(graph, wanted)
    also_computed = _also_computed(graph, wanted)
    for derivation in also_computed.values():
        wanted += derivation.reads
    notes, refusals = _messages_in_force(graph, own_methods, wanted)
    for rule_message in (*notes, *refusals):
        wanted += _names_of(graph, rule_message.rule)
    return Plan(
        graph,
        own_methods,
        _rows_first(graph, row_plans, wanted),
        checks,
        also_computed,
        list(dict.fromkeys(missing)),
        skipped_checks,
        skipped_results,
        notes,
        refusals,
        row_plans,
    )


def _row_plan(graph: Graph, for_each: ForEach) -> RowPlan:
    sources = {n: source for n, source in for_each.defaults.items() if n not in graph.given}
    sources |= for_each.supply
    plan = make_plan(graph.book, for_each.methods, {*graph.given_names, *sources}, for_each.forbid)
    return RowPlan(for_each, {n: source for n, source in sources.items() if n in plan.order}, plan)


def _wanted_by_rows(graph: Graph, row_plans: list[RowPlan]) -> list[str]:
    """The columns that supply the rows, and the given inputs that their methods read."""
    names = []
    for row_plan in row_plans:
        names += [*row_plan.for_each.kinds, *row_plan.sources.values()]
        names += [name for name in row_plan.plan.order if name in graph.given]
    return names


def _gathered(graph: Graph, names: Iterable[str]) -> list[str]:
    derivations = filter(None, map(graph.used_derivation, names))
    return [each.step.gather for each in derivations if each.step.gather]


def _rows_first(graph: Graph, row_plans: list[RowPlan], wanted: list[str]) -> list[str]:
    """The order of computing, in which the rows are supplied before anything is gathered."""
    order = graph.order(wanted)
    late: set[str] = set()
    for name in order if row_plans else ():
        if _gathered(graph, [name]) or late.intersection(graph.reads(name)):
            late.add(name)
    early = [name for name in order if name not in late]
    return graph.order([*early, *order]) if late else order


def _follows_from(graph: Graph, name: str, others: Collection[str]) -> bool:
    return any(set(lacking) <= set(others) for lacking in graph.alternatives(name))


def _complements(graph: Graph, wanted: list[str]) -> list[str]:
    complements = []
    for name in graph.order(wanted):
        complement = graph.book.quantities[name].complement
        if complement and name not in graph.given and graph.has(complement):
            complements.append(complement)
    return complements


def _also_computed(graph: Graph, wanted: list[str]) -> dict[str, Derivation]:
    found = {}
    for name in graph.order(wanted):
        derivation = graph.derivation(name) if name in graph.given else None
        if not derivation or derivation.is_default or derivation.step.rough:
            continue
        step = derivation.step
        # A value that follows from defaults alone says nothing about the given one.
        is_informative = graph.given.intersection(graph.order(derivation.reads))
        if is_informative and (step.formula or step.optimum):
            found[name] = derivation
    return found


def _names_of(graph: Graph, rule_message: RuleMessage) -> list[str]:
    return [*rule_message.mentions, *filter(graph.has, tree.tested_names(rule_message.when))]


def _messages_in_force(
    graph: Graph, methods: Sequence[str], wanted: list[str]
) -> tuple[list[InForce[Note]], list[InForce[Refusal]]]:
    """The notes and refusals of the methods and of the steps used, where they can be tested."""
    book = graph.book
    holders: list[tuple[str | None, list[Note], list[Refusal]]] = []
    for method in methods:
        holders.append((None, book.rules_of(method).notes, book.rules_of(method).refusals))
    for derivation in filter(None, map(graph.used_derivation, graph.order(wanted))):
        holders.append((derivation.name, derivation.step.notes, derivation.step.refusals))
    notes, refusals = [], []
    for quantity, held_notes, held_refusals in holders:
        for note in held_notes:
            if graph.has(*note.mentions):
                notes.append(InForce(note, table_of_message(book, note), quantity))
        for refusal in held_refusals:
            if graph.has(*refusal.mentions):
                refusals.append(InForce(refusal, table_of_message(book, refusal), quantity))
    return notes, refusals


def table_of_message(book: Rulebook, rule_message: RuleMessage) -> str | None:
    """Return the table in whose every row a note or refusal is tested, if there is one."""
    tables = filter(None, map(book.table_of.get, rule_message.names_by_row))
    return next(tables, None)
