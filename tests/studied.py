"""Records with studies in them, from a mapping or from the text of a CSV workbook."""

import json

from triboreport.api.calculate import make_options, run_job
from triboreport.common.files import File
from triboreport.report.compose import compose
from triboreport.report.context import ReportContext
from triboreport.report.document import plain_text
from triboreport.report.sections.studies import summary_sentences
from triboreport.rulebook.load import load_rules


def job(source, methods=(), book=None, settings=None, **studies):
    if isinstance(source, str):
        source = File("design.csv", "\n".join(map(str.strip, source.splitlines())).encode())
    options = make_options(methods or (book.methods if book else ()), settings)
    return run_job(source, book or load_rules(), options | {"studies": studies})


def studied(*arguments, **options):
    """Return the record's data, which must be plain JSON and make a report."""
    record = job(*arguments, **options).to_dict()
    json.dumps(record, allow_nan=False)
    compose(record)
    return record


def said(record):
    """Return what the summary says of the studies."""
    return " ".join(
        " ".join(
            plain_text(each, "en") for each in summary_sentences(ReportContext(record))
        ).split()
    )


def rows_of(design, **beside):
    """Return a workbook's text; `beside` gives the further cells of some rows."""
    rows = (
        ",".join([name, *text.partition(" ")[::2], beside.get(name, "")])
        for name, text in design.items()
    )
    return "\n".join(["Name,Value,Unit,Law,Variation,From,To,Points", *rows])
