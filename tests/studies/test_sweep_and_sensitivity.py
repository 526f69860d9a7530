import math

import numpy as np
import pytest
from small_rules import book_of
from studied import job, rows_of, said, studied
from worked_example import DESIGN, METHODS, write_design

from triboreport import InputError


def fatigue_utilisation(moment, diameter):
    return 32 * moment * 1000 * 1.5 / (math.pi * diameter**3 * 250)


def test_a_sweep_from_the_command_or_from_the_workbook():
    typed = studied(DESIGN, ["fatigue"], sweeps=["shaft_diameter=2 cm:40 mm:5"])
    sweep = typed["studies"]["sweep"]
    assert [each["shown"] for each in sweep["axes"][0]["values"]] == ["20", "25", "30", "35", "40"]
    assert [point["utilisation"] for (point,) in sweep["points"]] == pytest.approx(
        [fatigue_utilisation(420, d) for d in range(20, 41, 5)]
    )
    assert "hold at 3 of 5 points" in said(typed)
    assert sweep["panel"]["designs"][0]["y"] == pytest.approx(fatigue_utilisation(420, 36))
    in_cells = studied(rows_of(DESIGN, shaft_diameter=",,20,40,5"), ["fatigue"])
    assert in_cells["studies"]["sweep"]["points"] == sweep["points"]


def test_two_inputs_give_a_matrix_and_a_region():
    sweeps = ["d=20 mm:40 mm:3", "bending_moment=100 N*m:900 N*m:2"]
    sweep = studied(DESIGN, ["fatigue"], sweeps=sweeps)["studies"]["sweep"]
    np.testing.assert_allclose(
        [[point["utilisation"] for point in row] for row in sweep["points"]],
        [[fatigue_utilisation(moment, d) for moment in (100, 900)] for d in (20, 30, 40)],
    )
    region = sweep["region"]
    exact = fatigue_utilisation(np.array(region["y"])[:, None], np.array(region["x"]))
    np.testing.assert_allclose(region["utilisation"], exact.clip(max=3), atol=1e-4)


def test_a_wide_range_is_divided_in_equal_ratios():
    sweep = studied(DESIGN, ["fatigue"], sweeps=["M=1 N*m:1000 N*m:4"])["studies"]["sweep"]
    assert [each["value"] for each in sweep["axes"][0]["values"]] == [1, 10, 100, 1000]


def test_points_without_an_admissible_value_fail():
    record = studied(DESIGN, METHODS, sweeps=["friction_coefficient=0.2:0.3:2"])
    points = record["studies"]["sweep"]["points"]
    assert [(point["holds"], point["utilisation"]) for (point,) in points] == [(False, None)] * 2


def test_a_range_that_no_check_feels_is_left_out_with_a_warning():
    record = studied(DESIGN, ["fatigue"], sweeps=["bearing_length=20 mm:40 mm"])
    assert "sweep" not in record["studies"]
    assert "range is left out" in record["warnings"][0]["text"]["en"]


@pytest.mark.parametrize(
    ("sweeps", "words"),
    [
        (["d"], "not a range"),
        (["d=20 mm"], "not a range"),
        (["d=20 mm:2 cm"], "not a range"),
        (["d=20 mm:30 mm:1"], "not a range"),
        (["d=20 mm:30 mm:2.5"], "not a range"),
        (["d=0 mm:30 mm"], "--sweep"),
        (["d=20:30"], "unit"),
        (["d=20 mm:30 mm"] * 2, "two different"),
        (["d=20 mm:30 mm:99999999"], "at most 2601"),
    ],
)
def test_bad_ranges(sweeps, words):
    with pytest.raises(InputError, match=words):
        job(DESIGN, ["fatigue"], sweeps=sweeps)


def elasticities(design, methods):
    found = studied(design, methods)["studies"]["sensitivity"]
    return found["check"], {each["quantity"]: each["value"] for each in found["inputs"]}


def test_elasticities_are_the_exponents_of_a_power_law():
    check, found = elasticities(DESIGN, ["fatigue"])
    assert (check, next(iter(found))) == ("fatigue", "shaft_diameter")
    assert found == {
        "shaft_diameter": -3, "bending_moment": 1, "endurance_limit": -1, "safety_factor": 1
    }  # fmt: skip


def test_elasticities_of_the_governing_check_include_the_coupling():
    check, found = elasticities(DESIGN, METHODS)
    assert check == "tribofatigue_bearing"
    square = (91.6942 / 250) ** 2
    through_bending = square / (1 / 1.2 - square)
    assert found["bending_moment"] == pytest.approx(through_bending, rel=1e-4)
    assert found["shaft_diameter"] == pytest.approx(-1 - 3 * through_bending, rel=1e-4)
    assert "safety_factor" not in found


@pytest.mark.parametrize(
    "changes", [{"friction_coefficient": "0.2"}, {"normal_force": "0 N", "bending_moment": "0 N*m"}]
)
def test_no_sensitivity_without_a_finite_utilisation_above_zero(changes):
    assert "studies" not in studied(DESIGN | changes, METHODS)


THIRTY_CASES = DESIGN | {"bending_moment": (np.arange(1, 31) * 20.0, "N*m")}


def test_sweeps_and_sensitivity_are_of_the_worst_case_or_of_the_one_asked_for():
    sweeps = ["d=30 mm:40 mm:2"]
    for asked, name, moment in [({}, "30", 600), ({"case": "4"}, "4", 80)]:
        record = studied(THIRTY_CASES, ["fatigue"], sweeps=sweeps, **asked)
        sweep = record["studies"]["sweep"]
        assert sweep["case"] == record["studies"]["sensitivity"]["case"] == name
        assert sweep["points"][0][0]["utilisation"] == pytest.approx(
            fatigue_utilisation(moment, 30)
        )
    assert "the case “4”, as requested" in said(record)
    assert "most sensitive to, with the elasticity in brackets: shaft diameter d (−3)" in said(
        record
    )


@pytest.mark.parametrize("typed", ["Start", "start ", "2"])
@pytest.mark.slow
def test_a_case_has_its_own_governing_check(tmp_path, typed):
    cases = {"Run": {"normal_force": 20_000}, "Start": {"normal_force": 100}, "Idle": {}}
    text = write_design(tmp_path / "cases.csv", cases).read_text("utf-8")
    found = studied(text, case=typed)["studies"]["sensitivity"]
    assert (found["case"], found["check"]) == ("Start", "fatigue")
    with pytest.raises(InputError, match="from 1 to 3, or one of these names: Run, Start, Idle"):
        job(text, case="4")


def test_a_case_without_sensitivity_says_so():
    record = studied(DESIGN | {"bending_moment": ([0, 420], "N*m")}, ["fatigue"], case="1")
    assert "The case “1” has no sensitivity" in said(record)


@pytest.mark.parametrize(
    ("jumps", "expected", "abrupt"),
    [("x > 2", {"x": 2, "one": -1}, None), ("x > 2 or x < 2", {"one": -1}, ["x"])],
)
def test_a_jump_is_not_taken_for_a_steep_slope(jumps, expected, abrupt):
    special = {"when": jumps, "formula": "x^2 / 5", "text": "The next band."}
    steps = {"y": {"formula": "x^2 / 10", "special": [special]}}
    book = book_of(dict.fromkeys(["x", "y", "one"], ""), steps, {"small": "y <= one"})
    found = studied({"x": 2, "one": 1}, book=book)["studies"]["sensitivity"]
    assert {each["quantity"]: each["value"] for each in found["inputs"]} == expected
    assert found.get("abrupt") == abrupt
