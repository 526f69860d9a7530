"""What users stored with each release still opens, gives the same values and verifies.

The folders beside this file were made by those releases. Never make them again.
"""

import json
import math
from pathlib import Path

import pytest
from typer.testing import CliRunner

import triboreport
from triboreport.cli.app import app

HERE = Path(__file__).parent
VERIFIABLE = (".json", ".html", ".pdf")
EXPLAINED = {"scatter": "axial_stress", "hubs": "key_pressure", "gear-shaft": "shaft_length"}
CORRECTED: dict[str, set[str]] = {}
"""By sample, the results that a later release has corrected. Each has its right value in a test."""


def sample_id(path):
    return path.relative_to(HERE).as_posix()


def is_same(found, stored):
    if isinstance(stored, list):
        return len(found) == len(stored) and all(map(is_same, found, stored))
    if isinstance(stored, float) and isinstance(found, float | int):
        return math.isclose(found, stored, rel_tol=1e-9)
    return found == stored


def differences(cases, stored_cases, place=""):
    """Return each stored value, column and check that today's cases lack or change, at any row."""
    found = []
    assert [case["name"] for case in cases] == [case["name"] for case in stored_cases]
    for case, stored in zip(cases, stored_cases, strict=True):
        here = f"{place}/{case['name']}"
        columns = case.get("columns", {})
        today = {
            "values": {name: value["value"] for name, value in case["values"].items()},
            "columns": {name: [cell["value"] for cell in columns[name]] for name in columns},
            "checks": {name: outcome["holds"] for name, outcome in case["checks"].items()},
        }
        for part, results in today.items():
            for name, value in stored[part].items():
                if name not in results or not is_same(results[name], value):
                    found.append((here, name, value, results.get(name, "missing")))
        for table, rows in stored.get("rows", {}).items():
            found += differences(case["rows"][table], rows, here)
    return found


@pytest.mark.parametrize("path", sorted(HERE.glob("*/values/*.json")), ids=sample_id)
def test_a_workbook_gives_the_values_that_its_release_gave(path):
    stored = json.loads(path.read_text("utf-8"))
    release = path.parent.parent
    rules = release / stored["rules"] if "rules" in stored else None
    workbook = release / "workbooks" / stored["workbook"]
    record = triboreport.calculate(workbook, stored.get("methods"), rules).to_dict()
    assert record["verdict"] == stored["verdict"]
    found = differences(record["cases"], stored["cases"])
    assert {name for _, name, _, _ in found} == CORRECTED.get(sample_id(path), set()), found


def stored_reports():
    for path in sorted(HERE.glob("*/reports/*/*")):
        if path.suffix in VERIFIABLE:
            marks = [] if path.suffix == ".json" else [pytest.mark.slow]
            yield pytest.param(path, id=sample_id(path), marks=marks)


@pytest.mark.parametrize("path", list(stored_reports()))
def test_a_report_verifies_and_is_explained(path):
    trust = [f"--trust={each}" for each in path.parent.glob("*.pem")]
    verified = CliRunner().invoke(app, ["verify", str(path), "--lang=en", *trust])
    assert verified.exit_code == 0, verified.output
    said = verified.output.splitlines()[-1]
    assert "its calculation follows from its workbook" in said
    assert said.startswith("Verified. ") != ("NOT confirmed" in said and "--extract" in said)
    assert ("under the certificates that you trust" in said) == bool(trust)
    assert "ADDED" not in verified.output
    name = EXPLAINED.get(path.stem, "bending_stress")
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
    sheets = {problem.place.partition("!")[0] for problem in raised.value.problems}
    assert "Inputs" in sheets
    assert sheets <= {"Inputs", path.name}
