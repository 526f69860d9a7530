"""Plans what the chosen methods compute, check and leave out for one set of given quantities."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Generic, TypeVar

from triboreport.formula import tree
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of, declared_name, input_column
from triboreport.rulebook.graph import NO_TERMS, Derivation, Feed, Graph, Terms
from triboreport.rulebook.methods import (
    carried_by,
    checks_of,
    chosen_for_each,
    gathered_by,
    is_included,
    needed_by,
    read_outside_rows,
    wanted_by,
)
from triboreport.rulebook.rows import methods_within, outermost
from triboreport.rulebook.schema import ForEach
from triboreport.rulebook.steps import MayFail, Note, Refusal, RuleMessage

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
    """One `for_each`, with what its rows may compute."""

    for_each: ForEach
    sources: dict[str, str]
    """The inputs that its methods use, each with the column or value that supplies it."""
    columns: dict[str, str]
    """Those that are typed as columns under their own names. A filled cell goes before a source."""
    plans: list["Plan"]
    """That of a full row, then those of rows whose optional cells are empty."""
    inherited: frozenset[str]
    """What is given outside the rows, and so to each that does not supply it."""

    @property
    def plan(self) -> "Plan":
        """Return the plan of a row that has every cell filled."""
        return self.plans[0]

    @cached_property
    def supplies(self) -> list[str]:
        """Return the columns and values that choose its rows and supply them."""
        keys = [key for key in self.for_each.split if key in self.plan.graph.given]
        return [*self.for_each.choosing, *keys, *self.sources.values(), *self.columns.values()]

    @cached_property
    def feed(self) -> Feed:
        order, listed = _read_by(self.plans), []
        inherited = [name for name in order if name in self.inherited]
        for method in map(self.plan.graph.book.methods.__getitem__, self.plan.methods):
            listed += method.results + method.optional
        return Feed(self.for_each, self.supplies + inherited, frozenset(order), frozenset(listed))


@dataclass(frozen=True)
class Plan:
    graph: Graph
    chosen: tuple[str, ...]
    """Its methods, with those that run at its rows at any depth."""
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
    may_fail: list[InForce[MayFail]]
    row_plans: list[RowPlan]
    selected: tuple[str, ...] | None = None
    """The checks that it was cut down to by `only`."""
    _cache: dict[object, "Plan"] = field(default_factory=dict, compare=False)

    @cached_property
    def checks(self) -> list[str]:
        """Return all checks that can be assessed, at rows too."""
        checks = list(self.own_checks)
        for row_plan in self.row_plans:
            checks += row_plan.plan.checks
        return list(dict.fromkeys(checks))

    def walk(self) -> Iterator["Plan"]:
        """Yield this plan, and those of its rows at any depth."""
        yield self
        for row_plan in self.row_plans:
            yield from row_plan.plan.walk()

    @cached_property
    def inputs(self) -> list[str]:
        """Return the given quantities and cells that it uses."""
        cells: dict[str, list[str]] = {}
        for name in sorted(self.graph.given_names):
            cells.setdefault(column_of(name), []).append(name)
        inputs = []
        for name in self.order:
            inputs += cells.get(name, [])
        return inputs

    @cached_property
    def gathered(self) -> list[str]:
        """Return the results that its columns gather from the rows."""
        return _gathered(self.graph, self.order)

    def inputs_of(self, checks: Iterable[str]) -> list[str]:
        """Return the given quantities and cells that these checks rest on."""
        plan = self.only(checks)
        wanted = []
        for row_plan in plan.row_plans:
            inputs = []
            for inner in row_plan.plans:
                inputs += inner.inputs if plan.gathered else inner.inputs_of(inner.checks)
            for name in inputs:
                column = column_of(name)
                wanted += [
                    row_plan.sources.get(column, column),
                    row_plan.columns.get(column, column),
                ]
                wanted += [column] if column in self.graph.book.table_of else []
        for name in plan.own_checks:
            wanted += self.graph.book.checks[name].mentions
        used = set(self.graph.order(filter(self.graph.has, wanted)))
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
            check = graph.book.checks[name]
            wanted += [*check.mentions, *filter(graph.has, tree.tested_names(check.needed_when))]
        for refusal in self.refusals:
            wanted += [*_names_of(graph, refusal.rule), *filter(None, [refusal.quantity])]
        supplying = [name for each in self.row_plans for name in each.supplies]
        gathered = _gathered(graph, graph.order(wanted + list(filter(graph.has, supplying))))
        row_plans = []
        for row_plan in self.row_plans:
            plans = [plan.only(selected, gathered) for plan in row_plan.plans]
            if any(plan.checks for plan in plans) or set(gathered) & set(_read_by(plans)):
                sources, columns = _read(plans, row_plan.sources), _read(plans, row_plan.columns)
                row_plans.append(replace(row_plan, sources=sources, columns=columns, plans=plans))
        return replace(
            self,
            order=_rows_first(graph, _wanted_by_rows(graph, row_plans) + wanted),
            own_checks=checks,
            also_computed={},
            missing=[],
            notes=[],
            may_fail=[],
            row_plans=row_plans,
            selected=selected,
            _cache={},
        )

    def of_row(
        self, row_plans: Sequence[RowPlan], supplied: Collection[str], empty: Collection[str]
    ) -> "Plan":
        """Return the plan of a row at which these all run, and that supplies these inputs.

        The row has no rows of its own in the `empty` tables.
        """
        book, table = self.graph.book, row_plans[0].for_each.table
        methods = [method for each in row_plans for method in each.for_each.methods]
        within = methods_within(book, self.chosen, methods)
        given = _given_at_rows(book, self.graph.given_names, table, within, supplied)
        given = {name for name in given if book.table_of.get(column_of(name)) not in empty}
        terms = reduce(Terms.joined, [each.plan.graph.terms for each in row_plans])
        plan, selected = make_plan(book, within, given, terms), self.selected
        if (only := row_plans[0].for_each.only_checks) is not None:
            return plan.only(name for name in only if selected is None or name in selected)
        return plan if selected is None else plan.only(selected, self.gathered)

    def leaves_out(self, check: str) -> bool:
        """Return whether a check is not to be made here, whatever is given."""
        is_selected = self.selected is None or check in self.selected
        return check in self.graph.terms.without_checks or not is_selected


def make_plan(
    book: Rulebook, methods: Sequence[str], given: Collection[str], terms: Terms = NO_TERMS
) -> Plan:
    """Return the plan of these methods when these quantities and cells are given."""
    key = ("plan", tuple(methods), frozenset(given), terms)
    return book.remembered(key, lambda: _new_plan(book, methods, given, terms))


def _new_plan(book: Rulebook, methods: Sequence[str], given: Collection[str], terms: Terms) -> Plan:
    own_methods, row_plans = outermost(book, methods), []
    for for_each in chosen_for_each(book, methods, own_methods):
        gathered = gathered_by(book, methods, own_methods, terms.gathered, for_each.methods)
        at_rows = Terms(
            frozenset(for_each.forbid),
            frozenset(gathered),
            terms.without_results.union(for_each.without_results),
            terms.without_checks.union(for_each.without_checks),
        )
        row_plans.append(_row_plan(book, methods, given, for_each, at_rows))
    passed = set(filter(book.table_of.__contains__, map(column_of, given if row_plans else ())))
    if passed:
        passed.difference_update(read_outside_rows(book, methods, own_methods, terms.gathered))
    graph = Graph(book, given, own_methods, terms, [each.feed for each in row_plans], passed)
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
            if check_methods[name] != method_id or name in terms.without_checks:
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
        missing += graph.lacking([*row_plan.supplies, *_keys_needed(graph, row_plan.for_each)])
        # What a user did not choose, and only some rows run, is asked for once a row needs it.
        if not (row_plan.for_each.kinds and is_included(book, methods, row_plan.for_each.methods)):
            missing += row_plan.plan.missing
        skipped_checks |= row_plan.plan.skipped_checks
    wanted += _wanted_by_rows(graph, row_plans) + list(filter(graph.has, sorted(terms.gathered)))
    wanted += _complements(graph, wanted)
    also_computed = _also_computed(graph, wanted)
    for derivation in also_computed.values():
        wanted += derivation.reads
    notes, refusals = _messages_in_force(graph, own_methods, wanted)
    may_fail = []
    for method_id in own_methods:
        for each in book.rules_of(method_id).may_fail:
            if graph.has(*each.mentions):
                may_fail.append(InForce(each, table_of_message(book, each), None))
    for rule_message in (*notes, *refusals, *may_fail):
        wanted += _names_of(graph, rule_message.rule)
    return Plan(
        graph,
        tuple(methods),
        own_methods,
        _rows_first(graph, wanted),
        checks,
        also_computed,
        list(dict.fromkeys(missing)),
        skipped_checks,
        skipped_results,
        notes,
        refusals,
        may_fail,
        row_plans,
    )


def _row_plan(
    book: Rulebook, methods: Sequence[str], given: Collection[str], for_each: ForEach, terms: Terms
) -> RowPlan:
    typed = set(map(column_of, given))
    sources = {n: source for n, source in for_each.defaults.items() if n not in typed}
    sources |= for_each.supply
    columns = {}
    for column in sorted(typed):
        if column == input_column(for_each.table, declared_name(column)):
            columns[declared_name(column)] = column
    within = methods_within(book, methods, for_each.methods)
    filled = [name for name, source in sources.items() if not book.quantities[source].optional]
    plans: dict[Graph, Plan] = {}
    for supplied in ([*sources, *columns], [*filled, *columns], filled):
        at_rows = _given_at_rows(book, given, for_each.table, within, supplied)
        plan = make_plan(book, within, at_rows, terms)
        plans[plan.graph] = plan
    distinct = list(plans.values())
    used = _read(distinct, sources), _read(distinct, columns)
    return RowPlan(for_each, *used, distinct, frozenset(typed))


def _read_by(plans: Sequence[Plan]) -> list[str]:
    return list(dict.fromkeys(name for plan in plans for name in plan.order))


def _read(plans: Sequence[Plan], sources: dict[str, str]) -> dict[str, str]:
    order = set(_read_by(plans))
    return {name: source for name, source in sources.items() if name in order}


def _given_at_rows(
    book: Rulebook,
    given: Collection[str],
    table: str,
    methods: Sequence[str],
    supplied: Collection[str],
) -> set[str]:
    """Return what is given at a row. Methods with rows of their own do not see the row's table."""
    hidden = table if any(book.for_each[method] for method in outermost(book, methods)) else ""
    names = set(supplied)
    for name in given:
        column = column_of(name)
        if column not in supplied and book.table_of.get(column) != hidden:
            names.add(name)
    return names


def _keys_needed(graph: Graph, for_each: ForEach) -> list[str]:
    """Return the first key column, and those of the other split tables that have rows."""
    keys = for_each.split
    return keys[:1] + [key for key in keys if graph.row_source(graph.book.table_of[key])]


def _wanted_by_rows(graph: Graph, row_plans: list[RowPlan]) -> list[str]:
    """Return the columns that supply the rows, and the given inputs that their methods read."""
    names = []
    for row_plan in row_plans:
        names += row_plan.feed.reads
    return list(filter(graph.has, names))


def _gathered(graph: Graph, names: Iterable[str]) -> list[str]:
    derivations = filter(None, map(graph.used_derivation, names))
    return [each.step.gather for each in derivations if each.step.gather]


def _rows_first(graph: Graph, wanted: list[str]) -> list[str]:
    """Return the order of computing, in which the rows are supplied before anything is gathered."""
    order = graph.order(wanted)
    late: set[str] = set()
    for name in order if graph.feeds else ():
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
    """Return the notes and refusals of the methods and steps used, where they can be tested."""
    book = graph.book
    holders: list[tuple[str | None, list[Note], list[Refusal]]] = []
    for method in methods:
        rules, is_alone = book.rules_of(method), len(methods) == 1
        own_notes = [each for each in rules.notes if not (is_alone and each.beside_other_methods)]
        own = [each for each in rules.refusals if not (is_alone and each.beside_other_methods)]
        holders.append((None, own_notes, own))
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
