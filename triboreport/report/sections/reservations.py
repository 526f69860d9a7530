"""Warnings, notes and what was not assessed, as sentences for the summary and the terminal."""

from collections.abc import Iterable, Iterator

from triboreport.common.wording import placeholders
from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.context import ReportContext
from triboreport.report.document import Inline, Inlines, Span, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix
from triboreport.report.sections import input_data


def notes(context: ReportContext, number: int) -> Iterator[Inlines]:
    """Yields a rule file's note, once for each way that it reads among the cases it applies to."""
    text = context.record["notes"][number]["text"]

    def wording(case: PrintedCase) -> str | None:
        if number not in case.data["notes"]:
            return None
        return plain_text(context.quantities.text_with_values(text, case), context.language)

    note = context.record["notes"][number]
    places = context.cases.rows() if "table" in note else context.places_of(note["method"])
    groups = context.cases.grouped(wording, places)
    is_everywhere = len(groups) == 1 and all(number in place.data["notes"] for place in places)
    for names, place in groups:
        content = context.quantities.text_with_values(text, place)
        names_itself = "table" in note and placeholders(text) and len(context.cases) == 1
        yield content if is_everywhere or names_itself else with_prefix(names, content)


def warnings(context: ReportContext) -> Iterator[Inlines]:
    """Yields each warning: of the rules, of replaced steps and results, and about the inputs."""
    record = context.record
    for number, note in enumerate(record["notes"]):
        if note["warning"] and "table" not in note:  # those of rows are among the record's warnings
            yield from notes(context, number)
    replaced = {}
    for step in record["steps"].values():
        if "replaced_by" in step:
            replaced[step["quantity"]] = step["replaced_by"]
    for name, file in replaced.items():
        yield context.phrase("step_replaced", label=context.quantities.label(name), file=[file])
    for name in record["quantities"]:
        yield from _override_warnings(context, name)
    for name in record.get("catalogues", {}):
        if record["catalogues"][name].get("caution"):
            yield input_data.catalogue_note(context, name)
    for warning in [*record["warnings"], *record["unused"]]:
        place: Inlines = [Span([warning["place"]], "code"), ": "] if warning["place"] else []
        yield [*place, context.translate(warning["text"])]


def overridden(case: PrintedCase, names: Iterable[str]) -> set[str]:
    """Returns those of the names that are given, although the rules compute another value."""
    found = set()
    for name in names:
        if any("computed" in entry.value for entry in case.entries(name)):
            found.add(name)
    return found


def _override_warnings(context: ReportContext, name: str) -> Iterator[Inlines]:
    def wording_key(case: PrintedCase) -> str:
        sides = names_in(*map(context.checks.comparison, case.data["checks"]))
        return "given_differs" if name in dependencies(case.data, sides) else "given_unchecked"

    def key_if_overridden(case: PrintedCase) -> str | None:
        return wording_key(case) if overridden(case, [name]) else None

    for names, case in context.cases.grouped(key_if_overridden, context.cases.with_rows()):
        sentence = context.phrase(wording_key(case), label=context.quantities.label(name))
        yield with_prefix(names, sentence)


def failure_modes(context: ReportContext) -> list[Inline]:
    """Returns the sentence on the ways of failing and the checks that were not assessed, if any."""
    modes: dict[str, list[PrintedCase]] = {}
    checks: dict[str, list[PrintedCase]] = {}
    for case in context.cases:
        for mode in case.data.get("not_assessed", []):
            modes.setdefault(mode, []).append(case)
        for check, outcome in case.data["checks"].items():
            covers = set(context.record["checks"][check].get("covers", []))
            is_named = covers and covers <= set(case.data.get("not_assessed", []))
            if outcome["holds"] is None and not is_named:
                checks.setdefault(check, []).append(case)
    things = []
    for mode, cases in modes.items():
        things.append((context.text(context.record["failure_modes"][mode]), cases))
    for check, cases in checks.items():
        things.append((context.phrase("quoted", text=context.checks.label(check)), cases))
    items = []
    for thing, cases in things:
        names = context.cases.names(cases)
        items.append([*thing, f" ({names})"] if names else thing)
    if not items:
        return []
    return [Span([context.say("left_out"), ": "], "strong"), *joined(items, "; "), "."]


def not_assessed(context: ReportContext) -> Iterator[Inlines]:
    """Yields one sentence for each set of missing inputs, with all that needs them."""
    quantities = context.quantities
    cases: dict[tuple[bool, str, tuple[str, ...]], list[PrintedCase]] = {}
    for case in context.cases.with_rows():
        for check, outcome in case.data["checks"].items():
            if outcome.get("lacks") and "row" not in outcome:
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
