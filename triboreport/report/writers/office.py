"""The looks of the Word and Excel files, as data."""

from typing import Any

import yaml

from triboreport.common.resources import TEMPLATES


def look(name: str) -> dict[str, Any]:
    """The settings in templates/office/<name>.yaml."""
    content = (TEMPLATES / "office" / f"{name}.yaml").read_bytes()
    settings: dict[str, Any] = yaml.safe_load(content)
    return settings
