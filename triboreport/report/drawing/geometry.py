"""Plane geometry for drawings: rectangles, arcs, clipping, hatching and thinning of lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

Point = tuple[float, float]


@dataclass(frozen=True)
class Rectangle:
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    @property
    def corners(self) -> list[Point]:
        left, top, right, bottom = self.left, self.top, self.right, self.bottom
        return [(left, top), (right, top), (right, bottom), (left, bottom)]

    def overlaps(self, other: "Rectangle") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def nearest(self, point: Point) -> Point:
        """Return the point itself if it is inside, and else the nearest point of the edge."""
        x, y = point
        return min(max(x, self.left), self.right), min(max(y, self.top), self.bottom)


def bounds(points: Sequence[Point]) -> Rectangle:
    """Return the smallest rectangle that holds the points."""
    xs, ys = zip(*points, strict=True)
    return Rectangle(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))


def between(start: Point, end: Point, share: float) -> Point:
    """Return the point at this share of the way from `start` to `end`."""
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def lowered(line: Sequence[Point], distance: float) -> list[Point]:
    """Return the line moved along y."""
    return [(x, y + distance) for x, y in line]


def arc(centre: Point, radius: float, first: float, last: float, pieces: int = 48) -> list[Point]:
    """Return points of a circle, from one angle to another in degrees from +x towards +y."""
    points = []
    for step in range(pieces + 1):
        angle = math.radians(first + (last - first) * step / pieces)
        points.append((centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)))
    return points


def clip(line: Sequence[Point], box: Rectangle) -> list[list[Point]]:
    """Return the parts of a line that lie in the rectangle."""
    parts: list[list[Point]] = []
    for start, end in pairwise(line):
        inside = _clip_segment(start, end, box)
        if inside is None:
            continue
        if parts and math.dist(parts[-1][-1], inside[0]) < 1e-6:
            parts[-1].append(inside[1])
        else:
            parts.append(list(inside))
    return parts


def _clip_segment(start: Point, end: Point, box: Rectangle) -> tuple[Point, Point] | None:
    slack = 1e-6  # a line that runs along the edge is inside
    enters, leaves = 0.0, 1.0
    for axis, low, high in ((0, box.left, box.right), (1, box.top, box.bottom)):
        to_low, to_high = low - slack - start[axis], high + slack - start[axis]
        change = end[axis] - start[axis]
        if change:
            first, last = sorted((to_low / change, to_high / change))
            enters, leaves = max(enters, first), min(leaves, last)
        elif not to_low <= 0 <= to_high:
            return None
    if enters > leaves:
        return None
    return box.nearest(between(start, end, enters)), box.nearest(between(start, end, leaves))


def thin_out(line: Sequence[Point], tolerance: float = 0.02) -> list[Point]:
    """Return the line without the points that move it by less than the tolerance."""
    kept = {0, len(line) - 1}
    spans = [(0, len(line) - 1)]
    while spans:
        first, last = spans.pop()
        farthest, distance = first, tolerance
        for index in range(first + 1, last):
            offset = _distance_to_segment(line[index], line[first], line[last])
            if offset > distance:
                farthest, distance = index, offset
        if farthest != first:
            kept.add(farthest)
            spans += [(first, farthest), (farthest, last)]
    return [line[index] for index in sorted(kept)]


def _distance_to_segment(point: Point, start: Point, end: Point) -> float:
    dx, dy = end[0] - start[0], end[1] - start[1]
    along = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx * dx + dy * dy or 1)
    return math.dist(point, between(start, end, min(max(along, 0), 1)))


def hatching(corners: Sequence[Point], spacing: float) -> list[tuple[Point, Point]]:
    """Return the lines at 45° that fill a polygon. Along each of them x + y is constant."""
    step = spacing * math.sqrt(2)
    crossings: dict[int, list[Point]] = {}
    for start, end in pairwise([*corners, corners[0]]):
        first, last = sum(start) / step, sum(end) / step
        for level in range(math.ceil(min(first, last)), math.ceil(max(first, last))):
            crossing = between(start, end, (level - first) / (last - first))
            crossings.setdefault(level, []).append(crossing)
    lines: list[tuple[Point, Point]] = []
    for points in crossings.values():
        points.sort()
        lines += zip(points[::2], points[1::2], strict=True)
    return lines
