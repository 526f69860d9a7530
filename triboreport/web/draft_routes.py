"""The routes by which the page edits a draft, asks about its results, and makes its reports."""

from collections.abc import Callable

from flask import Blueprint, Response, request
from werkzeug.exceptions import BadRequest, NotFound

from triboreport.api.calculate import Record, make_options, run_job
from triboreport.api.write import chosen_formats
from triboreport.common.errors import InputError
from triboreport.common.files import File
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.load import for_methods
from triboreport.web import (
    details,
    drafts,
    drawings,
    form_fields,
    needs,
    results,
    solutions,
    start_page,
    tasks,
)
from triboreport.web.field_problems import blank_rows, sorted_problems
from triboreport.web.formula_search import FormulaSearch
from triboreport.web.hints import hints
from triboreport.web.jobs import Job, JobRunner
from triboreport.web.nodes import Json
from triboreport.web.pasting import PastedRows
from triboreport.web.plain_words import FieldLinks, Labels, reworded
from triboreport.web.requests import (
    DraftRequest,
    PasteRequest,
    read_language,
    read_request,
    read_upload,
)
from triboreport.web.responses import attachment, failure
from triboreport.workbook.editing import draft as model


def draft_routes(book: Rulebook, default_language: str | None, jobs: JobRunner) -> Blueprint:
    """Return the routes, which calculate with these rules."""
    routes = Blueprint("drafts", __name__)

    def language() -> str:
        return read_language(default_language)

    def rules_for(asked: DraftRequest) -> Rulebook:
        own = for_methods(book, asked.draft.methods) if book.shared_names else book
        drafts.refuse_unknown_names(own, asked.draft)
        # Enter in a table's last row leaves an empty one.
        keys = needs.parts_of(own, asked.draft.methods).keys
        asked.draft.drop_spare_rows(hints().first_rows, keys)
        return own

    def original() -> File | None:
        return read_upload() if "file" in request.files else None

    def workbook_of(asked: DraftRequest, file: File | None) -> drafts.DraftWorkbook:
        return drafts.workbook_of(rules_for(asked), asked.draft, file, asked.rewrite)

    def details_of(asked: DraftRequest, answer: Callable[[Record], Json]) -> Json:
        workbook = workbook_of(asked, original())
        found = answer(run_job(workbook.written(), book, make_options()))
        labels, links = Labels(rules_for(asked), language()), FieldLinks(workbook.unseen_cells)
        plain: Json = reworded(found, labels, links)
        return plain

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
        """Answer an edit. A draft that cannot be calculated yet is no failure."""
        asked, workbook = read_request(DraftRequest), drafts.DraftWorkbook()
        draft = asked.draft
        try:
            rules = rules_for(asked)
        except InputError as error:
            return sorted_problems(book, error.problems, model.Draft(), workbook, language())
        try:
            workbook = workbook_of(asked, original())
            record = run_job(workbook.written(), book, make_options())
            problems = []
        except InputError as error:
            problems = list(error.problems)
        answer: Json = {"formula_results": workbook.formula_results}
        if workbook.losses:
            labels = Labels(rules, language())
            return answer | {"losses": [labels.message(each.message) for each in workbook.losses]}
        not_given = needs.empty_fields(rules, draft, "asked")
        if not (problems or blank_rows(rules, draft) or (draft.is_new and not_given)):
            answer["not_given"] = not_given
            return answer | results.results(record, asked, language())
        answer["pictures"] = list(drawings.early_drawings(rules, asked, workbook.file, language()))
        return answer | sorted_problems(rules, problems, draft, workbook, language())

    @routes.post("/draft/paste")
    def paste() -> Json:
        asked = read_request(PasteRequest)
        return PastedRows(book, asked, language()).read(asked.rows)

    @routes.post("/draft/summary")
    def summary() -> Json:
        asked = read_request(DraftRequest)
        return details_of(asked, lambda record: details.summary_blocks(record, language()))

    @routes.post("/draft/trace")
    def trace() -> Json:
        asked = read_request(DraftRequest)
        return details_of(asked, lambda record: details.trace(record, asked.ref, language()))

    @routes.post("/draft/solve")
    def solve() -> Json:
        asked, file = read_request(DraftRequest), original()
        workbook = workbook_of(asked, file)
        if file and workbook.formulas:
            search = FormulaSearch(rules_for(asked), file, asked, workbook)
            if search.followers():
                return search.solution(language())
        return solutions.solution(book, workbook.written(), asked, language())

    @routes.post("/draft/workbook")
    def workbook() -> Response:
        return attachment(workbook_of(read_request(DraftRequest), original()).written())

    @routes.post("/draft/report/<format_name>")
    def start_report(format_name: str) -> Json:
        asked = read_request(DraftRequest)
        file, chosen = workbook_of(asked, original()).written(), chosen_formats(format_name)[0]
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
