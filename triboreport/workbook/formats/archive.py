"""Reads the zip file that a workbook is, in pieces and under limits, and streams its XML.

Called by the parsers of .xlsx, .xlsb and .ods, and by the editor of workbooks.
"""

import io
import zipfile
from collections.abc import Iterator
from urllib.parse import unquote
from xml.parsers import expat

from triboreport.common.errors import input_error

MAX_UNPACKED_BYTES = 2**30
# Real sheets pack ten to thirty times. Only a small file may pack more tightly than this.
MAX_PACKING = 100
_ALWAYS_UNPACKED_BYTES = 2**24
_MAX_PARTS = 10_000
_PIECE_BYTES = 2**20
_MAX_NESTING_DEPTH = 100
_MAX_ELEMENTS_FOUND = 500_000

Element = tuple[str, dict[str, str]]
"""A tag and its attributes, without their prefixes."""


class Archive:
    """The parts of a zip file, by their paths."""

    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/"): part for part in self._zip.infolist()}
        self._paths = {_normalised(path): path for path in self._parts}
        # zipfile stops at a part's declared size, so a header that lies gains nothing.
        limit = min(MAX_UNPACKED_BYTES, max(_ALWAYS_UNPACKED_BYTES, MAX_PACKING * len(content)))
        parts = self._parts.values()
        if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > limit:
            megabytes = MAX_UNPACKED_BYTES // 2**20
            raise input_error("workbook.unpacks_too_large", megabytes=megabytes, times=MAX_PACKING)
        if any(part.flag_bits & 1 for part in parts):
            raise input_error("workbook.password")
        # Only these two are unpacked piece by piece.
        if {part.compress_type for part in parts} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise input_error("cells.unusual_packing")
        self._bytes_left = 2 * limit  # many sheets could name one part

    def __contains__(self, path: str) -> bool:
        return _normalised(path) in self._paths

    def __iter__(self) -> Iterator[str]:
        return iter(self._parts)

    def stored_path(self, path: str) -> str:
        """Return a path as the zip file spells it. Excel ignores letter case in paths."""
        return path if path in self._parts else self._paths.get(_normalised(path), path)

    def pieces(self, path: str) -> Iterator[bytes]:
        """Yield the content of a part, a megabyte at a time."""
        with self._zip.open(self._parts[self.stored_path(path)]) as part:
            for piece in iter(lambda: part.read(_PIECE_BYTES), b""):
                self._bytes_left -= len(piece)
                if self._bytes_left < 0:
                    raise ValueError("a part is read over and over")
                yield piece

    def elements(self, path: str, *tags: str) -> list[Element]:
        """Return the elements of a part that have these tags, in order."""
        finder = _ElementFinder(tags)
        finder.read(self, path)
        return finder.found


def _normalised(path: str) -> str:
    return unquote(path).replace("\\", "/").lstrip("/").lower()


class XmlReader:
    """Streams XML to `start`, `end` and `text`, with tags stripped of their prefixes."""

    def __init__(self) -> None:
        self._depth = 0
        self._bytes_fed = 0
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self.text
        self._parser.StartDoctypeDeclHandler = self._doctype

    def read(self, archive: Archive, path: str) -> None:
        """Parse a whole part."""
        for piece in archive.pieces(path):
            self.feed(piece)
        self.feed(b"", last=True)

    def feed(self, piece: bytes, last: bool = False) -> None:
        """Parse the next piece."""
        self._parser.Parse(piece, last)
        self._bytes_fed += len(piece)
        if self._bytes_fed - self._parser.CurrentByteIndex > 8 * _PIECE_BYTES:
            raise ValueError("a tag without end")

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """Take note that an element opens."""

    def end(self, tag: str) -> None:
        """Take note that an element closes."""

    def text(self, text: str) -> None:
        """Take some of an element's text."""

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > _MAX_NESTING_DEPTH:
            raise ValueError("elements are nested too deeply")
        self.start(tag.rpartition(":")[2], attributes)

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self.end(tag.rpartition(":")[2])

    def _doctype(self, _name: str, _system: object, _public: object, has_subset: bool) -> None:
        # OpenOffice names an outside DTD, which is never fetched. An inner one can define entities.
        if has_subset:
            raise ValueError("the document defines its own entities")


class _ElementFinder(XmlReader):
    def __init__(self, tags: tuple[str, ...]) -> None:
        super().__init__()
        self._tags = tags
        self.found: list[Element] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in self._tags:
            bare = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            self.found.append((tag, bare))
            if len(self.found) > _MAX_ELEMENTS_FOUND:
                raise ValueError("too many elements")
