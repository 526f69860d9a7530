"""One run of `run` or `solve`: calculates, writes the files and prints the results."""

import typer

from triboreport.api.calculate import calculation_of, make_options, run_job
from triboreport.api.write import ReportRenderer, chosen_formats, save
from triboreport.cli.options import RunOptions, method_names
from triboreport.cli.results import print_results
from triboreport.cli.terminal import echo, exit_status, print_error, progress
from triboreport.common.errors import TriboreportError, input_error
from triboreport.common.report_options import USUAL_FORMATS
from triboreport.common.wording import say
from triboreport.record.studies import SolveOptions, StudyOptions
from triboreport.record.types import Options
from triboreport.report.writers.appearance import read_appearance
from triboreport.rulebook.load import load_rules
from triboreport.workbook import open_workbook


def make_reports(options: RunOptions, solve: SolveOptions | None = None) -> int:
    """Return the exit status. Bad input raises `InputError`, before anything is written."""
    formats = chosen_formats(options.formats or USUAL_FORMATS, "--format")
    appearance = read_appearance(options.templates, options.logo)
    calculation_options = _calculation_options(options, solve)
    book = load_rules(options.rules)
    with progress(say("terminal.calculating", options.lang or "en")):
        record = run_job(open_workbook(options.workbook), book, calculation_options)
    language = options.lang or calculation_of(record).inputs.language or "en"
    try:
        with progress(say("terminal.writing", language)) as advance:
            renderer = ReportRenderer(
                record, language, options.style, options.length, appearance, advance
            )
            written, fault = save(renderer, options.output, formats)
    except TriboreportError as error:
        error.language = language
        raise
    print_results(renderer.data)
    for path in written:
        echo(say("terminal.written", language, path=path))
    if options.show and written:
        typer.launch(str(written[0].resolve()))
    if fault:
        print_error(fault, language)
        return exit_status(fault)
    is_unsolved = solve and renderer.data["studies"]["solve"]["unsolved"]
    return 1 if record.verdict == "fail" or is_unsolved else 0


def _calculation_options(options: RunOptions, solve: SolveOptions | None) -> Options:
    """Return those that change the results, and so are kept in the record."""
    settings = _read_settings(options.settings or [])
    result = make_options(method_names(options.methods), settings, options.lang, options.units)
    studies: StudyOptions = {}
    if solve:
        studies["solve"] = solve
    if options.sweeps:
        studies["sweeps"] = options.sweeps
    if options.case is not None:
        studies["case"] = options.case
    if studies:
        result["studies"] = studies
    return result


def _read_settings(texts: list[str]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for text in texts:
        name, equals, value = map(str.strip, text.partition("="))
        if not (name and equals and value):
            raise input_error("terminal.bad_setting", "--set", text=text)
        if settings.setdefault(name, value) != value:
            raise input_error("terminal.set_twice", "--set", name=name)
    return settings
