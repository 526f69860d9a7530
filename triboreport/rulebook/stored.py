"""Keeps the checked shipped rules in the user's cache folder, as pint does its units.

Reading and checking them would take a third of every command's start.
"""

import hashlib
import pickle
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

import pint
import pydantic
from platformdirs import user_cache_path

from triboreport.common.errors import TriboreportError
from triboreport.common.files import File, write_files
from triboreport.rulebook.book import Rulebook

_PACKAGE = Path(__file__).parent.parent


def stored_or_built(files: Sequence[File], build: Callable[[Sequence[File]], Rulebook]) -> Rulebook:
    """Return the rulebook of these files: the stored one if it is of these files and this code."""
    installation = hashlib.sha256(f"{_PACKAGE} {sys.version}".encode(errors="replace")).hexdigest()
    path = user_cache_path("triboreport") / f"rules-{installation[:16]}.pickle"
    key = _key(files)
    with suppress(Exception):  # it is absent, or damaged in any way
        stored = path.read_bytes()
        checksum, content = stored[:32], stored[32:]
        if checksum == hashlib.sha256(key + content).digest():
            book: Rulebook = pickle.loads(content)
            return book
    book = build(files)
    content = pickle.dumps(book)
    with suppress(TriboreportError):  # the folder cannot be written
        write_files({path: hashlib.sha256(key + content).digest() + content})
    return book


def _key(files: Sequence[File]) -> bytes:
    """Return a hash of all that the rulebook depends on."""
    key = hashlib.sha256(f"{pint.__version__} {pydantic.__version__}".encode())
    for file in files:
        key.update(f"{file.name} {file.sha256}".encode())
    for package in ("common", "formula", "rulebook"):
        for source in sorted((_PACKAGE / package).glob("*.py")):
            key.update(source.read_bytes())
    return key.digest()
