"""Writes a report's files into a folder, and nowhere else, for `verify --extract`."""

import re
from pathlib import Path

from triboreport.audit.opening import Report
from triboreport.common.errors import input_error
from triboreport.common.files import File, has_content, write_files
from triboreport.report.writers import json
from triboreport.report.writers.attachments import APPEARANCE, OPTIONS, RECORD, zipped

_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)", re.IGNORECASE)
_MAX_BYTES = 200


def extract(report: Report, folder: Path) -> list[Path]:
    """Write the files and return their paths. Raises `InputError` rather than overwrite one."""
    files = {
        # With its `contents`, so that it verifies on its own.
        folder / RECORD: json.render(report.whole_record()),
        folder / OPTIONS: json.render(report.record["options"]),
    }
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


def _plain_name(name: str) -> str:
    """Return a name that means one visible file in its folder on every system."""
    bare = re.sub(r"[^\w .()+,-]", "_", re.split(r"[/\\]", name)[-1])
    bare = bare.encode()[-_MAX_BYTES:].decode(errors="ignore").strip(". ")
    return f"_{bare}" if not bare or _DEVICE.match(bare) else bare
