"""A check as a step of the calculation: the condition, its numbers, its outcome."""

from collections.abc import Iterator, Sequence

from triboreport.formula.tree import Name, children, names_in
from triboreport.record.reading import measure
from triboreport.report import maths
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Maths, Span, Table, TableRow
from triboreport.report.entries import PrintedCase, worst_of
from triboreport.report.formulas import parse
from triboreport.report.inlines import NO_BREAK
from triboreport.report.quantities import ALMOST_ONE
from triboreport.report.sections.calculation.step_layout import StepContent
from triboreport.report.sections.substitutions import (
    Statement,
    Substitution,
    amount_box,
    number_box,
)

_OPPOSITE = {"<=": ">", ">=": "<"}


def content(
    context: ReportContext, check: str, places: Sequence[PrintedCase], within: Location, named: bool
) -> StepContent:
    """Return the check with a line for each place that reads differently, at its worst row.

    With `named`, a line says which cases it is for.
    """
    cases = context.cases

    def numbers(place: PrintedCase) -> str:
        outcome = place.data["checks"][check]
        return repr([outcome.get(key) for key in ("holds", "sides", "utilisation_shown")])

    rows = [place.place_of(check) for place in places]
    comparison = context.checks.printed(worst_of(rows, [check]), check)
    lines = []
    for names, row in cases.grouped(numbers, rows, within):
        label = names if named else cases.where(row, cases.location(places[0]))
        lines.append((label, _outcome(context, row, check)))
    title = [Span(context.phrase("check_lead", label=context.checks.label(check)), "strong")]
    has_formula = any(measure(context.record, row.data, check) for row in rows)
    return StepContent(
        label=title,
        sentence=title,
        statement=Statement([context.typesetter.box(comparison)], names_in(comparison)),
        lines=lines,
        source=context.record["checks"][check]["source"],
        remarks=[_utilisation_rule(context, check, rows)] if has_formula else [],
        anchor=f"check-{check}",
        formula=f"check {check} {names_in(comparison)}",
    )


def _utilisation_rule(context: ReportContext, check: str, places: list[PrintedCase]) -> Inlines:
    comparison, box = context.checks.comparison(check), context.typesetter.box
    demand, capacity = children(comparison)
    if comparison.operator != "<=":
        demand, capacity = capacity, demand
    ratio = [Maths(maths.row(box(demand), maths.Atom("/"), box(capacity)))]
    formulas = {measure(context.record, place.data, check) for place in places}
    stated = [Maths(box(parse(formula), flat=True)) for formula in formulas if formula]
    if len(formulas) > 1:
        return context.phrase("utilisation_is_either", formula=stated, ratio=ratio)
    return context.phrase("utilisation_is", ratio=stated or ratio)


def _outcome(context: ReportContext, place: PrintedCase, check: str) -> Substitution:
    outcome = place.data["checks"][check]
    texts = outcome.get("sides", [])
    if not (texts and all(texts)):
        return _outcome_in_words(context, place, check)
    comparison, unit = context.checks.printed(place, check), context.checks.unit(place, check)
    sides = []
    for index, side in enumerate(children(comparison)):
        name = side.name if isinstance(side, Name) else ""
        complement = name and context.quantities.complement(place, name)
        if complement and complement.value["value"] == 0:
            symbol = context.quantities.symbol_box(name)
            sides.append(maths.row(symbol, maths.Atom(NO_BREAK + ALMOST_ONE)))
        elif complement:
            number = number_box(context, complement.value["shown"], f"{complement.ref}/shown", "")
            sides.append(maths.row(maths.Atom("1", "number"), maths.operator("-"), number))
        elif comparison != context.checks.comparison(check):
            sides.append(amount_box(context, place.entry(name)))
        else:
            ref = f"{place.ref}/checks/{check}/sides/{index}"
            sides.append(number_box(context, texts[index] or "", ref, unit))
    sign = comparison.operator if outcome["holds"] else _OPPOSITE[comparison.operator]
    remark = context.phrase(
        "outcome",
        outcome=[context.checks.outcome(place, check)],
        utilisation=context.checks.utilisation(place, check),
    )
    return Substitution([maths.row(sides[0], maths.operator(sign), sides[1])], ["— ", *remark])


def _outcome_in_words(context: ReportContext, place: PrintedCase, check: str) -> Substitution:
    """Return the line for a check that was not assessed, or has a side without a number."""
    box: maths.Box = maths.Row(())
    remark: list[Inline] = []
    texts = place.data["checks"][check].get("sides", [])
    for side, text in zip(children(context.checks.comparison(check)), texts, strict=False):
        if not text and isinstance(side, Name):
            box = context.quantities.symbol_box(side.name)
            remark = ["— ", *context.quantities.number(place.entry(side.name)), ". "]
            break
    remark += context.phrase("outcome_bare", outcome=[context.checks.outcome(place, check)])
    return Substitution([box], [*remark, " ", *context.checks.absence_reasons(place, check)])


def row_table(
    context: ReportContext, checks: Sequence[str], places: Sequence[PrintedCase], within: Location
) -> Iterator[Table]:
    """Yield the outcome at every row of those checks that compare columns, where it is worst."""
    cases, rows = context.cases, []
    below = [row for place in places for table in place.rows.values() for row in table]
    for check in checks:
        by_location = cases.by_location(row for row in below if check in row.own_checks)
        if len(by_location) < 2:
            continue
        rows.append(TableRow([context.checks.label(check)]))
        for alike in by_location.values():
            place = worst_of(alike, [check])
            cells: list[Inlines] = [
                [cases.place_name(place, within)],
                *context.checks.sides_with_unit(place, check),
                context.checks.utilisation(place, check),
                [context.checks.outcome(place, check)],
            ]
            rows.append(TableRow(cells))
    columns = [
        context.column("worst_row", 36),
        context.column("value", 17, numeric=True),
        context.column("limit", 17, numeric=True),
        context.column("utilisation", 13, numeric=True),
        context.column("result", 17),
    ]
    if rows:
        yield context.numbering.table(context.say("checks_by_row"), columns, rows)
