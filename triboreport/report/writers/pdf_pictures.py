"""Hands a report's drawings to WeasyPrint as ready PDF operators.

WeasyPrint takes about a fifth of a second to read one figure as SVG. This module is the only one
that relies on the undocumented interface of the images in its `cache`.
"""

from dataclasses import dataclass
from typing import Any

from triboreport.report.document import Document, Picture, flatten
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.pdf import to_operators
from triboreport.report.drawing.svg import to_svg

_PIXELS_PER_MM = 96 / 25.4


@dataclass(frozen=True)
class DrawnImage:
    """A drawing with the two methods that WeasyPrint calls on an image."""

    drawing: Drawing

    def get_intrinsic_size(self, *_: object) -> tuple[float, float, float]:
        width, height = self.drawing.width, self.drawing.height
        return width * _PIXELS_PER_MM, height * _PIXELS_PER_MM, width / height

    def draw(self, stream: Any, width: float, height: float, _style: object) -> None:
        stream.transform(a=width / self.drawing.width, d=height / self.drawing.height)
        form = stream.add_group(0, 0, self.drawing.width, self.drawing.height)
        del form.extra["Group"]  # nothing in it is transparent
        form.stream.append(to_operators(self.drawing))
        stream.draw_x_object(form.id)


def replace_drawings(markup: str, document: Document) -> tuple[str, dict[str, DrawnImage]]:
    """Return the markup with an `img` for each drawing's SVG, and the images by their address."""
    images: dict[str, DrawnImage] = {}
    for block in flatten(document.blocks):
        if isinstance(block, Picture):
            address = f"drawing:{len(images)}"
            images[address] = DrawnImage(block.drawing)
            image = f'<img class="drawing" src="{address}">'
            markup = markup.replace(to_svg(block.drawing), image)
    return markup, images
