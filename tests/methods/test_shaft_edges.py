"""The shaft's methods where a load vanishes, a limit is used up or an input comes another way."""

import json
import math

import pytest
from calculator import printed_lines, recomputes
from pytest import approx
from scipy import integrate, stats
from shaft_design import LOADS, METHODS, Result

from triboreport import InputError

NO_LOAD = dict.fromkeys(LOADS, 0)
EDGES = {
    "example": {},
    "no load": NO_LOAD,
    **{f"no {load}": {load: 0} for load in LOADS},
    "no friction": {"friction_coefficient": 0},
    "friction exhausts the limit": {"friction_coefficient": 0.2},
    "bending exhausts the limit": {"bending_moment": 1200},
    "no roller is large enough": {"normal_force": 20000},
    "zero thresholds": NO_LOAD | {"endurance_threshold": 0, "frictional_threshold": 0},
}


@pytest.mark.parametrize("changes", EDGES.values(), ids=EDGES)
def test_each_edge_has_a_number_or_a_reason_for_everything(changes):
    result = Result(METHODS, **changes)
    json.dumps(result.record, allow_nan=False)
    assert all(result.reason(name) for name in result.values if result[name] is None)
    assert [name for name, line in printed_lines(result.record) if not recomputes(line)] == []
    assert result.record["warnings"] == []


def test_every_check_holds_without_a_load():
    result = Result(METHODS, **NO_LOAD, yield_strength=355)
    assert {(each["holds"], each["utilisation"]) for each in result.checks.values()} == {(True, 0)}
    assert result.values["median_safety_factor"]["absent"] == "unbounded"
    assert result.values["cycles_tribofatigue"]["absent"] == "unbounded"
    assert result["required_roller_radius"] == result["peak_contact_pressure"] == 0


@pytest.mark.parametrize(("load", "other"), [("torque", 1.69430), ("bending_moment", 5.20349)])
def test_with_one_load_the_safety_factor_is_that_of_the_other(load, other):
    assert Result("shaft", **{load: 0})["median_safety_factor"] == approx(other, abs=5e-6)


@pytest.mark.parametrize(("ratio", "amplitude", "mean"), [(1, 0, 32.748), (-1, 32.748, 0)])
def test_steady_and_reversed_torque(ratio, amplitude, mean):
    result = Result("shaft", torque_ratio=ratio)
    assert (result["torsion_amplitude"], result["torsion_mean"]) == approx((amplitude, mean), 1e-5)


@pytest.mark.parametrize(("mean", "factor"), [(100, 250 / (147.554 + 10)), (-1500, 1.69430)])
def test_a_mean_stress_counts_only_in_tension(mean, factor):
    assert Result("shaft", mean_normal_stress=mean)["safety_factor_bending"] == approx(factor, 1e-5)


def test_compression_loads_a_section_like_tension_and_brings_a_note():
    result = Result("strength", axial_force=-45000)
    assert result["axial_stress"] == approx(140.625)
    assert result.says("buckling")


def test_without_its_limit_the_counterbody_is_not_assessed():
    result = Result("friction-pair", counterbody_frictional_limit=None)
    assert result.checks["friction_counterbody"]["lacks"] == ["counterbody_frictional_limit"]
    assert result["required_area_friction"] == approx(1080)
    assert result.case["verdict"] == "pass"


def test_friction_alone_may_exhaust_the_limit():
    result = Result(["tribofatigue", "life"], friction_coefficient=0.2)
    assert result.reason("required_diameter_life").startswith("Friction alone exhausts")
    assert not any(each["holds"] for each in result.checks.values())


def test_a_limit_that_is_exactly_used_up_does_not_exist():
    result = Result("tribofatigue", frictional_stress=1, interaction=1, bending_moment=0)
    assert result.values["endurance_limit_with_friction"]["absent"] == "none"
    assert not result.holds("tribofatigue_shaft")


def test_measured_limits_take_the_place_of_the_calculated():
    measured = {"endurance_limit_with_friction": 130, "frictional_limit_with_bending": 0.52}
    result = Result("tribofatigue", interaction=None, **measured)
    assert result["allowable_stress_tribofatigue"] == approx(100)
    assert result["allowable_frictional_stress_tribofatigue"] == approx(0.4)


def test_tribofatigue_has_its_figures_without_the_traditional_safety_factors():
    result = Result("tribofatigue", safety_factor=None, wear_safety_factor=None)
    panels = [panel for each in result.record["figures"].values() for panel in each["panels"]]
    designs = [(each["x"], each["y"]) for panel in panels for each in panel["designs"]]
    shaft, bearing, bending = 190.941 / 250, 0.835947, 91.6942 / 250
    expected = [(0.25, shaft ** (-1 / 3)), (0.25, shaft), (bending**2, 1 / bearing)]
    expected += [(bending**2, bearing), (bending, 0.5)]
    assert designs == [approx(point, 1e-5) for point in expected]


def test_a_roller_that_cannot_be_large_enough():
    result = Result("rolling", normal_force=20000)
    assert result.reason("required_roller_radius").startswith("No roller is large enough")
    assert not Result("rolling", normal_force=20000, roller_radius=1e9).holds("rolling")


@pytest.mark.parametrize(
    ("method", "factor", "values"),
    [
        ("strength", "safety_factor", (1.49, 1.5, 3, 3.01)),
        ("shaft", "safety_factor", (1.49, 1.5, 3, 3.01)),
        ("fatigue", "safety_factor", (1.39, 1.4, 1.8, 1.81)),
        ("tribofatigue", "tribofatigue_safety_factor", (1.19, 1.2, 1.5, 1.51)),
    ],
)
def test_one_remark_sets_the_safety_factor_beside_the_usual(method, factor, values):
    for value, word in zip(values, ("below", "among", "among", "above"), strict=True):
        result = Result(method, **{factor: value})
        assert len(result.notes) == 1
        assert result.says(f"is {word} the usual")


LAWS = {
    "heavy": stats.beta(6, 2),
    "medium-uniform": stats.uniform(),
    "medium-normal": stats.norm(0.5, 0.19),
    "light": stats.beta(2.2, 3),
    "extra-light": stats.beta(1.8, 4),
}


@pytest.mark.parametrize("regime", LAWS)
def test_a_regime_gives_the_moment_of_its_law(regime):
    law = LAWS[regime]
    moment, _ = integrate.quad(lambda x: x**8.5 * law.pdf(x), 0, min(law.support()[1], 3))
    result = Result("life", load_regime=regime, fatigue_exponent=8.5)
    assert result["load_equivalence"] == approx(moment, 1e-7)
    curves = result.record["figures"]["life/load-regimes"]["panels"][0]["curves"]
    (drawn,) = (each for each in curves if each["label"]["en"].lower() == regime.replace("-", " "))
    assert drawn["x"] == approx(law.sf(drawn["y"]), abs=1e-5)


@pytest.mark.parametrize(
    ("regime", "exponent", "warns"),
    [("medium-normal", 13, False), ("medium-normal", 14, True), ("heavy", 20, False)],
)
def test_the_normal_regime_warns_where_its_tail_takes_over(regime, exponent, warns):
    assert Result("life", load_regime=regime, fatigue_exponent=exponent).says("tail") == warns


@pytest.mark.parametrize("moment", [None, 420, 300, 600])
def test_a_spectrum_is_scaled_to_the_moment_and_summed_linearly(moment):
    levels, cycles = [420, 350, 0], [1, 9, 5]
    scaled = [each * (moment or 420) / 420 for each in levels[:2]]
    lives = [Result("life", bending_moment=each)["cycles_tribofatigue"] for each in scaled]
    result = Result("life", bending_moment=moment, level_moment=levels, level_cycles=cycles)
    assert result["cycles_tribofatigue"] == approx(15 / (1 / lives[0] + 9 / lives[1]))
    assert result.says("not the largest level") == (moment in (300, 600))
    assert "load_regime" not in result.values


def test_a_spectrum_of_no_load_holds():
    idle = Result("life", bending_moment=None, level_moment=[0, 0], level_cycles=[1, 1])
    assert idle.holds("life")


NO_TORSION_DATA = dict.fromkeys(
    [
        "torsional_endurance_limit",
        "concentration_factor_torsion",
        "size_factor_torsion",
        "mean_sensitivity_torsion",
    ]
)


def test_an_axle_needs_no_data_on_torsion():
    assert Result("shaft", torque=0, **NO_TORSION_DATA)["median_safety_factor"] == approx(
        1.6943, 1e-5
    )


@pytest.mark.parametrize("torque", [300, None])
def test_a_shaft_that_may_carry_torque_does_need_them(torque):
    with pytest.raises(InputError, match=r"\(torsional_endurance_limit\) is needed"):
        Result("shaft", torque=torque, **NO_TORSION_DATA)


def test_below_both_thresholds_failure_is_impossible():
    result = Result("dangerous-volume", endurance_threshold=95, frictional_threshold=0.6)
    assert result["dangerous_volume"] == result["failure_probability_volume"] == 0


@pytest.mark.parametrize("hazard", [1e-18, 1e-12, 0.99e-5, 1.01e-5, 3])
def test_a_probability_of_failure_keeps_its_digits(hazard):
    result = Result("dangerous-volume", system_hazard=hazard)
    assert result["failure_probability_volume"] == approx(-math.expm1(-hazard), rel=1e-10, abs=0)
    assert recomputes(result.values["failure_probability_volume"]["line"])


@pytest.mark.parametrize(("threshold", "shape"), [(80, 3), (0, 2.5), (40, 11)])
def test_the_volume_hazard_is_the_weibull_integral_over_the_section(threshold, shape):
    result = Result("dangerous-volume", endurance_threshold=threshold, endurance_shape=shape)
    slope = result["bending_stress"] / 18

    def ring(radius):
        return ((slope * radius - threshold) / 120) ** shape * math.tau * radius * 40 / 2000

    assert result["volume_hazard"] == approx(integrate.quad(ring, threshold / slope, 18)[0], 1e-6)
