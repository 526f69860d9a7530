"""The files that a report carries, and the names that it carries them under."""

from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Literal

from triboreport.record.types import RecordData, Stored
from triboreport.report.writers import json

RECORD, OPTIONS, MANIFEST = "record.json", "options.json", "pages.json"
_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".json": "application/json",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
    ".xls": "application/vnd.ms-excel",
    ".xlsm": "application/vnd.ms-excel.sheet.macroEnabled.12",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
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


def source_files(record: RecordData) -> dict[str, Stored]:
    """The workbook and the rule files, each under its own name unless that is taken."""
    named: dict[str, Stored] = {}
    for file in filter(None, [record["files"]["workbook"], *record["files"]["rules"]]):
        name = file["name"]
        while name in named or name in (RECORD, OPTIONS, MANIFEST):
            name = f"own-{name}"
        named[name] = file
    return named


def attachments(record: RecordData) -> list[Attachment]:
    """The record goes without its `contents`, which travel beside it as files."""
    sources = [
        Attachment(name, bytes.fromhex(record["contents"][file["sha256"]]), "Source")
        for name, file in source_files(record).items()
    ]
    return [
        *sources,
        Attachment(OPTIONS, json.render(record["options"]), "Source"),
        Attachment(RECORD, json.render({**record, "contents": {}}), "Data"),
    ]
