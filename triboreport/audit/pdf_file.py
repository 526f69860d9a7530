"""Reads what a PDF from anyone holds and shows, within limits of size.

pypdf reads the objects, and PDFium paints them.
"""

import io
import logging
from collections.abc import Iterator
from contextlib import closing, contextmanager
from ctypes import c_double
from dataclasses import dataclass
from typing import Any

import numpy as np
import pypdf
import pypdfium2
from pypdf.generic import ArrayObject, DictionaryObject, StreamObject

from triboreport.audit.pypdf_internals import stored_bytes
from triboreport.common.errors import TriboreportError, input_error
from triboreport.common.files import File
from triboreport.formula.numerics import Array
from triboreport.report.drawing.png import PDFIUM_LOCK
from triboreport.report.writers.manifest import Rectangle, digest, drawing_digest

MAX_PAGES = 2000
MAX_UNPACKED_BYTES = 2**29
PIXELS_PER_POINT = 3
_MAX_STREAM_BYTES = 2**28
_MAX_PAGE_BYTES = 2**24
_MAX_PAGE_AREA = 1700 * 2400
"""A1, in square points."""
_SEGMENTS_OF_A_FRAME = 12
"""A path with more is part of a figure; one with fewer is a rule or a border."""
_ACTIVE_KEYS = {"/JS", "/JavaScript", "/XFA", "/OCProperties", "/AA", "/Collection"}

logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it would print what a damaged file holds


@dataclass(frozen=True)
class Letter:
    character: str
    x: float
    baseline: float
    box: Rectangle


class PdfFile:
    """An open PDF. Pages count from 0, and lengths are in points."""

    def __init__(self, file: File, reader: pypdf.PdfReader) -> None:
        if len(reader.pages) > MAX_PAGES:
            raise ValueError("too many pages")
        self.name, self.reader = file.name, reader
        self.page_count = len(reader.pages)
        # All is unpacked within the limits before PDFium, which has none, sees the file.
        limit = _SizeLimit(file.name)
        self.drawing_digests = [drawing_digest(_content(page, limit)) for page in reader.pages]
        self.stream_digests = []
        """For each font and picture: its digest as it is stored, and unpacked."""
        for stream in streams_of([page.get("/Resources") for page in reader.pages]):
            unpacked = limit.counted(stream.get_data())
            self.stream_digests.append({digest(stored_bytes(stream)), digest(unpacked)})
        for page in reader.pages:
            for stream in streams_of([each.get("/AP") for each in annotations(page)]):
                limit.counted(stream.get_data())
        with PDFIUM_LOCK:
            self._document = pypdfium2.PdfDocument(file.content)
        if len(self._document) != self.page_count:
            self.close()
            raise ValueError("two readers count different pages")

    def close(self) -> None:
        with PDFIUM_LOCK:
            self._document.close()

    @contextmanager
    def _page(self, index: int) -> Iterator[Any]:
        with PDFIUM_LOCK, closing(self._document[index]) as page:
            yield page

    def size(self, index: int) -> tuple[float, float]:
        """Return the width and height of the part that a viewer shows, as it shows it."""
        with self._page(index) as page:
            return page.get_width(), page.get_height()

    def letters(self, index: int) -> list[Letter]:
        """Return the letters of a page, without spaces."""
        letters, x, y = [], c_double(), c_double()
        with self._page(index) as page, closing(page.get_textpage()) as text:
            for at in range(text.count_chars()):
                # PDFium gives a hyphen at the end of a line as the character 2.
                character = chr(pypdfium2.raw.FPDFText_GetUnicode(text, at)).replace("\x02", "-")
                if not character.isspace():
                    pypdfium2.raw.FPDFText_GetCharOrigin(text, at, x, y)
                    letters.append(Letter(character, x.value, y.value, text.get_charbox(at)))
        return letters

    def figures(self, index: int) -> list[Rectangle]:
        """Return the bounds of a page's pictures and curves."""
        bounds, raw = [], pypdfium2.raw
        with self._page(index) as page:
            for item in page.get_objects(max_depth=1):
                is_picture = item.type in (raw.FPDF_PAGEOBJ_FORM, raw.FPDF_PAGEOBJ_IMAGE)
                if is_picture or raw.FPDFPath_CountSegments(item) > _SEGMENTS_OF_A_FRAME:
                    bounds.append(item.get_bounds())
        return bounds

    def pixels(self, index: int, *, with_annotations: bool = False) -> Array:
        """Return the painted page: rows from the top, columns, and red, green and blue."""
        with self._page(index) as page:
            if page.get_width() * page.get_height() > _MAX_PAGE_AREA:
                raise ValueError("too large a page")
            if with_annotations:
                _unclip_ink(page)
            bitmap = page.render(PIXELS_PER_POINT, draw_annots=with_annotations, rev_byteorder=True)
            with closing(bitmap):
                return np.array(bitmap.to_numpy()[:, :, :3])

    def readings(self) -> Iterator[pypdf.PdfReader]:
        """Yield the file as pypdf reads it, and as PDFium does."""
        yield self.reader
        with PDFIUM_LOCK:
            self._document.save(saved := io.BytesIO())
        with _reading(File(self.name, saved.getvalue())) as reader:
            yield reader

    def has_signatures(self) -> bool:
        """Return whether any signature field is filled in."""
        fields = _reachable([self.reader.root_object.get("/AcroForm")])
        return any(isinstance(each, DictionaryObject) and "/ByteRange" in each for each in fields)

    def has_active_content(self) -> bool:
        """Return whether scripts, layers or forms could make a viewer show something else."""
        for item in _reachable([self.reader.root_object]):
            if isinstance(item, DictionaryObject) and not _ACTIVE_KEYS.isdisjoint(item):
                return True
        return False


def annotations(page: pypdf.PageObject) -> list[DictionaryObject]:
    """Return a page's links, notes and fields."""
    return [each.get_object() for each in page.annotations or ()]


def is_plain_link(annotation: Any) -> bool:
    """Return whether an annotation is a link that shows nothing, as the report's own are."""
    if annotation.get("/Subtype") != "/Link" or "/AP" in annotation or "/Border" in annotation:
        return False
    return "/BS" in annotation and annotation["/BS"].get("/W") == 0


def rectangle(annotation: Any) -> Rectangle:
    """Return the place of an annotation."""
    corners = [float(each.get_object()) for each in annotation["/Rect"]]
    (left, right), (bottom, top) = sorted(corners[0:4:2]), sorted(corners[1:4:2])
    return left, bottom, right, top


def _unclip_ink(page: Any) -> None:
    """PDFium cuts off strokes outside their rectangle, which other viewers draw."""
    raw = pypdfium2.raw
    whole = raw.FS_RECTF(0, page.get_height(), page.get_width(), 0)
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        annotation = raw.FPDFPage_GetAnnot(page, index)
        is_ink = raw.FPDFAnnot_GetSubtype(annotation) == raw.FPDF_ANNOT_INK
        if is_ink and not raw.FPDFAnnot_HasKey(annotation, b"AP"):
            raw.FPDFAnnot_SetRect(annotation, whole)
        raw.FPDFPage_CloseAnnot(annotation)


def pixel_region(box: Rectangle, page_height: float) -> tuple[slice, slice]:
    """Return the rows and columns of `PdfFile.pixels` that a rectangle touches."""
    left, bottom, right, top = box
    edges = np.array([page_height - top, page_height - bottom, left, right]) * PIXELS_PER_POINT
    first_row, last_row, first_column, last_column = edges.clip(-1, 1e6).astype(int).tolist()
    return slice(max(first_row, 0), last_row + 1), slice(max(first_column, 0), last_column + 1)


@contextmanager
def open_pdf(file: File) -> Iterator[PdfFile]:
    """Give the open file. Any failure to read it becomes an `InputError`."""
    with _reading(file) as reader, closing(PdfFile(file, reader)) as pdf:
        yield pdf


def read_attachments(file: File) -> list[tuple[str, bytes]]:
    """Return the name and content of each attachment."""
    limit = _SizeLimit(file.name)
    with _reading(file) as reader:
        return [(str(each.name), limit.counted(each.content)) for each in reader.attachment_list]


@contextmanager
def _reading(file: File) -> Iterator[pypdf.PdfReader]:
    try:
        # pypdf would hand one kind of picture to an outside program.
        with pypdf.apply_configuration(
            jbig2dec_binary=None,
            zlib_maximum_output_length=_MAX_STREAM_BYTES,
            maximum_declared_stream_length=_MAX_STREAM_BYTES,
        ):
            yield pypdf.PdfReader(io.BytesIO(file.content))
    except (TriboreportError, MemoryError):
        raise
    except pypdf.errors.FileNotDecryptedError as error:
        raise input_error("audit.password", file.name) from error
    except Exception as error:  # a damaged file makes the libraries raise errors of every kind
        raise input_error("audit.unreadable_pdf", file.name) from error


@dataclass
class _SizeLimit:
    name: str
    bytes_left: int = MAX_UNPACKED_BYTES

    def counted(self, content: bytes) -> bytes:
        self.bytes_left -= len(content)
        if self.bytes_left < 0:
            raise input_error("audit.too_large", self.name, megabytes=MAX_UNPACKED_BYTES // 2**20)
        return content


def _content(page: pypdf.PageObject, limit: _SizeLimit) -> bytes:
    contents = page.get_contents()
    content = b"" if contents is None else limit.counted(contents.get_data())
    if len(content) > _MAX_PAGE_BYTES:
        raise ValueError("too much on a page")
    return content


def streams_of(roots: list[Any]) -> list[StreamObject]:
    """Return each stream that these objects lead to."""
    return [item for item in _reachable(roots) if isinstance(item, StreamObject)]


def _reachable(roots: list[Any]) -> Iterator[object]:
    """Yield each dictionary, stream and array that these objects lead to, once."""
    seen: dict[int, object] = {}
    waiting = [root for root in roots if root is not None]
    while waiting:
        item = waiting.pop().get_object()
        if isinstance(item, DictionaryObject | ArrayObject) and id(item) not in seen:
            seen[id(item)] = item
            yield item
            waiting += [value for _, value in item.items()]
