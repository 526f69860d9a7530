"""Builds title blocks and footers as tables, from their cells in templates/office/word.yaml."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from triboreport.common.wording import say
from triboreport.report.document import Document
from triboreport.report.writers.docx.elements import (
    Element,
    borders,
    cell,
    element,
    field,
    paragraph,
    run,
    table,
    table_row,
    twips,
)
from triboreport.report.writers.docx.inlines import InlineWriter

_PAGE_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}
_LONG_TITLE = 90
_POINT = 25.4 / 72
# The room that a letter takes, in ems, with an allowance for the ragged ends of lines.
_LETTER_WIDTH, _LINE_HEIGHT = 0.6, 1.15
_MIN_FONT_SIZE = 5
_BORDER_WIDTH = 0.6  # millimetres of a cell that its lines take


@dataclass(frozen=True)
class FormWriter:
    document: Document
    text: InlineWriter
    logo: bytes | None

    def say(self, key: str) -> str:
        return say(f"report.{key}", self.document.language)

    def table(self, form: dict[str, Any]) -> Element:
        """Return the form as a table, with a grid line at every edge of a cell."""
        has_logo = bool(self.logo)
        cells = [each for each in form["cells"] if each.get("with_logo", has_logo) == has_logo]
        xs, ys = _grid_lines(cells)
        widths = [right - left for left, right in pairwise(xs)]
        height_rule = "atLeast" if form.get("grows") else "exact"
        rows = []
        for top, bottom in pairwise(ys):
            made = []
            for each in sorted(cells, key=lambda each: each["at"][0]):
                x, y, width, height = each["at"]
                if not y <= top < y + height:
                    continue
                content, merge = self.content(each) if y == top else [paragraph("gap")], None
                if height > bottom - top:
                    merge = element("w:vMerge", val="restart" if y == top else "continue")
                spanned = widths[xs.index(x) : xs.index(x + width)]
                align = element("w:vAlign", val="top" if "field" in each else "center")
                made.append(cell(spanned, content, merge, _thin_lines(each, cells, form), align))
            row_height = element("w:trHeight", val=twips(bottom - top), hRule=height_rule)
            rows.append(table_row(made, row_height))
        return table(widths, rows, form["lines"], form["padding"], form.get("indent", 0))

    def content(self, box: dict[str, Any]) -> list[Element]:
        title, (_, _, width, height) = self.document.title, box["at"]
        align = box.get("align", "")
        if "field" in box:
            key = box["field"]
            made = [paragraph("field name", run(self.say(key)))]
            made.append(paragraph("field text", run(title.get(key, ""))))
            if box.get("signed"):
                made.append(paragraph("signature line", run(self.say("signature_and_date"))))
            return made
        if "fitted" in box:
            key = box["fitted"]
            words = title.get(key, self.document.kind if key == "title" else "")
            words, size = _fitted(" ".join(words.split()), width, height, box.get("size", 8))
            sized = run(words, element("w:sz", val=round(2 * size)))
            return [paragraph("stamp", sized, align=align)]
        if "word" in box:
            return [paragraph("stamp", run(self.say(box["word"])), align=align)]
        match box.get("part"):
            case "page" | "pages" as part:
                return [paragraph("stamp", *field(_PAGE_FIELDS[part], "1"))]
            case "page_of_pages":
                return [paragraph("stamp", *self.page_of_pages(), align=align)]
            case "fingerprint":
                return [paragraph("stamp", run(self.fingerprint()))]
            case "logo":
                return self.picture(width - 4, height - 1)
            case "title":
                if "title" not in title:
                    return [self.title("left")]
                return [paragraph("field name", run(self.document.kind)), self.title("left")]
        return [paragraph("gap")]

    def title(self, align: str) -> Element:
        """Return the paragraph with the report's title."""
        words = self.document.title.get("title", self.document.kind)
        return paragraph(
            "long title" if len(words) > _LONG_TITLE else "Title", run(words), align=align
        )

    def picture(self, width: float, height: float) -> list[Element]:
        """Return the logo's paragraph, at most so many millimetres large; none without a logo."""
        if not self.logo:
            return []
        return [paragraph("stamp", self.text.picture(self.logo, width, height, self.say("logo")))]

    def fingerprint(self) -> str:
        """Return the report's fingerprint after its caption."""
        return f"{self.say('fingerprint')} {self.document.fingerprint}"

    def page_of_pages(self) -> list[Element]:
        """Return the runs of “page 1 of 9”."""
        page, pages = field("PAGE", "1"), field("NUMPAGES", "1")
        return [run(f"{self.say('page')} "), *page, run(f" {self.say('of')} "), *pages]


def _grid_lines(cells: list[dict[str, Any]]) -> tuple[list[float], list[float]]:
    xs, ys = set(), set()
    for each in cells:
        x, y, width, height = each["at"]
        xs |= {x, x + width}
        ys |= {y, y + height}
    return sorted(xs), sorted(ys)


def _thin_lines(box: dict[str, Any], cells: list[dict[str, Any]], form: dict[str, Any]) -> Element:
    """Return those that a cell has below it, which the cell under it must state as well."""
    x, y, _, height = box["at"]
    sides = {}
    for other in cells:
        other_x, other_y, _, other_height = other["at"]
        if other.get("thin") and other_x == x:
            if other_y + other_height == y:
                sides["top"] = form["thin"]
            if other_y + other_height == y + height:
                sides["bottom"] = form["thin"]
    return borders("w:tcBorders", **sides) if sides else None


def _fitted(words: str, width: float, height: float, size: float) -> tuple[str, float]:
    """Return the largest letters in which a text fits its cell, cut short if even the smallest do
    not.
    """
    while True:
        em = size * _POINT
        lines = math.floor((height - _BORDER_WIDTH) / em / _LINE_HEIGHT)
        room = lines * math.floor((width - 2 * _BORDER_WIDTH) / em / _LETTER_WIDTH)
        if len(words) <= room:
            return words, size
        if size <= _MIN_FONT_SIZE:
            return words[: room - 1] + "…", size
        size -= 0.5
