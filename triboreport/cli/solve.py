"""`triboreport solve`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from triboreport.cli import options as option

if TYPE_CHECKING:
    from triboreport.record.studies import SolveOptions


class _Series(StrEnum):
    R20 = "R20"
    R40 = "R40"


def solve(
    workbook: option.Input,
    name: Annotated[str, typer.Option("--for", metavar="NAME")],
    series: Annotated[_Series | None, typer.Option(metavar="R20|R40", case_sensitive=False)] = None,
    step: Annotated[str | None, typer.Option(metavar="VALUE")] = None,
    output: option.Output = Path("reports"),
    methods: option.Methods = None,
    formats: option.Formats = None,
    lang: option.Lang = None,
    style: option.Style = None,
    length: option.Length = "full",
    rules: option.Rules = None,
    settings: option.Settings = None,
    sweeps: option.Sweeps = None,
    logo: option.Logo = None,
    templates: option.Templates = None,
    show: option.Open = False,
    watch: option.Watch = False,
) -> None:
    from triboreport.cli.watching import carry_out

    asked: SolveOptions = {"name": name}
    if series:
        asked["series"] = series.value
    if step is not None:
        asked["step"] = step
    raise typer.Exit(carry_out(locals(), asked))
