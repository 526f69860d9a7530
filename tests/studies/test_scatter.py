import math

import numpy as np
import pytest
from scipy import optimize, special, stats
from studied import job, rows_of, said, studied
from worked_example import DESIGN

from triboreport.studies.distributions import FACTORS
from triboreport.studies.sampling import probability

SECTION = {"limit_stress": "200 MPa", "safety_factor": "1"}
BY_STRESS = SECTION | {"axial_stress": "100 MPa"}
BY_FORCE = SECTION | {"axial_force": "10000 N", "section_area": "100 mm^2"}


def law_of(name, mean, variation):
    """Return SciPy's law with this mean and variation."""
    if name == "weibull":
        shape = optimize.brentq(
            lambda k: (w := stats.weibull_min(k)).std() / w.mean() - variation, 1, 99
        )
        return stats.weibull_min(shape, scale=mean / math.gamma(1 + 1 / shape))
    spread = mean * variation
    return {
        "normal": stats.norm(mean, spread),
        "lognormal": stats.lognorm(
            math.log1p(variation**2) ** 0.5, scale=mean / math.hypot(1, variation)
        ),
        "uniform": stats.uniform(mean - 3**0.5 * spread, 12**0.5 * spread),
    }[name]


def failure(design, check="strength", methods=("strength",), **laws):
    record = studied(rows_of(design, **laws), methods)
    return record["cases"][0]["checks"][check]["failure_probability"]


@pytest.mark.parametrize(
    ("design", "load"), [(BY_STRESS, "axial_stress"), (BY_FORCE, "axial_force")]
)
def test_a_normal_limit_against_a_normal_stress(design, load):
    found = failure(design, limit_stress="normal,0.05", **{load: "normal,0.2"})
    assert 0.9 * 3.872e-6 < found["low"] < 3.872e-6 < found["high"] < 1.1 * 3.872e-6


@pytest.mark.parametrize("law", FACTORS)
@pytest.mark.parametrize("exact", [1e-6, 0.01, 0.4, 0.9999])
def test_each_law_against_its_distribution_function(law, exact):
    stress = law_of(law, 200, 0.1).ppf(exact)
    found = failure(BY_STRESS | {"axial_stress": f"{stress} MPa"}, limit_stress=f"{law},0.1")
    assert found["low"] <= exact <= found["high"]
    assert found["high"] - found["low"] < 0.2 * exact


@pytest.mark.parametrize(
    ("event", "dimensions", "exact"),
    [
        (lambda u: (u[:, 0] > 4.8) | (u[:, 0] < -5), 2, special.ndtr(-4.8) + special.ndtr(-5)),
        (lambda u: (u[:, 0] > 3) & (u[:, 1] > 3), 2, special.ndtr(-3) ** 2),
        (lambda u: (u**2).sum(axis=1) > 30, 3, stats.chi2(3).sf(30)),
        (lambda u: u.sum(axis=1) > 15, 10, special.ndtr(-15 / 10**0.5)),
    ],
    ids=["two regions", "corner", "all round", "ten inputs"],
)
@pytest.mark.slow
def test_the_bounds_cover_the_exact_answer_whatever_the_seed(event, dimensions, exact):
    value, low, high, _ = np.array([probability(event, dimensions, seed) for seed in range(10)]).T
    assert ((low <= exact) & (exact <= high)).sum() >= 9
    np.testing.assert_allclose(value, exact, rtol=0.1)


def test_a_force_that_fails_in_both_directions():
    design = BY_FORCE | {"axial_force": "4000 N"}
    found = failure(design, axial_force="normal,1.5")
    exact = special.ndtr(-16 / 6) + special.ndtr(-24 / 6)
    assert found["low"] <= exact <= found["high"]


def test_where_no_failure_is_found_there_is_still_an_upper_bound():
    record = studied(rows_of(BY_STRESS, axial_stress="uniform,0.2"), ["strength"])
    found = record["cases"][0]["checks"]["strength"]["failure_probability"]
    assert (found["value"], found["low"]) == (0, 0)
    assert 0 < found["high"] < 1e-5
    assert "below 3.69·10⁻⁶" in said(record)


def test_a_check_that_no_scatter_bears_on_is_certain():
    methods, laws = ["fatigue", "friction-pair"], {"normal_force": "normal,0.1"}
    holding = failure(DESIGN, "fatigue", methods, **laws)
    failing = failure(DESIGN | {"safety_factor": "5"}, "fatigue", methods, **laws)
    assert (holding["high"], failing["low"], holding["samples"]) == (0, 1, 0)


def test_no_admissible_value_is_a_failure():
    # With no bending the shaft fails only where friction exhausts its limit: f p > τ_f / √Λ.
    design = DESIGN | {"bending_moment": "0 N*m"}
    found = failure(
        design, "tribofatigue_shaft", ["tribofatigue"], friction_coefficient="normal,0.3"
    )
    assert found["low"] <= stats.norm(0.08, 0.024).sf(1.2**-0.5 / 6.25) <= found["high"]


def test_a_sample_outside_the_bounds_is_counted_and_a_negative_size_fails():
    record = studied(rows_of(BY_FORCE, section_area="normal,1"), ["strength"])
    scatter = record["studies"]["scatter"]
    share = scatter["cases"][0]["section_area"]["outside"] / scatter["draws"]
    assert share == pytest.approx(special.ndtr(-1), rel=0.03)
    found = record["cases"][0]["checks"]["strength"]["failure_probability"]
    assert found["low"] <= special.ndtr(-0.5) <= found["high"]


def test_the_same_workbook_gives_the_same_record():
    text = rows_of(BY_STRESS, limit_stress="weibull,0.05", axial_stress="lognormal,0.1")
    assert job(text, ["strength"]).to_dict() == job(text, ["strength"]).to_dict()


def test_a_costly_check_gets_fewer_samples_and_wider_bounds():
    def never(points):
        return points[:, 0] > 1000

    estimate = probability(never, 1, 1, max_samples=40_000)
    assert (estimate.value, estimate.samples) == (0, 40_000)
    assert estimate.high == pytest.approx(1 - 0.025 ** (1 / 40_000))
