"""The zip file that a workbook is, read in pieces and under limits."""

import io
import zipfile
from collections.abc import Iterator
from xml.parsers import expat

from triboreport.common.errors import input_error

MAX_UNPACKED_BYTES = 2**30
# Real sheets pack ten to thirty times. Only a small file may pack more tightly than this.
MAX_PACKING = 100
_ALWAYS_UNPACKED_BYTES = 2**24
_MAX_PARTS = 10_000
_PIECE_BYTES = 2**20
_MAX_NESTING_DEPTH = 100


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._parts = {part.filename.replace("\\", "/"): part for part in self._zip.infolist()}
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
            raise input_error("workbook.not_a_workbook")
        self._left = 2 * limit  # many sheets could name one part

    def __contains__(self, name: str) -> bool:
        return name in self._parts

    def __iter__(self) -> Iterator[str]:
        return iter(self._parts)

    def pieces(self, name: str) -> Iterator[bytes]:
        with self._zip.open(self._parts[name]) as part:
            while piece := part.read(_PIECE_BYTES):
                self._left -= len(piece)
                if self._left < 0:
                    raise ValueError("a part is read over and over")
                yield piece

    def elements(self, name: str, *tags: str) -> list[tuple[str, dict[str, str]]]:
        """The tag and attributes of these elements of a part, in order."""
        finder = _Finder(tags)
        finder.read(self, name)
        return finder.found


class XmlReader:
    """Streams XML to `start`, `end` and `text`, with tags stripped of their prefixes."""

    def __init__(self) -> None:
        self._depth = 0
        self._fed = 0
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self.text
        self._parser.StartDoctypeDeclHandler = self._refuse

    def read(self, archive: Archive, name: str) -> None:
        for piece in archive.pieces(name):
            self.feed(piece)
        self.feed(b"", last=True)

    def feed(self, piece: bytes, last: bool = False) -> None:
        self._parser.Parse(piece, last)
        self._fed += len(piece)
        if self._fed - self._parser.CurrentByteIndex > 8 * _PIECE_BYTES:
            self._refuse()  # one endless tag

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """An element opens."""

    def end(self, tag: str) -> None:
        """An element closes."""

    def text(self, text: str) -> None:
        """Some of an element's text."""

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        if self._depth > _MAX_NESTING_DEPTH:
            self._refuse()
        self.start(tag.rpartition(":")[2], attributes)

    def _end(self, tag: str) -> None:
        self._depth -= 1
        self.end(tag.rpartition(":")[2])

    def _refuse(self, *_: object) -> None:
        raise ValueError("no spreadsheet program writes such XML")


class _Finder(XmlReader):
    _MOST = 200_000

    def __init__(self, tags: tuple[str, ...]) -> None:
        super().__init__()
        self._tags = tags
        self.found: list[tuple[str, dict[str, str]]] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in self._tags:
            bare = {key.rpartition(":")[2]: value for key, value in attributes.items()}
            self.found.append((tag, bare))
            if len(self.found) > self._MOST:
                self._refuse()
