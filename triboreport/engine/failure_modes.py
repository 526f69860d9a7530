"""Records the ways of failing that no assessed check covers, each at its place."""

from collections.abc import Iterable

from triboreport.engine.refusals import rows_where
from triboreport.engine.row_runs import is_of_kind
from triboreport.engine.views import CaseView
from triboreport.record.rows import RowKey, walk
from triboreport.record.types import Case
from triboreport.rulebook.book import Rulebook


def modes_at_rows(view: CaseView) -> dict[RowKey, list[str]]:
    """Return the ways in which single rows of a case can fail."""
    plan, scope = view.group.plan, view.group.values
    modes: dict[RowKey, list[str]] = {}
    for method in plan.methods if plan.selected is None else ():
        for for_each in view.book.for_each[method]:
            is_chosen = not for_each.within or set(for_each.methods) & set(plan.chosen)
            if is_chosen and for_each.not_assessed and scope.keys() >= set(for_each.choosing):
                for row in range(scope.row_count(for_each.table)):
                    if is_of_kind(for_each, scope, row):
                        modes.setdefault(RowKey(for_each.table, row), []).extend(
                            for_each.not_assessed
                        )
    for each in plan.may_fail:
        for at in rows_where(view.group.where_applies(each)):
            if each.table and at is not None:
                modes.setdefault(RowKey(each.table, at), []).extend(each.rule.by)
    return modes


def own_modes(view: CaseView) -> list[str]:
    """Return the ways in which a case as a whole can fail; of a row, only if it has rows.

    The methods at plain rows add theirs, but for those that are stated row by row.
    """
    plan, book = view.group.plan, view.book
    has_rows = any(book.for_each[method] for method in plan.methods)
    if view.outer and not (has_rows and plan.selected is None):
        return []
    methods, modes, by_row = list(plan.methods), [], set()
    for row_plan in plan.row_plans:
        methods += [each for each in row_plan.plan.methods if not book.for_each[each]]
    for each in plan.may_fail:
        if each.table:
            by_row.update(each.rule.by)
        elif view.group.where_applies(each).any():
            modes += each.rule.by
    for method in methods:
        modes += [mode for mode in book.methods[method].not_assessed if mode not in by_row]
    return modes


def add_not_assessed(book: Rulebook, case: Case, modes: Iterable[str]) -> None:
    """Add to a case or a row those modes that none of its checks covers, and its rows' own."""
    found = set(modes)
    for name, outcome in case["checks"].items():
        if outcome["holds"] is not None or outcome.get("not_needed"):
            found.difference_update(book.checks[name].covers)
    for _, row in walk(case):
        found.update(row.get("not_assessed", ()))
    if found or "methods" not in case:
        case["not_assessed"] = [mode for mode in book.failure_modes if mode in found]
