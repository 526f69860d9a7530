"""`triboreport solve`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.run import Sweeps, Watch

if TYPE_CHECKING:
    from triboreport.record.studies import SolveOptions


class _Series(StrEnum):
    R20 = "R20"
    R40 = "R40"


def solve(
    workbook: option.Input,
    name: Annotated[str, typer.Option("--for", metavar="NAME", help="The input to solve for.")],
    series: Annotated[
        _Series | None,
        typer.Option(case_sensitive=False, help="Round to the safe side in this preferred series."),
    ] = None,
    step: Annotated[
        str | None,
        typer.Option(metavar="VALUE", help='Round to the safe side in steps such as "0.5 mm".'),
    ] = None,
    output: option.Output = Path("reports"),
    method: option.Methods = None,
    formats: option.Formats = None,
    lang: option.Lang = None,
    style: option.Style = None,
    length: option.Length = "full",
    rules: option.Rules = None,
    settings: option.Settings = None,
    sweeps: Sweeps = None,
    logo: option.Logo = None,
    templates: option.Templates = None,
    show: option.Open = False,
    watch: Watch = False,
) -> None:
    """Find the limiting value of an input at which all checks hold, and write the report there."""
    from triboreport.cli.reporting import Order, make_reports
    from triboreport.cli.watching import keep_making

    asked: SolveOptions = {"name": name}
    if series:
        asked["series"] = series.value
    if step is not None:
        asked["step"] = step
    order = Order(
        workbook,
        output,
        method,
        formats,
        lang,
        style,
        length,
        rules,
        settings,
        sweeps,
        logo,
        templates,
        show,
        asked,
    )
    raise typer.Exit(keep_making(order) if watch else make_reports(order))
