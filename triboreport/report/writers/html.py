"""The report as one HTML file that needs no network."""

import string

from jinja2.utils import htmlsafe_json_dumps
from markupsafe import Markup

from triboreport.record.types import RecordData
from triboreport.report.writers import fonts
from triboreport.report.writers.markup import Pages, data_url


def render(pages: Pages, record: RecordData) -> bytes:
    characters = frozenset(pages.body + string.printable)
    embedded = Markup('<script type="application/json" id="record">{}</script>').format(
        htmlsafe_json_dumps(record, ensure_ascii=False)
    )
    return pages.whole(
        lambda face: data_url(fonts.subset(face, characters), "font/woff"), embedded
    ).encode()
