"""Builds the WordprocessingML elements from which the other modules here make the file.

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
    """Return an element whose attributes take the tag's namespace. None children are left out."""
    made = OxmlElement(tag)
    for name, value in attributes.items():
        made.set(qn(f"{tag.partition(':')[0]}:{name}"), str(value))
    made.extend(child for child in children if child is not None)
    return made


def twips(millimetres: float) -> int:
    """Return the length in twentieths of a point, Word's unit."""
    return round(millimetres * 1440 / 25.4)


def text_element(tag: str, text: str) -> Element:
    """Return an element that holds this text with all its spaces."""
    made = element(tag)
    made.text = printable(text)
    made.set(qn("xml:space"), "preserve")
    return made


def run(text: str, *properties: Element | None) -> Element:
    """Return a run of text. A property that is None is left out."""
    made = element("w:r")
    formatting = element("w:rPr", *properties)
    if len(formatting):
        made.append(formatting)
    for piece in re.split(f"([{''.join(_MARKS)}])", text.replace("\r", "")):
        if piece in _MARKS:
            made.append(element(_MARKS[piece]))
        elif piece:
            made.append(text_element("w:t", piece))
    return made


def style_id(name: str) -> str:
    """Return the identifier of the style with this name."""
    return name.title().replace(" ", "").replace("Toc", "TOC")


def paragraph(style: str, *content: Element, align: str = "") -> Element:
    """Return a paragraph in the named style."""
    alignment = element("w:jc", val=align) if align else None
    properties = element("w:pPr", element("w:pStyle", val=style_id(style)), alignment)
    return element("w:p", properties, *content)


def keep_with_next(*blocks: Element) -> None:
    """Keep each paragraph in the blocks on the same page as the next."""
    for block in blocks:
        for each in block.iter(qn("w:p")):
            each.pPr.keepNext_val = True


def field_start(instruction: str) -> list[Element]:
    """Return the runs that open a field; its text and `field_end` follow."""
    parts = [
        element("w:fldChar", fldCharType="begin"),
        text_element("w:instrText", f" {instruction} "),
        element("w:fldChar", fldCharType="separate"),
    ]
    return [element("w:r", part) for part in parts]


def field_end() -> Element:
    """Return the run that closes a field."""
    return element("w:r", element("w:fldChar", fldCharType="end"))


def field(instruction: str, saved: str = "") -> list[Element]:
    """Return a whole field, which shows `saved` until Word updates it."""
    return [*field_start(instruction), run(saved), field_end()]


def borders(tag: str, **sides: float) -> Element:
    """Return border lines of these widths in millimetres."""
    made = element(tag)
    gap = 4 if tag == "w:pBdr" else 0
    for side in ("top", "left", "bottom", "right", "insideH", "insideV"):
        if side in sides:
            eighths_of_a_point = max(2, round(sides[side] * 8 * 72 / 25.4))
            made.append(element(f"w:{side}", val="single", sz=eighths_of_a_point, space=gap))
    return made


def table(
    widths: list[float],
    rows: list[Element],
    lines: dict[str, float],
    padding: float,
    indent: float = 0,
) -> Element:
    """Return a table of fixed columns. All lengths are millimetres."""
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
    """Return a row that no page break splits."""
    return element("w:tr", element("w:trPr", element("w:cantSplit"), *properties), *cells)


def cell(widths: list[float], content: list[Element], *properties: Element | None) -> Element:
    """Return a cell that spans the columns of these widths."""
    width = element("w:tcW", w=sum(map(twips, widths)), type="dxa")
    span = element("w:gridSpan", val=len(widths)) if len(widths) > 1 else None
    return element("w:tc", element("w:tcPr", width, span, *properties), *content)
