"""The shaft's methods held to each other, on designs scattered about the worked example."""

import math
from itertools import chain

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx
from shaft_design import BOOK, DESIGN, LOADS, METHODS

from triboreport.engine.checks import evaluate_check
from triboreport.engine.compute import compute
from triboreport.rulebook.graph import Graph

CHECKS = list(chain.from_iterable(BOOK.rules_of(method).checks for method in METHODS))


@st.composite
def designs(draw):
    # In base units. Each input is up to 1.6 times smaller or larger, which keeps it in bounds.
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    design = {
        name: value * BOOK.quantities[name].factor * 1.6 ** random.uniform(-1, 1)
        for name, value in DESIGN.items()
    }
    return design | {
        "yield_strength": draw(st.floats(250, 900)),
        "torque_ratio": draw(st.floats(-1, 1)),
        "load_regime": draw(st.sampled_from(list(BOOK.quantities["load_regime"].choices))),
    }


def arrays(design, names):
    return compute(Graph(BOOK, design), {n: np.array([v]) for n, v in design.items()}, names)


def value(design, name):
    return arrays(design, [name])[name].item()


def outcome(design, name):
    check = BOOK.checks[name]
    result = evaluate_check(Graph(BOOK, design), check, arrays(design, check.mentions))
    return result.holds.item(), result.utilisation.item()


@given(designs())
def test_without_friction_or_interaction_tribofatigue_is_traditional(design):
    design |= {"friction_coefficient": 0, "interaction": 1}
    design["tribofatigue_safety_factor"] = design["safety_factor"]
    traditional = value(design, "required_diameter_fatigue")
    assert value(design, "required_diameter_tribofatigue") == approx(traditional)
    assert value(design, "cycles_tribofatigue") == approx(value(design, "cycles_traditional"))


@given(designs())
def test_without_bending_or_interaction_the_bearing_is_a_friction_pair(design):
    design |= {"bending_moment": 0, "interaction": 1}
    design["bearing_safety_factor"] = design["wear_safety_factor"]
    del design["counterbody_frictional_limit"]
    traditional = value(design, "required_area_friction")
    assert value(design, "required_area_tribofatigue") == approx(traditional)


@given(designs())
def test_a_smooth_axle_is_checked_as_in_plain_fatigue(design):
    design |= {"torque": 0, "concentration_factor_bending": 1, "size_factor_bending": 1}
    assert outcome(design, "shaft") == approx(outcome(design, "fatigue"))


@given(designs())
def test_the_ratio_of_the_diameters_is_their_quotient(design):
    ours, theirs = (value(design, f"required_diameter_{m}") for m in ("tribofatigue", "fatigue"))
    assert value(design, "diameter_ratio_tribofatigue") == approx(ours / theirs, nan_ok=True)


# A limiting value, the input that it is fed back as, and the checks that it then just meets.
LIMITS = [
    ("required_area_strength", "section_area", ["strength"]),
    ("allowable_force", "axial_force", ["strength"]),
    ("required_diameter_fatigue", "shaft_diameter", ["fatigue"]),
    ("required_section_modulus_fatigue", "section_modulus", ["fatigue"]),
    ("required_endurance_limit_fatigue", "endurance_limit", ["fatigue"]),
    ("allowable_moment", "bending_moment", ["fatigue"]),
    ("required_frictional_limit", "frictional_limit", ["friction_body"]),
    ("required_area_friction", "contact_area", ["friction_body", "friction_counterbody"]),
    (
        "allowable_friction_coefficient",
        "friction_coefficient",
        ["friction_body", "friction_counterbody"],
    ),
    ("required_diameter_tribofatigue", "shaft_diameter", ["tribofatigue_shaft"]),
    ("allowable_frictional_stress_shaft", "frictional_stress", ["tribofatigue_shaft"]),
    ("required_area_tribofatigue", "contact_area", ["tribofatigue_bearing"]),
    (
        "allowable_friction_coefficient_tribofatigue",
        "friction_coefficient",
        ["tribofatigue_bearing"],
    ),
    ("required_roller_radius", "roller_radius", ["rolling"]),
    ("required_contact_length", "contact_length", ["rolling"]),
    ("required_diameter_life", "shaft_diameter", ["life"]),
    ("required_diameter_shaft", "shaft_diameter", ["shaft"]),
    ("required_diameter_journal", "shaft_diameter", ["journal"]),
    ("required_diameter_yielding", "shaft_diameter", ["yielding"]),
    ("required_yield_strength", "yield_strength", ["yielding"]),
]


@pytest.mark.parametrize(("limit", "fed_as", "checks"), LIMITS, ids=[each[0] for each in LIMITS])
@given(design=designs())
def test_a_limiting_value_fed_back_gives_utilisation_one(limit, fed_as, checks, design):
    found = value(design, limit)
    assume(math.isfinite(found))
    held = {"frictional_stress": value(design, "frictional_stress")} if "diameter" in fed_as else {}
    assert max(outcome(design | held | {fed_as: found}, name)[1] for name in checks) == approx(1)


@pytest.mark.parametrize(("limit", "fed_as", "checks"), LIMITS, ids=[each[0] for each in LIMITS])
@given(design=designs())
def test_a_remedy_for_a_failed_check_suffices_with_every_coupling(limit, fed_as, checks, design):
    while all(outcome(design, name)[0] for name in checks):
        design |= {name: design[name] * 1.2 for name in LOADS}
    found = value(design, limit)
    assume(math.isfinite(found))
    assert all(outcome(design | {fed_as: found}, name)[1] < 1 + 1e-9 for name in checks)


@given(designs(), st.floats(0, 100))
def test_the_allowable_multiple_of_the_loads_gives_utilisation_one(design, mean):
    design["mean_normal_stress"] = mean
    factor = value(design, "allowable_load_factor")
    design |= {name: design[name] * factor for name in (*LOADS, "mean_normal_stress")}
    assert outcome(design, "shaft")[1] == approx(1)


@pytest.mark.parametrize("load", [*LOADS, "friction_coefficient"])
@given(design=designs(), share=st.sampled_from([0, 0.1, 0.5, 0.99]), growth=st.floats(1, 4))
@pytest.mark.slow
def test_more_load_never_improves_a_check(load, design, share, growth):
    for name in CHECKS:
        less, more = (outcome(design | {load: design[load] * k}, name) for k in (share, growth))
        assert less[0] >= more[0], name
        assert less[1] <= more[1] * (1 + 1e-12), name
