"""The routes that take whole files, and those of the start page.

Programs written for release 0.1.0 call `fields`, `check`, `report` and `workbook`; the page itself
now edits through `draft_routes.py`.
"""

from functools import cache
from pathlib import Path

from flask import Blueprint, Response, send_from_directory

from triboreport.api.calculate import make_options, run_job
from triboreport.api.write import ReportRenderer, chosen_formats
from triboreport.common.files import File
from triboreport.common.resources import EXAMPLES
from triboreport.forms import blank_form
from triboreport.rulebook.book import Rulebook
from triboreport.web import start_page, tasks, workbook_views
from triboreport.web.jobs import JobRunner
from triboreport.web.nodes import Json
from triboreport.web.requests import WorkbookRequest, read_language, read_request, read_upload
from triboreport.web.responses import attachment
from triboreport.workbook.editing import with_values


def file_routes(
    book: Rulebook, default_language: str | None, rules: Path | None, jobs: JobRunner
) -> Blueprint:
    """Return the routes, which calculate with these rules."""
    routes = Blueprint("files", __name__)
    examples_in = cache(lambda language: start_page.examples(book, language))

    def language() -> str:
        return read_language(default_language)

    @routes.get("/setup")
    def setup() -> Json:
        return start_page.setup(book, language())

    @routes.get("/examples")
    def examples() -> list[Json]:
        return examples_in(language())

    @routes.get("/examples/<name>")
    def example(name: str) -> Response:
        return send_from_directory(EXAMPLES, name, as_attachment=True)

    @routes.post("/form")
    def form() -> Response:
        methods = book.choose(read_request(WorkbookRequest).methods)
        return attachment(File(f"{'_'.join(methods)}.xlsx", blank_form(book, methods, language())))

    @routes.post("/fields")
    def fields() -> Json:
        asked = read_request(WorkbookRequest)
        case = asked.case or 0
        return workbook_views.fields(read_upload(), book, asked.methods, case, language())

    @routes.post("/check")
    def check() -> Json:
        asked = read_request(WorkbookRequest)
        file = with_values(read_upload(), asked.changes)
        record = run_job(file, book, make_options(asked.methods))
        renderer = ReportRenderer(record, language(), asked.style, asked.length)
        return workbook_views.outcome(renderer, asked.case, asked.changes)

    @routes.post("/report/<format_name>")
    def report(format_name: str) -> Response:
        asked = read_request(WorkbookRequest)
        file, chosen = with_values(read_upload(), asked.changes), chosen_formats(format_name)[0]
        task = tasks.MakeReport(file, asked.methods, chosen, language(), asked.style, asked.length)
        return attachment(jobs.run(task))

    @routes.post("/workbook")
    def workbook() -> Response:
        return attachment(with_values(read_upload(), read_request(WorkbookRequest).changes))

    @routes.post("/verify")
    def verify() -> Json:
        return jobs.run(tasks.Verify(read_upload(), language()))

    @routes.post("/compare")
    def compare() -> Json:
        return jobs.run(tasks.Compare(read_upload("old"), read_upload("new"), rules, language()))

    return routes
