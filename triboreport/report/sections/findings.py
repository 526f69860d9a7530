"""What a calculation comes to, in the sentences and rows that the summary and terminal share."""

from collections.abc import Iterable, Iterator

from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import Comparison, Name, children, names_in
from triboreport.record.reading import resting_on
from triboreport.report.document import Finding, Inline, Inlines, Number, Span, plain_text
from triboreport.report.entries import PrintedCase
from triboreport.report.pen import DASH, Pen, joined


def comparison_of(pen: Pen, check: str) -> Comparison:
    return parse_condition(pen.record["checks"][check]["require"]).comparisons[0]


def check_unit(pen: Pen, check: str) -> str:
    return pen.unit(names_in(comparison_of(pen, check))[0])


def sides(pen: Pen, case: PrintedCase, check: str) -> list[list[Inline]]:
    """The value and the limit, without their unit."""
    texts = case.data["checks"][check].get("sides")
    if not texts:
        return [[DASH], [DASH]]
    printed: list[list[Inline]] = []
    for at, side in enumerate(children(comparison_of(pen, check))):
        if text := texts[at]:
            printed.append([Number(text, f"{case.ref}/checks/{check}/sides/{at}")])
        else:
            assert isinstance(side, Name)
            printed.append(pen.figure(case.entry(side.name)))
    return printed


def absence_reasons(pen: Pen, case: PrintedCase, check: str) -> list[Inline]:
    """Why a side of a check has no number; empty if both have one."""
    entries = [e for name in names_in(comparison_of(pen, check)) for e in case.entries(name)]
    reasons = [pen.reason(case, entry) for entry in entries if "absent" in entry.value]
    return joined({plain_text(each, pen.language): each for each in reasons}.values(), " ")


def worst_for(pen: Pen, check: str) -> PrintedCase:
    return max(pen.cases, key=lambda case: case.severity(check))


def verdict(pen: Pen) -> list[Inline]:
    state = pen.record["verdict"]
    finding = Finding(pen.say(f"verdict_{state}"), state, "/verdict")
    if batch := pen.record.get("batch"):
        count = [Number(str(batch["count"]), "/batch/count")]
        failed = [Number(str(batch["failed"]), "/batch/failed")]
        told = pen.phrase("batch", count=count, failed=failed, name=[pen.worst.name])
        return [finding, " ", *told, *_governing(pen)]
    return [finding, *_governing(pen)]


def _governing(pen: Pen) -> list[Inline]:
    case, check = pen.worst, pen.worst.data["governing"]
    if check is None:
        return []
    named = pen.phrase("quoted", text=pen.check_label(check))
    if len(pen.cases) > 1:
        named = pen.phrase("in_case", text=named, name=[case.name])
    if case.data["checks"][check]["utilisation"] is None:
        reasons = absence_reasons(pen, case, check)
        return [" ", *pen.phrase("governs", check=named), " ", *reasons]
    return [" ", *pen.phrase("governs_with", check=named, utilisation=pen.utilisation(case, check))]


def notes(pen: Pen, number: int) -> Iterator[Inlines]:
    """A rule file's note, once for each way that it reads among the cases it applies to."""
    note = pen.record["notes"][number]

    def reading(case: PrintedCase) -> str | None:
        applies = number in case.data["notes"]
        return plain_text(pen.text(note["text"], case), pen.language) if applies else None

    for names, case in pen.alike(reading):
        yield pen.for_cases(names, pen.text(note["text"], case))


def warnings(pen: Pen) -> Iterator[Inlines]:
    for number, note in enumerate(pen.record["notes"]):
        if note["warning"]:
            yield from notes(pen, number)
    steps = pen.record["steps"].values()
    replaced = {step["quantity"]: step["replaced_by"] for step in steps if "replaced_by" in step}
    for name, file in replaced.items():
        yield pen.phrase("step_replaced", label=pen.label(name), file=[file])
    for name in pen.record["quantities"]:
        yield from _differing(pen, name)
    for caution in [*pen.record["warnings"], *pen.record["unused"]]:
        place: Inlines = [Span([caution["place"]], "code"), ": "] if caution["place"] else []
        yield [*place, pen.pick(caution["text"])]


def overridden(case: PrintedCase, names: Iterable[str]) -> set[str]:
    """Those of the names that are given, although the rules make something else of them."""
    return {name for name in names if any("computed" in e.value for e in case.entries(name))}


def _differing(pen: Pen, name: str) -> Iterator[Inlines]:
    def key(case: PrintedCase) -> str | None:
        if not overridden(case, [name]):
            return None
        sides = names_in(*(comparison_of(pen, check) for check in pen.record["checks"]))
        return "given_differs" if name in resting_on(case.data, sides) else "given_unchecked"

    for names, case in pen.alike(key):
        yield pen.for_cases(names, pen.phrase(key(case) or "", label=pen.label(name)))


def not_assessed(pen: Pen) -> Iterator[Inlines]:
    """One sentence for each set of lacking inputs, with all that it holds up."""
    cases: dict[tuple[bool, str, tuple[str, ...]], list[PrintedCase]] = {}
    for case in pen.cases:
        for check, outcome in case.data["checks"].items():
            if "lacks" in outcome:
                cases.setdefault((True, check, tuple(outcome["lacks"])), []).append(case)
        for result, lacks in case.data["skipped"].items():
            cases.setdefault((False, result, tuple(lacks)), []).append(case)
    held_up: dict[tuple[str, tuple[str, ...]], list[Inlines]] = {}
    for (is_check, name, lacking), alike in cases.items():
        what = (
            pen.phrase("the_check", label=pen.check_label(name))
            if is_check
            else pen.label_within(name)
        )
        held_up.setdefault((pen.case_names(alike), lacking), []).append(what)
    for (names, lacking), things in held_up.items():
        inputs = joined([*pen.label_within(name), " ", pen.symbol(name)] for name in lacking)
        sentence = pen.phrase("not_assessed", what=joined(things, "; "), inputs=inputs)
        yield pen.for_cases(names, sentence)
