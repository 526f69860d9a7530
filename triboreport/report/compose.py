"""Puts a report's sections in order. `api/write.py` calls it for the PDF, HTML and Word writers."""

from triboreport.record.types import RecordData
from triboreport.report.context import ReportContext
from triboreport.report.document import Contents, Document
from triboreport.report.sections import (
    calculation,
    closing,
    comparison,
    input_data,
    studies,
    summary,
    task,
)


def compose(record: RecordData) -> Document:
    """Returns the report of a record, in the language, style and length that it states."""
    context = ReportContext(record)
    blocks = list(summary.section(context))
    if not context.is_summary:
        # The list of headings goes on growing after the contents have taken it.
        blocks.append(Contents(context.say("contents"), context.numbering.headings))
        blocks += summary.every_case(context)
        for part in (task, input_data, calculation, comparison, studies):
            blocks += part.section(context)
    blocks += closing.section(context)
    return Document(
        language=context.language,
        style=record["presentation"]["style"],
        kind=context.say("kind_summary" if context.is_summary else "kind_full"),
        title=context.title,
        fingerprint=record["fingerprint"],
        blocks=blocks,
        is_compact=context.is_compact or (context.is_summary and bool(context.cases.rows())),
    )
