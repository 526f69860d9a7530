"""Draws a method's sketch for its form."""

from triboreport.common.wording import translate
from triboreport.engine.sketches import sketch_data
from triboreport.report.drawing.png import to_png
from triboreport.report.drawing.sketches import sketch
from triboreport.rulebook.book import Rulebook

_DOTS_PER_INCH = 192


def sketch_picture(book: Rulebook, name: str, language: str) -> tuple[str, bytes] | None:
    """Return the caption of a sketch, and its PNG file; None if it needs inputs."""
    data = sketch_data(book, name)
    if data is None:
        return None
    return translate(data["caption"], language), to_png(sketch(data, language), _DOTS_PER_INCH)
