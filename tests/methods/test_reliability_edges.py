"""No load, no scatter, extreme targets: each has a right answer, a reason, and a figure."""

import json
import math
from statistics import NormalDist

import pytest
from calculator import printed_lines, recomputes
from hypothesis import given, settings
from hypothesis import strategies as st
from reliability_designs import calculate, row, warnings

from triboreport.report.drawing.plots import plot
from triboreport.report.drawing.svg import to_svg

NO_LOAD = {"bending_moment": 0, "torque": 0}
EXACT = {"strength_variation": 0, "stress_variation": 0}
EXACT_WEAR = {"wear_coefficient_variation": 0, "pressure_variation": 0, "distance_variation": 0}
EXACT_ELEMENTS = {"element_strength_variation": [0] * 3, "element_stress_variation": [0] * 3}
NONE, UNBOUNDED = "none", "unbounded"
# With a variation of 0.5 this makes z·v exactly −1, where the usual form of the root is 0/0.
SINGULAR = {"reliability_quantile": -2, "target_reliability": NormalDist().cdf(-2)}

EDGES = [
    ("risk", {"bending_moment": 0, "normal_force": 0}, "pass",
     {"required_diameter_risk": 0, "allowable_friction_coefficient_risk": UNBOUNDED}),
    ("risk", {"friction_coefficient": 0.2}, "fail", {"required_diameter_risk": NONE}),
    ("risk", {"bending_moment": 4200}, "fail", {"required_area_risk": NONE}),
    ("risk", {"allowable_risk": None, "allowable_failure_probability": 1e-12}, "fail",
     {"allowable_risk": 1e-12}),
    ("risk", {"allowable_risk": None, "allowable_failure_probability": 0.7}, "fail",
     {"allowable_risk": NONE}),
    ("probabilistic", NO_LOAD, "pass",
     {"failure_probability": 0, "required_diameter_probabilistic": 0}),
    ("probabilistic", NO_LOAD | {"strength_variation": 0.5}, "pass", {"reliability": 1}),
    ("probabilistic", EXACT, "pass", {"reliability": 1, "required_safety_factor": 1}),
    ("probabilistic", EXACT | {"median_safety_factor": 1}, "pass", {"diameter_ratio": 1}),
    ("probabilistic", EXACT | {"median_safety_factor": 0.99}, "fail", {"reliability": 0}),
    ("probabilistic", {"median_safety_factor": 1}, "fail", {"reliability": 0.5}),
    ("probabilistic", {"strength_variation": 0.43}, "fail", {"required_safety_factor": NONE}),
    ("probabilistic", {"target_reliability": 0.5}, "pass", {"required_safety_factor": 1}),
    ("probabilistic", {"target_reliability": 1e-8}, "pass", {"required_safety_factor": 0}),
    ("probabilistic", SINGULAR | {"strength_variation": 0.5}, "pass",
     {"required_safety_factor": 0.42}),
    ("probabilistic",
     {"median_safety_factor": 1.7034483825301132, "strength_variation": 0, "stress_variation": 0.1},
     "pass", {"failure_probability": 1e-12}),
    ("probabilistic", {"target_reliability": 1 - 1e-12}, "fail", {}),
    ("first-size", NO_LOAD, "unchecked", {"required_diameter_first_size": 0}),
    ("allocation", EXACT_ELEMENTS | {"element_safety_factor": [1, 2, 3]}, "pass",
     {"system_failure_probability": 0, "total_mass_equal": 16.11130}),
    ("allocation", {"element_strength_variation": [0.1, 0.1, 0.5]}, "fail",
     {"total_mass_equal": NONE, "total_mass_least": NONE}),
    ("allocation",
     EXACT_ELEMENTS
     | {"element_stress_variation": [0.1] * 3, "element_safety_factor": [1.7034483825301132] * 3},
     "pass", {"system_failure_probability": 3e-12}),
    ("allocation", {"target_reliability": 0.05}, "pass", {}),
    ("wear", {"contact_pressure": 0}, "pass", {"mean_wear": 0, "gamma_wear_life": UNBOUNDED}),
    ("wear", {"sliding_distance": 0, "wear_limit_variation": 0.5}, "pass",
     {"wear_failure_probability": 0, "median_wear_life": 3.29978e12}),
    ("wear", {"sliding_distance": 0, "contact_pressure": 0, "service_time": 1}, "pass",
     {"median_wear_life": UNBOUNDED}),
    ("wear", EXACT_WEAR, "pass", {"gamma_wear_life_lognormal": 3.29978e12}),
    ("wear", EXACT_WEAR | {"mean_wear": 0.1}, "pass", {"gamma_wear_life": 1.6e9}),
    ("wear", {"wear_limit_variation": 0.8}, "fail", {"gamma_wear_life": NONE}),
    ("wear", {"target_reliability": 0.05}, "pass", {"gamma_wear_life": NONE}),
    ("wear", {"wear_coefficient_variation": None, "measured_wear": [0.04]}, "fail",
     {"wear_coefficient_variation": NONE}),
]  # fmt: skip


@pytest.mark.parametrize(("method", "changes", "verdict", "expected"), EDGES)
def test_an_edge_has_its_answer(method, changes, verdict, expected):
    record = calculate(method, **changes).to_dict()
    values = record["cases"][0]["values"]
    assert record["verdict"] == verdict
    for name, wanted in expected.items():
        if isinstance(wanted, str):
            assert values[name]["absent"] == wanted
        else:
            assert values[name]["value"] == pytest.approx(wanted, rel=1e-5, abs=0)
    assert all(recomputes(line) for _, line in printed_lines(record))
    json.dumps(record, allow_nan=False)
    steps = {step["quantity"]: step for step in record["steps"].values()}
    for value in values.values():
        if "absent" in value:
            reason = "if_none" if value["absent"] == NONE else "if_unbounded"
            assert reason in steps[value["cause"]], value["cause"]
    for figure in record["figures"].values():
        assert to_svg(plot(figure, "en"))


def test_a_risk_beyond_the_limit_state_is_a_warning():
    assert not warnings("risk")
    assert "critical" in warnings("risk", bending_moment=4200)[0]
    assert "limit state" in warnings("risk", risk_coefficient=0.05)[0]


def within(low, high):
    return st.floats(low, high, allow_subnormal=False)


quick = settings(max_examples=15, deadline=None)
targets = within(0.2, 0.9999)
variations = within(0.01, 0.25)


@quick
@given(within(50, 480), within(0.01, 0.1), within(0.3, 1.2), within(0.2, 1), within(0.5, 2))
@pytest.mark.slow
def test_each_size_by_risk_fed_back_uses_the_risk_up(moment, friction, interaction, risk, k):
    design = {
        "bending_moment": moment,
        "friction_coefficient": friction,
        "interaction": interaction,
        "allowable_risk": risk,
        "risk_coefficient": k,
    }
    first = row("risk", **design)
    for changes in (
        {"shaft_diameter": first.required_diameter_risk, "contact_area": first.contact_area},
        {"contact_area": first.required_area_risk},
        {"friction_coefficient": first.allowable_friction_coefficient_risk},
    ):
        again = row("risk", **design | {name: float(v) for name, v in changes.items()})
        assert again.utilisation_risk == pytest.approx(1)
        assert again.check_risk


@quick
@given(variations, variations, targets)
@pytest.mark.slow
def test_the_required_factor_and_diameter_fed_back_give_the_target(strength, stress, target):
    design = {
        "strength_variation": strength,
        "stress_variation": stress,
        "target_reliability": target,
    }
    first = row("probabilistic", **design)
    for changes in (
        {"median_safety_factor": float(first.required_safety_factor)},
        {"shaft_diameter": float(first.required_diameter_probabilistic)},
    ):
        again = row("probabilistic", **design, **changes)
        assert again.utilisation_reliability == pytest.approx(1)
        assert again.check_reliability


@quick
@given(within(0, 0.25), variations, targets)
@pytest.mark.slow
def test_the_life_and_the_wear_limit_fed_back_give_the_target(limit, pressure, target):
    design = {
        "wear_limit_variation": limit,
        "pressure_variation": pressure,
        "target_reliability": target,
    }
    first = row("wear", **design)
    for changes in (
        {"sliding_distance": float(first.gamma_wear_life)},
        {"wear_limit": float(first.required_wear_limit)},
    ):
        assert row("wear", **design, **changes).utilisation_wear == pytest.approx(1)


@pytest.mark.parametrize("column", ["equal_safety_factor", "least_mass_safety_factor"])
@pytest.mark.parametrize("target", [0.7, 1 - 1e-9])
@pytest.mark.slow
def test_allotted_factors_fed_back_give_the_target_and_hold_as_printed(column, target):
    (case,) = calculate("allocation", target_reliability=target).to_dict()["cases"]

    def fed_back(key):
        factors = [float(each[key]) for each in case["columns"][column]]
        return row("allocation", target_reliability=target, element_safety_factor=factors)

    assert fed_back("value").utilisation_allocation == pytest.approx(1, rel=1e-5)
    assert fed_back("shown").check_allocation


@pytest.mark.parametrize(
    ("method", "check", "load", "largest", "scatter"),
    [
        ("risk", "risk", "bending_moment", 2e3, "interaction"),
        ("risk", "risk", "normal_force", 1e5, "interaction"),
        ("probabilistic", "reliability", "bending_moment", 2e3, "strength_variation"),
        ("probabilistic", "reliability", "torque", 2e3, "stress_variation"),
        ("wear", "wear", "contact_pressure", 1e3, "wear_limit_variation"),
        ("wear", "wear", "sliding_distance", 1e13, "pressure_variation"),
    ],
)
@quick
@given(st.lists(within(1e-6, 1), min_size=1, max_size=8), within(0.01, 0.9))
@pytest.mark.slow
def test_more_load_never_improves_a_verdict(method, check, load, largest, scatter, shares, spread):
    loads = [0, *sorted(share * largest for share in shares)]
    frame = calculate(method, **{load: loads, scatter: spread}).to_frame()
    utilisations = frame[f"utilisation_{check}"].to_numpy()
    assert not any(map(math.isnan, utilisations))
    assert (utilisations[1:] >= utilisations[:-1] * (1 - 1e-12)).all()
    assert frame[f"check_{check}"].astype(int).is_monotonic_decreasing
