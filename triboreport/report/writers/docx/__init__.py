"""The report as a Word file, with equations, styles and fields of Word's own."""

import io
import zipfile
from typing import Any

import docx

from triboreport.common.files import UNDATED
from triboreport.common.wording import printable
from triboreport.report.document import Document
from triboreport.report.writers import office
from triboreport.report.writers.docx import sheets, styles
from triboreport.report.writers.docx.body import Body
from triboreport.report.writers.docx.forms import Forms
from triboreport.report.writers.docx.text import Text

_MAX_PROPERTY_LENGTH = 255
_NOT_WANTED = ("thumbnail", "stylesWithEffects", "customXml", "extended-properties")
"""Parts of python-docx's blank document that would tell of another one."""


def render(document: Document, logo: bytes | None) -> bytes:
    look = office.look("word")
    sheet = look["sheets"][document.style]
    file = _blank(document)
    styles.define(file, look, document.language, sheet["text_width"])
    text = Text(file.part, document.language)
    forms = Forms(document, text, logo)
    sheets.set_up(file.sections[0], sheet, forms)
    blocks = Body(text, look, sheet).blocks(document.blocks)
    file.element.body[:-1] = [*sheets.title_block(sheet, forms), *blocks]  # the last is the section
    saved = io.BytesIO()
    file.save(saved)
    return _undated(saved)


def _blank(document: Document) -> Any:
    file = docx.Document()
    for links in (file.part.rels, file.part.package.rels):
        for key in [key for key, link in links.items() if link.reltype.endswith(_NOT_WANTED)]:
            del links[key]
    about = file.core_properties
    about.title = printable(document.title.get("title", document.kind))[:_MAX_PROPERTY_LENGTH]
    about.author = about.comments = ""
    about.language, about.identifier = document.language, document.fingerprint
    about.created = about.modified = UNDATED
    return file


def _undated(archive: io.BytesIO) -> bytes:
    output = io.BytesIO()
    with zipfile.ZipFile(archive) as dated, zipfile.ZipFile(output, "w") as undated:
        for name in dated.namelist():
            undated.writestr(zipfile.ZipInfo(name), dated.read(name), zipfile.ZIP_DEFLATED)
    return output.getvalue()
