"""Puts a report's sections in order."""

from triboreport.record.types import RecordData
from triboreport.report.context import ReportContext
from triboreport.report.document import Contents, Document
from triboreport.report.sections import (
    calculation,
    closing,
    comparison,
    conclusion,
    input_data,
    studies,
    summary,
    task,
)
from triboreport.report.sections.calculation.annex import Annex


def compose(record: RecordData, unfolds: bool = False) -> Document:
    """Return the report of a record, in the language, style and length that it states.

    With `unfolds`, the annex and the rows that are not worked open in place.
    """
    context = ReportContext(record, unfolds=unfolds)
    annex = Annex(context)
    blocks = list(summary.section(context))
    if not context.is_summary:
        # The list of headings goes on growing after the contents have taken it.
        blocks.append(Contents(context.say("contents"), context.numbering.headings))
        blocks += summary.every_case(context)
        blocks += task.section(context)
        blocks += input_data.section(context)
        blocks += calculation.section(context, annex)
        blocks += comparison.section(context)
        blocks += studies.section(context)
    blocks += conclusion.section(context)
    blocks += closing.section(context)
    blocks += annex.section()
    return Document(
        language=context.language,
        style=record["presentation"]["style"],
        kind=context.say("kind_summary" if context.is_summary else "kind_full"),
        title=context.title,
        fingerprint=record["fingerprint"],
        blocks=blocks,
        is_compact=context.is_compact or (context.is_summary and bool(context.cases.rows())),
    )
