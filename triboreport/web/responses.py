"""Makes the answers that are files or failures."""

import io
import os
import traceback

from flask import Response, send_file
from werkzeug.exceptions import HTTPException

from triboreport.common.errors import InputError, Problem, TriboreportError
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.web import nodes
from triboreport.web.guards import MAX_UPLOAD_BYTES
from triboreport.web.nodes import Json

_NO_METHOD = "inputs.no_method"
_HTTP_ERRORS = {403: "web.foreign", 413: "web.too_large"}


def attachment(file: File) -> Response:
    """Return a file to download."""
    return send_file(io.BytesIO(file.content), "application/octet-stream", True, file.name)


def failure(error: Exception, language: str) -> tuple[Json, int]:
    """Return the problems that stand for any error, and the HTTP status."""
    if isinstance(error, TriboreportError):
        # The terminal's words for a lacking method name an option; the page has a list.
        lacks_method = any(each.message.key == _NO_METHOD for each in error.problems)
        found = [Problem(Message("web.no_method"))] if lacks_method else error.problems
        answer: Json = {"problems": nodes.problems(found, language), "lacks_method": lacks_method}
        return answer, 422 if isinstance(error, InputError) else 503
    if isinstance(error, HTTPException):
        status = error.code or 400
        key = _HTTP_ERRORS.get(status, "web.bad_request")
        message = Message(key, megabytes=MAX_UPLOAD_BYTES // 2**20, status=status)
    elif isinstance(error, MemoryError):
        status, message = 503, Message("terminal.no_memory")
    else:
        status, message = 500, Message("terminal.unexpected", error=repr(error))
        if os.environ.get("TRIBOREPORT_DEBUG"):
            traceback.print_exception(error)
    return {"problems": nodes.problems([Problem(message)], language)}, status
