"""Puts a PAdES signature into the title block of a PDF report."""

import io
import json
from datetime import UTC, datetime
from typing import Any

# First, because it silences the warnings that pyHanko gives on import.
from triboreport.audit.signatures import KEY_USAGE, signer_name  # isort: skip

from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko_certvalidator.errors import InvalidCertificateError

from triboreport.audit.opening import Report
from triboreport.audit.signature_picture import SignaturePicture
from triboreport.common.errors import input_error
from triboreport.common.files import File
from triboreport.common.wording import Message, say
from triboreport.report.writers.manifest import ROLES, PdfManifest, Rectangle, signing_box

__all__ = ["free_role", "load_key", "sign_report", "signature_field", "signer_name"]


def load_key(key: File, password: str | None) -> signers.SimpleSigner | None:
    """Return the signer in a PKCS#12 file, or None if this password does not open it.

    Raises `InputError` for a certificate that cannot sign today.
    """
    try:
        signer: signers.SimpleSigner = signers.SimpleSigner.load_pkcs12_data(
            key.content, (), password.encode() if password else None
        )
    except ValueError:
        return None
    except (AttributeError, TypeError, AssertionError) as error:  # it lacks the key or certificate
        raise input_error("audit.key_incomplete", key.name) from error
    _refuse_invalid_certificates(signer, key.name)
    return signer


def _refuse_invalid_certificates(signer: Any, file_name: str) -> None:
    """Raise `InputError` for the dates and the key usage that no trust in an issuer makes good."""
    chain = [signer.signing_cert]
    for certificate in chain:
        dates = (certificate.not_valid_before, certificate.not_valid_after)
        if not dates[0] <= datetime.now(UTC) <= dates[1]:
            first, last = (f"{date:%Y-%m-%d %H:%M} UTC" for date in dates)
            name = signer_name(certificate)
            raise input_error("audit.key_expired", file_name, name=name, first=first, last=last)
        for issuer in signer.cert_registry.retrieve_by_name(certificate.issuer)[:1]:
            is_root = issuer.subject == issuer.issuer
            if not (is_root or any(issuer is each for each in chain)):
                chain.append(issuer)
    try:
        KEY_USAGE.validate(signer.signing_cert)
    except InvalidCertificateError as error:
        raise input_error("audit.key_usage", file_name) from error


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
        taken = {name for name, *_ in fields.enumerate_sig_fields(reader, filled_status=True)}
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
            return index, signing_box(page["signature_fields"][role])
    return None


def sign_report(report: Report, role: str, signer: signers.SimpleSigner) -> bytes:
    """Return the PDF with one more signature. It is appended, so the earlier ones stay valid."""
    place = signature_field(report, role)
    field, style = fields.SigFieldSpec(role), None
    if place:
        box: Any = place[1]
        field = fields.SigFieldSpec(role, place[0], box)  # release 0.2.0 left only room for it
        today = datetime.now().astimezone().date()
        style = SignaturePicture(signer_name(signer.signing_cert), today, report.language).style(
            box
        )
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
