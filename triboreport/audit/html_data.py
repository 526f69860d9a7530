"""Digests of what the fonts and packed data of an HTML report mean, whatever their bytes.

`html_pages` compares these, because two machines pack the same content differently.
"""

import base64
import io
import re
import zlib

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.ttLib import TTFont

from triboreport.report.writers.manifest import digest

_PACKED = re.compile(
    r'(data:font/woff;base64,|<script type="application/gzip" id="chains">)([A-Za-z0-9+/=]+)'
)
_MAX_UNPACKED_BYTES = 2**28
_MAX_FONT_BYTES = 2**20
_PLAIN_TABLES = {
    *("GlyphOrder", "head", "hhea", "maxp", "OS/2", "hmtx", "cmap", "loca", "glyf", "name", "post"),
    *("GDEF", "GPOS", "GSUB", "MATH", "gasp", "kern"),
}
"""Others, such as those of colour or bitmaps, could show something else than the outlines."""


def with_data_as_digests(line: str) -> str:
    """Return the line with a digest in the place of each font and of the packed chains."""
    return _PACKED.sub(_as_digest, line)


def _as_digest(found: re.Match[str]) -> str:
    try:
        content = base64.b64decode(found[2])
        if found[1].startswith("data:"):
            return found[1] + digest(_font_meaning(content))
        unpacker = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16)  # gzip
        return found[1] + digest(unpacker.decompress(content, _MAX_UNPACKED_BYTES))
    except Exception:  # fontTools raises errors of every kind; what cannot be read stays different
        return found[0]


def _font_meaning(content: bytes) -> bytes:
    """Return each character's outline and width, and whatever else changes how a text reads."""
    if len(content) > _MAX_FONT_BYTES or not content.startswith(b"wOFF"):
        raise ValueError("not a report's font")
    with TTFont(io.BytesIO(content)) as font:
        glyphs = font.getGlyphSet()
        meaning: list[object] = [font["head"].unitsPerEm, sorted(set(font.keys()) - _PLAIN_TABLES)]
        substitutions = font["GSUB"].table.LookupList if "GSUB" in font else None
        meaning.append(len(substitutions.Lookup) if substitutions else 0)
        characters = set()
        for table in font["cmap"].tables:
            characters.update(table.cmap.items())
        for code, name in sorted(characters):
            pen = DecomposingRecordingPen(glyphs)
            glyphs[name].draw(pen)
            meaning.append((code, glyphs[name].width, pen.value))
    return repr(meaning).encode()
