"""Finds what can be computed, and by which step, from a set of given quantities: names only."""

from collections.abc import Collection, Iterable, Sequence
from copy import copy
from dataclasses import astuple, dataclass
from functools import cached_property

from triboreport.formula.tree import Condition, Node, names_in, tested_names
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of
from triboreport.rulebook.cycles import closure, couples_rows, gathers_from, loop_body
from triboreport.rulebook.schema import Check, ForEach, Step


@dataclass(frozen=True)
class Derivation:
    """One step that can compute a quantity, with the names that it reads."""

    name: str
    step: Step
    id: str
    """The quantity's name; with `#2` for its second alternative, or with `#default`."""

    @cached_property
    def is_default(self) -> bool:
        return self.id.endswith("#default")

    @cached_property
    def reads(self) -> list[str]:
        return [name for name in self.step.mentions if name != self.name]


def derivations_of(book: Rulebook, name: str, methods: Sequence[str] = ()) -> list[Derivation]:
    """Return every derivation of a quantity, the preferred one first and its default last.

    If one of the methods has steps of its own to it, they are those.
    """
    steps, first_id = book.steps.get(name, []), name
    for method in methods:
        if name in book.rules_of(method).own_steps:
            steps, first_id = book.rules_of(method).own_steps[name], f"{name}#{method}"
    derivations = []
    for number, step in enumerate(steps, 1):
        derivations.append(
            Derivation(name, step, f"{first_id}#{number}" if number > 1 else first_id)
        )
    default = book.quantities[name].default_step
    if default:
        derivations.append(Derivation(name, default, f"{name}#default"))
    return derivations


@dataclass(frozen=True)
class Feed:
    """One `for_each` as a node of the graph."""

    for_each: ForEach
    reads: list[str]
    """What must be known before its methods can run."""
    offers: frozenset[str]
    """What they compute, and so can be gathered."""
    listed: frozenset[str]
    """Their results. A step that names no method gathers these even where none has a value."""


@dataclass(frozen=True)
class Terms:
    """What the methods outside a row ask of those that run at it."""

    forbidden: frozenset[str] = frozenset()
    """Inputs that are never asked for where others would do."""
    gathered: frozenset[str] = frozenset()
    """Quantities that are computed if they can be, although no method lists them."""
    without_results: frozenset[str] = frozenset()
    without_checks: frozenset[str] = frozenset()

    def joined(self, other: "Terms") -> "Terms":
        """Return the terms of a row at which the methods of both run."""
        return Terms(*map(frozenset.union, astuple(self), astuple(other)))


NO_TERMS = Terms()


class Graph:
    def __init__(
        self,
        book: Rulebook,
        given: Collection[str],
        methods: Sequence[str] = (),
        terms: Terms = NO_TERMS,
        feeds: Sequence[Feed] = (),
        passed: Collection[str] = (),
    ) -> None:
        # `given` may name single cells. `methods` matter by their `needs` and their own steps. The
        # `passed` columns only go on to the rows, and so are taken as they are typed.
        self.book, self.methods, self.terms = book, methods, terms
        self.feeds, self.passed = feeds, passed
        self._always_needed: set[str] = set()
        for method in methods:
            self._always_needed.update(book.methods[method].needs)
        self.given_names = frozenset(given)
        """As they were given."""
        self.given = frozenset(map(column_of, given)) | self.given_names
        """With the column of each given cell."""
        self._derivations: dict[str, Derivation | None] = {}
        self._conditions: dict[str, Condition | None] = {}
        self._reads: dict[str, list[str]] = {}
        self._orders: dict[tuple[str, ...], list[str]] = {}
        self._bodies: dict[str, list[str]] = {}

    @cached_property
    def _first_columns(self) -> dict[str, str]:
        columns: dict[str, str] = {}
        declared = [name for name in self.book.table_of if name in self.given_names]
        for name in declared + sorted(self.given_names.difference(declared)):
            table = self.book.table_of.get(name)
            if table and (table not in columns or derivations_of(self.book, columns[table])):
                columns[table] = name
        return columns

    def row_source(self, table: str) -> str | None:
        """Return the column that gives a table its rows; None if the table has none."""
        if table in self._first_columns:
            return self._first_columns[table]
        column = self.book.derived_tables.get(table)
        return column if column and self.derivation(column) else None

    def _has_rows(self, name: str) -> bool:
        table = self.book.table_of.get(name)
        is_source = table is None or self.book.derived_tables.get(table) == name
        return is_source or bool(table and self.row_source(table))

    def derivation(self, name: str) -> Derivation | None:
        """Return the first derivation whose inputs can be had, even if the quantity is given."""
        if name not in self._derivations:
            is_computed = self._has_rows(name) and name not in self.passed
            candidates = derivations_of(self.book, name, self.methods) if is_computed else []
            self._derivations[name] = next(filter(self._is_available, candidates), None)
        return self._derivations[name]

    def _is_candidate(self, step: Step) -> bool:
        return self.given.issuperset(step.if_given) and self.given.isdisjoint(step.unless_given)

    def _is_available(self, derivation: Derivation) -> bool:
        step = derivation.step
        if not self._is_candidate(step):
            return False
        if step.gather:
            return bool(self.feeds_of(derivation))
        if step.distinct and not any(self.has(*names_in(each)) for each in step.distinct.of):
            return False
        if not step.loop:
            return self.has(*derivation.reads)
        # A loop's body reads the unknown. So try with a copy in which that can be had.
        trial = copy(self)
        trial._derivations = {**self._derivations, derivation.name: derivation}
        trial._conditions = {}
        return trial.has(*derivation.reads)

    def feeds_of(self, derivation: Derivation) -> list[Feed]:
        """Return the rows that a step gathers from; none if it gathers nothing."""
        feeds = []
        for feed in self.feeds if derivation.step.gather else ():
            is_fit = gathers_from(self.book, derivation.name, derivation.step, feed.for_each)
            offers = feed.offers if derivation.step.of else feed.offers | feed.listed
            if is_fit and derivation.step.gather in offers:
                feeds.append(feed)
        return feeds

    def needed_when(self, name: str) -> Condition | None:
        """Return a quantity's `needed_when`, if it has one that can be tested."""
        if name not in self._conditions:
            condition = self._stated_condition(name)
            can_be_tested = condition and self.has(*names_in(condition))
            self._conditions[name] = condition if can_be_tested else None
        return self._conditions[name]

    def _stated_condition(self, name: str) -> Condition | None:
        return (
            None
            if name in self._always_needed or name in self.passed
            else self.book.quantities[name].needed_when
        )

    def has(self, *names: str) -> bool:
        """Return whether all these are given, can be computed, or may be left blank."""
        return all(map(self._has, names))

    def _has(self, name: str) -> bool:
        quantity = self.book.quantities[name]
        if name in self.given:
            return self._has_rows(name)
        if name in self.terms.without_results:
            return False
        if self._stated_condition(name):
            return self._has_rows(name) and (quantity.optional or bool(self.needed_when(name)))
        return bool(self.derivation(name)) or (quantity.optional and self._has_rows(name))

    def used_derivation(self, name: str) -> Derivation | None:
        """Return what computes a quantity that is not given, or a given column's empty cells."""
        is_whole = name in self.given and name not in self.book.table_of
        return None if is_whole else self.derivation(name)

    def reads(self, name: str) -> list[str]:
        """Return what a quantity is computed from, with what says where it is needed."""
        if name in self._reads:
            return self._reads[name]
        condition, derivation = self.needed_when(name), self.used_derivation(name)
        reads = names_in(condition) + list(filter(self.has, tested_names(condition)))
        if derivation:
            reads += derivation.reads + list(filter(self.has, derivation.step.optional_mentions))
            for feed in self.feeds_of(derivation):
                # Of a column that is itself gathered, the rows are handed only the typed cells.
                reads += [r for r in feed.reads if self.has(r) and not self._gathers(r, feed)]
        table = self.book.table_of.get(name)
        source = table and self.row_source(table)
        if source and all(self.book.table_of.get(read) != table for read in reads):
            # A given column that has steps may rest on this one; its rows are known without them.
            is_known = source in self.given_names and (
                name in self.given_names or source in self.book.all_steps
            )
            reads += [] if is_known else [source]
        self._reads[name] = [read for read in dict.fromkeys(reads) if read != name]
        return self._reads[name]

    def _gathers(self, name: str, feed: Feed) -> bool:
        derivation = self.used_derivation(name) if name not in feed.for_each.mentions else None
        return bool(derivation and any(each is feed for each in self.feeds_of(derivation)))

    def body(self, name: str) -> list[str]:
        """Return the steps that a loop computes in each pass, in order."""
        if name not in self._bodies:
            body, ordered = self._members(name), self._sorted(self.reads(name), {name})
            self._bodies[name] = [each for each in ordered if each in body]
        return self._bodies[name]

    def _members(self, name: str) -> set[str]:
        """Return the body of a loop, in no order; none for any other quantity."""
        if not self._is_loop(name):
            return set()
        outer = self.book.loops[self.book.loops.index(name) + 1 :]
        return loop_body(name, self.reads, set(filter(self._is_loop, outer)))

    def _is_loop(self, name: str) -> bool:
        derivation = self.used_derivation(name)
        return bool(derivation and derivation.step.loop)

    def repeats_by_row(self, name: str) -> bool:
        """Return whether a repetition is of a column whose rows do not bear on each other."""
        return name in self.book.table_of and not couples_rows(self.book, name, self.body(name))

    def order(self, names: Iterable[str]) -> list[str]:
        """Return these quantities and all that they rest on, each after what it reads."""
        key = tuple(names)
        if key not in self._orders:
            self._orders[key] = self._sorted(key, set())
        return list(self._orders[key])

    def _sorted(self, names: Iterable[str], done: set[str]) -> list[str]:
        ordered = []

        def visit(name: str) -> None:
            if name in done:
                return
            reads, body = self.reads(name), self._members(name)
            if body:
                members = {name, *body}
                reads = closure([name], lambda each: self.reads(each) if each in members else ())
            for read in reads:
                if read != name and read not in body:
                    visit(read)
            if name not in done:  # a loop may have been entered through its body
                done.add(name)
                ordered.append(name)
            if body:
                for read in self.reads(name):
                    visit(read)

        for name in names:
            visit(name)
        return ordered

    def utilisation_formula(self, check: Check) -> Node | None:
        """Return a check's own formula of utilisation, unless it misses a given result."""
        if not check.utilisation:
            return None
        missed = set(self.order(names_in(check.require)))
        missed -= set(self.order(names_in(check.utilisation)))
        return None if missed & self.given & self.book.steps.keys() else check.utilisation

    def lacking(self, names: Iterable[str], asked: Collection[str] = ()) -> list[str]:
        """Return what a user would have to type for these quantities to be had."""
        found: dict[str, list[str]] = {}

        def lacking_all(wanted: Iterable[str]) -> list[str]:
            lacking = []
            for name in wanted:
                if name not in found:
                    found[name] = []  # a loop's body leads back here
                    found[name] = [] if self.has(name) else lacking_one(name)
                lacking += found[name]
            return list(dict.fromkeys(lacking))

        def lacking_one(name: str) -> list[str]:
            quantity, derivations = self.book.quantities[name], self._usual_derivations(name)
            if self._stated_condition(name):
                return lacking_all(names_in(quantity.needed_when)) or rows_for(name)
            if quantity.optional or (quantity.table and quantity.default):
                return rows_for(name)
            if not derivations or name in asked or quantity.input:
                return [name]
            # No input helps a step that has all that it reads, such as a gather with no method.
            options = [lacking_all(each.reads) for each in derivations if not self.has(*each.reads)]
            # A member of a loop may lack only the loop's unknown, whose own lacks are found.
            return min(self._allowed(options) or options, key=len, default=[name])

        def rows_for(name: str) -> list[str]:
            """Return the column that asks for a missing table: its first that names no row."""
            for column, table in self.book.table_of.items():
                quantity = self.book.quantities[column]
                if table == self.book.table_of.get(name) and not quantity.row_of:
                    return [column]
            return [name]

        return lacking_all(names)

    def alternatives(self, name: str) -> list[list[str]]:
        """Return, for each derivation of a quantity that cannot be had, what it lacks."""
        options = []
        for derivation in self._usual_derivations(name):
            options.append([each for each in self.lacking(derivation.reads) if each != name])
        return list(filter(None, self._allowed(options)))

    def _allowed(self, options: list[list[str]]) -> list[list[str]]:
        return [names for names in options if self.terms.forbidden.isdisjoint(names)]

    def _usual_derivations(self, name: str) -> list[Derivation]:
        usual = [d for d in derivations_of(self.book, name, self.methods) if not d.step.shortcut]
        return [each for each in usual if self._is_candidate(each.step)]


def graph_for(book: Rulebook, given: Collection[str]) -> Graph:
    """Return the graph of these given quantities, with all that it has found before."""
    return book.remembered(("graph", frozenset(given)), lambda: Graph(book, given))
