"""The long tasks: making, verifying and comparing reports."""

from dataclasses import dataclass
from pathlib import Path

from triboreport.api.calculate import make_options, run_job
from triboreport.api.write import ReportRenderer
from triboreport.audit.opening import looks_like_report
from triboreport.audit.revisions import compare_files
from triboreport.audit.verify import verify_report
from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.common.wording import say
from triboreport.rulebook.book import Rulebook
from triboreport.web.audit_views import AuditWords
from triboreport.web.jobs import Progress
from triboreport.web.nodes import Json

_OFFICE_FILES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class MakeReport:
    """Gives a workbook's report in one format."""

    workbook: File
    methods: list[str]
    format_name: str
    language: str
    style: str | None
    length: str | None

    def __call__(self, book: Rulebook, progress: Progress) -> File:
        def on_rows(done: int, count: int) -> None:
            progress("stage_writing", done / count)

        progress("stage_calculating", None)
        record = run_job(self.workbook, book, make_options(self.methods))
        if self.format_name != "csv":
            record.to_dict()
        progress("stage_writing", None)
        renderer = ReportRenderer(record, self.language, self.style, self.length, on_rows=on_rows)
        content = renderer.render(self.format_name)
        whole = content if isinstance(content, bytes) else b"".join(content)
        return File(renderer.file_name(self.format_name), whole)


@dataclass(frozen=True)
class Verify:
    """Gives what `triboreport verify` says of a report."""

    report: File
    language: str

    def __call__(self, book: Rulebook, progress: Progress) -> Json:
        if self.report.content.startswith(_OFFICE_FILES):
            raise input_error("web.office_file", self.report.name)
        found = verify_report(self.report)
        return AuditWords(book, [found.record], self.language).verification(found)


@dataclass(frozen=True)
class Compare:
    """Gives what `triboreport diff` says of two files, and what `verify` says of each report."""

    old: File
    new: File
    rules: Path | None
    language: str

    def __call__(self, book: Rulebook, progress: Progress) -> Json:
        files = {"old": self.old, "new": self.new}
        verified = {
            side: verify_report(file) for side, file in files.items() if looks_like_report(file)
        }
        words = AuditWords(book, [each.record for each in verified.values()], self.language)
        found = compare_files(self.old, self.new, [], self.rules, None)
        sections = []
        for key, changes in found.sections.items():
            if changes:
                title = say(f"audit.{key}", self.language)
                sections.append({"title": title, "changes": words.problems(changes, key)})
        return {
            "sections": sections,
            "notes": words.problems(found.notes),
            "verified": {side: words.verification(each) for side, each in verified.items()},
        }
