"""Parses and converts units, using pint. Called wherever a number enters or leaves a calculation.

Everything is computed in N, mm, s and K, called the base units here.
"""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from threading import Lock
from typing import Any, TypeVar

import numpy as np
import pint
from pint.util import UnitsContainer

from triboreport.common.errors import input_error
from triboreport.common.wording import unit_texts

Dimension = Any
"""pint's `UnitsContainer`, whose own annotations allow complex exponents."""
PURE: Dimension = UnitsContainer()
Numbers = TypeVar("Numbers", bound=Any)
"""A float, or an array of them."""

# pint would work out `9**9**9`, so it sees only names joined by * and /, with small powers.
_POWER = r"(?:(?:\^|\*\*)-?\d(?:\.\d{1,3})?)?"
_FACTOR = rf"(?:[A-Za-zµμ°%_][A-Za-z_]*{_POWER}|1)"
_GROUP = rf"(?:{_FACTOR}|\({_FACTOR}(?:[*/]{_FACTOR})*\){_POWER})"
_SPELLING = re.compile(rf"(?:{_GROUP}(?:[*/]{_GROUP})*)?")
_HALF_POWER = re.compile(r"(?:\^|\*\*)(?:\((-?[1-9])/2\)|(-?[1-9])/2(?![\d.]))")
_ROOT = re.compile(r"√([^\W\d]+)|(?:√|sqrt)\(([^\W\d]+)\)")
_ROOT_AFTER_UNIT = re.compile(r"(?<=[\w)]) ?(?=√|sqrt\()")
MAX_SPELLING_LENGTH = 60
_TEMPERATURE_DECIMALS = 10
_TURNS = ("turn", "revolutions_per_minute", "revolutions_per_second")
_OTHER_BASES = {"[temperature]": "K", "[current]": "A", "[substance]": "mol", "[luminosity]": "cd"}
_REGISTRY_LOCK = Lock()
"""pint's registry is not safe for threads, and the server has several."""


@cache
def registry() -> Any:
    """Return pint's registry of units."""
    try:  # pint's cache in the user's folder saves a third of a second at every start
        return pint.UnitRegistry(cache_folder=":auto:")
    except Exception:  # the folder is not writable, or holds a half-written file
        return pint.UnitRegistry()


@dataclass(frozen=True)
class Conversion:
    """From a number in some unit to its base value, and back."""

    factor: float
    """The size of one step in base units. Rotation counts turns: 1 rpm is 1/60."""
    offset: float = 0.0
    """The base value of zero: 273.15 for a temperature in °C."""

    def to_base(self, numbers: Numbers) -> Numbers:
        """Return the base values of numbers in this unit."""
        base_values: Numbers = numbers * self.factor + self.offset
        return base_values

    def from_base(self, base_values: Numbers) -> Numbers:
        """Return base values as numbers in this unit."""
        numbers: Numbers = (base_values - self.offset) / self.factor
        if self.offset:
            # 293.15 - 273.15 must be 20, without the noise of the subtraction.
            numbers = np.round(numbers, _TEMPERATURE_DECIMALS) + 0.0
        return numbers


@dataclass(frozen=True, kw_only=True)
class Unit(Conversion):
    """A parsed unit. `degC` and `degF` measure a temperature; `delta_degC` a difference."""

    text: str
    dimension: Dimension
    angle: str
    """`turns`, `radians`, or empty. pint takes an angle for a pure number, and so errs by 2π."""
    is_difference: bool
    """It measures a difference of temperatures, and never a temperature."""


def with_decimal_powers(text: str) -> str:
    """Return a unit with its roots as powers: `MPa√m` and `MPa*m^(1/2)` are `MPa*m^0.5`."""
    text = _ROOT_AFTER_UNIT.sub("*", text)
    text = _ROOT.sub(lambda root: f"{root[1] or root[2]}^0.5", text)
    return _HALF_POWER.sub(lambda power: f"^{int(power[1] or power[2]) / 2:g}", text)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Return the unit that pint spells like this. The empty text is a pure number."""
    spelling = with_decimal_powers(re.sub(r"\s*([*/^()])\s*", r"\1", text.strip()))
    if len(spelling) > MAX_SPELLING_LENGTH or not _SPELLING.fullmatch(spelling):
        raise input_error("formula.unknown_unit", unit=text[:MAX_SPELLING_LENGTH])
    with _REGISTRY_LOCK:
        return _look_up(spelling)


def _look_up(text: str) -> Unit:
    try:
        zero = registry().Quantity(0.0, text)
        one = registry().Quantity(1.0, text)
        offset = float(zero.to_root_units().magnitude)
        dimension = one.dimensionality
        is_temperature = dimension == {"[temperature]": 1}
        root = (one - zero if offset and is_temperature else one).to_root_units()
        # pint's roots are g, m and s; with N, mm and s the unit of mass is the tonne.
        factor = float(root.magnitude / 1e6 ** dimension["[mass]"] * 1e3 ** dimension["[length]"])
    except Exception as error:  # pint's parser raises many kinds, and a high power overflows
        raise input_error("formula.unknown_unit", unit=text) from error
    if offset and not is_temperature:
        raise input_error("cells.logarithmic_unit", unit=text)

    names = [name for name, _ in one.unit_items()]
    radians = dict(root.unit_items()).get("radian", 0)
    angle = ""
    if any(name in _TURNS for name in names):
        angle = "turns"
        factor /= math.tau**radians
    elif radians:
        angle = "radians"
    if not 1e-100 < factor < 1e100:
        raise input_error("formula.unknown_unit", unit=text)
    is_difference = is_temperature and any(name.startswith("delta_") for name in names)
    return Unit(
        _without_noise(factor),
        _without_noise(offset),
        text=text,
        dimension=dimension,
        angle=angle,
        is_difference=is_difference,
    )


def _without_noise(number: float) -> float:
    """999.9999999999999 is pint's noise on 1000, but 1/60 needs every digit."""
    short = float(f"{number:.10g}")
    return short if math.isclose(short, number, rel_tol=2e-15) else number


def conversion(typed: Unit, wanted: Unit) -> Conversion | None:
    """Return what takes a number in `typed` to the base value of a quantity kept in `wanted`.

    Returns None if the units do not fit. Raises `InputError` for °C or °F where the quantity is
    in plain K, which does not say whether it is a temperature or a difference.
    """
    if not same_dimension(typed.dimension, wanted.dimension):
        return None
    if wanted.offset and typed.is_difference:
        return None
    if typed.offset and not wanted.is_difference:
        if not wanted.offset:
            raise input_error("cells.temperature_or_difference", unit=unit_texts(typed.text))
        return Conversion(typed.factor, typed.offset)
    if wanted.angle == "radians" and typed.angle != "radians":
        return Conversion(typed.factor * math.tau) if typed.angle == "turns" else None
    if typed.angle == "radians" and wanted.angle != "radians":
        is_rotation = wanted.angle or same_dimension(wanted.dimension, parse_unit("1/s").dimension)
        return Conversion(typed.factor / math.tau) if is_rotation else None
    return Conversion(typed.factor)


def base_factor(typed: Unit, wanted: Unit) -> float | None:
    """Return the factor of `conversion`, or None if a factor alone cannot convert."""
    if typed.offset and not wanted.is_difference:
        return None
    found = conversion(typed, wanted)
    return found.factor if found else None


def same_dimension(one: Dimension, other: Dimension) -> bool:
    """Return whether two dimensions are equal, but for rounding in their exponents."""
    return all(abs(one[base] - other[base]) < 1e-9 for base in {*one, *other})


def base_unit(dimension: Dimension) -> str:
    """Return the base unit of a dimension in pint's spelling: `N*mm`, `MPa`, `mm^3`."""
    mass = float(dimension["[mass]"])
    length = float(dimension["[length]"])
    time = float(dimension["[time]"])
    if mass and not length and not time:
        powers = {"t": mass}
    elif mass and math.isclose(length, -mass):
        powers = {"MPa": mass, "s": time + 2 * mass}
    else:
        powers = {"N": mass, "mm": length - mass, "s": time + 2 * mass}
    for base, unit in _OTHER_BASES.items():
        powers[unit] = float(dimension[base])

    above: list[str] = []
    below: list[str] = []
    for unit, power in powers.items():
        size = round(abs(power), 3)
        side = above if power > 0 else below
        if size:
            side.append(unit if size == 1 else f"{unit}^{size:g}")
    if not above and not below:
        return ""
    return "/".join(["*".join(above) or "1", *below])
