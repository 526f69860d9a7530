"""The last touches to a PDF that WeasyPrint has drawn: its manifest and its attachments."""

import hashlib
import json
from codecs import BOM_UTF16_BE
from collections.abc import Iterator
from typing import Any

import pydyf
from weasyprint.formatting_structure import boxes

from triboreport.record.types import RecordData
from triboreport.report.writers import manifest
from triboreport.report.writers.attachments import MANIFEST, Attachment, attachments

_POINTS_IN_A_PIXEL = 0.75
# PDF/A wants a date on each attachment. No clock is read, so that the bytes never change.
_FIXED_DATE = "D:20000101000000Z"


def finish(record: RecordData, document: Any, pdf: Any) -> None:
    for each in pdf.objects:
        if isinstance(each, pydyf.Stream):
            each.extra.pop("Interpolate", None)  # PDF/A forbids the smoothing of pictures
    listed = json.dumps(_manifest(record, document, pdf), ensure_ascii=False, separators=(",", ":"))
    _attach(pdf, [*attachments(record), Attachment(MANIFEST, listed.encode(), "Supplement")])


def _manifest(record: RecordData, document: Any, pdf: Any) -> manifest.PdfManifest:
    marks: dict[tuple[Any, object], int] = {}

    def runs(box: Any, height: float, mark: int | None, copy: object) -> Iterator[manifest.Run]:
        # A table's head and a page's footer are printed anew on each page.
        if isinstance(box, boxes.MarginBox) or getattr(box, "is_header", False):
            copy = id(box)
        if mark is None and box.element is not None and box.element.get("data-ref"):
            mark = marks.setdefault((box.element, copy), len(marks))
        if isinstance(box, boxes.TextBox) and box.text.strip():
            left, baseline = box.position_x, height - box.position_y - box.baseline
            yield _points(left), _points(left + box.width), _points(baseline), box.text, mark
        for child in box.all_children():
            yield from runs(child, height, mark, copy)

    streams = {each.reference: each for each in pdf.objects if isinstance(each, pydyf.Stream)}
    pages: list[manifest.PdfPage] = []
    for page, reference in zip(document.pages, pdf.page_references, strict=True):
        drawing = streams.pop(pdf.objects[int(reference.split()[0])]["Contents"])
        pages.append(
            {
                "size": (_points(page.width), _points(page.height)),
                "drawing": manifest.drawing_digest(_content(drawing)),
                "runs": list(runs(page._page_box, page.height, None, None)),
            }
        )
    return {
        "fingerprint": record["fingerprint"],
        "marks": [
            {"ref": each.get("data-ref"), "state": manifest.finding_state(each.get("class", ""))}
            for each, _ in marks
        ],
        "pages": pages,
        "streams": sorted({manifest.digest(_content(each)) for each in streams.values()}),
    }


def _points(pixels: float) -> float:
    return round(pixels * _POINTS_IN_A_PIXEL, 2)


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
        pdf.add_object(stream := pydyf.Stream([file.content], about, compress=True))
        specification = {
            "Type": "/Filespec",
            "F": pydyf.String(file.name),
            "UF": pydyf.String(file.name),
            "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
            "AFRelationship": f"/{file.relationship}",
        }
        pdf.add_object(entry := pydyf.Dictionary(specification))
        references[file.name] = entry.reference
    tree = (part for name, entry in references.items() for part in (pydyf.String(name), entry))
    names = pdf.catalog.setdefault("Names", pydyf.Dictionary())
    names["EmbeddedFiles"] = pydyf.Dictionary({"Names": pydyf.Array(tree)})
    pdf.catalog["AF"] = pydyf.Array(references.values())


def _as_sorted(name: str) -> bytes:
    """A name tree is in the order of its keys' bytes."""
    return name.encode() if name.isascii() else BOM_UTF16_BE + name.encode("utf-16-be")
