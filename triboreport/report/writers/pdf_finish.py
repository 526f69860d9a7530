"""Adds the manifest and the attachments to a PDF that WeasyPrint has drawn. `pdf` calls it."""

import hashlib
import json
from codecs import BOM_UTF16_BE
from typing import Any

import pydyf

from triboreport.record.types import RecordData
from triboreport.report.writers import manifest
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.attachments import MANIFEST, Attachment, pdf_attachments
from triboreport.report.writers.pdf_boxes import read_layout

# PDF/A wants a date on each attachment. No clock is read, so that the bytes never change.
_FIXED_DATE = "D:20000101000000Z"


def finish(record: RecordData, appearance: Appearance, document: Any, pdf: Any) -> None:
    """Change `pdf` in place. The last two arguments are those that WeasyPrint gives a finisher."""
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream):
            each.extra.pop("Interpolate", None)  # PDF/A forbids the smoothing of pictures
    listed = json.dumps(_manifest(record, document, pdf), ensure_ascii=False, separators=(",", ":"))
    files = pdf_attachments(record, appearance)
    _attach(pdf, [*files, Attachment(MANIFEST, listed.encode(), "Supplement")])


def _manifest(record: RecordData, document: Any, pdf: Any) -> manifest.PdfManifest:
    layouts, marks = read_layout(document)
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
        "marks": marks,
        "pages": pages,
        "streams": sorted({manifest.digest(_content(each)) for each in streams.values()}),
    }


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
    """A name tree is in the order of its keys' bytes."""
    return name.encode() if name.isascii() else BOM_UTF16_BE + name.encode("utf-16-be")
