"""Verifies one report: its record, its pages and its signatures."""

from collections.abc import Sequence

from triboreport.audit.naming import state_words
from triboreport.audit.opening import damage_as_input_error, open_report
from triboreport.audit.record_check import check_record, check_workbook
from triboreport.audit.verification import Verification
from triboreport.audit.versions import find_release
from triboreport.common.files import File

__all__ = ["Verification", "verify_report"]


def verify_report(
    file: File, workbook: File | None = None, trusted: Sequence[File] = ()
) -> Verification:
    """Return all that was found.

    With `workbook`, the report must be of that one. With `trusted` certificates, it must be signed
    under one of them. Raises `InputError` for a file that is no report, or damaged, or of an
    unknown release.
    """
    report = open_report(file)
    program = report.record["program"]
    result = Verification(report, find_release(program["name"], program["version"], file.name))
    with damage_as_input_error(file.name):
        book = check_record(result)
        if workbook:
            check_workbook(result, book, workbook)
        if report.kind == "pdf":
            _check_pdf(result, trusted)
        elif report.kind == "html":
            from triboreport.audit.html_pages import check_html

            check_html(result)
    if trusted and not result.signers:
        result.fault("no_signature")
    if result.additions:
        result.leave_unconfirmed("additions", count=len(result.additions))
    if result.state == "verified":
        result.note("its_verdict", verdict=state_words("verdict", report.record["verdict"]))
    return result


def _check_pdf(result: Verification, trusted: Sequence[File]) -> None:
    from triboreport.audit.pdf_annotations import check_annotations
    from triboreport.audit.pdf_file import open_pdf
    from triboreport.audit.pdf_pages import check_pages

    with open_pdf(result.report.file) as pdf:
        check_pages(result, pdf)
        signatures = {}
        if pdf.has_signatures():
            from triboreport.audit.signatures import check_signatures

            signatures = check_signatures(result, pdf, trusted)
        check_annotations(result, pdf, signatures)
