"""`triboreport run`."""

from pathlib import Path
from typing import Annotated

import typer

from triboreport.cli import options as option

Sweeps = Annotated[
    list[str] | None,
    typer.Option(
        "--sweep",
        metavar="NAME=FROM:TO:POINTS",
        help="Takes an input over a range; give it twice for the allowed region of two.",
    ),
]
Watch = Annotated[
    bool, typer.Option("--watch", help="Make the report again whenever the workbook is saved.")
]


def run(
    workbook: option.Input,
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
    """Calculate a workbook and write its report."""
    from triboreport.cli.reporting import Order, make_reports
    from triboreport.cli.watching import keep_making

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
    )
    raise typer.Exit(keep_making(order) if watch else make_reports(order))
