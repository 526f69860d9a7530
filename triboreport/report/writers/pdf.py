"""The report as PDF/A-3, laid out by WeasyPrint."""

import contextlib
import io
import os
import sys
import threading
from datetime import UTC, datetime
from typing import Any

from triboreport.problems import MachineError, Problem
from triboreport.record.types import RecordData
from triboreport.report.writers import json
from triboreport.report.writers.fonts import FACES
from triboreport.report.writers.markup import Pages
from triboreport.wording import Message

# No clock is read, so that the same calculation gives the same bytes.
_FIXED_TIME = datetime(2000, 1, 1, tzinfo=UTC)
_LAYOUT = threading.Lock()  # Pango and Fontconfig are not to be shared between threads


def load_weasyprint() -> Any:
    """Raises `MachineError`, saying how to install Pango on this system, where it is missing."""
    try:
        # It prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError) as error:
        system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux")
        message = Message("output.no_pango", remedy=Message(f"output.pango_{system}"))
        raise MachineError([Problem(message)]) from error
    return weasyprint


def render(pages: Pages, record: RecordData) -> bytes:
    weasyprint = load_weasyprint()
    # Without HarfBuzz's subsetter, fontTools would stamp each font with the time.
    os.environ.setdefault("SOURCE_DATE_EPOCH", str(int(_FIXED_TIME.timestamp())))
    markup = pages.whole(lambda face: face.path.as_uri())
    attachment = weasyprint.Attachment(
        string=json.render(record),
        name="record.json",
        created=_FIXED_TIME,
        modified=_FIXED_TIME,
        relationship="Data",
    )
    with _LAYOUT:
        content: bytes = weasyprint.HTML(string=markup, url_fetcher=_fetcher(weasyprint)).write_pdf(
            pdf_variant="pdf/a-3u",
            pdf_identifier=record["fingerprint"].encode(),
            attachments=[attachment],
        )
    return content


def _fetcher(weasyprint: Any) -> Any:
    """Reads the report's own faces and `data:` addresses, and nothing else."""
    faces = {face.path.as_uri() for face in FACES}

    class Fetcher(weasyprint.urls.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if not (url.startswith("data:") or url in faces):
                raise ValueError("a report fetches nothing")
            return super().fetch(url, headers)

    return Fetcher()
