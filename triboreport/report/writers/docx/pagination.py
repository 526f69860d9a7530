"""Estimates the page of each heading, so that the contents have page numbers on opening.

A Word file stores no layout. This module adds up the heights of the lines, table rows, equations
and pictures, and breaks pages where Word would. All lengths are points.
"""

import math
from dataclasses import dataclass, field
from typing import Any

from docx.oxml.ns import qn

from triboreport.report.writers.docx.elements import Element, style_id

_MM = 72 / 25.4
_TWIP, _EMU = 1 / 20, 1 / 12700
_FOOTER_GAPS = 7.5  # millimetres above and below the form in a footer
_PAGE_HEIGHT = 297 * _MM
# In ems, for Times New Roman; the rest were fitted to LibreOffice's pages of the examples.
_LINE_HEIGHT = 1.15
_LATIN_WIDTH, _CYRILLIC_WIDTH = 0.44, 0.51
_ROOT_GAP, _SCRIPT_RISE = 0.12, 0.1


@dataclass
class _Strip:
    """A paragraph or a table's row: what stands across the page and is not split."""

    height: float
    before: float = 0
    after: float = 0
    keeps_with_next: bool = False
    bookmarks: list[str] = field(default_factory=list)
    starts_page: bool = False


def fill_in_page_numbers(body: Element, settings: dict[str, Any], page: dict[str, Any]) -> None:
    """Write the estimated page into each PAGEREF field of the body."""
    strips = _Measurer(settings).strips(body, page["text_width"] * _MM)
    pages = _pages_of_bookmarks(strips, page)
    for instruction in body.iter(qn("w:instrText")):
        kind, target, *_ = instruction.text.split()
        if kind == "PAGEREF":
            saved_run = instruction.getparent().getnext().getnext()  # after the separator
            saved_run.text = str(pages[target])


def _pages_of_bookmarks(strips: list[_Strip], page: dict[str, Any]) -> dict[str, int]:
    pages = {}
    number, room, gap = 1, _text_height(page, "first_footer"), 0.0
    usual_room = _text_height(page, "footer")
    for together in _kept_together(strips):
        needed = sum(strip.height + strip.before for strip in together)
        if room - gap < needed <= usual_room or together[0].starts_page:
            room = 0
        for strip in together:
            room -= max(gap, strip.before) + strip.height
            if room < 0:
                number, room = number + 1, usual_room - strip.height
            gap = strip.after
            pages.update(dict.fromkeys(strip.bookmarks, number))
    return pages


def _text_height(page: dict[str, Any], footer: str) -> float:
    margins, cells = page["margins"], page.get(footer, page["footer"])["cells"]
    form_height = max(each["at"][1] + each["at"][3] for each in cells)
    bottom = max(margins["bottom"], margins["footer"] + form_height + _FOOTER_GAPS)
    return float(_PAGE_HEIGHT - (margins["top"] + bottom) * _MM)


def _kept_together(strips: list[_Strip]) -> list[list[_Strip]]:
    groups: list[list[_Strip]] = [[]]
    for strip in strips:
        groups[-1].append(strip)
        if not strip.keeps_with_next:
            groups.append([])
    return list(filter(None, groups))


class _Measurer:
    def __init__(self, settings: dict[str, Any]) -> None:
        self.settings = settings
        self.styles = {style_id(name): each for name, each in settings["paragraphs"].items()}

    def strips(self, parent: Element, width: float) -> list[_Strip]:
        strips = []
        for child in parent:
            if child.tag == qn("w:p"):
                strips.append(self.paragraph(child, width))
            elif child.tag == qn("w:tbl"):
                padding = int(child.xpath("w:tblPr/w:tblCellMar/w:left/@w:w")[0]) * _TWIP
                strips += [self.row(row, padding) for row in child.tr_lst]
        return strips

    def row(self, row: Element, padding: float) -> _Strip:
        stated = row.xpath("w:trPr/w:trHeight/@w:val")
        made = _Strip(int(stated[0]) * _TWIP if stated else 0)
        for cell in row.tc_lst:
            height = gap = 0.0
            for strip in self.strips(cell, cell.width.pt - 2 * padding):
                height += max(gap, strip.before) + strip.height
                gap = strip.after
                made.keeps_with_next = strip.keeps_with_next
            made.height = max(made.height, height + gap)
        return made

    def paragraph(self, paragraph: Element, width: float) -> _Strip:
        style = self.styles[paragraph.style]
        size = style.get("size", self.settings["size"])
        width -= (style.get("left", 0) + style.get("right", 0)) * _MM
        text = "".join(each.text or "" for each in paragraph.iter(qn("w:t"), qn("m:t")))
        lines = math.ceil(_text_width(text) * size / width) or 1
        if paragraph.find(qn("m:oMathPara")) is not None:
            lines = 1  # it has been broken to fit
        lines += len(list(paragraph.iter(qn("w:br"))))
        line_height = style["height"] * _MM if "height" in style else size * _LINE_HEIGHT
        tallest = line_height
        for equation in paragraph.iter(qn("m:oMath")):
            tallest = max(tallest, _equation_height(equation) * self.settings["equation_size"])
        for extent in paragraph.iter(qn("wp:extent")):
            tallest = max(tallest, int(extent.get("cy")) * _EMU)
        return _Strip(
            tallest + (lines - 1) * line_height,
            style.get("before", 0) * _MM,
            style.get("after", 0) * _MM,
            bool(style.get("keep_with_next") or paragraph.pPr.keepNext_val),
            [each.get(qn("w:name")) for each in paragraph.iter(qn("w:bookmarkStart"))],
            bool(paragraph.pPr.pageBreakBefore_val),
        )


def _text_width(text: str) -> float:
    """Return the width in ems."""
    cyrillic = sum("А" <= letter <= "ї" for letter in text)
    return cyrillic * _CYRILLIC_WIDTH + (len(text) - cyrillic) * _LATIN_WIDTH


def _equation_height(part: Element) -> float:
    """Return the height in ems."""
    if part.tag == qn("m:r"):
        return _LINE_HEIGHT
    heights = [_equation_height(child) for child in part] or [0]
    if part.tag == qn("m:f"):
        return sum(heights)
    if part.tag == qn("m:rad"):
        return max(heights) + _ROOT_GAP
    if part.tag in (qn("m:sSub"), qn("m:sSup"), qn("m:sSubSup")):
        return heights[0] + _SCRIPT_RISE * (len(heights) - 1)
    return max(heights)
