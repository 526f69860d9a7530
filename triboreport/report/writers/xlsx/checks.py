"""Makes the cells of checks from the engine's own formulas in `formula/checks.py`.

`cases.py` calls this for a case, for the rows of a table, and for the worst of those rows.
"""

from dataclasses import dataclass

from triboreport.formula import tree
from triboreport.formula.checks import SIDE_NAMES, check_formulas
from triboreport.formula.tree import Comparison, If, Node, Word
from triboreport.report.writers.xlsx.cells import (
    ONE,
    ZERO,
    Cell,
    CellStore,
    Entry,
    all_of,
    call,
    is_blank,
    substituted,
)
from triboreport.report.writers.xlsx.scope import Place, Scope

# Words for results. No choice of a rule file has a space in it.
HOLDS, FAILS, NOT_ASSESSED = Word(" check_pass"), Word(" check_fail"), Word(" check_unchecked")
ACCEPTED, REFUSED = Word(" accepted"), Word(" refused")


@dataclass
class CheckEntries:
    result: Entry
    utilisation: Entry | None = None
    """None where the check cannot be assessed, since an input was not given."""
    worst_row: Entry | None = None


def define_check(
    scope: Scope, place: Place, require: Comparison, measure: Node | None, cells: tuple[Cell, Cell]
) -> None:
    """Gives the cells of a check's result and utilisation their formulas."""
    result, utilisation = cells
    made: dict[str, tree.Tree] = {}
    for name, formula in check_formulas(require, measure):
        if name in SIDE_NAMES:
            made[name] = scope.translate(formula, place)
        else:
            made[name] = scope.case.store.helper(
                f"{result.label}: {name}", substituted(formula, made)
            )
    utilisation.formula = made["utilisation"]
    utilisation.shown_formula = scope.translate(shown_utilisation(require, measure), place)
    outcome = If(Comparison(substituted(tree.Name("holds"), made), "==", ONE), HOLDS, FAILS)
    filled = [scope.case.row_exists(place.table, place.row)]
    for name in tree.names_in(require):
        if not scope.case.is_always_filled(name):
            filled.append(tree.Not(is_blank(scope.cell(name, place.row))))
    utilisation.needed = all_of(*filled)
    result.formula = (
        If(utilisation.needed, outcome, NOT_ASSESSED) if utilisation.needed else outcome
    )
    result.needed = filled[0]


def shown_utilisation(require: Comparison, measure: Node | None) -> Node:
    """Returns the formula that a check's utilisation has in every ordinary case."""
    made: dict[str, tree.Tree] = {}
    for name, formula in check_formulas(require, measure):
        made[name] = formula if name in SIDE_NAMES else substituted(formula, made)
        if name == "ratio":
            break
    shown: Node = substituted(tree.Name("measure" if measure else "ratio"), made)
    return shown


def define_worst_row(
    store: CellStore, check: CheckEntries, rows: list[tuple[str, Cell, Cell]]
) -> None:
    """Gives a check at rows its formulas. Each row is a name, a result and a utilisation."""
    assert check.utilisation
    assert check.worst_row
    label = check.result.name
    names, failures, utilisations, assessed = [], [], [], []
    for name, result, utilisation in rows:
        names.append(Word(name))
        failures.append(Comparison(result.name, "==", FAILS))
        utilisations.append(utilisation.name)
        assessed.append(tree.Not(is_blank(utilisation)))
    terms = store.helper_range(label, utilisations, assessed)
    any_assessed = Comparison(call("sum", store.helper_range(label, assessed)), ">", ZERO)
    any_failure = Comparison(call("sum", store.helper_range(label, failures)), ">", ZERO)
    check.result.cells[0].formula = If(any_failure, FAILS, If(any_assessed, HOLDS, NOT_ASSESSED))
    (worst,), (row_name,) = check.utilisation.cells, check.worst_row.cells
    worst.formula = call("largest", terms)
    position = call("position", terms, call("largest", terms))
    row_name.formula = call("item", store.helper_range(label, names), position)
    worst.needed = row_name.needed = any_assessed
