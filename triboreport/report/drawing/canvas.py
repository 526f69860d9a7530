"""What all drawings share: the style, safe labels, and the same bytes on every run."""

import io
import re
import threading
from typing import Literal

from triboreport.report import maths
from triboreport.report.document import Drawing
from triboreport.resources import TEMPLATES

MILLIMETRES_PER_INCH = 25.4
_DRAWING = threading.Lock()  # Matplotlib's settings and its maths parser are global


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


def literal(text: str) -> str:
    """A user's text as a label that is never read as mathematics."""
    return text.replace("$", r"\$")


def label(text: str) -> str:
    """A rule file's text as a label, its `$symbols$` typeset."""
    parts = re.split(r"\$([^$]+)\$", text)
    return "".join(symbol(part) if at % 2 else literal(part) for at, part in enumerate(parts))


def symbol(markup: str) -> str:
    return f"${_mathtext(maths.symbol(markup))}$"


def _mathtext(box: maths.Box) -> str:
    match box:
        case maths.Atom(text, kind):
            text = re.sub(r"[\\^_{}$#~'\"`]", "", text).replace("%", r"\%").replace(" ", r"\ ")
            return rf"\{'mathit' if kind == 'variable' else 'mathrm'}{{{text}}}" if text else ""
        case maths.Row(items):
            return "".join(map(_mathtext, items))
        case maths.Scripts(base, below, above):
            scripts = (("_", below), ("^", above))
            return f"{{{_mathtext(base)}}}" + "".join(
                f"{s}{{{_mathtext(b)}}}" for s, b in scripts if b
            )
    raise TypeError(box)
