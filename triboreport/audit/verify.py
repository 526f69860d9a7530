"""Verifies one report: its record, its pages and its signatures. `cli` and `web` call it."""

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
        _check_pages(result)
        _check_signatures(result, trusted)
    if result.additions:
        result.remark("additions", count=len(result.additions))
    if result.verified:
        result.note("its_verdict", verdict=state_words("verdict", report.record["verdict"]))
    return result


def _check_pages(result: Verification) -> None:
    if result.report.kind == "pdf":
        from triboreport.audit.pdf_pages import check_pdf

        check_pdf(result)
    elif result.report.kind == "html":
        from triboreport.audit.html_pages import check_html

        check_html(result)


def _check_signatures(result: Verification, trusted: Sequence[File]) -> None:
    if result.report.kind == "pdf":
        from triboreport.audit.pdf_file import has_signatures

        if has_signatures(result.report.file):
            from triboreport.audit.signatures import check_signatures

            check_signatures(result, trusted)
    if trusted and not result.signers:
        result.fault("no_signature")
