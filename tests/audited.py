"""Reports to audit, and the ways that one can be altered."""

import base64
import io
import json
import re
import tempfile
import zipfile
from contextlib import suppress
from functools import cache
from pathlib import Path

import pypdf
from pypdf.generic import DecodedStreamObject
from typer.testing import CliRunner
from worked_example import ROOT, write_design

from triboreport import calculate
from triboreport.api.write import ReportRenderer
from triboreport.audit.pdf_file import open_pdf
from triboreport.audit.verify import verify_report
from triboreport.cli.app import app
from triboreport.common.files import File
from triboreport.record.fingerprint import fingerprint
from triboreport.report.writers import manifest
from triboreport.report.writers.attachments import zipped

OLD_REPORTS = ROOT / "tests" / "releases" / "0.1.0" / "reports"


@cache
def report(format_name, diameter=36):
    # Of the method `fatigue` alone: at 36 mm the stress is 91.69 MPa, and at 25 mm it fails. The
    # PDF is a summary, which is quicker to make.
    return _renderer(diameter, format_name == "pdf").render(format_name)


@cache
def _renderer(diameter, is_summary):
    with tempfile.TemporaryDirectory() as folder:
        cases = {"Value": {"shaft_diameter": diameter}}
        calculated = calculate(write_design(Path(folder, "design.csv"), cases), "fatigue")
        return ReportRenderer(calculated, length="summary" if is_summary else None)


def record():
    return json.loads(report("json"))


def old_record(sample, version="0.1.0"):
    (path,) = (OLD_REPORTS.parent.parent / version / "reports" / sample).glob("*.json")
    return json.loads(path.read_bytes())


def as_json(data, *, refreshed=True):
    # `refreshed` as by a forger who knows how the fingerprint is made.
    with suppress(KeyError):  # a record without a part of what is hashed has no fingerprint
        data = data | {"fingerprint": fingerprint(data)} if refreshed else data
    return json.dumps(data).encode()


def verified(content):
    return verify_report(File("report", content))


def last_line(content):
    return verified(content).conclusion.text("en")


def codes(content):
    """Return the state, and the code of each thing that is left unconfirmed."""
    result = verified(content)
    keys = [each.key.removeprefix("audit.unconfirmed_") for each in result.unconfirmed]
    return result.state, keys


def doubts_pages(content, cause):
    """Return whether it is verified in part for this cause, with no claim about its pages."""
    result = verified(content)
    claims = {each.key for each in result.confirmed}
    causes = {each.key for each in result.unconfirmed}
    is_partial = result.state == "verified_in_part" and f"audit.unconfirmed_{cause}" in causes
    return is_partial and claims == {"audit.confirmed_record"}


def faults(content):
    return "\n".join(fault.text("en") for fault in verified(content).faults)


def notes(content):
    result = verified(content)
    assert [fault.text("en") for fault in result.faults] == []
    return "\n".join(note.text("en") for note in result.notes)


def replaced(content, old, new, count=-1):
    assert old in content
    return content.replace(old, new, count)


def with_file(format_name, name, change):
    """Return the report with one embedded file changed."""
    if format_name == "pdf":
        return with_attachment(name, change)
    if format_name == "html":
        return with_zipped_file(report("html"), "files", name, change)
    files = record()["files"]
    key = next(f["sha256"] for f in [files["workbook"], *files["rules"]] if f["name"] == name)
    stored = record()["contents"][key]
    changed = change(bytes.fromhex(stored)).hex()
    return replaced(report(format_name), stored.encode(), changed.encode())


def with_zipped_file(page, script, name, change):
    """Return an HTML report with one file changed in the archive of a script."""

    def edit(found):
        archive = zipfile.ZipFile(io.BytesIO(base64.b64decode(found[0])))
        files = {each: archive.read(each) for each in archive.namelist()}
        return base64.b64encode(zipped(files | {name: change(files[name])}))

    return re.sub(rb'(?<=id="%s">).*?(?=</script>)' % script.encode(), edit, page)


def with_record(format_name, change):
    """Return the report with its record changed in place."""

    def edit(content):
        change(data := json.loads(content))
        return json.dumps(data).encode()

    if format_name == "pdf":
        return with_attachment("record.json", edit)
    if format_name == "json":
        return edit(report("json"))
    return re.sub(rb'(?<=id="record">).*?(?=</script>)', lambda m: edit(m[0]), report("html"))


def opened(content=None):
    return pypdf.PdfWriter(clone_from=io.BytesIO(content or report("pdf")))


def saved(pdf):
    pdf.write(output := io.BytesIO())
    return output.getvalue()


def with_attachment(name, change, content=None):
    pdf = opened(content)
    (attachment,) = (each for each in pdf.attachment_list if each.name == name)
    attachment.content = change(attachment.content)
    return saved(pdf)


def command(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def put(data, path, value):
    """Set an item of a record, or with `...` remove it."""
    for part in path[:-1]:
        data = data[part]
    if value is ...:
        del data[path[-1]]
    else:
        data[path[-1]] = value


def pdf_manifest(content=None):
    return json.loads(
        pypdf.PdfReader(io.BytesIO(content or report("pdf"))).attachments["pages.json"][0]
    )


def run_of(text, content=None):
    """Return the first run with this text on the first page: left, right and baseline."""
    return next(run[:3] for run in pdf_manifest(content)["pages"][0]["runs"] if run[3] == text)


def redrawn(change, content=None, page=0):
    """Return the PDF with the content stream of one page changed."""
    pdf, stream = opened(content), DecodedStreamObject()
    stream.set_data(change(pdf.pages[page].get_contents().get_data()))
    pdf.pages[page].replace_contents(stream)
    return saved(pdf)


def with_fitting_digests(content, change_manifest=lambda listed: None):
    """Return an altered HTML or PDF report with its manifest made again, as a forger would."""
    if not content.startswith(b"%PDF"):
        page = content.decode()
        listed = json.loads(re.search(r'id="pages">(.*?)</script>', page)[1])
        listed["lines"] = manifest.line_digests(manifest.html_lines(page))
        change_manifest(listed)
        return re.sub(r'(?<=id="pages">).*?(?=</script>)', json.dumps(listed), page).encode()
    listed = pdf_manifest(content)
    change_manifest(listed)
    with open_pdf(File("report", content)) as pdf:
        for page, digest in zip(listed["pages"], pdf.drawing_digests, strict=True):
            page["drawing"] = digest
        listed["streams"] = sorted(set().union(*pdf.stream_digests))
    return with_attachment("pages.json", lambda _: json.dumps(listed).encode(), content)
