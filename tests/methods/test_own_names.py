"""An office's own `key`, `key_length`, `fit` and `oil_temperature` beside the shipped ones."""

import pytest
from machine_elements import design
from pytest import approx

from triboreport import calculate

OWN = """
format: 2
method: {id: key, title: Our key, purpose: Pressure on a key, results: [key_pressure]}
quantities:
  key_length: {symbol: l_k, label: Bearing length of our key, unit: in}
  key_force: {symbol: F_k, label: Force on our key, unit: N}
  fit: {symbol: k_fit, label: Share of the flank that bears, default: 1}
  oil_temperature: {symbol: t_o, label: Temperature of the oil, unit: degC}
  key_pressure: {symbol: p_k, label: Pressure on our key, unit: MPa}
steps:
  key_pressure:
    formula: key_force / (fit * key_length * 3 [mm]) * oil_temperature / 300 [K]
    source: derived
"""
GIVEN = {"key_length": "20 mm", "key_force": "3 kN", "fit": 0.5, "oil_temperature": "600 K"}


@pytest.fixture
def rules(tmp_path):
    (tmp_path / "key.yaml").write_text(OWN)
    return tmp_path


def results(given, methods, rules=None):
    return calculate(given, methods, rules).to_frame().iloc[0]


def test_the_offices_method_keeps_its_name_and_its_quantities(rules):
    found = results(GIVEN, "key", rules)
    assert found["key_pressure"] == approx(200)
    assert found["key_length"] == approx(20 / 25.4)
    assert "check_key_crushing" not in found


@pytest.mark.slow
def test_both_keys_run_side_by_side(rules):
    shipped = design("key", key_length=None) | {"shipped_key_length": "50 mm"}
    found = results(GIVEN | shipped, ["key", "shipped-key"], rules)
    assert found["key_pressure"] == approx(200)
    assert found["key_pressure_hub"] == approx(15000 / (3 * 38))


@pytest.mark.slow
def test_a_shipped_method_alone_still_reads_its_own_fit(rules):
    found = results(design("interference-fit"), "interference-fit", rules)
    assert found["greatest_interference"] == approx(62)
