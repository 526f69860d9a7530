"""What a calculation comes to, in the sentences and rows that the summary and terminal share."""

from collections.abc import Iterable, Iterator

from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Comparison, Name, children, names_in
from triboreport.record.reading import dependencies
from triboreport.report.context import DASH, ReportContext, joined
from triboreport.report.document import Inline, Inlines, Number, Span, Status, plain_text
from triboreport.report.entries import PrintedCase


def comparison_of(context: ReportContext, check: str) -> Comparison:
    return parse_condition(context.record["checks"][check]["require"]).comparisons[0]


def check_unit(context: ReportContext, check: str) -> str:
    return context.unit(names_in(comparison_of(context, check))[0])


def sides(context: ReportContext, case: PrintedCase, check: str) -> list[list[Inline]]:
    """The value and the limit, without their unit."""
    texts = case.data["checks"][check].get("sides")
    if not texts:
        return [[DASH], [DASH]]
    printed: list[list[Inline]] = []
    for at, side in enumerate(children(comparison_of(context, check))):
        if text := texts[at]:
            printed.append([Number(text, f"{case.ref}/checks/{check}/sides/{at}")])
        else:
            assert isinstance(side, Name)
            printed.append(context.figure(case.entry(side.name)))
    return printed


def absence_reasons(context: ReportContext, case: PrintedCase, check: str) -> list[Inline]:
    """Why a side of a check has no number; empty if both have one."""
    entries = [e for name in names_in(comparison_of(context, check)) for e in case.entries(name)]
    reasons = [context.reason(case, entry) for entry in entries if "absent" in entry.value]
    return joined({plain_text(each, context.language): each for each in reasons}.values(), " ")


def worst_for(context: ReportContext, check: str) -> PrintedCase:
    return max(context.cases, key=lambda case: case.severity(check))


def verdict(context: ReportContext) -> list[Inline]:
    state = context.record["verdict"]
    finding = Status(context.say(f"verdict_{state}"), state, "/verdict")
    if batch := context.record.get("batch"):
        count = [Number(str(batch["count"]), "/batch/count")]
        failed = [Number(str(batch["failed"]), "/batch/failed")]
        told = context.phrase("batch", count=count, failed=failed, name=[context.worst.name])
        return [finding, " ", *told, *_governing(context)]
    return [finding, *_governing(context)]


def _governing(context: ReportContext) -> list[Inline]:
    case, check = context.worst, context.worst.data["governing"]
    if check is None:
        return []
    named = context.phrase("quoted", text=context.check_label(check))
    if len(context.cases) > 1:
        named = context.phrase("in_case", text=named, name=[case.name])
    if case.data["checks"][check]["utilisation"] is None:
        reasons = absence_reasons(context, case, check)
        return [" ", *context.phrase("governs", check=named), " ", *reasons]
    return [
        " ",
        *context.phrase("governs_with", check=named, utilisation=context.utilisation(case, check)),
    ]


def notes(context: ReportContext, number: int) -> Iterator[Inlines]:
    """A rule file's note, once for each way that it reads among the cases it applies to."""
    note = context.record["notes"][number]

    def reading(case: PrintedCase) -> str | None:
        applies = number in case.data["notes"]
        return plain_text(context.text(note["text"], case), context.language) if applies else None

    for names, case in context.alike(reading):
        yield context.for_cases(names, context.text(note["text"], case))


def warnings(context: ReportContext) -> Iterator[Inlines]:
    for number, note in enumerate(context.record["notes"]):
        if note["warning"]:
            yield from notes(context, number)
    steps = context.record["steps"].values()
    replaced = {step["quantity"]: step["replaced_by"] for step in steps if "replaced_by" in step}
    for name, file in replaced.items():
        yield context.phrase("step_replaced", label=context.label(name), file=[file])
    for name in context.record["quantities"]:
        yield from _differing(context, name)
    for caution in [*context.record["warnings"], *context.record["unused"]]:
        place: Inlines = [Span([caution["place"]], "code"), ": "] if caution["place"] else []
        yield [*place, context.translate(caution["text"])]


def overridden(case: PrintedCase, names: Iterable[str]) -> set[str]:
    """Those of the names that are given, although the rules make something else of them."""
    return {name for name in names if any("computed" in e.value for e in case.entries(name))}


def _differing(context: ReportContext, name: str) -> Iterator[Inlines]:
    def key(case: PrintedCase) -> str | None:
        if not overridden(case, [name]):
            return None
        sides = names_in(*(comparison_of(context, check) for check in context.record["checks"]))
        return "given_differs" if name in dependencies(case.data, sides) else "given_unchecked"

    for names, case in context.alike(key):
        yield context.for_cases(names, context.phrase(key(case) or "", label=context.label(name)))


def not_assessed(context: ReportContext) -> Iterator[Inlines]:
    """One sentence for each set of lacking inputs, with all that it holds up."""
    cases: dict[tuple[bool, str, tuple[str, ...]], list[PrintedCase]] = {}
    for case in context.cases:
        for check, outcome in case.data["checks"].items():
            if "lacks" in outcome:
                cases.setdefault((True, check, tuple(outcome["lacks"])), []).append(case)
        for result, lacks in case.data["skipped"].items():
            cases.setdefault((False, result, tuple(lacks)), []).append(case)
    held_up: dict[tuple[str, tuple[str, ...]], list[Inlines]] = {}
    for (is_check, name, lacking), alike in cases.items():
        what = (
            context.phrase("the_check", label=context.check_label(name))
            if is_check
            else context.label_within(name)
        )
        held_up.setdefault((context.case_names(alike), lacking), []).append(what)
    for (names, lacking), things in held_up.items():
        inputs = joined(
            [*context.label_within(name), " ", context.symbol(name)] for name in lacking
        )
        sentence = context.phrase("not_assessed", what=joined(things, "; "), inputs=inputs)
        yield context.for_cases(names, sentence)
