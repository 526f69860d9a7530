"""Drawings on the pages of a PDF."""

import gc
import io
import tempfile

import numpy as np
import pypdfium2
import pytest
from fontTools.ttLib import TTFont
from worked_example import write_design

import triboreport
from triboreport.report.document import BlockGroup, Document, Picture
from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.geometry import Rectangle
from triboreport.report.drawing.svg import to_svg
from triboreport.report.writers.fonts import FACES, undated
from triboreport.report.writers.pdf import load_weasyprint
from triboreport.report.writers.pdf_pictures import replace_drawings


@pytest.mark.slow
def test_a_drawing_is_printed_upright_at_its_size():
    drawing = Drawing(40, 20)
    drawing.polygon(Rectangle(5, 2, 20, 6).corners, fill=0)
    document = Document("en", "iso", "", {}, "", [BlockGroup([Picture([], drawing)])])
    style = "<style>@page {size: 50mm 50mm; margin: 0} * {margin: 0} img {display: block}</style>"
    markup, images = replace_drawings(style + to_svg(drawing), document)
    assert "<svg" not in markup
    content = load_weasyprint().HTML(string=markup).write_pdf(cache=images)
    pixels = pypdfium2.PdfDocument(content)[0].render(scale=4, grayscale=True).to_pil()
    rows, columns = (each * 50 / pixels.width for each in np.nonzero(np.asarray(pixels) < 128))
    edges = [columns.min(), rows.min(), columns.max(), rows.max()]
    assert edges == pytest.approx([5, 2, 25, 8], abs=0.2)


def test_an_embedded_font_does_not_tell_when_it_was_cut_down():
    stamped = []
    for time in (3_700_000_000, 3_800_000_000):
        with TTFont(FACES[0].path, recalcTimestamp=False) as font:
            font["head"].modified = time
            output = io.BytesIO()
            font.save(output)
        stamped.append(output.getvalue())
    assert stamped[0] != stamped[1]
    assert undated(stamped[0]) == undated(stamped[1])


@pytest.mark.slow
def test_a_pdf_leaves_no_temporary_folder_and_the_collector_running(tmp_path, monkeypatch):
    (tmp_path / "temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temporary"))
    workbook = write_design(tmp_path / "design.csv", methods=["fatigue"])
    record = triboreport.calculate(workbook)
    triboreport.write(record, tmp_path / "reports", formats=["pdf"], length="summary")
    assert list((tmp_path / "temporary").iterdir()) == []
    assert gc.isenabled()
