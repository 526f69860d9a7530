"""Temperatures and roots in units, as people type them."""

import pytest

from triboreport import calculate
from triboreport.common.errors import InputError
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.spellings import unit_conversion


def base_value(number, text, unit):
    quantity = Quantity(symbol="x", label={"en": "X"}, unit=unit)
    return unit_conversion(text, quantity, None).to_base(number)


@pytest.mark.parametrize(
    "text", ["°C", "°С", "℃", "ºC", "° C", "⁰C", "oC", "deg C", "degC", "град. С", "°c", "[°C]"]
)
def test_celsius(text):
    assert base_value(20, text, "degC") == pytest.approx(293.15)
    assert base_value(20, text, "delta_degC") == 20
    with pytest.raises(InputError, match="unit: delta_degC"):
        base_value(20, text, "K")


@pytest.mark.parametrize(
    ("number", "text", "unit", "base"),
    [
        (212, "°F", "degC", 373.15),
        (300, "К", "degC", 300),
        (18, "Δ°F", "K", 10),
        (12e-6, "1/°C", "1/K", 12e-6),
        (12e-6, "°С⁻¹", "1/K", 12e-6),
        (50, "Вт/(м·°С)", "W/(m*K)", 50),
    ],
)
def test_other_units_of_temperature(number, text, unit, base):
    assert base_value(number, text, unit) == pytest.approx(base)


@pytest.mark.parametrize(("text", "said"), [("Δ°C", "difference"), ("°", "dimension")])
def test_what_is_no_temperature(text, said):
    with pytest.raises(InputError, match=said):
        base_value(20, text, "degC")


@pytest.mark.parametrize(
    "text",
    [
        *("MPa√m", "MPa √m", "MPa·√m", "МПа√м", "MPa·m^(1/2)", "МПа·м^0,5", "MPa m^1/2"),
        *("MPa·m½", "MPa·m¹/²", "MPa m1/2", "MPa sqrt(m)", "MN/m^(3/2)", "MPa·m^(0.5)"),
    ],
)
def test_fracture_toughness(text):
    assert base_value(1, text, "MPa*m^0.5") == pytest.approx(1000**0.5)


def test_a_temperature_and_a_rise_through_a_whole_calculation(tmp_path):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "heat.yaml").write_text(
        "method: {id: heat, title: Heat, purpose: x, results: [oil_heat]}\n"
        "quantities:\n"
        "  air_heat: {symbol: T_a, label: Air, unit: degC}\n"
        "  heat_rise: {symbol: T_r, label: Rise, unit: delta_degC}\n"
        "  oil_heat: {symbol: T_o, label: Oil, unit: degC}\n"
        "steps: {oil_heat: {formula: air_heat + heat_rise, source: derived}}\n"
    )
    workbook = tmp_path / "heat.csv"
    workbook.write_text("Name;Value;Unit\nair_heat;68;°F\nheat_rise;81;°F\n", "utf-8")
    record = calculate(workbook, methods=["heat"], rules=tmp_path / "rules")
    assert record.to_frame()[["air_heat", "oil_heat"]].values.tolist() == [pytest.approx([20, 65])]
    (case,) = record.to_dict()["cases"]
    assert case["values"]["oil_heat"]["value"] == pytest.approx(65)
