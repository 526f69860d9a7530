"""What a PDF from anyone holds, read within limits of size."""

import io
import logging
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from ctypes import c_double
from dataclasses import dataclass
from typing import Any

import pypdf
import pypdfium2
from pypdf.generic import ArrayObject, DictionaryObject, StreamObject

from triboreport.common.errors import InputError, input_error
from triboreport.common.files import File
from triboreport.report.writers.manifest import digest, drawing_digest

MAX_PAGES = 2000
MAX_UNPACKED_BYTES = 2**29
_MAX_STREAM_BYTES = 2**28
_MAX_PAGE_BYTES = 2**24
_PDFIUM = threading.Lock()  # it is not to be used by two threads at once

logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it would print what a damaged file holds

Letter = tuple[float, float, str]
"""Its origin in points, and the character."""


@dataclass(frozen=True)
class Annotation:
    box: tuple[float, ...]
    """Left, bottom, right and top."""
    is_signature: bool


@dataclass(frozen=True)
class Page:
    size: tuple[float, float]
    """Of the part that a viewer shows, as it shows it."""
    drawing: str
    letters: list[Letter]
    annotations: list[Annotation]
    """Those that can show something."""


@dataclass
class _Unpacker:
    name: str
    left: int = MAX_UNPACKED_BYTES

    def spend(self, content: bytes) -> bytes:
        self.left -= len(content)
        if self.left < 0:
            raise input_error("audit.too_large", self.name, megabytes=MAX_UNPACKED_BYTES // 2**20)
        return content


@contextmanager
def _opened(file: File) -> Iterator[tuple[pypdf.PdfReader, _Unpacker]]:
    try:
        # pypdf would hand one kind of picture to an outside program.
        with pypdf.apply_configuration(
            jbig2dec_binary=None,
            zlib_maximum_output_length=_MAX_STREAM_BYTES,
            maximum_declared_stream_length=_MAX_STREAM_BYTES,
        ):
            yield pypdf.PdfReader(io.BytesIO(file.content)), _Unpacker(file.name)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # a damaged file makes the libraries raise errors of every kind
        raise input_error("audit.unreadable_pdf", file.name) from error


def read_attachments(file: File) -> list[tuple[str, bytes]]:
    with _opened(file) as (reader, unpacker):
        return [(str(each.name), unpacker.spend(each.content)) for each in reader.attachment_list]


def read_pages(file: File) -> tuple[list[Page], list[set[str]]]:
    """The pages, and the digests of each stream that they use, as it is stored and unpacked."""
    with _opened(file) as (reader, unpacker):
        if len(reader.pages) > MAX_PAGES:
            raise ValueError("too many pages")
        # All is unpacked within the limits before PDFium, which has none, sees the file.
        drawings = [_drawing(page, unpacker) for page in reader.pages]
        streams = [
            {digest(stream._data), digest(unpacker.spend(stream.get_data()))}
            for stream in _streams([page.get("/Resources") for page in reader.pages])
        ]
        with _PDFIUM, closing(pypdfium2.PdfDocument(file.content)) as document:
            return [
                Page(shown.get_size(), drawing, _letters(shown), list(_annotations(page)))
                for page, shown, drawing in zip(reader.pages, document, drawings, strict=True)
            ], streams


def _drawing(page: pypdf.PageObject, unpacker: _Unpacker) -> str:
    contents = page.get_contents()
    content = b"" if contents is None else unpacker.spend(contents.get_data())
    if len(content) > _MAX_PAGE_BYTES:
        raise ValueError("too much on a page")
    return drawing_digest(content)


def _streams(waiting: list[Any]) -> Iterator[StreamObject]:
    seen: dict[int, object] = {}
    while waiting:
        item = waiting.pop()
        if item is None or id(item := item.get_object()) in seen:
            continue
        seen[id(item)] = item
        if isinstance(item, StreamObject):
            yield item
        if isinstance(item, DictionaryObject | ArrayObject):
            waiting += [value for _, value in item.items()]


def _letters(page: Any) -> list[Letter]:
    letters, x, y = [], c_double(), c_double()
    with closing(page), closing(page.get_textpage()) as text:
        for index in range(text.count_chars()):
            # PDFium gives a hyphen at the end of a line as the character 2.
            character = chr(pypdfium2.raw.FPDFText_GetUnicode(text, index)).replace("\x02", "-")
            if not (character.isspace() and pypdfium2.raw.FPDFText_IsGenerated(text, index)):
                pypdfium2.raw.FPDFText_GetCharOrigin(text, index, x, y)
                letters.append((x.value, y.value, character))
    return letters


def _annotations(page: pypdf.PageObject) -> Iterator[Annotation]:
    for reference in page.annotations or ():
        each = reference.get_object()
        if each.get("/Subtype") != "/Link" or "/AP" in each:
            kind = each.get("/FT") or ("/Parent" in each and each["/Parent"].get("/FT"))
            across, up = (sorted(map(float, each["/Rect"][at:4:2])) for at in (0, 1))
            yield Annotation((across[0], up[0], across[1], up[1]), kind == "/Sig")
