"""What users stored with each release still opens, gives the same values and verifies.

The folders beside this file were made by those releases. Never make them again.
"""

import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

import triboreport
from triboreport.cli.app import app

HERE = Path(__file__).parent
VERIFIABLE = (".json", ".html", ".pdf")


def sample_id(path):
    return path.relative_to(HERE).as_posix()


@pytest.mark.parametrize("path", sorted(HERE.glob("*/values/*.json")), ids=sample_id)
def test_a_workbook_gives_the_values_that_its_release_gave(path):
    stored = json.loads(path.read_text("utf-8"))
    release = path.parent.parent
    rules = release / stored["rules"] if "rules" in stored else None
    workbook = release / "workbooks" / stored["workbook"]
    record = triboreport.calculate(workbook, stored.get("methods"), rules).to_dict()
    assert record["verdict"] == stored["verdict"]
    for case, expected in zip(record["cases"], stored["cases"], strict=True):
        assert case["name"] == expected["name"]
        for name, value in expected["values"].items():
            if isinstance(value, float):
                value = pytest.approx(value, rel=1e-9, abs=0)
            assert case["values"][name]["value"] == value, name
        for name, column in expected["columns"].items():
            assert [row["value"] for row in case["columns"][name]] == pytest.approx(column, 1e-9)
        for name, holds in expected["checks"].items():
            assert case["checks"][name]["holds"] == holds


def stored_reports():
    for path in sorted(HERE.glob("*/reports/*/*")):
        if path.suffix in VERIFIABLE:
            marks = [] if path.suffix == ".json" else [pytest.mark.slow]
            yield pytest.param(path, id=sample_id(path), marks=marks)


@pytest.mark.parametrize("path", list(stored_reports()))
def test_a_report_verifies_and_is_explained(path):
    verified = CliRunner().invoke(app, ["verify", str(path)])
    assert verified.exit_code == 0, verified.output
    name = "axial_stress" if path.stem == "scatter" else "bending_stress"
    explained = CliRunner().invoke(app, ["explain", str(path), name])
    assert (explained.exit_code, name in explained.output) == (0, True)


@pytest.mark.parametrize("folder", sorted(HERE.glob("*/*-rules")), ids=sample_id)
def test_a_rule_file_passes_its_check(folder):
    checked = CliRunner().invoke(app, ["check", str(folder)])
    assert checked.exit_code == 0, checked.output


@pytest.mark.parametrize("path", sorted(HERE.glob("*/workbooks/blank-form.xlsx")), ids=sample_id)
def test_a_blank_form_is_still_read_and_asks_for_its_own_cells(path):
    with pytest.raises(triboreport.InputError) as raised:
        triboreport.calculate(path)
    assert {problem.place.partition("!")[0] for problem in raised.value.problems} == {"Inputs"}
