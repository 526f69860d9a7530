"""The few WordprocessingML elements that everything else is made of.

Word refuses a file whose properties stand out of the schema's order, so order matters here.
"""

import re
from typing import Any

from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement

from triboreport.common.wording import printable

Element = Any
"""An lxml element of python-docx's."""
_MARKS = {"\n": "w:br", "\t": "w:tab", "\N{SOFT HYPHEN}": "w:softHyphen"}


def element(tag: str, /, *children: Element | None, **attributes: object) -> Element:
    """Attributes take the tag's namespace. A child that is None is left out."""
    made = OxmlElement(tag)
    for name, value in attributes.items():
        made.set(qn(f"{tag.partition(':')[0]}:{name}"), str(value))
    made.extend(child for child in children if child is not None)
    return made


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def text_element(tag: str, text: str) -> Element:
    made = element(tag)
    made.text = printable(text)
    made.set(qn("xml:space"), "preserve")
    return made


def run(text: str, *properties: Element | None) -> Element:
    pieces = filter(None, re.split(f"([{''.join(_MARKS)}])", text.replace("\r", "")))
    content = (element(_MARKS[p]) if p in _MARKS else text_element("w:t", p) for p in pieces)
    stated = [each for each in properties if each is not None]
    return element("w:r", element("w:rPr", *stated) if stated else None, *content)


def style_id(name: str) -> str:
    return name.title().replace(" ", "").replace("Toc", "TOC")


def paragraph(style: str, *content: Element, align: str = "") -> Element:
    alignment = element("w:jc", val=align) if align else None
    properties = element("w:pPr", element("w:pStyle", val=style_id(style)), alignment)
    return element("w:p", properties, *content)


def keep_with_next(*blocks: Element) -> None:
    for block in blocks:
        for each in block.iter(qn("w:p")):
            each.pPr.keepNext_val = True


def field_start(instruction: str) -> list[Element]:
    parts = [
        element("w:fldChar", fldCharType="begin"),
        text_element("w:instrText", f" {instruction} "),
        element("w:fldChar", fldCharType="separate"),
    ]
    return [element("w:r", part) for part in parts]


def field_end() -> Element:
    return element("w:r", element("w:fldChar", fldCharType="end"))


def field(instruction: str, saved: str = "") -> list[Element]:
    return [*field_start(instruction), run(saved), field_end()]


def borders(tag: str, **sides: float) -> Element:
    """Lines of these widths in millimetres."""
    order = ("top", "left", "bottom", "right", "insideH", "insideV")
    eighths = {side: max(2, round(sides[side] * 8 * 72 / 25.4)) for side in order if side in sides}
    gap = 4 if tag == "w:pBdr" else 0
    lines = (element(f"w:{s}", val="single", sz=size, space=gap) for s, size in eighths.items())
    return element(tag, *lines)


def table(
    widths: list[float],
    rows: list[Element],
    lines: dict[str, float],
    padding: float,
    indent: float = 0,
) -> Element:
    """Of fixed columns. All lengths are millimetres."""
    sides = (element(f"w:{side}", w=twips(padding), type="dxa") for side in ("left", "right"))
    properties = element(
        "w:tblPr",
        element("w:tblW", w=sum(map(twips, widths)), type="dxa"),
        element("w:tblInd", w=twips(indent), type="dxa"),
        borders("w:tblBorders", **lines),
        element("w:tblLayout", type="fixed"),
        element("w:tblCellMar", *sides),
    )
    grid = element("w:tblGrid", *(element("w:gridCol", w=twips(width)) for width in widths))
    return element("w:tbl", properties, grid, *rows)


def table_row(cells: list[Element], *properties: Element | None) -> Element:
    return element("w:tr", element("w:trPr", element("w:cantSplit"), *properties), *cells)


def cell(widths: list[float], content: list[Element], *properties: Element | None) -> Element:
    """Over the columns of these widths."""
    width = element("w:tcW", w=sum(map(twips, widths)), type="dxa")
    span = element("w:gridSpan", val=len(widths)) if len(widths) > 1 else None
    return element("w:tc", element("w:tcPr", width, span, *properties), *content)
