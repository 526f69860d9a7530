"""The tree from a value or a check down to the inputs, as lines of text."""

from collections.abc import Iterator, Mapping

from triboreport.audit.opening import Report, damage_as_input_error
from triboreport.common.errors import input_error
from triboreport.common.wording import say
from triboreport.record.reading import fingerprint
from triboreport.report.chains import Chains, Link
from triboreport.report.document import plain_text
from triboreport.report.entries import PrintedCase
from triboreport.rulebook.book import nearest

_MAX_CASES_NAMED = 30


def explain(report: Report, name: str, case_name: str | None, language: str) -> list[str]:
    """For each printed case unless one is named. A name may be both a quantity and a check."""
    record, lines = report.record, []
    with damage_as_input_error(report.name):
        chains = Chains(record, language)
        cases = chains.context.cases if case_name is None else [_named_case(report, case_name)]
        for case in cases:
            links = chains.of_case(case)
            roots = (
                f"{case.ref}/{part}/{name}" for part in ("checks", "values", "columns", "skipped")
            )
            if found := [ref for ref in roots if ref in links and links[ref].name == name]:
                if len(record["cases"]) > 1 or "batch" in record:
                    lines += [say("audit.case", language, name=case.name)]
                lines += _tree(links, found, language)
        if not lines:
            known = {link.name for case in cases for link in chains.of_case(case).values()}
            raise input_error("audit.unknown_name", name=name, nearest=nearest(name, sorted(known)))
        lines += [f"{label} {text}" for label, text in _references(chains, "\n".join(lines))]
        if (actual := fingerprint(record)) != record["fingerprint"]:
            lines += [
                say("audit.record_altered", language, stated=record["fingerprint"], found=actual)
            ]
    return lines


def _named_case(report: Report, name: str) -> PrintedCase:
    cases = report.record["cases"]
    for at, case in enumerate(cases):
        if case["name"] == name:
            return PrintedCase(case, f"/cases/{at}")
    known = [case["name"] for case in cases[:_MAX_CASES_NAMED]] + ["…"] * (
        len(cases) > _MAX_CASES_NAMED
    )
    raise input_error("audit.unknown_case", "--case", name=name, known=known)


def _tree(links: Mapping[str, Link], roots: list[str], language: str) -> Iterator[str]:
    """What two links share is given once."""
    seen: set[str] = set()

    def branch(ref: str, first: str, rest: str) -> Iterator[str]:
        link = links[ref]
        heading = f"{first}{link.name}: {plain_text(link.heading, language)}"
        if ref in seen:
            yield f"{heading} ({say('audit.see_above', language)})"
            return
        seen.add(ref)
        yield heading
        for line in link.lines:
            yield rest + ("│  " if link.uses else "   ") + plain_text(line, language)
        for used in link.uses:
            is_last = used == link.uses[-1]
            yield from branch(
                used, rest + ("└─ " if is_last else "├─ "), rest + ("   " if is_last else "│  ")
            )

    for root in roots:
        yield from branch(root, "", "")
        yield ""


def _references(chains: Chains, text: str) -> Iterator[tuple[str, str]]:
    """The sources that the text cites."""
    context = chains.context
    for ref, citation in context.record["sources"].items():
        if (label := plain_text([context.sources.reference(ref)], context.language)) in text:
            yield label, context.translate(citation)
