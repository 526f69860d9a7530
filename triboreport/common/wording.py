"""The program's own words in each language, read from templates/wording."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

import yaml

from triboreport.common.resources import TEMPLATES

LANGUAGES = ("en", "ru", "uk")

Text = dict[str, str]
"""One text by language; English is always there."""

YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cache
def texts_of(area: str) -> dict[str, Text]:
    """The texts of templates/wording/<area>.yaml."""
    content = (TEMPLATES / "wording" / f"{area}.yaml").read_bytes()
    texts: dict[str, Text] = yaml.load(content, YAML_LOADER)
    return texts


def translate(text: Mapping[str, str], language: str) -> str:
    return text.get(language) or text["en"]


def printable(text: str) -> str:
    """With a space for each character that no document can hold, or that steers a terminal."""
    return _UNPRINTABLE.sub(" ", text)


def symbol_parts(text: str) -> Iterator[tuple[str, bool]]:
    """The pieces of a text, each with whether it is a symbol, which stood between two `$`."""
    return ((part, at % 2 == 1) for at, part in enumerate(re.split(r"\$([^$]+)\$", text)))


def placeholders(text: Text) -> list[str]:
    """The names in braces in a rule file's text. Those within a `$σ_{a}$` are part of a symbol."""
    found = (name for each in text.values() for name in re.findall(r"\$[^$]*\$|\{(\w+)\}", each))
    return list(dict.fromkeys(filter(None, found)))


def template(key: str, language: str) -> str:
    """The unfilled text for a key of the form `area.name`."""
    area, name = key.split(".", 1)
    return translate(texts_of(area)[name], language)


class Message:
    """A text whose language is chosen when it is shown.

    A parameter may be a string, a number, a `Text`, another message, or a list of these.
    """

    def __init__(self, key: str, /, **parameters: object) -> None:
        self.key = key
        self.parameters = parameters

    def text(self, language: str) -> str:
        filled = {name: _spell(value, language) for name, value in self.parameters.items()}
        return template(self.key, language).format(**filled)

    def texts(self) -> Text:
        return {language: self.text(language) for language in LANGUAGES}


def say(key: str, language: str, /, **parameters: object) -> str:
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
    """Digits in the language's manner and the power of ten, if any: `-1.5e-3` is (−1,5, −3)."""
    digits, _, power = number.lower().partition("e")
    whole, point, fraction = digits.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = re.sub(r"(?<=\d)(?=(\d{3})+$)", "\N{NO-BREAK SPACE}", whole)
    if point:
        whole += template("units.decimal_sign", language) + fraction
    return whole.replace("-", "−"), str(int(power)).replace("-", "−") if power else ""


def number_text(number: str, language: str) -> str:
    """A number as plain text, for where nothing can be typeset."""
    digits, power = number_parts(number, language)
    return f"{digits}·10{superscript(power)}" if power else digits


def superscript(digits: str) -> str:
    return digits.replace("−", "-").translate(_SUPERSCRIPTS)


def unit_text(unit: str, language: str) -> str:
    """A unit in pint's spelling as people print it: `N*mm^2` is N·mm² or Н·мм²."""
    symbols = texts_of("units")
    unit = re.sub(r"^1/(\w+)$", r"\1^-1", unit.replace("**", "^").replace(" ", ""))
    unit = re.sub(r"[^\W\d]+", lambda m: translate(symbols.get(m[0], {"en": m[0]}), language), unit)
    return re.sub(r"\^(-?\d+)(?![.\d])", lambda m: superscript(m[1]), unit).replace("*", "·")


def unit_texts(unit: str) -> Text:
    return {language: unit_text(unit, language) for language in LANGUAGES}
