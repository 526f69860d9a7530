"""The shipped sketches, and the lines that any sketch is drawn with."""

import drawn
import numpy as np
import pytest

from triboreport.engine.sketches import sketch_data
from triboreport.report.drawing.sketches import sketch
from triboreport.rulebook.load import load_rules

BOOK = load_rules()


def ink(data):
    """Return which pixels are dark, the lowest row first."""
    return drawn.ink(sketch(data))[::-1]


def ink_of_shapes(*shapes):
    listed = [{"kind": kind, "at": at, "fill": fill} for kind, at, fill in shapes]
    return ink({"caption": {"en": ""}, "size": [20, 20], "shapes": listed})


@pytest.mark.parametrize("name", [name for name, each in BOOK.sketches.items() if each.size])
def test_a_shipped_sketch_stays_within_its_frame(name):
    dark = ink(sketch_data(BOOK, name))
    assert dark.any()
    assert not dark[[0, -1]].any()
    assert not dark[:, [0, -1]].any()


def test_coordinates_are_millimetres_from_the_lower_left():
    dark = ink_of_shapes(("box", [2, 4, 8, 6], "none"))
    rows, columns = (each * 20 / len(dark) for each in np.nonzero(dark))
    corners = [columns.min(), rows.min(), columns.max(), rows.max()]
    assert corners == pytest.approx([2, 4, 8, 6], abs=0.35)


def test_a_filled_shape_covers_an_earlier_line():
    line, box = ("line", [6, 10, 14, 10], "none"), ("box", [2, 2, 18, 18], "white")
    assert (ink_of_shapes(line, box) == ink_of_shapes(box)).all()
    assert ink_of_shapes(box, line).sum() > ink_of_shapes(box).sum()


@pytest.mark.parametrize(
    ("kind", "at"), [("arrow", [9] * 4), ("dimension", [9] * 4), ("arc", [9, 9, 0, 0, 0])]
)
def test_a_shape_of_no_length_is_still_ink_of_shapes(kind, at):
    assert ink_of_shapes((kind, at, "none")).any()
