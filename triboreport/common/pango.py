"""Helps WeasyPrint find the Pango library on macOS.

Homebrew on Apple silicon and MacPorts install libraries where macOS does not look for them.
"""

import os
import sys
from collections.abc import Iterable
from importlib import import_module
from pathlib import Path

_LIBRARY = "libpango-1.0.dylib"
_USUAL_PREFIXES = ("/opt/homebrew", "/usr/local", "/opt/local")


def find_pango(prefixes: Iterable[str]) -> Path | None:
    """Return the first of the prefixes' `lib` folders that holds Pango, or None."""
    for prefix in prefixes:
        folder = Path(prefix) / "lib"
        if prefix and (folder / _LIBRARY).is_file():
            return folder
    return None


def add_pango_to_search_path() -> Path | None:
    """Let this process load Pango from where a package manager has put it on macOS.

    Returns that folder; None on other systems, and where Pango is not installed.
    """
    if sys.platform == "darwin":
        folder = find_pango([os.environ.get("HOMEBREW_PREFIX", ""), *_USUAL_PREFIXES])
        if folder:
            _add_to_search_path(str(folder))
        return folder
    return None


def _add_to_search_path(folder: str) -> None:
    # WeasyPrint falls back on ctypes.util.find_library, which searches this list unless
    # DYLD_FALLBACK_LIBRARY_PATH is set. Unlike that variable, the list reaches no child process.
    search_path = import_module("ctypes.macholib.dyld").DEFAULT_LIBRARY_FALLBACK
    if folder not in search_path:
        search_path.append(folder)
