"""`triboreport verify`, `explain` and `diff`."""

from pathlib import Path
from typing import Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import echo
from triboreport.common.files import File, read_file
from triboreport.common.wording import say

_Report = Annotated[Path, typer.Argument(metavar="REPORT", readable=False)]


def verify(
    report: _Report,
    folder: Annotated[Path | None, typer.Option("--extract", metavar="DIR")] = None,
    workbook: Annotated[Path | None, typer.Option("--workbook", metavar="FILE")] = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit.extract import extract
    from triboreport.audit.verify import verify_report
    from triboreport.workbook import open_workbook

    result = verify_report(_read(report), open_workbook(workbook) if workbook else None)
    language = lang or result.report.language
    written = extract(result.report, folder) if folder else []
    for note in result.notes:
        _line(note.text(language))
    for path in written:
        _line(say("terminal.written", language, path=path))
    for fault in result.faults:
        _line(say("audit.fault", language, text=fault.text(language)))
    _line(result.conclusion.text(language))
    raise typer.Exit(0 if result.verified else 1)


def explain(
    report: _Report,
    name: Annotated[str, typer.Argument(metavar="NAME")],
    case: Annotated[str | None, typer.Option("--case", metavar="NAME")] = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit.explain import explain as lines_for
    from triboreport.audit.opening import open_report

    opened = open_report(_read(report))
    for line in lines_for(opened, name, case, lang or opened.language):
        _line(line)


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD")],
    new: Annotated[Path, typer.Argument(metavar="NEW")],
    methods: option.Methods = None,
    rules: option.Rules = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit.revisions import compare_files

    found = compare_files(_read(old), _read(new), option.method_names(methods), rules, lang)
    language = lang or found.language
    sections = {key: changes for key, changes in found.sections.items() if changes}
    for key, changes in sections.items():
        echo(say(f"audit.{key}", language))
        for change in changes:
            _line(f"  {change.text(language)}")
    for note in found.notes:
        _line(note.text(language))
    if not sections:
        echo(say("audit.no_difference", language))
    raise typer.Exit(1 if sections else 0)


def _read(path: Path) -> File:
    from triboreport.audit.opening import MAX_REPORT_BYTES

    return read_file(path, MAX_REPORT_BYTES)


def _line(text: str) -> None:
    """On one line, lest a text from the report pass for a finding of ours."""
    echo(" ".join(text.splitlines()).replace("\N{NO-BREAK SPACE}", " "))
