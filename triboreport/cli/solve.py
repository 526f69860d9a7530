"""`triboreport solve`: finds the limiting value of an input, and writes the report there."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from triboreport.cli.options import RunOptions, with_run_options

if TYPE_CHECKING:
    from triboreport.record.studies import SolveOptions


class _Series(StrEnum):
    R20 = "R20"
    R40 = "R40"


@with_run_options
def solve(
    options: RunOptions,
    name: Annotated[str, typer.Option("--for", metavar="NAME")],
    series: Annotated[_Series | None, typer.Option(metavar="R20|R40", case_sensitive=False)] = None,
    step: Annotated[str | None, typer.Option(metavar="VALUE")] = None,
) -> None:
    from triboreport.cli.watch import run_once_or_watch

    solve_options: SolveOptions = {"name": name}
    if series:
        solve_options["series"] = series.value
    if step is not None:
        solve_options["step"] = step
    raise typer.Exit(run_once_or_watch(options, solve_options))
