"""Declares the options that several commands take. The commands' modules import them from here."""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

import typer

from triboreport.common.report_options import LENGTHS, STYLES, UNIT_SYSTEMS
from triboreport.common.wording import LANGUAGES


def _choice(flag: str, known: tuple[str, ...]) -> Any:
    def validate(value: str | None) -> str | None:
        if value is not None and value.lower() not in known:
            raise typer.BadParameter(f"choose from {', '.join(known)}")
        return value and value.lower()

    return typer.Option(flag, metavar="|".join(known), callback=validate)


def method_names(texts: Iterable[str] | None) -> list[str]:
    """Return the names in the values of `--method`, each of which may list several with commas."""
    names: list[str] = []
    for text in texts or ():
        names += map(str.strip, text.split(","))
    return names


Methods = Annotated[list[str] | None, typer.Option("--method", metavar="ID")]
Lang = Annotated[str | None, _choice("--lang", LANGUAGES)]
Rules = Annotated[Path | None, typer.Option("--rules", metavar="DIR")]


@dataclass(frozen=True)
class RunOptions:
    """The options of `run`, as typed. `solve` takes them too."""

    workbook: Annotated[Path, typer.Argument(metavar="INPUT", readable=False)]
    output: Annotated[Path, typer.Option("-o", "--output", metavar="DIR")] = Path("reports")
    methods: Methods = None
    formats: Annotated[list[str] | None, typer.Option("--format", metavar="LIST")] = None
    lang: Lang = None
    style: Annotated[str | None, _choice("--style", STYLES)] = None
    length: Annotated[str | None, _choice("--length", LENGTHS)] = None
    units: Annotated[str | None, _choice("--units", UNIT_SYSTEMS)] = None
    rules: Rules = None
    settings: Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE")] = None
    sweeps: Annotated[list[str] | None, typer.Option("--sweep", metavar="NAME=FROM:TO:POINTS")] = (
        None
    )
    case: Annotated[str | None, typer.Option("--case", metavar="NAME")] = None
    logo: Annotated[Path | None, typer.Option("--logo", metavar="FILE")] = None
    templates: Annotated[Path | None, typer.Option("--templates", metavar="DIR")] = None
    show: Annotated[bool, typer.Option("--open")] = False
    watch: Annotated[bool, typer.Option("--watch")] = False


def with_run_options(command: Callable[..., None]) -> Callable[..., None]:
    """Return a command whose first parameter, a `RunOptions`, is typed as separate options."""
    shared = inspect.signature(RunOptions).parameters
    _, *own = inspect.signature(command).parameters.values()

    def wrapper(**values: Any) -> None:
        options = RunOptions(**{name: values.pop(name) for name in shared})
        command(options, **values)

    # typer reads the options from the signature.
    parameters = [each.replace(kind=each.KEYWORD_ONLY) for each in (*own, *shared.values())]
    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__name__ = command.__name__
    return wrapper
