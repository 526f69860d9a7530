"""Units, by pint. Everything is computed in N, mm and s, called the base units here."""

import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from threading import Lock
from typing import Any

import pint
from pint.util import UnitsContainer

from triboreport.common.errors import input_error

Dimension = Any
"""pint's `UnitsContainer`, whose own annotations allow complex exponents."""
PURE: Dimension = UnitsContainer()

# pint would work out `9**9**9`, so it sees only names joined by * and /, with small powers.
_POWER = r"(?:(?:\^|\*\*)-?\d(?:\.\d{1,3})?)?"
_FACTOR = rf"(?:[A-Za-zµμ°%_][A-Za-z_]*{_POWER}|1)"
_GROUP = rf"(?:{_FACTOR}|\({_FACTOR}(?:[*/]{_FACTOR})*\){_POWER})"
_SPELLING = re.compile(rf"(?:{_GROUP}(?:[*/]{_GROUP})*)?")
_MAX_SPELLING_LENGTH = 60
_TURNS = ("turn", "revolutions_per_minute", "revolutions_per_second")
_OTHER_BASES = {"[temperature]": "K", "[current]": "A", "[substance]": "mol", "[luminosity]": "cd"}
_PINT = Lock()
"""Its registry is not safe for threads, and the server has several."""


@cache
def registry() -> Any:
    try:  # pint's cache in the user's folder saves a third of a second at every start
        return pint.UnitRegistry(cache_folder=":auto:")
    except Exception:  # the folder is not writable, or holds a half-written file
        return pint.UnitRegistry()


@dataclass(frozen=True)
class Unit:
    text: str
    dimension: Dimension
    factor: float
    """One of this unit in base units. Rotation counts turns: 1 rpm is 1/60."""
    angle: str
    """`turns`, `radians`, or empty. pint takes an angle for a pure number, and so errs by 2π."""


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """A unit in pint's spelling; the empty text is a pure number."""
    spelling = re.sub(r"\s*([*/^()])\s*", r"\1", text.strip())
    if len(spelling) > _MAX_SPELLING_LENGTH or not _SPELLING.fullmatch(spelling):
        raise input_error("formula.unknown_unit", unit=text[:_MAX_SPELLING_LENGTH])
    with _PINT:
        return _measured(spelling)


def _measured(text: str) -> Unit:
    try:
        one = registry().Quantity(1.0, text)
        root = one.to_root_units()
        has_offset = registry().Quantity(0.0, text).to_root_units().magnitude != 0
        dimension = one.dimensionality
        # pint's roots are g, m and s; with N, mm and s the unit of mass is the tonne.
        factor = float(root.magnitude / 1e6 ** dimension["[mass]"] * 1e3 ** dimension["[length]"])
    except Exception as error:  # pint's parser raises many kinds, and a high power overflows
        raise input_error("formula.unknown_unit", unit=text) from error
    if has_offset:
        raise input_error("formula.offset_unit", unit=text)
    radians = dict(root.unit_items()).get("radian", 0)
    in_turns = any(name in _TURNS for name, _ in one.unit_items())
    if in_turns:
        factor /= math.tau**radians
    if not 1e-100 < factor < 1e100:
        raise input_error("formula.unknown_unit", unit=text)
    angle = "turns" if in_turns else "radians" if radians else ""
    # 999.9999999999999 is pint's noise on 1000, but 1/60 needs every digit.
    short = float(f"{factor:.10g}")
    return Unit(
        text, dimension, short if math.isclose(short, factor, rel_tol=2e-15) else factor, angle
    )


def base_factor(typed: Unit, wanted: Unit) -> float | None:
    """What takes a number in `typed` to the base value of a quantity kept in `wanted`, if any."""
    if not same_dimension(typed.dimension, wanted.dimension):
        return None
    if wanted.angle == "radians":
        return {"radians": typed.factor, "turns": typed.factor * math.tau}.get(typed.angle)
    if typed.angle == "radians":
        is_rotation = wanted.angle or same_dimension(wanted.dimension, parse_unit("1/s").dimension)
        return typed.factor / math.tau if is_rotation else None
    return typed.factor


def same_dimension(one: Dimension, other: Dimension) -> bool:
    return all(abs(one[base] - other[base]) < 1e-9 for base in {*one, *other})


def base_unit(dimension: Dimension) -> str:
    """The base unit of a dimension in pint's spelling: `N*mm`, `MPa`, `mm^3`."""
    mass, length, time = (float(dimension[base]) for base in ("[mass]", "[length]", "[time]"))
    if mass and not length and not time:
        powers = {"t": mass}
    elif mass and math.isclose(length, -mass):
        powers = {"MPa": mass, "s": time + 2 * mass}
    else:
        powers = {"N": mass, "mm": length - mass, "s": time + 2 * mass}
    powers |= {unit: float(dimension[base]) for base, unit in _OTHER_BASES.items()}

    def spelt(sign: int) -> list[str]:
        sizes = {unit: round(power * sign, 3) for unit, power in powers.items()}
        return [u if size == 1 else f"{u}^{size:g}" for u, size in sizes.items() if size > 0]

    above, below = spelt(1), spelt(-1)
    return "/".join(["*".join(above) or "1", *below]) if above or below else ""
