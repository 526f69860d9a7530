"""The report as PDF/A-3, laid out by WeasyPrint."""

import contextlib
import gc
import io
import sys
import threading
from collections.abc import Iterator
from typing import Any

from triboreport.common.errors import MachineError, Problem
from triboreport.common.garbage import collection_paused
from triboreport.common.pango import add_pango_to_search_path
from triboreport.common.wording import Message
from triboreport.record.types import RecordData
from triboreport.report.writers.fonts import FACES, undated
from triboreport.report.writers.markup import Pages
from triboreport.report.writers.pdf_pictures import replace_drawings

_LAYOUT = threading.Lock()  # Pango and Fontconfig are not to be shared between threads


def load_weasyprint() -> Any:
    """Return the module. Without Pango it raises `MachineError`, which says how to install it."""
    folder = None
    try:
        # It prints advice of its own before it fails. The streams are those of every thread.
        silence = io.StringIO()
        with _LAYOUT, contextlib.redirect_stdout(silence), contextlib.redirect_stderr(silence):
            folder = add_pango_to_search_path()
            import weasyprint
    except (OSError, ImportError) as error:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        remedy = Message(f"output.pango_{system}")
        if folder:
            remedy = Message("files.pango_not_loaded", folder=folder)
        message = Message("output.no_pango", remedy=remedy)
        raise MachineError([Problem(message)]) from error
    return weasyprint


def render(pages: Pages, record: RecordData) -> bytes:
    """Return the bytes of the PDF, which are the same for the same record."""
    weasyprint = load_weasyprint()
    from triboreport.report.writers.pdf_finish import finish

    def finish_pdf(document: Any, pdf: Any) -> None:
        _undate_fonts(pdf)
        finish(record, pages.appearance, document, pdf)

    markup = pages.whole(lambda face: face.path.as_uri())
    markup, images = replace_drawings(markup, pages.document)
    with _LAYOUT, _garbage_collected_at_end():
        content: bytes = weasyprint.HTML(string=markup, url_fetcher=_fetcher(weasyprint)).write_pdf(
            pdf_variant="pdf/a-3u",
            pdf_identifier=record["fingerprint"].encode(),
            finisher=finish_pdf,
            cache=images,
        )
        images.clear()  # they keep WeasyPrint's temporary folder alive
    return content


@contextlib.contextmanager
def _garbage_collected_at_end() -> Iterator[None]:
    """Put off the collection of garbage, which during a layout takes a tenth of the time in vain.

    The one collection at the end frees the pages, and makes WeasyPrint remove its folder of fonts.
    """
    with collection_paused():
        try:
            yield
        finally:
            gc.collect()


def _undate_fonts(pdf: Any) -> None:
    # Where HarfBuzz's subsetter is missing, fontTools stamps each font with the time.
    for each in pdf.objects:
        if "Length1" in getattr(each, "extra", ()):  # the stream of a TrueType font
            each.stream = [undated(each.stream[0])]
            each.extra["Length1"] = len(each.stream[0])


def _fetcher(weasyprint: Any) -> Any:
    """Read the report's own faces and `data:` addresses, and nothing else."""
    faces = {face.path.as_uri() for face in FACES}

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not (url.startswith("data:") or url in faces):
                raise ValueError("a report fetches nothing")
            return super().fetch(url, headers)

    return Fetcher()
