"""An HTML report's page held against its manifest and its record."""

import html
import re
from collections.abc import Iterator
from dataclasses import replace
from html.parser import HTMLParser

from pydantic import TypeAdapter, ValidationError

from triboreport.audit.marks import PageCheck, Printed, at, quoted
from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.record.types import RecordData
from triboreport.report.writers import manifest

_MANIFEST = TypeAdapter(manifest.HtmlManifest)
_MAX_LINES = 10**6


def check(page: str, listed: str, record: RecordData) -> PageCheck:
    result, lines = PageCheck(), manifest.html_lines(page)
    reader = _MarkReader()
    reader.feed("\n".join(lines[:_MAX_LINES]))
    result.hold(reader.marks, record)
    try:
        written = _MANIFEST.validate_json(listed)
    except ValidationError:
        result.faults.append(Problem(Message("audit.no_manifest")))
        return result
    result.match(written["fingerprint"], record)
    result.faults += _changes(written["lines"], lines[:_MAX_LINES])
    return result


def _line(number: int) -> Message:
    return Message("audit.line", number=number)


def _changes(written: list[str], lines: list[str]) -> Iterator[Problem]:
    """Tags, styles and scripts count as much as words do, for any of them can hide a number."""
    found = manifest.line_digests(lines)
    if found == written:
        return
    if len(found) == len(written):
        changed = [number for number, each in enumerate(found) if each != written[number]]
    else:
        # Linear, unlike a search for the longest match, which a made-up file could stall.
        pairs = enumerate(zip(found, written, strict=False))
        first = next(
            (n for n, (one, other) in pairs if one != other), min(len(found), len(written))
        )
        known = set(written)
        changed = [number for number, each in enumerate(found) if each not in known]
        if len(found) < len(written):
            count = len(written) - len(found)
            yield at(_line(first + 1), Message("audit.lines_removed", count=count))
        elif not changed:
            changed = [first]
    for number in changed:
        line = lines[number][:10_000]
        words = html.unescape(re.sub(r"<[^<>]*>", "", line.replace("</td>", " "))).strip()
        yield at(_line(number + 1), Message("audit.line_changed", printed=quoted(words or line)))


class _MarkReader(HTMLParser):
    """Collects each element that has a `data-ref`, with all the text within it."""

    def __init__(self) -> None:
        super().__init__()
        self.marks: list[Printed] = []
        self._tag, self._depth = "", 0
        self._texts: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if self._depth:
            self._depth += tag == self._tag
        elif ref := attributes.get("data-ref"):
            state = manifest.finding_state(attributes.get("class") or "")
            self.marks.append(Printed(ref, state, "", _line(self.getpos()[0])))
            self._tag, self._depth, self._texts = tag, 1, []

    def handle_data(self, data: str) -> None:
        if self._depth:
            self._texts.append(data)

    def handle_endtag(self, tag: str) -> None:
        if self._depth and tag == self._tag:
            self._depth -= 1
            if not self._depth:
                self.marks[-1] = replace(self.marks[-1], text="".join(self._texts))
