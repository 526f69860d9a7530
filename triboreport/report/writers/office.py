"""Reads the fonts, sizes and colours of the Word and Excel files."""

import re
from pathlib import Path
from typing import Any

import yaml

from triboreport.common.errors import input_error
from triboreport.common.files import read_file
from triboreport.common.resources import TEMPLATES

Settings = dict[str, Any]
_MAX_FILE_BYTES = 2**20
_MAX_NUMBER = 400  # more than a page in millimetres, a font in points or a column's width
_COLOUR = re.compile(r"#?[0-9A-Fa-f]{6}")
_OPEN_SECTIONS = ("characters", "paragraphs", "cells", "marks")
"""Any style in these may be given a key that another one there has."""


def read_settings(name: str, templates: Path | None = None) -> Settings:
    """Return templates/office/<name>.yaml, with the changes in an office's file of that name."""
    shipped: Settings = yaml.safe_load((TEMPLATES / "office" / f"{name}.yaml").read_bytes())
    path = templates / "office" / f"{name}.yaml" if templates else None
    if not (path and path.exists()):
        return shipped
    try:
        changes = yaml.safe_load(read_file(path, _MAX_FILE_BYTES).content) or {}
    except (yaml.YAMLError, RecursionError) as error:
        raise input_error("spreadsheet.settings_unreadable", str(path)) from error
    _check(changes, _with_all_style_keys(shipped), str(path))
    return merged(shipped, changes)


def merged(settings: Settings, changes: Settings) -> Settings:
    """Return the settings with these changes, key by key at every depth."""
    result = dict(settings)
    for key, value in changes.items():
        if isinstance(value, dict):
            result[key] = merged(settings.get(key, {}), value)
        else:
            result[key] = value
    return result


def _with_all_style_keys(shipped: Settings) -> Settings:
    known = dict(shipped)
    for section in set(_OPEN_SECTIONS) & set(shipped):
        keys: Settings = {"italic": True, "bold": True}
        keys |= shipped["font"] if "cells" in shipped else {"font": shipped["font"]}
        for style in shipped[section].values():
            keys = merged(keys, style)
        known[section] = dict.fromkeys(shipped[section], keys)
    return known


def _check(value: object, shipped: object, place: str) -> None:
    """Raise `InputError` unless the value is of the same kind as the shipped one."""
    if isinstance(shipped, list) and value != shipped:
        raise input_error("spreadsheet.setting_fixed", place)
    if isinstance(value, dict) and isinstance(shipped, dict):
        for key, each in value.items():
            if key not in shipped:
                known = list(shipped)
                raise input_error("spreadsheet.setting_unknown", f"{place}: {key}", known=known)
            _check(each, shipped[key], f"{place}: {key}")
    elif not _is_like(value, shipped):
        example = yaml.safe_dump([shipped], default_flow_style=True).strip()[1:-1][:60]
        raise input_error("spreadsheet.setting_wrong", place, example=example)


def _is_like(value: object, shipped: object) -> bool:
    if isinstance(shipped, str) and _COLOUR.fullmatch(shipped):
        is_colour = isinstance(value, str) and _COLOUR.fullmatch(value)
        return bool(is_colour) and len(str(value)) == len(shipped)
    if isinstance(shipped, int | float) and not isinstance(shipped, bool):
        least = 0 if shipped > 0 else -_MAX_NUMBER  # a size stays positive
        return isinstance(value, int | float) and least < value < _MAX_NUMBER
    return type(value) is type(shipped)
