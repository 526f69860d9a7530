"""Reads a PDF, HTML or JSON file from anyone as a report."""

import base64
import io
import json
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, Literal, cast

from pydantic import TypeAdapter, ValidationError

from triboreport.audit.versions import PROGRAM, find_release
from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.common.report_options import STYLES
from triboreport.common.wording import LANGUAGES
from triboreport.record.types import FORMAT, RecordData
from triboreport.report.writers.attachments import APPEARANCE, MANIFEST, RECORD, source_files
from triboreport.report.writers.manifest import DATA_SCRIPT

MAX_REPORT_BYTES = 2**29
_RECORD = TypeAdapter(RecordData)
_IN_EVERY_FORMAT = (
    *("program", "fingerprint", "verdict", "title", "options", "files", "presentation", "contents"),
)
"""The parts of a record that have today's shape in earlier formats too."""
_SIGNS_OF_DAMAGE = (
    *(LookupError, ValueError, TypeError, AttributeError, ArithmeticError),
    *(AssertionError, RecursionError, EOFError, zipfile.BadZipFile, zlib.error),
)


@dataclass
class Report:
    file: File
    kind: Literal["pdf", "html", "json"]
    record: RecordData
    attachments: list[tuple[str, bytes]] = field(default_factory=list)
    """Every file that it carries beside the record, by name. A name may stand twice."""
    manifest: bytes = b""
    appearance: dict[str, bytes] = field(default_factory=dict)
    """An office's logo and templates, as `attachments.appearance_files` names them."""

    @property
    def name(self) -> str:
        return self.file.name

    @property
    def language(self) -> str:
        return self.record["presentation"]["language"]

    @property
    def files(self) -> dict[str, File]:
        """Return the workbook and rule files that were found, by their keys in `source_files`."""
        attached = dict(self.attachments)
        files = {}
        for key, stored in source_files(self.record).items():
            if key in attached:
                files[key] = File(stored["name"], attached[key])
            elif stored["sha256"] in self.record["contents"]:
                content = bytes.fromhex(self.record["contents"][stored["sha256"]])
                files[key] = File(stored["name"], content)
        return files

    @property
    def workbook(self) -> File | None:
        if not self.record["files"]["workbook"]:
            return None
        return self.files.get(next(iter(source_files(self.record))))

    def rules(self, shipped: bool) -> list[File]:
        """Return the rule files that the record lists as shipped, or as the author's own."""
        files, rules = self.files, []
        for key, stored in source_files(self.record).items():
            is_rule_file = stored is not self.record["files"]["workbook"]
            if key in files and is_rule_file and stored.get("shipped", False) == shipped:
                rules.append(files[key])
        return rules

    def whole_record(self) -> RecordData:
        """Return the record with the files in its `contents`, as the JSON file holds it."""
        stored = source_files(self.record)
        contents = {stored[key]["sha256"]: file.content.hex() for key, file in self.files.items()}
        return {**self.record, "contents": contents}


def looks_like_report(file: File) -> bool:
    """Return whether its first bytes are those of PDF, HTML or JSON, whatever its name."""
    return _first_bytes(file).startswith((b"%pdf-", b"{", b"<!doctype html", b"<html"))


def open_report(file: File) -> Report:
    """Return the report. Raises `InputError` for what is no report, or too new, or damaged."""
    with damage_as_input_error(file.name):
        if _first_bytes(file).startswith(b"%pdf-"):
            return _open_pdf(file)
        text = file.content.decode("utf-8-sig", "replace")
        if _first_bytes(file).startswith(b"{"):
            return Report(file, "json", _read_record(file.name, text))
        return _open_html(file, text)


@contextmanager
def damage_as_input_error(name: str) -> Iterator[None]:
    """Report a failure as damage: a record of the right types may name what it does not hold."""
    try:
        yield
    except _SIGNS_OF_DAMAGE as error:
        raise input_error("audit.damaged", name) from error


def parse_json(text: str | bytes) -> Any:
    """Return None for what is not strict JSON. Two readers might take a doubled key in two ways."""

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        result = dict(pairs)
        if len(result) < len(pairs):
            raise ValueError("a key stands twice")
        return result

    try:
        return json.loads(text, object_pairs_hook=mapping, parse_constant=int)
    except (ValueError, RecursionError):
        return None


def _first_bytes(file: File) -> bytes:
    return file.content[:1024].removeprefix(b"\xef\xbb\xbf").lstrip().lower()


def _open_html(file: File, text: str) -> Report:
    scripts: dict[str, str] = {}
    for found in DATA_SCRIPT.finditer(text):
        # A second script of one name adds to the page's lines, where it is found.
        scripts.setdefault(found[2].lower(), found[3])
    record = _read_record(file.name, scripts.get("record", ""))
    attachments = _unzipped(file.name, base64.b64decode(scripts.get("files", "")))
    appearance = _unzipped(file.name, base64.b64decode(scripts.get("appearance", "")))
    manifest = scripts.get("pages", "").encode()
    return Report(file, "html", record, attachments, manifest, dict(appearance))


def _open_pdf(file: File) -> Report:
    from triboreport.audit.pdf_file import read_attachments

    attachments = read_attachments(file)
    attached = dict(attachments)
    record = _read_record(file.name, attached.get(RECORD, b"").decode(errors="replace"))
    appearance = _unzipped(file.name, attached.get(APPEARANCE, b""))
    return Report(file, "pdf", record, attachments, attached.get(MANIFEST, b""), dict(appearance))


def _unzipped(name: str, content: bytes) -> list[tuple[str, bytes]]:
    if not content:
        return []
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        entries = archive.infolist()
        if sum(entry.file_size for entry in entries) > MAX_REPORT_BYTES:
            raise input_error("audit.too_large", name, megabytes=MAX_REPORT_BYTES // 2**20)
        files = []
        for entry in entries:
            if entry.compress_type != zipfile.ZIP_DEFLATED or entry.flag_bits & 1:
                raise ValueError("packed by another method, or encrypted")
            with archive.open(entry) as packed:
                files.append((entry.filename, packed.read(entry.file_size)))
        return files


def _read_record(name: str, text: str) -> RecordData:
    data = parse_json(text)
    if data is None and '"triboreport"' in text:
        raise input_error("audit.damaged", name)
    if not isinstance(data, dict) or not isinstance(data.get("format"), int):
        raise input_error("audit.not_a_report", name)
    if data["format"] > FORMAT:
        made = _stated_version(data)[:100]
        raise input_error("audit.newer", name, made=made, found=data["format"], known=FORMAT)
    try:
        _RECORD.validate_python(data, strict=True)
    except ValidationError as error:
        for place in (each["loc"] for each in error.errors()):
            if data["format"] == FORMAT or place[0] in _IN_EVERY_FORMAT:
                _refuse_unknown_release(name, data)
                pointer = "".join(f"/{part}" for part in place)
                raise input_error("audit.malformed", name, pointer=pointer) from error
    if data["format"] < 1:
        raise input_error("audit.malformed", name, pointer="/format")
    if not data["cases"]:
        raise input_error("audit.malformed", name, pointer="/cases")
    for key, known in (("language", LANGUAGES), ("style", STYLES)):
        if data["presentation"][key] not in known:
            _refuse_unknown_release(name, data)
            raise input_error("audit.malformed", name, pointer=f"/presentation/{key}")
    return cast(RecordData, data)  # not pydantic's copy, which drops keys that it does not know


def _refuse_unknown_release(name: str, data: Mapping[str, object]) -> None:
    # What looks like damage may be new in a later release, which is then named.
    if _stated_version(data) != "?":
        find_release(PROGRAM, _stated_version(data), name)


def _stated_version(data: Mapping[str, object]) -> str:
    program = data.get("program")
    return str(program.get("version", "?")) if isinstance(program, dict) else "?"
