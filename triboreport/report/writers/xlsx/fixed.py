"""Keeps the report's values where there is no live formula, until what they rest on is edited."""

import re
from collections.abc import Collection
from typing import Any

from triboreport.report.writers.xlsx.cases import CaseCells
from triboreport.report.writers.xlsx.cells import FALSE, Cell, CellStore, constant

_PROSE = ("source", "text", "label", "remedies", "if_none", "if_unbounded", "holding")


def fix(store: CellStore, cells: Collection[Cell], sources: set[Cell]) -> list[Cell]:
    """Fix cells, and return their guards, which are out of date once a source has changed."""
    guards = store.watch(sources.difference(cells))
    for cell in cells:
        cell.kind, cell.formula, cell.shown_formula = "fixed", constant(cell.value), None
        cell.needed, cell.follows, cell.valid_if, cell.guards = None, None, [], list(guards)
    return guards


def named_in(case: CaseCells, rules: Any) -> set[Cell]:
    """Return the cells of each quantity that some parts of the record name, in whatever form."""
    names = set(re.findall(r"\w+", " ".join(_texts(rules)))) & set(case.record["quantities"])
    return {cell for name in sorted(names) for cell in case.cells(name)}


def fix_case(case: CaseCells) -> None:
    """Fix all results of a case and its rows. They rest on all its inputs."""
    case.guard.formula, case.guard.valid_if, case.guard.guards = FALSE, [], []
    cells = [cell for entry in case.entries.values() for cell in entry.cells]
    inputs = {cell for cell in cells if not cell.is_result}
    results = {cell for each in case.with_rows() for cell in each.own_cells()} - inputs
    outcomes = [cell for check in case.checks.values() for cell in check.result.cells]
    fix(case.store, results.difference(outcomes), inputs)
    # Nothing follows a number that is typed over a fixed one, so that must void the verdict too.
    fix(case.store, outcomes, inputs | results)


def _texts(part: Any) -> list[str]:
    """Return all texts within a part of the record, except its prose."""
    if isinstance(part, dict):
        part = [value for key, value in part.items() if key not in _PROSE]
    if isinstance(part, list | tuple):
        return [text for each in part for text in _texts(each)]
    return [part] if isinstance(part, str) else []
