"""`triboreport run`."""

from pathlib import Path

import typer

from triboreport.cli import options as option


def run(
    workbook: option.Input,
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

    raise typer.Exit(carry_out(locals()))
