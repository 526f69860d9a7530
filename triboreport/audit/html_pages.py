"""Checks the page of an HTML report. `verify` calls it.

Tags, styles and scripts count as much as words do, for any of them can hide a number.
"""

import html
import re
from collections.abc import Iterator
from html.parser import HTMLParser

from pydantic import TypeAdapter, ValidationError

from triboreport.audit.html_data import with_data_as_digests
from triboreport.audit.naming import on_line, quoted
from triboreport.audit.printed_values import (
    PrintedValue,
    check_nothing_is_missing,
    check_own_templates,
    check_printed_values,
)
from triboreport.audit.remake import own_templates, remake_pages
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.report.writers import manifest

_MANIFEST = TypeAdapter(manifest.HtmlManifest)
_MAX_LINES = 10**6
_CONTEXT = 40
"""How many characters before a change are quoted with it."""


def check_html(result: Verification) -> None:
    """Add to `result` what differs between the page and the record."""
    report = result.report
    lines = manifest.html_lines(report.file.content.decode("utf-8-sig", "replace"))
    if len(lines) > _MAX_LINES:
        raise ValueError("too many lines")
    remade = remake_pages(result)
    changes: list[Problem] = []
    if remade:
        changes = _changes_from_remade(lines, manifest.html_lines(remade.decode()))
    changes = changes or _changes_from_manifest(result, lines)
    if changes or not remade or own_templates(report):
        page = "\n".join(lines)
        values, _ = printed_values(page)
        check_printed_values(result, values)
        if not result.release.is_current:
            # A template holds the lines of the dialog, which are not on the page.
            check_nothing_is_missing(result, *printed_values(page.partition("<template")[0]))
        elif remade and not changes:
            check_own_templates(result, values)
    if not result.add_faults(changes):
        result.note("pages_remade" if remade else "pages_unchanged")


def printed_values(page: str) -> tuple[list[PrintedValue], str]:
    """Return the items of the record as a page prints them, and all its text."""
    reader = _PageReader()
    reader.feed(page)
    return reader.values, "".join(reader.texts)


def _changes_from_remade(lines: list[str], expected: list[str]) -> list[Problem]:
    if lines == expected:
        return []
    # Another machine's libraries pack the same fonts and data into other bytes.
    common = set(lines) & set(expected)

    def comparable(line: str) -> str:
        return line if line in common else with_data_as_digests(line)

    lines, expected = list(map(comparable, lines)), list(map(comparable, expected))
    if len(lines) != len(expected):
        digests = manifest.line_digests(expected)
        return list(_changed_lines(lines, digests, "line_unexpected"))
    changes = []
    for number, (line, wanted) in enumerate(zip(lines, expected, strict=True), 1):
        if line != wanted:
            printed, recorded = _where_they_differ(line, wanted)
            changes.append(on_line(number, "text_differs", printed=printed, recorded=recorded))
    return changes


def _changes_from_manifest(result: Verification, lines: list[str]) -> list[Problem]:
    try:
        written = _MANIFEST.validate_json(result.report.manifest)
    except ValidationError:
        return [Problem(Message("audit.no_manifest"))]
    if written["fingerprint"] != result.record["fingerprint"]:
        result.fault(
            "other_pages", pages=written["fingerprint"], record=result.record["fingerprint"]
        )
    return list(_changed_lines(lines, written["lines"], "line_changed"))


def _changed_lines(lines: list[str], expected: list[str], key: str) -> Iterator[Problem]:
    """Yield each line whose digest is not the expected one."""
    found = manifest.line_digests(lines)
    pairs = enumerate(zip(found, expected, strict=False))
    changed = [index for index, (one, other) in pairs if one != other]
    if len(found) != len(expected):
        # Linear, unlike a search for the longest match, which a made-up file could stall.
        first = changed[0] if changed else min(len(found), len(expected))
        known = set(expected)
        changed = [index for index, digest in enumerate(found) if digest not in known]
        if len(found) < len(expected):
            yield on_line(first + 1, "lines_removed", count=len(expected) - len(found))
        elif not changed:
            changed = [first]
    for index in changed:
        yield on_line(index + 1, key, printed=quoted(_words(lines[index]) or lines[index]))


def _where_they_differ(line: str, expected: str) -> tuple[Message, Message]:
    """Return both lines from just before their first difference: their words, if those differ."""
    if _words(line) != _words(expected):
        line, expected = _words(line), _words(expected)
    same = 0
    while same < min(len(line), len(expected)) and line[same] == expected[same]:
        same += 1
    start = max(same - _CONTEXT, 0)
    return quoted(line[start:]), quoted(expected[start:])


def _words(line: str) -> str:
    return html.unescape(re.sub(r"<[^<>]*>", "", line[:100_000].replace("</td>", " "))).strip()


class _PageReader(HTMLParser):
    """Collects the page's texts, and each element that has a `data-ref` with the text within it."""

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []
        self.values: list[PrintedValue] = []
        self._tag, self._depth = "", 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        ref = attributes.get("data-ref")
        if self._depth:
            self._depth += tag == self._tag
        elif ref:
            state = manifest.verdict_state(attributes.get("class") or "")
            place = Message("audit.line", number=self.getpos()[0])
            self.values.append(PrintedValue(ref, state, place))
            self._tag, self._depth = tag, 1

    def handle_data(self, data: str) -> None:
        self.texts.append(data)
        if self._depth:
            self.values[-1].text += data
        elif self.values and not self.values[-1].following:
            self.values[-1].following = data

    def handle_endtag(self, tag: str) -> None:
        if self._depth and tag == self._tag:
            self._depth -= 1
