"""Puts a PAdES signature into the title block of a PDF report. `triboreport sign` calls it."""

import io
import json
from datetime import UTC, datetime
from typing import Any

# First, because it silences the warnings that pyHanko gives on import.
from triboreport.audit.signatures import ROLES, signer_name  # isort: skip

from pyhanko.pdf_utils.content import RawContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import (
    AxisAlignment,
    BoxConstraints,
    InnerScaling,
    SimpleBoxLayoutRule,
)
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.stamp import StaticStampStyle

from triboreport.audit.opening import Report
from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.common.wording import Message, say
from triboreport.report.drawing.canvas import Drawing, Path, Text
from triboreport.report.drawing.glyphs import glyph
from triboreport.report.drawing.pdf import to_operators
from triboreport.report.drawing.styles import POINT
from triboreport.report.writers.manifest import PdfManifest, Rectangle

__all__ = ["free_role", "load_key", "sign_report", "signature_field", "signer_name"]

_MAX_FONT_SIZE = 8.0
_MARGIN = 1.0
"""Both in points."""


def load_key(key: File, password: str | None) -> signers.SimpleSigner | None:
    """Return the signer in a PKCS#12 file, or None if this password does not open it."""
    try:
        signer: signers.SimpleSigner = signers.SimpleSigner.load_pkcs12_data(
            key.content, (), password.encode() if password else None
        )
    except ValueError:
        return None
    except (AttributeError, TypeError, AssertionError) as error:  # it lacks the key or certificate
        raise input_error("audit.key_incomplete", key.name) from error
    certificate: Any = signer.signing_cert
    if not certificate.not_valid_before <= datetime.now(UTC) <= certificate.not_valid_after:
        dates = (certificate.not_valid_before, certificate.not_valid_after)
        first, last = (f"{date:%Y-%m-%d}" for date in dates)
        raise input_error("audit.key_expired", key.name, first=first, last=last)
    return signer


def free_role(report: Report, role: str | None) -> str:
    """Return the role, or without one the first that has not signed.

    Raises `InputError` if that field is taken, or the report cannot be signed.
    """
    if report.kind != "pdf":
        raise input_error("audit.sign_only_pdf", report.name)
    try:
        reader = PdfFileReader(io.BytesIO(report.file.content))
        if reader.encrypted:
            raise input_error("audit.sign_encrypted", report.name)
        taken = {name for name, *_ in fields.enumerate_sig_fields(reader)}
    except PdfError as error:
        raise input_error("audit.unreadable_pdf", report.name) from error
    for each in [role] if role else ROLES:
        if each not in taken:
            return each
    raise input_error("audit.already_signed", report.name, role=Message(f"audit.role_{each}"))


def signature_field(report: Report, role: str) -> tuple[int, Rectangle] | None:
    """Return the index of the page and the rectangle in which a role signs, if it has one."""
    written: PdfManifest = json.loads(report.manifest)
    for index, page in enumerate(written["pages"]):
        if role in page.get("signature_fields", {}):
            return index, page["signature_fields"][role]
    return None


def sign_report(report: Report, role: str, signer: signers.SimpleSigner) -> bytes:
    """Return the PDF with one more signature. It is appended, so the earlier ones stay valid."""
    place = signature_field(report, role)
    field, style = fields.SigFieldSpec(role), None
    if place:
        page, (left, bottom, right, top) = place
        box: Any = (left + _MARGIN, bottom + _MARGIN, right - _MARGIN, top - _MARGIN)
        field = fields.SigFieldSpec(role, page, box)
        date = f"{datetime.now().astimezone():%Y-%m-%d}"
        width, height = box[2] - box[0], box[3] - box[1]
        is_roomy = width > 80
        second_line = say("audit.signed_on", report.language, date=date) if is_roomy else date
        style = _stamp([signer_name(signer.signing_cert), second_line], width, height)
    metadata = signers.PdfSignatureMetadata(
        field_name=role,
        subfilter=fields.SigSeedSubFilter.PADES,
        reason=say(f"audit.role_{role}", report.language),
    )
    writer = IncrementalPdfFileWriter(io.BytesIO(report.file.content))
    signed = io.BytesIO()
    pdf_signer = signers.PdfSigner(metadata, signer, stamp_style=style, new_field_spec=field)
    pdf_signer.sign_pdf(writer, output=signed)
    return signed.getvalue()


def _stamp(lines: list[str], width: float, height: float) -> StaticStampStyle:
    """Return the lines drawn as outlines, so that PDF/A needs no further font."""
    texts: list[Path | Text] = []
    line_height = height / len(lines)
    for row, line in enumerate(lines, 1):
        drawable = ""
        for character in line:
            drawable += character if glyph(character) else "?"
        ems = sum(each.advance for each in map(glyph, drawable) if each)
        size = min(_MAX_FONT_SIZE, line_height, width / max(ems, 1))
        texts.append(Text(drawable, (0, (row - 0.25) * line_height * POINT), size))
    drawing = Drawing(width * POINT, height * POINT, texts)
    from_millimetres = f"{1 / POINT:.5f} 0 0 {-1 / POINT:.5f} 0 {height:.2f} cm\n".encode()
    content = RawContent(
        from_millimetres + to_operators(drawing), box=BoxConstraints(width, height)
    )
    corner = AxisAlignment.ALIGN_MIN
    layout = SimpleBoxLayoutRule(corner, corner, inner_content_scaling=InnerScaling.SHRINK_TO_FIT)
    return StaticStampStyle(border_width=0, background=content, background_layout=layout)
