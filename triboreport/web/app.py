"""The addresses that the page calls, and what each kind of failure is answered with."""

import io
import mimetypes
import os
import traceback
from functools import cache
from pathlib import Path

from flask import Blueprint, Flask, Response, send_file, send_from_directory
from werkzeug.exceptions import HTTPException, NotFound

from triboreport.api.calculate import make_options, run_job
from triboreport.api.write import ReportRenderer, chosen_formats
from triboreport.audit.verify import verify_report
from triboreport.common.errors import InputError, Problem, TriboreportError
from triboreport.common.files import Content
from triboreport.common.resources import EXAMPLES, TEMPLATES
from triboreport.common.wording import Message
from triboreport.forms import blank_form
from triboreport.report.writers.fonts import FACES
from triboreport.rulebook.book import Rulebook
from triboreport.web import guards, nodes, views
from triboreport.web.nodes import Json
from triboreport.web.orders import Order, read_language, read_order, read_upload, read_workbook

_NO_METHOD = "inputs.no_method"
_REFUSALS = {403: "web.foreign", 413: "web.too_large"}


def create_app(book: Rulebook, language: str | None = None) -> Flask:
    """`language` is the one that the page starts in; None leaves it to the browser."""
    # Windows may have it registered as plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__, static_folder=TEMPLATES / "web", static_url_path="")
    app.config["MAX_CONTENT_LENGTH"] = guards.MAX_UPLOAD_BYTES
    app.before_request(guards.refuse_strangers)
    app.after_request(guards.restrict)
    app.add_url_rule("/", "page", lambda: app.send_static_file("index.html"))
    app.add_url_rule("/fonts/<name>", view_func=_font)
    app.register_blueprint(_calls(book, language), url_prefix="/api")
    app.register_error_handler(Exception, lambda error: _failure(error, read_language(language)))
    return app


def _calls(book: Rulebook, language: str | None) -> Blueprint:
    calls = Blueprint("calls", __name__)

    def renderer(order: Order) -> ReportRenderer:
        record = run_job(read_workbook(order), book, make_options(order.methods))
        return ReportRenderer(record, read_language(language), order.style, order.length)

    @calls.get("/setup")
    def setup() -> Json:
        return views.setup(book, read_language(language))

    @calls.get("/examples")
    @cache
    def examples() -> list[Json]:
        return views.examples(book)

    @calls.get("/examples/<name>")
    def example(name: str) -> Response:
        return send_from_directory(EXAMPLES, name, as_attachment=True)

    @calls.post("/form")
    def form() -> Response:
        methods = book.choose(read_order().methods)
        content = blank_form(book, methods, read_language(language))
        return _attachment(f"{'_'.join(methods)}.xlsx", content)

    @calls.post("/fields")
    def fields() -> Json:
        order = read_order()
        case = order.case or 0
        return views.fields(read_upload(), book, order.methods, case, read_language(language))

    @calls.post("/check")
    def check() -> Json:
        order = read_order()
        return views.outcome(renderer(order), order.case, order.changes)

    @calls.post("/report/<format_name>")
    def report(format_name: str) -> Response:
        chosen, made = chosen_formats(format_name)[0], renderer(read_order())
        return _attachment(made.file_name(chosen), made.render(chosen))

    @calls.post("/workbook")
    def workbook() -> Response:
        file = read_workbook(read_order())
        return _attachment(file.name, file.content)

    @calls.post("/verify")
    def verify() -> Json:
        return views.verification(verify_report(read_upload()), read_language(language))

    return calls


def _font(name: str) -> Response:
    faces: dict[str, Path] = {face.file: face.path for face in FACES}
    if name not in faces:
        raise NotFound
    return send_file(faces[name])


def _attachment(name: str, content: Content) -> Response:
    whole = content if isinstance(content, bytes) else b"".join(content)
    return send_file(io.BytesIO(whole), "application/octet-stream", True, name)


def _failure(error: Exception, language: str) -> tuple[Json, int]:
    if isinstance(error, TriboreportError):
        # The terminal's words for a lacking method name an option; the page has a list.
        lacks_method = any(each.message.key == _NO_METHOD for each in error.problems)
        found = [Problem(Message("web.no_method"))] if lacks_method else error.problems
        answer: Json = {"problems": nodes.problems(found, language), "lacks_method": lacks_method}
        return answer, 422 if isinstance(error, InputError) else 503
    if isinstance(error, HTTPException):
        status = error.code or 400
        key = _REFUSALS.get(status, "web.bad_request")
        message = Message(key, megabytes=guards.MAX_UPLOAD_BYTES // 2**20, status=status)
    elif isinstance(error, MemoryError):
        status, message = 503, Message("terminal.no_memory")
    else:
        status, message = 500, Message("terminal.unexpected", error=repr(error))
        if os.environ.get("TRIBOREPORT_DEBUG"):
            traceback.print_exception(error)
    return {"problems": nodes.problems([Problem(message)], language)}, status
