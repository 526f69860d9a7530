"""Adds the manifest, the attachments and the signature fields to a PDF that WeasyPrint drew."""

import hashlib
import io
import json
from codecs import BOM_UTF16_BE
from typing import Any

import pydyf
from fontTools.ttLib import TTFont
from weasyprint.text import ffi

from triboreport.record.types import RecordData
from triboreport.report.writers import manifest
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.attachments import MANIFEST, Attachment, pdf_attachments
from triboreport.report.writers.fonts import FACES
from triboreport.report.writers.pdf_boxes import read_layout

# PDF/A wants a date on each attachment. No clock is read, so that the bytes never change.
_FIXED_DATE = "D:20000101000000Z"
_PRINTED = 4
"""The flag of an annotation that is printed with its page."""


def finish(record: RecordData, appearance: Appearance, document: Any, pdf: Any) -> None:
    """Change `pdf` in place. The last two arguments are those that WeasyPrint gives a finisher."""
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream):
            each.extra.pop("Interpolate", None)  # PDF/A forbids the smoothing of pictures
    written = _manifest(record, document, pdf)
    _add_signature_fields(pdf, written["pages"])
    listed = json.dumps(written, ensure_ascii=False, separators=(",", ":"))
    files = pdf_attachments(record, appearance)
    _attach(pdf, [*files, Attachment(MANIFEST, listed.encode(), "Supplement")])


def _manifest(record: RecordData, document: Any, pdf: Any) -> manifest.PdfManifest:
    layouts = read_layout(document)
    streams = {each.reference: each for each in pdf.objects if isinstance(each, pydyf.Stream)}
    pages: list[manifest.PdfPage] = []
    for layout, reference in zip(layouts, pdf.page_references, strict=True):
        drawing = streams.pop(pdf.objects[int(reference.split()[0])]["Contents"])
        digest = manifest.drawing_digest(_content(drawing))
        pages.append({"size": layout.size, "drawing": digest, "runs": layout.runs})
        if layout.signature_fields:
            pages[-1]["signature_fields"] = layout.signature_fields
    return {
        "fingerprint": record["fingerprint"],
        "pages": pages,
        "streams": sorted({manifest.digest(_content(each)) for each in streams.values()}),
        "libraries": _libraries(document),
    }


def _libraries(document: Any) -> dict[str, str]:
    """Return the versions of all that decides where letters stand and how they look."""
    versions = manifest.library_versions("pillow", "pydyf", "weasyprint")
    pango = ffi.pango.pango_version()
    versions["pango"] = f"{pango // 10000}.{pango // 100 % 100}.{pango % 100}"
    at_least = ffi.harfbuzz.hb_version_atleast
    major = max(number for number in range(100) if at_least(number, 0, 0))
    minor = max(number for number in range(100) if at_least(major, number, 0))
    versions["harfbuzz"] = f"{major}.{minor}"
    for font in document.fonts.values():
        if all(font.family != face.family for face in FACES):
            with TTFont(io.BytesIO(font.file_content), fontNumber=0, lazy=True) as lent:
                versions[font.family] = f"{lent['head'].fontRevision:.3f}"
    return versions


def _add_signature_fields(pdf: Any, pages: list[manifest.PdfPage]) -> None:
    """Give each role an empty field, on the first page that has room for it."""
    fields = {}
    for listed, reference in zip(pages, pdf.page_references, strict=True):
        page = pdf.objects[int(reference.split()[0])]
        for role, place in listed.get("signature_fields", {}).items():
            if role in fields or role not in manifest.ROLES:
                continue
            left, bottom, right, top = box = manifest.signing_box(place)
            size = pydyf.Array([0, 0, right - left, top - bottom])
            # PDF/A wants a picture for every field, so it gets an empty one.
            blank = pydyf.Stream([], {"Type": "/XObject", "Subtype": "/Form", "BBox": size})
            pdf.add_object(blank)
            field = pydyf.Dictionary({"Type": "/Annot", "Subtype": "/Widget", "FT": "/Sig"})
            field.update(T=pydyf.String(role), Rect=pydyf.Array(box), P=reference, F=_PRINTED)
            field["AP"] = pydyf.Dictionary({"N": blank.reference})
            pdf.add_object(field)
            page.setdefault("Annots", pydyf.Array()).append(field.reference)
            fields[role] = field.reference
    if fields:
        pdf.add_object(form := pydyf.Dictionary({"Fields": pydyf.Array(fields.values())}))
        pdf.catalog["AcroForm"] = form.reference


def _content(stream: Any) -> bytes:
    written: bytes = pydyf.Stream(stream.stream).data
    return written.partition(b"\nstream\n")[2].removesuffix(b"\nendstream")


def _attach(pdf: Any, files: list[Attachment]) -> None:
    """WeasyPrint's own attachments cannot hold the manifest, which needs the finished pages."""
    references = {}
    for file in sorted(files, key=lambda file: _as_sorted(file.name)):
        checksum = hashlib.md5(file.content, usedforsecurity=False).hexdigest()
        facts = {"Size": len(file.content), "CheckSum": f"<{checksum}>"}
        about = {
            "Type": "/EmbeddedFile",
            "Subtype": pydyf.name(file.media_type),
            "Params": pydyf.Dictionary(facts | {"ModDate": pydyf.String(_FIXED_DATE)}),
        }
        stream = pydyf.Stream([file.content], about, compress=True)
        pdf.add_object(stream)
        specification = {
            "Type": "/Filespec",
            "F": pydyf.String(file.name),
            "UF": pydyf.String(file.name),
            "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
            "AFRelationship": f"/{file.relationship}",
        }
        entry = pydyf.Dictionary(specification)
        pdf.add_object(entry)
        references[file.name] = entry.reference
    tree = []
    for name, reference in references.items():
        tree += [pydyf.String(name), reference]
    names = pdf.catalog.setdefault("Names", pydyf.Dictionary())
    names["EmbeddedFiles"] = pydyf.Dictionary({"Names": pydyf.Array(tree)})
    pdf.catalog["AF"] = pydyf.Array(references.values())


def _as_sorted(name: str) -> bytes:
    # A name tree is in the order of its keys' bytes.
    return name.encode() if name.isascii() else BOM_UTF16_BE + name.encode("utf-16-be")
