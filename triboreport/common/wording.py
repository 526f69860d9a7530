"""The program's texts in each language, from templates/wording; numbers and units as text."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache

import yaml

from triboreport.common.resources import TEMPLATES

LANGUAGES = ("en", "ru", "uk")

Text = dict[str, str]
"""One text by language; English is always there."""
Wording = Mapping[str, Mapping[str, Text]]
"""Texts by area and name."""

YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_OWN_WORDING: ContextVar[Wording] = ContextVar("own_wording")


@cache
def texts_of(area: str) -> dict[str, Text]:
    """Return the texts of templates/wording/<area>.yaml by name."""
    content = (TEMPLATES / "wording" / f"{area}.yaml").read_bytes()
    texts: dict[str, Text] = yaml.load(content, YAML_LOADER)
    return texts


@contextmanager
def own_wording(texts: Wording) -> Iterator[None]:
    """Use an office's texts in place of the shipped ones, in this block and this thread only."""
    token = _OWN_WORDING.set(texts)
    try:
        yield
    finally:
        _OWN_WORDING.reset(token)


def translate(text: Mapping[str, str], language: str) -> str:
    """Return the text in this language, or in English if it has no translation."""
    return text.get(language) or text["en"]


def printable(text: str) -> str:
    """Return the text with a space for each character that breaks a document or a terminal."""
    return _UNPRINTABLE.sub(" ", text)


def symbol_parts(text: str) -> Iterator[tuple[str, bool]]:
    """Yield the pieces of a text, each with whether it is a symbol, which stood between two `$`."""
    for index, part in enumerate(re.split(r"\$([^$]+)\$", text)):
        yield part, index % 2 == 1


def placeholders(text: Text) -> list[str]:
    """Return the names in braces in a rule file's text, but not those of a symbol: `$σ_{a}$`."""
    names = []
    for translation in text.values():
        names += re.findall(r"\$[^$]*\$|\{(\w+)\}", translation)
    return list(dict.fromkeys(filter(None, names)))


def template(key: str, language: str) -> str:
    """Return the unfilled text for a key of the form `area.name`."""
    area, name = key.split(".", 1)
    own = _OWN_WORDING.get({}).get(area, {}).get(name, {})
    return own.get(language) or translate(texts_of(area)[name], language)


class Message:
    """A text whose language is chosen when it is shown.

    A parameter may be a string, a number, a `Text`, another message, or a list of these.
    """

    def __init__(self, key: str, /, **parameters: object) -> None:
        self.key = key
        self.parameters = parameters

    def text(self, language: str) -> str:
        """Return the message in one language, with its parameters filled in."""
        filled = {name: _spell(value, language) for name, value in self.parameters.items()}
        return template(self.key, language).format(**filled)

    def texts(self) -> Text:
        """Return the message in every language."""
        return {language: self.text(language) for language in LANGUAGES}


def say(key: str, language: str, /, **parameters: object) -> str:
    """Return the text of a key of the form `area.name`, with its parameters filled in."""
    return Message(key, **parameters).text(language)


def _spell(value: object, language: str) -> str:
    if isinstance(value, Message):
        return value.text(language)
    if isinstance(value, dict):
        return translate(value, language)
    if isinstance(value, list | tuple):
        return ", ".join(_spell(item, language) for item in value)
    if isinstance(value, float):
        return number_text(f"{value:.12g}", language)
    return str(value)


def number_parts(number: str, language: str) -> tuple[str, str]:
    """Return the digits as the language writes them, and any power of ten: −1,5 and −3."""
    digits, _, power = number.lower().partition("e")
    whole, point, fraction = digits.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", "\N{NO-BREAK SPACE}", whole)
    if point:
        whole += template("units.decimal_sign", language) + fraction
    if power:
        power = str(int(power))
    return whole.replace("-", "−"), power.replace("-", "−")


def number_text(number: str, language: str) -> str:
    """Return a number as plain text, for where nothing can be typeset: −1,5·10⁻³."""
    digits, power = number_parts(number, language)
    return f"{digits}·10{superscript(power)}" if power else digits


def superscript(digits: str) -> str:
    """Return a whole number in raised digits."""
    return digits.replace("−", "-").translate(_SUPERSCRIPTS)


def unit_text(unit: str, language: str) -> str:
    """Return a unit in pint's spelling as people print it: `N*mm^2` is N·mm² or Н·мм²."""
    return _unit_text(unit, language, template("units.decimal_sign", language))


@lru_cache(maxsize=1024)
def _unit_text(unit: str, language: str, decimal_sign: str) -> str:
    symbols = texts_of("units")

    def translate_symbol(match: re.Match[str]) -> str:
        return translate(symbols.get(match[0], {"en": match[0]}), language)

    unit = unit.replace("**", "^").replace(" ", "")
    unit = re.sub(r"^1/(\w+)$", r"\1^-1", unit)
    unit = re.sub(r"[^\W\d]+", translate_symbol, unit)
    unit = re.sub(r"\*?(\w+)\^0\.5(?!\d)", r"√\1", unit)
    unit = re.sub(r"\^(-?\d+)(?![.\d])", lambda match: superscript(match[1]), unit)
    unit = re.sub(r"(?<=\d)\.(?=\d)", decimal_sign, unit)
    return unit.replace("*", "·")


def unit_texts(unit: str) -> Text:
    """Return `unit_text` in every language."""
    return {language: unit_text(unit, language) for language in LANGUAGES}
