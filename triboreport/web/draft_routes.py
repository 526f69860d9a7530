"""The routes by which the page edits a draft, asks about its results, and makes its reports.

`app.py` registers them.
"""

from flask import Blueprint, Response, request
from werkzeug.exceptions import BadRequest, NotFound

from triboreport.api.calculate import Record, make_options, run_job
from triboreport.api.write import chosen_formats
from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import for_methods
from triboreport.web import details, drafts, form_fields, results, solutions, start_page, tasks
from triboreport.web.field_problems import blank_rows, sorted_problems
from triboreport.web.jobs import Job, JobRunner
from triboreport.web.nodes import Json
from triboreport.web.requests import DraftRequest, read_language, read_request, read_upload
from triboreport.web.responses import attachment, failure


def draft_routes(book: Rulebook, default_language: str | None, jobs: JobRunner) -> Blueprint:
    """Return the routes, which calculate with these rules."""
    routes = Blueprint("drafts", __name__)

    def language() -> str:
        return read_language(default_language)

    def rules_for(asked: DraftRequest) -> Rulebook:
        own = for_methods(book, asked.draft.methods) if book.shared_names else book
        drafts.refuse_unknown_names(own, asked.draft)
        return own

    def workbook_of(asked: DraftRequest) -> drafts.DraftWorkbook:
        original = read_upload() if "file" in request.files else None
        return drafts.workbook_of(rules_for(asked), asked.draft, original)

    def calculated(asked: DraftRequest) -> Record:
        return run_job(workbook_of(asked).file, book, make_options())

    def job_named(key: str) -> Job:
        job = jobs.find(key)
        if job is None:
            raise NotFound
        return job

    @routes.post("/draft/open")
    def open_file() -> Json:
        return drafts.opened(book, read_upload())

    @routes.get("/draft/examples/<name>")
    def open_example(name: str) -> Json:
        for path in start_page.example_paths():
            if path.name == name:
                return drafts.opened_example(book, File(name, path.read_bytes()), language())
        raise NotFound

    @routes.post("/draft/form")
    def form() -> Json:
        asked = read_request(DraftRequest)
        return form_fields.form_of(rules_for(asked), asked.draft, language())

    @routes.post("/draft/check")
    def check() -> Json:
        """The answer to an edit. A draft that cannot be calculated yet is no failure."""
        asked, workbook = read_request(DraftRequest), None
        answer: Json = {}
        try:
            workbook = workbook_of(asked)
            answer["formula_results"] = workbook.formula_results
            record = run_job(workbook.file, book, make_options())
            problems = []
        except drafts.RewritingError as error:
            return {"losses": [each.text(language()) for each in error.problems]}
        except InputError as error:
            problems = list(error.problems)
        if not (problems or blank_rows(asked.draft)):
            return answer | results.results(record, asked.case, language())
        if workbook:
            methods = asked.draft.methods
            answer["pictures"] = results.early_drawings(book, workbook.file, methods, language())
        return answer | sorted_problems(book, problems, asked.draft, workbook, language())

    @routes.post("/draft/summary")
    def summary() -> Json:
        return details.summary_blocks(calculated(read_request(DraftRequest)), language())

    @routes.post("/draft/trace")
    def trace() -> Json:
        asked = read_request(DraftRequest)
        return details.trace(calculated(asked), asked.ref, language())

    @routes.post("/draft/solve")
    def solve() -> Json:
        asked = read_request(DraftRequest)
        return solutions.solution(book, workbook_of(asked).file, asked, language())

    @routes.post("/draft/workbook")
    def workbook() -> Response:
        return attachment(workbook_of(read_request(DraftRequest)).file)

    @routes.post("/draft/report/<format_name>")
    def start_report(format_name: str) -> Json:
        asked = read_request(DraftRequest)
        file, chosen = workbook_of(asked).file, chosen_formats(format_name)[0]
        task = tasks.MakeReport(file, [], chosen, language(), asked.style, asked.length)
        return {"job": jobs.start(task).key}

    @routes.get("/jobs/<key>")
    def progress(key: str) -> Json | tuple[Json, int]:
        job = job_named(key)
        if job.is_done and job.error:
            jobs.remove(key)
            return failure(job.error, language())
        return {"stage": job.stage, "share": job.share, "done": job.is_done}

    @routes.get("/jobs/<key>/file")
    def finished_file(key: str) -> Response:
        result = job_named(key).result
        if not isinstance(result, File):
            raise BadRequest
        jobs.remove(key)
        return attachment(result)

    @routes.post("/jobs/<key>/cancel")
    def cancel(key: str) -> Json:
        jobs.remove(key)
        return {}

    return routes
