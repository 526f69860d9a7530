"""Reads a unit as people spell it, for one quantity."""

import re
from contextlib import suppress
from functools import cache
from itertools import islice, product

from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import Message, unit_texts
from triboreport.formula.units import (
    MAX_SPELLING_LENGTH,
    PURE,
    Conversion,
    base_factor,
    conversion,
    parse_unit,
    with_decimal_powers,
)
from triboreport.rulebook.schema import Quantity
from triboreport.workbook.numerals import plain_spelling
from triboreport.workbook.sheet import quoted
from triboreport.workbook.words import CYRILLIC_TWINS, LATIN_TWINS, TO_LATIN, WORDS, fold

_WORD = re.compile(r"((?:[^\W\d]|[%°])+)")
_TO_CYRILLIC = str.maketrans(LATIN_TWINS, CYRILLIC_TWINS)
_MAX_READINGS = 32
# Applied in this order, each to the result of the one before.
_REWRITINGS = (
    (r"\*\*", "^"),
    (r"\.+$", ""),
    (r"^\[(.*)\]$", r"\1"),
    (r"^\(([^()]*)\)$", r"\1"),
    ("℃", "°C"),
    ("℉", "°F"),
    ("[º˚]", "°"),
    (r"(?:°|\^0|\b[oо]|\bdeg(?:rees?)?|\bград\.?) ?([CСF])\b", r"°\1"),
    (r"\^?½", "^0.5"),
    (r"(?<=\d),(?=\d)", "."),
    (r"\^\((-?\d(?:\.\d+)?)\)", r"^\1"),
    (r"(?<=[^\W\d])(-?\d)", r"^\1"),  # mm2, min-1
    (r"(\^-?\d)[/ᐟ⁄]\^?2", r"\1/2"),  # m¹/²
    ("[·⋅∙•×]| [xх] ", "*"),
    (r" ?([/^*()]) ?", r"\1"),
    ("√ ", "√"),
    (r"\.(?=[/*])", ""),
    (r"(?<=\w)(?:\. ?|[ -])(?=[^\W\d])", "*"),
    ("^/", "1/"),
)


@cache
def _units_by_spelling() -> dict[str, str]:
    units = {}
    for unit, spellings in WORDS.sections["units"].items():
        for spelling in (unit, *spellings):
            units[spelling] = unit
    return units


@cache
def _units_by_lower_case() -> dict[str, str]:
    """Return the spellings that still stand for one unit when their case is lost."""
    candidates: dict[str, set[str]] = {}
    for spelling, unit in _units_by_spelling().items():
        candidates.setdefault(spelling.lower(), set()).add(unit)
    return {word: min(units) for word, units in candidates.items() if len(units) == 1}


def is_no_unit(text: str) -> bool:
    """Return whether a text is empty, a dash or a word that only counts, such as “cycles”."""
    return plain_spelling(text).strip("[]() ").lower() in ("", *WORDS.sections["no_unit"])


def _meanings(word: str, quantity: Quantity, language: str | None) -> list[str]:
    """Return the units that one word may stand for, the likeliest first."""
    exact = _units_by_spelling()
    lookalikes = (word, word.translate(TO_LATIN), word.translate(_TO_CYRILLIC))
    for lookalike in lookalikes:
        typo = WORDS.sections["slips"].get(lookalike)
        if typo and _fits(typo["meant"], quantity):
            raise input_error("workbook.unit_slip", text=word, meant=unit_texts(typo["meant"]))
        if typo:
            return [typo["unit"]]
    by_language = WORDS.sections["units_by_language"].get(word.lower())
    if by_language:
        if language not in by_language:
            raise input_error("workbook.unit_by_language", text=word)
        return [by_language[language]]
    if word in exact:
        return [exact[word]]

    found = [exact.get(lookalike) for lookalike in lookalikes]
    found += [_units_by_lower_case().get(lookalike.lower()) for lookalike in lookalikes]
    with suppress(InputError):
        # pint knows many pure numbers, such as pi, and a ton that is not 1000 kg.
        if parse_unit(word).dimension != PURE and word.lower() not in ("ton", "tons"):
            found.append(word)
    return list(dict.fromkeys(filter(None, found)))


def _readings(text: str, quantity: Quantity, language: str | None) -> list[str]:
    """Return the spellings for pint that a typed unit may have."""
    if len(text) > MAX_SPELLING_LENGTH:
        return []
    plain = plain_spelling(text)
    whole = WORDS.sections["whole_units"].get(re.sub(r"[. ]", "", plain).lower())
    if whole:
        return list(whole)
    for pattern, replacement in _REWRITINGS:
        plain = re.sub(pattern, replacement, plain)

    options = []
    for index, part in enumerate(_WORD.split(with_decimal_powers(plain))):
        is_word = index % 2
        if is_word:
            options.append(list(map(_bracketed, _meanings(part, quantity, language))))
        else:
            options.append([part])
    return ["".join(choice) for choice in islice(product(*options), _MAX_READINGS)]


def _bracketed(unit: str) -> str:
    return f"({unit})" if "*" in unit else unit


def _fits(spelling: str, quantity: Quantity) -> bool:
    return base_factor(parse_unit(spelling), parse_unit(quantity.unit)) is not None


def unit_conversion(text: str, quantity: Quantity, language: str | None) -> Conversion:
    """Return what takes a number in the typed unit to the quantity's base value.

    Raises `InputError` with the cause if the unit is missing, unknown or does not fit.
    """
    wanted = parse_unit(quantity.unit)
    is_pure = wanted.dimension == PURE and wanted.angle != "radians" and wanted.factor == 1
    example = unit_texts(quantity.unit)
    if is_no_unit(text):
        if is_pure:
            return Conversion(1.0)
        raise input_error("workbook.no_unit", example=example)
    is_unit_word = fold(text.translate(str.maketrans("нв", "hb"))) in map(fold, quantity.unit_words)
    if is_unit_word or text == quantity.unit:
        return Conversion(wanted.factor, wanted.offset)

    understood = []
    for spelling in _readings(text, quantity, language):
        try:
            typed = parse_unit(spelling)
        except InputError:
            continue
        found = conversion(typed, wanted)
        if found:
            return found
        if typed.is_difference and wanted.offset:
            raise input_error("cells.difference_for_temperature", text=quoted(text))
        understood.append(spelling)

    remedy_key = "workbook.write_no_unit" if is_pure else "workbook.write_unit"
    remedy = Message(remedy_key, example=example)
    if not understood:
        raise input_error("workbook.unknown_unit", text=quoted(text), remedy=remedy)
    forces = WORDS.sections["forces_of_masses"]
    as_force = _WORD.sub(lambda word: forces.get(word[0], word[0]), understood[0])
    if _fits(as_force, quantity):
        raise input_error("workbook.mass_for_force", text=quoted(text), meant=unit_texts(as_force))
    raise input_error(
        "workbook.wrong_unit", text=quoted(text), remedy=quantity.wrong_unit or remedy
    )
