"""Studies on the inputs of keys, fits, bearings and gears, held against plain runs."""

import pytest
from machine_elements import design
from pytest import approx
from scipy import stats
from studied import job, rows_of, studied

# A method, an input with its unit and a range, and the check that sets its limit.
STUDIED = [
    ("key", "key_length", "mm", (20, 60), "key_crushing"),
    ("interference-fit", "torque", "N*m", (500, 2500), "slip"),
    ("rolling-bearing", "bearing_axial_force", "N", (0, 4000), "bearing_life"),
    ("oil-film", "rotation_speed", "1/min", (300, 1800), "film_thickness"),
    ("gear-pair", "pinion_torque", "N*m", (20, 120), "wheel_pitting"),
]
each_input = pytest.mark.parametrize(("method", "name", "unit", "ends", "check"), STUDIED)


def utilisations(method, name, values, unit):
    frame = job(design(method, **{name: (values, unit)}), [method]).to_frame()
    return frame.filter(like="utilisation_").astype(float)


def limit_of(method, name):
    record = studied(design(method), [method], solve={"name": name})
    return record["studies"]["solve"]["cases"][0]["limit"]


@each_input
def test_the_check_is_just_met_at_the_solved_limit(method, name, unit, ends, check):
    limit = limit_of(method, name)
    assert limit["check"] == check
    assert ends[0] < limit["value"] < ends[1]
    found = utilisations(method, name, [limit["value"]], unit)
    assert found[f"utilisation_{check}"].item() == approx(1)


@each_input
def test_a_sweep_has_the_utilisations_of_plain_runs(method, name, unit, ends, check):
    low, high = ends
    record = studied(design(method), [method], sweeps=[f"{name}={low} {unit}:{high} {unit}:3"])
    found = [point["utilisation"] for (point,) in record["studies"]["sweep"]["points"]]
    plain = utilisations(method, name, [low, (low + high) / 2, high], unit)
    assert found == approx(list(plain.max(axis=1)))


@pytest.mark.slow
@each_input
def test_scatter_fails_as_often_as_the_input_passes_its_limit(method, name, unit, ends, check):
    limit = limit_of(method, name)["value"]
    mean = 1.05 * limit
    inputs = design(method, **{name: f"{mean} {unit}"})
    record = studied(rows_of(inputs, **{name: "normal,0.05"}), [method])
    probability = record["cases"][0]["checks"][check]["failure_probability"]["value"]
    above = stats.norm.sf(limit, mean, 0.05 * mean)
    fails_above = utilisations(method, name, [mean], unit)[f"utilisation_{check}"].item() > 1
    assert probability == approx(above if fails_above else 1 - above, abs=0.005)
