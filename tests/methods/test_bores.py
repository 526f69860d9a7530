"""Every method for one section allows for a bore, or refuses it."""

import math

import pytest
from pytest import approx
from shaft_design import Result, calculate

from triboreport import InputError

RISK = {"allowable_risk": 0.1, "destruction_limit": 400, "frictional_destruction_limit": 4}
SCATTER = {"strength_variation": 0.125, "stress_variation": 0.2, "target_reliability": 0.99}
MORE = RISK | SCATTER | {"yield_strength": 355}
SIZES = {
    "fatigue": "required_diameter_fatigue",
    "shaft": "required_diameter_shaft",
    "yielding": "required_diameter_yielding",
    "tribofatigue": "required_diameter_tribofatigue",
    "journal": "required_diameter_journal",
    "life": "required_diameter_life",
    "risk": "required_diameter_risk",
    "first-size": "required_diameter_first_size",
}


@pytest.mark.parametrize("method", SIZES)
def test_a_required_diameter_keeps_the_ratio_of_the_bore(method):
    solid, hollow = (Result([method], **MORE, bore_diameter=bore) for bore in (0, 18))
    assert hollow[SIZES[method]] == approx(solid[SIZES[method]] / (15 / 16) ** (1 / 3))


def test_the_stresses_are_those_of_the_ring():
    found = Result(["shaft"], bore_diameter=20)
    polar_moment = math.pi * (36**4 - 20**4) / 32
    assert found["bending_stress"] == approx(420e3 * 36 / polar_moment)
    assert found["torsion_amplitude"] == approx(300e3 * 18 / polar_moment / 2)


@pytest.mark.parametrize(("bore", "warned"), [(25, False), (26, True)])
def test_a_thin_wall_is_warned_of(bore, warned):
    assert Result(["shaft"], bore_diameter=bore).says("so thin a wall") == warned


@pytest.mark.parametrize(
    ("method", "bore", "words"),
    [("fatigue", 36, "leaves no wall"), ("dangerous-volume", 5, "for a solid shaft")],
)
def test_a_bore_is_refused(method, bore, words):
    with pytest.raises(InputError, match=words):
        calculate([method], bore_diameter=bore)
