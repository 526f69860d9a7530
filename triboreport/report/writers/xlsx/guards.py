"""Withholds a case's results when the rules refuse its inputs, or other methods would run.

`cases.py` calls `define_guards` last. A guard is a helper cell, which is 1 where a rule refuses the
inputs. The cells that it guards take on its state: sound, out of date or invalid.
"""

from typing import TYPE_CHECKING

from triboreport.common.wording import placeholders
from triboreport.formula import tree
from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Comparison, Condition, Not, Or, Word
from triboreport.record.rules import Refusal
from triboreport.report.writers.xlsx.cells import FALSE, TRUE, all_of, is_blank
from triboreport.report.writers.xlsx.scope import Place

if TYPE_CHECKING:
    from triboreport.report.writers.xlsx.cases import CaseCells

_ACCEPTED, _REFUSED = Word(" accepted"), Word(" refused")


def define_guards(case: "CaseCells") -> None:
    """Makes a cell for each refusal, and puts the results of a case and its rows under guard."""
    refused = []
    for each in case.with_rows():
        for index in each.data.get("refusals", []):
            entry = each.refusals[index] = each.new_entry(f"refusal_{index + 1}", is_text=True)
            tests = _refusal_tests(each, case.record["refusals"][index])
            applies = case.store.any_of(entry.name, tests)
            entry.cells[0].formula = tree.If(applies, _REFUSED, _ACCEPTED)
            refused.append(Comparison(entry.cells[0].name, "==", _REFUSED))
        if each is not case:
            _assume_same_methods(case, each)
            case.guard.guards.append(each.guard)
    case.guard.formula = case.store.any_of(case.guard.label, refused)
    # What the guard reads cannot be under it: that would be a circular reference.
    exempt = case.store.dependencies([case.guard])
    for name in tree.tested_names(*case.guard.assumes):
        exempt.update(case.store.named(name))
    for each in case.with_rows():
        for cell in each.computed_cells():
            if cell not in exempt:
                cell.guards.append(case.guard)
            elif each is not case:
                cell.guards.append(each.guard)


def _refusal_tests(case: "CaseCells", refusal: Refusal) -> list[Condition]:
    """Returns the condition on which it applies, or that for each row."""
    when = parse_condition(refusal["when"])
    printed = [name for name in placeholders(refusal["text"]) if name in case.entries]
    names = [*tree.bare_names(when), *printed]
    for node in tree.walk(when):
        if isinstance(node, tree.Aggregate):
            names += node.this_names
    table, tests = case.scope.table_among(names), []
    for place in case.places(table):
        terms = [case.scope.translate(when, place), case.row_exists(table, place.row)]
        for name in printed:
            if not case.is_always_filled(name):
                terms.append(Not(is_blank(case.scope.cell(name, place.row))))
        if refusal["quantity"]:
            terms.append(_step_is_used(case, refusal["quantity"], place))
        tests.append(all_of(*terms) or TRUE)
    return tests


def _step_is_used(case: "CaseCells", name: str, place: Place) -> Condition | None:
    """Returns the condition that the quantity is computed here; None if it always is."""
    is_in_row = case.table_of(name) == place.table
    cells = [case.scope.cell(name, place.row)] if is_in_row else case.cells(name)
    used = [Not(is_blank(cell)) for cell in cells if cell.kind != "typed"]
    return None if used and case.is_always_filled(name) else Or((FALSE, *used))


def _assume_same_methods(case: "CaseCells", row: "CaseCells") -> None:
    """Makes the row out of date if its kind or its blank cells change, as these choose steps."""
    for rule in case.record.get("for_each", []):
        if rule["table"] != row.place.table:
            continue
        for column, words in rule["kinds"].items():
            kind = case.scope.cell(column, row.place.row).name
            row.guard.assumes.append(Or(tuple(Comparison(kind, "==", Word(w)) for w in words)))
        if set(rule["methods"]).isdisjoint(row.data.get("methods", [])):
            continue
        for source in [*rule["supply"].values(), *rule["defaults"].values()]:
            if not case.is_always_filled(source):
                row.guard.assumes.append(is_blank(case.scope.cell(source, row.place.row)))
