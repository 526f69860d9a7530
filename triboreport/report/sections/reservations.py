"""Warnings, notes and what was not assessed, as sentences for the summary and the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from triboreport.common.wording import placeholders
from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Span, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix
from triboreport.report.sections import input_data, input_warnings

_Places = dict[str, list[PrintedCase]]


def notes(
    context: ReportContext, number: int, places: Sequence[PrintedCase], within: Location = ()
) -> Iterator[Inlines]:
    """Yield a rule file's note, once for each way that it reads among the places it applies to."""
    note = context.record["notes"][number]
    text = note["text"]

    def wording(case: PrintedCase) -> str | None:
        if number not in case.data["notes"]:
            return None
        return plain_text(context.quantities.text_with_values(text, case), context.language)

    groups = context.cases.grouped(wording, places, within)
    is_everywhere = len(groups) == 1 and all(number in place.data["notes"] for place in places)
    for names, place in groups:
        content = context.quantities.text_with_values(text, place)
        if "table" in note and placeholders(text):  # it names its row itself
            alike = [
                each.parent for each in places if each.parent and wording(each) == wording(place)
            ]
            names = context.cases.names(alike, within)
        yield content if is_everywhere else with_prefix(names, content)


def warnings(context: ReportContext, by_kind: bool = False) -> Iterator[Inlines]:
    """Yield each warning: of the rules, of replaced steps and results, and about the inputs.

    With `by_kind`, one stands for all that differ from it only in their names and numbers.
    """
    record = context.record
    for number, note in enumerate(record["notes"]):
        if note["warning"] and "table" not in note:  # those of rows are among the record's warnings
            places = context.places_of(note["method"])
            yield from notes(context, number, [place for place in places if not place.parent])
    replaced = {}
    for step in record["steps"].values():
        if "replaced_by" in step:
            replaced[step["quantity"]] = step["replaced_by"]
    for name, file in replaced.items():
        yield context.phrase("step_replaced", label=context.quantities.label(name), file=[file])
    yield from _override_warnings(context)
    yield from (input_warnings.one_of_each_kind if by_kind else input_warnings.each_once)(context)
    for name in record.get("catalogues", {}):
        if record["catalogues"][name].get("caution"):
            yield input_data.catalogue_note(context, name)


def unused(context: ReportContext) -> Iterator[Inlines]:
    """Yield a sentence on each thing that was typed and reaches no result."""
    for warning in context.record["unused"]:
        yield input_warnings.at_its_place(context, warning)


def overridden(case: PrintedCase, names: Iterable[str]) -> set[str]:
    """Return those of the names that are given, although the rules compute another value."""
    found = set()
    for name in names:
        if any("computed" in entry.value for entry in case.entries(name)):
            found.add(name)
    return found


def _override_warnings(context: ReportContext) -> Iterator[Inlines]:
    places: dict[tuple[str, str], list[PrintedCase]] = {}
    for place in context.cases.with_rows():
        names = [*place.data["values"], *place.data["columns"]]
        for name in sorted(overridden(place, names), key=names.index):
            key = "given_differs" if name in _checked_names(context, place) else "given_unchecked"
            places.setdefault((name, key), []).append(place)
    for (name, key), alike in places.items():
        sentence = context.phrase(key, label=context.quantities.label(name))
        yield with_prefix(context.cases.names(alike), sentence)


def _checked_names(context: ReportContext, place: PrintedCase) -> set[str]:
    """Return the quantities that a check rests on, here or through what the rows are supplied."""
    return dependencies(place.data, names_in(*map(context.checks.comparison, place.data["checks"])))


def failure_modes(context: ReportContext) -> list[Inline]:
    """Return the sentence on the ways of failing and the checks that were not assessed, if any."""
    sentences: list[Inlines] = []
    if items := unassessed_items(context):
        title = Span([context.say("left_out"), ": "], "strong")
        sentences.append([title, *joined(items, "; "), "."])
    unlimited = [check for check in _unassessed(context)[1] if _lacks_only_limit(context, check)]
    if labels := [context.phrase("quoted", text=context.checks.label(c)) for c in unlimited]:
        sentences.append(context.phrase("no_limit_set", checks=joined(labels)))
    return list(joined(sentences, " "))


def _lacks_only_limit(context: ReportContext, check: str) -> bool:
    """Return whether a check was made nowhere, although its value is known."""
    value, *limits = names_in(context.checks.comparison(check))
    outcomes = [case.data["checks"].get(check) for case in context.cases]
    return all(
        outcome
        and outcome["holds"] is None
        and value in case.data["values"]
        and set(outcome.get("lacks", [value])) <= set(limits)
        for case, outcome in zip(context.cases, outcomes, strict=True)
    )


def _unassessed(context: ReportContext) -> tuple[_Places, _Places]:
    """Return the places of the ways of failing, and of the other checks, that were not assessed."""
    record = context.record
    modes: _Places = {}
    for place in context.cases.with_rows():
        of_rows = {mode for row in place.all_rows for mode in row.data.get("not_assessed", ())}
        for mode in place.data.get("not_assessed", ()):
            modes.setdefault(mode, []).extend([] if mode in of_rows else [place])
    checks: _Places = {}
    for case in context.cases:
        for check in context.checks.made_in([case]):
            covers = set(record["checks"][check].get("covers", []))
            is_named = covers and covers <= modes.keys()
            if case.data["checks"][check]["holds"] is None and not is_named:
                checks.setdefault(check, []).append(case)
    return modes, checks


def unassessed_items(context: ReportContext) -> list[Inlines]:
    """Return each way of failing and each check that was not assessed, with where that is so."""
    modes, checks = _unassessed(context)
    things = []
    for mode, places in modes.items():
        things.append((context.text(context.record["failure_modes"][mode]), places))
    for check, places in checks.items():
        if not _lacks_only_limit(context, check):
            things.append((context.phrase("quoted", text=context.checks.label(check)), places))
    items: list[Inlines] = []
    for thing, places in things:
        names = _few_names(context, places)
        items.append([*thing, f" ({names})"] if names else thing)
    return items


def _few_names(context: ReportContext, places: list[PrintedCase]) -> str:
    """Name the places. What holds for every part, such as each shaft, holds for the whole."""
    parts = [row for row in context.cases.rows() if row.is_part]
    if parts and set(places) == set(parts):
        return ""
    return context.cases.names(places)


def not_assessed(context: ReportContext) -> Iterator[Inlines]:
    """Yield one sentence for each set of missing inputs, with all that needs them."""
    quantities = context.quantities
    cases: dict[tuple[bool, str, tuple[str, ...]], list[PrintedCase]] = {}
    for case in context.cases.with_rows():
        for check, outcome in case.data["checks"].items():
            if outcome.get("lacks") and not any(
                check in row.data["checks"] for row in case.all_rows
            ):
                cases.setdefault((True, check, tuple(outcome["lacks"])), []).append(case)
        for result, lacks in case.data["skipped"].items():
            cases.setdefault((False, result, tuple(lacks)), []).append(case)
    skipped: dict[tuple[str, tuple[str, ...]], list[Inlines]] = {}
    for (is_check, name, missing), alike in cases.items():
        if is_check:
            what = context.phrase("the_check", label=context.checks.label(name))
        else:
            what = quantities.label_in_sentence(name)
        skipped.setdefault((context.cases.names(alike), missing), []).append(what)
    for (names, missing), things in skipped.items():
        inputs = [[*quantities.label_in_sentence(n), " ", quantities.symbol(n)] for n in missing]
        sentence = context.phrase("not_assessed", what=joined(things, "; "), inputs=joined(inputs))
        yield with_prefix(names, sentence)
