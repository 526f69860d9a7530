"""A drawing as a PNG picture, for Word reports and for forms. PDFium paints it."""

import io
import threading

from triboreport.report.drawing.canvas import Drawing
from triboreport.report.drawing.pdf import to_operators
from triboreport.report.drawing.styles import POINT

PDFIUM_LOCK = threading.Lock()
"""Held by everything that calls PDFium, which two threads must not use at once."""


def to_png(drawing: Drawing, dots_per_inch: int = 250) -> bytes:
    """Return the bytes of a PNG file in shades of grey, on white."""
    import pypdfium2

    content = _one_page_pdf(drawing)
    output = io.BytesIO()
    with PDFIUM_LOCK:
        document = pypdfium2.PdfDocument(content)
        try:
            bitmap = document[0].render(scale=dots_per_inch / 72, grayscale=True)
            bitmap.to_pil().save(output, "PNG", dpi=(dots_per_inch, dots_per_inch))
            bitmap.close()
        finally:
            document.close()
    return output.getvalue()


def _one_page_pdf(drawing: Drawing) -> bytes:
    import pydyf

    width, height = drawing.width / POINT, drawing.height / POINT
    stream = pydyf.Stream()
    stream.set_matrix(1 / POINT, 0, 0, -1 / POINT, 0, height)
    stream.stream.append(to_operators(drawing))
    pdf = pydyf.PDF()
    pdf.add_object(stream)
    page = {
        "Type": "/Page",
        "Parent": pdf.pages.reference,
        "MediaBox": pydyf.Array([0, 0, width, height]),
        "Contents": stream.reference,
    }
    pdf.add_page(pydyf.Dictionary(page))
    output = io.BytesIO()
    pdf.write(output)
    return output.getvalue()
