"""The fonts that the HTML and PDF writers embed in a report."""

import io
import logging
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from triboreport.report.drawing.glyphs import font_path


@dataclass(frozen=True)
class Face:
    """A font file, with the family, weight and style by which style sheets ask for it."""

    family: str
    file: str
    weight: str = "normal"
    style: str = "normal"

    @property
    def path(self) -> Path:
        return font_path(self.file)


# Not 700: that is how Pango describes the regular face when it lends a sign such as ⌀ to bold
# text. WeasyPrint would take the two for one font, and draw the glyphs of one from the other.
_BOLD = "600"

FACES = (
    Face("Report", "STIXGeneral.ttf"),
    Face("Report", "STIXGeneralItalic.ttf", style="italic"),
    Face("Report", "STIXGeneralBol.ttf", weight=_BOLD),
    Face("Report", "STIXGeneralBolIta.ttf", _BOLD, "italic"),
    Face("Report Spare", "DejaVuSerif.ttf"),
    Face("Report Code", "DejaVuSansMono.ttf"),
)


@lru_cache(maxsize=4 * len(FACES))
def subset(face: Face, characters: frozenset[str]) -> bytes:
    """Return the face as WOFF, cut down to these characters."""
    from fontTools.subset import Options, Subsetter
    from fontTools.ttLib import TTFont

    logging.getLogger("fontTools").setLevel(logging.ERROR)  # it names each table that it drops
    output = io.BytesIO()
    with TTFont(face.path, recalcTimestamp=False, recalcBBoxes=False, lazy=True) as font:
        subsetter = Subsetter(Options(hinting=False, layout_features=["kern"], name_IDs=["*"]))
        subsetter.populate(unicodes=map(ord, characters))
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(output)
    return output.getvalue()


def undated(font_file: bytes) -> bytes:
    """Return a TrueType font with its time of creation as its time of change."""
    from fontTools.ttLib import TTFont

    output = io.BytesIO()
    with TTFont(io.BytesIO(font_file), recalcTimestamp=False, recalcBBoxes=False) as font:
        font["head"].modified = font["head"].created
        font.save(output)
    return output.getvalue()
