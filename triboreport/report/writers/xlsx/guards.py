"""Withholds a case's results when the rules refuse its inputs, or other steps would be needed.

A guard is a helper cell, which is 1 where a rule refuses the inputs. The cells that it guards take
on its state: sound, out of date or invalid. A family is the scope of a case, and those of its rows.
"""

from typing import Any

from triboreport.common.wording import placeholders
from triboreport.formula import tree
from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Comparison, Condition, If, Not, Or, Tree, Word
from triboreport.record.rules import Refusal
from triboreport.report.writers.xlsx import fixed
from triboreport.report.writers.xlsx.cases import CaseCells, Place
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    ONE,
    TRUE,
    ZERO,
    Cell,
    CellStore,
    NoFormula,
    all_of,
    constant,
    is_blank,
)
from triboreport.report.writers.xlsx.scope import Scope

_ACCEPTED, _REFUSED = Word(" accepted"), Word(" refused")


def define_refusals(family: list[Scope]) -> None:
    """Make a cell for each refusal of a case and its rows, and from them the case's guard."""
    store, refused = family[0].case.store, []
    for scope in family:
        case = scope.case
        for index in case.data.get("refusals", []):
            refusal = case.record["refusals"][index]
            entry = case.refusals[index] = case.new_entry(f"refusal_{index + 1}", [_ACCEPTED.word])
            entry.is_text, (cell,) = True, entry.cells
            try:
                applies = store.any_of(entry.name, _refusal_tests(scope, refusal))
                cell.formula = If(applies, _REFUSED, _ACCEPTED)
            except NoFormula:
                fixed.fix(store, entry.cells, fixed.named_in(case, refusal))
            refused.append(Comparison(cell.name, "==", _REFUSED))
    guard = family[0].case.guard
    guard.formula = store.any_of(guard.label, refused)


def put_under_guard(family: list[Scope]) -> None:
    """Make the results of a case and its rows take on the state of its guard."""
    case, *rows = [scope.case for scope in family]
    for row in rows:
        _assume_same_methods(case, row)
    for scope in family:
        _assume_still_absent(scope)
    # What the guard reads cannot be under it: that would be a circular reference.
    exempt = case.store.dependencies([case.guard])
    for each in (case, *rows):
        for cell in each.own_cells():
            if not cell.is_input and cell not in exempt:
                cell.guards.append(case.guard)


def _refusal_tests(scope: Scope, refusal: Refusal) -> list[Condition]:
    """Return the condition on which it applies, or that for each row."""
    case, when = scope.case, parse_condition(refusal["when"])
    printed = [name for name in placeholders(refusal["text"]) if name in case.entries]
    names = [*tree.bare_names(when), *printed]
    for node in tree.walk(when):
        if isinstance(node, tree.Aggregate):
            names += node.this_names
    tests = []
    for place in case.places(case.table_among(names)):
        terms = [scope.translate(when, place), scope.row_exists(place)]
        terms += scope.are_filled(printed, place)
        if refusal["quantity"]:
            terms.append(_step_is_used(scope, refusal["quantity"], place))
        tests.append(all_of(*terms) or TRUE)
    return tests


def _step_is_used(scope: Scope, name: str, place: Place) -> Condition | None:
    """Return the condition that the quantity is computed here; None if it always is."""
    is_in_row = scope.case.table_of(name) == place.table
    cells = [scope.cell(name, place.row)] if is_in_row else scope.cells(name)
    used = [Not(is_blank(cell)) for cell in cells if cell.kind != "typed"]
    return None if used and scope.case.is_always_filled(name) else Or((FALSE, *used))


def _assume_same_methods(case: CaseCells, row: CaseCells) -> None:
    """Void the case if a row's kind or its blank cells change, as these choose steps."""

    def cell_of(name: str) -> Cell:
        return case.cells(name)[row.place.row if case.table_of(name) else 0]

    for rule in case.record.get("for_each", []):
        if rule["table"] != row.place.table:
            continue
        for column, words in rule["kinds"].items():
            is_kind = Or(tuple(Comparison(cell_of(column).name, "==", Word(w)) for w in words))
            _assume_same(case.store, row.guard, is_kind)
        if set(rule["methods"]).isdisjoint(row.data.get("methods", [])):
            continue
        for source in [*rule["supply"].values(), *rule["defaults"].values()]:
            if not case.is_always_filled(source):
                _assume_same(case.store, row.guard, is_blank(cell_of(source)))


def _assume_still_absent(scope: Scope) -> None:
    """Make each quantity that the case lacks out of date once it is needed after all."""
    case, done = scope.case, set[str]()
    while waiting := sorted(case.absent.keys() - done):  # a condition may mention more of them
        done.update(waiting)
        for name in waiting:
            for place in case.places(case.table_of(name)):
                if needed := scope.needed(name, place):
                    _assume_same(case.store, case.absent[name][place.row], needed)


def _assume_same(store: CellStore, cell: Cell, condition: Condition) -> None:
    """Make a cell out of date once a condition turns from true to false, or back."""
    names = tree.names_in(condition)
    read = [each for name in names for each in store.named(name)]
    if ":" in "".join(names) or any(each.formula and not each.entry for each in read):
        # The record has no values for helpers, so any change of what they read counts.
        cell.guards += store.watch(each for each in store.dependencies(read) if each.entry)
        return
    then = If(_as_reported(store, condition), ONE, ZERO)
    cell.valid_if.append(Comparison(If(condition, ONE, ZERO), "==", then))


def _as_reported(store: CellStore, node: Tree) -> Any:
    """Return a formula with the report's values in place of its cells."""
    if isinstance(node, tree.Name):
        return constant(store.named(node.name)[0].value)
    if isinstance(node, tree.IsGiven):
        return FALSE if store.named(node.name)[0].value == BLANK else TRUE
    return tree.map_children(node, lambda child: _as_reported(store, child))
