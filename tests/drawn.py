"""What the tests of figures ask of a drawing: where its texts stand, and that they can be read."""

import io
from itertools import combinations

import numpy as np
from PIL import Image

from triboreport.report.drawing.canvas import Path, Text
from triboreport.report.drawing.geometry import Rectangle, bounds
from triboreport.report.drawing.glyphs import glyph
from triboreport.report.drawing.png import to_png
from triboreport.report.drawing.styles import LINES, POINT


def texts_of(drawing):
    return [item for item in drawing.items if isinstance(item, Text)]


def paths_of(drawing, line=None):
    paths = [item for item in drawing.items if isinstance(item, Path)]
    return [path for path in paths if line is None or path.stroke == LINES[line]]


def frames_of(drawing):
    return [bounds(path.lines[0]) for path in paths_of(drawing, "frame") if path.closed]


def box_of(text):
    """Round its capitals and digits."""
    em = text.size * POINT
    length = em * sum(glyph(each, text.italic).advance for each in text.text) - 0.02
    x, y = text.start
    if text.upwards:
        return Rectangle(x - 0.68 * em, y - length, 0.68 * em, length)
    return Rectangle(x, y - 0.68 * em, length, 0.68 * em)


def legible_texts(drawing):
    """Return the texts, once it is sure that each is on the sheet and that none covers another."""
    assert drawing.width <= 165
    assert drawing.height <= 230
    boxes = [(text.text, box_of(text)) for text in texts_of(drawing)]
    for text, box in boxes:
        assert 0 <= box.left <= box.right <= drawing.width, text
        assert 0 <= box.top <= box.bottom <= drawing.height, text
    for (one, box), (other, other_box) in combinations(boxes, 2):
        assert not box.overlaps(other_box), (one, other)
    return [text for text, _ in boxes]


def ink(drawing):
    """Return which pixels are dark, the top row first."""
    return np.asarray(Image.open(io.BytesIO(to_png(drawing)))) < 128
