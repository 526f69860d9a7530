"""Registers the commands, and turns an error in one into a message and an exit status."""

import functools
from collections.abc import Callable
from typing import Annotated, Any

import typer

from triboreport.cli import audit, check, examples, methods, new, run, serve, sign, solve
from triboreport.cli.localised_help import LocalisedCommand, command_help
from triboreport.cli.terminal import exit_status, print_error
from triboreport.common.resources import VERSION

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)


def _register(command: Callable[..., None]) -> None:
    @functools.wraps(command)
    def guarded(**options: Any) -> None:
        try:
            command(**options)
        except (typer.Exit, typer.Abort):
            raise
        except Exception as error:  # uncaught, it would exit with 1, which means "a check fails"
            print_error(error, options.get("lang"))
            raise typer.Exit(exit_status(error)) from error

    app.command(cls=LocalisedCommand, help=command_help(command.__name__))(guarded)


def _version(asked: bool) -> None:
    if asked:
        typer.echo(f"triboreport {VERSION}")
        raise typer.Exit


@app.callback()
def _triboreport(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Traceable calculation reports for shafts, bearings and friction pairs.

    Exit status: 0 all is well; 1 a check fails; 2 bad input; 3 the machine is at fault.

    COMMAND --help --lang ru, or uk, gives a command's help in Russian or Ukrainian.
    """


_register(run.run)
_register(solve.solve)
_register(examples.examples)
_register(new.new)
_register(methods.methods)
_register(check.check)
_register(serve.serve)
_register(audit.verify)
_register(sign.sign)
_register(audit.explain)
_register(audit.diff)
