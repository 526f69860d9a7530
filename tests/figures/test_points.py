"""The points of the figures against formulas written out here."""

import math
from statistics import NormalDist

import pytest
from reliability_designs import calculate


def panels(method, name, **changes):
    return calculate(method, **changes).to_dict()["figures"][f"{method}/{name}"]["panels"]


def points(curve):
    found = [(x, y) for x, y in zip(curve["x"], curve["y"], strict=True) if None not in (x, y)]
    assert len(found) > 5
    return found


def settings(curve):
    return [float(setting["shown"]) for setting in curve["settings"]]


def follows(curve, law, tolerance=1e-4):
    return all(y == pytest.approx(law(x), rel=tolerance, abs=1e-9) for x, y in points(curve))


def test_the_operative_characteristic():
    for panel in panels("risk", "operative-characteristic"):
        failure, survival = panel["curves"]
        assert follows(failure, lambda risk: risk / (1 + risk))
        assert follows(survival, lambda risk: 1 / (1 + risk))
        assert [(mark["x"], mark["stroke"]) for mark in panel["marks"][:2]] == [
            (0.0818087, "solid"),
            (0.1, "dashed"),
        ]


@pytest.mark.parametrize(
    ("name", "power", "stress", "design"),
    [("section-modulus", -2, 0.125, 3.84308), ("friction-coefficient", 2, 0.229236, 0.175455)],
)
def test_the_families_of_risk(name, power, stress, design):
    radicands = [
        lambda risk, ratio: risk / 1.2 - ratio**2,
        lambda ratio, risk: risk / 1.2 - ratio**2,
        lambda interaction, risk: risk / interaction - stress**2,
    ]
    for panel, radicand in zip(panels("risk", name), radicands, strict=True):
        assert len(panel["curves"]) == 4
        assert panel["designs"][0]["y"] == design
        for curve in panel["curves"]:
            for x, y in points(curve):
                assert y**power == pytest.approx(radicand(x, *settings(curve)), 1e-4, 3e-5)


def test_a_curve_is_traced_to_where_its_values_end():
    for curve in panels("risk", "friction-coefficient")[1]["curves"]:
        assert points(curve)[-1][1] < 0.02


def test_the_densities():
    (panel,) = panels("probabilistic", "densities", median_safety_factor=1.6)
    stress, strength = NormalDist(1, 0.2).pdf, NormalDist(1.6, 0.2).pdf
    laws = stress, strength, lambda x: min(stress(x), strength(x))
    assert all(follows(c, law, 1e-3) for c, law in zip(panel["curves"], laws, strict=True))


def test_the_nomogram():
    first, second, third, fourth = quadrants = panels("probabilistic", "nomogram")
    pairs = [[0.1, 0.1], [0.15, 0.1], [0.125, 0.2], [0.1, 0.3], [0.15, 0.3]]
    assert [settings(curve) for curve in first["curves"]] == pairs
    for curve, (strength, stress) in zip(first["curves"], pairs, strict=True):
        for z, factor in points(curve):
            index = (factor - 1) / math.hypot(factor * strength, stress)
            assert index == pytest.approx(z, abs=2e-4)
    factors = [1.5, 1.88, 2.25, 2.63, 3, 1.611]
    for curve, factor in zip(second["curves"], factors, strict=True):
        assert follows(curve, lambda ratio, factor=factor: factor / ratio)
    assert follows(third["curves"][0], lambda ratio: ratio ** (-1 / 3))
    for saving, ratio in points(fourth["curves"][0]):
        assert saving == pytest.approx(100 * (1 - ratio**2), abs=0.01)
    assert [(each["designs"][0]["x"], each["designs"][0]["y"]) for each in quadrants] == [
        (2.32635, 1.67321),
        (0.962845, 1.67321),
        (0.962845, 1.0127),
        (-2.55629, 1.0127),
    ]


def test_each_case_has_its_curve_of_reliability_against_life():
    linings = {"wear_coefficient": [3.75e-11, 4.93e-11], "wear_exponent": [1.61, 1.11]}
    (panel,) = panels("wear", "reliability", hardness=[250, 200], **linings)
    published = [(3.2998e12, 0.71246), (2.1463e11, 0.65391)]
    for curve, (life, variation) in zip(panel["curves"], published, strict=True):
        assert follows(curve, lambda s, n=life, v=variation: NormalDist(1, v).cdf(n / s))
