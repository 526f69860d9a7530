"""Reads templates/page.yaml: what the page knows of the shipped methods beyond their rules."""

from functools import cache
from typing import Literal

import yaml
from pydantic import BaseModel, ConfigDict

from triboreport.common.resources import TEMPLATES
from triboreport.common.wording import YAML_LOADER

Need = Literal["hidden", "shown", "expected", "asked"]


class _Model(BaseModel):
    model_config = ConfigDict(extra="forbid")


class FieldHint(_Model):
    """When a field is in sight, and when it is asked for."""

    name: str
    need: Need
    methods: list[str] = []
    kinds: dict[str, list[str]] = {}
    if_any: list[str] = []
    unless: list[str] = []
    all_but_one: bool = False


class Place(_Model):
    """The places of one table's rows in a drawing."""

    table: str
    at: str
    step_of: str = ""
    """Only where this column differs from the next row's."""
    cells: dict[str, str] = {}


class DrawingHint(_Model):
    """How a sketch of the rules serves to enter its tables."""

    early_views: list[str]
    adds_to: str
    position: str
    places: list[Place]


class Hints(_Model):
    fields: list[FieldHint]
    methods_of_choices: dict[str, dict[str, str]]
    first_rows: dict[str, int]
    drawings: dict[str, DrawingHint]


@cache
def hints() -> Hints:
    """Return the file's content."""
    return Hints.model_validate(yaml.load((TEMPLATES / "page.yaml").read_bytes(), YAML_LOADER))
