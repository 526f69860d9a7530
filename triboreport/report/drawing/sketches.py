"""A sketch of the record as a drawing."""

from triboreport.record.drawings import Sketch
from triboreport.report.drawing.axes import FULL_WIDTH
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.shapes import draw_shape, offsets
from triboreport.report.drawing.views import add_views, fit_views, x_extent


def sketch(data: Sketch, language: str = "en") -> Drawing:
    """Return the drawing of a sketch, with its words in this language."""
    if "views" in data:
        drawing = Drawing(FULL_WIDTH)
        views = data["views"]
        add_views(drawing, views, fit_views(views, *x_extent(views)), language)
        return drawing
    width, height = data["size"]
    drawing = Drawing(width, height)
    for shape in data["shapes"]:
        points = [(x, height - y) for x, y in offsets(shape)]
        draw_shape(drawing, shape, points, language)
    return drawing
