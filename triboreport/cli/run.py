"""`triboreport run`: calculates a workbook and writes its report."""

import typer

from triboreport.cli.options import RunOptions, with_run_options


@with_run_options
def run(options: RunOptions) -> None:
    from triboreport.cli.watch import run_once_or_watch

    raise typer.Exit(run_once_or_watch(options))
