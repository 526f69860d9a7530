"""The record's sketches and figures as numbered pictures, each where it belongs."""

from collections.abc import Iterator, Sequence

from triboreport.record.drawings import Figure, Sketch
from triboreport.report.cases import Location
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Picture
from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.sketches import sketch
from triboreport.report.entries import PrintedCase


def fixed_sketches(context: ReportContext) -> Iterator[Picture]:
    """Yield the sketches that are the same in every report."""
    for data in context.record["sketches"].values():
        if "views" not in data:
            yield _sketch(context, data)


def first_sketches(context: ReportContext) -> Iterator[Picture]:
    """Yield the sketches of the whole that are drawn from the user's tables."""
    for method in context.methods:
        yield from _unplaced_views(context, method, context.cases.worst)


def sketch_of_part(context: ReportContext, method: str, part: PrintedCase) -> Iterator[Picture]:
    """Yield the sketch that opens the chapter of a part, such as one shaft of a drive."""
    if part.is_part:
        yield from _unplaced_views(context, method, part)


def views(
    context: ReportContext, method: str, place: PrintedCase, names: Sequence[str], caption: Inlines
) -> Iterator[Picture]:
    """Yield some views of a method's sketch, if they were drawn."""
    for data in _sketches_at(context, method, place):
        chosen = [view for view in data["views"] if view.get("name") in names]
        if chosen:
            yield _sketch(context, {**data, "views": chosen}, caption)


def figure(context: ReportContext, method: str, name: str, place: PrintedCase) -> Iterator[Picture]:
    """Yield one of a method's figures, if it was drawn for this place."""
    for key, data in context.figures_of(method):
        if key == name and _is_drawn_for(context, data, place):
            caption = context.text(data["caption"])
            curves = [curve for panel in data["panels"] for curve in panel["curves"]]
            drawn_for = data["case"] or ""
            if (drawn := _drawn(context, data)) and drawn.parent:
                drawn_for = context.cases.place_name(drawn, _part_of(context, drawn))
            if drawn_for and not (curves and all("case" in curve for curve in curves)):
                caption.append(context.say("drawn_for", name=drawn_for))
            yield context.numbering.picture(caption, plot(data, context.language))


def _unplaced_views(context: ReportContext, method: str, place: PrintedCase) -> Iterator[Picture]:
    placed = []
    for part in context.record["methods"][method].get("chapter", []):
        placed += [name for item in part.get("show", []) for name in item.get("views", [])]
    for data in _sketches_at(context, method, place):
        left = [view for view in data["views"] if view.get("name") not in placed]
        if left:
            yield _sketch(context, {**data, "views": left})


def _sketches_at(context: ReportContext, method: str, place: PrintedCase) -> Iterator[Sketch]:
    """Yield a method's sketch to scale, if it was drawn for this place."""
    for key, data in context.record["sketches"].items():
        is_own = key == context.record["methods"][method]["sketch"] or data.get("method") == method
        if is_own and "views" in data and _is_drawn_for(context, data, place):
            yield data


def _drawn(context: ReportContext, data: Figure | Sketch) -> PrintedCase | None:
    """Return the row that a picture shows; None for a case."""
    return next((row for row in context.cases.rows() if row.ref == data.get("place")), None)


def _is_drawn_for(context: ReportContext, data: Figure | Sketch, place: PrintedCase) -> bool:
    return _part_of(context, _drawn(context, data)) == _part_of(context, place)


def _part_of(context: ReportContext, place: PrintedCase | None) -> Location:
    """Return the part that a place is or belongs to; empty for the whole."""
    while place and not place.is_part:
        place = place.parent
    return context.cases.location(place) if place else ()


def _sketch(context: ReportContext, data: Sketch, caption: Inlines = ()) -> Picture:
    caption = list(caption or context.text(data["caption"]))
    if data.get("case"):
        caption.append(context.say("drawn_in_case", name=data["case"]))
    if (drawn := _drawn(context, data)) and drawn.variant.is_level:
        caption.append(f" ({context.cases.level_name(drawn)})")
    return context.numbering.picture(caption, sketch(data, context.language))
