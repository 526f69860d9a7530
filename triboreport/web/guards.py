"""Whom the server answers, and what a browser may do with the answers."""

import re

from flask import Response, request
from werkzeug.exceptions import Forbidden

MAX_UPLOAD_BYTES = 64 * 2**20

# Any port, for the sake of a tunnel. It is the name that a rebinding site cannot forge.
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'"
_PAGE_POLICY = (
    f"{_NOTHING}; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self'; "
    "connect-src 'self'; frame-src 'self'; frame-ancestors 'none'"
)
# A report brings its own styles, script, fonts and pictures. It gets no origin and no network.
# Its dialog is closed by a form, which goes nowhere.
_FRAME_POLICY = (
    f"{_NOTHING}; script-src 'unsafe-inline'; style-src 'unsafe-inline'; font-src data:; "
    "img-src data:; frame-ancestors 'self'; sandbox allow-scripts allow-forms"
)


def refuse_other_origins() -> None:
    """Raise for a request that does not come from the server's own page."""
    host, origin = request.headers.get("Host", ""), request.headers.get("Origin")
    if not _OWN_HOST.fullmatch(host) or origin not in (None, f"http://{host}"):
        raise Forbidden


def add_security_headers(response: Response) -> Response:
    """Return the response with the headers that keep other sites from using it."""
    is_frame = request.path == "/frame.html"
    response.headers.update(
        {
            "Content-Security-Policy": _FRAME_POLICY if is_frame else _PAGE_POLICY,
            "Cross-Origin-Resource-Policy": "same-origin",
            "X-Content-Type-Options": "nosniff",
            "Cache-Control": "no-store",
        }
    )
    return response
