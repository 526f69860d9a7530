"""The reliability methods against their publications and against independent calculations."""

import math
from statistics import NormalDist

import numpy as np
import pytest
from reliability_designs import calculate, example, row, warnings
from scipy import optimize, stats

import triboreport
from triboreport.common.errors import InputError

BRONZE = {"wear_coefficient": 4.93e-11, "wear_exponent": 1.11, "hardness": 200}


@pytest.mark.parametrize(
    ("target", "variations", "factor", "ratios", "diameters", "savings"),
    [
        (0.95, (0.10, 0.10), 1.266, (1.185, 2.370), (0.945, 0.750), (10.7, 43.7)),
        (0.95, (0.15, 0.30), 1.638, (0.916, 1.832), (1.030, 0.817), (-6.1, 33.3)),
        (0.99, (0.10, 0.10), 1.400, (1.071, 2.143), (0.978, 0.776), (4.4, 39.8)),
        (0.99, (0.15, 0.30), 1.983, (0.756, 1.513), (1.098, 0.871), (-20.6, 24.1)),
        (0.999, (0.10, 0.10), 1.577, (0.951, 1.902), (1.017, 0.807), (-3.4, 34.9)),
        (0.999, (0.15, 0.30), 2.475, (0.606, 1.212), (1.182, 0.938), (-39.7, 12.0)),
    ],
)
def test_the_published_table(target, variations, factor, ratios, diameters, savings):
    """The paper works each column from the rounded one before it, so its last digits drift."""
    frame = calculate(
        "probabilistic",
        median_safety_factor=[1.5, 3.0],
        strength_variation=variations[0],
        stress_variation=variations[1],
        target_reliability=target,
    ).to_frame()
    assert frame.required_safety_factor.iloc[0] == pytest.approx(factor, abs=0.001)
    assert list(frame.safety_factor_ratio) == pytest.approx(ratios, abs=0.002)
    assert list(frame.diameter_ratio) == pytest.approx(diameters, abs=0.001)
    assert list(100 * frame.mass_saving) == pytest.approx(savings, abs=0.16)


def test_the_first_size_stands_beside_a_shafts_check():
    factor = optimize.brentq(
        lambda s: (s - 1) / math.hypot(0.125 * s, 0.2) - NormalDist().inv_cdf(0.99), 1, 5
    )
    diameter = (math.hypot(420e3, 300e3) * factor / 25) ** (1 / 3)
    assert row("probabilistic").required_diameter_first_size == pytest.approx(diameter)
    assert calculate("first-size").verdict == "unchecked"


def test_the_corrected_bearing_lives():
    aluminium, bronze = row("wear"), row("wear", **BRONZE)
    assert aluminium.median_wear_life / bronze.median_wear_life == pytest.approx(15.4, abs=0.05)
    as_printed = row("wear", reliability_quantile=1.2)
    assert as_printed.gamma_wear_life == pytest.approx(1.78e12, abs=0.005e12)


def test_the_lognormal_life_against_sampling():
    life = row("wear", wear_limit_variation=0.2).gamma_wear_life_lognormal
    random = np.random.default_rng(1)

    def sample(mean, variation):
        spread = math.sqrt(math.log1p(variation**2))
        return mean * random.lognormal(-(spread**2) / 2, spread, 400_000)

    wear = sample(3.75e-11, 0.3) * (sample(3, 0.4) / 250) ** 1.61 * sample(life, 0.4)
    assert (wear < sample(0.1, 0.2)).mean() == pytest.approx(0.9, abs=0.002)


@pytest.mark.parametrize(
    "changes", [{"service_time": 200}, {"sliding_speed": 1.6e6 / 720e3}], ids=["time", "speed"]
)
def test_lives_are_in_hours_once_the_speed_is_known(changes):
    assert "gamma_wear_life_hours" not in row("wear")
    assert row("wear", **changes).gamma_wear_life_hours == pytest.approx(1.7249e12 / 8e6, rel=1e-4)


def test_a_hardness_in_megapascals_is_refused_with_the_reason():
    given = {n: (np.array([v]), "") for n, v in example("wear").items()} | {
        "contact_pressure": "3 MPa",
        "wear_limit": "0.1 mm",
        "sliding_distance": "1.6e9 mm",
    }
    assert triboreport.calculate(given | {"hardness": "250 HB"}, "wear").verdict == "pass"
    with pytest.raises(InputError, match="39 times"):
        triboreport.calculate(given | {"hardness": "2450 MPa"}, "wear")


@pytest.mark.parametrize(
    ("distance", "reversing"),
    [(1.5e12, []), (1.55e12, ["lognormal"]), (1.7e12, ["first-order", "lognormal"]), (1.8e12, [])],
)
def test_a_derived_life_that_would_reverse_the_verdict_is_a_warning(distance, reversing):
    said = [text for text in warnings("wear", sliding_distance=distance) if "reverse" in text]
    assert len(said) == len(reversing)
    assert all(word in text for word, text in zip(reversing, said, strict=True))


def test_a_derived_life_may_also_reverse_a_failure():
    said = warnings("wear", wear_exponent=0.5, median_wear_life=1e9, mean_wear=0.0585,
                    sliding_distance=0.585e9)  # fmt: skip
    assert any("first-order" in text for text in said)


def test_negative_wear_is_a_warning_only_where_it_is_likely():
    assert any("negative wear" in text for text in warnings("wear"))
    assert not warnings("wear", pressure_variation=0.1, distance_variation=0.1)


@pytest.mark.parametrize("seed", range(4))
def test_the_least_mass_against_scipys_optimiser(seed):
    random = np.random.default_rng(seed)
    mass, factor, strength, stress = (
        random.uniform(low, high, 2 + seed)
        for low, high in ((0.5, 40), (1.2, 3), (0.04, 0.15), (0.05, 0.3))
    )
    target = (0.9, 0.99, 0.999, 0.9999)[seed]

    def spare(x):
        hazard = -stats.norm.logcdf((x - 1) / np.hypot(x * strength, stress)).sum()
        return math.log(-math.log(target) / hazard)

    best = optimize.minimize(
        lambda x: (mass * (x / factor) ** (2 / 3)).sum() / mass.sum(),
        np.full(len(mass), 2.5),
        method="SLSQP",
        bounds=[(1, 20)] * len(mass),
        constraints={"type": "ineq", "fun": spare},
        options={"ftol": 1e-13, "maxiter": 500},
    )
    (case,) = calculate(
        "allocation",
        element_mass=mass.tolist(),
        element_safety_factor=factor.tolist(),
        element_strength_variation=strength.tolist(),
        element_stress_variation=stress.tolist(),
        target_reliability=target,
    ).to_dict()["cases"]
    found = [each["value"] for each in case["columns"]["least_mass_safety_factor"]]
    assert found == pytest.approx(best.x, rel=1e-4)
    least, equal = (case["values"][n]["value"] for n in ("total_mass_least", "total_mass_equal"))
    assert least == pytest.approx(best.fun * mass.sum(), rel=1e-7)
    assert least <= equal
