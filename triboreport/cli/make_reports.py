"""What `run` and `solve` share: calculate, write the files, and tell the outcome."""

from dataclasses import dataclass
from pathlib import Path

import typer

from triboreport.api.calculate import calculation_of, make_options, run_job
from triboreport.api.write import ReportRenderer, chosen_formats, save
from triboreport.cli.options import method_names
from triboreport.cli.terminal import echo, exit_status, print_error, print_table, progress
from triboreport.common.errors import TriboreportError, input_error
from triboreport.common.report_options import USUAL_FORMATS
from triboreport.common.wording import say
from triboreport.record.studies import SolveOptions
from triboreport.record.types import RecordData
from triboreport.report.context import ReportContext
from triboreport.report.document import plain_text
from triboreport.report.sections import findings, studies, summary
from triboreport.report.writers.appearance import read_appearance
from triboreport.rulebook.load import load_rules
from triboreport.workbook import open_workbook


@dataclass(frozen=True)
class Order:
    """A command's options, as typed."""

    workbook: Path
    output: Path
    methods: list[str] | None
    formats: list[str] | None
    lang: str | None
    style: str | None
    length: str
    rules: Path | None
    settings: list[str] | None
    sweeps: list[str] | None
    logo: Path | None
    templates: Path | None
    show: bool
    solve: SolveOptions | None = None


def make_reports(order: Order) -> int:
    """The exit status."""
    formats = chosen_formats(order.formats or USUAL_FORMATS, "--format")
    appearance = read_appearance(order.templates, order.logo)
    methods = method_names(order.methods)
    options = make_options(methods, _settings(order.settings or []), order.lang)
    if order.solve:
        options["studies"] = {"solve": order.solve}
    if order.sweeps:
        options.setdefault("studies", {})["sweeps"] = order.sweeps
    book = load_rules(order.rules)
    with progress(say("terminal.calculating", order.lang or "en")):
        record = run_job(open_workbook(order.workbook), book, options)
    inputs = calculation_of(record).inputs
    language = order.lang or inputs.language or "en"
    try:
        with progress(say("terminal.writing", language)) as advance:
            renderer = ReportRenderer(
                record, language, order.style, order.length, appearance, advance
            )
            written, fault = save(renderer, order.output, formats)
    except TriboreportError as error:
        error.language = language
        raise
    _tell(renderer.data)
    for path in written:
        echo(say("terminal.written", language, path=path))
    if order.show and written:
        typer.launch(str(written[0].resolve()))
    if fault:
        print_error(fault, language)
        return exit_status(fault)
    is_unsolved = order.solve and renderer.data["studies"]["solve"]["unsolved"]
    return 1 if record.verdict == "fail" or is_unsolved else 0


def _settings(texts: list[str]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for text in texts:
        name, equals, value = (part.strip() for part in text.partition("="))
        if not (name and equals and value):
            raise input_error("terminal.bad_setting", "--set", text=text)
        if settings.setdefault(name, value) != value:
            raise input_error("terminal.set_twice", "--set", name=name)
    return settings


def _tell(record: RecordData) -> None:
    context = ReportContext(record)
    tables = [summary.cases(context)] if len(context.cases) > 1 else []
    tables += [summary.checks(context)] if record["checks"] else []
    for table in tables:
        print_table(
            [plain_text(column.heading, context.language) for column in table.columns],
            ([plain_text(cell, context.language) for cell in row.cells] for row in table.rows),
            [at for at, column in enumerate(table.columns) if column.align == "right"],
        )
        echo()
    for sentence in [findings.verdict(context), *studies.findings(context)]:
        echo(plain_text(sentence, context.language))
    for key, source in (("warning", findings.warnings), ("not_assessed", findings.not_assessed)):
        for sentence in source(context):
            echo(
                say(
                    f"terminal.{key}", context.language, text=plain_text(sentence, context.language)
                )
            )
