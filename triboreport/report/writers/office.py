"""Reads the fonts, sizes and colours of the Word and Excel files. Both writers call this."""

from typing import Any

import yaml

from triboreport.common.resources import TEMPLATES


def read_settings(name: str) -> dict[str, Any]:
    """Returns the settings in templates/office/<name>.yaml."""
    content = (TEMPLATES / "office" / f"{name}.yaml").read_bytes()
    settings: dict[str, Any] = yaml.safe_load(content)
    return settings
