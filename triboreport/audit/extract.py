"""A report's files written into a folder, and nowhere else whatever their names."""

import re
from pathlib import Path

from triboreport.audit.opening import Report
from triboreport.common.errors import input_error
from triboreport.common.files import holds, write_files
from triboreport.report.writers import json
from triboreport.report.writers.attachments import OPTIONS, RECORD, source_files

_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)", re.IGNORECASE)
_MAX_BYTES = 200


def extract(report: Report, folder: Path) -> list[Path]:
    """The record is written with its `contents`, so that it verifies on its own."""
    contents = {
        stored["sha256"]: report.files[key].content.hex()
        for key, stored in source_files(report.record).items()
        if key in report.files
    }
    files = {
        folder / RECORD: json.render({**report.record, "contents": contents}),
        folder / OPTIONS: json.render(report.record["options"]),
    }
    placed = [(folder, file) for file in filter(None, [report.workbook])]
    placed += [(folder / "rules", file) for file in report.rules(shipped=True)]
    placed += [(folder / "own-rules", file) for file in report.rules(shipped=False)]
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
        if path.is_symlink() or (path.exists() and not holds(path, content)):
            raise input_error("audit.occupied", str(path))
    write_files(files)
    return list(files)


def _plain_name(name: str) -> str:
    """A name that means one visible file in its folder on every system."""
    bare = re.sub(r"[^\w .()+,-]", "_", re.split(r"[/\\]", name)[-1])
    bare = bare.encode()[-_MAX_BYTES:].decode(errors="ignore").strip(". ")
    return f"_{bare}" if not bare or _DEVICE.match(bare) else bare
