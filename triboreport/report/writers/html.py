"""The report as one HTML file that needs no network."""

import string
from collections.abc import Mapping
from dataclasses import replace

from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from triboreport.common.wording import say
from triboreport.record.types import RecordData
from triboreport.report.chains import Chains
from triboreport.report.document import Inline, Paragraph
from triboreport.report.writers import fonts, manifest
from triboreport.report.writers.markup import Pages, data_url

_DIALOG_WORDS = ("dialog_title", "dialog_hint", "close", "see_above")


def render(pages: Pages, record: RecordData) -> bytes:
    dialog, chains = _dialog(pages, record)
    characters = frozenset(pages.body + dialog + chains + string.printable)
    # The manifest is of the finished page, and so goes in last.
    waiting = _script("pages", {})
    page = pages.whole(
        lambda face: data_url(fonts.subset(face, characters), "font/woff"),
        Markup("\n").join([dialog, chains, _script("record", record), waiting]),
    )
    lines = manifest.line_digests(manifest.html_lines(page))
    listed: manifest.HtmlManifest = {"fingerprint": record["fingerprint"], "lines": lines}
    return page.replace(waiting, _script("pages", listed)).encode()


def _script(name: str, data: Mapping[str, object]) -> Markup:
    text = htmlsafe_json_dumps(data, ensure_ascii=False, allow_nan=False, separators=(",", ":"))
    return Markup('<script type="application/json" id="{}">{}</script>').format(name, text)


def _dialog(pages: Pages, record: RecordData) -> tuple[Markup, Markup]:
    """Every distinct line of the chains, typeset; and which lines make up each link."""
    language = pages.document.language
    lines: list[list[Inline]] = []
    places: dict[str, int] = {}

    def place(line: list[Inline]) -> int:
        if (at := places.setdefault(repr(line), len(lines))) == len(lines):
            lines.append(line)
        return at

    links = {
        ref: {
            "lines": [place(list(each)) for each in (link.heading, *link.lines)],
            "uses": link.uses,
        }
        for ref, link in Chains(record, language).of_report().items()
    }
    # The dialog is a document of these lines, whose sheet is templates/explain.html.
    document = replace(pages.document, style="explain", blocks=list(map(Paragraph, lines)))
    words = {key: say(f"audit.{key}", language) for key in _DIALOG_WORDS}
    return Pages(document, pages.appearance).body, _script(
        "chains", {"words": words, "links": links}
    )
