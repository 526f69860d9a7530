"""Prints a record's checks, verdict and warnings, in the words of the report's first page."""

from triboreport.cli.terminal import echo, print_table
from triboreport.common.wording import say
from triboreport.record.types import RecordData
from triboreport.report.context import ReportContext
from triboreport.report.document import Paragraph, Table, plain_text
from triboreport.report.sections import (
    main_results,
    reservations,
    row_overview,
    studies,
    summary,
    verdict,
)


def print_results(record: RecordData) -> None:
    """Print to the standard output, in the language of the record's `presentation`."""
    context = ReportContext(record)
    language = context.language
    for block in (*main_results.headline_columns(context), *row_overview.blocks(context)):
        if isinstance(block, Table):
            echo(plain_text(block.caption, language))
            _print_report_table(block, language)
        elif isinstance(block, Paragraph):
            echo(plain_text(block.content, language) + "\n")
    if len(context.cases) > 1:
        _print_report_table(summary.cases(context), language)
    if record["checks"]:
        _print_report_table(summary.checks(context), language)
    _print_report_table(main_results.headline(context), language)
    sentences = [verdict.sentences(context), reservations.failure_modes(context)]
    for sentence in filter(None, [*sentences, *studies.summary_sentences(context)]):
        echo(plain_text(sentence, language))
    for sentence in (*reservations.warnings(context), *reservations.unused(context)):
        echo(say("terminal.warning", language, text=plain_text(sentence, language)))
    for sentence in reservations.not_assessed(context):
        echo(plain_text(sentence, language))


def _print_report_table(table: Table, language: str) -> None:
    """Print it without its empty columns, as a terminal is narrow."""
    if not table.rows:
        return
    rows = []
    for row in table.rows:
        texts = [plain_text(cell, language) for cell in row.cells]
        rows.append(texts + [""] * (len(table.columns) - len(texts)))
    headings, numeric = [], []
    columns: list[tuple[str, ...]] = []
    for column, cells in zip(table.columns, zip(*rows, strict=True), strict=True):
        if any(cells):
            if column.align == "right":
                numeric.append(len(columns))
            headings.append(plain_text(column.heading, language))
            columns.append(cells)
    print_table(headings, zip(*columns, strict=True), numeric)
    echo()
