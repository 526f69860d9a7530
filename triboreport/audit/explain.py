"""Prints the tree from a value or a check down to the inputs, for `triboreport explain`."""

from collections.abc import Iterator, Sequence
from typing import Final

from triboreport.audit.opening import Report, damage_as_input_error
from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import say
from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import names_in
from triboreport.record.fingerprint import fingerprint
from triboreport.record.reading import dependencies
from triboreport.record.types import RecordData
from triboreport.report.chains import Chains
from triboreport.report.document import plain_text
from triboreport.report.entries import PrintedCase
from triboreport.rulebook.book import nearest

_PARTS: Final = ("checks", "values", "columns", "skipped")
"""The keys of a case under which a name can stand."""
_MAX_NAMED = 30
_MAX_DEPTH = 12
"""A deeper branch starts again at the left margin."""


def explain(
    report: Report, name: str, case_name: str | None, language: str, row: str | None = None
) -> list[str]:
    """Return the lines for each printed case, or for the named one.

    A name may be both a quantity and a check. `name[row]` says the same as `row`.
    Raises `InputError` for an unknown name, case or row.
    """
    if row is None and name.endswith("]"):
        name, _, row = name.removesuffix("]").partition("[")
    record, lines = report.record, []
    with damage_as_input_error(report.name):
        chains = Chains(record, language, _case_index(record, case_name))
        for case in chains.context.cases:
            roots, remark = _roots(chains, case, name.strip(), row)
            if roots and (len(record["cases"]) > 1 or "batch" in record):
                lines.append(say("audit.case", language, name=case.name))
            lines += remark
            lines += _tree(chains, roots)
        if not lines:
            raise _not_found(chains, name, row)
        lines += _references(chains, "\n".join(lines))
        stated, found = record["fingerprint"], fingerprint(record)
        if stated != found:
            lines.append(say("audit.record_altered", language, stated=stated, found=found))
    return lines


def _case_index(record: RecordData, name: str | None) -> int | None:
    names = [case["name"] for case in record["cases"]]
    if name is None:
        return None
    if name not in names:
        raise input_error("audit.unknown_case", "--case", name=name, known=_first(names))
    return names.index(name)


def _first(names: Sequence[str]) -> list[str]:
    return [*names[:_MAX_NAMED], "…"] if len(names) > _MAX_NAMED else list(names)


def _own_refs(place: PrintedCase, name: str) -> list[str]:
    """Return the pointers of what has this name in a case or in a row."""
    return [f"{place.ref}/{part}/{name}" for part in _PARTS if name in place.data[part]]


def _refs_by_row(
    record: RecordData, case: PrintedCase, name: str
) -> dict[tuple[str, int], list[str]]:
    """Return for each table and row the pointers of what has this name there."""
    found = {}
    for row in case.all_rows:
        if refs := _own_refs(row, name):
            found[row.table, row.index] = refs
    for index, entry in enumerate(case.entries(name) if name in case.data["columns"] else []):
        found.setdefault((record["quantities"][name]["table"], index), []).append(entry.ref)
    return found


def _roots(
    chains: Chains, case: PrintedCase, name: str, row: str | None
) -> tuple[list[str], list[str]]:
    """Return the pointers to explain in a case, and a line on any choice of row."""
    context = chains.context
    by_row = _refs_by_row(context.record, case, name)
    labels = {key: context.cases.row_name(*key) for key in by_row}
    if row is not None:
        refs = []
        for key in _matching_rows(labels, row.strip()):
            refs += by_row[key]
        return refs, []
    checked = [case.rows[table][index] for table, index in by_row if table in case.rows]
    if not checked or name in case.data["values"]:
        return _own_refs(case, name), []
    governing = max(checked, key=lambda each: _severity(context.record, each, name))
    key = governing.table, governing.index
    others = [label for other, label in labels.items() if other != key]
    remark = say("audit.governing_row", context.language, name=labels[key], others=_first(others))
    return by_row[key], [remark] if others else []


def _matching_rows(labels: dict[tuple[str, int], str], typed: str) -> list[tuple[str, int]]:
    """Return the rows of this name; failing that, in any letter case; failing that, by number."""
    exact = [key for key in labels if labels[key] == typed]
    any_case = [key for key in labels if labels[key].casefold() == typed.casefold()]
    return exact or any_case or [key for key in labels if str(key[1] + 1) == typed]


def _severity(record: RecordData, row: PrintedCase, name: str) -> tuple[bool, float, float, float]:
    """Order rows by the checks that compare the quantity, then those resting on it, then all."""
    comparing, resting = [], []
    for check in row.data["checks"]:
        sides = names_in(parse_condition(record["checks"][check]["require"]))
        if name == check or name in sides:
            comparing.append(check)
        if name in dependencies(row.data, sides):
            resting.append(check)
    entry = row.find(name)
    has_value = bool(entry and not entry.is_blank)
    first, second, last = (
        row.worst_check(each) for each in (comparing, resting, row.data["checks"])
    )
    return has_value, row.severity(first), row.severity(second), row.severity(last)


def _not_found(chains: Chains, name: str, row: str | None) -> InputError:
    context = chains.context
    known: set[str] = set()
    for place in context.cases.with_rows():
        for part in _PARTS:
            known.update(place.data[part])
    if name not in known:
        return input_error("audit.unknown_name", name=name, nearest=nearest(name, sorted(known)))
    rows = {}
    for case in context.cases:
        rows.update(_refs_by_row(context.record, case, name))
    if not rows:
        return input_error("audit.has_no_rows", "--row", name=name)
    labels = _first([context.cases.row_name(*key) for key in rows])
    return input_error("audit.unknown_row", "--row", name=name, row=row, known=labels)


def _tree(chains: Chains, roots: list[str]) -> Iterator[str]:
    """Yield the lines of each root's tree. What two links share is given once."""
    language = chains.context.language
    seen: set[str] = set()
    continued: list[str] = []

    def branch(ref: str, first: str, rest: str, depth: int) -> Iterator[str]:
        link = chains.link(ref)
        heading = f"{first}{link.name}: {plain_text(link.heading, language)}"
        if ref in seen:
            yield f"{heading} ({say('audit.see_above', language)})"
            return
        if link.uses and (depth > _MAX_DEPTH or ref in continued):
            if ref not in continued:
                continued.append(ref)
            yield f"{heading} ({say('audit.see_below', language)})"
            return
        seen.add(ref)
        yield heading
        for line in link.lines:
            yield rest + ("│  " if link.uses else "   ") + plain_text(line, language)
        for used in link.uses[:-1]:
            yield from branch(used, rest + "├─ ", rest + "│  ", depth + 1)
        for used in link.uses[-1:]:
            yield from branch(used, rest + "└─ ", rest + "   ", depth + 1)

    for root in roots:
        yield from branch(root, "", "", 0)
        yield ""
    while continued:
        yield from branch(continued.pop(0), "", "", 0)
        yield ""


def _references(chains: Chains, text: str) -> Iterator[str]:
    """Yield the sources that the text cites."""
    context = chains.context
    for ref, citation in context.record["sources"].items():
        label = plain_text([context.sources.reference(ref)], context.language)
        if label in text:
            yield f"{label} {context.translate(citation)}"
