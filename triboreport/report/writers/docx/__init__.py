"""Writes the report as a Word file, with Word's own equations, styles and fields."""

import io
import zipfile
from typing import Any

import docx

from triboreport.common.files import UNDATED
from triboreport.common.wording import printable
from triboreport.report.document import Document
from triboreport.report.writers import office
from triboreport.report.writers.appearance import Appearance
from triboreport.report.writers.docx import page_setup, pagination, styles
from triboreport.report.writers.docx.blocks import BlockWriter
from triboreport.report.writers.docx.inlines import InlineWriter
from triboreport.report.writers.docx.ruled_forms import FormWriter

_MAX_PROPERTY_LENGTH = 255
_UNUSED_PARTS = ("thumbnail", "stylesWithEffects", "customXml", "extended-properties")
"""Parts of python-docx's blank document that describe that document, not ours."""


def render(document: Document, appearance: Appearance) -> bytes:
    """Return the content of the .docx file."""
    settings = office.read_settings("word", appearance.templates)
    if document.is_compact:
        settings = office.merged(settings, settings["compact"])
    page = settings["sheets"][document.style]
    file = _blank(document)
    styles.define(file, settings, document.language, page["text_width"])
    text = InlineWriter(file.part, document.language)
    forms = FormWriter(document, text, appearance.logo)
    page_setup.set_up(file.sections[0], page, forms)
    blocks = BlockWriter(text, settings, page).blocks(document.blocks)
    file.element.body[:-1] = [
        *page_setup.title_block(page, forms),
        *blocks,
    ]  # the last is the section
    pagination.fill_in_page_numbers(file.element.body, settings, page)
    saved = io.BytesIO()
    file.save(saved)
    return _undated(saved)


def _blank(document: Document) -> Any:
    file = docx.Document()
    for links in (file.part.rels, file.part.package.rels):
        for key, link in list(links.items()):
            if link.reltype.endswith(_UNUSED_PARTS):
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
