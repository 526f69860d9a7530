"""The guide's own files, through the command line; and the reference against the models."""

import json
import math
import re
from pathlib import Path

import pytest
from typer.testing import CliRunner

from triboreport.cli.app import app
from triboreport.common.resources import RULES
from triboreport.formula.aggregates import AGGREGATES
from triboreport.formula.functions import FUNCTIONS
from triboreport.rulebook.fields import Model

DOCS = Path(__file__).parents[2] / "docs"
GUIDE = DOCS / "guide"
PAGE = (DOCS / "writing-rules.md").read_text("utf-8")
METHOD = (GUIDE / "rules" / "ball-bearing.yaml").read_text("utf-8")


def command(*words):
    return CliRunner().invoke(app, list(map(str, words)))


@pytest.fixture
def check_text(tmp_path):
    def check(text, *options):
        (tmp_path / "ball-bearing.yaml").write_text(text, "utf-8")
        return command("check", tmp_path, *options)

    return check


def test_the_excerpts_are_the_files_and_make_the_whole_method():
    excerpts = re.findall(r"```(?:yaml|csv)\n(.*?)```", PAGE, re.DOTALL)
    files = [path.read_text("utf-8") for path in GUIDE.rglob("*.*")]
    assert [each for each in excerpts if not any(each in file for file in files)] == []
    assert set(filter(None, METHOD.splitlines())) <= set("".join(excerpts).splitlines())


@pytest.mark.slow
def test_the_method_is_in_order():
    result = command("check", GUIDE / "rules")
    assert result.output == "The rules are in order. Files: 1, examples: 1, warnings: 0.\n"
    assert result.exit_code == 0


@pytest.mark.parametrize(("load", "status"), [(4, 0), (5, 1)])
@pytest.mark.slow
def test_the_method_makes_a_report(tmp_path, load, status):
    result = command(
        *("run", GUIDE / "ball-bearing.csv", "--rules", GUIDE / "rules", "-o", tmp_path),
        *("--method", "ball-bearing", "--format", "json,html"),
        *("--set", f"ball_bearing_load={load} kN"),
    )
    assert result.exit_code == status, result.output
    record = json.loads((tmp_path / "ball-bearing.json").read_bytes())
    hours = (30 / load) ** 3 * 1e6 / (60 * 1500)
    assert record["cases"][0]["values"]["rating_hours"]["value"] == pytest.approx(hours)
    (panel,) = record["figures"]["ball-bearing/life-against-load"]["panels"]
    assert panel["designs"][0]["y"] == pytest.approx(hours)
    assert panel["curves"][0]["y"][-1] == pytest.approx(27e6 / (60 * 1500))
    assert "Rating life against load" in (tmp_path / "ball-bearing.html").read_text("utf-8")


@pytest.mark.slow
def test_the_method_with_rows_a_look_up_and_a_root(tmp_path):
    assert command("check", GUIDE / "rods").exit_code == 0
    result = command(
        *("run", GUIDE / "tie-rods.csv", "--rules", GUIDE / "rods", "-o", tmp_path),
        *("--method", "tie-rods", "--format", "json,html", "--set", "rod_force[Upper]=25 kN"),
    )
    assert result.exit_code == 1, result.output
    (case,) = json.loads((tmp_path / "tie-rods.json").read_bytes())["cases"]
    assert [row["verdict"] for row in case["rows"]["rods"]] == ["fail", "pass"]
    assert case["values"]["worst_rod"]["value"] == "Upper"
    diameter = case["values"]["least_rod_diameter"]["value"]
    assert 80_000 / (math.pi * diameter**2 / 4) == pytest.approx(180 - 1.5 * (diameter - 20))


@pytest.mark.slow
def test_rows_within_rows_with_a_linear_system(tmp_path):
    assert command("check", GUIDE / "platforms").output.endswith("examples: 3, warnings: 0.\n")
    result = command(
        *("run", GUIDE / "platforms.csv", "--rules", GUIDE / "platforms", "-o", tmp_path),
        *("--method", "site", "--method", "hanger", "--format", "json"),
    )
    assert result.exit_code == 0, result.output
    record = json.loads((tmp_path / "platforms.json").read_bytes())
    stresses = {}
    for platform in record["cases"][0]["rows"]["platforms"]:
        for hanger in platform["rows"]["hangers"]:
            stresses[hanger["name"]] = hanger["values"]["hanger_stress"]["value"]
    assert stresses == pytest.approx({"N1": 2000 / 50, "N2": 6000 / 50, "S1": 4000 / 40})
    assert record["unused"] == []


@pytest.mark.slow
def test_an_offices_method_runs_at_the_shipped_shafts_supports(tmp_path):
    result = command(
        *("run", DOCS.parent / "inputs" / "gear-shaft.xlsx", "--rules", GUIDE / "seals"),
        *("--method", "whole-shaft", "--method", "seal", "--format", "json", "-o", tmp_path),
    )
    assert result.exit_code == 0, result.output
    (case,) = json.loads((tmp_path / "gear-shaft.json").read_bytes())["cases"]
    speeds = [row["values"]["seal_speed"]["value"] for row in case["rows"]["supports"]]
    assert speeds == pytest.approx([math.pi * 0.035 * 960 / 60] * 2)


def test_the_guide_shows_the_real_message(check_text):
    result = check_text(METHOD.replace("basic_life / rot", "basic_life * rot"))
    assert result.exit_code == 2
    assert f"```text\n{result.output}```" in PAGE


@pytest.mark.slow
def test_a_missed_example_is_an_error_in_the_chosen_language(check_text):
    result = check_text(METHOD.replace(")^3", ")^2"), "--lang", "uk")
    assert result.exit_code == 2
    assert "У прикладі очікується rating_hours = 4687.50 h, а правила дають 625 h" in result.output


def test_no_example_and_no_translation_are_warnings(check_text):
    result = check_text(
        METHOD.partition("examples:")[0].replace("Equivalent load", "{en: Load, ru: Нагрузка}")
    )
    assert result.exit_code == 0
    assert "ball-bearing.yaml:4: Warning: The method ball-bearing has no example" in result.output
    assert "Warning: There is no translation into uk" in result.output


@pytest.mark.slow
def test_shipped_examples_that_a_replacement_changes_are_only_notes():
    result = command("check", GUIDE / "replacement")
    assert result.exit_code == 0
    assert re.search(r"glossary.yaml:\d+: Note: .* bending_stress", result.output)


@pytest.mark.parametrize("folder", [[], [RULES]], ids=["no folder", "their own folder"])
@pytest.mark.slow
def test_the_shipped_rules_are_in_order(folder):
    result = command("check", *folder)
    assert result.exit_code == 0, result.output
    assert re.fullmatch(r"The rules are in order\. .* warnings: 0\.\n", result.output)
    files = [path for path in RULES.rglob("*.yaml") if ".translations" not in path.name]
    assert f"Files: {len(files)}," in result.output


def test_a_folder_without_rules_is_refused(tmp_path):
    result = command("check", tmp_path / "absent")
    assert (result.exit_code, "There are no rule files" in result.output) == (2, True)


def test_the_reference_names_every_key_and_function():
    pages = [(DOCS / name).read_text("utf-8") for name in ("rule-files.md", "figures.md")]
    named = set(re.findall(r"`(\w+)", "".join(pages)))
    keys = set()
    for model in Model.__subclasses__():
        keys.update(field.alias or key for key, field in model.model_fields.items())
    assert {*keys, *FUNCTIONS, *AGGREGATES} - named == set()
