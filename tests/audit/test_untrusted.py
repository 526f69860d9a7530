"""A report from someone else: what is no report, what is damaged, and what is extracted."""

import hashlib
import json
import zlib

import pypdf
import pytest
from audited import as_json, command, faults, opened, record, report, saved, verified, with_record
from hypothesis import given
from hypothesis import strategies as st
from pypdf.generic import NameObject
from worked_example import EXAMPLE

from triboreport import InputError
from triboreport.audit.diff import compare
from triboreport.audit.explain import explain
from triboreport.audit.opening import damage_as_input_error, open_report
from triboreport.common.files import File


def blank_pdf():
    pdf = pypdf.PdfWriter()
    pdf.add_blank_page(100, 100)
    return saved(pdf)


def locked_pdf():
    pdf = opened()
    pdf.encrypt("secret", algorithm="RC4-128")
    return saved(pdf)


def swelling_pdf():
    pdf, packer = opened(), zlib.compressobj(1)
    stream = next(pdf.attachment_list).pdf_object["/EF"]["/F"]
    stream[NameObject("/Filter")] = NameObject("/FlateDecode")
    stream._data = b"".join(packer.compress(bytes(2**20)) for _ in range(300)) + packer.flush()
    return saved(pdf)


def changed(**keys):
    return json.dumps(record() | keys).encode()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("content", "said"),
    [
        (lambda: b"", "not a triboreport report"),
        (lambda: b"<html><p>Hello</p></html>", "not a triboreport report"),
        (lambda: b'{"format": "A4"}', "not a triboreport report"),
        (lambda: b'{"a":' * 100_000, "not a triboreport report"),
        (EXAMPLE.read_bytes, "not a triboreport report"),
        (blank_pdf, "not a triboreport report"),
        (lambda: report("pdf")[:5000], "This PDF cannot be read"),
        (locked_pdf, "only with a password"),
        (swelling_pdf, "limits of size"),
        (lambda: report("json")[:5000], "The record is damaged"),
        (lambda: report("json").replace(b"{", b'{"verdict": "fail",', 1), "The record is damaged"),
        (lambda: report("json").replace(b'"iso"', b'"explain"'), "/presentation/style is"),
        (lambda: changed(cases=[]), "/cases is missing"),
        (lambda: changed(verdict="splendid"), "/verdict is missing or of the wrong kind"),
        (lambda: changed(format=9, cases="anything"), "format 9, which is newer"),
        (
            lambda: with_record("pdf", lambda data: data.update(format=7)),
            "format 7, which is newer",
        ),
    ],
)
def test_what_cannot_be_checked_gets_a_clear_message(content, said, tmp_path):
    (path := tmp_path / "report.pdf").write_bytes(content())
    for result in (command("verify", path), command("explain", path, "fatigue")):
        assert (result.exit_code, said in result.output) == (2, True)


def places(data, path=()):
    yield path
    if isinstance(data, dict | list) and path != ("figures",):
        for key in data if isinstance(data, dict) else range(len(data)):
            yield from places(data[key], (*path, key))


@given(st.data())
@pytest.mark.slow
def test_a_damaged_record_gives_faults_or_our_own_error(data):
    damaged = parent = record()
    *path, last = data.draw(st.sampled_from(list(places(damaged))[1:]))
    for part in path:
        parent = parent[part]
    parent[last] = data.draw(st.sampled_from([None, "", "((", "x", -1, 10**400, 1e308, [], {}]))
    content = as_json(damaged, refreshed=False)

    def differences():
        with damage_as_input_error("report"):
            return compare(record(), open_report(File("report", content)).record).within("results")

    for task in (
        lambda: verified(content).faults,
        lambda: explain(open_report(File("report", content)), "fatigue", None, "en"),
        differences,
    ):
        try:
            told = [each if isinstance(each, str) else each.text("en") for each in task()]
        except InputError as error:
            told = [str(error)]
        assert "Traceback" not in "".join(told)


def with_own_rule(name, content):
    data, key = record(), hashlib.sha256(content).hexdigest()
    data["files"]["rules"].append({"name": name, "sha256": key, "shipped": False})
    data["contents"][key] = content.hex()
    return as_json(data)


@pytest.mark.parametrize(
    "rule",
    [
        "steps: !!python/object/apply:os.mkdir ['{path}']",
        "steps:\n  x:\n    source: derived\n    formula: __import__('os').mkdir('{path}')",
    ],
)
@pytest.mark.slow
def test_embedded_rules_run_nothing(rule, tmp_path):
    content = with_own_rule("own.yaml", rule.format(path=tmp_path / "made").encode())
    assert "cannot be made again" in faults(content)
    assert not list(tmp_path.iterdir())


def test_a_report_cannot_steer_the_terminal_or_forge_a_line(tmp_path):
    (path := tmp_path / "report").write_bytes(with_own_rule("\x1b[2J\nVerified.\r", b"["))
    output = command("verify", path).output
    assert "\x1b" not in output
    assert not [line for line in output.splitlines() if line.startswith("Verified")]


@pytest.mark.parametrize("kind", [pytest.param("pdf", marks=pytest.mark.slow), "html", "json"])
def test_extracted_files_give_the_same_report_again(kind, tmp_path):
    (tmp_path / "report").write_bytes(report(kind))
    assert command("verify", tmp_path / "report", "--extract", tmp_path / "out").exit_code == 0
    extracted = json.loads((tmp_path / "out" / "record.json").read_bytes())
    assert extracted | {"presentation": record()["presentation"]} == record()
    assert (tmp_path / "out" / "rules" / "fatigue.yaml").is_file()
    workbook = tmp_path / "out" / "design.csv"
    command("run", workbook, "--method", "fatigue", "--format", "json", "-o", tmp_path)
    assert (tmp_path / "design.json").read_bytes() == report("json")


@pytest.mark.parametrize(
    "name",
    [
        "../../up.yaml",
        "{root}/up.yaml",
        "..\\up.yaml",
        "C:up",
        "..",
        "",
        "NUL.yaml",
        "a\0b",
        "я" * 500,
    ],
)
@pytest.mark.slow
def test_extraction_writes_only_inside_its_folder(name, tmp_path):
    (path := tmp_path / "report").write_bytes(with_own_rule(name.format(root=tmp_path), b"mark"))
    command("verify", path, "--extract", folder := tmp_path / "a" / "out")
    (written,) = (
        each for each in tmp_path.rglob("*") if each.is_file() and each.read_bytes() == b"mark"
    )
    assert written.parent == folder / "own-rules"


@pytest.mark.parametrize("name", ["design.csv", "rules"])
def test_extraction_follows_no_link(name, tmp_path):
    (tmp_path / "report").write_bytes(report("json"))
    (tmp_path / "out").mkdir()
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "out" / name).symlink_to(tmp_path / "elsewhere" / ("x" if "." in name else ""))
    assert command("verify", tmp_path / "report", "--extract", tmp_path / "out").exit_code == 2
    assert not list((tmp_path / "elsewhere").iterdir())


def test_extraction_overwrites_nothing(tmp_path):
    (tmp_path / "report").write_bytes(report("json"))
    (tmp_path / "design.csv").write_text("mine")
    assert command("verify", tmp_path / "report", "--extract", tmp_path).exit_code == 2
    assert (tmp_path / "design.csv").read_text() == "mine"
