"""`triboreport new`: writes a blank form for the chosen methods."""

import os
from pathlib import Path
from typing import Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import command_line, echo
from triboreport.common.errors import input_error
from triboreport.common.wording import say


def new(
    file: Annotated[Path, typer.Argument(metavar="FILE", readable=False)],
    more: Annotated[list[str] | None, typer.Argument(metavar="[ID]...")] = None,
    methods: option.Methods = None,
    lang: option.Lang = None,
    rules: option.Rules = None,
) -> None:
    from triboreport.common.files import write_files
    from triboreport.forms import blank_form
    from triboreport.rulebook.load import load_rules

    language = lang or "en"
    if file.name and not file.suffix:
        file = file.with_suffix(".xlsx")
    if file.suffix.lower() != ".xlsx":
        raise input_error("form.not_xlsx", str(file))
    if os.path.lexists(file):
        raise input_error("form.exists", str(file))
    chosen = option.method_names([*(methods or ()), *(more or ())])
    write_files({file: blank_form(load_rules(rules), chosen, language)})
    arguments = [file, "--rules", rules] if rules else [file]
    echo(say("form.written", language, file=file, argument=command_line(*arguments)))
