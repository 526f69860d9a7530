"""Lists what a reader should know of the inputs: doubtful values, and those that nothing used."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text, unit_texts
from triboreport.engine.calculation import Calculation
from triboreport.engine.refusals import message_at, rows_where
from triboreport.engine.views import CaseView
from triboreport.formula import tree
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, anywhere, is_empty
from triboreport.formula.scope import Scope
from triboreport.formula.unparse import unparse
from triboreport.record.types import InputWarning
from triboreport.rulebook.cells import column_of
from triboreport.rulebook.plan import Plan

_MAX_LISTED = 12
_MAX_OF_ROWS = 200


def warnings(calculation: Calculation, views: Sequence[CaseView]) -> list[InputWarning]:
    """Return the reader's warnings, unusual values, and the rules' warnings about rows."""
    problems = [*calculation.inputs.warnings, *_unusual(calculation), *_shared_names(calculation)]
    problems += _without_rows(calculation) + _undecided(views)
    problems += _of_rows(views)[:_MAX_OF_ROWS]
    return list(map(_as_recorded, problems))


def unused(calculation: Calculation) -> list[InputWarning]:
    """Return a line for each typed value that no chosen method used."""
    used, problems = _used(calculation), []
    for name, given in calculation.inputs.given.items():
        is_present = ~given.absent()
        if name in used:
            is_present = is_present & _never_needed(calculation, name)
        label = calculation.book.quantities[name].label
        for at in np.flatnonzero(is_present)[: _MAX_LISTED if name in used else 1].tolist():
            origin = given.origin(at)
            # A material is named as a whole, so its spare properties are no oversight.
            if not (origin.catalogue or (name in used and origin.material)):
                key = "inputs.unneeded" if name in used else "inputs.unused"
                problems.append(Problem(Message(key, name=name, label=label), origin.cell or name))
    return list(map(_as_recorded, problems))


def _as_recorded(problem: Problem) -> InputWarning:
    return {"place": problem.place, "text": problem.message.texts()}


def _used(calculation: Calculation) -> set[str]:
    used = set()
    for group in calculation.groups:
        used.update(group.plan.inputs)
    return used


def _never_needed(calculation: Calculation, name: str) -> Array:
    """For a column, by row: whether no case needs it. For a single value, whether none does."""
    never = np.ones(1, bool)
    for group in calculation.groups:
        scopes = [group.values]
        if name not in calculation.book.table_of:
            scopes += [run.group.values for run in group.row_runs]
        for scope in scopes:
            if column_of(name) in scope:
                never = never & scope.is_blank(name).all(axis=-1, keepdims=True)
    return never


def _unusual(calculation: Calculation) -> Iterator[Problem]:
    used = _used(calculation)
    supplying: dict[str, str] = {}
    for row_plan in calculation.groups[0].plan.row_plans:
        supplying |= {source: name for name, source in row_plan.sources.items()}
    for name, given in calculation.inputs.given.items():
        quantity = calculation.book.quantities[name]
        if not quantity.usual and name in supplying:  # then the range of the input that it gives
            quantity = calculation.book.quantities[supplying[name]]
        if not quantity.usual or name not in used:
            continue
        low, high = quantity.usual
        values = quantity.parsed_unit.from_base(given.values.ravel())
        slack = 1e-9 * np.abs(values)  # a change of unit must not push a value over the edge
        outside = np.flatnonzero((values + slack < low) | (values - slack > high)).tolist()
        unit = {}
        for language, text in unit_texts(quantity.unit).items():
            unit[language] = f" {text}".rstrip()
        facts = {"label": quantity.label, "low": low, "high": high, "unit": unit}
        for at in outside[:_MAX_LISTED]:
            origin = given.origin(at)
            if not origin.inherited:
                value = float(f"{values[at]:.10g}")
                yield Problem(Message("inputs.unusual", value=value, **facts), origin.cell or name)
        if len(outside) > _MAX_LISTED:
            more = len(outside) - _MAX_LISTED
            yield Problem(Message("inputs.more_unusual", count=more, **facts), name)


def _shared_names(calculation: Calculation) -> Iterator[Problem]:
    """A typed value serves the user's quantity only, though a shipped one has its name too."""
    book, given = calculation.book, calculation.inputs.given
    for (section, name), new_name in book.shared_names.items():
        if section == "quantities" and name in given and new_name not in given:
            plans = [group.plan for group in calculation.groups]
            plans += [row_plan.plan for row_plan in plans[0].row_plans]
            if any(new_name in plan.order for plan in plans):
                label = book.quantities[new_name].label
                message = Message("inputs.shared_name", name=name, new_name=new_name, label=label)
                yield Problem(message, given[name].origin(0).cell or name)


def _without_rows(calculation: Calculation) -> list[Problem]:
    """A chosen method that found no row to run at, and a row that no chosen method fits."""
    idle = dict.fromkeys(calculation.inputs.methods)
    for group in calculation.groups:
        for plan in (group.plan, *(run.group.plan for run in group.row_runs)):
            for method in plan.methods:
                idle.pop(method, None)
    problems = []
    for method in idle:
        title = calculation.book.methods[method].title
        problems.append(Problem(Message("inputs.no_rows", title=title), method))
    checked: dict[str, set[int]] = {}
    for run in calculation.groups[0].row_runs:
        checked.setdefault(run.table, set()).update(run.rows)
    for table, rows in checked.items():
        cells = calculation.inputs.row_cells.get(table)
        for row, name in enumerate(calculation.groups[0].values.row_names(table)):
            if row not in rows:
                message = Message(
                    "inputs.no_method_at_row", row=name, table=calculation.book.tables[table]
                )
                problems.append(Problem(message, cells[row] if cells else table))
    return problems


def _undecided(views: Sequence[CaseView]) -> list[Problem]:
    """A `where` or an `if` that compares a value which does not exist, yet gives a number."""
    problems = {}
    for case in views:
        for view in (case, *case.rows):
            scope, plan = view.group.values, view.group.plan
            pairs = view.book.remembered(("compared", plan.graph), partial(_compared_in, plan))
            lacks = {each: _lacks_value(each, scope) for each in {each for _, each in pairs}}
            for name, compared in pairs:
                if lacks[compared] and not is_empty(scope[name]).all():
                    label, text = view.book.quantities[name].label, unparse(compared)
                    message = Message("inputs.undecided", label=label, text=text)
                    problems[name, text] = Problem(message, name)
    return list(problems.values())


def _lacks_value(compared: tree.Node, scope: Scope) -> bool:
    """Whether it has no value somewhere, though nothing that it reads is left blank there."""
    lacking = is_empty(evaluate(compared, scope))
    if not anywhere(lacking):
        return False
    for read in tree.bare_names(compared):
        lacking = lacking & ~scope.is_blank(read)
    return anywhere(lacking)


def _compared_in(plan: Plan) -> list[tuple[str, tree.Node]]:
    """Each computed quantity, with each thing that its formula's conditions compare."""
    pairs = []
    for derivation in filter(None, map(plan.graph.used_derivation, plan.order)):
        formula = derivation.step.formula
        for compared in _compared_in_conditions(formula) if formula else ():
            pairs.append((derivation.name, compared))
    return pairs


def _compared_in_conditions(formula: tree.Node) -> list[tree.Node]:
    """The quantities and look-ups that stand in the formula's `where` and `if`."""
    compared: dict[tree.Node, None] = {}
    for node in tree.walk(formula):
        condition = node.where if isinstance(node, tree.Aggregate) else None
        condition = node.condition if isinstance(node, tree.If) else condition
        for part in tree.walk(condition) if condition else ():
            if isinstance(part, tree.Name | tree.ThisRow):
                compared[tree.Name(part.name)] = None
            elif isinstance(part, tree.Lookup) and "this." not in unparse(part):
                compared[part] = None
    return list(compared)


def _of_rows(views: Sequence[CaseView]) -> list[Problem]:
    """One that several rows or cases give in the same words is listed once."""
    texts: dict[tuple[str, str], Text] = {}
    rows: dict[tuple[str, str], dict[str, None]] = {}
    for case in views:
        for view in (case, *case.rows):
            for note in view.group.plan.notes:
                if not (note.rule.warning and (note.table or view.outer)):
                    continue
                for row in rows_where(view.group.where_applies(note)):
                    text, place = message_at(view, note, row)
                    texts[place, text["en"]] = text
                    names = rows.setdefault((place, text["en"]), {})
                    if view.depends_on_row(note.rule.mentions):
                        names[view.name] = None
    problems = []
    for key, text in texts.items():
        message = Message("inputs.rule_says", text=text)
        if rows[key]:
            message = Message("inputs.at_rows", rows=list(rows[key]), text=text)
        problems.append(Problem(message, key[0]))
    return problems
