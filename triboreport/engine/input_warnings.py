"""Lists what a reader should know of the inputs: doubtful values, and those that nothing used."""

from collections.abc import Iterator, Sequence

import numpy as np

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text, unit_texts
from triboreport.engine.calculation import Calculation
from triboreport.engine.groups import Group
from triboreport.engine.reach import reaching
from triboreport.engine.refusals import message_at, rows_where
from triboreport.engine.views import CaseView, joined_names
from triboreport.formula import tree
from triboreport.formula.checks import demand_and_capacity
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, anywhere, in_any_row, is_empty, spread
from triboreport.formula.scope import Scope
from triboreport.formula.unparse import unparse
from triboreport.record.types import InputWarning
from triboreport.rulebook.cells import column_of, declared_name, split_cell_name
from triboreport.rulebook.methods import is_included
from triboreport.rulebook.plan import Plan

_MAX_LISTED = 12
_MAX_LOOKED_AT = 1000
_MAX_OF_ROWS = 200


def warnings(calculation: Calculation, views: Sequence[CaseView]) -> list[InputWarning]:
    """Return the reader's warnings, unusual values, and the rules' warnings about rows."""
    problems = [*calculation.inputs.warnings, *_unusual(calculation), *_shared_names(calculation)]
    problems += (
        _differing(calculation)
        + _without_rows(calculation)
        + _undecided(calculation)
        + _negative(calculation)
    )
    problems += _of_rows(views)[:_MAX_OF_ROWS]
    return list(map(_as_recorded, problems))


def unused(calculation: Calculation) -> list[InputWarning]:
    """Return a line for each typed value that reaches no result."""
    book, used, reaches = calculation.book, _used(calculation), _reaches(calculation)
    problems = []
    for name, given in calculation.inputs.given.items():
        if book.quantities[name].names_rows:
            continue
        is_read = column_of(name) in used
        is_idle = ~given.absent().ravel() & ~reaches.get(name, np.zeros(1, bool))
        key = "inputs.unneeded" if is_read else "inputs.unused"
        message = Message(key, name=declared_name(name), label=book.quantities[name].label)
        cells: dict[str, None] = {}
        for at in np.flatnonzero(is_idle)[:_MAX_LOOKED_AT].tolist():
            origin = given.origin(at)
            # A material is named as a whole, so its spare properties are no oversight.
            if not (origin.catalogue or origin.inherited or (is_read and origin.material)):
                cells[origin.cell or name] = None
        listed = list(cells)[: _MAX_LISTED if is_read else 1]
        problems += [Problem(message, cell) for cell in listed]
        if is_read and len(cells) > len(listed):
            more = Message("inputs.more_unneeded", **message.parameters)
            problems.append(Problem(more, list(cells)[len(listed)]))
    return list(map(_as_recorded, problems))


def _reaches(calculation: Calculation) -> dict[str, Array]:
    """Return for each input which of its values reach a result: by case, or by row for a column.

    A value that stands for several cases, as the first case's may, reaches one if any does.
    """
    inputs, table_of = calculation.inputs, calculation.book.table_of
    found = {name: np.zeros(len(given.values), bool) for name, given in inputs.given.items()}
    for group in calculation.groups:
        reaches, kept = reaching(group), group.values.rows.kept
        for name in group.given:
            mask, cell = reaches.get(column_of(name)), split_cell_name(name)
            if mask is None:
                continue
            if table := table_of.get(column_of(name)):
                rows = np.array(kept.get(table, range(group.values.row_count(table))))
                mask = spread(mask, (len(rows), mask.shape[-1]))
                if not cell:
                    found[name][rows] |= mask.any(axis=1)
                    continue
                mask = mask[rows == cell[1]].any(axis=0)
            if len(found[name]) == 1:
                found[name] |= mask.any()
            else:
                found[name][slice(None) if group.cases is None else group.cases] |= mask
    for name, mask in found.items():
        if name not in table_of and not mask[0]:
            cases = np.flatnonzero(mask)[:_MAX_LOOKED_AT].tolist()
            mask[0] = any(inputs.given[name].origin(case).inherited for case in cases)
    return found


def _as_recorded(problem: Problem) -> InputWarning:
    return {"place": problem.place, "text": problem.message.texts()}


def _used(calculation: Calculation) -> set[str]:
    used: set[str] = set()
    for group in calculation.groups:
        used.update(group.plan.inputs, map(column_of, group.plan.inputs))
    return used


def _unusual(calculation: Calculation) -> Iterator[Problem]:
    used = _used(calculation)
    supplying: dict[str, str] = {}
    for plan in calculation.groups[0].plan.walk():
        for row_plan in plan.row_plans:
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


def _differing(calculation: Calculation) -> list[Problem]:
    problems = []
    for name, given in calculation.inputs.given.items():
        text = calculation.book.quantities[name].if_cases_differ
        if text and given.values.ndim == 1 and len(np.unique(given.values[~given.absent()])) > 1:
            message = Message("inputs.rule_says", text=text)
            problems.append(Problem(message, given.origin(0).cell or name))
    return problems


def _shared_names(calculation: Calculation) -> Iterator[Problem]:
    # A typed value serves the user's quantity only, though a shipped one has its name too.
    book, given = calculation.book, calculation.inputs.given
    for (section, name), new_name in book.shared_names.items():
        if section == "quantities" and name in given and new_name not in given:
            plans = [plan for group in calculation.groups for plan in group.plan.walk()]
            if any(new_name in plan.order for plan in plans):
                label = book.quantities[new_name].label
                message = Message("inputs.shared_name", name=name, new_name=new_name, label=label)
                yield Problem(message, given[name].origin(0).cell or name)


def _without_rows(calculation: Calculation) -> list[Problem]:
    """Return each chosen method that found no row to run at, and each row that none checks."""
    book, inputs = calculation.book, calculation.inputs
    idle = dict.fromkeys(inputs.methods)
    checked: dict[str, dict[int, bool]] = {}
    for group in _all_groups(calculation):
        for method in group.plan.methods:
            idle.pop(method, None)
        rows = group.values.rows
        for run in group.row_runs:
            if not is_included(book, inputs.methods, run.group.plan.chosen):
                is_checked = checked.setdefault(run.table, {})
                for row in range(group.values.row_count(run.table)):
                    at = rows.typed_index(run.table, row)
                    is_checked[at] = is_checked.get(at, False) or row in run.rows
        for each in group.plan.may_fail:  # its rows say for themselves what is left out
            checked.pop(each.table or "", None)
    problems = []
    for method in idle:
        if not is_included(book, inputs.methods, [method]):
            title = book.methods[method].title
            problems.append(Problem(Message("inputs.no_rows", title=title), method))
    for table, is_checked in checked.items():
        cells, names = inputs.row_cells.get(table), inputs.row_names.get(table)
        for row in [row for row, has_run in is_checked.items() if not has_run]:
            name = (names and names[row]) or str(row + 1)
            message = Message("inputs.no_method_at_row", row=name, table=book.tables[table])
            problems.append(Problem(message, cells[row] if cells else table))
    return problems


def _all_groups(calculation: Calculation) -> Iterator[Group]:
    for group in calculation.groups:
        yield from group.walk()


def _negative(calculation: Calculation) -> list[Problem]:
    """Return each check that fails only by the sign of its utilisation."""
    problems = {}
    for group in _all_groups(calculation):
        for name, result in group.own_checks.items():
            check = calculation.book.checks[name]
            if anywhere(np.isinf(result.utilisation)):
                sides = demand_and_capacity(check.comparison)
                demand, capacity = (evaluate(side, group.values) for side in sides)
                if anywhere(~result.holds & (demand < 0) & (capacity > 0)):
                    message = Message("inputs.negative_utilisation", label=check.label)
                    problems[name] = Problem(message, name)
    return list(problems.values())


def _undecided(calculation: Calculation) -> list[Problem]:
    """Return each `where` or `if` that compares a value that is absent, yet gives a number."""
    problems = {}
    for group in _all_groups(calculation):
        scope = group.values
        for name, compared in _compared_in(group.plan):
            lacking = _lacks_value(compared, scope)
            if anywhere(in_any_row(lacking) & in_any_row(~is_empty(scope[name]))):
                label, text = calculation.book.quantities[name].label, unparse(compared)
                message = Message("inputs.undecided", label=label, text=text)
                problems[name, text] = Problem(message, name)
    return list(problems.values())


def _lacks_value(compared: tree.Node, scope: Scope) -> Array:
    """Return where it has no value, though nothing that it reads is left blank there."""
    lacking = is_empty(evaluate(compared, scope))
    for read in tree.bare_names(compared):
        lacking = lacking & ~scope.is_blank(read)
    return lacking


def _compared_in(plan: Plan) -> list[tuple[str, tree.Node]]:
    """Return each computed quantity, with each thing that its formula's conditions compare."""
    pairs = []
    for derivation in filter(None, map(plan.graph.used_derivation, plan.order)):
        formula = derivation.step.formula
        for compared in _compared_in_conditions(formula) if formula else ():
            pairs.append((derivation.name, compared))
    return pairs


def _compared_in_conditions(formula: tree.Node) -> list[tree.Node]:
    """Return the quantities and look-ups that stand in the formula's `where` and `if`."""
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
    """Return the rules' warnings at rows. One that several give in the same words is listed once.

    It names its levels only if it does not hold at all of them.
    """
    texts: dict[tuple[str, str], Text] = {}
    places: dict[tuple[str, str], list[list[CaseView]]] = {}
    levels = set()
    for case in views:
        for view in case.walk():
            if view.is_level and view.group.plan.notes:
                levels.add(view.path)
            for note in view.group.plan.notes:
                if not (note.rule.warning and (note.table or view.outer)):
                    continue
                for row in rows_where(view.group.where_applies(note)):
                    text, place = message_at(view, note, row)
                    texts[place, text["en"]] = text
                    places.setdefault((place, text["en"]), []).append(
                        view.naming(note.rule.mentions)
                    )
    problems = []
    for key, text in texts.items():
        is_always = levels <= {view.path for rows in places[key] for view in rows}
        names: dict[str, None] = {}
        for rows in places[key]:
            names[joined_names(view for view in rows if not (is_always and view.is_level))] = None
        message = Message("inputs.rule_says", text=text)
        if any(names):
            message = Message("inputs.at_rows", rows=list(filter(None, names)), text=text)
        problems.append(Problem(message, key[0]))
    return problems
