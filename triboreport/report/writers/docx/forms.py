"""Ruled forms, such as a title block, from their cells in templates/office/word.yaml."""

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
from triboreport.report.writers.docx.text import Text

_PAGE_FIELDS = {"page": "PAGE", "pages": "NUMPAGES"}
_LONG_TITLE = 90
_POINT = 25.4 / 72
# The room that a letter takes, in ems, with an allowance for the ragged ends of lines.
_LETTER_WIDTH, _LINE_HEIGHT = 0.6, 1.15
_SMALLEST_SIZE = 5
_RULES = 0.6  # millimetres of a cell that its lines take


@dataclass(frozen=True)
class Forms:
    document: Document
    text: Text
    logo: bytes | None

    def say(self, key: str) -> str:
        return say(f"report.{key}", self.document.language)

    def table(self, form: dict[str, Any]) -> Element:
        cells = [c for c in form["cells"] if c.get("with_logo", bool(self.logo)) == bool(self.logo)]
        boxes = [each["at"] for each in cells]
        xs = sorted({edge for x, _, width, _ in boxes for edge in (x, x + width)})
        ys = sorted({edge for _, y, _, height in boxes for edge in (y, y + height)})
        widths = [right - left for left, right in pairwise(xs)]
        rows = []
        for top, bottom in pairwise(ys):
            crossed = (each for each in cells if 0 <= top - each["at"][1] < each["at"][3])
            made = []
            for each in sorted(crossed, key=lambda each: each["at"][0]):
                x, y, width, height = each["at"]
                merge = element("w:vMerge", val="restart" if y == top else "continue")
                made.append(
                    cell(
                        widths[xs.index(x) : xs.index(x + width)],
                        self.content(each) if y == top else [paragraph("gap")],
                        merge if height > bottom - top else None,
                        _thin_lines(each, cells, form),
                        element("w:vAlign", val="top" if "field" in each else "center"),
                    )
                )
            rule = "atLeast" if form.get("grows") else "exact"
            rows.append(table_row(made, element("w:trHeight", val=twips(bottom - top), hRule=rule)))
        return table(widths, rows, form["lines"], form["padding"], form.get("indent", 0))

    def content(self, box: dict[str, Any]) -> list[Element]:
        title, (_, _, width, height) = self.document.title, box["at"]
        align = box.get("align", "")
        if key := box.get("field"):
            made = [paragraph("field name", run(self.say(key)))]
            made.append(paragraph("field text", run(title.get(key, ""))))
            if box.get("signed"):
                made.append(paragraph("signature line", run(self.say("signature_and_date"))))
            return made
        if key := box.get("fitted"):
            words = title.get(key, self.document.kind if key == "title" else "")
            words, size = _fitted(" ".join(words.split()), width, height, box.get("size", 8))
            sized = run(words, element("w:sz", val=round(2 * size)))
            return [paragraph("stamp", sized, align=align)]
        if key := box.get("word"):
            return [paragraph("stamp", run(self.say(key)), align=align)]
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
                kind = (
                    [paragraph("field name", run(self.document.kind))] if "title" in title else []
                )
                return [*kind, self.title("left")]
        return [paragraph("gap")]

    def title(self, align: str) -> Element:
        words = self.document.title.get("title", self.document.kind)
        return paragraph(
            "long title" if len(words) > _LONG_TITLE else "Title", run(words), align=align
        )

    def picture(self, width: float, height: float) -> list[Element]:
        if not self.logo:
            return []
        return [paragraph("stamp", self.text.picture(self.logo, width, height, self.say("logo")))]

    def fingerprint(self) -> str:
        return f"{self.say('fingerprint')} {self.document.fingerprint}"

    def page_of_pages(self) -> list[Element]:
        page, pages = (field(name, "1") for name in _PAGE_FIELDS.values())
        return [run(f"{self.say('page')} "), *page, run(f" {self.say('of')} "), *pages]


def _thin_lines(box: dict[str, Any], cells: list[dict[str, Any]], form: dict[str, Any]) -> Element:
    """Those that a cell has below it, which the cell under it must state as well."""
    x, y, _, height = box["at"]
    ends = {(each["at"][0], each["at"][1] + each["at"][3]) for each in cells if each.get("thin")}
    sides = [side for side, edge in (("top", y), ("bottom", y + height)) if (x, edge) in ends]
    return borders("w:tcBorders", **dict.fromkeys(sides, form["thin"])) if sides else None


def _fitted(words: str, width: float, height: float, size: float) -> tuple[str, float]:
    """The largest letters in which a text fits its cell, cut short if even the smallest do not."""
    while True:
        em = size * _POINT
        lines = math.floor((height - _RULES) / em / _LINE_HEIGHT)
        room = lines * math.floor((width - 2 * _RULES) / em / _LETTER_WIDTH)
        if len(words) <= room:
            return words, size
        if size <= _SMALLEST_SIZE:
            return words[: room - 1] + "…", size
        size -= 0.5
