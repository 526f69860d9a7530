"""Puts the workbook's own texts, such as the names of cases, into the report's language.

The workbook lists them in its table of translations. The writers call `with_translated_texts`
for what they print; the record that they attach stays as it is.
"""

import re
from typing import Any

from triboreport.record.types import RecordData

_KEYS_OF_TEXTS = {"name", "source", "note", "material", "rows", "case", "worst_case", "used"}
_NOT_PRINTED = ("options", "files", "contents", "translations")
_QUOTED = re.compile(r"(?<=[“«(])[^“”«»()]+(?=[”»)])")
_LISTED = re.compile(r"(?:^|(?<=, ))[^,:]+(?=[,:])")


def with_translated_texts(record: RecordData) -> RecordData:
    """Return a copy of the record in which each text that has a translation is replaced."""
    language = record["presentation"]["language"]
    replacements: dict[str, str] = {}
    for texts in record.get("translations", []):
        if language in texts:
            replacements |= dict.fromkeys(texts.values(), texts[language])
    if not replacements:
        return record
    translated: Any = dict(record)
    for key, part in record.items():
        if key not in _NOT_PRINTED:
            translated[key] = _translated(part, key, language, replacements)
    translated["title"] = {
        key: replacements.get(text, text) for key, text in record["title"].items()
    }
    result: RecordData = translated
    return result


def _translated(part: Any, key: str, language: str, replacements: dict[str, str]) -> Any:
    if isinstance(part, dict):
        return {
            name: _translated(each, name, language, replacements) for name, each in part.items()
        }
    if isinstance(part, list):
        return [_translated(each, key, language, replacements) for each in part]
    if not isinstance(part, str):
        return part
    if key == language:
        # A label or a warning may be a row's name, quote one, or start with some.
        if part in replacements:
            return replacements[part]
        for pattern in (_QUOTED, _LISTED):
            part = pattern.sub(lambda name: replacements.get(name[0], name[0]), part)
        return part
    return replacements.get(part, part) if key in _KEYS_OF_TEXTS else part
