"""Puts the workbook's own texts, such as the names of cases, into the report's language.

The workbook lists them in its table of translations. The record that a report carries stays as
it is.
"""

import re
from collections.abc import Callable
from typing import Any

from triboreport.record.types import RecordData

_KEYS_OF_TEXTS = {"name", "source", "note", "material", "rows", "case", "worst_case", "used"}
_NOT_TRANSLATED = ("options", "files", "contents", "translations")
_QUOTED = re.compile(r"(?<=[“«(])[^“”«»()]+(?=[”»)])")
_LISTED = re.compile(r"(?:^|(?<=, ))[^,:]+(?=[,:])")
_IN_PATH = re.compile(r"(?:^|(?<=, )|(?<= / ))[^,:]+?(?=[,:]| / )")

_Change = Callable[[str, str], str]
"""Takes a text and the key that it stands under."""


def with_translated_texts(record: RecordData) -> RecordData:
    """Return a copy of the record in which each text that has a translation is replaced."""
    language = record["presentation"]["language"]
    replacements: dict[str, str] = {}
    for texts in record.get("translations", []):
        if language in texts:
            replacements |= dict.fromkeys(texts.values(), texts[language])
    if not replacements:
        return record

    def translation(text: str, key: str) -> str:
        if key != language:
            return replacements.get(text, text) if key in _KEYS_OF_TEXTS else text
        # A label or a warning may be a row's name, quote one, or start with some.
        if text in replacements:
            return replacements[text]
        for pattern in (_QUOTED, _LISTED, _IN_PATH):
            text = pattern.sub(lambda name: replacements.get(name[0], name[0]), text)
        return text

    title = {key: replacements.get(text, text) for key, text in record["title"].items()}
    translated = with_changed_texts(record, translation, _NOT_TRANSLATED)
    for quantity in translated["quantities"].values():
        if "row_of" in quantity or quantity.get("names_rows"):
            for name, label in quantity.get("choices", {}).items():
                label[language] = replacements.get(name, name)
    return {**translated, "title": title}


def with_changed_texts(record: RecordData, change: _Change, kept: tuple[str, ...]) -> RecordData:
    """Return a copy of the record with every text changed, except in the `kept` parts."""
    changed: Any = {
        key: part if key in kept else _changed(part, key, change) for key, part in record.items()
    }
    result: RecordData = changed
    return result


def _changed(part: Any, key: str, change: _Change) -> Any:
    if isinstance(part, dict):
        return {name: _changed(each, name, change) for name, each in part.items()}
    if isinstance(part, list):
        return [_changed(each, key, change) for each in part]
    return change(part, key) if isinstance(part, str) else part
