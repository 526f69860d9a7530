import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_rules import book_of
from studied import job, said, studied
from typer.testing import CliRunner
from worked_example import DESIGN, METHODS, write_design

from triboreport import InputError
from triboreport.cli.app import app

FULL = DESIGN | {
    "required_cycles": "5e7",
    "knee_cycles": "2e6",
    "fatigue_exponent": "12",
    "allowable_risk": "0.1",
    "destruction_limit": "400 MPa",
    "frictional_destruction_limit": "4 MPa",
}
LEAST_DIAMETERS = {"fatigue": 29.4985, "tribofatigue": 31.7016, "life": 31.5489, "risk": 34.6200}
DIAMETER = {"name": "shaft_diameter"}


def value(record, name="shaft_diameter", case=0):
    return record["cases"][case]["values"][name]


def found(record, case=0):
    return record["studies"]["solve"]["cases"][case]


def ends(record):
    windows = found(record)["windows"]
    open_ends = {"low": -math.inf, "high": math.inf}
    return [
        [w[end]["value"] if end in w else far for end, far in open_ends.items()] for w in windows
    ]


def solved_in(formulas, x=None, bounds=None, **asked):
    """Solve for the x at which each formula of it is at most 1."""
    steps = {f"y{at}": formula for at, formula in enumerate(formulas)}
    quantities = {"x": bounds or "", "one": ""} | dict.fromkeys(steps, "")
    book = book_of(quantities, steps, {f"c_{name}": f"{name} <= one" for name in steps})
    source = {"one": 1} if x is None else {"one": 1, "x": x}
    return studied(source, book=book, solve={"name": "x", **asked})


@pytest.mark.parametrize(("method", "least"), LEAST_DIAMETERS.items())
def test_the_least_diameter_of_each_method(method, least):
    record = studied(FULL, [method], solve=DIAMETER)
    (case,) = record["cases"]
    assert value(record)["value"] == pytest.approx(least, abs=5e-5)
    assert (value(record)["origin"], record["verdict"]) == ("solved", "pass")
    assert case["governing"] == found(record)["limit"]["check"]
    assert 1 - 1e-12 < case["checks"][case["governing"]]["utilisation"] <= 1


def test_a_limit_is_printed_to_its_safe_side_wherever_it_stands():
    record = studied(DESIGN, ["fatigue"], solve=DIAMETER)  # 29.498519…
    assert value(record)["shown"] == found(record)["limit"]["shown"] == "29.4986"
    assert "29.4986" in value(record, "section_modulus")["line"]["arithmetic"]
    record = studied(DESIGN, ["fatigue"], solve={"name": "safety_factor"})  # 2.7264536…
    assert value(record, "safety_factor")["shown"] == "2.72645"
    assert "n ≤ 2.72645" in said(record)


def test_an_ordinary_run_gives_each_methods_coupled_diameter():
    (case,) = studied(FULL, LEAST_DIAMETERS)["cases"]
    coupled = {row["method"]: row["coupled"] for row in case["comparisons"]["diameter"]["rows"]}
    assert {m: c["value"] for m, c in coupled.items()} == pytest.approx(LEAST_DIAMETERS, abs=5e-5)
    assert coupled["tribofatigue"]["shown"] == "31.71"


def test_a_method_without_a_formula_for_the_diameter_has_a_coupled_one_too():
    (case,) = studied(DESIGN | {"wear_safety_factor": "1.9"}, METHODS)["cases"]
    compared = case["comparisons"]["diameter"]
    assert compared["others"]["friction-pair"]["value"] == pytest.approx(0.08 * 9000 * 1.9 / 40)
    assert compared["coupled_governing"] == "friction-pair"


def test_the_input_need_not_be_given_and_may_be_named_by_its_symbol():
    design = {name: text for name, text in DESIGN.items() if name != "shaft_diameter"}
    record = studied(design, METHODS, solve={"name": "d"})
    assert value(record)["value"] == pytest.approx(31.7016, abs=5e-5)
    assert "given" not in found(record)


def test_every_case_of_a_batch_gets_its_own_value():
    moments = np.linspace(100, 900, 300)
    record = job(DESIGN | {"bending_moment": (moments, "N*m")}, ["fatigue"], solve=DIAMETER)
    exact = np.cbrt(32 * moments * 1000 * 1.5 / (np.pi * 250))
    np.testing.assert_allclose(record.to_frame()["shaft_diameter"], exact, rtol=1e-12)
    assert "without a solution: 0" in said(record.to_dict())
    assert value(record.to_dict())["value"] == pytest.approx(exact.max())


def test_the_worst_case_of_a_greatest_value_has_the_lowest_one():
    diameters = (np.r_[np.linspace(40, 50, 200), 30, np.linspace(40, 50, 99)], "mm")
    record = studied(DESIGN | {"shaft_diameter": diameters}, ["fatigue"], solve={"name": "M"})
    assert record["cases"][0]["name"] == "201"


def test_a_measured_limit_stays_as_given_and_the_report_says_so():
    measured = {
        "endurance_limit_with_friction": "100 MPa",
        "frictional_limit_with_bending": "5 MPa",
    }
    record = studied(DESIGN | measured, ["tribofatigue"], solve=DIAMETER)
    assert value(record)["value"] == pytest.approx(math.cbrt(32 * 420e3 * 1.3 / (math.pi * 100)))
    assert set(found(record)["held"]) == set(measured)
    assert "do not follow" in said(record)


@pytest.mark.parametrize(
    ("rounding", "size"),
    [({"series": "R20"}, 35.5), ({"series": "R40"}, 33.5), ({"step": "0,5 mm"}, 32)],
)
def test_a_least_size_is_rounded_up(rounding, size):
    record = studied(DESIGN, METHODS, solve=DIAMETER | rounding)
    assert (value(record)["value"], record["verdict"]) == (size, "pass")
    assert found(record)["limit"]["value"] == pytest.approx(31.7016, abs=5e-5)


def test_a_greatest_load_is_rounded_down():
    record = studied(DESIGN, ["fatigue"], solve={"name": "bending_moment", "series": "R20"})
    assert value(record, "bending_moment")["value"] == 710  # the limit is 763.4


@given(st.integers(1, 999), st.sampled_from(["x / {}", "{} / x", "max(0, -x / {})"]))
@pytest.mark.slow
def test_a_limit_that_is_round_stays(tenths, formula):
    record = solved_in(
        [formula.format(tenths / 10)], 1, {"above": 0} if "-" not in formula else None, step="0.1"
    )
    assert abs(value(record, "x")["value"]) == tenths / 10
    assert record["verdict"] == "pass"


@pytest.mark.parametrize(
    ("formulas", "windows"),
    [
        (["abs(x) / 7"], [[-7, 7]]),
        (["x - 4.0000001", "6 - x"], [[5, 5.0000001]]),
        (["1 + (x - 777)^2 - 1e-6"], [[776.999, 777.001]]),
        (["(1 + 1e-6) / (1 + (x - 777)^2)"], [[-math.inf, 776.999], [777.001, math.inf]]),
        (["max(0, 1 + (x - 1) * (x - 2) * (x - 30) * (x - 40))"], [[1, 2], [30, 40]]),
        (["0.5 + 0 * sqrt(x - 3)"], [[3, math.inf]]),
        (["max(0, x / 2e-11)"], [[-math.inf, 2e-11]]),
    ],
)
def test_every_window_is_found(formulas, windows):
    record = solved_in(formulas)
    assert ends(record) == [pytest.approx(each, rel=1e-10, abs=0) for each in windows]
    assert record["verdict"] == "pass"


def test_the_end_nearest_to_the_given_value_is_taken():
    assert [value(solved_in(["abs(x) / 7"], x), "x")["value"] for x in (-20, 3)] == [-7, 7]
    assert "only within a window, −7 ≤ x ≤ 7" in said(solved_in(["abs(x) / 7"]))


def test_a_limit_close_to_a_hard_bound():
    record = solved_in(["1e-9 / (1 - x)"], 0.5, {"above": 0, "below": 1})
    assert 1 - value(record, "x")["value"] == pytest.approx(1e-9, rel=1e-6)


def test_checks_that_contradict_each_other():
    record = solved_in(["x - 1", "6 - x"], 3)
    assert (record["verdict"], value(record, "x")["origin"]) == ("fail", "argument")
    assert "no value works. Each check holds somewhere" in said(record)


def test_no_limit_and_no_value():
    record = solved_in(["0.5 * sin(x)^2"])
    assert (found(record)["outcome"], record["verdict"]) == ("everywhere", "pass")
    assert "arbitrary trial value" in said(record)


def test_a_window_without_a_round_value():
    record = solved_in(["x - 4.2", "6.1 - x"], step="1")
    assert found(record)["outcome"] == "no_round_value"
    assert record["studies"]["solve"]["unsolved"] == 1


@pytest.mark.parametrize(
    ("changes", "asked", "words"),
    [
        ({}, {"name": "bearing_length"}, "No check of the chosen methods depends"),
        ({"bending_stress": "90 MPa"}, DIAMETER, "is given: bending_stress"),
        ({}, {"name": "shaft_diametr"}, "shaft_diameter"),
        ({}, {"name": "load_regime"}, "named choice"),
        ({}, DIAMETER | {"step": "0 mm"}, "--step"),
        ({}, DIAMETER | {"step": "1 MPa"}, "--step"),
        ({}, DIAMETER | {"step": "1 mm", "series": "R20"}, "not both"),
    ],
)
def test_refusals(changes, asked, words):
    with pytest.raises(InputError, match=words):
        job(DESIGN | changes, ["fatigue"], solve=asked)


def test_the_command_solves_each_case_and_exits_with_1_where_none_works(tmp_path):
    workbook = write_design(tmp_path / "a.csv", {"usual": {}, "dry": {"friction_coefficient": 0.2}})
    command = ["solve", str(workbook), "-o", str(tmp_path), "--format", "json", "--for"]
    result = CliRunner().invoke(app, [*command, "d", "--series", "r40"])
    assert result.exit_code == 0
    assert "Wear resistance of the bearing" in result.stdout
    result = CliRunner().invoke(app, [*command, "bending_moment"])
    assert result.exit_code == 1
    assert "no value works. Failing at every value" in result.stdout
    record = json.loads((tmp_path / "a.json").read_bytes())
    assert [case["verdict"] for case in record["cases"]] == ["pass", "fail"]
    assert [value(record, "bending_moment", at)["origin"] for at in (0, 1)] == ["solved", "cell"]
