"""What all drawings share: the style, and the same bytes on every run."""

import io
import threading
from typing import Literal

from triboreport.common.resources import TEMPLATES
from triboreport.report.document import Drawing

MILLIMETRES_PER_INCH = 25.4
_DRAWING = threading.Lock()  # Matplotlib's settings are global


def render(drawing: Drawing, kind: Literal["svg", "png"]) -> bytes:
    import matplotlib.style
    from matplotlib.figure import Figure

    size = (drawing.width / MILLIMETRES_PER_INCH, drawing.height / MILLIMETRES_PER_INCH)
    unsigned = dict.fromkeys(
        ["Date", "Creator", "Format", "Type"] if kind == "svg" else ["Software"]
    )
    output = io.BytesIO()
    with _DRAWING, matplotlib.style.context(TEMPLATES / "figures.mplstyle", after_reset=True):
        figure = Figure(figsize=size)
        drawing.draw(figure)
        figure.savefig(output, format=kind, metadata=unsigned)
    return output.getvalue()
