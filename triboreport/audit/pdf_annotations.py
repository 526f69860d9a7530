"""Sorts what lies on a PDF's pages into a checker's notes and things that cover the report.

`pdf_pages` calls it.
"""

import re
from functools import cached_property
from typing import Any

import numpy as np
from pypdf.generic import DictionaryObject

from triboreport.audit.naming import on_page, quoted
from triboreport.audit.pdf_file import PdfFile, pixel_region, streams_of
from triboreport.audit.verification import Verification
from triboreport.common.wording import Message
from triboreport.formula.numerics import Array
from triboreport.report.writers.manifest import Rectangle

Annotation = Any
"""A dictionary of pypdf, whose entries may be of any type."""

_NOTES = {"/Text", "/FreeText"}
_MARKINGS = {"/Highlight", "/Underline", "/Squiggly", "/Square", "/Circle", "/Ink"}
"""These may lie across text and leave it as it was. PDFium paints them as viewers do."""
_DRAWN_FROM_APPEARANCE = {"/Stamp", "/Line", "/Polygon", "/PolyLine"}
_HIDING_FLAGS = 1 | 2 | 32 | 256
"""Invisible, Hidden, NoView and ToggleNoView: then the screen does not show what is printed."""
_PAINTING = re.compile(rb"(?<![\w/])(?:[fFBbSs]|Tj|TJ|sh|BI|Do)(?!\w)|['\"]")
"""The operators of PDF that put something on the page."""
_ICON_SIZE = 16
_ROOM_BESIDE_A_LETTER = 2.5
"""In points. A sign or a digit put there would read as part of the text."""


def check_annotations(result: Verification, pdf: PdfFile) -> None:
    """Add each annotation to the result's faults or additions."""
    faults = []
    for index in range(pdf.page_count):
        page = _AnnotatedPage(pdf, index)
        for annotation in filter(_can_show, pdf.annotations(index)):
            what = _described(annotation, page.is_signed(annotation))
            if page.is_covered_by(annotation):
                faults.append(on_page(index + 1, "covers_text", what=what))
            elif page.is_signed(annotation):
                continue  # `signatures` names it
            elif _field_type(annotation) == "/Sig" and _paints(annotation):
                faults.append(on_page(index + 1, "false_signature"))
            else:
                result.additions.append(on_page(index + 1, "addition", what=what))
    result.add_faults(faults)
    if pdf.has_active_content():
        result.fault("active_content")


class _AnnotatedPage:
    def __init__(self, pdf: PdfFile, index: int) -> None:
        self._pdf, self._index = pdf, index

    @cached_property
    def _plain(self) -> Array:
        return self._pdf.pixels(self._index)

    @cached_property
    def _annotated(self) -> Array:
        return self._pdf.pixels(self._index, with_annotations=True)

    @cached_property
    def _height(self) -> float:
        return self._pdf.size(self._index)[1]

    @cached_property
    def _own_content(self) -> tuple[Array, Array]:
        """Two masks: the letters and figures, and these with the room beside each letter."""
        tight, wide = np.zeros((2, *self._plain.shape[:2]), bool)
        for letter in self._pdf.letters(self._index):
            left, bottom, right, top = letter.box
            bottom = max(bottom, min(letter.baseline + 0.4, top))  # an underline crosses the tails
            tight[pixel_region((left, bottom, right, top), self._height)] = True
            left, right = left - _ROOM_BESIDE_A_LETTER, right + _ROOM_BESIDE_A_LETTER
            wide[pixel_region((left, bottom, right, top), self._height)] = True
        for figure in self._pdf.figures(self._index):
            region = pixel_region(figure, self._height)
            tight[region] |= self._plain[region].min(axis=2) < 255
            wide[region] = True
        return tight, wide

    def is_signed(self, annotation: Annotation) -> bool:
        """Return whether it shows one of the signatures that `signatures` checks."""
        value = _inherited(annotation, "/V")
        if _field_type(annotation) != "/Sig" or not isinstance(value, dict):
            return False
        is_signature = "/ByteRange" in value and value.get("/Type", "/Sig") == "/Sig"
        return is_signature and self._pdf.is_form_field(annotation)

    def is_covered_by(self, annotation: Annotation) -> bool:
        left, bottom, right, top = _rectangle(annotation)
        if left == right or bottom == top:
            return False
        region = pixel_region((left, bottom, right, top), self._height)
        tight, wide = self._own_content
        content = (tight if self.is_signed(annotation) else wide)[region]
        if not _may_be_transparent(annotation):
            return bool(content.any())
        plain, annotated = self._plain[region][content], self._annotated[region][content]
        before, after = _brightness(plain), _brightness(annotated)
        is_erased = (before < 96) & (after > 150)
        # A highlighter's colour is bright; ink is dark, or grey.
        is_inked = (before > 230) & ((after < 140) | (annotated.max(axis=1) < 200))
        return bool((is_erased | is_inked).any())


def _brightness(colours: Array) -> Array:
    return np.asarray(colours @ np.array([0.3, 0.59, 0.11]))


def _can_show(annotation: Annotation) -> bool:
    """Return false for the report's own links, and for the window in which a note opens."""
    if "/AP" in annotation:
        return True
    if annotation.get("/Subtype") == "/Link":
        if "/BS" in annotation:
            return bool(annotation["/BS"].get_object().get("/W", 1) != 0)
        return bool(annotation.get("/Border", [0, 0, 1])[2] != 0)
    return bool(annotation.get("/Subtype") != "/Popup")


def _paints(annotation: Annotation) -> bool:
    """Return whether its own appearance draws anything."""
    for stream in streams_of([annotation.get("/AP")]):
        if _PAINTING.search(stream.get_data()):
            return True
    return False


def _may_be_transparent(annotation: Annotation) -> bool:
    """Return whether it is judged by what PDFium paints, and not by its whole rectangle."""
    if _flags(annotation) & _HIDING_FLAGS or "/AS" in annotation or "/OC" in annotation:
        return False
    kind = annotation.get("/Subtype")
    if "/AP" not in annotation:
        return kind in _MARKINGS
    has_one_look = list(annotation["/AP"]) == ["/N"]
    return has_one_look and kind in _MARKINGS | _DRAWN_FROM_APPEARANCE


def _flags(annotation: Annotation) -> int:
    return int(annotation["/F"]) if "/F" in annotation else 0


def _rectangle(annotation: Annotation) -> Rectangle:
    corners = [float(each.get_object()) for each in annotation["/Rect"]]
    (left, right), (bottom, top) = sorted(corners[0:4:2]), sorted(corners[1:4:2])
    if annotation.get("/Subtype") == "/Text":  # its icon has a size of its own
        right, bottom = max(right, left + _ICON_SIZE), min(bottom, top - _ICON_SIZE)
    return left, bottom, right, top


def _inherited(annotation: Annotation, key: str) -> object:
    for holder in (annotation, annotation.get("/Parent", DictionaryObject()).get_object()):
        if key in holder:
            return holder[key]
    return None


def _field_type(annotation: Annotation) -> object:
    return _inherited(annotation, "/FT")


def _described(annotation: Annotation, is_signed: bool) -> Message:
    kind, subtype = "marking", annotation.get("/Subtype")
    if _field_type(annotation) == "/Sig":
        kind = "signature" if is_signed else "empty_signature"
    elif subtype in _NOTES:
        kind = "note"
    elif subtype in ("/Stamp", "/Widget"):
        kind = "stamp" if subtype == "/Stamp" else "field"
    what = Message(f"audit.kind_{kind}")
    if "/T" in annotation and subtype != "/Widget":
        what = Message("audit.with_author", what=what, author=quoted(str(annotation["/T"])))
    if annotation.get("/Contents"):
        what = Message("audit.with_text", what=what, text=quoted(str(annotation["/Contents"])))
    return what
