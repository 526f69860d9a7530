"""The methods for one section against plain Python, on seeded random designs."""

import math
import random
import statistics
from dataclasses import asdict

import numpy as np
import pytest
from calculator import printed_lines, recomputes
from pytest import approx
from section_by_hand import FILLETS, HUBS, Section
from shaft_design import BOOK

import triboreport

SEEDS = range(150)
QUICK_SEEDS = 15
SECTION_METHODS = ["shaft", "yielding", "din743", "journal"]


def calculate(values, methods):
    """Return the record of one design whose numbers are in N, mm and s; a list is a column."""
    given = {}
    for name, value in values.items():
        quantity = BOOK.quantities[name]
        if quantity.choices:
            given[name] = value
        elif isinstance(value, list):
            given[name] = np.array(value) / quantity.factor, quantity.unit
        else:
            given[name] = f"{value / quantity.factor!r} {quantity.unit}".strip()
    return triboreport.calculate(given, methods).to_dict()


def found(record, name):
    """Return a value of the first case: infinite where it is unbounded, None where none exists."""
    value = record["cases"][0]["values"][name]
    return math.inf if value.get("absent") == "unbounded" else value["value"]


def random_section(seed):
    # Sizes and strengths reach past every break of the laws, and each load is at times 0.
    draw = random.Random(seed)
    diameter = 5 * 70 ** draw.random()
    outer = diameter * draw.uniform(1.03, 1.8)
    strength = draw.uniform(350, 1500)
    modulus = math.pi * diameter**3 / 32

    def load(largest):
        return 0.0 if draw.random() < 0.25 else draw.uniform(0, largest)

    return Section(
        notch=draw.choice(["smooth", *FILLETS, *HUBS]),
        shaft_diameter=diameter,
        outer_diameter=outer,
        notch_radius=diameter * 0.3 * 0.03 ** draw.random(),
        blank_diameter=outer * draw.uniform(1, 1.3),
        roughness=0.0004 * 200 ** draw.random(),
        hardening_factor=draw.choice([1, draw.uniform(1, 1.5)]),
        steel_group=draw.choice(["structural", "carbon", "alloy", "case-hardening"]),
        ultimate_strength=strength,
        yield_strength=strength * draw.uniform(0.55, 0.85),
        endurance_limit=strength * draw.uniform(0.4, 0.5),
        torsional_endurance_limit=strength * draw.uniform(0.24, 0.3),
        bending_moment=load(200) * modulus,
        torque=load(800) * modulus,
        torque_ratio=draw.choice([-1, 0, 1, draw.uniform(-1, 1)]),
        mean_normal_stress=load(300) * draw.choice([-1, 1]),
        peak_load_factor=draw.uniform(1, 3),
        overload=draw.choice(["proportional", "constant-mean"]),
        bore_diameter=draw.choice([0, diameter * draw.uniform(0.1, 0.9)]),
    )


def section_record(section, frictional_stress=0.5):
    friction = {"frictional_stress": frictional_stress, "frictional_limit": 1, "interaction": 1.2}
    margins = {"safety_factor": 1.5, "tribofatigue_safety_factor": 1.3}
    return calculate(asdict(section) | friction | margins, SECTION_METHODS)


@pytest.mark.parametrize(
    "seed", [pytest.param(n, marks=[] if n < QUICK_SEEDS else pytest.mark.slow) for n in SEEDS]
)
def test_a_section_agrees_with_plain_python(seed):
    section = random_section(seed)
    record = section_record(section)
    expected = {
        "fatigue_reduction_bending": section.gost_reduction("bending"),
        "fatigue_reduction_torsion": section.gost_reduction("torsion"),
        "median_safety_factor": section.gost_safety(),
        "safety_factor_with_friction": section.gost_safety(math.sqrt(1 / 1.2 - 0.25)),
        "safety_against_yield": section.safety_against_yield(),
        "din_fatigue_safety": section.din_fatigue_safety(),
        "din_yield_safety": section.din_yield_safety(),
    }
    for name, value in expected.items():
        assert found(record, name) == (value and approx(value, rel=1e-10)), name
    holds = record["cases"][0]["checks"]["din_fatigue"]["holds"]
    assert holds == ((expected["din_fatigue_safety"] or 0) >= 1.2)
    assert [name for name, line in printed_lines(record) if not recomputes(line)] == []


def test_the_random_sections_reach_every_outcome():
    outcomes = {random_section(seed).din_fatigue_safety() for seed in SEEDS}
    assert {None, math.inf} < outcomes


@pytest.mark.parametrize("seed", range(12))
def test_a_bearing_agrees_with_plain_python(seed):
    draw = random.Random(seed)
    kind, exponent = draw.choice([("ball", 3), ("roller", 10 / 3)])
    radial, axial = draw.uniform(100, 9000), draw.choice([0, draw.uniform(0, 3000)])
    e, x, y = draw.uniform(0.2, 0.5), draw.uniform(0.4, 0.6), draw.uniform(1, 2.3)
    rating, reliability = draw.uniform(2e4, 9e4), draw.uniform(0.9, 0.9995)
    turns_per_second, required = draw.uniform(2, 50), 10 ** draw.uniform(7, 10)
    design = {
        "bearing_kind": kind,
        "bearing_radial_force": radial,
        "bearing_axial_force": axial,
        "bearing_e": e,
        "bearing_x": x,
        "bearing_y": y,
        "load_rating": rating,
        "bearing_reliability": reliability,
        "rotation_speed": turns_per_second,
        "required_cycles": required,
    }
    record = calculate(design, "rolling-bearing")

    load = x * radial + y * axial if axial / radial > e else radial
    factor = 0.05 + 0.95 * math.log(reliability, 0.9) ** (2 / 3)
    life = factor * 1e6 * (rating / load) ** exponent
    assert found(record, "rating_life") == approx(life)
    assert found(record, "rating_life_hours") == approx(life / turns_per_second / 3600)
    assert record["verdict"] == ("pass" if life >= required else "fail")
    design["load_rating"] = found(record, "required_load_rating")
    assert found(calculate(design, "rolling-bearing"), "rating_life") == approx(required)


@pytest.mark.parametrize("seed", range(6))
def test_the_fatigue_curve_agrees_with_a_library_regression(seed):
    draw = random.Random(seed)
    stresses = [draw.uniform(250, 400) for _ in range(draw.randint(5, 14))]
    lives = [2e6 * (240 / stress) ** 10 * draw.lognormvariate(0, 0.2) for stress in stresses]
    run_outs = draw.randint(0, 3)
    design = {
        "specimen_stress": [220.0] * run_outs + stresses,
        "specimen_cycles": [1e7] * run_outs + lives,
        "specimen_outcome": ["run-out"] * run_outs + ["broken"] * len(stresses),
        "knee_cycles": 3e6,
    }
    record = calculate(design, "fatigue-tests")

    x, y = np.log10(stresses), np.log10(lives)
    slope, intercept = statistics.linear_regression(x.tolist(), y.tolist())
    scatter = math.sqrt(sum((y - intercept - slope * x) ** 2) / (len(x) - 2))
    assert found(record, "fatigue_exponent") == approx(-slope)
    limit = 10 ** ((math.log10(3e6) - intercept) / slope)
    assert found(record, "fitted_endurance_limit") == approx(limit)
    assert found(record, "life_scatter") == approx(scatter)
    assert [name for name, line in printed_lines(record) if not recomputes(line)] == []


@pytest.mark.parametrize("seed", range(6))
def test_the_wear_law_agrees_with_a_library_regression(seed):
    draw = random.Random(seed)
    hardness = draw.uniform(60, 400)
    pressures = [1.5**level * draw.uniform(1, 1.2) for level in range(draw.randint(3, 8))]
    distances = [10 ** draw.uniform(9, 11) for _ in pressures]
    intensities = [1e-14 * pressure**1.4 * draw.lognormvariate(0, 0.1) for pressure in pressures]
    design = {
        "hardness": hardness,
        "trial_pressure": pressures,
        "trial_distance": distances,
        "trial_wear": np.multiply(intensities, distances).tolist(),
    }
    record = calculate(design, "wear-tests")

    x, y = np.log(np.divide(pressures, hardness)), np.log(intensities)
    slope, intercept = statistics.linear_regression(x.tolist(), y.tolist())
    assert found(record, "wear_exponent") == approx(slope)
    assert found(record, "wear_coefficient") == approx(math.exp(intercept), rel=1e-9, abs=0)
    assert [name for name, line in printed_lines(record) if not recomputes(line)] == []


@pytest.mark.parametrize("seed", range(5))
def test_the_fitted_interaction_gives_back_the_tested_limit(seed):
    draw = random.Random(seed)
    tested_limit, tested_friction = draw.uniform(100, 300), draw.uniform(0.1, 0.9)
    design = {
        "tested_endurance_limit": tested_limit,
        "tested_frictional_stress": tested_friction,
        "endurance_limit": 250,
        "frictional_limit": draw.uniform(1, 2),
        "frictional_stress": tested_friction,
        "bending_stress": 50,
        "tribofatigue_safety_factor": 1.3,
    }
    record = calculate(design, ["interaction-test", "tribofatigue"])
    assert found(record, "endurance_limit_with_friction") == approx(tested_limit)
