"""Prints a record's checks, verdict and warnings, in the words of the report's first page.

`make_reports` calls this.
"""

from triboreport.cli.terminal import echo, print_table
from triboreport.common.wording import say
from triboreport.record.types import RecordData
from triboreport.report.context import ReportContext
from triboreport.report.document import Table, plain_text
from triboreport.report.sections import reservations, studies, summary, verdict


def print_results(record: RecordData) -> None:
    """Print to the standard output, in the language of the record's `presentation`."""
    context = ReportContext(record)
    language = context.language
    if len(context.cases) > 1:
        _print_report_table(summary.cases(context), language)
    if record["checks"]:
        _print_report_table(summary.checks(context), language)
    for sentence in [verdict.sentences(context), *studies.summary_sentences(context)]:
        echo(plain_text(sentence, language))
    for sentence in reservations.warnings(context):
        echo(say("terminal.warning", language, text=plain_text(sentence, language)))
    for sentence in reservations.not_assessed(context):
        echo(say("terminal.not_assessed", language, text=plain_text(sentence, language)))


def _print_report_table(table: Table, language: str) -> None:
    headings = [plain_text(column.heading, language) for column in table.columns]
    rows = []
    for row in table.rows:
        rows.append([plain_text(cell, language) for cell in row.cells])
    numeric = [index for index, column in enumerate(table.columns) if column.align == "right"]
    print_table(headings, rows, numeric)
    echo()
