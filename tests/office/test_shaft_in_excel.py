"""The export of a whole shaft, changed and recalculated, against a new run of the engine."""

import pytest
from libreoffice import needs_libreoffice
from live_workbooks import Trial, assert_gives, recalculate

from triboreport.api.calculate import make_options, open_workbook, run_job
from triboreport.common.resources import EXAMPLES
from triboreport.rulebook.load import load_rules

pytestmark = [pytest.mark.slow, needs_libreoffice]
CHANGES = {
    "a thinner seat and more torque": (
        "gear-shaft",
        {"segment_diameter[5]": "32 mm", "load_torque[1]": "310 N*m", "load_torque[2]": "-310 N*m"},
    ),
    "the gear leaves its section": (
        "gear-shaft",
        {"load_position[1]": "141 mm", "load_angle[1]": "75 deg", "segment_length[6]": "80 mm"},
    ),
    "rougher, on three bearings": ("line-shaft", {"roughness": "10 um"}),
}
REACHING_FIXED_VALUES = {
    "a thinner segment, on three bearings": ("line-shaft", {"segment_diameter[2]": "52 mm"}),
    "thinner journals and more pull": (
        "plain-bearing-shaft",
        {
            "segment_diameter[3]": "37 mm",
            "load_pull_factor[2]": "4",
            "support_position[1]": "35 mm",
        },
    ),
}


def shaft(example, changes=None, units=None):
    options = make_options((), changes or {}, units=units)
    return run_job(open_workbook(EXAMPLES / f"{example}.xlsx"), load_rules(None), options).to_dict()


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    # The plain-bearing shaft is exported in US units.
    units = {"gear-shaft": "si", "line-shaft": "si", "plain-bearing-shaft": "us"}
    usual = {example: shaft(example, units=system) for example, system in units.items()}
    trials = {}
    for name, (example, changes) in (CHANGES | REACHING_FIXED_VALUES).items():
        trials[name] = Trial(usual[example], shaft(example, changes, units[example]))
    drive = shaft("reducer")
    trials["drive"] = Trial(drive)
    trials["drive, a thinner shaft"] = Trial(drive, typed={("segment_diameter", 1): 20})
    trials["unchanged"] = Trial(usual["gear-shaft"], usual["gear-shaft"])
    trials["out of balance"] = Trial(usual["gear-shaft"], typed={("load_torque", 0): 300})
    return recalculate(trials, tmp_path_factory.mktemp("shafts"))


@pytest.mark.parametrize("name", [*CHANGES, "unchanged"])
def test_it_gives_what_the_engine_gives(trials, name):
    workbook = trials[name].recalculated
    assert_gives(workbook, trials[name].after)
    assert ("has been changed" in workbook.book.active["A3"].value) == (name != "unchanged")


@pytest.mark.parametrize("name", REACHING_FIXED_VALUES)
def test_no_number_is_left_standing_that_the_engine_would_change(trials, name):
    workbook = trials[name].recalculated
    assert_gives(workbook, trials[name].after, unless="out of date")
    assert isinstance(workbook["shaft_length"], int | float)


def test_a_drive_keeps_the_records_values_until_an_input_is_edited(trials):
    assert_gives(trials["drive"].recalculated, trials["drive"].record)
    edited = trials["drive, a thinner shaft"].recalculated
    assert edited["shaft_utilisation"] == "out of date"
    assert edited["verdict"].startswith("No verdict")


def test_torques_out_of_balance_give_no_safety_factor(trials):
    workbook = trials["out of balance"].recalculated
    assert "the rules refuse" in workbook["verdict"]
    assert workbook["median_safety_factor_sections_4"] == "invalid input"
    assert workbook["critical_speed"] == "invalid input"
