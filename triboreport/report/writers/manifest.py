"""What a report's pages held when they were written, so that a later change can be named.

All here is part of record format 1: every report ever written is checked by these digests.
"""

import hashlib
import re

from typing_extensions import TypedDict


class Mark(TypedDict):
    """A printed item of the record."""

    ref: str
    state: str | None
    """What a printed verdict stands for; null for a number."""


Run = tuple[float, float, float, str, int | None]
"""Text on one line: its left end, right end and baseline in points, and the index of its mark."""


class PdfPage(TypedDict):
    size: tuple[float, float]
    drawing: str
    """The digest of all that is drawn on it."""
    runs: list[Run]


class PdfManifest(TypedDict):
    fingerprint: str
    marks: list[Mark]
    pages: list[PdfPage]
    streams: list[str]
    """The digest of each font, picture and pattern."""


class HtmlManifest(TypedDict):
    fingerprint: str
    lines: list[str]
    """The digest of each line of the file."""


DATA_SCRIPT = re.compile(
    r'(<script type="application/json" id="(record|pages)">)(.*?)(?=</script|\Z)', re.DOTALL | re.I
)
"""Where an HTML report holds its record and its manifest."""

_TOKEN = re.compile(
    rb"([-+]?(?:\d+\.?\d*|\.\d+))|\(((?:\\.|[^\\)])*+)\)?|<([\s\da-fA-F]*+)>|/?[^\s\[\]()<>/]+|\S",
    re.DOTALL,
)
_ESCAPE = re.compile(rb"\\(?:([0-7]{1,3})|(.))", re.DOTALL)
_ESCAPED = {b"n": b"\n", b"r": b"\r", b"t": b"\t", b"b": b"\b", b"f": b"\f"}


def finding_state(classes: str) -> str | None:
    """From an element's classes: `finding pass` prints a verdict of `pass`."""
    names = classes.split()
    states = (name for name in names if name in ("pass", "fail", "unchecked"))
    return next(states, None) if "finding" in names else None


def digest(content: bytes, length: int = 32) -> str:
    return hashlib.sha256(content).hexdigest()[:length]


def html_lines(html: str) -> list[str]:
    """Without the record and the manifest, and the same whichever line ends a system gave it."""
    return re.split(r"\r?\n", DATA_SCRIPT.sub(r"\1", html).strip())


def line_digests(lines: list[str]) -> list[str]:
    return [digest(line.encode(), 12) for line in lines]


def drawing_digest(content: bytes) -> str:
    """Of a page's content stream, however another program has spelt its numbers and strings."""
    return digest(b" ".join(map(_spelt, _TOKEN.finditer(content))))


def _spelt(token: re.Match[bytes]) -> bytes:
    match token.lastindex:
        case 1:
            return b"%.5g" % (float(token[1]) + 0.0)
        case 2:
            return b"<" + _ESCAPE.sub(_unescaped, token[2]).hex().encode()
        case 3:
            return b"<" + b"".join(token[3].lower().split())
    return token[0]


def _unescaped(escape: re.Match[bytes]) -> bytes:
    return bytes([int(escape[1], 8) % 256]) if escape[1] else _ESCAPED.get(escape[2], escape[2])
