"""Lists what was put on a PDF's pages, and finds what covers the report.

Whatever can show, but for the report's own signatures, is left unconfirmed. So the search for what
covers the report only decides whether it is a fault as well.
"""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from pypdf.generic import StreamObject

from triboreport.audit.naming import on_page, quoted
from triboreport.audit.pdf_file import PdfFile, annotations, is_plain_link, pixel_region, rectangle
from triboreport.audit.verification import Verification
from triboreport.common.errors import Problem
from triboreport.common.wording import Message
from triboreport.report.writers.manifest import ROLES, Rectangle

Annotation = Any
"""A dictionary of pypdf, whose entries may be of any type."""
IsOwnPicture = Callable[[StreamObject, Rectangle], bool]
"""Tells whether a picture in a rectangle is the one that `sign` draws for a signature."""

_KINDS = {"/Text": "note", "/FreeText": "note", "/Stamp": "stamp", "/Widget": "field"}
_KEYS_OF_A_SIGNATURE_FIELD = {"/Type", "/Subtype", "/FT", "/T", "/V", "/F", "/P", "/Rect", "/AP"}
_SAME_SHADE, _MIN_CONTRAST = 16, 64
"""Both of 255."""


def check_annotations(
    result: Verification, pdf: PdfFile, signatures: Mapping[str, IsOwnPicture]
) -> None:
    """Add each annotation to the result's additions. `signatures` are by their field's name."""
    faults = []
    for index, page in enumerate(pdf.reader.pages):
        added = []
        for each in annotations(page):
            if not (is_plain_link(each) or _is_own_field(each, signatures)):
                added.append(each)
        # The window in which a note opens is not named beside that note.
        for each in [each for each in added if each.get("/Subtype") != "/Popup"] or added:
            what = _described(each, signatures)
            result.additions.append(on_page(index + 1, "addition", what=what))
        if added:
            faults += _covered(pdf, index, added)
    result.add_faults(faults)
    if pdf.has_active_content():
        result.fault("active_content")


def _is_own_field(annotation: Annotation, signatures: Mapping[str, IsOwnPicture]) -> bool:
    """Return whether it is a signature field that shows nothing, or what `sign` draws."""
    is_field = annotation.get("/Subtype") == "/Widget" and annotation.get("/FT") == "/Sig"
    if not (is_field and _KEYS_OF_A_SIGNATURE_FIELD.issuperset(annotation)):
        return False
    box, name = rectangle(annotation), annotation.get("/T")
    if box[0] == box[2] and box[1] == box[3]:
        return True
    if name not in ROLES or "/AP" not in annotation or list(annotation["/AP"]) != ["/N"]:
        return False
    picture = annotation["/AP"]["/N"]
    if not isinstance(picture, StreamObject):
        return False
    return not picture.get_data().strip() or (name in signatures and signatures[name](picture, box))


def _covered(pdf: PdfFile, index: int, added: list[Annotation]) -> list[Problem]:
    """Return a fault for the letters, and one for the figures, that can no longer be read."""
    plain = pdf.pixels(index).mean(axis=2)
    annotated = pdf.pixels(index, with_annotations=True).mean(axis=2)
    height = pdf.size(index)[1]
    for each in added:
        # PDFium paints neither, so each is taken to fill its rectangle.
        is_text = each.get("/Subtype") == "/FreeText" and "/AP" not in each
        if is_text or (each.get("/Subtype") == "/Widget" and each.get("/T") not in ROLES):
            annotated[pixel_region(rectangle(each), height)] = 255

    def is_covered(box: Rectangle) -> bool:
        region = pixel_region(box, height)
        before, after = plain[region], annotated[region]
        if not before.size or np.ptp(before) < 2 * _MIN_CONTRAST:
            return False
        ink = after[before < before.min() + _SAME_SHADE]
        paper = after[before > before.max() - _SAME_SHADE]
        return bool(paper.min() - ink.max() < _MIN_CONTRAST)

    hidden = ""
    for letter in pdf.letters(index):
        left, bottom, right, top = letter.box
        bottom = max(bottom, min(letter.baseline + 0.4, top))  # an underline crosses the tails
        if is_covered((left, bottom, right, top)):
            hidden += letter.character
    faults = [on_page(index + 1, "text_covered", text=quoted(hidden))] if hidden else []
    if any(map(is_covered, pdf.figures(index))):
        faults.append(on_page(index + 1, "figure_covered"))
    return faults


def _described(annotation: Annotation, signatures: Mapping[str, IsOwnPicture]) -> Message:
    subtype = annotation.get("/Subtype")
    kind = _KINDS.get(subtype, "marking")
    field = annotation.get("/Parent", annotation).get_object()
    if subtype == "/Widget" and field.get("/FT") == "/Sig":
        kind = "signature" if field.get("/T") in signatures else "empty_signature"
    what = Message(f"audit.kind_{kind}")
    if "/T" in annotation and subtype != "/Widget":
        what = Message("audit.with_author", what=what, author=quoted(str(annotation["/T"])))
    if annotation.get("/Contents"):
        what = Message("audit.with_text", what=what, text=quoted(str(annotation["/Contents"])))
    return what
