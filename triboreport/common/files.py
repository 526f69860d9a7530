"""Reads a user's file under a size limit, and writes a set of files whole or not at all."""

import errno
import hashlib
import os
import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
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

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


def read_file(path: Path, max_bytes: int) -> File:
    """Return the file's name and content. Raises `InputError` if it is missing or too large."""
    try:
        if not path.is_file():
            raise input_error("files.not_found", str(path))
        if path.stat().st_size > max_bytes:
            raise input_error("files.too_large", str(path), megabytes=max_bytes // 2**20)
        # A name in a legacy encoding must not break the UTF-8 of a report.
        return File(path.name.encode(errors="replace").decode(), path.read_bytes())
    except OSError as error:
        raise input_error("files.unreadable", str(path), reason=error.strerror) from error


def has_content(path: Path, content: bytes) -> bool:
    """Return whether there is a file at this path with exactly this content."""
    return path.is_file() and path.stat().st_size == len(content) and path.read_bytes() == content


def write_files(contents: Mapping[Path, Content]) -> None:
    """Write all the files or none: after a fault, the earlier files are as they were.

    Raises `InputError` where a file stands in place of a folder, and otherwise `MachineError`.
    """
    drafts: dict[Path, Path] = {}
    backups: dict[Path, Path] = {}
    replaced: list[Path] = []
    target = Path()
    try:
        for target, content in contents.items():
            target.parent.mkdir(parents=True, exist_ok=True)
            drafts[target] = _temporary_path(target)
            _write_to_disk(drafts[target], content)
        for target in filter(Path.exists, drafts):
            target.open("r+b").close()  # fails for a file that is read-only or held open
            backups[target] = _temporary_path(target)
            _back_up(target, backups[target])
        for target, draft in drafts.items():
            draft.replace(target)
            replaced.append(target)
    except BaseException as error:  # Ctrl+C too
        unrestored = _restore(replaced, backups)
        if isinstance(error, FileExistsError | NotADirectoryError | IsADirectoryError):
            raise input_error("files.in_the_way", str(target)) from error
        if isinstance(error, OSError):
            raise MachineError([Problem(_write_fault(error), str(target)), *unrestored]) from error
        raise
    finally:
        for path in [*drafts.values(), *backups.values()]:
            with suppress(OSError):
                path.unlink()


def _temporary_path(target: Path) -> Path:
    return target.with_name(f".{secrets.token_hex(6)}.part")


def _write_to_disk(path: Path, content: Content) -> None:
    with path.open("xb") as file:
        file.writelines([content] if isinstance(content, bytes) else content)
        file.flush()
        os.fsync(file.fileno())


def _back_up(path: Path, backup: Path) -> None:
    try:
        backup.hardlink_to(path)
    except OSError:  # memory sticks and some network drives have no hard links
        shutil.copy2(path, backup)


def _restore(replaced: list[Path], backups: dict[Path, Path]) -> list[Problem]:
    """Put the earlier files back. One that cannot be is taken out of `backups`, and so is kept."""
    problems = []
    for target in replaced:
        backup = backups.pop(target, None)
        try:
            if backup:
                backup.replace(target)
            else:
                target.unlink()
        except OSError:
            with suppress(OSError):
                target.unlink()
            key = "files.earlier_kept" if backup else "files.left_behind"
            problems.append(Problem(Message(key, backup=backup), str(target)))
    return problems


def _write_fault(error: OSError) -> Message:
    if isinstance(error, PermissionError):
        return Message("files.locked")
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return Message("files.disk_full")
    return Message("files.unwritable", reason=error.strerror)
