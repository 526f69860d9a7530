"""Gives the cells of a quantity their formulas, from the record's step. `cases.py` calls this."""

from functools import partial
from typing import TYPE_CHECKING

from triboreport.formula import tree
from triboreport.formula.parse import parse, parse_condition
from triboreport.formula.tree import Comparison, If, Name, Node, Tree, Word
from triboreport.record.types import Step
from triboreport.report.writers.xlsx import derived_tables, loops
from triboreport.report.writers.xlsx.cells import (
    BLANK,
    FALSE,
    NO_VALUE,
    ZERO,
    Cell,
    NamedCells,
    all_of,
    call,
    constant,
    formula,
    is_blank,
    range_of,
)
from triboreport.report.writers.xlsx.scope import Place, Scope

if TYPE_CHECKING:
    from triboreport.report.writers.xlsx.cases import CaseCells

MAX_CELLS = 80_000
"""A step whose unrolling would take the workbook beyond so many cells keeps a fixed value."""


def is_constant(step: Step) -> bool:
    """Returns whether a step is a mere number or choice."""
    return "formula" in step and all(isinstance(node, _CONSTANT) for node in _nodes(step))


_CONSTANT = tree.Number | tree.Pi | Word | tree.Negate | tree.Chain | tree.Power


def define_entry(case: "CaseCells", entry: NamedCells) -> None:
    """Defines each cell of a quantity: as an input, by another cell, or by its step."""
    step, quantity = case.step_of(entry.key), case.record["quantities"][entry.key]
    by_step = []
    for cell in entry.cells:
        if case.parent and entry.is_supplied:
            cell.formula = case.parent.scope.cell(entry.recorded[0]["uses"][0], case.place.row).name
        elif cell.kind != "typed":
            by_step.append(cell)
        elif entry.table:
            cell.needed = case.needed(entry.key, Place(entry.table, cell.row))
            is_excused = cell.value == BLANK and not cell.needed
            cell.may_be_empty = is_excused or (quantity.get("optional", False) and not step)
        elif _knows_when_needed(case, entry.key):
            cell.needed = case.needed(entry.key, Place())
    if not (step and by_step):
        return
    if not step["source"] and is_constant(step) and "needed_when" not in quantity:
        return  # such a default is an input like any other
    has_several_roots = any(each.get("reason") == "several_roots" for each in entry.recorded)
    if "gather" in step:
        _gather(case, entry, step["gather"])
    elif "distinct" in step:
        derived_tables.define(case, entry, step)
    elif "optimum" in step or has_several_roots or _is_too_large(case, entry.key):
        _freeze(case, entry.key, by_step)
    else:
        define_cells(case, case.scope, entry.key, by_step)


def _knows_when_needed(case: "CaseCells", name: str) -> bool:
    """Returns whether the case has all that `needed_when` reads; not so if only rows use it."""
    text = case.record["quantities"][name].get("needed_when")
    return bool(text) and set(tree.names_in(parse_condition(text or ""))) <= set(case.entries)


def define_cells(case: "CaseCells", scope: Scope, name: str, cells: list[Cell]) -> None:
    """Defines these cells of a quantity by its step, which is read in the scope."""
    step, places = case.step_of(name), case.places(case.table_of(name))
    assert step
    final = shown = _results(case, scope, name)
    for limit in _limits(name, step):
        # A limit reads the results before it, and so does a formula that reads its previous row.
        before = case.store.new_cells(name + case.suffix, len(places))
        inner = scope.with_cells({name: before})
        if final is shown and "formula" in step and name in tree.names_in(parse(step["formula"])):
            final = _results(case, inner, name)
        for place, cell, original in zip(places, before, scope.cells(name), strict=True):
            cell.formula = final[place.row] if original in cells else original.name
            cell.needed = case.row_exists(place.table, place.row)
        final = [inner.translate(limit, place) for place in places]
    for cell in cells:
        cell.formula, cell.shown_formula = final[cell.row], shown[cell.row]
        cell.needed = case.needed(name, places[cell.row], scope)


def _results(case: "CaseCells", scope: Scope, name: str) -> list[Node]:
    """Returns the step's formula or loop in each row, with its special cases."""
    step, places = case.step_of(name), case.places(case.table_of(name))
    assert step
    if "formula" in step:
        usual = parse(step["formula"])
        results = [scope.translate(usual, place) for place in places]
    else:
        loop = loops.Loop(
            scope, name + case.suffix, places, partial(_pass_scope, case, scope, name)
        )
        if "root" in step:
            results = loop.root(step["root"])
        else:
            count = loops.pass_count(step, case.entries[name].recorded)
            results = loop.repetition(step["repeat"], count)
    for special in reversed(step["special"]):
        when, instead = parse_condition(special["when"]), parse(special["formula"])
        for place in places:
            parts = scope.translate(when, place), scope.translate(instead, place)
            results[place.row] = If(*parts, results[place.row])
    return results


def _limits(name: str, step: Step) -> list[Node]:
    """Returns `zero_below` and `exists_if` as formulas of the quantity's own result."""
    limits = []
    if "zero_below" in step:
        least = parse(step["zero_below"])
        limits.append(formula("if(abs(x) < least, 0, x)", x=Name(name), least=least))
    if "exists_if" in step:
        limits.append(If(parse_condition(step["exists_if"]), Name(name), Word(NO_VALUE)))
    return limits


def _pass_scope(case: "CaseCells", scope: Scope, name: str, unknown: list[Cell]) -> Scope:
    """Returns the scope of one pass of a loop, with its body computed anew from `unknown`."""
    replaced = {name: unknown}
    for each in _body(case, name):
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
        define_cells(case, inner, each, computed)
    return inner


def _body(case: "CaseCells", name: str) -> list[str]:
    step = case.step_of(name)
    body = step.get("body", []) if step else []
    return [each for each in body if each != name and case.step_of(each)]


def _gather(case: "CaseCells", entry: NamedCells, result: str) -> None:
    for cell, row in zip(entry.cells, case.rows[entry.table], strict=False):
        source = row.cells(result)[0]
        needed = case.needed(entry.key, Place(entry.table, cell.row))
        cell.formula, cell.needed = source.name, all_of(needed, tree.Not(is_blank(source)))
        cell.guards.append(row.guard)


def _freeze(case: "CaseCells", name: str, cells: list[Cell]) -> None:
    """Keeps the report's values, which are out of date once anything that they read changes."""
    own = [name, *_body(case, name)]
    read: dict[str, None] = {}
    for each in own:
        trees = _trees(case.step_of(each))
        read |= dict.fromkeys(tree.names_in(*trees) + tree.tested_names(*trees))
    read |= dict.fromkeys(case.entries[name].recorded[0].get("uses", []))
    ranges = [range_of(case.cells(each)) for each in read if each not in own and case.cells(each)]
    unchanged = Comparison(call("any_changed", *ranges), "==", ZERO)
    guard = case.store.helper(f"{name}{case.suffix}: same inputs", ZERO, unchanged)
    for cell in cells:
        assert cell.value is not None
        cell.kind, cell.formula = "frozen", constant(cell.value)
        cell.needed = FALSE if cell.value == BLANK else None
        cell.guards += case.store.named(guard.name)


def _is_too_large(case: "CaseCells", name: str) -> bool:
    step = case.step_of(name)
    assert step
    count = _helper_count(case, name)
    if "formula" not in step:
        for each in [name, *_body(case, name)]:
            count += len(case.cells(each)) + _helper_count(case, each)
        count *= loops.pass_count(step, case.entries[name].recorded)
    return count > 0 and len(case.store.cells) + count > MAX_CELLS


def _helper_count(case: "CaseCells", name: str) -> int:
    """Returns about how many helper cells the aggregates of a quantity's step take."""
    count = 0
    for node in set(_nodes(case.step_of(name))):
        if isinstance(node, tree.Aggregate):
            terms = len(case.row_names(case.scope.table_among(node.own_names)))
            count += terms * len(case.cells(name)) if node.this_names else terms
    return count


def _nodes(step: Step | None) -> list[Tree]:
    nodes: list[Tree] = []
    for each in _trees(step):
        nodes += tree.walk(each)
    return nodes


def _trees(step: Step | None) -> list[Tree]:
    """Returns every formula and condition of a step."""
    if step is None:
        return []
    formulas = [step.get("formula"), step.get("zero_below")]
    conditions = [step.get("exists_if")]
    for special in step["special"]:
        formulas.append(special["formula"])
        conditions.append(special["when"])
    if "optimum" in step:
        formulas.append(step["optimum"]["minimise"])
        conditions.append(step["optimum"]["subject_to"])
    if "root" in step:
        formulas += step["root"]["between"]
        conditions.append(step["root"]["equation"])
    if "repeat" in step:
        formulas += [step["repeat"]["start"], step["repeat"]["formula"]]
    return [*map(parse, filter(None, formulas)), *map(parse_condition, filter(None, conditions))]
