import json
import os
import re
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest
from printed import Page, pdf_pages
from typer.testing import CliRunner
from worked_example import DESIGN, EXAMPLE, ROOT, triboreport, write_design

from triboreport.cli.app import app


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def least_workbook(path, design):
    book = openpyxl.Workbook()
    book.active.title = "Inputs"
    book.active.append(["Name", "Value", "Unit"])
    for name, text in design.items():
        number, _, unit = text.partition(" ")
        book.active.append([name, float(number) if number else None, unit])
    book.save(path)
    return path


@pytest.mark.slow
def test_the_example_gives_three_files_and_a_table_of_checks(tmp_path):
    (tmp_path / "temporary").mkdir()
    environment = os.environ | {"TMPDIR": str(tmp_path / "temporary")}
    done = triboreport("run", EXAMPLE, cwd=tmp_path, env=environment)
    assert not list((tmp_path / "temporary").iterdir())
    assert (done.returncode, done.stderr) == (0, "")
    names = ["shaft-bearing.html", "shaft-bearing.json", "shaft-bearing.pdf"]
    assert sorted(path.name for path in (tmp_path / "reports").iterdir()) == names
    assert all(name in done.stdout for name in names)
    assert "91.69 MPa 166.6 MPa 0.550 holds" in " ".join(done.stdout.split())
    assert "All assessed checks hold." in done.stdout


def test_the_least_workbook_gives_the_promised_record(tmp_path):
    workbook = least_workbook(tmp_path / "least.xlsx", DESIGN)
    result = run("run", workbook, "-o", tmp_path, "--method", "fatigue", "--format", "json")
    assert result.exit_code == 0
    record = json.loads((tmp_path / "least.json").read_bytes())
    (case,) = record["cases"]
    assert (record["format"], case["name"], case["verdict"]) == (3, "Value", "pass")
    assert case["values"]["bending_moment"].items() >= {
        "value": 420.0, "unit": "N*m", "cell": "Inputs!B2"
    }.items()  # fmt: skip
    assert case["values"]["bending_stress"]["line"]["result"] == "91.69"
    assert case["checks"]["fatigue"]["utilisation"] == pytest.approx(91.6942 / 166.667, 1e-5)


@pytest.mark.slow
def test_friction_that_exhausts_the_limit_is_a_finding(tmp_path):
    result = run("run", EXAMPLE, "-o", tmp_path, "--set", "friction_coefficient=0.2")
    assert result.exit_code == 1
    stored = (tmp_path / "shaft-bearing.json").read_text("utf-8")
    page = Page((tmp_path / "shaft-bearing.html").read_bytes()).text
    printed = " ".join(pdf_pages((tmp_path / "shaft-bearing.pdf").read_bytes()))
    for text in (result.output, stored, page, printed):
        assert "Friction alone exhausts" in text
        assert not re.search(r"\bnan\b", text, re.IGNORECASE)
    (case,) = json.loads(stored)["cases"]
    assert case["values"]["endurance_limit_with_friction"]["value"] is None
    assert case["checks"]["tribofatigue_shaft"]["holds"] is False


@pytest.mark.parametrize(("diameter", "cell"), [(" mm", "Inputs!B3"), ("36 MPa", "Inputs!C3")])
def test_a_missing_or_wrong_diameter_is_named_and_nothing_is_written(tmp_path, diameter, cell):
    workbook = least_workbook(tmp_path / "bad.xlsx", DESIGN | {"shaft_diameter": diameter})
    result = run("run", workbook, "-o", tmp_path / "out", "--method", "fatigue")
    assert result.exit_code == 2
    assert cell in result.stderr
    assert "shaft_diameter" in result.stderr
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--format", "rtf"], "pdf, html, json, docx, xlsx, csv"),
        (["--lang", "de"], "en, ru, uk"),
        (["--method", "fatige"], "There is no method “fatige”"),
        (["--set", "interaction"], "NAME=VALUE"),
        (["--set", "interaction=1", "--set", "interaction=2"], "set twice"),
        (["--rules", "nowhere"], "no rule files"),
        (["--method", "x", "--lang", "uk"], "Методу «x» немає"),
    ],
)
def test_bad_usage_says_what_to_write(tmp_path, arguments, said):
    result = run("run", EXAMPLE, "-o", tmp_path / "out", *arguments)
    assert (result.exit_code, said in result.stderr) == (2, True)
    assert not (tmp_path / "out").exists()


@pytest.mark.slow
def test_every_format_has_its_promised_name(tmp_path):
    assert run("run", EXAMPLE, "-o", tmp_path, "--format", "docx,xlsx,csv").exit_code == 0
    endings = sorted(path.name.removeprefix("shaft-bearing") for path in tmp_path.iterdir())
    assert endings == [".calculation.xlsx", ".docx", ".results.csv"]


@pytest.mark.slow
def test_spaces_cyrillic_and_a_legacy_console(tmp_path):
    folder = tmp_path / "Мои расчёты"
    folder.mkdir()
    workbook = write_design(folder / "вал № 1.csv")
    environment = os.environ | {"PYTHONIOENCODING": "cp866"}
    done = triboreport(
        "run", workbook, "-o", folder, "--lang", "ru", env=environment, encoding="cp866"
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert "Все проверенные условия выполнены" in done.stdout
    assert "sigma <= [sigma]" in done.stdout
    assert (folder / "вал № 1.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.slow
def test_without_pango_the_other_formats_are_written(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango'\")")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT)])}
    formats = ("--format", "pdf,html,docx")
    done = triboreport("run", EXAMPLE, "-o", tmp_path / "out", *formats, env=environment)
    assert done.returncode == 3
    assert "Pango library is missing" in done.stderr
    assert "Traceback" not in done.stderr
    assert sorted(path.suffix for path in (tmp_path / "out").iterdir()) == [".docx", ".html"]


def test_a_file_held_open_is_named_and_no_report_is_replaced(tmp_path, monkeypatch):
    for ending in ("html", "json"):
        (tmp_path / f"shaft-bearing.{ending}").write_text("earlier")
    real_open = Path.open

    def open_as_on_windows(path, mode="r", *arguments, **options):
        if path.suffix == ".json" and mode == "r+b":
            raise PermissionError(13, "in use by another process")
        return real_open(path, mode, *arguments, **options)

    monkeypatch.setattr(Path, "open", open_as_on_windows)
    result = run("run", EXAMPLE, "-o", tmp_path, "--format", "html,json")
    assert result.exit_code == 3
    assert "shaft-bearing.json: The file cannot be written. If another program" in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier", "earlier"]


def test_open_shows_the_first_format(tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr("typer.launch", shown.append)
    run("run", EXAMPLE, "-o", tmp_path, "--format", "html,json", "--open")
    assert shown == [str(tmp_path / "shaft-bearing.html")]


@pytest.mark.slow
def test_watch_follows_each_save_and_outlives_a_bad_one(tmp_path):
    workbook = write_design(tmp_path / "shaft.csv")
    command = [sys.executable, "-m", "triboreport", "run", workbook, "--watch", "--format", "json"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}

    def one_round():
        lines = []
        while (line := watcher.stdout.readline()) and not line.startswith("Watching"):
            lines.append(line)
        return "".join(lines)

    with subprocess.Popen(command, cwd=tmp_path, **pipes) as watcher:
        try:
            assert "All assessed checks hold." in one_round()
            write_design(workbook, {"Value": {"shaft_diameter": "thick"}})
            assert "thick" in one_round()
            write_design(workbook, {"Value": {"shaft_diameter": 20}})
            assert "At least one check fails." in one_round()
        finally:
            watcher.terminate()
    assert json.loads((tmp_path / "reports" / "shaft.json").read_bytes())["verdict"] == "fail"


def test_methods_lists_them_and_describes_one(book):
    listed = run("methods").output
    assert all(method in listed for method in book.methods)
    described = " ".join(run("methods", "fatigue", "--lang", "ru").output.split())
    assert "shaft_diameter Диаметр вала d мм" in described
    assert "bending_stress <= allowable_stress_fatigue" in described
    assert run("methods", "nothing").exit_code == 2


@pytest.mark.parametrize("command", [each.callback.__name__ for each in app.registered_commands])
def test_a_commands_help_follows_the_language(command):
    english, russian = run(command, "--help"), run(command, "--lang=RU", "--help")
    assert english.exit_code == russian.exit_code == 0
    assert "Show this message" in english.output
    assert "Язык отчётов" in russian.output
    assert not {"the", "The", "this", "a", "A"} & set(russian.output.split())


def test_help_imports_nothing_heavy():
    done = triboreport("--help", env=os.environ | {"PYTHONPROFILEIMPORTTIME": "1"})
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0
    assert "typer" in imported
    assert not imported & {"numpy", "pint", "openpyxl", "pandas", "scipy", "weasyprint"}


def test_new_takes_several_methods_after_one_option(tmp_path):
    assert run("new", tmp_path / "form.xlsx", "--method", "fatigue", "wear").exit_code == 0
    cells = {
        cell for row in openpyxl.load_workbook(tmp_path / "form.xlsx").active.values for cell in row
    }
    assert {"endurance_limit", "wear_limit"} <= cells


@pytest.mark.parametrize("heading", ["Variation, %", "Variation [%]"])
def test_a_variation_may_be_headed_as_percent(tmp_path, heading):
    rows = [f"Name;Value;Unit;Law;{heading}", "limit_stress;200;MPa;normal;5"]
    (tmp_path / "bar.csv").write_text("\n".join([*rows, "axial_stress;190;MPa", "safety_factor;1"]))
    run("run", tmp_path / "bar.csv", "--method", "strength", "--format", "json", "-o", tmp_path)
    (case,) = json.loads((tmp_path / "bar.json").read_bytes())["cases"]
    # The stress lies one standard deviation under the limit.
    assert case["checks"]["strength"]["failure_probability"]["value"] == pytest.approx(0.1587, 0.03)


def test_the_terminal_says_what_was_not_assessed(tmp_path):
    workbook = least_workbook(tmp_path / "least.xlsx", DESIGN)
    result = run("run", workbook, "-o", tmp_path, "--method", "fatigue", "--format", "json")
    lines = [line for line in result.output.splitlines() if line.startswith("Not assessed:")]
    assert "yield" in lines[0].lower()


def test_results_in_us_units(tmp_path):
    result = run("run", EXAMPLE, "-o", tmp_path, "--format", "json", "--units", "US")
    assert "13.30 ksi" in " ".join(result.output.split())  # 91.6942 MPa / 6.894757


@pytest.mark.parametrize(
    ("arguments", "length"),
    [([], "compact"), (["--style", "gost"], "full"), (["--length", "full"], "full")],
)
def test_the_length_follows_the_style_unless_it_is_given(tmp_path, arguments, length):
    run("run", EXAMPLE, "-o", tmp_path, "--format", "json", *arguments)
    record = json.loads((tmp_path / "shaft-bearing.json").read_bytes())
    assert record["presentation"]["length"] == length
