"""Finds why a computed value does not exist, or has no bound."""

import math

from triboreport.engine.lines import MAX_NUMBERS
from triboreport.engine.views import in_row
from triboreport.formula.rows import Cell, RowWriter, TooLongError
from triboreport.formula.tree import Node
from triboreport.rulebook.graph import Derivation, Graph
from triboreport.rulebook.steps import Step


def formula_in_row(
    writer: RowWriter, step: Step, row: int | None
) -> tuple[Node | None, int | None]:
    """Return the formula that a step takes in a row, and its number if it is a special case."""
    for number, special in enumerate(step.special):
        if writer.holds(special.when, row):
            return special.formula, number
    return step.formula, None


def cause_of_absence(
    graph: Graph, writer: RowWriter, derivation: Derivation, row: int | None, is_none: bool
) -> str:
    """Return the quantity at which an absence began. `is_none` passes over unbounded values."""
    while cell := _first_absent(graph, writer, derivation, row, is_none):
        earlier = graph.used_derivation(cell.name)
        if _is_blank(writer, cell):
            break
        if not earlier:
            return cell.name
        derivation, row = earlier, cell.row
    return derivation.name


def _first_absent(
    graph: Graph, writer: RowWriter, derivation: Derivation, row: int | None, is_none: bool
) -> Cell | None:
    scope, (formula, _) = writer.scope, formula_in_row(writer, derivation.step, row)
    cells = []
    try:
        if formula:
            cells = writer.arithmetic(formula, row, MAX_NUMBERS).cells
    except TooLongError:
        formula = None
    if formula is None:
        body = graph.body(derivation.name)
        for name in derivation.reads:
            rows = range(len(scope[name])) if name in scope.table_of else [None]
            if name not in body:
                cells += [Cell(name, each) for each in rows]
    for cell in cells:
        number = in_row(scope[cell.name], cell.row)
        if isinstance(number, str) or (formula is None and _is_blank(writer, cell)):
            continue
        if math.isnan(number) or (math.isinf(number) and not is_none):
            return cell
    return None


def _is_blank(writer: RowWriter, cell: Cell) -> bool:
    return bool(in_row(writer.scope.is_blank(cell.name), cell.row))
