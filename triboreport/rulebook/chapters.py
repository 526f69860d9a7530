"""The keys by which a method lays out its chapter of the report."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from triboreport.common.errors import input_error
from triboreport.rulebook.fields import (
    CheckName,
    FieldError,
    Identifier,
    Model,
    Slug,
    TableName,
    Text,
)

Printing = Literal["main", "result", "annex", "never"]
_KINDS_OF_ITEM = ("quantity", "columns", "check", "figure", "views")


class Item(Model):
    """One thing that a part shows. A bare name stands for `quantity`."""

    quantity: Identifier | None = None
    """Its step, after those that it rests on and that are not printed yet."""
    columns: list[Identifier] = []
    """A table of these columns, after their steps."""
    check: CheckName | None = None
    figure: Slug | None = None
    """One of this file's figures."""
    views: list[Slug] = []
    """These views of the method's sketch, which then leave the first page."""
    caption: Text | None = None
    """For `columns` or `views`."""

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if sum(bool(getattr(self, kind)) for kind in _KINDS_OF_ITEM) != 1:
            raise FieldError(input_error("output.one_of_keys", known=_KINDS_OF_ITEM))
        if self.caption and not (self.columns or self.views):
            raise FieldError(input_error("output.caption_of_item"))
        return self


def _as_item(item: object) -> object:
    return {"quantity": item} if isinstance(item, str) else item


class Part(Model):
    """A heading with what it shows, or the place of the methods that run at a table's rows."""

    heading: Text | None = None
    text: Text | None = None
    """A paragraph under the heading."""
    show: list[Annotated[Item, BeforeValidator(_as_item, json_schema_input_type=Item | str)]] = (
        Field([], max_length=200)
    )
    rows: TableName | None = None
    """Here stand the methods that run at the rows of this table, each at its governing row."""
    each_row: TableName | None = None
    """As `rows`, but every row is worked, in a chapter of its own."""

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if sum(map(bool, (self.heading, self.rows, self.each_row))) != 1:
            raise FieldError(
                input_error("output.one_of_keys", known=("heading", "rows", "each_row"))
            )
        if (self.show or self.text) and not self.heading:
            raise FieldError(input_error("output.part_needs_heading"))
        return self
