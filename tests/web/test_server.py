"""The real server, called as the page calls it."""

import hashlib
import http.client
import json
import math
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote, urlsplit

import pytest
from served_page import serving, text_of
from worked_example import DESIGN, EXAMPLE, EXAMPLES, ROOT, triboreport, write_design

from triboreport.common.report_options import FORMATS
from triboreport.web.guards import MAX_UPLOAD_BYTES

pytestmark = pytest.mark.slow

WORKBOOK = EXAMPLE.name, EXAMPLE.read_bytes()


def design(folder, **changes):
    return write_design(folder / "design.csv", design=DESIGN | changes).read_bytes()


def cell_of(server, label, name, content):
    groups = server.post("fields", name, content).json()["groups"]
    fields = (field for group in groups for field in group["fields"])
    return next(field["cell"] for field in fields if text_of(field["label"]) == label)


def test_twenty_uploads_at_once_each_get_their_own_answer(tmp_path):
    def upload(number):
        if number % 4 == 1:
            return design(tmp_path, shaft_diameter=f"bad{number} mm")
        if number % 4 == 3:
            return WORKBOOK[1][: 100 * number]
        return design(tmp_path, shaft_diameter=f"{30 + number} mm")

    def send(number):
        together.wait()
        name = f"{number}.xlsx" if number % 4 == 3 else "same name.csv"
        return server.post("report/json" if number % 4 else "report/html", name, uploads[number])

    uploads, together = [upload(number) for number in range(20)], threading.Barrier(20)
    (tmp_path / "server").mkdir()
    # A server of its own, so that nothing is yet imported or cached when they come.
    with serving(tmp_path / "server") as server, ThreadPoolExecutor(20) as pool:
        answers = list(pool.map(send, range(20)))
        assert server.post("check", *WORKBOOK).json()["verdict"] == "pass"
    assert [answer.status for answer in answers] == [200, 422] * 10
    for number, answer in enumerate(answers):
        if number % 2:
            (problem,) = answer.json()["problems"]
            assert f"bad{number}”" in problem["text"] or problem["place"] == f"{number}.xlsx"
            continue
        text = answer.data.decode().split('id="record">')[-1].split("</script>")[0]
        record = json.loads(text)
        stress = record["cases"][0]["values"]["bending_stress"]["value"]
        assert stress == pytest.approx(420_000 / (math.pi * (30 + number) ** 3 / 32))
        assert record["files"]["workbook"]["sha256"] == hashlib.sha256(uploads[number]).hexdigest()
    assert list(server.folder.iterdir()) == []


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.com"},
        {"Host": "localhost.example.com"},
        {"Host": "example.com", "Origin": "http://example.com"},
        {"Origin": "http://example.com"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
    ids=str,
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    answers = [server.get(path, headers=headers) for path in ("", "page.js", "api/setup")]
    for answer in [*answers, server.post("check", *WORKBOOK, headers)]:
        assert answer.status == 403
        assert "only its own page" in answer.json()["problems"][0]["text"]


@pytest.mark.parametrize("name", ["127.0.0.1", "localhost"])
def test_its_own_page_is_answered(server, name):
    host = f"{name}:{urlsplit(server.address).port}"
    assert server.post("check", *WORKBOOK, {"Host": host, "Origin": f"http://{host}"}).status == 200


def test_an_oversized_upload_is_refused_and_no_upload_is_kept(server):
    answer = server.post("check?lang=uk", "large.xlsx", bytes(MAX_UPLOAD_BYTES + 1))
    assert answer.status == 413
    assert "64 МБ" in answer.json()["problems"][0]["text"]
    assert server.post("check", "spooled.xlsx", b"PK\x03\x04" + bytes(5 * 2**20)).status == 422
    assert list(server.folder.iterdir()) == []


def test_a_huge_upload_is_refused_before_it_is_sent(server):
    connection = http.client.HTTPConnection(urlsplit(server.address).netloc)
    connection.request("POST", "/api/check", headers={"Content-Length": str(2**34)})
    assert connection.getresponse().status == 413
    connection.close()


def test_only_the_reports_frame_may_run_inline_script_and_it_is_sandboxed(server):
    page, frame = (server.get(p).headers["Content-Security-Policy"] for p in ("", "frame.html"))
    assert "default-src 'none'" in page and "unsafe" not in page
    assert "default-src 'none'" in frame and "sandbox" in frame and "same-origin" not in frame


@pytest.mark.parametrize("order", [{"changes": {"A1": 5}}, {"case": -1}, {"unknown": 1}], ids=str)
def test_a_malformed_request_is_refused(server, order):
    assert server.post("check", *WORKBOOK, **order).status == 400


def test_only_examples_and_the_reports_fonts_are_handed_out(server):
    assert server.get("fonts/STIXGeneral.ttf").status == 200
    for path in ("fonts/cmr10.ttf", "api/examples/..%2Fpyproject.toml", "..%2Freport.css"):
        assert server.get(path).status == 404


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_is_offered_and_can_be_changed(server, path):
    assert path.name in [each["name"] for each in server.get("api/examples").json()]
    file = path.name, server.get(f"api/examples/{path.name}").data
    first = server.post("check", *file).json()
    groups = server.post("fields", *file, case=first["case"]).json()["groups"]
    # Typing into each cell what its field shows must change nothing.
    retyped = {field["cell"]: field["text"] for group in groups for field in group["fields"]}
    assert len(retyped) > 3
    assert server.post("check", *file, changes=retyped).json()["blocks"] == first["blocks"]


@pytest.mark.parametrize("format_name", FORMATS)
def test_each_format_keeps_a_cyrillic_name(server, format_name):
    answer = server.post(f"report/{format_name}", "вал № 1.xlsx", WORKBOOK[1], length="summary")
    assert answer.status == 200
    name = quote(f"вал № 1{FORMATS[format_name]}")
    assert answer.headers["Content-Disposition"].endswith(f"filename*=UTF-8''{name}")


def test_a_report_of_changed_values_is_that_of_the_changed_workbook(server, tmp_path):
    changes = {cell_of(server, "Shaft diameter", *WORKBOOK): "37,5"}
    path = tmp_path / EXAMPLE.name
    path.write_bytes(server.post("workbook", *WORKBOOK, changes=changes).data)
    triboreport("run", path, "-o", tmp_path, "--format", "json")
    served = server.post("report/json", *WORKBOOK, changes=changes)
    assert served.data == path.with_suffix(".json").read_bytes()
    assert served.json()["cases"][0]["values"]["shaft_diameter"]["value"] == 37.5


@pytest.mark.parametrize(
    ("cell", "shown", "expected"), [("8 %", ("8", "%"), 0.09), ("8", ("8", ""), 9)]
)
def test_a_typed_number_is_in_the_unit_beside_its_field(server, tmp_path, cell, shown, expected):
    file = "design.csv", design(tmp_path).replace(b",,0.08", f",,{cell}".encode())
    address = cell_of(server, "Friction coefficient", *file)
    groups = server.post("fields", *file).json()["groups"]
    (field,) = (each for group in groups for each in group["fields"] if each["cell"] == address)
    assert (field["text"], field["unit"]) == shown
    record = server.post("report/json", *file, changes={address: "9"}).json()
    assert record["cases"][0]["values"]["friction_coefficient"]["value"] == expected


def test_the_language_is_the_pages_then_the_browsers(server):
    headers = {"Accept-Language": "de, uk-UA;q=0.8, en;q=0.5"}
    assert server.get("api/setup", headers=headers).json()["language"] == "uk"
    assert server.get("api/setup?lang=ru", headers=headers).json()["language"] == "ru"


def test_own_rules_and_a_language_are_taken_from_the_command_line(tmp_path):
    with serving(tmp_path, "--rules", ROOT / "docs/guide/rules", "--lang", "ru") as server:
        setup = server.get("api/setup", headers={"Accept-Language": "en"}).json()
    assert setup["language"] == "ru"
    assert "ball-bearing" in [method["id"] for method in setup["methods"]]
    assert ["ball-bearing"] in [question["methods"] for question in setup["questions"]]


def test_a_port_in_use_is_named(server):
    port = urlsplit(server.address).port
    done = triboreport("serve", "--port", port, "--no-browser")
    assert (done.returncode, done.stdout) == (3, "")
    assert f"Port {port} is already in use" in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl+C to one process")
def test_ctrl_c_stops_it_without_an_error(tmp_path):
    # A run in the background ignores the signal, and its children would inherit that.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    with serving(tmp_path) as server:
        signal.signal(signal.SIGINT, inherited)
        assert server.get("").status == 200
        server.process.send_signal(signal.SIGINT)
        assert server.process.wait(60) == 0
