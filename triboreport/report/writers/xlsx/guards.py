"""Withholds a case's results when the rules refuse its inputs, or other steps would be needed.

A guard is a helper cell, which is 1 where a rule refuses the inputs. The cells that it guards take
on its state: sound, out of date or invalid. A family is the scope of a case, and those of its rows.
"""

from typing import Any

from triboreport.common.wording import placeholders
from triboreport.formula import tree
from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Comparison, Condition, If, Not, Or, Tree, Word
from triboreport.record.rules import ForEach, Refusal
from triboreport.report.writers.xlsx import fixed
from triboreport.report.writers.xlsx.cases import Place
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
    for rule in case.record.get("for_each", []):
        for place in case.places(rule["table"]):
            for condition in _choices_of_steps(family[0], rule, place):
                _assume_same(case.store, case.guard, condition)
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


def _choices_of_steps(scope: Scope, rule: ForEach, place: Place) -> list[Condition]:
    """Return the conditions that decide whether methods run at a row, and by which steps."""
    case = scope.case
    conditions = [scope.translate(parse_condition(rule["when"]), place)] if "when" in rule else []
    for column, words in rule["kinds"].items():
        kind = scope.cell(column, place.row).name
        conditions.append(Or(tuple(Comparison(kind, "==", Word(word)) for word in words)))
    rows = case.rows.get(place.table)
    if rows and set(rule["methods"]) & set(rows[place.row].data.get("methods", [])):
        conditions += scope.are_filled(
            [*rule["supply"].values(), *rule["defaults"].values()], place
        )
    return conditions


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
    now, then = (If(each, ONE, ZERO) for each in (condition, _as_reported(store, condition)))
    is_same = Comparison(now, "==", then)
    cell.valid_if.append(is_same)


def _as_reported(store: CellStore, node: Tree) -> Any:
    """Return a formula with the report's values in place of its cells."""
    if isinstance(node, tree.Name):
        return constant(store.named(node.name)[0].value)
    if isinstance(node, tree.IsGiven):
        return FALSE if store.named(node.name)[0].value == BLANK else TRUE
    return tree.map_children(node, lambda child: _as_reported(store, child))
