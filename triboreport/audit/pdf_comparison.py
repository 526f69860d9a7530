"""Tells whether two PDFs have the same objects, however each file numbers and packs them.

Left out are the document's properties, and what is checked on its own: the attachments, the
signatures and whatever was put on the pages.
"""

import io
import math
from collections.abc import Mapping
from typing import Any

import pypdf
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont
from pypdf.generic import StreamObject

from triboreport.audit.pdf_file import annotations, is_plain_link, rectangle
from triboreport.report.writers.manifest import ROLES, drawing_digest

_APART_IN_DOCUMENT = {"/Pages", "/Names", "/AF", "/Metadata"}
_OF_SIGNING = {"/AcroForm", "/Extensions", "/Version", "/DSS", "/Perms"}
_OF_A_PLAIN_FORM = {"/Fields", "/SigFlags", "/DA", "/DR"}
_OF_PACKING = {"/Length", "/Length1", "/Filter", "/DecodeParms"}
_UNSEEN_TABLES = {
    *("FFTM", "GDEF", "GPOS", "GSUB", "MATH", "OS/2", "cmap", "gasp", "kern", "name", "post"),
}
"""A PDF places each glyph itself, so these tables of a font change nothing."""


def have_same_objects(found: pypdf.PdfReader, remade: pypdf.PdfReader) -> bool:
    """Return whether every viewer shows the first as it shows the second."""
    form: Any = _entries(found.root_object).get("/AcroForm", {})
    if not (_OF_A_PLAIN_FORM.issuperset(form) and _field_places(found) <= _field_places(remade)):
        return False
    page_numbers = _page_numbers(found), _page_numbers(remade)
    seen: dict[tuple[int, int], object] = {}
    waiting: list[tuple[Any, Any]] = [(_shown_parts(found), _shown_parts(remade))]
    while waiting:
        one, other = waiting.pop()
        if (id(one), id(other)) in seen:
            continue
        seen[id(one), id(other)] = one, other
        if isinstance(one, dict) and isinstance(other, dict):
            if id(other) in page_numbers[1]:  # the target of a link
                if page_numbers[0].get(id(one)) != page_numbers[1][id(other)]:
                    return False
                continue
            first, second = _entries(one, _OF_PACKING), _entries(other, _OF_PACKING)
            if first.keys() != second.keys() or not _same_content(one, other):
                return False
            if "/W" in second and "/FontDescriptor" in second:
                fonts = [each["/FontDescriptor"].get("/FontFile2") for each in (first, second)]
                if all(fonts):
                    programs = [each.get_object() for each in fonts]
                    if not _same_glyphs(programs[0], programs[1], second["/W"]):
                        return False
                    seen[id(programs[0]), id(programs[1])] = programs
            waiting += [(first[key], second[key]) for key in second]
        elif isinstance(one, list) and isinstance(other, list) and len(one) == len(other):
            waiting += zip(map(_resolved, one), map(_resolved, other), strict=True)
        elif isinstance(one, int | float) and isinstance(other, int | float):
            if not math.isclose(one, other, rel_tol=1e-5, abs_tol=1e-6):
                return False
        elif type(one) is not type(other) or one != other:
            return False
    return True


def _resolved(item: Any) -> Any:
    return item.get_object() if isinstance(item, pypdf.generic.IndirectObject) else item


def _entries(
    item: Mapping[str, Any], without: set[str] | frozenset[str] = frozenset()
) -> dict[str, Any]:
    return {key: _resolved(value) for key, value in item.items() if key not in without}


def _page_numbers(reader: pypdf.PdfReader) -> dict[int, int]:
    return {id(_resolved(page.indirect_reference)): at for at, page in enumerate(reader.pages)}


def _shown_parts(reader: pypdf.PdfReader) -> list[object]:
    """Return the document's entries, its named places, and each page with its drawing and links."""
    root = _entries(reader.root_object)
    parts: list[object] = [
        _entries(root, _APART_IN_DOCUMENT | _OF_SIGNING),
        _entries(root.get("/Names", {}), {"/EmbeddedFiles"}),
    ]
    for page in reader.pages:
        contents = page.get_contents()
        parts.append(_entries(page, {"/Parent", "/Annots", "/Contents"}))
        parts.append(drawing_digest(b"" if contents is None else contents.get_data()))
        parts.append([_entries(each, {"/P"}) for each in annotations(page) if is_plain_link(each)])
    return parts


def _field_places(reader: pypdf.PdfReader) -> set[object]:
    """Return the page and the rectangle of each role's signature field."""
    places: set[object] = set()
    for index, page in enumerate(reader.pages):
        for each in annotations(page):
            if each.get("/Subtype") == "/Widget" and each.get("/T") in ROLES:
                corners = tuple(round(corner, 2) for corner in rectangle(each))
                if corners[0] != corners[2]:
                    places.add((index, str(each["/T"]), corners))
    return places


def _same_content(one: Any, other: Any) -> bool:
    if not (isinstance(one, StreamObject) and isinstance(other, StreamObject)):
        return isinstance(one, StreamObject) == isinstance(other, StreamObject)
    if one.get_data() == other.get_data():
        return True
    return "/BBox" in other and drawing_digest(one.get_data()) == drawing_digest(other.get_data())


def _same_glyphs(found: StreamObject, remade: StreamObject, widths: list[Any]) -> bool:
    """Compare the glyphs that the pages use, for two machines cut a font down differently."""
    if found.get_data() == remade.get_data():
        return True
    used = [0]
    for first, listed in zip(widths[::2], widths[1::2], strict=True):
        used += range(first, first + len(listed))
    try:
        return _glyphs(found.get_data(), used) == _glyphs(remade.get_data(), used)
    except Exception:  # fontTools raises errors of every kind; what cannot be read stays different
        return False


def _glyphs(content: bytes, used: list[int]) -> list[object]:
    with TTFont(io.BytesIO(content)) as font:
        shapes: list[object] = [font["head"].unitsPerEm, set(font.keys()) - _UNSEEN_TABLES]
        glyphs, names = font.getGlyphSet(), font.getGlyphOrder()
        for number in used:
            pen, hints = DecomposingRecordingPen(glyphs), None
            if number < len(names):
                glyphs[names[number]].draw(pen)
                hints = getattr(font["glyf"][names[number]], "program", None)
            shapes.append((pen.value, hints.getBytecode() if hints else b""))
    return shapes
