"""Reports to audit, and the ways that one can be altered."""

import io
import json
import re
import tempfile
from functools import cache
from pathlib import Path

import pypdf
from typer.testing import CliRunner
from worked_example import write_design

from triboreport import calculate
from triboreport.api.write import ReportRenderer
from triboreport.audit.verify import verify_report
from triboreport.cli.app import app
from triboreport.common.files import File
from triboreport.record.reading import fingerprint


@cache
def report(format_name, diameter=36):
    """Of the method `fatigue` alone: at 36 mm the stress is 91.69 MPa, and at 25 mm it fails."""
    return _edition(diameter).render(format_name)


@cache
def _edition(diameter):
    with tempfile.TemporaryDirectory() as folder:
        cases = {"Value": {"shaft_diameter": diameter}}
        return ReportRenderer(calculate(write_design(Path(folder, "design.csv"), cases), "fatigue"))


def record():
    return json.loads(report("json"))


def as_json(data, *, refreshed=True):
    """`refreshed` as by a forger who knows how the fingerprint is made."""
    return json.dumps(data | {"fingerprint": fingerprint(data)} if refreshed else data).encode()


def verified(content):
    return verify_report(File("report", content))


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
    """The report with one embedded file changed."""
    if format_name == "pdf":
        return with_attachment(name, change)
    files = record()["files"]
    key = next(f["sha256"] for f in [files["workbook"], *files["rules"]] if f["name"] == name)
    stored = record()["contents"][key]
    changed = change(bytes.fromhex(stored)).hex()
    return replaced(report(format_name), stored.encode(), changed.encode())


def with_record(format_name, change):
    """The report with its record changed in place."""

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
