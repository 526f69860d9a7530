"""Checks the digital signatures of a PDF report with pyHanko.

Nothing is fetched, so a certificate's revocation is not checked.
"""

import io
import logging
import warnings
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # it imports an algorithm that its library is retiring
    from pyhanko.keys import load_certs_from_pemder_data
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    from triboreport.audit.signature_picture import SignaturePicture

from triboreport.audit.naming import quoted
from triboreport.audit.opening import open_report
from triboreport.audit.pdf_annotations import IsOwnPicture
from triboreport.audit.pdf_file import PdfFile, open_pdf
from triboreport.audit.verification import Verification
from triboreport.common.errors import InputError, input_error
from triboreport.common.files import File
from triboreport.common.wording import Message
from triboreport.report.writers.manifest import ROLES

KEY_USAGE = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"})

for _library in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_library).setLevel(logging.CRITICAL)  # it would print what we report


def check_signatures(
    result: Verification, pdf: PdfFile, trusted: Sequence[File]
) -> dict[str, IsOwnPicture]:
    """Add to `result` each signer, and whether the file changed after the signature.

    Return, by the name of each intact signature's field, the test of its picture.
    """
    roots = []
    for file in trusted:
        roots += read_certificates(file)
    signed_by = []
    pictures: dict[str, IsOwnPicture] = {}
    for signature in _signatures(result):
        try:
            status = _validated(signature, roots, None)
        except Exception:  # a made-up signature makes the library raise errors of every kind
            result.fault("signature_unreadable", signature.field_name)
            continue
        signer = Message(
            "audit.signer", name=quoted(signer_name(status.signing_cert)), role=_role(signature)
        )
        result.signers.append(signer_name(status.signing_cert))
        signed_by.append(signer)
        if not (status.intact and status.valid):
            result.fault("signature_broken", signer=signer)
            continue
        day = (status.signer_reported_dt or datetime.now(UTC)).date()
        picture = SignaturePicture(result.signers[-1], day, result.report.language)
        pictures[signature.field_name] = picture.is_drawn_by
        _check_later_changes(result, pdf, signature, status, signer)
        named = result.record["title"].get(f"{signature.field_name}_by")
        if named and named != result.signers[-1]:
            result.note("named_in_title", named=quoted(named), signer=signer)
        if roots:
            _check_trust(result, signature, status, roots, signer)
    if signed_by:
        result.remark("signed_trusted" if roots else "signed", signers=signed_by)
    return pictures


def read_certificates(file: File) -> list[Any]:
    """Return the certificates of a PEM or DER file. Raises `InputError` if it has none."""
    try:
        certificates = list(load_certs_from_pemder_data(file.content))
        if certificates and all(each.subject.native for each in certificates):
            return certificates
    except (ValueError, TypeError):
        pass
    raise input_error("audit.bad_certificate", file.name)


def signer_name(certificate: Any) -> str:
    """Return the name of the person that a certificate is for."""
    name = certificate.subject.native.get("common_name")
    return name if isinstance(name, str) else str(certificate.subject.human_friendly)


def _signatures(result: Verification) -> list[Any]:
    try:
        reader = PdfFileReader(io.BytesIO(result.report.file.content))
        if reader.encrypted:
            reader.decrypt("")
        signatures = list(reader.embedded_regular_signatures)
    except Exception:  # as above
        signatures = []
    if not signatures:
        result.fault("signature_unreadable")
    return signatures


def _validated(signature: Any, roots: list[Any], moment: datetime | None) -> Any:
    # Given explicitly, even an empty list keeps the system's own roots out.
    context = ValidationContext(trust_roots=roots, allow_fetching=False, moment=moment)
    return validate_pdf_signature(signature, context, context, key_usage_settings=KEY_USAGE)


def _role(signature: Any) -> Message:
    if signature.field_name in ROLES:
        return Message(f"audit.role_{signature.field_name}")
    return quoted(signature.field_name)


def _check_later_changes(
    result: Verification, pdf: PdfFile, signature: Any, status: Any, signer: Message
) -> None:
    file = result.report.file
    start, length, second_start, second_length = map(int, signature.sig_object["/ByteRange"])
    signed = File(file.name, file.content[: second_start + second_length])
    gap = signed.content[length:second_start]
    covers_all = start == 0 and gap[:1] == b"<" and gap[1:-1].isalnum()
    is_unchanged = signed.content == file.content
    if not (covers_all and (is_unchanged or _is_same_report(signed, result, pdf))):
        result.fault("changed_after_signing", signer=signer)
        return
    if is_unchanged:
        later = "unchanged"
    elif status.modification_level in (
        ModificationLevel.LTA_UPDATES,
        ModificationLevel.FORM_FILLING,
    ):
        later = "only_signed"
    else:
        later = "added_to"
        result.leave_unconfirmed("after_signing", signer=signer)
    when = _stated_time(status)
    result.note("signature", signer=signer, time=when, later=Message(f"audit.later_{later}"))


def _is_same_report(signed: File, result: Verification, now: PdfFile) -> bool:
    """Return whether the file as it was signed has the record and the pages that it has now."""
    try:
        if open_report(signed).record != result.record:
            return False
        with open_pdf(signed) as before:
            drawn = before.drawing_digests, before.stream_digests
            return drawn == (now.drawing_digests, now.stream_digests)
    except InputError:
        return False


def _check_trust(
    result: Verification, signature: Any, status: Any, roots: list[Any], signer: Message
) -> None:
    issuer = quoted(status.signing_cert.issuer.human_friendly)
    if status.trusted:
        result.note("certificate_trusted", signer=signer, issuer=issuer)
    elif (
        status.signer_reported_dt
        and _validated(signature, roots, status.signer_reported_dt).trusted
    ):
        # Archives outlive certificates, but only the signer vouches for the date.
        result.leave_unconfirmed("signing_date", signer=signer, time=_stated_time(status))
    else:
        result.fault("certificate_untrusted", signer=signer, issuer=issuer)


def _stated_time(status: Any) -> str:
    moment = status.signer_reported_dt
    return f"{moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC" if moment else "—"
