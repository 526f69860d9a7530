"""Studies of the gear shaft, held against plain runs with the cell set by hand."""

import pytest
from studied import job, studied
from typer.testing import CliRunner
from worked_example import ROOT

import triboreport
from triboreport.cli.app import app
from triboreport.workbook import open_workbook

PATH = ROOT / "inputs" / "gear-shaft.xlsx"
SHAFT = open_workbook(PATH)


def utilisation(check, cell, value):
    frame = job(SHAFT, settings={cell: f"{value!r} mm"}).to_frame()
    return frame[f"utilisation_{check}"].item()


@pytest.mark.slow
@pytest.mark.parametrize(
    "cell", ["segment_diameter[5]", "section_radius[Pulley shoulder]", "load_position[Pulley]"]
)
def test_the_governing_check_is_just_met_at_the_limit(cell):
    record = studied(SHAFT, solve={"name": cell})
    limit = record["studies"]["solve"]["cases"][0]["limit"]
    assert record["verdict"] == "pass"
    assert utilisation(limit["check"], cell, limit["value"]) == pytest.approx(1)


@pytest.mark.slow
def test_a_torque_may_only_keep_the_balance():
    (solved,) = studied(SHAFT, solve={"name": "load_torque[Gear]"})["studies"]["solve"]["cases"]
    (window,) = solved["windows"]
    assert solved["outcome"] == "everywhere"
    assert [window[end]["value"] for end in ("low", "high")] == pytest.approx([217.8, 220 / 0.99])


def test_the_elasticity_of_a_cell_is_that_of_two_plain_runs():
    found = job(SHAFT).to_dict()["studies"]["sensitivity"]
    elasticities = {each["quantity"]: each["value"] for each in found["inputs"]}
    low, high = (utilisation(found["check"], "segment_diameter[5]", d) for d in (34.99, 35.01))
    slope = (high - low) / 0.02 * 35 / ((high + low) / 2)
    assert elasticities["segment_diameter[5]"] == pytest.approx(slope, rel=1e-3)
    assert "segment_length[1]" in found["abrupt"]  # the shoulders would miss their steps


def test_the_terminal_names_the_governing_row(tmp_path):
    result = CliRunner().invoke(app, ["run", str(PATH), "-o", str(tmp_path), "--format", "json"])
    (verdict,) = [line for line in result.output.splitlines() if "The governing check" in line]
    assert "Seat B" in verdict


def test_the_description_of_the_method_has_its_tables_and_rows():
    described = " ".join(CliRunner().invoke(app, ["methods", "whole-shaft"]).output.split())
    assert "one of ball, roller, angular, tapered, spherical, self-aligning, plain" in described
    assert "self-aligning rolling-bearing" in described


def test_the_example_shaft_has_a_sensitivity():
    record = triboreport.calculate(ROOT / "inputs" / "gear-shaft.xlsx").to_dict()
    assert record["studies"]["sensitivity"]
