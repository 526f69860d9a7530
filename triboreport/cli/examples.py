"""`triboreport examples`: copies the shipped example workbooks into a folder."""

import os
from pathlib import Path
from typing import Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import command_line, echo
from triboreport.common.resources import EXAMPLES
from triboreport.common.wording import say

_FIRST_EXAMPLE = "shaft-bearing.xlsx"


def examples(
    folder: Annotated[Path, typer.Argument(metavar="DIR", readable=False)],
    lang: option.Lang = None,
) -> None:
    from triboreport.common.files import has_content, write_files

    language = lang or "en"
    contents = {}
    # Excel's lock files begin with ~.
    for example in sorted(EXAMPLES.glob("[!~]*.xlsx")):
        target, content = folder / example.name, example.read_bytes()
        if not os.path.lexists(target):
            contents[target] = content
        elif not has_content(target, content):
            echo(say("terminal.example_kept", language, path=target))
    write_files(contents)
    for path in contents:
        echo(say("terminal.written", language, path=path))
    command = command_line("run", folder / _FIRST_EXAMPLE)
    echo(say("terminal.examples_ready", language, folder=folder, command=f"triboreport {command}"))
