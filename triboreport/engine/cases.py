"""Records one case, and each of its rows in the same shape."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from triboreport.engine.calculation import verdict_of
from triboreport.engine.comparisons import compare
from triboreport.engine.failure_modes import add_not_assessed, modes_at_rows, own_modes
from triboreport.engine.operands import CaseOperands
from triboreport.engine.outcomes import not_assessed, outcome_of
from triboreport.engine.refusals import rows_where
from triboreport.engine.values import record_values
from triboreport.engine.views import CaseView
from triboreport.record.rows import Path
from triboreport.record.types import Case, Outcome, Value
from triboreport.rulebook.methods import checks_of
from triboreport.rulebook.plan import Plan
from triboreport.rulebook.steps import RuleMessage


@dataclass(frozen=True)
class CaseRecorder:
    number_of: Callable[[RuleMessage], int]
    """Gives a note's or refusal's place in the record's list of them."""
    is_large: bool
    """The record would be too large with the lines of every case and level."""

    def record(self, view: CaseView, with_lines: bool) -> Case:
        """Return a case, or a row at which methods ran."""
        plan, operands = view.group.plan, CaseOperands(view)
        case = _empty_case(view.name)
        for name, values in _values(view, operands, with_lines).items():
            if name in view.book.table_of:
                case["columns"][name] = values
            else:
                (case["values"][name],) = values
        if view.group.values.rows.kept:
            case["kept"] = {
                table: list(rows) for table, rows in view.group.values.rows.kept.items()
            }
        rows = view.rows()
        without_lines = _lesser_levels(rows) if self.is_large else []
        for row in rows:
            has_lines = with_lines and row.path not in without_lines
            _rows(case, view, row.table)[row.row] = self.record(row, has_lines)
        for name, result in view.group.own_checks.items():
            if result.holds.ndim == 1:
                case["checks"][name] = outcome_of(operands, name)
                continue
            table = next(filter(None, map(view.book.table_of.get, view.book.checks[name].mentions)))
            for index, row_case in enumerate(_rows(case, view, table)):
                row_case["checks"][name] = outcome_of(operands, name, index)
        for note in plan.notes:
            for at in rows_where(view.group.where_applies(note)):
                holder = case if at is None else _rows(case, view, note.table or "")[at]
                holder["notes"].append(self.number_of(note.rule))
        if plan.refusals:
            case["refusals"] = [self.number_of(refusal.rule) for refusal in plan.refusals]
        checks = checks_of(view.book, plan.chosen)
        case["checks"] = {name: _outcome(case, name, plan) for name in checks}
        case["skipped"] = plan.skipped_results
        case["comparisons"] = compare(view.book, plan.methods, view.group.values)
        if view.outer:
            case["methods"] = plan.methods
        for (table, index), modes in modes_at_rows(view).items():
            add_not_assessed(view.book, _rows(case, view, table)[index], modes)
        add_not_assessed(view.book, case, own_modes(view))
        for cases in ([case], *case.get("rows", {}).values()):
            for each in cases:
                _conclude(each)
        return case


def _lesser_levels(rows: list[CaseView]) -> list[Path]:
    """Return the rows that repeat a whole calculation with its rows, and govern no check."""
    levels = [row for row in rows if row.is_level]
    worst: dict[str, tuple[float, Path]] = {}
    for level in levels:
        for name, result in level.group.checks.items():
            if name not in worst or result.utilisation.item() > worst[name][0]:
                worst[name] = result.utilisation.item(), level.path
    governing = {path for _, path in worst.values()}
    return [level.path for level in levels if level.path not in governing]


def _empty_case(name: str) -> Case:
    return {
        "name": name,
        "verdict": "unchecked",
        "governing": None,
        "values": {},
        "columns": {},
        "checks": {},
        "skipped": {},
        "notes": [],
        "comparisons": {},
    }


def _values(view: CaseView, operands: CaseOperands, with_lines: bool) -> dict[str, list[Value]]:
    """Return its values. What does not depend on the row is recorded once for all."""
    scope, names = view.group.values, []
    for name in view.group.plan.order:
        if name in scope.table_of or not scope.is_blank(name).item():
            names.append(name)
    shared = {} if view.group.row_runs else view.shared  # levels may differ in having lines
    recorded = record_values(operands, [name for name in names if name not in shared], with_lines)
    for name in recorded.keys() - view.run.varying if view.run else ():
        shared[name] = recorded[name]
    return {name: recorded.get(name) or shared[name] for name in names}


def _rows(case: Case, view: CaseView, table: str) -> list[Case]:
    rows = case.setdefault("rows", {})
    if table not in rows:
        rows[table] = [_empty_case(name) for name in view.group.values.row_names(table)]
        for row in rows[table]:
            row["methods"] = []
    return rows[table]


def _severity(outcome: Outcome) -> float:
    if outcome["holds"] is None:
        return -math.inf if outcome.get("not_needed") else -1.5e308
    if outcome["utilisation"] is None:
        return -1e308 if outcome["holds"] else math.inf
    return outcome["utilisation"]


def _outcome(case: Case, name: str, plan: Plan) -> Outcome:
    """Return a check's own outcome, or that at its worst row."""
    if name in case["checks"]:
        return case["checks"][name]
    if plan.leaves_out(name):
        return {**not_assessed([]), "not_needed": True}
    outcomes: list[Outcome] = []
    for table, rows in case.get("rows", {}).items():
        for index, row in enumerate(rows):
            if name in row["checks"]:
                outcomes.append(row["checks"][name].copy())
                if outcomes[-1]["holds"] is not None:
                    outcomes[-1]["row"] = {"table": table, "index": index}
    is_own = name in checks_of(plan.graph.book, plan.methods)
    if not outcomes or (is_own and name not in plan.own_checks):
        outcomes.append(not_assessed(plan.skipped_checks.get(name, [])))
    return max(outcomes, key=_severity)


def _conclude(case: Case) -> None:
    assessed = {name: each for name, each in case["checks"].items() if each["holds"] is not None}
    case["verdict"] = verdict_of([bool(each["holds"]) for each in assessed.values()])
    case["governing"] = max(assessed, key=lambda name: _severity(assessed[name]), default=None)
