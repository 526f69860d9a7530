"""The parts of a report, in their order."""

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
    context = ReportContext(record)
    blocks = list(summary.section(context))
    if not context.is_summary:
        # The pen's list of headings goes on growing after the contents have taken it.
        blocks.append(Contents(context.say("contents"), context.numbering.headings))
        for part in (task, input_data, calculation, comparison, studies):
            blocks += part.section(context)
    blocks += closing.section(context)
    return Document(
        language=context.language,
        style=record["presentation"]["style"],
        kind=context.say("kind_full" if not context.is_summary else "kind_summary"),
        title=record["title"],
        fingerprint=record["fingerprint"],
        blocks=blocks,
        is_compact=context.is_compact,
    )
