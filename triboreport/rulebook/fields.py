"""The kinds of value that the keys of a rule file take. The schema is made of them."""

import re
from collections.abc import Callable, Mapping
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetPydanticSchema,
    ValidationInfo,
    WithJsonSchema,
)
from pydantic_core import core_schema

from triboreport.common.errors import InputError, input_error
from triboreport.common.wording import LANGUAGES
from triboreport.formula import tree
from triboreport.formula.parse import RESERVED, parse, parse_condition
from triboreport.formula.units import parse_unit

MAX_FORMULA_LENGTH = 2000

_Item = TypeVar("_Item")
_SCALAR = {"type": ["string", "number"]}
_STRING = WithJsonSchema({"type": "string"})
_IDENTIFIER = r"[a-z][a-z0-9_]{0,63}"
_SLUG = r"[a-z0-9][a-z0-9_-]{0,59}"


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class FieldError(ValueError):
    """Carries our own message through pydantic."""

    def __init__(self, error: InputError) -> None:
        self.message = error.problems[0].message


Renames = Mapping[str, Mapping[str, str]]
"""By section of a rule file: other names for some entries. Validation takes it as context."""


def _read_by(read: Callable[[str, Renames], Any]) -> GetPydanticSchema:
    def validate(value: object, info: ValidationInfo) -> Any:
        try:
            if not isinstance(value, str):
                raise input_error("rules.wants_text")
            if len(value) > MAX_FORMULA_LENGTH:
                raise input_error("formula.too_long", limit=MAX_FORMULA_LENGTH)
            return read(value, info.context or {})
        except InputError as error:
            raise FieldError(error) from error

    return GetPydanticSchema(lambda *_: core_schema.with_info_plain_validator_function(validate))


def _name(pattern: str, section: str = "") -> GetPydanticSchema:
    def read(name: str, renames: Renames) -> str:
        if name in RESERVED or not re.fullmatch(pattern, name):
            raise input_error("rules.bad_name", name=name)
        return renames.get(section, {}).get(name, name)

    return _read_by(read)


def _tree(parse_text: Callable[[str], tree.Tree]) -> GetPydanticSchema:
    def read(text: str, renames: Renames) -> tree.Tree:
        node = parse_text(text)
        if renames:
            node = tree.renamed(node, renames.get("quantities", {}), renames.get("lookups", {}))
        return node

    return _read_by(read)


def _text(text: dict[str, str], info: ValidationInfo) -> dict[str, str]:
    if not text.get("en") or not set(text) <= set(LANGUAGES):
        raise FieldError(input_error("rules.languages", known=LANGUAGES))
    renames = (info.context or {}).get("quantities", {})

    def renamed(found: re.Match[str]) -> str:
        return f"{{{renames[found[1]]}}}" if found[1] in renames else found[0]

    cleaned = {}
    for language, words in text.items():
        cleaned[language] = " ".join(words.split())
        if renames:
            cleaned[language] = re.sub(r"\$[^$]*\$|\{(\w+)\}", renamed, cleaned[language])
    return cleaned


class _ItemOrList:
    """In the JSON Schema, lets a lone item stand for a list of one."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        listed = handler(schema)
        return {"anyOf": [listed["items"], listed]}


Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
Identifier = Annotated[str, _name(_IDENTIFIER, "quantities"), _STRING]
"""The name of a quantity."""
CheckName = Annotated[str, _name(_IDENTIFIER, "checks"), _STRING]
LookupName = Annotated[str, _name(_IDENTIFIER, "lookups"), _STRING]
Slug = Annotated[str, _name(_SLUG), _STRING]
"""A name that no other file refers to, such as a choice."""
MethodName = Annotated[str, _name(_SLUG, "methods"), _STRING]
TableName = Annotated[str, _name(_SLUG, "tables"), _STRING]
GroupName = Annotated[str, _name(_SLUG, "groups"), _STRING]
SourceName = Annotated[str, _name(_SLUG, "sources"), _STRING]
ErratumName = Annotated[str, _name(_SLUG, "errata"), _STRING]
SketchName = Annotated[str, _name(_SLUG, "sketches"), _STRING]
ComparisonName = Annotated[str, _name(_SLUG, "comparisons"), _STRING]
CatalogueName = Annotated[str, _name(_SLUG, "catalogues"), _STRING]
FailureModeName = Annotated[str, _name(_SLUG, "failure_modes"), _STRING]
UnitText = Annotated[str, _read_by(lambda unit, _: parse_unit(unit).text), _STRING]
Formula = Annotated[tree.Node, _tree(parse), WithJsonSchema(_SCALAR)]
Condition = Annotated[tree.Condition, _tree(parse_condition), _STRING]
Text = Annotated[
    dict[str, str],
    BeforeValidator(lambda text: {"en": text} if isinstance(text, str) else text),
    AfterValidator(_text),
    WithJsonSchema(
        {
            "type": ["string", "object"],
            "properties": {language: {"type": "string"} for language in LANGUAGES},
            "required": ["en"],
            "additionalProperties": False,
        }
    ),
]
Several = Annotated[
    list[_Item],
    BeforeValidator(lambda items: items if isinstance(items, list) else [items]),
    _ItemOrList(),
]
