"""Finds the inputs that chosen methods require or can use."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from itertools import combinations

from triboreport.formula import tree
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import input_column
from triboreport.rulebook.cycles import closure
from triboreport.rulebook.graph import Derivation, Graph, derivations_of
from triboreport.rulebook.methods import (
    chosen_for_each,
    reachable,
    supplied_by,
    supplied_by_rows,
    wanted_by,
)
from triboreport.rulebook.plan import Plan, make_plan

Typed = float | str | None

_MAX_INPUTS_INSTEAD = 4


@dataclass(frozen=True)
class Entry:
    """One input: a row of the form, or a column of a table."""

    name: str
    required: bool = False
    instead_of: str = ""
    """Given `together` with some others, it can take the place of this input."""
    together: Sequence[str] = ()
    values: Sequence[Typed] = ()
    source: str = ""
    unless: Sequence[str] = ()
    """Of a required input: the others that make it unnecessary."""
    kinds: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Of a column that only some rows require: the choices that those rows have, by column."""


def asked_inputs(book: Rulebook, methods: Sequence[str]) -> list[Entry]:
    """Return the required and the optional inputs, each followed by those that can replace it.

    It leaves out what the rows of a table supply or forbid, and what a chosen method fits.
    """
    finder = _InputFinder(book, methods)
    columns = finder.columns()
    required = finder.required(columns)
    wished = finder.wished()
    asked = finder.with_optional([*required, *wished])
    needs = {name: finder.must_be_typed(name, required) for name in required} | columns
    needs |= dict.fromkeys(wished, True)
    replacements: dict[str, list[Entry]] = {}
    for name in list(asked):
        replacements[name] = []
        if name in columns:
            continue
        for others, replaced in finder.ways_around(name, required):
            if not finder.is_worth_offering(others):
                continue
            for other in others:
                together = [each for each in others if each != other]
                replacements[name].append(Entry(other, instead_of=name, together=together))
            if replaced != [name]:  # another way of calculating, with optional inputs of its own
                given = [each for each in required if each not in replaced] + others
                more = finder.with_optional(given, excluded=replaced)[len(given) :]
                asked += [each for each in more if each not in asked]

    glossary = list(book.quantities)
    keys = [key for for_each in chosen_for_each(book, methods) for key in for_each.split]

    def shared_first(name: str) -> tuple[bool, bool, int]:
        if book.quantities[name].table:
            return name not in keys, not needs.get(name), glossary.index(name)
        return name not in needs, bool(_defining_method(book, name)), glossary.index(name)

    entries: dict[str, Entry] = {}
    for name in sorted(asked, key=shared_first):
        if book.quantities[name].from_rows or book.quantities[name].names_rows:
            continue
        instead = replacements.get(name, [])
        unless = [instead[0].name, *instead[0].together] if instead else []
        entries[name] = Entry(name, needs.get(name, False), unless=unless)
        for entry in instead:
            if entry.name not in asked:
                entries.setdefault(entry.name, entry)
    return _with_columns_of_rows(book, methods, list(entries.values()))


def _with_columns_of_rows(
    book: Rulebook, methods: Sequence[str], entries: list[Entry]
) -> list[Entry]:
    """Return the entries, with each input that usually differs by row as a column of its table."""
    by_name, columns = {entry.name: entry for entry in entries}, {}
    moved: set[str] = set()
    for for_each in chosen_for_each(book, methods):
        for name in for_each.asks:
            entry, column = by_name.get(name, Entry(name)), input_column(for_each.table, name)
            kinds = for_each.kinds if entry.required else {}
            required = entry.required and not kinds
            columns[column] = replace(entry, name=column, required=required, kinds=kinds)
            moved.add(name)
    # A row cannot stand indented under an input that has become a column.
    singles = [
        replace(entry, instead_of="", together=()) if entry.instead_of in moved else entry
        for entry in entries
        if entry.name not in moved
    ]
    return [*singles, *columns.values()]


def _defining_method(book: Rulebook, name: str) -> str | None:
    """Return the method whose file defines a quantity; None for a shared file."""
    method = book.defined_in["quantities", name].rules.method
    return method.id if method else None


class _InputFinder:
    def __init__(self, book: Rulebook, methods: Sequence[str]) -> None:
        self._book = book
        self._methods = methods
        self._supplied = supplied_by_rows(book, methods)
        self._of_rows: set[str] = set()
        """What the rows would supply, were all methods at them chosen."""
        for method in methods:
            for for_each in book.for_each[method]:
                self._of_rows |= supplied_by(book, for_each)
        self._asked_in_rows: set[str] = set()
        """Supplied by a column that says for itself which rows need it."""
        for for_each in chosen_for_each(book, methods):
            for name, source in for_each.supply.items():
                if book.quantities[source].needed_when and source not in book.steps:
                    self._asked_in_rows.add(name)
        self._refused: set[str] = set()
        """What a chosen method refuses whenever it is given."""
        for method in methods:
            for refusal in book.rules_of(method).refusals:
                if isinstance(refusal.when, tree.IsGiven):
                    self._refused.update(tree.tested_names(refusal.when))
        self._fitted: set[str] = set()
        for method in methods:
            for name in book.rules_of(method).steps:
                if any(step.over_material for step in book.steps[name]):
                    self._fitted.add(name)
        self._reachable = cache(lambda methods: set(reachable(book, methods)))
        used = self._reachable(tuple(methods))
        self._row_names = {name for name in used if book.quantities[name].names_rows}
        """The columns that the program fills."""
        self._plans: dict[frozenset[str], list[Plan]] = {}

    def _plans_for(self, given: Collection[str]) -> list[Plan]:
        """Return the plan of the whole, and then those of the rows."""
        key = frozenset(given) | self._row_names
        if key not in self._plans:
            plan = make_plan(self._book, self._methods, key)
            self._plans[key] = list(plan.walk())
        return self._plans[key]

    def _derivations(self, name: str) -> list[Derivation]:
        # A fit to test results counts only if its method is chosen.
        derivations = derivations_of(self._book, name)
        return [each for each in derivations if name in self._fitted or not each.step.over_material]

    def _exact_reads(self, name: str) -> list[str]:
        for derivation in self._derivations(name):
            if not derivation.is_default and not derivation.step.rough:
                return derivation.reads
        return []

    def _may_be_asked(self, name: str) -> bool:
        if name in self._fitted or name in self._supplied or name in self._asked_in_rows:
            return False
        quantity = self._book.quantities[name]
        if name in self._refused or quantity.names_rows:
            return False
        if quantity.table and name in self._book.steps and not quantity.input:
            return False
        if any(step.gather for step in self._book.steps.get(name, ())):
            return False
        return not self._supplied or self._supplied.isdisjoint(closure([name], self._exact_reads))

    def is_worth_offering(self, names: Sequence[str]) -> bool:
        """Return whether these inputs are few, and none belongs to a method that is not chosen."""
        defining = {_defining_method(self._book, name) for name in names}
        is_near = len(names) <= _MAX_INPUTS_INSTEAD and defining <= {None, *self._methods}
        # A table is worth offering as a whole, and not for the sake of a later column.
        tables = list(filter(None, map(self._book.table_of.get, names)))
        firsts = {self._first_columns[table] for table in tables}
        is_whole = firsts <= set(names) and self._of_rows.isdisjoint(names)
        return is_near and is_whole and all(map(self._may_be_asked, names))

    @cached_property
    def _first_columns(self) -> dict[str, str]:
        columns: dict[str, str] = {}
        for name, table in self._book.table_of.items():
            columns.setdefault(table, name)
        return columns

    def columns(self) -> dict[str, bool]:
        """Return the typed columns of the tables of a method that runs others at its rows.

        Each comes with whether every row needs it. Those that no chosen method reads are left out.
        """
        book = self._book
        tables: set[str | None] = set()
        for method in self._methods:
            for for_each in book.for_each[method]:
                tables.add(for_each.table)
                tables.update(map(book.table_of.get, self._plans_for(())[0].missing))
        columns, used = {}, self._reachable(tuple(self._methods))
        for name, table in book.table_of.items():
            quantity = book.quantities[name]
            is_typed = (quantity.input or name not in book.steps) and not quantity.names_rows
            if table in tables and is_typed and name in used and name not in self._refused:
                may_be_empty = quantity.optional or quantity.needed_when or self._derivations(name)
                columns[name] = not may_be_empty
        return columns

    def wished(self) -> list[str]:
        """Return the optional inputs that a chosen method asks for all the same."""
        names = []
        for method in self._methods:
            names += self._book.methods[method].asks
        return [name for name in dict.fromkeys(names) if self._book.quantities[name].optional]

    def required(self, columns: Collection[str]) -> list[str]:
        """Return these columns, and the inputs without which the calculation is still refused."""
        required = list(columns)
        replaced: list[str] = []
        waiting: list[str] = []
        while True:
            waiting += self._plans_for(required)[0].missing
            waiting = [
                each for each in dict.fromkeys(waiting) if each not in (*required, *replaced)
            ]
            if not waiting:
                return required
            askable = list(filter(self._may_be_asked, waiting))
            if askable:
                # What else is missing may follow from these.
                required += askable
                waiting = []
                continue
            replaced.append(waiting[0])
            for others, _ in self.ways_around(waiting[0], required):
                waiting += others
                break

    def must_be_typed(self, name: str, given: Sequence[str]) -> bool:
        """Return whether an input cannot be computed or estimated from the others."""
        if not self._book.quantities[name].input:
            return True
        return not self._graph_for(name, [each for each in given if each != name]).has(name)

    def ways_around(self, name: str, given: Sequence[str]) -> Iterator[tuple[list[str], list[str]]]:
        """Yield each set of inputs that makes this one unnecessary, and all that it replaces."""
        if not (self._derivations(name) or name in self._alternatives):
            return  # a plan takes long to make
        others = [each for each in given if each != name]
        graph = self._graph_for(name, others)
        for derivation in self._derivations(name):
            yield graph.lacking(derivation.reads), [name]
        for usual, alternative in self._alternatives.get(name, ()):
            lacking = graph.lacking(alternative.reads)
            replaced = [each for each in usual.reads if each not in alternative.reads]
            if lacking and name not in lacking:
                kept = [each for each in others if each not in replaced]
                still_missing = self._plans_for(kept + lacking)[0].missing
                yield (
                    lacking + [each for each in still_missing if each not in self._alternatives],
                    replaced,
                )

    def _graph_for(self, name: str, given: Sequence[str]) -> Graph:
        """Return the graph of the rows, which knows what they supply, if their methods use this
        input.
        """
        whole, *at_rows = self._plans_for(given)
        for plan in sorted(at_rows, key=lambda plan: bool(plan.row_plans)):
            if name in self._reachable(tuple(plan.methods)):
                return plan.graph
        return whole.graph

    @cached_property
    def _alternatives(self) -> dict[str, list[tuple[Derivation, Derivation]]]:
        """Return for each input a step that reads it, and an alternative that does not."""
        found: dict[str, list[tuple[Derivation, Derivation]]] = {}
        for result in reachable(self._book, self._methods):
            if self._book.quantities[result].input:
                continue
            for usual, alternative in combinations(self._derivations(result), 2):
                for name in set(usual.reads) - set(alternative.reads):
                    found.setdefault(name, []).append((usual, alternative))
        return found

    def with_optional(self, given: Sequence[str], excluded: Collection[str] = ()) -> list[str]:
        """Return these inputs, and after them all that can be given as well."""
        asked = list(given)
        while True:
            found: list[str] = []
            for plan in self._plans_for(asked):
                found += self._adding_results(plan)
                found += self._improving_steps(plan)
            found += self._serving_blank_rows(asked)
            more = [name for name in found if name not in asked and name not in excluded]
            more = list(dict.fromkeys(filter(self._may_be_asked, more)))
            if not more:
                return asked
            asked += more

    def _adding_results(self, plan: Plan) -> Iterator[str]:
        """Yield the inputs that would add a check or a result."""
        for lacking in plan.skipped_checks.values():
            yield from lacking
        for method_id in plan.methods:
            method = self._book.methods[method_id]
            for name in wanted_by(self._book, method_id):
                lacking = plan.graph.lacking([name], method.asks)
                if name in method.results or self.is_worth_offering(lacking):
                    yield from lacking

    def _improving_steps(self, plan: Plan) -> Iterator[str]:
        """Yield the inputs that would replace a blank, a default, an estimate or a worse step."""
        for name in plan.order:
            if name in plan.graph.given:
                continue
            quantity, used = self._book.quantities[name], plan.graph.derivation(name)
            derivations = self._derivations(name)
            if quantity.input or not derivations or (used and used.is_default):
                yield name
                continue
            for preferred in derivations:
                if used and preferred.id == used.id:
                    break
                lacking = plan.graph.lacking(preferred.reads)
                if self.is_worth_offering(lacking):
                    yield from lacking

    def _serving_blank_rows(self, given: Sequence[str]) -> Iterator[str]:
        """Yield the single values that stand in where a row supplies none."""
        for plan in self._plans_for(given):
            for row_plan in plan.row_plans:
                singles = [name for name in row_plan.sources if name not in self._book.table_of]
                yield from (name for name in singles if name not in self._supplied)
