"""Sizes, dimensions and conversions of units."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from triboreport.common.errors import InputError
from triboreport.formula.units import base_factor, base_unit, conversion, parse_unit, same_dimension

# In N, mm and s, from the definitions of the units.
SIZES = {
    "kN": 1e3,
    "kgf": 9.80665,
    "lbf": 4.4482216152605,
    "m": 1e3,
    "inch": 25.4,
    "GPa": 1e3,
    "kg": 1e-3,
    "h": 3600,
    "kW": 1e6,
}
FACTORS = st.lists(
    st.tuples(st.sampled_from("*/"), st.sampled_from(list(SIZES)), st.integers(1, 3)),
    min_size=1,
    max_size=3,
)


def spelt(factors):
    return "1" + "".join(f"{sign}{unit}^{power}" for sign, unit, power in factors)


@given(FACTORS)
def test_a_compound_unit_has_the_size_and_dimension_of_its_parts(factors):
    unit = parse_unit(spelt(factors))
    size = math.prod(SIZES[u] ** (power if sign == "*" else -power) for sign, u, power in factors)
    assert unit.factor == pytest.approx(size, rel=1e-12, abs=0)
    base = parse_unit(base_unit(unit.dimension))
    assert base.factor == 1
    assert same_dimension(base.dimension, unit.dimension)


@settings(max_examples=200)
@given(FACTORS, st.integers(0, 30), st.text("()^*/-.,019 mN%°_²", max_size=4) | st.text(max_size=2))
def test_a_damaged_unit_is_a_unit_or_our_own_error(factors, at, scrap):
    text = spelt(factors)
    try:
        unit = parse_unit(text[:at] + scrap + text[at + 1 :])
    except InputError:
        return
    assert 0 < unit.factor < math.inf
    assert parse_unit(unit.text) == unit


@pytest.mark.parametrize(
    "text",
    ["9**9**9", "(kg^9)^9", "(ym^9)^9", "g_e^0.5", "dB", "nan", "2*mm", "N m", "1/0"],
)
def test_odd_units_are_refused(text):
    with pytest.raises(InputError):
        parse_unit(text)


@pytest.mark.parametrize(
    ("number", "unit"), [(1500, "rpm"), (1500, "1/min"), (25, "Hz"), (50 * math.pi, "rad/s")]
)
def test_rotation_counts_turns(number, unit):
    assert number * base_factor(parse_unit(unit), parse_unit("rpm")) == pytest.approx(25)


@pytest.mark.parametrize(
    ("number", "typed", "wanted", "kelvins"),
    [
        (20, "degC", "degC", 293.15),
        (68, "degF", "degC", 293.15),
        (-40, "°C", "degF", 233.15),
        (300, "K", "degC", 300),
        (20, "degC", "delta_degC", 20),
        (36, "degF", "delta_degC", 20),
        (36, "delta_degF", "K", 20),
        (9, "1/degF", "1/K", 16.2),
        (50, "W/(m*degC)", "W/(m*K)", 50),
    ],
)
def test_a_temperature_is_told_from_a_difference(number, typed, wanted, kelvins):
    found = conversion(parse_unit(typed), parse_unit(wanted))
    assert found.to_base(number) == pytest.approx(kelvins, rel=1e-13)


def test_a_temperature_comes_back_as_it_was_typed():
    for unit in map(parse_unit, ("degC", "degF")):
        assert [unit.from_base(unit.to_base(each)) for each in (0, 20.1, -40)] == [0, 20.1, -40]


def test_kelvin_alone_does_not_say_what_celsius_means():
    with pytest.raises(InputError, match="temperature or a difference"):
        conversion(parse_unit("degC"), parse_unit("K"))
    assert conversion(parse_unit("delta_degC"), parse_unit("degC")) is None
    assert base_factor(parse_unit("degC"), parse_unit("degF")) is None


@pytest.mark.parametrize("text", ["MPa√m", "MPa*m^(1/2)", "MPa*sqrt(m)", "MN/m^(3/2)", "MN*m^-3/2"])
def test_a_unit_may_have_a_square_root(text):
    assert base_factor(parse_unit(text), parse_unit("N/mm^1.5")) == pytest.approx(1000**0.5)
