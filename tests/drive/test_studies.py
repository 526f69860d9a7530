"""Solve, sweeps and scatter on cells of the shipped reducer, held against plain runs."""

import openpyxl
import pytest
from pytest import approx
from scipy import stats
from studied import job, said, studied
from worked_example import ROOT

from triboreport.workbook import open_workbook

pytestmark = pytest.mark.slow

PATH = ROOT / "inputs" / "reducer.xlsx"
POWER = "load_power[Motor coupling]"


@pytest.fixture(scope="module")
def reducer():
    return open_workbook(PATH)


def utilisations(reducer, cell, value):
    frame = job(reducer, settings={cell: value}).to_frame()
    return frame.filter(like="utilisation_").iloc[0].astype(float)


@pytest.mark.parametrize(("cell", "unit"), [(POWER, "kW"), ("face_width[Stage 1]", "mm")])
def test_the_governing_check_is_just_met_at_the_limit(reducer, cell, unit):
    limit = studied(reducer, solve={"name": cell})["studies"]["solve"]["cases"][0]["limit"]
    found = utilisations(reducer, cell, f"{limit['value']!r} {unit}")
    assert found[f"utilisation_{limit['check']}"] == approx(1)
    assert found.max() == approx(1)


def test_a_sweep_of_a_key_has_the_utilisation_of_a_plain_run(reducer):
    cell = "key_length[Sprocket]"
    points = studied(reducer, sweeps=[f"{cell}=50 mm:90 mm:2"])["studies"]["sweep"]["points"]
    assert points[0][0]["utilisation"] == approx(utilisations(reducer, cell, "50 mm").max())


def test_a_scattered_power_crushes_a_key_as_often_as_it_passes_its_limit(reducer, tmp_path):
    limit = 11 / utilisations(reducer, POWER, "11 kW")["utilisation_key_crushing"]
    book = openpyxl.load_workbook(PATH)
    sheet = book.create_sheet("Scatter")
    sheet.append(["Name", "Value", "Unit", "Law", "Variation"])
    sheet.append([POWER, 11, "kW", "normal", 0.05])
    book.save(tmp_path / "reducer.xlsx")
    record = studied(open_workbook(tmp_path / "reducer.xlsx"))
    found = record["cases"][0]["checks"]["key_crushing"]["failure_probability"]
    assert found["low"] <= stats.norm.sf(limit, 11, 0.55) <= found["high"]
    assert "for each check that never failed" in said(record)
