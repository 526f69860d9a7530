"""Signing a report, and what `verify` says of its signatures."""

import io
import re
import shutil
import socket
import subprocess
import sys
from datetime import UTC, datetime, timedelta
from functools import cache

import pypdf
import pytest
from audited import OLD_REPORTS, command, faults, opened, pdf_manifest, report, saved, verified
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from pdf_marks import COVERS, add_annotation
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import signers
from pypdf.annotations import FreeText
from worked_example import ROOT, write_design

from triboreport import InputError, calculate, write
from triboreport.audit.opening import open_report
from triboreport.audit.signing import load_key, sign_report
from triboreport.cli.sign import PASSWORD_VARIABLE
from triboreport.common.files import File

PEOPLE = {"prepared": "Test Author", "checked": "Тестова Перевірка", "approved": "Test Approver"}
PASSWORD = "тільки для тесту"


@pytest.fixture(autouse=True)
def no_network(monkeypatch):
    def refuse(*arguments):
        raise AssertionError("a connection was tried")

    monkeypatch.setattr(socket.socket, "connect", refuse)
    monkeypatch.setenv(PASSWORD_VARIABLE, PASSWORD)


@cache
def identity(name, issuer=None, days=(-1, 30), signs=True):
    """Return a private key and its certificate; without an issuer, that of an authority."""
    key = ec.generate_private_key(ec.SECP256R1())
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    first, last = (datetime.now(UTC) + timedelta(days=each) for each in days)
    issuer_key, issuer_name = (key, subject)
    if issuer:
        issuer_key, issuer_name = identity(issuer)[0], identity(issuer)[1].subject
    usage = x509.KeyUsage(signs, signs, not signs, False, False, not issuer, False, False, False)
    builder = x509.CertificateBuilder(issuer_name, subject, key.public_key(), 1, first, last)
    builder = builder.add_extension(x509.BasicConstraints(not issuer, None), True)
    return key, builder.add_extension(usage, True).sign(issuer_key, hashes.SHA256())


def key_file(name, days=(-1, 30), signs=True):
    key, certificate = identity(name, "Test Office", days, signs)
    encryption = serialization.BestAvailableEncryption(PASSWORD.encode())
    return pkcs12.serialize_key_and_certificates(None, key, certificate, None, encryption)


def signed(content, role="prepared"):
    signer = load_key(File("key", key_file(PEOPLE[role])), PASSWORD)
    return sign_report(open_report(File("report", content)), role, signer)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for role, name in PEOPLE.items():
        (tmp_path / f"{role}.p12").write_bytes(key_file(name))
    for name in ("Test Office", "Test Stranger"):
        pem = identity(name)[1].public_bytes(serialization.Encoding.PEM)
        (tmp_path / f"{name.split()[1].lower()}.pem").write_bytes(pem)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.slow
@pytest.mark.parametrize("style", ["iso", "gost"])
def test_three_people_sign_one_after_another(style, folder):
    record = calculate(write_design(folder / "a.csv"), "fatigue")
    (path,) = write(record, folder, "pdf", style=style, length="summary")
    for role in PEOPLE:
        before = path.read_bytes()
        assert command("sign", path, "--key", f"{role}.p12", "--as", role).exit_code == 0
        assert path.read_bytes().startswith(before)
    result = command("verify", path, "--trust", "office.pem", "--strict")
    assert result.exit_code == 0, result.output
    assert result.output.count("only further signatures were added") == 2
    assert result.output.count("has not changed since") == 1
    everyone = ", ".join(f"“{name}” ({role})" for role, name in PEOPLE.items())
    assert result.output.endswith(f"Signed by {everyone}, under the certificates that you trust.\n")
    places = pdf_manifest(path.read_bytes())["pages"][0]["signature_fields"]
    widgets = [each.get_object() for each in pypdf.PdfReader(path).pages[0].annotations]
    fields = {each["/T"]: each for each in widgets if "/T" in each}
    for role in PEOPLE:
        assert fields[role]["/Rect"] == pytest.approx(places[role], abs=1.1)
        assert fields[role]["/V"]["/SubFilter"] == "/ETSI.CAdES.detached"
    again = command("sign", path, "--key", "checked.p12", "--as", "checked")
    assert (again.exit_code, "already taken" in again.output) == (2, True)


@pytest.mark.slow
def test_a_certificate_is_trusted_only_on_request_and_under_the_given_one(folder):
    (folder / "a.pdf").write_bytes(signed(report("pdf")))
    result = command("verify", "a.pdf")
    assert (result.exit_code, "certificates were NOT checked" in result.output) == (0, True)
    result = command("verify", "a.pdf", "--trust", "stranger.pem")
    assert (result.exit_code, "is NOT trusted" in result.output) == (1, True)


def test_trust_asks_for_a_signature_and_for_a_certificate(folder):
    (folder / "a.json").write_bytes(report("json"))
    result = command("verify", "a.json", "--trust", "office.pem")
    assert (result.exit_code, "the report has none" in result.output) == (1, True)
    result = command("verify", "a.json", "--trust", "checked.p12")
    assert (result.exit_code, "not a certificate" in result.output) == (2, True)


@pytest.mark.slow
@pytest.mark.skipif(not (shutil.which("openssl") and shutil.which("bash")), reason="no OpenSSL")
def test_the_manual_signs_with_a_certificate_made_for_the_purpose(tmp_path):
    page = (ROOT / "docs" / "auditing.md").read_text("utf-8")
    (commands,) = re.findall(r"^```bash\n(.*?)^```", page, re.DOTALL | re.MULTILINE)
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports" / "shaft-bearing.pdf").write_bytes(report("pdf"))
    script = f'triboreport() {{ "{sys.executable}" -m triboreport "$@"; }}\n{commands}'
    result = subprocess.run(["bash", "-ec", script], cwd=tmp_path, capture_output=True, check=True)
    assert b"under the certificates that you trust" in result.stdout.splitlines()[-1]


def appended(content, change):
    pdf = pypdf.PdfWriter(io.BytesIO(content), incremental=True)
    change(pdf)
    return saved(pdf)


@pytest.mark.slow
def test_a_note_after_the_signature_is_a_change_but_no_fault():
    note = FreeText(text="Seen", rect=(8, 500, 50, 540))
    result = verified(appended(signed(report("pdf")), lambda pdf: pdf.add_annotation(0, note)))
    assert re.match(
        r"Verified in part.*what was changed after “Test Author”", result.conclusion.text("en")
    )


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["ink", "middling highlight"])
def test_a_number_covered_after_a_trusted_signature_is_a_fault(kind, folder):
    def cover(pdf):
        add_annotation(pdf, COVERS[kind]())

    (folder / "a.pdf").write_bytes(appended(signed(report("pdf")), cover))
    result = command("verify", "a.pdf", "--trust", "office.pem")
    assert (result.exit_code, "covers the report's own text" in result.output) == (1, True)


@pytest.mark.slow
def test_another_calculation_after_the_signature_is_a_fault():
    def change(pdf):
        (record,) = (each for each in pdf.attachment_list if each.name == "record.json")
        record.content = record.content.replace(b'"verdict": "pass"', b'"verdict": "fail"')

    assert "changed after “Test Author”" in faults(appended(signed(report("pdf")), change))


@pytest.mark.slow
def test_a_signed_file_that_was_saved_anew_has_a_broken_signature():
    assert re.search("is broken|cannot be read", faults(saved(opened(signed(report("pdf"))))))


@pytest.mark.slow
def test_a_report_of_an_earlier_release_is_signed_into_a_new_file(folder, monkeypatch):
    monkeypatch.delenv(PASSWORD_VARIABLE)
    (folder / "password").write_text(PASSWORD + "\n", "utf-8")
    old = OLD_REPORTS / "fatigue" / "shaft-bearing.pdf"
    (folder / "old.pdf").write_bytes(old.read_bytes())
    result = command(
        "sign", "old.pdf", "--key", "prepared.p12", "--password-file", "password", "-o", "a.pdf"
    )
    assert (result.exit_code, "has no field" in result.output) == (0, True)
    assert (folder / "old.pdf").read_bytes() == old.read_bytes()
    assert verified((folder / "a.pdf").read_bytes()).signers == ["Test Author"]


@pytest.mark.slow
def test_nothing_is_signed_with_a_bad_key_or_report(folder, monkeypatch):
    altered = opened()
    altered.add_blank_page()
    files = {"a.pdf": report("pdf"), "b.pdf": saved(altered), "a.html": report("html")}
    files["expired.p12"] = key_file("Test Author", (-9, -2))
    files["early.p12"] = key_file("Test Author", (2, 9))
    files["ciphering.p12"] = key_file("Test Author", signs=False)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    for name, key, status, said in [
        ("b.pdf", "prepared.p12", 1, "Nothing was signed"),
        ("a.html", "prepared.p12", 2, "Only a PDF"),
        ("a.pdf", "expired.p12", 2, "valid only from"),
        ("a.pdf", "early.p12", 2, "valid only from"),
        ("a.pdf", "ciphering.p12", 2, "digitalSignature or nonRepudiation"),
        ("a.pdf", "office.pem", 2, "not a PKCS#12 file"),
    ]:
        result = command("sign", name, "--key", key)
        assert (result.exit_code, said in result.output) == (status, True)
    monkeypatch.setenv(PASSWORD_VARIABLE, "wrong")
    assert "password is wrong" in command("sign", "a.pdf", "--key", "prepared.p12").output
    assert files == {name: (folder / name).read_bytes() for name in files}


def test_a_key_under_an_expired_intermediate_certificate_is_refused():
    issuer = identity("Test Branch", "Test Office", (-9, -2))[1]
    key, certificate = identity("Test Author", "Test Branch")
    stored = pkcs12.serialize_key_and_certificates(
        None, key, certificate, [issuer], serialization.NoEncryption()
    )
    with pytest.raises(InputError, match="“Test Branch” is valid only from"):
        load_key(File("key", stored), None)


@pytest.mark.slow
def test_another_program_signs_in_a_field_that_is_there_and_its_picture_is_unconfirmed():
    assert list(pypdf.PdfReader(io.BytesIO(report("pdf"))).get_fields()) == list(PEOPLE)
    signer = load_key(File("key", key_file("Test Author")), PASSWORD)
    pdf = IncrementalPdfFileWriter(io.BytesIO(report("pdf")))
    metadata = signers.PdfSignatureMetadata(field_name="checked")
    content = signers.sign_pdf(pdf, metadata, signer, existing_fields_only=True).getvalue()
    result = verified(signed(content))
    assert (result.state, result.signers) == ("verified_in_part", ["Test Author"] * 2)
    assert [each.text("en") for each in result.additions] == ["page 1: a signature's own picture."]


@pytest.mark.slow
def test_a_picture_with_another_name_than_the_certificate_s_is_unconfirmed(monkeypatch):
    with monkeypatch.context() as forger:
        forger.setattr("triboreport.audit.signing.signer_name", lambda _: "The Chief Engineer")
        content = signed(report("pdf"))
    assert verified(content).state == "verified_in_part"


@pytest.mark.slow
def test_a_signed_report_is_never_written_over(folder):
    workbook = write_design(folder / "a.csv")
    arguments = ["run", workbook, "--method", "fatigue", "--length", "summary", "-o", "out"]
    (folder / "out").mkdir()
    (path := folder / "out" / "a.pdf").write_bytes(content := signed(report("pdf")))
    result = command(*arguments)
    assert (result.exit_code, "is signed" in result.output) == (2, True)
    assert (list(path.parent.iterdir()), path.read_bytes()) == ([path], content)
    path.write_bytes(report("pdf"))
    assert command(*arguments).exit_code == 0
