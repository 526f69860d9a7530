"""Writes docs/schemas from the models of a rule file and of the record."""

import ast
import inspect
import json
from itertools import pairwise
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from triboreport.record.types import RecordData
from triboreport.rulebook.schema import RuleFile

FOLDER = Path(__file__).parents[1] / "docs" / "schemas"


class _Generator(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False  # it would only repeat the key

    def model_schema(self, schema: Any) -> dict[str, Any]:
        """Return a model's schema, with each key's docstring.

        pydantic could read the docstrings, but would do so at every start.
        """
        described = super().model_schema(schema)
        body = ast.parse(inspect.getsource(schema["cls"])).body[0].body
        for key, after in pairwise(body):
            if isinstance(key, ast.AnnAssign) and isinstance(after, ast.Expr):
                text = inspect.cleandoc(after.value.value)
                described["properties"][key.target.id]["description"] = text
        return described


class _RuleFileGenerator(_Generator):
    def literal_schema(self, schema: Any) -> dict[str, Any]:
        """Return a choice of words, in whose place a variant's `<key>` may stand."""
        return {"anyOf": [super().literal_schema(schema), {"type": "string", "pattern": "^<.+>$"}]}


def schemas() -> dict[str, str]:
    """Return the text of each file by its name."""
    texts = {}
    models = {"rule-file": (RuleFile, _RuleFileGenerator), "record": (RecordData, _Generator)}
    for name, (model, generator) in models.items():
        schema = TypeAdapter(model).json_schema(schema_generator=generator)
        whole = {"$schema": _Generator.schema_dialect, **schema}
        texts[f"{name}.schema.json"] = json.dumps(whole, indent=1, ensure_ascii=False) + "\n"
    return texts


if __name__ == "__main__":
    for name, text in schemas().items():
        (FOLDER / name).write_text(text, "utf-8", newline="\n")
