"""The conclusion: what governs each part, what to change, and what remains to be checked."""

from collections.abc import Iterator

from triboreport.common.wording import Text, placeholders
from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import (
    Block,
    Inline,
    Inlines,
    Paragraph,
    Span,
    plain_text,
)
from triboreport.report.entries import PrintedCase, worst_of
from triboreport.report.inlines import joined, listed, with_prefix
from triboreport.report.sections import reservations, verdict

_MAX_ROWS_ALL_NAMED = 3


def section(context: ReportContext) -> Iterator[Block]:
    """Yield the heading and the conclusion."""
    yield context.numbering.heading(context.say("conclusion"))
    state, worst = context.record["verdict"], context.cases.worst
    titles = [context.method_title(name) for name in context.main_methods]
    methods = "; ".join(context.say("quoted", text=title) for title in titles)
    sentences: list[Inline] = [context.say(f"conclusion_{state}", methods=methods)]
    margins = [] if context.is_summary else list(_margins(context))
    check = worst.data["governing"]
    if state == "pass" and check:
        named = verdict.check_and_place(context, worst, check)
        highest = context.checks.utilisation(worst, check)
        sentences += [" ", *context.phrase("closest", check=named, utilisation=highest)]
    yield Paragraph(sentences)
    yield from listed(context.say("what_governs"), margins)
    failures: list[Inlines] = []
    for check in context.record["checks"]:
        failures += _failures(context, check)
    yield from listed(context.say("what_to_change"), failures)
    remaining = reservations.unassessed_items(context)
    if remaining and not context.is_summary:
        title = Span([context.say("what_remains"), ": "], "strong")
        yield Paragraph([title, *joined(remaining, "; "), "."])
    found = (reservations.warnings, reservations.unused, reservations.not_assessed)
    if remaining or any(any(reservation(context)) for reservation in found):
        yield Paragraph([context.say("mind_the_warnings")])


def _margins(context: ReportContext) -> Iterator[Inlines]:
    """Yield a sentence on what governs each row; of many rows, and within a part, on the worst."""
    cases = context.cases
    by_table: dict[tuple[Location, str], list[PrintedCase]] = {}
    checked = [place for place in cases.with_rows() if place.own_checks]
    for location, alike in cases.by_location(checked).items():
        worst = max(alike, key=_own_severity)
        by_table.setdefault((location[:-1], worst.table), []).append(worst)
    chosen = []
    for (owner, _), rows in by_table.items():
        is_few = (len(rows) <= _MAX_ROWS_ALL_NAMED and not owner) or rows[0].is_part
        chosen += rows if is_few else [max(rows, key=_own_severity)]
    for place in sorted(chosen, key=lambda place: _owner(context, place)):
        check = place.worst_check(place.own_checks)
        assert check
        value, limit = context.checks.sides_with_unit(place, check)
        is_upper_limit = context.checks.comparison(check).operator == "<="
        sentence = context.phrase(
            "margin_at_most" if is_upper_limit else "margin_at_least",
            label=context.checks.label(check),
            value=value,
            limit=limit,
            utilisation=context.checks.utilisation(place, check),
            outcome=[context.checks.outcome(place, check)],
        )
        yield with_prefix(cases.place_name(place), sentence)


def _own_severity(place: PrintedCase) -> float:
    return place.severity(place.worst_check(place.own_checks))


def _owner(context: ReportContext, place: PrintedCase) -> Location:
    location = context.cases.location(place)
    return location if place.is_part else location[:-1]


def _failures(context: ReportContext, check: str) -> Iterator[list[Inline]]:
    """Yield a sentence for each failing case or row; in a summary, for the worst one."""
    cases = context.cases
    places = [cases.worst_for(check).place_of(check)]
    if not context.is_summary:
        places = []
        for case in cases:
            checked = [place for place in (case, *case.all_rows) if check in place.own_checks]
            places += [worst_of(alike, [check]) for alike in cases.by_location(checked).values()]

    def wording(place: PrintedCase) -> str | None:
        if place.data["checks"][check]["holds"] is not False:
            return None
        return plain_text(_failure(context, place, check), context.language)

    for names, place in cases.grouped(wording, places):
        yield with_prefix(names, _failure(context, place, check))


def _failure(context: ReportContext, place: PrintedCase, check: str) -> list[Inline]:
    label = context.checks.label(check)
    if place.data["checks"][check]["utilisation"] is None:
        reasons = context.checks.absence_reasons(place, check)
        sentences = [*context.phrase("failed", label=label), " ", *reasons]
    else:
        utilisation = context.checks.utilisation(place, check)
        sentences = context.phrase("failed_by", label=label, utilisation=utilisation)
    usable = list(_usable_remedies(context, place, check))
    with_numbers = [remedy for remedy in usable if placeholders(remedy)]
    remedies = [context.quantities.text_with_values(text, place) for text in with_numbers or usable]
    if remedies:
        alternatives = joined(remedies, context.say("or"))
        sentences += [" ", *context.phrase("remedies", remedies=alternatives)]
    return sentences


def _usable_remedies(context: ReportContext, place: PrintedCase, check: str) -> Iterator[Text]:
    """Yield the remedies whose numbers exist and allow for each result that was typed over."""
    sides = names_in(context.checks.comparison(check))
    given = reservations.overridden(place, dependencies(place.data, sides))
    for remedy in context.record["checks"][check]["remedies"]:
        names = [name for name in placeholders(remedy) if name != "row"]
        entries = map(place.find, names)
        has_numbers = all(entry and "shown" in entry.value for entry in entries)
        if has_numbers and given <= dependencies(place.data, names):
            yield remedy
