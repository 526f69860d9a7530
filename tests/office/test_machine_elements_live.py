"""The live workbooks of keys, fits, bearings and gears, recalculated with other inputs."""

import pytest
from live_workbooks import Trial, assert_gives, recalculate
from machine_elements import design, example

from triboreport import calculate

pytestmark = pytest.mark.slow

OIL = example("rolling-bearing", "illustrative oil")
WARM = {"film_viscosity": None, "oil_grade": 46, "film_temperature": "60 degC"}
# By method: the inputs of the exported workbook, and what is then typed into it.
CHANGES = {
    "key": ({}, {"shaft_diameter": "52 mm"}),
    "interference-fit": ({}, {"fit": "H7/u6", "shaft_diameter": "90 mm"}),
    "rolling-bearing": (OIL, {"bearing_axial_force": "900 N", "bearing_temperature": "50 degC"}),
    "oil-film": (WARM, {"normal_force": "3000 N"}),
    "gear-pair": ({}, {"pinion_torque": "140 N*m", "accuracy_grade": 8}),
}


@pytest.fixture(scope="module")
def trials(tmp_path_factory):
    trials = {}
    for method, (first, typed) in CHANGES.items():
        before = calculate(design(method, **first), method).to_dict()
        after = calculate(design(method, **first | typed), method).to_dict()
        trials[method] = Trial(before, after)
    return recalculate(trials, tmp_path_factory.mktemp("live"))


@pytest.mark.parametrize("method", CHANGES)
def test_the_workbook_gives_what_the_program_gives(trials, method):
    assert_gives(trials[method].recalculated, trials[method].after)
