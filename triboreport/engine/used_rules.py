"""Finds which rules the recorded cases used, and describes them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from triboreport.engine import describing
from triboreport.engine.views import CaseView
from triboreport.formula import tree
from triboreport.inputs.model import Inputs
from triboreport.record import rules as data
from triboreport.rulebook.book import LoadedFile, Rulebook
from triboreport.rulebook.graph import Derivation, Graph
from triboreport.rulebook.methods import carried_by, checks_of, wanted_by
from triboreport.rulebook.plan import InForce, Plan, RowPlan
from triboreport.rulebook.steps import Note, Refusal, RuleMessage


def used_rules(book: Rulebook, methods: Sequence[str], views: Sequence[CaseView]) -> "UsedRules":
    """Return the rules that these cases and their rows used."""
    plans: dict[Graph, Plan] = {}  # each plan has a graph of its own
    for view in views:
        for group in view.group.walk():
            plans[group.plan.graph] = group.plan
    return UsedRules(book, list(methods), list(plans.values()))


def used_catalogues(inputs: Inputs, views: Sequence[CaseView]) -> list[str]:
    """Return the catalogues that gave a value, or whose materials are ranked."""
    origins = []
    for name, given in inputs.given.items():
        if name not in views[0].book.table_of:
            origins += [given.origin(view.index) for view in views]
        else:
            origins += map(given.origin, range(len(given.values)))
    for material in inputs.materials:
        origins += [given.origin(0) for given in material.given.values()]
    return list(dict.fromkeys(origin.catalogue for origin in origins if origin.catalogue))


@dataclass
class UsedRules:
    book: Rulebook
    chosen_methods: list[str]
    plans: list[Plan]
    """Each plan that a case or a row was computed by."""

    @cached_property
    def derivations(self) -> dict[str, tuple[Graph, Derivation]]:
        found = {}
        for plan in self.plans:
            for name in plan.order:
                derivation = plan.also_computed.get(name) or plan.graph.used_derivation(name)
                if derivation:
                    found[derivation.id] = plan.graph, derivation
        return found

    @cached_property
    def check_methods(self) -> dict[str, str]:
        owners = checks_of(self.book, self.chosen_methods)
        outer = self.plans[0]
        for name, method in checks_of(self.book, outer.methods).items():
            if any(each.plan.leaves_out(name) for each in outer.row_plans):
                owners[name] = method  # it makes the check in the place of the rows
        return owners

    @cached_property
    def method_quantities(self) -> dict[str, list[str]]:
        """Return each method's quantities, by all derivations that its cases took, in order."""
        quantities = {}
        for method in self.chosen_methods:
            plans = self._plans_of(method)
            wanted = wanted_by(self.book, method)
            for name, owner in self.check_methods.items():
                is_made = owner == method and any(name in plan.own_checks for plan in plans)
                wanted += carried_by(self.book, name) if is_made else []
            quantities[method] = _in_order(wanted, plans)
        # What only notes, complements or rows read goes with the first method of its plan.
        for plan in self.plans:
            listed = set()
            for method in plan.methods:
                listed.update(quantities[method])
            rest = [name for name in plan.order if name not in listed]
            first = plan.methods[0]
            quantities[first] = _in_order(quantities[first] + rest, self._plans_of(first))
        return quantities

    def _plans_of(self, method: str) -> list[Plan]:
        return [plan for plan in self.plans if method in plan.methods]

    @cached_property
    def _notes(self) -> dict[int, tuple[str, Note]]:
        notes = {}
        for method in self.chosen_methods:
            for note in self.book.rules_of(method).notes:
                notes[id(note)] = method, note
        for plan in self.plans:
            for each in plan.notes:
                owners = [m for m in plan.methods if each.quantity in self.method_quantities[m]]
                notes.setdefault(id(each.rule), ((owners or plan.methods)[0], each.rule))
        return notes

    @cached_property
    def _refusals(self) -> dict[int, InForce[Refusal]]:
        refusals: dict[int, InForce[Refusal]] = {}
        for plan in self.plans:
            refusals |= {id(each.rule): each for each in plan.refusals}
        return refusals

    def number_of(self, rule_message: RuleMessage) -> int:
        """Return a note's place in the record's notes, or a refusal's in its refusals."""
        listed = self._notes if isinstance(rule_message, Note) else self._refusals
        return list(listed).index(id(rule_message))

    @cached_property
    def _trees(self) -> list[tree.Tree]:
        trees: list[tree.Tree] = []
        for check in map(self.book.checks.__getitem__, self.check_methods):
            trees += filter(None, [check.require, check.needed_when])
        for _, derivation in self.derivations.values():
            trees += derivation.step.trees
        for plan in self.plans:
            trees += filter(None, (self.book.quantities[name].needed_when for name in plan.order))
        return trees + [refusal.rule.when for refusal in self._refusals.values()]

    @cached_property
    def lookups(self) -> list[str]:
        names: dict[str, None] = {}
        for each in self._trees if self.book.lookups else ():
            for node in tree.walk(each):
                if isinstance(node, tree.Lookup):
                    names[node.table] = None
        return list(names)

    @cached_property
    def names(self) -> list[str]:
        """Return all quantities that the record has values of, or mentions."""
        names = []
        for plan in self.plans:
            names += plan.order
        for plan in self.plans:
            names += plan.skipped_results
            for lacking in (*plan.skipped_results.values(), *plan.skipped_checks.values()):
                names += lacking
            for row_plan in plan.row_plans:
                names += [*row_plan.sources, *row_plan.columns]
        names += tree.names_in(*self._trees) + tree.tested_names(*self._trees)
        for _, derivation in self.derivations.values():
            names += filter(None, [derivation.step.gather])
        for lookup in self.lookups:
            names += [argument.quantity for argument in self.book.lookups[lookup].by]
        for method in self.chosen_methods:
            for comparison in self.book.methods[method].compare:
                names += filter(None, [self.book.comparisons[comparison].coupled])
        return list(dict.fromkeys(names))

    def quantities(self, views: Sequence[CaseView], units: str) -> dict[str, data.Quantity]:
        described = {name: describing.quantity(self.book, name, units) for name in self.names}
        groups = [group for view in views for group in view.group.walk()]
        for quantity in described.values():
            if "row_of" in quantity:
                quantity["choices"] = {}
                for group in groups:
                    for row in group.values.row_names(quantity["row_of"]):
                        quantity["choices"][row] = {"en": row}
        return described

    def steps(self, units: str) -> dict[str, data.Step]:
        described = {}
        for key, (graph, derivation) in self.derivations.items():
            described[key] = describing.step(graph, derivation, units)
        return described

    def checks(self) -> dict[str, data.Check]:
        owners = self.check_methods
        return {name: describing.check(self.book, owners[name], name) for name in owners}

    def notes(self) -> list[data.Note]:
        return [describing.note(self.book, method, note) for method, note in self._notes.values()]

    def refusals(self) -> list[data.Refusal]:
        return [describing.refusal(each.rule, each.quantity) for each in self._refusals.values()]

    @cached_property
    def _row_plans(self) -> list[RowPlan]:
        return [row_plan for plan in self.plans[0].walk() for row_plan in plan.row_plans]

    def for_each(self) -> list[data.ForEach]:
        return list(map(describing.for_each, self._row_plans))

    def methods(self) -> dict[str, data.Method]:
        described = {}
        for method, quantities in self.method_quantities.items():
            checks = [name for name, owner in self.check_methods.items() if owner == method]
            hosts = [each for each in self._row_plans if method in each.plan.methods]
            tables = list(dict.fromkeys(each.for_each.table for each in hosts))
            described[method] = describing.method(self.book, method, quantities, checks, tables)
        return described

    def tables(self, inputs: Inputs) -> dict[str, data.Table]:
        described: dict[str, data.Table] = {}
        for table in filter(None, map(self.book.table_of.get, self.names)):
            if table in inputs.row_names:
                rows = inputs.row_names[table]
                described[table] = {"label": self.book.tables[table], "rows": rows}
            elif table in self.book.derived_tables:
                described[table] = {"label": self.book.tables[table], "rows": [], "derived": True}
        return described

    def files(self, inputs: Inputs, catalogues: Sequence[str]) -> list[LoadedFile]:
        """Return the rule files that are needed to make the calculation again."""
        names = [*self.names, *inputs.given, *inputs.empty_cells]
        for material in inputs.materials:
            names += material.given
        return self.book.files_for(self.chosen_methods, names, catalogues)


def _in_order(wanted: list[str], plans: list[Plan]) -> list[str]:
    """Return those of the wanted quantities that the plans compute, each after what it reads in
    any.
    """
    reads: dict[str, list[str]] = {}
    bodies: dict[str, list[str]] = {}
    for plan in plans:
        places = {name: place for place, name in enumerate(plan.order)}
        for name in plan.order:
            derivation = plan.also_computed.get(name)
            found = derivation.reads if derivation else plan.graph.reads(name)
            used = plan.graph.used_derivation(name)
            if used and used.step.loop:  # its body follows it
                bodies.setdefault(name, []).extend(plan.graph.body(name))
                found = [read for read in plan.graph.order([name]) if places[read] < places[name]]
            reads.setdefault(name, []).extend(found)
    ordered: dict[str, None] = {}
    entered = set()

    def visit(name: str) -> None:
        if name in reads and name not in entered:
            entered.add(name)
            for read in reads[name]:
                visit(read)
            ordered[name] = None
            for member in bodies.get(name, ()):
                visit(member)

    for name in wanted:
        visit(name)
    return list(ordered)
