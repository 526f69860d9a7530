"""Gives the cells of a quantity their formulas, from the record's step."""

from functools import partial

from triboreport.formula import tree
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import If, Name, Node, Word
from triboreport.record.types import Step
from triboreport.report.writers.xlsx import derived_tables, fixed, loops
from triboreport.report.writers.xlsx.cases import CaseCells, Place
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    HUGE,
    NO_VALUE,
    Cell,
    NamedCells,
    NoFormula,
    all_of,
    formula,
    is_blank,
)
from triboreport.report.writers.xlsx.scope import Scope

_LIVE_KEYS = {
    *("formula", "special", "exists_if", "zero_below", "root", "repeat", "body", "distinct"),
    *("gather", "of", "quantity", "source", "replaced_by"),
    *("text", "if_none", "if_unbounded", "holding", "print"),
}
"""A step with any other key is fixed, since that key may change its value."""


def define_entry(scope: Scope, entry: NamedCells) -> None:
    """Define each cell of a quantity: as an input, by another cell, or by its step."""
    case, name = scope.case, entry.key
    step, results = case.step_of(name), [cell for cell in entry.cells if cell.is_result]
    for cell in entry.cells:
        if cell.kind == "typed":
            cell.needed = scope.needed(name, Place(entry.table, cell.row))
            cell.may_be_empty |= cell.value == BLANK and not cell.needed
    if entry.is_supplied:
        _supply(case, entry)
    elif step and results and "gather" in step:
        _gather(scope, entry, results, step)
    elif step and results:
        try:
            _define_by_step(scope, entry, results)
        except NoFormula:
            _fix(scope, entry, results)


def _supply(case: CaseCells, entry: NamedCells) -> None:
    source = entry.recorded[0]["uses"][0]
    if entry.table or not (case.parent and source in case.parent.entries):
        raise NoFormula
    row = case.place.row if case.parent.table_of(source) else 0
    entry.cells[0].formula = case.parent.cells(source)[row].name


def _gather(scope: Scope, entry: NamedCells, results: list[Cell], step: Step) -> None:
    if set(step) - _LIVE_KEYS or scope.case.table_of(step["gather"]):
        raise NoFormula
    rows = scope.case.rows.get(entry.table, [])
    for cell in results:
        if cell.row >= len(rows):  # no method ran at any row
            cell.formula, cell.needed = Word(NO_VALUE), FALSE
            continue
        row = rows[cell.row]
        (source,) = row.cells(step["gather"])
        has_run = "of" not in step or step["of"] in row.data.get("methods", [])
        has_value = tree.Not(is_blank(source)) if has_run else FALSE
        cell.formula = source.name
        cell.needed = all_of(scope.needed(entry.key, Place(entry.table, cell.row)), has_value)


def _define_by_step(scope: Scope, entry: NamedCells, cells: list[Cell]) -> None:
    step = _live_step(scope.case, entry.key)
    if any(value.get("reason") == "several_roots" for value in entry.recorded):
        raise NoFormula
    if "distinct" in step:
        derived_tables.define(scope, entry, step["distinct"])
    else:
        _define_cells(scope, entry.key, cells)


def _live_step(case: CaseCells, name: str) -> Step:
    step = case.step_of(name)
    if not step or set(step) - _LIVE_KEYS:
        raise NoFormula
    return step


def _fix(scope: Scope, entry: NamedCells, results: list[Cell]) -> None:
    """Fix cells that rest on all that their step and its body read from outside.

    A blank one rests only on its not being needed.
    """
    case, name, cells = scope.case, entry.key, []
    for cell in results:
        needed = scope.needed(name, Place(entry.table, cell.row))
        if needed and cell.value == BLANK:
            cell.formula, cell.shown_formula = Word(NO_VALUE), None
            cell.needed, cell.valid_if = needed, [tree.Not(needed)]
        else:
            cells.append(cell)
    body = _body(case, name)
    rules: list[object] = [case.step_of(each) for each in (name, *body)]
    rules += [case.record["quantities"][each].get("needed_when") for each in (name, *body)]
    rules += [value.get("uses") for value in entry.recorded]
    inside = [cell for each in (name, *body) for cell in case.cells(each) if cell.is_result]
    guards = fixed.fix(case.store, cells, fixed.named_in(case, rules) - set(inside))
    if "distinct" in (case.step_of(name) or ()):
        case.row_count(entry.table).guards = guards


def _define_cells(scope: Scope, name: str, cells: list[Cell]) -> None:
    """Define these cells of a quantity by its step, which is read in the scope."""
    case = scope.case
    step, places = _live_step(case, name), case.places(case.table_of(name))
    final = shown = _results(_with_typed_cells(scope, name, step), name, step)
    for limit in _limits(name, step):
        # A limit reads the results before it, and so does a formula that reads its previous row.
        before = case.store.new_cells(name + case.suffix, len(places))
        inner = scope.with_cells({name: before})
        if final is shown and _reads_itself(name, step, tree.Neighbour):
            final = _results(inner, name, step)
        for place, cell, original in zip(places, before, scope.cells(name), strict=True):
            cell.formula = final[place.row] if original in cells else original.name
            cell.needed = scope.row_exists(place)
        final = [inner.translate(limit, place) for place in places]
    for cell in cells:
        cell.formula, cell.shown_formula = final[cell.row], shown[cell.row]
        cell.needed = scope.needed(name, places[cell.row])


def _reads_itself(name: str, step: Step, form: type[tree.Aggregate | tree.Neighbour]) -> bool:
    """Return whether a column's formulas read that column in this form."""
    texts = [step.get("formula", "0"), *(special["formula"] for special in step["special"])]
    nodes = [node for text in texts for node in tree.walk(parse(text))]
    return any(isinstance(node, form) and name in tree.names_in(node) for node in nodes)


def _with_typed_cells(scope: Scope, name: str, step: Step) -> Scope:
    """Return the scope of a step. Where it sums its own column, that has only the typed cells."""
    if not _reads_itself(name, step, tree.Aggregate):
        return scope
    if _reads_itself(name, step, tree.Neighbour):
        raise NoFormula
    store, cells = scope.case.store, scope.case.cells(name)
    typed = [cell.name if cell.kind == "typed" else Word(NO_VALUE) for cell in cells]
    return scope.with_cells({name: store.named(store.helper_range(name, typed).name)})


def _results(scope: Scope, name: str, step: Step) -> list[Node]:
    """Return the step's formula or loop in each row, with its special cases."""
    case = scope.case
    places = case.places(case.table_of(name))
    if "formula" in step:
        usual = parse(step["formula"])
        results = [scope.translate(usual, place) for place in places]
    elif any("formula" not in _live_step(case, each) for each in _body(case, name)):
        raise NoFormula  # a loop within a loop
    else:
        loop = loops.Loop(scope, name + case.suffix, places, partial(_pass_scope, scope, name))
        if "root" in step:
            results = loop.root(step["root"])
        else:
            results = loop.repetition(step["repeat"], case.entries[name].recorded)
    for special in reversed(step["special"]):
        when, instead = parse_condition(special["when"]), parse(special["formula"])
        for place in places:
            parts = scope.translate(when, place), scope.translate(instead, place)
            results[place.row] = If(*parts, results[place.row])
    return results


def _limits(name: str, step: Step) -> list[Node]:
    """Return `zero_below` and `exists_if` as formulas of the quantity's own result."""
    limits = []
    if "zero_below" in step:
        least = parse(step["zero_below"])
        text = f"if(abs(x) < least and least < {HUGE}, 0, x)"
        limits.append(formula(text, x=Name(name), least=least))
    if "exists_if" in step:
        limits.append(If(parse_condition(step["exists_if"]), Name(name), Word(NO_VALUE)))
    return limits


def _pass_scope(scope: Scope, name: str, unknown: list[Cell]) -> Scope:
    """Return the scope of one pass of a loop, with its body computed anew from `unknown`."""
    case, replaced = scope.case, {name: unknown}
    for each in _body(case, name):
        case.store.take_room(len(case.cells(each)))
        replaced[each] = case.store.new_cells(f"{unknown[0].label}: {each}", len(case.cells(each)))
    inner = scope.with_cells(replaced)
    for each in _body(case, name):
        computed = []
        for original, cell in zip(case.cells(each), replaced[each], strict=True):
            cell.row = original.row
            if original.kind == "typed":
                cell.formula, cell.needed = original.name, tree.Not(is_blank(original))
            else:
                computed.append(cell)
        _define_cells(inner, each, computed)
    return inner


def _body(case: CaseCells, name: str) -> list[str]:
    """Return what a loop computes anew in each pass, but for inner loops that no row needs."""
    step, body = case.step_of(name), []
    for each in step.get("body", []) if step else []:
        inner = case.step_of(each)
        is_idle = all(cell.value == BLANK for cell in case.cells(each))
        if each != name and inner and not (is_idle and "body" in inner):
            body.append(each)
    return body
