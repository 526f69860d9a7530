"""Records the outcome of a check, with its two sides printed so that it reads true."""

import math

from triboreport.engine.lines import Operand
from triboreport.engine.operands import CaseOperands
from triboreport.engine.views import in_row
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import NOISE
from triboreport.formula.rows import Cell
from triboreport.formula.tree import Name, children, names_in
from triboreport.record.digits import MAX_DIGITS, rounded, shown
from triboreport.record.types import Outcome, Utilisation


def utilisation_fields(utilisation: float) -> Utilisation:
    """Return a utilisation as the record holds it. Noise never prints as above 1."""
    if not math.isfinite(utilisation):
        return {"utilisation": None}
    printed = 1.0 if 1 - NOISE <= utilisation <= 1 + NOISE else utilisation
    return {"utilisation": utilisation, "utilisation_shown": shown(printed, least=3)}


def not_assessed(lacking: list[str]) -> Outcome:
    """Return the outcome of a check that lacks these inputs."""
    return {"holds": None, "utilisation": None, "lacks": lacking}


def outcome_of(operands: CaseOperands, name: str, row: int | None = None) -> Outcome:
    """Return the outcome of one of a case's own checks; for a check of columns, in a row."""
    group, check = operands.view.group, operands.view.book.checks[name]
    result = group.own_checks[name]
    utilisation = in_row(result.utilisation, row)
    if check.needed_when and not in_row(evaluate(check.needed_when, group.values), row):
        return {**not_assessed([]), "not_needed": True}
    if math.isnan(utilisation):
        sides = names_in(check.require)
        return not_assessed([side for side in sides if in_row(group.values.is_blank(side), row)])
    holds = bool(in_row(result.holds, row))
    measured = utilisation_fields(utilisation)
    outcome: Outcome = {"holds": holds, "utilisation": measured["utilisation"]}
    if "utilisation_shown" in measured:
        outcome["utilisation_shown"] = measured["utilisation_shown"]
    if check.utilisation and not group.plan.graph.utilisation_formula(check):
        outcome["by_ratio"] = True
    outcome["sides"] = _sides(operands, name, row, holds)
    return outcome


def _sides(operands: CaseOperands, name: str, row: int | None, holds: bool) -> list[str | None]:
    """Return both sides in the print unit of the first quantity, with the digits that tell them
    apart.
    """
    book = operands.view.book
    comparison = book.checks[name].comparison
    column = operands.column(names_in(comparison)[0])
    sides = []
    for side in children(comparison):
        if isinstance(side, Name):
            cell = Cell(side.name, row if side.name in book.table_of else None)
            value, like = in_row(operands.scope[side.name], cell.row), operands[cell]
        else:
            value = evaluate(side, {}).item()
            like = Operand(value, is_given=True)
        sides.append(column.in_print_unit(value, like))
    left, right = sides
    one, other = left.value, right.value
    if not (math.isfinite(one) and math.isfinite(other)):
        return [side.usual_text or None for side in sides]
    reads_true = one <= other if comparison.operator == "<=" else one >= other
    if holds and (math.isclose(one, other, rel_tol=NOISE) or not reads_true):  # only noise
        return [right.usual_text, right.usual_text]
    for extra in range(MAX_DIGITS):
        texts = left.text(extra), right.text(extra)
        if (float(texts[0]) - float(texts[1])) * math.copysign(1, one - other) > 0:
            return list(texts)
    return [rounded(one, MAX_DIGITS), rounded(other, MAX_DIGITS)]
