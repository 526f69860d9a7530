"""Options that several commands take."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Annotated

import typer

from triboreport.common.report_options import LENGTHS, STYLES
from triboreport.common.wording import LANGUAGES


def _among(known: Iterable[str]) -> Callable[[str | None], str | None]:
    def check(value: str | None) -> str | None:
        if value is not None and value.lower() not in known:
            raise typer.BadParameter(f"choose from {', '.join(known)}")
        return value and value.lower()

    return check


def _choice(flag: str, known: tuple[str, ...]) -> typer.models.OptionInfo:
    option: typer.models.OptionInfo = typer.Option(
        flag, metavar="|".join(known), callback=_among(known)
    )
    return option


def method_names(texts: Iterable[str] | None) -> list[str]:
    return [name.strip() for text in texts or () for name in text.split(",")]


Input = Annotated[Path, typer.Argument(metavar="INPUT", readable=False)]
Output = Annotated[Path, typer.Option("-o", "--output", metavar="DIR")]
Methods = Annotated[list[str] | None, typer.Option("--method", metavar="ID")]
Formats = Annotated[list[str] | None, typer.Option("--format", metavar="LIST")]
Lang = Annotated[str | None, _choice("--lang", LANGUAGES)]
Style = Annotated[str | None, _choice("--style", STYLES)]
Length = Annotated[str, _choice("--length", LENGTHS)]
Rules = Annotated[Path | None, typer.Option("--rules", metavar="DIR")]
Settings = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE")]
Logo = Annotated[Path | None, typer.Option("--logo", metavar="FILE")]
Templates = Annotated[Path | None, typer.Option("--templates", metavar="DIR")]
Open = Annotated[bool, typer.Option("--open")]
Sweeps = Annotated[list[str] | None, typer.Option("--sweep", metavar="NAME=FROM:TO:POINTS")]
Watch = Annotated[bool, typer.Option("--watch")]
