"""Writes a report's files into a folder, and nowhere else."""

import re
from contextlib import suppress
from pathlib import Path

from triboreport.api.write import render_record
from triboreport.audit.verification import Verification
from triboreport.common.errors import MachineError, input_error
from triboreport.common.files import File, has_content, write_files
from triboreport.record.types import RecordData
from triboreport.report.writers import json
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.attachments import APPEARANCE, OPTIONS, RECORD, zipped

_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)", re.IGNORECASE)
_MAX_BYTES = 200


def extract(result: Verification, folder: Path) -> list[Path]:
    """Write the files and return their paths. Raises `InputError` rather than overwrite one."""
    report = result.report
    files = {
        # With its `contents`, so that it verifies on its own.
        folder / RECORD: json.render(report.whole_record()),
        folder / OPTIONS: json.render(report.record["options"]),
    }
    if result.calculation:
        files |= _made_afresh(result.calculation, report.kind, folder)
    placed = [(folder, report.workbook)] if report.workbook else []
    placed += [(folder / "rules", file) for file in report.rules(shipped=True)]
    placed += [(folder / "own-rules", file) for file in report.rules(shipped=False)]
    if report.appearance:
        placed.append((folder, File(APPEARANCE, zipped(report.appearance))))
    for parent, file in placed:
        path = parent / _plain_name(file.name)
        # Some disks take two names that differ only in case for one.
        taken = {str(each).casefold() for each in (*files, folder / "rules", folder / "own-rules")}
        while str(path).casefold() in taken:
            path = path.with_name(f"_{path.name}")
        files[path] = file.content
    for path, content in files.items():
        if path.parent != folder and path.parent.is_symlink():
            raise input_error("audit.occupied", str(path.parent))
        if path.is_symlink() or (path.exists() and not has_content(path, content)):
            raise input_error("audit.occupied", str(path))
    write_files(files)
    return list(files)


def _made_afresh(calculation: RecordData, kind: str, folder: Path) -> dict[Path, bytes]:
    """Return the report in the shipped look: as PDF in place of a PDF, and otherwise as HTML."""
    if kind == "pdf":
        with suppress(MachineError):
            return {folder / "afresh.pdf": render_record(calculation, "pdf", Appearance())}
    return {folder / "afresh.html": render_record(calculation, "html", Appearance())}


def _plain_name(name: str) -> str:
    """Return a name that means one visible file in its folder on every system."""
    bare = re.sub(r"[^\w .()+,-]", "_", re.split(r"[/\\]", name)[-1])
    bare = bare.encode()[-_MAX_BYTES:].decode(errors="ignore").strip(". ")
    return f"_{bare}" if not bare or _DEVICE.match(bare) else bare
