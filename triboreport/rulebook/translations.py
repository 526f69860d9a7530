"""Reads the translations that stand beside a rule file, in NAME.translations.yaml."""

import re
from typing import Any

from triboreport.common.errors import input_error
from triboreport.common.wording import LANGUAGES, Text
from triboreport.rulebook.layout import Variant, filled, uses, variants_of
from triboreport.rulebook.reading import MAX_VALUES, Parsed

_MARK = ".translations"
_FIELD = re.compile(r"\{[\w<>.]+\}")


def translated_file(parsed: Parsed) -> str | None:
    """Return the name of the rule file that this one translates; None if it holds rules."""
    stem, dot, ending = parsed.name.rpartition(".")
    if stem.endswith(_MARK) and isinstance(parsed.data, list):
        return stem.removesuffix(_MARK) + dot + ending
    return None


def folded(text: str) -> str:
    """Return a text with one space between its words."""
    return " ".join(text.split())


def read_translations(parsed: Parsed, rules: Parsed) -> dict[str, Text]:
    """Return each text in all its languages by its English, once for each variant of the rules."""
    entries: dict[str, Text] = {}
    lines: dict[str, int] = {}
    for number, entry in enumerate(parsed.data):
        if not _is_text(entry):
            raise input_error("rules.languages", parsed.place([number]), known=LANGUAGES)
        english = folded(entry["en"])
        if english in entries:
            facts = {"name": english[:60], "line": lines[english]}
            raise input_error("rules.duplicate_key", parsed.place([number]), **facts)
        entries[english], lines[english] = entry, parsed.lines[number,]
    variants = variants_of(rules) if isinstance(rules.data, dict) else {}
    texts: dict[str, Text] = {}
    count = 0
    for english, entry in entries.items():
        for variant in uses(english, variants, {}):
            count += 1
            if count > MAX_VALUES:
                raise input_error("rules.too_many_values", parsed.name, limit=MAX_VALUES)
            text = {}
            for language, words in entry.items():
                values = {}
                for name, value in variant.items():
                    is_listed = language != "en" and language in entries.get(folded(value), ())
                    values[name] = entries[folded(value)][language] if is_listed else value
                text[language] = filled(_with_names_filled(words, variant), values)
            texts[folded(text["en"])] = text
    return texts | entries


def _with_names_filled(words: str, variant: Variant) -> str:
    """Return a text with the untranslated values in the names of its `{fields}`."""
    for field in _FIELD.findall(words):
        words = words.replace(field, filled(field, variant))
    return words


def _is_text(entry: Any) -> bool:
    if not (isinstance(entry, dict) and entry.get("en") and entry.keys() <= set(LANGUAGES)):
        return False
    return all(isinstance(words, str) for words in entry.values())
