"""What the Word and Excel files share: their looks as data, and no date."""

from datetime import datetime
from typing import Any

import yaml

from triboreport.resources import TEMPLATES

UNDATED = datetime(1980, 1, 1)
"""Stands for the time of writing, which would make the bytes of each run differ."""


def look(name: str) -> dict[str, Any]:
    """The settings in templates/office/<name>.yaml."""
    content = (TEMPLATES / "office" / f"{name}.yaml").read_bytes()
    settings: dict[str, Any] = yaml.safe_load(content)
    return settings
