"""Printing to the terminal. Text is never read as markup, and never steers the terminal."""

import codecs
import os
import sys
import traceback
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from triboreport.common.errors import InputError, TriboreportError
from triboreport.common.wording import printable, say

_STAND_INS = {"≤": "<=", "≥": ">=", "−": "-", "—": "-", "·": "*", "→": "->", "“": '"', "”": '"'}
_STAND_INS |= {"«": '"', "»": '"', "’": "'", "…": "...", "√": "sqrt", "∛": "cbrt", "⁻": "^-"}
_WIDTH_OF_A_PIPE = 200


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """What a console that is not UTF-8 shows for a character that it lacks: sigma for σ."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    greek = name.split()[-1].lower() if name.startswith("GREEK") else ""
    return _STAND_INS.get(character) or greek or plain or "?", error.start + 1


codecs.register_error("triboreport", _spell_out)


def _harmless(text: str) -> str:
    return printable(text).replace("\N{SOFT HYPHEN}", "")


def echo(text: str = "", *, error: bool = False) -> None:
    print(_harmless(text), file=sys.stderr if error else sys.stdout, flush=True)


def print_table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()
) -> None:
    """`right` holds the indexes of the columns of numbers."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for at, heading in enumerate(headings):
        justify = "right" if at in right else "left"
        table.add_column(Text(_harmless(heading)), justify=justify, overflow="fold")  # type: ignore[arg-type]
    for row in rows:
        table.add_row(*(Text(_harmless(cell)) for cell in row))
    Console(width=None if sys.stdout.isatty() else _WIDTH_OF_A_PIPE).print(table)


@contextmanager
def progress(description: str) -> Iterator[Callable[[int, int], None]]:
    """A bar on a terminal. What this gives is called with the work done and its total."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def exit_status(error: Exception) -> int:
    return 2 if isinstance(error, InputError) else 3


def print_error(error: Exception, language: str | None) -> None:
    if isinstance(error, TriboreportError):
        language = language or error.language or "en"
        for problem in error.problems:
            echo(problem.text(language), error=True)
    elif isinstance(error, MemoryError):
        echo(say("terminal.no_memory", language or "en"), error=True)
    elif os.environ.get("TRIBOREPORT_DEBUG"):
        traceback.print_exception(error)
    else:
        echo(say("terminal.unexpected", language or "en", error=repr(error)), error=True)
