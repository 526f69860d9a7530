"""Turns inline content into Word's runs, bookmarks and links, for blocks and forms."""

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


class InlineWriter:
    def __init__(self, part: Any, language: str) -> None:
        self.part, self.language = part, language
        self.anchors: dict[str, int] = {}
        self.placed: set[str] = set()
        self.pictures = 0

    def bookmark_name(self, anchor: str) -> str:
        """Return a name that Word takes (no hyphen, at most 40 letters) and keeps hidden."""
        return f"_Ref{self.anchors.setdefault(anchor, len(self.anchors) + 1):09}"

    def bookmark(self, anchor: str, *content: Element) -> list[Element]:
        """Return the content within the anchor's bookmark, unless that is placed already."""
        if not anchor or anchor in self.placed:
            return list(content)
        self.placed.add(anchor)
        name = self.bookmark_name(anchor)
        start = element("w:bookmarkStart", id=self.anchors[anchor], name=name)
        return [start, *content, element("w:bookmarkEnd", id=self.anchors[anchor])]

    def link(self, anchor: str, *content: Element) -> list[Element]:
        """Return the content as a link to the anchor, unless it holds a link itself."""
        has_link = any(each.tag.endswith("}hyperlink") for each in content)
        if not anchor or has_link:
            return list(content)
        return [element("w:hyperlink", *content, anchor=self.bookmark_name(anchor))]

    def inlines(self, content: Inlines, character_style: str = "plain") -> list[Element]:
        """Return the runs and equations of the content."""
        made = []
        for inline in content:
            made += self._inline(inline, character_style)
        return made

    def _inline(self, inline: Inline, character_style: str) -> list[Element]:
        match inline:
            case str():
                return [_run(runs.Run(inline), character_style)]
            case Number(text):
                return self._maths(maths.number(text, self.language), character_style)
            case Status(text, state):
                return [_run(runs.Run(text), f"finding {state}")]
            case Span():
                inner = self.inlines(
                    inline.content, character_style if inline.look == "plain" else inline.look
                )
                return self.bookmark(inline.anchor, *self.link(inline.link, *inner))
            case Maths(box):
                return self._maths(box, character_style)

    def _maths(self, box: maths.Box, character_style: str) -> list[Element]:
        # Symbols within a sentence are text, which keeps its face, size and line.
        if maths.is_tall(box):
            return [equation(box)]
        link = box.link if isinstance(box, maths.Tagged) else ""
        return self.link(link, *(_run(each, character_style) for each in runs.typeset(box)))

    def picture(self, image: bytes, width: float, height: float, description: str) -> Element:
        """Return a run with the image, as large as fits into so many millimetres."""
        inline = self.part.new_pic_inline(io.BytesIO(image), Mm(width))
        if inline.extent.cy > Mm(height):
            inline = self.part.new_pic_inline(io.BytesIO(image), height=Mm(height))
        self.pictures += 1
        inline.docPr.id = self.pictures
        inline.docPr.set("descr", printable(description))
        return element("w:r", element("w:drawing", inline))


def _run(piece: runs.Run, character_style: str) -> Element:
    return run(
        piece.text,
        None if character_style == "plain" else element("w:rStyle", val=style_id(character_style)),
        element("w:i") if piece.italic else None,
        element("w:vertAlign", val=_SCRIPTS[piece.script]) if piece.script else None,
    )
