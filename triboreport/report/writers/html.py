"""Writes the report as one HTML file that needs no network."""

import base64
import gzip
import json
import re
import string
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain

from markupsafe import Markup

from triboreport.common.wording import say
from triboreport.record.types import RecordData
from triboreport.report.chains import Chains
from triboreport.report.document import Inline, Paragraph
from triboreport.report.writers import fonts, manifest
from triboreport.report.writers.attachments import appearance_files, source_contents, zipped
from triboreport.report.writers.json import compact_pieces, joined
from triboreport.report.writers.markup import Pages, data_url

_DIALOG_WORDS = ("dialog_title", "dialog_hint", "close", "see_above")


def render(pages: Pages, record: RecordData) -> bytes:
    """Return the whole file."""
    return joined(in_pieces(pages, record))


def in_pieces(pages: Pages, record: RecordData) -> Iterator[bytes]:
    """Return the file: the pages, the chain behind each value, the record and its sources."""
    chains = json.dumps(_chains(pages, record), ensure_ascii=False, separators=(",", ":"))
    parts = [
        _through_template(pages, "explain", []),
        _binary_script("chains", "gzip", gzip.compress(chains.encode(), 6, mtime=0)),
        _json_script("record", {}),
        _binary_script("files", "zip", zipped(source_contents(record))),
    ]
    if own_files := appearance_files(pages.appearance):
        parts.append(_binary_script("appearance", "zip", zipped(own_files)))
    # The manifest is of the finished page, and so goes in last.
    placeholder = _json_script("pages", {})
    characters = frozenset(pages.body + chains + string.printable)
    page = pages.whole(
        lambda face: data_url(fonts.subset(face, characters), "font/woff"),
        Markup("\n").join([*parts, placeholder]),
    )
    listed = manifest.html_manifest(record["fingerprint"], page)
    page = page.replace(placeholder, _json_script("pages", listed))
    # The record can be many times the page, so it goes in piece by piece.
    before, _, after = page.rpartition(_json_script("record", {}))
    opening, closing = str(_json_script("record", {})).split("{}")
    pieces = map(_safe_in_script, compact_pieces({**record, "contents": {}}))
    return map(str.encode, chain([before, opening], pieces, [closing, after]))


def _safe_in_script(text: str) -> str:
    for sign in "<>&'":
        text = text.replace(sign, f"\\u{ord(sign):04x}")
    return text


def _json_script(name: str, data: Mapping[str, object]) -> Markup:
    text = Markup(_safe_in_script("".join(compact_pieces(data))))
    return Markup('<script type="application/json" id="{}">{}</script>').format(name, text)


def _binary_script(name: str, kind: str, content: bytes) -> Markup:
    text = base64.b64encode(content).decode()
    return Markup('<script type="application/{}" id="{}">{}</script>').format(kind, name, text)


def _chains(pages: Pages, record: RecordData) -> dict[str, object]:
    """Return what templates/explain.js shows: each distinct line, and the lines of each link."""
    language = pages.document.language
    lines: list[list[Inline]] = []
    indexes: dict[str, int] = {}
    links = {}
    printed = re.findall(r'data-ref="([^"]+)"', pages.body)
    for ref, link in Chains(record, language).reachable_from(printed).items():
        line_indexes = []
        for line in map(list, (link.heading, *link.lines)):
            index = indexes.setdefault(repr(line), len(lines))
            if index == len(lines):
                lines.append(line)
            line_indexes.append(index)
        links[ref] = {"lines": line_indexes, "uses": link.uses}
    return {
        "words": {key: say(f"audit.{key}", language) for key in _DIALOG_WORDS},
        "lines": _through_template(pages, "explain-lines", lines),
        "links": links,
    }


def _through_template(pages: Pages, name: str, lines: list[list[Inline]]) -> Markup:
    document = replace(pages.document, style=name, blocks=list(map(Paragraph, lines)))
    return Pages(document, pages.appearance).body
