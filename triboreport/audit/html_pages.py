"""Checks the page of an HTML report.

Tags, styles, fonts and scripts count as much as words do, for any of them can hide a number.
"""

import base64
import html
import io
import re
import zlib
from collections.abc import Iterator

from fontTools.ttLib import TTFont
from pydantic import TypeAdapter, ValidationError

from triboreport.audit.naming import on_line, quoted
from triboreport.audit.remake import confirm_pages, judge_other_pages, remake_pages
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.report.writers import manifest

_MANIFEST = TypeAdapter(manifest.HtmlManifest)
_PACKED = re.compile(
    r'(data:font/woff;base64,|<script type="application/gzip" id="chains">)([A-Za-z0-9+/=]+)'
)
_FILES = '<script type="application/zip" id="files"></script>'
_APPEARANCE = '<script type="application/zip" id="appearance"></script>'
"""It follows the files, also for templates that change only Word or Excel."""
_MAX_LINES = 10**6
_MAX_UNPACKED_BYTES = 2**28
_MAX_FONT_BYTES = 2**20
_CONTEXT = 40
"""How many characters before a change are quoted with it."""


def check_html(result: Verification) -> None:
    """Add to `result` whether the page is the one that the calculation prints."""
    lines = manifest.html_lines(result.report.file.content.decode("utf-8-sig", "replace"))
    if len(lines) > _MAX_LINES:
        raise ValueError("too many lines")
    try:
        written = _MANIFEST.validate_json(result.report.manifest)
    except ValidationError:
        result.fault("no_manifest")
        return
    stated = result.record["fingerprint"]
    if written["fingerprint"] != stated:
        result.fault("other_pages", pages=written["fingerprint"], record=stated)
    result.add_faults(_changed_lines(lines, written["lines"], "line_changed"))
    remade = remake_pages(result)
    if not remade:
        return
    expected = manifest.html_lines(remade.decode())
    common = set(lines) & set(expected)
    lines, expected = _comparable(lines, common), _comparable(expected, common)
    if lines == expected:
        confirm_pages(result)
    else:
        libraries = written.get("libraries", {}), manifest.library_versions()
        judge_other_pages(result, *libraries, lambda: _changes_from_remade(lines, expected))


def _comparable(lines: list[str], common: set[str]) -> list[str]:
    """Return the lines with digests for packed data, which two machines pack differently."""
    comparable = []
    for previous, line in zip(["", *lines], lines, strict=False):
        if (previous, line) != (_FILES, _APPEARANCE):
            comparable.append(line if line in common else _PACKED.sub(_as_digest, line))
    return comparable


def _as_digest(found: re.Match[str]) -> str:
    try:
        content = base64.b64decode(found[2])
        if found[1].startswith("data:"):
            return found[1] + manifest.digest(_font_tables(content))
        unpacker = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)  # gzip
        return found[1] + manifest.digest(unpacker.decompress(content, _MAX_UNPACKED_BYTES))
    except Exception:  # fontTools raises errors of every kind; what cannot be read stays different
        return found[0]


def _font_tables(content: bytes) -> bytes:
    """Return every table of a font, unpacked."""
    if len(content) > _MAX_FONT_BYTES or not content.startswith(b"wOFF"):
        raise ValueError("not a report's font")
    with TTFont(io.BytesIO(content)) as font:
        return repr([(tag, font.reader[tag]) for tag in sorted(font.reader.keys())]).encode()


def _changes_from_remade(lines: list[str], expected: list[str]) -> Iterator[Problem]:
    if len(lines) != len(expected):
        yield from _changed_lines(lines, manifest.line_digests(expected), "line_unexpected")
        return
    for number, (line, wanted) in enumerate(zip(lines, expected, strict=True), 1):
        if line != wanted:
            printed, recorded = _where_they_differ(line, wanted)
            yield on_line(number, "text_differs", printed=printed, recorded=recorded)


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
