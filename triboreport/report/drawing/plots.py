"""A figure of the record as a drawing, in its layout.

Lengths are in millimetres.
"""

from triboreport.record import drawings as data
from triboreport.report.drawing.axes import (
    FULL_WIDTH,
    HEADROOM,
    OVERHANG,
    USUAL_MARGINS,
    Frame,
)
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Rectangle
from triboreport.report.drawing.labels import LINE_HEIGHT
from triboreport.report.drawing.legends import Legend, LegendEntry
from triboreport.report.drawing.nomograms import draw_nomogram
from triboreport.report.drawing.panels import CaseStyles, PanelContents, shared_scale
from triboreport.report.drawing.stacks import draw_stack

_PANEL_SIZES = {1: (108.0, 48.0), 2: (FULL_WIDTH / 2, 42.0), 3: (FULL_WIDTH / 3, 36.0)}
"""By the number of panels in a row: the width with margins, and the height of the frame alone."""
_MIN_LEGEND_WIDTH = 40.0


def plot(figure: data.Figure, language: str) -> Drawing:
    """Return the drawing of a figure, with its words in this language."""
    cases = CaseStyles(figure, language)
    panels = [PanelContents(panel, cases, language) for panel in figure["panels"]]
    if figure["layout"] == "quadrants":
        return draw_nomogram(panels, cases, figure["case"], language)
    if figure["layout"] == "stacked":
        return draw_stack(panels, cases, figure.get("views", []), language)
    return _side_by_side(panels, cases)


def _side_by_side(panels: list[PanelContents], cases: CaseStyles) -> Drawing:
    rows = [panels[:2], panels[2:]] if len(panels) == 4 else [panels]
    first_entries = panels[0].legend_entries()
    same_legends = all(panel.legend_entries() == first_entries for panel in panels)
    pitch, _ = _PANEL_SIZES[len(rows[0])]
    drawing = Drawing(pitch * len(rows[0]))
    for row in rows:
        _add_row(drawing, row, own_legends=not same_legends)
    shared_entries = first_entries if same_legends else []
    _add_legend(drawing, [*shared_entries, *cases.legend_entries()])
    return drawing


def _add_legend(drawing: Drawing, entries: list[LegendEntry]) -> None:
    """Beside the panels where the page has room for it, and else below them."""
    room = FULL_WIDTH - drawing.width - 1
    if entries and room > _MIN_LEGEND_WIDTH:
        legend = Legend(entries, room, max_columns=1)
        if legend.height < drawing.height - HEADROOM:
            legend.draw(drawing, drawing.width + legend.width / 2, HEADROOM)
            drawing.width += legend.width + 1
            return
    legend = Legend(entries, drawing.width - 2)
    legend.draw(drawing, drawing.width / 2, drawing.height)
    drawing.height += legend.height


def _add_row(drawing: Drawing, panels: list[PanelContents], own_legends: bool) -> None:
    """Draw panels side by side, with their titles above and their own legends below."""
    pitch, frame_height = _PANEL_SIZES[len(panels)]
    titles = [contents.title(pitch - USUAL_MARGINS) for contents in panels]
    top = drawing.height + HEADROOM + LINE_HEIGHT * max(map(len, titles))
    frames = []
    for index, (contents, title) in enumerate(zip(panels, titles, strict=True)):
        x = shared_scale("x", [contents], pitch - USUAL_MARGINS)
        y = shared_scale("y", [contents], frame_height)
        left, width = index * pitch + y.margin_beside, pitch - y.margin_beside - OVERHANG
        frames.append(Frame(Rectangle(left, top, width, frame_height), x, y))
        contents.draw(drawing, frames[-1])
        drawing.label((left + width / 2, top - 2 - LINE_HEIGHT * (len(title) - 1)), title, "center")
    legend_top = top + frame_height + max(frame.x.margin_below for frame in frames)
    drawing.height = legend_top
    if not own_legends:
        return
    for index, (contents, frame) in enumerate(zip(panels, frames, strict=True)):
        legend = Legend(contents.legend_entries(), pitch - OVERHANG)
        rightmost = (index + 1) * pitch - legend.width / 2 - 1
        legend.draw(drawing, min(frame.box.left + frame.box.width / 2, rightmost), legend_top)
        drawing.height = max(drawing.height, legend_top + legend.height)
