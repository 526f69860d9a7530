"""Inputs from Python and from --set."""

import numpy as np
import pandas
import pint
import pytest
from workbooks import CLEAN, HEADER, ROWS, book, problem, read, values

from triboreport.workbook import read_inputs, resolve_name

UNITS = pint.UnitRegistry()
DESIGN = {
    "bending_moment": "420 N*m",
    "shaft_diameter": "36 mm",
    "endurance_limit": "250 MPa",
    "safety_factor": 1.5,
}


@pytest.mark.parametrize(
    ("name", "value", "base"),
    [
        ("bending_moment", UNITS.Quantity(0.42, "kN*m"), [420e3]),
        ("bending_moment", UNITS.Quantity(np.array([1, 2]), "N*m"), [1e3, 2e3]),
        ("bending_moment", (0.42, "кН·м"), [420e3]),
        ("shaft_diameter", ([3, 4.5], "cm"), [30, 45]),
        ("shaft_diameter", (pandas.Series([3, 4], index=[7, 8]), "cm"), [30, 40]),
        ("shaft_diameter", ["3 cm", UNITS.Quantity(40, "mm")], [30, 40]),
        ("endurance_limit", UNITS.Quantity(250, "N/mm**2"), [250]),
        ("rotation_speed", UNITS.Quantity(1500, "rpm"), [pytest.approx(25)]),
        ("target_reliability", UNITS.Quantity(99, "percent"), [0.99]),
        ("safety_factor", UNITS.Quantity(2), [2]),
        ("safety_factor", np.array([1, 2]), [1, 2]),
        ("safety_factor", np.float32(2), [2]),
        ("load_regime", ("heavy", "light"), ["heavy", "light"]),
        ("level_moment", ([1, 2, 3], "N*m"), [1e3, 2e3, 3e3]),
    ],
)
def test_kinds_of_value(name, value, base):
    assert values(DESIGN | {name: value}) == CLEAN | {name: base}


@pytest.mark.parametrize(
    "value",
    [None, True, [1, True], float("nan"), np.array([1, np.inf]), [], [[1, 2]], {}, 1j, 10**400, ""],
    ids=lambda value: repr(value)[:20],
)
def test_what_is_no_value(value):
    assert "safety_factor" in problem(DESIGN | {"safety_factor": value})[1]


def test_refused_mappings():
    assert "no unit" in problem(DESIGN | {"shaft_diameter": 36})[1]
    assert "Element 2" in problem(DESIGN | {"shaft_diameter": ([3, 4, -5], "cm")})[1]
    uneven = {"shaft_diameter": ([3, 4, 5], "cm"), "safety_factor": [1, 2]}
    assert "2 values, but shaft_diameter has 3" in problem(DESIGN | uneven)[1]


def test_an_array_that_is_refilled_later_changes_nothing():
    diameters = np.linspace(20, 50, 5000)
    inputs = read(DESIGN | {"shaft_diameter": (diameters, "mm")})
    diameters[:] = 1
    assert inputs.count == 5000
    assert inputs.given["shaft_diameter"].values[0] == 20
    assert inputs.given["shaft_diameter"].origin(4999).typed == "50"
    assert inputs.given["safety_factor"].origin(4999).typed == "1.5"


def test_a_setting_overrides_every_case():
    rows = [
        ["Name", "Unit", "a", "b"],
        *([name, unit, value, value * 2] for name, value, unit in ROWS),
    ]
    diameter = read(rows, settings={"d": "4,5 см"}).given["shaft_diameter"]
    assert diameter.values.tolist() == [45]
    assert (diameter.origin(1).kind, diameter.origin(1).typed) == ("set", "4.5")


@pytest.mark.parametrize(
    ("text", "said"), [("40", "no unit"), ("-1 mm", "above 0"), ("", "number")]
)
def test_refused_settings(text, said):
    place, message = problem([HEADER, *ROWS], settings={"shaft_diameter": text})
    assert place == "--set shaft_diameter"
    assert said in message


def test_an_assumed_quantity_is_not_missed():
    design = {name: value for name, value in DESIGN.items() if name != "shaft_diameter"}
    assumed = [resolve_name("Диаметр вала", book(), ["fatigue"])]
    assert set(read_inputs(design, book(), ["fatigue"], {}, None, assumed).given) == set(design)
