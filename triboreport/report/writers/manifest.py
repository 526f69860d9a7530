"""A report's list of what its pages held when they were written.

With it `verify` names a later change. Stored reports hold these digests, so they never change.
"""

import hashlib
import re
from importlib.metadata import version
from typing import NotRequired

from typing_extensions import TypedDict

ROLES = ("prepared", "checked", "approved")
"""The title block's signatures, which are also the names of their fields in the PDF."""

Run = tuple[float, float, float, str] | tuple[float, float, float, str, int | None]
"""Text on one line: its left end, right end and baseline in points; until 0.2.0 also an index."""

Rectangle = tuple[float, float, float, float]
"""Left, bottom, right and top, in points from a page's lower left corner."""


class PdfPage(TypedDict):
    size: tuple[float, float]
    drawing: str
    """The digest of all that is drawn on it."""
    runs: list[Run]
    signature_fields: NotRequired[dict[str, Rectangle]]
    """Where each role signs."""


class PdfManifest(TypedDict):
    fingerprint: str
    pages: list[PdfPage]
    streams: list[str]
    """The digest of each font, picture and pattern."""
    libraries: NotRequired[dict[str, str]]
    """The version of each library that set the pages, and of each font that the machine lent."""


class HtmlManifest(TypedDict):
    fingerprint: str
    lines: list[str]
    """The digest of each line of the file."""
    libraries: NotRequired[dict[str, str]]
    """The version of each library that set the page."""


DATA_SCRIPT = re.compile(
    r'(<script type="application/(?:json|zip)" id="(record|pages|files|appearance)">)'
    r"(.*?)(?=</script|<!--|\Z)",
    re.DOTALL | re.IGNORECASE,
)
"""Where an HTML report holds its record, its manifest and its files."""

_LIBRARIES = ("contourpy", "fonttools", "jinja2")
_NUMBER = re.compile(rb"[-+]?(?:\d{1,12}(?:\.\d{0,20})?|\.\d{1,20})")
_STRING = re.compile(rb"\(((?:\\.|[^\\)])*+)\)?", re.DOTALL)
_TOKEN = re.compile(
    rb"\((?:\\.|[^\\)])*+\)?|<[\s\da-fA-F]*+>|/?[^\t\n\f\r \[\]()<>/]+|[^\t\n\f\r ]", re.DOTALL
)
"""A string, a word or a delimiter, divided as a viewer divides them."""
_ESCAPE = re.compile(rb"\\(?:([0-7]{1,3})|(.))", re.DOTALL)
_ESCAPED = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f"}


def signing_box(place: Rectangle) -> Rectangle:
    """Return the rectangle of the signature field in one of `signature_fields`."""
    left, bottom, right, top = place
    return round(left + 1, 2), round(bottom + 1, 2), round(right - 1, 2), round(top - 1, 2)


def digest(content: bytes, length: int = 32) -> str:
    """Return the first hexadecimal digits of the SHA-256 hash."""
    return hashlib.sha256(content).hexdigest()[:length]


def library_versions(*more: str) -> dict[str, str]:
    """Return the versions of these packages, and of those that every page depends on."""
    return {name: version(name) for name in sorted((*_LIBRARIES, *more))}


def html_manifest(fingerprint: str, html: str) -> HtmlManifest:
    """Return the manifest of a finished page."""
    lines = line_digests(html_lines(html))
    return {"fingerprint": fingerprint, "lines": lines, "libraries": library_versions()}


def html_lines(html: str) -> list[str]:
    """Return a page's lines without its embedded data, whichever line ends a system gave it."""
    return re.split(r"\r?\n", DATA_SCRIPT.sub(r"\1", html).strip())


def line_digests(lines: list[str]) -> list[str]:
    """Return the digest of each line."""
    return [digest(line.encode(), 12) for line in lines]


def drawing_digest(content: bytes) -> str:
    """Return the digest of a PDF page's content, however its numbers and strings are spelt."""
    tokens = _TOKEN.findall(content)
    spellings = {token: _normalised(token) for token in set(tokens)}
    return digest(b" ".join(map(spellings.__getitem__, tokens)))


def _normalised(token: bytes) -> bytes:
    if _NUMBER.fullmatch(token):
        return b"%.5g" % (float(token) + 0.0)
    if token.startswith(b"<"):
        return b"".join(token.removesuffix(b">").lower().split())
    string = _STRING.match(token)
    if string:
        return b"<" + _ESCAPE.sub(_unescaped, string[1]).hex().encode()
    return token


def _unescaped(escape: re.Match[bytes]) -> bytes:
    if escape[1]:
        return bytes([int(escape[1], 8) % 256])
    return _ESCAPED.get(escape[2], escape[2])
