"""Prints lines, tables, progress and errors. Every command prints through this.

Text is never read as markup, and nothing in it can control the terminal or reorder a line.
"""

import os
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TextIO

from triboreport.cli.code_pages import spell_for
from triboreport.common.errors import InputError, TriboreportError
from triboreport.common.user_text import isolated
from triboreport.common.wording import printable, say

_PIPE_WIDTH = 200


def _displayable(text: str, stream: TextIO) -> str:
    text = isolated(printable(text)).replace("\N{SOFT HYPHEN}", "")
    return spell_for(text, stream.encoding or "utf-8")


def echo(text: str = "", *, error: bool = False) -> None:
    """Print a line to the standard output, or with `error` to the standard error."""
    stream = sys.stderr if error else sys.stdout
    print(_displayable(text, stream), file=stream, flush=True)


def command_line(*arguments: object) -> str:
    """Return the arguments as they would be typed, in quotes where they hold a space."""
    typed = []
    for argument in map(str, arguments):
        typed.append(f'"{argument}"' if " " in argument else argument)
    return " ".join(typed)


def print_table(
    headings: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()
) -> None:
    """Print a table; `right` holds the indexes of the columns of numbers."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for at, heading in enumerate(headings):
        justify = "right" if at in right else "left"
        table.add_column(Text(_displayable(heading, sys.stdout)), justify=justify, overflow="fold")  # type: ignore[arg-type]
    for row in rows:
        table.add_row(*(Text(_displayable(cell, sys.stdout)) for cell in row))
    Console(width=None if sys.stdout.isatty() else _PIPE_WIDTH).print(table)


@contextmanager
def progress(description: str) -> Iterator[Callable[[int, int], None]]:
    """Show a bar on a terminal. Yields a function to call with the work done and its total."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def exit_status(error: Exception) -> int:
    """Return 2 for bad input, and 3 for a fault of the machine or of the program."""
    return 2 if isinstance(error, InputError) else 3


def print_error(error: Exception, language: str | None) -> None:
    """Print each problem on a line; a traceback only where TRIBOREPORT_DEBUG is set."""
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
