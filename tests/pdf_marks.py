"""Annotations to put on the first page of the audited PDF report."""

from audited import run_of
from pypdf.annotations import FreeText, Highlight, Rectangle
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    NameObject,
    RectangleObject,
)


def add_annotation(pdf, annotation):
    if "/AP" in annotation:
        annotation["/AP"][NameObject("/N")] = pdf._add_object(annotation["/AP"]["/N"])
    pdf.add_annotation(0, annotation)


def around_the_number(grow=0):
    left, right, baseline = run_of("91.69")
    return left - grow, baseline - 2 - grow, right + grow, baseline + 9 + grow


def painted(box, operators, **keys):
    """Return an annotation with an appearance of its own."""
    appearance = DecodedStreamObject()
    appearance.set_data(operators)
    appearance[NameObject("/BBox")] = RectangleObject((0, 0, 10, 10))
    annotation = DictionaryObject({NameObject(f"/{k}"): NameObject(v) for k, v in keys.items()})
    annotation[NameObject("/Rect")] = RectangleObject(box)
    annotation[NameObject("/AP")] = DictionaryObject({NameObject("/N"): appearance})
    return annotation


def highlight(box):
    left, bottom, right, top = box
    corners = ArrayObject(map(FloatObject, [left, top, right, top, left, bottom, right, bottom]))
    return Highlight(rect=box, quad_points=corners, highlight_color="ffff00")


def ink_outside_its_rectangle():
    left, bottom, right, top = around_the_number()
    middle = (bottom + top) / 2
    ink = DictionaryObject({NameObject("/Subtype"): NameObject("/Ink")})
    ink[NameObject("/Rect")] = RectangleObject((9, 500, 10, 501))
    ink[NameObject("/InkList")] = ArrayObject([RectangleObject((left, middle, right, middle))])
    ink[NameObject("/C")] = ArrayObject([FloatObject(1)] * 3)
    ink[NameObject("/BS")] = DictionaryObject({NameObject("/W"): FloatObject(11)})
    return ink


def over_the_number(operators, **keys):
    return lambda: painted(around_the_number(), operators + b" 0 0 10 10 re f", **keys)


COVERS = {
    "text": lambda: FreeText(text="55", rect=around_the_number()),
    "rectangle": lambda: Rectangle(rect=around_the_number(), interior_color="ffffff"),
    "ink": ink_outside_its_rectangle,
    "stamp": over_the_number(b"1 g", Subtype="/Stamp"),
    "white highlight": over_the_number(b"1 g", Subtype="/Highlight"),
    "middling highlight": over_the_number(b"1 0.4 0.2 rg", Subtype="/Highlight"),
    "field": over_the_number(b"1 g", Subtype="/Widget", FT="/Sig"),
}
