"""A formula as it applies in one place: the branch taken, and why that one.

A choice, such as the kind of a notch, is named in words. A comparison of numbers follows the
formula. How the rules tell what was given, or find a row, is not printed.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TypeGuard

from triboreport.formula import tree
from triboreport.formula.unparse import unparse
from triboreport.record.reading import applied
from triboreport.record.types import Value
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.formulas import parse, parse_condition
from triboreport.report.sections.calculation.textbook import plainly
from triboreport.report.sections.substitutions import Statement, statement

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_MAX_LEAVES_SET_FLAT = 5
_NOT_ARITHMETIC = (tree.Aggregate, tree.Neighbour, tree.IsGiven, tree.Word)


def printed_formula(context: ReportContext, value: Value) -> str | None:
    """Return a value's formula: whole where a part branches by numbers, else the branch taken."""
    whole = applied(context.record, value).get("formula")
    # The annex states one formula for all rows.
    if not whole or "formula" not in value or value["step"] in context.printing.in_annex:
        return whole
    if isinstance(parse(whole), tree.If):  # its condition follows the branch
        return value["formula"]
    are_numeric = all(_is_numeric(context, each) for each in _conditions_in(whole))
    return whole if are_numeric else value["formula"]


def is_set_flat(context: ReportContext, value: Value) -> bool:
    """Return whether a compact report divides with a stroke, as the formula is short."""
    if not context.is_compact or "formula" not in value:
        return False
    leaves = [node for node in tree.walk(parse(value["formula"])) if isinstance(node, tree.Leaf)]
    return len(leaves) <= _MAX_LEAVES_SET_FLAT


def applied_statement(
    context: ReportContext, place: PrintedCase, row: int | None, entry: Entry
) -> Statement:
    """Return what a computed value's step says there. Its `formula` is the one to print."""
    if "formula" not in entry.value:
        return statement(context, entry.name, entry.value, partial(plainly, context))
    formula = plainly(context, parse(entry.value["formula"]))
    reasons: list[tree.Condition] = []
    for reason in _reasons(context, entry.value):
        operands = [place.find(name, row) for name in tree.names_in(reason)]
        if all(operand and "shown" in operand.value for operand in operands):
            reasons.append(plainly(context, reason))
    box = context.typesetter.box(formula, flat=is_set_flat(context, entry.value))
    parts = [context.quantities.symbol_box(entry.name), box]
    stated = Statement(parts, [entry.name, *tree.names_in(formula, *reasons)], defines=True)
    if not reasons:
        return stated
    condition = tree.And(tuple(reasons)) if len(reasons) > 1 else reasons[0]
    box = context.typesetter.box(condition, flat=True)
    return replace(stated, condition=maths.row(maths.Atom(context.say("when")), box))


def deciding_choices(context: ReportContext, place: PrintedCase, value: Value) -> list[Inlines]:
    """Return the labels of the choices that decided which formula a single value took."""
    step = context.record["steps"][value["step"]]
    conditions = [parse_condition(special["when"]) for special in step["special"]]
    conditions += _conditions_in(applied(context.record, value).get("formula"))
    labels: list[Inlines] = []
    for name in dict.fromkeys(tree.bare_names(*conditions)):
        entry = place.find(name)
        if entry and isinstance(entry.value["value"], str):
            # A choice that the user did not make means nothing without its question.
            is_made = entry.value["origin"] not in ("computed", "default")
            question = [] if is_made else [*context.quantities.label_in_sentence(name), ": "]
            labels.append([*question, *context.quantities.number(entry)])
    return labels


def _conditions_in(formula: str | None) -> list[tree.Condition]:
    nodes = tree.walk(parse(formula)) if formula else ()
    return [node.condition for node in nodes if isinstance(node, tree.If)]


def _reasons(context: ReportContext, value: Value) -> Iterator[tree.Condition]:
    """Yield the comparisons of numbers that led to the formula which a value took."""
    specials = context.record["steps"][value["step"]]["special"]
    conditions = [parse_condition(special["when"]) for special in specials]
    met, missed = ([conditions[value["special"]]], []) if "special" in value else ([], conditions)
    branch = parse(applied(context.record, value).get("formula", "0"))
    is_whole = isinstance(parse(value["formula"]), tree.If)
    while not is_whole and isinstance(branch, tree.If) and not _conditions_in(unparse(branch.then)):
        if branch.then == parse(value["formula"]):
            met.append(branch.condition)
            break
        missed += [branch.condition] if _is_among(value["formula"], branch.otherwise) else []
        branch = branch.otherwise
    for condition in met:
        terms = condition.terms if isinstance(condition, tree.And) else [condition]
        yield from (term for term in terms if _is_numeric(context, term))
    for condition in missed:
        if _is_threshold(condition) and _is_numeric(context, condition):
            yield replace(condition, operator=_OPPOSITES[condition.operator])


def _is_among(formula: str, branches: tree.Node) -> bool:
    return parse(formula) in tree.walk(branches)


def _is_threshold(condition: tree.Condition) -> TypeGuard[tree.Comparison]:
    """Return whether it sets a bound. One of 0 or less only guards against an odd case."""
    if not isinstance(condition, tree.Comparison) or condition.operator not in _OPPOSITES:
        return False
    bound = condition.right
    is_zero = isinstance(bound, tree.Number) and float(bound.text) == 0
    return not (is_zero or tree.starts_negative(bound))


def _is_numeric(context: ReportContext, condition: tree.Condition) -> bool:
    if any(isinstance(node, _NOT_ARITHMETIC) for node in tree.walk(condition)):
        return False
    return context.printing.hidden_names.isdisjoint(tree.names_in(condition))
