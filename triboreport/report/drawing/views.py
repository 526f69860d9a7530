"""The views of a sketch to scale, one under another on one x axis.

The part is scaled to the page, while arrows, symbols and words keep their size. Lengths on the
page are in millimetres.
"""

from dataclasses import dataclass

from triboreport.common.wording import translate
from triboreport.record.drawings import Shape, View
from triboreport.report.drawing import geometry, labels
from triboreport.report.drawing.axes import FULL_WIDTH, OVERHANG
from triboreport.report.drawing.callouts import Callout, draw_callouts
from triboreport.report.drawing.canvas import Drawing, InputRow
from triboreport.report.drawing.geometry import Point
from triboreport.report.drawing.labels import LINE_HEIGHT
from triboreport.report.drawing.shapes import draw_shape, label_box, label_lines, offsets

_MAX_PART_HEIGHT = 40.0
_MAX_MARGIN = 45.0
_MAX_CALLOUT_WIDTH = 32.0
_VIEW_GAP = 2.0


@dataclass(frozen=True)
class Placement:
    """Where the part's x, from `low` to `high`, lies on the page."""

    low: float
    high: float
    left: float
    width: float

    def place(self, point: list[float], offset: Point) -> Point:
        """Return the place of a point of the part, moved on the page. The part's axis is y = 0."""
        scale = self.width / (self.high - self.low)
        x = self.left + (point[0] - self.low) * scale + offset[0]
        return x, -point[1] * scale - offset[1]


def _part_points(view: View) -> list[Point]:
    points = []
    for shape in view["shapes"]:
        points += [(x, y) for x, y in shape["points"]]
    return points


def x_extent(views: list[View]) -> tuple[float, float]:
    """Return the least and the greatest x of the part."""
    xs = []
    for view in views:
        xs += [x for x, _ in _part_points(view)]
    return min(xs), max(xs)


def fit_views(views: list[View], low: float, high: float, min_left: float = 0) -> Placement:
    """Return the largest placement of x from `low` to `high` at which the views fit the page."""
    if low == high:
        low, high = low - 1, high + 1
    left, right, part_height = min_left, OVERHANG, 0.0
    for view in views:
        part_height = max(part_height, geometry.bounds(_part_points(view)).height)
        for shape in view["shapes"]:
            radius = abs(shape["at"][2]) if shape["kind"] in ("circle", "arc") else 0
            for x, _ in offsets(shape):
                left = max(left, OVERHANG + radius - x)
                right = max(right, OVERHANG + radius + x)
    left, right = min(left, _MAX_MARGIN), min(right, _MAX_MARGIN)
    room = width = FULL_WIDTH - left - right
    if part_height:
        width = min(room, _MAX_PART_HEIGHT * (high - low) / part_height)
    return Placement(low, high, left + (room - width) / 2, width)


def add_views(drawing: Drawing, views: list[View], placement: Placement, language: str) -> None:
    """Draw the views at the bottom of the drawing, which grows."""
    for view in views:
        if "title" in view:
            title = labels.wrap(translate(view["title"], language), drawing.width - 2)
            drawing.label((1, drawing.height + 0.8 * LINE_HEIGHT), title)
            drawing.height += LINE_HEIGHT * len(title)
        drawing.add_below(_draw_view(view, placement, language), _VIEW_GAP / 2)


def _draw_view(view: View, placement: Placement, language: str) -> Drawing:
    placed = [(shape, _places(shape, placement)) for shape in view["shapes"]]
    crowded = _crowded_labels(placed, language)
    drawing = Drawing(FULL_WIDTH)
    above: list[Callout] = []
    below: list[Callout] = []
    for index, (shape, points) in enumerate(placed):
        row = shape.get("row")
        drawing.row = InputRow(row["table"], row["index"]) if row else None
        if index in crowded or shape.get("place") in ("above", "below"):
            lines = label_lines(shape, language, _MAX_CALLOUT_WIDTH)
            band = above if shape["place"] == "above" else below
            band.append(Callout(points[0], lines, drawing.row))
        else:
            draw_shape(drawing, shape, points, language)
    top, bottom = drawing.vertical_extent()
    draw_callouts(drawing, above, top, direction=-1)
    draw_callouts(drawing, below, bottom, direction=1)
    return drawing


def _places(shape: Shape, placement: Placement) -> list[Point]:
    shifts, points = offsets(shape), shape["points"]
    if len(points) == 1:
        points = points * len(shifts)
    return [placement.place(point, shift) for point, shift in zip(points, shifts, strict=True)]


def _crowded_labels(placed: list[tuple[Shape, list[Point]]], language: str) -> set[int]:
    """Return the labels that have no room at their points, and so go below the view."""
    boxes = []
    for index, (shape, points) in enumerate(placed):
        if shape.get("place") in ("here", "upright"):
            boxes.append((index, label_box(shape, points[0], language)))
    boxes.sort(key=lambda each: each[1].left)
    crowded = set()
    for position, (index, box) in enumerate(boxes):
        if box.left < 0 or box.right > FULL_WIDTH:
            crowded.add(index)
        padded = geometry.Rectangle(box.left, box.top, box.width + 0.8, box.height)
        for other_index, other in boxes[position + 1 :]:
            if other.left >= padded.right:
                break
            if padded.overlaps(other):
                crowded |= {index, other_index}
    return crowded
