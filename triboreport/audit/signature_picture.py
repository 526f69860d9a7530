"""The picture that `sign` puts into a signature field: the signer's name and the date."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

from pyhanko.pdf_utils.content import RawContent
from pyhanko.pdf_utils.layout import (
    AxisAlignment,
    BoxConstraints,
    InnerScaling,
    SimpleBoxLayoutRule,
)
from pyhanko.pdf_utils.writer import PdfFileWriter
from pyhanko.stamp import StaticStampStyle
from pypdf.generic import StreamObject

from triboreport.common.wording import say
from triboreport.report.drawing.canvas import Drawing, Path, Text
from triboreport.report.drawing.glyphs import glyph
from triboreport.report.drawing.pdf import to_operators
from triboreport.report.drawing.styles import POINT
from triboreport.report.writers.manifest import Rectangle, drawing_digest

_MAX_FONT_SIZE = 8.0
_MIN_WIDTH_FOR_WORDS = 80
"""Both in points."""


@dataclass(frozen=True)
class SignaturePicture:
    name: str
    day: date
    language: str

    def style(self, box: Rectangle) -> StaticStampStyle:
        """Return the picture for a field of this size."""
        width, height = _size(box)
        dated = say("audit.signed_on", self.language, date=self.day.isoformat())
        second_line = dated if width > _MIN_WIDTH_FOR_WORDS else self.day.isoformat()
        return _stamp([self.name, second_line], width, height)

    def is_drawn_by(self, stream: StreamObject, box: Rectangle) -> bool:
        """Return whether a field shows this picture. Its day may be that of another time zone."""
        writer = PdfFileWriter()  # type: ignore[no-untyped-call]
        for days in (0, -1, 1):
            picture = SignaturePicture(self.name, self.day + timedelta(days), self.language)
            stamp = picture.style(box).create_stamp(writer, BoxConstraints(*_size(box)), {})
            own: Any = stamp.as_form_xobject()
            if drawing_digest(own.data) == drawing_digest(stream.get_data()):
                keys = {*own, *stream} - {"/Length", "/Filter"}
                return all(own.get(key) == stream.get(key) for key in keys)
        return False


def _size(box: Rectangle) -> tuple[float, float]:
    return round(box[2] - box[0], 2), round(box[3] - box[1], 2)


def _stamp(lines: list[str], width: float, height: float) -> StaticStampStyle:
    """Return the lines drawn as outlines, so that PDF/A needs no further font."""
    texts: list[Path | Text] = []
    line_height = height / len(lines)
    for row, line in enumerate(lines, 1):
        drawable = ""
        for character in line:
            drawable += character if glyph(character) else "?"
        ems = sum(each.advance for each in map(glyph, drawable) if each)
        size = min(_MAX_FONT_SIZE, line_height, width / max(ems, 1))
        texts.append(Text(drawable, (0, (row - 0.25) * line_height * POINT), size))
    drawing = Drawing(width * POINT, height * POINT, texts)
    from_millimetres = f"{1 / POINT:.5f} 0 0 {-1 / POINT:.5f} 0 {height:.2f} cm\n".encode()
    content = RawContent(
        from_millimetres + to_operators(drawing), box=BoxConstraints(width, height)
    )
    corner = AxisAlignment.ALIGN_MIN
    layout = SimpleBoxLayoutRule(corner, corner, inner_content_scaling=InnerScaling.SHRINK_TO_FIT)
    return StaticStampStyle(border_width=0, background=content, background_layout=layout)
