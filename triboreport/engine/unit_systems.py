"""The units that a report prints in: SI or US customary. The record and the figures ask it.

The engine always computes in N, mm and s. A printed line puts its numbers in as one coherent
set, so that it needs no hidden factor: N, mm, s and MPa, or lbf, in, s and psi.
"""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from triboreport.common.errors import InputError
from triboreport.formula.units import (
    Conversion,
    Dimension,
    base_unit,
    conversion,
    parse_unit,
    same_dimension,
)
from triboreport.rulebook.schema import Quantity

_US_BY_SPELLING = {
    "m/s": "ft/min",
    "degC": "degF",
    "delta_degC": "delta_degF",
    "mPa*s": "cP",
    "mm^2/s": "cSt",
    "W/K": "Btu/(h*delta_degF)",
    "W/(m^2*K)": "Btu/(h*ft^2*delta_degF)",
}
_US_BY_NAME = {"um": "microinch", "km": "mile"}
_US_BY_DIMENSION = ("in", "lbf", "ksi", "lb", "hp", "Btu")
_US_COHERENT = {"N": "lbf", "mm": "in", "MPa": "psi", "t": "(lbf*s^2/in)"}
_METRIC = re.compile(r"[a-zA-Zµμ]?(?:m|N|Pa|g|W|J)|t|bar|kgf|tf")


class LineUnit(NamedTuple):
    """The unit in which a value is put into a formula."""

    text: str
    factor: float
    """One of it in N, mm and s."""
    coherent_factor: float
    """One of the coherent unit in N, mm and s. It differs for a mass, which goes in kg or lb."""

    @property
    def is_of_mass(self) -> bool:
        return self.factor != self.coherent_factor


@dataclass(frozen=True)
class UnitSystem:
    name: str = "si"

    def line_unit(self, dimension: Dimension) -> LineUnit:
        """Return the unit in which a value of this dimension is put into formulas."""
        return _line_unit(self.name, dimension)

    def line_unit_of(self, unit: str) -> LineUnit:
        """Return `line_unit` for the dimension of a unit."""
        return _line_unit_of(self.name, unit)

    def unit_for(self, unit: str) -> str:
        """Return the unit to print in, in the place of the one that the rules name."""
        return us_unit(unit) if self.name == "us" else unit

    def print_unit(self, quantity: Quantity) -> tuple[str, Conversion]:
        """Return the unit that a quantity is printed in, and its conversion to base units."""
        if self.name != "us":
            return quantity.print_unit, quantity.print_conversion
        unit = us_unit(quantity.print_unit)
        found = conversion(parse_unit(unit), quantity.parsed_unit)
        assert found, "only units of one dimension are exchanged"
        return unit, found


@cache
def us_unit(unit: str) -> str:
    """Return a unit with each metric part exchanged for a US customary one."""
    if unit in _US_BY_SPELLING:
        return _US_BY_SPELLING[unit]

    def exchanged(part: re.Match[str]) -> str:
        if part[0] in _US_BY_NAME or not _METRIC.fullmatch(part[0]):
            return _US_BY_NAME.get(part[0], part[0])
        try:
            dimension = parse_unit(part[0]).dimension
        except InputError:
            return part[0]
        alike = (
            us for us in _US_BY_DIMENSION if same_dimension(parse_unit(us).dimension, dimension)
        )
        return next(alike, part[0])

    return re.sub(r"[^\W\d]+", exchanged, unit)


@cache
def _line_unit_of(system: str, unit: str) -> LineUnit:
    return _line_unit(system, parse_unit(unit).dimension)


@cache
def _line_unit(system: str, dimension: Dimension) -> LineUnit:
    text, coherent = base_unit(dimension), 1.0
    mass, length = float(dimension["[mass]"]), float(dimension["[length]"])
    length_unit, mass_unit = ("in", "lb") if system == "us" else ("mm", "kg")
    inch = parse_unit(length_unit).factor
    if system == "us":
        text = re.sub(r"[A-Za-z]+", lambda part: _US_COHERENT.get(part[0], part[0]), text)
        coherent = (parse_unit("lbf").factor / inch) ** mass * inch**length
    is_of_mass = mass == 1 and set(dimension) <= {"[mass]", "[length]"}
    if not is_of_mass:
        return LineUnit(text, coherent, coherent)
    per_length = ""
    if length:
        power = "" if abs(length) == 1 else f"^{abs(length):g}"
        per_length = f"{'*' if length > 0 else '/'}{length_unit}{power}"
    factor = parse_unit(mass_unit).factor * inch**length
    return LineUnit(mass_unit + per_length, factor, coherent)
