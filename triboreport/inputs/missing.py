"""Finds the inputs that the chosen methods lack, or may not be given, before any is computed."""

import re
from collections.abc import Collection, Iterator

from triboreport.common.errors import Problem
from triboreport.common.wording import Message, Text
from triboreport.formula.evaluate import evaluate
from triboreport.formula.numerics import Array, select_cases
from triboreport.formula.tree import names_in
from triboreport.inputs.model import Inputs
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import declared_name
from triboreport.rulebook.graph import Graph
from triboreport.rulebook.methods import supplied_by
from triboreport.rulebook.plan import Plan, make_plan

_MAX_EMPTY_CELLS_LISTED = 20


def missing_inputs(book: Rulebook, inputs: Inputs, assumed: Collection[str] = ()) -> list[Problem]:
    """Return a problem for each needed value that is not there, and each that must not be.

    The `assumed` quantities count as given.
    """
    problems: dict[tuple[str, str], Problem] = {}
    file_name = inputs.file.name if inputs.file else ""
    for cases, names in inputs.groups():
        plan = make_plan(book, inputs.methods, names.union(assumed))
        for name in dict.fromkeys(
            [*plan.missing, *_needed_without_shortcut(plan, inputs, cases, assumed)]
        ):
            cells = [inputs.empty_cells.get(name)]
            if cases is not None and name in inputs.given:
                listed = cases[:_MAX_EMPTY_CELLS_LISTED]
                cells = [inputs.given[name].origin(int(case)).cell for case in listed]
            graphs = [each.graph for each in plan.walk() if name in each.missing]
            for cell in cells:
                message = missing_message((graphs or [plan.graph])[-1], name, bool(cell))
                problems[name, cell or ""] = Problem(message, cell or file_name)
        for name, table in values_for_all_rows(plan).items():
            if name not in inputs.given:
                continue
            label, title = book.quantities[name].label, book.tables[table]
            is_column = name in book.table_of
            key = "inputs.supplied_column" if is_column else "inputs.one_for_all_rows"
            message = Message(key, name=declared_name(name), label=label, table=title)
            first = 0 if cases is None or is_column else int(cases[0])
            cell = inputs.given[name].origin(first).cell
            problems[name, ""] = Problem(message, cell or name)
    return list(problems.values())


def missing_message(graph: Graph, name: str, has_cell: bool) -> Message:
    """Return the message that asks for a quantity, and names what else would give it."""
    quantity = graph.book.quantities[name]
    if has_cell:
        key = "inputs.empty"
    elif quantity.table:
        key = "inputs.no_column"
    elif quantity.choices:
        key = "inputs.no_choice"
    else:
        key = "inputs.no_row"
    others: Message | str = ""
    for lacking in graph.alternatives(name):
        others = Message(
            "inputs.or_also" if others else "inputs.others", before=others, names=lacking
        )
    if quantity.help:
        others = Message(
            "inputs.with_help", before=others, help=_without_symbol_marks(quantity.help)
        )
    table = graph.book.tables.get(quantity.table or "", "")
    return Message(
        key,
        name=name,
        label=quantity.label,
        table=table,
        others=others,
        known=list(quantity.choices),
    )


def values_for_all_rows(plan: Plan) -> dict[str, str]:
    """Return the given values that the rows compute for themselves, with the rows' table."""
    found: dict[str, str] = {}
    for outer in plan.walk():
        for row_plan in outer.row_plans:
            graph, for_each = row_plan.plan.graph, row_plan.for_each
            supplied = supplied_by(graph.book, for_each)
            for name in sorted(plan.graph.given_names):
                derivation = row_plan.plan.also_computed.get(name)
                follows = derivation and supplied.intersection(graph.order(derivation.reads))
                is_typed = declared_name(name) in supplied
                if name != declared_name(name):  # a column may give what is only forbidden
                    is_typed = is_typed and declared_name(name) in for_each.supply
                if is_typed or (follows and name not in graph.book.table_of):
                    found.setdefault(name, for_each.table)
    return found


def _needed_without_shortcut(
    plan: Plan, inputs: Inputs, cases: Array | None, assumed: Collection[str]
) -> Iterator[str]:
    """Yield the inputs that a shortcut does without, where its condition fails in some case."""
    for row_plan in plan.row_plans:
        supplied = [*assumed, *row_plan.sources, *row_plan.columns]
        yield from _needed_without_shortcut(row_plan.plan, inputs, cases, supplied)
    for derivation in filter(None, map(plan.graph.used_derivation, plan.order)):
        condition = derivation.step.exists_if
        if not (derivation.step.shortcut and condition):
            continue
        given = {}
        for name in names_in(condition):
            if name in inputs.given and name not in assumed:
                given[name] = select_cases(inputs.given[name].values, cases)
        if len(given) < len(names_in(condition)) or not evaluate(condition, given).all():
            yield from min(plan.graph.alternatives(derivation.name), key=len, default=())


def _without_symbol_marks(text: Text) -> Text:
    """Return a rule's text for a terminal: `$σ_{-1}$` becomes `σ_-1`."""
    return {language: re.sub(r"[${}]", "", words) for language, words in text.items()}
