"""Warnings, notes and what was not assessed, as sentences for the summary and the terminal."""

from collections.abc import Iterable, Iterator

from triboreport.formula.tree import names_in
from triboreport.record.reading import dependencies
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Span, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.inlines import joined, with_prefix


def notes(context: ReportContext, number: int) -> Iterator[Inlines]:
    """Yields a rule file's note, once for each way that it reads among the cases it applies to."""
    text = context.record["notes"][number]["text"]

    def wording(case: PrintedCase) -> str | None:
        if number not in case.data["notes"]:
            return None
        return plain_text(context.quantities.text_with_values(text, case), context.language)

    for names, case in context.cases.grouped(wording):
        yield with_prefix(names, context.quantities.text_with_values(text, case))


def warnings(context: ReportContext) -> Iterator[Inlines]:
    """Yields each warning: of the rules, of replaced steps and results, and about the inputs."""
    record = context.record
    for number, note in enumerate(record["notes"]):
        if note["warning"]:
            yield from notes(context, number)
    replaced = {}
    for step in record["steps"].values():
        if "replaced_by" in step:
            replaced[step["quantity"]] = step["replaced_by"]
    for name, file in replaced.items():
        yield context.phrase("step_replaced", label=context.quantities.label(name), file=[file])
    for name in record["quantities"]:
        yield from _override_warnings(context, name)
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

    for names, case in context.cases.grouped(key_if_overridden):
        sentence = context.phrase(wording_key(case), label=context.quantities.label(name))
        yield with_prefix(names, sentence)


def not_assessed(context: ReportContext) -> Iterator[Inlines]:
    """Yields one sentence for each set of missing inputs, with all that needs them."""
    quantities = context.quantities
    cases: dict[tuple[bool, str, tuple[str, ...]], list[PrintedCase]] = {}
    for case in context.cases:
        for check, outcome in case.data["checks"].items():
            if "lacks" in outcome:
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
