"""The kinds of value that the keys of a rule file take."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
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
from triboreport.formula.parse import RESERVED, Definition, FindDefinition, parse, parse_condition
from triboreport.formula.units import parse_unit
from triboreport.rulebook.functions import Functions
from triboreport.rulebook.translations import folded

MAX_FORMULA_LENGTH = 2000

_Item = TypeVar("_Item")
_SCALAR = {"type": ["string", "number"]}
_STRING = WithJsonSchema({"type": "string"})
_IDENTIFIER = r"[a-z][a-z0-9_]{0,63}"
_SLUG = r"[a-z0-9][a-z0-9_-]{0,59}"
_CHOICE = r"[A-Za-z0-9][A-Za-z0-9_/-]{0,59}"
_YARN_COUNT = re.compile(r"\b([kMm]?N)m\b")


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class FieldError(ValueError):
    """Carries our own message through pydantic."""

    def __init__(self, error: InputError) -> None:
        self.message = error.problems[0].message


Renames = Mapping[str, Mapping[str, str]]
"""By section of a rule file: other names for some entries."""


@dataclass
class Context:
    """What one file is read with."""

    renames: Renames = field(default_factory=dict)
    translations: Mapping[str, dict[str, str]] = field(default_factory=dict)
    functions: Functions = field(default_factory=Functions)
    called_files: set[str] = field(default_factory=set)
    """The files whose functions it has called so far."""

    def find_function(self, name: str) -> Definition | None:
        return self.functions.find(name, self.called_files)


def _read_by(read: Callable[[str, Context], Any]) -> GetPydanticSchema:
    def validate(value: object, info: ValidationInfo) -> Any:
        try:
            if not isinstance(value, str):
                raise input_error("rules.wants_text")
            if len(value) > MAX_FORMULA_LENGTH:
                raise input_error("formula.too_long", limit=MAX_FORMULA_LENGTH)
            return read(value, info.context or Context())
        except InputError as error:
            raise FieldError(error) from error

    return GetPydanticSchema(lambda *_: core_schema.with_info_plain_validator_function(validate))


def _name(pattern: str, section: str = "") -> GetPydanticSchema:
    def read(name: str, context: Context) -> str:
        if name in RESERVED or not re.fullmatch(pattern, name):
            raise input_error("rules.bad_name", name=name)
        return context.renames.get(section, {}).get(name, name)

    return _read_by(read)


def _input_name(name: str, context: Context) -> str:
    table, dot, single = name.rpartition(".")
    if not re.fullmatch(rf"({_SLUG}\.)?{_IDENTIFIER}", name):
        raise input_error("rules.bad_name", name=name)
    table = context.renames.get("tables", {}).get(table, table)
    return table + dot + context.renames.get("quantities", {}).get(single, single)


def _tree(parse_text: Callable[[str, FindDefinition], tree.Tree]) -> GetPydanticSchema:
    def read(text: str, context: Context) -> tree.Tree:
        node, renames = parse_text(text, context.find_function), context.renames
        for part in tree.walk(node):
            if isinstance(part, tree.Number) and _YARN_COUNT.search(part.unit):
                _unit(part.unit, context)
        if renames:
            node = tree.renamed(node, renames.get("quantities", {}), renames.get("lookups", {}))
        return node

    return _read_by(read)


def _unit(text: str, _: Context) -> str:
    if _YARN_COUNT.search(text):
        raise input_error("formula.yarn_unit", unit=text, meant=_YARN_COUNT.sub(r"\1*m", text))
    return parse_unit(text).text


def _text(text: dict[str, str], info: ValidationInfo) -> dict[str, str]:
    if not text.get("en") or not set(text) <= set(LANGUAGES):
        raise FieldError(input_error("rules.languages", known=LANGUAGES))
    context: Context = info.context or Context()
    renames = context.renames.get("quantities", {})
    text = {"en": text["en"], **context.translations.get(folded(text["en"]), {}), **text}

    def renamed(found: re.Match[str]) -> str:
        return f"{{{renames[found[1]]}}}" if found[1] in renames else found[0]

    cleaned = {}
    for language, words in text.items():
        cleaned[language] = folded(words)
        if renames:
            cleaned[language] = re.sub(r"\$[^$]*\$|\{(\w+)\}", renamed, cleaned[language])
    return cleaned


class _ItemOrList:
    """In the JSON Schema, lets a lone item stand for a list of one."""

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        listed = handler(schema)
        return {"anyOf": [listed["items"], listed]}


def _labelled(choices: object) -> object:
    """Return a list of designations as choices that are their own labels in every language."""
    if isinstance(choices, list) and all(isinstance(choice, str) for choice in choices):
        return {choice: dict.fromkeys(LANGUAGES, choice) for choice in choices}
    return choices


Scalar = Annotated[str, WithJsonSchema(_SCALAR)]
Identifier = Annotated[str, _name(_IDENTIFIER, "quantities"), _STRING]
"""The name of a quantity."""
InputName = Annotated[str, _read_by(_input_name), _STRING]
"""The name of a quantity, perhaps after that of a table and a dot."""
CheckName = Annotated[str, _name(_IDENTIFIER, "checks"), _STRING]
LookupName = Annotated[str, _name(_IDENTIFIER, "lookups"), _STRING]
Slug = Annotated[str, _name(_SLUG), _STRING]
"""A name that no other file refers to, such as a figure's."""
ChoiceName = Annotated[str, _name(_CHOICE), _STRING]
MethodName = Annotated[str, _name(_SLUG, "methods"), _STRING]
TableName = Annotated[str, _name(_SLUG, "tables"), _STRING]
GroupName = Annotated[str, _name(_SLUG, "groups"), _STRING]
SourceName = Annotated[str, _name(_SLUG, "sources"), _STRING]
ErratumName = Annotated[str, _name(_SLUG, "errata"), _STRING]
SketchName = Annotated[str, _name(_SLUG, "sketches"), _STRING]
ComparisonName = Annotated[str, _name(_SLUG, "comparisons"), _STRING]
CatalogueName = Annotated[str, _name(_SLUG, "catalogues"), _STRING]
KindName = Annotated[str, _name(_SLUG, "catalogue_kinds"), _STRING]
FailureModeName = Annotated[str, _name(_SLUG, "failure_modes"), _STRING]
UnitText = Annotated[str, _read_by(_unit), _STRING]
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
Choices = Annotated[
    dict[ChoiceName, Text],
    BeforeValidator(_labelled, json_schema_input_type=dict[ChoiceName, Text] | list[Scalar]),
]
Several = Annotated[
    list[_Item],
    BeforeValidator(lambda items: items if isinstance(items, list) else [items]),
    _ItemOrList(),
]
