"""The report as PDF/A-3, laid out by WeasyPrint."""

import contextlib
import gc
import io
import os
import sys
import threading
from collections.abc import Iterator
from functools import partial
from typing import Any

from triboreport.common.errors import MachineError, Problem
from triboreport.common.wording import Message
from triboreport.record.types import RecordData
from triboreport.report.writers.fonts import FACES
from triboreport.report.writers.markup import Pages

_LAYOUT = threading.Lock()  # Pango and Fontconfig are not to be shared between threads


def load_weasyprint() -> Any:
    """Raises `MachineError`, saying how to install Pango on this system, where it is missing."""
    try:
        # It prints advice of its own before it fails. The streams are those of every thread.
        silence = io.StringIO()
        with _LAYOUT, contextlib.redirect_stdout(silence), contextlib.redirect_stderr(silence):
            import weasyprint
    except (OSError, ImportError) as error:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        message = Message("output.no_pango", remedy=Message(f"output.pango_{system}"))
        raise MachineError([Problem(message)]) from error
    return weasyprint


def render(pages: Pages, record: RecordData) -> bytes:
    weasyprint = load_weasyprint()
    from triboreport.report.writers.pdf_finish import finish

    markup = pages.whole(lambda face: face.path.as_uri())
    with _LAYOUT, _stopped_clock():
        content: bytes = weasyprint.HTML(string=markup, url_fetcher=_fetcher(weasyprint)).write_pdf(
            pdf_variant="pdf/a-3u",
            pdf_identifier=record["fingerprint"].encode(),
            finisher=partial(finish, record),
        )
        gc.collect()  # only then does WeasyPrint free the pages and remove its folder of fonts
    return content


@contextlib.contextmanager
def _stopped_clock() -> Iterator[None]:
    """Where HarfBuzz's subsetter is missing, fontTools stamps each font with this time."""
    name = "SOURCE_DATE_EPOCH"
    own, os.environ[name] = os.environ.get(name), "0"
    try:
        yield
    finally:
        if own is None:
            del os.environ[name]
        else:
            os.environ[name] = own


def _fetcher(weasyprint: Any) -> Any:
    """Reads the report's own faces and `data:` addresses, and nothing else."""
    faces = {face.path.as_uri() for face in FACES}

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not (url.startswith("data:") or url in faces):
                raise ValueError("a report fetches nothing")
            return super().fetch(url, headers)

    return Fetcher()
