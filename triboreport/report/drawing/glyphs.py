"""The widths and outlines of characters in drawings, read from the report's own fonts."""

import threading
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from triboreport.common.resources import TEMPLATES
from triboreport.report.drawing.geometry import Point

_UPRIGHT, _ITALIC, _SPARE = "STIXGeneral.ttf", "STIXGeneralItalic.ttf", "DejaVuSerif.ttf"
_READING = threading.Lock()  # fontTools unpacks a font's tables as they are used


@dataclass(frozen=True)
class Glyph:
    """A character of one font. Lengths are in ems, with y upwards from the baseline."""

    font_file: str
    name: str
    advance: float


def font_path(file: str) -> Path:
    """Return the path of a shipped font, so that no system font is needed."""
    return TEMPLATES / "fonts" / file


@cache
def _font(file: str) -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(font_path(file))


@cache
def glyph(character: str, italic: bool = False) -> Glyph | None:
    """Return the character's glyph, or None if no font of that slant has one."""
    with _READING:
        for file in (_ITALIC,) if italic else (_UPRIGHT, _SPARE):
            font = _font(file)
            name = font.getBestCmap().get(ord(character))
            if name:
                return Glyph(file, name, font["hmtx"][name][0] / font["head"].unitsPerEm)
    return None


@cache
def outline(of: Glyph) -> list[tuple[str, tuple[Point, ...]]]:
    """Return the steps `moveTo`, `lineTo`, `curveTo` (cubic) and `closePath`, with points."""
    from fontTools.pens.basePen import BasePen

    steps: list[tuple[str, tuple[Point, ...]]] = []

    # BasePen resolves composite glyphs and turns quadratic curves into cubic ones.
    class Recorder(BasePen):  # type: ignore[misc]
        def _moveTo(self, point: Point) -> None:
            record("moveTo", point)

        def _lineTo(self, point: Point) -> None:
            record("lineTo", point)

        def _curveToOne(self, *points: Point) -> None:
            record("curveTo", *points)

        def _closePath(self) -> None:
            record("closePath")

    def record(operation: str, *points: Point) -> None:
        steps.append((operation, tuple((x / em, y / em) for x, y in points)))

    with _READING:
        font = _font(of.font_file)
        em = font["head"].unitsPerEm
        glyph_set = font.getGlyphSet()
        glyph_set[of.name].draw(Recorder(glyph_set))
    return steps
