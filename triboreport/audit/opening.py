"""A file from anyone, read as a report: its record, its files and its pages."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import Any, cast

from pydantic import TypeAdapter, ValidationError

from triboreport.audit import html_pages
from triboreport.audit.marks import PageCheck
from triboreport.common.errors import Problem, input_error
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.record.types import FORMAT, RecordData
from triboreport.report.writers.attachments import MANIFEST, OPTIONS, RECORD, source_files
from triboreport.report.writers.manifest import DATA_SCRIPT

MAX_REPORT_BYTES = 2**29
_RECORD = TypeAdapter(RecordData)
_SIGNS_OF_DAMAGE = (
    *(LookupError, ValueError, TypeError, AttributeError),
    *(ArithmeticError, AssertionError, RecursionError),
)


@dataclass
class Report:
    name: str
    record: RecordData
    files: dict[str, File]
    """The workbook and rule files as they are found, by their keys in `source_files`."""
    check_pages: Callable[[], PageCheck] | None = None
    faults: list[Problem] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    """With `faults`, what was noticed of the attachments."""

    @property
    def language(self) -> str:
        return self.record["presentation"]["language"]

    @property
    def workbook(self) -> File | None:
        has_one = self.record["files"]["workbook"]
        return self.files.get(next(iter(source_files(self.record)))) if has_one else None

    def rules(self, shipped: bool) -> list[File]:
        """Those that the record lists as shipped, or as the author's own."""
        return [
            self.files[key]
            for key, stored in source_files(self.record).items()
            if key in self.files
            and stored is not self.record["files"]["workbook"]
            and stored.get("shipped", False) == shipped
        ]


def looks_like_report(file: File) -> bool:
    """By its first bytes, whatever its name."""
    return _is_pdf(file) or _start(file).startswith((b"{", b"<!doctype html", b"<html"))


def open_report(file: File) -> Report:
    """Raises `InputError` for what is no report, or too new, or damaged."""
    with reading(file.name):
        if _is_pdf(file):
            return _open_pdf(file)
        text = file.content.decode("utf-8-sig", "replace")
        return _open_json(file.name, text) if _start(file)[:1] == b"{" else _open_html(file, text)


@contextmanager
def reading(name: str) -> Iterator[None]:
    """A record of the right types may still name what it does not hold."""
    try:
        yield
    except _SIGNS_OF_DAMAGE as error:
        raise input_error("audit.damaged", name) from error


def _start(file: File) -> bytes:
    return file.content[:1024].removeprefix(b"\xef\xbb\xbf").lstrip().lower()


def _is_pdf(file: File) -> bool:
    return _start(file).startswith(b"%pdf-")


def _open_json(name: str, text: str) -> Report:
    record = _read_record(name, text)
    files = {
        key: File(stored["name"], bytes.fromhex(record["contents"][stored["sha256"]]))
        for key, stored in source_files(record).items()
        if stored["sha256"] in record["contents"]
    }
    return Report(name, record, files)


def _open_html(file: File, text: str) -> Report:
    scripts = [(found[2].lower(), found[3]) for found in DATA_SCRIPT.finditer(text)]
    # A second script of either name also adds to the page's lines, where it is found.
    held = dict(reversed(scripts))
    report = _open_json(file.name, held.get("record", ""))
    report.check_pages = partial(html_pages.check, text, held.get("pages", ""), report.record)
    return report


def _open_pdf(file: File) -> Report:
    from triboreport.audit import pdf_file, pdf_pages

    attachments = pdf_file.read_attachments(file)
    attached = dict(attachments)
    record = _read_record(file.name, attached.get(RECORD, b"").decode(errors="replace"))
    stored = source_files(record)
    files = {
        key: File(each["name"], attached[key]) for key, each in stored.items() if key in attached
    }
    pages = partial(pdf_pages.check, file, attached.get(MANIFEST, b""), record)
    report = Report(file.name, record, files, pages)
    names = [name for name, _ in attachments]
    for name in attached:
        if name not in (*stored, RECORD, OPTIONS, MANIFEST):
            report.notes.append(Problem(Message("audit.file_foreign"), name))
        elif names.count(name) > 1:
            report.faults.append(Problem(Message("audit.file_twice"), name))
    if _parsed(attached.get(OPTIONS, b"")) != record["options"]:
        report.faults.append(Problem(Message("audit.options_differ"), OPTIONS))
    return report


def _read_record(name: str, text: str) -> RecordData:
    data = _parsed(text)
    if data is None and '"triboreport"' in text:
        raise input_error("audit.damaged", name)
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise input_error("audit.not_a_report", name)
    if data["format"] > FORMAT:
        raise input_error("audit.newer", name, found=data["format"], known=FORMAT)
    try:
        _RECORD.validate_python(data, strict=True)
    except ValidationError as error:
        pointer = "".join(f"/{part}" for part in error.errors()[0]["loc"])
        raise input_error("audit.malformed", name, pointer=pointer) from error
    if data["format"] < 1 or not data["cases"]:
        raise input_error("audit.malformed", name, pointer="/format" if data["cases"] else "/cases")
    return cast(RecordData, data)


def _parsed(text: str | bytes) -> Any:
    """None for what is not strict JSON. Two readers might take a doubled key in two ways."""

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(result := dict(pairs)) < len(pairs):
            raise ValueError("a key stands twice")
        return result

    try:
        return json.loads(text, object_pairs_hook=mapping, parse_constant=int)
    except (ValueError, RecursionError):
        return None
