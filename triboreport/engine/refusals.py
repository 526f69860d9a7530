"""Builds the message, with its cell, for each refused input."""

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text
from triboreport.engine.groups import Group
from triboreport.engine.views import CaseView, in_row, joined_names
from triboreport.formula.evaluate import BOUND_SIGNS
from triboreport.formula.numerics import Array
from triboreport.inputs.missing import missing_message
from triboreport.inputs.model import Inputs
from triboreport.rulebook.cells import declared_name, input_column
from triboreport.rulebook.plan import InForce
from triboreport.rulebook.steps import RuleMessage

_MAX_CASES = 20
_MAX_PROBLEMS = 100


def refusal_problems(inputs: Inputs, group: Group) -> list[Problem]:
    """Return a problem for each refused or missing value of a group's first such cases."""
    problems: dict[tuple[str, str], Problem] = {}
    for at in np.flatnonzero(group.refused)[:_MAX_CASES].tolist():
        index = at if group.cases is None else int(group.cases[at])
        view = CaseView(inputs, index, group.of_case(at))
        for problem in _problems_of(view):
            place = problem.place or (inputs.file.name if inputs.file else "")
            message = problem.message
            if inputs.count > 1 and not (group.cases is None and group.refused.all()):
                message = Message("inputs.in_case", text=message, case=view.name)
            problems.setdefault((place, problem.message.text("en")), Problem(message, place))
    return list(problems.values())[:_MAX_PROBLEMS]


def _problems_of(view: CaseView) -> list[Problem]:
    found = _typed_and_supplied(view) + _out_of_bounds(view) or _missing(view) + _refused(view)
    # What the rows make of a missing or refused value would only mislead.
    for row in [] if found else view.rows():
        found += _problems_of(row)
    return found


def rows_where(mask: Array) -> list[int | None]:
    """Return the rows of one case in which a mask is set; `[None]` for a single value."""
    if mask.ndim == 2:
        return list(np.flatnonzero(mask).tolist())
    return [None] if mask.any() else []


def message_at(
    view: CaseView, rule_message: InForce[RuleMessage], row: int | None
) -> tuple[Text, str]:
    """Return a note's or refusal's text with its values, and the cells that it names."""
    places = []
    given = [name for name in rule_message.rule.cells if name in view.group.plan.graph.given]
    for name in given or rule_message.rule.cells:
        is_own_row = view.book.table_of.get(name) == rule_message.table
        places.append(view.place(name, row if is_own_row else None))
    place = ", ".join(dict.fromkeys(filter(None, places)))
    return view.filled(rule_message.rule.text, rule_message.table, row), place


def _refused(view: CaseView) -> list[Problem]:
    # Of several refusals that name the same inputs, the first that applies is the cause.
    problems = []
    blamed: set[str] = set()
    for refusal in view.group.plan.refusals:
        if blamed.intersection(refusal.rule.cells):
            continue
        for row in rows_where(view.group.where_applies(refusal))[:_MAX_PROBLEMS]:
            blamed.update(refusal.rule.cells)
            text, place = message_at(view, refusal, row)
            place = place or _empty_cells_in_row(view, refusal.rule.cells)
            message = Message("inputs.rule_says", text=text)
            if name := joined_names(view.naming(refusal.rule.mentions)):
                message = Message("inputs.at_rows", rows=name, text=text)
            problems.append(Problem(message, place))
    return problems


def _typed_and_supplied(view: CaseView) -> list[Problem]:
    problems = []
    for name, clashes in view.run.clashes.items() if view.run else ():
        names = view.group.values.row_names(view.book.table_of[name])
        for row in np.flatnonzero(clashes.any(axis=1)).tolist():
            label = view.book.quantities[name].label
            message = Message("inputs.supplied_cell", name=name, label=label, row=names[row])
            problems.append(Problem(message, view.place(name, row)))
    return problems


def _empty_cells_in_row(view: CaseView, names: list[str]) -> str:
    """Return the cells in which a row could give these inputs, or else the row's own."""
    if not view.outer:
        return ""
    places = []
    for row_plan in view.outer.group.plan.row_plans:
        for name in names:
            column = row_plan.columns.get(name) or row_plan.sources.get(name, "")
            if view.book.table_of.get(column) == view.table:
                places.append(view.outer.place(column, view.row))
    return ", ".join(dict.fromkeys(filter(None, places)))


def _out_of_bounds(view: CaseView) -> list[Problem]:
    problems = []
    for name, is_outside in view.run.out_of_bounds(view.group.given).items() if view.run else ():
        quantity = view.book.quantities[name]
        for row in rows_where(is_outside):
            bounds = [f"{BOUND_SIGNS[side]} {bound:g}" for side, bound in quantity.bounds.items()]
            facts = {
                "row": view.name,
                "name": name,
                "source": view.source(name, row),
                "bounds": bounds,
            }
            unit, base = f" {quantity.unit}".rstrip(), in_row(view.group.given[name], row)
            value = float(f"{quantity.parsed_unit.from_base(base):.6g}")
            message = Message("inputs.supplied_outside", value=value, unit=unit, **facts)
            problems.append(Problem(message, view.place(name, row)))
    return problems


def _missing(view: CaseView) -> list[Problem]:
    graph, scope = view.group.plan.graph, view.group.values
    asked: list[tuple[str, int | None]] = [(name, None) for name in view.group.plan.missing]
    for name, mask in scope.missing.items():
        quantity, alternatives = view.book.quantities[name], graph.alternatives(name)
        names = [name] if quantity.input or not alternatives else min(alternatives, key=len)
        for row in rows_where(mask)[:_MAX_PROBLEMS]:
            for each in names:
                asked.append((each, row if each in scope.table_of else None))
    problems = []
    for name, row in dict.fromkeys(asked):
        problems.append(_asked_for(view, name, row))
    return problems


def _has_column_for(view: CaseView, name: str) -> bool:
    """Return whether an input is typed as a column of a row's table, or of one that it lies in."""
    return any(input_column(table, name) in view.inputs.given for table, _ in view.path)


def _asked_for(view: CaseView, name: str, row: int | None) -> Problem:
    if view.outer:
        for row_plan in view.outer.group.plan.row_plans:
            source = row_plan.columns.get(name) or row_plan.sources.get(name, "")
            if view.book.table_of.get(source) != view.table or row is not None:
                continue
            # Where one value may serve all rows, that is asked for, unless the column is in use.
            column = view.book.quantities[source]
            is_for_all = column.optional and (not column.needed_when or source in view.book.steps)
            if not is_for_all or (
                source in view.inputs.given and name not in view.inputs.empty_cells
            ):
                return _asked_for(view.outer, source, view.row)
        if row is None and _has_column_for(view.outer, name):
            return _asked_for(view.outer, name, None)
    table, graph = view.book.table_of.get(name), view.group.plan.graph
    if view.run and table in view.run.kept and not view.run.kept[table]:
        message = Message("inputs.part_without_rows", row=view.name, table=view.book.tables[table])
        return Problem(message, "")
    if table and row is not None:
        origin = view.origin(name, row)
        message = Message(
            "inputs.empty_in_row" if origin else "inputs.no_column_for_row",
            name=declared_name(name),
            label=view.book.quantities[name].label,
            row=view.group.values.row_names(table)[row],
            table=view.book.tables[table],
        )
        return Problem(message, view.place(name, row))
    place = "" if table else view.place(name, None)
    return Problem(missing_message(graph, name, has_cell=bool(place)), place)
