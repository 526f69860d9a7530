"""Prints the tree from a value or a check down to the inputs."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Final

from triboreport.audit.left_out_lines import add_left_out_lines
from triboreport.audit.naming import row_labels
from triboreport.audit.opening import Report, damage_as_input_error
from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import say
from triboreport.formula.parse import parse_condition
from triboreport.formula.tree import names_in
from triboreport.record.fingerprint import fingerprint
from triboreport.record.reading import dependencies, printed_cases
from triboreport.record.rows import Path, RowKey, along, pointer, walk
from triboreport.record.types import Case, RecordData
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
        only = _case_index(record, case_name)
        if record.get("is_large"):
            printed = [index for index, _ in printed_cases(record)]
            add_left_out_lines(report, printed if only is None else [only])
        chains = Chains(record, language, only)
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


def _own_refs(ref: str, place: Case, name: str) -> list[str]:
    """Return the pointers of what has this name in a case or in a row."""
    return [f"{ref}/{part}/{name}" for part in _PARTS if name in place[part]]


def _refs_by_row(record: RecordData, case: PrintedCase, name: str) -> dict[Path, list[str]]:
    """Return for each row, at any depth, the pointers of what has this name there."""
    found: dict[Path, list[str]] = {}
    for path, place in walk(case.data):
        ref = pointer(case.index, path)
        if path and (refs := _own_refs(ref, place, name)):
            found[path] = refs + found.get(path, [])
        for index in range(len(place["columns"].get(name, []))):
            row = (*path, RowKey(record["quantities"][name]["table"], index))
            found[row] = [f"{ref}/columns/{name}/{index}"]
    return found


def _roots(
    chains: Chains, case: PrintedCase, name: str, row: str | None
) -> tuple[list[str], list[str]]:
    """Return the pointers to explain in a case, and a line on any choice of row."""
    record, language = chains.context.record, chains.context.language
    by_row = _refs_by_row(record, case, name)
    labels = {path: row_labels(record, case.data, path) for path in by_row}
    places = {each.ref: each for each in case.all_rows}
    if row is None:
        paths = _where_it_arises(case, name, by_row)
    else:
        paths = _matching_rows(labels, row.strip())
    if not paths:
        return _own_refs(case.ref, case.data, name) if row is None else [], []
    if name not in record["checks"]:  # what outer rows have is made of what the inner ones have
        depth = min(map(len, paths))
        paths = [path for path in paths if len(path) == depth]
    checked = {path: places[ref] for path in paths if (ref := pointer(case.index, path)) in places}
    if not checked:
        return [ref for path in paths for ref in by_row[path]], []
    governing = max(checked, key=lambda path: _severity(record, checked[path], name))
    others = [" / ".join(labels[path]) for path in checked if path != governing]
    named = {"name": " / ".join(labels[governing]), "others": _first(others)}
    return by_row[governing], [say("audit.governing_row", language, **named)] if others else []


def _where_it_arises(case: PrintedCase, name: str, paths: Iterable[Path]) -> list[Path]:
    """Return the innermost rows that have a name, but none within a place that has it as a value.

    Without any, it is the case's own.
    """
    recorded = dict(walk(case.data))
    found = []
    for path in (path for path in paths if path in recorded):
        if not any(name in outer["values"] for outer in along(case.data, path[:-1])):
            found.append(path)
    outer_paths = {path[:depth] for path in found for depth in range(len(path))}
    return [path for path in found if path not in outer_paths]


def _matching_rows(labels: dict[Path, list[str]], typed: str) -> list[Path]:
    """Return the rows of this name; failing that, in any letter case; failing that, by number.

    `A / B` is the row B within the row A. Failing all that, return the rows within such a row.
    """
    spellings: list[dict[Path, list[str]]] = [labels, {}, {}]
    for path, names in labels.items():
        spellings[1][path] = [each.casefold() for each in names]
        spellings[2][path] = [str(key.row + 1) for key in path]
    for must_end_there in (True, False):
        for spelt, text in zip(spellings, (typed, typed.casefold(), typed), strict=True):
            for wanted in ([text], [part.strip() for part in text.split("/")]):
                found = []
                for path, names in spelt.items():
                    if _leads_to(wanted, names) and (names[-1] == wanted[-1] or not must_end_there):
                        found.append(path)
                if found:
                    return found
    return []


def _leads_to(wanted: list[str], names: list[str]) -> bool:
    """Return whether the wanted names stand among a path's names, in this order."""
    remaining = iter(names)
    return all(each in remaining for each in wanted)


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
    rows: dict[str, None] = {}
    for case in context.cases:
        for path in _refs_by_row(context.record, case, name):
            rows[" / ".join(row_labels(context.record, case.data, path))] = None
    if not rows:
        return input_error("audit.has_no_rows", "--row", name=name)
    return input_error("audit.unknown_row", "--row", name=name, row=row, known=_first(list(rows)))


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
