"""The keys that say where a formula comes from. Part of the schema."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from triboreport.common.errors import input_error
from triboreport.rulebook.fields import (
    ErratumName,
    FieldError,
    Model,
    Scalar,
    Several,
    SourceName,
    Text,
)


class Citation(Model):
    """Where a formula comes from. The bare word `derived` says that no source prints it."""

    ref: SourceName | None = None
    """An entry of `sources`."""
    formula: Scalar | None = None
    """Its number in that source."""
    where: Text | None = None
    """A place that has no formula number: a table, a figure."""
    derived: bool = False
    erratum: ErratumName | None = None
    """An entry of `errata`, where the formula departs from the print."""

    @model_validator(mode="before")
    @classmethod
    def _from_word(cls, value: Any) -> Any:
        if isinstance(value, str):
            return {"derived": True} if value == "derived" else {"ref": value}
        return value

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not (self.ref or self.derived):
            raise FieldError(input_error("rules.no_source"))
        return self

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        described = handler(schema)
        handler.resolve_ref_schema(described)["type"] = ["object", "string"]
        return dict(described)


Citations = Annotated[Several[Citation], Field(min_length=1)]
