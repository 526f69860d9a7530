"""A formula as it applies in one place: the branch taken, and why that one.

A choice, such as the kind of a notch, is named in words. A comparison of numbers follows the
formula. How the rules tell what was given, or find a row, is not printed.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from triboreport.formula import tree
from triboreport.formula.parse import parse, parse_condition
from triboreport.record.reading import applied
from triboreport.record.types import Value
from triboreport.report import maths
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines
from triboreport.report.entries import Entry, PrintedCase
from triboreport.report.sections.calculation.textbook import plainly
from triboreport.report.sections.substitutions import Statement, statement

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}
_NOT_ARITHMETIC = (tree.Aggregate, tree.Neighbour, tree.IsGiven, tree.Word)


def printed_formula(context: ReportContext, value: Value) -> str | None:
    """Return a value's formula: whole where it branches by numbers alone, else the branch taken."""
    whole = applied(context.record, value).get("formula")
    if not whole or "formula" not in value:
        return whole
    are_numeric = all(_is_numeric(context, each) for each in _conditions_in(whole))
    return whole if are_numeric else value["formula"]


def applied_statement(
    context: ReportContext, place: PrintedCase, row: int | None, entry: Entry
) -> Statement:
    """Return what a computed value's step says there. Its `formula` is the one to print."""
    if "formula" not in entry.value:
        return statement(context, entry.name, entry.value, partial(plainly, context))
    formula = plainly(context, parse(entry.value["formula"]))
    reasons = []
    for reason in _reasons(context, entry.value):
        operands = [place.find(name, row) for name in tree.names_in(reason)]
        if all(operand and "shown" in operand.value for operand in operands):
            reasons.append(reason)
    parts = [context.quantities.symbol_box(entry.name), context.typesetter.box(formula)]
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
            labels.append(context.quantities.number(entry))
    return labels


def _conditions_in(formula: str | None) -> list[tree.Condition]:
    nodes = tree.walk(parse(formula)) if formula else ()
    return [node.condition for node in nodes if isinstance(node, tree.If)]


def _reasons(context: ReportContext, value: Value) -> Iterator[tree.Condition]:
    """Yield the comparisons of numbers that led to a step's special formula, or to its own."""
    specials = context.record["steps"][value["step"]]["special"]
    conditions = [parse_condition(special["when"]) for special in specials]
    if "special" in value:
        met = conditions[value["special"]]
        terms = met.terms if isinstance(met, tree.And) else [met]
        yield from (term for term in terms if _is_numeric(context, term))
        return
    for missed in conditions:
        is_bound = isinstance(missed, tree.Comparison) and missed.operator in _OPPOSITES
        if is_bound and isinstance(missed, tree.Comparison) and _is_numeric(context, missed):
            yield replace(missed, operator=_OPPOSITES[missed.operator])


def _is_numeric(context: ReportContext, condition: tree.Condition) -> bool:
    if any(isinstance(node, _NOT_ARITHMETIC) for node in tree.walk(condition)):
        return False
    return context.printing.hidden_names.isdisjoint(tree.names_in(condition))
