"""The faces of a report. Matplotlib ships them, so text and plots match with no system font."""

import io
import logging
from dataclasses import dataclass
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path


@dataclass(frozen=True)
class Face:
    family: str
    file: str
    weight: str = "normal"
    style: str = "normal"

    @property
    def path(self) -> Path:
        package = find_spec("matplotlib")  # found, not imported, which would be slow
        assert package and package.origin
        return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / self.file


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
    """The face as WOFF, cut down to these characters."""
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
