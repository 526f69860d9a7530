"""`triboreport check`: finds the mistakes in rule files, and recomputes their examples."""

from pathlib import Path
from typing import Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import echo
from triboreport.common.errors import InputError
from triboreport.common.wording import say


def check(
    folder: Annotated[Path | None, typer.Argument(metavar="[DIR]", readable=False)] = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.engine.examples import review
    from triboreport.rulebook.load import load_rules

    found, language = review(load_rules(folder)), lang or "en"
    for kind, problems in (
        ("rules.as_warning", found.warnings),
        ("rules.as_remark", found.remarks),
    ):
        for problem in problems:
            echo(f"{problem.place}: {say(kind, language, text=problem.message)}")
    if found.errors:
        raise InputError(found.errors)
    examples = sum(len(file.rules.examples) for file in found.files)
    counts = {"files": len(found.files), "examples": examples, "warnings": len(found.warnings)}
    echo(say("rules.checked", language, **counts))
