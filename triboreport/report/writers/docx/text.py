"""Inline content as runs, with the bookmarks and links between them."""

import io
from typing import Any

from docx.shared import Mm

from triboreport.common.wording import printable
from triboreport.report import maths
from triboreport.report.document import Inline, Inlines, Maths, Number, Span, Status
from triboreport.report.writers import runs
from triboreport.report.writers.docx.elements import Element, element, run, style_id
from triboreport.report.writers.docx.equations import equation

_SCRIPTS = {runs.SUPERSCRIPT: "superscript", runs.SUBSCRIPT: "subscript"}


class Text:
    def __init__(self, part: Any, language: str) -> None:
        self.part, self.language = part, language
        self.anchors: dict[str, int] = {}
        self.placed: set[str] = set()
        self.pictures = 0

    def bookmark_name(self, anchor: str) -> str:
        """Word takes no hyphen and at most 40 letters in a name, and hides this kind."""
        return f"_Ref{self.anchors.setdefault(anchor, len(self.anchors) + 1):09}"

    def bookmark(self, anchor: str, *content: Element) -> list[Element]:
        if not anchor or anchor in self.placed:
            return list(content)
        self.placed.add(anchor)
        name = self.bookmark_name(anchor)
        start = element("w:bookmarkStart", id=self.anchors[anchor], name=name)
        return [start, *content, element("w:bookmarkEnd", id=self.anchors[anchor])]

    def link(self, anchor: str, *content: Element) -> list[Element]:
        has_link = any(each.tag.endswith("}hyperlink") for each in content)
        if not anchor or has_link:
            return list(content)
        return [element("w:hyperlink", *content, anchor=self.bookmark_name(anchor))]

    def inlines(self, content: Inlines, look: str = "plain") -> list[Element]:
        return [each for inline in content for each in self._inline(inline, look)]

    def _inline(self, inline: Inline, look: str) -> list[Element]:
        match inline:
            case str():
                return [_run(runs.Run(inline), look)]
            case Number(text):
                return self._maths(maths.number(text, self.language), look)
            case Status(text, state):
                return [_run(runs.Run(text), f"finding {state}")]
            case Span():
                inner = self.inlines(
                    inline.content, look if inline.look == "plain" else inline.look
                )
                return self.bookmark(inline.anchor, *self.link(inline.link, *inner))
            case Maths(box):
                return self._maths(box, look)

    def _maths(self, box: maths.Box, look: str) -> list[Element]:
        """Symbols within a sentence are text, which keeps its face, size and line."""
        if maths.is_tall(box):
            return [equation(box)]
        link = box.link if isinstance(box, maths.Tagged) else ""
        return self.link(link, *(_run(each, look) for each in runs.typeset(box)))

    def picture(self, image: bytes, width: float, height: float, description: str) -> Element:
        """As large as fits into so many millimetres."""
        inline = self.part.new_pic_inline(io.BytesIO(image), Mm(width))
        if inline.extent.cy > Mm(height):
            inline = self.part.new_pic_inline(io.BytesIO(image), height=Mm(height))
        self.pictures += 1
        inline.docPr.id = self.pictures
        inline.docPr.set("descr", printable(description))
        return element("w:r", element("w:drawing", inline))


def _run(piece: runs.Run, look: str) -> Element:
    return run(
        piece.text,
        None if look == "plain" else element("w:rStyle", val=style_id(look)),
        element("w:i") if piece.italic else None,
        element("w:vertAlign", val=_SCRIPTS[piece.script]) if piece.script else None,
    )
