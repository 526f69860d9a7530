"""The files that a PDF or HTML report carries, and the names that it carries them under."""

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Literal

from triboreport.common.files import UNDATED
from triboreport.common.resources import TEMPLATES
from triboreport.record.types import FileEntry, RecordData
from triboreport.report.writers import json
from triboreport.report.writers.appearance import Appearance

RECORD, OPTIONS, MANIFEST = "record.json", "options.json", "pages.json"
APPEARANCE = "appearance.zip"
LOGO, TEMPLATES_FOLDER = "logo.png", "templates/"
"""The names within `APPEARANCE`."""
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
    ".xls": "application/vnd.ms-excel",
    ".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.12",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
    ".zip": "application/zip",
}


@dataclass(frozen=True)
class Attachment:
    name: str
    content: bytes
    relationship: Literal["Source", "Data", "Supplement"]
    """To the pages, in the terms of PDF/A-3."""

    @property
    def media_type(self) -> str:
        return _MEDIA_TYPES.get(PurePosixPath(self.name).suffix.lower(), "application/octet-stream")


def source_files(record: RecordData) -> dict[str, FileEntry]:
    """Return the workbook and the rule files, each under its own name unless that is taken."""
    named: dict[str, FileEntry] = {}
    for file in filter(None, [record["files"]["workbook"], *record["files"]["rules"]]):
        name = file["name"]
        while name in named or name in (RECORD, OPTIONS, MANIFEST, APPEARANCE):
            name = f"own-{name}"
        named[name] = file
    return named


def source_contents(record: RecordData) -> dict[str, bytes]:
    """Return the content of each of `source_files`."""
    stored = source_files(record).items()
    return {name: bytes.fromhex(record["contents"][file["sha256"]]) for name, file in stored}


def pdf_attachments(record: RecordData, appearance: Appearance) -> list[Attachment]:
    """Return all that a PDF carries but its manifest. The record goes without its `contents`."""
    files = [
        Attachment(name, content, "Source") for name, content in source_contents(record).items()
    ]
    if own_files := appearance_files(appearance):
        files.append(Attachment(APPEARANCE, zipped(own_files), "Source"))
    files.append(Attachment(OPTIONS, json.render(record["options"]), "Source"))
    files.append(Attachment(RECORD, json.render({**record, "contents": {}}), "Data"))
    return files


def appearance_files(appearance: Appearance) -> dict[str, bytes]:
    """Return an office's logo and templates, which `verify` needs to make the pages again."""
    files = {}
    if appearance.logo:
        files[LOGO] = appearance.logo
    if appearance.templates:
        for name, content in _own_templates(appearance.templates).items():
            files[TEMPLATES_FOLDER + name] = content
    return files


def _own_templates(folder: Path) -> dict[str, bytes]:
    """Return the files that stand in for shipped ones, and those that they name in quotes.

    Whatever else lies in the folder stays private.
    """
    names = (path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())
    unused = set(names)
    waiting = []
    for name in unused:
        shipped = TEMPLATES / name
        if shipped.is_file() and shipped.read_bytes() != (folder / name).read_bytes():
            waiting.append(name)
    files = {}
    while waiting:
        unused.difference_update(waiting)
        name = waiting.pop()
        files[name] = (folder / name).read_bytes()
        text = files[name].decode(errors="replace").replace("'", '"')
        waiting += [other for other in unused if f'"{other}"' in text]
    return dict(sorted(files.items()))


def zipped(files: Mapping[str, bytes]) -> bytes:
    """Return a ZIP archive whose bytes depend on neither the clock nor the system."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name, (UNDATED.year, UNDATED.month, UNDATED.day, 0, 0, 0))
            entry.create_system = 3
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return output.getvalue()
