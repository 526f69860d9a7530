"""Files read under a size limit, and written whole or not at all."""

import errno
import hashlib
import os
import secrets
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from triboreport.common.errors import MachineError, Problem, input_error
from triboreport.common.wording import Message

Content = bytes | Iterable[bytes]

UNDATED = datetime(2000, 1, 1)
"""Stands in an office file for the time of writing, which would make each run's bytes differ."""


@dataclass(frozen=True)
class File:
    """A file's content under its bare name, so that no local path can reach a report."""

    name: str
    content: bytes = field(repr=False)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def read_file(path: Path, max_bytes: int) -> File:
    try:
        if not path.is_file():
            raise input_error("files.not_found", str(path))
        if path.stat().st_size > max_bytes:
            raise input_error("files.too_large", str(path), megabytes=max_bytes // 2**20)
        # A name in a legacy encoding must not break the UTF-8 of a report.
        return File(path.name.encode(errors="replace").decode(), path.read_bytes())
    except OSError as error:
        raise input_error("files.unreadable", str(path), reason=error.strerror) from error


def holds(path: Path, content: bytes) -> bool:
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def write_files(contents: Mapping[Path, Content]) -> None:
    """Write every file under a passing name first, so that a fault leaves the old ones intact."""
    drafts: dict[Path, Path] = {}
    target = Path()
    try:
        for target, content in contents.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            drafts[target] = target.with_name(f".{secrets.token_hex(6)}.part")
            with drafts[target].open("xb") as draft:
                draft.writelines([content] if isinstance(content, bytes) else content)
                draft.flush()
                os.fsync(draft.fileno())
        # A file that is held open is found before any is replaced, lest the set be of two runs.
        for target in filter(Path.exists, drafts):
            target.open("r+b").close()
        for target, path in drafts.items():
            path.replace(target)
    except (FileExistsError, NotADirectoryError, IsADirectoryError) as error:
        raise input_error("files.in_the_way", str(target)) from error
    except OSError as error:
        raise MachineError([Problem(_write_fault(error), str(target))]) from error
    finally:
        for path in drafts.values():
            with suppress(OSError):
                path.unlink()


def _write_fault(error: OSError) -> Message:
    if isinstance(error, PermissionError):
        return Message("files.locked")
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Message("files.disk_full")
    return Message("files.unwritable", reason=error.strerror)
