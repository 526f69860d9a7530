"""The kinds of value that the keys of a rule file take."""

import re
from collections.abc import Callable
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    GetPydanticSchema,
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


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class FieldError(ValueError):
    """Carries our own message through pydantic."""

    def __init__(self, error: InputError) -> None:
        self.message = error.problems[0].message


def _read_by(read: Callable[[str], Any]) -> GetPydanticSchema:
    def validate(value: object) -> Any:
        try:
            if not isinstance(value, str):
                raise input_error("rules.wants_text")
            if len(value) > MAX_FORMULA_LENGTH:
                raise input_error("formula.too_long", limit=MAX_FORMULA_LENGTH)
            return read(value)
        except InputError as error:
            raise FieldError(error) from error

    return GetPydanticSchema(lambda *_: core_schema.no_info_plain_validator_function(validate))


def _name(pattern: str) -> Callable[[str], str]:
    def read(name: str) -> str:
        if name in RESERVED or not re.fullmatch(pattern, name):
            raise input_error("rules.bad_name", name=name)
        return name

    return read


def _text(text: dict[str, str]) -> dict[str, str]:
    if not text.get("en") or not set(text) <= set(LANGUAGES):
        raise FieldError(input_error("rules.languages", known=LANGUAGES))
    return {language: " ".join(words.split()) for language, words in text.items()}


class _ItemOrList:
    """In the JSON Schema, lets a lone item stand for a list of one."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        listed = handler(schema)
        return {"anyOf": [listed["items"], listed]}


Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
Identifier = Annotated[
    str, _read_by(_name(r"[a-z][a-z0-9_]{0,63}")), WithJsonSchema({"type": "string"})
]
Slug = Annotated[
    str, _read_by(_name(r"[a-z0-9][a-z0-9_-]{0,59}")), WithJsonSchema({"type": "string"})
]
UnitText = Annotated[
    str, _read_by(lambda unit: parse_unit(unit).text), WithJsonSchema({"type": "string"})
]
Formula = Annotated[tree.Node, _read_by(parse), WithJsonSchema(_SCALAR)]
Condition = Annotated[tree.Condition, _read_by(parse_condition), WithJsonSchema({"type": "string"})]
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
