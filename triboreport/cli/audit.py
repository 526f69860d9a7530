"""The commands `verify`, `explain` and `diff`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from triboreport.cli import options as option
from triboreport.cli.terminal import echo, print_table
from triboreport.common.errors import InputError, input_error
from triboreport.common.files import File, read_file
from triboreport.common.wording import say

if TYPE_CHECKING:
    from triboreport.audit.verification import Verification

MAX_KEY_BYTES = 2**22
ReportPath = Annotated[Path, typer.Argument(metavar="REPORT", readable=False)]


def verify(
    reports: Annotated[list[Path], typer.Argument(metavar="REPORT...", readable=False)],
    folder: Annotated[Path | None, typer.Option("--extract", metavar="DIR")] = None,
    workbook: Annotated[Path | None, typer.Option("--workbook", metavar="FILE")] = None,
    trust: Annotated[list[Path] | None, typer.Option("--trust", metavar="FILE")] = None,
    strict: Annotated[bool, typer.Option("--strict")] = False,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit.extract import extract
    from triboreport.audit.verify import verify_report
    from triboreport.workbook import open_workbook

    given = open_workbook(workbook) if workbook else None
    trusted = _read_certificates(trust or [])
    if len(reports) > 1 or reports[0].is_dir():
        if folder:
            raise input_error("audit.extract_one", "--extract")
        raise typer.Exit(_verify_archive(reports, given, trusted, strict, lang or "en"))
    result = verify_report(read_report(reports[0]), given, trusted)
    language = lang or result.report.language
    written = extract(result, folder) if folder else []
    for note in result.notes:
        print_line(note.text(language))
    for path in written:
        print_line(say("terminal.written", language, path=path))
    print_outcome(result, language)
    raise typer.Exit(result.exit_status(strict))


def _read_certificates(paths: list[Path]) -> list[File]:
    files = [read_file(path, MAX_KEY_BYTES) for path in paths]
    if files:
        from triboreport.audit.signatures import read_certificates

        for file in files:
            read_certificates(file)  # a bad one is named before any report is blamed
    return files


def _verify_archive(
    paths: list[Path], workbook: File | None, trusted: list[File], strict: bool, language: str
) -> int:
    """Print each file's outcome and then one table. Return the exit status."""
    from triboreport.audit.archive import ArchiveTable, find_reports
    from triboreport.audit.verify import verify_report

    table = ArchiveTable(language, strict)
    for path in find_reports(paths):
        print_line(str(path))
        try:
            result = verify_report(read_report(path), workbook, trusted)
        except InputError as error:
            print_line("  " + error.problems[0].message.text(language))
            table.add_unreadable(path, error)
        else:
            print_outcome(result, language, "  ")
            table.add(path, result)
    echo()
    print_table(table.headings, table.rows)
    echo(table.totals)
    return table.exit_status


def print_outcome(result: "Verification", language: str, indent: str = "") -> None:
    """Print what was added to a report, its faults, and the conclusion."""
    for addition in result.additions:
        print_line(indent + say("audit.added_item", language, text=addition.text(language)))
    for fault in result.faults:
        print_line(indent + say("audit.fault", language, text=fault.text(language)))
    print_line(indent + result.conclusion.text(language))


def explain(
    report: ReportPath,
    name: Annotated[str, typer.Argument(metavar="NAME")],
    case: Annotated[str | None, typer.Option("--case", metavar="NAME")] = None,
    row: Annotated[str | None, typer.Option("--row", metavar="NAME")] = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit.explain import explain as lines_for
    from triboreport.audit.opening import open_report

    opened = open_report(read_report(report))
    for line in lines_for(opened, name, case, lang or opened.language, row):
        print_line(line)


def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD")],
    new: Annotated[Path, typer.Argument(metavar="NEW")],
    methods: option.Methods = None,
    rules: option.Rules = None,
    lang: option.Lang = None,
) -> None:
    from triboreport.audit.revisions import compare_files

    found = compare_files(
        read_report(old), read_report(new), option.method_names(methods), rules, lang
    )
    language = lang or found.language
    sections = {key: changes for key, changes in found.sections.items() if changes}
    for key, changes in sections.items():
        echo(say(f"audit.{key}", language))
        for change in changes:
            print_line(f"  {change.text(language)}")
    for note in found.notes:
        print_line(note.text(language))
    if not sections:
        echo(say("audit.no_difference", language))
    raise typer.Exit(1 if sections else 0)


def read_report(path: Path) -> File:
    """Return the file, unless it is larger than a report may be."""
    from triboreport.audit.opening import MAX_REPORT_BYTES

    return read_file(path, MAX_REPORT_BYTES)


def print_line(text: str) -> None:
    """Print on one line, so that a text from the report cannot pass for a line of ours."""
    echo(" ".join(text.splitlines()).replace("\N{NO-BREAK SPACE}", " "))
