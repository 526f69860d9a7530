"""Where WeasyPrint put each text and signature field on a page, for the PDF's manifest.

This reads WeasyPrint's private tree of boxes.
"""

from dataclasses import dataclass, field
from typing import Any

from weasyprint.formatting_structure import boxes

from triboreport.report.writers.manifest import Rectangle, Run

_POINTS_IN_A_PIXEL = 0.75


@dataclass
class PageLayout:
    size: tuple[float, float]
    runs: list[Run] = field(default_factory=list)
    signature_fields: dict[str, Rectangle] = field(default_factory=dict)


def read_layout(document: Any) -> list[PageLayout]:
    """Return the layout of each page."""
    layouts = []
    for page in document.pages:
        layouts.append(PageLayout((_points(page.width), _points(page.height))))
        _read_box(page._page_box, layouts[-1], page.height)
    return layouts


def _read_box(box: Any, layout: PageLayout, height: float) -> None:
    attributes = {} if box.element is None else box.element.attrib
    if "data-signature" in attributes:
        layout.signature_fields.setdefault(attributes["data-signature"], _outline(box, height))
    if isinstance(box, boxes.TextBox) and box.text.strip():
        left, right = _points(box.position_x), _points(box.position_x + box.width)
        baseline = _points(height - box.position_y - box.baseline)
        layout.runs.append((left, right, baseline, box.text))
    for child in box.all_children():
        _read_box(child, layout, height)


def _outline(box: Any, page_height: float) -> Rectangle:
    left, top = box.padding_box_x(), page_height - box.padding_box_y()
    right, bottom = left + box.padding_width(), top - box.padding_height()
    return _points(left), _points(bottom), _points(right), _points(top)


def _points(pixels: float) -> float:
    return round(pixels * _POINTS_IN_A_PIXEL, 2)
