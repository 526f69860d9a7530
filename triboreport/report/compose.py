"""The parts of a report, in their order."""

from triboreport.record.types import RecordData
from triboreport.report.document import Contents, Document
from triboreport.report.pen import Pen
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
    pen = Pen(record)
    blocks = list(summary.section(pen))
    if pen.is_full:
        # The pen's list of headings goes on growing after the contents have taken it.
        blocks.append(Contents(pen.say("contents"), pen.headings))
        for part in (task, input_data, calculation, comparison, studies):
            blocks += part.section(pen)
    blocks += closing.section(pen)
    return Document(
        language=pen.language,
        style=record["presentation"]["style"],
        kind=pen.say("kind_full" if pen.is_full else "kind_summary"),
        title=record["title"],
        fingerprint=record["fingerprint"],
        blocks=blocks,
    )
