"""Units as people spell them, to a factor for one quantity."""

import re
from contextlib import suppress
from functools import cache
from itertools import islice, product

from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import Message, unit_texts
from triboreport.formula.units import PURE, base_factor, parse_unit
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.numerals import with_carets
from triboreport.workbook.sheet import quoted
from triboreport.workbook.words import CYRILLIC_TWINS, LATIN_TWINS, TO_LATIN, WORDS, fold

_WORD = re.compile(r"((?:[^\W\d]|[%°])+)")
_TO_CYRILLIC = str.maketrans(LATIN_TWINS, CYRILLIC_TWINS)
_LONGEST = 60
_MAX_READINGS = 32


@cache
def _known() -> tuple[dict[str, str], dict[str, str]]:
    """The unit for each spelling, and for each spelling in lower case that has only one."""
    units = WORDS.sections["units"]
    exact = {spelling: unit for unit in units for spelling in (unit, *units[unit])}
    careless: dict[str, set[str]] = {}
    for spelling, unit in exact.items():
        careless.setdefault(spelling.lower(), set()).add(unit)
    return exact, {word: min(units) for word, units in careless.items() if len(units) == 1}


def is_no_unit(text: str) -> bool:
    """Nothing, a dash or a word that only counts."""
    return with_carets(text).strip("[]() ").lower() in ("", *WORDS.sections["no_unit"])


def _meanings(word: str, quantity: Quantity, language: str | None) -> list[str]:
    """What one word of a unit may stand for, the likeliest first."""
    exact, careless = _known()
    twins = (word, word.translate(TO_LATIN), word.translate(_TO_CYRILLIC))
    if slip := next(filter(None, map(WORDS.sections["slips"].get, twins)), None):
        if _factor(slip["meant"], quantity) is not None:
            raise input_error("workbook.unit_slip", text=word, meant=unit_texts(slip["meant"]))
        return [slip["unit"]]
    if by_language := WORDS.sections["units_by_language"].get(word.lower()):
        if language not in by_language:
            raise input_error("workbook.unit_by_language", text=word)
        return [by_language[language]]
    if word in exact:
        return [exact[word]]
    found = [*map(exact.get, twins), *(careless.get(twin.lower()) for twin in twins)]
    with suppress(InputError):
        # pint knows many pure numbers, such as pi, and a ton that is not 1000 kg.
        if parse_unit(word).dimension != PURE and word.lower() not in ("ton", "tons"):
            found.append(word)
    return list(dict.fromkeys(filter(None, found)))


def _readings(text: str, quantity: Quantity, language: str | None) -> list[str]:
    """The spellings for pint that a typed unit may have."""
    plain = with_carets(text).replace("**", "^").rstrip(".")
    plain = re.sub(r"^\[(.*)\]$", r"\1", plain)
    plain = re.sub(r"\^\((-?\d)\)", r"^\1", plain)
    plain = re.sub(r"(?<=[^\W\d])(-?\d)", r"^\1", plain)  # mm2, min-1
    plain = re.sub(r" ?([/^*()]) ?", r"\1", re.sub("[·⋅∙•×]| [xх] ", "*", plain))
    plain = re.sub(r"\.(?=[/*])", "", plain)
    plain = re.sub(r"(?<=\w)(?:\. ?|[ -])(?=[^\W\d])", "*", plain)
    parts = _WORD.split("1" + plain if plain.startswith("/") else plain)
    options = [
        [f"({unit})" if "*" in unit else unit for unit in _meanings(part, quantity, language)]
        if index % 2
        else [part]
        for index, part in enumerate(parts)
    ]
    return ["".join(choice) for choice in islice(product(*options), _MAX_READINGS)]


def _factor(spelling: str, quantity: Quantity) -> float | None:
    return base_factor(parse_unit(spelling), parse_unit(quantity.unit))


def unit_factor(text: str, quantity: Quantity, language: str | None) -> float:
    """What takes a number in the typed unit to the quantity's base value."""
    wanted = parse_unit(quantity.unit)
    is_pure = wanted.dimension == PURE and wanted.angle != "radians" and wanted.factor == 1
    example = unit_texts(quantity.unit)
    if is_no_unit(text):
        if is_pure:
            return 1.0
        raise input_error("workbook.no_unit", example=example)
    if fold(text.translate(str.maketrans("нв", "hb"))) in map(fold, quantity.unit_words):
        return quantity.factor
    if text == quantity.unit:
        return quantity.factor
    understood = []
    for spelling in _readings(text, quantity, language) if len(text) <= _LONGEST else ():
        with suppress(InputError):
            if (factor := _factor(spelling, quantity)) is not None:
                return factor
            understood.append(spelling)
    remedy = Message(
        "workbook.write_no_unit" if is_pure else "workbook.write_unit", example=example
    )
    if not understood:
        raise input_error("workbook.unknown_unit", text=quoted(text), remedy=remedy)
    forces = WORDS.sections["forces_of_masses"]
    as_force = _WORD.sub(lambda word: forces.get(word[0], word[0]), understood[0])
    if _factor(as_force, quantity) is not None:
        raise input_error("workbook.mass_for_force", text=quoted(text), meant=unit_texts(as_force))
    raise input_error(
        "workbook.wrong_unit", text=quoted(text), remedy=quantity.wrong_unit or remedy
    )
