"""Puts the server together from its routes and guards."""

import mimetypes
from pathlib import Path

from flask import Flask, Response, send_file
from werkzeug.exceptions import NotFound

from triboreport.common.resources import TEMPLATES
from triboreport.report.writers.fonts import FACES
from triboreport.rulebook.book import Rulebook
from triboreport.web import guards
from triboreport.web.draft_routes import draft_routes
from triboreport.web.file_routes import file_routes
from triboreport.web.jobs import JobRunner
from triboreport.web.requests import read_language
from triboreport.web.responses import failure


def create_app(book: Rulebook, language: str | None = None, rules: Path | None = None) -> Flask:
    """Return the application.

    `language` is the one that the page starts in; None leaves it to the browser. `rules` is the
    folder of the user's own that `book` was loaded with.
    """
    # Windows may have it registered as plain text, which a browser will not run.
    mimetypes.add_type("text/javascript", ".js")
    app = Flask(__name__, static_folder=TEMPLATES / "web", static_url_path="")
    app.config["MAX_CONTENT_LENGTH"] = guards.MAX_UPLOAD_BYTES
    app.config["MAX_FORM_MEMORY_SIZE"] = guards.MAX_UPLOAD_BYTES
    app.json.sort_keys = False  # type: ignore[attr-defined]  # a draft's columns are in order
    app.before_request(guards.refuse_other_origins)
    app.after_request(guards.add_security_headers)
    app.add_url_rule("/", "page", lambda: app.send_static_file("index.html"))
    app.add_url_rule("/fonts/<name>", view_func=_font)
    jobs = JobRunner(book)
    app.register_blueprint(file_routes(book, language, rules, jobs), url_prefix="/api")
    app.register_blueprint(draft_routes(book, language, jobs), url_prefix="/api")
    app.register_error_handler(Exception, lambda error: failure(error, read_language(language)))
    return app


def _font(name: str) -> Response:
    for face in FACES:
        if face.file == name:
            return send_file(face.path)
    raise NotFound
