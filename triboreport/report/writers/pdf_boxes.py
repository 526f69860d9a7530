"""Where WeasyPrint put each text and signature field on a page, for the PDF's manifest.

This reads WeasyPrint's private tree of boxes. `pdf_finish` calls it.
"""

from dataclasses import dataclass, field
from typing import Any

from weasyprint.formatting_structure import boxes

from triboreport.report.writers.manifest import Mark, Rectangle, Run, verdict_state

_POINTS_IN_A_PIXEL = 0.75


@dataclass
class PageLayout:
    size: tuple[float, float]
    runs: list[Run] = field(default_factory=list)
    signature_fields: dict[str, Rectangle] = field(default_factory=dict)


def read_layout(document: Any) -> tuple[list[PageLayout], list[Mark]]:
    """Return the layout of each page, and the printed items that the pages' runs refer to."""
    indexes: dict[tuple[Any, int], int] = {}

    def visit(box: Any, layout: PageLayout, height: float, mark: int | None, copy: int) -> None:
        # A table's head and a page's footer are printed anew on each page.
        if isinstance(box, boxes.MarginBox) or getattr(box, "is_header", False):
            copy = id(box)
        attributes = {} if box.element is None else box.element.attrib
        if mark is None and attributes.get("data-ref"):
            mark = indexes.setdefault((box.element, copy), len(indexes))
        if "data-signature" in attributes:
            layout.signature_fields.setdefault(attributes["data-signature"], _outline(box, height))
        if isinstance(box, boxes.TextBox) and box.text.strip():
            left, right = _points(box.position_x), _points(box.position_x + box.width)
            baseline = _points(height - box.position_y - box.baseline)
            layout.runs.append((left, right, baseline, box.text, mark))
        for child in box.all_children():
            visit(child, layout, height, mark, copy)

    layouts = []
    for page in document.pages:
        layouts.append(PageLayout((_points(page.width), _points(page.height))))
        visit(page._page_box, layouts[-1], page.height, None, 0)
    marks: list[Mark] = []
    for element, _ in indexes:
        marks.append(
            {"ref": element.get("data-ref"), "state": verdict_state(element.get("class", ""))}
        )
    return layouts, marks


def _outline(box: Any, page_height: float) -> Rectangle:
    left, top = box.padding_box_x(), page_height - box.padding_box_y()
    right, bottom = left + box.padding_width(), top - box.padding_height()
    return _points(left), _points(bottom), _points(right), _points(top)


def _points(pixels: float) -> float:
    return round(pixels * _POINTS_IN_A_PIXEL, 2)
